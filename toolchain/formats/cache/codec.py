"""Modules as plain JSON data, and back. Decoding builds only our own types."""

from __future__ import annotations

from typing import Any

from toolchain.errors import Source
from toolchain.features.graph import Cell, Frozen
from toolchain.grammar.amendments import Amendment, Part
from toolchain.grammar.lexicon import CoAnchor, Constraints, Reading, Side, Target
from toolchain.grammar.module import Family, Repeat, Summary, Use
from toolchain.grammar.settings import (
    Guess,
    Include,
    Layer,
    Settings,
    Shape,
    TagMapping,
    TokeniserOptions,
)
from toolchain.grammar.trees import Kind, Literal, Node, Schema, Structure
from toolchain.reasons import Cause, Reason
from toolchain.semantics.descriptions import NO_FRAME, Frame, FrameNode, Relation, SemanticClass
from toolchain.semantics.hierarchy import Constraint, Declaration, HasType, Hierarchy, SameNode

_KINDS = {kind.value: kind for kind in Kind}


def plain(value: object) -> object:
    """What `json` should write for a value that it does not know. Tuples are lists already."""
    if isinstance(value, set | frozenset):
        return sorted(value)
    if isinstance(value, Schema | SemanticClass | Summary | Reason):
        return [getattr(value, name) for name in value.__slots__]
    raise TypeError(f"no JSON form for {type(value).__name__}")


def frozen(data: Any) -> Frozen:
    roots, cells = data
    return Frozen(
        tuple(roots),
        tuple(
            None
            if cell is None
            else frozenset(cell)
            if cell and isinstance(cell[0], str)
            else tuple(map(tuple, cell))
            for cell in cells
        ),
    )


def constraints(data: Any) -> Constraints:
    targets, features = data
    return Constraints(
        tuple(Target(Side(side), *rest) for side, *rest in targets), frozen(features)
    )


def coanchor(data: Any) -> CoAnchor:
    node, words, category, inflects = data
    return CoAnchor(node, tuple(words), category, inflects)


def schema(data: Any) -> Schema:
    name, family, nodes, cells, interface, source, defect, trace, literals = data[:9]
    annexes, names, structure, frame = data[9:]
    return Schema(
        name,
        family,
        tuple(
            Node(_KINDS[kind], label, top, bottom, tuple(children), node_name, adjoinable)
            for kind, label, top, bottom, children, node_name, adjoinable in nodes
        ),
        _cells(cells),
        interface,
        Source(*source),
        defect,
        tuple(trace),
        _literals(literals),
        tuple(annexes),
        names,
        structure and Structure(*_tuples(structure)),
        _frame(frame),
    )


def semantic_class(data: Any) -> SemanticClass:
    name, family, cells, interface, source, frame, literals, trace, parameters = data
    meaning = _frame(frame), _literals(literals)
    return SemanticClass(
        name, family, _cells(cells), interface, Source(*source), *meaning, tuple(trace), parameters
    )


def hierarchy(data: Any) -> Hierarchy:
    def declared(rows: Any) -> tuple[Declaration, ...]:
        return tuple(Declaration(name, Source(*at), arguments) for name, at, arguments in rows)

    def side(rows: Any) -> tuple[HasType | SameNode, ...]:
        return tuple((HasType if isinstance(row[1], str) else SameNode)(*row) for row in rows)

    types, rules, attributes, relations = _tuples(data)
    stated = tuple(Constraint(side(left), side(right), Source(*at)) for left, right, at in rules)
    return Hierarchy(declared(types), stated, declared(attributes), declared(relations))


def settings(data: Any) -> Settings:
    name, axiom, axiom_source, start, start_source, tokeniser, empty_anchors = data[:7]
    mlex, amendments, includes, guesses, *words = data[7:]
    return Settings(
        name,
        axiom,
        _source(axiom_source),
        start and frozen(start),
        _source(start_source),
        tokeniser and TokeniserOptions(*_tuples(tokeniser)),
        empty_anchors,
        mlex and TagMapping(*_tuples(mlex)),
        tuple(map(_amendment, amendments)),
        tuple(map(_include, includes)),
        tuple(map(_guess, guesses)),
        *words,
    )


def repeat(data: Any) -> Repeat:
    noun, name, source, first = data
    return Repeat(noun, name, Source(*source), Source(*first))


def summary(data: Any) -> Summary:
    fields = dict(zip(Summary.__slots__, data, strict=True))
    for name in "roots", "words", "multiwords", "anchorless", "open_words":
        fields[name] = set(fields[name])
    for name in "family_uses", "tree_uses", "class_uses":
        uses = fields[name].items()
        fields[name] = {key: Use(count, lemma, Source(*at)) for key, (count, lemma, at) in uses}
    families, atoms = fields["families"].items(), fields["filter_atoms"].items()
    fields["families"] = {name: Family(size, Source(*at)) for name, (size, at) in families}
    fields["filter_atoms"] = {family: set(words) for family, words in atoms}
    for name in "formalisms", "frame_types":
        fields[name] = {key: Source(*at) for key, at in fields[name].items()}
    return Summary(**fields)


def reason(data: Any) -> Reason:
    fields = dict(zip(Reason.__slots__, data, strict=True))
    fields["cause"] = Cause(fields["cause"])
    fields["source"] = _source(fields["source"])
    fields["related"] = tuple(Source(*source) for source in fields["related"])
    fields["suggestions"] = tuple(fields["suggestions"])
    return Reason(**fields)


def _cells(data: Any) -> tuple[Cell, ...]:
    return tuple([frozenset(cell) if type(cell) is list else cell for cell in data])


def _literals(data: Any) -> tuple[Literal, ...]:
    return tuple(Literal(label, head, tuple(rest), negated) for label, head, rest, negated in data)


def _frame(data: Any) -> Frame:
    nodes, relations = _tuples(data)
    if not nodes and not relations:
        return NO_FRAME
    return Frame(
        tuple(FrameNode(*node)._replace(source=_source(node[3])) for node in nodes),
        tuple(Relation(*relation) for relation in relations),
    )


def _include(data: Any) -> Include:
    file, source, encoding, optional, xtag, layer, bundled, mapping, *words = data
    mapping = mapping and TagMapping(*_tuples(mapping))
    return Include(
        file, _source(source), encoding, optional, xtag, Layer(layer), bundled, mapping, *words
    )


def _amendment(data: Any) -> Amendment:
    found = Amendment(*_tuples(data))
    return found._replace(
        source=Source(*found.source),
        fragment=tuple(Part(_KINDS[kind], labels, below) for kind, labels, below in found.fragment),
        features=frozen(found.features),
    )


def _guess(data: Any) -> Guess:
    shape, endings, like, analyses, source = data
    readings = tuple(
        Reading(form, lemma, category, frozen(features), Source(*at))
        for form, lemma, category, features, at in analyses
    )
    return Guess(Shape(shape), tuple(endings), tuple(like), readings, Source(*source))


def _tuples(data: Any) -> Any:
    return tuple(map(_tuples, data)) if isinstance(data, list) else data


def _source(data: Any) -> Source | None:
    return Source(*data) if data else None
