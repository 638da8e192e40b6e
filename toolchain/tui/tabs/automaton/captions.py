"""What a step or a state means, in three lines."""

from __future__ import annotations

from textual.content import Content

from toolchain.automaton import members
from toolchain.drawing.automata import choice_names, headings
from toolchain.errors import counted
from toolchain.filtering.steps import Outcome
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.tabs.automaton.graph import compact
from toolchain.tui.tabs.automaton.timeline import Act, Timeline
from toolchain.tui.tabs.automaton.trace import REFUSED, Trace

_NAMES = 4


def tell_step(timeline: Timeline, step: int, axiom: str) -> list[Content]:
    trace = timeline.trace
    scene, item = timeline.at(step)
    match scene.act:
        case Act.START if trace.given:
            return [line("Each edge is a tree. This filter builds no states: it removes trees.")]
        case Act.START:
            return [
                line("A tree supplies its root (+1) and demands its substitution nodes (-1)."),
                line(f"A state is the sum so far. A sentence must end on {axiom}+1 alone."),
                line(
                    (
                        "After a bar stands the left context, which may never be negative.",
                        Tone.MUTED,
                    )
                ),
            ]
        case Act.BUILD:
            return _transition(trace, item)
        case Act.JUDGE if trace.live[item]:
            return [_state(trace, item), line(("✓ well-formed: ", Tone.GOOD), "its paths are kept")]
        case Act.JUDGE:
            fault = trace.fault(item) or "it does not meet the filter's goal"
            return [_state(trace, item), line(("✗ ill-formed: ", Tone.BAD), fault)]
        case Act.SWEEP:
            refused = all(trace.targets[each] == REFUSED for each in trace.leaving[item])
            cause = "each way on from it was refused" if refused else "no way on from it is left"
            return [_state(trace, item), line(("✗ removed: ", Tone.BAD), cause)]
        case Act.REMARK:
            return [line(trace.remarks[item].text)]
    return _summary(trace)


def tell_state(trace: Trace, state: int) -> list[Content]:
    before, after = trace.paths_in[state], trace.paths_out[state]
    way = [*reversed([*trace.way_to(state)]), *trace.way_on(state)]
    names = " · ".join(choice_names(trace.anchoring, trace.choices[each])[0] for each in way)
    fate = ("✗ none goes on to a well-formed end", Tone.BAD)
    if after:
        fate = (f"✓ {figure(before * after)} accepted through it", Tone.GOOD)
    return [
        _state(trace, state),
        line(f"Paths: {figure(before)} in, {figure(after)} out  ", fate),
        line(("Such as: " if names else "", Tone.MUTED), names),
    ]


def word_of(timeline: Timeline, step: int) -> str:
    """The word that the step's scene is at, if it is at one."""
    scene, _ = timeline.at(step)
    words = headings(timeline.trace.anchoring.lattice)
    at_word = scene.act in (Act.BUILD, Act.SWEEP, Act.REMARK)
    return words[scene.place] if at_word and scene.place < len(words) else ""


def _state(trace: Trace, state: int) -> Content:
    final = trace.places[state] == trace.end
    name = f"{'Final state' if final else 'State'} {state}  "
    return line((name, Tone.STRONG), _sums(trace.label(state)))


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


def _summary(trace: Trace) -> list[Content]:
    if trace.given:
        removed = sum(1 for remark in trace.remarks if remark.removal)
        return [line(f"{counted(removed, 'tree')} removed")]
    kept = trace.paths_out[0]
    sequences = f"{figure(kept)} {'sequence' if kept == 1 else 'sequences'}"
    verdict = (f"✓ {sequences} kept", Tone.GOOD) if kept else ("✗ no sequence is kept", Tone.BAD)
    refused = trace.targets.count(REFUSED)
    return [
        line(verdict),
        line(f"{counted(sum(trace.live), 'state')} left of {len(trace.live):,} built"),
        line(f"{counted(len(trace.targets), 'transition')} tried, {refused:,} refused"),
    ]
