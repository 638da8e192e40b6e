"""A file of records that is written as a batch goes, and that a later run can go on with.

Until the run ends, FILE.unfinished stands beside the file. It has the settings of the run, as
the file's receipt has afterwards, so that records of two commands or grammars are never mixed.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from types import TracebackType
from typing import Any

from toolchain.errors import LtagError, Source
from toolchain.formats.files.output import discard, write_files, writing_to
from toolchain.workbench.outputs.guard import claim, marker_of
from toolchain.workbench.outputs.receipts import first_line_of, issue_receipt, receipt_for

_VERSION = 1


class RecordFile:
    """Holds only whole records, whatever stops the run. To `resume`, they are JSON Lines.

    A run that gives no record changes nothing. A `temporary` file goes when the run ends well.
    The records that it resumes are `unproven` if their settings are lost.
    """

    def __init__(
        self,
        path: Path,
        settings: Mapping[str, object],
        resume: bool = False,
        temporary: bool = False,
    ) -> None:
        self.path = path
        self._temporary = temporary
        self._marker = marker_of(path)
        self._settings = json.loads(json.dumps({"ltag-run": _VERSION, **settings}, default=str))
        self._resuming = resume and path.is_file()
        self._device = path.exists() and not path.is_file()
        self._whole = 0
        self._begun = False
        self.unproven = False
        if self._marker.is_file():
            claim(self._marker)
        if self._resuming and path.stat().st_size:
            self._check_settings()

    def __enter__(self) -> RecordFile:
        with writing_to(self.path):
            self._made = list(takewhile(lambda p: not p.exists(), (self.path, *self.path.parents)))
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self._file = self.path.open("ab", buffering=0)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, trace: TracebackType | None
    ) -> None:
        with writing_to(self.path), self._file:
            if self._device:
                return
            if self._begun or (self._resuming and kind is None):
                self._file.truncate(self._whole)
            if kind is None:
                self._marker.unlink(missing_ok=True)
            if self._begun and not self._temporary:
                issue_receipt(self.path, None if self.unproven else self._settings)
        if (kind is None and self._temporary) or (self._made and not self._whole):
            # Folders that this run made go too, unless something was written in them.
            for path in self._marker, self.path, *self._made[1:]:
                discard(path)

    def kept(self, sentences: Iterator[str]) -> Iterator[dict[str, Any]]:
        """The records of the earlier run, each checked against the next of `sentences`."""
        if not self._resuming:
            return
        with self.path.open("rb") as lines:
            for number, line in enumerate(lines, 1):
                # Only the last line can lack its end: a kill or a power cut tore it.
                if not line.endswith(b"\n") and line.startswith((b"{", b"\0")):
                    return
                record = self._record(line, number)
                if record["sentence"] != (sentence := next(sentences, None)):
                    there = "has ended" if sentence is None else f"has {sentence!r}"
                    problem = f"this record is for {record['sentence']!r}, but the input {there}"
                    raise self.refusal(problem, number)
                self._whole += len(line)
                yield record

    def start_afresh(self) -> None:
        self._resuming = self.unproven = False

    def append(self, text: str) -> None:
        """Add a record after those that `kept` gave."""
        data = memoryview(text.encode(errors="replace"))
        with writing_to(self.path):
            if not self._begun and not self._device:
                self._begin()
            written = 0
            while written < len(data):
                written += self._file.write(data[written:])
        self._whole += written

    def _begin(self) -> None:
        # Old records go before the new settings come, so the two never stand together.
        self._file.truncate(self._whole)
        self._begun = True
        write_files({self._marker: json.dumps(self._settings, indent=1).encode() + b"\n"})

    def _check_settings(self) -> None:
        earlier, now = self._earlier_settings(), self._settings
        self.unproven = not earlier
        # An option that the earlier release lacked is the same as one that is not given.
        changed = [n for n in earlier | now if (earlier.get(n) or None) != (now.get(n) or None)]
        if earlier and changed:
            named = ["command"] if "command" in changed else changed
            raise self.refusal(f"the earlier run had another {' and '.join(named)}")

    def _earlier_settings(self) -> dict[str, Any]:
        with suppress(OSError, ValueError, TypeError):
            return dict(json.loads(self._marker.read_bytes()))
        receipt = receipt_for(self.path)
        with writing_to(self.path):
            same = receipt and receipt.first_line == first_line_of(self.path)
        return receipt.settings if receipt and same else {}

    def _record(self, line: bytes, number: int) -> dict[str, Any]:
        with suppress(ValueError, RecursionError):
            record = json.loads(line)
            if isinstance(record, dict) and "sentence" in record:
                return record
        raise self.refusal("this line is not a record", number)

    def refusal(self, problem: str, line: int = 0) -> LtagError:
        advice = "leave out --resume to start afresh"
        return LtagError(f"cannot resume: {problem}; {advice}", Source(str(self.path), line))
