import pytest

from tests.formats import samples
from tests.formats.samples import content, entry, feature, node, read, write, xmg
from tests.support import data, real_grammar, tree_names
from toolchain import Cause, FormatError, LtagError, load, select
from toolchain.features.printing import show_frozen
from toolchain.formats.base import Format
from toolchain.formats.files.text import TextFile
from toolchain.formats.mg.format import METAGRAMMAR
from toolchain.formats.mlex import MLEX
from toolchain.formats.native.format import YAML
from toolchain.formats.registry import detect
from toolchain.formats.tulipa import format as tulipa
from toolchain.formats.xmg.format import XMG
from toolchain.formats.xtag import format as xtag
from toolchain.grammar.lexicon import CoAnchor
from toolchain.grammar.trees import Kind


@pytest.fixture
def folder(tmp_path):
    return write(tmp_path)


def one(tmp_path, text):
    return read(write(tmp_path, {"file": text}), "file")


def shown(grammar, form):
    return [(r.lemma, r.category, show_frozen(r.features)) for r in grammar.readings(form)]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (samples.XMG, XMG),
        (samples.MORPHS, tulipa.XML),
        (samples.LEX, tulipa.LEX),
        (samples.MLEX, MLEX),
        (samples.YAML, YAML),
        (samples.GRAM, xtag.GRAM),
        (samples.VERB_TREES, xtag.TREES),
        (samples.SYNTAX, xtag.SYNTAX),
        (samples.MPH + "class class [pos=n]\nuse use [pos=v]\n", tulipa.MPH),
        (samples.FLAT + "class \t\tclass\tN 3sg\n", xtag.MORPHOLOGY),
        ("class noun\ndeclare ?n\n{ <syn>{ node ?n [cat=n] } }\n", METAGRAMMAR),
        ("John sleeps\n", None),
    ],
    ids=lambda value: value.description if isinstance(value, Format) else "",
)
def test_the_content_tells_the_format(text, kind):
    assert detect(TextFile("unnamed", text.encode())) is kind


@pytest.mark.parametrize("lemmas", ["lemma.xml", "lexicon.lex"])
@pytest.mark.parametrize("morphs", ["morph.xml", "morph.mph"])
def test_any_lexicon_format_goes_with_any_other(folder, lemmas, morphs):
    grammar = load(trees=folder / "grammar.xml", lemmas=folder / lemmas, morphs=folder / morphs)
    assert tree_names(select(grammar, "Zoé rêve à Zoé")) == {"nom_0", "penser_1"}


def test_everything_remembers_its_line(folder):
    places = {
        ("grammar.xml", "verbe"): 13,
        ("lemma.xml", "Zoé"): 10,
        ("lexicon.lex", "Zoé"): 12,
        ("morph.xml", "rêve"): 4,
        ("morph.mph", "rêvent"): 3,
        ("forms.mlex", "rêve"): 2,
        ("grammar.yaml", "verbe"): 8,
        ("grammar.yaml", "rêver"): 15,
        ("xtag/Tnx0V.trees", "Tnx0V"): 1,
        ("xtag/syntax.flat", "sauté"): 3,
        ("xtag/morph.flat", "sleeping"): 3,
    }
    for (name, key), line in places.items():
        grammar = read(folder, name)
        (found,) = grammar.family(key) or grammar.entries(key) or grammar.readings(key)
        assert found.source == (str(folder / name), line)


def test_xmg_repeats_a_disjunction_by_its_coref(tmp_path):
    full = '<vAlt coref="@A"><sym value="a"/><sym value="b"/></vAlt>'
    features = feature("x", full) + feature("y", '<vAlt coref="@A"/>')
    grammar = one(tmp_path, xmg(entry("t", "f", node("anchor", "n", features=features))))
    assert content(grammar)["trees"][0][4][1:3] == ["[x=?1&a|b, y=?1]", "[x=?1, y=?1]"]


