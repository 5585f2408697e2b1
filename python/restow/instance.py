"""Voyages, for either kind of ship."""

from __future__ import annotations

import io
import json
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

from . import _core
from .arguments import checked, finite, text
from .matrices import counts_of
from .notices import warn_of
from .overrides import overrides_of
from .records import CargoCounts
from .sources import Source, StrPath, contents, existing
from .tables import array_of, columns_of, table_file

if TYPE_CHECKING:
    from numpy.typing import NDArray

HeightLimit = Literal["level", "none"]
Legs = int | Literal["all"]
Windows = Mapping[str, tuple[float, float]]


class Instance:
    """A voyage of the paper's ship or of a real vessel. It is valid, and never changes.

    Make one with read(), generate(), Instance.from_matrix() or Instance.from_table().
    """

    def __init__(self, core: _core.Instance) -> None:
        if not isinstance(core, _core.Instance):
            raise TypeError("make an Instance with restow.read, from_matrix or from_table")
        self._core = core

    @staticmethod
    @checked
    def from_matrix(
        matrix: Any, *, stacks: int, tiers: int, name: str = "matrix", **options: Any
    ) -> Instance:
        """Loose cargo on the paper's ship: matrix[i][j] containers go from port i to port j.

        The matrix is square. A DataFrame's rows and columns are matched by their labels, which
        name the ports unless they are numbers. The ports are called in the order of `route`, or
        else of the rows, or of the columns if only that order suits the cargo.

        Further options are those of read(); `height_limit` is "none" here unless it is given.
        """
        names, rows = counts_of(matrix, options.get("route", ()))
        file = table_file(name, [[f"N: {len(rows)}"], *rows])
        if names:
            options.pop("route", None)
        plain = read(file, stacks=stacks, tiers=tiers, **options)
        if all(label.isdecimal() for label in names):
            return plain
        # The reader of files would take some names for totals or notes, so they are put in after.
        return read(io.StringIO(json.dumps({**json.loads(plain.text()), "ports": names})))

    @staticmethod
    @checked
    def from_table(table: Any, *, name: str = "table", **options: Any) -> Instance:
        """Reads a load list: a DataFrame, a dict of columns, a structured array or a list of dicts.

        It is taken just as its CSV file would be, so ports are names or count from 1, as stacks and
        tiers do. The columns are container, origin and destination, and for a yard also stack and
        tier. A table with none but these may leave out container, and is then numbered from 1.
        Give `stacks` and `tiers`, or a `vessel`; the options are those of read().
        """
        columns = columns_of(table)
        if columns and set(map(str.lower, columns)) <= {"origin", "destination", "stack", "tier"}:
            rows = len(next(iter(columns.values())))
            columns["container"] = list(range(1, rows + 1))
        return read(table_file(name, [columns, *zip(*columns.values())]), **options)

    @property
    def name(self) -> str:
        """Its own, or else that of its file."""
        return self._core.name()

    @property
    def is_vessel(self) -> bool:
        """False for the paper's ship."""
        return self.tiers is None

    @property
    def ports(self) -> int:
        """How many calls the voyage has."""
        return self._core.ports()

    @property
    def port_names(self) -> list[str]:
        """One for each call, or none."""
        return self._core.port_names()

    @property
    def containers(self) -> int:
        """How many there are; cargo() describes them."""
        return self._core.containers()

    @property
    def stacks(self) -> int:
        """How many the ship has."""
        return self._core.stacks()

    @property
    def tiers(self) -> int | None:
        """Of the paper's ship. None for a vessel, whose stacks differ."""
        return self._core.tiers()

    @property
    def yard_stack_names(self) -> list[list[str]]:
        """By port: a load list's names for the yard stacks, unless they kept their numbers."""
        return self._core.yard_stack_names

    def cargo(self) -> dict[str, NDArray[Any]]:
        """NumPy columns with a row for each container: id, origin, destination, stack and tier.

        The origin of what is aboard at the start is -1, as are the stack and tier of loose cargo.
        A vessel adds length_ft, height_mm, weight_kg, reefer, stackable, imdg and un_numbers (with
        spaces between several), limited_quantity, and overhang_fore_mm with its like for aft, port
        and starboard.
        """
        columns = {name: array_of(values) for name, values in self._core.columns().items()}
        if self.is_vessel:
            for flag in "reefer", "stackable", "limited_quantity":
                columns[flag] = columns[flag].astype(bool)
        return columns

    @property
    def on_arrival(self) -> CargoCounts:
        """Of what a vessel has aboard as it reaches the first port."""
        return CargoCounts(*self._core.counts(True))

    @property
    def to_load(self) -> CargoCounts:
        """Of the rest of a vessel's cargo."""
        return CargoCounts(*self._core.counts(False))

    @checked
    def write(self, path: StrPath) -> None:
        """Writes JSON or, for a name that ends in .csv, a load list without the ship."""
        self._core.write(path)

    @checked
    def text(self, format: Literal["json", "csv"] = "json") -> str:
        """What write() would write."""
        return self._core.format(format)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return self._core.same_voyage(other._core)

    def __hash__(self) -> int:
        return hash((self.name, self.ports, self.containers))

    def __repr__(self) -> str:
        ship = "vessel" if self.is_vessel else f"ship of {self.stacks} x {self.tiers}"
        cargo = "1 container" if self.containers == 1 else f"{self.containers:,} containers"
        return f"<Instance {self.name!r}: {cargo}, {self.ports} ports, {ship}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self.text(), self.yard_stack_names)


