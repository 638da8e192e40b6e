"""Values of features, and edge labels: small feature structures with a compact notation."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TypeAlias

from toolchain.errors import LtagError

Value: TypeAlias = str | float

_PROSODIC = ("Duration", "MeanF0", "AvgAmplitude", "MaxAmplitude")
_SCALES = ("", "Normalized", "NormalizedGlobal", "GlobalZscore", "LocalZscore")
# As in Grew, a feature's name decides whether its values are numbers.
NUMERIC = frozenset(
    (
        *("level", "weight", "length", "delta", "freq", "freq_old", "freq_new", "_start", "_stop"),
        *("AlignBegin", "AlignEnd", "SemitonesFromUtteranceMean"),
        *(measure + scale for measure in _PROSODIC for scale in _SCALES),
    )
)


def as_text(value: Value) -> str:
    return value if isinstance(value, str) else f"{value:.12g}"


def as_number(value: Value, feature: str) -> float:
    try:
        return float(value)
    except ValueError:
        raise LtagError(f"{feature} must be a number, and is {as_text(value)[:30]!r}") from None


def typed(feature: str, value: Value) -> Value:
    return as_number(value, feature) if feature in NUMERIC else as_text(value)


class Label:
    """Made by `label` only, so that equal labels are one object."""

    __slots__ = ("features", "items")

    def __init__(self, items: tuple[tuple[str, Value], ...]) -> None:
        self.items = items
        self.features = dict(items)

    def __lt__(self, other: Label) -> bool:
        return self.items < other.items

    def __repr__(self) -> str:
        return ",".join(f"{name}={as_text(value)}" for name, value in self.items[::-1]) or "_"

    def without(self, feature: str) -> Label:
        return _interned(tuple(item for item in self.items if item[0] != feature))


_interned = cache(Label)


def label(features: Mapping[str, Value]) -> Label:
    return _interned(tuple(sorted(features.items())))


class LabelTest(dict[Label, bool]):
    """`test[label]` says whether it passes. Each label is tested once."""

    def __init__(self, passes: Callable[[Label], bool], selective: bool = True) -> None:
        self._passes = passes
        self.selective = selective

    def __missing__(self, key: Label) -> bool:
        self[key] = passed = self._passes(key)
        return passed


ANY_LABEL = LabelTest(lambda _: True, selective=False)


@dataclass(frozen=True, eq=False)
class Notation:
    """How a label is written: `comp:obl@agent` is 1=comp, 2=obl, deep=agent.

    `parts` has each feature after the first with the sign that starts it, and `prefixes` the
    feature and value that a letter and a colon stand for.
    """

    parts: tuple[tuple[str, str], ...] = ()
    prefixes: tuple[tuple[str, str, str], ...] = ()

    @lru_cache(maxsize=4096)  # noqa: B019  (there are only a few notations)
    def read(self, text: str) -> Label:
        found: dict[str, Value] = {}
        for letter, feature, value in self.prefixes:
            if text.startswith(f"{letter}:"):
                found[feature], text = value, text[2:]
                break
        if "=" in text:
            for feature, _, value in (item.partition("=") for item in text.split(",")):
                if not (feature and value):
                    raise LtagError(f"the label {text!r} has an `=`, but is not `f=v,g=w`")
                found[feature] = typed(feature, value)
            return label(found)
        feature = "1"
        for following, sign in self.parts:
            if sign in text:
                found[feature], _, text = text.partition(sign)
                feature = following
        return label(found | {feature: text})

    @lru_cache(maxsize=4096)  # noqa: B019
    def compact(self, given: Label) -> str | None:
        """None if the notation has no place for one of its features."""
        rest = dict(given.features)
        if "1" not in rest:
            return None
        text = as_text(rest.pop("1"))
        for letter, feature, value in self.prefixes:
            if rest.get(feature) == value:
                del rest[feature]
                text = f"{letter}:{text}"
        text += "".join(sign + as_text(rest.pop(name)) for name, sign in self.parts if name in rest)
        return None if rest else text

    def write(self, given: Label) -> str:
        return self.compact(given) or repr(given)
