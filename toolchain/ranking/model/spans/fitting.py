"""Trains the network. It also learns each word's tag and head, which teach it faster."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from toolchain.ranking.model.spans.network import (
    WIDTH,
    Array,
    Parameters,
    log_softmax,
    product,
    read,
    shapes,
    span_scores,
    through,
)
from toolchain.ranking.model.spans.scorer import EDGE, UNKNOWN, SpanScorer
from toolchain.ranking.model.spans.sketches import Sketch

EPOCHS = 16
_TOKENS_A_STEP = 300
_RATE = 0.004
_DROPOUT, _HIDDEN_WORDS = 0.35, 0.25
_DECAY, _SQUARES_DECAY = 0.9, 0.98
_SPANS_A_TOKEN = 2  # how much the spans count, beside a token's tag and head


class Answered(NamedTuple):
    rows: Array
    tags: Array
    heads: Array
    fits: Array


def trained(
    sketches: Sequence[Sketch], seed: int, advance: Callable[[], None] = lambda: None
) -> SpanScorer:
    random = np.random.default_rng(seed)
    seen = Counter(sign for each in sketches for token in each.signs for sign in token)
    known = sorted(sign for sign, count in seen.items() if count > 1)
    tags = {tag: n for n, tag in enumerate(sorted({tag for s in sketches for tag in s.tags}))}
    parameters = initial(len(known) + EDGE + 1, len(tags), random)
    scorer = SpanScorer(known, parameters)
    by_length = defaultdict(list)
    for each in sketches:
        fits = np.array(list(map(int, each.fits)), np.int8)
        answers = np.array([tags[tag] for tag in each.tags]), np.array(each.heads), fits
        by_length[len(each.tags)].append(Answered(scorer.rows(each.signs), *answers))
    adam = _Adam(parameters)

    def noise(values: Array) -> Array:
        kept = random.random(values.shape, np.float32) >= _DROPOUT
        return kept * np.float32(1 / (1 - _DROPOUT))

    for epoch in range(EPOCHS):
        steps = [
            [alike[number] for number in part]
            for length, alike in by_length.items()
            for part in np.array_split(
                random.permutation(len(alike)), len(alike) * length // _TOKENS_A_STEP + 1
            )
        ]
        for done, number in enumerate(random.permutation(len(steps))):
            batch = Answered(*(np.stack(each, 1) for each in zip(*steps[number], strict=True)))
            batch.rows[1:-1][random.random(batch.tags.shape) < _HIDDEN_WORDS, :2] = UNKNOWN
            _, gradients = loss_and_gradients(parameters, batch, noise)
            left = 1 - (epoch + done / len(steps)) / EPOCHS
            adam.step(gradients, batch.rows, _RATE * min(1, 2 * left))
        advance()
    return SpanScorer(known, {name: parameters[name] for name in shapes(0)})


def initial(signs: int, tags: int, random: np.random.Generator) -> Parameters:
    helping = {"tags": (2 * WIDTH, tags), "heads": (2 * WIDTH, 2 * WIDTH)}
    return {
        name: (0.1 if name == "signs" else 0.06) * random.standard_normal(shape, np.float32)
        for name, shape in (shapes(signs) | helping).items()
    }


def loss_and_gradients(
    parameters: Parameters, batch: Answered, noise: Callable[[Array], Array | float]
) -> tuple[float, Parameters]:
    """The gradient of `signs` is by token; the optimiser hands it to the token's rows."""
    gradients: Parameters = {}
    states, back = read(parameters, parameters["signs"][batch.rows].sum(2), noise)
    odds, from_spans = span_scores(parameters, states)
    share = 2 * _SPANS_A_TOKEN / len(batch.tags) ** 0.5
    loss = share * float((np.logaddexp(0, odds) - odds * batch.fits).sum())
    gradient = from_spans(share * (0.5 * np.tanh(odds / 2) + 0.5 - batch.fits), gradients)

    lost, wrong = _cross_entropy(product(states[1:-1], parameters["tags"]), batch.tags)
    gradient[1:-1] += through(states[1:-1], "tags", wrong, parameters, gradients)

    roles = product(states, parameters["heads"]).swapaxes(0, 1)
    seeking, offered = roles[:, 1:-1, :WIDTH], roles[..., WIDTH:]
    missed, wrong = _cross_entropy(seeking @ offered.swapaxes(1, 2), batch.heads.T)
    both = np.zeros_like(roles)
    both[:, 1:-1, :WIDTH], both[..., WIDTH:] = wrong @ offered, wrong.swapaxes(1, 2) @ seeking
    gradient += through(states, "heads", both.swapaxes(0, 1), parameters, gradients)

    gradients["signs"] = back(gradient, gradients)
    return loss + lost + missed, gradients


def _cross_entropy(scores: Array, right: Array) -> tuple[float, Array]:
    scores = log_softmax(scores)
    wanted = right[..., None] == np.arange(scores.shape[-1])
    return -float(scores[wanted].sum()), np.exp(scores) - wanted


class _Adam:
    def __init__(self, parameters: Parameters) -> None:
        self._parameters, self._steps = parameters, 0
        self._moments = {name: np.zeros((2, *p.shape), p.dtype) for name, p in parameters.items()}

    def step(self, gradients: Parameters, rows: Array, rate: float) -> None:
        self._steps += 1
        rate *= (1 - _SQUARES_DECAY**self._steps) ** 0.5 / (1 - _DECAY**self._steps)
        used, places = np.unique(rows, return_inverse=True)
        tokens = gradients["signs"].reshape(-1, WIDTH)
        uses = np.zeros((len(used), len(tokens)), tokens.dtype)
        np.add.at(uses, (places.reshape(len(tokens), -1), np.arange(len(tokens))[:, None]), 1)
        for name, gradient in (gradients | {"signs": uses @ tokens}).items():
            at = used if name == "signs" else slice(None)
            means, squares = self._moments[name]
            means[at] = mean = _DECAY * means[at] + (1 - _DECAY) * gradient
            squares[at] = square = _SQUARES_DECAY * squares[at] + (1 - _SQUARES_DECAY) * gradient**2
            self._parameters[name][at] -= rate * mean / (np.sqrt(square) + 1e-6)
