"""Checks exports by reading them back, and by the parsers that they are for.

    python -m benchmarks.exports [--tulipa COMMAND] [--alto COMMAND] [--every N]

TuLiPA's command is the one that starts de.tuebingen.ui.Interface. Alto's is given a grammar and a
file with one sentence, and prints the sentence, a tab, and a number above 0 if it parses.
"""

from __future__ import annotations

import argparse
import shlex
import subprocess
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import data, print_table, sentences
from toolchain import Grammar, load, select
from toolchain.formats.loader import bundled_grammars
from toolchain.workbench.export.writing import convert, export
from toolchain.workbench.parse import parse
from toolchain.workbench.selection import Selection
from toolchain.workbench.suites import read_suite

# Both peers list every derivation before they check features, so they get short sentences.
PEER_SECONDS, PEER_WORDS = 60, 7


def corpora() -> Iterator[tuple[str, Grammar, list[str]]]:
    everyday = bundled_grammars()["english"].with_name("everyday.txt")
    yield "english", load("english"), [i.sentence.rstrip(".?!") for i in read_suite(everyday).items]
    for name in "xmg-english", "xmg-french":
        lines = sentences(f"{name}/tulipa.tsv")[1:]
        yield name, load(data(name)), [line.split("\t")[0] for line in lines]
    manual = [line.lstrip("* ") for line in sentences("suites/xtag-manual.txt")]
    yield "xtag-english", load(data("xtag-english")), manual


def trees(selection: Selection) -> set[object]:
    return {(tree.position, tree.lemma, tree.schema.name) for tree in selection.trees}


def share(agreements: list[bool]) -> str:
    return f"{sum(agreements)} of {len(agreements)}"


def selected_again(grammar: Grammar, corpus: list[str], to: str, folder: Path) -> str:
    same = []
    for sentence in corpus:
        if export(selection := select(grammar, sentence), folder, to).files:
            same.append(trees(select(load(folder, cache=False), sentence)) == trees(selection))
    return share(same)


def converted(grammar: Grammar, counts: dict[str, int | None], to: str, folder: Path) -> str:
    convert(grammar, folder, to)
    copy = load(folder, cache=False)
    return share([parse(copy, sentence).count == count for sentence, count in counts.items()])


def answer(command: list[str], folder: Path) -> bytes:
    try:
        return subprocess.run(command, cwd=folder, capture_output=True, timeout=PEER_SECONDS).stdout
    except subprocess.TimeoutExpired:
        print(f"no answer in {PEER_SECONDS} s", flush=True)
        return b""


def tulipa_parses(command: list[str], folder: Path, axiom: str, sentence: str) -> bool:
    (folder / "sentence").write_text(f"{sentence}\n", encoding="utf-8")
    for old in folder.glob("parses*"):
        old.unlink()
    files = "-g", "grammar.xml", "-l", "lemma.xml", "-m", "morph.xml", "-b", "sentence"
    # Its CYK parser misses some parses that its RCG parser finds.
    for parser in "-cyktag", "-tag2rcg":
        options = "-builtinTokenizer", "pre", "-a", axiom, "-x", "-o", "parses"
        answer([*command, parser, *files, *options], folder)
        if any(b"<parse>" in path.read_bytes() for path in folder.glob("parses*")):
            return True
    return False


def alto_parses(command: list[str], folder: Path, sentence: str) -> bool:
    (folder / "sentence").write_text(f"{sentence}\n", encoding="utf-8")
    fields = answer([*command, "grammar.tag", "sentence"], folder).split(b"\t")
    return len(fields) > 1 and int(fields[1]) > 0


def peer(grammar: Grammar, good: list[str], to: str, command: list[str], folder: Path) -> str:
    parsed = []
    for sentence in good:
        # TuLiPA names an XML element after each word, so it cannot derive a tree with signs.
        if to == "xmg" and not sentence.replace(" ", "").isalpha():
            continue
        export(selection := select(grammar, sentence, "exact"), folder, to)
        spaced = " ".join(selection.tokens)
        if to == "alto":
            parsed.append(alto_parses(command, folder, spaced))
        else:
            parsed.append(tulipa_parses(command, folder, grammar.axiom, spaced))
        if not parsed[-1]:
            print(f"no parse from {to}: {sentence}", flush=True)
    return share(parsed)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tulipa", type=shlex.split, metavar="COMMAND")
    parser.add_argument("--alto", type=shlex.split, metavar="COMMAND")
    parser.add_argument("--every", type=int, default=1, help="the peers get every Nth sentence")
    arguments = parser.parse_args()
    rows = []
    for name, grammar, corpus in corpora():
        counts = {sentence: parse(grammar, sentence).count for sentence in corpus}
        good = [s for s in counts if counts[s] and len(s.split()) <= PEER_WORDS][:: arguments.every]
        with TemporaryDirectory() as scratch:
            row = [name]
            row += [selected_again(grammar, corpus, to, Path(scratch)) for to in ("xmg", "yaml")]
            row += [converted(grammar, counts, to, Path(scratch)) for to in ("xmg", "yaml")]
            for to, command in ("xmg", arguments.tulipa), ("alto", arguments.alto):
                row.append(peer(grammar, good, to, command, Path(scratch)) if command else "-")
        rows.append(row)
    again = [f"{what} {to}" for what in ("Same trees,", "Same counts,") for to in ("XMG", "YAML")]
    print_table(["Grammar", *again, "TuLiPA parses", "Alto parses"], rows)


if __name__ == "__main__":
    main()
