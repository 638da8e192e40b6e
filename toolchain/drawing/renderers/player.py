"""Renders a film as one web page that plays it. The page loads nothing else."""

from __future__ import annotations

from base64 import b64encode
from hashlib import sha256
from html import escape
from importlib.resources import files

from toolchain.drawing.cells import printable
from toolchain.drawing.film import Film, Frame, overlaid
from toolchain.drawing.layout.grid import Wire
from toolchain.drawing.renderers.svg import svg_label, svg_picture, svg_wire

_BUTTONS = (
    ("first", "Start", "Home"),
    ("word-back", "Word back", "b"),
    ("back", "Back", "←"),
    ("play", "Play", "Space"),
    ("next", "Next", "→"),
    ("word", "Next word", "w"),
    ("last", "End", "End"),
)


def to_page(film: Film) -> str:
    """Without scripts, it shows the last frame."""
    style, script = (
        files(__package__).joinpath(f"player.{kind}").read_text("utf-8") for kind in ("css", "js")
    )
    allowed = [
        f"'sha256-{b64encode(sha256(t.encode()).digest()).decode()}'" for t in (style, script)
    ]
    policy = "default-src 'none'; style-src {}; script-src {}".format(*allowed)
    parts, count = film.parts(), len(film.frames)
    drawn = (
        f'<g class="{part.role}" data-frames="{frames}"'
        + ("" if frames.replace("-", ",").split(",")[-1] == str(count) else " hidden")
        + f">{svg_wire(part) if isinstance(part, Wire) else svg_label(part)}</g>"
        for part, frames in parts.items()
    )
    lines = (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{_text(film.title)}</title>\n<style>{style}</style>\n</head>\n<body>",
        f'<h1 dir="auto">{_text(film.title)}</h1>',
        f'<p id="about">{_text(". ".join(filter(None, (film.subtitle, film.note))))}</p>',
        "<nav hidden>",
        *(
            f'<button id="{name}" title="Key: {key}">{text}</button>'
            for name, text, key in _BUTTONS
        ),
        f'<input type="range" aria-label="Step" min="1" max="{count}" value="1">\n</nav>',
        f"<figure>{svg_picture(*overlaid([*parts]).size(), *drawn)}</figure>",
        '<div id="captions" aria-live="polite">',
        *(_caption(frame, number == count) for number, frame in enumerate(film.frames, 1)),
        f"</div>\n<script>{script}</script>\n</body>\n</html>",
    )
    return "\n".join(lines) + "\n"


def _caption(frame: Frame, shown: bool) -> str:
    lines = "".join(f"<p>{_text(line)}</p>" for line in frame.caption)
    flags = " data-word" * frame.ends_word + " hidden" * (not shown)
    return f"<section{flags}><h2>{_text(frame.title)}</h2>{lines}</section>"


def _text(text: str) -> str:
    return escape(printable(text))
