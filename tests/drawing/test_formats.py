"""Whatever a label holds, it stays text in every format."""

import re
import shutil
import subprocess

import pytest
from lxml import etree

from toolchain import LtagError
from toolchain.drawing.model import Diagram, Edge, Tree, Vertex
from toolchain.drawing.render import render

NASTY = [
    "<script>alert(1)</script>",
    "=1+1",
    "\"a\" 'b'",
    "100%",
    "a\\",
    "\\N\\input{x}",
    "&lt;#$_^~",
]
DRAWINGS = [
    Tree("S", [Tree(text) for text in NASTY]),
    Tree("S", [Tree("x", lines=(text,)) for text in NASTY]),
    Tree("S", [Tree("x", edge=text) for text in NASTY]),
    Diagram([], [Vertex(0, "0"), Vertex(1, "1")], [Edge(0, 1, text) for text in NASTY]),
    Diagram([], [Vertex(0, "0")], [Edge(0, None, "x", end=text) for text in NASTY]),
    Diagram(NASTY, [Vertex(n, "x") for n in range(8)], [Edge(n, n + 1, "") for n in range(7)]),
]
each_drawing = pytest.mark.parametrize("drawing", DRAWINGS)


def texts_of(svg):
    root = etree.fromstring(svg.encode())
    assert not list(root.iter("{*}script"))
    return {(each.text or "").replace("\xa0", " ").strip() for each in root.iter("{*}text")}


@each_drawing
def test_svg(drawing):
    assert texts_of(render(drawing, "svg")) >= set(NASTY)


@each_drawing
@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_dot_as_graphviz_reads_it(drawing):
    run = subprocess.run(
        ["dot", "-Tsvg"], input=render(drawing, "dot"), capture_output=True, text=True, check=True
    )
    assert texts_of(run.stdout) >= set(NASTY)
    assert not run.stderr


@each_drawing
def test_tikz_has_no_sign_that_tex_would_act_on(drawing):
    found = set()
    for body in re.findall(r"^\\node\[.*?\] at \(.*?\) \{(.*)\};$", render(drawing, "tikz"), re.M):
        pieces = re.findall(r"\\symbol\{(\d+)\}|\{([-`',<>])\}|\\( )|(.)", body)
        assert not set(r"\{}$&#^_%~") & {plain for *_, plain in pieces}
        found.add(
            "".join(chr(int(code)) if code else "".join(rest) for code, *rest in pieces).strip()
        )
    assert found >= set(NASTY)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles(tmp_path):
    if subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True, check=False).returncode:
        pytest.skip("needs TikZ")
    tree = Tree("S◇", [Tree(text) for text in (*NASTY, "NP↓", "ε", "‹été›", "«œ»", "∅ ≤ ✗ …")])
    (tmp_path / "tree.tex").write_text(render(tree, "latex"), encoding="utf-8")
    subprocess.run(["pdflatex", "-halt-on-error", "tree.tex"], cwd=tmp_path, check=True, timeout=60)
    assert (tmp_path / "tree.pdf").stat().st_size


@pytest.mark.parametrize("to", ["text", "svg", "tikz", "latex", "dot"])
def test_control_characters_never_reach_a_file(to):
    text = render(Tree("a\x00\x1b\nb\ud800"), to)
    assert re.search("a[�?]{2}\\\\? b[�?]", text)


def test_an_unknown_format_is_refused():
    with pytest.raises(LtagError, match="the formats are text, svg"):
        render(Tree("S"), "png")
