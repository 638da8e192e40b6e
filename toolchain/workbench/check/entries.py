"""Findings about the lemmas' entries, from anchoring their trees as a sentence would."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from toolchain.anchoring.instances import Filler, Refusal, any_instance, target_nodes
from toolchain.errors import Source, did_you_mean
from toolchain.features.graph import NO_FEATURES, Frozen
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Side
from toolchain.grammar.names import NO_FAMILY
from toolchain.grammar.trees import Kind, Schema
from toolchain.workbench.check.effects import idle_constraints
from toolchain.workbench.check.findings import Code, Finding, and_more, grouped

Entries = Mapping[str, Sequence[Entry]]
Families = Mapping[str, tuple[Schema, ...]]


class _Fault(NamedTuple):
    code: Code
    problem: str
    subject: str = ""  # the lemma, if empty


def pattern(entry: Entry) -> Entry:
    """The entry without its words and its place. Thousands of entries share a few patterns."""
    coanchors = tuple([each._replace(words=()) for each in entry.coanchors])
    return entry._replace(lemma="", source=Source(""), coanchors=coanchors)


class Anchorer:
    """Tries the patterns of entries on their trees."""

    def __init__(self, grammar: Grammar, families: Families) -> None:
        self.grammar = grammar
        self._families = families
        self._trees_named = cache(grammar.trees_named)

    def named(self, entry: Entry) -> dict[tuple[str, str], tuple[Schema, ...]]:
        """The trees of each family and single tree that the entry names."""
        families = (name for name in entry.families if name != NO_FAMILY)
        return {
            **{("family", name): self._families.get(name, ()) for name in families},
            **{("tree", name): self._trees_named(name) for name in entry.trees},
        }

    def refusals(
        self, entry: Entry, schemas: Sequence[Schema], features: Frozen = NO_FEATURES
    ) -> list[Refusal] | None:
        """Why each tree refuses a word with these features; None if one takes it."""
        others = (Filler(each.node, each.category, NO_FEATURES) for each in entry.coanchors)
        fillers = (Filler(entry.head, entry.category, features), *others)
        found = []
        for schema in filter(_anchorable, schemas):
            result = any_instance(self.grammar, schema, entry.constraints, fillers)
            if not isinstance(result, Refusal):
                return None
            found.append(result)
        return found


def commonest(refusals: Sequence[Refusal]) -> str:
    if not refusals:
        return "there is no well-formed tree with an anchor"
    return Counter(refusal.message for refusal in refusals).most_common(1)[0][0]


def entry_findings(anchorer: Anchorer, entries: Entries) -> Iterator[Finding]:
    faults_of = cache(lambda shared: list(_faults(anchorer, shared)))
    found: defaultdict[_Fault, list[Entry]] = defaultdict(list)
    for lemma_entries in entries.values():
        for entry in lemma_entries:
            for fault in faults_of(pattern(entry)):
                found[fault].append(entry)
    for (code, problem, subject), members in found.items():
        members.sort(key=lambda entry: entry.source)
        lemma = members[0].lemma
        who = and_more(f"lemma {lemma!r}", len(members), "entry", "entries")
        places = [entry.source for entry in members]
        yield grouped(code, subject or lemma, f"{who} {problem}", places)


def unused_families(grammar: Grammar, families: Families) -> Iterator[Finding]:
    summaries = [module.summary for module in grammar.modules]
    if not any(summary.entries for summary in summaries):
        return
    used = {name for each in summaries for name in (*each.family_uses, *each.anchorless)}
    single = {name for summary in summaries for name in summary.tree_uses}
    for name, members in families.items():
        if name not in used and single.isdisjoint(schema.name for schema in members):
            message = f"no lemma uses the family {name}"
            yield Finding(Code.UNUSED_FAMILY, name, message, members[0].source)


def _anchorable(schema: Schema) -> bool:
    return not schema.defect and any(node.kind is Kind.ANCHOR for node in schema.nodes)


def _faults(anchorer: Anchorer, entry: Entry) -> Iterator[_Fault]:
    grammar, named = anchorer.grammar, anchorer.named(entry)
    for noun, name in (key for key, schemas in named.items() if not schemas):
        known = grammar.family_names() if noun == "family" else grammar.tree_names()
        problem = f"names the {noun} {name}, which the grammar lacks{did_you_mean(name, known)}"
        yield _Fault(Code.MISSING_FAMILY, problem, name)
    named = {key: schemas for key, schemas in named.items() if schemas}
    trees = [schema for each in named.values() for schema in each]
    absent = list(_absent_nodes(entry, trees))
    yield from absent
    yield from dict.fromkeys(_Fault(*each) for each in idle_constraints(entry, trees))
    if any(fault.code is Code.MISSING_NODE for fault in absent):
        return
    tried = {key: anchorer.refusals(entry, schemas) for key, schemas in named.items()}
    idle = {key: refusals for key, refusals in tried.items() if refusals is not None}
    if idle and len(idle) == len(named):
        cause = commonest([refusal for refusals in idle.values() for refusal in refusals])
        names = ", ".join(name for _, name in idle)
        yield _Fault(Code.DEAD_ENTRY, f"anchors no tree of {names}: {cause}")
        return
    for (noun, name), refusals in idle.items():
        problem = f"anchors nothing in the {noun} {name}: {commonest(refusals)}"
        yield _Fault(Code.IDLE_FAMILY, problem, name)


def _absent_nodes(entry: Entry, schemas: Sequence[Schema]) -> Iterator[_Fault]:
    def fault(code: Code, what: str, name: str, known: set[str]) -> _Fault:
        problem = f"has {what} {name}, a node that none of its trees has"
        return _Fault(code, problem + did_you_mean(name, known), name)

    if not schemas:
        return
    nodes = [node for schema in schemas for node in schema.nodes if node.name]
    targets = (each for each in entry.constraints.targets if each.side in (Side.TOP, Side.BOTTOM))
    for target in {each.node: each for each in targets}.values():
        if not any(target_nodes(schema, 0, target) for schema in schemas):
            code = Code.IDLE_EQUATION if target.optional else Code.MISSING_NODE
            yield fault(code, "an equation on", target.node, {node.name for node in nodes})
    fillable = {node.name for node in nodes if node.kind in (Kind.ANCHOR, Kind.COANCHOR)}
    for coanchor in entry.coanchors:
        if coanchor.node not in fillable:
            yield fault(Code.MISSING_NODE, "a word for the co-anchor", coanchor.node, fillable)
