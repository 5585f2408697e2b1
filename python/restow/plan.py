"""Plans: their moves, their files, and what is made from them."""

from __future__ import annotations

import html
import io
import os
from dataclasses import asdict
from datetime import datetime
from typing import TYPE_CHECKING, Any, Literal

from . import _core
from .arguments import checked, text, whole
from .instance import Instance
from .notices import warn_of
from .records import Envelope, LeftAshore, Outcome, Relocations, Violation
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
    def from_moves(instance: Instance, moves: Any) -> Plan:
        """The reverse of moves(), from a DataFrame, a dict of columns or a list of dicts."""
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
        return _of_rows(instance, rows)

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
        """For a vessel's legal plan: what it leaves ashore and why, and its balance."""
        lifts, ashore, centres, unbalanced, stranded = _core.assess(self.instance._core, self._core)
        left, lifted = ([LeftAshore(*each) for each in some] for some in (ashore, stranded))
        return Outcome(lifts, left, centres, unbalanced, lifted)

    @checked
    def write(self, path: StrPath) -> None:
        """Writes JSON or, for a name that ends in .csv, CSV."""
        _core.write_plan(self.instance._core, self._core, path)

    @checked
    def text(self, format: Literal["json", "csv"] = "json") -> str:
        """What write() would write."""
        return _core.format_plan(self.instance._core, self._core, format)

    @checked
    def write_report(self, path: StrPath, *, time_limit: float = 5) -> None:
        """Writes one HTML page that works offline. The time is for the lower bound on it."""
        _core.write_report(self.instance._core, self._core, path, time_limit)

    @checked
    def report(self, *, time_limit: float = 5) -> str:
        """What write_report() would write."""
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
            names = "left ashore", "stranded", "unbalanced legs"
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
            return _of_rows, (self.instance, list(zip(*self._core.columns())))
        return _unpickle, (self.instance, self.text())


def _fields_of(envelope: Envelope) -> list[str]:
    if not isinstance(envelope, Envelope):
        raise TypeError("envelope must be a restow.Envelope")
    return [
        text(name, value.strftime("%Y-%m-%dT%H:%M") if isinstance(value, datetime) else value)
        for name, value in asdict(envelope).items()
    ]


def _of_rows(instance: Instance, rows: list[tuple[int, ...]]) -> Plan:
    plan = Plan(instance, _core.plan_of_moves(instance._core, rows))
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
def replan(instance: Instance, old: Plan) -> Plan:
    """A legal plan for changed cargo that follows `old` wherever it still can, and HR1 elsewhere.

    Ids tell the containers apart.
    """
    translated = old if old.instance is instance else _unpickle(instance, old.text())
    return Plan(instance, _core.replan(instance._core, translated._core))
