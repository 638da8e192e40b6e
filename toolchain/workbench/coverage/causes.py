"""Groups the reasons why good sentences fail by the edit that they call for, and ranks them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from toolchain.errors import Source, counted
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome

MISSING = (Cause.UNKNOWN_FORM, Cause.NO_LEMMA)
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
    Cause.UNBALANCED: "the arguments of {!r} do not add up: give it another entry",
    Cause.NO_DERIVATION: "no trees fit together: add a tree or an entry",
    Cause.LIMIT: "raise --timeout or --max-memory",
}


@dataclass(frozen=True, slots=True)
class RankedCause:
    """One edit, and the good sentences that wait for it. It is all that `alone` of them have."""

    cause: Cause
    subject: str
    example: str
    source: Source | None
    outcomes: tuple[Outcome, ...]
    alone: int

    @property
    def advice(self) -> str:
        return _ADVICE.get(self.cause, self.cause.value).format(self.subject)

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
        Cause.LIMIT: "",
    }.get(cause, _lemma(grammar, reason))
    return Obstacle(cause, subject or "", reason.message, reason.source)


def rank_causes(outcomes: Iterable[Outcome]) -> list[RankedCause]:
    """The cause that blocks the most good sentences comes first."""
    found: defaultdict[tuple[Cause, str], list[tuple[Obstacle, Outcome]]] = defaultdict(list)
    alone: Counter[tuple[Cause, str]] = Counter()
    failures = [each for each in outcomes if each.item.grammatical and not each.parsed]
    unknown = {o.subject for e in failures for o in e.obstacles if o.cause is Cause.UNKNOWN_FORM}
    for outcome in failures:
        own = {_edit(each, outcome, unknown): each for each in reversed(outcome.obstacles)}
        for key, each in own.items():
            found[key].append((each, outcome))
            alone[key] += len(own) == 1
    ranked = []
    for key, members in found.items():
        sources = Counter(each.source for each, _ in members)
        source = sources.most_common(1)[0][0] if key[1] else None
        example = next((e for e, _ in members if e.source == source), members[0][0]).message
        blocked = tuple(outcome for _, outcome in members)
        ranked.append(RankedCause(*key, example, source, blocked, alone[key]))
    return sorted(ranked, key=lambda each: (-len(each.outcomes), -each.alone, each.advice))


def _edit(each: Obstacle, outcome: Outcome, unknown: set[str]) -> tuple[Cause, str]:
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
