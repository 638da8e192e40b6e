"""The options that bound the work on a sentence: budget and filters."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from toolchain.budget import DEFAULT_MEGABYTES, Budget
from toolchain.cli.options.values import positive, seconds
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.registry import FILTERS, NO_FILTER
from toolchain.workbench.selection import Filtering


def add_budget(
    parser: ArgumentParser, timeout: float | None = None, title: str = "limits for each sentence"
) -> None:
    add = parser.add_argument_group(title).add_argument
    shown = "none" if timeout is None else f"{timeout:g}"
    add("--timeout", type=seconds, default=timeout, metavar="S", help=f"seconds (default: {shown})")
    add(
        "--max-memory",
        type=positive,
        default=DEFAULT_MEGABYTES,
        metavar="MB",
        help=f"megabytes (default: {DEFAULT_MEGABYTES})",
    )


def budget(arguments: Namespace) -> Budget:
    """A budget whose clock starts now, so make one for each sentence."""
    return Budget(arguments.timeout, arguments.max_memory)


def add_filters(parser: ArgumentParser, default: str | None = "auto") -> None:
    """With no `default`, the filters are those that the grammar's parser wants."""
    add = parser.add_argument_group("filtering").add_argument
    names = ", ".join((NO_FILTER, *FILTERS))
    summary = f"{names}, or a formalism's own (default: {default or 'what the parser wants'})"
    add("--filter", default=default, metavar="NAME,...", help=summary)
    add(
        "--max-states",
        type=positive,
        default=DEFAULT_MAX_STATES,
        metavar="N",
        help=f"the most states that a filter may build (default: {DEFAULT_MAX_STATES:,})",
    )


def filtering(arguments: Namespace) -> Filtering:
    polarize = getattr(arguments, "polarize", "cat")
    return Filtering(arguments.filter, arguments.max_states, polarize=polarize)
