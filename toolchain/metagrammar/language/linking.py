"""From the items of all the files to a Program: names are resolved, and cycles refused."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TypeAlias

from toolchain.errors import Source, did_you_mean
from toolchain.metagrammar.language.declarations import ANY, Declarations, setting_of
from toolchain.metagrammar.language.expressions import Expressions, Signature
from toolchain.metagrammar.language.lowering import Lowering
from toolchain.metagrammar.language.program import (
    Call,
    Choice,
    Class,
    Condition,
    Place,
    Principle,
    Program,
)
from toolchain.metagrammar.language.syntax import Document, Syntax, bare_text
from toolchain.reasons import Cause, Reason

Item: TypeAlias = tuple[Document, Syntax]

MAX_CLASS_DEPTH, MAX_INSTANCES = 60, 1000
# How many conditions each principle takes.
_PRINCIPLES = {"color": 0, "rank": 0, "unicity": 1, "precedes": 2, "requires": 2, "excludes": 2}
_DIMENSIONS = ("<syn>", "<sem>", "<iface>", "<lemma>", "<morpho>")


def link(items: Sequence[Item], check_types: bool = True) -> Program:
    return _Linker(items, Declarations(items, check_types)).program()


class _Linker:
    def __init__(self, items: Sequence[Item], declarations: Declarations) -> None:
        self._items, self._declarations = items, declarations
        self._definitions: dict[str, list[Item]] = {}
        self._classes: dict[str, Class] = {}
        self._signatures: dict[str, Signature] = {}
        self._depths: dict[str, int] = {}
        self._open: list[str] = []
        self._warnings: dict[str, Reason] = {}

    def program(self) -> Program:
        for document, item in self._of_kind("definition"):
            self._definitions.setdefault(item.parts[0].text, []).append((document, item))
        for document, item in self._of_kind("definition"):
            self._signature(document, item.parts[0])
        values: dict[str, Source] = {}
        for document, item in self._of_kind("value"):
            self._signature(document, item.parts[0])
            values.setdefault(item.parts[0].text, document.source(item))
        principles, mutexes = tuple(self._principles()), self._mutexes()
        return Program(self._classes, values, principles, mutexes, (*self._warnings.values(),))

    def _of_kind(self, kind: str) -> list[Item]:
        return [(document, item) for document, item in self._items if item.kind == kind]

    def _signature(self, document: Document, token: Syntax) -> Signature:
        name = token.text
        if name not in self._definitions:
            hint = did_you_mean(name, self._definitions) or "; define it, or include its file"
            raise document.error(f"unknown class {name}{hint}", token)
        if name in self._open:
            cycle = " -> ".join([*self._open[self._open.index(name) :], name])
            raise document.error(f"classes use each other in a cycle: {cycle}; remove one", token)
        if len(self._open) + self._depths.get(name, 0) > MAX_CLASS_DEPTH:
            raise document.error(f"classes nest more than {MAX_CLASS_DEPTH} deep", token)
        if name not in self._classes:
            self._open.append(name)
            self._define(name)
            self._open.pop()
        return self._signatures[name]

    def _define(self, name: str) -> None:
        """As in XMG-2, a class that is defined twice is the disjunction of its definitions."""
        versions = [self._lower(*definition) for definition in self._definitions[name]]
        last, self._signatures[name] = versions[-1]
        if len(versions) > 1:
            keys = {f"{name} {number}": version for number, (version, _) in enumerate(versions)}
            self._classes |= keys
            place = Place(last.source, name)
            choice = Choice(tuple((Call(key, 0, place),) for key in keys))
            total = sum(version.alternatives for version in keys.values())
            uses = max(version.uses for version in keys.values())
            last = Class(name, last.source, name, ({},), (choice,), 0, {}, (*keys,), total, uses)
            message = f"class {name} is also defined at {versions[0][0].source}; both are used"
            self._warn(message, last.source, Cause.DUPLICATE)
        self._classes[name] = last
        callees = (callee for version, _ in versions for callee in version.callees)
        self._depths[name] = 1 + max((self._depths[each] for each in callees), default=0)

    def _lower(self, document: Document, definition: Syntax) -> tuple[Class, Signature]:
        name = definition.parts[0]
        terms = Expressions(document, name, self._declarations, partial(self._signature, document))
        text = f"{bare_text(document, definition)}{self._declarations.abbreviations}"
        skipped: list[Syntax] = []
        try:
            lowered, signature = Lowering(terms, skipped).lower(definition, text, self._classes)
        except RecursionError:
            raise document.error(f"brackets nest too deeply in class {name.text}", name) from None
        if lowered.uses > MAX_INSTANCES:
            message = (
                f"a description of class {name.text} holds more than {MAX_INSTANCES:,} classes"
            )
            raise document.error(f"{message}; is one used twice at each level?", name)
        for tag in skipped:
            hint = did_you_mean(tag.text, _DIMENSIONS)
            message = f"the dimension {tag.text} is not supported, so it is left out{hint}"
            self._warn(message, document.source(tag))
        for doubt in terms.doubts:
            self._warn(doubt.message, doubt.source or lowered.source, Cause.BAD_LINE)
        return lowered, signature

    def _principles(self) -> Iterator[Principle]:
        for document, item in self._of_kind("principle"):
            token, _, *rest = item.parts
            name = "color" if token.text == "colour" else token.text
            settings = [part for part in rest if part.kind == "setting"]
            if name not in _PRINCIPLES:
                hint = did_you_mean(name, _PRINCIPLES)
                message = f"the principle {name} is not supported, so it is not applied{hint}"
                self._warn(message, document.source(item))
            elif _PRINCIPLES[name] and len(settings) != _PRINCIPLES[name]:
                example = ", ".join(["name=value"] * _PRINCIPLES[name])
                raise document.error(f"write `use {name} with ({example}) dims (syn)`", token)
            elif rest == settings or any(part.text == "syn" for part in rest):
                conditions = tuple(self._condition(document, each) for each in settings)
                yield Principle(name, conditions[: _PRINCIPLES[name]], document.source(item))

    def _condition(self, document: Document, setting: Syntax) -> Condition:
        name, value = setting_of(setting)
        if len(setting.parts) == 1:
            name, value = self._declarations.abbreviations.get(name, (name, value))
        if self._declarations.type_of(name, ANY, "property") is None:
            hint = did_you_mean(name, self._declarations.attributes(ANY))
            message = f"no property or feature is called {name}{hint}"
            self._warn(message, document.source(setting), Cause.BAD_LINE)
        return Condition(name, value)

    def _mutexes(self) -> dict[str, dict[str, Source]]:
        mutexes: dict[str, dict[str, Source]] = {}
        for document, item in self._of_kind("mutex"):
            members = mutexes.setdefault(item.parts[0].text, {})
            for token in item.parts[1:]:
                if token.text in self._classes:
                    members[token.text] = document.source(token)
                else:
                    hint = did_you_mean(token.text, self._classes)
                    message = f"the mutex names the unknown class {token.text}{hint}"
                    self._warn(message, document.source(token), Cause.BAD_LINE)
        return mutexes

    def _warn(self, message: str, source: Source, cause: Cause = Cause.UNSUPPORTED) -> None:
        self._warnings.setdefault(message, Reason(cause, message, source))
