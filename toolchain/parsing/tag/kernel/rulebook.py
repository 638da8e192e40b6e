"""Which of the chart's rules apply to a state in one sentence, and where it meets others."""

from __future__ import annotations

from typing import Final

from toolchain.parsing.tag.kernel.items import Joint, Rules
from toolchain.parsing.tag.kernel.seeds import Material, Seed, categories
from toolchain.parsing.tag.kernel.states import Goal, State
from toolchain.parsing.tag.kernel.walks import Action, Role

_WAITS_FOR: Final = {
    Action.WORD: Role.WORD,
    Action.SUBSTITUTE: Role.INITIAL,
    Action.BRANCH: Role.BRANCH,
    Action.FOOT: Role.HOLE,
}


class Rulebook:
    def __init__(self, material: Material) -> None:
        self._material = material
        self._rules: dict[object, Rules] = {}
        self._joints: dict[object, Joint] = {}
        self._adjoining: set[tuple[Role, object]] = set()
        self._all_labels: list[object] = []

    def note_auxiliaries(self, seeds: list[tuple[Seed, int, int]]) -> None:
        for seed, _, _ in seeds:
            if seed.role is not Role.INITIAL:
                for trees in seed.trees:
                    for label in trees[0].instance.categories(0) or self.any_label():
                        self._adjoining.add((seed.role, label))

    def rules_for(self, state: State) -> Rules:
        kind: object = (state.action, state.role, state.leftwards, state.labels)
        rules = self._rules.get(kind)
        if rules is None:
            rules = self._rules[kind] = self._rules_of(state)
        return rules

    def release(self) -> None:
        for joint in self._joints.values():
            joint.waiting.clear()
            joint.offered.clear()

    def _rules_of(self, state: State) -> Rules:
        role, rules = state.role, Rules(state)
        labels = list(state.labels or self.any_label())
        if rules.site:
            # It waits only for the kinds of auxiliary tree that this sentence has.
            present = self._adjoining
            rules.right = [self._at(Role.RIGHT, n) for n in labels if (Role.RIGHT, n) in present]
            rules.left = [self._at(Role.LEFT, n) for n in labels if (Role.LEFT, n) in present]
            rules.hosts = [label for label in labels if (Role.WRAPPING, label) in present]
        elif not rules.finished:
            joints = [self._at(_WAITS_FOR[state.action], label) for label in labels]
            rules.right, rules.left = ([], joints) if state.leftwards else (joints, [])
            rules.goal = labels[0] if isinstance(labels[0], Goal) else None
        elif not rules.wraps:
            joints = [self._at(role, label) for label in labels]
            rules.right = [] if role is Role.LEFT else joints
            rules.left = [] if role is Role.RIGHT else joints
        return rules

    def _at(self, role: Role, label: object) -> Joint:
        key: object = (role, label)
        if key not in self._joints:
            self._joints[key] = Joint(len(self._material.automaton))
        return self._joints[key]

    def any_label(self) -> list[object]:
        """What a variable category is filed under; two variables meet under None."""
        if not self._all_labels:
            self._all_labels = [None, *categories(self._material)]
        return self._all_labels
