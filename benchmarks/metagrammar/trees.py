"""The trees of an XMG grammar file in a canonical form, to compare two compilers.

It shares no code with the toolchain's readers. Two trees are equal when their shapes, node types,
node names, features, sharing, semantics, frames and interfaces are, up to variables' names.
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
        # A shared value is spelled out once.
        self._spelled = {
            each.get("coref"): each
            for each in entry.iter("fs", "vAlt")
            if len(each) and each.get("coref")
        }
        self.text = "".join(map(self._node, entry.iterfind("tree/node")))
        for literal in entry.iterfind("semantics/*"):
            self.text += f" {literal.tag}({', '.join(map(self._value, literal.iter('sym')))})"
        for interface in entry.iterfind("interface/fs"):
            self.text += f" *= {self._value(interface)}" if len(interface) else ""
        for part in sorted(entry.iterfind("frame/*"), key=self._trial):
            if part.get("coref") not in self._numbers:
                self.text += f" {self._value(part)}"

    def _trial(self, element) -> tuple[bool, int, str]:
        """The parts of a frame have no order, so the largest comes first, and relations last."""
        numbers = dict(self._numbers)
        text = self._value(element)
        self._numbers = numbers
        return element.tag == "relation", -len(text), text

    def _node(self, node) -> str:
        name = node.get("name", "")
        name = name if self._keep_names and not name.startswith("XMGVAR_") else ""
        features = self._value(node.find("narg/fs"))
        children = " ".join(map(self._node, node.iterchildren("node")))
        return f"({node.get('type')} {name}{features} {children})"

    def _value(self, element) -> str:
        if element.get("value") is not None:
            return element.get("value")
        if element.tag == "relation":
            return f"{element.get('name')}({', '.join(map(self._value, element))})"
        label = element.get("coref") or element.get("varname") or len(self._numbers)
        known = label in self._numbers
        tag = f"#{self._numbers.setdefault(label, len(self._numbers))}"
        element = self._spelled.get(label, element)
        if known or element.tag == "sym":
            return tag
        if element.tag == "vAlt":
            return f"{tag}{{{'|'.join(sorted(each.get('value') for each in element))}}}"
        tag += "&".join(sorted(each.get("val") for each in element.iterfind("ctype/type")))
        features = sorted((each.get("name"), each[0]) for each in element.iterchildren("f"))
        return f"{tag}[{', '.join(f'{name}={self._value(value)}' for name, value in features)}]"
