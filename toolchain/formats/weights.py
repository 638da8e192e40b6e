"""Weights on trees: XTAG's unigram counts, a table of supertag scores, or a trained model."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from toolchain.errors import counted, did_you_mean
from toolchain.formats.files.text import TextFile
from toolchain.formats.model import is_model, read_model
from toolchain.formats.tables import Row, Table, read_rows, read_table
from toolchain.formats.xtag.lisp import Group, String, read_expressions
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.weights import Weights

_SENTENCE = re.compile(r"#\s*text\s*=\s*(.*)")
_TITLES = {
    "word": "words?|forms?|tokens?|position|index",
    "tree": "trees?|supertags?|tags?|tree name|schema",
    "score": "scores?|counts?|weights?|freq|frequency|prob|probability",
}
_DECIMAL_COMMA = r"[0-9]+,[0-9]+([eE][-+]?[0-9]+)?"
_NUMBER = re.compile(r"[0-9.]+(e-?[0-9]+)?")
# unigram.data spells the control characters of tree names with a caret.
_PREFIXES = {"^B": "alpha", "^C": "beta", "\x02": "alpha", "\x03": "beta"}


def load_weights(path: str | Path, encoding: str | None = None) -> Weights:
    """The format is recognised from the content."""
    return read_weights(TextFile.open(Path(path), encoding))


def read_weights(file: TextFile) -> Weights:
    if is_model(file):
        return Weights(model=read_model(file))
    is_lisp = re.match(r'(\s*;.*\n)*\s*\(\s*"', file.head())
    weights = _unigrams(file) if is_lisp else _table(file)
    if not weights:
        raise file.error("the file has no weights")
    return weights


def unknown_trees(weights: Weights, grammar: Grammar) -> Iterator[str]:
    """A warning if the weights name trees that the grammar lacks, as those scores do nothing."""
    tables = (weights.by_position, weights.by_word, weights.by_category)
    named = dict.fromkeys(name for table in tables for row in table.values() for name in row)
    named |= dict.fromkeys(weights.model.usage.counts.get("", ()) if weights.model else ())
    known = set(grammar.tree_names())
    if unknown := [name for name in named if name not in known]:
        first = unknown[0]
        hint = ", which is a family" if grammar.family(first) else did_you_mean(first, known)
        share = f"{len(unknown):,} of its {counted(len(named), 'tree name')}"
        yield f"the grammar has no tree for {share}, such as {first!r}{hint}"


def _table(file: TextFile) -> Weights:
    by_position: dict[tuple[str, int], dict[str, float]] = {}
    by_word: dict[str, dict[str, float]] = {}
    table = read_table(file, _TITLES)
    sentence = None
    if table.header:
        for row in islice(read_rows(file, table.separator), table.header.line):
            if row.line < table.header.line:
                sentence = _sentence(row.comment or "") or sentence
    for row in table.rows:
        if named := _sentence(row.comment or row.text.strip()):
            sentence = named
        remark = row.cell(0).startswith("#") and row.cell(0) != "#"
        if remark or row.comment is not None:
            continue
        word, tree, score = _fields(file, table, row)
        if not (by_word or by_position) and re.fullmatch(_TITLES["score"], score, re.IGNORECASE):
            continue
        if sentence is None:
            scores = by_word.setdefault(word, {})
        elif re.fullmatch("[0-9]{1,6}", word):
            scores = by_position.setdefault((sentence, int(word)), {})
        else:
            message = f"after `# text =`, expected a word's position, not {word!r}"
            raise file.error(message, row.line)
        # Spreadsheets that write decimals with a comma put semicolons between the cells.
        if table.separator == ";" and re.fullmatch(_DECIMAL_COMMA, score):
            score = score.replace(",", ".")
        scores[tree] = scores.get(tree, 0) + _score(file, score, row.line)
    return Weights(by_position, by_word)


def _sentence(line: str) -> str | None:
    match = _SENTENCE.match(line)
    return " ".join(match[1].split()) if match else None


def _fields(file: TextFile, table: Table, row: Row) -> list[str]:
    """Where spaces separate the fields, those before the last two are the words of one form."""
    fields = [cell for cell in row.cells if cell]
    spaced = len(fields) < 3 and (row.width < 3 or table.separator == "\t")
    if spaced:
        fields = (fields[0] if len(row.cells) == 1 else row.text).strip().rsplit(None, 2)
    elif table.header and len(row.cells) <= len(table.header.cells):
        fields = [cell for title in _TITLES if (cell := row.cell(table.columns[title]))]
    words = fields[0].split() if fields else []
    if len(fields) != 3 or (spaced and len(words) > 2 and _NUMBER.fullmatch(words[-1])):
        between = "with tabs, commas, semicolons or spaces between them, the same on every line"
        raise file.error(f"expected a word, a tree and a score, {between}", row.line)
    return [" ".join(words), *fields[1:]]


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
        advice = "; logarithms are not read" if score < 0 else ""
        if re.fullmatch("[0-9]+,[0-9]+", text):
            advice = "; write decimals with a point, and thousands with nothing"
        raise file.error(f"expected a count or a probability, not {text!r}{advice}", line)
    return max(score, 1e-100)
