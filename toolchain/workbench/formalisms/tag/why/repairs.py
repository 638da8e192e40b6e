"""The trees that anchoring would give if one lexical entry were put right.

A word is rejected from dozens of trees for good reasons. The rejection that matters is the one
without which the sentence parses.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, starmap

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Lattice
from toolchain.errors import near
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import CoAnchor, Entry, Reading, form_key
from toolchain.grammar.names import NO_FAMILY
from toolchain.grammar.trees import show_label
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.misses import doubt
from toolchain.workbench.formalisms.tag.why.usage import usage
from toolchain.workbench.why.hints import DEFECTS

# A name that the grammar lacks is a fault whatever the sentence is, so it comes first.
_DEFECT_DOUBT = -250
_COANCHOR_DOUBT = 6
# With a guide, a form in a tree that is not made for it would be the easy way out of most faults.
_FORM_DOUBT = 5
_FEW_ENTRIES, _NEAR_NAMES = 3, 10


class Repairs:
    """A repaired copy of each entry that this sentence finds wanting."""

    def __init__(self, grammar: Grammar, lattice: Lattice, guided: bool) -> None:
        self._guided = guided
        self._grammar = grammar
        self._present = {form: self._categories(form) for t in lattice.tokens for form in t.forms}
        self.made: dict[Entry, Reason] = {}

    def entries(self, reading: Reading) -> list[Entry]:
        entries = self._grammar.entries_for(reading)
        repaired = [] if entries else list(self._with_lemma(reading))
        for entry in entries:
            repaired += (*self._with_family(entry), *self._with_coanchor(entry))
        repaired = [(entry, reason) for entry, reason in repaired if entry not in entries]
        self.made.update(repaired)
        return [entry for entry, _ in repaired]

    def blame(self, tree: AnchoredTree) -> tuple[float, tuple[Reason, ...]]:
        """For a tree of a repaired entry, or one whose features clash with its word's."""
        if not (tree.entry and (repair := self.made.get(tree.entry))):
            reasons = tuple(_clashes(tree))
            in_form = self._guided and any(f.filler is not None for f in tree.instance.faults)
            return doubt(1, len(reasons)) + _FORM_DOUBT * in_form, reasons
        extra = _DEFECT_DOUBT if repair.cause in DEFECTS else _COANCHOR_DOUBT
        return doubt(1, 1) + extra, (_placed(repair, tree),)

    def _with_lemma(self, reading: Reading) -> Iterator[tuple[Entry, Reason]]:
        if self._grammar.entries(reading.lemma):
            return
        for lemma in near(reading.lemma, self._grammar.lemmas()):
            message = f"the form's lemma {reading.lemma!r} has no entry; as {lemma!r}, it parses"
            reason = Reason(Cause.NO_LEMMA, message, reading.source, suggestions=(lemma,))
            for entry in self._grammar.entries_for(reading._replace(lemma=lemma)):
                yield entry._replace(lemma=reading.lemma), reason

    def _with_family(self, entry: Entry) -> Iterator[tuple[Entry, Reason]]:
        for name in entry.families:
            if name != NO_FAMILY and not self._grammar.family(name):
                for other in near(name, self._grammar.family_names(), _NEAR_NAMES):
                    yield entry._replace(families=(other,), trees=()), _lacks(entry, name, other)
        for name in entry.trees:
            if not self._grammar.trees_named(name):
                for other in near(name, self._grammar.tree_names(), _NEAR_NAMES):
                    yield entry._replace(families=(), trees=(other,)), _lacks(entry, name, other)

    def _with_coanchor(self, entry: Entry) -> Iterator[tuple[Entry, Reason]]:
        absent = [each for each in entry.coanchors if not self._is_present(each)]
        for wanted in (absent or entry.coanchors) if len(absent) < 2 else ():
            words = " or ".join(map(repr, wanted.words))
            for form in self._substitutes(entry, wanted) if any(wanted.words) else ():
                other = wanted._replace(words=(form,))
                coanchors = tuple(other if each is wanted else each for each in entry.coanchors)
                message = (
                    f"lemma {entry.lemma!r} needs the co-anchor {words} at {wanted.node}; "
                    f"with {repr(form) if form else 'no word'} there, it parses"
                )
                reason = Reason(Cause.MISSING_COANCHOR, message, entry.source, suggestions=(form,))
                yield entry._replace(coanchors=coanchors), reason

    def _substitutes(self, entry: Entry, wanted: CoAnchor) -> list[str]:
        """The sentence's words that could be meant for a co-anchor.

        Its category is enough unless the lemma has many, as a light verb has nouns, and the word
        that the entry names could stand there.
        """
        grammar = self._grammar
        schemas = chain(
            *map(grammar.family, entry.families), *map(grammar.trees_named, entry.trees)
        )
        named = ((s.cells, node) for s in schemas for node in s.nodes if node.name == wanted.node)
        kinds = {wanted.category, *starmap(show_label, named)}
        many = sum(bool(each.coanchors) for each in grammar.entries(entry.lemma)) > _FEW_ENTRIES
        own = {category for word in wanted.words for category in self._categories(word)}
        if many and (own & kinds or not own):
            kinds = set()
        alike = {form for word in wanted.words for form in near(word, self._present)}
        # An entry that names a word of another category may have been meant to have none.
        misfit = self._guided and own and not own & {wanted.category, *kinds} and wanted.category
        return [""] * bool(misfit) + [
            form
            for form, categories in self._present.items()
            if form not in wanted.words
            and (
                categories & kinds
                or not categories
                or (form in alike and not any(map(self._grammar.readings, wanted.words)))
                or (wanted.node, form) in usage(self._grammar, self._guided).coanchors
            )
        ]

    def _is_present(self, coanchor: CoAnchor) -> bool:
        known = {"", *self._present}
        if coanchor.inflects:
            known.update(
                form_key(r.lemma) for form in self._present for r in self._grammar.readings(form)
            )
        return not known.isdisjoint(map(form_key, coanchor.words))

    def _categories(self, form: str) -> set[str]:
        return {reading.category for reading in self._grammar.readings(form)}


def _lacks(entry: Entry, name: str, other: str) -> Reason:
    noun = "family" if name in entry.families else "tree"
    message = (
        f"lemma {entry.lemma!r} names the {noun} {name}, which the grammar lacks; "
        f"with {other}, it parses"
    )
    return Reason(Cause.MISSING_FAMILY, message, entry.source, family=name, suggestions=(other,))


def _placed(repair: Reason, tree: AnchoredTree) -> Reason:
    lost = tree.lost(repair.cause, repair.message)
    family = repair.family or lost.family
    return replace(lost, source=repair.source, family=family, suggestions=repair.suggestions)


def _clashes(tree: AnchoredTree) -> Iterator[Reason]:
    word = tree.token.text if tree.token else ""
    for fault in tree.instance.faults:
        message = (
            f"{word!r} needs the tree {tree.schema.name} here, which rejects it: {fault.message}"
        )
        reason = replace(tree.lost(fault.cause, message), feature=fault.feature)
        if fault.filler is not None and (reading := tree.readings[fault.filler]):
            reason = replace(reason, source=reading.source, related=(tree.source, *reason.related))
        yield reason
