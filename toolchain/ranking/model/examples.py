"""What training keeps of a parsed sentence: two forests, as numbers, and the facts in them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from toolchain.anchoring.lattice import Token
from toolchain.parsing.facts import Anchors, Attaches, Constituent, Fact, Head, Phrase
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.ways import Item
from toolchain.ranking.model.cues import Cue

_KINDS = (Anchors, Attaches, Constituent, Phrase)


class Example(NamedTuple):
    """A forest is a flat list of ways, each four numbers: the node that it builds, its two parts,
    and its facts in `groups`. Node 0 is nothing, and the last node is the root."""

    cues: Mapping[Token, Cue]
    facts: list[Fact]
    groups: list[list[int]]
    whole: list[int]
    intended: list[int]

    @classmethod
    def of(cls, cues: Mapping[Token, Cue], whole: Forest, intended: Forest) -> Example:
        """`intended` was narrowed from `whole`, so they number their facts alike."""
        numbers: dict[Fact, int] = {}
        groups = [[numbers.setdefault(f, len(numbers)) for f in each] for each in whole.facts]
        return cls(cues, list(numbers), groups, _ways(whole), _ways(intended))

    def to_json(self) -> dict[str, object]:
        tokens = {token: number for number, token in enumerate(self.cues)}

        def plain(value: Any) -> Any:
            if isinstance(value, Token):
                return tokens[value]
            return list(map(plain, value)) if isinstance(value, tuple) else value

        return self._asdict() | {
            "cues": [[*token[:4], *cue] for token, cue in self.cues.items()],
            "facts": [[_KINDS.index(type(fact)), *plain(fact)] for fact in self.facts],
        }

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> Example:
        cues = [(Token(a, b, c, text, ()), Cue(*cue)) for a, b, c, text, *cue in record["cues"]]
        tokens: dict[int | None, Token | None] = {n: token for n, (token, _) in enumerate(cues)}
        tokens[None] = None

        def fact(kind: int, *fields: Any) -> Fact:
            if _KINDS[kind] is Anchors:
                fields = tokens[fields[0]], fields[1]
            elif _KINDS[kind] is Attaches:
                fields = *(h and Head(tokens[h[0]], h[1]) for h in fields[:3]), *fields[3:]
            return _KINDS[kind](*fields)

        facts = [fact(*each) for each in record["facts"]]
        return cls(dict(cues), facts, record["groups"], record["whole"], record["intended"])


def _ways(forest: Forest) -> list[int]:
    """Items that differ only in their features are one node, and one that adds nothing is none."""
    nodes: dict[Item | None, int] = {None: 0}
    known: dict[tuple[tuple[int, int, int], ...], int] = {}
    for item in forest.items:
        ways = sorted(
            (0, 0, facts) if isinstance(way, Seed) else (nodes[way[0]], nodes[way[1]], facts)
            for way, facts in zip(item.ways, item.facts, strict=True)
        )
        if not ways or (len(ways) == 1 and ways[0][1:] == (0, 0)):
            nodes[item] = ways[0][0] if ways else 0
        else:
            nodes[item] = known.setdefault(tuple(ways), len(known) + 1)
    rows = [*known, tuple((nodes[root.item], 0, root.facts) for root in forest.roots)]
    return [n for node, ways in enumerate(rows, 1) for way in ways for n in (node, *way)]
