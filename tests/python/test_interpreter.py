"""What could take the whole interpreter down."""

import pickle
import subprocess
import sys
from typing import Any

import pytest

import restow
from restow import _core

CLASSES = [it for it in vars(_core).values() if isinstance(it, type(restow.ShipView))]


@pytest.mark.parametrize(
    "work",
    [
        "restow.solve(voyage, 'hr1')",
        "restow.solve(voyage, 'hr2', runs=2_000_000_000)",
        "restow.solve(voyage, time_limit=500, on_progress=id)",
        "restow.single_pass(voyage, lambda ship, destination: ship.hr1())",
        "restow.read(io.StringIO('id,POL,POD,port\\na,1,2,3'), stacks=1, tiers=1)",
    ],
)
def test_python_exits_while_a_daemon_thread_works(work: str) -> None:
    program = f"""
import io, sys, threading, time, restow
voyage = restow.generate(ports=20, containers=5000, traffic="long-haul")
def work():
    while True: {work}
class Slow:  # keeps the interpreter exiting until the thread has asked for the lock
    def __del__(self, sleep=time.sleep): sleep(0.2)
sys.slow = Slow()
threading.Thread(target=work, daemon=True).start()
time.sleep(0.2)
"""
    command = [sys.executable, "-B", "-W", "ignore", "-c", program]
    ended = subprocess.run(command, capture_output=True, text=True, timeout=100)
    assert (ended.returncode, ended.stderr) == (0, "")


@pytest.mark.parametrize("bound", CLASSES)
def test_no_object_is_made_without_its_contents(bound: Any) -> None:
    for kind in (bound, type("Derived", (bound,), {})):
        for maker in kind.__mro__:
            with pytest.raises(TypeError):
                maker.__new__(kind)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_view_is_not_pickled(protocol: int) -> None:
    with pytest.raises(TypeError, match="ShipView cannot be pickled"):
        restow.single_pass(
            restow.generate(ports=3, containers=4), lambda ship, _: pickle.dumps(ship, protocol)
        )
