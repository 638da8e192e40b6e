"""The picture at every step, without a terminal."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases
from tests.tui.driving import TOY
from tests.workbench.stepping.tracks import tracks
from toolchain import load
from toolchain.drawing.render import render
from toolchain.drawing.renderers.text import Look
from toolchain.tui.tabs.automaton.captions import compare, tell
from toolchain.tui.tabs.automaton.playback import Style, playbacks
from toolchain.tui.tabs.automaton.printing import diagram_of
from toolchain.tui.tabs.automaton.sentence_map import SentenceMap
from toolchain.tui.tabs.automaton.trellis import Part
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.stepping.timeline import Act


def walk(track, style):
    """However much is folded, each step's own edge is on its path, and nothing of the future."""
    (playback,), (other,) = (
        playbacks([track], style._replace(live_only=style.live_only ^ flip)) for flip in (0, 1)
    )
    timeline = playback.timeline
    for step in {*range(0, timeline.last, 1 + timeline.last // 8), timeline.last}:
        playback.go_to(step)
        still = playback.still(zoomed=step % 2)
        shown = (label.key for label in still.picture.trellis.canvas.layout.labels)
        shown = [key for key in shown if still.looks.of.get(key) is not Look.HIDDEN]
        assert all(key.number < timeline.tried(step) for key in shown if not key.is_state)
        if timeline.at(step)[0].act is Act.BUILD:
            assert playback.way()[-1] == timeline.focus(step)
        assert len(still.head) + len(still.foot) + still.picture.plan.rows <= style.height
        assert tell(playback)
        assert compare([playback])
        other.take_over(playback)
        assert 0 <= other.step <= other.timeline.last
        playback.select_next(1)
        assert Part(True, playback.selected) in shown
        assert tell(playback)
    assert render(diagram_of(playback))


@settings(max_examples=30)
@given(
    cases(), st.sampled_from(["polarity", "lookahead", "auto"]), st.booleans(), st.integers(6, 20)
)
def test_each_step_can_be_shown(case, name, live_only, height):
    for track in tracks(case.grammar, case.sentence, name):
        walk(track, Style(76, height, live_only=live_only))


@pytest.mark.parametrize(
    ("source", "sentence"),
    [
        (TOY, "John eats it with an apple deeply"),
        ("english-lambek", "every student read some book"),
        ("french-ig", "Jean parle du livre"),
    ],
    ids=["tag", "lambek", "interaction"],
)
def test_every_filter_of_every_formalism_can_be_stepped(source, sentence):
    grammar = load(source)
    for name in formalism_of(grammar).filters:
        found = tracks(grammar, sentence, name)
        assert found, name
        for track in {found[0], found[-1]}:
            walk(track, Style(96, 9))


@pytest.mark.parametrize(("count", "shown"), [(7, 7), (40, 40), (1000, 63)])
def test_the_map_has_every_word_while_each_can_have_a_letter(count, shown):
    rows = SentenceMap(["telescope"] * count, 67).rows(range(0), None)
    labels = [label for row in rows for label in row.labels]
    assert len(rows) <= 2
    assert len(labels) == shown
    assert max(label.x + label.cells for label in labels) < 67
