import gzip
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.workbench.coverage.samples import CONLLU, TSDB, write
from toolchain import LtagError, read_suite
from toolchain.ranking.constraints import read_decision
from toolchain.workbench.suites.saving import add_item, save_decisions

A, B, C = map(read_decision, ("sleeps = verb ~0123abcd", "not NP[Zoé]", '"#" -> ;'))
SUITES = {
    "a.txt": "# mine\n## one\n  Zoé sleeps   # mine\n\n# mine\n*Al nap",
    "b.txt": "(1) a. Zoé sleeps\n   Zoé sleep.3\n   'Zoé is asleep'\n    b. *Al nap\n",
    "c.yaml": "# mine\nltag-suite: 1\nitems:\n  one:\n  - Zoé sleeps  # mine\n\n  # mine\n  - b\n",
    "d.yaml": "items: [a,\n  Zoé sleeps, # mine\n  {sentence: b}]\n",
    "e.yaml": "- {sentence: Zoé sleeps, id: x}  # mine\n- sentence: b\n  id: y\n# mine\n",
    "f.yaml": "items:\n  - sentence: Zoé sleeps\n    decisions:  # mine\n      - a = b  # mine\n"
    "      # mine\n      - b = c\n    id: x\n",
    "g.yaml": "items:\n  one: Zoé sleeps\n  two: {sentence: b, decisions: a = b}\n",
    "h.yaml": "- sentence: Zoé sleeps\n  decisions: [a = b,  # mine\n    b = c]\n",
    "i.csv": 'Mine;;\nid;sentence;ok?\n1;Zoé sleeps;yes\n2;"Al; nap";no\n',
    "j.tsv": 'Zoé sleeps\t"# mine\nagain"\n*Al nap\t\n',
    "k.csv": "sentence\nZoé sleeps\n",
    "l.txt": "Zoé sleeps\n  # decision: a = b  # mine\nb\n",
}


def saved(tmp_path, name, data):
    (path := tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
    return path


def view(path):
    return [(i.marked, i.phenomena, set(i.constraints.decisions)) for i in read_suite(path).items]


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("name", [*SUITES, "m.conllu"])
def test_decisions_are_kept_and_nothing_else_changes(tmp_path, name, newline):
    text = SUITES.get(name, CONLLU).replace("\n", newline)
    before = view(path := saved(tmp_path, name, text))
    for decisions in [A], [A, B, C], [C], [], [B]:
        save_decisions(path, "Zoé  sleeps", decisions)
        assert view(path) == [
            (*i[:2], set(decisions)) if i[0] == "Zoé sleeps" else i for i in before
        ]
        assert path.read_bytes().count(b"# mine") == text.count("# mine")
    assert newline == "\n" or b"\n" not in path.read_bytes().replace(b"\r\n", b"")


@pytest.mark.parametrize("name", [*SUITES, "new.txt", "new.yaml", "new.csv"])
def test_judged_sentences_are_appended(tmp_path, name):
    path = saved(tmp_path, name, SUITES[name]) if name in SUITES else tmp_path / name
    before = view(path) if path.exists() else []
    for _ in range(2):
        add_item(path, "Well, Bo: nap", False, "verbs")
        add_item(path, "Bo naps", None)
        save_decisions(path, "Cy naps", [A])
    assert view(path)[: len(before)] == before
    added = [(marked, decisions) for marked, _, decisions in view(path)[len(before) :]]
    assert added == [("*Well, Bo: nap", set()), ("?Bo naps", set()), ("Cy naps", {A})]


def test_the_layout_of_what_is_written(tmp_path):
    for name in "a.txt", "c.yaml", "i.csv":
        save_decisions(saved(tmp_path, name, SUITES[name]), "Zoé sleeps", [A, B])
    assert (tmp_path / "a.txt").read_text("utf-8") == SUITES["a.txt"].replace(
        "# mine\n\n", f"# mine\n    # decision: {A}\n    # decision: {B}\n\n"
    ) + "\n"
    assert (tmp_path / "c.yaml").read_text("utf-8") == SUITES["c.yaml"].replace(
        ": 1", ": 2"
    ).replace(
        "Zoé sleeps  # mine\n",
        f'sentence: Zoé sleeps  # mine\n    decisions:\n      - {A}\n      - "{B}"\n',
    )
    assert f'ok?;decisions\n1;Zoé sleeps;yes;"{A}\n{B}"\n2' in (tmp_path / "i.csv").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252", "gzip"])
def test_the_encoding_stays(tmp_path, codec):
    def encoded(text):
        return gzip.compress(text.encode(), mtime=0) if codec == "gzip" else text.encode(codec)

    save_decisions(path := saved(tmp_path, "s", encoded("Zoé sleeps\n")), "Zoé sleeps", [B])
    assert path.read_bytes() == encoded(f"Zoé sleeps\n  # decision: {B}\n")


@pytest.mark.parametrize(
    ("content", "sentence", "message"),
    [
        ("Zoé sleeps\n".encode("cp1252"), "猫 睡", "save the suite as UTF-8"),
        (CONLLU.encode(), "Bo naps", "the treebank has no 'Bo naps'"),
        (b"items:\n- {sentence: a\n", "a", "bad YAML"),
        (b"items:\n- &x {sentence: a}\n- *x\n", "a", "so it is as it was"),
        (b"ltag: 1\naxiom: S\n", "a", "no suite"),
    ],
)
def test_what_cannot_be_saved_leaves_the_file_alone(tmp_path, content, sentence, message):
    with pytest.raises(LtagError, match=message):
        save_decisions(path := saved(tmp_path, "s", content), sentence, [A])
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (content, [path])


def test_other_refusals(tmp_path):
    with pytest.raises(LtagError, match="change its mark there"):
        add_item(saved(tmp_path, "s", "*Al nap\n"), "Al nap")
    with pytest.raises(LtagError, match="tsdb"):
        add_item(write(tmp_path / "tsdb", TSDB), "Al nap")


def test_a_fault_in_another_item_loses_no_decision(tmp_path):
    path = saved(tmp_path, "s", f"NP[a b\n  # decision: {A}\n# decision: ?\nZoé sleeps\n")
    save_decisions(path, "Zoé sleeps", [B])
    assert [decisions for *_, decisions in view(path)] == [{A}, {B}]


def test_of_two_items_with_one_sentence_the_good_or_the_named_one_gets_them(tmp_path):
    path = saved(tmp_path, "s", "*[a b] c\na [b c]\n")
    save_decisions(path, "a b c", [A])
    save_decisions(path, "a b c", [B], line=1)
    assert view(path) == [("*[a b] c", (), {B}), ("a [b c]", (), {A})]


@settings(max_examples=60)
@given(
    words=st.lists(st.sampled_from([*'*#%?,"', "(1)", "a.", "b", "[b", "b]", "//"]), min_size=1),
    name=st.sampled_from(["a.txt", "c.yaml", "i.csv"]),
    grammatical=st.sampled_from([True, False]),
)
def test_any_sentence_is_read_back_as_it_was_added(tmp_path, words, name, grammatical):
    path = saved(tmp_path, name, SUITES[name])
    added = add_item(path, " ".join(words), grammatical)
    assert (added.sentence, added.grammatical) == (" ".join(words), grammatical)
    assert replace(added, id="") in [replace(item, id="") for item in read_suite(path).items]
