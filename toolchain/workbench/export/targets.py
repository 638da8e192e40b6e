"""The formats to export to. Each writer is imported when it is called."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple

from toolchain.automaton import members
from toolchain.errors import LtagError, counted, did_you_mean
from toolchain.features.graph import NO_FEATURES, atoms_of
from toolchain.formats.files.output import Content, Output
from toolchain.formats.loader import MANIFEST
from toolchain.grammar.module import Module
from toolchain.grammar.trees import Kind
from toolchain.workbench.selection import Selection


class Target(NamedTuple):
    """How a format writes a grammar, and a sentence if that is more than its sub-grammar."""

    files: tuple[str, ...]  # that an export writes, so that a clash is refused before the work
    grammar: Callable[[Module], Output] | None = None
    sentence: Callable[[Selection], Output] | None = None
    explicit: bool = True  # see `plain`

    @property
    def takes_corpus(self) -> bool:
        """An automaton belongs to one sentence."""
        return self.grammar is not None


def _xmg(module: Module) -> Output:
    from toolchain.formats.native import writer as native_writer
    from toolchain.formats.tulipa import writer as tulipa_writer
    from toolchain.formats.xmg import writer as xmg_writer

    files: dict[str, Content] = {
        "grammar.xml": xmg_writer.stream(chain.from_iterable(module.families.values())),
        "lemma.xml": tulipa_writer.write_lemmas(chain.from_iterable(module.entries.values())),
        "morph.xml": tulipa_writer.write_morphs(chain.from_iterable(module.forms.values())),
    }
    # XMG XML has no place for the axiom, the start features or the tokeniser's options.
    files[MANIFEST] = native_writer.write_manifest(module.settings, files)
    return Output(files, tuple(_unread_by_tulipa(module)))


def _unread_by_tulipa(module: Module) -> Iterator[str]:
    schemas = list(chain.from_iterable(module.families.values()))
    if module.settings.start not in (None, NO_FEATURES):
        yield f"XMG XML has no start features; they are in {MANIFEST}, which only ltag reads"
    if module.entries and (trees := sum(not schema.of_kind(Kind.ANCHOR) for schema in schemas)):
        yield f"TuLiPA will not use {counted(trees, 'tree')} with no anchor beside a lexicon"
    if forms := sorted(word for word in (*module.forms, *module.summary.words) if " " in word):
        yield f"TuLiPA cannot find a form with a space in it, such as {forms[0]!r}"
    if trees := sum(any(atoms_of(s.cells, n.label) is None for n in s.nodes) for s in schemas):
        yield f"TuLiPA cannot use {counted(trees, 'tree')} with a variable category or fixed word"


def _yaml(module: Module) -> Output:
    from toolchain.formats.native import writer as native_writer

    return native_writer.write(module)


def _alto(module: Module) -> Output:
    from toolchain.formats.alto import writer as alto_writer

    return alto_writer.write(module)


def _partage(module: Module) -> Output:
    from toolchain.formats import partage as partage_writer

    return partage_writer.write(module)


def _supertagged(selection: Selection) -> Output:
    from toolchain.formats.partage import write_sentence

    problem = selection.problem
    choices = [problem.anchoring.choices[n] for n in members(selection.automaton.choices())]
    return write_sentence(choices, bool(selection.wordless), problem.grammar.axiom)


def _openfst(selection: Selection) -> Output:
    from toolchain.formats.automata import write_openfst

    files = write_openfst(selection.automaton, selection.problem.anchoring)
    return Output(files, _off_the_paths(selection))


def _dot(selection: Selection) -> Output:
    from toolchain.drawing.automata import automaton_diagram
    from toolchain.drawing.renderers.dot import to_dot

    diagram = automaton_diagram(selection.automaton, selection.problem.anchoring, names=None)
    return Output({"automaton.dot": to_dot(diagram).encode()}, _off_the_paths(selection))


def _json(selection: Selection) -> Output:
    from toolchain.formats.automata import write_json

    text = write_json(selection.automaton, selection.problem.anchoring, list(selection.wordless))
    return Output({"automaton.json": text})


def _off_the_paths(selection: Selection) -> tuple[str, ...]:
    loss = "trees with no word lie on no path, and are left out; --to json lists them"
    return (loss,) if selection.wordless else ()


TARGETS = {
    "xmg": Target(("grammar.xml", "lemma.xml", "morph.xml", MANIFEST), _xmg),
    "yaml": Target((MANIFEST,), _yaml, explicit=False),
    "alto": Target(("grammar.tag",), _alto),
    "partage": Target(("supertags.tsv",), _partage, _supertagged),
    "openfst": Target(("automaton.txt", "words.syms", "trees.syms"), sentence=_openfst),
    "dot": Target(("automaton.dot",), sentence=_dot),
    "json": Target(("automaton.json",), sentence=_json),
}
GRAMMAR_TARGETS = [name for name, target in TARGETS.items() if target.grammar]


def target_named(name: str) -> Target:
    if name not in TARGETS:
        hint = did_you_mean(name, TARGETS) or f"; the formats are {', '.join(TARGETS)}"
        raise LtagError(f"unknown export format {name!r}{hint}")
    return TARGETS[name]
