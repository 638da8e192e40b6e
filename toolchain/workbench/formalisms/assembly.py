"""Parsing by hand, as a front end sees it: mark a node, make a move, see what follows."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.errors import LtagError, Source

if TYPE_CHECKING:
    from toolchain.anchoring.lattice import Token
    from toolchain.workbench.formalisms.base import Section
    from toolchain.workbench.selection import Selection

Site = TypeVar("Site")


class Remark(NamedTuple):
    """One line on a clash, with the places that take part and what each of them is."""

    text: str
    places: tuple[tuple[str, Source], ...] = ()


class StepError(LtagError):
    """A step that is not possible, or what an assembly lacks, with anything that clashes in it."""

    def __init__(self, message: str, clashes: Sequence[Remark] = ()) -> None:
        super().__init__(message)
        self.clashes = clashes


class Move(NamedTuple, Generic[Site]):
    """A tree to bring in, or a `node` that is there already. It `fits` if it is worth trying."""

    label: str
    fits: bool
    tree: AnchoredTree | None = None
    node: Site | None = None


class Moves(NamedTuple, Generic[Site]):
    """Those of one word. With no `token`, they stand under the `title`."""

    token: Token | None
    done: bool
    moves: Sequence[Move[Site]]
    title: str = "(no word)"


class Assembly(ABC, Generic[Site]):
    """It never changes: a step gives a new one, so undoing is going back to the last.

    A site is the key of its node in the drawings.
    """

    instructions: str  # for the help
    action: str  # what choosing a move does: "attaches a tree"

    @property
    @abstractmethod
    def sites(self) -> Sequence[Site]:
        """The nodes that can be marked, in the order of the drawings."""

    @abstractmethod
    def next_site(self) -> Site | None:
        """The one that most needs a move."""

    @abstractmethod
    def moves(self, site: Site | None) -> Iterator[Moves[Site]]: ...

    @abstractmethod
    def step(self, move: Move[Site], site: Site | None) -> Assembly[Site]:
        """Raises `StepError`."""

    @abstractmethod
    def shortfall(self) -> StepError | None:
        """Why this is not yet a parse of the sentence; None if it is one."""

    @abstractmethod
    def prompt(self, site: Site) -> str:
        """What a move would do at the site."""

    @abstractmethod
    def drawings(self, features: bool) -> Iterator[Section]:
        """What has been built. The sections with no title are shown first."""


def trees_by_token(selection: Selection) -> dict[Token | None, list[AnchoredTree]]:
    """All that the words anchor, whatever the filters have left."""
    anchoring = selection.problem.anchoring
    found: dict[Token | None, list[AnchoredTree]] = {}
    for tree in (*anchoring.choices, *anchoring.wordless):
        if isinstance(tree, AnchoredTree):
            found.setdefault(tree.token, []).append(tree)
    return found
