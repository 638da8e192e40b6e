"""What `check` finds in descriptions alone: polarities that nothing can saturate, and copies."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from toolchain.features.graph import Graph, atoms_of
from toolchain.filtering.companions.interaction import Need, outward_needs, saturable
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.alone import Template, alone, template_of
from toolchain.polarization.descriptions.description import description_of
from toolchain.polarization.descriptions.parts import show_feature
from toolchain.polarization.descriptions.placing import room_for
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped

# A need that so many likely descriptions have refused is taken on trust, to keep `check` quick.
_MOST_TRIES = 300


def description_findings(grammar: Grammar, schemas: Sequence[Schema]) -> Iterator[Finding]:
    templates = list(map(template_of, schemas))
    if wordless := [each.schema for each in templates if each.anchor is None]:
        problem = "can never be used: it has no anchor and no word"
        yield _about(Code.DEAD_TREE, wordless[0].name, wordless, problem)
    yield from _unsaturable(grammar, [each for each in templates if each.anchor is not None])
    yield from _copies(schemas)


def _unsaturable(grammar: Grammar, templates: Sequence[Template]) -> Iterator[Finding]:
    room = room_for(*(each.schema for each in templates))
    states = {each: state for each in templates if (state := alone(each, room))}
    offers: defaultdict[tuple[str, int, str | None], dict[Template, None]] = defaultdict(dict)
    for template, state in states.items():
        for name, (cell, charge, _) in (item for each in state.features for item in each.items()):
            for wanted in (each for each in (n.POSITIVE, n.NEGATIVE, n.REAL) if each & charge):
                for atom in (*(atoms_of(state.graph.cells, cell) or [None]), ""):
                    offers[name, wanted, atom][template] = None

    def is_met(template: Template, need: Need) -> bool:
        node, name, wanted = need
        atoms = atoms_of(states[template].graph.cells, states[template].features[node][name][0])
        keys = (*atoms, None) if atoms else ("",)
        others = [other for atom in keys for other in offers[name, wanted, atom]]
        return len(others) > _MOST_TRIES or any(
            need in saturable(template, other, room)[0]
            or need in saturable(other, template, room)[1]
            for other in others
        )

    unmet: defaultdict[str, list[Schema]] = defaultdict(list)
    for template, state in states.items():
        for need in outward_needs(template, room, grammar.axiom):
            if not is_met(template, need):
                unmet[show_feature(state, *need[:2])].append(template.schema)
    for feature, trees in unmet.items():
        problem = f"has {feature}, which no node of any description can merge with to saturate"
        yield _about(Code.UNSATURABLE, feature, list(dict.fromkeys(trees)), problem)


def _copies(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """Equal descriptions of one family, each of which doubles the models that use it."""
    equal: defaultdict[object, list[Schema]] = defaultdict(list)
    for schema in schemas:
        cells = [cell for node in schema.nodes for cell in (node.label, node.top)]
        marks, relations = description_of(schema)
        values = Graph(schema.cells).freeze([*cells, schema.interface])
        kinds = tuple(node.kind for node in schema.nodes)
        equal[schema.family, kinds, marks, frozenset(relations), values].append(schema)
    for first, *copies in equal.values():
        if copies:
            problem = f"is the same as {first.name} at {first.source}, in one family"
            yield _about(Code.DUPLICATE_TREE, copies[0].name, copies, problem)


def _about(code: Code, subject: str, trees: Sequence[Schema], problem: str) -> Finding:
    who = and_more(f"tree {trees[0].name}", len(trees), "tree")
    return grouped(code, subject, f"{who} {problem}", [tree.source for tree in trees])
