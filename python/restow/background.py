"""Keeps a long call of the library open to Ctrl-C, and its callbacks in the caller's thread."""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from .records import Progress

T = TypeVar("T")

_POLL_SECONDS = 0.05  # an Event, or a notebook's interrupt, does not end a wait by itself


class Watch:
    """Runs one job in a thread of its own, while the caller's thread listens."""

    def __init__(
        self, stop: threading.Event | None, on_progress: Callable[[Progress], object] | None = None
    ) -> None:
        self._stop = stop
        self._on_progress = on_progress
        self._events: queue.SimpleQueue[Progress | None] = queue.SimpleQueue()

    def report(self, *figures: Any) -> None:
        """For the job, in any thread."""
        self._events.put(Progress(*figures))

    def run(self, job: Callable[[], T], halt: Callable[[], object]) -> T:
        """Returns job(). `halt` makes that return soon."""
        outcome: Future[T] = Future()

        def work() -> None:
            try:
                outcome.set_result(job())
            except Exception as error:
                outcome.set_exception(error)
            self._events.put(None)

        worker = threading.Thread(target=work, name="restow")
        try:
            worker.start()
            self._listen()
        except (KeyboardInterrupt, StopIteration):
            if worker.ident is None:
                raise
        finally:
            halt()
            if worker.is_alive():
                worker.join()
        return outcome.result()

    def _listen(self) -> None:
        while self._stop is None or not self._stop.is_set():
            try:
                progress = self._events.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if progress is None:
                return
            if self._on_progress is not None:
                self._on_progress(progress)
