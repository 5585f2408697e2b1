"""Random instances. A recipe and seed give the same one as the command line does."""

from __future__ import annotations

from typing import Literal

from . import _core
from .arguments import checked
from .instance import HeightLimit, Instance
from .notices import warn_of
from .sources import StrPath, existing

Traffic = Literal["uniform", "long-haul", "short-haul"]


@checked
def generate(
    *,
    ports: int,
    containers: int | None = None,
    yard_stacks: int | None = None,
    yard_tiers: int = 10,
    stacks: int | None = None,
    tiers: int | None = None,
    height_limit: HeightLimit = "level",
    traffic: Traffic = "uniform",
    uneven_yards: bool = False,
    full_ship: bool = False,
    seed: int = 0,
    name: str = "",
) -> Instance:
    """A voyage of the paper's ship, by the paper's recipe unless an option says otherwise.

    Give `containers` for an exact total, `yard_stacks` for the yards' width, or both. Whichever
    of `stacks` and `tiers` is left out is made just large enough. `full_ship` needs both, and
    fills the ship with loose cargo on every leg.
    """
    yards = containers, yard_stacks, yard_tiers
    ship = stacks, tiers, height_limit
    return Instance(
        _core.generate(name, ports, *yards, *ship, traffic, uneven_yards, full_ship, seed)
    )


@checked
def generate_for_vessel(
    vessel: StrPath,
    *,
    ports: int,
    fullness: float = 0.8,
    containers: int | None = None,
    traffic: Traffic = "uniform",
    yard_tiers: int = 5,
    seed: int = 0,
    name: str = "",
    dangerous: float = 0,
) -> Instance:
    """A voyage of the real vessel in a file, with that share of its room filled on each leg.

    `containers` asks for an exact total, and `yard_tiers=0` for loose cargo. `dangerous` is the
    share of the containers that hold dangerous goods.
    """
    notes: list[str] = []
    options = _core.read_options(None, None, None, [], None, False, "", "", notes.append, False)
    recipe = name, ports, fullness, containers, traffic, yard_tiers, seed, dangerous
    core = _core.generate_for_vessel(existing(vessel), *recipe, options)
    warn_of(notes)
    return Instance(core)
