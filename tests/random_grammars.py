"""Small random grammars with every trap that a filter or a parser may fall into.

They have auxiliary trees of all three kinds, co-anchors, fixed words, empty leaves and anchors,
trees with no anchor, categories that are variables or disjunctions, shared and nested features,
start features, several readings of a form, and a multiword form. Words repeat in the sentences.
"""

import json
from random import Random
from typing import NamedTuple

from hypothesis import strategies as st

from tests.support import yaml_grammar

WORDS = ["a", "b", "c", "d"]
MULTIWORD = "a b"
CATEGORIES = ["S", "S", "X", "Y"]
FEATURES = ["f=p", "f=q", "f=p|q", "f=?u", "f=?u", "g=?u", "g=[f=?v]", "f=?v", "g=?w"]


class Case(NamedTuple):
    text: str
    sentence: str

    @property
    def grammar(self):
        return yaml_grammar(self.text)


class _Node(NamedTuple):
    category: str
    mark: str  # "" for an inner node and '"' for a fixed word, whose category is its text
    children: tuple = ()
    adjoinable: bool = False
    label: str = ""


class _Writer:
    def __init__(self, random):
        self.random = random
        self.density = random.choice([0, 0.25, 0.5])
        self.trees = []
        self.families = {}
        self.lemmas = {}

    def chance(self, probability):
        return self.random.random() < probability

    def features(self):
        return self.random.choice(FEATURES) if self.chance(self.density) else ""

    def label(self, category):
        if self.chance(0.85):
            return category
        return self.random.choice(["?c", f"{category}|{'X' if category == 'Y' else 'Y'}"])

    def leaf(self, mark, category=None, adjoinable=False):
        category = category or self.random.choice(CATEGORIES)
        return _Node(category, mark, (), adjoinable, self.label(category))

    def inner(self, leaves, category, adjoinable):
        if len(leaves) > 1 and self.chance(0.6):
            start = self.random.randrange(len(leaves))
            end = self.random.randint(start + 1, len(leaves) - (start == 0))
            below = self.inner(leaves[start:end], self.random.choice(CATEGORIES), self.chance(0.5))
            leaves = [*leaves[:start], below, *leaves[end:]]
        return _Node(category, "", tuple(leaves), adjoinable, self.label(category))

    def show(self, node):
        if node.mark == '"':
            return f'"{node.category}"'
        name = ":co" if node.mark == "+" else ""
        closed = "/na" if not node.adjoinable and node.mark not in ("!", "*") else ""
        bottom = "" if node.mark == "!" else f"[{self.features()}]"
        text = f"{node.label}{name}{node.mark}{closed}[{self.features()}]{bottom}"
        return f"({' '.join([text, *map(self.show, node.children)])})" if node.children else text

    def add_tree(self, word, category, auxiliary, slots):
        """`word` is None for a tree with no anchor, and "" for an empty anchor."""
        random = self.random
        leaves = [self.leaf("!") for _ in range(slots)]
        coanchor = random.choice(WORDS) if word and self.chance(0.15) else None
        if word is not None:
            leaves.append(_Node("W", "@", (), bool(word) and self.chance(0.1), "W"))
        if coanchor:
            leaves.append(self.leaf("+", adjoinable=self.chance(0.3)))
        if self.chance(0.6 if word is None else 0.15):
            leaves.append(_Node(random.choice(WORDS), '"'))
        if self.chance(0.15) or not leaves:
            leaves.append(_Node("", '"'))
        if auxiliary:
            leaves.append(_Node(category, "*", label=category))
        random.shuffle(leaves)
        root = self.inner(leaves, category, self.chance(0.7 if word else 0.3))
        name = f"t{len(self.trees)}"
        self.trees.append((root, auxiliary, word, coanchor))
        self.families[name] = self.show(root)
        if word is not None:
            entry = {"cat": "W", "families": name}
            entry |= {"coanchors": {"co": [coanchor]}} if coanchor else {}
            self.lemmas.setdefault(word, []).append(entry)
            if word and self.chance(0.2):
                self.lemmas.setdefault(f"{word}2", []).append(entry)

    def text(self):
        random = self.random
        for category in sorted(set(CATEGORIES)):
            self.add_tree(random.choice(WORDS), category, False, 0)
        for word in random.choices([*WORDS, *WORDS, MULTIWORD, "", None], k=random.randint(3, 7)):
            auxiliary = self.chance(0.5 if word else 0.3)
            slots = random.choice([0, 0, 1] if auxiliary or not word else [0, 1, 1, 2])
            self.add_tree(word, random.choice(CATEGORIES), auxiliary, slots)
        forms = {
            word: [
                {"lemma": lemma, "cat": "W", "features": random.choice(["f=p", "f=q", "h=p"])}
                for lemma in (word, f"{word}2", word)[: random.randint(1, 3)]
            ]
            for word in [*WORDS, MULTIWORD]
        }
        document = {"axiom": "S", "families": self.families, "lemmas": self.lemmas, "forms": forms}
        return json.dumps(document | ({"start": "f=p"} if self.chance(0.3) else {}), indent=1)

    def expand(self, category, auxiliary, depth):
        """The words of a random derivation, features ignored; None stands for the foot."""
        found = [t for t in self.trees if (t[0].category, t[1]) == (category, auxiliary)]
        if not found:
            return [None]
        root, _, word, coanchor = self.random.choice(found) if depth < 3 else found[0]

        def words(node):
            own = {"@": [word], "+": [coanchor], '"': [node.category], "*": [None]}.get(node.mark)
            if node.mark == "!":
                return self.expand(node.category, False, depth + 1)
            own = own or [each for child in node.children for each in words(child)]
            if not node.adjoinable or depth > 2 or self.chance(0.5):
                return own
            around = self.expand(node.category, True, depth + 1)
            return [*around[: around.index(None)], *own, *around[around.index(None) + 1 :]]

        return words(root)


def random_case(seed, longest=5):
    """Most sentences come from a derivation of their grammar, so many of them parse."""
    writer = _Writer(random := Random(seed))
    text = writer.text()
    tries = (" ".join(writer.expand("S", False, 0)).split() for _ in range(8))
    words = max((each for each in tries if len(each) <= longest), key=len, default=[])
    if not words or writer.chance(0.1):
        words = random.choices(WORDS, k=random.randint(1, longest))
    return Case(text, " ".join(words))


def cases(longest=5):
    return st.integers(0, 2**32).map(lambda seed: random_case(seed, longest))
