"""From a bundled name, a manifest, a folder or some files, to a Grammar."""

from __future__ import annotations

import os
import shlex
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeAlias

from toolchain.errors import FormatError, LtagError, Source, did_you_mean, short_path
from toolchain.formats.base import MANIFEST as MANIFEST
from toolchain.formats.base import Role, roles_of
from toolchain.formats.cache.folder import compiled
from toolchain.formats.files.text import expanded, unreadable
from toolchain.formats.request import GrammarRequest, Paths, file_names
from toolchain.formats.request import PathLike as PathLike
from toolchain.formats.request import bundled_grammars as bundled_grammars
from toolchain.formats.request import bundled_manifests as bundled_manifests
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.leaves import substituting
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.settings import BARE_LEAVES, Include, Layer, TagMapping
from toolchain.reasons import Cause, Reason

# A module's precedence: for each layered include on the way to it, its direction and its turn.
_Rank: TypeAlias = tuple[tuple[int, int], ...]
_TOP_RANK: _Rank = ((0, 0),)

MAX_INCLUDE_DEPTH = 50
_SHOWN_UNUSED = 10


class Project(NamedTuple):
    """A grammar, what each of its files holds, and why a folder's other files are not used."""

    grammar: Grammar
    roles: dict[str, tuple[Role, ...]]
    unused: dict[str, str]


def load(
    grammar: PathLike | None = None,
    *,
    trees: Paths = (),
    lemmas: Paths = (),
    morphs: Paths = (),
    frames: Paths = (),
    types: Paths = (),
    axiom: str | None = None,
    bare_leaves: str | None = None,
    empty_antecedents: bool | None = None,
    encoding: str | None = None,
    cache: bool = True,
    on_compile: Callable[[Path], None] | None = None,
) -> Grammar:
    """Load a grammar: a bundled name, a manifest, an XTAG `.gram` file or a folder, and any files.

    `encoding` applies to files that are not Unicode. `on_compile` is told of each file that the
    cache does not have. Faults that leave the rest usable are in the result's `warnings`.
    """
    files = dict(zip(Role, map(file_names, (trees, frames, types, lemmas, morphs)), strict=True))
    main = None if grammar is None else os.fspath(grammar)
    request = GrammarRequest(main, files, axiom, bare_leaves, empty_antecedents, encoding, cache)
    return load_request(request, on_compile)


def load_request(
    request: GrammarRequest, on_compile: Callable[[Path], None] | None = None
) -> Grammar:
    return load_project(request, on_compile).grammar


def load_project(
    request: GrammarRequest,
    on_compile: Callable[[Path], None] | None = None,
    needs_trees: bool = True,
) -> Project:
    project = _Loading(request, on_compile or (lambda _: None)).project()
    if needs_trees and not (grammar := project.grammar).family_names():
        message = f"the grammar has no trees: this holds {_contents(grammar.modules)}"
        unused = (f"  {short_path(file)}: {why}" for file, why in project.unused.items())
        place = Source(str(request.folder or grammar.files[0]))
        raise FormatError(message, place, "\n".join(islice(unused, _SHOWN_UNUSED)))
    return project


def load_lexicon(source: PathLike, encoding: str | None = None, cache: bool = True) -> Grammar:
    """As `load`, for a file or a folder that need not have trees."""
    request = GrammarRequest(os.fspath(source), encoding=encoding, cache=cache)
    return load_project(request, needs_trees=False).grammar


