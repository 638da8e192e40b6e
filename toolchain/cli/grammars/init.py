"""ltag init"""

from __future__ import annotations

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from toolchain.cli.terminal import printable
from toolchain.workbench.init.project import SUITE, copy_bundled, init


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", nargs="?", default=".", type=Path, metavar="FOLDER", help="default: this one")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--copy", metavar="NAME", help="start from a copy of this bundled grammar")
    add("--base", metavar="X", help="add to this grammar: a bundled name, a file or a folder")


def run(arguments: Namespace) -> int:
    folder = arguments.folder
    written = (
        copy_bundled(folder, arguments.copy) if arguments.copy else init(folder, arguments.base)
    )
    # Without ./ a folder called english would be taken for the bundled grammar.
    name = shlex.quote(
        str(folder) if len(folder.parts) != 1 or folder.is_absolute() else f"./{folder}"
    )
    steps = [f"tui -g {name}", f"check -g {name}"]
    if not arguments.base and not arguments.copy:
        suite = shlex.quote(str(folder / SUITE))
        steps += [f'parse -g {name} "Kim sleeps"', f"coverage -g {name} --input {suite}"]
    lines = [*(f"wrote {path}" for path in written), "", "Next:", *(f"  ltag {s}" for s in steps)]
    print(printable("\n".join(lines)))
    return 0
