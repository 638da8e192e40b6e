"""From the syntax of one class to its steps."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from math import prod

from toolchain.errors import did_you_mean
from toolchain.features.graph import atoms_of
from toolchain.metagrammar.language.declarations import ANY
from toolchain.metagrammar.language.expressions import NODE, Expressions, Signature, variable_name
from toolchain.metagrammar.language.program import (
    FEATURES,
    MARK,
    PROPERTIES,
    Call,
    Choice,
    Class,
    Interface,
    Mention,
    Record,
    Relate,
    Step,
    all_steps,
)
from toolchain.metagrammar.language.syntax import Syntax

_DOMINANCE = {"": "->", "...": "->*", "...+": "->+"}
_PRECEDENCE = {"": ">>", ",,,": ">>*", ",,,+": ">>+"}
_ANCHOR_MARKS = {"anchor", "nadjanc"}
# The dimensions in which each kind of statement may stand.
_HOMES = {
    **dict.fromkeys(("node", "tree", "relation"), ("syn",)),
    **dict.fromkeys(("literal", "scope"), ("sem",)),
    **dict.fromkeys(("lexical_equation", "coanchor", "filter"), ("lemma",)),
    "assignment": ("lemma", "morpho"),
    "structure": ("iface",),
}


class Lowering:
    """`skipped` collects the tags of the dimensions that are not supported."""

    def __init__(self, expressions: Expressions, skipped: list[Syntax]) -> None:
        self._terms = expressions
        self._skipped = skipped

    def lower(
        self, definition: Syntax, text: str, known: Mapping[str, Class]
    ) -> tuple[Class, Signature]:
        terms = self._terms
        name, parameters, *headers, body = definition.parts

        def listed(kind: str) -> list[Syntax]:
            return [part for header in headers if header.kind == kind for part in header.parts]

        inputs = [terms.declare(variable_name(token)) for token in parameters.parts]
        for token in listed("declares"):
            terms.declare(variable_name(token))
        # What a class imports, it exports again.
        exports = {n: cell for each in listed("imports") for n, cell in self._import(each).items()}
        for token in listed("exports"):
            if token.kind == "STAR":
                exports |= terms.variables
            else:
                exports[variable_name(token)] = terms.variable(token)
        for statements in body.parts:
            self._statements(statements, "")
        instance = terms.graph.add(exports | {str(n): cell for n, cell in enumerate(inputs)})
        steps = tuple(terms.steps)
        callees = dict.fromkeys(step.name for step in all_steps(steps) if isinstance(step, Call))
        lowered = Class(
            name.text,
            terms.document.source(name),
            text,
            tuple(terms.graph.cells),
            steps,
            instance,
            terms.origins,
            tuple(callees),
            _alternatives(steps, known),
            1 + _uses(steps, known),
        )
        types = {each: terms.types.get(cell, ANY) for each, cell in exports.items()}
        return lowered, Signature(tuple(terms.types.get(cell, ANY) for cell in inputs), types)

    def _import(self, imported: Syntax) -> dict[str, int]:
        """The variables that an import brings, by their names here."""
        terms = self._terms
        call, renamings = imported.parts
        name = call.parts[0]
        offered = terms.signature_of(name).exports
        taken = {} if renamings.kind else {each: each for each in offered}
        for renaming in renamings.parts:
            theirs = variable_name(renaming.parts[0])
            if theirs not in offered:
                hint = did_you_mean(theirs, offered)
                raise terms.error(f"class {name.text} does not export {theirs}{hint}", renaming)
            taken[theirs] = variable_name(renaming.parts[-1])
        cells = {theirs: terms.declare(ours) for theirs, ours in taken.items()}
        for theirs, cell in cells.items():
            terms.restrict(cell, offered[theirs], f"variable {taken[theirs]}", name)
        self._call(call, cells)
        return {taken[theirs]: cell for theirs, cell in cells.items()}

    def _call(self, call: Syntax, exports: dict[str, int]) -> None:
        terms = self._terms
        links = exports | terms.arguments(call)
        instance = terms.graph.add(links) if links else None
        terms.steps.append(Call(call.parts[0].text, instance, terms.place(call)))

    def _statements(self, statements: Syntax, dimension: str) -> None:
        """`;` binds more tightly than `|`."""
        options: list[list[Syntax]] = [[]]
        for part in statements.parts:
            if part.kind == "OR":
                options.append([])
            elif part.kind != "AND":
                options[-1].append(part)
        branches: list[tuple[Step, ...]] = []
        for option in options:
            with self._terms.branch(branches):
                for statement in option:
                    self._statement(statement, dimension)
        self._terms.steps += branches[0] if len(branches) == 1 else [Choice(tuple(branches))]

    def _statement(self, statement: Syntax, dimension: str) -> None:
        terms, kind, parts = self._terms, statement.kind, statement.parts
        if dimension not in _HOMES.get(kind, (dimension,)):
            homes = " or ".join(f"<{home}>{{ ... }}" for home in _HOMES[kind])
            raise terms.error(f"this statement belongs inside {homes}", statement)
        terms.lenient = dimension in ("sem", "lemma", "morpho") and kind != "interface"
        match kind:
            case "group":
                self._statements(parts[0], dimension)
            case "optional":
                branches: list[tuple[Step, ...]] = []
                with terms.branch(branches):
                    self._statements(parts[0], dimension)
                terms.steps.append(Choice((*branches, ())))
            case "dimension":
                self._statements(parts[1], parts[0].text.strip("<>"))
            case "unsupported":
                self._skipped.append(parts[0])
            case "equation":
                terms.equate(*parts)
            case "call":
                self._call(statement, {})
            case "interface" | "structure":
                cell = terms.structure(parts[1] if kind == "interface" else statement)
                terms.steps.append(Interface(cell, terms.place(statement)))
            case "node" | "tree":
                self._tree(statement)
            case "relation":
                left, right = self._operand(parts[0]), self._operand(parts[2])
                terms.steps.append(Relate(parts[1].text, left, right, terms.place(statement)))
            case _:
                self._record(statement, dimension)

    def _tree(self, tree: Syntax) -> int:
        if tree.kind == "node":
            return self._node(tree)
        terms = self._terms
        root, *rest = tree.parts
        parent = self._node(root)
        children = []
        for child in rest[::2]:
            depth, subtree = child.parts
            cell, place = self._tree(subtree), terms.place(child)
            terms.steps.append(Relate(_DOMINANCE[depth.text], parent, cell, place))
            children.append((cell, place))
        for gap, ((left, _), (right, place)) in zip(rest[1::2], pairwise(children), strict=True):
            terms.steps.append(Relate(_PRECEDENCE[gap.text], left, right, place))
        return parent

    def _node(self, node: Syntax) -> int:
        terms = self._terms
        _, name, *given = node.parts
        halves = [
            terms.variable(part) if part.text else terms.structure(part, ANY, kind)
            for part, kind in zip(given, ("property", "feature"), strict=True)
        ]
        properties = terms.graph.value(halves[0])
        mark = properties.get(MARK) if isinstance(properties, dict) else None
        marks = None if mark is None else atoms_of(terms.graph.cells, mark)
        variable = terms.variable(name, NODE) if name.kind else None
        return self._mention(
            variable, halves, name.text, node, bool(marks and marks <= _ANCHOR_MARKS)
        )

    def _operand(self, operand: Syntax) -> int:
        if operand.kind == "node":
            return self._node(operand)
        terms = self._terms
        cell = terms.value(operand) if operand.parts else terms.variable(operand, NODE)
        name = ".".join(map(variable_name, operand.parts)) or operand.text
        return self._mention(cell, [terms.graph.add({}), terms.graph.add({})], name, operand)

    def _mention(
        self, variable: int | None, halves: list[int], name: str, at: Syntax, anchors: bool = False
    ) -> int:
        terms = self._terms
        cell = terms.graph.add(dict(zip((PROPERTIES, FEATURES), halves, strict=True)))
        terms.steps.append(Mention(cell, name.lstrip("?! \t"), terms.place(at), anchors))
        if variable is not None:
            terms.unify(variable, cell, at)
        return cell

    def _record(self, statement: Syntax, dimension: str) -> None:
        terms, kind, parts = self._terms, statement.kind, statement.parts
        names: list[Syntax] = []
        if kind in ("literal", "scope"):
            cells = [terms.value(part) if part.kind else terms.graph.add() for part in parts]
        elif kind == "coanchor":
            names, cells = [parts[0], parts[2]], [terms.value(parts[1])]
        elif kind == "assignment" and parts[0].text == "sem" and parts[1].kind == "call":
            title, *pairs = parts[1].parts
            if stray := next((pair for pair in pairs if pair.kind != "named"), None):
                raise terms.error("write a semantic argument as name=value", stray)
            kind, names = "class", [title]
            cells = [terms.structure(parts[1]._replace(parts=tuple(pairs)))]
        else:
            kind = {"assignment": dimension, "lexical_equation": "equation"}.get(kind, kind)
            names = list(parts[:-1])
            cells = [terms.value(parts[-1], terms.type_of(names[-1]))]
        texts = tuple(name.text for name in names)
        terms.steps.append(Record(kind, texts, tuple(cells), terms.place(statement)))


def _alternatives(steps: tuple[Step, ...], known: Mapping[str, Class]) -> int:
    calls = prod(known[step.name].alternatives for step in steps if isinstance(step, Call))
    choices = (step.branches for step in steps if isinstance(step, Choice))
    total = calls * prod(sum(_alternatives(each, known) for each in all_) for all_ in choices)
    # Squaring at each level would otherwise make numbers too long to hold.
    return min(total, 10**18)


def _uses(steps: tuple[Step, ...], known: Mapping[str, Class]) -> int:
    calls = sum(known[step.name].uses for step in steps if isinstance(step, Call))
    choices = (step.branches for step in steps if isinstance(step, Choice))
    return calls + sum(max(_uses(each, known) for each in all_) for all_ in choices)
