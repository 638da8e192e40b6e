"""The tokens of a `.grs` file, and a cursor over them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeVar

from toolchain.errors import FormatError, LtagError, Source, caret

NAME, NUMBER, STRING, REGEX, LABELS, LEXICON, END = (
    *("name", "number", "string", "regex", "labels", "lexicon", "end"),
)
_T = TypeVar("_T")
_SPACE = r"(?:\s+|%[^\n]*)*+"
_STRING = r'"(?:[^"\\]|\\.)*+"'
_TEXTS = rf"(?P<regex>re{_STRING})|(?P<string>{_STRING})"
_SLASHED = r"/(?:[^/\\\n]|\\.)*+/i?"
_TOKEN = re.compile(
    rf"""{_SPACE}(?:
    {_TEXTS}
    |(?P<name>[^\W\d](?:[\w'.$-]*[\w'.$])?)
    |(?P<labels>[-=]\[(?:{_STRING}|[^"{{}};]){{0,5000}}?\][-=]>)
    |(?P<number>-?[0-9]+(?:\.[0-9]*)?)
    |(?P<sign>->>|==>|->|<<|>>|><|<>|<=|>=|:<|:>|[][{{}}():;,+!<>|=*/≤≥])
    |(?P<lexicon>\#BEGIN.*?\#END)
    |(?P<end>\Z))""",
    re.VERBOSE | re.DOTALL,
)
_AFTER_EQUALS = re.compile(rf"{_SPACE}(?P<regex>{_SLASHED})")
# Between the brackets of an edge, a name may hold much that is a sign elsewhere.
_LABEL_TOKEN = re.compile(
    rf"{_SPACE}(?:{_TEXTS}|(?P<slashed>{_SLASHED})|(?P<name>[\w.-][\w/'.:@$-]*)"
    r"|(?P<sign><>|[,|=!*^])|(?P<end>\Z))",
    re.DOTALL,
)
_ESCAPE = re.compile(r'\\([\\"])')
_SPELLINGS = {"≤": "<=", "≥": ">="}
_UNFINISHED = {
    '"': "this string has no closing quote",
    "#BEGIN": "this lexicon has no #END",
    "-[": "this edge has no `]->`",
    "$": "lexicons are now written `lexicon.field`, not with `$`",
}


class Token(NamedTuple):
    """A sign is its own `kind`."""

    kind: str
    text: str
    start: int


class Cursor:
    def __init__(self, text: str, file: str | None, labels: Token | None = None) -> None:
        """With `labels`, it goes over what that token has between its brackets."""
        self.text, self.file = text, file
        self.at = 0
        self._counted = 0, 1
        if labels:
            end = labels.start + len(labels.text) - 3
            self.tokens = list(self._scan(_LABEL_TOKEN, labels.start + 2, end))
        else:
            self.tokens = list(self._scan(_TOKEN, 0, len(text)))

    def _scan(self, pattern: re.Pattern[str], at: int, end: int) -> Iterator[Token]:
        kind = ""
        while kind != END:
            found = _AFTER_EQUALS.match(self.text, at, end) if kind in ("=", "<>") else None
            if not (found := found or pattern.match(self.text, at, end)):
                raise self._stray(at)
            kind = str(found.lastgroup)
            text, start, at = found[kind], found.start(kind), found.end()
            if kind == "sign":
                kind = _SPELLINGS.get(text, text)
            elif kind == "slashed":
                kind = REGEX
            yield Token(kind, text, start)

    def _stray(self, at: int) -> FormatError:
        space = re.compile(_SPACE).match(self.text, at)
        at = space.end() if space else at
        known = (says for start, says in _UNFINISHED.items() if self.text.startswith(start, at))
        message = next(known, f"unexpected {self.text[at]!r}; a value with it needs quotes")
        return self.error(message, Token("", "", at))

    @property
    def next(self) -> Token:
        return self.tokens[self.at]

    def peek(self, ahead: int = 1) -> Token:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def take(self, kind: str) -> Token | None:
        token = self.tokens[self.at]
        if token.kind != kind:
            return None
        self.at += kind != END
        return token

    def need(self, *kinds: str, what: str = "") -> Token:
        token = self.tokens[self.at]
        if token.kind not in kinds:
            raise self.expected(what or " or ".join(f"`{kind}`" for kind in kinds))
        self.at += token.kind != END
        return token

    def word(self, what: str) -> str:
        """A name with no dot."""
        if "." in self.next.text:
            raise self.expected(what)
        return self.need(NAME, what=what).text

    def several(self, item: Callable[[], _T], separator: str) -> list[_T]:
        found = [item()]
        while self.take(separator):
            found.append(item())
        return found

    def until(self, closing: str, separator: str) -> Iterator[Token]:
        """The first token of each item, which the caller reads. The last needs no separator."""
        while not self.take(closing):
            yield self.next
            if self.next.kind != closing:
                self.need(separator, closing)

    def since(self, first: Token) -> str:
        """The text from that token to here, on one line."""
        last = self.tokens[self.at - 1]
        text = self.text[first.start : last.start + len(last.text)]
        if "%" in text:
            text = re.sub(rf"({_STRING})|%.*", r"\1", text)
        return " ".join(text.split())

    def source(self, token: Token) -> Source:
        start, line = self._counted
        if token.start >= start:
            line += self.text.count("\n", start, token.start)
        else:
            line -= self.text.count("\n", token.start, start)
        self._counted = token.start, line
        return Source(self.file, line) if self.file else Source("--strategy")

    def error(self, message: str, token: Token | None = None) -> FormatError:
        token = token or self.next
        return FormatError(message, self.source(token), caret(self.text, token.start))

    def expected(self, what: str) -> FormatError:
        found = self.next.text[:30].partition("\n")[0]
        return self.error(f"expected {what}, found {f'`{found}`' if found else 'the end'}")

    @contextmanager
    def blaming(self, token: Token) -> Iterator[None]:
        """Gives a place to the errors that have none."""
        try:
            yield
        except LtagError as error:
            raise error if error.source else self.error(error.message, token) from None


def literal(token: Token) -> str:
    """What a name, a number or a string stands for."""
    if token.kind == NUMBER:
        return f"{float(token.text):.12g}"
    return unescaped(token.text[1:-1]) if token.kind == STRING else token.text


def unescaped(text: str) -> str:
    return _ESCAPE.sub(r"\1", text) if "\\" in text else text
