"""A TAG derivation in each form that a front end shows."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from toolchain.anchoring.lattice import Token
from toolchain.features.graph import Cell
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import show_label
from toolchain.parsing.dependencies import Dependency
from toolchain.parsing.tag import notations
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived, derive
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Presentation, Section
from toolchain.workbench.formalisms.tag.words import word_features

FRAME = "frame"


class TagPresentation(Presentation):
    def __init__(self, derivation: Derivation, grammar: Grammar) -> None:
        self.derivation = derivation
        self._grammar = grammar
        self.trees = [part.tree for part in derivation.walk()]

    @cached_property
    def derived(self) -> Derived:
        return derive(self.derivation, self._grammar.start)

    def sections(self, features: bool = False) -> Iterator[Section]:
        from toolchain.drawing.trees import derivation_tree, derived_tree

        yield Section(DERIVATION, "Derivation tree", derivation_tree(self.derivation, features))
        frame = self.derived.frame
        cells: list[Cell] = []
        if frame:
            from toolchain.drawing.frames import frame_graph, matrix, tagged

            frame, cells = tagged(self.derived) if features else (frame, cells)
        yield Section(DERIVED, "Derived tree", derived_tree(self.derived, features, cells))
        if literals := self.derived.semantics():
            yield Section("semantics", "Semantics", lines=literals)
        if frame:
            yield Section(FRAME, "Frame", frame_graph(frame), matrix(frame))

    def record(self) -> dict[str, object]:
        record = {"trees": notations.tree_rows(self.derivation), "derived": self.brackets()}
        literals, frame = self.derived.semantics(), self.derived.frame
        meaning = {"semantics": literals, "frame": frame and frame.to_json()}
        return {**record, **{name: value for name, value in meaning.items() if value}}

    def brackets(self) -> str:
        return notations.brackets(self.derived)

    def xmg_entry(self, name: str) -> str:
        from toolchain.formats.xmg.parses import entry

        return entry(name, self.derived)

    def dependencies(self) -> list[Dependency]:
        return notations.dependencies(self.derivation)

    def word_features(self) -> dict[Token, dict[str, str]]:
        return word_features(self.derivation, self.derived)

    def attachments(self) -> Iterator[tuple[str, str]]:
        for part in self.derivation.walk():
            for each in part.attachments:
                site = show_label(part.tree.instance.cells, part.tree.schema.nodes[each.node])
                key = f"{each.child.tree.position} {part.tree.position} {each.node}"
                yield key, f"{_word(each.child)} → {site} of {_word(part)}"


def _word(part: Derivation) -> str:
    return part.tree.token.text if part.tree.token else "ε"
