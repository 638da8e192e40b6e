"""Discriminants (Carter 1997): the claims that are true of some derivations and not of the rest.

A derivation has at most one fact that makes a claim true, so the claim's count is the sum of its
facts' counts. The exceptions, wordless trees and open categories, are counted one by one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple, TypeAlias, TypeVar

from toolchain.anchoring.lattice import Token
from toolchain.parsing.facts import Anchors, Attaches, Constituent, Fact, Phrase, is_open, may_be
from toolchain.ranking.choices import Choices
from toolchain.ranking.constraints.decisions import AttachesTo, Claim, HasTree
from toolchain.ranking.constraints.naming import Names, shape_of

_Number = TypeVar("_Number", int, float)


class _Link(NamedTuple):
    child: Token
    head: Token | None
    site: str


_Key: TypeAlias = Phrase | _Link | Constituent | Anchors
# Of claims that split alike, these come first: they are the easiest to judge.
_EASE = (Phrase, _Link, Constituent, Anchors)


class Discriminant(NamedTuple):
    """`derivations` have the claim. `chance` is their share, by the model if there is one."""

    claim: Claim
    derivations: int
    chance: float


def discriminants(found: Choices[Any], names: Names) -> Iterator[Discriminant]:
    """The nearer to an even split, the earlier."""
    facts = found.counts()
    counts = _by_key(facts)
    # That one modifier is stacked on another is true, but no choice that a writer would make.
    hosts = {(f.child.token, f.host and f.host.token) for f in facts if isinstance(f, Attaches)}
    repeats = found.repeats or any(isinstance(k, Constituent) and is_open(k.label) for k in counts)
    chances = _by_key(found.chances() or {})
    for key in counts:
        wordless = isinstance(key, Anchors) and not key.token
        if wordless or (repeats and isinstance(key, Constituent)):
            counts[key] = found.count - found.count_without(partial(_gives, key))
            chances.pop(key, None)
    shares = {key: min(chances.get(key, count / found.count), 1) for key, count in counts.items()}

    def rank(key: _Key) -> tuple[object, ...]:
        evenness = round(abs(shares[key] - 0.5), 9) if chances else 0
        return evenness, abs(2 * counts[key] - found.count), _EASE.index(type(key)), _order(key)

    shapes = {tree.schema.name: tree.schema for tree in found.trees}
    for key in sorted((key for key in counts if 0 < counts[key] < found.count), key=rank):
        claim: Claim
        if isinstance(key, _Link):
            adds_nothing = key.site and counts[key._replace(site="")] == counts[key]
            if adds_nothing or key[:2] not in hosts:
                continue
            claim = AttachesTo(names.word(key.child), key.head and names.word(key.head), key.site)
        elif isinstance(key, Anchors):
            word = key.token and names.word(key.token)
            claim = HasTree(word, key.tree, shape_of(shapes[key.tree]))
        elif isinstance(key, Phrase):
            claim = names.node(key)
        elif not repeats and counts.get(Phrase(key.start, key.end)) == counts[key]:
            continue
        else:
            claim = names.node((key.start, key.end), key.label)
        yield Discriminant(claim, counts[key], shares[key])


def _by_key(totals: Mapping[Fact, _Number]) -> dict[_Key, _Number]:
    found: defaultdict[_Key, _Number] = defaultdict(int)
    for fact, total in totals.items():
        for key in _keys(fact):
            found[key] += total
    return dict(found)


def _keys(fact: Fact) -> Iterator[_Key]:
    if isinstance(fact, Constituent) and not fact.label:
        yield Phrase(fact.start, fact.end)  # one token is a node, too
    elif not isinstance(fact, Attaches):
        yield fact
    elif child := fact.child.token:
        if fact.parent is None:
            yield _Link(child, None, "")
        for head in fact.heads:
            yield from (_Link(child, head, site) for site in dict.fromkeys(("", fact.site)))


def _gives(key: _Key, fact: Fact) -> bool:
    if isinstance(fact, Constituent) and isinstance(key, Constituent):
        return fact[:2] == key[:2] and may_be(fact.label, key.label)
    return fact == key


def _order(key: _Key) -> tuple[object, ...]:
    if isinstance(key, _Link):
        return key.site, key.child, key.head or ()
    return (key.token or (), key.tree) if isinstance(key, Anchors) else key
