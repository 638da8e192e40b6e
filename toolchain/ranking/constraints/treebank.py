"""Whether a node fits a dependency tree.

Punctuation aside, a node that covers two or more words *fits* if exactly one of them has its head
outside the node, and no word outside depends on another of them.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.errors import LtagError
from toolchain.ranking.constraints.letters import inner_place, letters, node_places


class TreebankWord(NamedTuple):
    """`head` counts words from 1, and is 0 for a root. `written` is the token as the text has it:
    the first word of a multiword token has all of it, and the others nothing. `tag` has its part of
    speech and its relation, which only training reads."""

    form: str
    written: str
    head: int
    punctuation: bool = False
    tag: str = ""


def word_places(words: Sequence[TreebankWord]) -> list[float]:
    """Where each word begins, in letters."""
    text = "".join(letters(word.written) for word in words)
    places: list[float] = []
    end = 0
    for number, word in enumerate(words):
        if word.written or not number:
            places.append(end)
            end += len(letters(word.written))
        else:
            places.append(inner_place(text, places[-1], end, words[number - 1].form))
    return places


class Fit:
    """The tree laid over a lattice. A word belongs to the token that has its first letter, and
    the words of one token are never judged against each other."""

    def __init__(self, words: Sequence[TreebankWord], lattice: Lattice) -> None:
        if (theirs := "".join(letters(word.written) for word in words)) != "".join(lattice.words):
            raise LtagError(f"the treebank's tokens spell {theirs[:60]!r}, not this sentence")
        self._words, self._lattice = words, lattice
        self._places, self._nodes = word_places(words), node_places(lattice)
        self._first = [bisect_left(self._places, place) for place in self._nodes]
        self._heads = {n: self._head(n) for n, word in enumerate(words) if not word.punctuation}
        self._known: dict[tuple[int, int], str] = {}

    def objection(self, start: int, end: int) -> str:
        """Why no node of several tokens may lie between these lattice nodes; "" if one may."""
        if (start, end) not in self._known:
            self._known[start, end] = self._objection(range(self._first[start], self._first[end]))
        return self._known[start, end]

    def differences(self) -> list[str]:
        """The treebank's words that no tokenisation of ours has as a token."""
        ours = {(self._nodes[t.start], letters(t.text).lower()) for t in self._lattice.tokens}
        theirs = ((self._places[number], self._words[number].form) for number in self._heads)
        return [form for place, form in theirs if (place, letters(form).lower()) not in ours]

    def projected(self, path: Sequence[Token]) -> tuple[list[str], list[int]]:
        """The tag and the head of each token of one tokenisation, as those of its first word."""
        starts = [self._nodes[token.start] for token in path]
        own = [min(self._first[token.start], len(self._words) - 1) for token in path]
        words = [self._words[number] for number in own]
        heads = [word.head and bisect_right(starts, self._places[word.head - 1]) for word in words]
        return [word.tag for word in words], heads

    def _head(self, number: int) -> int:
        head = self._words[number].head - 1
        while head >= 0 and self._words[head].punctuation:
            head = self._words[head].head - 1
        return head

    def _objection(self, inside: range) -> str:
        heads, words = self._heads, self._words
        covered = [number for number in inside if number in heads]
        if len(covered) < 2:
            return ""
        top, *others = [number for number in covered if heads[number] not in inside]
        if others:
            return f"both {words[top].form!r} and {words[others[0]].form!r} have their head outside"
        for number, head in heads.items():
            if number not in inside and head in inside and head != top:
                return f"it leaves out {words[number].form!r}, a dependent of {words[head].form!r}"
        return ""
