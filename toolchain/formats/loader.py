"""From a bundled name, a manifest, a folder or some files, to a Grammar."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from toolchain.errors import FormatError, LtagError, Source, did_you_mean
from toolchain.formats.base import MANIFEST as MANIFEST
from toolchain.formats.cache.folder import compiled
from toolchain.formats.files.text import TextFile, expanded, unreadable
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import Include, Layer, TagMapping
from toolchain.reasons import Cause, Reason

if TYPE_CHECKING:
    from toolchain.formats.base import Format

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Sequence[PathLike]
# A module's precedence: for each layered include on the way to it, its direction and its turn.
_Rank: TypeAlias = tuple[tuple[int, int], ...]
_TOP_RANK: _Rank = ((0, 0),)

MAX_INCLUDE_DEPTH = 50
# In a folder, a file named like this is meant for us, so a fault in it is reported.
_GRAMMAR_SUFFIXES = {".xml", ".lex", ".mph", ".yaml", ".yml", ".gram", ".trees", ".flat", ".mlex"}
# Notes and tables of results, which may look like a lexicon.
_OTHER_SUFFIXES = {".md", ".tsv", ".csv", ".json", ".jsonl", ".html"}


def bundled_grammars() -> dict[str, Path]:
    return _shipped("bundled", "grammars")


def bundled_manifests() -> dict[str, Path]:
    """The bundled grammars, and the bundled lexicons for other people's trees."""
    return bundled_grammars() | _shipped("lexicons", "lexicons")


def _shipped(inside: str, beside: str) -> dict[str, Path]:
    package = Path(__file__).parents[1]
    # A wheel carries them inside the package; a checkout has them beside it.
    folder = package / inside if (package / inside).is_dir() else package.parent / beside
    return {path.parent.name: path for path in sorted(folder.glob(f"*/{MANIFEST}"))}


def load(
    grammar: PathLike | None = None,
    *,
    trees: Paths = (),
    lemmas: Paths = (),
    morphs: Paths = (),
    axiom: str | None = None,
    encoding: str | None = None,
    cache: bool = True,
    on_compile: Callable[[Path], None] | None = None,
) -> Grammar:
    """Load a grammar: a bundled name, a manifest, an XTAG `.gram` file or a folder, and any files.

    `encoding` applies to files that are not Unicode. `on_compile` is told of each file that the
    cache does not have. Faults that leave the rest usable are in the result's `warnings`.
    """
    loading = _Loading(encoding, cache, on_compile or (lambda _: None))
    loaded = loading.grammar(grammar, {"trees": trees, "lemmas": lemmas, "forms": morphs}, axiom)
    if not loaded.family_names():
        message = f"the grammar has no trees: this holds {_contents(loaded.modules)}"
        raise FormatError(message, Source(loaded.files[0]))
    return loaded


def load_lexicon(
    source: PathLike | None = None,
    *,
    trees: Paths = (),
    lemmas: Paths = (),
    morphs: Paths = (),
    axiom: str | None = None,
    encoding: str | None = None,
    cache: bool = True,
) -> Grammar:
    """As `load`, for files that need not have trees."""
    files = {"trees": trees, "lemmas": lemmas, "forms": morphs}
    return _Loading(encoding, cache, lambda _: None).grammar(source, files, axiom)


