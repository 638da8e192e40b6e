"""A trained model. A derivation costs the sum of its facts, so the search for the best is exact."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.facts import Anchors, Fact, Phrase
from toolchain.ranking.constraints.naming import SHAPE_DIGITS, shape_of
from toolchain.ranking.model.cues import cues_of
from toolchain.ranking.model.features import Features
from toolchain.ranking.model.usage import Usage, contexts

if TYPE_CHECKING:
    from toolchain.ranking.model.spans.scorer import SpanScorer, Verdict

# What the network's spans, and a tree's likelihood for its word, count beside the features.
SPAN_WEIGHT, TREE_WEIGHT = 2.0, 0.2
_NETWORK_SHARE = 0.8  # of that likelihood; the rest is from counts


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
        self._contexts = {
            t: contexts(t, self._cues.get(t) if t else None) for t in (None, *self._cues)
        }
        self._facts: dict[Fact, float] = {}
        self._trees: dict[tuple[Token | None, str], float] = {}

    def of_fact(self, fact: Fact) -> float:
        if (cost := self._facts.get(fact)) is None:
            cost = -sum(filter(None, map(self._model.features.get, self._features.of(fact))))
            if isinstance(fact, Anchors):
                cost += TREE_WEIGHT * self._of_anchoring(*fact)
            elif isinstance(fact, Phrase) and self._verdict:
                cost += SPAN_WEIGHT * self._verdict.of_span(*fact)
            self._facts[fact] = cost
        return cost

    def of_tree(self, tree: AnchoredTree) -> float:
        """How unlikely the tree is at its word, whatever the rest of the derivation."""
        return self._of_anchoring(tree.token, tree.schema.name)

    def _of_anchoring(self, token: Token | None, tree: str) -> float:
        if (cost := self._trees.get((token, tree))) is None:
            cost = self._model.usage.cost(tree, self._contexts[token])
            if token and self._verdict:
                cost += _NETWORK_SHARE * (self._verdict.of_tree(token, tree) - cost)
            self._trees[token, tree] = cost
        return cost

    def likely_trees(self, token: Token, most: int) -> list[str]:
        """The commonest trees of the word, and of words like it."""
        usage = self._model.usage
        return [t for each in self._contexts[token][-2:] for t in usage.commonest(each, most)]

    @cached_property
    def _features(self) -> Features:
        return Features(self._cues)

    @cached_property
    def _verdict(self) -> Verdict | None:
        if not self._model.spans:
            return None
        from toolchain.ranking.model.spans import scorer

        return scorer.Verdict(self._model.spans, self._cues)
