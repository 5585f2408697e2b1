"""Plans: their moves, their files, and what is made from them."""

from __future__ import annotations

import html
import io
import os
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from . import _core
from .arguments import checked, text, whole
from .instance import Instance
from .notices import warn_of
from .records import (
    Changes,
    Condition,
    Envelope,
    LeftAshore,
    Outcome,
    Relocations,
    TooClose,
    Violation,
    Workability,
)
from .sources import Source, StrPath, contents, existing
from .tables import array_of, columns_of

if TYPE_CHECKING:
    from numpy.typing import NDArray

BayPlanFormat = Literal["baplie", "baplie3", "movins", "csv"]

# In the order of the library's enumerations, and of the columns that it gives.
_ACTIONS = ("discharge", "lift", "reload", "load", "relocate")
_HALVES = ("both", "fore", "aft")
_COLUMNS = ("port", "action", "container", "from_stack", "from_tier", "to_stack", "to_tier", "half")


class Plan:
    """Every move of a voyage. A plan from solve() is legal; check() tells of any other.

    In a notebook it shows as its report.
    """

    def __init__(self, instance: Instance, core: _core.Plan) -> None:
        if not (isinstance(instance, Instance) and isinstance(core, _core.Plan)):
            raise TypeError("make a Plan with restow.solve, read_plan or Plan.from_moves")
        self._instance = instance
        self._core = core
        self._from_moves = False  # such moves may be more than a file can hold

    @staticmethod
    @checked
    def from_moves(instance: Instance, moves: Any, ballast: Any = ()) -> Plan:
        """The reverse of moves() and ballast, from a DataFrame, a dict of columns or dicts."""
        columns = columns_of(moves)
        columns.setdefault("half", ["both"] * len(columns.get("port", ())))
        if missing := [name for name in _COLUMNS if name not in columns]:
            raise _core.InputError(f"the moves have no column {missing[0]!r}")
        choices = {"port": range(instance.ports), "action": _ACTIONS, "half": _HALVES}
        for name, known in choices.items():
            codes = {value: code for code, value in enumerate(known)}
            if unknown := set(columns[name]) - set(codes):
                raise _core.InputError(f"{unknown.pop()!r} is no {name} of this instance")
            columns[name] = [codes[value] for value in columns[name]]
        for name in set(_COLUMNS) - set(choices):
            columns[name] = [whole(name, value) for value in columns[name]]
        rows = list(zip(*(columns[name] for name in _COLUMNS)))
        return _of_rows(instance, rows, [[float(tonnes) for tonnes in leg] for leg in ballast])

    @property
    def instance(self) -> Instance:
        """The voyage that it is for."""
        return self._instance

    @property
    def method(self) -> str:
        """What made it, such as "auto"."""
        return self._core.method

    @property
    def seed(self) -> int:
        """The seed that its method had."""
        return self._core.seed

    @property
    def relocations(self) -> Relocations:
        """Counted from its moves."""
        return Relocations(*self._core.relocations())

    @property
    def ballast(self) -> list[list[float]]:
        """By leg, the tonnes in each of a vessel's tanks. Where none are listed, all are empty."""
        return self._core.ballast

    def moves(self) -> dict[str, NDArray[Any]]:
        """NumPy columns with a row for each move, in order, as pandas.DataFrame takes them.

        port, container: the latter is a row of Instance.cargo().
        action: "discharge", "lift", "reload", "load", or "relocate" within a yard.
        from_stack, from_tier, to_stack, to_tier: in the ship or the yard; -1 for the quay.
        half: only for a vessel; "fore" or "aft" for a 20 ft in the ship, and otherwise "both".
        """
        columns = dict(zip(_COLUMNS, map(array_of, self._core.columns())))
        columns["action"] = array_of(_ACTIONS)[columns["action"]]
        halves = columns.pop("half")
        if self.instance.is_vessel:
            columns["half"] = array_of(_HALVES)[halves]
        return columns

    def check(self) -> Violation | None:
        """Replays the plan, and returns the first rule that it breaks, or None if it is legal."""
        found = _core.check(self.instance._core, self._core)
        return None if found is None else Violation(*found)

    def assess(self) -> Outcome:
        """For a vessel's legal plan: what it leaves ashore and why, and how it sails."""
        found = _core.assess(self.instance._core, self._core)
        lifts, ashore, centres, unbalanced, stranded, legs, why, pairs, ballast, work = found
        left, lifted = ([LeftAshore(*each) for each in some] for some in (ashore, stranded))
        sailing = [Condition(*leg) for leg in legs], why, [TooClose(*pair) for pair in pairs]
        return Outcome(
            lifts, left, centres, unbalanced, lifted, *sailing, ballast, Workability(*work)
        )

    @checked
    def changes(self, earlier: Plan) -> Changes:
        """For a vessel: the containers of `earlier` that this plan puts into other slots."""
        old = carried_over(self.instance, earlier)
        return Changes(*_core.changes(self.instance._core, old._core, self._core))

    @checked
    def write(self, path: StrPath) -> None:
        """Writes JSON or, for a name that ends in .csv, CSV."""
        _core.write_plan(self.instance._core, self._core, path)

    @checked
    def text(self, format: Literal["json", "csv"] = "json") -> str:
        """What write() would write."""
        return _core.format_plan(self.instance._core, self._core, format)

    @checked
    def write_report(
        self, path: StrPath, *, time_limit: float = 5, earlier: Plan | None = None
    ) -> None:
        """Writes one HTML page that works offline. The time is for the lower bound on it.

        For a vessel, it can list the slots that have changed since an `earlier` plan.
        """
        if earlier is None:
            _core.write_report(self.instance._core, self._core, path, time_limit)
        else:
            Path(path).write_text(self.report(earlier=earlier), encoding="utf-8")

    @checked
    def report(self, *, time_limit: float = 5, earlier: Plan | None = None) -> str:
        """What write_report() would write."""
        if earlier is not None:
            old = carried_over(self.instance, earlier)
            return _core.format_report_since(self.instance._core, self._core, old._core)
        return _core.format_report(self.instance._core, self._core, time_limit)

    @checked
    def write_bay_plan(
        self,
        path: StrPath,
        *,
        port: int,
        format: BayPlanFormat | None = None,
        envelope: Envelope = Envelope(),
    ) -> None:
        """Writes what is aboard a vessel as it leaves `port`, or the orders that lead to that.

        format: "baplie" (2.2, the default), "baplie3", "movins", or "csv" (for a .csv name).
        """
        header = _fields_of(envelope)
        warn_of(_core.write_bay_plan(self.instance._core, self._core, port, path, format, header))

    @checked
    def bay_plan(
        self, *, port: int, format: BayPlanFormat = "baplie", envelope: Envelope = Envelope()
    ) -> str:
        """What write_bay_plan() would write. That also encodes it as its header says."""
        header = _fields_of(envelope)
        written, notes = _core.format_bay_plan(
            self.instance._core, self._core, port, format, header
        )
        warn_of(notes)
        return written

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Plan):
            return NotImplemented
        return self._core.same_moves(other._core) and self.instance == other.instance

    def __hash__(self) -> int:
        return hash((self.instance, self.relocations))

    def __repr__(self) -> str:
        figures = [f"relocations {self.relocations.total:,}"]
        if self.check() is not None:
            figures.append("illegal")
        elif self.instance.is_vessel:
            counts = _core.shortfall(self.instance._core, self._core)
            names = "left ashore", "stranded", "unbalanced legs", "unseaworthy legs"
            figures += [f"{name} {count:,}" for name, count in zip(names, counts) if count]
        return f"<Plan for {self.instance.name!r}: {', '.join(figures)}>"

    def _repr_html_(self) -> str | None:
        if self.check() is not None:
            return None
        # A frame keeps the page's style and keys apart from the notebook's.
        page = html.escape(self.report(time_limit=1))
        return f'<iframe srcdoc="{page}" style="width: 100%; height: 900px; border: 0"></iframe>'

    def __reduce__(self) -> tuple[Any, ...]:
        if self._from_moves:
            return _of_rows, (self.instance, list(zip(*self._core.columns())), self.ballast)
        return _unpickle, (self.instance, self.text())


