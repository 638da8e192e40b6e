"""The weights that a grammar is parsed with: those given, or those that its manifest names."""

from __future__ import annotations

from pathlib import Path
from weakref import WeakKeyDictionary

from toolchain.errors import LtagError, Source
from toolchain.formats.files.text import TextFile
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.weights import Weights

_named: WeakKeyDictionary[Grammar, Weights] = WeakKeyDictionary()


def weights_for(grammar: Grammar, file: TextFile) -> Weights:
    """A model of another grammar is refused."""
    from toolchain.formats.weights import read_weights

    weights = read_weights(file)
    if weights.model and (problem := weights.model.objection(grammar)):
        raise file.error(problem)
    return weights


def named_file(grammar: Grammar, encoding: str | None = None) -> TextFile | None:
    if not grammar.weights:
        return None
    if not (path := Path(grammar.weights)).exists():
        advice = "make it with `ltag train`, or take `weights:` out of the manifest"
        raise LtagError(f"the manifest's weights are missing; {advice}", Source(str(path)))
    return TextFile.open(path, encoding)


def named_weights(grammar: Grammar) -> Weights | None:
    if grammar not in _named and (file := named_file(grammar)):
        _named[grammar] = weights_for(grammar, file)
    return _named.get(grammar)
