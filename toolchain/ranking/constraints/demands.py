"""Constraints, as tests on the facts of one sentence's derivations.

To accept a claim is to need a fact. It also refuses that fact's rivals, such as the word's other
trees or the nodes that cross a bracket: they can be dropped at sight, before the need is met.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.anchoring.lattice import Token
from toolchain.errors import did_you_mean
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema, show_label
from toolchain.parsing.facts import (
    ANY_CATEGORY,
    COANCHOR,
    Anchors,
    Attaches,
    Constituent,
    Fact,
    Phrase,
    Test,
    may_be,
)
from toolchain.ranking.constraints import Bracket, Constraints, Decision
from toolchain.ranking.constraints.decisions import Claim, HasNode, HasTree, Word
from toolchain.ranking.constraints.letters import letters, nodes_at
from toolchain.ranking.constraints.naming import SHAPE_DIGITS, Names, Span, shape_of
from toolchain.ranking.constraints.treebank import Fit


def _never(fact: Fact) -> bool:
    return False


class Demand(NamedTuple):
    """A derivation meets it if it has no fact that is refused, and one that is needed."""

    text: str
    refuses: Test = _never
    needs: Test | None = None
    token: Token | None = None  # where it begins

    def is_met(self, facts: Collection[Fact]) -> bool:
        found = self.needs is None or any(map(self.needs, facts))
        return found and not any(map(self.refuses, facts))


class _GoneError(Exception):
    """A constraint names what the sentence or the grammar does not have."""


class Demands:
    """`notes` say what could not be taken as it was written."""

    def __init__(self, constraints: Constraints, grammar: Grammar, anchoring: Anchoring) -> None:
        self._grammar, self._anchoring = grammar, anchoring
        self._lattice = anchoring.lattice
        self.names = Names(self._lattice)
        self.notes: list[str] = []
        self.pinned: dict[Token | None, set[str]] = {}
        self.fit = Fit(constraints.fit, self._lattice) if constraints.fit else None
        self.all = [
            *self._fitting(),
            *map(self._bracket, constraints.brackets),
            *map(self._decision, constraints.decisions),
        ]

    def refuses(self, fact: Fact) -> bool:
        return any(demand.refuses(fact) for demand in self.all)

    def needs(self) -> list[Test]:
        return [demand.needs for demand in self.all if demand.needs]

    def unmet(self, facts: Collection[Fact]) -> list[Demand]:
        return [demand for demand in self.all if not demand.is_met(facts)]

    def _fitting(self) -> Iterator[Demand]:
        if fit := self.fit:
            if words := fit.differences():
                self.notes.append(
                    f"the treebank's tokens differ from ours at {', '.join(map(repr, words))}; "
                    "each counts with the token that has its first letter"
                )
            yield Demand("", lambda fact: isinstance(fact, Phrase) and bool(fit.objection(*fact)))

    def _bracket(self, bracket: Bracket) -> Demand:
        starts, ends = (nodes_at(self._lattice, place) for place in bracket[:2])
        text = f"{bracket.label}[{self._text(bracket)}]"
        spans = {(start, end) for start in starts for end in ends if start < end}
        if not spans:
            self.notes.append(f"{text} does not begin and end where tokens do")
        demand = self._node(text, spans, bracket.label)
        if (first := demand.token) and not first.forms and not bracket.label:
            self.notes.append(f"if {first.text} is a category, write {first.text}[...]")
        return demand

    @cached_property
    def _labels(self) -> set[str]:
        trees = (*self._anchoring.choices, *self._anchoring.wordless)
        schemas = {tree.schema for tree in trees if isinstance(tree, AnchoredTree)}
        if any(schema.structure for schema in schemas):
            return {ANY_CATEGORY}  # only the formalism knows what it calls its nodes
        return {show_label(schema.cells, node) for schema in schemas for node in schema.nodes}

    def _text(self, bracket: Bracket) -> str:
        sentence = self._lattice.sentence
        start, end = (
            bisect_left(range(len(sentence)), place, key=lambda n: len(letters(sentence[: n + 1])))
            for place in (bracket.start + 1, bracket.end)
        )
        return sentence[start : end + 1]

    def _node(self, text: str, spans: Collection[Span], label: str) -> Demand:
        def holds(fact: Fact) -> bool:
            if not isinstance(fact, Constituent) or fact[:2] not in spans:
                return False
            return not label or may_be(fact.label, label)

        def crosses(fact: Fact) -> bool:
            return isinstance(fact, Phrase) and all(cross(fact, span) for span in spans)

        known = not label or any(may_be(each, label) for each in self._labels)
        if not (known or self._lattice.unknown):
            hint = did_you_mean(label, self._labels)
            self.notes.append(f"{text}: no tree of these words has a node {label}{hint}")
        starts = {start for start, _ in spans}
        first = next((token for token in self._lattice.tokens if token.start in starts), None)
        return Demand(text, crosses, holds, first)

    def _decision(self, decision: Decision) -> Demand:
        claim = decision.claim
        text = decision.shown
        try:
            holds, demand = self._claim(claim, text, decision.accepted)
        except _GoneError as error:
            outcome = "no derivation can agree" if decision.accepted else "it rejects nothing"
            self.notes.append(f"{text}: {error}, so {outcome}")
            return Demand(text, needs=_never if decision.accepted else None)
        return demand if decision.accepted else Demand(text, holds, token=demand.token)

    def _claim(self, claim: Claim, text: str, accepted: bool) -> tuple[Test, Demand]:
        """The test for the fact that is claimed, and what accepting it demands."""
        if isinstance(claim, HasNode):
            if not (span := self.names.span(claim)):
                raise _GoneError("the sentence has no such stretch of tokens")
            demand = self._node(text, [span], claim.label)
            return demand.needs or _never, demand
        token = self._token(claim.word)
        if isinstance(claim, HasTree):
            trees = self._trees(claim, token, text)
            self.pinned.setdefault(token, set()).update(trees if accepted else ())

            def holds(fact: Fact) -> bool:
                return isinstance(fact, Anchors) and fact.token == token and fact.tree in trees

        else:
            head = self._token(claim.head)

            def holds(fact: Fact) -> bool:
                if not isinstance(fact, Attaches) or fact.child.token != token:
                    return False
                there = head in fact.heads if head else fact.parent is None
                return there and (not claim.site or fact.site == claim.site)

        def is_rival(fact: Fact) -> bool:
            if isinstance(fact, Attaches):
                if isinstance(claim, HasTree) and fact.operation != COANCHOR:
                    return False
                return _overlap(fact.child.token, token) and not holds(fact)
            if isinstance(fact, Anchors) and isinstance(claim, HasTree):
                return _overlap(fact.token, token) and not holds(fact)
            return False

        return holds, Demand(text, is_rival, holds, token)

    def _token(self, word: Word | None) -> Token | None:
        if word and not (token := self.names.token(word)):
            hint = did_you_mean(word.text, self._lattice.words)
            raise _GoneError(f"the sentence has no token {word}{hint and f' ({hint[2:]})'}")
        return token if word else None

    def _trees(self, claim: HasTree, token: Token | None, text: str) -> set[str]:
        """A tree is known by its name as long as that has the same nodes, and then by its shape."""
        named = self._grammar.trees_named(claim.tree)
        if not named and not claim.shape and (family := self._grammar.family(claim.tree)):
            return {schema.name for schema in family}
        trees = (*self._anchoring.choices, *self._anchoring.wordless)
        own = {t.schema for t in trees if isinstance(t, AnchoredTree) and t.token == token}
        for digits in (2 * SHAPE_DIGITS, SHAPE_DIGITS) if claim.shape else ():
            if _shaped(named, claim.shape[:digits]):
                return {claim.tree}
            if len(alike := _shaped(own, claim.shape[:digits])) == 1:
                self.notes.append(f"{text}: that tree is now called {min(alike)}")
                return alike
        if not named:
            hint = did_you_mean(claim.tree, {schema.name for schema in own})
            raise _GoneError(f"the grammar has no tree {claim.tree}{hint and f' ({hint[2:]})'}")
        if claim.shape:
            self.notes.append(f"{text}: that tree has other nodes than when it was chosen")
        return {claim.tree}


def _shaped(schemas: Iterable[Schema], shape: str) -> set[str]:
    return {schema.name for schema in schemas if shape_of(schema).startswith(shape)}


def _overlap(first: Token | None, second: Token | None) -> bool:
    return bool(first and second and first.start < second.end and second.start < first.end)


def cross(first: Span, second: Span) -> bool:
    (start, end), (later, last) = sorted((first[:2], second))
    return start < later < end < last
