"""A trained model. A derivation costs the sum of its facts, so the search for the best is exact."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.facts import Fact, Phrase
from toolchain.ranking.constraints.naming import SHAPE_DIGITS, shape_of
from toolchain.ranking.model.cues import cues_of
from toolchain.ranking.model.features import Features
from toolchain.ranking.model.usage import Usage, contexts

if TYPE_CHECKING:
    from toolchain.ranking.model.spans.scorer import SpanScorer

SPAN_WEIGHT = 1.0


@dataclass(frozen=True, eq=False)
class Model:
    """`shapes` are those of its commonest trees, by which it knows its grammar again."""

    grammar: str
    shapes: Mapping[str, str]
    features: Mapping[str, float]
    usage: Usage
    spans: SpanScorer | None = None

    def objection(self, grammar: Grammar) -> str:
        """Why it is not this grammar's model; "" if it may be. A grammar changes as it is written,
        so half of the trees will do."""
        same = sum(
            any(shape_of(tree)[:SHAPE_DIGITS] == shape for tree in grammar.trees_named(name))
            for name, shape in self.shapes.items()
        )
        if 2 * same >= len(self.shapes):
            return ""
        return (
            f"this model was trained for another grammar, {self.grammar!r}: {grammar.name!r} has "
            f"{same} of its {len(self.shapes)} commonest trees; make one with `ltag train`"
        )


class Prices:
    """What a model makes of one sentence."""

    def __init__(self, model: Model, grammar: Grammar, lattice: Lattice) -> None:
        self._model = model
        self._cues = cues_of(grammar, lattice)
        self._facts: dict[Fact, float] = {}
        self._trees: dict[tuple[Token | None, str], float] = {}

    def of_fact(self, fact: Fact) -> float:
        if (cost := self._facts.get(fact)) is None:
            cost = -sum(filter(None, map(self._model.features.get, self._features.of(fact))))
            if isinstance(fact, Phrase):
                cost += SPAN_WEIGHT * self._spans(*fact)
            self._facts[fact] = cost
        return cost

    def of_tree(self, tree: AnchoredTree) -> float:
        """How unusual the tree is for its word, whatever the rest of the derivation."""
        token, name = key = tree.token, tree.schema.name
        if (cost := self._trees.get(key)) is None:
            cost = self._trees[key] = self._model.usage.cost(name, self.contexts(token))
        return cost

    def likely_trees(self, token: Token, most: int) -> list[str]:
        """The commonest trees of the word, and of words like it."""
        usage = self._model.usage
        return [t for each in self.contexts(token)[-2:] for t in usage.commonest(each, most)]

    def contexts(self, token: Token | None) -> tuple[str, ...]:
        return contexts(token, token and self._cues[token])

    @cached_property
    def _features(self) -> Features:
        return Features(self._cues)

    @cached_property
    def _spans(self) -> Callable[[int, int], float]:
        return self._model.spans.costs(self._cues) if self._model.spans else lambda start, end: 0
