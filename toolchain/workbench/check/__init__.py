"""A linter for grammars: faults that show without parsing a sentence."""

from __future__ import annotations

from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.check.effects import missing_axiom
from toolchain.workbench.check.entries import Anchorer, entry_findings, unused_families
from toolchain.workbench.check.files import file_findings
from toolchain.workbench.check.findings import Code, Finding, Severity
from toolchain.workbench.check.forms import form_findings
from toolchain.workbench.check.frames import frame_findings, unlinked_frames, without_echoes
from toolchain.workbench.check.trees import idle_amendments
from toolchain.workbench.check.typos import Vocabulary
from toolchain.workbench.formalisms import formalism_of

__all__ = ["Code", "Finding", "Severity", "check"]


def check(grammar: Grammar, examples: int = 0, budget: Budget | None = None) -> list[Finding]:
    """All findings: errors first, then by code, then in the order of the files.

    With `examples`, each tree is looked for in a sentence of up to so many words, within `budget`.
    """
    grammar = grammar.whole()
    families = {name: grammar.family(name) for name in grammar.family_names()}
    schemas = [schema for members in families.values() for schema in members if not schema.defect]
    entries = {lemma: grammar.entries(lemma) for lemma in grammar.lemmas()}
    anchorer = Anchorer(grammar, families)
    vocabulary = Vocabulary(grammar, schemas, entries)
    findings = [
        *file_findings(grammar),
        *formalism_of(grammar).findings(grammar, schemas),
        *frame_findings(grammar, schemas),
        *unlinked_frames(grammar, entries),
        *missing_axiom(grammar),
        *idle_amendments(grammar),
        *entry_findings(anchorer, entries),
        *unused_families(grammar, families),
        *form_findings(grammar, anchorer, entries, vocabulary),
        *vocabulary.typos(),
    ]
    if examples:
        from toolchain.workbench.check.sentences import sentence_findings

        findings += sentence_findings(grammar, examples, budget or Budget())
    findings, order = without_echoes(findings), list(Code)
    return sorted(findings, key=lambda each: (order.index(each.code), each.source or ("", 0)))
