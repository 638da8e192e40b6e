"""Reads a rule system: rules, packages and strategies, over any number of `.grs` files."""

from __future__ import annotations

import os
from pathlib import Path

from toolchain.errors import FormatError, Source, did_you_mean
from toolchain.formats.files.text import TextFile
from toolchain.formats.grew.commands import Commands
from toolchain.formats.grew.lexicons import read_rows
from toolchain.formats.grew.patterns import read_pattern
from toolchain.formats.grew.scopes import Scope
from toolchain.formats.grew.tokens import END, LEXICON, NAME, STRING, Cursor, Token, literal
from toolchain.reasons import Reason
from toolchain.rewriting.labels import LabelTest, Notation
from toolchain.rewriting.lexicons import Lexicon
from toolchain.rewriting.systems import (
    Combination,
    Definition,
    Expression,
    Package,
    Reference,
    Rule,
    System,
)

MAX_BYTES = 2**25
MAX_FILES = 1_000
MAX_DEPTH = 50
# With the number of strategies that each takes, where that is fixed.
_OPERATORS = {"Pick": 1, "Iter": 1, "Onf": 1, "Try": 1, "If": 3, "Alt": None, "Seq": None}
_DECLARATIONS = ("rule", "strat", "package", "include", "import", "forbidden")


class SystemReader:
    """`files` lists what it has opened or tried to, even after an error."""

    def __init__(self, notation: Notation, encoding: str | None = None) -> None:
        self._notation, self._encoding = notation, encoding
        self._tests: dict[str, LabelTest] = {}
        self._lexicons: dict[Path, Lexicon] = {}
        self._rules: list[Rule] = []
        self._open: list[str] = []
        self._bytes = 0
        self.files: list[str] = []
        self.warnings: list[Reason] = []

    def read(self, path: Path) -> System:
        self._file(path, top := Package(), None)
        return System(top, self._rules)

    def _text(self, path: Path, cited: Source | None) -> str:
        self.files.append(str(path))
        if cited and not os.path.isfile(path):  # noqa: PTH113  (it never raises)
            raise FormatError(f"there is no file {str(path)!r}", cited)
        file = TextFile.open(path, self._encoding)
        file.verbatim = True
        if len(self.files) > MAX_FILES or file.exceeds(MAX_BYTES - self._bytes):
            limits = f"{MAX_FILES:,} files and {MAX_BYTES >> 20} MB"
            raise FormatError(f"a rule system may have {limits}", cited or file.at(0))
        self._bytes += len(text := file.read())
        self.warnings += file.warnings
        return text

    def _file(self, path: Path, package: Package, cited: Source | None, depth: int = 0) -> None:
        cursor = Cursor(self._text(path, cited), str(path))
        if (real := os.path.realpath(path)) in self._open:
            raise FormatError(f"{path.name} includes or imports itself", cited)
        self._open.append(real)
        folder = (Path(real) if path.is_symlink() else path).parent
        self._declarations(cursor, package, folder, END, depth)
        self._open.pop()

    def _declarations(
        self, cursor: Cursor, package: Package, folder: Path, closing: str, depth: int
    ) -> None:
        if depth > MAX_DEPTH:
            raise cursor.error(f"packages and files are nested over {MAX_DEPTH} deep")
        while not cursor.take(closing):
            if (keyword := cursor.next).text not in _DECLARATIONS:
                raise cursor.expected(", ".join(_DECLARATIONS) + " or `}`" * (closing != END))
            cursor.at += 1
            source = cursor.source(keyword)
            if keyword.text in ("include", "import"):
                name = literal(cursor.need(STRING, what="a file's name in quotes"))
                home = package
                if keyword.text == "import":
                    home = _subpackage(package, Path(name).name.removesuffix(".grs"), source)
                self._file(folder / name, home, source, depth + 1)
                continue
            name = cursor.word(f"a name for the {keyword.text}")
            if keyword.text == "package":
                cursor.need("{")
                inner = _subpackage(package, name, source)
                self._declarations(cursor, inner, folder, "}", depth + 1)
            elif keyword.text == "strat":
                cursor.need("{")
                _add(package, name, Definition(_strategy(cursor), package, source))
                cursor.need("}")
            else:
                rule = self._rule(cursor, package.qualified(name), keyword, folder)
                if keyword.text == "rule":
                    _add(package, name, rule)
                elif package.parent:
                    package.forbidden.append(rule)
                else:
                    raise cursor.error("a forbidden pattern belongs in a package", keyword)

    def _rule(self, cursor: Cursor, name: str, keyword: Token, folder: Path) -> Rule:
        lexicons: dict[str, Lexicon] = {}
        for first in cursor.until(")", ",") if cursor.take("(") else ():
            called = cursor.word("a name for the lexicon")
            if cursor.next.text != "from":
                raise cursor.expected("`from`")
            cursor.at += 1
            path = folder / literal(cursor.need(STRING, what="a file's name in quotes"))
            if path not in self._lexicons:
                text = self._text(path, cursor.source(first))
                self._lexicons[path] = Lexicon(read_rows(text, Source(str(path), 1), self.warnings))
            _join(lexicons, called, self._lexicons[path], cursor.source(first))
        cursor.need("{")
        for token in _inline_lexicons(cursor):
            called, _, text = token.text.removeprefix("#BEGIN").rpartition("\n")[0].partition("\n")
            file, line = source = cursor.source(token)
            _join(
                lexicons,
                called.strip(),
                Lexicon(read_rows(text, Source(file, line + 1), self.warnings)),
                source,
            )
        scope = Scope(cursor, self._notation, self._tests, lexicons)
        pattern, commands = read_pattern(scope), []
        if keyword.text == "rule":
            if cursor.next.text != "commands":
                raise cursor.expected("pattern, with, without, global or commands")
            cursor.at += 1
            commands = list(Commands(scope).read())
        cursor.need("}")
        while cursor.take(LEXICON):
            pass
        self._rules.append(
            Rule(name, len(self._rules), pattern, tuple(commands), cursor.source(keyword))
        )
        return self._rules[-1]


