"""From a bundled name, a manifest, a folder or some files, to a Grammar."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TypeAlias

from toolchain.errors import FormatError, LtagError, Source, did_you_mean
from toolchain.formats.cache.folder import compiled
from toolchain.formats.detect import Format, detect
from toolchain.formats.text import TextFile
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.module import Include, Module, build_module
from toolchain.reasons import Cause, Reason

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Sequence[PathLike]

MANIFEST = "manifest.yaml"
MAX_INCLUDE_DEPTH = 50
# In a folder, a file named like this is meant for us, so a fault in it is reported.
_GRAMMAR_SUFFIXES = {".xml", ".lex", ".mph", ".yaml", ".yml", ".gram", ".trees", ".flat"}


def bundled_grammars() -> dict[str, Path]:
    package = Path(__file__).parents[1]
    # A wheel carries them inside the package; a checkout has them beside it.
    folder = package / "bundled" if (package / "bundled").is_dir() else package.parent / "grammars"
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
    main = [] if grammar is None else _locate(os.fspath(grammar))
    for path in main:
        loading.add(Include(str(path)))
    for role, paths in ("trees", trees), ("lemmas", lemmas), ("forms", morphs):
        for path in map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths):
            main.append(path)
            _check_role(role, path, loading.add(Include(str(path))))
    if not main:
        raise LtagError("no grammar is given: name one, or a file of trees")
    modules = [*loading.modules.values(), build_module(warnings=loading.warnings)]
    name = Path(grammar or main[0]).resolve().name
    if not any(module.summary.families for module in modules):
        holds = _contents(modules)
        raise FormatError(f"the grammar has no trees: this holds {holds}", Source(str(main[0])))
    return Grammar(modules, axiom, name, list(dict.fromkeys(loading.files)))


class _Loading:
    def __init__(self, encoding: str | None, cache: bool, announce: Callable[[Path], None]) -> None:
        self._encoding, self._cache, self._announce = encoding, cache, announce
        self.modules: dict[Path, Module] = {}
        self.files: list[str] = []
        self.warnings: list[Reason] = []

    def add(self, include: Include, within: tuple[Path, ...] = ()) -> list[Module]:
        """Load a file and all that it includes; each file is loaded once."""
        given = Path(include.file)
        if include.source and not given.is_file():
            message = f"the included file {given} is missing{_near_files(given)}"
            if not include.optional:
                raise FormatError(message, include.source)
            self.warnings.append(Reason(Cause.MISSING_FILE, message, include.source))
            return []
        path = given.resolve() if given.is_file() else given
        if path in within:
            raise FormatError(f"{path.name} ends up including itself", include.source)
        if len(within) > MAX_INCLUDE_DEPTH:
            raise FormatError(f"includes nest more than {MAX_INCLUDE_DEPTH} deep", include.source)
        if path in self.modules:
            return [self.modules[path]]
        encoding = include.encoding or self._encoding
        module, stamps = compiled(
            include._replace(file=str(path), encoding=encoding), self._cache, self._announce
        )
        self.modules[path] = module
        self.files += [stamp.file for stamp in stamps if stamp.digest]
        inner = (self.add(each, (*within, path)) for each in module.settings.includes)
        return [module, *(each for modules in inner for each in modules)]


def _locate(name: str) -> list[Path]:
    path, bundled = Path(name).expanduser(), bundled_grammars()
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
    files = list(_recognised_files(folder))
    grams = [path for path, kind in files if kind is Format.XTAG_GRAM]
    tree_files = grams or [path for path, kind in files if kind is Format.XMG]
    if len(tree_files) > 1:
        names = ", ".join(path.name for path in tree_files)
        message = f"the folder holds several grammars ({names}); choose one with --trees"
        raise FormatError(message, Source(str(folder)))
    if not files:
        raise FormatError("the folder holds no grammar files", Source(str(folder)))
    return grams or [path for path, _ in files]


def _recognised_files(folder: Path) -> Iterator[tuple[Path, Format | None]]:
    for path in sorted(folder.glob("*")):
        if path.is_file() and not path.name.startswith(".") and not path.name.endswith("~"):
            meant = Path(path.name.removesuffix(".gz")).suffix in _GRAMMAR_SUFFIXES
            try:
                kind = detect(TextFile.open(path, head_only=True))
            except FormatError:
                kind = None
            if kind or meant:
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
