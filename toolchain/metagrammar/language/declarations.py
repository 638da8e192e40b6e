"""Types, features and properties, and the checks that they allow."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from toolchain.errors import did_you_mean
from toolchain.metagrammar.syntax.items import Items
from toolchain.metagrammar.syntax.tokens import atom_text
from toolchain.metagrammar.syntax.tree import Syntax

_SHOWN_VALUES = 12


class Type(NamedTuple):
    """Some atoms, some numbers or some fields. With none of them it admits anything."""

    name: str
    atoms: frozenset[str] | None = None
    numbers: range | None = None
    fields: Mapping[str, str] | None = None  # the name of each one's type
    closed: bool = False  # it has no other fields

    @property
    def atomic(self) -> bool:
        return self.atoms is not None or self.numbers is not None

    def admits(self, atom: str) -> bool:
        if self.numbers is not None:
            return bool(re.fullmatch(r"[+-]?[0-9]{1,18}", atom)) and int(atom) in self.numbers
        return self.fields is None and (self.atoms is None or atom in self.atoms)

    def overlaps(self, other: Type) -> bool:
        if self.atomic and other.atomic:
            if self.numbers is not None and other.numbers is not None:
                return self.numbers[0] in other.numbers or other.numbers[0] in self.numbers
            listed, rest = (self, other) if self.atoms is not None else (other, self)
            return any(map(rest.admits, listed.atoms or ()))
        return not (self.atomic or other.atomic) or (self.fields is None and other.fields is None)

    def hint(self, atom: str) -> str:
        """A clause that says what to write in place of `atom`."""
        if self.fields is not None:
            return "; it takes a [structure]"
        if self.numbers is not None:
            return "; it takes a number" + ("" if self is _INT else f" from {self._bounds()}")
        values = sorted(self.atoms or ())
        listed = ", ".join(values[:_SHOWN_VALUES]) + ("..." if values[_SHOWN_VALUES:] else "")
        return did_you_mean(atom, values) or f"; its values are {listed or 'none'}"

    def _bounds(self) -> str:
        assert self.numbers is not None
        return f"{self.numbers[0]} to {self.numbers[-1]}"


ANY = Type("")
_INT = Type("int", numbers=range(-(10**18), 10**18))
_BUILT_IN = (Type("bool", frozenset("+-")), _INT, Type("string"))


class Declarations:
    """A metagrammar that declares no feature and no property is not `typed`: anything goes.

    `doubts` are the faults of the declarations themselves, each with its token.
    """

    def __init__(self, items: Items, check_types: bool) -> None:
        self._types = {each.name: each for each in _BUILT_IN}
        self._attributes: dict[str, dict[str, Syntax]] = {"feature": {}, "property": {}}
        self.doubts: list[tuple[str, Syntax]] = []
        self.signed = items.signed is not None
        self.abbreviations = {
            short: (item.parts[0].text, value)
            for item in items.of("property")
            for short, value in map(setting_of, item.parts[2:])
        }
        if check_types:
            for item in items.of("type"):
                self._declare_type(*item.parts)
            for item in *items.of("feature"), *items.of("property"):
                self._declare_attribute(item)
        self.typed = any(self._attributes.values())
        self.constants = {atom for each in self._types.values() for atom in each.atoms or ()}
        self.constants.update(item.parts[0].text for item in items.of("frame-type"))

    def type_of(self, name: str, within: Type, kind: str = "feature") -> Type | None:
        """The type of an attribute in a structure of the type `within`; None if it has none."""
        if within.fields is not None and name in within.fields:
            return self._types.get(within.fields[name], ANY)
        if within.closed:
            return None
        for table in self._attributes[kind], *self._attributes.values():
            if at := table.get(name):
                if at.text not in self._types:
                    hint = did_you_mean(at.text, self._types)
                    self.doubts.append((f"unknown type {at.text}{hint}", at))
                return self._types.setdefault(at.text, ANY)
        return None if self.typed else ANY

    def attributes(self, within: Type) -> list[str]:
        declared = [] if within.closed else [*self._attributes.values()]
        return [name for table in (within.fields or {}, *declared) for name in table]

    def _declare_type(self, name: Syntax, shape: Syntax | None = None) -> None:
        declared = Type(name.text)
        if shape and shape.kind == "enumeration":
            declared = Type(name.text, frozenset(map(atom_text, shape.parts)))
        elif shape and shape.kind == "range":
            low, high = (int(part.text) for part in shape.parts)
            if low > high:
                raise shape.error(f"the range is empty; write [{high}..{low}]")
            declared = Type(name.text, numbers=range(low, high + 1))
        elif shape:
            fields = {}
            for field, inner in (part.parts for part in shape.parts):
                fields[field.text] = inner.text or f"{name.text}.{field.text}"
                if not inner.text:
                    self._declare_type(field._replace(text=fields[field.text]), inner)
            declared = Type(name.text, fields=fields, closed=shape.kind == "closed_type")
        if self._types.setdefault(name.text, declared) != declared:
            self._types[name.text] = Type(name.text)
            self.doubts.append((f"type {name.text} is already declared; rename this one", name))

    def _declare_attribute(self, item: Syntax) -> None:
        name, type_name = item.parts[:2]
        known = self._attributes[item.kind].setdefault(name.text, type_name)
        if known.text != type_name.text:
            message = f"{item.kind} {name.text} already has the type {known.text}; remove one"
            self.doubts.append((message, type_name))


def setting_of(setting: Syntax) -> tuple[str, str]:
    """`name = value`; a name alone has the value +."""
    name, *value = setting.parts
    return name.text, atom_text(value[0]) if value else "+"
