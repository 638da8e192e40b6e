"""Elementary, derivation and derived trees as drawings.

Marks: `◇` an anchor, `+` a co-anchor, `↓` a substitution node, `*` a foot, `/na` no adjunction.
"""

from __future__ import annotations

from collections.abc import Sequence

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.features import FeatureLines
from toolchain.drawing.model import Role, Tree
from toolchain.features.graph import Cell
from toolchain.grammar.trees import Kind, Schema, show_label
from toolchain.parsing.tag.derivation import Derivation, Operation
from toolchain.parsing.tag.derived import Derived, DerivedNode

EMPTY_WORD = "ε"
_MARKS = {
    Kind.INNER: ("", Role.PLAIN),
    Kind.SUBSTITUTION: ("↓", Role.SUBSTITUTION),
    Kind.FOOT: ("*", Role.FOOT),
    Kind.ANCHOR: ("◇", Role.ANCHOR),
    Kind.COANCHOR: ("+", Role.ANCHOR),
    Kind.WORD: ("", Role.WORD),
}


def elementary_tree(tree: Schema | AnchoredTree, features: bool = False) -> Tree:
    """A schema, or an anchored tree with its words. Each node's key is its number.

    With `features`, nodes also show their names, which a lexicon's equations use.
    """
    schema = tree if isinstance(tree, Schema) else tree.schema
    cells = tree.cells if isinstance(tree, Schema) else tree.instance.cells
    words = {} if isinstance(tree, Schema) else dict(tree.words)
    printer = FeatureLines(cells, ((n.top, n.bottom) for n in schema.nodes)) if features else None
    drawn = []
    for number, node in enumerate(schema.nodes):
        mark, role = _MARKS[node.kind]
        label = show_label(cells, node)
        if node.kind is Kind.WORD:
            label = words.get(number, label)
        elif node.kind is Kind.INNER and node.children and not node.adjoinable:
            mark = "/na"
        if printer and node.name and not node.name.startswith("XMGVAR"):
            label += f":{node.name}"
        lines = printer.of_node(node.top, node.bottom) if printer else ()
        drawn.append(Tree(label + mark, lines=lines, role=role, key=number))
    for number, node in enumerate(schema.nodes):
        below = drawn[number].children = [drawn[child] for child in node.children]
        filled = node.kind in (Kind.ANCHOR, Kind.COANCHOR) and not isinstance(tree, Schema)
        if not below and (filled or node.kind is Kind.INNER):
            below.append(Tree(words.get(number) or EMPTY_WORD, role=Role.WORD))
    return drawn[0]


def derived_tree(derived: Derived, features: bool = False, cells: Sequence[Cell] = ()) -> Tree:
    """The phrase structure that a derivation builds. Each node's key is its `DerivedNode`.

    Only what a partial derivation leaves open has a mark: substitution nodes and feet. `cells`
    stand for the derivation's own.
    """
    nodes = list(derived.root.walk())
    sides = ((node.top, node.bottom) for node in nodes)
    printer = FeatureLines(cells or derived.graph.cells, sides) if features else None
    drawn: dict[DerivedNode, Tree] = {}
    for node in reversed(nodes):
        mark, role = _MARKS[Kind.INNER if node.children else node.kind]
        lines = printer.of_node(node.top, node.bottom) if printer else ()
        children = [drawn[child] for child in node.children]
        drawn[node] = Tree((node.label or EMPTY_WORD) + mark, children, lines, role, key=node)
    return drawn[derived.root]


def derivation_tree(derivation: Derivation, features: bool = False) -> Tree:
    """Each tree's name over its words, with the operation and the address on its edge.

    Substitution is dashed, as in the XTAG manual. Each node's key is its `Derivation`. With
    `features`, a node also shows those of its anchor.
    """
    root = _derivation_node(derivation, features)
    pending = [(derivation, root)]
    while pending:
        parent, drawn = pending.pop()
        addresses = parent.tree.schema.addresses()
        for attachment in parent.attachments:
            child = _derivation_node(attachment.child, features)
            child.dashed = attachment.operation is Operation.SUBSTITUTION
            child.edge = f"{'subst' if child.dashed else 'adj'} {addresses[attachment.node]}"
            drawn.children.append(child)
            pending.append((attachment.child, child))
    return root


def _derivation_node(derivation: Derivation, features: bool) -> Tree:
    tree = derivation.tree
    typed = {node: token.text for node, token in derivation.tokens}
    if tree.token and tree.anchor is not None:
        typed[tree.anchor] = tree.token.text
    words = " ".join(typed.get(node, form) for node, form in tree.words)
    lines: tuple[str, ...] = (f"‹{words or EMPTY_WORD}›",)
    if features and tree.anchor is not None:
        bottom = tree.schema.nodes[tree.anchor].bottom
        lines += FeatureLines(tree.instance.cells, [(bottom, bottom)]).of_node(bottom, bottom)
    role = Role.SUBSTITUTION if tree.schema.foot is None else Role.FOOT
    return Tree(tree.schema.name, lines=lines, role=role, key=derivation)
