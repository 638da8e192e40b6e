"""Learns the weights of features from forests, with NumPy.

The model is log-linear, and the derivation is latent: it raises the share of each sentence's score
that falls to its intended derivations. The gradient is the features' expected counts in the
intended forest, less those in the whole one; inside and outside passes give both.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from toolchain.ranking.model.examples import Example

Array: TypeAlias = NDArray[Any]
EPOCHS = 8
_BATCH = 16
_RATE = 0.1
_DROPOUT = 0.3
_DAMPING = 0.1


class Encoded(NamedTuple):
    """An example in arrays. Each of `features` belongs to the fact beside it in `owners`, and each
    of `facts` to the group beside it in `groups`. A way has a fifth number, its node's depth."""

    features: Array
    owners: Array
    facts: Array
    groups: Array
    whole: Array
    intended: Array


def encoded(example: Example, features: Iterable[list[str]], numbers: dict[str, int]) -> Encoded:
    """`features` has those of each fact. New ones are added to `numbers`."""
    ids = [[numbers.setdefault(name, len(numbers)) for name in own] for own in features]
    owners = np.repeat(np.arange(len(ids), dtype=np.int32), list(map(len, ids)))
    pairs = [(fact, number) for number, group in enumerate(example.groups) for fact in group]
    facts, groups = np.array(pairs, np.int32).T
    columns = np.fromiter(chain.from_iterable(ids), np.int32), owners
    return Encoded(*columns, facts, groups, _levelled(example.whole), _levelled(example.intended))


def _levelled(flat: Sequence[int]) -> Array:
    depths = [0] * (flat[-4] + 1)
    for node, first, second in zip(flat[::4], flat[1::4], flat[2::4], strict=True):
        depths[node] = max(depths[node], depths[first] + 1, depths[second] + 1)
    ways = np.array(flat, np.int32).reshape(-1, 4)
    return np.column_stack((ways, np.array(depths, np.int32)[ways[:, 0]]))


class Batch:
    """The forests of several examples as one, whose ways are handled a depth at a time."""

    def __init__(self, examples: Sequence[Encoded]) -> None:
        forests, roots, owners, facts, groups = [], [], [], [], []
        nodes = self._facts = self._groups = 0
        for each in examples:
            for ways in each.whole, each.intended:
                forests.append(ways + np.array([nodes] * 3 + [self._groups, 0], np.int32))
                roots.append(nodes := nodes + int(ways[-1, 0]))
                nodes += 1
            owners.append(each.owners + self._facts)
            facts.append(each.facts + self._facts)
            groups.append(each.groups + self._groups)
            self._facts += int(each.facts.max()) + 1
            self._groups += int(each.groups.max()) + 1
        ways = np.concatenate(forests)
        ways = ways[np.argsort(ways[:, 4], kind="stable")]
        self._nodes, self.roots = nodes, np.array(roots)
        self._owners, self._members, self._homes = map(np.concatenate, (owners, facts, groups))
        features = np.concatenate([each.features for each in examples])
        self.features, places = np.unique(features, return_inverse=True)
        self._places = places.astype(np.int32)
        self._levels = []
        for low, high in pairwise([*_firsts(ways[:, 4]), len(ways)]):
            level = np.ascontiguousarray(ways[low:high, :4].T)
            self._levels.append((*level, _firsts(level[0])))

    def inside(self, weights: Array) -> tuple[Array, list[Array]]:
        """The log score of each node, and of each level's ways, for the weights of `features`."""
        facts = np.bincount(self._owners, weights[self._places], self._facts)
        groups = np.bincount(self._homes, facts[self._members], self._groups)
        inside, scores = np.zeros(self._nodes), []
        for node, first, second, group, starts in self._levels:
            scores.append(inside[first] + inside[second] + groups[group])
            inside[node[starts]] = np.logaddexp.reduceat(scores[-1], starts)
        return inside, scores

    def expected(self, weights: Array, signs: tuple[int, int]) -> Array:
        """Each fact's expected count, with these signs for the whole and the intended forest."""
        inside, scores = self.inside(weights)
        flow, groups = np.zeros(self._nodes), np.zeros(self._groups)
        flow[self.roots[::2]], flow[self.roots[1::2]] = signs
        for (node, first, second, group, _), score in zip(
            self._levels[::-1], scores[::-1], strict=True
        ):
            share = flow[node] * np.exp(score - inside[node])
            np.add.at(flow, first, share)
            np.add.at(flow, second, share)
            np.add.at(groups, group, share)
        return np.bincount(self._members, groups[self._homes], self._facts)

    def gradient(self, weights: Array) -> Array:
        counts = self.expected(weights, (-1, 1))[self._owners]
        return np.bincount(self._places, counts, len(self.features))


def _firsts(values: Array) -> Array:
    """Where each run of equal values begins."""
    return np.flatnonzero(np.diff(values, prepend=-1))


def batches(examples: Sequence[Encoded]) -> list[Batch]:
    return [Batch(examples[start : start + _BATCH]) for start in range(0, len(examples), _BATCH)]


def learnt(
    parts: Sequence[Batch], size: int, seed: int, advance: Callable[[], None] = lambda: None
) -> Array:
    """AdaGrad, with dropout on the features. The weights of the later epochs are averaged."""
    random = np.random.default_rng(seed)
    weights, squares, total = np.zeros(size), np.zeros(size), np.zeros(size)
    for epoch in range(EPOCHS):
        for number in random.permutation(len(parts)):
            own = parts[number].features
            kept = (random.random(len(own)) >= _DROPOUT) / (1 - _DROPOUT)
            gradient = parts[number].gradient(weights[own] * kept) * kept
            squares[own] += gradient**2
            weights[own] += _RATE * gradient / (np.sqrt(squares[own]) + _DAMPING)
        total += weights * (epoch >= EPOCHS // 2)
        advance()
    return total / (EPOCHS - EPOCHS // 2)
