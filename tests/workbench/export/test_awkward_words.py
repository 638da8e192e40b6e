"""For random grammars with awkward words, each export that we read gives the same verdicts."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.random_grammars import WORDS, cases
from tests.support import yaml_grammar
from tests.workbench.export.samples import HOSTILE, read_back
from toolchain import convert, export, parse, select

AWKWARD = [
    *(
        "o’z",
        "maʼa",
        "l’",
        "e\u0301",
        "co\u00adop",
        "\u200fשם",
        "İz",
        "Œuf",
        "猫",
        "می\u200cروم",
        "ε",
    ),
    *("null", "~", "1.0", "0x1F", "-", "#", "?x", "a|b", "a:", "%s", "*", "'", "’", "{", "]", "@"),
    *("N", "$", "${a}", "a,b", "<<", "=", "!", "e", "x'y", "x’y", "😀", "\\", "a&b", "()"),
    *HOSTILE,
]


def respelt(case, spelling, split):
    """The case with other words: as forms, lemmas, co-anchors, fixed words and other names."""

    def word(text):
        return re.sub("[abcd]", lambda match: spelling[match[0]], text)

    def quoted(match):
        return '"' + re.sub(r'["\\]', r"\\\g<0>", word(match[1])) + '"'

    def atom(match):
        return quoted(re.match("(.)", {"X": "a", "Y": "b", "p": "c", "q": "d"}[match[0]]))

    def renamed(text):
        return re.sub(r'"([abcd])"|\b[XYpq]\b', lambda m: quoted(m) if m[1] else atom(m), text)

    document = json.loads(case.text)
    trees = document["families"].items()
    document["families"] = {spelling["a"] + name: renamed(tree) for name, tree in trees}
    document["start"] = renamed(document.get("start", ""))
    for entry in (each for entries in document["lemmas"].values() for each in entries):
        entry["families"] = [spelling["a"] + entry["families"]]
        if "coanchors" in entry:
            entry["coanchors"] = {"co": [word(each) for each in entry["coanchors"]["co"]]}
    for reading in (each for readings in document["forms"].values() for each in readings):
        reading |= {"lemma": word(reading["lemma"]), "features": renamed(reading["features"])}
    for section in "lemmas", "forms":
        document[section] = {word(key): value for key, value in document[section].items()}
    document["tokeniser"] = {"split": split}
    sentences = [word(each) for each in (case.sentence, "a b", *WORDS)]
    return yaml_grammar(json.dumps(document, ensure_ascii=False, indent=1)), sentences


@pytest.mark.parametrize("to", ["xmg", "yaml"])
@settings(max_examples=25)
@given(
    case=cases(),
    words=st.lists(st.sampled_from(AWKWARD), min_size=4, max_size=4, unique=True),
    split=st.sampled_from(["true", "false"]),
)
def test_the_language_stays(to, case, words, split):
    grammar, sentences = respelt(case, dict(zip(WORDS, words, strict=True)), split)
    counts = [parse(grammar, each).count for each in sentences]
    whole = read_back(convert, grammar, to)
    assert [parse(whole, each).count for each in sentences] == counts
    part = read_back(export, [select(grammar, each, "none") for each in sentences], to)
    assert [parse(part, each).count if part else 0 for each in sentences] == counts


@pytest.mark.parametrize("to", ["xmg", "yaml"])
@pytest.mark.parametrize(("word", "family"), [("o’zbek", "noun"), ("%s", "noun"), ("a", "N'")])
def test_names_that_a_reader_takes_otherwise(to, word, family):
    grammar = yaml_grammar(f"""
        families: {{{family}: (S N@)}}
        lemmas: {{"{word}": N {family}}}
        forms: {{"{word}": N}}
    """)
    assert parse(read_back(convert, grammar, to), word).count == 1
