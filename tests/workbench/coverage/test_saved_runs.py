import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.workbench.coverage.fuzzing import damaged
from tests.workbench.coverage.samples import GRAMMAR, MIXED, run_of
from toolchain.errors import FormatError
from toolchain.formats.files.text import TextFile
from toolchain.workbench.coverage import load_run, save_run
from toolchain.workbench.coverage.diff import diff
from toolchain.workbench.coverage.reports.html import html_report
from toolchain.workbench.coverage.reports.junit import junit_report
from toolchain.workbench.coverage.saved import read_run, run_text

RUN = run_of(MIXED, drafts=None)
TEXT = run_text(RUN)
# What the first release wrote, without the fields that may be left out.
VERSION_1 = """{"ltag-coverage": 1, "grammar": "toy", "suite": "suite", "items": [
 {"id": "1", "sentence": "Zoé sleeps", "grammatical": true, "status": "ok", "derivations": 1,
  "trees": [["intransitive", "intransitive"], ["name", "name"]]}]}"""


def read(text):
    return read_run(TextFile("run.json", text.encode() if isinstance(text, str) else text))


def changes(old, new):
    return [(change.kind, change.latest.item.marked) for change in diff(old, new)]


def test_a_run_is_read_back_whole(tmp_path):
    save_run(RUN, tmp_path / "run.json")
    assert load_run(tmp_path / "run.json") == RUN
    assert read(TEXT.replace("\n", "\r\n").encode("utf-16")) == RUN


def test_a_run_in_a_code_page_is_read_with_a_warning(ltag, project):
    (project / "run.json").write_bytes(TEXT.encode("cp1252"))
    save_run(RUN, "clean.json")
    status, _, error = ltag("diff", "--strict", "clean.json", "run.json")
    assert status == 0
    assert "not UTF-8" in error


def test_version_1_stays_readable():
    assert changes(read(VERSION_1), run_of("Zoé sleeps")) == []


def test_the_summaries_point_to_their_items():
    document = json.loads(TEXT)
    assert document["summary"]["coverage"] == 3 / 7
    first = document["causes"][0]
    assert (first["advice"], first["sentences"]) == ("add 'backpack'", 2)
    assert all("backpack " in document["items"][n]["sentence"] + " " for n in first["items"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT[: TEXT.index('"items": [\n')], r"run.json:\d+: bad JSON"),
        ('{"sentence": "a"}', "expected a run"),
        ("[" * 100_000, "too deep"),
        (VERSION_1.replace('coverage": 1', 'coverage": 3'), "version 1 or 2, not 3"),
        (VERSION_1.replace('"ok"', '"fine"'), r"items\[0\].status must be one of"),
        (VERSION_1.replace('tions": 1', 'tions": "1"'), "derivations must be a whole number"),
        (VERSION_1.replace('"grammatical": true,', ""), "grammatical must be true or false"),
    ],
    ids=range(7),
)
def test_a_bad_run_is_refused(text, message):
    with pytest.raises(FormatError, match=message):
        read(text)


def use(text):
    with suppress(FormatError):
        run = read(text)
        assert read(run_text(run)).total == run.total
        assert html_report(run).encode() and junit_report(run)


@settings(max_examples=200)
@given(damaged(TEXT))
def test_damaged_text_gives_a_run_or_our_error(content):
    use(content)


@settings(max_examples=300)
@given(st.randoms(use_true_random=True))
def test_a_value_of_the_wrong_kind_gives_a_run_or_our_error(random):
    document = json.loads(TEXT)
    holder, key = document, random.choice(["items", "items", "unused", "drafts", "trees", "suite"])
    while holder[key] and isinstance(holder[key], dict | list) and random.random() < 0.9:
        holder = holder[key]
        key = random.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
    odd = [None, True, -1, 0, 10**400, 1e308, float("nan"), "", "\ud800\0", [], [[]], {}, [{}]]
    holder[key] = random.choice(odd)
    use(json.dumps(document))


def test_diff_sorts_changes_into_kinds():
    grammar = (
        GRAMMAR.replace("  sleep: V [num=pl]", "  sleep: V [num=sg]")
        .replace("    on-noun:", "    # on-noun:")
        .replace("  deeply: Adv\n", "")
        .replace("lemmas:\n", "lemmas:\n  snore: V intransitive\n")
    )
    suite = "John sleeps\n" + MIXED.replace("the backpacks sleep\n", "")
    assert changes(RUN, run_of(suite, grammar)) == [
        ("lost", "the cats sleep"),
        ("lost", "*Zoé sleep"),
        ("gained", "*Zoé sleeps deeply deeply"),
        ("gained", "John snores"),
        ("changed", "John sees the cat in the park"),
        ("added", "John sleeps"),
        ("removed", "the backpacks sleep"),
    ]


def test_order_and_corrected_judgements_are_no_regression():
    assert changes(run_of("John sleeps\n*Zoé sleep"), run_of("*Zoé sleep\nJohn sleeps")) == []
    assert changes(run_of("John sleeps"), run_of("*John sleeps")) == [("changed", "*John sleeps")]


def test_a_count_that_was_right_is_a_loss():
    suite = "- {sentence: John sees the cat in the park, derivations: 2}"
    fewer = run_of(suite, GRAMMAR.replace("    on-noun:", "    # on-noun:"))
    none = run_of(suite, GRAMMAR.replace("  in: P\n", ""))
    [change] = diff(run_of(suite), fewer)
    assert (change.kind, change.trees_lost) == ("lost", [("preposition", "on-noun")])
    assert diff(fewer, none)[0].kind == "lost"


def test_the_command_fails_on_a_regression(ltag, project):
    save_run(RUN, "old.json")
    save_run(run_of(MIXED, GRAMMAR.replace("  cats: cat N [num=pl]\n", "")), "new.json")
    save_run(run_of("Zoé sees John"), "other.json")
    status, out, _ = ltag("diff", "old.json", "new.json")
    assert status == 1
    assert "2: the cats sleep  [1 derivation -> unknown-word; pass -> missed]" in out
    assert "'cats' is not in the lexicon" in out
    assert "42.9% (3/7) -> 28.6% (2/7)" in out
    status, out, _ = ltag("diff", "new.json", "old.json", "--format", "jsonl")
    assert (status, json.loads(out)["change"]) == (0, "gained")
    assert ltag("diff", "new.json", "old.json", "--strict")[0] == 1
    assert ltag("diff", "old.json", "old.json", "--strict")[0] == 0
    status, _, error = ltag("diff", "old.json", "other.json")
    assert status == 2
    assert "no sentence in common" in error
