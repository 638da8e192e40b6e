"""What a model knows of a token before the sentence is parsed."""

from __future__ import annotations

from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.grammar.grammar import Grammar


class Cue(NamedTuple):
    """`kinds` lists the categories that the lexicon allows it, and says if they were guessed."""

    lemma: str
    kinds: str


def cues_of(grammar: Grammar, lattice: Lattice) -> dict[Token, Cue]:
    cues = {}
    for token in lattice.tokens:
        readings = [reading for form in token.forms for reading in grammar.readings(form)]
        guessed = not readings and any(map(grammar.guessed_readings, token.forms))
        kinds = "/".join(sorted({reading.category for reading in readings})) + "?" * guessed
        lemma = min((reading.lemma for reading in readings), key=_brevity, default=token.text)
        cues[token] = Cue(lemma.lower(), kinds)
    return cues


def _brevity(lemma: str) -> tuple[int, str]:
    return len(lemma), lemma
