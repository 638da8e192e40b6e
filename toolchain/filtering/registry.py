"""The filters by name. The command line and every other front end take their lists from here."""

from __future__ import annotations

from collections.abc import Iterable

from toolchain.errors import LtagError, did_you_mean
from toolchain.filtering import auto, polarity
from toolchain.filtering.base import Filter

NO_FILTER = "none"
# The chain that `parse` runs unless it is told otherwise.
PARSE_CHAIN = NO_FILTER
_TRY_LOOKAHEAD = "use lookahead, which keeps no more trees and builds far fewer states"

FILTERS = {
    each.name: each
    for each in (
        Filter("polarity", "polarities add up to the axiom", polarity.polarity, _TRY_LOOKAHEAD),
        Filter(
            "left-context",
            "polarity, and nothing is demanded on the left before it is supplied",
            polarity.left_context,
            _TRY_LOOKAHEAD,
        ),
        Filter("lookahead", "left-context, building almost no dead state", polarity.lookahead),
        Filter("auto", "the strongest chain that is quick on this sentence", auto.auto),
    )
}


def filters_named(names: str | Iterable[str]) -> list[Filter]:
    """The chain that a list of names, or one text with commas between them, stands for."""
    known = [NO_FILTER, *FILTERS]
    chain = []
    for name in map(str.strip, names.split(",") if isinstance(names, str) else names):
        if name not in known:
            hint = did_you_mean(name, known) or f"; the filters are {', '.join(known)}"
            raise LtagError(f"unknown filter {name!r}{hint}")
        if name != NO_FILTER:
            chain.append(FILTERS[name])
    return chain
