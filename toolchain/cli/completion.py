"""ltag completion, and the answers that a shell then asks for."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

import argcomplete
from argcomplete.completers import FilesCompleter
from argcomplete.shell_integration import shellcode

_INSTALLING = """bash and zsh: add  eval "$(ltag completion SHELL)"  to the start-up file.
fish: run  ltag completion fish > ~/.config/fish/completions/ltag.fish"""


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("shell", choices=("bash", "zsh", "fish"))
    parser.epilog = _INSTALLING


def run(arguments: Namespace) -> int:
    print(shellcode(["ltag"], shell=arguments.shell))
    return 0


def answer(parser: ArgumentParser, command: ArgumentParser | None) -> None:
    """Give the shell its candidates, and exit."""
    completers = {"filter": _filters, "filters": _filters, "grammar": _grammars}
    for action in command._actions if command else ():
        if action.dest in completers:
            action.completer = completers[action.dest]  # type: ignore[attr-defined]
    argcomplete.autocomplete(parser, always_complete_options=False)


def _filters(prefix: str, **_: object) -> list[str]:
    from toolchain.filtering.registry import NO_FILTER
    from toolchain.workbench.formalisms import all_filters

    earlier = prefix[: prefix.rfind(",") + 1]
    return [earlier + name for name in (NO_FILTER, *all_filters())]


def _grammars(prefix: str, **_: object) -> list[str]:
    from toolchain.formats.request import bundled_manifests

    return [*bundled_manifests(), *FilesCompleter()(prefix=prefix)]
