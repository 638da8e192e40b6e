"""Writes Alto's `.tag` format (Koller's "tulipac"), from a module with explicit entries."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Iterator
from functools import cache
from unicodedata import normalize

from toolchain.errors import counted
from toolchain.features.graph import NO_FEATURES, Frozen, Graph
from toolchain.formats.alto.features import MAX_PATH, Flat, Flattener
from toolchain.formats.files.output import Output
from toolchain.formats.lexicalized import WORD_MARK, Branch, Elementary, Word, lexicalise
from toolchain.grammar.module import Module
from toolchain.grammar.trees import Kind

FILE = "grammar.tag"
_AXIOM = "S"
_EMPTY_WORD = "*E*"
_KEYWORDS = ("tree", "family", "word", "lemma")
_SIGNS = {"+": "plus", "-": "minus"}
_MARKS = {Kind.SUBSTITUTION: "!", Kind.WORD: "!", Kind.FOOT: "*", Kind.ANCHOR: "+"}
# Alto splits a sentence at spaces, has no escape for quotes, and reads the rest as operations.
_UNSPEAKABLE = re.compile(r"""\s|'.*"|".*'|^(@|\*|\*\w+\*)$""")


def write(module: Module) -> Output:
    every = lexicalise(module)
    words = [word for word in every if not _UNSPEAKABLE.search(word.form)]
    writer = _Writer(words, module.settings.axiom or _AXIOM)
    lines = [line.encode() for line in writer.lines()]
    lost = {word.form for word in every} | writer.borrowed
    return Output({FILE: lines}, tuple(_losses(module, writer, lost)))


class _Names:
    """A distinct plain name for each thing. Alto reads features a second time, without quotes."""

    def __init__(self) -> None:
        self._names: dict[Hashable, str] = {}
        self._taken = set(_KEYWORDS)
        self._tries: Counter[str] = Counter()

    def __contains__(self, thing: Hashable) -> bool:
        return thing in self._names

    def __call__(self, thing: Hashable, wish: str) -> str:
        if thing not in self._names:
            unaccented = re.sub("[\u0300-\u036f]", "", normalize("NFD", _SIGNS.get(wish, wish)))
            name = stem = re.sub(r"(?a)\W|^(?=\d|$)", "_", unaccented)
            while name in self._taken:
                self._tries[stem] += 1
                name = f"{stem}_{self._tries[stem] + 1}"
            self._names[thing] = name
            self._taken.add(name)
        return self._names[thing]


class _Writer:
    def __init__(self, words: list[Word], axiom: str) -> None:
        self._words, self._axiom = words, axiom
        self._trees = list({tree: None for trees in _sets(words) for tree in trees})
        self.borrowed = {word for tree in self._trees for word in tree.borrowed}
        self.flattener = Flattener()
        self.renamed = False
        self._tree_names, self._family_names = _Names(), _Names()
        self._features, self._atoms = _Names(), _Names()
        for tree in self._trees:
            self.flattener.learn(tree.cells, [cell for b in tree.root.walk() for cell in _sides(b)])
        for features in {word.features for word in words}:
            graph = Graph()
            self.flattener.learn(graph.cells, graph.load(features))

    def lines(self) -> Iterator[str]:
        names: dict[Elementary, str] = {}
        for tree in self._trees:
            known = (text := self._tree(tree)) in self._tree_names
            names[tree] = self._tree_names(text, tree.schema.name)
            if not known:
                yield f"tree {names[tree]}:\n{text}\n"
        targets: dict[tuple[Elementary, ...], str] = {}
        for trees in _sets(self._words):
            members = tuple(dict.fromkeys(names[tree] for tree in trees))
            if len(members) == 1:
                targets[trees] = members[0]
                continue
            known = members in self._family_names
            targets[trees] = f"<{self._family_names(members, trees[0].schema.family)}>"
            if not known:
                yield f"family {targets[trees][1:-1]}: {{ {', '.join(members)} }}\n\n"
        described = cache(self._word_features)
        yield from dict.fromkeys(
            f"word {_quoted(form or _EMPTY_WORD)}: {targets[trees]}{described(features)}\n"
            for form, features, trees in self._words
        )
        empty = any(branch.kind is Kind.WORD for tree in self._trees for branch in tree.root.walk())
        for word in sorted(self.borrowed) + [""] * empty:
            if not _UNSPEAKABLE.search(word):
                name = self._tree_names((word,), f"word_{word}" if word else "empty")
                yield f"\ntree {name}: {_quoted(WORD_MARK + word)}+\n"
                yield f"word {_quoted(word or _EMPTY_WORD)}: {name}\n"

    def _tree(self, tree: Elementary) -> str:
        root = tree.root
        if tree.anchor is None:
            root = root._replace(children=(*root.children, Branch(Kind.ANCHOR, WORD_MARK)))
        sides = [cell for branch in root.walk() for cell in _sides(branch)]
        return "".join(self._node(root, iter(self.flattener.flatten(tree.cells, sides)), 1))

    def _node(self, branch: Branch, flats: Iterator[Flat], depth: int) -> Iterator[str]:
        category, mark = branch.category or WORD_MARK, _MARKS.get(branch.kind, "")
        category = {self._axiom: _AXIOM, _AXIOM: self._axiom}.get(category, category)
        if branch.node and not branch.node.adjoinable and branch.kind in (Kind.INNER, Kind.ANCHOR):
            # Below the root, Alto's @NA shifts the features of all the nodes after it.
            if depth > 1:
                category, self.renamed = f"{category}_NA", True
            else:
                mark += " @NA"
        structures = [self._structure(next(flats)) for _ in _sides(branch)]
        while structures[-1:] == ["[]"]:
            structures.pop()
        indent = "  " * depth
        yield f"{indent}{_category(category)}{mark} {''.join(structures)}".rstrip()
        if branch.children:
            yield " {\n"
            for child in branch.children:
                yield from self._node(child, flats, depth + 1)
            yield f"{indent}}}"
        yield "\n"

    def _word_features(self, features: Frozen) -> str:
        graph = Graph()
        [flat] = self.flattener.flatten(graph.cells, graph.load(features))
        # A word's variables would be confused with its tree's.
        atoms: Flat = [(path, value) for path, value in flat if isinstance(value, str)]
        return f" {self._structure(atoms)}" if atoms else ""

    def _structure(self, flat: Flat) -> str:
        pairs = (
            f"{self._features(path, '_'.join(path))}="
            + (self._atoms(value, value) if isinstance(value, str) else f"?v{value}")
            for path, value in flat
        )
        return f"[{', '.join(pairs)}]"


def _sets(words: list[Word]) -> list[tuple[Elementary, ...]]:
    return list(dict.fromkeys(word.trees for word in words))


def _sides(branch: Branch) -> list[int]:
    """Where nothing adjoins the top is the bottom, which only a word's features need."""
    if not (node := branch.node):
        return []
    return [node.top, node.bottom] if node.adjoinable or branch.kind is Kind.ANCHOR else [node.top]


