"""Constraints that were written to restrict something, and cannot."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from toolchain.anchoring.instances import target_nodes
from toolchain.features.graph import atoms_of, value_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Side, Target
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped

if TYPE_CHECKING:
    from toolchain.workbench.parse import Parse


def idle_constraints(entry: Entry, schemas: Sequence[Schema]) -> Iterator[tuple[Code, str, str]]:
    """The code, the problem and the subject of each that has no effect on any of these trees."""
    targets, features = entry.constraints
    trees = [schema for schema in schemas if not schema.structure and not schema.defect]
    for target, root in zip(targets, features.roots, strict=True) if trees else ():
        pairs = features.cells[root]
        names = [name for name, _ in pairs] if isinstance(pairs, tuple) else []
        if target.side is Side.FILTER:
            offered = {name for tree in trees for name in _names(tree, tree.interface)}
            for name in (name for name in names if name not in offered):
                problem = f"filters on {name}, which the interface of none of its trees has"
                yield Code.IDLE_FILTER, problem, name
        elif "cat" not in names and _below_substitution(target, names, trees):
            problem = (
                f"has an equation on the bottom of {target.node}, which does nothing on a "
                "substitution node; put it on the top"
            )
            yield Code.IDLE_EQUATION, problem, target.node


def idle_equations(result: Parse) -> list[Reason]:
    """Those of the entries that a sentence's derivations use."""
    grammar, found = result.selection.problem.grammar, []
    for entry in dict.fromkeys(tree.entry for tree in result.trees if tree.entry):
        if any(
            each.side is Side.BOTTOM and not each.optional for each in entry.constraints.targets
        ):
            schemas = [schema for family in entry.families for schema in grammar.family(family)]
            found += [
                Reason(Cause.NO_EFFECT, f"lemma {entry.lemma!r} {problem}", entry.source)
                for code, problem, _ in idle_constraints(entry, schemas)
                if code is Code.IDLE_EQUATION
            ]
    return found


def idle_bottoms(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """A value that only the bottom of a substitution node has is met by nothing."""
    found: dict[str, list[Schema]] = {}
    for schema in schemas:
        for number in schema.of_kind(Kind.SUBSTITUTION):
            node = schema.nodes[number]
            on_top, bottom = _names(schema, node.top), _names(schema, node.bottom)
            for name, cell in bottom.items():
                if name != "cat" and name not in on_top and atoms_of(schema.cells, cell):
                    found.setdefault(name, []).append(schema)
    for name, trees in found.items():
        who = and_more(f"tree {trees[0].name}", len(set(trees)), "tree")
        message = f"{who} sets {name} only on the bottom of a substitution node, which does nothing"
        yield grouped(Code.IDLE_FEATURE, name, message, [tree.source for tree in trees])


def missing_axiom(grammar: Grammar) -> Iterator[Finding]:
    roots = {root for module in grammar.modules for root in module.summary.roots}
    if grammar.axiom not in roots and "" not in roots:
        message = (
            f"no initial tree has the axiom {grammar.axiom} as its root, so nothing parses; the "
            f"roots are {', '.join(sorted(roots)) or 'none'}; name one with --axiom or `axiom:`"
        )
        families = (each for module in grammar.modules for each in module.summary.families.values())
        yield Finding(Code.NO_AXIOM, grammar.axiom, message, next(families).source._replace(line=0))


def _below_substitution(target: Target, names: Sequence[str], trees: Sequence[Schema]) -> bool:
    """A feature that the bottom has already may be shared with another place, or clash."""
    if target.side is not Side.BOTTOM or not names:
        return False
    nodes = [(tree, tree.nodes[n]) for tree in trees for n in target_nodes(tree, None, target)]
    return bool(nodes) and all(
        node.kind is Kind.SUBSTITUTION
        and node.top != node.bottom
        and _names(tree, node.bottom).keys().isdisjoint(names)
        for tree, node in nodes
    )


def _names(schema: Schema, cell: int) -> dict[str, int]:
    value = value_of(schema.cells, cell)
    return value if isinstance(value, dict) else {}
