"""Chooses the files of a folder that make its grammar, one role after another.

For each role, the candidates are the nearest files that hold it and that no other file includes.
A compiled copy gives way to its source. What is left are parts, which are all used, or rivals, of
which one is: the one that the user names, or the only one that fits the rest of the grammar.
"""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import FormatError, Source, short_path
from toolchain.formats.base import MANIFEST, Role
from toolchain.formats.folders.likeness import Comparer
from toolchain.formats.folders.survey import files_below, files_in, stem_of, suffix_of, survey
from toolchain.reasons import Cause, Reason

MAX_SURVEYED_BELOW = 1000
_NEEDED = (Role.TREES, Role.LEMMAS, Role.FORMS)
# A file named like this is meant for us, so a fault in it is reported.
_OURS = {".mg", ".xmg", ".lex", ".mph", ".gram", ".trees", ".flat", ".mlex"}
_COMMON = {".xml", ".yaml", ".yml", ".mac"}
# Tables of results may look like a lexicon, so one counts only as the folder's only trees.
_TABLES = {".tsv", ".csv"}
_MOST = 0.5
# Lexicons of related languages share many lemmas, so their forms must fit more closely.
_FORMS_BAR = 0.8
_SHOWN_CANDIDATES = 20


class Choice(NamedTuple):
    files: tuple[Path, ...]
    unused: Mapping[Path, str] = {}  # each with the reason
    copies: Mapping[Path, Path] = {}  # a source's compiled copy
    warnings: tuple[Reason, ...] = ()


def choose(
    folder: Path, named: Mapping[Role, Sequence[Path]], encoding: str | None, cache: bool
) -> Choice:
    """The files to load beside those that the user has `named`."""
    if (folder / MANIFEST).is_file():
        return Choice((folder / MANIFEST,))
    return _Chooser(folder, named, encoding, cache).run()


