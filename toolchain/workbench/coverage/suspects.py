"""Error mining: words, and pairs of words, whose sentences fail far more often than others.

A sentence that fails for want of a tree has no entry to blame, but many such sentences point to
the word that they share. The idea is van Noord's (2004).
"""

from __future__ import annotations

import heapq
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from toolchain.workbench.coverage.outcomes import Outcome
from toolchain.workbench.selection import Status

_LEAST_FAILURES = 3
_LEAST_RATE = 0.75
_WORD = re.compile(r"\w+(?:['’-]\w+)*|[^\w\s]")


class Suspect(NamedTuple):
    """`outcomes` are the failures with these words that no earlier suspect accounts for."""

    words: str
    failures: int
    sentences: int
    outcomes: tuple[Outcome, ...]

    def __str__(self) -> str:
        return f"{self.words!r}: {self.failures:,} of {self.sentences:,} sentences fail"


def find_suspects(outcomes: Iterable[Outcome]) -> list[Suspect]:
    """Greedily, the suspects that account for the most good sentences whose words are known."""
    undecided = (Status.UNKNOWN_WORD, Status.LIMIT)
    tried = [each for each in outcomes if each.item.grammatical and each.status not in undecided]
    sentences: Counter[str] = Counter()
    failing: defaultdict[str, set[int]] = defaultdict(set)
    for number, outcome in enumerate(tried):
        for words in _sequences(outcome.item.sentence):
            sentences[words] += 1
            if not outcome.accepted:
                failing[words].add(number)
    left = {number for number, outcome in enumerate(tried) if not outcome.accepted}
    if len(left) == len(tried):
        return []
    bar = max(_LEAST_RATE, (1 + len(left) / len(tried)) / 2)

    def rank(words: str) -> tuple[int, float, int, str]:
        rate = len(failing[words]) / sentences[words]
        return -len(failing[words] & left), -rate, words.count(" "), words

    queue = sorted(rank(each) for each in failing if len(failing[each]) >= bar * sentences[each])
    found = []
    while queue and -queue[0][0] >= _LEAST_FAILURES:
        stale = heapq.heappop(queue)
        if (fresh := rank(words := stale[-1])) != stale:
            heapq.heappush(queue, fresh)
            continue
        blocked = tuple(tried[number] for number in sorted(failing[words] & left))
        found.append(Suspect(words, len(failing[words]), sentences[words], blocked))
        left -= failing[words]
    return found


def _sequences(sentence: str) -> set[str]:
    words = _WORD.findall(sentence.lower())
    return {*words, *map(" ".join, pairwise(words))}
