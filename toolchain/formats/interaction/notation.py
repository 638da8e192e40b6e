"""The bracket notation for descriptions. See docs/reference/interaction.md.

(+s -np[+funct=subj] (v:kernel v@) -np)
(~np (~n ~n@) (-s/last ...[cat=s] +np/empty/closed))
"""

from __future__ import annotations

import re

from toolchain.errors import Source, did_you_mean
from toolchain.features.graph import atoms_of
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.trees import Kind
from toolchain.polarization.descriptions.building import DraftNode
from toolchain.polarization.descriptions.description import (
    CATEGORY,
    LARGE_DOMINANCE,
    SIGNS,
    Link,
    Path,
    Phonology,
    Polarity,
    Relation,
)

_SIGNS = {"+-": Polarity.SATURATED} | {sign: each for each, sign in SIGNS.items() if sign}
_MARKS = {"@": Kind.ANCHOR, "◇": Kind.ANCHOR, "+": Kind.COANCHOR}
_ENDS = {"first": Link.FIRST_DAUGHTER, "last": Link.LAST_DAUGHTER}
_FLAGS = ("empty", "full", "closed", *_ENDS)
_LINKS = sorted(Link, key=len, reverse=True)
_NAME = re.compile(r"""(?:(?!-[LR]?>)[^\s\[\]()=,;|&?"$:/!↓*@◇+~>.])+""")
_NO_CATEGORY = re.compile(r"_(?![\w-])")


class DescriptionNotation(Notation):
    """Reads one description, from its brackets and then any further relations."""

    def __init__(self) -> None:
        super().__init__()
        self.nodes: list[DraftNode] = []
        self.relations: list[Relation] = []
        self._named: dict[str, int] = {}

    def brackets(self, text: str, source: Source) -> None:
        """One tree, or several with commas between them."""
        self._start(text, source)
        self._subtree(None, 0)
        while self._take(","):
            self._subtree(None, 0)
        self._end()

    def further_relations(self, text: str, source: Source) -> None:
        """`a >>+ b, s ->* [cat=s] gap`, between nodes that have names."""
        self._start(text, source)
        while self._peek():
            left = self._known_node()
            link = next((link for link in _LINKS if self._take(link)), None)
            if link is None:
                raise self._unexpected(f"one of {' '.join(Link)}")
            path = self._path() if link in LARGE_DOMINANCE else ()
            self.relations.append(Relation(link, left, self._known_node(), path))
            self._take(",")

    def _subtree(self, mother: int | None, depth: int) -> int:
        self._check_depth(depth)
        opened, start = self._take("("), self._at - 1
        number = self._described_node(mother)
        previous = None
        while opened and not self._take(")"):
            if not self._peek():
                raise self._error("this bracket is never closed", start)
            if self._take(","):
                previous = None
            elif self._take("..."):
                # Only a space tells `...+ np` from `... +np`.
                proper = self._touching("+ ") or self._text.startswith(("+[", "+("), self._at)
                self._at += proper and self._text[self._at - 1] == "."
                link, path = Link.PROPERLY_DOMINATES if proper else Link.DOMINATES, self._path()
                self.relations.append(Relation(link, number, self._subtree(None, depth + 1), path))
            else:
                adjacent = previous is not None and self._take(">>")
                daughter = self._subtree(number, depth + 1)
                if previous is not None:
                    link = Link.NEXT_SISTER if adjacent else Link.LATER_SISTER
                    self.relations.append(Relation(link, previous, daughter))
                previous = daughter
        return number

    def _described_node(self, mother: int | None) -> int:
        number, quoted, start = len(self.nodes), self._peek() == '"', self._at
        sign = next((sign for sign in _SIGNS if self._touching(sign)), "")
        label = None
        if not sign and _NO_CATEGORY.match(self._text, self._at):
            self._at += 1
        else:
            label = self._conjunction(_NAME, "a category, _ or a quoted word")
        name = self._name(_NAME, "a node name") if self._touching(":") else ""
        if name and self._named.setdefault(name, number) != number:
            raise self._error(f"two nodes are called {name}", start)
        kind = next((kind for mark, kind in _MARKS.items() if self._touching(mark)), Kind.INNER)
        flags = self._flags(mother)
        features, polarities = self._polarized()
        word = label if quoted and kind is Kind.INNER else None
        if label is not None and word is None:
            self._merge(features, self.graph.add({CATEGORY: label}), start)
            polarities |= {CATEGORY: _SIGNS[sign]} if sign else {}
        phonology = next((each for each in Phonology if each in flags), Phonology.ANY)
        kind = kind if word is None else Kind.WORD
        self.nodes.append(
            DraftNode(features, polarities, name, kind, phonology, "closed" in flags, word)
        )
        if mother is not None:
            links = [link for flag, link in _ENDS.items() if flag in flags] or [Link.DAUGHTER]
            self.relations += [Relation(link, mother, number) for link in links]
        return number

    def _flags(self, mother: int | None) -> set[str]:
        flags = set()
        while self._touching("/"):
            start = self._at
            flags.add(flag := self._name(_NAME, "a flag"))
            if flag not in _FLAGS:
                hint = did_you_mean(flag, _FLAGS) or f"; the flags are /{' /'.join(_FLAGS)}"
                raise self._error(f"unknown flag /{flag}{hint}", start)
            if flag in _ENDS and mother is None:
                raise self._error(f"only a daughter can be /{flag}", start)
            if flags >= {"empty", "full"}:
                raise self._error("a node cannot be both /empty and /full", start)
        return flags

    def _polarized(self) -> tuple[int, dict[str, Polarity]]:
        """A node's features. A sign before a feature's name is its polarity."""
        start, features = self._at, {}
        polarities: dict[str, Polarity] = {}
        for signed, cell in self._pairs_here().items():
            sign = next((sign for sign in _SIGNS if signed.startswith(sign)), "")
            if (name := signed.removeprefix(sign)) in features or not name:
                raise self._error(f"{signed} needs a name that no other feature has", start)
            inner = self.graph.freeze([cell]).cells
            if any(key[:1] in _SIGNS for c in inner if isinstance(c, tuple) for key, _ in c):
                raise self._error(f"a feature inside {name} has a polarity of its own", start)
            features[name] = cell
            polarities |= {name: _SIGNS[sign]} if sign else {}
        return self.graph.add(features), polarities

    def _path(self) -> Path:
        start, found = self._at, []
        for feature, cell in self._pairs_here().items():
            if not (atoms := atoms_of(self.graph.cells, cell)) or feature[:1] in _SIGNS:
                raise self._error("a path's constraint has atoms and no sign: [cat=s|vp]", start)
            found.append((feature, tuple(sorted(atoms))))
        return tuple(sorted(found))

    def _pairs_here(self) -> dict[str, int]:
        value = self.graph.value(self._structure(1)) if self._peek() == "[" else None
        return value if isinstance(value, dict) else {}

    def _known_node(self) -> int:
        self._peek()
        start, name = self._at, self._name(_NAME, "a node name")
        if name not in self._named:
            raise self._error(f"no node is called {name}{did_you_mean(name, self._named)}", start)
        return self._named[name]
