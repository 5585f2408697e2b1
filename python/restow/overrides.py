"""The options of read() that add to the files of a vessel's voyage."""

from collections.abc import Mapping, Sequence
from typing import Any

from . import _core
from .arguments import finite, text, whole
from .sources import StrPath, existing

_ALL_LEGS = 1000


def _steps_of(weight_order: Mapping[str, float]) -> tuple[int, int]:
    if not isinstance(weight_order, Mapping) or not set(weight_order) <= {"deck", "hold"}:
        raise _core.InputError('the keys of weight_order are "deck" and "hold"')
    tonnes = [weight_order.get(key, _core.unlimited) for key in ("deck", "hold")]
    deck, hold = (
        round(max(-1, min(1000 * step, _core.unlimited)))
        for step in finite("weight_order", tonnes, 2)
    )
    return deck, hold


def _areas_of(name: str, areas: Sequence[str]) -> list[str]:
    return [text(name, str(area)) for area in ([areas] if isinstance(areas, str) else areas)]


def _pairs_of(name: str, pairs: Mapping[str, str] | None) -> list[tuple[str, str]]:
    if pairs is not None and not isinstance(pairs, Mapping):
        raise TypeError(f"{name} needs a dict, not {type(pairs).__name__}")
    return [(text(name, str(key)), text(name, str(value))) for key, value in (pairs or {}).items()]


def overrides_of(
    stability: StrPath | None,
    legs: Any,
    segregation: bool | None,
    weight_order: Mapping[str, float] | None,
    paired_20ft: bool | None,
    cranes: Any,
    lock: Mapping[str, str] | None,
    close: Sequence[str],
    close_plugs: Sequence[str],
    reserve: Mapping[str, str] | None,
    options: _core.ReadOptions,
) -> _core.Overrides:
    """As the library takes them."""
    return _core.overrides(
        None if stability is None else existing(stability),
        None if legs is None else _ALL_LEGS if legs == "all" else whole("stability_legs", legs),
        segregation,
        None if weight_order is None else _steps_of(weight_order),
        paired_20ft,
        [whole("cranes", count) for count in (cranes if hasattr(cranes, "__iter__") else [cranes])],
        (
            _pairs_of("lock", lock),
            _areas_of("close", close),
            _areas_of("close_plugs", close_plugs),
            _pairs_of("reserve", reserve),
        ),
        options,
    )
