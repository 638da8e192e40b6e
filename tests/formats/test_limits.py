"""Past a stated limit comes a quick, clear refusal, under a cap on memory and time."""

import gzip
import subprocess
import sys

import pytest

from tests.formats import samples
from tests.formats.samples import entry, feature, node, read, write, xmg
from tests.support import ROOT, tree_names
from toolchain import FormatError, load, select
from toolchain.formats.files import text as text_files

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (600 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from toolchain import LtagError, load
for path in sys.argv[1:]:
    try:
        print("loaded", load(path).counts())
    except LtagError as error:
        print(error.message)
"""
DOUBLING = range(1, 40)
HOSTILE = {
    "deep.xml": (xmg(entry("t", "f", "<node>" * 5000 + "</node>" * 5000)), "more than 256 deep"),
    "entities.xml": (
        '<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><grammar><entry/>&b;</grammar>',
        "entities are not supported",
    ),
    "deep.yaml": ("forms: " + "[" * 50_000, "more than 100 deep"),
    "tree.yaml": ("families:\n  f: " + "(S " * 5000, "more than 100 deep"),
    "features.yaml": ("start: " + "a=[" * 5000, "more than 100 deep"),
    "aliases.yaml": (
        "forms:\n  w0: &w0 [a, a]\n"
        + "".join(f"  w{n}: &w{n} [*w{n - 1}, *w{n - 1}]\n" for n in DOUBLING),
        "aliases repeat",
    ),
    "macros.yaml": (
        "macros:\n  m0: a\n" + "".join(f"  m{n}: $m{n - 1} $m{n - 1}\n" for n in DOUBLING),
        "macros expand",
    ),
    "deep.trees": ('("t") ' + "(" * 5000, "more than 200 deep"),
    "loop.yaml": ("include: loop.yaml", "including itself"),
    "chain0.yaml": ("include: chain1.yaml", "more than 50 deep"),
    "device.yaml": ("include: /dev/zero", "is missing"),
    "long-name.yaml": ("include: " + "a" * 5000, "too long"),
    "blank.txt": ("\n" * 60_000 + "<!--" * 9000, "ill-formed"),
    "faulty.mph": ("a a [pos=n]\n" * 200 + "a]\n" * 20_000, "over 10,000 lines are faulty"),
    "bomb.gz": (gzip.compress(b"forms:\n") + gzip.compress(b" " * 2**24) * 65, "over 500 times"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on the address space")
def test_files_past_a_limit_are_refused(tmp_path):
    write(tmp_path, {f"chain{n}.yaml": f"include: chain{n + 1}.yaml" for n in range(60)})
    write(tmp_path, {name: text for name, (text, _) in HOSTILE.items()})
    command = [sys.executable, "-c", CAPPED, *(tmp_path / name for name in HOSTILE)]
    answers = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
    for answer, (name, (_, wanted)) in zip(answers, HOSTILE.items(), strict=True):
        assert wanted in answer, name


@pytest.mark.parametrize(("limit", "message"), [("MAX_BYTES", "limit"), ("MAX_LINE", "a line has")])
def test_sizes_are_limited(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(text_files, limit, 100)
    with pytest.raises(FormatError, match=message):
        read(write(tmp_path, {"a.yaml": "name: " + "a" * 200}), "a.yaml")


def test_a_sentence_past_the_limit_is_not_cut_to_its_end():
    selection = select(load("french"), "Jean,Jean " * 100_000)
    assert (selection.status, selection.tokens[-1]) == ("limit", "Jean,Jean")
    assert select(load("french"), "Jean " * 1000, "none").status == "ok"
    assert select(load("french"), "a" * 10**6).status == "unknown-word"


def test_a_yaml_tag_runs_no_code(tmp_path):
    mark = tmp_path / "ran"
    write(tmp_path, {"a.yaml": f"name: !!python/object/apply:os.mkdir ['{mark}']"})
    with pytest.raises(FormatError, match="expected a name"):
        read(tmp_path, "a.yaml")
    assert not mark.exists()


def test_a_dtd_is_never_opened(tmp_path):
    dtd = write(tmp_path, {"a.dtd": '<!ATTLIST lemmaref cat CDATA "n">'}) / "a.dtd"
    text = (
        f'<!DOCTYPE m SYSTEM "{dtd}"><morphs><morph lex="a"><lemmaref name="a"/></morph></morphs>'
    )
    with pytest.raises(FormatError, match="needs a cat"):
        read(write(tmp_path, {"m.xml": text}), "m.xml")


def test_cyclic_and_very_deep_features_need_no_stack(tmp_path):
    path = ".".join("a" * 3000)
    text = f"""
families:
  f: (S V@[c=?x & [c=?x]][{path}=b])
lemmas: {{go: V f}}
forms:
  go: V [{path}=b, c=[c=[c=?y & [c=?y]]]]
  went: go V [{path}=c]
"""
    for _ in "cold", "warm":
        grammar = load(write(tmp_path, {"a.yaml": text}) / "a.yaml")
        assert tree_names(select(grammar, "go")) == {"f"}
        assert "a.a=c, but" in select(grammar, "went").failures()[0].message


def test_xml_as_deep_as_the_limit_allows_is_read(tmp_path):
    nested = '<sym value="x"/>'
    for _ in range(120):
        nested = f"<fs>{feature('a', nested)}</fs>"
    tree = node("anchor", "s", features=feature("a", nested))
    grammar = read(write(tmp_path, {"g.xml": xmg(entry("t", "f", tree))}), "g.xml")
    assert samples.content(grammar)["trees"][0][4][1].count("a=") == 121
