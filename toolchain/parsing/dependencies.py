"""A derivation of any formalism as dependencies between its words, and those as CoNLL-U."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import NamedTuple

from toolchain.anchoring.lattice import Lattice, Token


class Dependency(NamedTuple):
    """One word. `notes` say how it got there, as CoNLL-U's MISC does: Tree, Address."""

    token: Token
    lemma: str
    category: str
    head: Token | None
    relation: str
    notes: Mapping[str, str] = MappingProxyType({})


def conllu(dependencies: Iterable[Dependency], lattice: Lattice) -> str:
    words = sorted(dependencies, key=lambda word: word.token)
    numbers = {word.token: number for number, word in enumerate(words, 1)}
    parts = Counter(word.token.position for word in words)
    lines = []
    for number, word in enumerate(words, 1):
        if (size := parts.pop(word.token.position, 1)) > 1:
            whole = lattice.words[word.token.position]
            lines.append([f"{number}-{number + size - 1}", whole, *"_" * 8])
        head = numbers[word.head] if word.head else 0
        lines.append(
            [str(number), word.token.text, word.lemma or "_", "_", word.category, "_", str(head)]
        )
        lines[-1] += [word.relation, "_", "|".join(map("=".join, word.notes.items())) or "_"]
    return "".join("\t".join(line) + "\n" for line in lines)
