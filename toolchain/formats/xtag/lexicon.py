"""Reads XTAG's flat syntactic and morphological lexicons.

<<INDEX>>call<<ENTRY>>call<<POS>>V<<ENTRY>>up<<POS>>PL<<FAMILY>>Tnx0Vplnx1<<FEATURES>>#V_base
saw     saw<TAB>N 3sg#see<TAB>V PAST STR
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.errors import did_you_mean
from toolchain.features.graph import Frozen, Graph
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.xtag.equations import Equation, Place, Templates, solve
from toolchain.formats.xtag.gram import GramFile
from toolchain.formats.xtag.trees import EMPTY_WORD, tree_name
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, Target
from toolchain.grammar.module import Module, build_module

_FIELD = re.compile(r"<<([A-Z]+)>>")
_NEXT_ANALYSIS = re.compile(r"(?<=\S)#(?=[^\t]+\t)")
_NEXT_SPACED_ANALYSIS = re.compile(r"(?<=\S) ?#(?=\S+\s)")
_LISTS = ("FAMILY", "TREES", "FEATURES")
_KEYS = ("INDEX", "ENTRY", "POS", *_LISTS, "EXAMPLES", "COMMENTS")
_MAPPING_FILE = "syntax_morph.mapping"


def read_syntax(file: TextFile, sources: Sources, gram: str | None) -> Module:
    templates = _templates(_gram_file(file, sources, gram))
    constraints: dict[str, Constraints] = {}
    entries = []
    for number, line in file.lines():
        if line.startswith(";"):
            continue
        junk, *parts = _FIELD.split(line)
        pairs = [(key, value.strip()) for key, value in zip(parts[::2], parts[1::2], strict=True)]
        fields = _fields(file, number, pairs)
        words = [_word(value) for key, value in pairs if key == "ENTRY"]
        slots = [_slot(value) for key, value in pairs if key == "POS"]
        if junk or "INDEX" not in fields or not words or len(words) != len(slots):
            raise file.error("expected <<INDEX>>, then <<ENTRY>> and <<POS>> in pairs", number)
        if not fields.get("FAMILY") and not fields.get("TREES"):
            raise file.error("the entry is incomplete: it needs <<FAMILY>> or <<TREES>>", number)
        names = fields.get("FEATURES", "")
        if names not in constraints:
            constraints[names] = _constraints(file, number, names.split(), templates)
        lemma = _word(fields["INDEX"])
        head = words.index(lemma) if lemma in words else 0
        entries.append(
            Entry(
                lemma,
                slots[head][1],
                tuple(fields.get("FAMILY", "").split()),
                file.at(number),
                tuple(tree_name(fields.get("TREES", "")).split()),
                constraints[names],
                tuple(
                    CoAnchor(node, (words[index],), category, inflects=True)
                    for index, (node, category) in enumerate(slots)
                    if index != head
                ),
                head=slots[head][0] if len(slots) > 1 else "",
            )
        )
    return build_module(entries=entries, warnings=file.warnings)


def _fields(file: TextFile, number: int, pairs: list[tuple[str, str]]) -> dict[str, str]:
    """A list that is given twice has the items of both."""
    fields: dict[str, str] = {}
    for key, value in pairs:
        if key not in _KEYS:
            file.warn(f"the field <<{key}>> is ignored{did_you_mean(key, _KEYS)}", number)
        fields[key] = f"{fields[key]} {value}" if key in fields and key in _LISTS else value
    return fields


def read_morphology(file: TextFile, sources: Sources, gram: str | None) -> Module:
    readings = list(_readings(file, _gram_file(file, sources, gram)))
    return build_module(readings=readings, warnings=file.warnings)


def _readings(file: TextFile, gram: GramFile) -> Iterator[Reading]:
    templates = _templates(gram)
    categories = _category_mapping(gram)
    described: dict[str, tuple[str, Frozen]] = {}
    for number, line in file.lines():
        if line.startswith(";;"):
            continue
        source = file.at(number)
        form, analyses = _analyses(line)
        for lemma, tags in analyses:
            if not tags or ("\t" not in line and tags[0].islower()):
                message = "expected a form, a lemma and tags; put tabs round words with spaces"
                raise file.error(message, number)
            if tags not in described:
                category, *names = tags.split()
                features = _features(file, number, names, templates)
                described[tags] = categories.get(category, category), features
            yield Reading(form.strip(), lemma.strip(), *described[tags], source)


def _analyses(line: str) -> tuple[str, list[tuple[str, str]]]:
    """The form, and each lemma with its tags. Spaces may stand for the tabs."""
    form, _, rest = line.partition("\t")
    pairs = [each.partition("\t")[::2] for each in _NEXT_ANALYSIS.split(rest.strip())]
    if not all(tags.strip() for _, tags in pairs):
        form, rest = _first_word(line)
        pairs = [*map(_first_word, _NEXT_SPACED_ANALYSIS.split(rest))]
    return form, [(lemma, tags.strip()) for lemma, tags in pairs]


def _first_word(text: str) -> tuple[str, str]:
    word, *rest = text.split(maxsplit=1) or [""]
    return word, "".join(rest)


def _features(file: TextFile, number: int, tags: list[str], templates: Templates) -> Frozen:
    graph = Graph()
    root = graph.add({})
    for tag in tags:
        # A tag with no template is allowed: templates.lex says so of PASSIVE. Case matters:
        # read as @comp, COMP would clash with the #A_compar- of every adjective.
        for equation in templates.get(f"@{tag}") or ():
            if clash := solve(graph, equation, lambda _: root):
                file.warn(f"the tags ask for both {clash}; the first is kept", number)
    return graph.freeze([root])


def _constraints(
    file: TextFile, number: int, names: list[str], templates: Templates
) -> Constraints:
    equations: list[Equation] = []
    for name in dict.fromkeys(names):
        found = templates.get(name)
        if found is None:
            file.warn(f"unknown template {name} is ignored", number)
        equations += found or ()
    graph = Graph()
    targets: list[Target] = []
    roots: list[int] = []

    def structure_of(place: Place) -> int:
        # One entry serves several trees, and not all of them have every node.
        targets.append(Target(place.side, place.node, optional=True))
        roots.append(graph.add({}))
        return roots[-1]

    for equation in equations:
        solve(graph, equation, structure_of)
    return Constraints(tuple(targets), graph.freeze(roots))


def _word(text: str) -> str:
    return "" if text.startswith(EMPTY_WORD) else text


def _slot(pos: str) -> tuple[str, str]:
    """The node that a part of speech such as N1 names, and its category: N_1 and N."""
    category = pos.rstrip("0123456789")
    return (f"{category}_{pos[len(category) :]}" if category != pos else pos), category


def _gram_file(file: TextFile, sources: Sources, gram: str | None) -> GramFile:
    folder = Path(file.name).parent
    nearby = [*sorted(folder.glob("*.gram")), *sorted(folder.parent.glob("*.gram"))]
    for path in [Path(gram)] if gram else nearby:
        if sources.exists(path):
            return GramFile(sources.open(path), sources)
    raise file.error(
        "an XTAG lexicon needs the templates that a .gram file lists; put it in that file's "
        "folder or one below, or name the .gram file with `xtag:` in a manifest"
    )


def _templates(gram: GramFile) -> Templates:
    return Templates([file for _, file in gram.opened(":templates-files")])


def _category_mapping(gram: GramFile) -> dict[str, str]:
    """The syntactic category of each part of speech of the morphology."""
    if not gram.sources.exists(gram.folder / _MAPPING_FILE):
        return {}
    file = gram.sources.open(gram.folder / _MAPPING_FILE)
    mapping: dict[str, str] = {}
    for number, line in file.lines():
        category, arrow, tags = line.partition("->")
        if not arrow:
            raise file.error("expected `category -> parts of speech`", number)
        mapping.update(dict.fromkeys(tags.split(), category.strip()))
    return mapping
