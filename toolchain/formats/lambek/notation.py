r"""Formulas and lambda terms, each in our notation or in Grail's.

term     λx y.term  (also \x. and lambda x.)   ∀x.term  (forall, all)   ∃ (exists)   ℩ (iota)
         with no dot, a binder takes the next binder or bracket: λPλx[P(x)], ∀x(P(x))
         a ↔ b (<->)   a → b (->)   a ∨ b (|)   a ∧ b (&)   a = b   ¬a (~)
         f(a)(b), f(a, b) and f a b are the same;  ⟨a, b⟩ (<a, b>);  [a, b];  "any name"
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache

from toolchain.errors import Source
from toolchain.formats.lambek import grail
from toolchain.formats.lambek.grail import Written
from toolchain.formats.lambek.prolog import PrologReader
from toolchain.formats.lambek.scanner import Scanner
from toolchain.parsing.lambek.formulas import read_formula
from toolchain.parsing.lambek.proofs import terms
from toolchain.parsing.lambek.proofs.terms import Abstraction, Term, Variable, applied

# In a term, the lemma of the word that takes it.
LEMMA = "LEMMA"
_GRAIL_FORMULA = re.compile(r"\s*(dr|dl|p|dia|box|lit)\(")
_GRAIL_TERM = re.compile(r"\s*(bool|pair)\(|[^\"λ\\]*?\b(lambda|appl|quant)\(")
_KEYWORDS = {"lambda": "λ", "forall": "∀", "all": "∀", "exists": "∃", "iota": "℩"}
_BINDERS = ("λ", *terms.QUANTIFIERS)
# A keyword is an ordinary name unless variables and a dot follow. As a binder, it ends in a space.
_KEYWORD = rf"(?:{'|'.join(_KEYWORDS)}) (?=(?:\s*+{terms.NAME.pattern}){{1,99}}+\s*+\.)"
_TOKEN = re.compile(rf'{_KEYWORD}|{terms.NAME.pattern}|"(?:[^"]|"")++"|<->|->|\S')
_SIGNS = {"\\": "λ", "<->": "↔", "->": "→", "|": "∨", "&": "∧", "~": "¬", "<": "⟨"}
_SIGNS |= {f"{keyword} ": sign for keyword, sign in _KEYWORDS.items()}


def written_formula(text: str, source: Source) -> Written:
    if not _GRAIL_FORMULA.match(text):
        return Written(read_formula(text, source))
    reader = PrologReader(text, source)
    return grail.formula(reader.whole(), reader, {})


def read_term(text: str, source: Source, lemma: str = LEMMA) -> Term:
    if _GRAIL_TERM.match(text):
        return grail.lambda_term(PrologReader(text, source).whole(), {LEMMA: lemma})
    reader = _TermReader(_TOKEN, text, source)
    found = reader.term({LEMMA: lemma})
    reader.finish()
    return found


@lru_cache(maxsize=5_000)
def term_of_word(text: str, lemma: str, source: Source) -> Term:
    """An entry's `semantics` may give a term that no reader has seen, so this may fail."""
    return read_term(text, source, lemma)


class _TermReader(Scanner):
    @property
    def _sign(self) -> str:
        return _SIGNS.get(self.token, self.token)

    def term(self, bound: Mapping[str, Term]) -> Term:
        """Operators group to the right."""
        with self.nested():
            operands, signs = [self._operand(bound)], list[int]()
            while True:
                rank = terms.INFIXES.index(self._sign) if self._sign in terms.INFIXES else -1
                while signs and signs[-1] > rank:
                    operands[-2:] = [applied(terms.INFIXES[signs.pop()], *operands[-2:])]
                if rank < 0:
                    return operands[0]
                self.take()
                signs.append(rank)
                operands.append(self._operand(bound))

    def _operand(self, bound: Mapping[str, Term]) -> Term:
        if (sign := self._sign) == terms.NOT:
            self.take()
            with self.nested():
                return applied(sign, self._operand(bound))
        if sign in _BINDERS:
            return self._binding(bound)
        found = self._primary(bound)
        while True:
            if self.takes("("):
                found = applied(found, *self._items(bound, ")"))
            elif self._is_name():
                found = applied(found, self._primary(bound))
            else:
                return found

    def _binding(self, bound: Mapping[str, Term]) -> Term:
        sign, start = self._sign, self.offset
        self.take()
        variables: list[tuple[str, Variable]] = []
        while terms.NAME.fullmatch(self.token):
            variables.append((self.take(), Variable()))
        if not variables:
            raise self.unexpected("a variable")
        found = self._scope({**bound, **dict(variables)})
        leaves = {part for part in terms.subterms(found) if isinstance(part, str | Variable)}
        for name, variable in reversed(variables):
            if variable not in leaves and name not in leaves and leaves >= set(name):
                raise self.error(f"{name} is one variable; for several, put spaces between", start)
            found = Abstraction(variable, found)
            found = found if sign == "λ" else applied(sign, found)
        return found

    def _scope(self, bound: Mapping[str, Term]) -> Term:
        if self._sign in (*_BINDERS, terms.NOT):
            with self.nested():
                return self._operand(bound)
        if closing := {"(": ")", "[": "]"}.get(self.token):
            self.take()
            found = self.term(bound)
            self.expect(closing)
            return found
        if not self.takes("."):
            raise self.unexpected("a variable or '.'")
        return self.term(bound)

    def _primary(self, bound: Mapping[str, Term]) -> Term:
        if self.takes("("):
            found = self.term(bound)
            self.expect(")")
            return found
        if self.takes("⟨", "<"):
            first = self.term(bound)
            self.expect(",")
            found = applied(terms.PAIR, first, self.term(bound))
            self.expect("⟩", ">")
            return found
        if self.takes("["):
            return applied(terms.LIST, *([] if self.takes("]") else self._items(bound, "]")))
        if not self._is_name():
            raise self.unexpected("a term")
        name = self.take()
        return name[1:-1].replace('""', '"') if name[0] == '"' else bound.get(name, name)

    def _is_name(self) -> bool:
        return bool(terms.NAME.fullmatch(self.token)) or (self.token[:1] == '"' != self.token)

    def _items(self, bound: Mapping[str, Term], closing: str) -> list[Term]:
        items = [self.term(bound)]
        while self.takes(","):
            items.append(self.term(bound))
        self.expect(closing)
        return items
