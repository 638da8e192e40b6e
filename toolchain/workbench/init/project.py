"""Starts a grammar project: a small working grammar, or one's own additions over another."""

from __future__ import annotations

import json
import os
from pathlib import Path

from toolchain.errors import LtagError, Source
from toolchain.formats.files.output import write_files
from toolchain.formats.loader import MANIFEST, bundled_manifests, load

SUITE = "suite.txt"
_STARTER = Path(__file__).with_name("starter")
_OWN_GRAMMAR = """\
axiom: S
include:
  - trees.yaml
  - lexicon.yaml

# Take an unknown capitalised word for a name:
# guesses:
#   - {shape: name, like: Kim}
"""
_ADDITIONS = """\
# What is here hides the same form, the same lemma in the same category, or the same family in the
# base. `ltag lookup WORD` shows how the base describes a similar word. For `families`, a
# Lambek grammar has `formulas`, and an Interaction Grammar `descriptions`.
ltag: 1
families: {}
lemmas: {}
forms: {}
"""


def init(folder: Path, base: str | None = None) -> list[Path]:
    """Write the project's files, none of which may exist yet. `base` is what `-g` would take."""
    manifest = f"ltag: 1\nname: {_quoted(folder.resolve().name)}\n"
    texts = {path.name: path.read_text(encoding="utf-8") for path in sorted(_STARTER.glob("*.*"))}
    if base is None:
        texts = {MANIFEST: manifest + _OWN_GRAMMAR, **texts}
    else:
        load(base)
        manifest += "include:\n  - {file: additions.yaml, layer: override}\n"
        manifest += f"  - {_base_include(folder, base)}\n"
        suite = texts[SUITE].splitlines(keepends=True)[0]
        texts = {MANIFEST: manifest, "additions.yaml": _ADDITIONS, SUITE: suite}
    return _write_new({folder / name: text.encode() for name, text in texts.items()})


def copy_bundled(folder: Path, name: str) -> list[Path]:
    """Write the files of a bundled grammar, to be edited."""
    if name not in (bundled := bundled_manifests()):
        raise LtagError(f"no grammar {name!r} is bundled; there are {', '.join(bundled)}")
    home = bundled[name].parent
    files = filter(Path.is_file, sorted(home.rglob("*")))
    return _write_new({folder / path.relative_to(home): path.read_bytes() for path in files})


def _write_new(contents: dict[Path, bytes]) -> list[Path]:
    for path in contents:
        if os.path.lexists(path):
            raise LtagError("this file exists already; choose another folder", Source(str(path)))
    write_files(contents)
    return list(contents)


def _base_include(folder: Path, base: str) -> str:
    if base in bundled_manifests():
        return f"bundled: {base}"
    path = Path(base).expanduser().resolve()
    if path == folder.resolve():
        raise LtagError("the project needs a folder apart from its base", Source(str(folder)))
    near = path.anchor == folder.resolve().anchor and not Path(base).is_absolute()
    return _quoted(Path(os.path.relpath(path, folder.resolve()) if near else path).as_posix())


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
