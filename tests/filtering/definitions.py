"""What each filter should accept, decided slowly for one sequence of choices at a time.

Nothing here uses the polarization or the filtering packages: it reads the trees themselves.
"""

from collections import Counter
from functools import cache
from itertools import accumulate, permutations
from typing import NamedTuple

from tests.random_grammars import CATEGORIES
from toolchain.anchoring.anchored import PlainWord
from toolchain.grammar.trees import Kind

ANY = frozenset([*CATEGORIES, "W", "other"])
AXIOM = frozenset("S")


class Shape(NamedTuple):
    """Labels are sets of categories, or of one word in quotes."""

    root: frozenset
    left: tuple = ()
    right: tuple = ()
    auxiliary: bool = False
    sites: tuple = ()  # the nodes where something may adjoin, other than an auxiliary root
    root_site: tuple = ()
    wraps: bool = False

    @property
    def supplied(self):
        return () if self.auxiliary else (self.root,)

    @property
    def leaves(self):
        return self.left + self.right


def shape(choice):
    if isinstance(choice, PlainWord):
        return Shape(frozenset([f'"{choice.form}"']))
    schema, foot = choice.schema, choice.schema.foot
    label = {n: choice.instance.categories(n) or ANY for n in range(len(schema.nodes))}
    leaves = {n: label[n] for n in schema.of_kind(Kind.SUBSTITUTION)}
    leaves |= {n: frozenset([f'"{form}"']) for n, form in choice.words}
    sites = [n for n, node in enumerate(schema.nodes) if node.adjoinable and (n or not foot)]
    addresses = schema.addresses()
    wraps = bool(foot) and (
        any(addresses[foot].startswith(f"{addresses[n]}.") for n in sites)
        or min([foot, *leaves, *sites]) < foot < max([foot, *leaves, *sites])
    )
    return Shape(
        label[0],
        tuple(leaves[n] for n in leaves if n < (choice.anchor or 0)),
        tuple(leaves[n] for n in leaves if n > (choice.anchor or 0)),
        bool(foot),
        tuple(label[n] for n in sites),
        (label[0],) if foot and schema.nodes[0].adjoinable else (),
        wraps,
    )


def _may(nodes, labels):
    return sum(bool(node & labels) for node in nodes)


def _must(nodes, labels):
    return sum(node <= labels for node in nodes)


def _labels(path):
    nodes = [AXIOM, *(node for tree in path for node in (tree.root, *tree.leaves) if node != ANY)]
    return {frozenset([label]) for node in nodes for label in node}


def balanced(path, wordless):
    def least(tree, labels):
        return _must(tree.supplied, labels) - _may(tree.leaves, labels)

    def most(tree, labels):
        return _may(tree.supplied, labels) - _must(tree.leaves, labels)

    for labels in (*_labels(path), ANY):
        goal = _must([AXIOM], labels)
        too_few = sum(most(tree, labels) for tree in path) < goal
        too_many = sum(least(tree, labels) for tree in path) > goal
        if too_few and not any(most(tree, labels) > 0 for tree in wordless):
            return False
        if too_many and not any(least(tree, labels) < 0 for tree in wordless):
            return False
    return True


def _prefixes_suffice(path, wordless, strict=False):
    for label in _labels(path):
        if any(_may(tree.supplied, label) for tree in wordless):
            continue
        supplies = [_may(tree.supplied, label) for tree in path]
        demands = [_must(tree.left, label) for tree in path]
        rows = zip(accumulate(supplies), accumulate(demands), supplies, strict=True)
        if any(supplied - strict * own < demanded for supplied, demanded, own in rows):
            return False
    return True


def _mirror(path):
    return [tree._replace(left=tree.right, right=tree.left) for tree in reversed(path)]


def left_context(path, wordless):
    return balanced(path, wordless) and _prefixes_suffice(path, wordless)


def right_context(path, wordless):
    return left_context(_mirror(path), wordless)


def three_counts(path, wordless):
    sides = path, _mirror(path)
    return balanced(path, wordless) and all(_prefixes_suffice(p, wordless, True) for p in sides)


def matching(path):
    """Whether each root can have a leaf of its own, or the axiom, that faces it."""
    roots = [(at, tree.root) for at, tree in enumerate(path) if not tree.auxiliary]
    leaves = [(range(len(path)), AXIOM)]
    for at, tree in enumerate(path):
        leaves += [(range(at), label) for label in tree.left]
        leaves += [(range(at + 1, len(path)), label) for label in tree.right]
    return len(roots) == len(leaves) and any(
        all(at in side and a & b for (at, a), (side, b) in zip(order, leaves, strict=True))
        for order in permutations(roots)
    )


