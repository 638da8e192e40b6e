"""Reads an XTAG `.gram` file: the list of a grammar's files, and its start features."""

from __future__ import annotations

from pathlib import Path

from toolchain.features.graph import Frozen, Graph
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.xtag.equations import parse_equations, solve
from toolchain.formats.xtag.lisp import Group, String, read_expressions
from toolchain.formats.xtag.trees import in_own_families, read_schemas
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import Include, Settings, TokeniserOptions

AXIOM = "S"
_LEXICON_SECTIONS = (":lexicon-files", ":syntax-default", ":morphology-files")
# XTAG asks for final punctuation, which its own test sentences leave out.
_IGNORED_START_FEATURE = "punct"


class GramFile:
    def __init__(self, file: TextFile, sources: Sources) -> None:
        self.file = file
        self.folder = Path(file.name).parent
        self.sources = sources
        for expression in read_expressions(file):
            if isinstance(expression, Group) and expression.after("defgrammar"):
                self._definition = expression
                return
        raise file.error("expected (defgrammar NAME ...)")

    def option(self, keyword: str) -> String | None:
        values = (section.after(keyword) for section in self._definition.groups())
        return next((value for value in values if isinstance(value, String)), None)

    def files(self, keyword: str) -> list[tuple[String, Path]]:
        """The files that a section lists, each with the name that it is listed under."""
        found = []
        for section in self._definition.groups():
            if section.items[:1] != [keyword]:
                continue
            folder, extension = self.folder, None
            for options in section.groups():
                extension = options.after(":type")
                where = options.after(":default-pathname")
                parts = where.strings() if isinstance(where, Group) else [where]
                folder = folder.joinpath(*(p.text for p in parts if isinstance(p, String)))
            suffix = f".{extension.text}" if isinstance(extension, String) else ""
            found += [(name, self._find(folder, name, suffix)) for name in section.strings()]
        return found

    def opened(self, keyword: str) -> list[tuple[String, TextFile]]:
        return [(name, self.sources.open(path)) for name, path in self.files(keyword)]

    def _find(self, folder: Path, name: String, suffix: str) -> Path:
        """The distribution lists databases that it ships as flat files, and misspells capitals."""
        suffixes = (".flat", ".flat.gz") if suffix == ".db" else (suffix, f"{suffix}.gz")
        for wanted in (name.text + ending for ending in suffixes):
            if self.sources.exists(folder / wanted):
                return folder / wanted
            for path in sorted(folder.glob("*")):
                if path.name.lower() == wanted.lower() and self.sources.exists(path):
                    return path
        raise self.file.error(f"{folder / (name.text + suffixes[0])} is missing", name.line)


def read(file: TextFile, sources: Sources) -> Module:
    gram = GramFile(file, sources)
    singles, families = gram.opened(":tree-files"), gram.opened(":family-files")
    schemas = in_own_families([s for _, each in singles for s in read_schemas(each)])
    schemas += [schema for _, each in families for schema in read_schemas(each)]
    start = gram.option(":start-feature")
    title = gram.option(":pretty-name")
    # A grammar whose start features say nothing of punctuation does not describe it.
    punctuation = "skip" if start and f"<{_IGNORED_START_FEATURE}" not in start.text else "keep"
    settings = Settings(
        name=title.text if title else None,
        axiom=AXIOM,
        start=_start_features(file, start) if start else None,
        start_source=file.at(start.line) if start else None,
        tokeniser=TokeniserOptions(language="en", lowercase="unknown", punctuation=punctuation),
        includes=tuple(
            Include(str(listed), file.at(name.line), xtag=file.name)
            for section in _LEXICON_SECTIONS
            for name, listed in gram.files(section)
        ),
    )
    warnings = [w for each in (file, *(f for _, f in singles + families)) for w in each.warnings]
    return build_module(schemas, settings=settings, warnings=warnings)


def _start_features(file: TextFile, text: String) -> Frozen:
    graph = Graph()
    root = graph.add({})
    for equation in parse_equations(text.text, file.at(text.line)):
        if equation.left.path[:1] == (_IGNORED_START_FEATURE,):
            continue
        if clash := solve(graph, equation, lambda _: root):
            raise file.error(f"the start features ask for both {clash}", text.line)
    return graph.freeze([root])
