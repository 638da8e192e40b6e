"""ltag init"""

from __future__ import annotations

import shlex
from argparse import ArgumentParser, Namespace
from pathlib import Path

from toolchain.cli.terminal import printable
from toolchain.workbench.init import SUITE, init


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", nargs="?", default=".", type=Path, metavar="FOLDER", help="default: this one")
    add("--base", metavar="X", help="add to this grammar: a bundled name, a file or a folder")


def run(arguments: Namespace) -> int:
    folder = arguments.folder
    written = init(folder, arguments.base)
    # Without ./ a folder called english would be taken for the bundled grammar.
    name = shlex.quote(
        str(folder) if len(folder.parts) != 1 or folder.is_absolute() else f"./{folder}"
    )
    steps = [f"tui -g {name}", f"check -g {name}"]
    if not arguments.base:
        suite = shlex.quote(str(folder / SUITE))
        steps += [f'parse -g {name} "Kim sleeps"', f"coverage -g {name} --input {suite}"]
    lines = [*(f"wrote {path}" for path in written), "", "Next:", *(f"  ltag {s}" for s in steps)]
    print(printable("\n".join(lines)))
    return 0