class _Loading:
    def __init__(self, encoding: str | None, cache: bool, announce: Callable[[Path], None]) -> None:
        self._encoding, self._cache, self._announce = encoding, cache, announce
        self._modules: dict[tuple[Path, TagMapping | None], tuple[_Rank, Module]] = {}
        self._files: list[str] = []
        self._mlex: Include | None = None  # the first `mlex` setting, and its file
        self._warnings: list[Reason] = []

    def grammar(self, main: PathLike | None, files: dict[str, Paths], axiom: str | None) -> Grammar:
        try:
            for path in [] if main is None else _locate(os.fspath(main)):
                self._add(Include(str(path)))
            for role, paths in files.items():
                for path in map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths):
                    _check_role(role, path, self._add(Include(str(path))))
        except OSError as error:
            raise unreadable(Path(error.filename or "."), error) from None
        if not self._modules:
            raise LtagError("no grammar is given: name one, or a file of trees")
        ranks = sorted({rank for rank, _ in self._modules.values()})
        modules = [replace(each, layer=ranks.index(rank)) for rank, each in self._modules.values()]
        modules.append(build_module(warnings=self._warnings))
        name = Path(main or self._files[0]).resolve().name
        return Grammar(modules, axiom, name, list(dict.fromkeys(self._files)))

    def _add(
        self, include: Include, within: tuple[Path, ...] = (), rank: _Rank = _TOP_RANK
    ) -> list[Module]:
        """Load a file and all that it includes; each file is loaded once."""
        if include.layer is not Layer.ADD:
            step = -1 if include.layer is Layer.OVERRIDE else 1
            rank = (*rank[:-1], (step, len(self._modules)), *_TOP_RANK)
        if len(within) > MAX_INCLUDE_DEPTH:
            raise FormatError(f"includes nest more than {MAX_INCLUDE_DEPTH} deep", include.source)
        modules = []
        for path in self._paths(include):
            if path in within:
                raise FormatError(f"{path.name} ends up including itself", include.source)
            wanted = include._replace(file=str(path), encoding=include.encoding or self._encoding)
            if self._mlex and not include.mapping and ".mlex" in path.suffixes:
                wanted = wanted._replace(mapping=self._mlex.mapping, source=self._mlex.source)
            if (key := (path, wanted.mapping)) in self._modules:
                modules.append(self._modules[key][1])
                continue
            module, stamps = compiled(wanted, self._cache, self._announce)
            self._modules[key] = rank, module
            self._files += [stamp.file for stamp in stamps if stamp.digest]
            modules.append(module)
            if module.settings.mlex and not self._mlex:
                self._mlex = Include(str(path), Source(str(path)), mapping=module.settings.mlex)
            for inner in module.settings.includes:
                # The encoding that a manifest gives a .gram file holds for its lexicons too.
                inner = inner._replace(encoding=inner.encoding or include.encoding)
                modules += self._add(inner, (*within, path), rank)
        return modules

    def _paths(self, include: Include) -> list[Path]:
        given = Path(include.file)
        if include.bundled:
            if include.file not in (bundled := bundled_manifests()):
                message = f"no grammar {include.file!r} is bundled; there are {', '.join(bundled)}"
                raise FormatError(message, include.source)
            return [bundled[include.file].resolve()]
        if given.is_file():
            return [given.resolve()]
        if not include.source:
            return [given]
        if given.is_dir():
            return [path.resolve() for path in _grammar_files(given)]
        message = f"the included file {given} is missing{_near_files(given)}"
        if not include.optional:
            raise FormatError(message, include.source)
        self._warnings.append(Reason(Cause.MISSING_FILE, message, include.source))
        return []


def _locate(name: str) -> list[Path]:
    path, bundled = expanded(name), bundled_manifests()
    # A bundled name means the same in every folder; ./english is the way to a local one.
    if name in bundled:
        return [bundled[name]]
    if path.is_dir():
        return _grammar_files(path)
    if not path.exists():
        hint = did_you_mean(name, bundled) or _near_files(path)
        raise LtagError(
            f"{name!r} is no file, folder or bundled grammar ({', '.join(bundled)}){hint}"
        )
    return [path]


def _grammar_files(folder: Path) -> list[Path]:
    if (folder / MANIFEST).is_file():
        return [folder / MANIFEST]
    from toolchain.formats.mg.format import METAGRAMMAR
    from toolchain.formats.xmg.format import XMG
    from toolchain.formats.xtag.format import GRAM

    files = dict(_recognised_files(folder))
    grams, compiled_trees, sources = (
        [path for path in files if files[path] is kind] for kind in (GRAM, XMG, METAGRAMMAR)
    )
    tree_files = grams or compiled_trees or sources
    if len(tree_files) > 1:
        names = ", ".join(path.name for path in tree_files)
        message = f"the folder holds several grammars ({names}); choose one with --trees"
        raise FormatError(message, Source(str(folder)))
    if not files:
        raise FormatError("the folder holds no grammar files", Source(str(folder)))
    return grams or [path for path in files if path in tree_files or path not in sources]


def _recognised_files(folder: Path) -> Iterator[tuple[Path, Format | None]]:
    from toolchain.formats.registry import detect

    for path in sorted(folder.glob("*")):
        if path.is_file() and not path.name.startswith(".") and not path.name.endswith("~"):
            suffix = Path(path.name.removesuffix(".gz")).suffix
            if suffix in _OTHER_SUFFIXES:
                continue
            try:
                kind = detect(TextFile.open(path))
            except FormatError:
                kind = None
            if kind or suffix in _GRAMMAR_SUFFIXES:
                yield path, kind


def _contents(modules: Sequence[Module]) -> str:
    return " and ".join(_layers(modules)) or "nothing"


def _layers(modules: Sequence[Module]) -> list[str]:
    summaries = [module.summary for module in modules]
    present = {
        "trees": any(summary.families for summary in summaries),
        "lemmas": any(summary.entries for summary in summaries),
        "forms": any(summary.readings for summary in summaries),
    }
    return [layer for layer, found in present.items() if found]


def _check_role(role: str, path: Path, modules: Sequence[Module]) -> None:
    layers = _layers(modules)
    # A sub-grammar of trees with no anchor has empty lexicons.
    if role not in layers and (layers or role == "trees"):
        raise FormatError(
            f"expected {role}, but this holds {_contents(modules)}", Source(str(path))
        )


def _near_files(path: Path) -> str:
    return did_you_mean(path.name, (each.name for each in path.parent.glob("*")))
