"""Saves into a user's suite, and leaves its comments, layout, encoding and line ends alone.

The file is read afresh for each change. The new text is read back before it takes the file's
place, and must give the old items with just that change. If it does not, nothing is written.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from toolchain.errors import FormatError, LtagError, Source
from toolchain.ranking.constraints import Decision
from toolchain.workbench.suites import Item, items_in, tsdb
from toolchain.workbench.suites.notation import escaped, single_spaced
from toolchain.workbench.suites.plain import with_decisions
from toolchain.workbench.suites.saving.document import Document
from toolchain.workbench.suites.saving.editors import editor_for

__all__ = ["add_item", "save_decisions"]


def save_decisions(
    path: str | os.PathLike[str],
    sentence: str,
    decisions: Sequence[Decision],
    *,
    line: int = 0,
    encoding: str | None = None,
) -> Item:
    """Make these the decisions of the sentence, which is added if the suite lacks it.

    Of several items with that sentence, it is the one nearest to `line`; a good one by default.
    """
    document, sentence = _open(path, encoding), single_spaced(sentence)
    items = list(items_in(document.file)) if document.text.strip() else []
    if not any(item.sentence == sentence for item in items):
        document, items = _added(document, items, Item("", sentence))
    rank = min(
        (rank for rank, item in enumerate(items) if item.sentence == sentence),
        key=lambda rank: abs(_line(items[rank]) - line) if line else not items[rank].grammatical,
    )
    wanted = list(dict.fromkeys(decisions))
    if set(wanted) != set(items[rank].constraints.decisions):
        text = editor_for(document).with_decisions(items, rank, wanted)
        items[rank] = with_decisions(items[rank], wanted)
        document, items = _checked(document, text, items)
    document.save()
    return items[rank]


def add_item(
    path: str | os.PathLike[str],
    sentence: str,
    grammatical: bool | None = True,
    phenomenon: str = "",
    *,
    encoding: str | None = None,
) -> Item:
    """Append a judged sentence, unless the suite has it. Another judgement of it is an error."""
    document, sentence = _open(path, encoding), single_spaced(sentence)
    items = list(items_in(document.file)) if document.text.strip() else []
    for item in items:
        if item.sentence == sentence and item.grammatical is grammatical:
            return item
        if item.sentence == sentence and not item.constraints:
            raise LtagError(f"the suite has {item.marked!r}; change its mark there", item.source)
    new = Item("", sentence, grammatical, phenomena=(phenomenon,) if phenomenon else ())
    document, items = _added(document, items, new)
    document.save()
    return next(item for item in reversed(items) if item.sentence == sentence)


def _open(path: str | os.PathLike[str], encoding: str | None) -> Document:
    place = Path(path).expanduser()
    if place.is_dir() or (place.stem == "item" and place.with_name(tsdb.SCHEMA).is_file()):
        message = "an [incr tsdb()] suite cannot be added to; save to a .txt or .yaml suite"
        raise LtagError(message, Source(str(place)))
    return Document.open(place, encoding)


def _added(document: Document, items: list[Item], new: Item) -> tuple[Document, list[Item]]:
    mark = replace(new, sentence="").marked
    editor, failure = editor_for(document), None
    # Escapes are for the few sentences that would be misread without them.
    for text in dict.fromkeys((new.sentence, escaped(new.sentence))):
        try:
            edited = editor.with_item(items, new, mark, text)
            return _checked(document, edited, items, new)
        except LtagError as error:
            failure = failure or error
    assert failure
    raise failure


def _checked(
    document: Document, text: str, expected: Sequence[Item], new: Item | None = None
) -> tuple[Document, list[Item]]:
    edited = document.having(text)
    try:
        items = list(items_in(edited.file))
    except FormatError:
        items = []
    gists = list(map(_gist, items))
    if new:
        fitting = (r for r, i in enumerate(items) if _gist(replace(i, phenomena=())) == _bare(new))
        rank = max(fitting, default=None)
        gists = [] if rank is None else gists[:rank] + gists[rank + 1 :]
    if gists != list(map(_gist, expected)) or len(items) != len(expected) + bool(new):
        problem = "cannot be saved to without changing what the suite says"
        raise LtagError(f"{problem}, so it is as it was; use another file", document.file.at(0))
    return edited, items


def _gist(item: Item) -> object:
    """Ids may be ranks, and lines move."""
    return replace(with_decisions(item, ()), id="", source=None), set(item.constraints.decisions)


def _bare(item: Item) -> object:
    return _gist(replace(item, phenomena=()))


def _line(item: Item) -> int:
    return item.source.line if item.source else 0
