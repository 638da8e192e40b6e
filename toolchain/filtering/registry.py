"""The filters by name. The command line and every other front end take their lists from here."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module

from toolchain.automaton import Automaton
from toolchain.errors import LtagError, did_you_mean
from toolchain.filtering.base import Filter, Filtered, Problem

NO_FILTER = "none"
# What `parse` runs unless it is told otherwise: no chain is clearly quicker (see the measurements).
PARSE_CHAIN = NO_FILTER
_TRY_LOOKAHEAD = "use lookahead, which keeps no more trees and builds far fewer states"
_AFTER_UCP = "put ucp before it"
_AFTER_AUTO = "put auto before it"


def _filter(name: str, module: str, summary: str, advice: str = _AFTER_UCP) -> Filter:
    """The filter's function has its name. Its module is imported when it first runs."""

    def apply(automaton: Automaton, problem: Problem) -> Filtered:
        function = getattr(import_module(f"{__package__}.{module}"), name.replace("-", "_"))
        result: Filtered = function(automaton, problem)
        return result

    return Filter(name, summary, apply, advice)


FILTERS = {
    each.name: each
    for each in (
        _filter("polarity", "counting.polarity", "polarities add up to the axiom", _TRY_LOOKAHEAD),
        _filter("per-label", "counting.polarity", "polarity, one label at a time"),
        _filter(
            "left-context",
            "counting.polarity",
            "polarity, and nothing is demanded on the left before it is supplied",
            _TRY_LOOKAHEAD,
        ),
        _filter("lookahead", "counting.polarity", "left-context, building almost no dead state"),
        _filter("right-context", "counting.polarity", "the mirror image of lookahead"),
        _filter("icp", "counting.polarity", "roots and demands pair off, each on its proper side"),
        _filter("qcp", "companions.qcp", "each tree has its companions on some path", ""),
        _filter("ecp", "companions.ecp", "each tree has its companions on the same path"),
        _filter(
            "ucp", "companions.ucp", "each tree has companions whose features unify with it", ""
        ),
        _filter(
            "bottom-up-destr",
            "abstraction.bottom_up",
            "neighbours join by any polarity",
            _AFTER_AUTO,
        ),
        _filter(
            "bottom-up",
            "abstraction.bottom_up",
            "neighbours join by substitution or adjunction",
            _AFTER_AUTO,
        ),
        _filter("skeleton", "exact", "the trees of some derivation, features ignored", ""),
        _filter("exact", "exact", "the trees of some derivation whose features unify", ""),
        _filter("auto", "auto", "the strongest chain that is quick on this sentence", ""),
    )
}


def filters_named(names: str | Iterable[str]) -> list[Filter]:
    """The chain that a list of names, or one text with commas between them, stands for."""
    known = [NO_FILTER, *FILTERS]
    chain = []
    for name in _listed(names):
        if name not in known:
            hint = did_you_mean(name, known) or f"; the filters are {', '.join(known)}"
            raise LtagError(f"unknown filter {name!r}{hint}")
        if name != NO_FILTER:
            chain.append(FILTERS[name])
    return chain


def features_named(names: str | Iterable[str]) -> tuple[str, ...]:
    """The features to polarize beside the category, which is always counted."""
    features = dict.fromkeys(_listed(names))
    for name in features:
        if not all(name.split(".")) or any(sign in name for sign in "=[] "):
            raise LtagError(f"cannot polarize {name!r}; name features, as in cat,wh,agr.num")
    return tuple(name for name in features if name != "cat")


def _listed(names: str | Iterable[str]) -> list[str]:
    return [name.strip() for name in (names.split(",") if isinstance(names, str) else names)]
