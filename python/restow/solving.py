"""The methods, the lower bound, and stowage rules of one's own."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Literal

from . import _core
from .apart import run_apart
from .arguments import checked, reword
from .background import Watch
from .instance import Instance
from .notices import warn_of
from .plan import Plan, carried_over
from .records import Bound, Progress
from .request import Request, Result

Method = Literal["auto", "hr1", "hr2", "hierarchical", "milp"]
ShipRule = Callable[[_core.ShipView, int], int]
VesselRule = Callable[[_core.VesselView, _core.Box], int | None]


@checked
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
    change_cost: float = 0.1,
) -> Result:
    """Plans a voyage. Other Python threads run meanwhile.

    Ctrl-C ends the search and returns the best plan so far, with stopped_by == "interrupt". So
    does setting `stop`, or raising StopIteration in `on_progress`.

    method: "auto" optimises; "hr1" is one greedy pass and "hr2" the best of `runs` random ones;
        "hierarchical" plans the ship first; "milp" gives the paper's model to CBC.
    time_limit: in seconds; by default 10, or 60 for "milp", or none for "hr1" and "hr2". A vessel
        with nothing to load has half a second.
    threads: 0 is one for each core.
    iterations: a budget of work in place of the time limit; see "Repeatable runs" in the manual.
    initial: a legal plan to start from; "hr1" and "hr2" ignore it. On a vessel it may be from
        before the voyage changed, and each slot that changes counts as `change_cost` relocations.
    max_variables, solver_log: for "milp".
    on_progress: called in this thread on each improvement, and about ten times a second. A slow
        one misses the reports that are out of date by its turn.
    """
    if initial is not None and instance.is_vessel:
        initial = carried_over(instance, initial)
    limits = time_limit, seed, threads, iterations, runs
    request = Request(instance, method, *limits, initial, max_variables, solver_log, change_cost)
    if method == "hr1":  # one pass cannot be stopped, and reports nothing
        result, notes = request.run(request.steering(None))
    else:
        watch = Watch(stop, on_progress)
        if method == "milp":
            result, notes = run_apart(request, watch)
        else:
            steering = request.steering(watch.report if on_progress else None)
            result, notes = watch.run(lambda: request.run(steering), steering.stop)
        result = watch.noting_interrupt(result)
    if notes:
        warn_of(notes)
    return result


@checked
def lower_bound(
    instance: Instance,
    *,
    time_limit: float | None = None,
    threads: int = 0,
    stop: threading.Event | None = None,
) -> Bound:
    """A number of relocations that no plan can beat.

    With a time limit, exact methods go on raising it, on `threads` threads; 0 is one for each
    core. Ctrl-C or `stop` gives the bound so far.
    """
    ship = instance._core
    steering = _core.steering(0, threads, time_limit, None)
    watch = Watch(stop)
    figures = watch.run(lambda: _core.lower_bound(ship, steering), steering.stop)
    return watch.noting_interrupt(Bound(*figures))


@checked
def single_pass(instance: Instance, rule: ShipRule | VesselRule, *, seed: int = 0) -> Plan:
    """The plan in which `rule` picks each container's ship stack, and all else is as in HR1.

    On the paper's ship, rule(ship, destination) gets a ShipView and returns an open stack. On a
    vessel, rule(ship, box) gets a VesselView and returns a stack that fits, or None to wait.
    """
    if not callable(rule):
        raise TypeError(f"rule needs a function, not {type(rule).__name__}")
    try:
        return Plan(instance, _core.single_pass(instance._core, rule, seed))
    except TypeError as error:
        reword(error)
        raise
