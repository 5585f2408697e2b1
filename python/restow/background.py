"""Keeps a long call of the library open to Ctrl-C, and its callbacks in the caller's thread."""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from . import _core
from .records import Progress

T = TypeVar("T")

_POLL_SECONDS = 0.05  # an Event, or a notebook's interrupt, does not end a wait by itself


def steered(
    job: Callable[[_core.Steering], T],
    *,
    time_limit: float | None,
    stop: threading.Event | None,
    seed: int = 0,
    threads: int = 0,
    on_progress: Callable[[Progress], object] | None = None,
) -> T:
    """Returns job(steering), which runs in a thread of its own while this one listens."""
    events: queue.SimpleQueue[Progress | None] = queue.SimpleQueue()

    def report(*figures: Any) -> None:
        events.put(Progress(*figures))

    steering = _core.Steering(seed, threads, time_limit, report if on_progress else None)
    outcome: Future[T] = Future()

    def work() -> None:
        try:
            outcome.set_result(job(steering))
        except Exception as error:
            outcome.set_exception(error)
        events.put(None)

    worker = threading.Thread(target=work, name="restow")
    try:
        worker.start()
        _listen(events, stop, on_progress)
    except (KeyboardInterrupt, StopIteration):
        if worker.ident is None:
            raise
    finally:
        steering.stop()
        if worker.is_alive():
            worker.join()
    return outcome.result()


def _listen(
    events: "queue.SimpleQueue[Progress | None]",
    stop: threading.Event | None,
    on_progress: Callable[[Progress], object] | None,
) -> None:
    while stop is None or not stop.is_set():
        try:
            progress = events.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if progress is None or on_progress is None:
            return
        on_progress(progress)
