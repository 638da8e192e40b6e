"""The file of a trained model: one JSON object, whose first key has the format's version."""

from __future__ import annotations

import json
import math
import re
from base64 import b64decode, b64encode
from typing import TYPE_CHECKING, Any

from toolchain.formats.files.text import TextFile
from toolchain.ranking.model.ranker import Model
from toolchain.ranking.model.usage import Usage

if TYPE_CHECKING:
    from toolchain.ranking.model.spans.scorer import SpanScorer

VERSION_KEY, VERSION = "ltag-model", 1
MOST_BYTES = 200 << 20
_LARGEST = 1e9
_HALF_FLOATS = "<f2"


def is_model(file: TextFile) -> bool:
    head = file.head()
    return bool(re.match(r'\s*\{\s*("|$)', head)) or f'"{VERSION_KEY}"' in head


def model_bytes(model: Model) -> bytes:
    document: dict[str, object] = {
        VERSION_KEY: VERSION,
        "grammar": model.grammar,
        "shapes": model.shapes,
        "features": model.features,
        "usage": model.usage.counts,
    }
    if spans := model.spans:
        arrays = {
            name: b64encode(values.astype(_HALF_FLOATS).tobytes()).decode()
            for name, values in spans.parameters.items()
        }
        document["spans"] = {"known": spans.known, "trees": list(spans.trees), "parameters": arrays}
    return json.dumps(document, separators=(",", ":")).encode() + b"\n"


def read_model(file: TextFile) -> Model:
    if file.exceeds(MOST_BYTES):
        raise file.error(f"a model has at most {MOST_BYTES >> 20} MB")
    try:
        document = json.loads(file.read())
    except (ValueError, RecursionError):
        raise file.error("the model is cut short or damaged; copy it again, or train it") from None
    if VERSION_KEY not in document:
        raise file.error("this JSON is no model; `ltag train` writes one")
    if (version := document[VERSION_KEY]) != VERSION:
        raise file.error(f"this release reads model version {VERSION}, not {version!r:.20}")
    try:
        usage = {context: _numbers(row, 0) for context, row in document["usage"].items()}
        shapes = {name: str(shape) for name, shape in document["shapes"].items()}
        features = _numbers(document["features"], -_LARGEST)
        spans = _spans(document["spans"], file) if "spans" in document else None
        return Model(str(document["grammar"]), shapes, features, Usage(usage), spans)
    except KeyError as error:
        raise file.error(f"the model is damaged: it lacks {error}") from None
    except (TypeError, ValueError, AttributeError):
        raise file.error("the model is damaged: a value is of the wrong kind or size") from None


def _numbers(table: dict[str, float], least: float) -> dict[str, float]:
    values = table.values()
    if values and not (
        math.isfinite(sum(values)) and least <= min(values) <= max(values) < _LARGEST
    ):
        raise ValueError
    return table


def _spans(part: dict[str, Any], file: TextFile) -> SpanScorer:
    try:
        import numpy as np
    except ImportError:
        advice = "pip install 'ltag-toolchain[train]'"
        raise file.error(f"a model from a treebank needs NumPy: {advice}") from None
    from toolchain.ranking.model.spans.network import WIDTH, shapes
    from toolchain.ranking.model.spans.scorer import EDGE, SpanScorer

    if not part["trees"]:
        raise ValueError
    parameters = {}
    trees = len(part["trees"])
    tagging = {"trees": (2 * WIDTH, trees), "tree bias": (trees,)}
    for name, shape in (shapes(len(part["known"]) + EDGE + 1) | tagging).items():
        values = np.frombuffer(b64decode(part["parameters"][name], validate=True), _HALF_FLOATS)
        parameters[name] = values.reshape(shape).astype(np.float32)
        if not np.isfinite(parameters[name]).all():
            raise ValueError
    return SpanScorer(part["known"], parameters, part["trees"])