def test_xmg_words_and_empty_leaves(tmp_path):
    leaves = (
        node("anchor", "v"),
        node("lex", "cat_to"),
        node("std", "p", features=feature("phon", "by")),
        node("std", "np", features=feature("phon", "e")),
        node("nadj", "np"),
    )
    grammar = one(tmp_path, xmg(entry("t", "f", node("std", "s", *leaves))))
    nodes = grammar.family("f")[0].nodes
    assert grammar.fixed_words == {"to", "by"}
    assert [(n.kind, n.children, n.adjoinable) for n in nodes[-2:]] == [
        (Kind.INNER, (), True),
        (Kind.INNER, (), False),
    ]


def test_a_malformed_tree_is_reported_and_the_rest_load(tmp_path):
    twice = node("std", "s", node("anchor", "v"), node("anchor", "v"))
    grammar = one(tmp_path, xmg(entry("bad", "f", twice), entry("good", "f", node("anchor", "s"))))
    (warning,) = grammar.warnings
    assert (warning.message, warning.source.line) == ("tree bad is left out: it has 2 anchors", 3)
    assert (grammar.counts()["trees"], grammar.counts()["malformed"]) == (2, 1)


def test_lex_takes_co_anchors_inline_or_below(tmp_path):
    text = "*ENTRY: a\n*CAT: v\n*FAM: f\n*COANCHORS: P -> on | upon/p\nP -> at/p\nQ -> up\n"
    assert one(tmp_path, text).entries("a")[0].coanchors == (
        CoAnchor("P", ("on", "upon", "at"), "p"),
        CoAnchor("Q", ("up",)),
    )


def test_lex_goes_on_without_an_included_file(tmp_path):
    grammar = one(tmp_path, f"include macros.mac\ninclude more.lex\n{samples.LEX}")
    missing = [each for each in grammar.warnings if each.cause is Cause.MISSING_FILE]
    assert ([each.source.line for each in missing], grammar.counts()["entries"]) == ([1, 2], 2)


def test_a_bad_mph_line_costs_only_itself(tmp_path):
    grammar = one(tmp_path, f"oops [pos=n]\n{samples.MPH}a a [num=sg]\nZoé Zoé [pos=n]\n")
    assert [each.source.line for each in grammar.warnings] == [1, 6]
    assert shown(grammar, "rêve") == [("rêver", "v", "[num=sg, pers=1|3]")]
    (repeat,) = grammar.modules[0].repeats["Zoé"]
    assert (repeat.first.line, repeat.source.line) == (5, 7)


def test_xtag_applies_templates_mapping_defaults_and_start_features(folder):
    grammar = load(folder / "xtag")
    assert show_frozen(grammar.start) == "[mode=imp|ind]"
    assert shown(grammar, "Zoé") == [("Zoé", "N", "[agr=[num=sing]]")]
    assert shown(grammar, "sleeps")[0] == ("sleep", "V", "[agr=[num=sing], mode=ind]")
    assert tree_names(select(grammar, "Zoé Sleeps")) == {"alphaNXN", "alphanx0V"}
    assert show_frozen(load(folder / "xtag", axiom="NP").start) == "[]"
    assert show_frozen(load(folder / "xtag", axiom="S").start) == "[mode=imp|ind]"


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "message"),
    [
        ("grammar.xml", "</tree>", "</node></tree>", 10, "ill-formed"),
        ("grammar.xml", "</grammar>\n", "", None, "truncated"),
        ("lemma.xml", ' cat="n"', "", 10, "needs a cat attribute"),
        ("lexicon.lex", "actif]", "actif]]", 6, "found ']'"),
        ("lexicon.lex", "*FAM: nom", "*FAN: nom", 14, "did you mean 'FAM'"),
        ("lexicon.lex", "*FAM: nom\n", "", 12, "incomplete"),
        ("morph.mph", "[pos = n]\n", "[pos = ", 4, "truncated"),
        ("grammar.yaml", '"à" n!)', '"à" n!))', 11, r"found '\)'"),
        ("grammar.yaml", "lemmas:", "lemas:", 13, "did you mean 'lemmas'"),
        ("grammar.yaml", "ltag: 1", "ltag: 2", 1, "version 1"),
        ("xtag/Tnx0V.trees", ":headp T)))", ":headp T))))", 6, "no opening one"),
        ("xtag/Tnx0V.trees", "<agr> = V", "<agr> V", 2, "expected"),
        ("xtag/syntax.flat", "<<POS>>N", "", 2, "in pairs"),
        ("xtag/morph.flat", "\tV PROG\n", "", 3, "a form, a lemma and tags"),
        ("xtag/tiny.gram", '"Tnx0V"', '"Tnx0W"', 5, "missing"),
    ],
)
def test_a_fault_is_an_error_at_its_line(folder, name, old, new, line, message):
    write(folder, {name: samples.FILES[name].replace(old, new, 1)})
    with pytest.raises(FormatError, match=message) as caught:
        read(folder, name)
    assert caught.value.source.file == str(folder / name)
    assert line in (None, caught.value.source.line)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (b"", "the file is empty"),
        (b" \n\n", "the file is empty"),
        (samples.XMG[:300], "truncated"),
        (b"\x1f\x8b\x08\x00", "gzip data is truncated"),
        (b"\x89PNG\r\n\x1a\n", "no grammar or lexicon in a known format"),
        ("<html><body/></html>", "no grammar or lexicon in a known format"),
        (samples.MPH, "expected trees, but this holds forms"),
    ],
    ids=range(7),
)
def test_a_wrong_file_gives_one_message(ltag, tmp_path, text, message):
    status, output, error = ltag("select", "--trees", write(tmp_path, {"f": text}) / "f", "a")
    assert (status, output, error.count("\n")) == (2, "", 1)
    assert message in error


