"""Decisions, and their text: one fact of a derivation, accepted or rejected.

    saw = transitive        the word anchors this tree, or a tree of this family
    with -> saw             its tree attaches to the other word's
    with -> saw at VP       and does so at a node of this category
    saw -> ROOT             its tree is the root of the derivation
    NP[the man]             a node covers just these words; the category may be left out
    not with -> man         any of these, rejected

`the#2` is the second `the`, and `[the man]#2` the second such stretch. A word that could be
misread goes in double quotes.
"""

from __future__ import annotations

import json
import re
from typing import NamedTuple, TypeAlias

from toolchain.errors import LtagError

_BARE = r'[^\s\[\]"#]+'
_TEXT = rf'(?:"(?:[^"\\\x00-\x1f]|\\["\\])*"|{_BARE})'
_NTH = r"(?:#([1-9][0-9]{0,3}))?"
_ANCHORS = rf"({_TEXT}){_NTH} = ({_TEXT})(?: ~([0-9a-f]{{8}}))?"
_ATTACHES = rf"({_TEXT}){_NTH} -> ({_TEXT}){_NTH}(?: at ({_TEXT}))?"
_COVERS = rf"({_TEXT})?\[ ?({_TEXT}(?: {_TEXT})*) ?\]{_NTH}"
_ROOT, _NOT, EMPTY = "ROOT", "not", "ε"


class Word(NamedTuple):
    """A token by its text. `nth` counts those of the same text from 1."""

    text: str
    nth: int = 1

    def __str__(self) -> str:
        return _quoted(self.text) + _suffix(self.nth)


class HasTree(NamedTuple):
    """With no `word`, the tree is a wordless one, anywhere. `shape` tells a renamed tree."""

    word: Word | None
    tree: str
    shape: str = ""

    def __str__(self) -> str:
        return f"{self.word or EMPTY} = {_quoted(self.tree)}" + (self.shape and f" ~{self.shape}")


class AttachesTo(NamedTuple):
    """With no `head`, the word's tree is the root."""

    word: Word
    head: Word | None
    site: str = ""

    def __str__(self) -> str:
        return f"{self.word} -> {self.head or _ROOT}" + (self.site and f" at {_quoted(self.site)}")


class HasNode(NamedTuple):
    words: tuple[str, ...]
    label: str = ""
    nth: int = 1

    def __str__(self) -> str:
        words = " ".join(_quoted(word, ()) for word in self.words)
        return f"{self.label and _quoted(self.label)}[{words}]{_suffix(self.nth)}"


Claim: TypeAlias = HasTree | AttachesTo | HasNode


class Decision(NamedTuple):
    """`str` gives the text that `read_decision` reads."""

    claim: Claim
    accepted: bool = True

    def __str__(self) -> str:
        return str(self.claim) if self.accepted else f"{_NOT} {self.claim}"

    @property
    def shown(self) -> str:
        """Without a tree's shape, which is of no use to a reader."""
        claim = self.claim._replace(shape="") if isinstance(self.claim, HasTree) else self.claim
        return str(self._replace(claim=claim))


def read_decision(text: str) -> Decision:
    text = " ".join(text.split())
    if claim := _claim(text):
        return Decision(claim)
    if text.startswith(f"{_NOT} ") and (claim := _claim(text[len(_NOT) + 1 :])):
        return Decision(claim, False)
    raise LtagError(
        f"cannot read the decision {text[:80]!r}; expected `WORD = TREE`, `WORD -> WORD` or "
        "`CATEGORY[WORDS]`, with `not` in front to reject it"
    )


def _claim(text: str) -> Claim | None:
    if found := re.fullmatch(_ANCHORS, text):
        word = None if found[1] == EMPTY else _word(found[1], found[2])
        return HasTree(word, _plain(found[3]), found[4] or "")
    if found := re.fullmatch(_ATTACHES, text):
        head = None if found[3] == _ROOT else _word(found[3], found[4])
        return AttachesTo(_word(found[1], found[2]), head, _plain(found[5] or ""))
    if found := re.fullmatch(_COVERS, text):
        words = tuple(map(_plain, re.findall(_TEXT, found[2])))
        return HasNode(words, _plain(found[1] or ""), int(found[3] or 1))
    return None


def _word(text: str, nth: str | None) -> Word:
    return Word(_plain(text), int(nth or 1))


def _plain(text: str) -> str:
    return str(json.loads(text)) if text.startswith('"') else text


def _quoted(text: str, reserved: tuple[str, ...] = (_ROOT, EMPTY)) -> str:
    if re.fullmatch(_BARE, text) and text not in reserved:
        return text
    return json.dumps(text, ensure_ascii=False)


def _suffix(nth: int) -> str:
    return f"#{nth}" if nth > 1 else ""
