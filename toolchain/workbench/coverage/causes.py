"""Groups the reasons why good sentences fail by the edit that they call for, and ranks them."""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from toolchain.errors import Source, counted
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome

MISSING = (Cause.UNKNOWN_FORM, Cause.NO_LEMMA)
_Edit = tuple[Cause, str]
_LACKS = " lacks "
_NO_TREE = "{!r} does not anchor the tree that it needs: fix its entry"
_ADVICE = {
    Cause.UNKNOWN_FORM: "add {!r}",
    Cause.NO_LEMMA: "add an entry for the lemma {!r}",
    Cause.MISSING_FAMILY: "add the family {}",
    Cause.MALFORMED_TREE: "repair the tree {}",
    Cause.CATEGORY_CLASH: _NO_TREE,
    Cause.FILTER_CLASH: _NO_TREE,
    Cause.EQUATION_CLASH: _NO_TREE,
    Cause.MORPHOLOGY_CLASH: _NO_TREE,
    Cause.TOP_BOTTOM_CLASH: _NO_TREE,
    Cause.MISSING_NODE: _NO_TREE,
    Cause.NO_TREE: _NO_TREE,
    Cause.MISSING_COANCHOR: "{!r} needs a word that is not there: give it another entry",
    Cause.MISSING_WORD: "{!r} needs a word that is not there: give it another entry",
    Cause.FEATURE_CLASH: "settle the clash of {}",
    Cause.FRAME_CLASH: "settle the clash of frames at {!r}",
    Cause.UNBALANCED: "the arguments of {!r} do not add up: give it another entry",
    Cause.NO_DERIVATION: "no trees fit together: add a tree or an entry",
    Cause.UNINTENDED: "no single edit gives the intended analysis: add a tree, or change several",
    Cause.LIMIT: "raise --timeout or --max-memory",
}


@dataclass(frozen=True, slots=True)
class RankedCause:
    """One edit, and the good sentences that wait for it. It is all that `alone` of them have.

    `cleared` sentences have no known cause but this one and those ranked before it.
    """

    cause: Cause
    subject: str
    example: str
    source: Source | None
    outcomes: tuple[Outcome, ...]
    alone: int
    cleared: int

    @property
    def advice(self) -> str:
        return _advice(self.cause, self.subject)

    def __str__(self) -> str:
        return f"{self.advice}: {counted(len(self.outcomes), 'sentence')}"


def obstacle(grammar: Grammar, reason: Reason) -> Obstacle:
    """The reason, filed under what has to be edited."""
    cause = reason.cause
    if cause not in _ADVICE or (cause is Cause.UNBALANCED and not reason.lemma):
        cause = Cause.NO_DERIVATION
    subject = {
        Cause.UNKNOWN_FORM: reason.word,
        Cause.MISSING_FAMILY: reason.family,
        Cause.MALFORMED_TREE: reason.tree,
        Cause.FEATURE_CLASH: f"{reason.feature or 'features'} {_owner(grammar, reason)}",
        Cause.NO_DERIVATION: "",
        Cause.UNINTENDED: "",
        Cause.LIMIT: "",
    }.get(cause, _lemma(grammar, reason))
    if cause is Cause.NO_TREE and reason.suggestions:
        subject = f"{subject}{_LACKS}{reason.suggestions[0]}"
    return Obstacle(cause, subject or "", reason.message, reason.source)


def rank_causes(outcomes: Iterable[Outcome]) -> list[RankedCause]:
    """The edits, so that the first few give the most good sentences their intended analysis."""
    found: defaultdict[_Edit, list[tuple[Obstacle, int]]] = defaultdict(list)
    failures = [each for each in outcomes if each.item.grammatical and not each.accepted]
    unknown = {o.subject for e in failures for o in e.obstacles if o.cause is Cause.UNKNOWN_FORM}
    needs = []
    for number, outcome in enumerate(failures):
        own = {_edit(each, outcome, unknown): each for each in reversed(outcome.obstacles)}
        needs.append(set(own))
        for key, each in own.items():
            found[key].append((each, number))
    ranked, cleared = [], 0
    blocked = {key: [number for _, number in members] for key, members in found.items()}
    for key, completed in _greedily(blocked, needs):
        members = found[key]
        sources = Counter(each.source for each, _ in members)
        source = sources.most_common(1)[0][0] if key[1] else None
        example = next((e for e, _ in members if e.source == source), members[0][0]).message
        waiting = tuple(failures[number] for number in blocked[key])
        alone, cleared = sum(len(needs[n]) == 1 for n in blocked[key]), cleared + completed
        ranked.append(RankedCause(*key, example, source, waiting, alone, cleared))
    return ranked


def _greedily(
    blocked: dict[_Edit, list[int]], needs: list[set[_Edit]]
) -> Iterator[tuple[_Edit, int]]:
    """Each edit, and how many sentences it completes after those before it.

    A sentence that still needs n edits counts 1/n for each, and the edit with the most comes next.
    Causes that name nothing to edit come last.
    """
    left = [set(each) for each in needs]
    scores = {key: sum(Fraction(1, len(left[n])) for n in blocked[key]) for key in blocked}

    def rank(key: _Edit) -> tuple[bool, Fraction, int, str, _Edit]:
        return not key[1], -Fraction(scores[key]), -len(blocked[key]), _advice(*key), key

    queue = sorted(map(rank, blocked))
    while queue:
        # Scores only grow, so an edit's newest entry comes up first.
        if (key := heapq.heappop(queue)[-1]) not in scores:
            continue
        del scores[key]
        raised = set()
        for edits in (left[number] for number in blocked[key]):
            edits.remove(key)
            for other in edits:
                scores[other] += Fraction(1, len(edits) * (len(edits) + 1))
            raised |= edits
        for other in raised:
            heapq.heappush(queue, rank(other))
        yield key, sum(not left[number] for number in blocked[key])


def _advice(cause: Cause, subject: str) -> str:
    lemma, lacks, family = subject.partition(_LACKS)
    if lacks and cause is Cause.NO_TREE:
        return f"add {family} to the entry of {lemma!r}"
    return _ADVICE.get(cause, cause.value).format(subject)


def _edit(each: Obstacle, outcome: Outcome, unknown: set[str]) -> _Edit:
    """A word is the same word with the capital that starts a sentence."""
    first = each.cause is Cause.UNKNOWN_FORM and outcome.item.sentence.startswith(each.subject)
    lower = each.subject.lower()
    return each.cause, lower if first and lower in unknown else each.subject


def _owner(grammar: Grammar, reason: Reason) -> str:
    """A value that a tree gives is the same for all the words that anchor it."""
    schemas = grammar.family(reason.family or "")
    if any(schema.source == reason.source for schema in schemas):
        return f"in the tree {reason.tree}"
    return f"at {_lemma(grammar, reason)!r}"


def _lemma(grammar: Grammar, reason: Reason) -> str:
    """A guessed word may borrow the lemma of its model."""
    word = reason.word or ""
    guessed = not grammar.knows(word) and not grammar.knows(word.lower())
    return word if word and guessed and grammar.guesses else reason.lemma or word
