"""Reingold and Tilford's layout: subtrees are pushed together until their outlines nearly touch."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import accumulate, pairwise

from toolchain.drawing.layout.grid import Label, Layout, Wire, measure
from toolchain.drawing.model import Follows, Role, Tree

_GAP, _ARROW_GAP = 2, 5


@dataclass(slots=True)
class _Outline:
    """The first cell and the one past the last of each level, deepest first, less `shift`."""

    levels: list[tuple[int, int]]
    shift: int = 0

    def level(self, depth: int) -> tuple[int, int]:
        left, right = self.levels[-1 - depth]
        return left + self.shift, right + self.shift

    def beside(self, other: _Outline, gap: int) -> tuple[_Outline, int]:
        """Both outlines as one, and how far `other` had to move right. `gap` parts their tops."""
        shared = range(min(len(self.levels), len(other.levels)))
        distance = _GAP + max(self.level(depth)[1] - other.level(depth)[0] for depth in shared)
        distance = max(distance, gap + self.level(0)[1] - other.level(0)[0])
        other.shift += distance
        deeper = max(self, other, key=lambda outline: len(outline.levels))
        for depth in shared:
            left, right = self.level(depth)[0], other.level(depth)[1]
            deeper.levels[-1 - depth] = left - deeper.shift, right - deeper.shift
        return deeper, distance


def lay_out_tree(root: Tree) -> Layout:
    nodes, leftwards = root.walk(), root.runs_right_to_left()
    offsets, leftmost = _offsets(nodes, leftwards)
    centres, depths = {root: -leftmost}, {root: 0}
    for node in nodes:
        for child in node.children:
            centres[child], depths[child] = centres[node] + offsets[child], depths[node] + 1

    # A level has a row for loose edges and one for its edges' labels, if it has any, then its
    # nodes' rows, and one for the branches.
    loose = {depths[node] for node in nodes if node.loose}
    captioned = {depths[node] for node in nodes if node.edge}
    heights = [0] * (max(depths.values()) + 1)
    above = [(depth in loose) + (depth in captioned) for depth in range(len(heights))]
    for node, depth in depths.items():
        heights[depth] = max(heights[depth], above[depth] + len(node.lines) + 2)
    tops = [0, *accumulate(heights)]

    layout = Layout()
    for node in nodes:
        x, depth = centres[node], depths[node]
        y = tops[depth] + above[depth]
        if node.edge:
            layout.labels.append(Label(_start(x, node.edge), y - 1, node.edge, Role.DETAIL))
        layout.labels.append(Label(_start(x, node.label), y, node.label, node.role, node.key))
        left = _start(x, max(node.lines, key=measure, default=""))
        for row, line in enumerate(node.lines, y + 1):
            padded = line + " " * (x + 1 - left - measure(line))  # the stem starts behind it
            layout.labels.append(Label(left, row, padded, Role.DETAIL, flush=len(node.lines) > 1))
        bar = tops[depth + 1] - 1
        for child in node.children:
            end = bar + 1 + above[depth + 1] - bool(child.edge)
            points = (
                (x, y + len(node.lines)),
                (x, bar),
                (centres[child], bar),
                (centres[child], end),
            )
            layout.wires.append(Wire(points, dashed=child.dashed, direct=True, loose=child.loose))
        for before, after in pairwise(node.children):
            if after.follows:
                layout.wires.append(_arrow(before, after, centres, bar + 1 + above[depth + 1]))
    return layout


def _arrow(before: Tree, after: Tree, centres: dict[Tree, int], y: int) -> Wire:
    """From one sister's label to the next one's, with a blank cell at each end."""
    left, right = sorted((before, after), key=centres.__getitem__)
    first = _start(centres[left], left.label) + measure(left.label) + 1
    points = (first, y), (_start(centres[right], right.label) - 2, y)
    loose = after.follows is Follows.LATER
    return Wire(points if left is before else points[::-1], 1, arrow=True, loose=loose)


def _offsets(nodes: list[Tree], leftwards: bool) -> tuple[dict[Tree, int], int]:
    """Each node's centre from its parent's, and the leftmost cell from the root's centre."""
    offsets: dict[Tree, int] = {}
    outlines: dict[Tree, _Outline] = {}
    for node in reversed(nodes):
        outline = _Outline([])
        if children := node.children[::-1] if leftwards else node.children:
            outline, places = outlines.pop(children[0]), [0]
            for previous, child in pairwise(children):
                gap = _ARROW_GAP if (previous if leftwards else child).follows else _GAP
                outline, place = outline.beside(outlines.pop(child), gap)
                places.append(place)
            middle = places[-1] // 2
            # A stem one cell off a branch looks like a slip.
            middle = next((place for place in places[1:-1] if abs(place - middle) <= 1), middle)
            offsets.update(zip(children, (place - middle for place in places), strict=True))
            outline.shift -= middle
        size = max(1, *map(measure, (node.label, node.edge, *node.lines)))
        left = -((size - 1) // 2) - outline.shift
        outline.levels.append((left, left + size))
        outlines[node] = outline
    whole = outlines[nodes[0]]
    return offsets, min(left for left, _ in whole.levels) + whole.shift


def _start(centre: int, text: str) -> int:
    return centre - (max(1, measure(text)) - 1) // 2