def _fields_of(envelope: Envelope) -> list[str]:
    if not isinstance(envelope, Envelope):
        raise TypeError("envelope must be a restow.Envelope")
    return [
        text(name, value.strftime("%Y-%m-%dT%H:%M") if isinstance(value, datetime) else value)
        for name, value in asdict(envelope).items()
    ]


def _of_rows(
    instance: Instance, rows: list[tuple[int, ...]], ballast: Sequence[list[float]] = ()
) -> Plan:
    plan = Plan(instance, _core.plan_of_moves(instance._core, rows, ballast))
    plan._from_moves = True
    return plan


def _unpickle(instance: Instance, text: str) -> Plan:
    return read_plan(instance, io.StringIO(text))


@checked
def read_plan(instance: Instance, source: Source) -> Plan:
    """Reads a plan for `instance`, legal or not, from a path or an open file."""
    if isinstance(source, (str, os.PathLike)):
        return Plan(instance, _core.read_plan(instance._core, existing(source)))
    return Plan(instance, _core.parse_plan(instance._core, contents(source)[1]))


@checked
def read_earlier_plan(instance: Instance, source: Source) -> Plan:
    """Reads a vessel's plan from before its voyage changed. Ports are matched by their names."""
    if isinstance(source, (str, os.PathLike)):
        data = Path(source).read_bytes()
    else:
        data = contents(source)[1]
    return Plan(instance, _core.parse_earlier_plan(instance._core, data))


def carried_over(instance: Instance, old: Plan) -> Plan:
    """The plan in the terms of `instance`. Ids tell the containers apart, and names the ports."""
    if old.instance is instance:
        return old
    read = read_earlier_plan if instance.is_vessel else read_plan
    return read(instance, io.StringIO(old.text()))


@checked
def lock_ports(instance: Instance, earlier: Plan, port: int) -> Instance:
    """A vessel's voyage with all that `earlier` loads up to and in `port` locked to its slot."""
    if not 0 <= port < instance.ports:
        raise _core.InputError(f"port is {port}; it must be from 0 to {instance.ports - 1}")
    return Instance(_core.lock_ports(instance._core, carried_over(instance, earlier)._core, port))


@checked
def replan(instance: Instance, old: Plan) -> Plan:
    """A legal plan for changed cargo that follows `old` wherever it still can.

    Ids tell the containers apart.
    """
    return Plan(instance, _core.replan(instance._core, carried_over(instance, old)._core))
