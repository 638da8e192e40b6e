"""A drawing that changes step by step, with a caption for each step."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from toolchain.drawing.layout.grid import Label, Layout, Wire
from toolchain.drawing.model import Role

STRONG = Role.FOOT, Role.WORD  # wires that are drawn thick, and over the others


class Frame(NamedTuple):
    layout: Layout
    title: str
    caption: Sequence[str]
    ends_word: bool = False  # stepping by word stops here


class Film(NamedTuple):
    """The `note` says which steps were left out, if any were."""

    title: str
    subtitle: str
    frames: Sequence[Frame]
    note: str = ""

    def parts(self) -> dict[Wire | Label, str]:
        """Each part once, wires first, with the frames that show it, from 1: `1-3,7`."""
        runs: dict[Wire | Label, list[list[int]]] = {}
        for number, frame in enumerate(self.frames, 1):
            parts: list[Wire | Label] = [*frame.layout.wires, *frame.layout.labels]
            for part in parts:
                own = runs.setdefault(part, [])
                if own and own[-1][1] >= number - 1:
                    own[-1][1] = number
                else:
                    own.append([number, number])
        return {
            part: ",".join(f"{first}-{last}" if last > first else f"{first}" for first, last in own)
            for part, own in sorted(runs.items(), key=lambda each: _layer(each[0]))
        }


def _layer(part: Wire | Label) -> tuple[bool, bool]:
    return isinstance(part, Label), part.role in STRONG


def overlaid(parts: Sequence[Wire | Label]) -> Layout:
    """All frames at once, which gives the size that they share."""
    return Layout(
        [part for part in parts if isinstance(part, Label)],
        [part for part in parts if isinstance(part, Wire)],
    )
