import json

import pytest
from lxml import etree

from tests.parsing.grammars import stacked


@pytest.fixture
def parse(ltag, toy_file):
    return lambda *words: ltag("parse", "-g", toy_file, *words)


def test_the_record_has_the_count_and_the_trees_that_are_used(parse):
    status, output, _ = parse("Ann sleeps", "--format", "jsonl")
    record = json.loads(output)
    assert (status, record["status"], record["derivations"]) == (0, "ok", 1)
    assert [(each["position"], each["tree"]) for each in record["selected"]] == [
        (0, "name"),
        (1, "intransitive"),
    ]
    assert "parses" not in record


def test_listed_derivations_have_addresses_and_bound_semantics(parse):
    (found,) = json.loads(parse("Ann sees Bob", "--format", "jsonl", "-n", "all")[1])["parses"]
    rows = [(row["word"], row["parent"], row.get("address")) for row in found["trees"]]
    assert rows == [("sees", None, None), ("Ann", 0, "1"), ("Bob", 0, "2.2")]
    assert found["semantics"] == ["ann(?1)", "see(?1, ?2)", "bob(?2)"]


def test_text_draws_both_trees_and_features_on_request(parse):
    output = parse(stacked(3))[1]
    for part in "14 derivations", "subst 2.2", "PP", "see(?1, ?2)", "11 more":
        assert part in output
    assert "num=" not in output
    assert "num=sg" in parse("Ann sleeps", "--features")[1]
    assert "subst" not in parse("Ann sleeps", "--show", "derived")[1]


def test_a_failure_gives_status_1_and_its_first_reason(parse):
    status, output, _ = parse("dogs sleeps")
    assert status == 1
    assert "no-parse" in output
    assert "num=pl" in output


def test_nltk_reads_the_brackets(parse):
    nltk = pytest.importorskip("nltk")
    output = parse("(dogs) near hot dogs wakes up", "--format", "brackets")[1]
    tree = nltk.Tree.fromstring(output)
    assert tree.label() == "S"
    assert tree.leaves() == ["-LRB-dogs-RRB-", "near", "hot_dogs", "wakes", "up"]


def test_conllu_has_one_root_and_the_heads_of_the_derivation(parse):
    lines = parse("Ann near dogs wakes up", "--format", "conllu")[1].splitlines()
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    assert {len(row) for row in rows} == {10}
    assert [(row[1], row[6], row[7]) for row in rows] == [
        ("Ann", "4", "subst"),
        ("near", "1", "adj"),
        ("dogs", "2", "subst"),
        ("wakes", "0", "root"),
        ("up", "4", "coanchor"),
    ]


def test_svg_and_latex_are_whole_documents_of_the_chosen_derivation(parse):
    first, second = (parse(stacked(1), "--format", "svg", "--from", k)[1] for k in (1, 2))
    assert first != second
    assert "near" in "".join(etree.fromstring(first.encode()).itertext())
    assert "\\end{document}" in parse("Ann sleeps", "--format", "latex")[1]
    status, _, error = parse(stacked(1), "--format", "svg", "-n", "2")
    assert (status, "one derivation" in error) == (2, True)


def test_a_timeout_gives_limit(parse):
    status, output, _ = parse(stacked(40), "--timeout", "1e-9", "--format", "jsonl")
    assert (status, json.loads(output)["status"]) == (1, "limit")


def test_all_of_billions_is_refused(parse):
    status, output, error = parse(stacked(20), "-n", "all")
    assert (status != 0, output) == (True, "")
    assert "too many to print" in error


def test_weights_are_never_overwritten_by_the_output(parse, tmp_path):
    (scores := tmp_path / "scores.tsv").write_text("near on-verb 1\n")
    assert parse("Ann sleeps", "--weights", scores, "-o", scores)[0] == 2
    assert scores.read_text() == "near on-verb 1\n"


def test_a_batch_is_one_xmg_document(ltag, tmp_path):
    from lxml import etree

    (lines := tmp_path / "lines.txt").write_text("Mary eats the soup\nsoup eats\nthe ball rolls\n")
    status, out, _ = ltag("parse", "-g", "english-frames", "-i", lines, "-j", 1, "--format", "xmg")
    names = etree.fromstring(out.encode()).xpath("entry[frame]/@name")
    assert (status, [name.split("_")[0] for name in names]) == (
        1,
        ["Mary eats the soup", "the ball rolls"],
    )
