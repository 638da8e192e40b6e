"""The formalisms by name. Each is a folder here, and is imported when a grammar first needs it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from toolchain.filtering.registry import FILTERS, filters_named

if TYPE_CHECKING:
    from toolchain.filtering.base import Filter
    from toolchain.grammar.grammar import Grammar
    from toolchain.workbench.formalisms.base import Formalism

# The name that a reader gives its schemas, and the class in that folder's `formalism.py`.
FORMALISMS = {
    "tag": "Tag",
    "interaction": "Interaction",
    "lambek": "Lambek",
}


@cache
def formalism_named(name: str) -> Formalism[Any]:
    found: Formalism[Any] = getattr(
        import_module(f"{__name__}.{name}.formalism"), FORMALISMS[name]
    )()
    return found


def formalism_of(grammar: Grammar) -> Formalism[Any]:
    return formalism_named(grammar.formalism)


def all_filters() -> dict[str, Filter]:
    """Those of every formalism, which this imports."""
    return {n: each for name in FORMALISMS for n, each in formalism_named(name).filters.items()}


def check_filter_names(names: Iterable[str]) -> None:
    """Refuse a name that no formalism has, before any grammar is loaded."""
    if unusual := [name for name in names if name not in FILTERS]:
        filters_named(unusual, all_filters())
