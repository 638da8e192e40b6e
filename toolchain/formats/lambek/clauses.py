"""Reads a Grail grammar: its `lex(Word, Formula, Term)` and `macro(Form, Replacement)` facts."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.errors import FormatError
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek import grail
from toolchain.formats.lambek.lexicon import WordList
from toolchain.formats.lambek.notation import read_term
from toolchain.formats.lambek.prolog import END, Prolog, PrologReader
from toolchain.grammar.module import Module
from toolchain.parsing.lambek.proofs.terms import show
from toolchain.reasons import Cause

_READ = {"lex": 3, "macro": 2}
# What else changes Grail's results.
_UNREAD = {
    "postulate": "structural postulates",
    "conversion": "structural postulates",
    "special_string": "special strings",
    "default_semantics": "default terms",
    "translate_form": "translations of formulas",
    "custom_first_order": "first-order constraints",
}


def read(file: TextFile) -> Module:
    reader = PrologReader(file.read(), file.at(1))
    message = "every product is read as associative; in Grail, only a postulate makes one so"
    file.warn(message, 0, Cause.UNSUPPORTED)
    facts = list(_facts(reader, file))
    macros: dict[str, list[grail.Macro]] = {}
    for macro in (grail.Macro(*fact.arguments) for fact in facts if fact.name == "macro"):
        macros.setdefault(macro.form.name, []).append(macro)
    words = WordList(file)
    for fact in (fact for fact in facts if fact.name == "lex"):
        word, formula, meaning = fact.arguments
        source = reader.place(fact.offset)
        if word.is_variable or word.arguments or not word.name.strip():
            file.warn(
                "this entry is left out: it has no plain word", source.line, Cause.UNSUPPORTED
            )
            continue
        term = show(grail.lambda_term(meaning, {}))
        try:
            read_term(term, source)
        except FormatError as error:
            raise reader.error(error.message, meaning.offset) from None
        words.add(word.name, grail.formula(formula, reader, macros), source, term)
    return words.module()


def _facts(reader: PrologReader, file: TextFile) -> Iterator[Prolog]:
    reported: set[str] = set()

    def report(what: str, offset: int) -> None:
        if what not in reported:
            reported.add(what)
            line = reader.place(offset).line
            file.warn(f"{what} are not read, here or below", line, Cause.UNSUPPORTED)

    while reader.token:
        if reader.token in _UNREAD:
            report(_UNREAD[reader.token], reader.offset)
        if arity := _READ.get(reader.token):
            head = reader.term()
            if reader.token == ":-" or len(head.arguments) != arity:
                report(f"clauses of {head.name} other than facts of {arity} arguments", head.offset)
            else:
                reader.expect(END)
                yield head
                continue
        while reader.take() not in (END, ""):
            pass
