"""The index of an XMG file against the reader that parses all of it."""

import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.samples import XMG, entry, feature, node, tree_content, write, xmg
from tests.support import data
from toolchain import FormatError, load
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg import index as xmg_index
from toolchain.formats.xmg import reader

VARIABLE = '<sym varname="@V"/>'
FEATURES = st.lists(
    st.sampled_from(
        [
            feature("phon", "e"),
            feature("name", VARIABLE),
            feature("lex", "x &amp; y"),
            feature("other", '<vAlt coref="@V"><sym value="on"/><sym value="at"/></vAlt>'),
            feature("top", f"<fs>{feature('cat', 'np')}</fs>"),
            feature("bot", f"<fs>{feature('phon', 'by')}</fs>"),
            feature("agr", f"<fs>{feature('cat', 'deep')}</fs>"),
        ]
    ),
    max_size=2,
    unique=True,
).map("".join)
CATEGORIES = st.sampled_from(["s", "s", "s", "np", "cat_to", "", VARIABLE])


def nodes(kinds, children=st.just(())):  # noqa: B008
    def build(kind, category, inner, features):
        return node(kind, category, *inner, features=features)

    return st.builds(build, st.sampled_from(kinds), CATEGORIES, children, FEATURES)


LEAVES = nodes(["lex", "lex", "std", "subst", "foot", "coanchor", "anchor", "odd"])
BRANCHES = LEAVES | nodes(["std", "nadj", "subst"], st.lists(LEAVES, max_size=2))
CHILDREN = st.lists(BRANCHES, max_size=2).map(lambda found: [*found, node("anchor", "v")])
TREES = nodes(["std"], CHILDREN) | BRANCHES | st.lists(LEAVES, max_size=2).map("".join)
ENTRIES = st.builds(entry, st.sampled_from("abcd"), st.sampled_from("fg"), TREES)


def assert_same(text):
    whole, indexed = (read(TextFile("g", text)) for read in (reader.read, xmg_index.index))
    assert indexed.summary == whole.summary
    assert (indexed.warnings, indexed.tree_families) == (whole.warnings, whole.tree_families)
    for name, schemas in whole.families.items():
        for one, other in zip(schemas, indexed.families[name], strict=True):
            assert (one.source, one.annexes) == (other.source, other.annexes)
            assert tree_content(one) == tree_content(other)


@settings(max_examples=150)
@given(st.lists(ENTRIES, min_size=1, max_size=3))
def test_any_grammar_is_indexed_as_it_is_read(entries):
    assert_same(xmg(*entries).encode())


def test_a_real_grammar_is_indexed_as_it_is_read():
    assert_same(gzip.decompress(data("xmg-english/grammar.xml.gz").read_bytes()))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("</entry>\n", "</entry>\n<!-- <entry> -->\n"),
        ("</grammar>", ""),
        ("</entry>\n</grammar>", ""),
        ('<entry name="penser_1">', "<entry name='penser_1'>"),
        ("<grammar>", '<!DOCTYPE a [<!ENTITY a "b">]><grammar>'),
    ],
)
def test_an_unusual_file_is_left_to_the_reader(old, new):
    assert xmg_index.index(TextFile("g", XMG.replace(old, new, 1).encode())) is None


@pytest.mark.parametrize("cache", [False, True])
def test_a_fault_in_a_family_is_reported_when_that_is_built(tmp_path, monkeypatch, cache):
    monkeypatch.setattr(xmg_index, "INDEXED_BYTES", 0)
    text = XMG.replace("</vAlt>", "</vAlt></f>")
    grammar = load(write(tmp_path, {"g.xml": text}) / "g.xml", cache=cache)
    assert grammar.family("nom")[0].name == "nom_0"
    with pytest.raises(FormatError, match="ill-formed") as caught:
        grammar.family("verbe")
    assert caught.value.source.line == text.count("\n", 0, text.index("</vAlt>")) + 1
