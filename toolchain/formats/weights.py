"""Weights on trees: XTAG's unigram counts, or a table of supertag scores."""

from __future__ import annotations

import math
import re
from pathlib import Path

from toolchain.formats.text import TextFile
from toolchain.formats.xtag.lisp import Group, String, read_expressions
from toolchain.parsing.weights import Weights

_SENTENCE = re.compile(r"#\s*text\s*=\s*(.*)")
# unigram.data spells the control characters of tree names with a caret.
_PREFIXES = {"^B": "alpha", "^C": "beta", "\x02": "alpha", "\x03": "beta"}


def load_weights(path: str | Path, encoding: str | None = None) -> Weights:
    """The format is recognised from the content."""
    return read_weights(TextFile.open(Path(path), encoding))


def read_weights(file: TextFile) -> Weights:
    is_lisp = re.match(r'(\s*;.*\n)*\s*\(\s*"', file.head())
    weights = _unigrams(file) if is_lisp else _table(file)
    if weights == Weights():
        raise file.error("the file has no weights")
    return weights


def _table(file: TextFile) -> Weights:
    by_position: dict[tuple[str, int], dict[str, float]] = {}
    by_word: dict[str, dict[str, float]] = {}
    sentence = None
    for number, line in file.lines():
        if line.startswith("#") and not line.startswith("#\t"):
            sentence = " ".join(match[1].split()) if (match := _SENTENCE.match(line)) else sentence
            continue
        if len(fields := line.rsplit(None, 2)) != 3:
            raise file.error("expected a word, a tree and a score", number)
        word, tree, score = fields
        if sentence is None:
            row = by_word.setdefault(word, {})
        elif re.fullmatch("[0-9]{1,6}", word):
            row = by_position.setdefault((sentence, int(word)), {})
        else:
            raise file.error(f"after `# text =`, expected a word's position, not {word!r}", number)
        row[tree] = _score(file, score, number)
    return Weights(by_position, by_word)


def _unigrams(file: TextFile) -> Weights:
    by_category: dict[str, dict[str, float]] = {}
    for block in read_expressions(file):
        match block:
            case Group([String(category, _), Group(pairs, _)], _):
                row = by_category.setdefault(category, {})
            case _:
                line = 0 if isinstance(block, str) else block.line
                raise file.error('expected ("CATEGORY" ((COUNT "TREE") ...))', line)
        for pair in pairs:
            match pair:
                case Group([str(count), String(name, _)], line):
                    for mark, prefix in _PREFIXES.items():
                        name = name.replace(mark, prefix)
                    row[name] = row.get(name, 0) + _score(file, count, line)
                case _:
                    line = block.line if isinstance(pair, str) else pair.line
                    raise file.error('expected (COUNT "TREE")', line)
    return Weights(by_category=by_category)


def _score(file: TextFile, text: str, line: int) -> float:
    try:
        score = float(text)
    except ValueError:
        score = math.nan
    if not 0 <= score < 1e100:
        raise file.error(f"expected a count or a probability, not {text!r}", line)
    return max(score, 1e-100)
