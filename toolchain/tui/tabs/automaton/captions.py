"""What a step or a state means, in three lines."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from textual.content import Content

from toolchain.automaton import members
from toolchain.drawing.automata import choice_names
from toolchain.errors import counted
from toolchain.filtering.steps import Outcome
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.tabs.automaton.playback import Playback
from toolchain.tui.tabs.automaton.trellis import BUNDLE, compact
from toolchain.workbench.stepping.fates import Death, Fate
from toolchain.workbench.stepping.runs import Run
from toolchain.workbench.stepping.timeline import Act
from toolchain.workbench.stepping.trace import REFUSED, Trace

_NAMES = 4
_NO_GOAL = "it does not meet the filter's goal"


def title_of(playback: Playback) -> Content:
    timeline, words = playback.timeline, playback.trellis.words
    scene, _ = timeline.at(playback.step)
    word = f" at {words[scene.place]}" if scene.act in (Act.BUILD, Act.REMARK) else ""
    if scene.act is Act.SWEEP and scene.place:
        word = f" after {words[scene.place - 1]}"
    return line(
        (scene.act.value, Tone.HEADING),
        (word, Tone.STRONG),
        (f"  step {playback.step:,} of {timeline.last:,} ", Tone.MUTED),
    )


def borders(playback: Playback, zoomed: bool) -> tuple[str, str]:
    """A pane's title, and the legend of what it draws."""
    count, number = len(playback.track.run.passes), playback.track.number + 1
    notes = [f"pass {number} of {count} (n)"] * (count > 1)
    notes += ["live paths only"] * playback.style.live_only + ["detail (z)"] * zoomed
    lost = ["○╌ removed"] if playback.trace.given else ["○╌ swept", "✗ refused", "? open"]
    bundles = [f"{BUNDLE} many states"] * bool(playback.trellis.folding.bundles)
    legend = "  ".join(("━ used", "─ kept", *lost, *bundles))
    return " · ".join((playback.trace.title, *notes)), legend


def failure(run: Run | None) -> list[Content]:
    if not run:
        return []
    causes = [run.selection.limit, *(each.message for each in run.selection.failures())]
    lines = [line(("✗ ", Tone.BAD), cause) for cause in causes if cause]
    return [line("There is no automaton to step through."), *lines]


def tell(playback: Playback) -> list[Content]:
    if playback.selected is not None:
        return _selected(playback, playback.selected)
    if playback.followed:
        return _death(playback, playback.followed)
    return _step(playback)


def compare(playbacks: Sequence[Playback]) -> list[Content]:
    """What each filter has done so far, figure above figure."""
    rows = [_so_far(each) for each in playbacks]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        line(
            (title.ljust(widths[0]), Tone.STRONG),
            *(f"   {text:>{cells}}" for text, cells in zip(figures, widths[1:], strict=True)),
        )
        for title, *figures in rows
    ]


def _so_far(playback: Playback) -> tuple[str, ...]:
    trace, timeline, step = playback.trace, playback.timeline, playback.step
    scene, tried = timeline.at(step)[0], timeline.tried(step)
    counts = [each.count(step) for each in playback.losses]
    lost = f"{sum(each.refused for each in counts):,} refused"
    lost = f"{sum(each.swept for each in counts):,} removed" if trace.given else lost
    built = "" if trace.given else counted(bisect_left(trace.creators, tried), "state")
    if scene.act is Act.END:
        left = f"{_sequences(trace.paths_out[0])} and {_trees(playback, Fate.KEPT)} kept"
    elif scene.act is Act.BUILD:
        reached = sum(map(trace.paths_in.__getitem__, trace.columns[scene.place + 1]))
        left = f"{_sequences(reached)} so far"
    else:
        left = ""
    return trace.title, built, lost, left


def _step(playback: Playback) -> list[Content]:
    trace, goal = playback.trace, playback.track.goal
    scene, item = playback.timeline.at(playback.step)
    match scene.act:
        case Act.START if trace.given:
            return [line("Each edge is a tree. This filter builds no states: it removes trees.")]
        case Act.START if not goal:
            return [line("Each edge is a tree. A state has what the filter must remember so far.")]
        case Act.START:
            hint = "After a bar stands the left context, which may never be negative."
            return [
                line("Each tree or formula supplies categories (+1), and demands others (-1)."),
                line(f"A state is the sum so far. A sentence must end on {goal} alone."),
                line((hint, Tone.MUTED)),
            ]
        case Act.BUILD:
            return _transition(trace, item)
        case Act.JUDGE if trace.live[item]:
            return [_state(trace, item), line(("✓ well-formed: ", Tone.GOOD), "its paths are kept")]
        case Act.JUDGE:
            fault = trace.fault(item) or _NO_GOAL
            return [_state(trace, item), line(("✗ ill-formed: ", Tone.BAD), fault)]
        case Act.SWEEP:
            refused = all(trace.targets[each] == REFUSED for each in trace.leaving[item])
            cause = "each way on from it was refused" if refused else "no way on from it is left"
            return [_state(trace, item), line(("✗ removed: ", Tone.BAD), cause)]
        case Act.REMARK:
            return [line(trace.remarks[item].text)]
    return _summary(playback)


