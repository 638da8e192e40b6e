"""The trees of an XMG grammar file in a canonical form, to compare two compilers.

It shares no code with the toolchain's readers. Two trees are equal when their shapes, node types,
node names, features, sharing, semantics and interfaces are, whatever their variables are called.
"""

from __future__ import annotations

import gzip
from pathlib import Path

from lxml import etree


def families(path: Path, names: bool = True) -> dict[str, dict[str, frozenset[str]]]:
    """For each family, its distinct trees, each with the classes of its first entry."""
    found: dict[str, dict[str, frozenset[str]]] = {}
    with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as stream:
        for _, entry in etree.iterparse(stream, tag="entry", load_dtd=False):
            trace = frozenset(each.text for each in entry.iterfind("trace/class"))
            trees = found.setdefault(entry.findtext("family"), {})
            trees.setdefault(_Entry(entry, names).text, trace)
            entry.clear()
    return found


class _Entry:
    def __init__(self, entry, names: bool) -> None:
        self._keep_names = names
        self._numbers: dict[object, int] = {}
        parts = [entry.find("tree"), entry.find("semantics"), entry.find("interface")]
        # A shared value is spelled out once. Frames are left out, so they count as variables.
        self._spelled = {
            each.get("coref"): each
            for part in parts
            if part is not None
            for each in part.iter("fs", "vAlt")
            if len(each) and each.get("coref")
        }
        self.text = self._node(parts[0].find("node"))
        for literal in () if parts[1] is None else parts[1]:
            self.text += f" {literal.tag}({', '.join(map(self._value, literal.iter('sym')))})"
        self.text += f" *= {self._value(parts[2][0])}"

    def _node(self, node) -> str:
        name = node.get("name", "")
        name = name if self._keep_names and not name.startswith("XMGVAR_") else ""
        features = self._value(node.find("narg/fs"))
        children = " ".join(map(self._node, node.iterchildren("node")))
        return f"({node.get('type')} {name}{features} {children})"

    def _value(self, element) -> str:
        if element.get("value") is not None:
            return element.get("value")
        label = element.get("coref") or element.get("varname") or len(self._numbers)
        known = label in self._numbers
        tag = f"#{self._numbers.setdefault(label, len(self._numbers))}"
        element = self._spelled.get(label, element)
        if known or element.tag == "sym" or str(label).startswith("@Frame"):
            return tag
        if element.tag == "vAlt":
            return f"{tag}{{{'|'.join(sorted(each.get('value') for each in element))}}}"
        features = sorted((each.get("name"), each[0]) for each in element)
        return f"{tag}[{', '.join(f'{name}={self._value(value)}' for name, value in features)}]"
