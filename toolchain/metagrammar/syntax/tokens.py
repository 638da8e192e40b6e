"""Tokens. As in XMG-2, `include` and `macro` work on them, before anything is parsed."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from pathlib import PurePath

from toolchain.metagrammar.syntax.tree import Document, Syntax

MAX_INCLUDE_DEPTH, MAX_MACRO_TOKENS = 50, 1000
_KEPT_FILES = 64
# What is skipped, and then a token. A word may have combining marks, joiners and hyphens.
_TOKEN = re.compile(
    r"""((?:\s++|%.*+|/\*(?s:.*?)\*/)*+)(
      [][(){};,=](?![|,=~])
    | (?:\?\s*+|!|[0-9]*+)[^\W\d]
      (?:[\w\u0300-\u036f\u0591-\u05c7\u064b-\u0670\u0900-\u0eff\u200c\u200d]++|-(?![LR]?>))*+
    | (?:!\s*+)?(?:->[+*]?|-[LR]>|>>[+*]?)
    | <[\w-]++(?::[\w-]++)?>
    | [{[]\| | \|[]}] | ,,,\+? | \.\.\.\+? | <=> | <[-<*] | [*+=]= | =~ | >\* | \^\^
    | [+-]?[0-9]{1,18}
    | "(?:[^"\\]|\\(?s:.))*+"
    | .?
    )""",
    re.VERBOSE,
)
_KINDS = re.compile(
    r"""(?P<NAME>[0-9]*[^\W\d])|(?P<VARIABLE>\?\s*\w)|(?P<CONSTANT>!\w)|(?P<NUMBER>[+-]?[0-9])
    |(?P<RELATION>(!\s*)?(->|-[LR]>|>>))|(?P<NODE_TYPE><.*:)|(?P<DIMENSION><\w)
    |(?P<SIGN>[+-]$)|(?P<STRING>"[\s\S])|(?P<END>$)""",
    re.VERBOSE,
)
_PATH = re.compile(r'[^\s"%]+')
_ESCAPES = {"n": "\n", "t": "\t"}
# After one of these, `include` and `macro` are words like any other.
_BEFORE_A_WORD = frozenset({"class", "value", "import", "feature", "<-", "=", "+=", ":"})


@lru_cache(_KEPT_FILES)
def tokenise(document: Document) -> list[Syntax]:
    """The last token is an END. A stray character is a token that no rule takes."""
    tokens, new, offset = [], tuple.__new__, 0
    for skipped, text in _TOKEN.findall(document.text):
        offset += len(skipped)
        tokens.append(new(Syntax, (_kind(text), text, (), document, offset)))
        if not text:
            break
        offset += len(text)
    return tokens


@lru_cache(1 << 14)
def _kind(text: str) -> str:
    match = _KINDS.match(text)
    return (match and match.lastgroup) or text


def atom_text(token: Syntax) -> str:
    if token.kind != "STRING":
        return token.text
    return re.sub(r"(?s)\\(.)", lambda match: _ESCAPES.get(match[1], match[1]), token.text[1:-1])


def variable_name(token: Syntax) -> str:
    return token.text.lstrip("?! \t\n")


def expanded(document: Document, include: Callable[[Syntax], Document]) -> list[Syntax]:
    """The tokens of a file, with macros replaced, and each included file at its first mention."""
    expansion = _Expansion(include)
    expansion.add((document,))
    return [*expansion.tokens, tokenise(document)[-1]]


class _Expansion:
    def __init__(self, include: Callable[[Syntax], Document]) -> None:
        self.tokens: list[Syntax] = []
        self._include = include
        self._macros: dict[str, list[Syntax]] = {}
        self._seen: set[str] = set()

    def add(self, within: tuple[Document, ...]) -> None:
        text, tokens = within[-1].text, tokenise(within[-1])
        start = 0
        for at in [n for n, token in enumerate(tokens) if token.text in ("include", "macro")]:
            keyword, operand = tokens[at : at + 2]
            if at < start or tokens[at - 1].text in _BEFORE_A_WORD or operand.kind in ",;}]=":
                continue
            self.tokens += self._replaced(tokens[start:at])
            if keyword.text == "macro":
                end = text.find("\n", operand.offset) % (len(text) + 1)
            elif operand.kind != "STRING" and (path := _PATH.match(text, operand.offset)):
                operand, end = operand._replace(kind="NAME", text=path[0]), path.end()
            else:
                end = operand.offset + len(operand.text)
            start = at + 1
            while tokens[start].offset < end:
                start += 1
            if keyword.text == "macro":
                self._define(operand, tokens[at + 2 : start])
            else:
                self._enter(operand, within)
        self.tokens += self._replaced(tokens[start:-1])

    def _define(self, name: Syntax, body: list[Syntax]) -> None:
        if name.kind != "NAME":
            raise name.error("write `macro NAME` and, on the same line, what it stands for")
        self._macros[name.text] = self._replaced(body)
        if len(self._macros[name.text]) > MAX_MACRO_TOKENS:
            raise name.error(f"macro {name.text} has more than {MAX_MACRO_TOKENS:,} tokens")

    def _enter(self, name: Syntax, within: tuple[Document, ...]) -> None:
        if name.kind not in ("NAME", "STRING"):
            raise name.error("write a file's name after `include`")
        document = self._include(name)
        if document in within:
            files = (*within[within.index(document) :], document)
            cycle = " -> ".join(PurePath(each.file).name for each in files)
            raise name.error(f"files include each other: {cycle}; remove one")
        if len(within) > MAX_INCLUDE_DEPTH:
            raise name.error(f"includes nest more than {MAX_INCLUDE_DEPTH} deep")
        if document.file not in self._seen:
            self._seen.add(document.file)
            self.add((*within, document))

    def _replaced(self, tokens: list[Syntax]) -> list[Syntax]:
        if not self._macros:
            return tokens
        return [each for token in tokens for each in self._macros.get(token.text, (token,))]
