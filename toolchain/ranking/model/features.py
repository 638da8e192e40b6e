"""The features of a fact: each is a template's name and its values, with spaces between."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from toolchain.anchoring.lattice import Token
from toolchain.parsing.facts import Anchors, Attaches, Constituent, Fact, Head, Phrase
from toolchain.ranking.model.cues import Cue


class _Word(NamedTuple):
    text: str
    lemma: str
    kinds: str
    look: str
    start: int
    end: int


_EDGE = _Word("|", "|", "|", "|", -1, -1)
_EMPTY = _Word("ε", "ε", "ε", "ε", -1, -1)
_DISTANCES = "0123455566666"


class Features:
    """Those of the facts of one sentence."""

    def __init__(self, cues: Mapping[Token, Cue]) -> None:
        self._words: dict[Token | None, _Word] = {None: _EMPTY}
        self._after: dict[int, _Word] = {}
        self._before: dict[int, _Word] = {}
        for token in sorted(cues, key=lambda each: each.start - each.end):
            lemma, kinds = cues[token]
            word = _Word(token.text.lower(), lemma, kinds, _look(token), token.start, token.end)
            self._words[token] = self._after[token.start] = self._before[token.end] = word

    def of(self, fact: Fact) -> list[str]:
        if isinstance(fact, Attaches):
            return self._attachment(fact)
        if isinstance(fact, Anchors):
            return self._tree(fact)
        if isinstance(fact, Phrase):
            return self._phrase(fact)
        return self._constituent(fact) if fact.label else []

    def _tree(self, fact: Anchors) -> list[str]:
        word, tree = self._words[fact.token], fact.tree
        if not fact.token:
            return [f"t {tree}"]
        left, right = self._around(word.start, word.end)
        return [
            f"t {tree}",
            f"tw {tree} {word.text}",
            f"tl {tree} {word.lemma}",
            f"tk {tree} {word.kinds}",
            f"to {tree} {word.look}",
            f"t-k {tree} {left.kinds}",
            f"t+k {tree} {right.kinds}",
            f"t-w {tree} {left.text}",
            f"t+w {tree} {right.text}",
        ]

    def _attachment(self, fact: Attaches) -> list[str]:
        child, category = self._words[fact.child.token], fact.child.category
        left, right = self._around(child.start, child.end)
        host = fact.host or Head(None, "")
        head = self._words[host.token]
        gap = child.start - head.start if host.token and fact.child.token else 0
        how = f"{category} {fact.operation[0]}{fact.site}{'<' if gap < 0 else '>'}"
        both = f"{how} {host.category}"
        distance = _DISTANCES[min(abs(gap), len(_DISTANCES) - 1)]
        found = [
            f"cw {category} {child.text}",
            f"ck {category} {child.kinds} {child.look}",
            f"c-w {category} {left.text}",
            f"c+w {category} {right.text}",
            f"c-k {category} {child.kinds} {left.kinds}",
            f"c+k {category} {child.kinds} {right.kinds}",
            f"a {both}",
            f"ad {both} {distance}",
            f"aw {both} {child.text}",
            f"ak {both} {child.kinds}",
            f"ao {both} {child.look} {head.look[0]}",
            f"awd {how} {child.text} {distance}",
            f"ah {both} {head.lemma}",
            f"ahk {both} {head.kinds}",
            f"awh {how} {child.lemma} {head.lemma}",
            f"a-w {both} {left.text}",
            f"a+k {both} {right.kinds}",
        ]
        if fact.parent and fact.parent != host:
            found.append(f"s {both} {fact.parent.category}")
        return found

    def _phrase(self, fact: Phrase) -> list[str]:
        first, last = self._after[fact.start], self._before[fact.end]
        left, right = self._around(*fact)
        size = _DISTANCES[min(fact.end - fact.start, len(_DISTANCES) - 1)]
        return [
            f"pn {size} {left is _EDGE} {right is _EDGE}",
            f"p[ {left.text} {first.kinds}",
            f"p[w {left.kinds} {first.text}",
            f"p[o {left.look[0]} {first.look[0]}",
            f"p] {last.kinds} {right.text}",
            f"p]w {last.text} {right.kinds}",
            f"p]o {last.look[0]} {right.look[0]}",
            f"pfr {first.text} {right.text}",
            f"pk {first.kinds} {last.kinds} {size}",
            f"pko {left.kinds} {right.kinds}",
        ]

    def _constituent(self, fact: Constituent) -> list[str]:
        first, last = self._after[fact.start], self._before[fact.end]
        left, right = self._around(fact.start, fact.end)
        size = _DISTANCES[min(fact.end - fact.start, len(_DISTANCES) - 1)]
        label = fact.label + "1" * (first is last)
        return [
            f"n {label} {size}",
            f"nf {label} {first.text}",
            f"nfk {label} {first.kinds}",
            f"nl {label} {last.text}",
            f"nlk {label} {last.kinds}",
            f"n- {label} {left.text}",
            f"n-k {label} {left.kinds}",
            f"n+ {label} {right.text}",
            f"n+k {label} {right.kinds}",
        ]

    def _around(self, start: int, end: int) -> tuple[_Word, _Word]:
        return self._before.get(start, _EDGE), self._after.get(end, _EDGE)


def _look(token: Token) -> str:
    """Its case, and how it ends."""
    text = token.text
    if any(map(str.isdigit, text)):
        return "9"
    return ("A" if text[0].isupper() and token.start else "a") + text[-2:].lower()
