"""A grammar's standing warnings: each is shown once, and after that only counted."""

from __future__ import annotations

from argparse import Namespace
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from toolchain.cli.terminal import complain
from toolchain.errors import counted
from toolchain.formats.cache.folder import cache_folder, keep
from toolchain.formats.cache.rows import DamagedCacheError, digest, unpacked
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason

_SHOWN_PER_CAUSE = 3


def show_standing(grammar: Grammar, arguments: Namespace) -> None:
    """With no trees every family is missing, so a lexicon alone has only its files' warnings."""
    if arguments.quiet:
        return
    own = (warning for module in grammar.modules for warning in module.warnings)
    warnings = grammar.warnings if grammar.family_names() else tuple(own)
    fresh = warnings if arguments.no_cache else _not_yet_shown(grammar, warnings)
    seen: Counter[Cause] = Counter()
    shown = 0
    for warning in fresh:
        seen[warning.cause] += 1
        if seen[warning.cause] <= _SHOWN_PER_CAUSE:
            complain("warning", warning)
            shown += 1
    if shown and (hidden := len(warnings) - shown):
        complain("warning", f"{hidden:,} more; `ltag info` lists them all")
    elif warnings and not shown:
        standing = counted(len(warnings), "warning")
        complain("note", f"the grammar has {standing} from before; see `ltag info`")


def _not_yet_shown(grammar: Grammar, warnings: Sequence[Reason]) -> list[Reason]:
    """A warning is known by its file and its text, since any edit moves lines.

    One that was mended and comes back is shown again.
    """
    path = cache_folder() / f"{digest(repr(('shown', grammar.files)))}.note"
    keys = [digest(f"{each.source and each.source.file} {each.message}") for each in warnings]
    before: Counter[str] = Counter()
    with suppress(OSError, DamagedCacheError):
        before.update(unpacked(path.read_bytes()))
    now = Counter(keys)
    if now != before:
        keep(path, keys)
    return [each for each, key in zip(warnings, keys, strict=True) if now[key] > before[key]]
