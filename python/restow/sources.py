"""Paths and open files, as the library takes them."""

import io
import os
from pathlib import Path
from typing import IO

StrPath = str | os.PathLike[str]
Source = StrPath | IO[str] | IO[bytes]


class TitledText(io.StringIO):
    """A file in memory whose title is no path, and so is kept whole."""

    title = ""


def existing(path: StrPath) -> str:
    """The path as text, or FileNotFoundError."""
    os.stat(spelt := os.fspath(path))
    return spelt


def contents(file: IO[str] | IO[bytes]) -> tuple[str, bytes]:
    """The name of an open file, for messages, and all that is left in it."""
    if not hasattr(file, "read"):
        raise TypeError(f"expected a path or an open file, not {type(file).__name__}")
    data = file.read()
    if not isinstance(data, (str, bytes, bytearray)):
        raise TypeError(f"an open file must give str or bytes, not {type(data).__name__}")
    name = getattr(file, "name", None)
    stem = Path(name).stem.encode(errors="replace").decode() if isinstance(name, str) else "memory"
    return (
        file.title if isinstance(file, TitledText) else stem,
        # The byte-order mark tells the library that the text has been decoded already.
        data.encode("utf-8-sig") if isinstance(data, str) else data,
    )
