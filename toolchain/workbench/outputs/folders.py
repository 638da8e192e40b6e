"""A folder that holds one export. Its ledger names the files, so the next export can clear them."""

from __future__ import annotations

import hashlib
import json
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from toolchain.formats.base import MANIFEST
from toolchain.formats.cache.folder import cache_folder
from toolchain.formats.files.output import (
    Content,
    check_output,
    discard,
    pieces,
    write_files,
    writing_to,
)
from toolchain.workbench.outputs import signs
from toolchain.workbench.outputs.guard import EDITED, FOREIGN, holds_work, marker_of, refusal
from toolchain.workbench.outputs.receipts import digest_of

LEDGER, INDEX = ".ltag-export.json", "sentences.jsonl"
_VERSION_KEY, _VERSION = "ltag-export", 1


class ExportFolder:
    """`notes` say what of the earlier export stays, or was put aside."""

    def __init__(self, path: Path, inputs: Iterable[str] = (), force: bool = False) -> None:
        self.path, self._inputs, self._force = path, list(inputs), force
        self.notes: list[str] = []
        self._edited: list[str] = []
        self._unproven = False
        with writing_to(path):
            self.earlier = self._earlier()

    def within(self, name: str) -> ExportFolder:
        """The folder of one sentence."""
        inner = ExportFolder(self.path / name, self._inputs, self._force)
        inner.notes = self.notes
        return inner

    def claim(self, names: Iterable[str]) -> None:
        for name in names:
            check_output(target := self.path / name, self._inputs)
            if not self._force and name not in self.earlier and holds_work(target):
                raise refusal(target, EDITED if name in self._edited else FOREIGN)

    def write(self, files: Mapping[str, Content]) -> None:
        """All of them or none, in place of the earlier export."""
        self.claim(files)
        # An edited file stays in the ledger, so that it is never taken for an unedited one.
        digests = dict.fromkeys(self._edited, "")

        def noted(name: str) -> Iterator[bytes]:
            digest = hashlib.sha256()
            for piece in pieces(files[name]):
                digest.update(piece)
                yield piece
            digests[name] = digest.hexdigest()

        def ledger() -> Iterator[bytes]:
            yield json.dumps({_VERSION_KEY: _VERSION, "files": digests}, indent=1).encode() + b"\n"

        self._put_aside()
        write_files({self.path / n: noted(n) for n in files} | {self.path / LEDGER: ledger()})
        self._remove(kept=[*files, LEDGER])

    def clear(self, kept: Iterable[str] = ()) -> None:
        """Remove the earlier export, but for the files that `kept` names."""
        self._put_aside()
        self._remove(kept)

    def _remove(self, kept: Iterable[str]) -> None:
        staying = {*kept, *([LEDGER] if self._edited else [])}
        index = self.path / INDEX
        if signs.is_records(index):
            for name in _folders_in(index):
                self.within(name).clear()
                if (self.path / name).is_dir():
                    discard(self.path / name)
            self.earlier += [INDEX, marker_of(index).name]
        for name in (each for each in (*self.earlier, LEDGER) if each not in staying):
            target = self.path / name
            if target.is_file() and not any(_same(target, each) for each in self._inputs):
                with writing_to(target):
                    target.unlink()
        for name in (each for each in self._edited if each not in staying):
            self.notes.append(f"{self.path / name} is from an earlier export, but edited; it stays")
        self.earlier, self._edited = [], []

    def _earlier(self) -> list[str]:
        """The files of the earlier export that are as it left them."""
        with suppress(OSError, ValueError, TypeError, KeyError, RecursionError):
            listed = dict(json.loads((self.path / LEDGER).read_bytes())["files"])
            # A ledger may come from anyone, so it reaches nothing outside its folder.
            present = [n for n in listed if n == Path(n).name and (self.path / n).is_file()]
            self._edited = [name for name in present if digest_of(self.path / name) != listed[name]]
            return [name for name in present if name not in self._edited]
        self._unproven = signs.is_exported_yaml(self.path / MANIFEST)
        return signs.exported_files(self.path) + [MANIFEST] * self._unproven

    def _put_aside(self) -> None:
        """YAML is exported to be edited, and with no ledger an edit may not show."""
        if self._unproven:
            source = self.path / MANIFEST
            copy = cache_folder() / f"{digest_of(source)[:16]}.replaced.yaml"
            with suppress(OSError):
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(source, copy)
                self.notes.append(f"in case you had edited {source}, it is kept as {copy}")
            self._unproven = False


def _folders_in(index: Path) -> list[str]:
    """One a record, and the next: a run that was killed may have written it."""
    with index.open("rb") as lines:
        records = sum(line.endswith(b"\n") for line in lines)
    return [f"{number:06}" for number in range(1, records + 1 + marker_of(index).exists())]


def _same(target: Path, other: str) -> bool:
    return Path(other).exists() and target.samefile(other)
