"""What `check` finds in the formulas and terms alone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from toolchain.errors import FormatError, counted, did_you_mean
from toolchain.features.graph import Graph, atoms_of
from toolchain.formats.lambek.lexicon import COUNT, NUMBER, TERM
from toolchain.formats.lambek.notation import read_term
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry
from toolchain.grammar.trees import Schema
from toolchain.parsing.lambek.sentences import formula_in, goal_of
from toolchain.parsing.lambek.unfolding import GOAL, Atom, unfold
from toolchain.workbench.check.findings import Code, Finding, grouped


def formula_findings(grammar: Grammar, schemas: Sequence[Schema]) -> Iterator[Finding]:
    yield from _lone_atoms(grammar, schemas)
    alike: dict[object, list[Schema]] = {}
    for schema in schemas:
        alike.setdefault((schema.family, schema.structure, repr(schema.cells)), []).append(schema)
    for first, *others in alike.values():
        if others:
            message = f"family {first.family} has {formula_in(first)} {len(others) + 1} times"
            places = [each.source for each in (first, *others)]
            yield grouped(Code.DUPLICATE_TREE, first.name, message, places)
    for entry in grammar.entries(""):
        message = "in a Lambek grammar every entry needs a word; this has none"
        yield Finding(Code.DEAD_ENTRY, "", message, entry.source)
    for entry in (entry for lemma in grammar.lemmas() for entry in grammar.entries(lemma)):
        for problem in _unreadable(entry):
            yield Finding(Code.BAD_FILE, entry.lemma, problem, entry.source)


def _unreadable(entry: Entry) -> Iterator[str]:
    """To the lexicon's readers, a term or a count in `semantics` is any atom."""
    graph = Graph()
    for features in map(graph.value, graph.load(entry.constraints.features)):
        for name, cell in features.items() if isinstance(features, dict) else ():
            for text in atoms_of(graph.cells, cell) or ():
                if name == COUNT and not NUMBER.fullmatch(text):
                    yield f"the count of {entry.lemma!r} is no number, and is ignored"
                elif name == TERM:
                    try:
                        read_term(text, entry.source)
                    except FormatError as error:
                        yield f"in the term of {entry.lemma!r}, {error.message}"


def _lone_atoms(grammar: Grammar, schemas: Sequence[Schema]) -> Iterator[Finding]:
    """An atom with no possible partner keeps its formulas out of every proof of the axiom."""
    having: dict[Atom, list[Schema]] = {}
    for schema in schemas:
        for atom in dict.fromkeys(unfold(formula_in(schema)).atoms):
            having.setdefault(atom, []).append(schema)
    goal = unfold(goal_of(grammar), GOAL).atoms
    known = {*having, *goal}
    lone: dict[tuple[str, bool], list[Schema]] = {}
    for atom, own in having.items():
        if atom.earlier not in known and atom.later not in known:
            lone.setdefault((atom.name, atom.supplies), []).extend(own)
    for (name, supplies), own in lone.items():
        verb, lack = ("supplies", "takes") if supplies else ("demands", "gives")
        more = f" (and {counted(len(own) - 1, 'more formula')})" if own[1:] else ""
        hint = did_you_mean(name, {atom.name for atom in known})
        message = f"{formula_in(own[0])}{more} {verb} {name}, which no formula {lack} there{hint}"
        code = Code.NO_SITE if supplies else Code.NO_ROOT
        yield grouped(code, name, message, [schema.source for schema in own])
    for atom in goal:
        if atom.earlier not in known and atom.later not in goal:
            message = f"no formula gives the axiom's {atom.name}; name another with --axiom"
            yield Finding(Code.NO_ROOT, atom.name, message, None)
