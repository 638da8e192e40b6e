"""Suites as lines of text: an example a line, `## name` before a phenomenon, `#` for comments."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from toolchain.errors import LtagError
from toolchain.formats.files.text import TextFile
from toolchain.ranking.constraints import Constraints, Decision, read_decision
from toolchain.workbench.suites.items import Item
from toolchain.workbench.suites.notation import (
    Numbering,
    judged,
    marks_of,
    single_spaced,
    without_remark,
)

# "#1 is out" and "#John sleeps" are sentences.
_COMMENT = re.compile(r"(#{2,})\s*(.*)|#(?:\s.*)?|%(?:\s.*|%.*)?", re.DOTALL)
_DECISION = re.compile(r"#\s*decision\s*[:=]\s*(.*?)(\s\s+#.*)?", re.IGNORECASE)
_TRANSLATION = re.compile(r"['‘`].*['’]\.?")
_MOST_GLOSSES = 3


class Comments:
    """What the comment lines of a suite say: the phenomenon, and the decisions on an item."""

    def __init__(self, file: TextFile) -> None:
        self._file = file
        self.phenomena: tuple[str, ...] = ()

    def read(self, text: str, line: int, items: list[Item]) -> bool:
        """Whether the text is a comment. A decision goes to the last of the `items`."""
        try:
            decision = decision_in(text)
        except LtagError as error:
            self._file.warn(f"{error.message}; the line is read as a comment", line)
            return True
        if decision and not items:
            self._file.warn("this decision follows no sentence, so it is not used", line)
        elif decision:
            items[-1] = with_decisions(items[-1], [*items[-1].constraints.decisions, decision])
        elif (comment := _COMMENT.fullmatch(text)) is None:
            return False
        elif comment[1] == "##":
            self.phenomena = (single_spaced(comment[2]),) if comment[2] else ()
        return True


def read(file: TextFile) -> Iterator[Item]:
    lines, comments = list(file.lines()), Comments(file)
    texts = [text for _, text in lines]
    numbering, items, glosses = Numbering(texts), list[Item](), 0
    for rank, (number, text) in enumerate(lines):
        if glosses:
            glosses -= 1
        elif not comments.read(text, number, items):
            label, text = numbering.take(text)
            following = texts[rank + 1 : rank + 2 + _MOST_GLOSSES]
            if label and (not text or _is_heading(label, following)):
                continue
            source = file.at(number)
            sentence, grammatical, brackets = judged(without_remark(text), file, source)
            item = Item(label or str(len(items) + 1), sentence, grammatical, source=source)
            constraints = Constraints(brackets)
            items.append(replace(item, phenomena=comments.phenomena, constraints=constraints))
            glosses = _glosses(following) if label else 0
    return iter(items)


def decision_in(comment: str) -> Decision | None:
    found = _DECISION.fullmatch(comment.strip())
    return read_decision(found[1]) if found else None


def with_decisions(item: Item, decisions: Sequence[Decision]) -> Item:
    return replace(item, constraints=replace(item.constraints, decisions=tuple(decisions)))


def _is_heading(label: str, following: Sequence[str]) -> bool:
    """As in `(12) Agreement`, over `a.` and `b.`"""
    return label[-1].isdigit() and bool(following and re.match(r"\(?a[.)]\s", following[0]))


def _glosses(following: Sequence[str]) -> int:
    """How many lines gloss a numbered example: those up to a translation in single quotes."""
    for count, text in enumerate(following, 1):
        if marks_of(text) or Numbering([text] * 2).take(text)[0]:
            break
        if _TRANSLATION.fullmatch(text):
            return count
    return 0
