"""One call of the library's solve: what goes in, and what comes out."""

from collections.abc import Callable
from dataclasses import dataclass, field

from . import _core
from .instance import Instance
from .plan import Plan
from .records import Relocations, StopReason


@dataclass(frozen=True)
class Result:
    """A legal plan, and what is known about it.

    lower_bound: no plan has fewer relocations; None for "hr1" and "hr2".
    optimal: the plan meets that bound.
    hr1_relocations, hr1_left_ashore: what the paper's greedy rule gives, for comparison.
    work_done: runs or iterations.
    repair_lifts: those that "hierarchical" added because a yard could not deliver its stowage.
    left_ashore, stranded, unbalanced_legs, unseaworthy_legs: where a vessel's plan falls short;
        see Plan.assess().
    changed_slots: since the initial plan, on a vessel; see Plan.changes().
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
    stranded: int = 0
    unseaworthy_legs: list[int] = field(default_factory=list)
    changed_slots: int | None = None


@dataclass(frozen=True)
class Request:
    """The arguments of solve(), in a form that can be sent to another process."""

    instance: Instance
    method: str
    time_limit: float | None
    seed: int
    threads: int
    iterations: int | None
    runs: int
    initial: Plan | None
    max_variables: int
    solver_log: bool
    change_cost: float

    def steering(self, report: Callable[..., None] | None) -> _core.Steering:
        return _core.steering(self.seed, self.threads, self.time_limit, report)

    def run(self, steering: _core.Steering) -> tuple[Result, list[str]]:
        """Returns the result, and what to warn of."""
        initial = None if self.initial is None else self.initial._core
        options = self.runs, self.iterations, initial, self.max_variables, self.solver_log
        found = _core.solve(self.instance._core, self.method, steering, *options, self.change_cost)
        figures = found.figures()
        result = Result(Plan(self.instance, found.plan), Relocations(*figures[0]), *figures[1:])
        ignored = [
            f"{name} does not apply to the method {self.method!r}" for name in found.ignored_options
        ]
        return result, ignored + found.warnings
