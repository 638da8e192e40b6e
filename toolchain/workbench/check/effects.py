"""Constraints that were written to restrict something, and cannot."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from toolchain.anchoring.idle import constrained, idle_equations, structure
from toolchain.features.graph import atoms_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Side
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped


def idle_constraints(entry: Entry, schemas: Sequence[Schema]) -> Iterator[tuple[Code, str, str]]:
    """The code, the problem and the subject of each that has no effect on any of these trees."""
    trees = [schema for schema in schemas if not schema.defect]
    for node, problem in idle_equations(entry, [tree for tree in trees if not tree.structure]):
        yield Code.IDLE_EQUATION, problem, node
    for target, names in constrained(entry):
        if target.side is Side.FILTER and trees:
            offered = {name for tree in trees for name in structure(tree, tree.interface)}
            for name in (name for name in names if name not in offered):
                problem = f"filters on {name}, which the interface of none of its trees has"
                yield Code.IDLE_FILTER, problem, name


def idle_bottoms(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """A value that only the bottom of a substitution node has is met by nothing."""
    found: dict[str, list[Schema]] = {}
    for schema in schemas:
        for number in schema.of_kind(Kind.SUBSTITUTION):
            node = schema.nodes[number]
            on_top, bottom = structure(schema, node.top), structure(schema, node.bottom)
            for name, cell in bottom.items():
                if name != "cat" and name not in on_top and atoms_of(schema.cells, cell):
                    found.setdefault(name, []).append(schema)
    for name, trees in found.items():
        who = and_more(f"tree {trees[0].name}", len(set(trees)), "tree")
        message = f"{who} sets {name} only on the bottom of a substitution node, which does nothing"
        yield grouped(Code.IDLE_FEATURE, name, message, [tree.source for tree in trees])


def missing_axiom(grammar: Grammar) -> Iterator[Finding]:
    roots = {root for module in grammar.modules for root in module.summary.roots}
    if roots.isdisjoint(re.split(r"[|()/\\*•·⊗]", grammar.axiom)) and "" not in roots:
        message = (
            f"no initial tree has the axiom {grammar.axiom} as its root, so nothing parses; the "
            f"roots are {', '.join(sorted(roots)) or 'none'}; name one with --axiom or `axiom:`"
        )
        families = (each for module in grammar.modules for each in module.summary.families.values())
        yield Finding(Code.NO_AXIOM, grammar.axiom, message, next(families).source._replace(line=0))
