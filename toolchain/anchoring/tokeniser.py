"""From text as people type it to a token lattice, guided by the forms that the grammar has."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.anchoring.segmentation import MAX_TEXT, is_unspaced, segment
from toolchain.anchoring.splitting import (
    LANGUAGES,
    MAX_CHUNK,
    NEGATED_STEMS,
    clitic_cut,
    is_punctuation,
    split_chunk,
)
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import form_key

MAX_WORDS = 1000
_LIGATURES = str.maketrans({"œ": "oe", "Œ": "Oe", "æ": "ae", "Æ": "Ae"})
_TURKISH_CAPITALS = str.maketrans("İI", "iı")
_UNSPACED_STOP = re.compile("([、。！，：；？།។။])")
# Between spaces, an unknown stretch this short is more likely one new word than several.
_LONGEST_NEW_WORD = 4
# A lattice node before numbering: the gap between words, then an alternative and a step in it.
_Node = tuple[int, int, int]


class _Edge(NamedTuple):
    start: _Node
    end: _Node
    position: int
    text: str
    spellings: tuple[str, ...]  # all that it may be written as inside a multiword form
    forms: tuple[str, ...]


def tokenise(grammar: Grammar, sentence: str) -> Lattice:
    """A sentence of over MAX_WORDS words gets no tokens."""
    return _Tokeniser(grammar).lattice(sentence)


def guessed_words(grammar: Grammar, lattice: Lattice) -> tuple[str, ...]:
    """The words that the lexicon lacks, and that got their readings from a guess."""
    tokens = lattice.tokens if grammar.guesses else ()
    return tuple(
        dict.fromkeys(t.text for t in tokens if any(map(grammar.guessed_readings, t.forms)))
    )


class _Tokeniser:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._options = grammar.tokeniser
        self._language = LANGUAGES[self._options.language]
        self._contractions = self._language.contractions | dict(self._options.contractions)
        self._at_start = True
        self._joined: list[tuple[int, int]] = []  # runs of words that are one form, unspaced

    def lattice(self, sentence: str) -> Lattice:
        words = self._words(sentence)
        if len(words) > MAX_WORDS:
            return Lattice(sentence, tuple(words), (), len(words))
        edges: list[_Edge] = []
        gap, gaps = 0, []
        self._at_start = True
        for position, word in enumerate(words):
            gaps.append(gap)
            following = words[position + 1] if position + 1 < len(words) else ""
            paths = list(self._analyses(word, following))
            skipping = self._options.punctuation == "skip" and is_punctuation(word)
            if skipping and not self._known(word):
                continue
            for alternative, parts in enumerate(paths):
                inner = [(gap, alternative, step) for step in range(1, len(parts))]
                nodes = [(gap, 0, 0), *inner, (gap + 1, 0, 0)]
                for step, (text, spellings, forms) in enumerate(parts):
                    edges.append(
                        _Edge(nodes[step], nodes[step + 1], position, text, spellings, forms)
                    )
            self._at_start = self._at_start and is_punctuation(word)
            gap += 1
        edges += list(self._multiwords(edges))
        gaps.append(gap)
        spans = {(edge.start, edge.end) for edge in edges if edge.forms}
        for first, after in self._joined:
            text, span = "".join(words[first:after]), ((gaps[first], 0, 0), (gaps[after], 0, 0))
            if span[0] < span[1] and span not in spans:
                self._at_start = not first
                edges.append(_Edge(span[0], span[1], first, *self._part(text, "")))
        edges = list(map(self._guessing, _best_edges(edges, (gap, 0, 0))))
        nodes = sorted({(0, 0, 0), *(edge.end for edge in edges)})
        number = {node: index for index, node in enumerate(nodes)}
        tokens = (Token(number[e.start], number[e.end], e.position, e.text, e.forms) for e in edges)
        return Lattice(sentence, tuple(words), tuple(sorted(tokens)), len(nodes) - 1)

    def _guessing(self, edge: _Edge) -> _Edge:
        """Guesses come last, so that they never compete with what the lexicon knows."""
        grammar = self._grammar
        for guess, form in () if edge.forms else product(grammar.guesses, edge.spellings):
            if grammar.guess_at(guess, form):
                return edge._replace(forms=(form,))
        return edge

    def _words(self, sentence: str) -> list[str]:
        text = form_key(sentence)
        chunks = text.split()
        if not self._options.split:
            return chunks
        unspaced, spaced = is_unspaced(text), len(chunks) > 1
        if unspaced:
            chunks = [piece for chunk in chunks for piece in _clauses(chunk)]
        words: list[str] = []
        for done, chunk in enumerate(chunks):
            if len(words) > MAX_WORDS:
                return words + chunks[done:]
            for word in split_chunk(chunk, self._language, self._known):
                words += self._segments(word, len(words), spaced) if unspaced else [word]
            self._at_start = self._at_start and is_punctuation(chunk)
        return words

    def _segments(self, text: str, position: int, spaced: bool) -> list[str]:
        if len(text) > MAX_TEXT or not is_unspaced(text) or self._known(text):
            return [text]
        pieces, joined, complete = segment(text, self._known)
        if spaced and not complete and len(text) <= _LONGEST_NEW_WORD:
            return [text]
        self._joined += [(position + first, position + after) for first, after in joined]
        return pieces

    def _cases(self, text: str) -> tuple[str, ...]:
        mode = self._options.lowercase
        unknown = mode == "unknown" and not self._grammar.knows(text)
        if not (mode == "all" or unknown or (mode != "none" and self._at_start)):
            return (text,)
        cases = [text, text[:1].lower() + text[1:], text.lower()]
        if "I" in text or "İ" in text:
            # Unicode's default gives ISIK no ı, and the i of İ a second dot.
            turkish = text.translate(_TURKISH_CAPITALS).lower()
            cases += filter(self._grammar.knows, (turkish[0] + text[1:], turkish))
        return tuple(dict.fromkeys(cases))

    def _known(self, text: str) -> bool:
        return any(map(self._grammar.knows, (*self._cases(text), *self._variants(text))))

    def _variants(self, text: str) -> tuple[str, ...]:
        """What a lexicon may have in place of a word: Mr for Mr., and oeuf for œuf."""
        plain = text[:-1] if text in self._language.abbreviations else text.translate(_LIGATURES)
        return self._cases(plain) if plain != text else ()

    def _part(self, text: str, following: str) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
        """A word with its spellings, and those of them that the grammar knows."""
        cases = self._cases(text)
        if following.lower() == "n't" and following.lower() in self._language.clitics:
            cases = tuple(NEGATED_STEMS.get(case, case) for case in cases)
        full = tuple(form for case in cases for form in self._language.clitics.get(case, ()))
        full += self._variants(text)
        knows = self._grammar.knows
        return text, cases + full, tuple(filter(knows, cases)) or tuple(filter(knows, full))

    def _analyses(
        self, word: str, following: str
    ) -> Iterator[list[tuple[str, tuple[str, ...], tuple[str, ...]]]]:
        """The word itself, then each sequence of words that it may stand for."""
        yield [self._part(word, following)]
        splits = [self._contractions[c] for c in self._cases(word) if c in self._contractions]
        if self._options.split and (cut := clitic_cut(word, self._language, self._known)):
            splits.append((word[:cut], word[cut:]))
        for parts in dict.fromkeys(splits):
            yield [self._part(*pair) for pair in zip(parts, (*parts[1:], following), strict=True)]

    def _multiwords(self, edges: list[_Edge]) -> Iterator[_Edge]:
        """An edge for each run of edges that spells a form with spaces in it."""
        forms = self._grammar.multiwords
        leaving: dict[_Node, list[_Edge]] = {}
        for edge in edges if forms else ():
            leaving.setdefault(edge.start, []).append(edge)
        found: dict[tuple[_Node, _Node], _Edge] = {}
        pending: list[tuple[_Edge, tuple[_Edge, ...], str]]
        pending = [(edge, (edge,), text) for edge in edges if forms for text in edge.spellings]
        while pending:
            first, run, text = pending.pop()
            index = bisect_left(forms, text)
            if index == len(forms) or not forms[index].startswith(text):
                continue
            if forms[index] == text and (run[1:] or text not in first.forms):
                span = first.start, run[-1].end
                known = (*found[span].forms, text) if span in found else (text,)
                shown = " ".join(edge.text for edge in run).replace("' ", "'")
                found[span] = _Edge(*span, first.position, shown, (), tuple(sorted(set(known))))
            for edge in leaving.get(run[-1].end, ()):
                for spelling in edge.spellings:
                    touching = not (text[-1].isalnum() and spelling[0].isalnum())
                    for space in (" ", "") if touching else (" ",):
                        pending.append((first, (*run, edge), text + space + spelling))
        return iter(found.values())


def _clauses(chunk: str) -> list[str]:
    """A stretch with no spaces may be a whole paragraph."""
    return [*filter(None, _UNSPACED_STOP.split(chunk))] if len(chunk) > MAX_CHUNK else [chunk]


def _best_edges(edges: list[_Edge], end: _Node) -> list[_Edge]:
    """The edges on paths of known forms, and the plain words that no such path gets across."""
    edges = sorted(edge for edge in edges if edge.forms or edge.start[1:] == edge.end[1:] == (0, 0))
    before, after = {(0, 0, 0): 0}, {end: 0}
    never = len(edges) + 1
    for edge in edges:
        cost = before.get(edge.start, never) + (not edge.forms)
        before[edge.end] = min(cost, before.get(edge.end, never))
    for edge in reversed(edges):
        cost = after.get(edge.end, never) + (not edge.forms)
        after[edge.start] = min(cost, after.get(edge.start, never))
    return [
        edge
        for edge in edges
        if before.get(edge.start, never) + (not edge.forms) + after.get(edge.end, never)
        == before[end]
    ]
