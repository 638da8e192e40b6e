"""Unmarked leaves that were probably meant as substitution nodes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.features.graph import atoms_of
from toolchain.formats.leaves import bare_leaves, substituting
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema, show_label
from toolchain.reasons import Cause, Reason
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped

if TYPE_CHECKING:
    from toolchain.workbench.parse import Parse

_ADVICE = "mark it, or give --bare-leaves subst to read every such leaf as TuLiPA does"


def leaf_findings(schemas: Sequence[Schema]) -> Iterator[Finding]:
    """A leaf is suspect if some initial tree could substitute there."""
    initial = (schema for schema in schemas if schema.foot is None)
    roots = {root for each in initial for root in atoms_of(each.cells, each.nodes[0].label) or ()}
    suspects: defaultdict[str, dict[Schema, None]] = defaultdict(dict)
    for schema in schemas:
        for node in (schema.nodes[number] for number in bare_leaves(schema)):
            if not roots.isdisjoint(atoms_of(schema.cells, node.label) or ()):
                suspects[show_label(schema.cells, node)][schema] = None
    for label, trees in suspects.items():
        who = and_more(f"tree {next(iter(trees)).name}", len(trees), "tree")
        message = (
            f"{who} has a leaf {label} with no mark, which is read as empty; "
            f"if it is for substitution, {_ADVICE}"
        )
        yield grouped(Code.BARE_LEAF, label, message, [tree.source for tree in trees])


def bare_leaf_reason(result: Parse) -> Reason | None:
    """For a sentence with no parse: a leaf to blame, if it parses once such leaves substitute."""
    from toolchain.workbench.parse import parse
    from toolchain.workbench.selection import Status

    problem = result.selection.problem
    schemas = {each.schema for each in problem.anchoring.choices if isinstance(each, AnchoredTree)}
    if result.status is not Status.NO_PARSE or not any(map(bare_leaves, schemas)):
        return None
    grammar = problem.grammar
    trial = Grammar([*map(substituting, grammar.modules)], grammar.axiom)
    again = parse(trial, result.sentence, max_states=problem.max_states, budget=problem.budget)
    originals = {(schema.family, schema.name): schema for schema in schemas}
    for tree in again.trees:
        schema = originals.get((tree.schema.family, tree.schema.name))
        if schema and (leaves := bare_leaves(schema)):
            message = (
                f"the leaf {schema.describe(leaves[0])} of {schema.name} has no mark, so it is "
                f"read as empty, and the sentence parses if it is a substitution node; {_ADVICE}"
            )
            word = tree.token and tree.token.text
            place = schema.source, tree.position, word, tree.lemma, schema.family, schema.name
            return Reason(Cause.BARE_LEAF, message, *place)
    return None
