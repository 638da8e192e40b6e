"""Writes our own YAML format, from trees with one anchor and entries with no optional equation."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import chain, islice
from typing import Any

import yaml

from toolchain.errors import counted
from toolchain.features.graph import NO_FEATURES, Frozen, Graph
from toolchain.features.printing import shared_cells
from toolchain.formats.files.output import Output
from toolchain.formats.loader import MANIFEST
from toolchain.formats.native.document import FORMAT_VERSION
from toolchain.formats.native.notation.writer import (
    FrameNotationWriter,
    NotationWriter,
    write_constraint,
)
from toolchain.grammar.lexicon import CoAnchor, Entry, Reading, Side
from toolchain.grammar.module import Module
from toolchain.grammar.settings import Settings, TokeniserOptions
from toolchain.grammar.trees import Schema
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.hierarchy import Hierarchy

_WORD = re.compile(r"[^\s\[$]+")
_SECTIONS = "families", "formulas", "lemmas", "forms", "frames", "types"
_KEYS_PER_PIECE = 1000


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True

    def text(self, text: str) -> Any:
        style = "|" if "\n" in text else None
        return self.represent_scalar("tag:yaml.org,2002:str", str(text), style)


_Dumper.add_representer(str, _Dumper.text)


def write_manifest(settings: Settings, includes: Iterable[str]) -> bytes:
    return _dump(_settings(settings) | {"include": list(includes)})


def write(module: Module) -> Output:
    families, homes = _families(module)
    section, written = "families", ((name, _family(name, each)) for name, each in families.items())
    if "lambek" in module.summary.formalisms:
        from toolchain.formats.lambek.yaml import written_family

        section, written = "formulas", ((n, written_family(each)) for n, each in families.items())
    lemmas = ((lemma, _entries(entries, homes)) for lemma, entries in module.entries.items())
    forms = ((form, _one(_reading(form, r) for r in each)) for form, each in module.forms.items())
    classes = ((name, _one(map(_class_fields, each))) for name, each in module.classes.items())
    content = chain(
        [_dump(_settings(module.settings))],
        _section(section, written),
        _section("lemmas", lemmas),
        _section("forms", forms),
        _section("frames", classes),
        _section("types", iter(_hierarchy_fields(module.hierarchy).items())),
    )
    return Output({MANIFEST: content}, tuple(_losses(module)))


def has_written_layout(text: bytes) -> bool:
    """Whether `write` would lay this document out just so: an edit mostly shows."""
    try:
        fields = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        sections = {name: fields.pop(name, {}) for name in _SECTIONS}
        parts = (_section(name, iter(section.items())) for name, section in sections.items())
        return b"".join(chain([_dump(fields)], *parts)) == text
    except (yaml.YAMLError, AttributeError, ValueError, RecursionError):
        return False


def _dump(value: object) -> bytes:
    text: str = yaml.dump(value, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=2**30)
    return text.encode()


def _section(name: str, pairs: Iterator[tuple[str, object]]) -> Iterator[bytes]:
    heading = f"\n{name}:\n".encode()
    while piece := dict(islice(pairs, _KEYS_PER_PIECE)):
        yield heading + _dump({name: piece}).partition(b"\n")[2]
        heading = b""


def _settings(settings: Settings) -> dict[str, object]:
    fields: dict[str, object] = {"ltag": FORMAT_VERSION}
    if settings.axiom:
        fields["axiom"] = settings.axiom
    if settings.start and settings.start != NO_FEATURES:
        [fields["start"]] = _texts(settings.start)
    if settings.empty_antecedents:
        fields["empty-antecedents"] = True
    defaults = TokeniserOptions()
    options = (settings.tokeniser or defaults)._asdict()
    tokeniser = {name: value for name, value in options.items() if value != getattr(defaults, name)}
    if "contractions" in tokeniser:
        tokeniser["contractions"] = {form: list(parts) for form, parts in options["contractions"]}
    return fields | ({"tokeniser": tokeniser} if tokeniser else {})


def _families(module: Module) -> tuple[dict[str, list[Schema]], dict[str, list[str]]]:
    """A map has each key once, so a second tree of one name goes to a family of its own."""
    families: dict[str, list[Schema]] = {}
    homes: dict[str, list[str]] = {}
    for name, schemas in module.families.items():
        seen: Counter[str] = Counter()
        for schema in schemas:
            seen[schema.name] += 1
            home = name if seen[schema.name] == 1 else f"{name}~{seen[schema.name]}"
            if home not in families:
                homes.setdefault(name, []).append(home)
            families.setdefault(home, []).append(schema)
    return families, homes


def _family(name: str, schemas: list[Schema]) -> object:
    trees = {schema.name: _tree(schema) for schema in schemas}
    return trees[name] if list(trees) == [name] and isinstance(trees[name], str) else trees


def _tree(schema: Schema) -> object:
    graph = Graph(schema.cells)

    def own(cell: int) -> int:
        value = graph.value(cell)
        return graph.add(value if isinstance(value, dict) else {})

    nodes = [node._replace(top=own(node.top), bottom=own(node.bottom)) for node in schema.nodes]
    roots = [cell for node in nodes for cell in (node.label, node.top, node.bottom)]
    for label, predicate, arguments, _ in schema.literals:
        roots += [predicate, *arguments, *([] if label is None else [label])]
    writer = FrameNotationWriter(graph, [*roots, schema.interface], schema.frame)
    tree = writer.tree(nodes)
    fields = {
        "tree": tree + "\n" * ("\n" in tree),
        "interface": writer.features(schema.interface),
        "semantics": ", ".join(map(writer.literal, schema.literals)),
        "frame": writer.frame(),
    }
    fields = {name: text for name, text in fields.items() if text}
    return fields if len(fields) > 1 else fields["tree"]


def _class_fields(each: SemanticClass) -> dict[str, str]:
    given = [] if each.parameters is None else [each.parameters]
    terms = [cell for literal in each.literals for cell in literal.cells()]
    writer = FrameNotationWriter(Graph(each.cells), [each.interface, *given, *terms], each.frame)
    fields = {
        "parameters": "".join(f"[{writer.features(cell)}]" for cell in given),
        "interface": writer.features(each.interface),
        "semantics": ", ".join(map(writer.literal, each.literals)),
        "frame": writer.frame(),
    }
    return {name: text for name, text in fields.items() if text}


def _hierarchy_fields(hierarchy: Hierarchy) -> dict[str, object]:
    names = [each.name for each in hierarchy.types]
    constraints = list(map(write_constraint, hierarchy.constraints))
    return {"names": _words(names), "constraints": constraints} if hierarchy else {}


def _entries(entries: Iterable[Entry], homes: Mapping[str, list[str]]) -> object:
    """Entries that differ only in their families are written as one."""
    merged: dict[Entry, list[str]] = {}
    for entry in entries:
        names = merged.setdefault(entry._replace(families=()), [])
        names += [home for name in entry.families for home in homes.get(name, [name])]
    return _one(_entry(entry, names) for entry, names in merged.items())


def _entry(entry: Entry, families: list[str]) -> object:
    fields: dict[str, Any] = {"cat": entry.category, "families": _words(families)}
    targets, features = entry.constraints
    for target, text in zip(targets, _texts(features), strict=True):
        if target.side in (Side.TOP, Side.BOTTOM):
            fields.setdefault("equations", {})[f"{target.node}.{target.side}"] = text
        elif target.side is Side.SEMANTICS and target.node:
            fields.setdefault("sem", {})[target.node] = text
        elif text:
            key = "filter" if target.side is Side.FILTER else "semantics"
            fields[key] = f"[{fields[key]}] & [{text}]" if key in fields else text
    if "sem" in fields and not any(fields["sem"].values()):
        fields["sem"] = _one(fields["sem"])
    if entry.coanchors:
        fields["coanchors"] = {each.node: _coanchor(each) for each in entry.coanchors}
    short = len(fields) == 2 and all(map(_WORD.fullmatch, [entry.category, *families]))
    return " ".join(fields.values()) if short else fields


def _coanchor(coanchor: CoAnchor) -> object:
    words = _one(coanchor.words)
    return {"lemma": words, "cat": coanchor.category} if coanchor.inflects and words else words


def _reading(key: str, reading: Reading) -> object:
    """The lemma defaults to the `key`, which may be spelt more plainly than the form."""
    [features] = _texts(reading.features)
    if _WORD.fullmatch(reading.category) and "[" not in reading.lemma and features[:1] != "?":
        lemma = "" if reading.lemma == key else f"{reading.lemma} "
        return f"{lemma}{reading.category}{f' [{features}]' if features else ''}"
    return {"lemma": reading.lemma, "cat": reading.category, "features": features}


@lru_cache(maxsize=4096)
def _texts(frozen: Frozen) -> tuple[str, ...]:
    graph = Graph()
    roots = graph.load(frozen)
    return tuple(map(NotationWriter(graph, roots).features, roots))


def _one(values: Iterable[object]) -> object:
    every = list(values)
    return every[0] if len(every) == 1 else every


def _words(names: list[str]) -> object:
    return " ".join(names) if all(map(_WORD.fullmatch, names)) else names


def _losses(module: Module) -> Iterator[str]:
    schemas = list(chain.from_iterable(module.families.values()))
    if any(schema.trace for schema in schemas):
        yield "YAML does not say which metagrammar classes built a tree"
    if trees := sum(any("<semdominance" in part for part in each.annexes) for each in schemas):
        yield f"YAML has no scope constraints (<<); {counted(trees, 'tree')} lost theirs"
    if trees := sum(map(_shares_a_side, schemas)):
        yield (
            f"YAML cannot share a node's whole top or bottom; in {counted(trees, 'tree')}, "
            "only the features that it already has stay shared"
        )


def _shares_a_side(schema: Schema) -> bool:
    graph = Graph(schema.cells)
    sides = [graph.find(cell) for node in schema.nodes for cell in (node.top, node.bottom)]
    return not shared_cells(graph, [*sides, schema.interface]).isdisjoint(sides)
