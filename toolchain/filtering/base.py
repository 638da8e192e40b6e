"""What every filter takes and gives."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.automaton import Automaton, from_spans, members
from toolchain.budget import Budget
from toolchain.filtering.meter import Meter
from toolchain.filtering.steps import Step, removals
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.base import Derivations
from toolchain.polarization.polarities import PolarityTable
from toolchain.ranking.options import ParseOptions
from toolchain.reasons import Cause, Reason

if TYPE_CHECKING:
    from toolchain.filtering.companions.constraints import Constraint

DEFAULT_MAX_STATES = 500_000


class Companions(NamedTuple):
    """A constraint for `qcp` and `ecp`: each of `trees` needs one of `left` before it, or one of
    `right` after it. Each field has one name or several, of trees or of families."""

    trees: str | Collection[str]
    left: str | Collection[str] = ()
    right: str | Collection[str] = ()


class Polarized(Protocol):
    """What the filters ask of a formalism."""

    @property
    def abilities(self) -> Collection[str]: ...

    def polarize(self, anchoring: Anchoring, grammar: Grammar) -> PolarityTable: ...

    def polarize_feature(
        self, anchoring: Anchoring, grammar: Grammar, feature: str
    ) -> PolarityTable | None: ...

    def companions(self, problem: Problem, choices: int) -> Iterable[Constraint]: ...

    def parse(
        self, problem: Problem, automaton: Automaton, options: ParseOptions
    ) -> Derivations[Any]: ...


@dataclass(frozen=True)
class Problem:
    """One anchored sentence, and what a filter may spend on it."""

    grammar: Grammar
    anchoring: Anchoring
    formalism: Polarized
    max_states: int = DEFAULT_MAX_STATES
    budget: Budget = field(default_factory=Budget)
    features: tuple[str, ...] = ()  # polarized beside the category
    constraints: tuple[Companions, ...] | None = None  # None derives them from the trees

    @cached_property
    def polarities(self) -> PolarityTable:
        return self.formalism.polarize(self.anchoring, self.grammar)

    @cached_property
    def _valued(self) -> dict[str, PolarityTable | None]:
        polarize = self.formalism.polarize_feature
        return {name: polarize(self.anchoring, self.grammar, name) for name in self.features}

    @property
    def tables(self) -> list[PolarityTable]:
        """The polarities of the categories, then of each polarized feature."""
        return [self.polarities, *filter(None, self._valued.values())]

    def idle_features(self) -> str:
        """A note on the polarized features that give nothing to count."""
        idle = " or ".join(name for name, table in self._valued.items() if not table)
        return idle and f"no root or substitution node here has a value for {idle}"

    def meter(self) -> Meter:
        return Meter(self.max_states, self.budget)

    def automaton(self) -> Automaton:
        """Every sequence of choices that covers the sentence."""
        spans = (
            (choice.token.start, choice.token.end, 1 << number)
            for number, choice in enumerate(self.anchoring.choices)
            if choice.token
        )
        end = self.anchoring.lattice.end
        return from_spans(range(end + 1), spans, [end])

    def trees(self, choices: int) -> list[AnchoredTree]:
        """The trees in a set of choices; words that fill another word's tree are left out."""
        found = (self.anchoring.choices[number] for number in members(choices))
        return [choice for choice in found if isinstance(choice, AnchoredTree)]

    def name(self, choices: int) -> str:
        """Some choices of one token, in a few words."""
        token = self.anchoring.choices[next(members(choices))].token
        names = list(dict.fromkeys(tree.schema.name for tree in self.trees(choices)))
        more = f" and {len(names) - 1} more" if len(names) > 1 else ""
        return f"{token and token.text!r} as {names[0] if names else 'a co-anchor'}{more}"

    def blame(self, choice: int, cause: Cause, fault: str) -> Reason:
        """A failure of the whole sentence, laid on one choice, given as a set."""
        message = f"the last path dies where {self.name(choice)} {fault}"
        for tree in self.trees(choice):
            return tree.lost(cause, message)
        token = self.anchoring.choices[choice.bit_length() - 1].token
        return Reason(cause, message, None, token and token.position, token and token.text)

    def after(self, result: Filtered) -> Problem:
        """The problem for the next filter: without the wordless trees that `result` dropped."""
        if result.wordless is None or len(result.wordless) == len(self.anchoring.wordless):
            return self
        return replace(self, anchoring=replace(self.anchoring, wordless=result.wordless))


class Filtered:
    """A filter's result. Its reasons are worked out only when they are asked for."""

    # The wordless trees that are left, if the filter judges them; None keeps them all.
    wordless: tuple[AnchoredTree, ...] | None = None
    # What its steps are called when it is one pass of several.
    phase = ""

    def __init__(self, automaton: Automaton, states_built: int, note: str = "") -> None:
        self.automaton = automaton
        self.states_built = states_built
        self.note = note

    def reasons(self) -> Iterator[Reason]:
        """One for each tree that the filter dropped."""
        return iter(())

    def failure(self) -> Reason | None:
        """Where the last path died, if the filter left none."""
        return None

    def steps(self) -> Iterator[Step]:
        """What the filter did, in order and lazily. Each of its reasons is the removal of one."""
        return removals(self.reasons())


class Chained(Filtered):
    """The result of several filters, one after the other, that count as one."""

    def __init__(self, parts: list[Filtered], wasted_states: int = 0, note: str = "") -> None:
        built = wasted_states + sum(part.states_built for part in parts)
        super().__init__(parts[-1].automaton, built, note)
        self.parts = parts
        judged = (part.wordless for part in reversed(parts) if part.wordless is not None)
        self.wordless = next(judged, None)

    def reasons(self) -> Iterator[Reason]:
        return (reason for part in self.parts for reason in part.reasons())

    def failure(self) -> Reason | None:
        return next(filter(None, (part.failure() for part in self.parts)), None)

    def steps(self) -> Iterator[Step]:
        for part in self.parts:
            for step in part.steps():
                yield step._replace(phase=", ".join(filter(None, (part.phase, step.phase))))


Apply: TypeAlias = Callable[[Automaton, Problem], Filtered]


class Filter(NamedTuple):
    name: str
    summary: str
    apply: Apply
    advice: str = ""  # what to try when it passes the limit on states
    bounded: Callable[[int], Apply] | None = None  # what `name:N` stands for
