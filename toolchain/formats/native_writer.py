"""Writes our own YAML format."""

from __future__ import annotations

from collections.abc import Iterable

import yaml

from toolchain.features.graph import NO_FEATURES
from toolchain.features.printing import show_frozen
from toolchain.formats.native import FORMAT_VERSION
from toolchain.grammar.module import Settings, TokeniserOptions


def write_manifest(settings: Settings, includes: Iterable[str]) -> bytes:
    manifest: dict[str, object] = {"ltag": FORMAT_VERSION, "axiom": settings.axiom}
    if settings.start and settings.start != NO_FEATURES:
        manifest["start"] = show_frozen(settings.start)
    defaults = TokeniserOptions()
    options = (settings.tokeniser or defaults)._asdict()
    tokeniser = {name: value for name, value in options.items() if value != getattr(defaults, name)}
    if "contractions" in tokeniser:
        tokeniser["contractions"] = {form: list(parts) for form, parts in options["contractions"]}
    if tokeniser:
        manifest["tokeniser"] = tokeniser
    manifest["include"] = list(includes)
    return yaml.safe_dump(manifest, allow_unicode=True, sort_keys=False, width=1000).encode()
