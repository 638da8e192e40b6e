"""Parsing: a sentence through lexical selection and the chart, to its derivations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from math import log
from time import perf_counter

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import union
from toolchain.budget import Budget
from toolchain.errors import LimitError, LtagError
from toolchain.filtering import registry
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.costs import Cost, Ranking, plain_cost
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived, derive
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.notations import brackets, tree_rows
from toolchain.parsing.tag.parser import run_parser
from toolchain.parsing.tag.seeds import Material
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking.weights import Weights, hopeless
from toolchain.workbench.selection import Selection, Status, select, tree_records


@dataclass(frozen=True)
class Parse:
    """The derivations of a sentence. After a `limit` there are none, whatever the grammar has."""

    selection: Selection = field(repr=False)
    status: Status
    count: int = 0
    limit: str = ""  # which budget was passed, and what to do about it
    note: str = ""  # set if a threshold may have lost derivations
    seconds: float = 0
    forest: Forest | None = field(default=None, repr=False)
    cost: Cost = field(default=plain_cost, repr=False)

    @property
    def sentence(self) -> str:
        return self.selection.sentence

    @cached_property
    def trees(self) -> tuple[AnchoredTree, ...]:
        """The trees that some derivation uses, from the first word to the last, then wordless."""
        used = self.forest.used.trees if self.forest else frozenset()
        return tuple(t for t in (*self.selection.trees, *self.selection.wordless) if t in used)

    def derivations(self) -> Iterator[Derivation]:
        """Lazily, and with weights the best first."""
        return derivations(self.forest, self.cost) if self.forest else iter(())

    def derived(self, derivation: Derivation) -> Derived:
        """The tree that a derivation builds, with its features and semantics."""
        return derive(derivation, self.selection.problem.grammar.start)

    def log_score(self, derivation: Derivation) -> float | None:
        """The natural logarithm of the product of its trees' weights; None without weights."""
        if self.cost is plain_cost:
            return None
        return -sum(self.cost(part.tree) for part in derivation.walk())

    def to_json(self, listed: int | None = 0, skipped: int = 0) -> dict[str, object]:
        """The record that `--format jsonl` prints, with `listed` derivations; None is all."""
        record = self.selection.to_json()
        record.pop("wordless", None)
        record["status"] = self.status.value
        record["selected"] = tree_records(tree for tree in self.trees if tree.token)
        record["derivations"] = None if self.status is Status.LIMIT else self.count
        some = islice(islice(self.derivations(), skipped, None), listed) if listed != 0 else ()
        extras = {
            "wordless": tree_records(tree for tree in self.trees if not tree.token),
            "limit": self.limit,
            "note": self.note,
            "chart": self.forest
            and {"items": self.forest.chart_items, "seconds": round(self.seconds, 6)},
            "parses": [self._record(derivation) for derivation in some],
        }
        return record | {name: value for name, value in extras.items() if value}

    def _record(self, derivation: Derivation) -> dict[str, object]:
        derived = self.derived(derivation)
        record: dict[str, object] = {"trees": tree_rows(derivation), "derived": brackets(derived)}
        if literals := derived.semantics():
            record["semantics"] = literals
        if (score := self.log_score(derivation)) is not None:
            record["log_score"] = round(score, 6)
        return record


def parse(
    grammar: Grammar,
    sentence: str,
    filters: str | Iterable[str] | None = None,
    max_states: int = DEFAULT_MAX_STATES,
    budget: Budget | None = None,
    *,
    weights: Weights | None = None,
    threshold: float | None = None,
) -> Parse:
    """Filters change the time that it takes, never the derivations.

    A `threshold` between 0 and 1 prunes what scores less than that share of the best, and so may
    lose parses.
    """
    chain = registry.PARSE_CHAIN if filters is None else filters
    selection = select(grammar, sentence, chain, max_states, budget)
    return parse_selection(selection, weights=weights, threshold=threshold)


def parse_selection(
    selection: Selection,
    budget: Budget | None = None,
    *,
    weights: Weights | None = None,
    threshold: float | None = None,
) -> Parse:
    """Without a `budget`, what is left of the selection's is used."""
    check_threshold(threshold, weights is not None)
    if selection.status is not Status.OK:
        return Parse(selection, selection.status, limit=selection.limit)
    started, problem = perf_counter(), selection.problem
    automaton, choices = selection.automaton.flattened(), problem.anchoring.choices
    cost: Cost = plain_cost
    if weights:
        cost = weights.costs(selection.lattice, (*selection.trees, *selection.wordless))
    note = ""
    if threshold:
        dropped = hopeless(selection.trees, cost, -log(threshold))
        automaton = automaton.keeping(
            union(1 << number for number, each in enumerate(choices) if each not in dropped)
        )
        note = f"pruned at {threshold:g} of the best score, which can lose parses"
    material = Material(automaton, choices, selection.wordless)
    try:
        forest = run_parser(problem.grammar, material, budget or problem.budget)
    except LimitError as error:
        return Parse(selection, Status.LIMIT, limit=f"parsing stopped: {error}", note=note)
    if threshold:
        Ranking(forest, cost).prune(-log(threshold))
    count = forest.count
    status = Status.OK if count else Status.NO_PARSE
    return Parse(selection, status, count, "", note, perf_counter() - started, forest, cost)


def check_threshold(threshold: float | None, weighted: bool) -> None:
    if threshold is not None and not weighted:
        raise LtagError("a threshold needs weights")
    if threshold is not None and not 0 < threshold <= 1:
        raise LtagError(f"the threshold is a share above 0 and at most 1, not {threshold:g}")
