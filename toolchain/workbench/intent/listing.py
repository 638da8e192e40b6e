"""The facts of any formalism's derivations, read from how they are presented."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from toolchain.budget import Budget
from toolchain.errors import LimitError
from toolchain.parsing.facts import (
    COANCHOR,
    ROOT,
    Anchors,
    Attaches,
    Constituent,
    Fact,
    Head,
    Phrase,
)
from toolchain.ranking.choices import Choices
from toolchain.ranking.listed import Analysis, Listed
from toolchain.workbench.formalisms.base import Presentation
from toolchain.workbench.parse import Parse

MOST_LISTED = 20_000


def choices_of(result: Parse, budget: Budget) -> Choices[Any]:
    found = result.found
    assert found is not None
    if isinstance(found, Choices):
        return found
    if found.count > MOST_LISTED:
        raise LimitError(
            f"{result.selection.formalism.title} are narrowed one derivation at a time, and "
            f"{found.count:,} are more than {MOST_LISTED:,}; pin some trees first"
        )
    analyses = []
    for derivation in found:
        budget.check()
        shown = result.present(derivation)
        facts = dict.fromkeys(presented_facts(shown))
        analyses.append(Analysis(derivation, shown.trees, facts, found.log_score(derivation)))
    return Listed(analyses, found)


def presented_facts(shown: Presentation) -> Iterator[Fact]:
    yield from (Anchors(tree.token, tree.schema.name) for tree in shown.trees)
    anchors = {tree.token for tree in shown.trees}
    words = sorted(shown.dependencies(), key=lambda word: word.token)
    heads = {word.token: Head(word.token, word.category) for word in words}
    for word in words:
        head = word.head and heads[word.head]
        operation = (word.relation if head else ROOT) if word.token in anchors else COANCHOR
        yield Attaches(heads[word.token], head, head, "", operation)
    opened: list[tuple[str, int]] = []
    done = 0
    for piece in re.findall(r"\([^\s()]*|\)|[^\s()]+", shown.brackets()):
        if piece.startswith("("):
            opened.append((re.sub(r"-RRB-|\]", ")", re.sub(r"-LRB-|\[", "(", piece[1:])), done))
        elif piece != ")":
            yield Constituent(words[done].token.start, words[done].token.end, "")
            done += 1
        else:
            label, first = opened.pop()
            if first < done:
                span = words[first].token.start, words[done - 1].token.end
                yield Constituent(*span, label)
                yield from [Phrase(*span)] if first + 1 < done else []
