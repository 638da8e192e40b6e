"""The suspects of overgeneration: what bad items need, and good ones seldom do.

Gardent and Kow (2007) look for such items among generated sentences. Here a part's score is the
share of the accepted bad items that banning it would stop, less the share of the parsed good items.
Within a kind, each suspect is scored on the bad items that those before it leave, so one fault does
not fill the list.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from toolchain.grammar.grammar import Grammar
from toolchain.workbench.coverage.outcomes import Outcome, Verdict
from toolchain.workbench.coverage.parts import Part, PartKind

_MOST_OF_A_KIND = 50


class Culprit(NamedTuple):
    """Banning `part` stops the bad items `gained`, and `lost` good ones."""

    part: Part
    gained: tuple[Outcome, ...]
    lost: int
    score: float


def rank_culprits(grammar: Grammar, outcomes: Iterable[Outcome]) -> list[Culprit]:
    known = [each for each in outcomes if each.accepted and each.needs is not None]
    bad = [each for each in known if each.verdict is Verdict.OVERGENERATED]
    good = [each for each in known if each.item.grammatical]
    found = [each for kind in PartKind for each in _of_kind(kind, bad, good)]
    found.sort(key=lambda each: -each.score)
    return [each._replace(part=_placed(grammar, each)) for each in found]


def _of_kind(kind: PartKind, bad: Sequence[Outcome], good: Sequence[Outcome]) -> Iterator[Culprit]:
    def tallied(outcomes: Iterable[Outcome]) -> Counter[Part]:
        return Counter(p for each in outcomes for p in each.needs or () if p.kind is kind)

    losses, left = tallied(good), tallied(bad)
    stopped: set[int] = set()

    def score(part: Part) -> float:
        return left[part] / len(bad) - losses[part] / max(1, len(good))

    for _ in range(min(_MOST_OF_A_KIND, len(left))):
        # Of two trees that always come together, the larger has the equations.
        part = min(left, key=lambda p: (-score(p), -p.size, p.name, p.family, str(p.source)))
        if score(part) <= 0:
            return
        gained = tuple(each for each in bad if part in (each.needs or ()))
        yield Culprit(part, gained, losses[part], round(score(part), 6))
        left.subtract(tallied(each for each in gained if id(each) not in stopped))
        stopped.update(map(id, gained))


def _placed(grammar: Grammar, culprit: Culprit) -> Part:
    """Without its metagrammar, a class is found at a tree that it built."""
    part = culprit.part
    if part.kind is not PartKind.CLASS:
        return part
    from toolchain.formats.mg.reader import class_source

    families = (tree.family for tree in culprit.gained[0].trees)
    built = (s.source for name in families for s in grammar.family(name) if part.name in s.trace)
    return replace(part, source=class_source(grammar.files, part.name) or next(built, None))
