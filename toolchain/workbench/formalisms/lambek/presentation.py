"""A reading in each form that a front end shows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice, product

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.lambek.nets import NetPicture
from toolchain.drawing.lambek.proofs import ProofPicture
from toolchain.drawing.model import Drawing, Role, Tree
from toolchain.errors import LimitError
from toolchain.formats.lambek.lexicon import term_text
from toolchain.formats.lambek.notation import LEMMA, term_of_word
from toolchain.grammar.trees import Schema
from toolchain.parsing.dependencies import Dependency
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.proofs.deduction import LEXICON, Proof, deduction, term_of
from toolchain.parsing.lambek.proofs.phrases import heads, in_word_order
from toolchain.parsing.lambek.proofs.terms import Term, normal_form, show
from toolchain.parsing.lambek.sentences import formula_in
from toolchain.parsing.lambek.unfolding import unfold
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Presentation, Section

SEMANTICS = "semantics"
GOAL_CAPTION = "⊢"
_MOST_MEANINGS = 20


class LambekPresentation(Presentation):
    def __init__(self, net: Net) -> None:
        self.net, self.trees = net, net.trees
        self._words = [token.text for token in net.tokens]

    @cached_property
    def derived(self) -> Proof:
        return deduction(self.net)

    @property
    def term(self) -> str:
        """The proof's own term, with each word as a constant."""
        return show(term_of(self.derived, self._words))

    def meanings(self) -> list[str]:
        """That term reduced with the lexicon's, for each way to choose among a word's."""
        senses = list(map(_senses, self.net.entries))
        found: dict[str, None] = {}
        for words in islice(product(*senses), _MOST_MEANINGS + 1):
            try:
                found[show(normal_form(term_of(self.derived, words)))] = None
            except LimitError as error:
                found[f"({error})"] = None
        return [*found][:_MOST_MEANINGS] + ["…"] * (len(found) > _MOST_MEANINGS)

    def sections(self, features: bool = False) -> Iterator[Section]:
        net = self.net
        picture = NetPicture(net.parts, [*self._words, GOAL_CAPTION], net.links, net.faults)
        yield Section(DERIVATION, "Proof net", picture)
        if net.faults:
            yield Section(DERIVED, "Proof net", picture)
            return
        yield Section(DERIVED, "Natural deduction", ProofPicture(self.derived, self._words))
        first, *others = meanings = self.meanings()
        yield Section(SEMANTICS, "Lambda term", Tree(first, lines=tuple(others)), meanings)

    def record(self) -> dict[str, object]:
        net, rows = self.net, []
        for tree, formula, (head, _) in zip(self.trees, net.formulas, self._heads, strict=True):
            word = {"position": tree.position, "word": tree.token and tree.token.text}
            named = {"lemma": tree.lemma, "tree": tree.schema.name, "formula": str(formula)}
            rows.append({**word, **named, "parent": head})
        owners = [owner if owner < len(rows) else None for owner in net.owners]
        return {
            "trees": rows,
            "derived": self.brackets(),
            "atoms": [{"atom": str(a), "tree": n} for a, n in zip(net.atoms, owners, strict=True)],
            "links": [list(link) for link in net.links],
            "term": self.term,
            SEMANTICS: self.meanings(),
        }

    def brackets(self) -> str:
        """A formula's own brackets are square. A hypothesis is a node with no word."""
        children = in_word_order(self.derived)
        pieces: list[str] = []
        pending: list[Proof | None] = [self.derived]
        while pending:
            if (step := pending.pop()) is None:
                pieces.append(")")
                continue
            pieces.append(" (" + str(step.formula).replace("(", "[").replace(")", "]"))
            pending += [None, *reversed(children[step])]
            if step.rule == LEXICON:
                word = re.sub(r"\s", "_", self._words[step.numbers[0]])
                word = word.replace("(", "-LRB-").replace(")", "-RRB-")
                pieces.append(f" {word}" + " " * word.endswith("\\"))
        return "".join(pieces)[1:]

    def dependencies(self) -> list[Dependency]:
        net, found = self.net, []
        for number, (head, relation) in enumerate(self._heads):
            tree, governor = self.trees[number], None if head is None else net.tokens[head]
            word = net.tokens[number], tree.lemma, str(net.formulas[number])
            found.append(Dependency(*word, governor, relation, {"Tree": tree.schema.name}))
        return found

    def attachments(self) -> Iterator[tuple[str, str]]:
        net = self.net
        names = [*self._words, "the goal"]
        for link in net.links:
            supply, demand = link if net.atoms[link[0]].supplies else link[::-1]
            ends = ((net.owners[a], a - net.parts[net.owners[a]].start) for a in link)
            giver, taker = names[net.owners[supply]], names[net.owners[demand]]
            yield str([*ends]), f"{giver} → {net.atoms[supply].name} of {taker}"

    @cached_property
    def _heads(self) -> list[tuple[int | None, str]]:
        return heads(self.derived, len(self.trees))


def formula_picture(tree: Schema | AnchoredTree) -> Drawing:
    """One formula, unfolded, with its word and its term."""
    if isinstance(tree, Schema) and tree.defect:
        return Tree(tree.name, role=Role.DEAD)
    word, lemma = "", LEMMA
    if isinstance(tree, AnchoredTree) and tree.token:
        word, lemma = tree.token.text, tree.lemma
    term = show(term_of_word(text, lemma, tree.source)) if (text := term_text(tree)) else ""
    return NetPicture([unfold(formula_in(tree))], [word], note=term)


def _senses(entries: Sequence[AnchoredTree]) -> list[Term]:
    """A word with no term means its lemma, as a constant."""
    texts = {(term_text(tree), tree.lemma): tree.source for tree in entries}
    return [term_of_word(text, lemma, at) if text else lemma for (text, lemma), at in texts.items()]
