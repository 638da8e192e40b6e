import pytest

from tests.support import yaml_grammar
from tests.workbench.coverage.samples import GRAMMAR, MIXED, run_of
from toolchain.errors import LtagError, Source
from toolchain.workbench.coverage import by_phenomenon, run_items, running, with_axioms
from toolchain.workbench.coverage.tallies import share
from toolchain.workbench.suites import Item


def test_verdicts_and_figures():
    run = run_of(MIXED)
    assert [each.verdict for each in run.outcomes] == [
        *("pass", "pass", "pass", "overgenerated"),
        *("missed", "missed", "missed", "missed", "pass", "unjudged"),
    ]
    assert str(run.total) == "coverage 42.9% (3/7), overgeneration 50.0% (1/2)"
    assert (run.total.failed, run.total.median, run.total.mean, run.total.most) == (5, 1, 1.33, 2)
    phenomena = by_phenomenon(run.outcomes)
    assert {name: each.coverage for name, each in phenomena.items()} == {
        "agreement": 1.0,
        "lexicon": 0.2,
    }
    assert phenomena["lexicon"].overgeneration is None


def test_an_expected_count_is_checked():
    item = "- {{sentence: John sees the cat in the park, derivations: {}}}\n"
    right, wrong = run_of(item.format(2) + item.format(3)).outcomes
    assert (right.verdict, wrong.verdict) == ("pass", "miscounted")
    assert wrong.explanation == "2 derivations, not 3"


def test_a_share_is_never_rounded_to_all_or_none():
    assert [share(part, 5000)[:5] for part in (0, 1, 4999, 5000)] == [
        *("0.0% ", "0.1% ", "99.9%", "100.0")
    ]


def test_causes_are_ranked_by_the_sentences_that_they_block():
    run = run_of(MIXED + "Backpack sleeps\n*the backpack the\n")
    assert [(str(each), each.alone) for each in run.causes] == [
        ("add 'backpack': 3 sentences", 2),
        ("add 'backpacks': 1 sentence", 1),
        ("add 'tent': 1 sentence", 0),
        ("add an entry for the lemma 'snore': 1 sentence", 1),
    ]
    assert run.causes[3].source.line == GRAMMAR.split("\n").index("  snores: snore V [num=sg]") + 1


def test_a_missing_family_is_one_cause_for_all_its_lemmas():
    grammar = GRAMMAR.replace("V intransitive", "V lost").replace("V transitive", "V lost")
    [cause] = run_of("John sleeps\nJohn sees Zoé\n", grammar).causes
    assert str(cause) == "add the family lost: 2 sentences"


def test_a_wrong_feature_is_one_cause_for_all_its_sentences():
    grammar = GRAMMAR.replace("sleeps: sleep V [num=sg]", "sleeps: sleep V [num=pl]")
    [cause] = run_of("John sleeps\nZoé sleeps deeply\nthe cat sleeps\n", grammar).causes[:1]
    assert str(cause) == "settle the clash of num at 'sleep': 3 sentences"


def test_a_wrong_feature_of_a_tree_is_one_cause_for_all_its_words():
    grammar = GRAMMAR.replace("(NP[][num=?n] N@[num=?n])", "(NP[][case=gen] N@)")
    grammar = grammar.replace("intransitive: (S NP![num=?n]", "intransitive: (S NP![case=nom]")
    [cause] = run_of("John sleeps\nZoé sleeps\n", grammar).causes
    assert cause.advice.startswith("settle the clash of case in the tree ")
    assert len(cause.outcomes) == 2


def test_error_mining_finds_the_word_that_failures_share():
    good = [f"{who} sleeps" for who in ("John", "Zoé", "the cat")]
    lacking_a_tree = [f"deeply {sentence}" for sentence in good]
    suite = "\n".join([*good, *lacking_a_tree, "John sees", "the tent sleeps deeply"])
    assert list(map(str, run_of(suite).suspects)) == ["'deeply': 3 of 3 sentences fail"]
    assert run_of("\n".join(lacking_a_tree)).suspects == []


def test_only_good_sentences_use_a_tree():
    run = run_of(MIXED)
    assert [each[:3] for each in run.unused] == [
        ("transitive", ("fronted",), 2),
        ("adverb", ("adverb",), 1),
    ]
    assert (run.trees_used, run.trees) == (7, 9)


def test_a_phrase_starts_from_its_own_category():
    grammar = yaml_grammar(GRAMMAR)
    items = [Item("1", "the cat", category=name) for name in ("np", "S_inter", "Det", "noun")]
    found = with_axioms(grammar, items, {"noun": "NP"})
    assert [each.parsed for each in run_items(grammar, found)] == [True, False, False, True]
    with pytest.raises(LtagError, match="suite:7: unknown axiom 'NPP'"):
        list(with_axioms(grammar, [Item("1", "the cat", axiom="NPP", source=Source("suite", 7))]))


def test_a_limit_decides_nothing():
    items = [Item("1", "John sleeps"), Item("2", "John sees the cat", grammatical=False)]
    outcomes = list(run_items(yaml_grammar(GRAMMAR), items, timeout=1e-9))
    assert [each.verdict for each in outcomes] == ["undecided"] * 2
    assert "--timeout" in outcomes[0].explanation


def test_an_item_that_crashes_costs_only_itself(monkeypatch):
    real = running.parse
    monkeypatch.setattr(running, "parse", lambda g, s, **k: real(g, s, **k) if "J" in s else 1 / 0)
    items = [Item("1", "Zoé sleeps"), Item("2", "John sleeps")]
    crashed, fine = run_items(yaml_grammar(GRAMMAR), items)
    assert (crashed.verdict, fine.verdict) == ("undecided", "pass")
    assert "ZeroDivisionError" in crashed.explanation


def test_a_cancelled_run_gives_only_finished_items():
    done = []
    items = [Item(str(number), "John sleeps") for number in range(5)]
    for outcome in run_items(yaml_grammar(GRAMMAR), items, cancelled=lambda: len(done) == 2):
        done.append(outcome.verdict)
    assert done == ["pass", "pass"]


def test_guessed_words_are_marked():
    [outcome] = run_of("Ada sleeps", GRAMMAR + "guesses: [{shape: name, like: John}]").outcomes
    assert (outcome.parsed, outcome.guessed) == (True, ("Ada",))
