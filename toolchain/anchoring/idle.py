"""Equations on the bottom of a substitution node, which no derivation ever looks at."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.instances import target_nodes
from toolchain.features.graph import value_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import ANCHOR, Entry, Side, Target
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause, Reason


def idle_equations(entry: Entry, schemas: Sequence[Schema]) -> Iterator[tuple[str, str]]:
    """The node and the problem of each that has no effect on any of these trees.

    A feature that the bottom has already may be shared with another place, or clash.
    """
    for target, names in constrained(entry):
        if target.side is Side.BOTTOM and names and "cat" not in names:
            nodes = [(s, s.nodes[n]) for s in schemas for n in target_nodes(s, None, target)]
            if nodes and all(
                node.kind is Kind.SUBSTITUTION
                and node.top != node.bottom
                and structure(schema, node.bottom).keys().isdisjoint(names)
                for schema, node in nodes
            ):
                problem = (
                    f"has an equation on the bottom of {target.node}, which does nothing on a "
                    "substitution node; put it on the top"
                )
                yield target.node, problem


def idle_warnings(grammar: Grammar, trees: Iterable[AnchoredTree]) -> Iterator[Reason]:
    """For the entries that these trees come from. XTAG's templates are left to `check`."""
    for entry in dict.fromkeys(tree.entry for tree in trees if tree.entry):
        bottoms = (each for each in entry.constraints.targets if each.side is Side.BOTTOM)
        if any(not each.optional and each.node != ANCHOR for each in bottoms):
            schemas = [schema for family in entry.families for schema in grammar.family(family)]
            for _, problem in idle_equations(entry, schemas):
                yield Reason(Cause.NO_EFFECT, f"lemma {entry.lemma!r} {problem}", entry.source)


def constrained(entry: Entry) -> Iterator[tuple[Target, list[str]]]:
    """Each target of an entry, with the names of the features that it sets there."""
    targets, features = entry.constraints
    for target, root in zip(targets, features.roots, strict=True):
        pairs = features.cells[root]
        yield target, [name for name, _ in pairs] if isinstance(pairs, tuple) else []


def structure(schema: Schema, cell: int) -> dict[str, int]:
    value = value_of(schema.cells, cell)
    return value if isinstance(value, dict) else {}
