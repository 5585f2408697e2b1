"""The plain values that the library returns."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple

StopReason = Literal["finished", "optimal", "time_limit", "interrupt", "stalled"]


class Relocations(NamedTuple):
    """Lifts off the ship, and moves within yards."""

    ship: int
    yard: int

    @property
    def total(self) -> int:
        """What a plan is judged by."""
        return self.ship + self.yard


@dataclass(frozen=True)
class Violation:
    """A broken rule. Switch on `code`, such as "not_on_top"; `message` is for people.

    `port` is None for a fault of the whole plan, and `move`, an index into that port's moves, for
    a fault on departure. `container` is an id.
    """

    code: str
    message: str
    port: int | None
    move: int | None
    container: str


@dataclass(frozen=True)
class Progress:
    """The state of a search after `elapsed` seconds. `found_by` is "" unless the plan is new."""

    elapsed: float
    relocations: int
    lower_bound: int | None
    found_by: str
    work_done: int
    left_ashore: int
    unbalanced_legs: int
    stranded: int = 0
    unseaworthy_legs: int = 0


@dataclass(frozen=True)
class Bound:
    """No plan has fewer `relocations`; on a vessel, none leaves fewer than `left_ashore`."""

    relocations: int
    stopped_by: StopReason
    left_ashore: int


class CargoCounts(NamedTuple):
    """What a planner can check at a glance."""

    containers: int
    teu: int
    weight_kg: int
    live_reefers: int
    dangerous: int
    out_of_gauge: int


@dataclass(frozen=True)
class Envelope:
    """The header of a BAPLIE or a MOVINS.

    What is left out comes from the arrival or the load order, or is a placeholder. `ship_id` is the
    IMO number or the call sign. A time is a datetime, or text such as "2026-03-02T06:00".
    """

    sender: str = ""
    receiver: str = ""
    voyage: str = ""
    carrier: str = ""
    ship_id: str = ""
    next_port: str = ""
    written: str | datetime = ""
    departure: str | datetime = ""
    next_arrival: str | datetime = ""


class LeftAshore(NamedTuple):
    """A container that a vessel does not deliver, where it stays, and why."""

    container: int
    port: int
    reason: str


@dataclass(frozen=True)
class Condition:
    """A vessel as it sails with its ballast, in tonnes and metres; None where its data is silent.

    `trim` is by the stern, and `list_degrees` towards greater y. `shear` and `bending` have a value
    for each frame, and each share is the greatest that one reaches of its limit.
    """

    displacement: float
    ballast: float
    centre: list[float]
    draught: float | None
    trim: float | None
    list_degrees: float | None
    gm: float | None
    shear: list[float]
    bending: list[float]
    shear_share: float | None
    bending_share: float | None
    judged: bool


class TooClose(NamedTuple):
    """Two containers of dangerous goods, and the level of segregation that they lack on a leg."""

    leg: int
    first: int
    second: int
    level: int


class Workability(NamedTuple):
    """What a plan asks of the terminals; the manual defines each measure."""

    put_on_deck: int = 0
    top_heavy: int = 0
    towers: int = 0
    destinations_a_block: float = 0
    long_crane: int = 0
    berth_moves: int = 0
    covers_opened: int = 0


class Changes(NamedTuple):
    """The containers that are put aboard elsewhere than before; and as CSV, from where to where."""

    containers: list[int]
    csv: str


@dataclass(frozen=True)
class Outcome:
    """What a vessel's plan achieves. `centres` has each leg's centre of gravity, in metres.

    `stranded` has those of `left_ashore` that were lifted in a port that is not theirs.
    `conditions` has one for each leg, if the vessel has stability data, and `ballast` their tonnes
    in all. `why_unseaworthy` has sentences for each leg that is not seaworthy.
    """

    cover_lifts: int
    left_ashore: list[LeftAshore]
    centres: list[list[float] | None]
    unbalanced_legs: list[int]
    stranded: list[LeftAshore] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    why_unseaworthy: dict[int, list[str]] = field(default_factory=dict)
    too_close: list[TooClose] = field(default_factory=list)
    ballast: float = 0
    workability: Workability = Workability()

    @property
    def unseaworthy_legs(self) -> list[int]:
        """Those that pass a limit, or have dangerous goods too close."""
        return list(self.why_unseaworthy)
