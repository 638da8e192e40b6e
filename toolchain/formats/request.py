"""All that names a grammar and says how to read it, as one value that can be sent to a worker."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeAlias

from toolchain.formats.base import MANIFEST, Role
from toolchain.formats.files.text import expanded

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Sequence[PathLike]


@dataclass(frozen=True, slots=True)
class GrammarRequest:
    """None leaves an option to the grammar's manifest."""

    main: str | None = None  # a bundled name, a file or a folder
    files: dict[Role, tuple[str, ...]] = field(default_factory=dict)
    axiom: str | None = None
    bare_leaves: str | None = None
    empty_antecedents: bool | None = None
    encoding: str | None = None
    cache: bool = True

    @property
    def folder(self) -> Path | None:
        if self.main is None or self.main in bundled_manifests():
            return None
        return path if (path := expanded(self.main)).is_dir() else None

    def paths(self, role: Role) -> list[Path]:
        """A file that is not found from the current folder is looked for in the grammar's."""
        found, folder = [], self.folder
        for path in map(expanded, self.files.get(role, ())):
            inside = folder and not path.exists() and (folder / path).exists()
            found.append(folder / path if folder and inside else path)
        return found

    def absolute(self) -> GrammarRequest:
        """The same request, from any current folder."""
        main = self.main
        if main is not None and main not in bundled_manifests():
            main = str(expanded(main).absolute())
        files = {role: tuple(str(p.absolute()) for p in self.paths(role)) for role in self.files}
        return replace(self, main=main, files=files)


def file_names(paths: Paths) -> tuple[str, ...]:
    listed = [paths] if isinstance(paths, str | os.PathLike) else paths
    return tuple(os.fspath(path) for path in listed)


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
