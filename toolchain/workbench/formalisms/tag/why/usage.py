"""What is usual in a lexicon, judged from an even sample of its lemmas."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple
from weakref import WeakKeyDictionary

from toolchain.errors import Source
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry

_LEMMAS_SAMPLED, _FAMILIES_KEPT = 4000, 6


class Usage(NamedTuple):
    models: dict[str, list[Entry]]  # by category, an entry for each of its commonest families
    coanchors: set[tuple[str, str]]  # each node's name with each word that fills it


_known: WeakKeyDictionary[Grammar, Usage] = WeakKeyDictionary()


def usage(grammar: Grammar) -> Usage:
    if grammar not in _known:
        lemmas = list(filter(None, grammar.lemmas()))
        sample = lemmas[:: len(lemmas) // _LEMMAS_SAMPLED + 1]
        uses: defaultdict[str, Counter[Entry]] = defaultdict(Counter)
        coanchors = set()
        for entry in (entry for lemma in sample for entry in grammar.entries(lemma)):
            coanchors |= {(each.node, word) for each in entry.coanchors for word in each.words}
            for name in () if entry.coanchors else entry.families:
                model = Entry("", entry.category, (name,), Source(""), head=entry.head)
                uses[entry.category][model] += 1
        models = {
            category: [model for model, count in counts.most_common(_FAMILIES_KEPT) if count > 1]
            for category, counts in uses.items()
        }
        _known[grammar] = Usage(models, coanchors)
    return _known[grammar]
