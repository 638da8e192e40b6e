"""Renders a layout as a TikZ picture. It needs no package but `tikz`."""

from __future__ import annotations

from toolchain.drawing.cells import printable
from toolchain.drawing.layout.grid import Label, Layout, Wire
from toolchain.drawing.renderers.geometry import COLOURS, course

# A typewriter font has every ASCII sign at its own code, in any font encoding.
_ESCAPES = str.maketrans(
    {sign: f"\\symbol{{{ord(sign)}}}" for sign in '\\{}$&#^_%~"'}
    | {sign: f"{{{sign}}}" for sign in "-`',<>"}  # no ligatures
    | {
        # Each takes one cell, or a long term would run off its page.
        sign: f"\\makebox[.525em]{{\\ensuremath{{{name}}}}}"
        for sign, name in {
            "◇": r"\diamond",
            "↓": r"\downarrow",
            "→": r"\rightarrow",
            "←": r"\leftarrow",
            "↔": r"\leftrightarrow",
            "±": r"\pm",
            "ε": r"\varepsilon",
            "α": r"\alpha",
            "β": r"\beta",
            "λ": r"\lambda",
            "π": r"\pi",
            "∀": r"\forall",
            "∃": r"\exists",
            "℩": r"\iota",
            "∧": r"\wedge",
            "∨": r"\vee",
            "⊢": r"\vdash",
            "⊗": r"\otimes",
            "⅋": r"\rotatebox[origin=c]{180}{\&}",
            "⟨": r"\langle",
            "⟩": r"\rangle",
            "∅": r"\emptyset",
            "≠": r"\neq",
            "≥": r"\geq",
            "≤": r"\leq",
            "×": r"\times",
            "✗": r"\times",
            "✓": r"\surd",
            "¬": r"\neg",
            "‹": r"\langle",
            "›": r"\rangle",
            "«": r"\ll",
            "»": r"\gg",
            "…": r"\ldots",
            "·": r"\cdot",
            "●": r"\bullet",
            "○": r"\circ",
            "◆": r"\star",
            "╌": r"\sim",
            "■": r"\rule{.525em}{.55em}",
        }.items()
    }
    | {" ": "\\ ", "�": "?"}
)
_PREAMBLE = r"""% Scripts other than Latin need LuaLaTeX or XeLaTeX, and \setmonofont.
\documentclass{article}
\usepackage{iftex}
\iftutex\usepackage{fontspec}\fi
\usepackage{tikz}
\hoffset=-1in \voffset=-1in
\begin{document}
\setbox0=\hbox{%
"""
# The page takes the size of the picture.
_ENDING = r"""}
\ifluatex\pagewidth=\wd0 \pageheight=\ht0 \else\pdfpagewidth=\wd0 \pdfpageheight=\ht0 \fi
\shipout\box0
\end{document}
"""


def to_tikz(layout: Layout, document: bool = False) -> str:
    picture = tikz_picture(layout, *map(tikz_wire, layout.wires), *map(tikz_label, layout.labels))
    return _PREAMBLE + picture + _ENDING if document else picture


def tex_text(text: str) -> str:
    """For a typewriter font."""
    return printable(text).translate(_ESCAPES)


def tikz_picture(layout: Layout, *parts: str) -> str:
    """The parts, in the size and the colours of the layout."""
    columns, rows = layout.size()
    roles = {label.role for label in layout.labels} | {wire.role for wire in layout.wires}
    lines = [
        r"\begin{tikzpicture}[x=5.25pt, y=-14pt, inner sep=0pt,"
        r" font=\fontsize{10}{12}\ttfamily]",
        *(rf"\definecolor{{ltag-{role}}}{{HTML}}{{{COLOURS[role]}}}" for role in sorted(roles)),
        rf"\useasboundingbox (-1,-0.5) rectangle ({columns + 1},{rows + 0.5});",
        *parts,
        r"\end{tikzpicture}%",
    ]
    return "\n".join(lines) + "\n"


def tikz_wire(wire: Wire) -> str:
    style = f"ltag-{wire.role}" + ", dashed" * (wire.dashed or wire.loose) + ", ->" * wire.arrow
    return rf"\draw[{style}] " + " -- ".join(f"({x:g},{y:g})" for x, y in course(wire)) + ";"


def tikz_label(label: Label) -> str:
    x = label.x + (0 if label.flush else label.cells / 2)
    style = f"ltag-{label.role}, anchor={'base west' if label.flush else 'base'}"
    text = tex_text(label.text)
    return rf"\node[{style}] at ({x:g},{label.y + 0.75:g}) {{{text}}};"
