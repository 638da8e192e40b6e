from hypothesis import given
from hypothesis import strategies as st

from toolchain import load, select
from toolchain.drawing.automata import automaton_diagram
from toolchain.drawing.model import Diagram, Edge, Vertex
from toolchain.drawing.render import lay_out, render
from toolchain.drawing.renderers.text import Canvas, Look

DIAMOND = Diagram(
    ["one", "two"],
    [Vertex(0, "0"), Vertex(1, "1"), Vertex(1, "2"), Vertex(2, "3", final=True)],
    [
        Edge(0, 1, "a", key="a"),
        Edge(0, 2, "b", key="b"),
        Edge(0, None, "c", end="✗", key="c"),
        Edge(1, 3, "d", key="d"),
        Edge(2, 3, "e", key="e"),
    ],
)


def rows(canvas, *arguments):
    return ["".join(s.text for s in canvas.row(y, *arguments)) for y in range(canvas.height)]


def test_edges_branch_merge_and_stop_short():
    assert render(DIAMOND).splitlines() == [
        "      one         two",
        "(0)─┬─a────▸(1)───d───┬▸((3))",
        "    ├─b────▸(2)───e───┘",
        "    └─c ✗",
    ]


def test_parts_can_be_strong_faint_or_hidden():
    looks = {"a": Look.FAINT, "c": Look.HIDDEN, "e": Look.STRONG}
    canvas = Canvas(lay_out(DIAMOND))
    assert [row.rstrip() for row in rows(canvas, looks)[1:]] == [
        "(0)─┬╌a╌╌╌╌▸(1)───d───┳▸((3))",
        "    └─b────▸(2)━━━e━━━┛",
        "",
    ]
    assert canvas.rows_of({"e"}) == {1, 2}


def test_a_selection_has_a_column_for_each_word():
    selection = select(load("french"), "Jean qui dort aime Marie", "left-context")
    text = render(automaton_diagram(selection.automaton, selection.problem.anchoring))
    assert text.split("\n")[0].split() == ["Jean", "qui", "dort", "aime", "Marie"]
    assert all(f"({state})" in text for state in range(len(selection.automaton)))


@st.composite
def diagrams(draw):
    columns = sorted(draw(st.lists(st.integers(0, 4), min_size=2, max_size=10)))
    pairs = [(a, b) for a, x in enumerate(columns) for b, y in enumerate(columns) if x < y]
    edges = draw(st.lists(st.sampled_from(pairs), max_size=14)) if pairs else []
    vertices = [Vertex(column, f"v{number}") for number, column in enumerate(columns)]
    return Diagram([], vertices, [Edge(a, b, f"e{n}.") for n, (a, b) in enumerate(sorted(edges))])


@given(diagrams(), st.integers(0, 40))
def test_every_label_shows_once_and_a_window_shows_the_same(diagram, left):
    text, canvas = render(diagram), Canvas(lay_out(diagram))
    assert all(text.count(f"({vertex.label})") == 1 for vertex in diagram.vertices)
    assert all(text.count(edge.label) == 1 for edge in diagram.edges)
    window = slice(left, left + 15)
    seen = rows(canvas, {}, range(window.start, window.stop))
    assert [row[window].rstrip() for row in seen] == [row[window].rstrip() for row in rows(canvas)]
