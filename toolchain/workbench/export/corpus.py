"""Exports over a corpus: the job for one sentence, and the ways to gather its results.

Each sentence gives a record, from which a resumed run takes up its part again.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from toolchain.anchoring.tokeniser import guessed_words
from toolchain.errors import LtagError, Source
from toolchain.formats.files.output import Output, pieces
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.export.needs import Needs, needs_of
from toolchain.workbench.export.targets import TARGETS
from toolchain.workbench.export.writing import Exported, grammar_output, save, sentence_output
from toolchain.workbench.outputs.folders import INDEX, ExportFolder
from toolchain.workbench.selection import Selection, Status

JOURNAL = ".progress.jsonl"


class Part(NamedTuple):
    """What one sentence gives: its own files, or its needs. `problem` is "" if it is ok."""

    status: Status
    problem: str = ""
    content: Output | Needs = Output({})
    guessed: tuple[str, ...] = ()


def export_part(
    select: Callable[[Grammar, str], Selection],
    to: str,
    each: bool,
    grammar: Grammar,
    sentence: str,
) -> Part:
    selection, target = select(grammar, sentence), TARGETS[to]
    causes = [str(reason) for reason in selection.failures()]
    if selection.limit:
        causes.append(selection.limit + "; its trees so far are kept" * bool(selection.trees))
    problem = "" if selection.status is Status.OK else f"{selection.status}: {'; '.join(causes)}"
    guessed = guessed_words(grammar, selection.lattice) if selection.trees else ()
    if not (each or target.sentence):
        return Part(selection.status, problem, needs_of(selection, target.explicit), guessed)
    files, losses = sentence_output(selection, target)
    whole = {name: b"".join(pieces(content)) for name, content in files.items()}
    return Part(selection.status, problem, Output(whole, losses), guessed)


class Corpus:
    """Gathers parts: with `each`, into a folder a sentence, and else into one export."""

    def __init__(self, grammar: Grammar, folder: ExportFolder, to: str, each: bool) -> None:
        self.records = folder.path / (INDEX if each else JOURNAL)
        self.sentences = self.failed = 0
        self._grammar, self._folder, self._target, self._each = grammar, folder, TARGETS[to], each
        self._needs = Needs()
        self._losses: dict[str, None] = {}
        self._names: dict[str, None] = {}

    def claim(self) -> None:
        """Refuse now what would be refused halfway."""
        if not self._each:
            self._folder.claim(self._target.files)
            return
        for inner in sorted(self._folder.path.glob("[0-9]" * 6)):
            if inner.is_dir():
                self._folder.within(inner.name).claim(self._target.files)

    def add(self, sentence: str, part: Part) -> dict[str, object]:
        """Returns the record to append to the file `records`."""
        if self._each and not self.sentences:
            self._folder.clear(kept=[INDEX])
        self._count(part.status)
        record: dict[str, object] = {"sentence": sentence, "status": part.status.value}
        if isinstance(part.content, Needs):
            return record | {"needs": self._needs.merge(part.content).to_json()}
        files, losses = part.content
        self._losses |= dict.fromkeys(losses)
        if files and self._each:
            record["folder"] = name = f"{self.sentences:06}"
            save(part.content, self._folder.within(name))
        elif files:
            self._names |= dict.fromkeys(files)
            record["files"] = {name: b"".join(pieces(c)).decode() for name, c in files.items()}
        return record | ({"losses": losses} if losses else {})

    def resume(self, record: Mapping[str, Any]) -> None:
        try:
            self._count(Status(record["status"]))
            self._losses |= dict.fromkeys(record.get("losses", ()))
            self._names |= dict.fromkeys(record.get("files", ()))
            self._needs.merge(Needs.from_json(record.get("needs", ((), ()))))
        except (KeyError, TypeError, ValueError):
            message = "cannot resume: this record is damaged; leave out --resume to start afresh"
            raise LtagError(message, Source(str(self.records), self.sentences)) from None

    def finish(self) -> Exported:
        if self._each:
            return Exported((self.records,), (*self._losses, *self._folder.notes))
        output = Output({name: self._text(name) for name in self._names}, tuple(self._losses))
        if not self._target.sentence:
            output = grammar_output(self._grammar, self._needs, self._target)
        return save(output, self._folder)

    def _count(self, status: Status) -> None:
        self.sentences += 1
        self.failed += status is not Status.OK

    def _text(self, name: str) -> Iterator[bytes]:
        with self.records.open("rb") as lines:
            for line in lines:
                yield json.loads(line).get("files", {}).get(name, "").encode()
