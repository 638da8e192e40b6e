"""A derivation of any formalism as a graph to rewrite."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from toolchain.formats.conllu.sentences import BLANK, Row, Sentence
from toolchain.formats.grew.configurations import Configuration
from toolchain.formats.grew.treebanks import to_graph
from toolchain.rewriting.graphs import Graph
from toolchain.rewriting.labels import NUMERIC
from toolchain.workbench.export.conllu import conllu_sentence
from toolchain.workbench.parse import Parse

_TAKEN = NUMERIC | {"form", "lemma", "upos", "xpos", "textform", "wordform"}


def derivation_graph(
    parse: Parse, derivation: Any, number: int, configuration: Configuration
) -> Graph:
    """What `--format conllu` writes, with more features, and a node for each word of a phrase."""
    shown = parse.present(derivation)
    features = shown.word_features()
    dependencies = [
        each._replace(notes={**_renamed(features.get(each.token, {})), **each.notes})
        for each in shown.dependencies()
    ]
    sentence = conllu_sentence(dependencies, parse.selection.lattice, number, parse.count)
    return to_graph(Sentence(list(_split(sentence.rows)), sentence.comments), configuration)


def _renamed(features: Mapping[str, str]) -> dict[str, str]:
    return {"f_" * (name in _TAKEN) + name: value for name, value in features.items()}


def _split(rows: list[Row]) -> Iterator[Row]:
    """The later words of a form such as "in front of" hang from its first, by `part`."""
    numbers, last = {"0": 0}, 0
    for row in filter(lambda row: row.is_word, rows):
        numbers[row.id] = last + 1
        last += len(row.form.split())
    for row in rows:
        if not row.is_word:
            yield row._replace(id="-".join(str(numbers[end]) for end in row.id.split("-")))
            continue
        first, *others = row.form.split()
        own, spaced = numbers[row.id], row.misc.removesuffix("|SpaceAfter=No")
        head = str(numbers[row.head])
        yield row._replace(id=str(own), form=first, head=head, misc=spaced if others else row.misc)
        for rank, form in enumerate(others, 1):
            misc = "SpaceAfter=No" if rank == len(others) and spaced != row.misc else BLANK
            yield Row(str(own + rank), form, form.lower(), head=str(own), deprel="part", misc=misc)
