"""Writes ParTAGe's input: a line for each word of a sentence, with its supertags in brackets."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from itertools import islice
from urllib.parse import quote

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.formats.base import Format, Selected, Writer
from toolchain.formats.files.output import Output
from toolchain.formats.lexicalized import (
    WORD_MARK,
    Branch,
    Elementary,
    categories_of,
    elementary_trees,
    lexicalise,
)
from toolchain.grammar.module import Module
from toolchain.grammar.trees import Kind

FILE = "supertags.tsv"
MAX_TOKENISATIONS = 64
_BARE = "ParTAGe has no features, semantics or ban on adjunction, so it may accept more"
_WORDLESS = "left out: trees with no word, which ParTAGe refuses; a parse that needs one is lost"


def write_sentence(selected: Selected) -> Output:
    """A block of lines for each tokenisation that the choices lie on."""
    choices = [selected.anchoring.choices[n] for n in members(selected.automaton.choices())]
    trees = [choice for choice in choices if isinstance(choice, AnchoredTree)]
    anchors = {tree.entry.category for tree in trees if tree.entry}
    categories = categories_of({tree.schema for tree in trees}, selected.axiom, *anchors)
    tags: dict[Token, dict[str, None]] = {}
    for choice in choices:
        assert choice.token
        tags.setdefault(choice.token, {}).update(dict.fromkeys(_supertags(choice, categories)))
    paths = list(islice(_paths(tags), MAX_TOKENISATIONS + 1))
    lines = []
    for path in paths[:MAX_TOKENISATIONS]:
        for number, token in enumerate(path, 1):
            weighted = "\t".join(f"{tag}:1.0" for tag in tags[token])
            lines.append(f"{number}\t{token.text}\t\t{weighted}\n")
        lines.append("\n")
    losses = [_BARE, *[_WORDLESS] * bool(selected.wordless)]
    if len(paths) > 1:
        losses.append(f"a sentence is written once a tokenisation, up to {MAX_TOKENISATIONS} times")
    return Output({FILE: "".join(lines).encode()}, tuple(losses))


def write(module: Module) -> Output:
    """ParTAGe has no grammar file, so this gives numbered supertags and each form's numbers."""
    numbers: dict[str, int] = {}
    forms: dict[str, dict[int, None]] = {}

    def number(tag: str) -> int:
        return numbers.setdefault(tag, len(numbers) + 1)

    @cache
    def numbered(trees: tuple[Elementary, ...]) -> dict[int, None]:
        for word in (word for tree in trees for word in tree.borrowed):
            forms.setdefault(word, {})[number(_lone(word))] = None
        return dict.fromkeys(number(_brackets(tree.root)) for tree in trees)

    words = lexicalise(module)
    for word in words:
        if word.form:
            forms.setdefault(word.form, {}).update(numbered(word.trees))
    files = {
        "trees.tsv": (f"{n}\t{tag}\n".encode() for tag, n in numbers.items()),
        "forms.tsv": (f"{form}\t{' '.join(map(str, ns))}\n".encode() for form, ns in forms.items()),
    }
    reminder = "ParTAGe reads no grammar, only tagged sentences; `ltag export` writes those"
    return Output(files, (reminder, _BARE, *[_WORDLESS] * any(not word.form for word in words)))


def _supertags(choice: Choice, categories: Collection[str]) -> list[str]:
    if not isinstance(choice, AnchoredTree):
        return [_lone(choice.form)]
    trees = elementary_trees(choice.instance, choice.anchor, dict(choice.words), categories)
    return [_brackets(tree.root) for tree in trees]


def _paths(tokens: Iterable[Token]) -> Iterator[tuple[Token, ...]]:
    leaving: dict[int, list[Token]] = {}
    for token in sorted(tokens, reverse=True):
        leaving.setdefault(token.start, []).append(token)
    pending: list[tuple[Token, ...]] = [(token,) for token in leaving.get(0, ())]
    while pending:
        path = pending.pop()
        if path[-1].end not in leaving:
            yield path
        pending += [(*path, token) for token in leaving.get(path[-1].end, ())]


def _lone(word: str) -> str:
    return _brackets(Branch(Kind.ANCHOR, WORD_MARK + word))


def _brackets(branch: Branch) -> str:
    if branch.kind is Kind.WORD:
        return "-NONE-"
    category = re.sub(r"[\s*()%]", lambda match: quote(match[0]), branch.category)
    inside = "<>" if branch.kind is Kind.ANCHOR else " ".join(map(_brackets, branch.children))
    return f"({category}{'*' * (branch.kind is Kind.FOOT)} {inside})"


FORMATS = (Format("ParTAGe's supertags", writer=Writer("partage", (FILE,), write, write_sentence)),)
