"""How our own files start, for those that have no receipt: another machine's, or an old release's.

A sign must be narrow. Missing one costs the user a `--force`; a false one costs their work.
"""

from __future__ import annotations

import re
from pathlib import Path

_HEAD_BYTES = 2**20
_STATUS = "ok|unknown-word|no-selection|no-parse|limit"
_TEXT = r'"(?:[^"\\]|\\.)*+"'
_COLOURS = re.compile(r"\x1b\[[0-9;]*m")
_XML = r'<\?xml version="1.0" encoding="UTF-8"\?>\n'

# Nobody edits these, so one that differs from its receipt came from another run of ours.
_RECORDS = (
    r'\{\s*"ltag-(?!suite)[a-z]+": ?[0-9]',  # saved runs, models, the settings of a batch
    rf'\{{"sentence": {_TEXT}, ("tokens": \[({_TEXT}(, )?)*+\], )?"status": "({_STATUS})"',
    rf'\{{"id": {_TEXT}, "sentence": {_TEXT}, "grammatical": \w+, "verdict": ',
    r"<\?xml version='1.0' encoding='UTF-8'\?>\n"
    r'<testsuites name="[^"]*: [^"]*" tests="\d+" failures="\d+" errors="\d+" skipped="\d+" time=',
    r'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><meta http-equiv='
    r'"Content-Security-Policy" content="default-src \'none\'; style-src \'sha256-',
)
_DOCUMENTS = (
    r"\ufeff?id,sentence,grammatical,verdict,status,derivations,expected,phenomena,category,cause,"
    r"explanation,guessed,seconds(,unconstrained,first,warning)?\r?\n",
    r"# Drafted by analogy\. ",
    r"((Trees that no|Phenomena|Items that|Known words|Causes, by).*\n.*\n─+\n(?s:.*)\n)?"
    r".* on .*: [\d,]+ items?, [\d,]+ failed\n\w+  ",
    r"(.+\n){0,20}?.*\S  (ok\n\n +# +Word +Before|([\d,]+ derivations?|unknown-word|no-selection"
    r"|no-parse|limit)\n(\n|  \S|\Z))",
    r"(# sent_id = .*\n)?# text = .*\n# derivation = \d+ of \d+\n",
    r'<svg xmlns="http://www.w3.org/2000/svg" width="\d+" height="\d+" viewBox="[\d ]+" '
    r'font-family="[^"]+" font-size="\d+">\n<rect width="100%" height="100%" fill="#FFFFFF"/>\n',
    r"(% Scripts other than Latin need (.*\n){8})?\\begin\{tikzpicture\}.*\n\\definecolor\{ltag-",
    r'digraph \{\n(  .*;\n){2,3}  0 \[label=.*, fontcolor="#[0-9A-F]{6}", color="#[0-9A-F]{6}"',
    rf'{_XML}<grammar>\n<entry name="[^"]*">\n<family>.*</family>\n<trace><class>',
)
# The files of an export that has no ledger. A group counts only if all of it is there.
_EXPORTS = (
    {
        "grammar.xml": rf'{_XML}<grammar>\n <entry name="[^"]*">\n  <family>',
        "lemma.xml": rf"{_XML}<mcgrammar>\n <lemmas>\n",
        "morph.xml": rf"{_XML}<mcgrammar>\n <morphs>\n",
        "manifest.yaml": r"ltag: 1\n((axiom|start): .*\n|tokeniser:\n(  .*\n)+)*"
        r"include:\n- grammar.xml\n- lemma.xml\n- morph.xml\n\Z",
    },
    {"grammar.tag": r"tree \S+:\n  \S.*\n(?s:.*)\n(word '|tree )"},
    {"supertags.tsv": r"1\t[^\t\n]+\t\t\(.*\):1\.0[\t\n]"},
    {"trees.tsv": r"1\t\(.*<>.*\)\n", "forms.tsv": r"[^\t\n]+(\t[\d ]+)+\n"},
    {
        "automaton.txt": r"0\t\d+\t\S+\t\S+\n",
        "words.syms": r"<eps>\t0\n",
        "trees.syms": r"<eps>\t0\n",
    },
    {"automaton.dot": _DOCUMENTS[-2]},
    {"automaton.json": r'\{"ltag-automaton": '},
)


def is_records(path: Path) -> bool:
    return _starts(path, *_RECORDS)


def is_document(path: Path) -> bool:
    """A report, a drawing or a grammar, which the user may have edited since."""
    return _starts(path, *_DOCUMENTS)


def exported_files(folder: Path) -> list[str]:
    groups = (g for g in _EXPORTS if all(_starts(folder / name, g[name]) for name in g))
    return [name for group in groups for name in group]


def is_exported_yaml(path: Path) -> bool:
    """Whether it has the writer's layout to the byte, and its numbered variables."""
    if not _starts(path, r"ltag: 1\n((axiom|start): .*\n|tokeniser:\n(  .*\n)+)*\nfamilies:\n"):
        return False
    from toolchain.formats.native.writer import has_written_layout

    text = path.read_bytes()
    return not re.search(rb"[=&(, ]\?[A-Za-z]", text) and has_written_layout(text)


def _starts(path: Path, *signs: str) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as stream:
        head = _COLOURS.sub("", stream.read(_HEAD_BYTES).decode(errors="replace"))
    return any(re.match(sign, head) for sign in signs)
