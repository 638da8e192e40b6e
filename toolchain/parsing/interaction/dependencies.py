"""The dependencies of a model, after Marchand, Guillaume and Perrier (2009).

Where a positive category meets a negative one, the word that supplies it depends on the word that
asked for it. Where a virtual one meets a real one, its word depends on the other, as a modifier.
Those links make a graph; the tree kept here takes the first kind before the second.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.features.graph import atoms_of
from toolchain.grammar.trees import show_label
from toolchain.parsing.dependencies import Dependency
from toolchain.parsing.interaction.models import Member, Model
from toolchain.polarization.descriptions.description import CATEGORY, Polarity, description_of
from toolchain.polarization.descriptions.nodes import Nodes

FUNCTION = "funct"
_MODIFICATION, _OVERLAP = range(2)


class Attachment(NamedTuple):
    """The two nodes that meet, and the node of the model where they do."""

    dependent: Member
    head: Member
    site: int
    linear: bool


def attachments(model: Model) -> dict[AnchoredTree, Attachment]:
    """One for each tree but the root's."""
    links = sorted(_links(model), key=lambda link: link[0])
    order = [Polarity.POSITIVE, Polarity.SATURATED, Polarity.NEUTRAL]
    rivals = sorted(
        model.classes[0], key=lambda m: order.index(p) if (p := _sign(m)) in order else 3
    )
    root = next((link.head for rank, link in links if not rank and not link.site), rivals[0]).tree
    found: dict[AnchoredTree, Attachment] = {}
    for _, link in links:
        tree, top = link.dependent.tree, link.head.tree
        while top in found:
            top = found[top].head.tree
        if tree not in found and tree is not root and tree is not top:
            found[tree] = link
    for tree in model.trees:
        if tree not in found and tree is not root:
            # All that it touches hangs from it already.
            found[tree] = Attachment(Member(tree, 0), Member(root, 0), 0, False)
    return found


def dependencies(model: Model, state: Nodes, nodes: Sequence[int]) -> list[Dependency]:
    """`state` and `nodes` are the model superposed. A relation is the node's `funct`, or else its
    category, or for a modifier `mod`."""

    def value(site: int, feature: str) -> str:
        found = state.features[nodes[site]].get(feature)
        return "|".join(sorted((found and atoms_of(state.graph.cells, found[0])) or ()))

    links, words = attachments(model), []
    for site, token in model.tokens.items():
        tree, node = next(m for m in model.classes[site] if m.node in dict(m.tree.words))
        notes, category = {"Tree": tree.schema.name}, value(site, CATEGORY)
        if node != tree.anchor:
            words.append(
                Dependency(token, dict(tree.words)[node], category, tree.token, "coanchor")
            )
        elif link := links.get(tree):
            relation = value(link.site, FUNCTION) or value(link.site, CATEGORY) or "dep"
            notes["Node"] = link.head.tree.schema.nodes[link.head.node].name
            head, relation = link.head.tree.token, relation if link.linear else "mod"
            words.append(Dependency(token, tree.lemma, category, head, relation, notes))
        else:
            words.append(Dependency(token, tree.lemma, category, None, "root", notes))
    return sorted(words, key=lambda word: word.token)


def site_label(link: Attachment) -> str:
    tree, node = link.head
    return show_label(tree.instance.cells, tree.schema.nodes[node])


def _sign(member: Member, feature: str = CATEGORY) -> Polarity:
    return description_of(member.tree.schema).polarity(member.node, feature)


def _links(model: Model) -> Iterator[tuple[tuple[int, int] | tuple[()], Attachment]]:
    """Each with its rank. A modifier goes to the lowest node that it leans on."""
    for site, members in enumerate(model.classes):
        for dependent in members:
            for head in (each for each in members if each.tree is not dependent.tree):
                own, other = _sign(dependent), _sign(head)
                if (own, other) == (Polarity.POSITIVE, Polarity.NEGATIVE):
                    yield (), Attachment(dependent, head, site, True)
                elif own is Polarity.VIRTUAL and other not in (own, Polarity.NEGATIVE):
                    yield (_MODIFICATION, -site), Attachment(dependent, head, site, False)
                else:
                    yield (_OVERLAP, site), Attachment(dependent, head, site, False)
