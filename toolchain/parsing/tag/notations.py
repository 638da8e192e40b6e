"""A derivation as text for other programs: brackets, CoNLL-U and JSON."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token
from toolchain.grammar.trees import Kind, show_label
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


class _Word(NamedTuple):
    token: Token
    lemma: str
    category: str
    head: Token | None
    relation: str
    notes: str


def conllu(derivation: Derivation, lattice: Lattice) -> str:
    """The derivation tree as dependencies between the words that anchor its trees."""
    words = sorted(_words(derivation))
    numbers = {word.token: number for number, word in enumerate(words, 1)}
    parts = Counter(word.token.position for word in words)
    lines = []
    for number, word in enumerate(words, 1):
        if (size := parts.pop(word.token.position, 1)) > 1:
            whole = lattice.words[word.token.position]
            lines.append([f"{number}-{number + size - 1}", whole, *"_" * 8])
        head = numbers[word.head] if word.head else 0
        lines.append(
            [str(number), word.token.text, word.lemma or "_", "_", word.category, "_", str(head)]
        )
        lines[-1] += [word.relation, "_", word.notes]
    return "".join("\t".join(line) + "\n" for line in lines)


def _words(derivation: Derivation) -> list[_Word]:
    """What attaches to a wordless tree depends on the nearest word above, or else on the first."""
    words: list[_Word] = []
    pending: list[tuple[Attachment, Token | None, str]] = [(Attachment(0, derivation), None, "")]
    while pending:
        attachment, head, address = pending.pop()
        part = attachment.child
        tree, schema = part.tree, part.tree.schema
        if tree.token and tree.anchor is not None:
            head = head or (words[0].token if words else None)
            relation = ("subst" if schema.foot is None else "adj") if head else "root"
            notes = f"Tree={schema.name}" + (f"|Address={address}" if head else "")
            own = (tree.anchor, tree.token, tree.lemma, head, relation, notes)
            head = tree.token
            others = [(n, token, token.text, head, "coanchor", "_") for n, token in part.tokens]
            for number, token, lemma, *link in (own, *others):
                node = schema.nodes[number]
                category = "_" if node.kind is Kind.WORD else show_label(tree.instance.cells, node)
                words.append(_Word(token, lemma, category, *link))  # type: ignore[arg-type]
        addresses = schema.addresses()
        pending += [(each, head, addresses[each.node]) for each in reversed(part.attachments)]
    return words