def _unpickle(text: str, yard_stack_names: list[list[str]]) -> Instance:
    instance = read(io.StringIO(text))
    instance._core.yard_stack_names = yard_stack_names
    return instance


@checked
def read(
    *sources: Source,
    stacks: int | None = None,
    tiers: int | None = None,
    height_limit: HeightLimit | None = None,
    vessel: StrPath | None = None,
    arrival: StrPath | None = None,
    light: tuple[float, float, float, float] | None = None,
    balance: Windows | Sequence[Windows] = (),
    route: Sequence[str] = (),
    yard_tiers: int | None = None,
    empty_stacks: bool = False,
    sheet: str = "",
    encoding: str = "",
    beyond_route: bool = False,
    stability: StrPath | None = None,
    stability_legs: Legs | None = None,
    segregation: bool | None = None,
    weight_order: Mapping[str, float] | None = None,
    paired_20ft: bool | None = None,
    cranes: Sequence[int] | int = (),
    lock: Mapping[str, str] | None = None,
    close: Sequence[str] = (),
    close_plugs: Sequence[str] = (),
    reserve: Mapping[str, str] | None = None,
) -> Instance:
    """Reads an instance in any format that the command line reads, from paths or open files.

    The options are the command line's, and messages spell them as it does: --yard-tiers.

    stacks, tiers, height_limit: the paper's ship, where the file has none or another.
    vessel, arrival: a real vessel's profile, and the bay plan on arrival. There may then be
        several load lists.
    light: that vessel without cargo, as (tonnes, x, y, z).
    balance: windows for the centre of gravity, such as {"x": (-2, 1)}; or one such for each leg.
    route, yard_tiers, empty_stacks: what a load list leaves open.
    beyond_route: on a vessel, cargo for a port that `route` lacks stays aboard past its end.
    sheet, encoding: of a workbook, and of a text file that is not Unicode.
    stability, stability_legs: a vessel's stability data, and the legs that are held to it.
    segregation, paired_20ft, cranes: as the keys of an instance; None keeps the file's own.
    weight_order: in tonnes, such as {"deck": 5, "hold": 10}.
    lock: positions by container id, such as {"ABCU1234560": "14-03-82"}.
    close, close_plugs: areas, such as ["14", "18-03-deck", "22-01-82"].
    reserve: the names of ports by area, such as {"14": "NLRTM"}.
    """
    paths = [existing(each) for each in sources if isinstance(each, (str, os.PathLike))]
    files = [contents(each) for each in sources if not isinstance(each, (str, os.PathLike))]
    if paths and files:
        raise TypeError("give paths or open files, not both")
    if isinstance(route, str):
        raise TypeError('route is a list of ports, such as ["Kiel", "Oslo"]')
    legs = [balance] if isinstance(balance, Mapping) else balance
    if any(axis not in ("x", "y", "z") for leg in legs for axis in leg):
        raise _core.InputError('the keys of a balance are "x", "y" and "z"')
    windows = [{axis: finite(f"balance[{axis!r}]", leg[axis], 2) for axis in leg} for leg in legs]
    empty = None if light is None else finite("light", light, 4)
    if empty is not None and abs(1000 * empty[0]) >= 2**63:
        raise _core.InputError(f"light weighs {empty[0]} t, which is out of range")
    notes: list[str] = []
    calls = [text("route", str(port)) for port in route]
    options = _core.read_options(
        stacks,
        tiers,
        height_limit,
        calls,
        yard_tiers,
        empty_stacks,
        sheet,
        encoding,
        notes.append,
        beyond_route,
    )
    rules = stability_legs, segregation, weight_order, paired_20ft, cranes
    overrides = overrides_of(stability, *rules, lock, close, close_plugs, reserve, options)
    core = _core.read(
        paths,
        files,
        None if vessel is None else existing(vessel),
        None if arrival is None else existing(arrival),
        None if empty is None else (round(1000 * empty[0]), empty[1:]),
        [[leg.get(axis) for axis in "xyz"] for leg in windows],
        overrides,
        options,
    )
    warn_of(notes)
    return Instance(core)
