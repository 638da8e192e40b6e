from xml.etree import ElementTree

from benchmarks.french.experiment import experiment, prefix_tree_states, trials_of
from benchmarks.french.plot import Point, plot
from toolchain import load, select
from toolchain.filtering.base import Filtered
from toolchain.filtering.registry import FILTERS

SENTENCES = ["Marie dort", "Jean aime Marie", "Jean qui dort aime Marie"]


def test_the_prefix_tree_is_counted_as_if_it_were_built():
    for sentence in SENTENCES:
        automaton = select(load("french"), sentence, "none").automaton
        prefixes = {each[:n] for each in automaton.sequences() for n in range(len(each) + 1)}
        assert prefix_tree_states(automaton) == len(prefixes)


def test_a_filter_that_loses_a_parse_is_caught(monkeypatch):
    def drop_all(automaton, problem):
        return Filtered(automaton.keeping(0), 1)

    monkeypatch.setitem(FILTERS, "qcp", FILTERS["qcp"]._replace(apply=drop_all))
    trials = trials_of(select(load("french"), "Marie dort", "none"))
    assert [name for name, trial in trials.items() if trial.lost] == ["qcp"]


def test_the_experiment_writes_its_figure_and_marks_lower_bounds(tmp_path, capsys):
    figure = tmp_path / "figure.svg"
    assert experiment(load("french"), [*SENTENCES, "blorf"], 12, figure) == 0
    output = capsys.readouterr().out
    assert "3 of 4" in output
    assert "> 12" in output
    assert "stroke-dasharray" in figure.read_text()


def test_a_series_is_drawn_on_a_logarithmic_scale():
    svg = ElementTree.fromstring(plot("t", {"a": {1: Point(1), 2: Point(10), 3: Point(100)}}, 2))
    segments = [each.get("d") for each in svg.find("{*}g")]
    assert segments == ["M64.0 370.0L337.0 205.0", "M337.0 205.0L610.0 40.0"]