def published_icp(path):
    """Section 6.2 of the 2014 paper: a triple (root, sat, lc) for each category."""
    for label in _labels(path):
        root = saturated = waiting = 0
        for tree in path:
            needed = tree.left.count(label)
            if root + saturated < needed:
                return False
            taken_back = max(0, needed - root)
            root, saturated = root - needed + taken_back, saturated - taken_back
            waiting += taken_back
            if label in tree.supplied and waiting:
                waiting, saturated = waiting - 1, saturated + 1
            elif label in tree.supplied:
                root += 1
            waiting += tree.right.count(label)
        if waiting or root != (label == AXIOM):
            return False
    return True


def has_companions(tree, before, after, wordless):
    def takes(host, head, leaves):
        return _may(host.sites + host.root_site if head.auxiliary else leaves, head.root)

    for leaves, others in (tree.left, before), (tree.right, after):
        roots = [root for other in (*others, *wordless) for root in other.supplied]
        if not all(_may(roots, leaf) for leaf in leaves):
            return False
    if any(takes(host, tree, host.right) for host in before):
        return True
    if any(takes(host, tree, host.left) for host in after):
        return True
    above = {host for host in wordless if takes(host, tree, host.leaves)}
    for _ in wordless:
        above |= {host for host in wordless for head in above if takes(host, head, host.leaves)}
    return any(_may(head.supplied, AXIOM) for head in (tree, *above)) or any(
        takes(host, head, host.leaves) for head in above for host in (*before, *after)
    )


def exact_companions(path, wordless):
    return all(has_companions(t, path[:n], path[n + 1 :], wordless) for n, t in enumerate(path))


def bottom_up(path, wordless, destructured=False):
    """The chart on one sequence. A bag is a sorted tuple of (sign, label) pieces, and "!" if it
    is loose; the sign of a site is "=", and that of an auxiliary tree "*"."""
    free = [("+", root) for tree in wordless for root in tree.supplied]
    free += [("-", leaf) for tree in wordless for leaf in tree.leaves]
    free += [("=", site) for tree in wordless for site in tree.sites]

    def meet(a, b):
        return a[0] + b[0] in ("+-", "-+", "*=", "=*") and a[1] & b[1]

    def links(a, b):
        return meet(a, b) or (destructured and "=" in (a[0], b[0]) and a[1] & b[1])

    def bag(tree):
        head = ("*" if tree.auxiliary else "+", tree.root)
        loose = tree.wraps or any(meet(head, piece) for piece in free)
        pieces = [("=", tree.root) if tree.auxiliary and destructured else head]
        pieces += [("-", leaf) for leaf in tree.leaves] + [("!", frozenset())] * loose
        return frozen(Counter(pieces + [("=", site) for site in tree.sites + tree.root_site]))

    def frozen(pieces):
        return frozenset((p, 1 if p[0] in "=!" else n) for p, n in pieces.items() if n)

    def spend(pieces, a, b):
        spent = [piece for piece in (a, b) if piece[0] != "="]
        return frozen(pieces - Counter(spent if meet(a, b) else ()))

    @cache
    def bags(start, end):
        found = {bag(path[start])} if end == start + 1 else set()
        for middle in range(start + 1, end):
            for left in map(dict, bags(start, middle)):
                for right in map(dict, bags(middle, end)):
                    both = Counter(left) + Counter(right)
                    found |= {spend(both, a, b) for a in left for b in right if links(a, b)}
                    found |= {frozen(both)} if ("!", frozenset()) in both else set()
        return found

    @cache
    def neutral(pieces):
        held = Counter(dict(pieces))
        if all(p[0] in "=!" or any(meet(p, other) for other in free) for p in held):
            return True
        return any(neutral(spend(held, a, b)) for a in held for b in held if meet(a, b))

    ends = (Counter(dict(each)) + Counter([("-", AXIOM)]) for each in bags(0, len(path)))
    return balanced(path, wordless) and any(neutral(frozen(each)) for each in ends)


def destructured(path, wordless):
    return bottom_up(path, wordless, destructured=True)


ACCEPTS = {
    "polarity": balanced,
    "per-label": balanced,
    "left-context": left_context,
    "lookahead": left_context,
    "right-context": right_context,
    "icp": three_counts,
    "ecp": exact_companions,
    "bottom-up": bottom_up,
    "bottom-up-destr": destructured,
}
