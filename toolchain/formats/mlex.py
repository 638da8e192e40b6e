"""Reads Lefff's `.mlex`: a form, a category, a lemma and a tag such as `PS13s`, between tabs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from fnmatch import translate
from functools import cache
from itertools import islice, product

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Frozen, Graph
from toolchain.formats.base import Format, Role
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.lexicon import Reading
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import TagMapping

TAGS = {
    "P": "mode=ind, tense=pres",
    "F": "mode=ind, tense=fut",
    "I": "mode=ind, tense=impf",
    "J": "mode=ind, tense=past",
    "C": "mode=ind, tense=cond",
    "S": "mode=subj, tense=pres",
    "T": "mode=subj, tense=impf",
    "Y": "mode=imp",
    "W": "mode=inf",
    "K": "mode=ppart",
    "G": "mode=ppres",
    **{person: f"pers={person}" for person in "123"},
    **{gender: f"gen={gender}" for gender in "mf"},
    "s": "num=sg",
    "p": "num=pl",
    "e": "",
    **{
        f"_P{person}{letter}": f"possessor=[pers={person}, num={number}]"
        for person in "123"
        for letter, number in (("s", "sg"), ("p", "pl"))
    },
}
# The letters of one group are alternatives: PS13s is indicative or subjunctive, first or third.
_TAG = re.compile(r"([PFIJCSTYWKG]*)([123]*)([mf]*)([sp]*)(e?)(_P[123][sp])?")
# Lefff marks the entries that only its own tokeniser can reach: _NUMBER, anglo-_, de__prep.
_PLACEHOLDER = re.compile(r"^_.|._$|__")
_FOREIGN_TAG = re.compile(r"[A-Z][A-Z\d]*([;:. ].+)?|\[.*\]")
_SAMPLED_LINES = 200


def read(file: TextFile, mapping: TagMapping | None = None) -> Module:
    _check_columns(file)
    readings = list(_readings(file, mapping or TagMapping()))
    if not readings and file.warnings:
        raise FormatError(file.warnings[-1].message, file.warnings[-1].source)
    if not readings and mapping and mapping.categories:
        file.warn("no line has one of the categories that the manifest maps", 0)
    return build_module(readings=readings, warnings=file.warnings)


def _check_columns(file: TextFile) -> None:
    """Other tables of forms have three columns too, but their tags come last."""
    lines = [line.split("\t") for _, line in islice(file.lines(), _SAMPLED_LINES)]
    rows = [row for row in lines if len(row) == 3]
    tagged = sum(bool(_FOREIGN_TAG.fullmatch(last)) and first.islower() for first, _, last in rows)
    repeating = sum(len(middle) > 1 and middle[:3] == first[:3] for first, middle, _ in rows)
    if 2 * max(tagged, repeating if len(rows) > 3 else 0) > len(lines):
        raise file.error(
            "the third column seems to hold tags, as in UniMorph's or TreeTagger's tables; "
            "a .mlex line has a form, a category, a lemma and a tag"
        )


def _readings(file: TextFile, mapping: TagMapping) -> Iterator[Reading]:
    mapper = _Mapper(mapping, file.at(0))
    analyses = cache(mapper.analyses)
    for number, line in file.lines(strip=" "):
        fields = line.rstrip().split("\t")
        if not 3 <= len(fields) <= 4 or not all(fields):
            file.warn(
                "line left out: expected a form, a category, a lemma and a tag, between tabs",
                number,
            )
            continue
        form, lemma, tag = fields[0].strip(), fields[2].strip(), "".join(fields[3:])
        if "_" in form and _PLACEHOLDER.search(form):
            continue
        theirs = fields[1].strip()
        found = analyses(theirs, tag, mapper.by_spelling(theirs, form))
        if found is None:
            file.warn(f"line left out: unknown tag {tag!r}; map it under `tags`", number)
            continue
        source = Source(file.name, number)
        for category, features in found:
            yield Reading(form, lemma, category, features, source)


class _Mapper:
    def __init__(self, mapping: TagMapping, source: Source) -> None:
        self._categories, self._source = mapping.categories, source
        self._tags = TAGS | dict(mapping.tags)
        self._spelling: dict[str, list[tuple[re.Pattern[str], str]]] = {}
        for category, pattern, text in mapping.spelling:
            rule = re.compile(translate(pattern), re.IGNORECASE), text
            self._spelling.setdefault(category, []).append(rule)

    def by_spelling(self, category: str, form: str) -> str:
        """The features of the first pattern that the form matches."""
        for pattern, text in self._spelling.get(category, ()):
            if pattern.match(form):
                return text
        return ""

    def analyses(self, category: str, tag: str, spelt: str) -> list[tuple[str, Frozen]] | None:
        """The categories and features that a line stands for; None if its tag is unknown."""
        targets = [(ours, text) for theirs, ours, text in self._categories if theirs == category]
        if self._categories and not targets:
            return []
        groups = self._groups(tag.strip())
        if groups is None:
            return None
        return [
            (ours, features)
            for ours, text in targets or [(category, "")]
            for features in _merged(
                [self._unified(*texts) for texts in product([text], [spelt], *groups)]
            )
        ]

    def _groups(self, tag: str) -> list[list[str]] | None:
        if tag in self._tags:
            return [[self._tags[tag]]]
        if not (match := _TAG.fullmatch(tag)):
            return None
        *letters, possessor = match.groups()
        groups = [*filter(None, letters), *([[possessor]] if possessor else ())]
        return [[self._tags[part] for part in dict.fromkeys(group)] for group in groups]

    def _unified(self, *texts: str) -> Frozen | None:
        notation = Notation()
        first, *others = (notation.features(text, self._source) for text in texts)
        if any(notation.graph.unify(first, other) for other in others):
            return None
        return notation.graph.freeze([first])


def _merged(options: list[Frozen | None]) -> list[Frozen]:
    """Fewer structures for the same options: two that differ in one feature become one."""
    kept: list[Frozen] = []
    for option in filter(None, options):
        while pair := next(((k, u) for k in kept if (u := _union(k, option))), None):
            kept.remove(pair[0])
            option = pair[1]
        kept.append(option)
    return kept


def _union(left: Frozen, right: Frozen) -> Frozen | None:
    first, second = _flat(left), _flat(right)
    if first is None or second is None or first.keys() != second.keys():
        return None
    if sum(first[name] != second[name] for name in first) > 1:
        return None
    graph = Graph()
    return graph.freeze([graph.add({n: graph.add(first[n] | second[n]) for n in first})])


def _flat(features: Frozen) -> dict[str, frozenset[str]] | None:
    """The atoms of each feature; None if a value is nested, open, or a shared disjunction."""
    root = features.cells[0]
    assert isinstance(root, tuple)
    cells = [cell for _, cell in root]
    flat = {}
    for name, cell in root:
        value = features.cells[cell]
        if not isinstance(value, frozenset) or (len(value) > 1 and cells.count(cell) > 1):
            return None
        flat[name] = value
    return flat


MLEX = Format(
    "a Lefff .mlex morphology",
    lambda file, _, include: read(file, include.mapping),
    line_sign=r"[^\t]++\t(?!\d)[\w:]++\t(?![A-Z]++ )[^\t=\[]++(\t\w*)?$",
    suffixes=(".mlex",),
    holds=(Role.FORMS,),
)
FORMATS = (MLEX,)
