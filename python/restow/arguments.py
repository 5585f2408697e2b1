"""Checks arguments before the compiled module sees them, since its own errors name none."""

import functools
import inspect
import math
import os
import re
from collections.abc import Callable, Iterable
from numbers import Integral, Real
from typing import Any, Literal, ParamSpec, SupportsInt, TypeVar, cast, get_origin

from ._core import InputError

P = ParamSpec("P")
T = TypeVar("T")

_C_INT = range(-(2**31), 2**31)
_WIDER = {"seed": range(2**64), "iterations": range(2**63), "max_variables": range(2**63)}
_REFUSED_CALL = re.compile(
    r"(\w+)\(\): incompatible function arguments.*?\(self: restow\._core\.(\w+)(?:, )?(.*?)\) ->"
    r".*Invoked with: <[^>]*>[,;]? ?(?:kwargs: )?(.*)",
    re.DOTALL,
)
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


def numbers(name: str, values: Iterable[Any]) -> list[float]:
    """Any count of them."""
    given = list(values)
    for value in given:
        if isinstance(value, str) or not hasattr(value, "__float__"):
            raise TypeError(f"{name} needs numbers, not {type(value).__name__}")
    return [float(value) for value in given]


def text(name: str, value: Any) -> Any:
    """A str, or its bytes."""
    if not isinstance(value, (str, bytes, bytearray)):
        raise TypeError(f"{name} needs a str, not {type(value).__name__}")
    if isinstance(value, str) and any("\ud800" <= letter <= "\udfff" for letter in value):
        raise InputError(f"{name} is {value!r}, which is not valid Unicode")
    return value


def flag(name: str, value: Any) -> bool:
    """Takes numbers and None too, but no text, since "no" would be true."""
    if not hasattr(value, "__bool__"):
        raise TypeError(f"{name} needs True or False, not {type(value).__name__}")
    return bool(value)


def file_name(name: str, value: Any) -> str:
    """A path as plain text."""
    if not isinstance(value, (str, bytes, os.PathLike)):
        raise TypeError(f"{name} needs a path, not {type(value).__name__}")
    spelt = os.fsdecode(value)
    if b"\0" in os.fsencode(spelt):
        raise InputError(f"{name} is {spelt!r}, but a path has no null character")
    return spelt


_CHECKS = {"int": whole, "float": amount, "str": text, "bool": flag, "StrPath": file_name}


def checked(function: Callable[P, T]) -> Callable[P, T]:
    """Holds each argument to its annotation, if that is Instance, Plan, a Literal or in _CHECKS.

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
        if kind.startswith("Literal[") or get_origin(function.__globals__.get(kind)) is Literal:
            kind = "str"  # the library names the choices
        return _CHECKS[kind](name, value) if kind in _CHECKS else value

    @functools.wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        leading: Any = [*map(check, positional, args), *args[len(positional) :]]
        named: Any = {name: check(name, value) for name, value in kwargs.items()}
        return function(*leading, **named)

    return call


def reword(error: TypeError) -> None:
    """For a rule's calls of its view, which a check beforehand would slow down."""
    if refused := _REFUSED_CALL.match(str(error)):
        method, view, wanted, given = refused.groups()
        error.args = (f"{view}.{method}({wanted}) cannot be called as {method}({given})",)
