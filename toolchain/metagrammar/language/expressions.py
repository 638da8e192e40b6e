"""The variables and values of one class, as cells. Types are checked on the way."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from toolchain.errors import FormatError, did_you_mean
from toolchain.features.graph import Graph
from toolchain.metagrammar.language.declarations import ANY, Declarations, Type, atom_text
from toolchain.metagrammar.language.program import Call, Choice, Place, Step, Unify
from toolchain.metagrammar.language.syntax import Document, Syntax

NODE = Type("node", fields={}, closed=True)


class Signature(NamedTuple):
    """What other classes see of a class: its variables, with the types that it gives them."""

    parameters: tuple[Type, ...]
    exports: Mapping[str, Type]


class Expressions:
    """`signature_of` is given the token that names a class."""

    def __init__(
        self,
        document: Document,
        owner: Syntax,
        declarations: Declarations,
        signature_of: Callable[[Syntax], Signature],
    ) -> None:
        self.document, self.owner, self.declarations = document, owner, declarations
        self.signature_of = signature_of
        self.graph = Graph()
        self.steps: list[Step] = []
        self.variables: dict[str, int] = {}
        self.types: dict[int, Type] = {}
        self.origins: dict[int, Place] = {}
        # Lexicons and predicates name many things that no type lists.
        self.lenient = False
        self.doubts: list[FormatError] = []  # the wrong values that were let through
        self._instances: dict[int, set[str]] = {}

    def place(self, at: Syntax) -> Place:
        return Place(self.document.source(at if at.line else self.owner), self.owner.text)

    def error(self, message: str, at: Syntax) -> FormatError:
        return self.document.error(message, at if at.line else self.owner)

    def declare(self, name: str) -> int:
        if name not in self.variables:
            self.variables[name] = self.graph.add()
        return self.variables[name]

    def variable(self, token: Syntax, expected: Type = ANY) -> int:
        name = variable_name(token)
        if name not in self.variables:
            hint = did_you_mean(name, self.variables) or f"; add ?{name} to its `declare`"
            raise self.error(f"class {self.owner.text} has no variable {name}{hint}", token)
        self.restrict(self.variables[name], expected, f"variable {name}", token)
        return self.variables[name]

    def restrict(self, cell: int, expected: Type, subject: str, at: Syntax) -> None:
        if expected.atomic or expected.fields is not None:
            known = self.types.setdefault(cell, expected)
            if known is not expected and (
                NODE in (known, expected) or not known.overlaps(expected)
            ):
                clash = f"has the type {known.name}, but {expected.name} is needed here"
                raise self.error(f"{subject} {clash}; use another variable", at)

    def unify(self, left: int, right: int, at: Syntax) -> None:
        self.steps.append(Unify(left, right, self.place(at)))

    def equate(self, left: Syntax, right: Syntax) -> None:
        if left.kind == "NAME" and variable_name(right) in self.variables:
            left, right = right, left
        cell = self.variable(left) if left.kind == "NAME" else self.value(left)
        other = self.value(right, self.types.get(cell, ANY))
        if other in self.types:
            self.types.setdefault(cell, self.types[other])
        if other in self._instances:
            self._instances.setdefault(cell, set()).update(self._instances[other])
        self.unify(cell, other, left)

    @contextmanager
    def branch(self, branches: list[tuple[Step, ...]]) -> Iterator[None]:
        """The steps made inside the block become one more of `branches`."""
        outer, self.steps = self.steps, []
        yield
        branches.append(tuple(self.steps))
        self.steps = outer

    def value(self, expression: Syntax, expected: Type = ANY) -> int:
        kind = expression.kind
        if kind == "VARIABLE" or (kind == "NAME" and expression.text in self.variables):
            return self.variable(expression, expected)
        if kind == "structure":
            return self.structure(expression, expected)
        if kind == "dot":
            return self._dot(expression)
        if kind == "call":
            instance = self.graph.add(self.arguments(expression))
            self._instances[instance] = set(self.signature_of(expression.parts[0]).exports)
            self.steps.append(Call(expression.parts[0].text, instance, self.place(expression)))
            return instance
        if kind == "choice":
            cell = self.graph.add()
            branches: list[tuple[Step, ...]] = []
            for option in expression.parts:
                with self.branch(branches):
                    self.unify(cell, self.value(option, expected), option)
            self.steps.append(Choice(tuple(branches)))
            return cell
        tokens = expression.parts or (expression,)
        return self._atoms([self._constant(token, expected) for token in tokens], expression)

    def structure(self, structure: Syntax, expected: Type = ANY, kind: str = "feature") -> int:
        if expected.atomic or expected is NODE:
            raise self.error(f"a value of the type {expected.name} is no [structure]", structure)
        features: dict[str, int] = {}
        for pair in structure.parts:
            token, *given = pair.parts
            name = token.text
            if given:
                cell = self.value(given[0], self.type_of(token, expected, kind))
            elif name in self.declarations.abbreviations:
                name, atom = self.declarations.abbreviations[name]
                cell = self._atoms([atom], token)
            else:
                plus = token._replace(kind="SIGN", text="+")
                cell = self.value(plus, self.type_of(token, expected, kind))
            if features.setdefault(name, cell) != cell:
                self.steps.append(Unify(features[name], cell, self.place(token), (name,)))
        return self.graph.add(features)

    def type_of(self, attribute: Syntax, within: Type = ANY, kind: str = "feature") -> Type:
        name = attribute.text
        found = self.declarations.type_of(name, within, kind)
        if found is None and not self.lenient:
            hint = did_you_mean(name, self.declarations.attributes(within))
            if within.closed:
                raise self.error(f"type {within.name} has no feature {name}{hint}", attribute)
            hint = hint or f"; declare it with `{kind} {name} : TYPE`"
            raise self.error(f"unknown {kind} {name}{hint}", attribute)
        return found or ANY

    def arguments(self, call: Syntax) -> dict[str, int]:
        """The cells of a call's arguments, by their positions."""
        name, *given = call.parts
        parameters = self.signature_of(name).parameters
        if len(given) != len(parameters):
            counts = f"takes {len(parameters)} between its brackets, not {len(given)}"
            raise self.error(f"class {name.text} {counts}", name)
        if named := next((each for each in given if each.kind == "named"), None):
            raise self.error("a class takes its arguments by position; remove the name", named)
        pairs = enumerate(zip(given, parameters, strict=True))
        return {str(position): self.value(*pair) for position, pair in pairs}

    def _dot(self, dot: Syntax) -> int:
        first, *path = dot.parts
        base, names = self.variable(first), [variable_name(token) for token in path]
        if base in self._instances and names[0] not in self._instances[base]:
            exports = sorted(self._instances[base])
            hint = (
                did_you_mean(names[0], exports) or f"; it exports {' '.join(exports) or 'nothing'}"
            )
            message = f"the class of {variable_name(first)} does not export {names[0]}{hint}"
            raise self.error(message, path[0])
        cell = self.graph.add()
        self.unify(base, self.graph.nest(names, cell), dot)
        return cell

    def _constant(self, token: Syntax, expected: Type) -> str:
        atom, declared = atom_text(token), self.declarations
        if expected is NODE:
            self.variable(token)
        if not expected.admits(atom):
            hint = did_you_mean(atom, self.variables) if len(atom) > 2 else ""
            message = f"{atom} is no value of the type {expected.name}{hint or expected.hint(atom)}"
            if not self.lenient:
                raise self.error(message, token)
            self.doubts.append(self.error(message, token))
        checked = token.kind == "NAME" and declared.typed and not self.lenient
        if checked and atom not in declared.constants:
            hint = did_you_mean(atom, [*self.variables, *declared.constants])
            advice = hint or f"; declare ?{atom}, add it to a type, or put it in quotes"
            raise self.error(f"{atom} is no variable and no value of any type{advice}", token)
        return atom

    def _atoms(self, atoms: list[str], at: Syntax) -> int:
        cell = self.graph.atom(*atoms)
        self.origins[cell] = self.place(at)
        return cell


def variable_name(token: Syntax) -> str:
    return token.text.lstrip("?! \t")
