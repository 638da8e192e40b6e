"""What a release offers, as a list of facts. A later one must have them all.

`stored/surface.txt` is what this file prints under release 7148c38, in the folder `stored`.
"""

import argparse
import inspect
import io
import json
import re
import shlex
from contextlib import redirect_stderr, redirect_stdout, suppress
from enum import Enum
from unittest.mock import patch

import toolchain
from toolchain.cli.main import main

CALLS = """\
select -g toy.yaml -i three.txt -j 1 --explain --format jsonl
parse -g toy.yaml -i three.txt -j 1 -n 1 --weights weights.tsv --format jsonl
why -g toy.yaml -i three.txt -j 1 --format jsonl
compare -g toy.yaml -i two.txt -j 1 --filter polarity --format jsonl
check -g faulty.yaml --format jsonl
info -g faulty.yaml --format json
lookup -g toy.yaml rests --format jsonl
lexicon compare toy.yaml faulty.yaml --format json
coverage -g toy.yaml -i suite.txt -j 1 --format json
diff run.json run-yaml.json --format jsonl
"""
MEMBERS = {
    "Grammar": "name axiom files warnings counts family_names with_axiom",
    "Selection": "sentence tokens status unknown stages trees wordless limit reasons failures "
    "to_json",
    "Stage": "name sequences states states_built seconds note",
    "AnchoredTree": "position lemma source schema",
    "Schema": "name family source trace",
    "Parse": "sentence status count trees selection limit note derivations log_score to_json",
    "Derivation": "tree walk attachments",
    "Attachment": "node operation child",
    "Diagnosis": "status reasons alternatives nearest parse to_json",
    "Reason": "cause message source related position word lemma family tree feature suggestions "
    "to_json",
    "Source": "file line",
    "Finding": "code severity message source related count",
    "Suite": "name items",
    "Outcome": "item status derivations verdict",
    "Run": "outcomes total causes",
    "Change": "kind old new",
    "LtagError": "message source",
}


def flags():
    def walk(parser, prefix):
        for action in parser._actions:
            if isinstance(action, argparse._SubParsersAction):
                for name, inner in action.choices.items():
                    yield f"{prefix} {name}"
                    yield from walk(inner, f"{prefix} {name}")
            elif not isinstance(action, argparse._HelpAction):
                for flag in action.option_strings or [action.metavar or action.dest]:
                    yield f"{prefix} {flag}{' VALUE' * (action.nargs != 0)}"
                    if flag != "--show":  # its choices now depend on the formalism
                        yield from (f"{prefix} {flag} {each}" for each in action.choices or ())

    def parser_for(words):
        with patch.object(argparse.ArgumentParser, "parse_known_args", autospec=True) as spy:
            spy.side_effect = SystemExit
            with suppress(SystemExit):
                main(words)
        return spy.call_args.args[0]

    commands = [fact.split()[1] for fact in walk(parser_for(["-h"]), "ltag")]
    for command in commands:
        yield from walk(parser_for([command]), "ltag")


def signature(name, function):
    """A parameter keeps its name and its default, and a positional one its place."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        default = "" if each.default is each.empty else f"={each.default!r}"
        yield f"{name}({each.name}{default})"
        if each.kind is each.POSITIONAL_OR_KEYWORD:
            yield f"{name}({each.name} at {place})"


def api():
    for name in toolchain.__all__:
        yield f"toolchain.{name}"
        value = getattr(toolchain, name)
        if inspect.isfunction(value) or name in ("Budget", "Companions"):
            yield from signature(name, value)
        elif inspect.isclass(value) and issubclass(value, Enum):
            yield from (f"{name}.{each.name} = {each.value}" for each in value)
    for kind, value in zip(MEMBERS, _instances(), strict=True):
        for name in MEMBERS[kind].split():
            member = getattr(value, name)
            yield f"{kind}.{name}"
            yield from signature(f"{kind}.{name}", member) if inspect.ismethod(member) else ()


def _instances():
    grammar = toolchain.load("toy.yaml")
    parsed, why = toolchain.parse(grammar, "Zoé rests"), toolchain.why(grammar, "Zoé rest")
    derivation, suite = next(parsed.derivations()), toolchain.read_suite("suite.txt")
    run = toolchain.make_run(grammar, suite, toolchain.run_items(grammar, suite.items))
    yield from (grammar, parsed.selection, parsed.selection.stages[0], derivation.tree)
    yield from (derivation.tree.schema, parsed, derivation, derivation.attachments[0])
    yield from (why, why.reasons[0], why.reasons[0].source)
    yield next(iter(toolchain.check(toolchain.load("faulty.yaml"))))
    yield from (suite, run.outcomes[0], run)
    yield toolchain.diff(run, toolchain.load_run("run-yaml.json"))[0]
    yield toolchain.LtagError("")


def fields():
    def walk(value, path):
        if isinstance(value, dict):
            for name, inner in value.items():
                yield from walk(inner, f"{path}.{name}")
        elif isinstance(value, list):
            for inner in value:
                yield from walk(inner, f"{path}[]")
        elif value is not None:
            yield f"{path}: {re.sub('int|float', 'number', type(value).__name__)}"

    for call in map(shlex.split, CALLS.splitlines()):
        with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()):
            assert main(call) != 2, call
        for text in out.getvalue().splitlines() if call[-1] == "jsonl" else [out.getvalue()]:
            yield from walk(json.loads(text), f"json of {call[0]} ")


def facts():
    return sorted({*flags(), *api(), *fields()})


if __name__ == "__main__":
    print(*facts(), sep="\n")  # noqa: T201
