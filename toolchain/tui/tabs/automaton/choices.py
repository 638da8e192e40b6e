"""The tab's dialogs: which filter, which pass, and which tree."""

from __future__ import annotations

from collections.abc import Mapping

from toolchain.errors import counted
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.automaton.playback import Playback
from toolchain.tui.widgets.dialogs import Picker
from toolchain.workbench.stepping.fates import Fate, TreeName

BEST_FIT, CHAIN = "best fit", "the chain in use"


def which_filter(session: Session, title: str, at: str, first: Mapping[str, str]) -> Picker[str]:
    summaries = {
        **first,
        CHAIN: ", ".join(session.filters) or "none",
        **{name: each.summary for name, each in session.formalism.filters.items()},
    }
    choices = [
        (line((f"{name:<18}", Tone.STRONG), (summary, Tone.MUTED)), name)
        for name, summary in summaries.items()
    ]
    return Picker(title, choices, list(summaries).index(at) if at in summaries else 0)


def which_pass(playback: Playback) -> Picker[int]:
    passes = enumerate(playback.track.run.passes)
    choices = [(line(f"{number + 1:>3}  {each.title}"), number) for number, each in passes]
    return Picker("Which pass?", choices, playback.track.number)


def which_word(playback: Playback) -> Picker[int] | None:
    """None if no tree is lost."""
    here, words = playback.timeline.at(playback.step)[0].place, playback.trellis.words
    counts = {place: len(_lost(playback, place)) for place in range(len(words))}
    choices = [
        (
            line((words[place], Tone.STRONG), (f"  loses {counted(count, 'tree')}", Tone.MUTED)),
            place,
        )
        for place, count in counts.items()
        if count
    ]
    at = min(sum(place < here for _, place in choices), len(choices) - 1)
    return Picker("Follow a tree of which word?", choices, at) if choices else None


def which_tree(playback: Playback, place: int) -> Picker[TreeName]:
    choices = [
        (line(tree.name, (f"  {tree.lemma} · {fate}", Tone.MUTED)), tree)
        for tree, fate in _lost(playback, place).items()
    ]
    return Picker("Go to where it dies", choices)


def _lost(playback: Playback, place: int) -> dict[TreeName, Fate]:
    trees = playback.track.fates.columns[place]
    return {tree: fate for tree, fate in trees.items() if fate is not Fate.KEPT}
