"""The filters by name. TAG has them all; another formalism picks from them, and adds its own."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from importlib import import_module

from toolchain.automaton import Automaton
from toolchain.errors import LtagError, did_you_mean
from toolchain.filtering.base import Filter, Filtered, Problem

NO_FILTER = "none"
_TRY_LOOKAHEAD = "use lookahead, which keeps no more trees and builds far fewer states"
_AFTER_UCP = "put ucp before it"
_AFTER_AUTO = "put auto before it"


def lazy_filter(name: str, module: str, summary: str, advice: str = _AFTER_UCP) -> Filter:
    """The filter's function has its name. Its module is imported when it first runs."""

    def apply(automaton: Automaton, problem: Problem) -> Filtered:
        function = getattr(import_module(f"{__package__}.{module}"), name.replace("-", "_"))
        result: Filtered = function(automaton, problem)
        return result

    return Filter(name, summary, apply, advice)


FILTERS = {
    each.name: each
    for each in (
        lazy_filter(
            "polarity", "counting.polarity", "polarities add up to the axiom", _TRY_LOOKAHEAD
        ),
        lazy_filter("per-label", "counting.polarity", "polarity, one label at a time"),
        lazy_filter(
            "left-context",
            "counting.polarity",
            "polarity, and nothing is demanded on the left before it is supplied",
            _TRY_LOOKAHEAD,
        ),
        lazy_filter(
            "lookahead", "counting.polarity", "left-context, building almost no dead state"
        ),
        lazy_filter("right-context", "counting.polarity", "the mirror image of lookahead"),
        lazy_filter(
            "icp", "counting.polarity", "roots and demands pair off, each on its proper side"
        ),
        lazy_filter("qcp", "companions.qcp", "each tree has its companions on some path", ""),
        lazy_filter("ecp", "companions.ecp", "each tree has its companions on the same path"),
        lazy_filter(
            "ucp", "companions.ucp", "each tree has companions whose features unify with it", ""
        ),
        lazy_filter(
            "bottom-up-destr",
            "abstraction.bottom_up",
            "neighbours join by any polarity",
            _AFTER_AUTO,
        ),
        lazy_filter(
            "bottom-up",
            "abstraction.bottom_up",
            "neighbours join by substitution or adjunction",
            _AFTER_AUTO,
        ),
        lazy_filter("skeleton", "exact", "the trees of some derivation, features ignored", ""),
        lazy_filter("exact", "exact", "the trees of some derivation whose features unify", ""),
        lazy_filter("auto", "auto", "the strongest chain that is quick on this sentence", ""),
    )
}


def filters_named(
    names: str | Iterable[str],
    filters: Mapping[str, Filter] = FILTERS,
    on_unknown: Callable[[str], None] = lambda _: None,
) -> list[Filter]:
    """The chain that a list of names, or one text with commas between them, stands for."""
    known = [NO_FILTER, *filters]
    chain = []
    for name in listed(names):
        stem, _, bound = name.partition(":")
        if bound and stem in filters and (bounded := filters[stem].bounded):
            if not (bound.isascii() and bound.isdigit() and len(bound) < 10):
                raise LtagError(f"the bound of {stem} is a whole number, not {bound!r}")
            chain.append(filters[stem]._replace(name=name, apply=bounded(int(bound))))
            continue
        if name not in known:
            on_unknown(name if stem in filters else stem)
            hint = did_you_mean(name, known) or f"; the filters are {', '.join(known)}"
            raise LtagError(f"unknown filter {name!r}{hint}")
        if name != NO_FILTER:
            chain.append(filters[name])
    return chain


def features_named(names: str | Iterable[str]) -> tuple[str, ...]:
    """The features to polarize beside the category, which is always counted."""
    features = dict.fromkeys(listed(names))
    for name in features:
        if not all(name.split(".")) or any(sign in name for sign in "=[] "):
            raise LtagError(f"cannot polarize {name!r}; name features, as in cat,wh,agr.num")
    return tuple(name for name in features if name != "cat")


def listed(names: str | Iterable[str]) -> list[str]:
    return [name.strip() for name in (names.split(",") if isinstance(names, str) else names)]
