"""How `;` and `|` group where braces do not say.

XMG-1 lets `;` bind more tightly. XMG-2 declares no precedence, so its builds differ; those that
made published lexicons read `a; b | c` as `a; {b | c}`.
"""

from __future__ import annotations

from toolchain.metagrammar.language.expressions import Expressions
from toolchain.metagrammar.syntax.tree import Syntax


def alternatives(group: Syntax, dimension: str, terms: Expressions) -> list[list[Syntax]]:
    """The group's statements, as a disjunction of conjunctions."""
    if len(group.parts) == 1:
        return [[group.parts[0]]]
    options: list[list[Syntax]] = [[]]
    for part in group.parts:
        if part.kind == "|":
            options.append([])
        elif part.kind != ";":
            options[-1].append(part)
    operators = [part for part in group.parts if part.kind in (";", "|")]
    if len({part.kind for part in operators}) < 2:
        return options
    bar = next(part for part in operators if part.kind == "|")
    lexical = dimension in ("lemma", "morpho") and _continues(options)
    reading = "A; {B | C}" if lexical else "{A; B} | C"
    if operators[0] is bar:
        reading = "A | {B; C}"
    written = reading.replace("{", "").replace("}", "")
    message = f"in class {terms.owner}, {written} is read as {reading}; XMG-2's builds differ on it"
    terms.remarks.append((f"{message}, so add braces", bar))
    if not lexical:
        return options
    first = group.parts.index(bar) - 1
    first -= group.parts[first].kind == "interface"
    return [[*options[0][:-1], bar.heads("group", *group.parts[first:])]] if first else options


def _continues(options: list[list[Syntax]]) -> bool:
    """Whether the later alternatives lack the fields that come before the first, so need them."""

    def fields(statements: list[Syntax]) -> set[str]:
        return {each.parts[0].text for each in statements if each.kind == "assignment"}

    return not any(fields(options[0][:-1]) & fields(option) for option in options[1:])