def _category(name: str) -> str:
    plain = re.fullmatch(r"(?a)(?!\d)\w+", name) and name not in _KEYWORDS
    return name if plain else _quoted(name)


def _quoted(text: str) -> str:
    return f"'{text}'" if "'" not in text else '"' + text.replace('"', "%22") + '"'


def _losses(module: Module, writer: _Writer, forms: set[str]) -> Iterator[str]:
    if writer.flattener.met_disjunction:
        yield "Alto has no disjunctive values; they are left open, so it may accept more"
    if writer.flattener.met_depth:
        yield f"features more than {MAX_PATH} deep are left out, so Alto may accept more"
    if module.settings.start not in (None, NO_FEATURES):
        yield "Alto has no start features, so it may accept more"
    if module.settings.axiom not in (None, _AXIOM):
        yield f"Alto starts from {_AXIOM}, so the category {module.settings.axiom} has that name"
    if writer.renamed:
        yield "the category of an inner node that takes no adjunction ends in _NA"
    schemas = [schema for family in module.families.values() for schema in family]
    if module.classes or any(each.literals or each.annexes or each.frame for each in schemas):
        yield "Alto has no semantics or frames; they are left out, so it may accept more"
    if lost := sorted(filter(_UNSPEAKABLE.search, forms)):
        yield f"left out: {counted(len(lost), 'form')} that Alto cannot read, such as {lost[0]!r}"
