"""A derivation as text for other programs: brackets, dependencies and JSON."""

from __future__ import annotations

import re

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.grammar.trees import Kind, show_label
from toolchain.parsing.dependencies import Dependency
from toolchain.parsing.tag.derivation import Attachment, Derivation
from toolchain.parsing.tag.derived import Derived, DerivedNode


def brackets(derived: Derived) -> str:
    """The derived tree in the Penn Treebank's notation. Empty words are left out."""
    pieces: list[str] = []
    pending: list[DerivedNode | None] = [derived.root]
    while pending:
        node = pending.pop()
        if node is None:
            pieces.append(")")
            continue
        label = re.sub(r"\s", "_", node.label).replace("(", "-LRB-").replace(")", "-RRB-")
        if node.kind is not Kind.WORD:
            pieces.append(f" ({label}")
            pending += [None, *reversed(node.children)]
        elif label:
            pieces.append(f" {label} " if label.endswith("\\") else f" {label}")
    return "".join(pieces)[1:]


def tree_rows(derivation: Derivation) -> list[dict[str, object]]:
    """The derivation tree, parents first. `parent` is an index into the list."""
    rows: list[dict[str, object]] = []
    pending: list[tuple[Derivation, dict[str, object]]] = [(derivation, {"parent": None})]
    while pending:
        part, link = pending.pop()
        tree, addresses = part.tree, part.tree.schema.addresses()
        for each in reversed(part.attachments):
            how = {"operation": each.operation.value, "address": addresses[each.node]}
            pending.append((each.child, {"parent": len(rows), **how}))
        word = {"position": tree.position, "word": tree.token and tree.token.text}
        rows.append({**word, "lemma": tree.lemma, "tree": tree.schema.name, **link})
    return rows


def dependencies(derivation: Derivation) -> list[Dependency]:
    """The derivation tree as dependencies between the words that anchor its trees.

    What attaches to a wordless tree depends on the nearest word above, or else on the first.
    """
    words: list[Dependency] = []
    pending: list[tuple[Attachment, Token | None, str]] = [(Attachment(0, derivation), None, "")]
    while pending:
        attachment, head, address = pending.pop()
        part = attachment.child
        tree, schema = part.tree, part.tree.schema
        if tree.token and tree.anchor is not None:
            head = head or (words[0].token if words else None)
            relation = ("subst" if schema.foot is None else "adj") if head else "root"
            notes = {"Tree": schema.name} | ({"Address": address} if head else {})
            category = _category(tree, tree.anchor)
            words.append(Dependency(tree.token, tree.lemma, category, head, relation, notes))
            head = tree.token
            words += [
                Dependency(token, token.text, _category(tree, node), head, "coanchor")
                for node, token in part.tokens
            ]
        addresses = schema.addresses()
        pending += [(each, head, addresses[each.node]) for each in reversed(part.attachments)]
    return words


def _category(tree: AnchoredTree, number: int) -> str:
    node = tree.schema.nodes[number]
    return "_" if node.kind is Kind.WORD else show_label(tree.instance.cells, node)
