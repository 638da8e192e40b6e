"""What is wrong in the lexicon for a sentence's words, whatever the formalism."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.anchoring.anchor import unknown_form
from toolchain.anchoring.tokeniser import guessed_words
from toolchain.reasons import Cause, Reason
from toolchain.workbench.selection import Selection
from toolchain.workbench.why.case import Case

DEFECTS = (Cause.MISSING_FAMILY, Cause.NO_LEMMA)


def doubtful_guesses(selection: Selection) -> Iterator[Reason]:
    """A guess hides a misspelling."""
    grammar = selection.problem.grammar
    guessed = guessed_words(grammar, selection.lattice)
    for token in selection.lattice.tokens:
        if token.text in guessed and (reason := unknown_form(grammar, token)).suggestions:
            yield reason


def defects(case: Case, given: tuple[Reason, ...] = ()) -> Iterator[Reason]:
    """The faults in the entries of the sentence's words, which may hide the tree that it needs."""
    seen = {(reason.cause, reason.source) for reason in given}
    borrowed = case.problem.grammar.fixed_words
    for reason in case.selection.reasons() if case.automaton else ():
        if reason.cause is Cause.NO_LEMMA and reason.word in borrowed:
            continue  # a co-anchor needs no lemma
        if reason.cause in DEFECTS and reason.word and (reason.cause, reason.source) not in seen:
            seen.add((reason.cause, reason.source))
            yield reason