def _death(playback: Playback, death: Death) -> list[Content]:
    trace, (tree, _, transition) = playback.trace, death
    what = line(("✗ ", Tone.BAD), (tree.name, Tone.ACCENT), " at ", (tree.word or "", Tone.STRONG))
    if trace.given:
        return [line(what, " dies here"), *_step(playback)]
    if trace.targets[transition] == REFUSED:
        return [line(what, " dies here, on its last try"), *_transition(trace, transition)[1:]]
    last = playback.way()[-1]
    if (end := trace.targets[last]) == REFUSED:
        word = playback.trellis.words[trace.places[trace.sources[last]]]
        fault = f"is refused at {word}: {trace.working(last).objection}"
    else:
        fault = f"ends ill-formed: {trace.fault(end) or _NO_GOAL}"
        fault = fault if trace.places[end] == trace.end else "has no way on"
    return [
        line(what, " dies here, with the last state that it leads to"),
        _state(trace, trace.targets[transition]),
        line(f"The path above {fault}"),
    ]


def _selected(playback: Playback, state: int) -> list[Content]:
    trace = playback.trace
    names = " · ".join(playback.trellis.name(n, trace.choices[n])[0] for n in playback.way())
    example = line(("Such as: " if names else "", Tone.MUTED), names)
    if crowd := playback.trellis.folding.bundles.get(state):
        together = line((f"{crowd:,} surviving states, drawn as one", Tone.STRONG))
        return [together, line("The first is ", _state(trace, state)), example]
    before, after = trace.paths_in[state], trace.paths_out[state]
    fate = ("✗ none goes on to a well-formed end", Tone.BAD)
    if after:
        fate = (f"✓ {figure(before * after)} accepted through it", Tone.GOOD)
    return [
        _state(trace, state),
        line(f"Paths: {figure(before)} in, {figure(after)} out  ", fate),
        example,
    ]


def _state(trace: Trace, state: int) -> Content:
    final = trace.places[state] == trace.end
    name = f"{'Final state' if final else 'State'} {state}  "
    return line((name, Tone.STRONG), _sums(trace.label(state)))


def _sequences(count: int) -> str:
    return f"{figure(count)} sequence{'s' * (count != 1)}"


def _sums(label: str, tone: Tone = Tone.PRIMARY) -> Content:
    return line((f"({compact(label)})", tone)) if label else line()


def _transition(trace: Trace, transition: int) -> list[Content]:
    source, target = trace.sources[transition], trace.targets[transition]
    choices, working = trace.choices[transition], trace.working(transition)
    token = trace.anchoring.choices[next(members(choices))].token
    names = choice_names(trace.anchoring, choices)
    more = f" and {len(names) - _NAMES} more alike" if len(names) > _NAMES else ""
    what = line(
        f"From state {source}, ",
        (token.text if token else "", Tone.STRONG),
        " as ",
        (", ".join(names[:_NAMES]), Tone.ACCENT),
        more,
    )
    added = line(" + ", _sums(working.added, Tone.ACCENT), " = ") if working.added else " → "
    arithmetic = line(_sums(trace.label(source)), added, _sums(working.result))
    if (outcome := trace.outcome(transition)) is Outcome.REFUSED:
        return [what, arithmetic, line(("✗ refused: ", Tone.BAD), working.objection)]
    if outcome is Outcome.CREATED:
        verdict = line(("+ created: ", Tone.GOOD), f"state {target}")
    else:
        verdict = line(("= merged: ", Tone.WARNING), f"state {target} has these sums already")
    if (kept := trace.label(target)) != working.result:
        verdict = line(verdict, ", once capped to what the rest can use: ", _sums(kept))
    return [what, arithmetic, verdict]


def _trees(playback: Playback, fate: Fate) -> str:
    funnels = map(playback.track.fates.funnel, range(playback.trace.end))
    return counted(sum(each[fate] for each in funnels), "tree")


def _summary(playback: Playback) -> list[Content]:
    trace = playback.trace
    kept = trace.paths_out[0]
    verdict = (
        (f"✓ {_sequences(kept)} kept", Tone.GOOD) if kept else ("✗ no sequence is kept", Tone.BAD)
    )
    if trace.given:
        return [line(verdict), line(f"{_trees(playback, Fate.REMOVED)} removed")]
    refused = trace.targets.count(REFUSED)
    return [
        line(verdict),
        line(f"{counted(sum(trace.live), 'state')} left of {len(trace.live):,} built"),
        line(f"{counted(len(trace.targets), 'transition')} tried, {refused:,} refused"),
    ]
