"""The speed figures of the docs, in one run. It needs two idle cores for about half an hour.

python -m benchmarks.speed [--tulipa COMMAND] [--lem COMMAND]
"""

from __future__ import annotations

import argparse
import subprocess
import sys

from benchmarks.measure import ROOT


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tulipa", metavar="COMMAND", help="starts de.tuebingen.ui.Interface")
    parser.add_argument("--lem", metavar="COMMAND", help="nbest_parser.bin GRAMMAR PREFERENCES")
    arguments = parser.parse_args()
    tulipa = ["--tulipa", arguments.tulipa] if arguments.tulipa else []
    lem = ["--lem", arguments.lem] if arguments.lem else []
    failed = False
    for name, *options in (
        ("loading", *tulipa),
        ("parsing", *tulipa, *lem),
        ("filters", "published", "default"),
        ("batch",),
        ("metagrammar",),
        ("workbench",),
    ):
        print(f"# benchmarks.{name}\n", flush=True)
        command = [sys.executable, "-m", f"benchmarks.{name}", *options]
        failed |= bool(subprocess.call(command, cwd=ROOT))
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
