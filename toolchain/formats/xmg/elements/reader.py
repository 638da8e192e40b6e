"""What the XML formats share: a safe streaming parser, and XMG's feature structures."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from toolchain.features.graph import Graph
from toolchain.features.printing import show_sides
from toolchain.formats.files.text import TextFile

Element: TypeAlias = etree._Element

MAX_DEPTH = 256  # libxml2 enforces it
# Past this line libxml2 no longer stores an element's own line.
_LAST_EXACT_LINE = 65534


def stream_elements(file: TextFile, *tags: str) -> Iterator[Element]:
    """Each element with one of these tags, complete, and freed once the next one is asked for."""
    parser = etree.XMLPullParser(
        ("end",),
        tag=tags,
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    line = 1
    try:
        for chunk in file.chunks():
            if (entity := chunk.find("<!ENTITY")) >= 0:
                line += chunk.count("\n", 0, entity)
                raise file.error("XML entities are not supported", line)
            if line == 1:
                # XML allows nothing before its declaration, but editors leave blank lines there.
                chunk = re.sub(r"\A(\s+)(<\?xml[^>]*>)", r"\2\1", chunk)
            line += chunk.count("\n")
            parser.feed(chunk.encode())
            for _, element in parser.read_events():
                assert isinstance(element, etree._Element)
                yield element
                element.clear()
        parser.close()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+.*", "", str(error), flags=re.DOTALL).strip()
        message = f"the XML is truncated or ill-formed: {cause}"
        if "Excessive depth" in cause:
            message = f"elements nest more than {MAX_DEPTH} deep"
        raise file.error(message, error.lineno or 0) from None


def line_of(element: Element) -> int:
    line: int = element.sourceline or 0  # type: ignore[assignment]
    if line > _LAST_EXACT_LINE:
        # What libxml2 reports there is the line where the element's leading text ends.
        line -= (element.text or "").count("\n")
    return line


def required(file: TextFile, element: Element, attribute: str) -> str:
    value = (element.get(attribute) or "").strip()
    if not value:
        raise file.error(f"<{element.tag}> needs a {attribute} attribute", line_of(element))
    return value


class FeatureReader:
    """Reads the feature structures of one entry, inside which variables and corefs are shared."""

    def __init__(self, file: TextFile) -> None:
        self.file = file
        self.graph = Graph()
        self.names: dict[str, int] = {}
        self._atoms: dict[str, int] = {}

    def atom(self, name: str) -> int:
        if name not in self._atoms:
            self._atoms[name] = self.graph.atom(name)
        return self._atoms[name]

    def value(self, element: Element) -> int:
        """The cell of a <sym>, <vAlt> or <fs>."""
        tag = element.tag
        if tag == "sym":
            atom, name = element.get("value"), element.get("varname")
            if name is None and atom is not None:
                return self.atom(atom)
            cell = self.graph.add(None if atom is None else frozenset((atom,)))
        elif tag == "fs":
            cell, name = self.graph.add(self.features(element)), element.get("coref")
        elif tag == "vAlt":
            atoms = frozenset([required(self.file, option, "value") for option in element])
            cell, name = self.graph.add(atoms or None), element.get("coref")
        else:
            message = f"expected <sym>, <vAlt> or <fs> as a value, not <{tag}>"
            raise self.file.error(message, line_of(element))
        if name is None or (known := self.names.setdefault(name, cell)) == cell:
            return cell
        if self.graph.cells[cell] is None:
            self.graph.cells.pop()
        else:
            self.merge(known, cell, name, element)
        return known

    def features(self, structure: Element) -> dict[str, int]:
        """The <f> children of an element."""
        found: dict[str, int] = {}
        for feature in structure.iterchildren("f"):
            name = feature.get("name") or required(self.file, feature, "name")
            cell = self.value(feature[0]) if len(feature) else self._bare(feature)
            if (known := found.setdefault(name, cell)) != cell:
                self.merge(known, cell, f"feature {name}", feature)
        return found

    def _bare(self, feature: Element) -> int:
        """An empty <f> is a variable. People who write one by hand put the value in it."""
        atom = feature.get("value") or (feature.text or "").strip()
        return self.atom(atom) if atom else self.graph.add()

    def structure_in(self, parent: Element | None) -> int:
        """The cell of the <fs> under `parent`; an empty structure if there is none."""
        structure = None if parent is None else parent.find("fs")
        return self.graph.add({}) if structure is None else self.value(structure)

    def merge(self, known: int, cell: int, name: str, element: Element) -> None:
        if clash := self.graph.unify(known, cell):
            first, second = show_sides(self.graph, clash)
            raise self.file.error(f"{name} is both {first} and {second}", line_of(element))
