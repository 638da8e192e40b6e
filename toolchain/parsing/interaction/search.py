"""The search for models, by node merging under constraint propagation.

A model is an ordered tree, with each node of the chosen descriptions mapped to one of its nodes.
It is *minimal*: each of its nodes, edges and features comes from a description. So a model is a
partition of the descriptions' nodes, with an order on each class's daughters.

Each step answers a question, and then `propagation` draws what follows. First comes, of these
two, the question that has the fewest answers:

- which node saturates a polarity; its tree is chosen with it, so taggings are never enumerated;
- which daughter of a closed node a further daughter is.

When none of those is left:

- which tree a word has;
- which token a co-anchor is;
- which node a class without a mother is, or whether it is the root;
- whether two sisters are one node.

Invariant: the answers to a question share out the models, and none is in two. The nth answer
merges with the nth candidate, and keeps apart from those before it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import combinations
from typing import TypeAlias

from toolchain.anchoring.anchored import PlainWord
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.parsing.interaction.branch import Branch
from toolchain.parsing.interaction.material import Material, Need, span_of
from toolchain.parsing.interaction.propagation import propagate
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError
from toolchain.polarization.descriptions.description import CATEGORY

_COPY_BYTES = 120  # for each node
# It changes a branch, and says whether that is still alive; or it raises `ConflictError`.
_Answer: TypeAlias = Callable[[Branch], bool]
# The node that it is about, if it may be waived, and the answers.
_Question: TypeAlias = tuple[int | None, Sequence[_Answer]]


class Search:
    """To explain a failure, up to `waivers` things are let be: a node that can merge with nothing,
    or a polarity on a node whose category has none. With that slack, or any for clashes, a need
    may go unmet, so nothing is propagated, and a word's tree is asked as soon as it is tightest."""

    def __init__(self, material: Material, budget: Budget, waivers: int = 0) -> None:
        self._material, self._budget, self._waivers = material, budget, waivers
        self._exact = not waivers and not material.state.tolerance
        self.steps = 0
        self.bytes_held = material.bytes_held  # the caller adds what it keeps

    def run(self, most_steps: int | None = None) -> Iterator[Branch]:
        """The branches with no question left. Only the order of daughters is open in them."""
        first = Branch.first(self._material, strict=not self._waivers)
        stack: list[tuple[Branch, _Answer, bool]] = [(first, partial(Branch.drop, lost=0), True)]
        size = _COPY_BYTES * len(first.state.rep)
        while stack and self.steps != most_steps:
            self.steps += 1
            self._budget.check(self.bytes_held + size * len(stack), self.steps)
            branch, answer, is_last = stack.pop()
            branch = branch if is_last else branch.fork()
            if not self._survives(branch, answer):
                continue
            if (question := self._question(branch)) is None:
                yield branch
                continue
            node, answers = question
            may_waive = node is not None and len(branch.waived) < self._waivers
            if may_waive and not any(self._survives(branch.fork(), each) for each in answers):
                answers = [partial(self._waive, node or 0, "")]
            stack += [(branch, each, not index) for index, each in enumerate(answers[::-1])]

    def _survives(self, branch: Branch, answer: _Answer) -> bool:
        with suppress(ConflictError):
            return answer(branch) and (not self._exact or propagate(branch, self._budget))
        return False

    def _question(self, branch: Branch) -> _Question | None:
        best: _Question | None = None
        for question in self._urgent_questions(branch):
            if best is None or len(question[1]) < len(best[1]):
                best = question
                if len(best[1]) < 2:
                    break
        best = best or self._co_anchor(branch) or self._motherless(branch)
        return best or (None if branch.waived else self._sisters(branch))

    def _urgent_questions(self, branch: Branch) -> Iterator[_Question]:
        state = branch.state
        rep = state.rep
        for node in branch.nodes:
            if rep[node] == node and (closed := state.closed[node]):
                own = [rep[each] for each in closed]
                for extra in (d for d in state.linked(node, n.DAUGHTER) if d not in own):
                    fitting = [(each, 0) for each in own if state.may_merge(extra, each)]
                    yield None, self._merges(extra, fitting)
        if need := self._tightest_need(branch):
            answers = self._merges(need.node, need.partners)
            if len(branch.waived) < self._waivers and self._stands_alone(need):
                answers.append(partial(self._waive, need.node, need.feature))
            yield need.node, answers
            if self._exact:
                return  # a merge tells propagation more than a tree alone does
        groups = (group & branch.live for group in self._material.covering)
        if group := min((g for g in groups if not g & branch.chosen), key=int.bit_count, default=0):
            yield None, [partial(Branch.choose, choice=1 << each) for each in members(group)]

    def _stands_alone(self, need: Need) -> bool:
        category = self._material.state.features[need.node].get(CATEGORY)
        return need.feature != CATEGORY and not (category and category[1] & n.SATURATED)

    def _tightest_need(self, branch: Branch) -> Need | None:
        """Also drops from the branch the needs that are met, and the partners that are lost."""
        state, live = branch.state, branch.live
        rep, may_merge = state.rep, state.may_merge
        best, kept, waived = None, [], {(rep[node], name) for node, name in branch.waived}
        for index, need in enumerate(branch.needs):
            node, name, partners, watched = need
            own = rep[node]
            if not branch.is_open(need) or (waived and waived & {(own, ""), (own, name)}):
                continue
            classes = {rep[other]: owner for other, owner in partners if owner & live}
            partners = [each for each in classes.items() if may_merge(own, each[0])]
            kept.append(need := Need(node, name, partners, watched))
            if best is None or len(partners) < len(best.partners):
                best = need
                if len(partners) < 2:
                    kept += branch.needs[index + 1 :]
                    break
        branch.needs = kept
        return best

    def _co_anchor(self, branch: Branch) -> _Question | None:
        material = self._material
        free = branch.chosen & material.plain & ~sum(1 << choice for _, choice in branch.filled)
        if free.bit_count() != len(branch.words):
            return None, []
        if not free:
            return None
        form = branch.words[0][1]
        words = ((choice, material.choices[choice]) for choice in members(free))
        fitting = (c for c, word in words if isinstance(word, PlainWord) and word.form == form)
        return None, [partial(self._fill, choice) for choice in fitting]

    def _motherless(self, branch: Branch) -> _Question | None:
        state = branch.state
        classes = dict.fromkeys(state.rep[node] for node in branch.nodes)
        placed = [each for each in classes if state.mother[each] >= 0 or state.flags[each] & n.ROOT]
        passed = {*placed, *(state.rep[node] for node, name in branch.waived if not name)}
        questions = (
            (node, self._merges(node, [(x, 0) for x in placed if state.may_merge(node, x)]))
            for node in classes
            if node not in passed
        )
        return min(questions, key=lambda question: len(question[1]), default=None)

    def _sisters(self, branch: Branch) -> _Question | None:
        state = branch.state
        for node in (each for each in branch.nodes if state.rep[each] == each):
            for a, b in combinations(state.linked(node, n.DAUGHTER), 2):
                if state.may_merge(a, b):
                    return None, [*self._merges(a, [(b, 0)]), partial(self._part, a, b)]
        return None

    def _merges(self, node: int, candidates: Sequence[tuple[int, int]]) -> list[_Answer]:
        merge = partial(Branch.merge, node=node, candidates=candidates)
        return [partial(merge, index=index) for index in range(len(candidates))]

    def _part(self, a: int, b: int, branch: Branch) -> bool:
        branch.state.separate(a, b)
        return True

    def _fill(self, choice: int, branch: Branch) -> bool:
        (node, _), branch.words = branch.words[0], branch.words[1:]
        branch.filled += ((node, choice),)
        branch.state.confine(node, *span_of([self._material.tokens[choice]]))
        branch.state.settle()
        return True

    def _waive(self, node: int, feature: str, branch: Branch) -> bool:
        branch.waived += ((node, feature),)
        return True
