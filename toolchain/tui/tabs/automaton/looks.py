"""How each part of a trellis looks at a step."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from toolchain.drawing.model import Role
from toolchain.drawing.renderers.text import Look
from toolchain.tui.tabs.automaton.trellis import DOT, Part, Trellis
from toolchain.workbench.stepping.timeline import Act, Timeline
from toolchain.workbench.stepping.trace import REFUSED


class Looks(NamedTuple):
    """A judged state has one of the `texts` in place of its own. When it is `done`, the strong
    lines are those of the parses."""

    of: dict[object, Look]
    texts: dict[object, str]
    done: bool

    def role(self, role: Role, look: Look) -> Role:
        """The role whose colour a part has now."""
        if look is Look.FAINT:
            return Role.DEAD
        if role is Role.CLASH:
            return role
        if look is Look.STRONG:
            return Role.WORD if self.done else Role.FOOT
        return Role.SUBSTITUTION if self.done else role

    def changes(self, before: Looks) -> set[object]:
        return {
            key
            for key, _ in self.of.items() ^ before.of.items()
            | self.texts.items() ^ before.texts.items()
        }


def looks_at(trellis: Trellis, timeline: Timeline, step: int, strong: list[Part] | None) -> Looks:
    """With no `strong` parts, the step's own are."""
    trace, folding = trellis.trace, trellis.folding
    tried, (scene, item) = timeline.tried(step), timeline.at(step)
    done = scene.act is Act.END and strong is None
    looks: dict[object, Look] = {}
    texts: dict[object, str] = {}
    reached = {0}
    for line in folding.lines:
        if line.first >= tried:
            looks[Part(False, line.first)] = Look.HIDDEN
            continue
        reached.update((line.source, line.source if line.loose else line.target))
        if timeline.is_gone(line.first, step):
            looks[Part(False, line.first)] = Look.FAINT
    for line in trellis.parsed if done else ():
        ends = Part(False, line.first), Part(True, line.source), Part(True, line.target)
        looks.update(dict.fromkeys(ends, Look.STRONG))
    for state, text in trellis.texts.items():
        key = Part(True, state)
        if state not in reached:
            looks[key] = Look.HIDDEN
        elif (verdict := timeline.verdict(state, step)) is not None:
            texts[key] = _judged(text, verdict, trace.places[state] == trace.end)
            if not verdict:
                looks[key] = Look.FAINT
    if strong is None and scene.act in (Act.JUDGE, Act.SWEEP):
        strong = [Part(True, folding.vertex(item))]
    elif strong is None:
        strong = [*parts_of(trellis, timeline.focus(step))]
    looks.update((part, Look.STRONG) for part in strong if looks.get(part) is not Look.HIDDEN)
    return Looks(looks, texts, done)


def parts_of(trellis: Trellis, transition: int | None) -> Iterator[Part]:
    """A transition's target and its line; or if it is folded away, its source."""
    trace, folding = trellis.trace, trellis.folding
    if transition is None:
        return
    if (line := folding.line_of(transition)) is None:
        yield Part(True, folding.vertex(trace.sources[transition]))
    else:
        yield from (Part(True, folding.vertex(trace.targets[transition])), Part(False, line))


def paths_through(trellis: Trellis, state: int) -> list[Part]:
    found = [Part(True, state)]
    lines = sorted(trellis.folding.lines)
    onward, back = {state}, {state}
    for line in lines:
        if line.source in onward:
            onward |= {line.target} - {REFUSED}
            found.append(Part(False, line.first))
    for line in reversed(lines):
        if line.target in back:
            back.add(line.source)
            found.append(Part(False, line.first))
    return found


def _judged(text: str, stays: bool, final: bool) -> str:
    """The verdict takes the place of the outer brackets, so nothing moves."""
    mark = "✓" if stays else "✗"
    if len(text) == 1:
        return mark if final else text.replace(DOT, "○")
    return f"{mark}{text[1:-1]} "
