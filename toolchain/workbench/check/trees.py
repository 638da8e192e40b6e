"""Findings about the trees alone: those that nothing can complete or receive, and copies."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from toolchain.anchoring.instances import Filler, Refusal, instantiate
from toolchain.errors import did_you_mean
from toolchain.features.graph import NO_FEATURES, Atoms, Graph, atoms_of
from toolchain.features.printing import show_atoms
from toolchain.grammar.amendments import idle
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Constraints
from toolchain.grammar.trees import Kind, Schema
from toolchain.reasons import Cause
from toolchain.workbench.check.effects import idle_bottoms
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped
from toolchain.workbench.check.leaves import leaf_findings

# Trees by the categories that a node of theirs may have; None is any category.
_ByCategory = defaultdict[Atoms | None, list[Schema]]


def tree_findings(schemas: Sequence[Schema]) -> Iterator[Finding]:
    yield from _unmatched_categories(schemas)
    yield from _endless_categories(schemas)
    yield from _dead_trees(schemas)
    yield from _copies(schemas)
    yield from leaf_findings(schemas)
    yield from idle_bottoms(schemas)


def idle_amendments(grammar: Grammar) -> Iterator[Finding]:
    originals = chain.from_iterable(map(grammar.original_family, grammar.family_names()))
    for amendment in idle(originals, grammar.amendments) if grammar.amendments else ():
        yield Finding(Code.IDLE_AMENDMENT, "", "this amendment changes no tree", amendment.source)


def _unmatched_categories(schemas: Sequence[Schema]) -> Iterator[Finding]:
    initial, auxiliary, slots, sites = (_ByCategory(list) for _ in range(4))
    for schema in schemas:
        labels = [atoms_of(schema.cells, node.label) for node in schema.nodes]
        (initial if schema.foot is None else auxiliary)[labels[0]].append(schema)
        pairs = list(zip(schema.nodes, labels, strict=True))
        for label in {label for node, label in pairs if node.kind is Kind.SUBSTITUTION}:
            slots[label].append(schema)
        for label in {label for node, label in pairs if node.adjoinable}:
            sites[label].append(schema)
    for label, trees in slots.items():
        if label and not _matching(label, initial):
            hint = did_you_mean(min(label), (name for each in initial for name in each or ()))
            problem = (
                f"has a substitution node {show_atoms(label)}, but no initial tree has that root"
            )
            yield _about_trees(Code.NO_ROOT, show_atoms(label), trees, problem + hint)
    for label, trees in auxiliary.items():
        # Trees that could only adjoin to each other never join a sentence.
        if label and _matching(label, sites) <= set(trees):
            problem = f"adjoins at {show_atoms(label)}, but no other tree has such a node for it"
            yield _about_trees(Code.NO_SITE, show_atoms(label), trees, problem)


def _endless_categories(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """Categories whose every initial tree needs that category again, as when `!` stands for `*`."""
    shapes: defaultdict[tuple[Atoms | None, frozenset[Atoms]], list[Schema]] = defaultdict(list)
    for schema in (each for each in schemas if each.foot is None):
        slots = (schema.nodes[number] for number in schema.of_kind(Kind.SUBSTITUTION))
        needs = frozenset(filter(None, (atoms_of(schema.cells, node.label) for node in slots)))
        shapes[atoms_of(schema.cells, schema.nodes[0].label), needs].append(schema)
    if any(root is None for root, _ in shapes):
        return
    # A category that no tree has as its root is another finding, so it counts as finished.
    endless = {category for root, _ in shapes for category in root or ()}
    while finished := endless & {
        category
        for root, needs in shapes
        if not any(need <= endless for need in needs)
        for category in root or ()
    }:
        endless -= finished
    for category in sorted(endless):
        own = (trees for (root, _), trees in shapes.items() if category in (root or ()))
        if any(category in need for _, needs in shapes for need in needs):
            problem = (
                f"has the root {category}, but every initial tree with that root needs a "
                "substitution that never ends; should a substitution node be a foot?"
            )
            yield _about_trees(Code.ENDLESS, category, [*chain.from_iterable(own)], problem)


def _matching(label: Atoms, trees: _ByCategory) -> set[Schema]:
    return {tree for other in trees if other is None or other & label for tree in trees[other]}


def _about_trees(code: Code, subject: str, trees: Sequence[Schema], problem: str) -> Finding:
    who = and_more(f"tree {trees[0].name}", len(trees), "tree")
    return grouped(code, subject, f"{who} {problem}", [tree.source for tree in trees])


def _dead_trees(schemas: Sequence[Schema]) -> Iterator[Finding]:
    dead: defaultdict[str, list[Schema]] = defaultdict(list)
    for schema in schemas:
        if cause := _why_dead(schema):
            dead[cause].append(schema)
    for cause, trees in dead.items():
        yield _about_trees(Code.DEAD_TREE, trees[0].name, trees, f"can never be used: {cause}")


def _why_dead(schema: Schema) -> str:
    """Why even an entry that asks for nothing could not anchor the tree."""
    fillers: list[Filler] = []
    for number in schema.of_kind(Kind.ANCHOR) + schema.of_kind(Kind.COANCHOR):
        node = schema.nodes[number]
        if node.kind is Kind.COANCHOR and not node.name:
            return f"its co-anchor {schema.describe(number)} has no name for an entry to call it by"
        category = min(atoms_of(schema.cells, node.label) or ("",))
        fillers.append(Filler(node.name, category, NO_FEATURES))
    # Past the cache, which thousands of trees that no sentence asked for would flush.
    result = instantiate.__wrapped__(schema, Constraints(), tuple(fillers))
    clashes = isinstance(result, Refusal) and result.cause is Cause.TOP_BOTTOM_CLASH
    return result.message if isinstance(result, Refusal) and clashes else ""


def _copies(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """Equal trees of one family, each of which doubles the derivations that use it."""
    alike: defaultdict[object, list[Schema]] = defaultdict(list)
    for schema in schemas:
        shape = tuple([(n.kind, n.children, n.name, n.adjoinable) for n in schema.nodes])
        alike[schema.family, shape].append(schema)
    equal: defaultdict[object, list[Schema]] = defaultdict(list)
    for number, trees in enumerate(alike.values()):
        for schema in trees if len(trees) > 1 else ():
            equal[number, _content(schema)].append(schema)
    for first, *copies in equal.values():
        if copies:
            who = and_more(f"tree {copies[0].name}", len(copies), "tree")
            message = f"{who} is the same as {first.name} at {first.source}, in one family"
            others = (first.source, *(copy.source for copy in copies[1:]))
            yield Finding(
                Code.DUPLICATE_TREE, copies[0].name, message, copies[0].source, others, len(copies)
            )


def _content(schema: Schema) -> object:
    cells = [cell for node in schema.nodes for cell in (node.label, node.top, node.bottom)]
    for literal in schema.literals:
        label = () if literal.label is None else (literal.label,)
        cells += (*label, literal.predicate, *literal.arguments)
    literals = tuple((each.negated, len(each.arguments)) for each in schema.literals)
    cells += schema.frame.cells()
    nodes, relations = schema.frame.renumbered(lambda _: 0)
    frames = tuple(node._replace(source=None) for node in nodes), relations
    return Graph(schema.cells).freeze([*cells, schema.interface]), literals, frames
