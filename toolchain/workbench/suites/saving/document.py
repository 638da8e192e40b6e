"""A file's text just as it is, and the way back to its bytes."""

from __future__ import annotations

import codecs
import gzip
import os
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from toolchain.errors import LtagError, Source
from toolchain.formats.files.output import write_files, writing_to
from toolchain.formats.files.text import TextFile, marked_encoding

MAX_BYTES = 2**26
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}


@dataclass(frozen=True)
class Document:
    """`text` has the file's own line ends and normal form, but no byte-order mark."""

    path: Path
    text: str
    encoding: str | None  # that the user named
    original: bytes = b""
    codec: str = "utf-8"
    mark: bytes = b""
    changed: bool = False

    @classmethod
    def open(cls, path: Path, encoding: str | None) -> Document:
        if not os.path.lexists(path):
            return cls(path, "", encoding)
        if (file := TextFile.open(path, encoding)).exceeds(MAX_BYTES):
            raise file.error(f"a suite of over {MAX_BYTES >> 20} MB cannot be saved to")
        file.read()
        with writing_to(path):
            original = path.read_bytes()
        data = gzip.decompress(original) if _is_zipped(original) else original
        mark = next((each for each in _MARKS if data.startswith(each)), b"")
        codec = _MARKS.get(mark) or marked_encoding(data) or _unmarked_codec(data, encoding)
        text = data[len(mark) :].decode(codec, "surrogateescape")
        return cls(path, text, encoding, original, codec, mark)

    def having(self, text: str) -> Document:
        return replace(self, text=text, changed=True)

    @cached_property
    def newline(self) -> str:
        found = re.search(r"\r\n?|\n", self.text)
        return found[0] if found else "\n"

    @cached_property
    def data(self) -> bytes:
        try:
            return self.mark + self.text.encode(self.codec, "surrogateescape")
        except UnicodeEncodeError as error:
            problem = f"{self.codec} has no {error.object[error.start]!r}"
            raise LtagError(f"{problem}; save the suite as UTF-8", Source(str(self.path))) from None

    @property
    def file(self) -> TextFile:
        return TextFile(str(self.path), self.data, self.encoding)

    def lines(self) -> list[str]:
        """Each with its end, which the last one gets if it has none."""
        lines = re.findall(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", self.text.removesuffix("\x1a"))
        if lines and not lines[-1].endswith(("\r", "\n")):
            lines[-1] += self.newline
        return lines

    def save(self) -> None:
        if not self.changed:
            return
        data = gzip.compress(self.data, mtime=0) if _is_zipped(self.original) else self.data
        with writing_to(self.path):
            exists = self.path.exists()
            if exists and not os.access(self.path, os.W_OK):
                raise PermissionError(0, "it is read-only")
            if (self.path.read_bytes() if exists else b"") != self.original:
                raise LtagError("it changed just now; save again", Source(str(self.path)))
        write_files({self.path: data})


def _is_zipped(data: bytes) -> bool:
    return data.startswith(b"\x1f\x8b")


def _unmarked_codec(data: bytes, named: str | None) -> str:
    try:
        data.decode()
    except UnicodeDecodeError:
        return named or ("cp1252" if data.decode(errors="ignore").isascii() else "utf-8")
    return "utf-8"