class _Loading:
    def __init__(self, request: GrammarRequest, announce: Callable[[Path], None]) -> None:
        if request.bare_leaves not in (None, *BARE_LEAVES):
            options = " or ".join(BARE_LEAVES)
            raise LtagError(f"bare leaves are {options}, not {request.bare_leaves!r}")
        self._request, self._announce = request, announce
        self._modules: dict[tuple[Path, TagMapping | None], tuple[_Rank, Module]] = {}
        self._files: list[str] = []
        self._mlex: Include | None = None  # the first `mlex` setting, and its file
        self._warnings: list[Reason] = []
        self._unused: dict[Path, str] = {}
        self._copies: dict[Path, Path] = {}

    def project(self) -> Project:
        request = self._request
        named = {role: request.paths(role) for role in Role}
        try:
            for path in [] if request.main is None else self._locate(request.main, named):
                self._add_source(path)
            for role, paths in named.items():
                for path in paths:
                    self._add(Include(str(path), role=role))
        except OSError as error:
            raise unreadable(Path(error.filename or "."), error) from None
        if not self._modules:
            raise LtagError("no grammar is given: name one, or a file of trees")
        ranks = sorted({rank for rank, _ in self._modules.values()})
        modules = [replace(each, layer=ranks.index(rank)) for rank, each in self._modules.values()]
        modules = [*self._with_options(modules), build_module(warnings=self._warnings)]
        name = Path(request.main or self._files[0]).resolve().name
        grammar = Grammar(modules, request.axiom, name, list(dict.fromkeys(self._files)))
        roles = {str(path): roles_of([each]) for (path, _), (_, each) in self._modules.items()}
        unused = {str(path): self._unused[path] for path in sorted(self._unused)}
        return Project(
            grammar, roles, {p: why for p, why in unused.items() if p not in self._files}
        )

    def _with_options(self, modules: list[Module]) -> list[Module]:
        """An option comes before a manifest's setting."""
        if (antecedents := self._request.empty_antecedents) is not None:
            settings = modules[0].settings._replace(empty_antecedents=antecedents)
            modules = [replace(modules[0], settings=settings), *modules[1:]]
        stated = (self._request.bare_leaves, *(each.settings.bare_leaves for each in modules))
        if next(filter(None, stated), None) == "subst":
            return [*map(substituting, modules)]
        return modules

    def _add_source(self, path: Path) -> None:
        """Where a source that wins cannot be read, its compiled copy is a way out."""
        try:
            self._add(Include(str(path)))
        except FormatError as error:
            if path not in self._copies:
                raise
            from toolchain.formats.folders.survey import survey

            copy = self._copies[path]
            flag = survey(copy, self._request.encoding, self._request.cache).roles[0].flag
            advice = f"  {flag} {shlex.quote(short_path(str(copy)))} reads its compiled copy"
            excerpt = "\n".join(filter(None, (error.excerpt, advice)))
            raise FormatError(error.message, error.source, excerpt) from None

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
            encoding = include.encoding or self._request.encoding
            wanted = include._replace(file=str(path), encoding=encoding)
            if self._mlex and not include.mapping and ".mlex" in path.suffixes:
                wanted = wanted._replace(mapping=self._mlex.mapping, source=self._mlex.source)
            if (key := (path, wanted.mapping)) in self._modules:
                modules.append(self._modules[key][1])
                continue
            module, stamps = compiled(wanted, self._request.cache, self._announce)
            self._modules[key] = rank, module
            self._files += [stamp.file for stamp in stamps if stamp.digest]
            modules.append(module)
            if module.settings.mlex and not self._mlex:
                self._mlex = Include(str(path), Source(str(path)), mapping=module.settings.mlex)
            for inner in module.settings.includes:
                # The encoding that a manifest gives a .gram file holds for its lexicons too.
                inner = inner._replace(encoding=inner.encoding or include.encoding)
                modules += self._add(inner, (*within, path), rank)
        if include.role:
            _check_role(Role(include.role), include, modules)
        return modules

    def _paths(self, include: Include) -> Sequence[Path]:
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
            return [path.resolve() for path in self._chosen(given, {})]
        message = f"the included file {given} is missing{_near_files(given)}"
        if not include.optional:
            raise FormatError(message, include.source)
        self._warnings.append(Reason(Cause.MISSING_FILE, message, include.source))
        return []

    def _locate(self, name: str, named: dict[Role, list[Path]]) -> Sequence[Path]:
        path, bundled = expanded(name), bundled_manifests()
        # A bundled name means the same in every folder; ./english is the way to a local one.
        if name in bundled:
            return [bundled[name]]
        if path.is_dir():
            return self._chosen(path, named)
        if not path.exists():
            hint = did_you_mean(name, bundled) or _near_files(path)
            raise LtagError(
                f"{name!r} is no file, folder or bundled grammar ({', '.join(bundled)}){hint}"
            )
        return [path]

    def _chosen(self, folder: Path, named: dict[Role, list[Path]]) -> Sequence[Path]:
        from toolchain.formats.folders.choice import choose

        choice = choose(folder, named, self._request.encoding, self._request.cache)
        self._unused |= choice.unused
        self._copies |= choice.copies
        self._warnings += choice.warnings
        return choice.files


def _contents(modules: Sequence[Module]) -> str:
    return " and ".join(roles_of(modules)) or "nothing"


def _check_role(role: Role, include: Include, modules: Sequence[Module]) -> None:
    roles = roles_of(modules)
    # A sub-grammar of trees with no anchor has empty lexicons, and TuLiPA takes a file of trees
    # for the frames where the lemmas name none.
    excused = role is not Role.TREES if not roles else role is Role.FRAMES and Role.TREES in roles
    if role not in roles and not excused:
        name = Path(include.file).name if include.source else "this"
        message = f"expected {role}, but {name} holds {_contents(modules)}"
        raise FormatError(message, include.source or Source(include.file))


def _near_files(path: Path) -> str:
    return did_you_mean(path.name, (each.name for each in path.parent.glob("*")))
