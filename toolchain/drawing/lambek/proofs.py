"""A natural deduction: premises over a bar, the rule beside it, the conclusion below."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from toolchain.drawing.layout.grid import Label, Layout, Wire, measure
from toolchain.drawing.model import Picture, Role
from toolchain.drawing.renderers.dot import look
from toolchain.parsing.lambek.proofs.deduction import HYPOTHESIS, LEXICON, Proof

_GAP = 2


class _Block(NamedTuple):
    """A step with all above it. Places are from the block's left edge."""

    width: int
    height: int
    start: int  # of the conclusion
    end: int
    bar: tuple[int, int] = (0, 0)
    premises: Sequence[int] = ()


@dataclass(frozen=True)
class ProofPicture(Picture):
    proof: Proof
    words: Sequence[str]

    def lay_out(self) -> Layout:
        steps = self.proof.walk()
        blocks: dict[Proof, _Block] = {}
        for step in reversed(steps):
            blocks[step] = self._block(step, [blocks[each] for each in step.premises])
        layout, places = Layout(), {self.proof: (0, blocks[self.proof].height - 1)}
        for step in steps:
            (x, y), block = places[step], blocks[step]
            layout.labels.append(Label(x + block.start, y, _conclusion(step), Role.PLAIN))
            if step.rule == HYPOTHESIS:
                continue
            left, right = (x + each for each in block.bar)
            # In print a wire stops short of its ends, so the bar starts and ends turned back.
            bar = (left + 1, left, right - 1, right - 2)
            layout.wires.append(Wire(tuple((each, y - 1) for each in bar)))
            if step.rule == LEXICON:
                word = self.words[step.numbers[0]]
                layout.labels.append(
                    Label(x + (block.width - measure(word)) // 2, y - 2, word, Role.WORD)
                )
            else:
                layout.labels.append(Label(right, y - 1, _rule(step), Role.DETAIL, flush=True))
                shifts = zip(step.premises, block.premises, strict=True)
                places |= {premise: (x + shift, y - 2) for premise, shift in shifts}
        return layout

    def dot(self) -> Iterator[str]:
        yield from ("ordering=out", "rankdir=BT", "node [shape=plain]", "edge [arrowhead=none]")
        numbers = {step: number for number, step in enumerate(self.proof.walk())}
        for step, number in numbers.items():
            if step.rule == LEXICON:
                style = look(Role.WORD, self.words[step.numbers[0]], _conclusion(step))
            else:
                style = look(Role.PLAIN, *[_rule(step)] * bool(step.premises), _conclusion(step))
            yield f"{number} [{style}]"
            yield from (f"{number} -> {numbers[premise]}" for premise in step.premises)

    def _block(self, step: Proof, above: list[_Block]) -> _Block:
        size = measure(_conclusion(step))
        if step.rule == HYPOTHESIS:
            return _Block(size, 1, 0, size)
        if step.rule == LEXICON:
            width = max(size, measure(self.words[step.numbers[0]]), 3)
            return _Block(width, 3, start := (width - size) // 2, start + size, (0, width))
        shifts = [0] if len(above) == 1 else [0, above[0].width + _GAP]
        left, right = above[0].start, shifts[-1] + above[-1].end
        start = (left + right - size) // 2
        left, right = min(left, start), max(right, start + size, left + 3)
        indent = max(0, -left)
        return _Block(
            indent + max(shifts[-1] + above[-1].width, right + measure(_rule(step))),
            2 + max(each.height for each in above),
            indent + start,
            indent + start + size,
            (indent + left, indent + right),
            [indent + shift for shift in shifts],
        )


def _conclusion(step: Proof) -> str:
    return f"[{step.formula}]{step.numbers[0]}" if step.rule == HYPOTHESIS else str(step.formula)


def _rule(step: Proof) -> str:
    return step.rule + ",".join(map(str, step.numbers))
