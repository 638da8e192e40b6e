"""From the syntax of one class to its steps."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from math import prod

from toolchain.errors import did_you_mean
from toolchain.features.graph import atoms_of
from toolchain.metagrammar.language.declarations import ANY
from toolchain.metagrammar.language.expressions import NODE, Expressions, Signature
from toolchain.metagrammar.language.grouping import alternatives
from toolchain.metagrammar.language.program import (
    FEATURES,
    MARK,
    PROPERTIES,
    Call,
    Choice,
    Class,
    Interface,
    Mention,
    Relate,
    Step,
    all_steps,
)
from toolchain.metagrammar.language.records import lower_record
from toolchain.metagrammar.syntax.statements import DIMENSIONS
from toolchain.metagrammar.syntax.tokens import atom_text, variable_name
from toolchain.metagrammar.syntax.tree import ABSENT, Syntax

_DOMINANCE = {"": "->", "...": "->*", "...+": "->+"}
_PRECEDENCE = {"": ">>", ",,,": ">>*", ",,,+": ">>+"}
_ANCHOR_MARKS = {"anchor", "nadjanc"}
# Where `X[]` is a node or a frame if X is a variable.
_MATRICES = ("syn", "frame")
# The dimensions in which each kind of statement may stand.
_HOMES = {
    **dict.fromkeys(("node", "tree", "relation"), ("syn",)),
    **dict.fromkeys(("scope", "identifier"), ("sem",)),
    "literal": ("sem", "frame"),
    "reach": ("frame",),
    **dict.fromkeys(("lexical_equation", "coanchor", "filter"), ("lemma",)),
    "assignment": ("lemma", "morpho"),
    "structure": ("iface",),
}


class Lowering:
    def __init__(self, expressions: Expressions) -> None:
        self._terms = expressions

    def lower(self, definition: Syntax, known: Mapping[str, Class]) -> tuple[Class, Signature]:
        terms = self._terms
        name, parameters, imports, exported, declares, body = definition.parts
        inputs = [terms.declare(variable_name(token)) for token in parameters.parts]
        declared = {n: terms.declare(n) for n in map(variable_name, declares.parts)}
        # What a class imports, it exports again.
        exports = {n: cell for each in imports.parts for n, cell in self._import(each).items()}
        for token in exported.parts:
            if token.kind == "*":
                exports |= declared
            else:
                exports[variable_name(token)] = terms.variable(token)
        for statement in body.parts:
            self._statement(statement, "")
        for both in sorted(terms.used & terms.constants.keys()):
            message = f"!{both} is a constant here, but a variable elsewhere in class {name.text}"
            terms.remarks.append((f"{message}; write ?{both} to share it", terms.constants[both]))
        instance = terms.graph.add(exports | {str(n): cell for n, cell in enumerate(inputs)})
        steps = tuple(terms.steps)
        callees = dict.fromkeys(step.name for step in all_steps(steps) if isinstance(step, Call))
        lowered = Class(
            name.text,
            name.source,
            definition.text,
            tuple(terms.graph.cells),
            steps,
            instance,
            terms.origins,
            tuple(callees),
            _alternatives(steps, known),
            1 + _uses(steps, known),
            tuple(terms.doubts),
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
                raise renaming.error(f"class {name.text} does not export {theirs}{hint}")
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

    def _either(self, options: list[list[Syntax]], dimension: str) -> None:
        if len(options) == 1:
            for statement in options[0]:
                self._statement(statement, dimension)
            return
        branches: list[tuple[Step, ...]] = []
        for option in options:
            with self._terms.branch(branches):
                for statement in option:
                    self._statement(statement, dimension)
        self._terms.steps.append(Choice(tuple(branches)))

    def _statement(self, statement: Syntax, dimension: str) -> None:
        terms, kind, parts = self._terms, statement.kind, statement.parts
        if dimension not in _HOMES.get(kind, (dimension,)):
            homes = " or ".join(f"<{home}>{{ ... }}" for home in _HOMES[kind])
            raise statement.error(f"this statement belongs inside {homes}")
        terms.lenient = dimension in ("sem", "frame", "lemma", "morpho")
        match kind:
            case "group":
                self._either(alternatives(statement, dimension, terms), dimension)
            case "optional":
                self._either([[parts[0]], []], dimension)
            case "dimension":
                self._statement(parts[1], parts[0].text.strip("<>"))
            case "interface":
                self._statement(parts[0], "iface")
            case "unsupported":
                hint = did_you_mean(tag := parts[0].text, DIMENSIONS)
                message = f"the dimension {tag} is not supported, so it is left out{hint}"
                terms.remarks.append((message, statement))
            case "equation":
                terms.equate(*parts)
            case "call" if parts[0].text not in terms.variables or dimension not in _MATRICES:
                self._call(statement, {})
            case "call" if dimension == "syn":
                self._operand(parts[0])
            case "structure":
                terms.steps.append(Interface(terms.structure(statement), terms.place(statement)))
            case "node" | "tree":
                self._operand(statement)
            case "relation":
                left, operator, path, right = parts
                cells = self._operand(left), self._operand(right)
                self._relate("".join(operator.text.split()), *cells, path, statement)
            case _:
                lower_record(terms, statement, dimension)

    def _relate(self, operator: str, left: int, right: int, path: Syntax, at: Syntax) -> None:
        terms = self._terms
        if terms.declarations.signed and operator[0] == "!":
            raise at.error("an Interaction Grammar cannot negate a relation")
        terms.steps.append(Relate(operator, left, right, terms.place(at)))
        if path.kind:
            if not terms.declarations.signed or operator not in ("->*", "->+"):
                message = "only ->* and ->+ of an Interaction Grammar constrain the nodes between"
                raise path.error(message)
            terms.record("path", [left, right, terms.structure(path)], at, operator)

    def _tree(self, tree: Syntax) -> int:
        root, *rest = tree.parts
        parent = self._operand(root)
        children = []
        for child in rest[::2]:
            depth, path, subtree = child.parts
            cell = self._operand(subtree)
            self._relate(_DOMINANCE[depth.text], parent, cell, path, child)
            children.append((cell, child))
        for gap, ((left, _), (right, at)) in zip(rest[1::2], pairwise(children), strict=True):
            self._relate(_PRECEDENCE[gap.text], left, right, ABSENT, at)
        return parent

    def _node(self, node: Syntax) -> int:
        terms, graph = self._terms, self._terms.graph
        name, *given, word = node.parts
        halves = [
            terms.variable(part) if part.text else terms.structure(part, ANY, kind)
            for part, kind in zip(given, ("property", "feature"), strict=True)
        ]
        properties = graph.value(halves[0])
        mark = properties.get(MARK) if isinstance(properties, dict) else None
        marks = None if mark is None else atoms_of(graph.cells, mark)
        cell = self._mention(name, halves, node, bool(marks and marks <= _ANCHOR_MARKS))
        if word.kind:
            pairs = (MARK, "lex"), ("cat", atom_text(word))
            halves = [graph.add({key: terms.atoms([atom], word)}) for key, atom in pairs]
            self._relate("->", cell, self._mention(ABSENT, halves, word), ABSENT, word)
        return cell

    def _operand(self, operand: Syntax) -> int:
        if operand.kind == "tree":
            return self._tree(operand)
        if operand.kind == "node":
            return self._node(operand)
        graph = self._terms.graph
        return self._mention(operand, [graph.add({}), graph.add({})], operand)

    def _mention(self, name: Syntax, halves: list[int], at: Syntax, anchors: bool = False) -> int:
        terms = self._terms
        cell = terms.graph.add(dict(zip((PROPERTIES, FEATURES), halves, strict=True)))
        shown = ".".join(map(variable_name, name.parts)) if name.parts else variable_name(name)
        terms.steps.append(Mention(cell, shown, terms.place(at), anchors))
        if name.kind:
            terms.unify(terms.value(name) if name.parts else terms.variable(name, NODE), cell, at)
        return cell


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
