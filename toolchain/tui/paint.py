"""Colours, and text that is never read as markup."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from enum import StrEnum
from functools import lru_cache
from pathlib import PurePath
from typing import TypeAlias

from rich.segment import Segment
from rich.style import Style as RichStyle
from textual.content import Content
from textual.strip import Strip
from textual.style import Style
from textual.theme import Theme

from toolchain.drawing.cells import steady
from toolchain.errors import Source

DARK = Theme(
    "ltag-dark",
    primary="#61AFEF",
    secondary="#56B6C2",
    accent="#C792EA",
    success="#7FCF8A",
    warning="#E5C07B",
    error="#F07178",
    foreground="#D7DCE5",
    background="#161A22",
    surface="#1E232E",
    panel="#282F3D",
    variables={"block-cursor-background": "#2F4A6D"},
)
LIGHT = Theme(
    "ltag-light",
    primary="#0969DA",
    secondary="#1B7C83",
    accent="#8250DF",
    success="#1A7F37",
    warning="#BC4C00",
    error="#CF222E",
    foreground="#1F2328",
    background="#FCFCFD",
    surface="#F1F3F6",
    panel="#E2E6EC",
    dark=False,
    variables={
        # Textual darkens these by a third, which leaves them all near black.
        "text-primary": "#0757B5",
        "text-secondary": "#16686E",
        "text-accent": "#7140CC",
        "text-success": "#16702F",
        "text-warning": "#B4480A",
        "text-error": "#BD1E29",
    },
)


class Tone(StrEnum):
    """Styles in the theme's colours. A mark or a word always says what the colour says."""

    PLAIN = ""
    STRONG = "bold"
    MUTED = "$foreground 62%"
    FAINT = "$foreground 38%"
    GOOD = "$text-success"
    BAD = "$text-error"
    WARNING = "$text-warning"
    PRIMARY = "$text-primary"
    ACCENT = "$text-accent"
    PLACE = "$text-secondary"
    PASSED = "bold $text-success"
    FAILED = "bold $text-error"
    HEADING = "bold $text-primary"
    CURRENT = "bold $text-warning"
    SELECTED = "bold reverse $text-warning"


Piece: TypeAlias = str | Content | tuple[str, Tone]


def line(*pieces: Piece) -> Content:
    """One line of text, whose width in cells is the same in every terminal."""
    return Content.assemble(*map(_steady, pieces))


def figure(number: int) -> str:
    return f"{number:,}" if number < 10**9 else f"{Decimal(number):.1e}".replace("e+", "e")


def place(source: Source) -> str:
    """A file's name and line. The edit key makes its folder needless."""
    name = PurePath(source.file).name
    return f"{name}:{source.line}" if source.line else name


def strip_of(pieces: Iterable[tuple[str, Tone]], base: Style) -> Strip:
    styles = _tones(base)
    return Strip([Segment(text, styles[tone]) for text, tone in pieces])


def content_strip(content: Content, base: Style) -> Strip:
    pieces = content.render(Style.null(), end="")
    return Strip([Segment(text, _rich(base, style)) for text, style in pieces])


def parsed(style: str) -> Style:
    return Style.parse(style) if style else Style.null()


@lru_cache(maxsize=32)
def _tones(base: Style) -> dict[Tone, RichStyle]:
    """Each theme has a background of its own, so `base` tells the themes apart."""
    return {tone: _rich(base, parsed(tone)) for tone in Tone}


@lru_cache(maxsize=1024)
def _rich(base: Style, style: Style) -> RichStyle:
    return (base + style).rich_style


def _steady(piece: Piece) -> Content:
    if isinstance(piece, Content):
        return piece
    text, tone = (piece, Tone.PLAIN) if isinstance(piece, str) else piece
    return Content.styled(steady(text), tone.value) if tone else Content(steady(text))