class _Chooser:
    def __init__(
        self, folder: Path, named: Mapping[Role, Sequence[Path]], encoding: str | None, cache: bool
    ) -> None:
        self._given, self._folder = folder, folder.resolve()
        self._options = encoding, cache
        self._comparer = Comparer(encoding, cache)
        self._named = {path.resolve(): role for role, paths in named.items() for path in paths}
        self._depth = dict.fromkeys(files_in(folder), 0)
        self._held = {p: survey(p, encoding, cache) for p in self._depth if not _is_table(p)}
        self._used: list[Path] = []
        self._unused: dict[Path, str] = {}
        self._copies: dict[Path, Path] = {}
        self._open: dict[Role, list[Path]] = {}
        self._warnings: list[Reason] = []

    def run(self) -> Choice:
        self._survey_further()
        for role in (*_NEEDED, Role.FRAMES):
            self._settle(role)
            in_use = self._in_use(Role.TREES)
            if any(self._held[path].complete for path in in_use):
                return Choice(tuple(p for p in self._used if self._held[p].complete))
            if len({path.parent for path in self._open.get(Role.TREES, ())}) > 1:
                break  # these are several projects, and each has its own lexicon
        else:
            self._settle_types()
        if self._open:
            raise self._dilemma()
        self._settle_others()
        if not self._used and not self._named:
            raise FormatError("the folder holds no grammar files", Source(str(self._given)))
        return Choice(tuple(sorted(self._used)), self._unused, self._copies, tuple(self._warnings))

    def _survey_further(self) -> None:
        """Subfolders serve for what the folder lacks, and may have the sources of what it has."""
        held = self._held
        if not any(Role.TREES in each.roles for each in held.values()):
            tables = {path: survey(path, *self._options) for path in filter(_is_table, self._depth)}
            held |= {path: each for path, each in tables.items() if Role.TREES in each.roles}
        present = {role for each in held.values() for role in each.roles}
        # A hierarchy calls for a frame lexicon, and a frame lexicon for a hierarchy.
        typed = any(each.typed for each in held.values())
        lacking = not present.issuperset(_NEEDED) or typed != (Role.FRAMES in present)
        stems = {stem_of(path) for path, each in held.items() if each.compiled}
        listed = any(each.complete for each in held.values())
        for path, depth in () if listed else files_below(self._folder):
            name = self._shown(path).lower()
            likely = stem_of(path) in stems or any(s in name for s in ("frame", "type", ".mac"))
            wanted = suffix_of(path) in _OURS | _COMMON and (lacking or likely)
            if wanted and path not in held and len(held) < MAX_SURVEYED_BELOW:
                self._depth[path], held[path] = depth, survey(path, *self._options)
        for path in filter(Path.is_file, self._named.keys() - held.keys()):
            held[path] = survey(path, *self._options)

    def _settle(self, role: Role) -> None:
        fixed, pool = self._in_use(role), self._candidates(role)
        for path in pool:
            if self._held[path].compiled and (source := self._source_of(role, path, pool + fixed)):
                self._unused[path] = f"a compiled copy of {self._shown(source)}, which wins"
                self._copies[source] = path
        for path in self._left(pool):
            for other in fixed:
                if self._replaces(role, other, path):
                    self._unused[path] = f"{self._shown(other)} is used instead"
        pool = self._left(pool)
        rivals = [p for p in pool if any(self._rivals(role, p, q) for q in pool if q != p)]
        if rivals and fixed:
            self._drop(rivals, f"{self._shown(fixed[0])} is used instead")
        elif rivals:
            self._narrow(role, rivals)
        self._used += [path for path in self._left(pool) if path not in self._open.get(role, ())]

    def _candidates(self, role: Role) -> list[Path]:
        taken = {*self._named, *self._used, *self._included(self._held)}
        found = [p for p in self._left(self._held) if role in self._held[p].roles]
        found = [path for path in found if path not in taken]
        trees = [*self._in_use(Role.TREES), *self._open.get(Role.TREES, ())]
        homes = {path.parent for path in trees}
        others = {p.parent for p in self._unused if Role.TREES in self._held[p].roles}
        others -= {self._folder, *homes, *(self._copies[p].parent for p in self._copies)}
        self._drop([p for p in found if p.parent in others], "it belongs to other trees")
        found = self._left(found)

        def distance(path: Path) -> int:
            return -1 if path.parent in homes else self._depth[path]

        present = [path for path in (*found, *self._in_use(role)) if path in self._depth]
        nearest = min(map(distance, present), default=0)
        stems = {stem_of(p) for p in found if distance(p) == nearest and self._held[p].compiled}
        far = [p for p in found if distance(p) > nearest]
        sources = [p for p in far if stem_of(p) in stems and not self._held[p].compiled]
        self._drop(set(far) - set(sources), f"a nearer file has the {role}")
        if listings := [path for path in self._left(found) if self._held[path].complete]:
            return listings
        return self._left(found)

    def _source_of(self, role: Role, path: Path, others: Sequence[Path]) -> Path | None:
        """The file of the same name, or else the one that has most of what it defines."""
        sources = [other for other in others if not self._held[other].compiled]
        if namesakes := [other for other in sources if stem_of(other) == stem_of(path)]:
            return min(namesakes, key=lambda other: other.parent != path.parent)
        stems = {stem_of(other) for other in self._held if self._held[other].compiled}
        sources = [other for other in sources if stem_of(other) not in stems]
        share = self._comparer.share
        if not sources or share(role, path, sources) <= _MOST:
            return None
        return max(sources, key=lambda each: share(role, path, [each]) + share(role, each, [path]))

    def _replaces(self, role: Role, chosen: Path, path: Path) -> bool:
        """A lexicon from elsewhere adds to the folder's, and so do trees of other families."""
        if chosen in self._depth:
            return stem_of(chosen) == stem_of(path) or self._rivals(role, chosen, path)
        return role is Role.FRAMES or (role is Role.TREES and self._repeats(role, chosen, path))

    def _rivals(self, role: Role, one: Path, other: Path) -> bool:
        if {suffix_of(one), suffix_of(other)} & {".yaml", ".yml"}:
            return False  # our own files are written to be added to others
        if self._held[one].whole and self._held[other].whole:
            if role is Role.TREES:
                return True
            if role is not Role.FRAMES:
                first, second = (self._comparer.categories(role, each) for each in (one, other))
                if len(first & second) > max(1, _MOST * min(len(first), len(second))):
                    return True
        return self._repeats(role, one, other)

    def _repeats(self, role: Role, one: Path, other: Path) -> bool:
        """A few corrections beside a large lexicon are no second version of it."""
        size = self._comparer.size
        small, large = sorted((one, other), key=lambda path: size(role, path))
        alike = 10 * size(role, small) >= size(role, large)
        return alike and self._comparer.share(role, small, [large]) > _MOST

    def _narrow(self, role: Role, rivals: list[Path]) -> None:
        other = Role.TREES if role is Role.LEMMAS else Role.LEMMAS
        partners = self._in_use(other) or self._open.get(other)
        partners = partners or [p for p in self._left(self._held) if other in self._held[p].roles]
        fits = {path: self._comparer.fit(role, path, partners) for path in rivals}
        bar = (_FORMS_BAR if role is Role.FORMS else _MOST) * max(fits.values())
        poor = [path for path in rivals if fits[path] < bar]
        self._drop(poor, f"it does not go with the {other}")
        rivals = self._left(rivals)
        built = [path for path in rivals if path in self._copies or self._held[path].compiled]
        if role is Role.TREES and len(rivals) > len(built) == 1 and built[0] in self._copies:
            rest = [path for path in rivals if path not in built]
            self._drop(rest, f"{self._shown(built[0])} is used instead")
            message = (
                f"of several grammars, {self._shown(built[0])} is used, since only that has been "
                f"compiled; for another, add {' or '.join(self._flag(role, p) for p in rest)}"
            )
            self._warnings.append(Reason(Cause.CHOSEN_FILE, message, Source(str(self._given))))
        elif len(rivals) > 1:
            self._open[role] = rivals

    def _settle_types(self) -> None:
        held, in_use = self._held, self._in_use(Role.TYPES)
        users = [*self._used, *self._named, *(p for paths in self._open.values() for p in paths)]
        typed = [path for path in users if path in held and held[path].typed]
        pool, frames = self._candidates(Role.TYPES), self._in_use(Role.FRAMES)
        if Role.TYPES in self._named.values():
            self._drop(pool, "the hierarchy is named")
            return
        sources = [path for path in pool if not held[path].compiled]
        # Frames that came with no source may need more types than the trees declare.
        orphans = [path for path in frames if held[path].compiled and path not in self._named]
        if source := next(iter(sources or in_use or ([] if orphans else typed)), None):
            copies = [path for path in pool if held[path].compiled]
            self._drop(copies, f"a compiled copy of the hierarchy of {self._shown(source)}")
        pool = self._left(pool)
        for owner in (*frames, *self._in_use(Role.TREES)) if len(pool) > 1 else ():
            if own := [path for path in pool if stem_of(path).startswith(stem_of(owner))]:
                self._drop(set(pool) - set(own), f"{self._shown(own[0])} is used instead")
                break
        pool = self._left(pool)
        if len(pool) > 1:
            self._open[Role.TYPES] = pool
        elif pool or typed:
            self._used += pool
        else:
            included = [p for p in self._left(held) if Role.TYPES in held[p].roles]
            self._used += [path for path in included if not self._depth.get(path)][:1]

    def _settle_others(self) -> None:
        """Files of settings are used, and faulty ones are reported if they may be what lacks."""
        lacking = [role for role in _NEEDED if not self._in_use(role)]
        included = self._included(self._held)
        needed = self._included([*self._used, *self._named])
        for path in self._left(self._held):
            held, near, suffix = self._held[path], not self._depth.get(path), suffix_of(path)
            if path in self._used or path in self._named or path in needed:
                continue
            if path in included:
                self._unused[path] = "only other files include it"
            elif near and (self._is_meant(path, lacking) if held.faulty else held.only_settings):
                self._used.append(path)
            elif held.remark and (suffix in _OURS | _COMMON or not held.faulty):
                self._unused[path] = held.remark
                if near and held.faulty and lacking:
                    message = f"this file is not used: {held.remark}"
                    self._warnings.append(Reason(Cause.CHOSEN_FILE, message, Source(str(path))))

    def _is_meant(self, path: Path, lacking: Sequence[Role]) -> bool:
        from toolchain.formats.files.text import TextFile
        from toolchain.formats.registry import detect

        if stem_of(path) in map(stem_of, self._named):
            return False
        if suffix_of(path) in _OURS or (suffix_of(path) in _COMMON and Role.TREES in lacking):
            return True
        try:
            return suffix_of(path) in _COMMON and detect(TextFile.open(path)) is not None
        except FormatError:
            return suffix_of(path) in _COMMON

    def _in_use(self, role: Role) -> list[Path]:
        """What a manifest or a lexicon includes is in use, with the options that it is given."""
        held = self._held
        parts = [p for p in self._left(held) if not self._depth.get(p) and not held[p].whole]
        paths = dict.fromkeys((*self._named, *self._used, *sorted(self._included(parts))))
        return [path for path in paths if path in held and role in held[path].roles]

    def _included(self, paths: Iterable[Path]) -> set[Path]:
        """Files that include each other stay candidates, so that loading one reports the cycle."""
        found: set[Path] = set()
        pending = [path for path in paths if path in self._held]
        for path in pending:
            for inner in map(Path, self._held[path].includes):
                back = inner in self._held and str(path) in self._held[inner].includes
                if inner not in found and not back:
                    found.add(inner)
                    pending += [inner] * (inner in self._held)
        return found

    def _left(self, paths: Iterable[Path]) -> list[Path]:
        return [path for path in paths if path not in self._unused]

    def _drop(self, paths: Iterable[Path], reason: str) -> None:
        self._unused |= dict.fromkeys(paths, reason)

    def _shown(self, path: Path) -> str:
        inside = path.is_relative_to(self._folder)
        return str(path.relative_to(self._folder)) if inside else short_path(str(path))

    def _flag(self, role: Role, path: Path) -> str:
        return f"{role.flag} {shlex.quote(str(self._given / self._shown(path)))}"

    def _dilemma(self) -> FormatError:
        lines = []
        for role, paths in self._open.items():
            lines += [f"  {self._flag(role, path)}" for path in paths[:_SHOWN_CANDIDATES]]
            if paths[_SHOWN_CANDIDATES:]:
                lines.append(f"  and {len(paths) - _SHOWN_CANDIDATES:,} more for {role.flag}")
        kinds = ["grammars" if role is Role.TREES else f"files of {role}" for role in self._open]
        each = " of each kind" if len(kinds) > 1 else ""
        message = f"the folder holds several {' and several '.join(kinds)}; add one{each} of these:"
        return FormatError(message, Source(str(self._given)), "\n".join(lines))


def _is_table(path: Path) -> bool:
    return suffix_of(path) in _TABLES
