"""Tables and matrices, in whatever form they come."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import IO, TYPE_CHECKING, Any

from ._core import InputError
from .sources import TitledText

if TYPE_CHECKING:
    from numpy.typing import NDArray


def array_of(values: Any) -> NDArray[Any]:
    """NumPy is imported here, so that all else works without it."""
    import numpy

    return numpy.asarray(values)


def columns_of(table: Any) -> dict[str, list[Any]]:
    """Of a DataFrame, a mapping of columns, a structured array, or a list of mappings.

    A DataFrame's index is a column if it has a name.
    """
    index_names = getattr(getattr(table, "index", None), "names", ())
    if labels := [name for name in index_names if name is not None and name not in table]:
        table = table.reset_index(labels)
    fields = getattr(getattr(table, "dtype", None), "names", None)
    names = list(table.keys()) if hasattr(table, "keys") else fields
    if names is None:
        rows = list(table)
        if not all(isinstance(row, Mapping) for row in rows):
            raise TypeError("a table needs names for its columns")
        names = list(dict.fromkeys(name for row in rows for name in row))
        return {str(name): [row.get(name) for row in rows] for name in names}
    columns = {
        str(name): list(table[name].values() if isinstance(table[name], Mapping) else table[name])
        for name in names
    }
    if len({len(column) for column in columns.values()}) > 1:
        raise ValueError("the columns of the table have different lengths")
    return columns


def counts_of(matrix: Any) -> list[list[int]]:
    """Of a transport matrix. The reader of files would take some faults for labels or totals."""
    rows = array_of(matrix).tolist() if hasattr(matrix, "__array__") else list(matrix)
    if len(rows) < 2 or any(not hasattr(row, "__len__") or len(row) != len(rows) for row in rows):
        raise InputError("the matrix needs a row and a column for each of 2 or more ports")
    for origin, row in enumerate(rows):
        for destination, count in enumerate(row):
            cell = f"matrix[{origin}][{destination}] is {count!r}"
            if not (isinstance(count, Real) and float(count).is_integer() and float(count) >= 0):
                raise InputError(f"{cell}, which is not a count")
            if count != 0 and destination <= origin:
                raise InputError(f"{cell}, but a destination must be after its origin")
    return [[int(count) for count in row] for row in rows]


def table_file(name: str, rows: Iterable[Iterable[Any]]) -> IO[str]:
    """The rows as a file in memory, with missing values as empty cells."""
    missing = {"None", "nan", "<NA>", "NaT"}

    def cell(value: Any) -> str:
        text = value.decode() if isinstance(value, bytes) else str(value)
        return "" if text in missing and not isinstance(value, str) else text

    file = TitledText()
    file.title = name
    csv.writer(file, delimiter="\t").writerows(map(cell, row) for row in rows)
    file.seek(0)
    return file
