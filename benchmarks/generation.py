"""Generation: its speed on real grammars, and how often it finds a seeded fault of agreement.

python -m benchmarks.generation [speed] [agreement]
"""

from __future__ import annotations

import argparse
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.measure import LTAG, ROOT, data, print_table, run
from toolchain import load, parse
from toolchain.budget import Budget, collect_rarely
from toolchain.workbench.coverage import make_run, run_items
from toolchain.workbench.generation.difference import only_in
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.suites import Item, Suite, read_suite
from toolchain.workbench.why import diagnose

ENGLISH = ROOT / "grammars" / "english"
PARTS = ("speed", "agreement")
_EQUATION = re.compile(r", agr=\?\w+(?=[,\]\n])|(?<=\[|\s)agr=\?\w+, |(?<=\[)agr=\?\w+(?=\])")
_AGREEMENT = re.compile(r"\b(agr|self|whole)=")


def speed(count: int) -> Iterator[list[object]]:
    for name in "english", data("xmg-english"), data("xtag-english"):
        grammar = load(name)  # fills the cache
        with TemporaryDirectory() as folder:
            output = Path(folder, "sentences.txt")
            cost = run([*LTAG, "generate", "-g", name, "--length", 7, "-n", count], output)
            lines = output.read_text(encoding="utf-8").splitlines()
        parsed = sum(bool(parse(grammar, line).count) for line in lines)
        figures = f"{cost.cpu:.1f}", f"{cost.megabytes:.0f}", len(set(lines)), parsed
        yield [Path(name).name, *figures]


def agreement(count: int) -> Iterator[list[object]]:
    """Each trial takes one `agr=?x` out of the text of the trees, so maybe out of a macro."""
    old = Generator(load("english"), Budget())
    good = [item for item in read_suite(ENGLISH / "suite.txt").items if item.grammatical]
    texts = {p.name: p.read_text(encoding="utf-8") for p in sorted(ENGLISH.glob("trees/*.yaml"))}
    equations = [(name, match) for name in texts for match in _EQUATION.finditer(texts[name])]
    with TemporaryDirectory() as folder:
        shutil.copytree(ENGLISH, copy := Path(folder, "english"))
        for name, match in Random(1).sample(equations, count):
            text, path = texts[name], copy / "trees" / name
            path.write_text(text[: match.start()] + text[match.end() :], encoding="utf-8")
            new = Generator(load(copy), Budget())
            side = only_in(new, old, Budget())
            first = [each.sentence for each in side.sentences[:10]]
            reasons = (r for s in first for r in diagnose(parse(old.grammar, s)).reasons[:1])
            shown = any(_AGREEMENT.search(reason.message) for reason in reasons)
            items = (*good, *(Item(s, s, False) for s in first)) if first else ()
            outcomes = run_items(new.grammar, items)
            suspects = make_run(new.grammar, Suite("", items), outcomes).culprits
            edited = {f"tree {each.name}" for each in side.trees}
            names = [str(each.part) for each in suspects]
            trees = [name for name in names if name.startswith("tree ")]
            named = (bool(edited.intersection(some[:1])) for some in (names, trees))
            place = f"{name}:{text.count(chr(10), 0, match.end()) + 1}"
            example, top = "".join(first[:1]), "".join(names[:1])
            yield [place, len(side.trees), example, shown, top, *named]
            path.write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=PARTS)
    parser.add_argument("--sentences", type=int, default=200)
    parser.add_argument("--removals", type=int, default=20)
    arguments = parser.parse_args()
    collect_rarely()
    if "speed" in arguments.parts:
        print_table(("Grammar", "CPU s", "MB", "Distinct", "Parse"), speed(arguments.sentences))
    if "agreement" in arguments.parts:
        columns = "Removed", "Trees", "First", "Agreement", "Suspect", "Edited", "Among trees"
        print_table(columns, agreement(arguments.removals))


if __name__ == "__main__":
    main()
