"""Opens a rule system, a user's or a bundled one, with a strategy."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from toolchain.errors import LtagError, did_you_mean
from toolchain.formats.conllu.reader import split
from toolchain.formats.files.text import TextFile
from toolchain.formats.grew.configurations import CONFIGURATIONS, Configuration
from toolchain.formats.grew.reader import SystemReader, read_strategy
from toolchain.rewriting.steps import MAX_STEPS
from toolchain.rewriting.strategies import Rewriter
from toolchain.rewriting.systems import Definition
from toolchain.workbench.rewriting.corpora import numbered, to_graph
from toolchain.workbench.rewriting.writing import write_graph

MAIN = "main"


def bundled_rules() -> dict[str, Path]:
    package = Path(__file__).parents[2]
    # A wheel carries them inside the package; a checkout has them beside it.
    folder = package / "rules" if (package / "rules").is_dir() else package.parent / "rules"
    return {path.stem: path for path in sorted(folder.glob("*.grs"))}


class Rules(NamedTuple):
    """`files` are those that were read."""

    rewriter: Rewriter
    configuration: Configuration
    files: list[str]
    warnings: list[str]

    def rewrite(self, conllu: str) -> str:
        """Every result of each sentence, as CoNLL-U. The first fault is raised."""
        file, texts = TextFile("CoNLL-U", conllu.encode()), []
        file.verbatim = True
        for block in split(file.name, file.lines(" \t")):
            outcome = self.rewriter.rewrite(to_graph(block, self.configuration))
            if outcome.error:
                raise outcome.error
            graphs = numbered(outcome.graphs, block)
            texts += [write_graph(graph, "conllu", self.configuration) for graph in graphs]
        return "".join(texts)


class RulesRequest(NamedTuple):
    """What it takes to open them, here or in a worker. `rules` is a path or a bundled name."""

    rules: str
    strategy: str = MAIN
    config: str = "ud"
    max_steps: int = MAX_STEPS
    safe: bool = False
    encoding: str | None = None

    def open(self, files: list[str] | None = None) -> Rules:
        """`files` gains each one that is read or looked for, even if that ends in an error."""
        if self.config not in CONFIGURATIONS:
            known = ", ".join(CONFIGURATIONS)
            raise LtagError(f"there is no configuration {self.config!r}; there are {known}")
        configuration = CONFIGURATIONS[self.config]
        reader = SystemReader(configuration.notation, self.encoding)
        reader.files = reader.files if files is None else files
        system = reader.read(self._path())
        if self.strategy == MAIN and MAIN not in system.top.members:
            members = system.top.members
            named = [name for name, each in members.items() if isinstance(each, Definition)]
            choices = ", ".join(named or [f"'Onf({name})'" for name in members][:3])
            advice = f"choose one with --strategy: {choices}" if members else "the file is empty"
            raise LtagError(f"{self.rules} has no strategy `main`; {advice}")
        try:
            rewriter = Rewriter(system, read_strategy(self.strategy), self.max_steps, self.safe)
        except RecursionError:
            raise LtagError(f"the strategies of {self.rules} are nested too deeply") from None
        warnings = [*map(str, reader.warnings), *map(str, rewriter.warnings)]
        return Rules(rewriter, configuration, reader.files, warnings)

    def _path(self) -> Path:
        if os.path.exists(self.rules) and not os.path.isdir(self.rules):  # noqa: PTH110, PTH112
            return Path(self.rules)
        if self.rules not in (bundled := bundled_rules()):
            hint = did_you_mean(self.rules, bundled) or f"; the bundled are {', '.join(bundled)}"
            raise LtagError(f"{self.rules!r} is neither a file nor a bundled rule system{hint}")
        return bundled[self.rules]


def load_rules(rules: str | os.PathLike[str], strategy: str = MAIN, config: str = "ud") -> Rules:
    return RulesRequest(os.fspath(rules), strategy, config).open()
