"""How many sentences of Sequoia `ud-to-dmrs` takes to a connected DMRS, as PyDelphin reads it.

    python -m benchmarks.rewriting.dmrs [treebanks/ewt-dev.conllu.gz]

The paper leaves aside clefts, coordination, enumeration, comparatives and ellipsis.
"""

from __future__ import annotations

import sys

from delphin.codecs import simpledmrs
from delphin.dmrs import DMRS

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


def connected_dmrs(sentence: Sentence, rules: Rules) -> DMRS | None:
    """The writer refuses a syntactic edge."""
    graphs = rules.rewriter.rewrite(to_graph(sentence, rules.configuration)).graphs
    try:
        (dmrs,) = (simpledmrs.decode(write_dmrs(graph)) for graph in graphs)
    except (LtagError, ValueError):
        return None
    reached = {dmrs.top}
    for _ in dmrs.nodes:
        ends = ({link.start, link.end} for link in dmrs.links)
        reached = reached.union(*(pair for pair in ends if pair & reached))
    return dmrs if reached == {node.id for node in dmrs.nodes} else None


def main() -> None:
    rules = load_rules("ud-to-dmrs")
    treebank = data(sys.argv[1] if sys.argv[1:] else "treebanks/sequoia-dev.conllu.gz")
    sentences, rows = list(reader.read(TextFile.open(treebank))), []
    for name, aside in ("Without what the paper leaves aside", False), ("With it", True):
        found = [connected_dmrs(each, rules) for each in sentences if is_left_aside(each) == aside]
        good = [dmrs for dmrs in found if dmrs]
        vague = sum(any(node.predicate == "unspec_mod" for node in dmrs.nodes) for dmrs in good)
        rows.append([name, len(found), len(good), vague])
    print_table(["Sentences", "In all", "Connected DMRS", "With an `unspec_mod`"], rows)


if __name__ == "__main__":
    main()
