"""Parsing: a sentence through lexical selection and its formalism's parser, to its derivations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from time import perf_counter
from typing import TYPE_CHECKING, Any

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.budget import Budget
from toolchain.display import Drawable
from toolchain.errors import LimitError
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.base import Derivations
from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints
from toolchain.ranking.options import PLAIN, ParseOptions
from toolchain.workbench.formalisms.base import Presentation
from toolchain.workbench.selection import Filtering, Selection, Status, select_with

if TYPE_CHECKING:
    from toolchain.ranking.weights import Weights


@dataclass(frozen=True)
class Parse(Drawable):
    """The derivations of a sentence. After a `limit` there are none, whatever the grammar has."""

    selection: Selection = field(repr=False)
    status: Status
    count: int = 0
    limit: str = ""  # which budget was passed, and what to do about it
    note: str = ""  # set if a bound may have lost derivations
    seconds: float = 0
    found: Derivations[Any] | None = field(default=None, repr=False)
    options: ParseOptions = field(default=PLAIN, repr=False)
    # Under constraints: the parse without them, and what of them could not be taken as written.
    whole: Parse | None = field(default=None, repr=False)
    remarks: tuple[str, ...] = ()

    @property
    def sentence(self) -> str:
        return self.selection.sentence

    @cached_property
    def trees(self) -> tuple[AnchoredTree, ...]:
        """The trees that some derivation uses, from the first word to the last, then wordless."""
        used = self.found.trees if self.found else ()
        anchoring = self.selection.problem.anchoring
        trees = [t for t in anchoring.choices if isinstance(t, AnchoredTree) and t in used]
        trees.sort(key=lambda tree: tree.position or 0)
        return (*trees, *(tree for tree in self.selection.wordless if tree in used))

    def derivations(self) -> Iterator[Any]:
        """Lazily, and with weights the best first. Their class is the formalism's own."""
        return iter(self.found or ())

    def present(self, derivation: Any) -> Presentation:
        return self.selection.formalism.present(derivation, self.selection.problem.grammar)

    def derived(self, derivation: Any) -> Any:
        """What a derivation builds, with its features and semantics."""
        return self.present(derivation).derived

    def log_score(self, derivation: Any) -> float | None:
        """The natural logarithm of its score; None without weights."""
        return self.found.log_score(derivation) if self.found else None

    def to_json(self, listed: int | None = 0, skipped: int = 0) -> dict[str, object]:
        """The record that `--format jsonl` prints, with `listed` derivations; None is all."""
        record = self.selection.record_with(self.trees)
        record["status"] = self.status.value
        record["derivations"] = None if self.status is Status.LIMIT else self.count
        if self.whole:
            record["unconstrained"] = self.whole.count
        some = islice(islice(self.derivations(), skipped, None), listed) if listed != 0 else ()
        extras = {
            "limit": self.limit,
            "note": self.note,
            "remarks": list(self.remarks),
            "chart": self.found and {"items": self.found.items, "seconds": round(self.seconds, 6)},
            "parses": [self._record(derivation) for derivation in some],
        }
        return record | {name: value for name, value in extras.items() if value}

    def _record(self, derivation: Any) -> dict[str, object]:
        record = self.present(derivation).record()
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
    constraints: Constraints = NO_CONSTRAINTS,
) -> Parse:
    """Filters change the time that it takes, never the derivations. See also `ParseOptions`."""
    selection = select_with(grammar, sentence, Filtering(filters, max_states), budget)
    return parse_selection(
        selection, options=ParseOptions(weights, threshold, constraints=constraints)
    )


def parse_selection(
    selection: Selection, budget: Budget | None = None, options: ParseOptions = PLAIN
) -> Parse:
    """Without a `budget`, what is left of the selection's is used."""
    formalism = selection.formalism
    if options.constraints:
        from toolchain.workbench.intent.judgement import narrowed

        whole = parse_selection(selection, budget, replace(options, constraints=NO_CONSTRAINTS))
        return narrowed(whole, options.constraints, budget or selection.problem.budget)
    if options.weights is None and selection.problem.grammar.weights:
        from toolchain.workbench.weights import named_weights

        options = replace(options, weights=named_weights(selection.problem.grammar))
    for name in options.given():
        formalism.require(name, f"--{name}")
    if selection.status is not Status.OK:
        return Parse(selection, selection.status, limit=selection.limit, options=options)
    started, problem = perf_counter(), selection.problem
    anchoring = replace(problem.anchoring, wordless=selection.wordless)
    problem = replace(problem, anchoring=anchoring, budget=budget or problem.budget)
    try:
        found = formalism.parse(problem, selection.automaton, options)
    except LimitError as error:
        return Parse(selection, Status.LIMIT, limit=f"parsing stopped: {error}", options=options)
    status, seconds = Status.OK if found.count else Status.NO_PARSE, perf_counter() - started
    bounds = (stage.note for stage in selection.stages if ":" in stage.name and found.count)
    note = "; ".join(filter(None, (found.note, *bounds)))
    return Parse(selection, status, found.count, "", note, seconds, found, options)
