"""Anchoring through the three layers: a token's forms, their lemmas, and those lemmas' trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Anchoring, Choice, PlainWord
from toolchain.anchoring.instances import Filler, Instance, Refusal, class_choices, instantiate
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.anchoring.splitting import is_punctuation
from toolchain.errors import near, suggesting
from toolchain.features.graph import NO_FEATURES
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, form_key
from toolchain.grammar.module import Use, malformed_tree
from toolchain.grammar.names import NO_FAMILY, missing_family
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason
from toolchain.semantics.descriptions import NO_FRAME, SemanticClass
from toolchain.semantics.types import NO_TYPES, TypeSystem

# A word for an anchor or a co-anchor: its form ("" if empty), and its reading if that applies.
_Word = tuple[str, Reading | None]


@dataclass(frozen=True, slots=True, eq=False)
class _Description:
    """What the lexicon says of some words. Equal ones are one object, which is quick to hash."""

    constraints: Constraints
    fillers: tuple[Filler, ...]
    lenient: bool
    classes: tuple[SemanticClass, ...]


class _Filling(NamedTuple):
    """The words for a tree's anchor and co-anchors."""

    forms: Sequence[str]
    readings: tuple[Reading | None, ...]
    described: _Description


_described = lru_cache(maxsize=5_000)(_Description)


@lru_cache(maxsize=20_000)
def _instance(schema: Schema, words: _Description, types: TypeSystem) -> Instance | Refusal:
    return instantiate(
        schema, words.constraints, words.fillers, words.lenient, words.classes, types
    )


@lru_cache(maxsize=20_000)
def _has_anchor(schema: Schema) -> bool:
    return any(node.kind is Kind.ANCHOR for node in schema.nodes)


def anchor(
    grammar: Grammar,
    lattice: Lattice,
    explain: bool = False,
    lenient: bool = False,
    heads: Sequence[Token] | None = None,
) -> Anchoring:
    """Every tree that each token selects. With `explain`, also why it rejects the others.

    With `lenient`, a clash of features rejects no tree. With `heads`, the other tokens serve only
    as co-anchors and fixed words.
    """
    return _Anchorer(grammar, lattice, explain, lenient).run(
        lattice.tokens if heads is None else heads
    )


def unknown_form(grammar: Grammar, token: Token) -> Reason:
    suggestions = grammar.near_spellings(token.text)
    message = f"{token.text!r} is not in the lexicon{suggesting(suggestions)}"
    if is_punctuation(token.text):
        message += "; `punctuation: skip` among a manifest's tokeniser options passes over it"
    return Reason(
        Cause.UNKNOWN_FORM, message, None, token.position, token.text, suggestions=suggestions
    )


