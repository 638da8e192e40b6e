"""A lexicon as classes of words that behave alike, and the trees that some of them anchor.

Two forms are alike if their readings have the same features and the same entries. A fixed word or
a co-anchor is like no other. Generation works on one form of each class, its *spokesman*.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.budget import Budget, collector_paused
from toolchain.features.graph import atoms_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading, form_key
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.generation.queries import BLANK, all_schemas

_MOST_READINGS_HELD = 100_000
_FEW_TREES = 30
_CHECK_EVERY = 1024


@dataclass(frozen=True, eq=False)
class WordClass:
    forms: Sequence[str]  # the spokesman first
    uses: tuple[tuple[Reading, Entry], ...]  # those of one of its forms
    categories: frozenset[str]
    borrowed: bool  # another word's tree may have it

    @property
    def spokesman(self) -> str:
        return self.forms[0]


class Vocabulary:
    """The forms in `apart`, and those of the lemmas in it, each have a class of their own."""

    @collector_paused()
    def __init__(self, grammar: Grammar, budget: Budget, apart: Collection[str] = ()) -> None:
        self.grammar = grammar = _in_memory(grammar.whole())
        self._fixed = grammar.fixed_words
        self._numbers: dict[object, int] = {}
        self._entries: dict[tuple[str, str], tuple[list[Entry], int]] = {}
        groups: dict[object, list[str]] = {}
        for done, (form, readings) in enumerate(_lexicon(grammar)):
            if not done % _CHECK_EVERY:
                budget.check()
            key: object = form
            if not (self._borrowed(form, readings) or _among(form, readings, apart)):
                key = form.count(" "), frozenset(map(self._behaviour, readings))
            if form.strip():
                groups.setdefault(key, []).append(form)
        classes = map(self._class, groups.values())
        self.classes = [each for each in classes if each.uses or each.borrowed]
        self.of = {each.spokesman: each for each in self.classes}
        self._trees: dict[WordClass | None, list[AnchoredTree]] = {}

    @cached_property
    def categories(self) -> list[str]:
        return sorted({category for each in self.classes for category in each.categories})

    @cached_property
    def borrowed(self) -> list[WordClass]:
        return [each for each in self.classes if each.borrowed]

    def trees(self, classes: Iterable[WordClass], budget: Budget) -> list[AnchoredTree]:
        """What the spokesmen anchor if any word may be anywhere, and the trees with no anchor."""
        wanted: list[WordClass | None] = [None, *classes]
        missing = [each for each in wanted if each not in self._trees]
        for start in range(0, len(missing), 64):
            budget.check()
            self._anchor(missing[start : start + 64])
        return [tree for each in wanted for tree in self._trees[each]]

    def split(self, forms: Collection[str]) -> None:
        """Part each class into its forms that are among these, and the others."""
        classes: list[WordClass] = []
        for each in self.classes:
            halves = [[f for f in each.forms if (f in forms) is side] for side in (True, False)]
            classes += map(self._class, halves) if all(halves) else [each]
        self.classes, self.of = classes, {each.spokesman: each for each in classes}

    def own_trees(self, words: WordClass, budget: Budget) -> list[AnchoredTree]:
        self.trees([words], budget)
        return self._trees[words]

    def owner(self, tree: AnchoredTree) -> WordClass | None:
        """None for a tree that no word selects, since it has no anchor or an empty one."""
        return (
            self.of[tree.token.forms[0]] if tree.token and tree.entry and tree.entry.lemma else None
        )

    def companions(self, schemas: Iterable[Schema]) -> set[Schema]:
        """The trees that can fill or take one of these, at a category where few can."""
        found: set[Schema] = set()
        for category, needed in {port for schema in schemas for port in _ports(schema)}:
            if len(others := self._by_port.get((category, not needed), ())) <= _FEW_TREES:
                found.update(others)
        return found

    @cached_property
    def _by_port(self) -> dict[tuple[str, bool], list[Schema]]:
        found: dict[tuple[str, bool], list[Schema]] = {}
        for schema in all_schemas(self.grammar):
            for port in _ports(schema):
                found.setdefault(port, []).append(schema)
        return found

    def _anchor(self, classes: Sequence[WordClass | None]) -> None:
        # Tokens that all stand at 0 are in every order.
        heads = [blank_token(each) for each in classes if each]
        tokens = dict.fromkeys((*heads, *map(blank_token, self.borrowed)))
        anchoring = anchor(self.grammar, Lattice("", (), tuple(tokens), 0), heads=heads)
        found: dict[WordClass | None, list[AnchoredTree]] = {each: [] for each in classes}
        for tree in (*anchoring.choices, *anchoring.wordless):
            if isinstance(tree, AnchoredTree):
                found.get(self.owner(tree), []).append(tree)
        self._trees |= found

    def _borrowed(self, form: str, readings: Iterable[Reading]) -> bool:
        lemmas = ((form_key(each.lemma), each.category) for each in readings)
        return form in self._fixed or bool(
            self._inflecting and self._inflecting.intersection(lemmas)
        )

    @cached_property
    def _inflecting(self) -> set[tuple[str, str]]:
        return {
            (form_key(word), coanchor.category)
            for module in self.grammar.modules
            for entries in module.entries.values()
            for entry in entries
            for coanchor in entry.coanchors
            for word in (coanchor.words if coanchor.inflects else ())
        }

    def _behaviour(self, reading: Reading) -> object:
        return reading.category, reading.features, self._entries_of(reading)[1]

    def _entries_of(self, reading: Reading) -> tuple[list[Entry], int]:
        """With a number that equal entries share."""
        key = reading.lemma, reading.category
        if key not in self._entries:
            entries = self.grammar.entries_for(reading)
            contents = frozenset(entry.content for entry in entries)
            self._entries[key] = entries, self._numbers.setdefault(contents, len(self._numbers))
        return self._entries[key]

    def _class(self, forms: list[str]) -> WordClass:
        plainest = min(forms, key=lambda form: (not form.isalpha(), abs(len(form) - 4)))
        forms.insert(0, forms.pop(forms.index(plainest)))
        readings = self.grammar.readings(plainest)
        uses = tuple((each, entry) for each in readings for entry in self._entries_of(each)[0])
        categories = frozenset(each.category for each in readings)
        return WordClass(forms, uses, categories, self._borrowed(plainest, readings))


def blank_token(words: WordClass, start: int = 0, end: int = 0, position: int = 0) -> Token:
    return Token(start, end, position, BLANK, (words.spokesman,))


def filler(token: Token | None) -> tuple[str, ...]:
    """What a token adds to a generated string: nothing, if the pattern had it already."""
    return token.forms if token and token.text == BLANK else ()


def _ports(schema: Schema) -> set[tuple[str, bool]]:
    """The categories that it needs (True), and those that it offers."""
    nodes = [(node, True) for node in schema.nodes if node.kind is Kind.SUBSTITUTION]
    nodes += [(schema.nodes[0], False)] * (schema.foot is None)
    return {(c, needed) for node, needed in nodes for c in atoms_of(schema.cells, node.label) or ()}


def _among(form: str, readings: Iterable[Reading], names: Collection[str]) -> bool:
    return bool(names) and (form in names or any(each.lemma in names for each in readings))


def _lexicon(grammar: Grammar) -> Iterator[tuple[str, Sequence[Reading]]]:
    """Each form with its readings. Those that only the largest file has are read straight off."""
    largest, *others = sorted(grammar.modules, key=lambda module: -module.summary.readings)
    elsewhere = {form: None for module in others for form in module.forms}
    elsewhere |= dict.fromkeys(sorted(grammar.fixed_words))
    yield from ((form, grammar.readings(form)) for form in elsewhere)
    yield from (pair for pair in largest.forms.items() if pair[0] not in elsewhere)


def _in_memory(grammar: Grammar) -> Grammar:
    """Every word will be looked up in every file, which is slow in the cache."""
    modules = [replace(each, entries=dict(each.entries.items())) for each in grammar.modules]
    for number, module in enumerate(modules):
        if module.summary.readings < _MOST_READINGS_HELD:
            modules[number] = replace(module, forms=dict(module.forms.items()))
    return Grammar(modules, grammar.axiom, grammar.name, grammar.files)
