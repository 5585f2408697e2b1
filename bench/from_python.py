"""Times calls from Python against the same calls in C++, in turns, on like-18A.

usage: python from_python.py BENCHMARK_PROGRAM
"""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import restow

TURNS = 15
SECONDS_A_TURN = 0.2


def python_seconds(call: Callable[[], object]) -> float:
    call()
    start = time.perf_counter()
    calls = 0
    while (elapsed := time.perf_counter() - start) < SECONDS_A_TURN:
        call()
        calls += 1
    return elapsed / calls


def cpp_seconds(program: str, name: str) -> float:
    options = [
        f"filter=^{name}",
        f"min_time={SECONDS_A_TURN}",
        "out_format=json",
        "out=/dev/stderr",
    ]
    command = [program, *(f"--benchmark_{option}" for option in options)]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    figures = json.loads(report[report.index("{") :])
    return float(figures["benchmarks"][0]["real_time"]) / 1000


def main(program: str) -> None:
    instance = restow.read(Path(__file__).parents[1] / "data/realscale/like-18A.json")
    calls: dict[str, Callable[[], object]] = {
        "solving/hr1": lambda: restow.solve(instance, "hr1"),
        "solving/hr2": lambda: restow.solve(instance, "hr2", runs=1000),
        "solving/auto": lambda: restow.solve(instance),
        "hr1_with_moves": lambda: restow.single_pass(instance, lambda ship, cargo: ship.hr1()),
    }
    for name, call in calls.items():
        turns = [(python_seconds(call), cpp_seconds(program, name)) for _ in range(TURNS)]
        low, median, high = statistics.quantiles(ours / theirs for ours, theirs in turns)
        milliseconds = 1000 * statistics.median(ours for ours, _ in turns)
        print(f"{name:<16}{milliseconds:7.1f} ms, {median:.2f} times C++ ({low:.2f} to {high:.2f})")


if __name__ == "__main__":
    main(*sys.argv[1:])
