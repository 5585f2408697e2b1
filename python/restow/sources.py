"""Paths, open files and tables, as the library takes them."""

from __future__ import annotations

import csv
import io
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

if TYPE_CHECKING:
    from numpy.typing import NDArray

StrPath = str | os.PathLike[str]
Source = StrPath | IO[str] | IO[bytes]


def existing(path: StrPath) -> StrPath:
    """The path, or FileNotFoundError."""
    os.stat(os.fspath(path))
    return path


def contents(file: IO[str] | IO[bytes]) -> tuple[str, bytes]:
    """The name of an open file, for messages, and all that is left in it."""
    if not hasattr(file, "read"):
        raise TypeError(f"expected a path or an open file, not {type(file).__name__}")
    data = file.read()
    name = getattr(file, "name", None)
    return (
        Path(name).stem if isinstance(name, str) else "memory",
        # The byte-order mark tells the library that the text has been decoded already.
        data.encode("utf-8-sig") if isinstance(data, str) else data,
    )


def array_of(values: Any) -> NDArray[Any]:
    """NumPy is imported here, so that all else works without it."""
    import numpy

    return numpy.asarray(values)


def columns_of(table: Any) -> dict[str, list[Any]]:
    """Of a DataFrame, a mapping of columns, a structured array, or a list of mappings."""
    fields = getattr(getattr(table, "dtype", None), "names", None)
    names = list(table.keys()) if hasattr(table, "keys") else fields
    if names is None:
        rows = list(table)
        if not all(isinstance(row, Mapping) for row in rows):
            raise TypeError("a table needs names for its columns")
        names = list(dict.fromkeys(name for row in rows for name in row))
        return {str(name): [row.get(name) for row in rows] for name in names}
    columns = {str(name): list(table[name]) for name in names}
    if len({len(column) for column in columns.values()}) > 1:
        raise ValueError("the columns of the table have different lengths")
    return columns


def table_file(name: str, rows: Iterable[Iterable[Any]]) -> IO[str]:
    """The rows as a file in memory, with missing values as empty cells."""
    missing = {"None", "nan", "<NA>", "NaT"}

    def cell(value: Any) -> str:
        text = value.decode() if isinstance(value, bytes) else str(value)
        return "" if text in missing and not isinstance(value, str) else text

    file = io.StringIO()
    file.name = name
    csv.writer(file, delimiter="\t").writerows(map(cell, row) for row in rows)
    file.seek(0)
    return file
