"""ltag check"""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from toolchain.cli import options
from toolchain.cli.terminal import json_line, printable
from toolchain.errors import counted, did_you_mean
from toolchain.workbench.check import Code, Finding, Severity, check

_SHOWN_PER_CODE = 10
_SECONDS = 300


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    add = parser.add_argument
    add("--format", choices=("text", "jsonl"), default="text")
    add("--all", action="store_true", help="list every finding and each of its places")
    for flag, meaning in ("--only", "report only these"), ("--ignore", "leave these out"):
        add(flag, type=_codes, action="extend", default=[], metavar="CODE,...", help=meaning)
    add("--strict", action="store_true", help="exit with status 1 on warnings too")
    meaning = "find a sentence of up to N words for each tree, and report those with none"
    add("--examples", type=options.positive, default=0, metavar="N", help=meaning)
    options.add_budget(parser, _SECONDS, "limits for --examples")


def run(arguments: Namespace) -> int:
    if arguments.examples:
        from toolchain.workbench.generation.queries import check_length

        check_length(arguments.examples)
    grammar = options.open_grammar(arguments, warn=False)
    wanted = set(arguments.only or Code) - set(arguments.ignore)
    found = check(grammar, arguments.examples, options.budget(arguments))
    findings = [finding for finding in found if finding.code in wanted]
    if arguments.format == "jsonl":
        print("".join(json_line(finding.to_json()) for finding in findings), end="")
    else:
        print("\n".join(map(printable, _report(findings, arguments.all))))
    failing = (Severity.ERROR, Severity.WARNING) if arguments.strict else (Severity.ERROR,)
    return int(any(finding.severity in failing for finding in findings))


def _codes(text: str) -> list[Code]:
    known = [code.value for code in Code]
    names = text.replace(",", " ").split()
    for name in names:
        if name not in known:
            hint = did_you_mean(name, known) or f"; the codes are {', '.join(known)}"
            raise ArgumentTypeError(f"unknown code {name!r}{hint}")
    return [Code(name) for name in names]


def _report(findings: Sequence[Finding], everything: bool) -> Iterator[str]:
    for code, members in groupby(findings, lambda finding: finding.code):
        group = list(members)
        shown = group if everything else group[:_SHOWN_PER_CODE]
        for finding in shown:
            yield str(finding)
            yield from (f"    see {source}" for source in finding.related if everything)
        if hidden := len(group) - len(shown):
            yield f"    and {hidden:,} more; `--only {code} --all` lists them"
        yield ""
    totals = Counter(finding.severity for finding in findings)
    yield (
        ", ".join(counted(totals[each], each) for each in Severity if totals[each]) or "No findings"
    )