class _Anchorer:
    def __init__(self, grammar: Grammar, lattice: Lattice, explain: bool, lenient: bool) -> None:
        self._grammar = grammar
        self._lattice = lattice
        self._explain = explain
        self._lenient = lenient
        self._rejections: list[Reason] = []
        self._tokens_of: dict[str, list[Token]] = {}
        for token in lattice.tokens:
            for form in token.forms:
                self._tokens_of.setdefault(form, []).append(token)
        self._readings = {
            form: grammar.readings(form) or grammar.guessed_readings(form)
            for form in self._tokens_of
        }

    def run(self, heads: Sequence[Token]) -> Anchoring:
        trees = [tree for token in heads for tree in self._trees_of(token)]
        for schema in self._grammar.anchorless:
            trees += self._instances(schema, None, None, self._filling(None, []))
        for entry in self._grammar.entries("") if self._grammar.empty_anchors else ():
            trees += self._entry_trees(entry, None, ("", None))
        borrowed = {form for tree in trees for node, form in tree.words if node != tree.anchor}
        by_token: dict[Token | None, list[Choice]] = {token: [] for token in self._lattice.tokens}
        for tree in trees:
            if tree.token:
                by_token[tree.token].append(tree)
        for token in self._lattice.tokens:
            by_token[token] += [PlainWord(token, form) for form in token.forms if form in borrowed]
        return Anchoring(
            self._lattice,
            tuple(choice for choices in by_token.values() for choice in choices),
            tuple(tree for tree in trees if not tree.token),
            tuple(self._rejections),
        )

    def _trees_of(self, token: Token) -> Iterator[AnchoredTree]:
        if self._explain and not token.forms:
            self._rejections.append(unknown_form(self._grammar, token))
        # Two spellings of a token, such as "The" and "the", may have the same analysis.
        words = {r.content: (form, r) for form in token.forms for r in self._readings[form]}
        for form, reading in words.values():
            entries = self._grammar.entries_for(reading)
            if self._explain and not entries:
                self._reject(self._no_lemma(reading), token)
            for entry in entries:
                yield from self._entry_trees(entry, token, (form, reading))

    def _entry_trees(
        self, entry: Entry, token: Token | None, word: _Word
    ) -> Iterator[AnchoredTree]:
        options = [self._coanchor_words(coanchor) for coanchor in entry.coanchors]
        if not all(options) and not self._explain:
            return
        fillings = [
            self._filling(entry, (word, *others), classes)
            for classes in class_choices(self._grammar, entry.constraints)
            for others in product(*options)
        ]
        for schema in self._schemas(entry, token):
            if not all(options):
                wanted = " or ".join(map(repr, entry.coanchors[options.index([])].words))
                message = f"it needs the co-anchor {wanted}, which the sentence lacks"
                self._refuse(Refusal(Cause.MISSING_COANCHOR, message), schema, entry, token)
            for filling in fillings:
                yield from self._instances(schema, entry, token, filling)

    def _schemas(self, entry: Entry, token: Token | None) -> Iterator[Schema]:
        grammar = self._grammar
        found: list[Schema] = []
        for noun, names, members, known in (
            ("family", entry.families, grammar.family, grammar.family_names),
            ("tree", entry.trees, grammar.trees_named, grammar.tree_names),
        ):
            for name in names:
                found += (schemas := members(name))
                if self._explain and not schemas and name != NO_FAMILY:
                    use = Use(1, entry.lemma, entry.source)
                    self._reject(missing_family(noun, name, use, near(name, known())), token)
        for schema in dict.fromkeys(found):
            if schema.defect:
                self._reject(replace(malformed_tree(schema), lemma=entry.lemma), token)
            elif _has_anchor(schema):
                yield schema

    def _coanchor_words(self, coanchor: CoAnchor) -> list[_Word]:
        """The words of the sentence that can fill a co-anchor."""
        found: list[_Word] = []
        for word in map(form_key, coanchor.words):
            inflected = [
                (form, reading)
                for form, readings in (self._readings.items() if coanchor.inflects else ())
                for reading in readings
                if (form_key(reading.lemma), reading.category) == (word, coanchor.category)
            ]
            found += inflected
            if not word or (word in self._tokens_of and word not in dict(inflected)):
                found.append((word, None))
        return found

    def _filling(
        self, entry: Entry | None, words: Sequence[_Word], classes: tuple[SemanticClass, ...] = ()
    ) -> _Filling:
        slots = [(entry.head, entry.category)] if entry else []
        slots += [(each.node, each.category) for each in entry.coanchors] if entry else []
        readings = tuple(reading for _, reading in words)
        fillers = tuple(
            Filler(node, category, reading.features if reading else NO_FEATURES)
            for (node, category), reading in zip(slots, readings, strict=True)
        )
        constraints = entry.constraints if entry else Constraints()
        described = _described(constraints, fillers, self._lenient, classes)
        return _Filling([form for form, _ in words], readings, described)

    def _instances(
        self, schema: Schema, entry: Entry | None, token: Token | None, filling: _Filling
    ) -> Sequence[AnchoredTree]:
        forms, readings, described = filling
        # Only a tree with a frame is built again when the hierarchy is edited.
        framed = described.classes or schema.frame is not NO_FRAME
        instance = _instance(schema, described, self._grammar.types if framed else NO_TYPES)
        if isinstance(instance, Refusal):
            at_fault = None if instance.filler is None else readings[instance.filler]
            self._refuse(instance, schema, entry, token, at_fault)
            return ()
        silent = (
            all(spellings == ("",) for _, spellings in instance.fixed) if instance.fixed else True
        )
        if token and len(forms) == 1 and forms[0] and silent:
            main = instance.filled[0]
            return [AnchoredTree(instance, token, main, ((main, forms[0]),), entry, readings)]
        return list(self._placements(instance, entry, token, filling))

    def _placements(
        self, instance: Instance, entry: Entry | None, token: Token | None, filling: _Filling
    ) -> Iterator[AnchoredTree]:
        """Of a tree that has other words than its anchor, or none."""
        schema, readings = instance.schema, filling.readings
        placed = False
        filled = list(zip(instance.filled, filling.forms, strict=True))
        for spelling in product(*(forms for _, forms in instance.fixed)):
            fixed = zip((node for node, _ in instance.fixed), spelling, strict=True)
            overt = tuple(sorted((node, form) for node, form in (*filled, *fixed) if form))
            if not overt:
                placed = True
                yield AnchoredTree(instance, None, None, (), entry, readings)
                continue
            main = instance.filled[0] if token else overt[0][0]
            for home in [token] if token else self._tokens_of.get(overt[0][1], ()):
                if self._fits(overt, main, home):
                    placed = True
                    yield AnchoredTree(instance, home, main, overt, entry, readings)
        if self._explain and not placed:
            self._refuse(_misplaced(instance, filled, self._tokens_of), schema, entry, token)

    def _fits(self, words: Sequence[tuple[int, str]], main: int, token: Token) -> bool:
        """Whether the sentence has the tree's other words, in order, on their side of `token`."""
        reached = 0
        for node, form in words:
            candidates = [token] if node == main else self._tokens_of.get(form, [])
            ends = [candidate.end for candidate in candidates if candidate.start >= reached]
            if not ends:
                return False
            reached = min(ends)
        return True

    def _no_lemma(self, reading: Reading) -> Reason:
        entries = self._grammar.entries(reading.lemma)
        message = f"the form's lemma {reading.lemma!r} has no entry"
        suggestions = () if entries else near(reading.lemma, self._grammar.lemmas())
        if entries:
            others = ", ".join(sorted({entry.category for entry in entries}))
            message += f" as {reading.category}, only as {others}"
        return Reason(
            Cause.NO_LEMMA,
            message + suggesting(suggestions),
            reading.source,
            lemma=reading.lemma,
            related=tuple(entry.source for entry in entries[:1]),
            suggestions=suggestions,
        )

    def _refuse(
        self,
        refusal: Refusal,
        schema: Schema,
        entry: Entry | None,
        token: Token | None,
        reading: Reading | None = None,
    ) -> None:
        if self._explain:
            places = [each.source for each in (reading, entry, schema) if each]
            reason = Reason(
                refusal.cause,
                refusal.message,
                places[0],
                lemma=entry.lemma if entry else None,
                family=schema.family,
                tree=schema.name,
                related=(*places[1:], *refusal.related),
            )
            self._reject(reason, token)

    def _reject(self, reason: Reason, token: Token | None) -> None:
        if self._explain:
            placed = replace(reason, position=token.position, word=token.text) if token else reason
            self._rejections.append(placed)


def _misplaced(
    instance: Instance, filled: list[tuple[int, str]], present: dict[str, list[Token]]
) -> Refusal:
    for _, forms in instance.fixed:
        if not any(form in present or not form for form in forms):
            message = f"it needs the word {' or '.join(map(repr, forms))}, which the sentence lacks"
            return Refusal(Cause.MISSING_WORD, message)
    words = sorted([*filled, *((node, "|".join(forms)) for node, forms in instance.fixed)])
    order = " … ".join(form for _, form in words if form)
    cause = Cause.MISSING_COANCHOR if len(filled) > 1 else Cause.MISSING_WORD
    return Refusal(cause, f"it needs its words in the order {order!r}")
