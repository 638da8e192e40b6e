"""What XMG's nodes mean: from a node's type and its one feature structure to a node of a schema."""

from __future__ import annotations

from collections.abc import Iterable

from toolchain.features.graph import Graph, atoms_of
from toolchain.grammar.trees import Kind, Node

# Each type of node as a kind, and whether a tree may adjoin there.
NODE_TYPES = {
    "std": (Kind.INNER, True),
    "nadj": (Kind.INNER, False),
    "subst": (Kind.SUBSTITUTION, False),
    "foot": (Kind.FOOT, False),
    "anchor": (Kind.ANCHOR, True),
    "nadjanc": (Kind.ANCHOR, False),
    "coanchor": (Kind.COANCHOR, True),
    "nadjcoanc": (Kind.COANCHOR, False),
    "lex": (Kind.WORD, False),
    "flex": (Kind.WORD, False),
}
EMPTY_PHON = "e"
# XMG's keywords cannot be categories, so metagrammars write `cat_to` for the word "to".
WORD_PREFIX = "cat_"
# The features that may hold a fixed word, from the most to the least specific.
WORD_FEATURES = ("lex", "phon", "name", "cat")
_GENERATED_NAMES = ("XMGVAR_", "XMG_VAR_")


class TreeBuilder:
    """`nodes` grows from the root down. `defect` says what makes them no tree, if anything does."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.nodes: list[Node] = []
        self.defect = ""

    def add(self, node_type: str, name: str, features: int, below: Iterable[int] | None) -> int:
        """`below` adds each child as it is asked for it. It is None for a leaf."""
        if node_type not in NODE_TYPES:
            self.defect = f"it has a node of the unknown type {node_type!r}"
        kind, adjoinable = NODE_TYPES.get(node_type, NODE_TYPES["std"])
        if kind is Kind.SUBSTITUTION and below is not None:
            kind, adjoinable = NODE_TYPES["std"]
        outer = dict(self._structure(features))
        top, bottom = self._side(outer, "top"), self._side(outer, "bot")
        everything = {**self._structure(bottom), **self._structure(top), **outer}
        outer.pop("cat", None)
        label = self._word(everything) if kind is Kind.WORD else everything.get("cat")
        if label is None:
            label = self.graph.add()
        # As in TuLiPA, a feature outside top and bot belongs to both, unless they have their own.
        for side in (top, bottom) if outer else ():
            if isinstance(self.graph.value(side), dict):
                self.graph.cells[self.graph.find(side)] = outer | self._structure(side)

        number = len(self.nodes)
        name = "" if name.startswith(_GENERATED_NAMES) else name
        self.nodes.append(Node(kind, label, top, bottom, (), name, adjoinable))
        children = list(below or ())
        if kind is Kind.INNER and not children and (word := self._spoken(everything)) is not None:
            children.append(len(self.nodes))
            self.nodes.append(Node(Kind.WORD, word, self.graph.add({}), self.graph.add({})))
        if children:
            self.nodes[number] = Node(kind, label, top, bottom, tuple(children), name, adjoinable)
        return number

    def _structure(self, cell: int) -> dict[str, int]:
        value = self.graph.value(cell)
        return value if isinstance(value, dict) else {}

    def _side(self, outer: dict[str, int], name: str) -> int:
        if name not in outer:
            return self.graph.add({})
        cell = outer.pop(name)
        if type(self.graph.cells[cell]) is not dict and self.graph.unify(cell, self.graph.add({})):
            self.defect = f"a node's {name} is an atom, not a feature structure"
        return cell

    def _spoken(self, features: dict[str, int]) -> int | None:
        """The cell of `phon`, if that names a word."""
        atoms = atoms_of(self.graph.cells, features["phon"]) if "phon" in features else None
        return features["phon"] if atoms and EMPTY_PHON not in atoms else None

    def _word(self, features: dict[str, int]) -> int:
        if "lex" in features:
            return features["lex"]
        if "phon" in features and atoms_of(self.graph.cells, features["phon"]):
            spoken = self._spoken(features)
            return self.graph.atom("") if spoken is None else spoken
        # A variable `name` is how a lexicon gives the word. A constant one only names the node.
        if "name" in features and not ("cat" in features and self.graph.value(features["name"])):
            return features["name"]
        if "cat" not in features:
            return features.get("phon", self.graph.atom(""))
        words = atoms_of(self.graph.cells, features["cat"]) or ()
        if any(word.startswith(WORD_PREFIX) for word in words):
            return self.graph.atom(*(word.removeprefix(WORD_PREFIX) for word in words))
        return features["cat"]
