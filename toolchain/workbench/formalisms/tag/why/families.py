"""The families and trees that a lemma may only be lacking."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import log

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.search import Search
from toolchain.workbench.formalisms.tag.why.usage import usage

_COMMON, _COMMON_IF_GUIDED, _LIKELY = 6, 14, 8
_FEW_FAMILIES = 60  # of so small a grammar, constraints can afford to try all
_DOUBT, _PER_RARITY = 14.0, 1.0


class Additions:
    """What is common in its category, what a model has seen the word take, and what is pinned."""

    def __init__(self, search: Search) -> None:
        self._search = search
        self._grammar = search.case.problem.grammar
        self.made: dict[Entry, float] = {}  # each with the share of the category that has it

    def entries(self, reading: Reading) -> list[Entry]:
        entries = self._grammar.entries_for(reading)
        if not (entries or self._search.is_guided):
            return []
        plain = [entry for entry in entries if not entry.coanchors]
        own = {name for entry in plain for name in (*entry.families, *entry.trees)}
        source = (plain or entries)[0].source if entries else reading.source
        found = {}
        for model, share in self._models(reading):
            families = {s.family for name in model.trees for s in self._grammar.trees_named(name)}
            if own.isdisjoint((*model.families, *model.trees, *families)):
                found[model._replace(lemma=reading.lemma, source=source)] = share
                own.update((*model.families, *model.trees))
        self.made |= found
        return list(found)

    def blame(self, tree: AnchoredTree) -> tuple[float, tuple[Reason, ...]]:
        assert tree.entry
        family = self._family(tree)
        what = f"the family {family}" if family else f"the tree {tree.schema.name}"
        outcome = "it parses as intended" if self._search.case.demands else "the sentence parses"
        lost = tree.lost(Cause.NO_TREE, f"lemma {tree.lemma!r} lacks {what}; with it, {outcome}")
        reason = replace(lost, related=(), suggestions=(family or tree.schema.name,))
        # A model has already counted how rare the tree is for the word.
        rarity = 0 if self._search.prices else -log(self.made[tree.entry])
        return _DOUBT + _PER_RARITY * rarity, (reason,)

    def _family(self, tree: AnchoredTree) -> str:
        """The tree's family, unless the lexicon names that family's trees one by one."""
        assert tree.entry
        family = tree.schema.family
        return (
            family
            if tree.entry.families
            or family in usage(self._grammar, self._search.is_guided).families
            else ""
        )

    def _models(self, reading: Reading) -> Iterator[tuple[Entry, float]]:
        search, prices = self._search, self._search.prices
        common = usage(self._grammar, self._search.is_guided).models.get(reading.category, [])
        total, demands = sum(count for _, count in common) + 1, search.case.demands
        if search.is_guided:
            some = common[:_COMMON_IF_GUIDED]
        else:
            some = [(model, n) for model, n in common if model.families and n > 1][:_COMMON]
        yield from ((model, count / total) for model, count in some)
        if demands and len(names := list(self._grammar.family_names())) <= _FEW_FAMILIES:
            for name in names:
                yield Entry("", reading.category, (name,), reading.source), 0.5 / total
        for token in search.case.selection.lattice.tokens:
            if any(reading.form.casefold() == form.casefold() for form in token.forms):
                trees = [*(demands.pinned.get(token, ()) if demands else ())]
                trees += prices.likely_trees(token, _LIKELY) if prices else ()
                for name in sorted(set(trees)):
                    yield Entry("", reading.category, (), reading.source, (name,)), 1
