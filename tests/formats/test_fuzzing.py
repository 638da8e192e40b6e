"""A damaged file ends in a result or in our own error. LTAG_FUZZ sets the number of rounds."""

import os
import random
import re

import pytest

from tests.formats.samples import FILES, content, read, write
from tests.formats.test_dialects import JENI, MACROS
from toolchain import LtagError
from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.tokeniser import tokenise
from toolchain.formats.xmg import index as xmg_index

ROUNDS = int(os.environ.get("LTAG_FUZZ", 40))
SCRAPS = [
    *(bytes([byte]) for byte in b"()[]{}<>\"'=|&?$@#%*!:;,./\\-~\t\n \x00\x02\x06\x81\xff"),
    *(b"\xef\xbb\xbf", b"\xe2\x80\xa8", b"\xc2\x85", b"&#0;", b"&x;", b'""', b"*a", b"&a ", b"[]"),
    *(b"<fs/>", b"<node/>", b"<vAlt/>", b"<sym/>", b'"\\0"', b"?x", b"top", b"cat", b"include: "),
]
MANIFEST = """\
name: all
start: mode=ind
empty-anchors: true
tokeniser: {language: fr, split: true, contractions: {zu: [à, Zoé]}}
macros: [grammar.yaml, {m: a=b}]
include:
  - {file: grammar.yaml, layer: override}
  - {file: forms.mlex, layer: fallback, categories: {v: [v, "n [$m]"]}, tags: {P: "a=b|c"}}
  - {file: xtag/morph.flat, xtag: xtag/tiny.gram, encoding: latin-1}
lemmas:
  - {lemma: [a, ""], cat: v, trees: penser, equations: {sujet.top: a=b}, semantics: r=a}
  - {lemma: b, cat: v, families: verbe, coanchors: {p: [x, y], q: {lemma: Zoé, cat: n}}}
amendments:
  - {families: verbe, classes: c, tree: "(s n![a=b])", interface: v=p, copy: c, replace: a}
  - {tree: (s v@), drop: true}
mlex: {spelling: {v: {"*e": a=b}}}
guesses:
  - {shape: lemma}
  - {ending: s, as: "n [num=pl]"}
"""
SEEDS = FILES | {"manifest.yaml": MANIFEST, "m.mac": MACROS, "jeni.mph": JENI * 2}


def damaged(blob, chance):
    pieces = re.findall(rb"\w+|\W", blob)
    if chance.random() < 0.3:
        pieces = re.findall(rb"<[^<>]*>|\([^()]*\)|[^<(\n]+\n?|[<(\n]", blob)
    for _ in range(chance.choice([1, 1, 2, 4])):
        start = chance.randrange(len(pieces) + 1)
        end = start + chance.choice([0, 1, 1, 1, 3, 10, len(pieces) * (chance.random() < 0.2)])
        pieces[start:end] = chance.choices(
            chance.choice([SCRAPS, pieces or SCRAPS]), k=chance.randrange(3)
        )
    return b"".join(pieces)


@pytest.mark.parametrize("name", SEEDS)
def test_a_damaged_file_never_crashes_a_reader(tmp_path, monkeypatch, name):
    write(tmp_path, SEEDS)
    content(read(tmp_path, name))
    chance, refused = random.Random(name), 0
    for round_number in range(ROUNDS):
        monkeypatch.setattr(xmg_index, "INDEXED_BYTES", round_number % 2 * 2**21)
        write(tmp_path, {name: damaged(SEEDS[name].encode(), chance)})
        try:
            grammar = read(tmp_path, name, cache=round_number % 5 == 0)
            content(grammar), grammar.warnings
            anchor(grammar, tokenise(grammar, "Zoé rêve à Zoé sleeps a b"), explain=True)
        except LtagError as error:
            assert error.source or "axiom" in error.message
            refused += 1
    assert 0 < refused < ROUNDS
