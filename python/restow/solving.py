"""The methods, the lower bound, and stowage rules of one's own."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from . import _core
from .background import steered
from .instance import Instance
from .notices import warn_of
from .plan import Plan
from .records import Bound, Progress, Relocations, StopReason

Method = Literal["auto", "hr1", "hr2", "hierarchical", "milp"]
ShipRule = Callable[[_core.ShipView, int], int]
VesselRule = Callable[[_core.VesselView, _core.Box], int | None]


@dataclass(frozen=True)
class Result:
    """A legal plan, and what is known about it.

    lower_bound: no plan has fewer relocations; None for "hr1" and "hr2".
    optimal: the plan meets that bound.
    hr1_relocations, hr1_left_ashore: what the paper's greedy rule gives, for comparison.
    work_done: runs or iterations.
    repair_lifts: those that "hierarchical" added because a yard could not deliver its stowage.
    left_ashore, unbalanced_legs: where a vessel's plan falls short; see Plan.assess().
    """

    plan: Plan
    relocations: Relocations
    lower_bound: int | None
    optimal: bool
    stopped_by: StopReason
    hr1_relocations: int
    work_done: int
    repair_lifts: int
    left_ashore: int
    unbalanced_legs: list[int]
    hr1_left_ashore: int


def solve(
    instance: Instance,
    method: Method = "auto",
    *,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 0,
    iterations: int | None = None,
    runs: int = _core.default_runs,
    initial: Plan | None = None,
    max_variables: int = _core.default_variables,
    solver_log: bool = False,
    on_progress: Callable[[Progress], object] | None = None,
    stop: threading.Event | None = None,
) -> Result:
    """Plans a voyage. Other Python threads run meanwhile.

    Ctrl-C ends the search and returns the best plan so far, with stopped_by == "interrupt". So
    does setting `stop`, or raising StopIteration in `on_progress`.

    method: "auto" optimises; "hr1" is one greedy pass and "hr2" the best of `runs` random ones;
        "hierarchical" plans the ship first; "milp" gives the paper's model to CBC.
    time_limit: in seconds; by default 10, or 60 for "milp", or none for "hr1" and "hr2".
    threads: 0 is one for each core.
    iterations: a budget of work in place of the time limit, which makes the result repeatable.
    initial: a legal plan to start from; the result is never worse.
    max_variables, solver_log: for "milp".
    on_progress: called in this thread on each improvement, and a few times a second.
    """
    ship = _core_of(instance)
    start = None if initial is None else initial._core

    def job(steering: _core.Steering) -> _core.Result:
        return _core.solve(
            ship, method, steering, runs, iterations, start, max_variables, solver_log
        )

    if method == "hr1":  # one pass cannot be stopped, and reports nothing
        found = job(_core.Steering(seed, threads, time_limit, None))
    else:
        found = steered(
            job,
            time_limit=time_limit,
            stop=stop,
            seed=seed,
            threads=threads,
            on_progress=on_progress,
        )
    ignored = [f"{name} does not apply to the method {method!r}" for name in found.ignored_options]
    if notes := ignored + found.warnings:
        warn_of(notes)
    figures = found.figures()
    return Result(Plan(instance, found.plan), Relocations(*figures[0]), *figures[1:])


def lower_bound(
    instance: Instance, *, time_limit: float | None = None, stop: threading.Event | None = None
) -> Bound:
    """A number of relocations that no plan can beat.

    With a time limit, exact methods go on raising it. Ctrl-C or `stop` gives the bound so far.
    """
    ship = _core_of(instance)
    found = steered(lambda it: _core.lower_bound(ship, it), time_limit=time_limit, stop=stop)
    return Bound(*found)


def single_pass(instance: Instance, rule: ShipRule | VesselRule, *, seed: int = 0) -> Plan:
    """The plan in which `rule` picks each container's ship stack, and all else is as in HR1.

    On the paper's ship, rule(ship, destination) gets a ShipView and returns an open stack. On a
    vessel, rule(ship, box) gets a VesselView and returns a stack that fits, or None to wait.
    """
    return Plan(instance, _core.single_pass(_core_of(instance), rule, seed))


def _core_of(instance: Instance) -> _core.Instance:
    if not isinstance(instance, Instance):
        raise TypeError(f"expected an Instance, as from restow.read, not {type(instance).__name__}")
    return instance._core
