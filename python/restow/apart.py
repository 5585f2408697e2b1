"""Solves in a fresh interpreter, for the method "milp".

That method forks, and on a fork OpenBLAS ends its threads, which hangs any other thread that is
using them. Starting a program does no such thing.

The parent sends a pickled Request, and later one byte to stop. The child sends pickled tuples of
progress, and last a list of the result and its warnings, or an exception.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from pathlib import Path

from .background import Watch
from .request import Request, Result


def run_apart(request: Request, watch: Watch) -> tuple[Result, list[str]]:
    """As request.run()."""
    package_folder = str(Path(__file__).parents[1])
    start = f"import sys; sys.path[0] = {package_folder!r}; import restow.apart as it; it.serve()"
    question = pickle.dumps(request)
    # In a process group of its own, it hears of Ctrl-C only from here.
    with subprocess.Popen(
        [sys.executable, "-c", start],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        process_group=0,
    ) as child:
        assert child.stdin is not None and child.stdout is not None
        orders, answers = child.stdin, child.stdout
        orders.write(question)
        orders.flush()

        def receive() -> tuple[Result, list[str]]:
            try:
                while isinstance(answer := pickle.load(answers), tuple):
                    watch.report(*answer)
            except EOFError:
                raise RuntimeError(
                    f"the solver's process ended with status {child.wait()}"
                ) from None
            if isinstance(answer, Exception):
                raise answer
            return answer[0], answer[1]

        def halt() -> None:
            with contextlib.suppress(BrokenPipeError):
                os.write(orders.fileno(), b".")

        return watch.run(receive, halt)


def serve() -> None:
    """The child's part."""

    def send(answer: object) -> None:
        sys.stdout.buffer.write(pickle.dumps(answer))
        sys.stdout.buffer.flush()

    def await_stop() -> None:
        sys.stdin.buffer.read(1)  # also returns if the parent has gone
        steering.stop()

    try:
        request: Request = pickle.load(sys.stdin.buffer)
        steering = request.steering(lambda *figures: send(figures))
        threading.Thread(target=await_stop, daemon=True).start()
        send(list(request.run(steering)))
    except Exception as error:
        send(error)
    os._exit(0)  # a usual exit would wait for the lock that await_stop holds
