"""A run as JSON. The summaries are there for other programs; reading works them out again."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from toolchain.errors import LtagError, Source, short_path
from toolchain.formats.files.text import TextFile
from toolchain.ranking.constraints import Bracket, Constraints, TreebankWord, read_decision
from toolchain.reasons import Cause
from toolchain.workbench.coverage.culprits import Culprit
from toolchain.workbench.coverage.drafts import Draft, Drafts
from toolchain.workbench.coverage.fields import NEEDED, Record
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome, TreeName
from toolchain.workbench.coverage.parts import Part, PartKind
from toolchain.workbench.coverage.run import Run, Unused
from toolchain.workbench.coverage.tallies import by_phenomenon
from toolchain.workbench.outputs.guard import write_outputs
from toolchain.workbench.selection import Status
from toolchain.workbench.suites import Item

# A run with constraints has version 2: a reader of version 1 would miss its misparsed items.
VERSION_KEY, VERSIONS = "ltag-coverage", (1, 2)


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
        VERSION_KEY: VERSIONS[any(each.item.constraints for each in run.outcomes)],
        "grammar": run.grammar,
        "suite": run.suite,
        "summary": run.total.to_json(),
        "phenomena": [{"phenomenon": name, **each.to_json()} for name, each in phenomena.items()],
        "causes": [
            {"cause": each.cause, "subject": each.subject, "advice": each.advice}
            | {"sentences": len(each.outcomes), "alone": each.alone, "cleared": each.cleared}
            | {"items": ranks(each.outcomes)}
            | _place(each.source)
            for each in run.causes
        ],
        "suspects": [
            {"words": words, "failures": failures, "sentences": sentences, "items": ranks(blocked)}
            for words, failures, sentences, blocked in run.suspects
        ],
        "overgeneration": [
            {"kind": part.kind, "name": part.name, "family": part.family, **_place(part.source)}
            | {"gain": len(gained), "loss": lost, "score": score, "items": ranks(gained)}
            for part, gained, lost, score in run.culprits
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
        "warnings": outcome.warnings,
        "remarks": outcome.remarks,
        "brackets": item.constraints.brackets,
        "decisions": list(map(str, item.constraints.decisions)),
        "fit": item.constraints.fit,
    }
    counts = {"unconstrained": outcome.unconstrained, "first": outcome.first}
    return {
        "id": item.id,
        "sentence": item.sentence,
        "grammatical": item.grammatical,
        "verdict": outcome.verdict,
        "status": outcome.status,
        "derivations": outcome.derivations,
        **(counts if item.constraints else {}),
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
    if (version := document[VERSION_KEY]) not in VERSIONS:
        raise file.error(f"this release reads runs of version 1 or 2, not {version!r:.30}")
    run = Record(document, file.at(0))
    outcomes = tuple(map(read_outcome, run.records("items", NEEDED)))
    return Run(
        run.get("grammar", str),
        run.get("suite", str),
        outcomes,
        run.get("trees", int, 0),
        tuple(
            Unused(
                each.get("family", str), each.texts("trees"), each.get("size", int), each.place()
            )
            for each in run.records("unused")
        ),
        Drafts(tuple(map(_draft, run.records("drafts"))), run.get("drafted_lexicon", str, "")),
        tuple(_culprit(each, outcomes) for each in run.records("overgeneration")),
    )


def _culprit(record: Record, outcomes: Sequence[Outcome]) -> Culprit:
    names = record.get("name", str), record.get("family", str)
    ranks = record.get("items", list)
    if not ranks or not all(type(n) is int and 0 <= n < len(outcomes) for n in ranks):
        raise record.error("items", "a list of indexes of items")
    part = Part(record.choice("kind", PartKind), *names, record.place())
    gained = tuple(outcomes[number] for number in ranks)
    return Culprit(part, gained, record.get("loss", int), min(record.get("score", float), 1))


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
        constraints=_constraints(record),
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
    return Outcome(
        item,
        record.choice("status", Status),
        record.get("derivations", int),
        tuple(map(TreeName._make, record.rows("trees", str, str))),
        obstacles,
        record.texts("guessed"),
        min(record.get("seconds", float, 0.0), 1e9),
        record.get("unconstrained", int, None),
        record.get("first", bool, False),
        record.texts("remarks"),
    )


def _constraints(record: Record) -> Constraints:
    try:
        decisions = tuple(map(read_decision, record.texts("decisions")))
    except LtagError:
        raise record.error("decisions", "a list of decisions") from None
    brackets = map(Bracket._make, record.rows("brackets", int, int, str))
    words = map(TreebankWord._make, record.rows("fit", str, str, int, bool, str))
    return Constraints(tuple(brackets), decisions, tuple(words))


def _place(source: Source | None) -> dict[str, object]:
    return {"file": short_path(source.file), "line": source.line} if source else {}


def _rows(value: object) -> str:
    if not value or not isinstance(value, list):
        return json.dumps(value, ensure_ascii=False)
    return "[\n" + ",\n".join(f"  {json.dumps(row, ensure_ascii=False)}" for row in value) + "\n ]"
