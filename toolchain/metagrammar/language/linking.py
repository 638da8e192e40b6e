"""From the items of all the files to a Program: names are resolved, and cycles refused."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.errors import FormatError, Source, did_you_mean
from toolchain.metagrammar.language.declarations import ANY, Declarations, setting_of
from toolchain.metagrammar.language.expressions import Expressions, Signature
from toolchain.metagrammar.language.hierarchy import hierarchy_of
from toolchain.metagrammar.language.lowering import Lowering
from toolchain.metagrammar.language.program import (
    COLOUR,
    Call,
    Choice,
    Class,
    Condition,
    Doubt,
    Place,
    Principle,
    Program,
)
from toolchain.metagrammar.syntax.items import Items
from toolchain.metagrammar.syntax.tree import Syntax
from toolchain.reasons import Cause, Reason

MAX_CLASS_DEPTH, MAX_INSTANCES = 60, 1000
# How many conditions each principle takes.
_PRINCIPLES = {
    **dict.fromkeys(("color", "rank", "tag"), 0),
    "unicity": 1,
    **dict.fromkeys(("precedes", "requires", "excludes"), 2),
}
_SPELLINGS = {"colour": "color", "colors": "color"}
_ONLY_TYPES = ("dimtype", "syn:node")


def link(items: Items, check_types: bool = True) -> Program:
    return _Linker(items, Declarations(items, check_types)).program()


class _Linker:
    def __init__(self, items: Items, declarations: Declarations) -> None:
        self._items, self._declarations = items, declarations
        self._definitions: dict[str, list[Syntax]] = {}
        self._classes: dict[str, Class] = {}
        self._signatures: dict[str, Signature] = {}
        self._depths: dict[str, int] = {}
        self._open: list[str] = []
        self._faults: dict[str, FormatError] = {}
        self._warnings: dict[str, Reason] = {}

    def program(self) -> Program:
        items = self._items
        for item in items.of("class"):
            self._definitions.setdefault(item.parts[0].text, []).append(item)
        values: dict[str, Source] = {}
        for item in items.of("value"):
            self._signature(item.parts[0])
            values.setdefault(item.parts[0].text, item.source)
        for item in items.of("class"):
            try:
                self._signature(item.parts[0])
            except FormatError as error:
                self._faults |= dict.fromkeys(self._open, error)
                self._open.clear()
                message = f"{error.message} (in a class that no family uses)"
                self._warn(message, error.source or item.source, Cause.BAD_LINE)
        principles, mutexes = tuple(self._principles()), self._mutexes()
        if not any(each.name == COLOUR for each in principles):
            self._warn_of_colours()
        declared = self._declarations.doubts
        doubts = tuple(Doubt(text, Place(at.document, at.offset, "")) for text, at in declared)
        for message, place in doubts:
            self._warn(message, place.source, Cause.BAD_LINE)
        return Program(
            self._classes,
            values,
            principles,
            mutexes,
            (*self._warnings.values(),),
            hierarchy_of(items),
            items.signed and items.signed.source,
            self._faults,
            doubts,
        )

    def _signature(self, token: Syntax) -> Signature:
        name = token.text
        if name in self._faults:
            raise self._faults[name]
        if name not in self._definitions:
            hint = did_you_mean(name, self._definitions) or "; define it, or include its file"
            raise token.error(f"unknown class {name}{hint}")
        if name in self._open:
            cycle = " -> ".join([*self._open[self._open.index(name) :], name])
            raise token.error(f"classes use each other in a cycle: {cycle}; remove one")
        if len(self._open) + self._depths.get(name, 0) > MAX_CLASS_DEPTH:
            raise token.error(f"classes nest more than {MAX_CLASS_DEPTH} deep")
        if name not in self._classes:
            self._open.append(name)
            self._define(name)
            self._open.pop()
        return self._signatures[name]

    def _define(self, name: str) -> None:
        """As in XMG-2, a class that is defined twice is the disjunction of its definitions."""
        versions = [self._lower(definition) for definition in self._definitions[name]]
        last, self._signatures[name] = versions[-1]
        if len(versions) > 1:
            keys = {f"{name} {number}": version for number, (version, _) in enumerate(versions)}
            self._classes |= keys
            at = self._definitions[name][-1]
            place = Place(at.document, at.offset, name)
            choice = Choice(tuple((Call(key, 0, place),) for key in keys))
            total = sum(version.alternatives for version in keys.values())
            uses = max(version.uses for version in keys.values())
            last = Class(name, last.source, name, ({},), (choice,), 0, {}, (*keys,), total, uses)
            message = f"class {name} is also defined at {versions[0][0].source}; both are used"
            self._warn(message, last.source, Cause.DUPLICATE)
        self._classes[name] = last
        callees = (callee for version, _ in versions for callee in version.callees)
        self._depths[name] = 1 + max((self._depths[each] for each in callees), default=0)

    def _lower(self, definition: Syntax) -> tuple[Class, Signature]:
        name = definition.parts[0]
        terms = Expressions(name.text, self._declarations, self._signature)
        try:
            lowered, signature = Lowering(terms).lower(definition, self._classes)
        except RecursionError:
            raise name.error(f"brackets nest too deeply in class {name.text}") from None
        if lowered.uses > MAX_INSTANCES:
            message = (
                f"a description of class {name.text} holds more than {MAX_INSTANCES:,} classes"
            )
            raise name.error(f"{message}; is one used twice at each level?")
        for message, at in terms.remarks:
            self._warn(message, at.source)
        for message, place in lowered.doubts:
            self._warn(message, place.source, Cause.BAD_LINE)
        return lowered._replace(text=f"{lowered.text}{self._declarations.abbreviations}"), signature

    def _principles(self) -> Iterator[Principle]:
        for item in self._items.of("principle"):
            token, listed, *dimensions = item.parts
            name, settings = _SPELLINGS.get(token.text, token.text), listed.parts
            if name in _ONLY_TYPES:
                continue
            if name not in _PRINCIPLES:
                hint = did_you_mean(name, _PRINCIPLES)
                message = f"the principle {name} is not supported, so it is not applied{hint}"
                self._warn(message, item.source)
            elif _PRINCIPLES[name] and len(settings) != _PRINCIPLES[name]:
                example = ", ".join(["name=value"] * _PRINCIPLES[name])
                advice = f"write `use {name} with ({example}) dims (syn)`"
                self._warn(f"this principle is not applied; {advice}", item.source, Cause.BAD_LINE)
            elif not dimensions or any(part.text == "syn" for part in dimensions):
                conditions = tuple(map(self._condition, settings[: _PRINCIPLES[name]]))
                yield Principle(name, conditions, item.source)

    def _warn_of_colours(self) -> None:
        """The first XMG applied them unasked."""
        for each in self._classes.values():
            for cell in each.cells:
                colour = cell.get(COLOUR) if isinstance(cell, dict) else None
                if colour is not None and each.cells[colour] == frozenset({"white"}):
                    message = "colours mean nothing without `use color with () dims (syn)`"
                    self._warn(message, each.origins[colour].source, Cause.BAD_LINE)
                    return

    def _condition(self, setting: Syntax) -> Condition:
        name, value = setting_of(setting)
        if len(setting.parts) == 1:
            name, value = self._declarations.abbreviations.get(name, (name, value))
        if self._declarations.type_of(name, ANY, "property") is None:
            hint = did_you_mean(name, self._declarations.attributes(ANY))
            message = f"no property or feature is called {name}{hint}"
            self._warn(message, setting.source, Cause.BAD_LINE)
        return Condition(name, value)

    def _mutexes(self) -> dict[str, dict[str, Source]]:
        mutexes: dict[str, dict[str, Source]] = {}
        for item in self._items.of("mutex"):
            members = mutexes.setdefault(item.parts[0].text, {})
            for token in item.parts[1:]:
                if token.text in self._classes:
                    members[token.text] = token.source
                elif token.text not in self._faults:
                    hint = did_you_mean(token.text, self._classes)
                    message = f"the mutex names the unknown class {token.text}{hint}"
                    self._warn(message, token.source, Cause.BAD_LINE)
        return mutexes

    def _warn(self, message: str, source: Source, cause: Cause = Cause.UNSUPPORTED) -> None:
        self._warnings.setdefault(message, Reason(cause, message, source))
