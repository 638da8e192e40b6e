"""A natural deduction as phrase structure, and as dependencies between its words."""

from __future__ import annotations

from toolchain.parsing.lambek.formulas import Compound
from toolchain.parsing.lambek.proofs.deduction import HYPOTHESIS, LEXICON, Proof

ROOT, ARGUMENT, MODIFIER = "root", "arg", "mod"


def in_word_order(proof: Proof) -> dict[Proof, tuple[Proof, ...]]:
    """The children of each step. A product that is eliminated stands under its first hypothesis."""
    steps = proof.walk()
    products = {step.numbers[0]: step.premises[:1] for step in steps if len(step.numbers) == 2}

    def children(step: Proof) -> tuple[Proof, ...]:
        if step.rule == HYPOTHESIS:
            return products.get(step.numbers[0], ())
        return step.premises[1:] if len(step.numbers) == 2 else step.premises

    return {step: children(step) for step in steps}


def heads(proof: Proof, words: int) -> list[tuple[int | None, str]]:
    r"""Each word's head and relation. An argument depends on its function, but a function of the
    form X/X or X\X is a modifier, and depends on its argument."""
    found: list[tuple[int | None, str]] = [(None, ROOT)] * words
    head_of: dict[Proof, int | None] = {}
    for step in reversed(proof.walk()):
        parts, relation = step.applied or step.premises, ARGUMENT
        function = parts[0].formula if step.applied else None
        if isinstance(function, Compound) and function.left == function.right:
            parts, relation = parts[::-1], MODIFIER
        elif len(step.numbers) == 2:
            parts = parts[::-1]
        overt = [head for part in parts if (head := head_of[part]) is not None]
        head_of[step] = step.numbers[0] if step.rule == LEXICON else next(iter(overt), None)
        if len(overt) == 2:
            found[overt[1]] = overt[0], relation
    return found
