import json
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import yaml_grammar
from toolchain.anchoring.tokeniser import tokenise

ENGLISH = "John,john,the,dog,do,can,will,not,n't,'s,is,p.m.,add-on,on,New York,new,.,?,-LRB-,3.5,Mr"
FRENCH = "le,la,de,à,du,il,que,ami,été,côté,à côté de,a,aujourd'hui,dort,peut-être,?,d'abord,oeuf"


def grammar(forms, options="{}"):
    lines = "".join(f"  {json.dumps(form, ensure_ascii=False)}: X\n" for form in forms.split(","))
    return yaml_grammar(f"tokeniser: {options}\nforms:\n{lines}")


def paths(lattice, node=0):
    """Every tokenisation, with a bar between forms and a star on an unknown token."""
    if node == lattice.end:
        return {""}
    return {
        f"{form}|{rest}".removesuffix("|")
        for token in lattice.tokens
        if token.start == node
        for form in token.forms or [f"*{token.text}"]
        for rest in paths(lattice, token.end)
    }


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("The dog.", {"the|dog|."}),
        ("John is the Dog", {"John|is|the|*Dog", "john|is|the|*Dog"}),
        ("do John?", {"do|John|?"}),
        ("don't", {"do|n't"}),
        ("can’t won't", {"can|n't|will|n't"}),
        ("cannot", {"can|not"}),
        ("the dog's", {"the|dog|'s"}),
        ("the cat's", {"the|*cat|'s"}),
        ("3.5 p.m.?", {"3.5|p.m.|?"}),
        ("Mr. John.", {"Mr|John|."}),
        ("the add-on", {"the|add-on"}),
        ("on New York", {"on|New York"}),
        ("the dog!", {"the|dog|*!"}),
        ("-LRB- do n't 's .", {"-LRB-|do|n't|'s|."}),
        ("the\u00a0dog\u200b", {"the|dog"}),
    ],
)
def test_english(sentence, expected):
    assert paths(tokenise(grammar(ENGLISH), sentence)) == expected


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("L’ami", {"le|ami", "la|ami"}),
        ("qu'il dort aujourd'hui", {"que|il|dort|aujourd'hui"}),
        ("a-t-il été?", {"a|il|été|?"}),
        ("dort-il peut-être", {"dort|il|peut-être"}),
        ("d'abord", {"d'abord"}),
        ("Œuf d'œuf", {"oeuf|de|oeuf"}),
        ("du", {"du", "de|le"}),
        ("au", {"à|le"}),
        ("à côté du", {"à|côté|du", "à|côté|de|le", "à côté de|le"}),
        ("À côté d'été", {"à|côté|de|été", "à côté de|été"}),
        (unicodedata.normalize("NFD", "été à"), {"été|à"}),
    ],
)
def test_french(sentence, expected):
    assert paths(tokenise(grammar(FRENCH), sentence)) == expected


@pytest.mark.parametrize(
    ("options", "sentence", "expected"),
    [
        ("{split: false}", "dog. don't", {"*dog.|*don't"}),
        ("{lowercase: none}", "The dog", {"*The|dog"}),
        ("{lowercase: unknown}", "do John DOG", {"do|John|dog"}),
        ("{lowercase: all}", "do John", {"do|John", "do|john"}),
        ("{punctuation: skip}", '"The dog!" .', {"the|dog|."}),
        ("{language: fr}", "cannot", {"*cannot"}),
        ("{contractions: {dunno: do not}}", "dunno", {"do|not"}),
    ],
)
def test_options(options, sentence, expected):
    assert paths(tokenise(grammar(ENGLISH, options), sentence)) == expected


def test_both_halves_of_a_contraction_keep_its_position():
    lattice = tokenise(grammar(FRENCH), "dort au côté")
    assert [(t.position, t.text) for t in lattice.tokens] == [
        (0, "dort"),
        (1, "à"),
        (1, "le"),
        (2, "côté"),
    ]


BOTH = grammar(",".join(dict.fromkeys(f"{ENGLISH},{FRENCH}".split(","))))
PIECES = st.sampled_from([*f"{ENGLISH},{FRENCH}".split(","), *" '-,.\u0301", " ", "l'", "-t-il"])


@given(st.lists(PIECES | st.sampled_from("ßİǅ中😀_\t\u200d’«"), max_size=8).map("".join))
def test_any_text_gives_a_connected_lattice_that_loses_no_letter(text):
    lattice = tokenise(BOTH, text)
    assert all(token.start < token.end for token in lattice.tokens)
    assert {0, *(t.end for t in lattice.tokens)} == {
        lattice.end,
        *(t.start for t in lattice.tokens),
    }
    letters = [
        each for each in unicodedata.normalize("NFC", text) if each.isalnum() and each != "ʼ"
    ]
    assert list(filter(str.isalnum, "".join(lattice.words))) == letters


@given(st.lists(st.sampled_from([form for form in BOTH.forms() if " " not in form]), max_size=6))
def test_known_forms_between_spaces_pass_unchanged(forms):
    lattice = tokenise(BOTH, " ".join(forms))
    assert list(lattice.words) == forms
    assert "|".join(forms) in paths(lattice)


def test_a_form_that_starts_with_a_hyphen_is_one_token():
    lattice = tokenise(grammar("ketab,-e"), "ketab-e")
    assert [token.text for token in lattice.tokens] == ["ketab", "-e"]
