"""A proof net: the axiom links above the atoms, and each formula's tree down to its word."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from toolchain.drawing.layout.grid import Label, Layout, Wire, measure
from toolchain.drawing.model import Picture, Role
from toolchain.drawing.renderers.dot import look
from toolchain.parsing.lambek.unfolding import Atom, Part

TENSOR, PAR = "⊗", "⅋"
_GAP = 2


@dataclass(frozen=True)
class NetPicture(Picture):
    """`parts` are the conclusions, each over its caption. `keys` are the atoms', if any."""

    parts: Sequence[Part]
    captions: Sequence[str]
    links: Sequence[tuple[int, int]] = ()
    faults: frozenset[int] = frozenset()
    keys: Sequence[object] = ()
    note: str = ""

    def lay_out(self) -> Layout:
        levels = _levels(self.links)
        top = max(levels.values(), default=0)
        bottom = top + max(map(_height, self.parts)) + 2
        layout, columns, left = Layout(), dict[Part, int](), 0
        for part, caption in zip(self.parts, self.captions, strict=True):
            own, width = _columns(part)
            texts = str(part.formula), caption
            half = (max(map(measure, texts)) - 1) // 2
            shift = left + max(0, half - own[part])
            columns |= {each: x + shift for each, x in own.items()}
            left = max(shift + width, columns[part] + max(map(measure, texts)) - half) + _GAP
            for each in part.walk():
                self._place(layout, each, columns, top)
            x = columns[part]
            layout.wires.append(Wire(((x, top + _height(part)), (x, bottom))))
            layout.labels.append(_centred(x, bottom, texts[0], Role.PLAIN))
            layout.labels += [_centred(x, bottom + 1, caption, Role.WORD)] if caption else []
        atoms = {part.start: x for part, x in columns.items() if not part.children}
        for net, (link, level) in enumerate(levels.items(), 1):
            first, last = (atoms[atom] for atom in link)
            points = (first, top), (first, top - level), (last, top - level), (last, top)
            wrong = self.faults.issuperset(link)
            layout.wires.append(Wire(points, net, Role.CLASH if wrong else Role.LINE, loose=wrong))
        if self.note:
            layout.labels.append(Label(0, bottom + 2, self.note, Role.DETAIL, flush=True))
        return layout

    def dot(self) -> Iterator[str]:
        yield from ("ordering=out", "rankdir=BT", "node [shape=plain]", "edge [arrowhead=none]")
        parts = [each for part in self.parts for each in part.walk()]
        names = {p: f"c{n}" if p.children else f"a{p.start}" for n, p in enumerate(parts)}
        for number, (part, caption) in enumerate(zip(self.parts, self.captions, strict=True)):
            yield f"w{number} [{look(Role.WORD, str(part.formula), caption)}]"
            yield f"w{number} -> {names[part]}"
        for part in parts:
            text, role = self._label(part)
            yield f"{names[part]} [{look(role, text)}]"
            yield from (f"{names[part]} -> {names[child]}" for child in part.children)
        row = " -> ".join(f"a{atom}" for atom in range(self.parts[-1].end))
        yield f"{{rank=same; {row} [style=invis]}}"
        yield "{rank=same; " + "; ".join(f"w{n}" for n in range(len(self.parts))) + "}"
        for number, (link, level) in enumerate(_levels(self.links).items()):
            style = look(Role.CLASH if self.faults.issuperset(link) else Role.SUBSTITUTION)
            yield f"l{number} [{style}, shape=point]"
            yield from (f"a{atom} -> l{number} [{style}, minlen={level}]" for atom in link)

    def _place(self, layout: Layout, part: Part, columns: dict[Part, int], top: int) -> None:
        x, y = columns[part], top + _height(part)
        key = self.keys[part.start] if self.keys and not part.children else None
        layout.labels.append(_centred(x, y, *self._label(part))._replace(key=key))
        for child in part.children:
            points = (columns[child], top + _height(child)), (columns[child], y), (x, y)
            layout.wires.append(Wire(points))

    def _label(self, part: Part) -> tuple[str, Role]:
        if part.children:
            return TENSOR if part.is_tensor else PAR, Role.DETAIL
        atom = Atom(str(part.formula), part.degree)
        if part.start in self.faults:
            return f"{atom}✗", Role.CLASH
        return str(atom), Role.ANCHOR if atom.supplies else Role.SUBSTITUTION


def _height(part: Part) -> int:
    return 1 + max(map(_height, part.children)) if part.children else 0


def _columns(whole: Part) -> tuple[dict[Part, int], int]:
    """The middle of each node, and the width of the atoms. Each has room for a mark."""
    columns, left = {}, 0
    parts = list(whole.walk())
    for part in (part for part in parts if not part.children):
        size = measure(str(part.formula)) + 2
        columns[part], left = left + (size - 1) // 2, left + size + 1
    for part in (part for part in reversed(parts) if part.children):
        columns[part] = sum(columns[child] for child in part.children) // 2
    return columns, left - 1


def _levels(links: Sequence[tuple[int, int]]) -> dict[tuple[int, int], int]:
    """A link passes over all the shorter ones that it meets."""
    heights: dict[int, int] = {}
    levels = {}
    for first, last in sorted(links, key=lambda link: link[1] - link[0]):
        atoms = range(first, last + 1)
        levels[first, last] = level = 1 + max(heights.get(atom, 0) for atom in atoms)
        heights.update(dict.fromkeys(atoms, level))
    return levels


def _centred(x: int, y: int, text: str, role: Role) -> Label:
    return Label(x - (measure(text) - 1) // 2, y, text, role)
