"""The automaton for export: one step as a diagram, or the steps as a film."""

from __future__ import annotations

from toolchain.drawing.automata import edge_label
from toolchain.drawing.film import Film, Frame
from toolchain.drawing.layout.grid import Label, Layout, Wire
from toolchain.drawing.model import Diagram, Edge, Role, Vertex
from toolchain.drawing.renderers.text import Look
from toolchain.tui.tabs.automaton.captions import tell, title_of
from toolchain.tui.tabs.automaton.playback import Playback, Still, playbacks
from toolchain.tui.tabs.automaton.tables import GUTTER
from toolchain.tui.tabs.automaton.trellis import Part, compact
from toolchain.workbench.stepping.trace import REFUSED

_WIDTH, _HEIGHT = 132, 19


def diagram_of(playback: Playback) -> Diagram:
    """As it stands at the step, with nothing cut short."""
    trace, timeline, step = playback.trace, playback.timeline, playback.step
    trellis, still = playback.trellis, playback.still()
    diagram, vertices = Diagram(trellis.words, notes=still.picture.tables.notes(step)), {}
    for state in trellis.folding.states:
        if still.looks.of.get(Part(True, state)) is not Look.HIDDEN:
            sums = compact(trace.label(state)) if playback.style.polarities else ""
            dead = timeline.verdict(state, step) is False
            text = f"{'✗ ' * dead}{state}{': ' * bool(sums)}{sums}"
            if crowd := trellis.folding.bundles.get(state):
                text = f"{crowd:,} states"
            place, role = trace.places[state], Role.DEAD if dead else Role.PLAIN
            vertices[state] = len(diagram.vertices)
            diagram.vertices.append(Vertex(place, text, role, place == trace.end))
    for line in trellis.folding.lines:
        if still.looks.of.get(Part(False, line.first)) is not Look.HIDDEN:
            heading = trellis.words[trace.places[line.source]]
            label = edge_label(trace.anchoring, line.choices, heading, 1)
            role, end = (Role.CLASH, "✗") if line.target == REFUSED else (Role.PLAIN, "")
            role = Role.DEAD if timeline.is_gone(line.first, step) else role
            target = vertices.get(line.target)
            end = end or ("" if target is not None else f"= {line.target}")
            diagram.edges.append(Edge(vertices[line.source], target, label, role, end))
    return diagram


def film_of(shown: Playback, most: int) -> Film:
    """Every step if there are at most so many; or else the largest choice of them that is."""
    style = shown.style._replace(width=_WIDTH, height=_HEIGHT, unfolded=1)
    (playback,) = playbacks([shown.track], style)
    timeline, frames = playback.timeline, []
    steps, note = _chosen(playback, most)
    for step in steps:
        playback.go_to(step)
        caption = [each.plain for each in tell(playback)]
        ends_word = timeline.at(step)[0].last == step
        frames.append(Frame(_flat(playback.still()), title_of(playback).plain, caption, ends_word))
    sentence = playback.trace.anchoring.lattice.sentence
    return Film(sentence, f"The filter {playback.trace.title}, step by step", frames, note)


def _chosen(playback: Playback, most: int) -> tuple[list[int], str]:
    timeline, lines = playback.timeline, playback.trellis.folding.lines
    if timeline.last < most:
        return [*range(timeline.last + 1)], ""
    ends = {timeline.end_of(scene.beat) for scene in timeline.scenes}
    surviving = {timeline.step_of(line.first) or 0 for line in lines if line.survives}
    drawn = {timeline.step_of(line.first) or 0 for line in lines}
    drawn |= {timeline.end_step(line.first) for line in lines if not line.survives}
    choices = (
        (ends | drawn, "those of the edges drawn, and the last at each word"),
        (ends | surviving, "those of the surviving paths, and the last at each word"),
    )
    few = (each for each in choices if len(each[0]) <= most)
    steps, which = next(few, (ends, "the last at each word"))
    return sorted(steps), f"{len(steps):,} of its {timeline.last:,} steps: {which}"


def _flat(still: Still) -> Layout:
    """With its looks made roles, which are all that print knows."""
    layout, top = Layout(), len(still.head)
    foot = enumerate(still.foot, top + still.picture.trellis.canvas.height)
    for y, row in (*enumerate(still.head), *foot):
        layout.labels += [Label(0, y, row.name, Role.DETAIL, flush=True)] * bool(row.name)
        layout.labels += (each._replace(x=each.x + GUTTER, y=y) for each in row.labels)
    drawn, looks = still.picture.trellis.canvas.layout, still.looks
    for label in drawn.labels:
        if look := looks.of.get(label.key, Look.NORMAL):
            text, role = looks.texts.get(label.key, label.text), looks.role(label.role, look)
            layout.labels.append(Label(label.x + GUTTER, label.y + top, text, role, flush=True))
    for wire in drawn.wires:
        if look := looks.of.get(wire.key, Look.NORMAL):
            points = tuple((x + GUTTER, y + top) for x, y in wire.points)
            role = looks.role(wire.role, look)
            layout.wires.append(Wire(points, 0, role, dashed=look is Look.FAINT, arrow=wire.arrow))
    return layout
