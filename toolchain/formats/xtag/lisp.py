"""The Lisp expressions that XTAG's `.gram` and `.trees` files are made of."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias

from toolchain.formats.files.text import TextFile

MAX_DEPTH = 200
_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)"|;[^\n]*|[()"]|[^\s()";]+', re.DOTALL)


class String(NamedTuple):
    text: str
    line: int


class Group(NamedTuple):
    items: list[Expression]
    line: int

    def after(self, keyword: str) -> Expression | None:
        """The value of a keyword, whose case Lisp ignores."""
        for item, value in zip(self.items, self.items[1:], strict=False):
            if isinstance(item, str) and item.lower() == keyword:
                return value
        return None

    def strings(self) -> list[String]:
        return [item for item in self.items if isinstance(item, String)]

    def groups(self) -> list[Group]:
        return [item for item in self.items if isinstance(item, Group)]


# A plain `str` is a symbol.
Expression: TypeAlias = Group | String | str


def read_expressions(file: TextFile) -> list[Expression]:
    text = file.read()
    open_groups = [Group([], 0)]
    line, counted_to = 1, 0
    for match in _TOKEN.finditer(text):
        line += text.count("\n", counted_to, match.start())
        counted_to = match.start()
        token = match[0]
        if match[1] is not None:
            content = re.sub(r"\\(.)", r"\1", match[1]) if "\\" in token else match[1]
            open_groups[-1].items.append(String(content, line))
        elif token == "(":
            if len(open_groups) > MAX_DEPTH:
                raise file.error(f"brackets nest more than {MAX_DEPTH} deep", line)
            open_groups.append(Group([], line))
            open_groups[-2].items.append(open_groups[-1])
        elif token == ")":
            if len(open_groups) == 1:
                raise file.error("this closing bracket has no opening one", line)
            open_groups.pop()
        elif token == '"':
            raise file.error("the file is truncated: this string is never closed", line)
        elif not token.startswith(";"):
            open_groups[-1].items.append(token)
    if len(open_groups) > 1:
        raise file.error("the file is truncated: this bracket is never closed", open_groups[1].line)
    return open_groups[0].items
