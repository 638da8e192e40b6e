"""Lays out a graph in columns, with a row of its own for each edge's label.

The first edge into a vertex runs straight to it, so those edges form a tree that never crosses
itself. Any further edge into the vertex turns into a vertical lane, and joins the first.
"""

from __future__ import annotations

from collections import defaultdict

from toolchain.drawing.layout.grid import Label, Layout, Point, Wire, measure
from toolchain.drawing.model import Diagram, Edge, Role, Vertex

_FIRST_ROW = 1  # under the headings


def vertex_text(vertex: Vertex) -> str:
    return f"(({vertex.label}))" if vertex.final else f"({vertex.label})"


def lay_out_diagram(diagram: Diagram) -> Layout:
    return _Arrangement(diagram).layout


class Rows:
    """The row of each vertex and each edge. `edges` are the diagram's, cut at every column."""

    def __init__(self, diagram: Diagram) -> None:
        self.vertices = list(diagram.vertices)
        self.edges = [piece for edge in diagram.edges for piece in self._pieces(edge)]
        self.leaving: defaultdict[int, list[int]] = defaultdict(list)
        self._first_into: dict[int, int] = {}
        for number, edge in enumerate(self.edges):
            self.leaving[edge.source].append(number)
            if edge.target is not None:
                self._first_into.setdefault(edge.target, number)
        self.vertex_rows: dict[int, int] = {}
        self.edge_rows: dict[int, int] = {}
        self._free: defaultdict[int, int] = defaultdict(lambda: _FIRST_ROW)
        self._assign_rows()

    @property
    def height(self) -> int:
        """Without the headings."""
        return max(self._free.values(), default=_FIRST_ROW) - _FIRST_ROW

    def _pieces(self, edge: Edge) -> list[Edge]:
        """An edge that skips columns goes through an unseen vertex in each."""
        pieces = []
        while edge.target is not None:
            column = self.vertices[edge.source].column + 1
            if column >= self.vertices[edge.target].column:
                break
            self.vertices.append(Vertex(column, "", Role.LINE))
            pieces.append(edge._replace(target=len(self.vertices) - 1))
            edge = edge._replace(source=len(self.vertices) - 1, label="")
        return [*pieces, edge]

    def _straight_to(self, edge: int) -> int | None:
        target = self.edges[edge].target
        return target if target is not None and self._first_into[target] == edge else None

    def _assign_rows(self) -> None:
        """Depth first: a chain of first edges takes the top row that is free in all its columns."""
        roots = [n for n in range(len(self.vertices)) if n not in self._first_into]
        for root in sorted(roots, key=lambda number: self.vertices[number].column):
            pending: list[tuple[int | None, int | None]] = [(None, root)]
            while pending:
                edge, vertex = pending.pop()
                edges, vertices = [] if edge is None else [edge], []
                while vertex is not None:
                    vertices.append(vertex)
                    leaving = self.leaving[vertex]
                    pending += [(each, self._straight_to(each)) for each in reversed(leaving[1:])]
                    edges += leaving[:1]
                    vertex = self._straight_to(leaving[0]) if leaving else None
                used = [*vertices, *(self.edges[each].source for each in edges)]
                columns = {self.vertices[each].column for each in used}
                row = max(self._free[column] for column in columns)
                self._free.update(dict.fromkeys(columns, row + 1))
                self.vertex_rows.update(dict.fromkeys(vertices, row))
                self.edge_rows.update(dict.fromkeys(edges, row))

    def lanes(self, edges: list[int]) -> dict[int, int]:
        """A lane for each vertex that several edges enter; lanes that do not overlap are one."""
        rows: defaultdict[int, list[int]] = defaultdict(list)
        for edge in edges:
            if (target := self.edges[edge].target) is not None:
                rows[target].append(self.edge_rows[edge])
        spans = sorted((min(at), max(at), target) for target, at in rows.items() if len(at) > 1)
        lanes: dict[int, int] = {}
        ends: list[int] = []
        for top, bottom, target in spans:
            lane = next((lane for lane, end in enumerate(ends) if end < top), len(ends))
            ends[lane : lane + 1] = [bottom]
            lanes[target] = lane
        return lanes


class _Arrangement(Rows):
    def __init__(self, diagram: Diagram) -> None:
        super().__init__(diagram)
        self._diagram = diagram
        columns: defaultdict[int, list[int]] = defaultdict(list)
        for number, vertex in enumerate(self.vertices):
            columns[vertex.column].append(number)
        self.layout = Layout()
        x = 0
        for column in range(max(len(diagram.headings), max(columns, default=-1) + 1)):
            x = self._draw_column(column, columns[column], x)

    def _draw_column(self, column: int, vertices: list[int], x: int) -> int:
        """Draw the vertices and the edges that leave them; return where the next column starts."""
        labels = self.layout.labels
        sizes = dict.fromkeys(vertices, 0)
        for number in vertices:
            if number < len(self._diagram.vertices):
                vertex = self.vertices[number]
                row, text = self.vertex_rows[number], vertex_text(vertex)
                labels.append(Label(x, row, text, vertex.role, vertex.key))
                sizes[number] = labels[-1].cells
        stem = x + max(sizes.values(), default=0) + 1
        edges = [edge for number in vertices for edge in self.leaving[number]]
        lanes = self.lanes(edges)
        heading = "".join(self._diagram.headings[column : column + 1])
        note = self._diagram.notes.get(column, "")
        if heading:
            labels.append(Label(stem + 2, 0, heading, Role.HEADING, flush=True))
        if note:
            labels.append(Label(x, self._free[column], note, Role.DETAIL, column, flush=True))
        texts = [self.edges[edge] for edge in edges]
        widest = max(
            measure(heading),
            measure(note) - (stem + 2 - x),
            *(measure(edge.label) + (edge.end != "") * (measure(edge.end) + 2) for edge in texts),
        )
        first_lane = stem + widest + 3
        onward = first_lane + max(lanes.values(), default=-1) + 2
        for number in edges:
            edge = self.edges[number]
            lane = first_lane + lanes.get(-1 if edge.target is None else edge.target, 0)
            self._draw_edge(number, x + sizes[edge.source] - 1, stem, lane, onward)
        return onward

    def _draw_edge(self, number: int, start: int, stem: int, lane: int, onward: int) -> None:
        edge, y = self.edges[number], self.edge_rows[number]
        source_row, past = self.vertex_rows[edge.source], stem + 2 + measure(edge.label)
        role = Role.LINE if edge.role is Role.PLAIN else edge.role
        dashed = edge.role is Role.DEAD
        out: tuple[Point, ...] = (start, source_row), (stem, source_row), (stem, y), (stem + 2, y)
        self.layout.wires.append(Wire(out, -1 - edge.source, role, edge.key, dashed))
        if edge.label:
            self.layout.labels.append(Label(stem + 2, y, edge.label, edge.role, edge.key))
        if edge.target is None:
            self.layout.labels.append(Label(past + 1, y, edge.end, edge.role, edge.key, True))
            return
        row, seen = self.vertex_rows[edge.target], edge.target < len(self._diagram.vertices)
        into = (past - 1, y), (lane, y), (lane, row), (onward - seen, row)
        self.layout.wires.append(Wire(into, edge.target, role, edge.key, dashed, arrow=seen))
