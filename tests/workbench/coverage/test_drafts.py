import yaml

from tests.support import data
from tests.workbench.coverage.samples import GRAMMAR, MIXED, run_of
from toolchain.workbench.coverage import drafts


def drafted(suite, grammar=GRAMMAR):
    lexicon = yaml.safe_load(run_of(suite, grammar, drafts=None).drafts.yaml)
    return lexicon.get("lemmas", {}), lexicon.get("forms", {})


def test_drafts_follow_the_lexicon():
    assert drafted(MIXED) == (
        {"backpack": "N noun", "snore": "V intransitive", "tent": "N noun"},
        {"backpack": "N [num=sg]", "backpacks": "backpack N [num=pl]", "tent": "N [num=sg]"},
    )


def test_the_sentence_decides_between_models():
    assert drafted("John parses Zoé")[0] == {"parse": "V transitive"}
    assert drafted("John parses")[0] == {"parse": "V intransitive"}
    assert drafted("the parses sleep")[0] == {"parse": "N noun"}


def test_a_new_form_of_a_known_lemma_needs_no_entry():
    assert drafted("the parks sleep") == ({}, {"parks": "park N [num=pl]"})


def test_a_capital_that_starts_a_sentence_may_be_dropped():
    assert drafted("Every cat sleeps")[1] == {"every": "D"}
    assert drafted("Ada sleeps")[1] == {"Ada": "N [num=sg]"}


def test_a_rare_category_is_tried_too(monkeypatch):
    monkeypatch.setattr(drafts, "_LIKELIEST_TRIED", 1)
    assert drafted("John sleeps amid the cats")[0] == {"amid": "P preposition"}


def test_a_treebank_gives_the_lemma():
    rows = [("1", "the", "the"), ("2", "geese", "goose"), ("3", "sleep", "sleep")]
    suite = "".join("\t".join(row + ("_",) * 7) + "\n" for row in rows)
    assert drafted(suite) == ({"goose": "N noun"}, {"geese": "goose N [num=pl]"})


def test_a_draft_does_not_borrow_the_meaning_of_its_model():
    entry = "{cat: V, families: intransitive, semantics: relation=sleep}"
    grammar = GRAMMAR.replace("V intransitive", entry)
    assert drafted("John naps", grammar)[0] == {"nap": "V intransitive"}


def test_a_draft_that_helps_nothing_says_so():
    [draft] = run_of("the the tent", drafts=None).drafts.words
    assert (draft.tried, draft.parsed) == (1, 0)


def test_included_drafts_make_the_suite_parse(coverage, ltag, project):
    coverage("--drafts", "drafts.yaml")
    status, out, _ = coverage("--lemmas", "drafts.yaml", "--phenomenon", "lexicon")
    assert status == 0
    assert "100.0% (5/5)" in out
    assert ltag("check", "-g", "grammar.yaml", "--lemmas", "drafts.yaml")[1] == "No findings\n"


def test_drafts_for_xtag_load_back(ltag, project):
    (project / "suite.txt").write_text("John evaluated the blorps\n")
    call = "coverage", "-g", data("xtag-english"), "-i", "suite.txt"
    assert ltag(*call, "--drafts", "drafts.yaml")[0] == 1
    assert "evaluated:\n  - evaluate V" in (project / "drafts.yaml").read_text()
    assert ltag(*call, "--morphs", "drafts.yaml")[0] == 0
