"""The options that go with a rule system. Grew's own spellings work too."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from toolchain.cli.options.values import positive
from toolchain.errors import LtagError

if TYPE_CHECKING:
    from toolchain.workbench.rewriting.rules import RulesRequest

_FIELDS = ("strategy", "config", "max_steps", "safe")


def add_rule_options(parser: ArgumentParser, purpose: str = "") -> None:
    """With a `purpose`, also --rewrite, for a command that can do without rules."""
    add = parser.add_argument_group("rewriting").add_argument
    if purpose:
        add("--rewrite", metavar="RULES", help=f"a .grs file, or a bundled name: {purpose}")

    def spelled(ours: str, grews: str) -> tuple[str, ...]:
        return (ours,) if purpose else (ours, grews)

    add(*spelled("--strategy", "-strat"), metavar="NAME", help="or an expression (default: main)")
    add(
        *spelled("--config", "-config"),
        metavar="NAME",
        help="how labels are written: ud (the default), sud, iwpt, sequoia, pt, basic",
    )
    add(
        *spelled("--max-steps", "-max_rules"),
        type=positive,
        metavar="N",
        help="rule applications for each graph (default: 10,000)",
    )
    add(
        *spelled("--safe-commands", "-safe_commands"),
        dest="safe",
        action="store_true",
        default=None,
        help="a command that has no effect is an error",
    )


def rules_request(arguments: Namespace, rules: str) -> RulesRequest:
    from toolchain.workbench.rewriting.rules import RulesRequest

    given = {name: value for name in _FIELDS if (value := getattr(arguments, name)) is not None}
    return RulesRequest(rules, encoding=arguments.encoding, **given)


def optional_rules(arguments: Namespace) -> RulesRequest | None:
    if arguments.rewrite is not None:
        return rules_request(arguments, arguments.rewrite)
    if any(getattr(arguments, name) is not None for name in _FIELDS):
        raise LtagError("--strategy, --config, --max-steps and --safe-commands need --rewrite")
    return None
