"""A two-layer bidirectional LSTM that scores each span from the states at its ends.

All the sentences of one call have the same length. Arrays go by token, then by sentence. Each
forward step gives its result with the function that takes a gradient back through it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Parameters: TypeAlias = dict[str, Array]
Back: TypeAlias = Callable[[Array, Parameters], Array]
WIDTH = 96
_LAYERS = 2


def shapes(signs: int) -> dict[str, tuple[int, ...]]:
    """Those of the parameters that scoring needs."""
    found: dict[str, tuple[int, ...]] = {"signs": (signs, WIDTH)}
    for layer in range(_LAYERS):
        found[f"input{layer}"] = (2, WIDTH * (1 + bool(layer)), 4 * WIDTH)
        found[f"state{layer}"] = (2, WIDTH, 4 * WIDTH)
        found[f"bias{layer}"] = (2, 1, 4 * WIDTH)
    return found | {"ends": (2 * WIDTH, 4 * WIDTH), "fit": (WIDTH,), "offset": (1,)}


def read(
    parameters: Parameters, inputs: Array, noise: Callable[[Array], Array | float] = lambda _: 1.0
) -> tuple[Array, Back]:
    """The state at each token. `noise` gives the factors of dropout."""
    steps = []
    for layer in range(_LAYERS):
        factors = noise(inputs)
        inputs, step = _lstm(parameters, layer, inputs * factors)
        steps.append((step, factors))
    last = noise(inputs)

    def back(gradient: Array, gradients: Parameters) -> Array:
        gradient = gradient * last
        for step, factors in reversed(steps):
            gradient = step(gradient, gradients) * factors
        return gradient

    return inputs * last, back


def span_scores(parameters: Parameters, states: Array) -> tuple[Array, Back]:
    """The log odds of a fit, for each pair of tokens. `states` has an edge at either end."""
    size = len(states) - 2
    ends = product(states, parameters["ends"]).reshape(size + 2, -1, 4, WIDTH)
    opening, closing = ends[:-2, :, 0] + ends[1:-1, :, 1], ends[1:-1, :, 2] + ends[2:, :, 3]
    firsts, lasts = np.triu_indices(size, 1)
    hidden = np.maximum(opening[firsts] + closing[lasts], 0)

    def back(gradient: Array, gradients: Parameters) -> Array:
        gradients["fit"] = gradient.ravel() @ hidden.reshape(-1, WIDTH)
        gradients["offset"] = gradient.sum().reshape(1)
        inner = ((hidden > 0) * gradient[..., None]).reshape(len(firsts), -1)
        each = np.eye(size, dtype=inner.dtype)
        left, right = ((each[:, at] @ inner).reshape(size, -1, WIDTH) for at in (firsts, lasts))
        whole = np.zeros_like(ends)
        whole[:-2, :, 0] = whole[1:-1, :, 1] = left * parameters["fit"]
        whole[1:-1, :, 2] = whole[2:, :, 3] = right * parameters["fit"]
        return through(
            states, "ends", whole.reshape(size + 2, -1, 4 * WIDTH), parameters, gradients
        )

    return hidden @ parameters["fit"] + parameters["offset"], back


def log_softmax(scores: Array) -> Array:
    scores = scores - scores.max(-1, keepdims=True)
    return np.asarray(scores - np.log(np.exp(scores).sum(-1, keepdims=True)))


def product(inputs: Array, matrix: Array) -> Array:
    return (inputs.reshape(-1, len(matrix)) @ matrix).reshape(*inputs.shape[:-1], -1)


def through(
    inputs: Array, name: str, gradient: Array, parameters: Parameters, gradients: Parameters
) -> Array:
    """Takes a gradient back through the product of `inputs` and a parameter."""
    rows, columns = parameters[name].shape
    gradients[name] = inputs.reshape(-1, rows).T @ gradient.reshape(-1, columns)
    return product(gradient, parameters[name].T)


def _lstm(parameters: Parameters, layer: int, inputs: Array) -> tuple[Array, Back]:
    """Both directions go at once, the second on the reversed sentence."""
    size, count, _ = inputs.shape
    weights, recurrent = parameters[f"input{layer}"], parameters[f"state{layer}"]
    both = np.stack((inputs, inputs[::-1])).reshape(2, size * count, -1)
    sums = (both @ weights + parameters[f"bias{layer}"]).reshape(2, size, count, -1)
    states, cells = np.zeros((2, 2, size + 1, count, WIDTH), inputs.dtype)
    kept = []
    for at in range(size):
        squashed = np.tanh(sums[:, at] + states[:, at] @ recurrent).reshape(2, count, 4, WIDTH)
        new, *others = np.ascontiguousarray(squashed.transpose(2, 0, 1, 3))
        admit, retain, show = (0.5 * each + 0.5 for each in others)
        cells[:, at + 1] = retain * cells[:, at] + admit * new
        states[:, at + 1] = show * (cell := np.tanh(cells[:, at + 1]))
        kept.append((new, admit, retain, show, cell))

    def back(gradient: Array, gradients: Parameters) -> Array:
        given = np.stack((gradient[..., :WIDTH], gradient[::-1, :, WIDTH:]))
        inner, turned = np.empty_like(sums), np.ascontiguousarray(recurrent.swapaxes(1, 2))
        state = memory = np.zeros_like(states[:, 0])
        for at, (new, admit, retain, show, cell) in reversed(list(enumerate(kept))):
            state = (state + given[:, at]) * show
            memory = memory + state * (1 - cell * cell)
            admitted, memory = memory * admit, memory * retain
            gates = (
                admitted * (1 - new * new),
                2 * admitted * new * (1 - admit),
                2 * memory * cells[:, at] * (1 - retain),
                2 * state * cell * (1 - show),
            )
            inner[:, at] = np.concatenate(gates, -1)
            state = inner[:, at] @ turned
        flat = inner.reshape(2, size * count, -1)
        gradients[f"input{layer}"] = both.swapaxes(1, 2) @ flat
        gradients[f"state{layer}"] = states[:, :-1].reshape(2, -1, WIDTH).swapaxes(1, 2) @ flat
        gradients[f"bias{layer}"] = flat.sum(1, keepdims=True)
        onward, backward = (flat @ weights.swapaxes(1, 2)).reshape(2, *inputs.shape)
        return np.asarray(onward + backward[::-1])

    return np.concatenate((states[0, 1:], states[1, :0:-1]), -1), back
