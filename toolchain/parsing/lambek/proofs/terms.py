"""Lambda terms, their normal forms and their notation.

Logical signs are constants: `∀x.b` is ∀ applied to `λx.b`, and `a ∧ b` is ∧ applied to a and b.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from itertools import count
from typing import NamedTuple, TypeAlias

from toolchain.errors import LimitError
from toolchain.parsing.lambek.proofs.recursion import Call, run

MAX_STEPS = 200_000
PAIR, FIRST, SECOND, LIST, NOT = "⟨⟩", "π1", "π2", "[]", "¬"
QUANTIFIERS = ("∀", "∃", "℩")
INFIXES = ("↔", "→", "∨", "∧", "=")  # the loosest first
# λ is a letter only inside a Greek word, so that λPλx has two binders.
NAME = re.compile(r"(?!λ)\w(?:(?!λ)[\w'\u0300-\u036f]|(?<=[\u0300-\u03ff\u1f00-\u1fff])λ)*+")


@dataclass(frozen=True, eq=False, slots=True)
class Variable:
    """Each is its own, and gets a name only when it is printed."""


class Abstraction(NamedTuple):
    variable: Variable
    body: Term


class Application(NamedTuple):
    function: Term
    argument: Term


Term: TypeAlias = str | Variable | Abstraction | Application


def applied(function: Term, *arguments: Term) -> Term:
    return reduce(Application, arguments, function)


class _Closure(NamedTuple):
    abstraction: Abstraction
    values: Mapping[Variable, _Value]


class _Stuck(NamedTuple):
    head: str | Variable
    arguments: tuple[_Value, ...] = ()


_Value: TypeAlias = _Closure | _Stuck


def normal_form(term: Term) -> Term:
    """By evaluation. A lexicon's terms have no types, so there may be none: a LimitError."""
    steps = count()

    def step() -> None:
        if next(steps) > MAX_STEPS:
            raise LimitError(f"the term has no normal form within {MAX_STEPS:,} steps")

    def evaluate(term: Term, values: Mapping[Variable, _Value]) -> Call[_Value]:
        step()
        if isinstance(term, Abstraction):
            return _Closure(term, values)
        if not isinstance(term, Application):
            return _Stuck(term) if isinstance(term, str) else values.get(term, _Stuck(term))
        function = yield evaluate(term.function, values)
        argument = yield evaluate(term.argument, values)
        value: _Value = yield apply(function, argument)
        return value

    def apply(function: _Value, argument: _Value) -> Call[_Value]:
        if isinstance(function, _Closure):
            (variable, body), values = function
            value: _Value = yield evaluate(body, {**values, variable: argument})
            return value
        head, arguments = function
        halves = (
            argument.arguments if isinstance(argument, _Stuck) and argument.head == PAIR else ()
        )
        if head in (FIRST, SECOND) and not arguments and len(halves) == 2:
            return halves[head == SECOND]
        return _Stuck(head, (*arguments, argument))

    def quote(value: _Value) -> Call[Term]:
        step()
        if isinstance(value, _Closure):
            variable = Variable()
            return Abstraction(variable, (yield quote((yield apply(value, _Stuck(variable))))))
        found: Term = value.head
        for argument in value.arguments:
            found = Application(found, (yield quote(argument)))
        return found

    return run(quote(run(evaluate(term, {}))))


def subterms(term: Term) -> Iterator[Term]:
    pending = [term]
    while pending:
        yield (part := pending.pop())
        if isinstance(part, Abstraction | Application):
            pending += part


def show(term: Term) -> str:
    """`f(a)(b)` is f applied to a, then to b. A variable that is applied gets a capital letter."""
    parts = list(subterms(term))
    functions = {p[0] for p in parts if isinstance(p, Application) and isinstance(p[0], Variable)}
    constants = {part for part in parts if isinstance(part, str)}
    supplies = {True: _names("PQR", constants), False: _names("xyzuvw", constants)}
    names: dict[Variable, str] = {}

    def name(variable: Variable) -> str:
        if variable not in names:
            names[variable] = next(supplies[variable in functions])
        return names[variable]

    def bound(sign: str, abstraction: Abstraction) -> Call[str]:
        return f"{sign}{name(abstraction.variable)}.{(yield shown(abstraction.body))}"

    def shown(term: Term, enclosed: bool = False) -> Call[str]:
        """If `enclosed`, something follows, which a binder's scope must not take in."""
        head, arguments = term, []
        while isinstance(head, Application):
            arguments.append(head.argument)
            head = head.function
        arguments.reverse()
        enclosed_body = None
        if isinstance(head, Abstraction):
            enclosed_body = yield bound("λ", head)
        elif isinstance(head, Variable):
            text = name(head)
        elif head in QUANTIFIERS and arguments and isinstance(scope := arguments[0], Abstraction):
            enclosed_body = yield bound(head, scope)
            del arguments[0]
        elif head in INFIXES and len(arguments) > 1:
            left, right, *arguments = arguments
            text = f"({(yield shown(left, True))} {head} {(yield shown(right))})"
        elif head == NOT and len(arguments) == 1:
            text = f"¬{(yield shown(arguments.pop(), enclosed))}"
        elif head == LIST or (head == PAIR and len(arguments) == 2):
            items = []
            for argument in arguments:
                items.append((yield shown(argument)))
            text, arguments = f"{head[0]}{', '.join(items)}{head[1]}", []
        else:
            text = head if NAME.fullmatch(head) else '"{}"'.format(head.replace('"', '""'))
        if enclosed_body:
            text = f"({enclosed_body})" if arguments or enclosed else enclosed_body
        for argument in arguments:
            inner = yield shown(argument)
            text += inner if _is_infix(argument) else f"({inner})"
        return text

    text = run(shown(term))
    return text[1:-1] if _is_infix(term) else text


def _is_infix(term: Term) -> bool:
    """Such a term has its own brackets."""
    if not isinstance(term, Application) or not isinstance(term.function, Application):
        return False
    return isinstance(head := term.function.function, str) and head in INFIXES


def _names(letters: str, taken: set[str]) -> Iterator[str]:
    names = (f"{letter}{turn or ''}" for turn in count() for letter in letters)
    return (name for name in names if name not in taken)
