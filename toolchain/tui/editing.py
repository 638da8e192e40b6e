"""Opens the user's editor at a file and line."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from textual.app import App, SuspendNotSupported

from toolchain.errors import LtagError, Source
from toolchain.grammar.trees import Schema
from toolchain.reasons import Reason

# Most editors take `+LINE FILE`. These do not.
_ARGUMENTS = {
    **dict.fromkeys(("code", "code-insiders", "codium", "cursor"), ("--goto", "{file}:{line}")),
    **dict.fromkeys(("subl", "hx", "helix", "zed"), ("{file}:{line}",)),
    **dict.fromkeys(("idea", "pycharm", "kate", "mate"), ("--line", "{line}", "{file}")),
    "notepad++": ("-n{line}", "{file}"),
    "notepad": ("{file}",),
}
_FALLBACKS = ("sensible-editor", "nano", "vim", "vi", "notepad")


class Place(NamedTuple):
    """Something that can be edited, such as "lemma", and where it is.

    A tree from a metagrammar also has the `classes` that built it.
    """

    what: str
    source: Source
    classes: tuple[str, ...] = ()


def places_of(reason: Reason) -> list[Place]:
    related = [Place("related", source) for source in reason.related]
    return distinct([Place("entry", reason.source), *related] if reason.source else related)


def tree_place(schema: Schema, what: str = "tree") -> Place:
    return Place(what, schema.source, schema.trace)


def all_places(places: Sequence[Place], files: Sequence[str]) -> list[Place]:
    """The places, their classes, and each file: an unknown word has no entry to open yet."""
    from toolchain.formats.mg.reader import class_source

    names = dict.fromkeys(name for place in places for name in place.classes)
    sources = ((name, class_source(files, name)) for name in names)
    classes = [Place(f"class {name}", source) for name, source in sources if source]
    return distinct([*places, *classes, *(Place("file", Source(file)) for file in files)])


def distinct(places: Iterable[Place]) -> list[Place]:
    first: dict[Source, Place] = {}
    for place in places:
        first.setdefault(place.source, place)
    return list(first.values())


def command_words(setting: str, windows: bool) -> list[str]:
    """On Windows a backslash is part of a path, and quotes only keep its spaces together."""
    if os.path.isfile(setting.strip()):  # noqa: PTH113, as a long setting is no error here
        return [setting.strip()]
    if not windows:
        return shlex.split(setting)
    if setting.count('"') % 2:
        raise ValueError("No closing quotation")
    found = re.findall(r"""'([^']*)'(?!\S)|((?:"[^"]*"|[^\s"])+)""", setting)
    return [quoted or word.replace('"', "") for quoted, word in found]


def editor_command(source: Source) -> list[str]:
    setting = os.environ.get("VISUAL") or os.environ.get("EDITOR") or ""
    try:
        words = command_words(setting, windows=os.name == "nt")
    except ValueError as error:
        raise LtagError(f"cannot read the editor's command {setting!r}: {error}") from None
    words = words or [name for name in _FALLBACKS if shutil.which(name)][:1]
    if not words:
        raise LtagError(f"set $EDITOR to open {source}")
    patterns = _ARGUMENTS.get(PureWindowsPath(words[0]).stem.lower(), ("+{line}", "{file}"))
    file = Path(source.file).absolute()
    # Windows starts only programs by their bare name, and `code` is a script.
    words[0] = (os.name == "nt" and shutil.which(words[0])) or words[0]
    return [*words, *(each.format(file=file, line=source.line or 1) for each in patterns)]


def edit(app: App[Any], source: Source) -> None:
    """Give the terminal to the editor until it ends."""
    command, failure = editor_command(source), ""
    try:
        with app.suspend():
            # An exception would leave the terminal suspended.
            try:
                status = subprocess.run(command, check=False).returncode
                failure = f"it ended with status {status}" if status else ""
            except OSError as error:
                failure = error.strerror or str(error)
            except KeyboardInterrupt:
                pass
    except SuspendNotSupported:
        failure = "this terminal cannot run an editor"
    if failure:
        raise LtagError(f"{command[0]} did not open {source}: {failure}")
