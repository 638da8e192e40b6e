"""How the chart keeps its items.

An item is a state, a start, an end, and the *gap* that its foot covers if it has passed one. The
items of one state and gap make a row, whose starts and ends are bit sets, so one operation tries
an item with all its neighbours of one state. No back-pointer is kept: the forest finds them again
for the few items that a parse uses.
"""

from __future__ import annotations

from typing import Final

from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.states import Goal, State
from toolchain.parsing.tag.kernel.walks import Action, Role

# How an item was extended. The first two are also the sides of an item.
RIGHT: Final = 0
LEFT: Final = 1
AROUND: Final = 2  # adjunction of a tree with words on both sides of its foot
NOTHING: Final = 3  # no adjunction


class Gap:
    """A stretch that a foot may cover. By category: the sites over it, and the trees around it."""

    __slots__ = ("end", "hosts", "start", "wrappers")

    def __init__(self, start: int, end: int) -> None:
        self.start = start
        self.end = end
        self.hosts: dict[object, list[Row]] = {}
        self.wrappers: dict[object, list[Row]] = {}


class Row:
    """`ends[start]` has the ends of the items that begin there, and `starts[end]` the reverse."""

    __slots__ = ("ends", "gap", "group", "onward", "starts")

    def __init__(self, group: Group, gap: Gap | None, size: int) -> None:
        self.group = group
        self.gap = gap
        self.ends = [0] * size
        self.starts = [0] * size
        self.onward: list[Row] | None = None  # the rows that each of its items is an item of, too


class Group:
    """A state's rows in this chart, and the links that lead to it and from it."""

    __slots__ = (
        "gapped",
        "left",
        "left_places",
        "plain",
        "right",
        "right_places",
        "rules",
        "seeds",
        "sources",
        "state",
    )

    def __init__(self, state: State, rules: Rules) -> None:
        self.state = state
        self.rules = rules
        self.plain: Row | None = None  # the row with no gap
        self.gapped: Gapped | None = None
        self.seeds: dict[int, list[Seed]] | None = None  # by start and end
        self.sources: list[Link] = []
        # For the joints on each side: the places where it stands in them, and its links there.
        self.right_places = self.left_places = 0
        self.right: list[Link] | None = None
        self.left: list[Link] | None = None

    def join(self, link: Link) -> None:
        links = self.left if link.how == LEFT else self.right
        if links is not None:
            links.append(link)
        elif link.how == LEFT:
            self.left = [link]
        else:
            self.right = [link]

    def row(self, gap: Gap | None) -> Row | None:
        if gap is None:
            return self.plain
        return None if self.gapped is None else self.gapped.rows.get(gap)


class Gapped:
    """The rows of a group that have a gap: by gap, and by each slot where they stand."""

    __slots__ = ("rows", "standing")

    def __init__(self) -> None:
        self.rows: dict[Gap, Row] = {}
        self.standing: dict[int, dict[Row, None]] = {}


class Link:
    """The items of `before` can take those of `taken`, which is None for no adjunction."""

    __slots__ = ("before", "how", "onward", "taken")

    def __init__(self, before: Group, taken: Group | None, how: int, onward: Group) -> None:
        self.before = before
        self.taken = taken
        self.how = how
        self.onward = onward
        onward.sources.append(self)


class Rules:
    """The rules that apply to the states of one action, role and set of labels."""

    __slots__ = ("finished", "goal", "hosts", "initial", "left", "right", "site", "wraps")

    def __init__(self, state: State) -> None:
        self.finished = state.action is Action.FINISH
        self.site = state.action is Action.ADJOIN
        self.initial = self.finished and state.role is Role.INITIAL
        self.wraps = self.finished and state.role is Role.WRAPPING
        # Where it waits on each side, or is offered to those who wait on that side.
        self.right: list[Joint] = []
        self.left: list[Joint] = []
        self.hosts: list[object] = []  # the labels of the trees that may wrap it
        self.goal: Goal | None = None  # the branch that it waits for


class Joint:
    """For one role and label: who waits and who is offered at each *slot*, which is twice a place,
    plus a side."""

    __slots__ = ("offered", "waiting")

    def __init__(self, size: int) -> None:
        self.waiting: list[list[Group] | None] = [None] * (2 * size)
        self.offered: list[list[Group] | None] = [None] * (2 * size)
