"""Tables, in whatever form they come."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Mapping
from typing import IO, TYPE_CHECKING, Any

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
