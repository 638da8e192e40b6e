"""The part of a lexicon that one round of generation works with."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product
from math import ceil
from random import Random

from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.anchored import AnchoredTree, Anchoring, Choice
from toolchain.anchoring.lattice import Lattice, Token
from toolchain.anchoring.tokeniser import tokenise
from toolchain.budget import Budget
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.workbench.generation.queries import BLANK, Blank, Hold, Pattern, Query
from toolchain.workbench.generation.vocabulary import Vocabulary, WordClass, blank_token

_SCHEMAS_PER_WORD = 4
_FAMILIES = 6
_COMMON = 30  # a family of more classes than this is no likelier
_HELD_WORDS = 4
_HELD_SCHEMAS = 12


@dataclass(frozen=True)
class Draw:
    """Some classes of words, each with the schemas that it keeps; None is all of them."""

    vocabulary: Vocabulary
    kept: dict[WordClass, set[Schema] | None]
    whole: bool = True

    @property
    def grammar(self) -> Grammar:
        return self.vocabulary.grammar

    def trees(self, budget: Budget) -> list[AnchoredTree]:
        """For a sentence in which any word may be anywhere."""
        return list(filter(self._keeps, self.vocabulary.trees(self.kept, budget)))

    def anchoring(self, pattern: Pattern) -> Anchoring:
        """A token for each word that may fill a blank, or with several words as many blanks."""
        tokens: list[Token] = []
        heads: list[Token] = []
        words: list[str] = []
        categories: dict[int, str] = {}
        positions: dict[int, int] = {}
        end = 0
        for part in pattern.parts:
            if isinstance(part, Blank):
                categories[end], positions[end] = part.category, len(words)
                words.append(BLANK)
                end += 1
            else:
                lattice = tokenise(self.grammar, part)
                for start, stop, position, text, forms in lattice.tokens:
                    tokens.append(
                        Token(start + end, stop + end, position + len(words), text, forms)
                    )
                    heads.append(tokens[-1])
                words += lattice.words
                end += lattice.end

        def fits(token: Token, has: Collection[str]) -> bool:
            return all(categories.get(n) in ("", *has) for n in range(token.start, token.end))

        for start, each in product(
            positions, dict.fromkeys((*self.kept, *self.vocabulary.borrowed))
        ):
            stop = start + len(each.spokesman.split())
            if fits(token := blank_token(each, start, stop, positions[start]), each.categories):
                tokens.append(token)
                heads += [token] * (each in self.kept)
        tokens.sort(key=lambda token: token.start)
        lattice = Lattice(" ".join(words), tuple(words), tuple(tokens), end)
        anchoring = anchor(self.grammar, lattice, heads=heads)

        def wanted(choice: Choice) -> bool:
            if not (isinstance(choice, AnchoredTree) and choice.token and choice.entry):
                return True
            if choice.token.start not in categories:
                return True
            return fits(choice.token, [choice.entry.category]) and self._keeps(choice)

        return replace(anchoring, choices=tuple(filter(wanted, anchoring.choices)))

    def _keeps(self, tree: AnchoredTree) -> bool:
        owner = self.vocabulary.owner(tree)
        schemas = self.kept.get(owner) if owner else None
        return schemas is None or tree.schema in schemas


def whole_draw(vocabulary: Vocabulary, query: Query) -> Draw:
    return Draw(vocabulary, dict.fromkeys(_candidates(vocabulary, query)))


def random_draw(
    vocabulary: Vocabulary, query: Query, scale: float, random: Random, budget: Budget
) -> Draw:
    """Some classes of each category and of a few families, each with some of its trees; and some
    trees that the query is held to, with their rare companions. All grow with `scale`."""
    candidates = _candidates(vocabulary, query)
    by_category: dict[str, list[WordClass]] = {}
    for each in candidates:
        for category in dict.fromkeys(entry.category for _, entry in each.uses):
            by_category.setdefault(category, []).append(each)
    chosen: dict[WordClass, None] = {}
    for classes in by_category.values():
        # A class of many forms is likelier, since the ordinary words are in those.
        ranked = sorted(classes, key=lambda c: random.expovariate(len(c.forms) ** 0.5))
        chosen |= dict.fromkeys(ranked[: ceil(scale * len(classes) ** (1 / 3))])
    if len(chosen) == len(candidates) and scale > 1:
        return Draw(vocabulary, dict.fromkeys(candidates))
    vocabulary.trees(chosen, budget)
    most = ceil(scale * _SCHEMAS_PER_WORD)
    kept = {
        each: _some_schemas(vocabulary.own_trees(each, budget), most, random) for each in chosen
    }
    for each, family in _by_family(candidates, ceil(scale * _FAMILIES), random):
        trees = [t for t in vocabulary.own_trees(each, budget) if t.schema.family == family]
        kept.setdefault(each, set()).update(_some_schemas(trees, most, random))
    companions = vocabulary.companions(query.hold.schemas or ())
    for hold in filter(None, (query.hold, Hold(companions or None))):
        held = held_schemas(vocabulary, candidates, hold, random, budget)
        for each, schemas in islice(held, ceil(scale * _HELD_WORDS)):
            some = random.sample(schemas, min(len(schemas), ceil(scale * _HELD_SCHEMAS)))
            kept.setdefault(each, set()).update(some)
    return Draw(vocabulary, dict(kept), whole=False)


def held_schemas(
    vocabulary: Vocabulary, classes: Sequence[WordClass], hold: Hold, random: Random, budget: Budget
) -> Iterator[tuple[WordClass, list[Schema]]]:
    """The classes that anchor a held tree, in a random order that takes the families in turn."""
    by_name: dict[str, list[WordClass]] = {}
    names = {name for each in hold.schemas or () for name in (each.family, each.name)}
    for each in classes:
        for reading, entry in each.uses:
            words = each.spokesman, reading.lemma, *(w for c in entry.coanchors for w in c.words)
            if hold.words is None or any(word in hold.words for word in words):
                for name in (*entry.families, *entry.trees):
                    if hold.schemas is None or name in names:
                        by_name.setdefault(name, []).append(each)
    queues = [random.sample(queue, len(queue)) for queue in by_name.values()]
    random.shuffle(queues)
    seen: set[WordClass] = set()
    while queues := [queue for queue in queues if queue]:
        for each in (queue.pop() for queue in queues):
            if each not in seen:
                seen.add(each)
                trees = filter(hold.admits, vocabulary.own_trees(each, budget))
                if schemas := list(dict.fromkeys(tree.schema for tree in trees)):
                    yield each, schemas


def _by_family(
    classes: Sequence[WordClass], count: int, random: Random
) -> list[tuple[WordClass, str]]:
    """A word for each of some families. By category, an auxiliary is one verb in a thousand."""
    members: dict[str, dict[WordClass, None]] = {}
    for each in classes:
        for family in (family for _, entry in each.uses for family in entry.families):
            members.setdefault(family, {})[each] = None
    ranked = sorted(members, key=lambda name: random.expovariate(min(len(members[name]), _COMMON)))
    return [(random.choice([*members[family]]), family) for family in ranked[:count]]


def _some_schemas(trees: Sequence[AnchoredTree], most: int, random: Random) -> set[Schema]:
    """Small trees are likelier, since few sentences can do without them."""
    schemas = list(dict.fromkeys(tree.schema for tree in trees))
    schemas.sort(key=lambda schema: len(schema.nodes) + random.random())
    ranked = sorted(enumerate(schemas, 1), key=lambda each: random.expovariate(1 / each[0]))
    return {schema for _, schema in ranked[:most]}


def _candidates(vocabulary: Vocabulary, query: Query) -> list[WordClass]:
    classes = [each for each in vocabulary.classes if each.uses]
    if query.pattern is None:
        return classes
    wanted = {blank.category for blank in query.pattern.blanks}
    return [each for each in classes if "" in wanted or wanted & each.categories]
