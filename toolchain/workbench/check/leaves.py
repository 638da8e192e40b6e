"""Unmarked leaves that were probably meant as substitution nodes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.budget import Budget
from toolchain.features.graph import atoms_of
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.leaves import bare_leaves, substituting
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
        for node in (schema.nodes[number] for number in _suspects(schema)):
            if not roots.isdisjoint(atoms_of(schema.cells, node.label) or ()):
                suspects[show_label(schema.cells, node)][schema] = None
    for label, trees in suspects.items():
        who = and_more(f"tree {next(iter(trees)).name}", len(trees), "tree")
        message = (
            f"{who} has a leaf {label} with no mark, which is read as empty; "
            f"if it is for substitution, {_ADVICE}"
        )
        yield grouped(Code.BARE_LEAF, label, message, [tree.source for tree in trees])


def bare_leaf_reason(result: Parse, budget: Budget | None = None) -> Reason | None:
    """For a sentence with no parse: a leaf to blame, if it parses once such leaves substitute."""
    from toolchain.workbench.parse import parse_selection
    from toolchain.workbench.selection import Filtering, Status, select_with

    problem = result.selection.problem
    schemas = {each.schema for each in problem.anchoring.choices if isinstance(each, AnchoredTree)}
    lost = result.status in (Status.NO_PARSE, Status.NO_SELECTION)
    if not lost or not any(map(_suspects, schemas)):
        return None
    grammar = problem.grammar
    trial = Grammar([*map(substituting, grammar.modules)], grammar.axiom)
    filtering = Filtering(None, problem.max_states)
    selection = select_with(trial, result.sentence, filtering, budget)
    again = parse_selection(selection, options=result.options)
    originals = {(schema.family, schema.name): schema for schema in schemas}
    for tree in again.trees:
        schema = originals.get((tree.schema.family, tree.schema.name))
        if schema and (leaves := _suspects(schema)):
            message = (
                f"the leaf {schema.describe(leaves[0])} of {schema.name} has no mark, so it is "
                f"read as empty, and the sentence parses if it is a substitution node; {_ADVICE}"
            )
            word = tree.token and tree.token.text
            place = schema.source, tree.position, word, tree.lemma, schema.family, schema.name
            return Reason(Cause.BARE_LEAF, message, *place)
    return None


def _suspects(schema: Schema) -> list[int]:
    """The bare leaves that are no traces: those are inside the lower S of (S moved (S ...))."""
    leaves = bare_leaves(schema)
    labels = [show_label(schema.cells, node) for node in schema.nodes] if leaves else []
    below_filler: set[int] = set()
    for number, node in enumerate(schema.nodes) if leaves else ():
        for child in node.children:
            lower = labels[child] == labels[number] and child != node.children[0]
            if number in below_filler or (lower and schema.nodes[child].children):
                below_filler.add(child)
    return [number for number in leaves if number not in below_filler]
