import gzip

import pytest

from tests.formats.samples import write
from tests.support import data
from toolchain import FormatError
from toolchain.features.printing import show_frozen
from toolchain.formats.loader import load_lexicon


def analyses(tmp_path, lines, options=""):
    write(tmp_path, {"l.mlex": lines, "m.yaml": f"include: {{file: l.mlex, {options}}}"})
    lexicon = load_lexicon(tmp_path / "m.yaml")
    readings = (reading for form in lexicon.forms() for reading in lexicon.readings(form))
    return [f"{each.category} {show_frozen(each.features)}" for each in readings]


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("P3s", ["[mode=ind, num=sg, pers=3, tense=pres]"]),
        ("PS13s", ["[mode=ind|subj, num=sg, pers=1|3, tense=pres]"]),
        ("PT3", ["[mode=ind, pers=3, tense=pres]", "[mode=subj, pers=3, tense=impf]"]),
        ("Kfp", ["[gen=f, mode=ppart, num=pl]"]),
        ("fs_P1p", ["[gen=f, num=sg, possessor=[num=pl, pers=1]]"]),
        ("", ["[]"]),
    ],
)
def test_a_tag_becomes_features(tmp_path, tag, expected):
    assert analyses(tmp_path, f"a\tv\ta\t{tag}\n") == [f"v {each}" for each in expected]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("categories: {nc: N}", ["N [gen=m]"]),
        ("categories: {nc: [N, 'Name [pers=3]']}", ["N [gen=m]", "Name [gen=m, pers=3]"]),
        ("categories: {v: 'V [mode=inf]'}", ["V [mode=inf]"]),
        ("tags: {m: agr.gen=masc, WG: a=b}", ["nc [agr=[gen=masc]]", "v [a=b]"]),
        ("categories: {v: V}, tags: {W: a=b, G: a=c}", ["V [a=b|c]"]),
    ],
)
def test_a_manifest_maps_categories_and_tags(tmp_path, options, expected):
    lines = "a\tnc\ta\tm\nb\tv\tb\tWG\n"
    assert len(analyses(tmp_path, lines, "categories: {nc: X}")) == 1
    assert analyses(tmp_path, lines, options) == expected


def test_bad_lines_and_placeholders_are_left_out(tmp_path):
    good = "%\tnc\tpourcent\tm\n_\tponctw\t_\t\n_NUMBER\tdet\t_NUMBER\t\nde__prep\tprep\tde\t\n"
    lexicon = load_lexicon(write(tmp_path, {"l": f"{good}a\tv\ta\tZ9\n\tv\ta\tW\n"}) / "l")
    assert list(lexicon.forms()) == ["%", "_"]
    assert [warning.source.line for warning in lexicon.warnings] == [5, 6]


def test_a_mapping_on_another_format_is_refused(tmp_path):
    with pytest.raises(FormatError, match=r"m\.yaml:1: categories and tags apply to a Lefff"):
        analyses(tmp_path, "a a [pos=n]\n", "categories: {n: N}")


def test_every_category_and_tag_of_lefff_is_read(tmp_path):
    lines = gzip.decompress(data("lefff/lefff-3.4.mlex.gz").read_bytes()).splitlines()
    one_of_each = {tuple(line.split(b"\t")[1::2]): line for line in lines if b"_" not in line[:1]}
    lexicon = load_lexicon(write(tmp_path, {"l": b"\n".join(one_of_each.values())}) / "l")
    assert lexicon.warnings == ()
    assert lexicon.counts()["readings"] > 300
