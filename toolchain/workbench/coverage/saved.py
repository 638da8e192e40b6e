"""A run as JSON. The summaries are there for other programs; reading works them out again."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Mapping
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar, cast

from toolchain.errors import FormatError, Source, short_path
from toolchain.formats.files.text import TextFile
from toolchain.reasons import Cause
from toolchain.workbench.coverage.drafts import Draft, Drafts
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome, TreeName
from toolchain.workbench.coverage.run import Run, Unused
from toolchain.workbench.coverage.tallies import by_phenomenon
from toolchain.workbench.outputs.guard import write_outputs
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item

VERSION_KEY, VERSION = "ltag-coverage", 1
_Value = TypeVar("_Value")
_Choice = TypeVar("_Choice", bound=StrEnum)
_NEEDED: Any = object()
_KINDS = {str: "a text", int: "a whole number", float: "a number", bool: "true or false"}
_SURROGATE = re.compile("[\ud800-\udfff]")


def save_run(run: Run, path: str | os.PathLike[str], *, force: bool = False) -> None:
    write_outputs({Path(path): run_text(run).encode(errors="replace")}, force=force)


def load_run(path: str | os.PathLike[str]) -> Run:
    return read_run(TextFile.open(Path(path)))


def run_text(run: Run) -> str:
    """One row a line, so that version control shows which sentences changed."""
    rank = {id(outcome): number for number, outcome in enumerate(run.outcomes)}

    def ranks(outcomes: Iterable[Outcome]) -> list[int]:
        return [rank[id(outcome)] for outcome in outcomes]

    phenomena = by_phenomenon(run.outcomes, parts=True)
    document = {
        VERSION_KEY: VERSION,
        "grammar": run.grammar,
        "suite": run.suite,
        "summary": run.total.to_json(),
        "phenomena": [{"phenomenon": name, **each.to_json()} for name, each in phenomena.items()],
        "causes": [
            {"cause": each.cause, "subject": each.subject, "advice": each.advice}
            | {"sentences": len(each.outcomes), "alone": each.alone, "items": ranks(each.outcomes)}
            | _place(each.source)
            for each in run.causes
        ],
        "suspects": [
            {"words": words, "failures": failures, "sentences": sentences, "items": ranks(blocked)}
            for words, failures, sentences, blocked in run.suspects
        ],
        "drafts": [each._asdict() for each in run.drafts.words],
        "drafted_lexicon": run.drafts.yaml,
        "trees": run.trees,
        "unused": [
            {"family": family, "trees": trees, "size": size, **_place(source)}
            for family, trees, size, source in run.unused
        ],
        "items": list(map(outcome_json, run.outcomes)),
    }
    fields = (f' "{name}": {_rows(value)}' for name, value in document.items())
    return "{\n" + ",\n".join(fields) + "\n}\n"


def outcome_json(outcome: Outcome) -> dict[str, object]:
    item = outcome.item
    optional = {
        "expected": item.derivations,
        "phenomena": item.phenomena,
        "category": item.category,
        "axiom": item.axiom,
        **_place(item.source),
        "guessed": outcome.guessed,
        "obstacles": [
            {"cause": cause, "subject": subject, "message": message, **_place(source)}
            for cause, subject, message, source in outcome.obstacles
        ],
        "trees": outcome.trees,
    }
    return {
        "id": item.id,
        "sentence": item.sentence,
        "grammatical": item.grammatical,
        "verdict": outcome.verdict,
        "status": outcome.status,
        "derivations": outcome.derivations,
        **{name: value for name, value in optional.items() if value},
        "seconds": outcome.seconds,
    }


def read_run(file: TextFile) -> Run:
    advice = "expected a run that `ltag coverage -o FILE.json` saved"
    try:
        document = json.loads(file.read())
    except json.JSONDecodeError as error:
        raise file.error(f"bad JSON ({error.msg.lower()}); {advice}", error.lineno) from None
    except (ValueError, RecursionError):
        raise file.error(f"a number is too long or a list too deep; {advice}") from None
    if not isinstance(document, dict) or VERSION_KEY not in document:
        raise file.error(f"it has no {VERSION_KEY!r}; {advice}")
    if (version := document[VERSION_KEY]) != VERSION:
        raise file.error(f"this release reads runs of version {VERSION}, not {version!r:.30}")
    run = Record(document, file.at(0))
    return Run(
        run.get("grammar", str),
        run.get("suite", str),
        tuple(map(read_outcome, run.records("items", _NEEDED))),
        run.get("trees", int, 0),
        tuple(
            Unused(
                each.get("family", str), each.texts("trees"), each.get("size", int), each.place()
            )
            for each in run.records("unused")
        ),
        Drafts(tuple(map(_draft, run.records("drafts"))), run.get("drafted_lexicon", str, "")),
    )


def _draft(record: Record) -> Draft:
    word, category, like = (record.get(name, str) for name in ("word", "category", "like"))
    return Draft(word, category, like, record.get("tried", int), record.get("parsed", int))


def read_outcome(record: Record) -> Outcome:
    item = Item(
        record.get("id", str),
        record.get("sentence", str),
        None if record.fields.get("grammatical", True) is None else record.get("grammatical", bool),
        record.get("expected", int, None),
        record.texts("phenomena"),
        record.get("category", str, ""),
        record.get("axiom", str, ""),
        record.place(),
    )
    obstacles = tuple(
        Obstacle(
            each.choice("cause", Cause),
            each.get("subject", str),
            each.get("message", str),
            each.place(),
        )
        for each in record.records("obstacles")
    )
    trees = record.get("trees", list, [])
    if not all(type(pair) is list and list(map(type, pair)) == [str, str] for pair in trees):
        raise record.error("trees", "a list of [family, tree]")
    return Outcome(
        item,
        record.choice("status", Status),
        record.get("derivations", int),
        tuple(TreeName(*map(_whole, pair)) for pair in trees),
        obstacles,
        record.texts("guessed"),
        min(record.get("seconds", float, 0.0), 1e9),
    )


class Record:
    """A JSON object whose fields are checked as they are taken. Unknown fields are passed over."""

    def __init__(self, fields: Mapping[str, Any], source: Source, path: str = "") -> None:
        self.fields, self._source, self._path = fields, source, path

    def error(self, name: str, expected: str) -> FormatError:
        return FormatError(
            f"the run is damaged: {self._path}{name} must be {expected}", self._source
        )

    def get(self, name: str, kind: type[_Value], default: Any = _NEEDED) -> _Value:
        value: Any = self.fields.get(name)
        if kind is int and type(value) is float and value.is_integer():
            value = int(value)
        if value is None and default is not _NEEDED:
            value = default
        elif type(value) is not kind and (type(value), kind) != (int, float):
            raise self.error(name, _KINDS.get(kind, "a list"))
        elif type(value) is int and value < 0:
            raise self.error(name, "0 or more")
        return cast(_Value, _whole(value) if type(value) is str else value)

    def choice(self, name: str, options: type[_Choice]) -> _Choice:
        try:
            return options(self.get(name, str))
        except ValueError:
            raise self.error(name, f"one of {', '.join(options)}") from None

    def texts(self, name: str) -> tuple[str, ...]:
        if not all(type(each) is str for each in self.get(name, list, [])):
            raise self.error(name, "a list of texts")
        return tuple(map(_whole, self.get(name, list, [])))

    def records(self, name: str, default: Any = ()) -> list[Record]:
        rows = self.get(name, list, default)
        if not all(type(row) is dict for row in rows):
            raise self.error(name, "a list of objects")
        path = self._path + name
        return [Record(row, self._source, f"{path}[{rank}].") for rank, row in enumerate(rows)]

    def place(self) -> Source | None:
        file = self.get("file", str, "")
        return Source(file, self.get("line", int, 0)) if file else None


def _place(source: Source | None) -> dict[str, object]:
    return {"file": short_path(source.file), "line": source.line} if source else {}


def _rows(value: object) -> str:
    if not value or not isinstance(value, list):
        return json.dumps(value, ensure_ascii=False)
    return "[\n" + ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in value) + "\n ]"


def _whole(text: str) -> str:
    """JSON can spell half of a character, which no output can encode."""
    return _SURROGATE.sub("\ufffd", text)
