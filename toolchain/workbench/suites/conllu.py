"""CoNLL-U treebanks as suites. Every sentence is good; the lemmas help to draft entries."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from toolchain.errors import FormatError
from toolchain.formats.conllu import reader
from toolchain.formats.conllu.sentences import BLANK
from toolchain.formats.files.text import TextFile
from toolchain.ranking.constraints import NO_CONSTRAINTS
from toolchain.workbench.intent.treebanks import fitting
from toolchain.workbench.suites.items import Item
from toolchain.workbench.suites.notation import single_spaced
from toolchain.workbench.suites.plain import Comments


def read(file: TextFile, fit: bool = False) -> Iterator[Item]:
    """With `fit`, the intended analyses are those that fit the sentence's tree."""
    comments = Comments(file)
    for sentence in reader.read(file):
        if isinstance(sentence, FormatError):
            raise sentence
        try:
            text, constraints = fitting(sentence) if fit else (sentence.text, NO_CONSTRAINTS)
        except FormatError as error:
            line = error.source.line if error.source else 0
            file.warn(f"{error.message}; the sentence is left out", line)
            continue
        lemmas = {row.form: row.lemma for row in reversed(sentence.words) if row.lemma != BLANK}
        source = file.at(sentence.rows[0].line)
        item = Item(sentence.id, single_spaced(text), source=source, constraints=constraints)
        read = [replace(item, lemmas=tuple(reversed(lemmas.items())))]
        for comment in sentence.comments:
            comments.read(comment, source.line, read)
        yield read[0]
