"""Renders a film as one Beamer frame, with an overlay for each step."""

from __future__ import annotations

from toolchain.drawing.cells import printable
from toolchain.drawing.film import STRONG, Film, overlaid
from toolchain.drawing.layout.grid import Wire
from toolchain.drawing.renderers.tikz import tex_text, tikz_label, tikz_picture, tikz_wire
from toolchain.errors import LtagError

_CELL, _ROW = 5.25, 14  # points, as `tikz_picture` has them
_WIDTH, _HEIGHT = 420, 160  # what a 16:9 slide leaves for the picture
_WIDEST = 16_000  # TeX knows no longer dimension
_PREAMBLE = r"""% The frame can be pasted into any Beamer talk that loads tikz.
% Scripts other than Latin need LuaLaTeX or XeLaTeX, and \setmonofont.
\documentclass[aspectratio=169]{beamer}
\usepackage{iftex}
\iftutex\usepackage{fontspec}\fi
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=5mm, text margin right=5mm}
\begin{document}"""


def to_beamer(film: Film) -> str:
    parts = film.parts()
    whole = overlaid([*parts])
    columns, rows = whole.size()
    if columns * _CELL > _WIDEST:
        raise LtagError("the sentence is too long for a slide")
    scale = min(1.2, _WIDTH / ((columns + 2) * _CELL), _HEIGHT / ((rows + 1) * _ROW))
    drawn = (
        rf"\only<{frames}>{{{_wire(part) if isinstance(part, Wire) else tikz_label(part)}}}"
        for part, frames in parts.items()
    )
    captions = (
        rf"\only<{number}>{{\structure{{{tex_text(frame.title)}}}\par "
        + r"\par ".join(map(tex_text, frame.caption))
        + "}%"
        for number, frame in enumerate(film.frames, 1)
    )
    lines = (
        *[f"% This has {printable(film.note)}."] * bool(film.note),
        _PREAMBLE,
        r"\begin{frame}[t]",
        rf"\frametitle{{\ttfamily {tex_text(film.title)}}}",
        rf"\framesubtitle{{\ttfamily {tex_text(film.subtitle)}}}",
        rf"\scalebox{{{scale:.3f}}}{{%",
        tikz_picture(whole, *drawn) + "}",
        r"\par\ttfamily\scriptsize\raggedright",
        *captions,
        r"\end{frame}",
        r"\end{document}",
    )
    return "\n".join(lines) + "\n"


def _wire(wire: Wire) -> str:
    drawn = tikz_wire(wire)
    return rf"\scoped[very thick]{drawn}" if wire.role in STRONG else drawn
