"""Lexical selection: a sentence through the tokeniser, anchoring and a chain of filters."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property, partial, reduce
from time import perf_counter
from typing import Any

from toolchain.anchoring.anchor import anchor, unknown_form
from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.anchoring.tokeniser import guessed_words, tokenise
from toolchain.automaton import Automaton
from toolchain.budget import Budget, StateLimitError, collector_paused
from toolchain.display import Drawable
from toolchain.errors import LimitError, counted
from toolchain.filtering.base import DEFAULT_MAX_STATES, Companions, Filter, Filtered, Problem
from toolchain.filtering.companions.constraints import check_names
from toolchain.filtering.pinning import Pinned, TreeAt
from toolchain.filtering.registry import features_named
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.formalisms.base import Formalism

MAX_WORDS = 1000


class Status(StrEnum):
    OK = "ok"
    UNKNOWN_WORD = "unknown-word"
    NO_SELECTION = "no-selection"
    NO_PARSE = "no-parse"
    LIMIT = "limit"


@dataclass(frozen=True)
class Filtering:
    """How a sentence's trees are narrowed. No `filters` means those that the parser wants.

    `pinned` and `banned` hold (position, tree name) pairs, which a stage `pins` applies first.
    `polarize` names the features that the counting filters count. `constraints` replace those
    that `qcp` and `ecp` derive from the trees.
    """

    filters: str | Iterable[str] | None = None
    max_states: int = DEFAULT_MAX_STATES
    pinned: Collection[TreeAt] = ()
    banned: Collection[TreeAt] = ()
    polarize: str | Iterable[str] = "cat"
    constraints: Iterable[Companions] | None = None


@dataclass(frozen=True)
class Stage:
    """What one stage left: `states` lie on an accepted path, of the `states_built` in all."""

    name: str
    sequences: int
    states: int
    states_built: int
    seconds: float
    note: str
    result: Filtered = field(repr=False, compare=False)

    def to_json(self) -> dict[str, object]:
        return {
            "name": self.name,
            "sequences": self.sequences,
            "states": self.states,
            "states_built": self.states_built,
            "seconds": round(self.seconds, 6),
            **({"note": self.note} if self.note else {}),
        }


@dataclass(frozen=True)
class Selection(Drawable):
    """The trees that a sentence selects. After a `limit`, those of the last stage that finished."""

    problem: Problem = field(repr=False)
    status: Status
    stages: tuple[Stage, ...]
    limit: str = ""  # which budget was passed, and what to do about it

    @property
    def formalism(self) -> Formalism[Any]:
        return formalism_of(self.problem.grammar)

    @property
    def lattice(self) -> Lattice:
        return self.problem.anchoring.lattice

    @property
    def sentence(self) -> str:
        return self.lattice.sentence

    @property
    def tokens(self) -> tuple[str, ...]:
        return self.lattice.words

    @property
    def unknown(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(token.text for token in self.lattice.unknown))

    @property
    def guessed(self) -> tuple[str, ...]:
        """The words that the lexicon lacks, and whose category was guessed."""
        return guessed_words(self.problem.grammar, self.lattice)

    @property
    def automaton(self) -> Automaton:
        return self.stages[-1].result.automaton

    @cached_property
    def trees(self) -> tuple[AnchoredTree, ...]:
        """The trees that are left, from the first word to the last."""
        trees = self.problem.trees(self.automaton.choices())
        return tuple(sorted(trees, key=lambda tree: tree.position or 0))

    @property
    def wordless(self) -> tuple[AnchoredTree, ...]:
        """The trees with no overt word, which a derivation may use anywhere."""
        judged = (stage.result.wordless for stage in reversed(self.stages))
        left = next((trees for trees in judged if trees is not None), None)
        if not self.automaton:
            return ()
        return self.problem.anchoring.wordless if left is None else left

    def reasons(self) -> list[Reason]:
        """Why each form, lemma and tree that is not selected was lost, stage by stage."""
        return list(dict.fromkeys((*self._rejections, *self._stranded(), *self._filtered())))

    def failures(self) -> list[Reason]:
        """Why nothing is selected; empty if something is."""
        if self.status is Status.UNKNOWN_WORD:
            first = {token.text: token for token in reversed(self.lattice.unknown)}
            return [unknown_form(self.problem.grammar, token) for token in sorted(first.values())]
        if self.status is not Status.NO_SELECTION:
            return []
        if self.stages[0].sequences:
            return list(filter(None, (stage.result.failure() for stage in self.stages)))
        return [self._no_tree(token) for token in self.bare_tokens()]

    def bare_tokens(self) -> list[Token]:
        """The tokens with no tree that leave a gap in the sentence."""
        used = {choice.token for choice in self.problem.anchoring.choices}
        bare = [token for token in self.lattice.tokens if token not in used]
        covered = {t.position for t in self.lattice.tokens if t in used}
        covered.update(
            token.position
            for token in bare
            if any(t and t.start <= token.start and token.end <= t.end for t in used)
        )
        return [token for token in bare if token.position not in covered] or bare

    def to_json(self, reasons: bool = False) -> dict[str, object]:
        """The record that `--format jsonl` prints."""
        return self.record_with((*self.trees, *self.wordless), reasons)

    def record_with(
        self, trees: Collection[AnchoredTree], reasons: bool = False
    ) -> dict[str, object]:
        """That record, with these trees as the ones selected."""
        record: dict[str, object] = {
            "sentence": self.sentence,
            "tokens": list(self.tokens),
            "status": self.status.value,
            "unknown": list(self.unknown),
            "stages": [stage.to_json() for stage in self.stages],
            "selected": tree_records(tree for tree in trees if tree.token),
        }
        extras = {
            "wordless": tree_records(tree for tree in trees if not tree.token),
            "guessed": list(self.guessed),
            "limit": self.limit,
            "failures": [reason.to_json() for reason in self.failures()],
            "reasons": [reason.to_json() for reason in self.reasons()] if reasons else None,
        }
        return record | {name: value for name, value in extras.items() if value}

    @cached_property
    def _rejections(self) -> tuple[Reason, ...]:
        if len(self.tokens) > MAX_WORDS:
            return ()
        return anchor(self.problem.grammar, self.lattice, explain=True).rejections

    def _stranded(self) -> Iterator[Reason]:
        everything = (1 << len(self.problem.anchoring.choices)) - 1
        for tree in self.problem.trees(everything & ~self.stages[0].result.automaton.choices()):
            yield tree.lost(Cause.DEAD_END, "another word on every path through it has no tree")

    def _filtered(self) -> Iterator[Reason]:
        return (reason for stage in self.stages for reason in stage.result.reasons())

    def _no_tree(self, token: Token) -> Reason:
        """The reason nearest to an edit, among those for all that the token could have anchored."""
        own = [r for r in self._rejections if (r.position, r.word) == (token.position, token.text)]
        if not own:
            message = f"{token.text!r} anchors no tree, and no tree of another word takes it"
            readings = [r for form in token.forms for r in self.problem.grammar.readings(form)]
            source = readings[0].source if readings else None
            return Reason(Cause.NO_TREE, message, source, token.position, token.text)
        # A tree that only lacks its other words was never meant for this sentence.
        idle = (Cause.MISSING_WORD, Cause.MISSING_COANCHOR, Cause.MALFORMED_TREE)
        best = min(own, key=lambda reason: (reason.cause in idle, reason.tree is not None))
        trees = counted(sum(reason.tree is not None for reason in own), "tree")
        detail = f"{trees} rejected, such as {best.tree}: " if best.tree else ""
        message = f"{token.text!r} anchors no tree: {detail}{best.message}"
        return replace(best, message=message)


def tree_records(trees: Iterable[AnchoredTree]) -> list[dict[str, object]]:
    """One record for each tree at each word, however many readings lead to it."""
    rows = dict.fromkeys(
        (t.position, t.token and t.token.text, t.lemma, t.schema.family, t.schema.name)
        for t in trees
    )
    names = ("position", "word", "lemma", "family", "tree")
    return [
        {name: value for name, value in zip(names, row, strict=True) if value is not None}
        for row in rows
    ]


def select(
    grammar: Grammar,
    sentence: str,
    filters: str | Iterable[str] = "auto",
    max_states: int = DEFAULT_MAX_STATES,
    budget: Budget | None = None,
    *,
    pinned: Collection[TreeAt] = (),
    banned: Collection[TreeAt] = (),
    polarize: str | Iterable[str] = "cat",
    constraints: Iterable[Companions] | None = None,
) -> Selection:
    """Anchor a sentence and apply the named filters, in order. `Filtering` has the options."""
    filtering = Filtering(filters, max_states, pinned, banned, polarize, constraints)
    return select_with(grammar, sentence, filtering, budget)


@collector_paused()
def select_with(
    grammar: Grammar, sentence: str, filtering: Filtering, budget: Budget | None = None
) -> Selection:
    formalism, constraints = formalism_of(grammar), filtering.constraints
    chain = formalism.chain(
        formalism.parse_chain if filtering.filters is None else filtering.filters
    )
    features = features_named(filtering.polarize)
    given = None if constraints is None else check_names(grammar, constraints)
    if filtering.pinned or filtering.banned:
        pins = partial(Pinned, pinned=filtering.pinned, banned=filtering.banned)
        chain.insert(0, Filter("pins", "", pins))
    started = perf_counter()
    lattice = tokenise(grammar, sentence)
    too_long = len(lattice.words) > MAX_WORDS
    anchoring = Anchoring(lattice, (), ()) if too_long else anchor(grammar, lattice)
    problem = Problem(
        grammar, anchoring, formalism, filtering.max_states, budget or Budget(), features, given
    )
    stage = _stage("anchoring", Filtered(problem.automaton(), lattice.end + 1), started)
    if too_long:
        advice = f"the sentence has over {MAX_WORDS:,} words; give one sentence a line"
        return Selection(problem, Status.LIMIT, (stage,), advice)
    if lattice.unknown:
        return Selection(problem, Status.UNKNOWN_WORD, (stage,))
    return _filtered(problem, [stage], chain)


@collector_paused()
def refine(selection: Selection, filters: str | Iterable[str], budget: Budget) -> Selection:
    """Apply more filters to what a selection has left, under a new budget."""
    if selection.status is Status.UNKNOWN_WORD or len(selection.tokens) > MAX_WORDS:
        return selection
    problem = replace(selection.problem, budget=budget)
    return _filtered(problem, list(selection.stages), selection.formalism.chain(filters))


def _filtered(problem: Problem, stages: list[Stage], chain: list[Filter]) -> Selection:
    narrowed = reduce(Problem.after, (stage.result for stage in stages), problem)
    for each in chain:
        started = perf_counter()
        try:
            problem.budget.check()
            result = each.apply(stages[-1].result.automaton, narrowed)
        except StateLimitError as error:
            options = ", or ".join(filter(None, (each.advice, "use auto", "raise --max-states")))
            message = f"{each.name} stopped: {error.message}; {options}"
            return Selection(problem, Status.LIMIT, tuple(stages), message)
        except LimitError as error:
            return Selection(problem, Status.LIMIT, tuple(stages), f"{each.name} stopped: {error}")
        stages.append(_stage(each.name, result, started))
        narrowed = narrowed.after(result)
    status = Status.OK if stages[-1].sequences else Status.NO_SELECTION
    return Selection(problem, status, tuple(stages))


def _stage(name: str, result: Filtered, started: float) -> Stage:
    automaton = result.automaton
    figures = automaton.count(), len(automaton), result.states_built
    return Stage(name, *figures, perf_counter() - started, result.note, result)
