"""Warnings from the library, as Python's own."""

import inspect
import warnings
from collections.abc import Iterable


class RestowWarning(UserWarning):
    """Something in a file or an option was ignored or assumed."""


def warn_of(messages: Iterable[str]) -> None:
    """Warns of each, at the line that called this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    for message in messages:
        warnings.warn(message, RestowWarning, stacklevel=level)