def read_strategy(text: str) -> Expression:
    """One that is given outside a file: a name, or an expression such as `Onf(rule)`."""
    cursor = Cursor(text, None)
    found = _strategy(cursor)
    cursor.need(END, what="the end of the strategy")
    return found


def _strategy(cursor: Cursor, depth: int = 0) -> Expression:
    token = cursor.need(NAME, what="a strategy")
    source = cursor.source(token)
    if not cursor.take("("):
        empty = token.text == "Empty"
        return Combination("Seq", (), source) if empty else Reference(token.text, source)
    if token.text not in _OPERATORS:
        hint = did_you_mean(token.text, _OPERATORS)
        raise cursor.error(f"{token.text} is none of {', '.join(_OPERATORS)}{hint}", token)
    if depth > MAX_DEPTH:
        raise cursor.error(f"strategies are nested over {MAX_DEPTH} deep")
    parts = tuple(_strategy(cursor, depth + 1) for _ in cursor.until(")", ","))
    if (arity := _OPERATORS[token.text]) not in (None, len(parts)):
        wanted = "one strategy" if arity == 1 else "three strategies"
        raise cursor.error(f"{token.text} takes {wanted}, not {len(parts)}", token)
    return Combination(token.text, parts, source)


def _inline_lexicons(cursor: Cursor) -> list[Token]:
    """They follow the rule that the cursor has just entered, whose clauses need them."""
    tokens, at, depth = cursor.tokens, cursor.at, 1
    while depth and (kind := tokens[at].kind) != END:
        depth += (kind == "{") - (kind == "}")
        at += 1
    end = at
    while tokens[end].kind == LEXICON:
        end += 1
    return tokens[at:end]


def _join(lexicons: dict[str, Lexicon], name: str, more: Lexicon, source: Source) -> None:
    if earlier := lexicons.get(name):
        if set(earlier.fields) != set(more.fields):
            raise FormatError(f"the two lexicons called {name} have different fields", source)
        more = Lexicon([*earlier.rows, *more.rows])
    lexicons[name] = more


def _add(package: Package, name: str, member: Rule | Package | Definition) -> None:
    if earlier := package.members.get(name):
        raise FormatError(f"{name} is declared already, at {earlier.source}", member.source)
    package.members[name] = member


def _subpackage(package: Package, name: str, source: Source) -> Package:
    _add(package, name, inner := Package(package.qualified(name), package, source))
    return inner
