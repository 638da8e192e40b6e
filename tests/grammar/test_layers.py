import json

import pytest

from tests.formats.samples import write
from tests.support import data, tree_names, yaml_grammar
from toolchain import LtagError, Status, load, select
from toolchain.anchoring.tokeniser import guessed_words

BASE = """
families: {noun: (NP N@), verb: {base: (S NP! V@)}}
lemmas: {book: [N noun, V verb], "%s": N noun, neither: N noun}
forms: {book: [N, V], Kim: "N [num=sg]", sleeps: book V, two: "N [num=pl]"}
"""
MINE = """
families: {verb: {mine: (S V@ NP!)}, proper: (NP N@)}
lemmas: {book: N proper}
forms: {book: N, zine: N}
"""


def layered(tmp_path, manifest, **files):
    texts = {"manifest": manifest, "base": BASE, "mine": MINE, **files}
    return load(write(tmp_path, {f"{name}.yaml": text for name, text in texts.items()}))


@pytest.mark.parametrize(
    ("layer", "categories", "families", "trees"),
    [
        ("add", "N V", "noun verb proper", "base mine"),
        ("override", "N", "proper verb", "mine"),
        ("fallback", "N V", "noun verb", "base"),
    ],
)
def test_a_layer_hides_forms_lemmas_and_families(tmp_path, layer, categories, families, trees):
    grammar = layered(tmp_path, f"include: [base.yaml, {{file: mine.yaml, layer: {layer}}}]")
    assert [reading.category for reading in grammar.readings("book")] == categories.split()
    assert [entry.families[0] for entry in grammar.entries("book")] == families.split()
    assert [schema.name for schema in grammar.family("verb")] == trees.split()
    assert bool(grammar.trees_named("mine")) == ("mine" in trees)
    assert grammar.counts()["trees"] == 2 + len(trees.split())
    assert grammar.readings("zine")
    assert bool(grammar.warnings) == (layer == "add")


def test_an_override_silences_the_malformed_trees_that_it_hides(tmp_path):
    bad = "families: {verb: (S V@ V@)}"
    for layer, warnings in ("override", 0), ("fallback", 1):
        manifest = f"include: [bad.yaml, {{file: base.yaml, layer: {layer}}}]"
        assert len(layered(tmp_path, manifest, bad=bad).warnings) == warnings


def test_the_order_of_precedence(tmp_path):
    """Each file has the forms of all those before it, and one of its own."""
    order = ["over1", "inner", "over2", "added", "under1", "under2"]
    files = {
        name: "forms:\n" + "".join(f"  {form}: {name} N\n" for form in order[: rank + 1])
        for rank, name in enumerate(order)
    }
    files["over1"] += "include: {file: inner.yaml, layer: fallback}"
    manifest = """include:
      - {file: under1.yaml, layer: fallback}
      - {file: over1.yaml, layer: override}
      - added.yaml
      - {file: under2.yaml, layer: fallback}
      - {file: over2.yaml, layer: override}
      - base.yaml"""
    grammar = layered(tmp_path, manifest, **files)
    assert [reading.lemma for form in order for reading in grammar.readings(form)] == order


def test_additions_over_a_bundled_grammar(tmp_path):
    manifest = "include: {bundled: french}\nlemmas: {Zoé: N proper-noun}\nforms: {Zoé: N}"
    assert select(layered(tmp_path, manifest), "Zoé dort").status is Status.OK
    with pytest.raises(LtagError, match=r"manifest\.yaml:1: no grammar 'frnch' is bundled"):
        layered(tmp_path, "include: {bundled: frnch}")


def test_a_lexicon_from_elsewhere_stands_behind_xtag(tmp_path):
    gram = json.dumps(str(data("xtag-english/english.gram")))
    write(tmp_path, {"more.flat": "blogs \t\tblog\tN 3pl\napple \t\tapple\tV INF\n"})
    manifest = f"include: [{gram}, {{file: more.flat, xtag: {gram}, layer: fallback}}]"
    grammar = layered(tmp_path, manifest)
    assert "alphaNXN" in tree_names(select(grammar, "John reads blogs"), 2)
    assert [reading.category for reading in grammar.readings("apple")] == ["N"]


GUESSING = yaml_grammar(f"""{BASE}
guesses:
  - {{shape: lemma}}
  - {{shape: number, like: two}}
  - {{shape: name, like: Kim}}
  - {{ending: s es, as: "N [num=pl]", like: sleeps}}
""")


@pytest.mark.parametrize(
    ("word", "lemmas"),
    [
        ("1,200.5", ["two"]),
        ("Éloïse", ["Kim"]),
        ("Wugs", ["Kim"]),
        ("wugs", ["book", "wugs"]),
        ("wug", []),
        ("books", ["book", "book"]),
        ("neither", ["neither"]),
        ("book", []),
        ("!", []),
    ],
)
def test_the_first_guess_that_fits_is_taken(word, lemmas):
    assert [reading.lemma for reading in GUESSING.guessed_readings(word)] == lemmas


def test_an_earlier_guess_at_the_lower_case_word_wins():
    selection = select(GUESSING, "Neither sleeps")
    assert guessed_words(GUESSING, selection.lattice) == ("Neither",)
    assert selection.trees[0].lemma == "neither"


@pytest.mark.parametrize("word", ["walked", "baked", "stopped", "tried"])
def test_an_ending_is_taken_off_to_find_the_lemma(word):
    grammar = yaml_grammar("""
        lemmas: [{lemma: [walk, bake, stop, try], cat: V, families: f}]
        guesses: {ending: ed, as: V}""")
    assert grammar.entries(grammar.guessed_readings(word)[0].lemma)


def test_only_unknown_words_are_guessed():
    for sentence, guessed in ("Zork sleeps", ("Zork",)), ("Book sleeps", ()), ("wug sleeps", ()):
        selection = select(GUESSING, sentence)
        assert guessed_words(GUESSING, selection.lattice) == guessed
        assert (selection.status is Status.OK) == (sentence != "wug sleeps")
    assert select(yaml_grammar(BASE), "Zork sleeps").unknown == ("Zork",)


@pytest.mark.parametrize("command", ["select", "parse", "lookup"])
def test_a_guess_is_always_marked(ltag, tmp_path, command):
    write(tmp_path, {"manifest.yaml": f"{BASE}guesses: {{shape: name, like: Kim}}"})
    text = "Zork" if command == "lookup" else "Zork sleeps"
    assert "guess" in ltag(command, "-g", tmp_path, text)[1].replace(str(tmp_path), "")
    record = json.loads(ltag(command, "-g", tmp_path, text, "--format", "jsonl")[1])
    assert (
        record["readings"][0]["guessed"] if command == "lookup" else record["guessed"] == ["Zork"]
    )


def test_a_guess_must_be_like_a_known_form():
    with pytest.raises(LtagError, match=r":5: .*'Kin'.*did you mean 'Kim'"):
        yaml_grammar(f"{BASE}guesses: {{like: Kin}}")
