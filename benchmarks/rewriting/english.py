"""Attachment scores of `english-to-ud`, on the first derivation of `english` that fits EWT's tree.

    python -m benchmarks.rewriting.english [treebanks/ewt-train.conllu.gz]

Words are matched by their places in the text, punctuation included. A word of the treebank that we
split otherwise counts as wrong.
"""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable, Iterator

from benchmarks.measure import data, print_table
from toolchain import load, parse
from toolchain.formats.conllu import reader
from toolchain.formats.conllu.sentences import Sentence
from toolchain.formats.files.text import TextFile
from toolchain.formats.grew.configurations import CONFIGURATIONS
from toolchain.formats.grew.treebanks import to_sentence
from toolchain.rewriting.graphs import Graph
from toolchain.workbench.intent.treebanks import fitting
from toolchain.workbench.rewriting.derivations import derivation_graph
from toolchain.workbench.rewriting.rules import load_rules

_UD = CONFIGURATIONS["ud"]
_LONG = 5


def fitted(sentences: Iterable[Sentence]) -> Iterator[tuple[Sentence, Graph]]:
    grammar = load("english")
    for sentence in sentences:
        text, constraints = fitting(sentence)
        result = parse(grammar, text, constraints=constraints)
        if result.count:
            yield sentence, derivation_graph(result, next(iter(result.derivations())), 1, _UD)


def attachments(sentence: Sentence) -> dict[int, tuple[object, str]]:
    """A word's place is where it starts in the text, spaces aside."""
    places, start, words = {"0": -1}, 0, sentence.words
    for token in sentence.tokens:
        own = start
        for number in token.span:
            places[str(number)] = own
            own += len(words[number - 1].form)
        start += len(token.form.replace(" ", ""))
    return {places[word.id]: (places.get(word.head), word.deprel) for word in words}


def score(pairs: Iterable[tuple[Sentence, Graph]]) -> Iterator[list[object]]:
    rewriter = load_rules("english-to-ud").rewriter
    totals = {"All": Counter[str](), f"Of {_LONG} words or more": Counter[str]()}
    for sentence, graph in pairs:
        results = rewriter.rewrite(graph).graphs
        found = attachments(to_sentence(results[0], _UD)) if results else {}
        counts = Counter(sentences=1)
        for place, (head, relation) in attachments(sentence).items():
            own_head, own = found.get(place, (None, ""))
            attached = own_head == head
            labelled = attached and own.partition(":")[0] == relation.partition(":")[0]
            counts.update(words=1, uas=attached, las=labelled, whole=attached and own == relation)
        for total in [*totals.values()][: 1 + (counts["words"] >= _LONG)]:
            total.update(counts)
    for name, total in totals.items():
        shares = (f"{total[each] / total['words']:.1%}" for each in ("uas", "las", "whole"))
        yield [name, total["sentences"], total["words"], *shares]


def main() -> None:
    treebank = data(sys.argv[1] if sys.argv[1:] else "treebanks/ewt-dev.conllu.gz")
    columns = ["Sentences", "Number", "Words", "UAS", "LAS", "LAS with subtypes"]
    print_table(columns, score(fitted(reader.read(TextFile.open(treebank)))))


if __name__ == "__main__":
    main()