def test_an_unknown_axiom_is_an_error(folder):
    with pytest.raises(LtagError, match=r"unknown axiom 'top'.*the roots are n, s"):
        load(folder / "grammar.yaml", axiom="top")


def test_a_missing_family_is_a_warning_and_the_rest_works(ltag, folder):
    write(folder, {"more.lex": "*ENTRY: lire\n*CAT: v\n*FAM: verb\n*ENTRY: à\n*CAT: p\n*FAM: void"})
    arguments = "-g", folder / "grammar.yaml", "--lemmas", folder / "more.lex"
    status, _, error = ltag("select", *arguments, "Zoé rêve à Zoé")
    assert (status, error.count("\n")) == (0, 1)
    assert "more.lex:1: lemma 'lire' names the family verb" in error
    assert "did you mean 'verbe'" in error


def test_a_folder_with_two_grammars_asks_for_a_choice(tmp_path):
    with pytest.raises(FormatError, match=r"several grammars.*\n.*--trees .*a.xml.*\n.*b.xml"):
        load(write(tmp_path, {"a.xml": samples.XMG, "b.xml": samples.XMG}))


@pytest.mark.parametrize(
    ("name", "trees", "malformed"),
    [
        ("xtag-english", 1226, 1),
        ("xmg-english", 948, 4),
        ("xmg-french", 9238, 2),
        ("geni/xmg1-french.xml.gz", 677, 0),
    ],
)
def test_the_real_grammars_load(name, trees, malformed):
    grammar = real_grammar(name)
    assert grammar.counts()["trees"] == trees
    assert sum(each.cause is Cause.MALFORMED_TREE for each in grammar.warnings) == malformed


@pytest.mark.parametrize("name", ["xmg-english", "xmg-french"])
def test_families_have_the_sizes_that_xmg_gave(name):
    rows = [line.split("\t") for line in data(f"{name}/families.tsv").read_text().splitlines()]
    sizes = {k: v.size for m in real_grammar(name).modules for k, v in m.summary.families.items()}
    assert sizes == {family: int(size) for family, size, _ in rows[1:]}


def test_the_small_grammars_load():
    paths = [p for p in data("xmg-small").glob("*.xml") if p.stem not in ("lemma", "morph")]
    assert len(paths) == 8
    for path in paths:
        assert load(trees=path).counts()["trees"] == path.read_bytes().count(b"<entry ")


def test_xtag_families_that_differ_in_case_are_kept_apart():
    grammar = real_grammar("xtag-english")
    assert grammar.family("Tnx0VPnx1")[0].name == "alphanx0VPnx1"
    assert grammar.family("Tnx0Vpnx1")[0].name == "alphanx0Vpnx1"
