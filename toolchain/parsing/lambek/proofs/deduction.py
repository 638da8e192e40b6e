r"""A proof net as a natural deduction, and that as a lambda term.

The net is sequentialised: pars come off first, then any tensor whose two sides share no link. The
sequent calculus's rules on the right are introductions. Those on the left are eliminations, each
grafted onto the proof of the formula that it takes apart.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, count
from operator import xor
from typing import NamedTuple

from toolchain.parsing.lambek.formulas import OVER, PRODUCT, UNDER, Compound, Formula
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.proofs.recursion import Call, run
from toolchain.parsing.lambek.proofs.terms import (
    FIRST,
    PAIR,
    SECOND,
    Abstraction,
    Application,
    Term,
    Variable,
    applied,
)
from toolchain.parsing.lambek.unfolding import Part

LEXICON, HYPOTHESIS = "lexicon", "hypothesis"
INTRODUCTION, ELIMINATION = "I", "E"


@dataclass(frozen=True, eq=False, repr=False)
class Proof:
    r"""`rule` is LEXICON, HYPOTHESIS, or a connective and I or E, as in `\E`.

    `numbers` has a leaf's word or hypothesis, or the hypotheses that a rule discharges.
    """

    formula: Formula
    rule: str
    premises: tuple[Proof, ...] = ()
    numbers: tuple[int, ...] = ()

    def walk(self) -> list[Proof]:
        """Every step, before its premises."""
        found, pending = [], [self]
        while pending:
            found.append(step := pending.pop())
            pending += reversed(step.premises)
        return found

    @property
    def applied(self) -> tuple[Proof, Proof] | None:
        """The function and the argument, if it eliminates a slash."""
        if self.rule not in (OVER + ELIMINATION, UNDER + ELIMINATION):
            return None
        left, right = self.premises
        return (left, right) if self.rule == OVER + ELIMINATION else (right, left)


class NoProofError(Exception):
    """The links are no proof net: no rule keeps them, for this sequent."""

    def __init__(self, antecedent: Sequence[Part], goal: Part) -> None:
        super().__init__(antecedent, goal)
        self.antecedent, self.goal = antecedent, goal


class _Given(NamedTuple):
    part: Part
    proof: Proof


def deduction(net: Net) -> Proof:
    *words, goal = net.parts
    given = [_Given(part, Proof(part.formula, LEXICON, (), (n,))) for n, part in enumerate(words)]
    return run(_Sequentialiser(net).prove(given, goal))


class _Sequentialiser:
    def __init__(self, net: Net) -> None:
        bits = {atom: 1 << number for number, link in enumerate(net.links) for atom in link}
        self._before = [0, *accumulate((bits[atom] for atom in range(len(bits))), xor)]
        self._hypotheses = count(1)

    def prove(self, given: list[_Given], goal: Part) -> Call[Proof]:
        if goal.is_par:
            return (yield from self._introduce_slash(given, goal))
        while True:
            for index, (part, major) in enumerate(given):
                if part.is_par:
                    halves = [*map(self._assume, part.sides)]
                    minor = yield self.prove([*given[:index], *halves, *given[index + 1 :]], goal)
                    numbers = tuple(half.proof.numbers[0] for half in halves)
                    return Proof(goal.formula, PRODUCT + ELIMINATION, (major, minor), numbers)
            if not (split := next(self._splits(given), None)):
                break
            index, taken = split
            (part, function), is_over = given[index], taken.start > index
            result, wanted = part.sides if is_over else part.sides[::-1]
            argument = yield self.prove(given[taken], wanted)
            premises = (function, argument) if is_over else (argument, function)
            proof = Proof(result.formula, (OVER if is_over else UNDER) + ELIMINATION, premises)
            start, end = min(index, taken.start), max(index + 1, taken.stop)
            given = [*given[:start], _Given(result, proof), *given[end:]]
        if goal.children:
            left, right = goal.sides
            for size in self._closing(left, given):
                first = yield self.prove(given[:size], left)
                second = yield self.prove(given[size:], right)
                return Proof(goal.formula, PRODUCT + INTRODUCTION, (first, second))
        elif len(given) == 1 and not given[0].part.children:
            return given[0].proof
        raise NoProofError([each.part for each in given], goal)

    def _introduce_slash(self, given: list[_Given], goal: Part) -> Call[Proof]:
        assert isinstance(goal.formula, Compound)
        left, right = goal.sides
        if goal.formula.connective == OVER:
            assumed = self._assume(right)
            body = yield self.prove([*given, assumed], left)
        else:
            assumed = self._assume(left)
            body = yield self.prove([assumed, *given], right)
        rule = goal.formula.connective + INTRODUCTION
        return Proof(goal.formula, rule, (body,), assumed.proof.numbers)

    def _assume(self, part: Part) -> _Given:
        return _Given(part, Proof(part.formula, HYPOTHESIS, (), (next(self._hypotheses),)))

    def _splits(self, given: list[_Given]) -> Iterator[tuple[int, slice]]:
        """A formula with a slash, and the neighbours that make up its argument."""
        for index, (part, _) in enumerate(given):
            if isinstance(part.formula, Compound) and part.formula.connective == OVER:
                for size in self._closing(part.sides[1], given[index + 1 :]):
                    yield index, slice(index + 1, index + 1 + size)
            elif part.children:
                for size in self._closing(part.sides[0], given[:index][::-1]):
                    yield index, slice(index - size, index)

    def _closing(self, part: Part, neighbours: list[_Given]) -> Iterator[int]:
        """How many neighbours it takes until no link leaves them and the part."""
        parts = (part, *(each.part for each in neighbours))
        leaving = (self._before[each.start] ^ self._before[each.end] for each in parts)
        return (size for size, links in enumerate(accumulate(leaving, xor)) if not links)


def term_of(proof: Proof, words: Sequence[Term]) -> Term:
    """The two hypotheses that eliminate a product stand for its projections."""
    assumed: dict[int, Term] = {}

    def term(step: Proof) -> Call[Term]:
        if not step.premises:
            return (words if step.rule == LEXICON else assumed)[step.numbers[0]]
        if step.applied:
            return Application((yield term(step.applied[0])), (yield term(step.applied[1])))
        if len(step.premises) == 1:
            variable = assumed[step.numbers[0]] = Variable()
            return Abstraction(variable, (yield term(step.premises[0])))
        first = yield term(step.premises[0])
        for number, projection in zip(step.numbers, (FIRST, SECOND), strict=False):
            assumed[number] = Application(projection, first)
        second: Term = yield term(step.premises[1])
        return second if step.numbers else applied(PAIR, first, second)

    return run(term(proof))
