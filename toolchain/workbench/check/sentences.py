"""Findings that take generation: an example of each tree, and the trees that have none."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.budget import Budget
from toolchain.errors import counted
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.check.findings import Code, Finding
from toolchain.workbench.generation.examples import survey
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.generation.queries import all_schemas, check_length


def sentence_findings(grammar: Grammar, longest: int, budget: Budget) -> Iterator[Finding]:
    check_length(longest)
    generator = Generator(grammar, budget)
    found, bound = survey(generator, longest, budget), f"of up to {counted(longest, 'word')}"
    for schema in all_schemas(generator.grammar):
        if schema in found.examples:
            code, message = Code.EXAMPLE, f"is in {found.examples[schema]!r}"
        elif schema in found.unsettled:
            code, message = Code.NO_EXAMPLE, f"may be in no sentence {bound}: {found.limit}"
        else:
            code, message = Code.NO_SENTENCE, f"is in no sentence {bound}"
        yield Finding(code, schema.name, f"the tree {schema.name} {message}", schema.source)
