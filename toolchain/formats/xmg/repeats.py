"""Reads each distinct <narg> of a family once.

A metagrammar builds its trees from the same fragments, so nine tenths of a large family's text is
feature structures that an earlier tree has too, letter for letter.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from toolchain.features.graph import Cell
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import Element, FeatureReader, stream_elements

_OPENING, _CLOSING = b"<narg>", b"</narg>"
_NUMBER = "repeat"
# A structure that a frame refers to is read differently, so it cannot be read apart.
_FRAMES = re.compile(rb"<frame>\s*<(?!/)|<frame ")


class _Structure(NamedTuple):
    cells: list[Cell]
    labels: list[str | None]  # of each cell
    root: int


class Repeats:
    def __init__(self, name: str) -> None:
        self._name = name
        self._stand_ins: dict[bytes, bytes] = {}
        self._structures: list[_Structure] = []

    def abridged(self, piece: bytes) -> bytes:
        """The text with a number for each <narg>, and everything else on its own line."""
        if (
            b"<ctype" in piece
            or b"@Frame" in piece
            or (b"<frame" in piece and _FRAMES.search(piece))
        ):
            return piece
        first, *rest = piece.split(_OPENING)
        parts = [first]
        new: list[bytes] = []
        for text, closing, after in (each.partition(_CLOSING) for each in rest):
            if not closing:
                return piece
            if text not in self._stand_ins:
                number = f'<narg {_NUMBER}="{len(self._stand_ins)}"/>'.encode()
                self._stand_ins[text] = number + b"\n" * text.count(b"\n")
                new += _OPENING, text, _CLOSING
            parts += self._stand_ins[text], after
        file = TextFile(self._name, b"<nargs>%s</nargs>" % b"".join(new))
        self._structures += (_read(file, narg) for narg in stream_elements(file, "narg"))
        return b"".join(parts)

    def structure_in(self, reader: FeatureReader, narg: Element | None) -> int:
        """As `reader.structure_in`, for an abridged text."""
        if narg is None or (number := narg.get(_NUMBER)) is None:
            return reader.structure_in(narg)
        own, labels, root = self._structures[int(number)]
        cells, names = reader.graph.cells, reader.names
        places: list[int] = []
        shared = []
        for value, label in zip(own, labels, strict=True):
            if label is None and type(value) is frozenset and len(value) == 1:
                places.append(reader.atom(*value))
            elif label in names and value is None:
                places.append(names[label])
            else:
                if label and names.setdefault(label, len(cells)) != len(cells):
                    shared.append((label, len(cells)))
                places.append(len(cells))
                cells.append(value)
        for value, place in zip(own, places, strict=True):
            if type(value) is dict:
                cells[place] = {name: places[cell] for name, cell in value.items()}
            elif type(value) is int:
                cells[place] = places[value]
        for label, place in shared:
            reader.merge(names[label], place, label, narg)
        return places[root]


def _read(file: TextFile, narg: Element) -> _Structure:
    reader = FeatureReader(file)
    root = reader.structure_in(narg)
    labels = {cell: label for label, cell in reader.names.items()}
    cells = reader.graph.cells
    return _Structure(cells, [*map(labels.get, range(len(cells)))], root)
