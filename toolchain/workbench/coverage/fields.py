"""The fields of a saved run, checked as they are read."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import StrEnum
from typing import Any, TypeVar, cast

from toolchain.errors import FormatError, Source

_Value = TypeVar("_Value")
_Choice = TypeVar("_Choice", bound=StrEnum)
NEEDED: Any = object()
_KINDS = {str: "a text", int: "a whole number", float: "a number", bool: "true or false"}
_SURROGATE = re.compile("[\ud800-\udfff]")


class Record:
    """A JSON object whose fields are checked as they are taken. Unknown fields are passed over."""

    def __init__(self, fields: Mapping[str, Any], source: Source, path: str = "") -> None:
        self.fields, self._source, self._path = fields, source, path

    def error(self, name: str, expected: str) -> FormatError:
        return FormatError(
            f"the run is damaged: {self._path}{name} must be {expected}", self._source
        )

    def get(self, name: str, kind: type[_Value], default: Any = NEEDED) -> _Value:
        value: Any = self.fields.get(name)
        if kind is int and type(value) is float and value.is_integer():
            value = int(value)
        if value is None and default is not NEEDED:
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

    def rows(self, name: str, *kinds: type) -> list[list[Any]]:
        """A list of lists, each with one value of each of the `kinds`."""
        rows = self.get(name, list, [])
        if not all(type(row) is list and tuple(map(type, row)) == kinds for row in rows):
            raise self.error(name, f"a list of [{', '.join(_KINDS[kind] for kind in kinds)}]")
        return [[_whole(each) if type(each) is str else each for each in row] for row in rows]

    def place(self) -> Source | None:
        file = self.get("file", str, "")
        return Source(file, self.get("line", int, 0)) if file else None


def _whole(text: str) -> str:
    """JSON can spell half of a character, which no output can encode."""
    return _SURROGATE.sub("\ufffd", text)
