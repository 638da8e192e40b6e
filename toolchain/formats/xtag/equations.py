"""XTAG's PATR-style equations, and the templates that name sets of them.

S_r.b:<agr num> = VP.t:<agr num>        NP:<case> = nom/acc        <mode> = ind
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Graph
from toolchain.features.printing import show_sides
from toolchain.formats.files.text import TextFile
from toolchain.grammar.lexicon import Side

MAX_TEMPLATE_SIZE = 10_000
_PLACE = r"(?:([^\s:<>=,]+?)(?:\.([tb]))?\s*:\s*)?<([^<>]*)>"
_EQUATION = re.compile(rf"\s*{_PLACE}\s*=\s*(?:{_PLACE}|([^\s<>=,/]+(?:\s*/\s*[^\s<>=,/]+)*))")
_DEFINITION = re.compile(r"\s*([@#]\S+)\s([^!]*)!")


class Place(NamedTuple):
    """A path in the top or bottom of a node; with no node, in the structure being described."""

    node: str
    side: Side
    path: tuple[str, ...]


class Equation(NamedTuple):
    left: Place
    right: Place | tuple[str, ...]
    source: Source


def parse_equations(text: str, source: Source) -> Iterator[Equation]:
    """The equations in a text that starts at `source`, separated by white space."""
    for line, content in enumerate(text.split("\n"), source.line):
        content, at = content.partition(";")[0].rstrip(), 0
        while at < len(content):
            match = _EQUATION.match(content, at)
            if not match:
                message = f"expected `node.t:<feature> = value`, found {content[at:].strip()!r}"
                raise FormatError(message, Source(source.file, line))
            atoms = match[7] and tuple(atom.strip() for atom in match[7].split("/"))
            right = atoms or _place(*match.group(4, 5, 6))
            yield Equation(_place(*match.group(1, 2, 3)), right, Source(source.file, line))
            at = match.end()


def _place(node: str | None, side: str | None, path: str) -> Place:
    return Place(node or "", Side.BOTTOM if side == "b" else Side.TOP, tuple(path.split()))


def solve(graph: Graph, equation: Equation, structure_of: Callable[[Place], int]) -> str:
    """Make an equation hold. Returns what clashes, or "" if nothing does."""
    left, right, _ = equation
    value = graph.add() if isinstance(right, Place) else graph.atom(*right)
    for place in (right, left) if isinstance(right, Place) else (left,):
        if clash := graph.unify(structure_of(place), graph.nest(place.path, value)):
            return " and ".join(show_sides(graph, clash))
    return ""


class Templates:
    """`@name` describes a form's features; `#name` is equations on the nodes of a tree."""

    def __init__(self, files: list[TextFile]) -> None:
        self._bodies: dict[str, tuple[str, Source]] = {}
        self._expanded: dict[str, list[Equation]] = {}
        for file in files:
            text, at, line = re.sub(r";.*", "", file.read()).rstrip(), 0, 1
            while at < len(text):
                match = _DEFINITION.match(text, at)
                if not match:
                    line += text.count("\n", at, len(text) - len(text[at:].lstrip()))
                    raise file.error("expected `@name equations!` or `#name equations!`", line)
                start = line + text.count("\n", at, match.start(2))
                self._bodies[match[1]] = match[2], file.at(start)
                line, at = line + match[0].count("\n"), match.end()

    def get(self, name: str, using: tuple[str, ...] = ()) -> list[Equation] | None:
        """The equations of a template, with those of the templates that it uses."""
        if name not in self._bodies or name in self._expanded:
            return self._expanded.get(name)
        body, source = self._bodies[name]
        if name in using or len(using) > 100:
            raise FormatError(f"template {name} uses itself, or templates nest too deep", source)
        equations: list[Equation] = []
        for part in map(str.strip, body.split(",")):
            if part.startswith(("@", "#")):
                equations += self._used(part, source, (*using, name))
                continue
            for left, right, where in parse_equations(part, source):
                if isinstance(right, Place) or not right[0].startswith("@"):
                    equations.append(Equation(left, right, where))
                    continue
                for inner in self._used(right[0], source, (*using, name)):
                    nested = left._replace(path=left.path + inner.left.path)
                    equations.append(Equation(nested, inner.right, where))
        if len(equations) > MAX_TEMPLATE_SIZE:
            raise FormatError(f"template {name} has over {MAX_TEMPLATE_SIZE:,} equations", source)
        self._expanded[name] = equations
        return equations

    def _used(self, name: str, source: Source, using: tuple[str, ...]) -> list[Equation]:
        equations = self.get(name, using)
        if equations is None:
            raise FormatError(f"unknown template {name}", source)
        return equations
