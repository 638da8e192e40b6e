"""The variables and values of one class, as cells. Types are checked on the way."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from toolchain.errors import did_you_mean
from toolchain.features.graph import Graph
from toolchain.metagrammar.language.declarations import ANY, Declarations, Type
from toolchain.metagrammar.language.program import (
    POLARITIES,
    POLARITY,
    Call,
    Choice,
    Doubt,
    Place,
    Record,
    Step,
    Unify,
)
from toolchain.metagrammar.syntax.tokens import atom_text, variable_name
from toolchain.metagrammar.syntax.tree import Syntax

NODE = Type("node", fields={}, closed=True)
_UNKNOWN = Type("unknown")  # of a feature that is not declared, which was doubt enough


class Signature(NamedTuple):
    """What other classes see of a class: its variables, with the types that it gives them."""

    parameters: tuple[Type, ...]
    exports: Mapping[str, Type]


class Expressions:
    """`signature_of` is given the token that names a class."""

    def __init__(
        self, owner: str, declarations: Declarations, signature_of: Callable[[Syntax], Signature]
    ) -> None:
        self.owner, self.declarations, self.signature_of = owner, declarations, signature_of
        self.graph = Graph()
        self.steps: list[Step] = []
        self.variables: dict[str, int] = {}
        self.types: dict[int, Type] = {}
        self.origins: dict[int, Place] = {}
        # Lexicons, frames and predicates name many things that no type lists.
        self.lenient = False
        self.doubts: list[Doubt] = []
        self.remarks: list[tuple[str, Syntax]] = []  # warnings, even under --strict
        self.used: set[str] = set()  # the variables that occur
        self.constants: dict[str, Syntax] = {}  # those that occur as a value with a `!`
        self._instances: dict[int, set[str]] = {}

    def place(self, at: Syntax) -> Place:
        return tuple.__new__(Place, (at.document, at.offset, self.owner))

    def doubt(self, message: str, at: Syntax) -> None:
        self.doubts.append(Doubt(message, self.place(at)))

    def record(self, kind: str, cells: list[int], at: Syntax, *names: str) -> None:
        self.steps.append(Record(kind, names, tuple(cells), self.place(at)))

    def declare(self, name: str) -> int:
        if name not in self.variables:
            self.variables[name] = self.graph.add()
        return self.variables[name]

    def variable(self, token: Syntax, expected: Type = ANY) -> int:
        name = variable_name(token)
        if name not in self.variables:
            raise token.error(self._undeclared(name))
        self.used.add(name)
        self.restrict(self.variables[name], expected, f"variable {name}", token)
        return self.variables[name]

    def identifier(self, token: Syntax, expected: Type = ANY) -> int:
        """A value where XMG-2 drops a name's mark: in <sem> and <frame>, and as an argument.

        So `!X` is a variable there, and a variable that is not declared is a constant.
        """
        if token.kind not in ("VARIABLE", "CONSTANT"):
            return self.value(token, expected)
        if (name := variable_name(token)) in self.variables:
            return self.variable(token, expected)
        if token.kind == "VARIABLE":
            self.doubt(self._undeclared(name, ", so it is a constant"), token)
        return self.atoms([name], token)

    def _undeclared(self, name: str, outcome: str = "") -> str:
        hint = did_you_mean(name, self.variables) or f"; add ?{name} to its `declare`"
        return f"class {self.owner} has no variable {name}{outcome}{hint}"

    def restrict(self, cell: int, expected: Type, subject: str, at: Syntax) -> None:
        if expected.atomic or expected.fields is not None:
            known = self.types.setdefault(cell, expected)
            if known is not expected and (
                NODE in (known, expected) or not known.overlaps(expected)
            ):
                clash = f"has the type {known.name}, but {expected.name} is needed here"
                self.doubt(f"{subject} {clash}; use another variable", at)

    def unify(self, left: int, right: int, at: Syntax) -> None:
        self.steps.append(Unify(left, right, self.place(at)))

    def equate(self, left: Syntax, right: Syntax) -> None:
        if self._is_constant(left):
            left, right = right, left
        if left.kind == right.kind == "NAME" and self._is_constant(left):
            self.variable(right)
        cell = self.value(left)
        other = self.value(right, self.types.get(cell, ANY))
        if other in self.types:
            self.types.setdefault(cell, self.types[other])
        if other in self._instances:
            self._instances.setdefault(cell, set()).update(self._instances[other])
        self.unify(cell, other, left)

    def _is_constant(self, value: Syntax) -> bool:
        return value.kind != "VARIABLE" and not value.parts and value.text not in self.variables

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
        if kind == "CONSTANT":
            if (name := variable_name(expression)) not in self.variables:
                raise expression.error(self._undeclared(name))
            self.constants[name] = expression
            return self.atoms([name], expression)
        if kind == "intersection":
            raise expression.error("^^ is not supported; XMG-2 cannot intersect two values either")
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
        return self.atoms([self._constant(token, expected) for token in tokens], expression)

    def structure(self, structure: Syntax, expected: Type = ANY, kind: str = "feature") -> int:
        if expected.atomic or expected is NODE:
            self.doubt(f"a value of the type {expected.name} is no [structure]", structure)
            expected = ANY
        features: dict[str, int] = {}
        for pair in structure.parts:
            for name, cell in self._pair(pair.parts, expected, kind):
                if features.setdefault(name, cell) != cell:
                    self.steps.append(Unify(features[name], cell, self.place(pair), (name,)))
        return self.graph.add(features)

    def _pair(self, parts: tuple[Syntax, ...], within: Type, kind: str) -> list[tuple[str, int]]:
        """A feature with its value, and its polarity if it has one."""
        token, name = parts[0], parts[0].text
        if len(parts) == 1 and name in self.declarations.abbreviations:
            name, atom = self.declarations.abbreviations[name]
            return [(name, self.atoms([atom], token))]
        value = parts[1] if len(parts) > 1 else token._replace(kind="SIGN", text="+")
        sign = parts[2].text if len(parts) > 2 else "="
        signed = self.declarations.signed and kind == "feature" and not self.lenient
        if signed and sign == "=" and value.kind == "NUMBER" and value.text[0] in "+-":
            sign, value = f"={value.text[0]}", value._replace(text=value.text[1:])
        read = self.identifier if kind == "property" else self.value
        found = [(name, read(value, self.type_of(token, within, kind)))]
        if signed:
            found.append((name + POLARITY, self.atoms(POLARITIES[sign], token)))
        elif sign != "=":
            raise parts[2].error("only a node's feature can have a polarity")
        return found

    def type_of(self, attribute: Syntax, within: Type = ANY, kind: str = "feature") -> Type:
        name = attribute.text
        found = self.declarations.type_of(name, within, kind)
        if found is None and not self.lenient:
            hint = did_you_mean(name, self.declarations.attributes(within))
            if within.closed:
                self.doubt(f"type {within.name} has no feature {name}{hint}", attribute)
            else:
                hint = hint or f"; declare it with `{kind} {name} : TYPE`"
                self.doubt(f"unknown {kind} {name}{hint}", attribute)
        return found or _UNKNOWN

    def arguments(self, call: Syntax) -> dict[str, int]:
        """The cells of a call's arguments, by their positions."""
        name, *given = call.parts
        parameters = self.signature_of(name).parameters
        if len(given) != len(parameters):
            counts = f"takes {len(parameters)} between its brackets, not {len(given)}"
            raise name.error(f"class {name.text} {counts}")
        if named := next((each for each in given if each.kind == "named"), None):
            raise named.error("a class takes its arguments by position; remove the name")
        pairs = enumerate(zip(given, parameters, strict=True))
        # A parameter that has no type may be for a lexicon or a frame, which take any constant.
        outer, self.lenient = self.lenient, True
        cells = {str(position): self.identifier(*pair) for position, pair in pairs}
        self.lenient = outer
        return cells

    def _dot(self, dot: Syntax) -> int:
        first, *path = dot.parts
        base = self.value(first) if first.kind == "call" else self.variable(first)
        names = [variable_name(token) for token in path]
        if base in self._instances and names[0] not in self._instances[base]:
            exports = sorted(self._instances[base])
            hint = (
                did_you_mean(names[0], exports) or f"; it exports {' '.join(exports) or 'nothing'}"
            )
            holder = variable_name(first) or first.parts[0].text
            self.doubt(f"the class of {holder} does not export {names[0]}{hint}", path[0])
        cell = self.graph.add()
        self.unify(base, self.graph.nest(names, cell), dot)
        return cell

    def _constant(self, token: Syntax, expected: Type) -> str:
        atom, declared = atom_text(token), self.declarations
        if expected is NODE:
            self.variable(token)
        if not expected.admits(atom):
            hint = did_you_mean(atom, self.variables) if len(atom) > 2 else ""
            hint = hint or expected.hint(atom)
            self.doubt(f"{atom} is no value of the type {expected.name}{hint}", token)
        elif (
            token.kind == "NAME"
            and atom not in declared.constants
            and declared.typed
            and not (self.lenient or expected is _UNKNOWN)
        ):
            hint = did_you_mean(atom, [*self.variables, *declared.constants])
            advice = hint or f"; declare ?{atom}, add it to a type, or put it in quotes"
            self.doubt(f"{atom} is no variable and no value of any type{advice}", token)
        return atom

    def atoms(self, atoms: Iterable[str], at: Syntax) -> int:
        cell = self.graph.atom(*atoms)
        self.origins[cell] = self.place(at)
        return cell
