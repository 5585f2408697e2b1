"""Transport matrices, with or without labels."""

from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any

from ._core import InputError
from .notices import warn_of
from .tables import array_of

Counts = list[list[int]]


def counts_of(matrix: Any, route: Sequence[str]) -> tuple[list[str], Counts]:
    """The ports' labels, if it has any, and the counts, both in calling order.

    The reader of files would take some faults for labels or totals.
    """
    origins, destinations, rows = _parts(matrix)
    if len(rows) < 2 or any(not hasattr(row, "__len__") or len(row) != len(rows) for row in rows):
        raise InputError("the matrix needs a row and a column for each of 2 or more ports")
    numbered = [str(port) for port in range(len(rows))]
    labelled = (origins or numbered) != numbered or (destinations or numbered) != numbered
    origins, destinations = _aligned(origins or numbered, destinations or numbered, numbered)

    def cell(row: int, column: int) -> str:
        where = f"{origins[row]!r}][{destinations[column]!r}" if labelled else f"{row}][{column}"
        return f"matrix[{where}] is {rows[row][column]!r}"

    cargo = {}
    for row, counts in enumerate(rows):
        for column, count in enumerate(counts):
            if not (isinstance(count, Real) and float(count).is_integer() and float(count) >= 0):
                raise InputError(f"{cell(row, column)}, which is not a count")
            if count != 0:
                cargo[row, column] = int(float(count))

    faults = []
    for ports in _orders(origins, destinations, route if labelled else ()):
        starts, ends = _calls(origins, ports), _calls(destinations, ports)
        if backwards := [(row, column) for row, column in cargo if ends[column] <= starts[row]]:
            faults.append(f"{cell(*backwards[0])}, but a destination must be after its origin")
            continue
        ordered = [[0] * len(ports) for _ in ports]
        for (row, column), count in cargo.items():
            ordered[starts[row]][ends[column]] = count
        return ports if labelled else [], ordered
    raise InputError(faults[0])


def _parts(matrix: Any) -> tuple[list[str], list[str], list[Any]]:
    """The labels of the rows and of the columns, where it has them, and the rows."""
    if hasattr(matrix, "columns") and hasattr(matrix, "index"):
        return [*map(str, matrix.index)], [*map(str, matrix.columns)], array_of(matrix).tolist()
    rows = array_of(matrix).tolist() if hasattr(matrix, "__array__") else list(matrix)
    keys = [[*map(str, row.keys())] for row in rows if hasattr(row, "keys")]
    if any(isinstance(it, Mapping) for it in (matrix, *rows)) or any(it != keys[0] for it in keys):
        raise InputError("give a matrix with labels as a DataFrame")
    return [], keys[0] if keys else [], [list(row) for row in rows] if keys else rows


def _aligned(
    origins: list[str], destinations: list[str], numbered: list[str]
) -> tuple[list[str], list[str]]:
    """A side whose labels say nothing of the other's takes those, by position."""
    if sorted(origins) == sorted(destinations):
        return origins, destinations
    if origins == numbered:
        return destinations, destinations
    if destinations == numbered:
        return origins, origins
    if set(origins).isdisjoint(destinations):
        warn_of(["no row of the matrix has a column's label; taking them in the same order"])
        return destinations, destinations
    return origins, destinations


def _orders(origins: list[str], destinations: list[str], route: Sequence[str]) -> list[list[str]]:
    """The calling orders that the labels allow, the likeliest first."""
    if isinstance(route, str):
        raise TypeError('route is a list of ports, such as ["Kiel", "Oslo"]')
    if calls := [str(port) for port in route]:
        if unknown := [label for label in origins + destinations if label not in calls]:
            raise InputError(f"the matrix has the port {unknown[0]!r}, but the route does not")
        return [calls]
    # A pivot table has no column for the first port, and no row for the last.
    first = [label for label in origins if label not in destinations]
    last = [label for label in destinations if label not in origins]
    if len(first) > 1 or len(last) > 1:
        raise InputError(
            f"the matrix has no column for {first} and no row for {last}; label them alike"
        )
    orders = [origins + last, first + destinations]
    if origins != destinations and all(label.isdecimal() for label in orders[0]):
        orders.insert(0, sorted(orders[0], key=int))
    return orders


def _calls(labels: list[str], ports: list[str]) -> list[int]:
    """Where each label is among the ports."""
    if labels == ports:
        return list(range(len(ports)))
    if twice := [label for label in labels if ports.count(label) > 1 or labels.count(label) > 1]:
        raise InputError(
            f"the port {twice[0]!r} comes twice, so give rows and columns in calling order"
        )
    return [ports.index(label) for label in labels]
