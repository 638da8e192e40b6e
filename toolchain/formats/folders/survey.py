"""What each file of a folder holds, found as cheaply as its format allows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import FormatError, LtagError
from toolchain.formats.base import MANIFEST, Role, roles_of
from toolchain.formats.cache.folder import remembered
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.grammar.settings import Include

MAX_DEPTH = 3
MAX_FOLDERS = 500
# Backups, documents and programs. A script that writes a grammar may look like one.
_NEVER = re.compile(
    r"^[.#]|~$|^(makefile|readme)|\.(bak|old|orig|save|swp|md|rst|tex|bib|pdf|html|json|jsonl|log"
    r"|png|svg|jar|zip|py|ipynb|sh|bat|pl|rb|java|js|hs|ml|oz|yap|c|h|cpp)$",
    re.IGNORECASE,
)
_XML_ROLES = {
    Role.TREES: re.compile(r"<node\b"),
    Role.LEMMAS: re.compile(r"<lemmas?\b"),
    Role.FORMS: re.compile(r"<morphs?\b"),
    Role.TYPES: re.compile(r"<(type_info|hierarchy)\b"),
}


class Holding(NamedTuple):
    """`roles` has the hierarchy only if the file holds nothing else; `typed` tells in any case."""

    roles: tuple[Role, ...] = ()
    includes: tuple[str, ...] = ()
    typed: bool = False
    compiled: bool = False  # a program wrote it from a source
    whole: bool = False  # it is all of its roles, not a part that others add to
    complete: bool = False  # it lists every file of its grammar
    remark: str = ""  # why it is of no use
    faulty: bool = False  # it cannot be read, or is in no known format

    @property
    def only_settings(self) -> bool:
        return not self.roles and not self.remark


def files_in(folder: Path) -> list[Path]:
    found = (path for path in sorted(folder.glob("*")) if not _NEVER.search(path.name))
    return [path.resolve() for path in found if path.is_file()]


def files_below(folder: Path) -> Iterator[tuple[Path, int]]:
    """Each with its depth. A subfolder with a manifest is another grammar, such as an export."""
    pending = [(folder, 0)]
    for parent, depth in pending:
        if depth:
            yield from ((path, depth) for path in files_in(parent))
        for path in sorted(parent.glob("[!._]*/")) if depth < MAX_DEPTH else ():
            plain = path.is_dir() and not path.is_symlink() and not (path / MANIFEST).exists()
            if plain and len(pending) < MAX_FOLDERS:
                pending.append((path, depth + 1))


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


def stem_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).stem


def survey(path: Path, encoding: str | None, cache: bool) -> Holding:
    def look(sources: Sources) -> Holding:
        try:
            return _look(sources.open(path), sources)
        except LtagError as error:
            return Holding(remark=error.message, faulty=True)

    roles, includes, *rest = remembered(path, encoding, look) if cache else look(Sources(encoding))
    return Holding(tuple(map(Role, roles)), tuple(includes), *rest)


def _look(file: TextFile, sources: Sources) -> Holding:
    from toolchain.formats.mg.format import METAGRAMMAR
    from toolchain.formats.registry import detect, named_for

    kind = detect(file) or named_for(Path(file.name))
    if file.head().lstrip().startswith("<") and not file.head().lstrip().startswith("<<"):
        return _xml(file) if kind else Holding(remark="XML that is no grammar", faulty=True)
    if not kind or not kind.read:
        raise FormatError("in no format that is read" if file.head().strip() else "empty")
    if kind is METAGRAMMAR:
        return _metagrammar(file, sources)
    if kind.holds:
        complete = len(kind.holds) > 1
        return Holding(kind.holds, whole=complete, complete=complete)
    module = kind.read(file, sources, Include(file.name))
    included = (each.file for each in module.settings.includes if not each.bundled)
    roles = roles_of([module])
    return Holding(
        tuple(role for role in roles if role is not Role.TYPES) or roles,
        tuple(str(Path(name).resolve()) for name in included),
        typed=Role.TYPES in roles,
    )


def _metagrammar(file: TextFile, sources: Sources) -> Holding:
    from toolchain.formats.mg.contents import contents

    found = contents(file, sources)
    if not found.valued and re.search(r"(?m)^\s*value\s+\w+\s*$", text := file.read()):
        # An unclosed bracket hides the `value` lines. A stale copy must not answer for this file.
        lemmas, forms, trees = (f"<{name}>" in text for name in ("lemma", "morpho", "syn"))
        found = found._replace(valued=True, lemmas=lemmas, forms=forms, trees=trees)
        found = found._replace(frames=not (lemmas or forms or trees))
    yields = {
        Role.TREES: found.trees,
        Role.FRAMES: found.frames,
        Role.LEMMAS: found.lemmas,
        Role.FORMS: found.forms,
        Role.TYPES: found.hierarchy and not found.valued,
    }
    roles = tuple(role for role, present in yields.items() if present)
    idle = "its classes give no tree, frame or word" if found.valued else "it has no `value` line"
    includes = tuple(map(str, found.includes))
    return Holding(roles, includes, found.hierarchy, whole=True, remark="" if roles else idle)


def _xml(file: TextFile) -> Holding:
    """Parsers print their results in the format of grammars, but with no families."""
    head = re.sub(r"<!--(?s:.*?)(-->|\Z)", "", file.head())
    roles = [role for role, sign in _XML_ROLES.items() if sign.search(head)]
    if not roles or roles == [Role.TREES]:
        in_family = re.search(r"<family>\s*[^<\s]", head)
        if "tulipa-parses" in head or not (in_family or re.search(r"type=.(nadj)?anc", head)):
            return Holding(remark="the results of a parser")
    if not roles:
        with_trees = any(map(_XML_ROLES[Role.TREES].search, file.chunks()))
        roles = [Role.TREES if with_trees else Role.FRAMES]
    whole = Role.TREES in roles or Role.TYPES in roles
    return Holding(tuple(roles), typed=Role.TYPES in roles, compiled=True, whole=whole)
