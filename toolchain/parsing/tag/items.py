"""How the chart keeps its items.

An item is a state, a start, an end, and the *gap* that its foot covers if it has passed one. The
items of one state and gap make a row, whose starts and ends are bit sets, so one operation tries
an item with all its neighbours of one state. No back-pointer is kept: the forest finds them again
for the few items that a parse uses.
"""

from __future__ import annotations

from typing import Final

from toolchain.parsing.tag.seeds import Seed
from toolchain.parsing.tag.states import State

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

    __slots__ = ("ends", "gap", "group", "offers", "onward", "posted", "starts")

    def __init__(self, group: Group, gap: Gap | None, size: int) -> None:
        self.group = group
        self.gap = gap
        self.ends = [0] * size
        self.starts = [0] * size
        self.posted = 0  # the slots where it waits, as a bit set
        self.offers: dict[int, Offer] | None = None  # by slot
        self.onward: list[Row] | None = None  # the rows that each of its items is an item of, too


class Group:
    """A state's rows in this chart, and the moves that led to it."""

    __slots__ = ("demands", "plain", "rows", "rules", "seeds", "sources", "state")

    def __init__(self, state: State, rules: Rules) -> None:
        self.state = state
        self.rules = rules
        self.plain: Row | None = None  # the row with no gap
        self.rows: dict[Gap | None, Row] = {}
        self.sources: dict[tuple[Group, Group | None, int], None] = {}
        self.seeds: dict[int, list[Seed]] = {}  # by start and end
        self.demands: dict[int, Demand] = {}  # by slot


class Rules:
    """The rules that apply to the states of one action, role and set of labels."""

    __slots__ = ("finished", "hosts", "left", "right", "site", "wraps")

    def __init__(self, finished: bool, site: bool, wraps: bool) -> None:
        self.finished = finished
        self.site = site  # of adjunction
        self.wraps = wraps
        # Where it waits on each side, or is offered to those who wait on that side.
        self.right: list[Joints] = []
        self.left: list[Joints] = []
        self.hosts: list[object] = []  # the labels of the trees that may wrap it


class Demand:
    """The rows of one state that wait at one *slot*, which is twice a place, plus a side."""

    __slots__ = ("group", "links", "rows")

    def __init__(self, group: Group) -> None:
        self.group = group
        self.rows: list[Row] = []
        self.links: list[Link] = []


class Offer:
    """A finished row that starts, or ends, at one slot."""

    __slots__ = ("links", "row")

    def __init__(self, row: Row) -> None:
        self.row = row
        self.links: list[Link] = []


class Link:
    """Waiting rows that can take a finished row, and the state that they then reach."""

    __slots__ = ("onward", "taken", "waiting")

    def __init__(self, waiting: list[Row], taken: Row, onward: Group) -> None:
        self.waiting = waiting
        self.taken = taken
        self.onward = onward


class Joints:
    """For one role and label, by slot: who waits there, and who is offered."""

    __slots__ = ("demands", "offers")

    def __init__(self, size: int) -> None:
        self.demands: list[list[Demand] | None] = [None] * (2 * size)
        self.offers: list[list[Offer] | None] = [None] * (2 * size)
