"""What the workbench keeps between runs: each grammar's sentences, and the theme."""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Any

from platformdirs import user_state_path

from toolchain.errors import LtagError
from toolchain.formats.files.output import write_files
from toolchain.grammar.grammar import Grammar

_VERSION = 1
_KEPT_SENTENCES = 200


class Memory:
    """A file that cannot be read or written costs only the history. A newer one is left alone."""

    def __init__(self) -> None:
        self._path = user_state_path("ltag", appauthor=False) / "workbench.json"
        self._writable = True
        self.theme = ""
        self._histories: dict[str, list[str]] = {}
        self._read()

    def history(self, grammar: Grammar) -> list[str]:
        """The newest first."""
        return self._histories.get(_key(grammar), [])

    def remember(self, grammar: Grammar, sentence: str) -> None:
        self._read()  # another workbench may have added to it
        sentences = dict.fromkeys([sentence, *self.history(grammar)])
        self._histories[_key(grammar)] = [*sentences][:_KEPT_SENTENCES]
        self._write()

    def remember_theme(self, theme: str) -> None:
        self._read()
        self.theme = theme
        self._write()

    def _read(self) -> None:
        stored: Any = None
        with suppress(OSError, ValueError, RecursionError):
            stored = json.loads(self._path.read_bytes())
        match stored:
            case {"version": version} if version != _VERSION:
                self._writable = False
            case {"theme": str(theme), "history": dict(histories)}:
                self.theme = theme
                for key, sentences in histories.items():
                    if isinstance(sentences, list):
                        self._histories[key] = [each for each in sentences if isinstance(each, str)]

    def _write(self) -> None:
        stored = {"version": _VERSION, "theme": self.theme, "history": self._histories}
        if self._writable:
            with suppress(LtagError):
                write_files({self._path: json.dumps(stored, indent=1).encode()})


def _key(grammar: Grammar) -> str:
    return grammar.files[0] if grammar.files else grammar.name
