"""Between a sentence's tokens and trees, and the names that decisions know them by."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from zlib import crc32

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.features.graph import Graph
from toolchain.grammar.trees import Schema, show_label
from toolchain.ranking.constraints.decisions import HasNode, Word
from toolchain.ranking.constraints.letters import letters

Span = tuple[int, int]
SHAPE_DIGITS = 4


class Names:
    def __init__(self, lattice: Lattice) -> None:
        self._leaving: defaultdict[int, list[Token]] = defaultdict(list)
        self._spelt: defaultdict[str, list[Token]] = defaultdict(list)
        self._letters = {token: letters(token.text) for token in lattice.tokens}
        self._spans: dict[str, list[Span]] = {}
        for token in sorted(lattice.tokens):
            self._leaving[token.start].append(token)
            self._spelt[self._letters[token]].append(token)

    def word(self, token: Token) -> Word:
        return Word(token.text, self._spelt[self._letters[token]].index(token) + 1)

    def token(self, word: Word) -> Token | None:
        return next(iter(self._spelt.get(letters(word.text), [])[word.nth - 1 :]), None)

    def node(self, span: Span, label: str = "") -> HasNode:
        words = self.words(span)
        return HasNode(words, label, self._spelling(words).index(span) + 1)

    def span(self, node: HasNode) -> Span | None:
        return next(iter(self._spelling(node.words)[node.nth - 1 :]), None)

    def words(self, span: Span) -> tuple[str, ...]:
        """Those of a shortest path."""
        start, end = span
        paths: dict[int, tuple[str, ...]] = {start: ()}
        for node in range(start, end):
            for token in self._leaving[node] if node in paths else ():
                path = (*paths[node], token.text)
                paths[token.end] = min(paths.get(token.end, path), path, key=len)
        return paths[end]

    def _spelling(self, words: tuple[str, ...]) -> list[Span]:
        text = letters("".join(words))
        if text not in self._spans:
            found = set()
            pending = [(start, start, 0) for start in self._leaving]
            while pending:
                start, node, done = pending.pop()
                if done == len(text):
                    found.add((start, node))
                pending += [
                    (start, token.end, done + len(self._letters[token]))
                    for token in self._leaving.get(node, ())
                    if text.startswith(self._letters[token], done)
                ]
            self._spans[text] = sorted(found)
        return self._spans[text]


@lru_cache(maxsize=4000)
def shape_of(schema: Schema) -> str:
    """Tells a tree whatever its name: four digits for its nodes, then four for its features."""
    nodes = [(n.kind.value, show_label(schema.cells, n), n.children) for n in schema.nodes]
    roots = [cell for node in schema.nodes for cell in (node.top, node.bottom)]
    frozen = Graph(schema.cells).freeze(roots)
    cells = [sorted(cell) if isinstance(cell, frozenset) else cell for cell in frozen.cells]
    parts = (nodes, schema.structure and tuple(schema.structure)), (frozen.roots, cells)
    return "".join(f"{crc32(ascii(part).encode()) & 0xFFFF:04x}" for part in parts)
