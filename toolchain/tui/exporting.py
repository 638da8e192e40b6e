"""Asks what to export and where to, then writes it."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from textual.app import App
from textual.content import Content

from toolchain.drawing.film import Film
from toolchain.drawing.render import FORMATS, render
from toolchain.drawing.renderers.beamer import to_beamer
from toolchain.drawing.renderers.player import to_page
from toolchain.errors import LtagError, counted, short_path
from toolchain.formats.files.output import write_files
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import InView
from toolchain.tui.widgets.dialogs import Picker, Question, user_path
from toolchain.workbench.export.targets import GRAMMAR_TARGETS
from toolchain.workbench.export.writing import export
from toolchain.workbench.selection import Selection

_DRAWINGS_OFFERED = 2
_ABOUT = {"svg": "SVG", "tikz": "TikZ", "latex": "TikZ in a LaTeX document", "dot": "DOT"}
# Each with its suffix, its renderer, and the most frames that it is good for.
_FILMS = {
    "a page that plays in a browser": (".html", to_page, 1_000),
    "Beamer overlays": (".tex", to_beamer, 60),
}


class _Export(NamedTuple):
    what: str
    to: str
    stem: str
    suffix: str
    write: Callable[[Path], str]  # says what it wrote


def offer_exports(app: App[Any], session: Session, drawings: Sequence[InView]) -> None:
    protected = session.grammar.files if session.grammar else ()
    exports = [
        _Export(
            each.name,
            _ABOUT.get(to, to),
            re.sub(r"[^\w.+-]", "_", each.name),
            FORMATS[to],
            partial(_write_drawing, each, to, protected),
        )
        for each in drawings[:_DRAWINGS_OFFERED]
        for to in sorted(FORMATS, key="text".__eq__)
    ]
    exports += [
        _Export("the steps", to, "steps", suffix, partial(_write_film, each.film, to, protected))
        for each in drawings
        if each.film
        for to, (suffix, _, _) in _FILMS.items()
    ]
    if session.analysis:
        write = partial(_write_subgrammar, session.analysis.selection)
        exports += [
            _Export("the sub-grammar", to, f"subgrammar-{to}", "", partial(write, to))
            for to in GRAMMAR_TARGETS
        ]
    if not exports:
        app.notify("There is nothing to export yet: run a sentence.")
        return
    choices = [(line(e.what, (" as ", Tone.MUTED), (e.to, Tone.STRONG)), e) for e in exports]
    app.push_screen(Picker("Export", choices), partial(_ask_where, app, session))


def _ask_where(app: App[Any], session: Session, chosen: _Export | None) -> None:
    if chosen is None:
        return

    def write(path: Path | None) -> None:
        if path:
            done = partial(app.notify, markup=False)
            session.jobs.start(f"export {path}", lambda _: chosen.write(path), done, "Exporting")

    def answered(answer: str | None) -> None:
        path = user_path(answer) if answer else None
        if path and os.path.lexists(path):
            choices: list[tuple[Content, Path | None]]
            choices = [(line("Keep it, and export nothing"), None), (line("Write over it"), path)]
            app.push_screen(Picker[Path | None](f"{answer} exists", choices), write)
        else:
            write(path)

    names = (f"{chosen.stem}{f'-{n}' * (n > 1)}{chosen.suffix}" for n in count(1))
    free = next(name for name in names if not os.path.lexists(name))
    hint = f"The {'file' if chosen.suffix else 'folder'} to write:"
    app.push_screen(Question(f"Export {chosen.what} as {chosen.to}", hint, free), answered)


def _write_drawing(drawing: InView, to: str, protected: Sequence[str], path: Path) -> str:
    write_files({path: render(drawing.drawing, to).encode()}, protected)
    return f"Wrote {short_path(str(path))}"


def _write_film(make: Callable[[int], Film], to: str, protected: Sequence[str], path: Path) -> str:
    _, renderer, most = _FILMS[to]
    write_files({path: renderer(film := make(most)).encode()}, protected)
    return f"Wrote {short_path(str(path))}" + f", with {film.note}" * bool(film.note)


def _write_subgrammar(selection: Selection, to: str, folder: Path) -> str:
    written, losses = export(selection, folder, to, force=True)  # the user was asked
    if not written:
        raise LtagError("no tree is selected, so nothing is written")
    summary = f"Wrote {counted(len(written), 'file')} in {short_path(str(folder))}"
    return "\n".join((summary, *losses))
