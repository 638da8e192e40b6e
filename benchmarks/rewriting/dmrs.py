"""How many sentences of Sequoia `ud-to-dmrs` takes to a connected DMRS, as PyDelphin reads it.

    python -m benchmarks.rewriting.dmrs [treebanks/ewt-dev.conllu.gz]

The paper leaves aside clefts, coordination, enumeration, comparatives and ellipsis.
"""

from __future__ import annotations

import sys
from collections import Counter

from delphin.codecs import simpledmrs

from benchmarks.measure import data, print_table
from toolchain.errors import LtagError
from toolchain.formats.conllu import reader
from toolchain.formats.conllu.sentences import Sentence
from toolchain.formats.dmrs import write_dmrs
from toolchain.formats.files.text import TextFile
from toolchain.formats.grew.treebanks import to_graph
from toolchain.workbench.rewriting.rules import Rules, load_rules

_ASIDE = {"conj", "list", "advcl:cleft", "orphan"}
_COMPARATIVE = {"plus", "moins", "aussi", "autant", "davantage", "mieux"}


def is_left_aside(sentence: Sentence) -> bool:
    lemmas = [word.lemma for word in sentence.words]
    compares = any(each in _COMPARATIVE and "que" in lemmas[n:] for n, each in enumerate(lemmas))
    return compares or any(word.deprel in _ASIDE for word in sentence.words)


def gives_dmrs(sentence: Sentence, rules: Rules) -> bool:
    """The writer refuses a syntactic edge."""
    graphs = rules.rewriter.rewrite(to_graph(sentence, rules.configuration)).graphs
    try:
        (dmrs,) = (simpledmrs.decode(write_dmrs(graph)) for graph in graphs)
    except (LtagError, ValueError):
        return False
    reached = {dmrs.top}
    for _ in dmrs.nodes:
        ends = ({link.start, link.end} for link in dmrs.links)
        reached = reached.union(*(pair for pair in ends if pair & reached))
    return reached == {node.id for node in dmrs.nodes}


def main() -> None:
    rules = load_rules("ud-to-dmrs")
    treebank = data(sys.argv[1] if sys.argv[1:] else "treebanks/sequoia-dev.conllu.gz")
    counts = Counter(
        (is_left_aside(sentence), gives_dmrs(sentence, rules))
        for sentence in reader.read(TextFile.open(treebank))
    )
    groups = ("Without what the paper leaves aside", False), ("With it", True)
    print_table(
        ["Sentences", "In all", "Connected DMRS"],
        ([name, counts[k, True] + counts[k, False], counts[k, True]] for name, k in groups),
    )


if __name__ == "__main__":
    main()
