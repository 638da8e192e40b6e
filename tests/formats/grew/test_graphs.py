"""Graphs in CoNLL-U and in JSON."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.rewriting.support import UD, edges, graph_of
from toolchain.errors import FormatError, LtagError
from toolchain.formats.conllu.writer import write
from toolchain.formats.grew import json_graphs
from toolchain.formats.grew.configurations import CONFIGURATIONS
from toolchain.formats.grew.treebanks import to_sentence

RICH = (
    "# newpar\n# sent_id = a\n"
    + """\
1-2 du _ _ _ _ _ _ _ SpaceAfter=No
1 de de ADP _ _ 3 case 3:case Case=Odd
2 le le DET _ Case=Gen|Number[psor]=Sing 3 det 3:det|3.1:x:y loose|note
3 _ _ SYM _ _ 0 root 0:root AlignBegin=12|wordform=x
3.1 va aller VERB _ _ _ _ 3:conj _

""".replace(" ", "\t")
)


def documents(text):
    return list(json_graphs.split("t.json", text.splitlines(keepends=True)))


def test_what_rules_see_of_a_sentence():
    graph = graph_of(RICH)
    assert [each.get("textform") for each in graph.features.values()] == [
        None,
        "du",
        "_",
        "UNDERSCORE",
        "_",
    ]
    assert (graph.features[1]["__MISC__Case"], graph.features[2]["Number__psor"]) == ("Odd", "Sing")
    assert (graph.features[3]["AlignBegin"], graph.features[4]["wordform"]) == (12, "__EMPTY__")
    assert "va E:x:y le" in edges(graph)


def test_a_sentence_comes_back_whole_even_through_json():
    (document,) = documents(json.dumps(json_graphs.to_json(graph_of(RICH)), indent=1))
    assert write(to_sentence(json_graphs.to_graph(document), UD)) == RICH


def test_several_heads_and_unordered_nodes_are_read_back():
    graph = graph_of("a X 2|0 S:suj|D:x; b X 0 root", sequoia := CONFIGURATIONS["sequoia"])
    graph.add_edge((graph.add_node("N"), sequoia.notation.read("x"), 2))
    text = write(to_sentence(graph, sequoia))
    assert [line.split("\t")[6] for line in text.split("\n")[:3]] == ["2|0", "0|__3_", "_"]
    assert edges(graph_of(text, sequoia)) == sorted(
        e.replace("ε", "__NOFORM__") for e in edges(graph)
    )


@pytest.mark.parametrize(
    ("config", "text", "features"),
    [
        ("sud", "comp:obl$x@agent", {"1": "comp", "2": "obl", "subsem": "x", "deep": "agent"}),
        ("iwpt", "E:obl:in:acc", {"1": "obl", "2": "in", "3": "acc", "enhanced": "yes"}),
        ("sequoia", "D:suj:obj", {"1": "suj", "2": "obj", "kind": "deep"}),
        ("basic", "a:b", {"1": "a:b"}),
        ("ud", "deep=x,1=a", {"1": "a", "deep": "x"}),
    ],
)
def test_labels(config, text, features):
    notation = CONFIGURATIONS[config].notation
    assert (notation.read(text).features, notation.write(notation.read(text))) == (features, text)


@pytest.mark.parametrize("text", ['[{"nodes": {}},\n\n {}]', '{"nodes": {}}\n\n{}\n'])
def test_json_may_be_a_list_or_a_sequence(text):
    assert [each.source.line for each in documents(text)] == [1, 3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{}\n{"nodes": {"a" "b"}}', "not JSON"),
        ('{}\n{"nodes": {', "ends too soon"),
        ('{}\n{"nodes": {"a": 1}}', "expected a string"),
        ('{}\n{"edges": [{"src": "a"}]}', "no such node"),
    ],
)
def test_bad_json_has_its_line(text, cause):
    with pytest.raises(FormatError, match=cause) as raised:
        list(map(json_graphs.to_graph, documents(text)))
    assert raised.value.source.line == 2


JSON = json.dumps(json_graphs.to_json(graph_of(RICH)))


@settings(max_examples=100)
@given(st.integers(0, len(JSON)), st.integers(0, 9), st.text('[]{}",:_1\n', max_size=3))
def test_damaged_json_gives_graphs_or_errors(start, length, inserted):
    try:
        for each in documents(JSON[:start] + inserted + JSON[start + length :]):
            assert write(to_sentence(json_graphs.to_graph(each), UD)).endswith("\n")
    except LtagError as error:
        assert error.source or "textform" in error.message or "enhanced" in error.message
