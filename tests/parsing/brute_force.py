"""Every derivation of a sentence, by trying every way to share out its tokens."""

from functools import cache
from itertools import permutations, product

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.derivation import Attachment, Derivation
from toolchain.parsing.tag.derived import derive

MOST_TRIED = 4000


class TooManyError(Exception):
    pass


def identity(derivation):
    """What makes two derivations one: tree names, tokens and addresses."""
    below = tuple((node, identity(child)) for node, child in derivation.attachments)
    return derivation.tree.schema.name, derivation.tree.token, derivation.tokens, below


def brute_force(grammar, anchoring, features=True):
    trees = [c for c in (*anchoring.choices, *anchoring.wordless) if isinstance(c, AnchoredTree)]
    tried = 0

    def holds(derivation, *start):
        nonlocal tried
        if (tried := tried + 1) > MOST_TRIED:
            raise TooManyError
        derived = derive(derivation, *start)
        tokens = [word.token for word in derived.words()]
        clashes = [clash for clash in derived.clashes if features or clash.feature == "cat"]
        return tokens == sorted(tokens) and not clashes

    @cache
    def over(tokens, auxiliary, above):
        """`above` has the wordless trees that stand over these same tokens and no others."""
        return [
            derivation
            for tree in trees
            if (tree.schema.foot is not None) == auxiliary
            and (tree.token in tokens if tree.token else tree.schema.name not in above)
            for derivation in filled(tree, tokens, above | {tree.schema.name})
            if holds(derivation)
        ]

    def filled(tree, tokens, above):
        nodes = tree.schema.nodes
        sites = [n for n, node in enumerate(nodes) if node.adjoinable or _is_slot(node)]
        others = [(node, form) for node, form in tree.words if node != tree.anchor]
        for taken in permutations(tokens - {tree.token}, len(others)):
            if any(form not in token.forms for (_, form), token in zip(others, taken, strict=True)):
                continue
            placed = tuple((node, token) for (node, _), token in zip(others, taken, strict=True))
            rest = sorted(tokens - {tree.token, *taken})
            for homes in product(sites, repeat=len(rest)):
                options = []
                for site in sites:
                    share = frozenset(t for t, at in zip(rest, homes, strict=True) if at == site)
                    adjoins = nodes[site].adjoinable
                    found = over(share, adjoins, above if share == tokens else frozenset())
                    options.append([Attachment(site, child) for child in found])
                    options[-1] += [None] if adjoins and not share else []
                for chosen in product(*options):
                    yield Derivation(tree, tuple(filter(None, chosen)), placed)

    return [
        derivation
        for path in _paths(anchoring.lattice, 0)
        for derivation in over(frozenset(path), False, frozenset())
        if holds(derivation, grammar.start) and _may_be(derivation, grammar)
    ]


def _is_slot(node):
    return node.kind is Kind.SUBSTITUTION


def _may_be(derivation, grammar):
    label = derive(derivation).root.label
    return label == "?" or grammar.axiom in label.split("|")


def _paths(lattice, start):
    if start == lattice.end:
        yield []
    for token in lattice.tokens:
        if token.start == start:
            yield from ([token, *rest] for rest in _paths(lattice, token.end))
