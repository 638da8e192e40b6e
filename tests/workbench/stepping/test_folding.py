"""Whatever the room, no surviving path is folded away, and no dead edge goes uncounted."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases
from tests.workbench.stepping.tracks import tracks
from toolchain import load
from toolchain.workbench.stepping.folding import Folding


def check(trace, rows, lanes):
    folding = Folding(trace, rows, lanes, 0, live_only=False)
    lines = {line.first: line for line in folding.lines}
    assert len(lines) == len(folding.lines)
    for each in range(len(trace.sources)):
        line = lines.get(folding.line_of(each))
        if trace.leads_on(each):
            ends = folding.vertex(trace.sources[each]), folding.vertex(trace.targets[each])
            assert (line.source, line.target, line.survives) == (*ends, True)
            assert not trace.kept(each) & ~line.choices
        else:
            assert line is None or (line.first, line.survives) == (each, False)
    arranged = folding.arrange(folding.lines)
    places = [
        (arranged.vertices[edge.source].column, arranged.edge_rows[number])
        for number, edge in enumerate(arranged.edges)
    ]
    assert len(set(places)) == len(places)
    assert arranged.height <= rows
    return folding


@settings(max_examples=60)
@given(
    cases(),
    st.sampled_from(["polarity", "left-context", "lookahead", "auto", "ecp"]),
    st.integers(1, 8),
    st.integers(1, 3),
)
def test_every_surviving_transition_runs_along_a_line(case, name, rows, lanes):
    for track in tracks(case.grammar, case.sentence, name):
        check(track.trace, rows, lanes)


def test_survivors_are_bundled_and_share_lines_only_for_want_of_room():
    (track,) = tracks(load("english"), "John saw the man with a telescope", "polarity")
    surviving = sum(map(len, track.trace.surviving))
    roomy, tight, least = (check(track.trace, rows, 2) for rows in (8, 2, 1))
    assert not roomy.bundles
    assert sum(line.survives for line in roomy.lines) == surviving < len(roomy.lines)
    assert list(tight.bundles.values()) == [3, 3, 3]
    assert len(least.lines) == 7
