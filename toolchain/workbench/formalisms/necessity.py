"""What every derivation of a sentence uses, found by parsing it without each thing in turn."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import union
from toolchain.ranking.options import PLAIN

if TYPE_CHECKING:
    from toolchain.workbench.parse import Parse

_Part = TypeVar("_Part", bound=Hashable)
_FIRST_DERIVATIONS = 20


def needed_by_trial(
    result: Parse, parts_of: Callable[[AnchoredTree], Iterable[_Part]]
) -> list[_Part]:
    selection, problem = result.selection, result.selection.problem
    some = islice(result.derivations(), _FIRST_DERIVATIONS)
    uses = [{p for tree in result.present(each).trees for p in parts_of(tree)} for each in some]
    candidates = set.intersection(*uses) if uses else set()

    def parses_without(part: _Part) -> bool:
        def spared(choice: object) -> bool:
            return not isinstance(choice, AnchoredTree) or part not in parts_of(choice)

        kept = union(1 << n for n, each in enumerate(problem.anchoring.choices) if spared(each))
        anchoring = replace(problem.anchoring, wordless=tuple(filter(spared, selection.wordless)))
        automaton, trial = selection.automaton.keeping(kept), replace(problem, anchoring=anchoring)
        return bool(automaton and selection.formalism.parse(trial, automaton, PLAIN).count)

    return [part for part in candidates if not parses_without(part)]
