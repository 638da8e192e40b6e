"""A derivation as a CoNLL-U sentence, whose tokens spell its text as UD's validator demands."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.anchoring.splitting import is_punctuation
from toolchain.formats.conllu.sentences import BLANK, Row, Sentence, join_features
from toolchain.grammar.lexicon import INVISIBLE
from toolchain.parsing.dependencies import Dependency
from toolchain.ranking.constraints.letters import letters

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_ID = "# sent_id = "


class _Word(NamedTuple):
    """A row to be. It lies over the lattice's words from `first` to `last`."""

    first: int
    last: int
    text: str
    dependency: Dependency


def conllu_sentence(
    dependencies: Iterable[Dependency], lattice: Lattice, number: int = 1, count: int = 1
) -> Sentence:
    """Derivation `number` of `count`. Skipped punctuation depends on the root."""
    text = " ".join(unicodedata.normalize("NFC", INVISIBLE.sub("", lattice.sentence)).split())
    offsets = [offset for offset, character in enumerate(text) if character != " "]
    starts = [0, *accumulate(map(len, lattice.words))]
    words = list(_words(sorted(dependencies, key=lambda each: each.token), lattice))
    numbers = {word.dependency.token: rank for rank, word in reversed([*enumerate(words, 1)])}
    root = next((n for n, word in enumerate(words, 1) if word.dependency.relation == "root"), 1)
    rows: list[Row] = []
    for _, members in groupby(enumerate(words, 1), lambda pair: pair[1].first):
        group = list(members)
        (first, word), last = group[0], group[-1][0]
        start, end = offsets[starts[word.first]], offsets[starts[word.last + 1] - 1] + 1
        spacing = [("SpaceAfter", "No")] * bool(text[end : end + 1].strip())
        if last > first:
            rows.append(Row(f"{first}-{last}", _cell(text[start:end]), misc=join_features(spacing)))
            rows += [_row(n, each.text, each.dependency, numbers, root, []) for n, each in group]
        else:
            rows.append(_row(first, text[start:end], word.dependency, numbers, root, spacing))
    comments = [f"{_ID}{number}", f"# text = {_cell(text)}", f"# derivation = {number} of {count}"]
    return Sentence(rows, comments)


def numbered(rank: int, text: str) -> str:
    """The derivations of the input's sentence of that rank, with ids that no other has."""
    return re.sub(f"(?m)^{_ID}", f"{_ID}{rank}-", text)


def _row(
    number: int,
    form: str,
    word: Dependency,
    numbers: dict[Token, int],
    root: int,
    spacing: list[tuple[str, str]],
) -> Row:
    head = 0 if number == root else numbers[word.head] if word.head else root
    relation = "root" if not head else "dep" if word.relation == "root" else word.relation
    notes = [(name, _cell(value).replace("|", "\\p")) for name, value in word.notes.items()]
    return Row(
        str(number),
        _cell(form),
        _cell(word.lemma),
        xpos=_cell(word.category).replace(" ", "_"),
        head=str(head),
        deprel=relation,
        misc=join_features([*notes, *spacing]),
    )


def _words(dependencies: Sequence[Dependency], lattice: Lattice) -> Iterator[_Word]:
    """A range cannot have a space, so a multiword form that shares a contraction is split."""
    tokens = [each.token for each in dependencies]
    shares = [False, *(_share_a_word(*pair, lattice) for pair in pairwise(tokens)), False]
    limits = [*(token.position for token in tokens[1:]), len(lattice.words)]
    done = 0
    for rank, each in enumerate(dependencies):
        first, text = each.token.position, each.token.text
        yield from _skipped(range(done, first), lattice)
        last = limits[rank] if shares[rank + 1] else _last_word(each.token, limits[rank], lattice)
        if first < last and (shares[rank] or shares[rank + 1]):
            parts = re.split(r" |(?<=\w')", text)
            fixed = Dependency(each.token, "", "", each.token, "fixed")
            yield _Word(first, first, parts[0], each)
            yield from (_Word(n, n, parts[-1], fixed) for n in range(first + 1, last + 1))
        else:
            yield _Word(first, last, text, each)
        done = last + 1
    yield from _skipped(range(done, len(lattice.words)), lattice)


def _share_a_word(token: Token, following: Token, lattice: Lattice) -> bool:
    """As `de` and `le` share `du`, and as `à côté de` and `le` do."""
    if token.position == following.position:
        return True
    before = lattice.words[following.position - 1]
    return " " in token.text and not (
        letters(token.text).endswith(before) or is_punctuation(before)
    )


def _last_word(token: Token, limit: int, lattice: Lattice) -> int:
    last = limit - 1
    while last > token.position and not letters(token.text).endswith(lattice.words[last]):
        last -= 1
    return last


def _skipped(positions: range, lattice: Lattice) -> Iterator[_Word]:
    for position in positions:
        token = Token(-1, -1, position, text := lattice.words[position], ())
        yield _Word(position, position, text, Dependency(token, text, "", None, "punct"))


def _cell(text: str) -> str:
    shown = _CONTROL.sub(lambda match: repr(match[0])[1:-1], " ".join(text.split()))
    return unicodedata.normalize("NFC", shown) or BLANK
