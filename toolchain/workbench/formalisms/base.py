"""The seam between the shared pipeline and one formalism.

The tokeniser, the lexicon, anchoring, the selection automaton, batches, suites and the front ends
are shared. They ask a `Formalism` for the rest, and never ask which one they have. What it does
not override, it lacks, and that is refused by name.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from toolchain.display import Drawable
from toolchain.errors import LtagError
from toolchain.filtering.registry import NO_FILTER, filters_named
from toolchain.parsing.base import D
from toolchain.workbench.formalisms import all_filters

if TYPE_CHECKING:
    from toolchain.anchoring.anchored import AnchoredTree, Anchoring
    from toolchain.anchoring.lattice import Token
    from toolchain.automaton import Automaton
    from toolchain.drawing.model import Drawing
    from toolchain.filtering.base import Filter, Problem
    from toolchain.filtering.companions.constraints import Constraint
    from toolchain.grammar.grammar import Grammar
    from toolchain.grammar.trees import Schema
    from toolchain.parsing.base import Derivations
    from toolchain.parsing.dependencies import Dependency
    from toolchain.polarization.polarities import Polarities, PolarityTable
    from toolchain.ranking.options import ParseOptions
    from toolchain.workbench.check.findings import Finding
    from toolchain.workbench.formalisms.assembly import Assembly
    from toolchain.workbench.generation.packer import Packer
    from toolchain.workbench.parse import Parse
    from toolchain.workbench.selection import Selection
    from toolchain.workbench.why.case import Case
    from toolchain.workbench.why.diagnosis import Diagnosis

# The sections that every derivation has: how it was put together, and what that gives.
DERIVATION, DERIVED = "derivation", "derived"
Part = TypeVar("Part", bound=Hashable)


class Section(NamedTuple):
    """One view of a derivation. `name` is what `--show` takes.

    A terminal shows the `lines` if there are any, and the other formats always the `drawing`.
    """

    name: str
    title: str
    drawing: Drawing | None = None
    lines: Sequence[str] = ()


class Presentation(Drawable, ABC):
    """One derivation, carried out, in each form that a front end shows."""

    trees: Sequence[AnchoredTree]  # the root's first

    @property
    @abstractmethod
    def derived(self) -> Any:
        """What the derivation builds, in the formalism's own terms."""

    @abstractmethod
    def sections(self, features: bool = False) -> Iterator[Section]:
        """DERIVATION, DERIVED, then any others, such as the semantics."""

    @abstractmethod
    def record(self) -> dict[str, object]:
        """Its JSON: `trees` has a row for each tree, and `derived` is `brackets()`."""

    @abstractmethod
    def brackets(self) -> str:
        """The phrase structure, in the Penn Treebank's notation."""

    @abstractmethod
    def dependencies(self) -> list[Dependency]: ...

    def word_features(self) -> Mapping[Token, Mapping[str, str]]:
        """What a rule system may ask of each word, beyond its dependency."""
        return {tree.token: {"Family": tree.schema.family} for tree in self.trees if tree.token}

    def xmg_entry(self, name: str) -> str:
        """Its <entry> for XMG's web viewer, if the formalism has the ability `xmg`."""
        raise NotImplementedError

    def attachments(self) -> Iterator[tuple[str, str]]:
        """What may tell it from a derivation with the same trees: a key and a text for each."""
        for each in self.dependencies():
            if each.head:
                key = f"{each.token.position} {each.head.position} {each.notes}"
                yield key, f"{each.token.text} → {each.relation} of {each.head.text}"


class Formalism(ABC, Generic[D]):
    """`D` is the class of its derivations."""

    title: str  # as messages name its grammars: "Lambek grammars"
    marks: str  # the legend of `draw`
    # Its filters, which may be the registry's. `auto` and `exact` are expected of every one.
    filters: Mapping[str, Filter]
    parse_chain = NO_FILTER  # what `parse` runs first, unless it is told otherwise
    section_names: tuple[str, ...] = (DERIVATION, DERIVED)
    # The fields of ParseOptions, and the commands and formats beyond the shared, that it honours.
    abilities: Collection[str] = ()

    @abstractmethod
    def polarize(self, anchoring: Anchoring, grammar: Grammar) -> PolarityTable:
        """The polarities of the categories."""

    def polarize_feature(
        self, anchoring: Anchoring, grammar: Grammar, feature: str
    ) -> PolarityTable | None:
        """None if no tree here has anything to count."""
        raise self.lacks("--polarize")

    def companions(self, problem: Problem, choices: int) -> Iterable[Constraint]:
        """The atomic constraints of some choices, for `qcp` and `ecp`."""
        raise self.lacks("the companionship principle")

    @abstractmethod
    def polarities(self, tree: Schema | AnchoredTree) -> Polarities:
        """Those of one tree, to show beside it."""

    @abstractmethod
    def draw(self, tree: Schema | AnchoredTree, features: bool = False) -> Drawing: ...

    @abstractmethod
    def parse(
        self, problem: Problem, automaton: Automaton, options: ParseOptions
    ) -> Derivations[D]:
        """Those over the automaton's paths and the problem's wordless trees. Past the problem's
        budget, it raises a LimitError."""

    @abstractmethod
    def present(self, derivation: D, grammar: Grammar) -> Presentation: ...

    @abstractmethod
    def explain(self, result: Parse, case: Case) -> Diagnosis:
        """Why the trees that the case admits make no sentence. All the words are known."""

    @abstractmethod
    def findings(self, grammar: Grammar, schemas: Sequence[Schema]) -> Iterable[Finding]:
        """What `check` finds in the well-formed schemas alone."""

    def assembly(self, selection: Selection) -> Assembly[Any]:
        """Where parsing the sentence by hand starts."""
        raise self.lacks("building a parse by hand")

    def needed(
        self, result: Parse, parts_of: Callable[[AnchoredTree], Iterable[Part]]
    ) -> Collection[Part]:
        """The parts of trees, such as their names or entries, that no derivation does without."""
        from toolchain.workbench.formalisms.necessity import needed_by_trial

        return needed_by_trial(result, parts_of)

    def packer(self) -> Packer:
        """What packs its strings for `generate`; it may keep what it learns of one grammar."""
        from toolchain.workbench.generation.packer import Packer

        return Packer(self)

    def lacks(self, what: str) -> LtagError:
        return LtagError(f"{what} does not apply to {self.title}")

    def require(self, ability: str, what: str = "") -> None:
        if ability not in self.abilities:
            raise self.lacks(what or f"`{ability}`")

    def chain(self, names: str | Iterable[str]) -> list[Filter]:
        """The filters that a list of names, or one text with commas between them, stands for."""

        def refuse(name: str) -> None:
            if name in all_filters():
                own = ", ".join(self.filters)
                raise LtagError(f"{self.lacks(f'the filter {name}')}, whose filters are {own}")

        return filters_named(names, self.filters, refuse)
