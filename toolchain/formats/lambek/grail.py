r"""Grail's notation: `dr(M,A,B)` is A/B, `dl(M,B,A)` is B\A, and `p(M,A,B)` is A*B.

Only the mode 0 is plain concatenation. Another is read as that, and noted. A formula with anything
else that the Lambek calculus lacks, such as a modality, is marked with it and never used.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from toolchain.formats.lambek.prolog import LIST, Prolog, PrologReader
from toolchain.parsing.lambek import formulas
from toolchain.parsing.lambek.formulas import Compound, Formula
from toolchain.parsing.lambek.proofs import terms
from toolchain.parsing.lambek.proofs.terms import Abstraction, Term, Variable, applied

CONCATENATION = "0"
_CONNECTIVES = {"dr": formulas.OVER, "dl": formulas.UNDER, "p": formulas.PRODUCT}
_MODALITIES = {("dia", 2): "◇", ("box", 2): "□"}
_MOST_EXPANSIONS = 10_000
_ANONYMOUS = "_"
_CONSTANTS = {
    "&": "∧",
    "/\\": "∧",
    "\\/": "∨",
    "->": "→",
    "<->": "↔",
    "not": terms.NOT,
    "pair": terms.PAIR,
    "pi1": terms.FIRST,
    "fst": terms.FIRST,
    "pi2": terms.SECOND,
    "snd": terms.SECOND,
    LIST: terms.LIST,
    "forall": "∀",
    "exists": "∃",
    "iota": "℩",
}


class Written(NamedTuple):
    """A formula as a file has it. With a `defect`, it serves only as a name."""

    formula: Formula
    modes: frozenset[str] = frozenset()  # those that were read as concatenation
    defect: str = ""


class Macro(NamedTuple):
    form: Prolog
    replacement: Prolog


class _Bound(NamedTuple):
    """A macro's argument, with the arguments of the macro that it was written in."""

    term: Prolog
    bindings: Mapping[str, _Bound]


def formula(term: Prolog, reader: PrologReader, macros: Mapping[str, list[Macro]]) -> Written:
    modes: set[str] = set()
    defects: list[str] = []
    atoms = expansions = 0

    def expanded(bound: _Bound) -> _Bound:
        nonlocal expansions
        while True:
            if (expansions := expansions + 1) > _MOST_EXPANSIONS:
                raise reader.error("the formula's macros never stop expanding", term.offset)
            if bound.term.is_variable and bound.term.name in bound.bindings:
                bound = bound.bindings[bound.term.name]
            elif found := _replacement(bound, macros):
                bound = found
            else:
                return bound

    def convert(bound: _Bound, depth: int) -> Formula:
        nonlocal atoms
        part, bindings = bound = expanded(bound)
        if depth > formulas.MAX_DEPTH:
            raise reader.error(formulas.TOO_DEEP, part.offset)
        inner = [_Bound(each, bindings) for each in part.arguments]
        if part.name in _CONNECTIVES and inner:
            if len(inner) != 3:
                raise reader.error(f"{part.name} takes a mode and two formulas", part.offset)
            modes.add(_resolved(inner[0]).term.name)
            left, right = (convert(each, depth + 1) for each in inner[1:])
            return Compound(left, _CONNECTIVES[part.name], right)
        if (atoms := atoms + 1) > formulas.MAX_ATOMS:
            raise reader.error(formulas.TOO_LARGE, term.offset)
        if sign := _MODALITIES.get(part.functor):
            defects.append(f"the Lambek calculus has no modality {part.name}")
            body = convert(inner[1], depth + 1)
            return f"{sign}{body}" if isinstance(body, str) else f"{sign}({body})"
        return atom(inner[0] if part.functor == ("lit", 1) else bound, part.name == "lit")

    def atom(bound: _Bound, literal: bool) -> str:
        """`lit(s(main))` is s_main."""
        part, bindings = _resolved(bound)
        pieces = [_resolved(_Bound(each, bindings)).term for each in part.arguments]
        name = "_".join(each.name for each in (part, *pieces))
        if pieces and not literal:
            defects.append(f"the Lambek calculus has no connective {part.name}")
        elif any(
            each.is_variable or each.arguments for each in (part._replace(arguments=()), *pieces)
        ):
            defects.append("an atom with variables or nested features needs unification")
        elif not formulas.is_atom(name):
            raise reader.error(f"expected a formula, found {name[:30]!r}", part.offset)
        return name

    found = convert(_Bound(term, {}), 0)
    return Written(found, frozenset(modes - {CONCATENATION}), next(iter(defects), ""))


def _resolved(bound: _Bound) -> _Bound:
    while bound.term.is_variable and bound.term.name in bound.bindings:
        bound = bound.bindings[bound.term.name]
    return bound


def _replacement(bound: _Bound, macros: Mapping[str, list[Macro]]) -> _Bound | None:
    def matches(form: Prolog, given: _Bound, bindings: dict[str, _Bound]) -> bool:
        if form.is_variable:
            bindings[form.name] = given
            return True
        term, own = _resolved(given)
        pairs = zip(form.arguments, term.arguments, strict=False)
        same = form.functor == term.functor and not term.is_variable
        return same and all(matches(a, _Bound(b, own), bindings) for a, b in pairs)

    for macro in macros.get(bound.term.name, ()):
        bindings: dict[str, _Bound] = {}
        if matches(macro.form, bound, bindings):
            return _Bound(macro.replacement, bindings)
    return None


def lambda_term(term: Prolog, bound: Mapping[str, Term]) -> Term:
    """A variable that nothing binds, as in a DRS, is taken for a constant."""

    def binding(name: Prolog, body: Prolog) -> Term:
        variable = Variable()
        inner = bound if name.name == _ANONYMOUS else {**bound, name.name: variable}
        return Abstraction(variable, lambda_term(body, inner))

    if term.is_variable:
        return bound.get(term.name, term.name)
    if term.functor == ("lambda", 2):
        return binding(*term.arguments)
    if term.functor == ("quant", 3):
        return applied(lambda_term(term.arguments[0], bound), binding(*term.arguments[1:]))
    parts = [lambda_term(each, bound) for each in term.arguments]
    if term.functor == ("appl", 2):
        return applied(*parts)
    if term.functor == ("bool", 3):
        return applied(parts[1], parts[0], parts[2])
    return applied(bound.get(term.name) or _CONSTANTS.get(term.name, term.name), *parts)
