import pytest

from tests.rewriting.support import edges, rewrite

PATTERN = "pattern { e: V -[nsubj]-> N; f: V -[obj]-> O }"
START = ["cat det the", "eats nsubj cat", "eats obj fish"]


def outcome(commands, **options):
    return rewrite(f"rule r {{ {PATTERN}\ncommands {{ {commands} }} }}", "r", **options)


def after(commands):
    (graph,) = outcome(commands).graphs
    return graph


@pytest.mark.parametrize(
    ("commands", "gone", "new"),
    [
        ("del_edge e", ["eats nsubj cat"], []),
        ("del_edge V -[obj]-> N", [], []),
        ("e.2 = pass", ["eats nsubj cat"], ["eats nsubj:pass cat"]),
        ("add_edge g: O -> N; g.label = f.label", [], ["fish obj cat"]),
        ("add_edge N -[1=e.1, enhanced=yes]-> O", [], ["cat E:nsubj fish"]),
        ("add_edge V -[x]-> N; e.1 = x", ["eats nsubj cat"], ["eats x cat"]),
        ("shift N ==> O", ["cat det the"], ["fish det the"]),
        ("shift_in N ==> O; shift_out N =[^det]=> O", [], []),
        ("del_node N", ["cat det the", "eats nsubj cat"], []),
    ],
)
def test_edges(commands, gone, new):
    assert edges(after(commands)) == sorted({*START, *new} - {*gone})


@pytest.mark.parametrize(
    ("commands", "features"),
    [
        ('O.x = V.form[:-1] + "/" + e.label', {"x": "eat/nsubj"}),
        ('O.Number = Plur; append_feats "+" N ==> O', {"Number": "Plur+Sing", "form": "fish"}),
        ("O.Number = Plur; prepend_feats N ==> O", {"Number": "SingPlur"}),
        ('O.Number = Plur; copy_feats N =[re"Number\\|Case"]=> O', {"Number": "Sing"}),
        ("O.level = 2.50", {"level": 2.5}),
    ],
)
def test_features(commands, features):
    assert after(commands).features[4].items() >= features.items()


def test_order():
    graph = after("unorder N; insert N :> O; add_node X :< V; X.form = x; add_node Y")
    assert [graph.word(node) for node in graph.order[1:]] == ["the", "x", "eats", "fish", "cat"]
    assert len(graph.features) == 7


@pytest.mark.parametrize(
    ("commands", "cause"),
    [
        ("O.x = V.Mood", "V has no feature Mood"),
        ("insert N :> O", "N has a place already"),
        ("O.level = V.form", "level must be a number"),
        ("O.x = abcdefgh;" + "O.x = O.x + O.x;" * 20, "grown past 100,000"),
    ],
)
def test_a_command_that_fails_has_its_line_and_its_words(commands, cause):
    error = outcome(commands).error
    assert (error.source.line, cause in error.message, "V=eats/3" in error.message) == (
        2,
        True,
        True,
    )


def test_safe_commands_must_have_an_effect():
    assert "already exists" in outcome("add_edge V -[obj]-> O", safe=True).error.message
