"""How linguists write an example: its number, its judgement, its brackets, a remark after it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from toolchain.errors import FormatError, LtagError, Source
from toolchain.formats.files.text import TextFile
from toolchain.ranking.constraints import Bracket, read_brackets, write_brackets

STARS, DOUBTS, TICKS = "*∗＊⁎✱", "?？#%", "✓✔√"
_MARK = f"[{STARS}{DOUBTS}]"
# "#1 is out" has no mark.
_MARKS = re.compile(rf"(?:[{TICKS}]|\({_MARK}+\)|(?!#[0-9]){_MARK})*")
_REMARK = re.compile(r"\s#(?:\s+(?![0-9]+\b)|$)|(?<![0-9\s])\s+%\s|\s//\s|\s\s(?:[#%]|--|\(.*\)$)")
_TAG = re.compile(r"\s#[^\W\d]")
_PRIMES = "['’′]{0,3}"
_NUMBER = rf"[0-9]{{1,6}}(?:[.-][0-9]{{1,3}}){{0,2}}{_PRIMES}"
_LETTER = rf"[A-Za-z]{_PRIMES}"
_END = rf"(?:\s+|$|(?={_MARK}))"
_LABEL = re.compile(
    rf"(?:\((?P<sure>{_NUMBER}|[ivx]{{1,5}})[. ]?(?P<inner>{_LETTER})?\)\.?\s*"
    rf"|(?P<bare>{_NUMBER})(?P<joined>{_LETTER})?[.)]{_END})?"
    rf"(?:(?P<letter>\({_LETTER}\)|{_LETTER}[.)]){_END})?"
)
_ESCAPED = re.compile(rf"^\\(?={_MARK}|[{TICKS}(0-9]|[A-Za-z]{_PRIMES}[.)])|(?<=\s)\\(?=[#%/])")


class Judged(NamedTuple):
    sentence: str
    grammatical: bool | None
    brackets: tuple[Bracket, ...] = ()


def judged(text: str, file: TextFile, source: Source) -> Judged:
    """The sentence without its marks and brackets, and what those say of it."""
    marks = marks_of(text)
    if not (sentence := single_spaced(text[len(marks) :])):
        raise FormatError("the sentence is empty", source)
    brackets: tuple[Bracket, ...] = ()
    bare = ""
    # Those that stand apart, or around one word with no category, are words: `[ a ]`, `[sic]`.
    if re.search(r"\[[^\s\]]|[^\s\[]\]", sentence):
        try:
            bare, brackets = read_brackets(sentence)
        except LtagError as error:
            file.warn(f"{error.message}; they are all read as words here", source.line)
    if not bare or (brackets and not re.search(r"[^\s\[]\[|\[[^\[\]]*[\s\[]", sentence)):
        return Judged(_ESCAPED.sub("", sentence), judgement(marks))
    return Judged(bare, judgement(marks), brackets)


def marks_of(text: str) -> str:
    match = _MARKS.match(text)
    return match[0] if match else ""


def judgement(marks: str) -> bool | None:
    """`#`, `%` and `(*)` are doubts: a syntax may or may not rule such a sentence out."""
    if any(each in f"({DOUBTS}" for each in marks):
        return None
    return not any(each in STARS for each in marks)


def without_remark(text: str) -> str:
    """`#word` is a remark only where it cannot be a hashtag that a test is about."""
    start = len(marks_of(text))
    found = _REMARK.search(text, start + 1)
    text = text[: found.start()] if found else text
    tag = _TAG.search(text, start + 1)
    return text[: tag.start()] if tag and (start or text[tag.start() - 1] in ".?!") else text


def escaped(sentence: str) -> str:
    """A text in which all that looks like notation is read as words."""
    sentence = write_brackets(sentence, ()) if re.search(r"[\[\]]", sentence) else sentence
    sentence = re.sub(r"(?<=\s)(?=[#%]|//)", r"\\", sentence)
    return f"\\{sentence}" if marks_of(sentence) or _label(sentence)[0] else sentence


def single_spaced(text: str) -> str:
    return " ".join(text.split())


def _label(text: str) -> re.Match[str]:
    match = _LABEL.match(text)
    assert match
    return match


class Numbering:
    """Takes the labels off examples such as `(12) a. ...` and `b. ...`, in their order.

    A sentence may start like a label (`3. Mai`, `A. Smith`), so one that has no parentheses counts
    only before a mark, in sequence, or in a file that numbers several lines.
    """

    def __init__(self, texts: Iterable[str]) -> None:
        labels = (_label(text) for text in texts)
        self._numbered = sum(bool(label["sure"] or label["bare"]) for label in labels) > 1
        self._number = self._letter = ""

    def take(self, text: str) -> tuple[str, str]:
        """The full label, such as `12b`, or ""; and the rest of the text."""
        label = _label(text)
        rest, number = text[label.end() :], label["sure"] or label["bare"]
        letter = (label["inner"] or label["joined"] or label["letter"] or "").strip("().")
        expected = "a" if number or not self._letter else chr(ord(self._letter[0]) + 1)
        in_turn = letter[:1].lower() in (expected, self._letter[:1]) and bool(letter)
        marked = bool(marks_of(rest))
        if label["letter"] and not (marked or letter.islower() or (in_turn and self._open(number))):
            rest, letter = text[label.start("letter") :], ""
        first = label["bare"] == "1"
        if label["bare"] and not (self._numbered or marked or letter or first):
            return "", text
        if not (number or letter):
            return "", text
        self._number, self._letter = number or self._number, letter.lower()
        return self._number + self._letter, rest

    def _open(self, number: str | None) -> bool:
        return bool(number or self._number or self._letter)
