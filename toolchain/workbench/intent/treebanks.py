"""A treebank's sentence as constraints."""

from __future__ import annotations

from toolchain.formats.conllu.sentences import Sentence
from toolchain.ranking.constraints import Constraints, TreebankWord
from toolchain.ranking.constraints.letters import letters


def fitting(sentence: Sentence) -> tuple[str, Constraints]:
    """The text to parse, and its tree. If `# text` is not what the tokens spell, they win."""
    written = {row.span.start: row.form for row in sentence.tokens}
    words = tuple(
        TreebankWord(
            row.form,
            written.get(number, ""),
            head,
            row.upos == "PUNCT" or row.deprel == "punct",
            f"{row.upos} {row.deprel.partition(':')[0]}",
        )
        for number, (row, head) in enumerate(zip(sentence.words, sentence.heads(), strict=True), 1)
    )
    text = sentence.text
    if letters(text) != "".join(map(letters, written.values())):
        text = Sentence(sentence.rows).text
    return " ".join(text.split()), Constraints(fit=words)
