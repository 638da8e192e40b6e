"""A test suite: sentences, and what a grammar should say of each."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace

from toolchain.errors import FormatError, LtagError, Source, did_you_mean
from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints, write_brackets
from toolchain.reasons import Reason

# Stands between a phenomenon and one of its parts.
PART = "/"
_MAX_DIGITS = 1000


@dataclass(frozen=True, slots=True)
class Item:
    id: str
    sentence: str
    grammatical: bool | None = True  # None: doubtful, so it counts for nothing
    derivations: int | None = None  # the exact number expected
    phenomena: tuple[str, ...] = ()
    category: str = ""  # as the suite labels it
    axiom: str = ""  # where it is not the grammar's own
    source: Source | None = None
    lemmas: tuple[tuple[str, str], ...] = field(default=(), compare=False)  # a treebank's, by form
    constraints: Constraints = NO_CONSTRAINTS  # which analyses the judgement is about

    @property
    def marked(self) -> str:
        """The sentence as a linguist writes it."""
        brackets = self.constraints.brackets
        text = write_brackets(self.sentence, brackets) if brackets else self.sentence
        return {True: "", False: "*", None: "?"}[self.grammatical] + text

    @property
    def headings(self) -> list[str]:
        """Its phenomena, each after the one that it is a part of."""
        pairs = ((name.split(PART)[0], name) for name in self.phenomena)
        return list(dict.fromkeys(name for pair in pairs for name in pair))


@dataclass(frozen=True, slots=True)
class Suite:
    name: str
    items: tuple[Item, ...]
    files: tuple[str, ...] = ()
    warnings: tuple[Reason, ...] = ()

    def only(self, categories: Collection[str] = (), phenomena: Collection[str] = ()) -> Suite:
        """The items of any of these categories and of any of these phenomena."""
        items = self._having("category", categories, lambda item: [item.category])
        chosen = set(self._having("phenomenon", phenomena, lambda item: item.headings))
        if not (items := tuple(item for item in items if item in chosen)):
            raise LtagError("no item has both that category and that phenomenon")
        return replace(self, items=items)

    def _having(
        self, noun: str, wanted: Collection[str], labels: Callable[[Item], Iterable[str]]
    ) -> tuple[Item, ...]:
        known = {label for item in self.items for label in labels(item) if label}
        for name in wanted:
            if name not in known:
                listed = ", ".join(sorted(each for each in known if PART not in each)) or "none"
                hint = did_you_mean(name, known) or f"; the suite has {listed}"
                raise LtagError(f"no item has the {noun} {name!r}{hint}")
        return tuple(i for i in self.items if not wanted or any(n in wanted for n in labels(i)))


def expected_count(
    text: str, grammatical: bool | None, source: Source
) -> tuple[bool | None, int | None]:
    """An item's judgement and number of derivations. To expect none is to call it bad."""
    if not text:
        return grammatical, None
    if not (text.isascii() and text.isdigit() and len(text) < _MAX_DIGITS):
        raise FormatError(f"expected a whole number, found {text[:30]!r}", source)
    if int(text) and not grammatical:
        raise FormatError(f"the sentence has a * or a ?, but expects {text} derivations", source)
    return grammatical and int(text) > 0, int(text) or None
