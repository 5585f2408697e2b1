"""Checks arguments before the compiled module sees them, since its own errors name none."""

import functools
import inspect
import math
from collections.abc import Callable, Iterable
from numbers import Integral, Real
from typing import Any, ParamSpec, SupportsInt, TypeVar, cast

from ._core import InputError

P = ParamSpec("P")
T = TypeVar("T")

_C_INT = range(-(2**31), 2**31)
_WIDER = {"seed": range(2**64), "iterations": range(2**63), "max_variables": range(2**63)}
_SOURCES = {"Instance": "restow.read", "Plan": "result.plan"}


def whole(name: str, value: Any) -> int:
    """Takes 1e4 too, and the floats that pandas makes of a column with gaps."""
    if type(value) is not int:
        if not isinstance(value, Real):
            raise TypeError(f"{name} needs a whole number, not {type(value).__name__}")
        if not (isinstance(value, Integral) or float(value).is_integer()):
            raise InputError(f"{name} is {value}, which is not a whole number")
    number = int(cast(SupportsInt, value))
    if number not in _WIDER.get(name, _C_INT):
        raise InputError(f"{name} is {value}, which is out of range")
    return number


def amount(name: str, value: Any) -> float:
    """Such as seconds, or a share."""
    if not isinstance(value, Real):
        raise TypeError(f"{name} needs a number, not {type(value).__name__}")
    if not float(value) >= 0:
        raise InputError(f"{name} is {value}; give 0 or more")
    return float(value)


def finite(name: str, values: Any, count: int) -> list[float]:
    """Exactly `count` numbers."""
    given = list(values) if isinstance(values, Iterable) else []
    if len(given) != count or not all(isinstance(it, Real) and math.isfinite(it) for it in given):
        raise InputError(f"{name} is {values!r}; give {count} finite numbers")
    return [float(each) for each in given]


def checked(function: Callable[P, T]) -> Callable[P, T]:
    """Holds each argument to its annotation, if that is int, float, Instance or Plan.

    The function's module must keep its annotations as text, by the import from __future__.
    """
    parameters = inspect.signature(function).parameters
    positional = [it.name for it in parameters.values() if it.kind == it.POSITIONAL_OR_KEYWORD]

    def check(name: str, value: Any) -> Any:
        kind, _, other = function.__annotations__.get(name, "").partition(" | ")
        if value is None and other == "None":
            return None
        if kind in _SOURCES and not isinstance(value, function.__globals__[kind]):
            raise TypeError(
                f"{name} needs a restow.{kind}, as from {_SOURCES[kind]}, "
                f"not {type(value).__name__}"
            )
        if kind == "int":
            return whole(name, value)
        return amount(name, value) if kind == "float" else value

    @functools.wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        leading: Any = [*map(check, positional, args), *args[len(positional) :]]
        named: Any = {name: check(name, value) for name, value in kwargs.items()}
        return function(*leading, **named)

    return call
