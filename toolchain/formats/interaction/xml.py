"""Reads the <syntactic_desc> that XMG-2's compiler for Interaction Grammars writes.

Beyond XMG-2's own: the polarity `0s` (saturated), a `proper` dominance (`->+`), a `reflexive`
precedence (`>>*`), and `arity="closed"` on a node.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from toolchain.errors import did_you_mean
from toolchain.features.graph import atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import Element, FeatureReader, line_of, required
from toolchain.grammar.trees import Kind, Schema
from toolchain.polarization.descriptions.building import DraftNode, description_schema
from toolchain.polarization.descriptions.description import (
    Link,
    Path,
    Phonology,
    Polarity,
    Relation,
)

_Meaning = TypeVar("_Meaning")
_POLARITIES = {
    "1": Polarity.POSITIVE,
    "~1": Polarity.NEGATIVE,
    "-1": Polarity.NEGATIVE,
    "0v": Polarity.VIRTUAL,
    "0": Polarity.NEUTRAL,
    "0s": Polarity.SATURATED,
}
_TYPES = {
    "std": (Kind.INNER, Phonology.ANY),
    "none": (Kind.INNER, Phonology.ANY),
    "empty": (Kind.INNER, Phonology.EMPTY),
    "full": (Kind.INNER, Phonology.FULL),
    "nonempty": (Kind.INNER, Phonology.FULL),
    "anchor": (Kind.ANCHOR, Phonology.ANY),
    "coanchor": (Kind.COANCHOR, Phonology.ANY),
    "lex": (Kind.WORD, Phonology.ANY),
    "flex": (Kind.WORD, Phonology.ANY),
}
_TAG_MARKS = ("subst", "foot", "nadj", "nadjanc", "nadjcoanc")
_DOMINANCES = {"strict": Link.DAUGHTER, "large": Link.DOMINATES, "proper": Link.PROPERLY_DOMINATES}
_PRECEDENCES = {
    "strict": Link.NEXT_SISTER,
    "large": Link.LATER_SISTER,
    "reflexive": Link.SAME_OR_LATER_SISTER,
}
_BOUNDS = {
    "none": (),
    "left": (Link.FIRST_DAUGHTER,),
    "right": (Link.LAST_DAUGHTER,),
    "both": (Link.FIRST_DAUGHTER, Link.LAST_DAUGHTER),
}
_ARITIES = {"open": False, "closed": True}
_WORD_FEATURES = ("lex", "phon", "name", "cat")


def read_description(file: TextFile, entry: Element) -> Schema:
    """The schema of an <entry> that has a <syntactic_desc>."""
    name = required(file, entry, "name")
    reader = _DescriptionReader(file, entry)
    nodes = list(map(reader.node, reader.elements))
    relations = list(reader.relations())
    interface = reader.structure_in(entry.find("interface"))
    schema = description_schema(
        name,
        (entry.findtext("family") or "").strip() or name,
        nodes,
        relations,
        reader.graph.cells,
        interface,
        file.at(line_of(entry)),
        tuple((part.text or "").strip() for part in entry.iterfind("trace/class")),
    )
    if any(len(part) for part in entry.iterchildren("semantics", "frame")):
        reader.defect = "it has semantics or a frame, which descriptions cannot have"
    return replace(schema, defect=reader.defect or schema.defect)


class _DescriptionReader(FeatureReader):
    def __init__(self, file: TextFile, entry: Element) -> None:
        super().__init__(file)
        self._entry = entry
        self.elements = entry.findall("syntactic_desc/nodes/node")
        self.defect = ""
        self._numbers: dict[str, int] = {}
        for number, element in enumerate(self.elements):
            name = element.get("name")
            if name and self._numbers.setdefault(name, number) != number:
                raise file.error(f"two nodes are called {name}", line_of(element))

    def node(self, element: Element) -> DraftNode:
        holder = element.find("narg") if element.find("fs") is None else element
        cell = self.structure_in(holder)
        polarities = {}
        for feature in () if holder is None else holder.iterfind("fs/f"):
            polarities[feature.get("name", "")] = self._choice(feature, "pol", _POLARITIES, "0")
            if any(each.get("pol", "0") != "0" for each in feature.iterdescendants("f")):
                self.defect = f"a feature inside {feature.get('name')} has a polarity of its own"
        mark, name = element.get("type") or "std", element.get("name", "")
        if mark not in _TYPES:
            self.defect = f"its node {name} has the mark {mark!r}, which descriptions lack"
            self.defect += "; a grammar cannot mix TAG trees with them" * (mark in _TAG_MARKS)
        kind, phonology = _TYPES.get(mark, _TYPES["std"])
        closed = self._choice(element, "arity", _ARITIES, "open")
        closed |= phonology is Phonology.EMPTY and not self._links("dominance", "from", name)
        if kind is not Kind.WORD:
            return DraftNode(cell, polarities, name, kind, phonology, closed)
        features = self.graph.value(cell)
        assert isinstance(features, dict)
        word = next((features[f] for f in _WORD_FEATURES if f in features), self.atom(""))
        return DraftNode(self.graph.add({}), name=name, kind=kind, word=word)

    def relations(self) -> Iterator[Relation]:
        for element in self._links("dominance"):
            link = self._choice(element, "type", _DOMINANCES)
            yield Relation(link, *self._ends(element), self._path(element, link))
        for element in self._links("precedence"):
            yield Relation(self._choice(element, "type", _PRECEDENCES), *self._ends(element))
        for element in self.elements:
            name = element.get("name", "")
            above = [e for e in self._links("dominance", "to", name) if e.get("type") == "strict"]
            for link in self._choice(element, "bound", _BOUNDS, "none"):
                if not above:
                    self.defect = f"its node {name} is a first or last daughter, but of no node"
                yield from (Relation(link, *self._ends(each)) for each in above)

    def _links(self, tag: str, end: str = "", name: str = "") -> list[Element]:
        found = self._entry.iterfind(f"syntactic_desc/{tag}s/{tag}")
        return [element for element in found if not end or element.get(end) == name]

    def _ends(self, element: Element) -> tuple[int, int]:
        left, right = (self._choice(element, end, self._numbers) for end in ("from", "to"))
        return left, right

    def _path(self, element: Element, link: Link) -> Path:
        found = []
        for holder in element.iterchildren("edge_constraint"):
            structure = holder.find("fs")
            for feature, cell in self.features(holder if structure is None else structure).items():
                atoms = atoms_of(self.graph.cells, cell)
                if not atoms or link is Link.DAUGHTER:
                    self.defect = f"its constraint on {feature} needs atoms, and a large dominance"
                found.append((feature, tuple(sorted(atoms or ()))))
        return tuple(sorted(found))

    def _choice(
        self, element: Element, attribute: str, known: Mapping[str, _Meaning], default: str = ""
    ) -> _Meaning:
        value = element.get(attribute) or default or required(self.file, element, attribute)
        if value not in known:
            hint = did_you_mean(value, known) or f"; it may be {', '.join(known)}"
            message = f"<{element.tag}> has the unknown {attribute} {value!r}{hint}"
            raise self.file.error(message, line_of(element))
        return known[value]
