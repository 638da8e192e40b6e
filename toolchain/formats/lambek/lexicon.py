"""Formulas as schemas, and words with their formulas as the three layers of a lexicon."""

from __future__ import annotations

import re

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.errors import Source
from toolchain.features.graph import NO_FEATURES, Graph, atoms_of, value_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek.grail import Written
from toolchain.grammar.lexicon import Constraints, Entry, Reading, Side, Target
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.trees import Kind, Node, Schema, Structure
from toolchain.parsing.lambek.formulas import LAMBEK, atom_names
from toolchain.reasons import Cause, Reason

# What an entry's `semantics` may say of its formula. Anchoring puts them in the interface.
TERM, COUNT = "term", "count"
NUMBER = re.compile(r"\d{1,15}(\.\d{1,20})?([eE][-+]?\d{1,2})?")
_ANY_CATEGORY = "_"


def formula_schema(
    written: Written,
    name: str,
    family: str,
    source: Source,
    term: str = "",
    features: tuple[Graph, int, int] | None = None,
) -> Schema:
    """It anchors as a tree of one node. `features` has the anchor's cell and the interface's."""
    graph, anchor, interface = features or (graph := Graph(), graph.add({}), graph.add({}))
    node = Node(Kind.ANCHOR, graph.add(), graph.add({}), anchor, name="the formula")
    roots = tuple(sorted(atom_names(written.formula)))
    structure = Structure(LAMBEK, roots, (str(written.formula), term))
    cells = tuple(graph.cells)
    return Schema(
        name, family, (node,), cells, interface, source, written.defect, structure=structure
    )


def stated(tree: AnchoredTree, feature: str) -> str:
    """The TERM or the COUNT that the tree's entry gives it, or ""."""
    cells = tree.instance.cells
    interface = value_of(cells, tree.schema.interface)
    if not isinstance(interface, dict) or feature not in interface:
        return ""
    return min(atoms_of(cells, interface[feature]) or [""])


def term_text(tree: Schema | AnchoredTree) -> str:
    """The entry's term, or else its family's, or ""."""
    if isinstance(tree, AnchoredTree):
        return stated(tree, TERM) or term_text(tree.schema)
    return str(tree.structure.parts[1]) if tree.structure else ""


def report_modes(file: TextFile, written: Written, source: Source, seen: set[str]) -> None:
    for mode in sorted(written.modes - seen):
        seen.add(mode)
        message = (
            f"the mode {mode} is read as plain concatenation, here and below, "
            "so what its own rules allow or forbid is not honoured"
        )
        file.warnings.append(Reason(Cause.UNSUPPORTED, message, source))


class WordList:
    """Each word is its own lemma, and each formula its own family, named by its text."""

    def __init__(self, file: TextFile) -> None:
        self._file = file
        self._schemas: dict[str, Schema] = {}
        self._readings: dict[str, Reading] = {}
        self._entries: list[Entry] = []
        self._modes: set[str] = set()

    def add(
        self, word: str, written: Written, source: Source, term: str = "", count: str = ""
    ) -> None:
        name = str(written.formula)
        if name not in self._schemas:
            self._schemas[name] = formula_schema(written, name, name, source)
        report_modes(self._file, written, source, self._modes)
        self._readings.setdefault(word, Reading(word, word, _ANY_CATEGORY, NO_FEATURES, source))
        constraints, graph = Constraints(), Graph()
        if said := {key: graph.atom(text) for key, text in ((TERM, term), (COUNT, count)) if text}:
            constraints = Constraints((Target(Side.SEMANTICS),), graph.freeze([graph.add(said)]))
        self._entries.append(Entry(word, _ANY_CATEGORY, (name,), source, (), constraints))

    def module(self) -> Module:
        schemas, readings = self._schemas.values(), self._readings.values()
        return build_module(schemas, self._entries, readings, None, self._file.warnings)
