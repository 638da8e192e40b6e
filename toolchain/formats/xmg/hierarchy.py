"""The type hierarchy that `xmg compile --more` writes, and that TuLiPA takes as `-th`.

It lists each consistent set of types with the attributes that it demands, and then the constraints,
in one of several dialects. Older files leave some or all of the constraints out, so what the list
shows and no constraint explains is turned into constraints too.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

from lxml import etree

from toolchain.errors import Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import Element, line_of, required, stream_elements
from toolchain.formats.xmg.elements.writer import child, document
from toolchain.grammar.module import Module, build_module
from toolchain.semantics.hierarchy import (
    BOTTOM,
    TOP,
    Condition,
    Constraint,
    Declaration,
    HasType,
    Hierarchy,
    Path,
    SameNode,
)
from toolchain.semantics.types import Rule, TypeSystem, paths_of

MAX_LISTED = 20_000
UNLISTED = (
    f"the types make over {MAX_LISTED:,} consistent sets, and TuLiPA knows only those that the "
    "hierarchy's file lists; declare more types incompatible"
)
_NAMES = {"false": BOTTOM, "true": TOP}
# The first files spell what a type demands as `attribute-type,value`.
_PROLOG_TERM = re.compile(r"\s*([^\s,]+)-([^\s,-]+),(_\w+)")
_Entry = tuple[frozenset[str], list[Condition], Source]


def read(file: TextFile) -> Module:
    entries: list[_Entry] = []
    constraints: list[Constraint] = []
    complete = True
    for element in stream_elements(file, "entry", "hierarchy", "type_constraints"):
        if element.tag == "entry":
            names = frozenset(_types(file, element.iterfind("ctype/type")))
            entries.append((names, list(_demands(file, element)), file.at(line_of(element))))
        elif element.tag == "hierarchy":
            complete = element.get("complete") != "no"
        else:
            constraints += [each for part in element for each in _constraints(file, part)]
    entries.sort(key=lambda entry: len(entry[0]))
    declared: dict[str, Source] = {}
    for names, _, source in entries:
        declared |= dict.fromkeys(sorted(names - declared.keys()), source)
    for antecedent, consequent, source in constraints:
        for each in (*antecedent, *consequent):
            if isinstance(each, HasType) and not each.path and each.type not in (TOP, BOTTOM):
                declared.setdefault(each.type, source)
    if complete and entries:
        constraints += _unstated_inclusions(entries, constraints, declared)
    constraints += _unstated_demands(entries, constraints)
    types = tuple(Declaration(*each) for each in declared.items())
    return build_module(warnings=file.warnings, hierarchy=Hierarchy(types, tuple(constraints)))


def _types(file: TextFile, elements: Iterable[Element]) -> list[str]:
    return [_type_name(required(file, element, "val")) for element in elements]


def _type_name(text: str) -> str:
    """A variable, such as @0 or _123, is any type."""
    return TOP if text[0] in "@_" and text[1:].isdigit() else _NAMES.get(text, text)


def _path(file: TextFile, element: Element) -> Path:
    return tuple(required(file, each, "val") for each in element.iter("attr"))


def _demands(file: TextFile, entry: Element) -> Iterator[Condition]:
    ends: dict[str, dict[Path, None]] = {}
    for demand in entry.iterfind("constraints//constraint"):
        if term := _PROLOG_TERM.match(demand.text or ""):
            path: Path = (term[1],)
            names, values = [_type_name(term[2])], [term[3]]
        elif path := _path(file, demand):
            names = _types(file, demand.iterfind("type"))
            values = [required(file, value, "val") for value in demand.iterfind("val")]
        else:
            raise file.error("<constraint> needs an <attr>", line_of(demand))
        yield from (HasType(path, name) for name in names)
        for value in values:
            ends.setdefault(value, {})[path] = None
    yield from (SameNode(*pair) for paths in ends.values() for pair in pairwise(paths))


def _constraints(file: TextFile, element: Element) -> Iterator[Constraint]:
    source, kind = file.at(line_of(element)), element.get("type", "implies")
    if len(element) != 2 or kind not in ("implies", "is_equivalent"):
        message = f"<{element.tag}> must be an implication or an equivalence with two sides"
        raise file.error(message, source.line)
    left, right = (tuple(_conditions(file, side)) for side in element)
    yield Constraint(left, right, source)
    if kind == "is_equivalent":
        yield Constraint(right, left, source)


def _conditions(file: TextFile, side: Element) -> Iterator[Condition]:
    wrapped = list(side.iterchildren("type_constraint", "attr_type", "path_identity"))
    for element in wrapped or [side]:
        paths = [_path(file, path) for path in element.iterchildren("path")]
        names = _types(file, element.iter("type"))
        if len(paths) == 2:
            yield SameNode(*paths)
        elif len(paths) > 2 or not (paths or names or element.find("ctype") is not None):
            message = "expected types, a path with a type, or two paths"
            raise file.error(message, line_of(element))
        else:
            yield from (HasType(paths[0] if paths else (), name) for name in names or [TOP])


def _unstated_inclusions(
    entries: list[_Entry], stated: list[Constraint], declared: dict[str, Source]
) -> list[Constraint]:
    """Adding a type to a listed set must give the least listed set that has both, or falsehood."""
    bits = {name: 1 << number for number, name in enumerate([BOTTOM, *declared])}

    def packed(names: Iterable[str]) -> int:
        return sum({bits.get(name, 0) for name in names})

    def conditions(found: int) -> tuple[Condition, ...]:
        return tuple(HasType((), name) for name, bit in bits.items() if found & bit)

    types = TypeSystem(Hierarchy(constraints=tuple(stated)))
    rules = [(packed(needs), bits[name]) for needs, name in types.inclusions]
    listed = {packed(names): source for names, _, source in entries}
    added = []
    # Most pairs of types are incompatible, which a look-up tells sooner than the rules do.
    pairs = [needs for needs, up in types.inclusions if up == BOTTOM and len(needs) == 2]
    above = {name: packed(types.supertypes([name])) for name in declared}
    barred = {
        name: packed(o for pair in pairs for o in pair if pair - {o} <= types.supertypes([name]))
        for name in declared
    }
    for known in [0, *listed]:
        for name, source in declared.items():
            given, before = known | above[name], 0
            if known & barred[name]:
                continue
            while given != before and given not in listed and not given & 1:
                before = given
                for needs, brings in rules:
                    if needs & given == needs:
                        given |= brings
            if given in listed or given & 1:
                continue
            least = next((each for each in listed if each & given == given), 1)
            rules.append((given, least))
            at = listed.get(least, source)
            added.append(Constraint(conditions(given), conditions(least & ~given), at))
    return added


def _unstated_demands(entries: list[_Entry], stated: list[Constraint]) -> list[Constraint]:
    def key(condition: Condition) -> object:
        return frozenset(condition) if isinstance(condition, SameNode) else condition

    causes: dict[object, list[frozenset[str]]] = {}

    def note(constraint: Constraint) -> None:
        own = [c.type for c in constraint.antecedent if isinstance(c, HasType) and not c.path]
        for each in constraint.consequent if len(own) == len(constraint.antecedent) else ():
            for known in key(each), *(HasType(path, TOP) for path in paths_of(each)):
                causes.setdefault(known, []).append(frozenset(own) - {TOP})

    for constraint in stated:
        note(constraint)
    types = TypeSystem(Hierarchy(constraints=tuple(stated)))
    added = []
    for names, demands, source in entries:
        # That a path exists says the least, so it comes last, when little else has implied it.
        for demand in sorted(demands, key=lambda each: each[1] == TOP):
            if not any(cause <= names for cause in causes.get(key(demand), ())):
                antecedent = tuple(HasType((), name) for name in types.most_specific(names))
                added.append(Constraint(antecedent, (demand,), source))
                note(added[-1])
    return added


def write(hierarchy: Hierarchy) -> bytes:
    """Past `MAX_LISTED` sets, the list is marked as incomplete: see `is_listable`."""
    types = TypeSystem(hierarchy)
    sets = list(islice(_consistent_sets(types), MAX_LISTED + 1))
    root = etree.Element("type_info")
    listing = child(root, "hierarchy", **({"complete": "no"} if len(sets) > MAX_LISTED else {}))
    demands = [
        (frozenset(c.type for c in rule.antecedent if isinstance(c, HasType)), rule.conclusion)
        for rule in types.all_rules
        if not _has_path(*rule.antecedent) and _has_path(rule.conclusion)
    ]
    for names in sets:
        entry = child(listing, "entry")
        _write_types(entry, sorted(names))
        _write_demands(child(entry, "constraints"), [c for needs, c in demands if needs <= names])
    constraints = child(root, "type_constraints")
    for rule in types.all_rules:
        _write_rule(constraints, rule)
    return document(root)


def is_listable(hierarchy: Hierarchy) -> bool:
    """Whether the file can list every consistent set of types, as TuLiPA needs it to."""
    sets = _consistent_sets(TypeSystem(hierarchy))
    return next(islice(sets, MAX_LISTED, None), None) is None


def _consistent_sets(types: TypeSystem) -> Iterator[frozenset[str]]:
    """Breadth first, so that a list that is cut short has every single type."""
    names = sorted(each.name for each in types.hierarchy.types)
    found = [least] if BOTTOM not in (least := types.supertypes(())) else []
    seen = set(found)
    for known in found:
        yield known
        for name in names if len(found) <= MAX_LISTED else ():
            larger = known | types.supertypes([name])
            if larger not in seen:
                closed = types.implied(larger)
                if BOTTOM not in closed and closed not in seen:
                    found.append(closed)
                    seen.add(closed)


def _has_path(*conditions: Condition) -> bool:
    return any(any(paths_of(condition)) for condition in conditions)


def _write_types(parent: Element, names: Iterable[str]) -> None:
    conjunction = child(parent, "ctype")
    for name in names:
        child(conjunction, "type", val={BOTTOM: "false", TOP: "@0"}.get(name, name))


def _write_path(parent: Element, path: Path) -> None:
    element = child(parent, "path")
    for name in path:
        child(element, "attr", val=name)


def _write_demands(parent: Element, demands: list[Condition]) -> None:
    values = {path: n for n, path in enumerate(p for each in demands for p in paths_of(each))}
    for each in demands:
        if isinstance(each, SameNode):
            old, new = values[each.left], values[each.right]
            values = {path: new if value == old else value for path, value in values.items()}
    rows = {
        (path, each.type if isinstance(each, HasType) else TOP): None
        for each in demands
        for path in paths_of(each)
    }
    for number, (path, name) in enumerate(rows, 2 * len(demands)):
        demand = child(parent, "constraint")
        _write_path(demand, path)
        child(demand, "type", val=f"@{number}" if name == TOP else name)
        child(demand, "val", val=f"@{values[path]}")


def _write_rule(parent: Element, rule: Rule) -> None:
    tag = "type_attribute_constraint" if _has_path(*rule.antecedent) else "type_constraint"
    element = child(parent, tag, type="implies")
    for name, conditions in ("antecedent", rule.antecedent), ("consequent", [rule.conclusion]):
        side = child(element, name)
        own = [c.type for c in conditions if isinstance(c, HasType) and not c.path]
        if own or not conditions:
            _write_types(child(side, "type_constraint"), own)
        for condition in filter(_has_path, conditions):
            typed = isinstance(condition, HasType)
            literal = child(side, "attr_type" if typed else "path_identity")
            for path in paths_of(condition):
                _write_path(literal, path)
            if isinstance(condition, HasType):
                _write_types(literal, [condition.type])
