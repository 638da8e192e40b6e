"""A model in each form that a front end shows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.descriptions import Shown, model_tree
from toolchain.drawing.model import Role, Tree
from toolchain.features.printing import show
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.dependencies import Dependency
from toolchain.parsing.interaction.dependencies import attachments, dependencies, site_label
from toolchain.parsing.interaction.models import Model
from toolchain.polarization.descriptions.description import CATEGORY, Polarity
from toolchain.polarization.descriptions.superposition import Superposition
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Presentation, Section


class Constituent(NamedTuple):
    """A node of a model. `nodes` are those that it is the image of, by position and name."""

    category: str
    features: dict[str, str]
    word: str | None
    nodes: list[tuple[int | None, str]]
    daughters: list[Constituent]


class ModelPresentation(Presentation):
    def __init__(self, model: Model, grammar: Grammar) -> None:
        self._model, self._grammar = model, grammar
        self._links = attachments(model)
        self._below: dict[AnchoredTree | None, list[AnchoredTree]] = {}
        for tree in model.trees:
            link = self._links.get(tree)
            self._below.setdefault(link.head.tree if link else None, []).append(tree)
        self.trees = trees = []
        pending = list(self._below[None])
        while pending:
            trees.append(tree := pending.pop())
            pending += reversed(self._below.get(tree, ()))

    @cached_property
    def _superposed(self) -> tuple[Superposition, list[int]]:
        return self._model.superposed(self._grammar)

    @cached_property
    def derived(self) -> Constituent:
        model, (state, nodes), built = self._model, self._superposed, []
        for site, node in enumerate(nodes):
            values = {name: cell for name, (cell, _, _) in state.features[node].items()}
            shown = {f: show(state.graph, c) for f, c in values.items() if state.graph.value(c)}
            category = shown.pop(CATEGORY, "?" if CATEGORY in values else "").strip('"')
            names = [(t.position, t.schema.nodes[x].name) for t, x in model.classes[site]]
            token = model.tokens.get(site)
            built.append(Constituent(category, shown, token and token.text, names, []))
        for each, below in zip(built, model.daughters, strict=True):
            each.daughters.extend(built[site] for site in below)
        return built[0]

    def sections(self, features: bool = False) -> Iterator[Section]:
        yield Section(DERIVATION, "Dependencies", self._dependency_tree())
        yield Section(DERIVED, "Model", self._drawn(features))

    def record(self) -> dict[str, object]:
        rows: list[dict[str, object]] = []
        for tree in self.trees:
            word = {"position": tree.position, "word": tree.token and tree.token.text}
            rows.append({**word, "lemma": tree.lemma, "tree": tree.schema.name, "parent": None})
            if link := self._links.get(tree):
                rows[-1]["parent"] = self.trees.index(link.head.tree)
                rows[-1]["operation"] = "saturation" if link.linear else "superposition"
                rows[-1]["address"] = link.head.tree.schema.nodes[link.head.node].name
        return {"trees": rows, "derived": self.brackets()}

    def brackets(self) -> str:
        pieces: list[str] = []
        pending: list[Constituent | None] = [self.derived]
        while pending:
            if (node := pending.pop()) is None:
                pieces.append(")")
                continue
            if node.category or not node.word:
                pieces.append(f" ({_plain(node.category) or '_'}")
                pending += [None, *reversed(node.daughters)]
            if node.word:
                pieces.append(f" {_plain(node.word)}")
        return "".join(pieces)[1:]

    def dependencies(self) -> list[Dependency]:
        return dependencies(self._model, *self._superposed)

    def _dependency_tree(self) -> Tree:
        drawn = {}
        for tree in self.trees:
            typed = {tree.anchor: tree.token.text} if tree.token else {}
            words = " ".join(typed.get(node, form) for node, form in tree.words)
            drawn[tree] = Tree(tree.schema.name, [], (f"‹{words}›",), Role.SUBSTITUTION, key=tree)
            if link := self._links.get(tree):
                drawn[link.head.tree].children.append(node := drawn[tree])
                node.edge = ("±" if link.linear else "~") + site_label(link)
                node.dashed, node.role = not link.linear, node.role if link.linear else Role.FOOT
        return drawn[self.trees[0]]

    def _drawn(self, features: bool) -> Tree:
        model, (state, nodes), shown = self._model, self._superposed, []
        for site, node in enumerate(nodes):
            own = {f: (cell, Polarity.NEUTRAL) for f, (cell, _, _) in state.features[node].items()}
            names = (tree.schema.nodes[number].name for tree, number in model.classes[site])
            merged = "-".join(name for name in names if not name.startswith("_"))
            token = model.tokens.get(site)
            shown.append(Shown(site, own, merged, word=token and token.text))
        return model_tree(shown, model.daughters, state.graph.cells, features)


def _plain(label: str) -> str:
    label = re.sub(r"\s", "_", label).replace("(", "-LRB-").replace(")", "-RRB-")
    return f"{label} " if label.endswith("\\") else label
