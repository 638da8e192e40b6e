import gzip

import pytest

from tests.support import data
from toolchain import load, parse
from toolchain.filtering.registry import FILTERS
from toolchain.formats.loader import load_lexicon

MINIMAL_PAIRS = [
    ("Jean dort.", "Jean dorment."),
    ("Jean dort", "Dort-il"),
    ("Elle a dormi.", "Elle est dormie."),
    ("Elle a dormi.", "Elle a dormie."),
    ("Elles sont tombées.", "Elles ont tombé."),
    ("Il les a aimées.", "Il les a aimé."),
    ("Les filles qui dorment sont belles.", "Les filles qui dort sont belles."),
    ("Marie est belle.", "Marie est beau."),
    ("Il faut que Jean dorme.", "Il faut que Jean dort."),
    ("Jean croit que Marie dort.", "Jean croit que."),
    ("Dormira-t-il ?", "Dormira-il ?"),
    ("Dort - il ?", "Dort - t - il ?"),
    ("Personne ne dort.", "Personne ne dort pas."),
    ("Il n'a rien aimé.", "Il n'a aimé pas."),
    ("Aime-la !", "La aime !"),
    ("Toi et moi dormons.", "Toi et moi dorment."),
    ("Jean tombe et dort.", "Jean tombe et dorment."),
    ("Mon amie dort.", "Ma amie dort."),
    ("S'il pleut, Jean dormira.", "S'il pleuvra, Jean dormira."),
    ("Ce livre coûte dix euros.", "Dix euros sont coûtés par ce livre."),
    ("Serait-ce un livre ?", "Dormirait-ce ?"),
    ("Aime-la bien !", "Aime bien -la !"),
    ("Mais Jean dort.", "Mais mais Jean dort."),
    ("Dieu dorme !", "Je dorme !"),
    ("Jean, hier, dormait.", "Il, hier, dormait."),
    ("Ce livre ou Jean tombe.", "Quel livre ou Jean tombe."),
    ("La France dort.", "L'France dort."),
    ("Jean y dort.", "Jean y y dort."),
    ("Jean tombe car il dort.", "Jean tombe car dort."),
    ("Dormez et tombez !", "Dormez ainsi que tombez !"),
]
# Enough of Lefff for these sentences: compiling all of it would take most of the tests' time.
LEMMAS = """aimer ami avoir beau coûter croire dormir euro falloir fille France livre pleuvoir
    tomber être bien hier"""


@pytest.fixture(scope="module")
def french(tmp_path_factory):
    wanted = set(LEMMAS.split())
    with gzip.open(data("lefff/lefff-3.4.mlex.gz"), "rt", encoding="utf-8") as lefff:
        lines = [line for line in lefff if line.split("\t")[2] in wanted]
    forms = tmp_path_factory.mktemp("lefff") / "lefff.mlex"
    forms.write_text("".join(lines), encoding="utf-8")
    return load("french-tag", trees=data("xmg-french/grammar.xml.gz"), morphs=forms)


@pytest.mark.parametrize(("good", "bad"), MINIMAL_PAIRS)
def test_minimal_pairs(french, good, bad):
    assert parse(french, good).count
    rejected = parse(french, bad)
    assert (rejected.count, rejected.selection.unknown) == (0, ())


@pytest.mark.parametrize("name", FILTERS)
def test_no_filter_loses_a_parse(french, name):
    for sentence in "Il les a aimées.", "Aime-la !", "Jean croit que Marie dort.":
        assert parse(french, sentence, name).count == parse(french, sentence).count > 0


def test_the_metagrammar_serves_as_well_as_its_xml(french):
    source = data("xmg-french/source/valuation-all.mg")
    compiled = load("french-tag", trees=source, morphs=french.files[-1])
    assert parse(compiled, "Il faut que Jean dorme.").count == 1
    assert parse(compiled, "Il faut que Jean dort.").count == 0


def test_every_family_that_an_entry_names_exists(french):
    assert french.warnings == ()


def test_the_lexicon_has_a_thousand_lemmas():
    assert len(set(load_lexicon("french-tag").lemmas())) > 1000
