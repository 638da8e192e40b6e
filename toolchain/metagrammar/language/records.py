"""Lowers the statements that are only collected: literals, frames and the fields of a lexicon."""

from __future__ import annotations

from toolchain.metagrammar.language.expressions import Expressions
from toolchain.metagrammar.syntax.tree import ABSENT, Syntax


def lower_record(terms: Expressions, statement: Syntax, dimension: str) -> None:
    kind, parts = statement.kind, statement.parts
    match kind:
        case "literal" if dimension == "frame":
            if parts[0].kind or parts[1].kind:
                raise statement.error("a relation of a frame has no label and no negation")
            terms.record("relation", [*map(terms.identifier, parts[2:])], statement)
        case "literal":
            cells = [terms.identifier(p) if p.kind else terms.graph.add() for p in parts[1:]]
            terms.record("negation" if parts[0].kind else "literal", cells, statement)
        case "scope" | "reach":
            terms.record(kind, [*map(terms.identifier, parts)], statement)
        case "identifier":
            terms.identifier(parts[0])
        case "frame":
            _frame(terms, statement)
        case "call":
            if parts[2:]:
                raise parts[2].error("join types with &, and write an attribute as name: value")
            _frame(terms, statement.heads("frame", parts[0], statement.heads("types", *parts[1:])))
        case "coanchor":
            terms.record(kind, [terms.value(parts[1])], statement, parts[0].text, parts[2].text)
        case "lexical_equation":
            _equation(terms, statement)
        case "assignment" if dimension == "lemma" and parts[0].text == "sem":
            _semantic_class(terms, parts[1])
        case _:
            cell = terms.value(parts[1], terms.type_of(parts[0]))
            terms.record(kind if kind == "filter" else dimension, [cell], statement, parts[0].text)


def _frame(terms: Expressions, frame: Syntax) -> int:
    """A "frame" record has a cell and its attributes' values; a "type" record, a cell and one."""
    name, types, *attributes = frame.parts
    cell = terms.variable(name) if name.kind else terms.graph.add()
    names, values = [], []
    for attribute, value in (each.parts for each in attributes):
        names.append(attribute.text)
        values.append(terms.graph.add() if value.kind == "frame" else terms.identifier(value))
    terms.record("frame", [cell, *values], frame, *names)
    for each in types.parts:
        terms.record("type", [cell, terms.identifier(each)], each)
    for attribute, inner in zip(attributes, values, strict=True):
        if (value := attribute.parts[1]).kind == "frame":
            terms.unify(inner, _frame(terms, value), value)
    return cell


def _equation(terms: Expressions, equation: Syntax) -> None:
    """Its cells are the value, and then the features of the path, which parameters may give."""
    node, path, value = equation.parts
    features = path.parts or (path,)
    cells = [terms.value(value, terms.type_of(features[-1])), *map(terms.identifier, features)]
    terms.record("equation", cells, equation, node.text)


def _semantic_class(terms: Expressions, value: Syntax) -> None:
    title, *pairs = value.parts if value.kind == "call" else (value,)
    if stray := next((pair for pair in pairs if pair.kind != "named"), None):
        raise stray.error("write a semantic argument as name=value")
    arguments = terms.structure(ABSENT.heads("structure", *pairs))
    terms.record("class", [terms.value(title), arguments], value)
