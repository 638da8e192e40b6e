"""The <lemma> and <morpho> dimensions: each alternative of a class is an entry or a reading."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from toolchain.errors import FormatError, Source, did_you_mean
from toolchain.features.graph import Cell, Graph, atoms_of
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, Side, Target
from toolchain.metagrammar.compiler import Compiler
from toolchain.metagrammar.conflicts import Conflict, of_clash
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.language.program import POLARITY, Program, Record
from toolchain.reasons import Cause, Reason

_LEMMA_FIELDS = ("entry", "cat", "fam", "sem", "gloss")
_SIDES = {"top": Side.TOP, "bot": Side.BOTTOM}


class Lexicon(NamedTuple):
    entries: list[Entry]
    readings: list[Reading]
    warnings: list[Reason]


class _ConflictError(Exception):
    """Its argument is the conflict."""


def lexicon(compiler: Compiler, names: Iterable[str]) -> Lexicon:
    found = Lexicon([], [], [])
    for name in names:
        size, conflict = len(found.entries) + len(found.readings), None
        source = compiler.program.classes[name].source
        for alternative in compiler.alternatives(name):
            whole = compiler.describer.fuse(alternative.fragments)
            try:
                if isinstance(whole, Conflict):
                    raise _ConflictError(whole)
                _Item(compiler.program, whole, name, source).add_to(found)
            except _ConflictError as error:
                conflict = conflict or error.args[0]
        if size == len(found.entries) + len(found.readings):
            message = f"class {name} yields no entry\n{conflict or compiler.why(name)}"
            found.warnings.append(Reason(Cause.NO_TREE, message, source))
    return found


def _unsigned(cell: Cell) -> Cell:
    if not isinstance(cell, dict):
        return cell
    return {name: value for name, value in cell.items() if not name.endswith(POLARITY)}


class _Item:
    def __init__(self, program: Program, whole: Fragment, name: str, source: Source) -> None:
        self._program, self._name, self._source = program, name, source
        self._warnings: list[Reason] = []
        self._graph, self._records = Graph(map(_unsigned, whole.cells)), whole.records

    def add_to(self, found: Lexicon) -> None:
        lemma, morph = self._fields("lemma"), self._fields("morpho")
        entries = self._entries(lemma) if lemma else []
        found.readings.extend(self._readings(morph) if morph else [])
        found.entries.extend(entries)
        found.warnings.extend(each for each in self._warnings if each not in found.warnings)

    def _readings(self, fields: dict[str, int]) -> list[Reading]:
        forms, lemmas, categories = (self._take(fields, key) for key in ("morph", "lemma", "cat"))
        features = self._graph.freeze([self._graph.add(fields)])
        return [
            Reading(form, lemma, category, features, self._source)
            for form in forms
            for lemma in lemmas
            for category in categories
        ]

    def _entries(self, fields: dict[str, int]) -> list[Entry]:
        graph = self._graph
        for record in self._of_kind("lemma"):
            if (name := record.names[0]) not in _LEMMA_FIELDS:
                hint = did_you_mean(name, _LEMMA_FIELDS) or f"; write `filter {name} = ...`"
                raise FormatError(f"a lemma has no field {name}{hint}", record.place.source)
        lemmas, categories, families = (self._take(fields, key) for key in ("entry", "cat", "fam"))
        placed: list[tuple[Target, int]] = []
        if filters := self._fields("filter"):
            placed.append((Target(Side.FILTER), graph.add(filters)))
        for _, (node,), (cell, *steps), _ in self._of_kind("equation"):
            path = [self._atoms(step, f"equation {node}")[0] for step in steps]
            side = _SIDES[path.pop(0)] if path[1:] and path[0] in _SIDES else Side.BOTTOM
            placed.append((Target(side, node), graph.nest(path, cell)))
        for _, _, (title, arguments), _ in self._of_kind("class"):
            placed += [(Target(Side.SEMANTICS, n), arguments) for n in self._atoms(title, "sem")]
        targets = tuple(target for target, _ in placed)
        constraints = Constraints(targets, graph.freeze(cell for _, cell in placed))
        coanchors: dict[str, CoAnchor] = {}
        for _, (node, category), (cell,), _ in self._of_kind("coanchor"):
            known = coanchors[node].words if node in coanchors else ()
            words = dict.fromkeys((*known, *self._atoms(cell, f"coanchor {node}")))
            coanchors[node] = CoAnchor(node, tuple(words), category)
        shared = (), constraints, tuple(coanchors.values())
        return [
            Entry(lemma, category, (family,), self._source, *shared)
            for lemma in lemmas
            for category in categories
            for family in families
        ]

    def _of_kind(self, kind: str) -> list[Record]:
        return [record for record in self._records if record.kind == kind]

    def _fields(self, kind: str) -> dict[str, int]:
        """A field that is given twice has one value, but a later family replaces an earlier."""
        fields: dict[str, int] = {}
        for _, (name,), (cell,), place in self._of_kind(kind):
            if (kind, name) == ("lemma", "fam") and name in fields:
                old, new = (atoms_of(self._graph.cells, each) for each in (fields[name], cell))
                if old and new and old.isdisjoint(new):
                    message = f"class {self._name} gives `fam` twice; the later one counts"
                    self._warnings.append(Reason(Cause.DUPLICATE, message, place.source))
                    del fields[name]
            if clash := self._graph.unify(fields.setdefault(name, cell), cell):
                clash = clash._replace(path=(name, *clash.path))
                headline = "two values do not unify"
                raise _ConflictError(of_clash(self._program, self._graph, clash, headline))
        return fields

    def _take(self, fields: dict[str, int], name: str) -> list[str]:
        return self._atoms(fields.pop(name, None), name)

    def _atoms(self, cell: int | None, name: str) -> list[str]:
        atoms = None if cell is None else atoms_of(self._graph.cells, cell)
        if not atoms:
            raise FormatError(f"class {self._name} gives no value to `{name}`", self._source)
        return sorted(atoms)
