"""The help page and the palette's commands, both read off the key bindings."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from textual.app import App, SystemCommand
from textual.binding import Binding
from textual.content import Content
from textual.dom import DOMNode

from toolchain.tui.paint import Tone, line
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.base import View
from toolchain.tui.widgets.outline import Outline
from toolchain.tui.widgets.pager import Page, Pager
from toolchain.tui.widgets.sentence import SentenceBox


def own_bindings(kind: type[DOMNode]) -> list[Binding]:
    """Those that the workbench's classes declare, without the ones inherited from Textual."""
    ours = (each for each in kind.__mro__ if each.__module__.startswith(f"{__package__}."))
    declared = (binding for each in ours for binding in vars(each).get("BINDINGS", ()))
    return [binding for binding in declared if isinstance(binding, Binding)]


def commands(app: App[Any], view: View) -> Iterator[SystemCommand]:
    for node in view, app:
        for binding in own_bindings(type(node)):
            run = partial(app.run_action, binding.action, node)
            title = binding.tooltip or binding.description
            yield SystemCommand(title, f"Key: {_keys(app, binding)}", run)


def help_page(app: App[Any], view: View) -> Page:
    blocks = [each for text in view.about() for each in (line(text), pages.BLANK)]
    blocks += _table(app, type(view))
    for title, kind in (
        ("Everywhere", type(app)),
        ("In the sentence box", SentenceBox),
        ("In a list", Outline),
        ("In a drawing", Pager),
    ):
        blocks += [*pages.heading(title), *_table(app, kind)]
    return Page(f"Help: {view.TITLE}", blocks)


def _table(app: App[Any], kind: type[DOMNode]) -> Iterator[Content]:
    for binding in own_bindings(kind):
        keys = f"{_keys(app, binding):<18} "
        yield line((keys, Tone.PRIMARY), binding.tooltip or binding.description)


def _keys(app: App[Any], binding: Binding) -> str:
    keys = (app.get_key_display(binding.with_key(key)) for key in binding.key.split(","))
    return " ".join(keys)
