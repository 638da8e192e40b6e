"""What is usual in a lexicon, judged from an even sample of its lemmas."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple
from weakref import WeakKeyDictionary

from toolchain.errors import Source
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Constraints, Entry

# Reading entries is much of what a short sentence costs. Only a guided search needs the rare ones.
_LEMMAS_SAMPLED = {False: 800, True: 4000}


class Usage(NamedTuple):
    # By category: an entry for each family or tree, with its count, the commonest first.
    models: dict[str, list[tuple[Entry, int]]]
    families: set[str]
    constraints: Counter[Constraints]
    coanchors: set[tuple[str, str]]  # each node's name with each word that fills it


_known: WeakKeyDictionary[Grammar, dict[bool, Usage]] = WeakKeyDictionary()


def usage(grammar: Grammar, guided: bool) -> Usage:
    if guided not in (known := _known.setdefault(grammar, {})):
        lemmas = list(filter(None, grammar.lemmas()))
        sample = lemmas[:: len(lemmas) // _LEMMAS_SAMPLED[guided] + 1]
        uses: defaultdict[str, Counter[Entry]] = defaultdict(Counter)
        coanchors, constraints = set(), Counter[Constraints]()
        for entry in (entry for lemma in sample for entry in grammar.entries(lemma)):
            coanchors |= {(each.node, word) for each in entry.coanchors for word in each.words}
            constraints[entry.constraints] += 1
            model = Entry("", entry.category, (), Source(""), head=entry.head)
            if not entry.coanchors:
                uses[entry.category].update(model._replace(families=(n,)) for n in entry.families)
                uses[entry.category].update(model._replace(trees=(n,)) for n in entry.trees)
        models = {category: counts.most_common() for category, counts in uses.items()}
        families = {name for counts in uses.values() for m in counts for name in m.families}
        known[guided] = Usage(models, families, constraints, coanchors)
    return known[guided]
