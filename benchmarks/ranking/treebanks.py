"""The sentences that the figures are measured on."""

from __future__ import annotations

from argparse import ArgumentParser

from benchmarks.measure import ROOT, data
from toolchain.formats.conllu.reader import read
from toolchain.formats.files.text import TextFile
from toolchain.ranking.constraints import Constraints
from toolchain.workbench.intent.treebanks import fitting

XTAG = ROOT / "benchmarks" / "xtag-guessing.yaml"


def add_treebank(parser: ArgumentParser) -> None:
    parser.add_argument("-g", "--grammar", default=XTAG)
    parser.add_argument("--treebank", default="ewt-dev", help="a name in ../shared/data/treebanks")


def treebank(name: str, shortest: int = 5, longest: int = 20) -> list[tuple[str, Constraints]]:
    """Punctuation is not counted as words, but stays in the text."""
    sentences = map(fitting, read(TextFile.open(data(f"treebanks/{name}.conllu.gz"))))
    return [
        (text, tree)
        for text, tree in sentences
        if shortest <= sum(not word.punctuation for word in tree.fit) <= longest
    ]
