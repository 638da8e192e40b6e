"""Drafts entries for the words that a suite needs, and tries each on the sentences it blocks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice
from time import monotonic
from typing import NamedTuple

from toolchain.anchoring.tokeniser import tokenise
from toolchain.budget import Budget
from toolchain.formats.files.output import pieces
from toolchain.formats.native import writer as native_writer
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import Module, build_module
from toolchain.reasons import Cause
from toolchain.workbench.coverage.analogy import Analogies, Proposal
from toolchain.workbench.coverage.causes import MISSING, RankedCause
from toolchain.workbench.coverage.outcomes import Outcome
from toolchain.workbench.coverage.running import grammar_for
from toolchain.workbench.intent.judgement import narrowed
from toolchain.workbench.parse import parse
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item

_SENTENCES_TRIED, _LIKELIEST_TRIED, _LONGEST_TRIED = 5, 12, 15
_SECONDS_A_TRY, _SECONDS_A_WORD = 2.0, 10.0

_Word = tuple[Cause, str]


class Draft(NamedTuple):
    """With the entry, `parsed` of the `tried` sentences parse."""

    word: str
    category: str
    like: str
    tried: int
    parsed: int

    def __str__(self) -> str:
        tested = f"{self.parsed} of {self.tried} tried sentences then parse"
        return f"{self.word}: {self.category}, like {self.like!r}; " + (
            tested if self.tried else "not tried"
        )


class Drafts(NamedTuple):
    words: tuple[Draft, ...] = ()
    yaml: str = ""  # a lexicon that a manifest can include


def draft_entries(
    grammar: Grammar, causes: Iterable[RankedCause], limit: int | None = None
) -> Drafts:
    """Drafts for the first `limit` missing forms and lemmas among the causes."""
    missing = [each for each in causes if each.cause in MISSING]
    analogies = Analogies(grammar)
    options = {_word(each): _proposals(grammar, analogies, each) for each in missing[:limit]}
    # A sentence may lack several words, so each starts with its likeliest proposal.
    chosen = {word: next(iter(proposals)) for word, proposals in options.items() if proposals}
    words = []
    for cause in (each for each in missing if _word(each) in chosen):
        word = _word(cause)
        trials = _trials(cause.outcomes, chosen)
        needed = {other for each in trials for other in _lacking(each) if other != word}
        others = [proposal for other, proposal in chosen.items() if other in needed]
        chosen[word], best = _best(grammar, options[word], others, trials)
        model = options[word][chosen[word]]
        words.append(Draft(cause.subject, chosen[word].category, model, len(trials), best))
    if not words:
        return Drafts()
    [lexicon] = native_writer.write(_module(list(chosen.values()))).files.values()
    notes = "".join(f"# {_one_line(draft)}\n" for draft in words)
    header = f"# Drafted by analogy. Check each entry before you include this file.\n{notes}"
    return Drafts(tuple(words), header + b"".join(pieces(lexicon)).decode())


def _best(
    grammar: Grammar, ranked: Iterable[Proposal], others: list[Proposal], trials: list[Outcome]
) -> tuple[Proposal, int]:
    """The first of the proposals with which the most sentences parse, and how many do."""
    proposals = list(ranked)
    # A rare category gets a try too.
    firsts = {each.category: each for each in reversed(proposals)}.values()
    tried = [each for n, each in enumerate(proposals) if n < _LIKELIEST_TRIED or each in firsts]
    best, fewest = proposals[0], len(trials)
    deadline = monotonic() + _SECONDS_A_WORD
    for proposal in tried:
        if not fewest or monotonic() > deadline:
            break
        module = _module([proposal, *others])
        failing = (each for each in trials if not _parses(grammar, module, each.item))
        if (failures := len(list(islice(failing, fewest)))) < fewest:
            best, fewest = proposal, failures
    return best, len(trials) - fewest


def _word(cause: RankedCause) -> _Word:
    return cause.cause, cause.subject


def _lacking(outcome: Outcome) -> set[_Word]:
    return {(each.cause, each.subject) for each in outcome.obstacles}


def _one_line(draft: Draft) -> str:
    return "".join(each if each.isprintable() else "?" for each in str(draft))


def _proposals(grammar: Grammar, analogies: Analogies, cause: RankedCause) -> dict[Proposal, str]:
    word, items = cause.subject, [outcome.item for outcome in cause.outcomes]
    if cause.cause is Cause.NO_LEMMA:
        forms = (form for t in tokenise(grammar, items[0].sentence).tokens for form in t.forms)
        readings = (reading for form in forms for reading in grammar.readings(form))
        return analogies.for_lemma(word, (r.category for r in readings if r.lemma == word))
    hints = (lemma for item in items for form, lemma in item.lemmas if form == word)
    always_first = all(item.sentence.startswith(word) for item in items)
    lowered = always_first and grammar.tokeniser.lowercase != "none"
    spellings = dict.fromkeys([word, word.lower()] if lowered else [word])
    return analogies.for_form(spellings, next(hints, ""))


def _trials(outcomes: Sequence[Outcome], chosen: dict[_Word, Proposal]) -> list[Outcome]:
    """Short sentences that lack little else."""

    def size(outcome: Outcome) -> tuple[int, int]:
        return len(outcome.obstacles), len(outcome.item.sentence.split())

    usable = (e for e in outcomes if _lacking(e) <= chosen.keys() and size(e)[1] <= _LONGEST_TRIED)
    return sorted(usable, key=size)[:_SENTENCES_TRIED]


def _module(proposals: Sequence[Proposal]) -> Module:
    return build_module(
        entries=[entry for proposal in proposals for entry in proposal.entries],
        readings=[reading for proposal in proposals for reading in proposal.readings],
    )


def _parses(grammar: Grammar, module: Module, item: Item) -> bool:
    extended = grammar_for(grammar, item).extended(module)
    budget = Budget(_SECONDS_A_TRY)
    result = narrowed(parse(extended, item.sentence, budget=budget), item.constraints, budget)
    return result.status is Status.OK
