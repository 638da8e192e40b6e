"""Writes a selection automaton for OpenFst, or as JSON. Both have one path for each sequence."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from urllib.parse import quote

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.automaton import members
from toolchain.formats.base import Format, Selected, Writer
from toolchain.formats.files.output import Content, Output
from toolchain.formats.lexicalized import WORD_MARK

JSON_VERSION = 1


def write_openfst(selected: Selected) -> Output:
    """A transducer from words to trees, in the text format of `fstcompile`."""
    automaton, anchoring = selected.automaton, selected.anchoring
    labels = {n: _labels(anchoring.choices[n]) for n in members(automaton.choices())}

    def lines() -> Iterator[bytes]:
        for state, arcs in enumerate(automaton.arcs):
            for choices, target in arcs:
                rows = (f"{state}\t{target}\t{chr(9).join(labels[n])}\n" for n in members(choices))
                yield "".join(rows).encode()
        yield from (f"{state}\n".encode() for state in sorted(automaton.finals))

    files: dict[str, Content] = {
        "automaton.txt": lines(),
        "words.syms": _symbols(word for word, _ in labels.values()),
        "trees.syms": _symbols(tree for _, tree in labels.values()),
    }
    return Output(files, off_the_paths(selected))


def write_json(selected: Selected) -> Output:
    automaton, anchoring = selected.automaton, selected.anchoring
    numbers = {choice: number for number, choice in enumerate(members(automaton.choices()))}
    record = {
        "ltag-automaton": JSON_VERSION,
        "sentence": anchoring.lattice.sentence,
        "tokens": anchoring.lattice.words,
        "sequences": automaton.count(),
        "choices": [_record(anchoring.choices[choice]) for choice in numbers],
        "wordless": list(map(_record, selected.wordless)),
        "finals": sorted(automaton.finals),
        "states": [
            [{"to": to, "choices": [numbers[n] for n in members(choices)]} for choices, to in arcs]
            for arcs in automaton.arcs
        ],
    }
    return Output({"automaton.json": json.dumps(record, ensure_ascii=False).encode() + b"\n"})


def off_the_paths(selected: Selected) -> tuple[str, ...]:
    loss = "trees with no word lie on no path, and are left out; --to json lists them"
    return (loss,) if selected.wordless else ()


def _record(choice: Choice) -> dict[str, object]:
    record: dict[str, object] = {}
    if choice.token:
        record = {"position": choice.token.position, "word": choice.token.text}
    if not isinstance(choice, AnchoredTree):
        return record | {"form": choice.form}
    schema = choice.schema
    return record | {"lemma": choice.lemma, "family": schema.family, "tree": schema.name}


def _labels(choice: Choice) -> tuple[str, str]:
    assert choice.token
    tree = choice.schema.name if isinstance(choice, AnchoredTree) else WORD_MARK + choice.form
    return _symbol(choice.token.text), _symbol(tree)


def _symbol(text: str) -> str:
    """OpenFst splits lines at spaces, and keeps <eps> for the empty symbol."""
    return re.sub(r"[\s%\x00-\x1f]|^<(?=eps>$)", lambda match: quote(match[0]), text)


def _symbols(names: Iterable[str]) -> list[bytes]:
    return [f"{name}\t{n}\n".encode() for n, name in enumerate(dict.fromkeys(["<eps>", *names]))]


_OPENFST = Writer("openfst", ("automaton.txt", "words.syms", "trees.syms"), sentence=write_openfst)
_JSON = Writer("json", ("automaton.json",), sentence=write_json)
FORMATS = Format("an OpenFst transducer", writer=_OPENFST), Format("an automaton", writer=_JSON)
