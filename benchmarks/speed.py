"""The speed figures of the docs, in one run. It needs two idle cores for about half an hour.

Without a peer's command, its rows are left out.
"""

from __future__ import annotations

import argparse
import subprocess
import sys

from benchmarks.measure import ROOT

# Each benchmark's own words, and the options that it is handed.
PARTS = {
    "release": ((), ("release", "weights")),
    "loading": ((), ("tulipa",)),
    "parsing": ((), ("tulipa", "lem")),
    "frames": ((), ("tulipa",)),
    "filters": (("published", "default"), ()),
    "batch": ((), ()),
    "metagrammar": ((), ("release",)),
    "workbench": ((), ()),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--release", metavar="COMMAND", help="an earlier release's ltag")
    parser.add_argument("--weights", metavar="MODEL", help="from `ltag train`, for the beam")
    parser.add_argument("--tulipa", metavar="COMMAND", help="starts de.tuebingen.ui.Interface")
    parser.add_argument("--lem", metavar="COMMAND", help="nbest_parser.bin GRAMMAR PREFERENCES")
    given = vars(parser.parse_args())
    if unknown := set(given["parts"]) - set(PARTS):
        parser.error(f"no part {min(unknown)}")
    failed = []
    for name in given["parts"] or [each for each in PARTS if each != "release" or given[each]]:
        words, handed = PARTS[name]
        options = [f"--{option}={given[option]}" for option in handed if given[option]]
        print(f"# benchmarks.{name}\n", flush=True)
        command = [sys.executable, "-m", f"benchmarks.{name}", *words, *options]
        failed += [name] if subprocess.call(command, cwd=ROOT) else []
    if failed:
        print(f"failed: {', '.join(failed)}", file=sys.stderr)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
