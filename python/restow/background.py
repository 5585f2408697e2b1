"""Keeps a long call of the library open to Ctrl-C, and its callbacks in the caller's thread."""

import queue
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from typing import Any, TypeVar

from .records import Bound, Progress
from .request import Result

T = TypeVar("T")
Stopped = TypeVar("Stopped", Result, Bound)

_POLL_SECONDS = 0.05  # an Event, or a notebook's interrupt, does not end a wait by itself
_STALE_SECONDS = 0.25  # a report that has waited longer gives way to a newer one


class Watch:
    """Runs one job in a thread of its own, while the caller's thread listens."""

    def __init__(
        self, stop: threading.Event | None, on_progress: Callable[[Progress], object] | None = None
    ) -> None:
        self._stop = stop
        self._on_progress = on_progress
        self._events: queue.SimpleQueue[tuple[float, Progress] | None] = queue.SimpleQueue()
        self._newest: Progress | None = None
        self._interrupted = False

    def report(self, *figures: Any) -> None:
        """For the job, in any thread."""
        self._newest = progress = Progress(*figures)
        self._events.put((time.monotonic(), progress))

    def noting_interrupt(self, outcome: Stopped) -> Stopped:
        """A job may finish before it is halted, but its caller must still learn of Ctrl-C."""
        return replace(outcome, stopped_by="interrupt") if self._interrupted else outcome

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
            self._interrupted = True
        finally:
            halt()
            if worker.is_alive():
                worker.join()
        return outcome.result()

    def _listen(self) -> None:
        while self._stop is None or not self._stop.is_set():
            try:
                event = self._events.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                continue
            if event is None:
                return
            sent, progress = event
            stale = time.monotonic() - sent > _STALE_SECONDS and progress is not self._newest
            if self._on_progress is not None and not stale:
                self._on_progress(progress)
        self._interrupted = True
