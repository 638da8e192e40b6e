"""The models of a sentence, by trying every tagging, every partition of its nodes and every order
against the definition (Guillaume and Perrier 2008). It shares no code with the product."""

from dataclasses import dataclass, field
from itertools import permutations, product

AXIOM = "s"
IMMEDIATE = ("->", "-L>", "-R>")


@dataclass
class Node:
    """A feature is a sign and a value: a set of atoms, or the name of a variable."""

    features: dict = field(default_factory=dict)
    word: str = ""  # "@" for the anchor, or a fixed word
    flags: set = field(default_factory=set)


@dataclass
class Description:
    name: str
    nodes: dict
    relations: list  # (link, left, right, path)


def models(lexicon, words):
    """Each is the names of its descriptions, and its tree as (nodes, daughters)."""
    fixed = {n.word for each in lexicon.values() for d in each for n in d.nodes.values()}
    options = [[*lexicon.get(word, ()), *[None] * (word in fixed)] for word in words]
    for tagging in product(*options):
        used = {place: each for place, each in enumerate(tagging) if each}
        nodes = {(place, name): n for place, d in used.items() for name, n in d.nodes.items()}
        relations = [
            (link, (place, left), (place, right), path)
            for place, each in used.items()
            for link, left, right, path in each.relations
        ]
        sentence = [place if tagging[place] else word for place, word in enumerate(words)]
        names = tuple(each.name for each in used.values())
        for classes in _partitions(list(nodes), nodes):
            for tree in _trees(classes, nodes, relations, sentence):
                yield names, tree


def _partitions(keys, nodes):
    if not keys:
        yield []
        return
    first, *rest = keys
    for classes in _partitions(rest, nodes):
        yield [[first], *classes]
        for number, members in enumerate(classes):
            if not any(_plainly_differ(nodes[first], nodes[other]) for other in members):
                yield [*classes[:number], [first, *members], *classes[number + 1 :]]


def _plainly_differ(a, b):
    """Only to save time: the definition rules these out again."""
    x, y = (node.features.get("cat", ("", None))[1] for node in (a, b))
    return (a.word and b.word) or (isinstance(x, set) and isinstance(y, set) and not x & y)


def _trees(classes, nodes, relations, sentence):
    image = {key: number for number, members in enumerate(classes) for key in members}
    edges = {(image[a], image[b]) for link, a, b, _ in relations if link in IMMEDIATE}
    mother = {below: above for above, below in edges}
    roots = [number for number in range(len(classes)) if number not in mother]
    if len(mother) != len(edges) or len(roots) != 1:
        return
    lines = {}
    for number in range(len(classes)):
        line = lines[number] = [number]
        while line[-1] in mother and len(line) <= len(classes):
            line.append(mother[line[-1]])
        if line[-1] != roots[0]:
            return
    limits = [(roots[0], "cat", {AXIOM})]
    for link, a, b, path in relations:
        if link in ("->*", "->+"):
            line = lines[image[b]]
            if image[a] not in line[link == "->+" :]:
                return
            between = line[: line.index(image[a]) + 1]
            limits += [(node, name, atoms) for node in between for name, atoms in path.items()]
    if not _saturated(classes, nodes, roots[0]) or not _values_agree(classes, nodes, limits):
        return
    below = [[d for d in mother if mother[d] == number] for number in range(len(classes))]
    for order in product(*map(permutations, below)):
        sounds = _sounds(classes, nodes, order, roots[0])
        if sounds and sounds[roots[0]] == sentence:
            related = all(_holds(link, image[a], image[b], order) for link, a, b, _ in relations)
            if related and _flags_hold(nodes, relations, image, order, sounds):
                yield _nested(classes, order, roots[0])


def _saturated(classes, nodes, root):
    for number, members in enumerate(classes):
        names = {name for key in members for name in nodes[key].features}
        if number == root and "cat" not in names:
            return False
        for name in names:
            signs = [nodes[key].features[name][0] for key in members if name in nodes[key].features]
            counts = sum("+" in sign for sign in signs), sum("-" in sign for sign in signs)
            axiom = (number, name, counts) == (root, "cat", (1, 0))
            if not (counts == (1, 1) or (counts == (0, 0) and "" in signs) or axiom):
                return False
    return True


def _values_agree(classes, nodes, limits):
    """Some choice of an atom for each variable lets each feature of each class have a value."""
    variables = sorted(
        {(key[0], v) for key, n in nodes.items() for _, v in n.features.values() if type(v) is str}
    )
    atoms = {a for n in nodes.values() for _, v in n.features.values() if type(v) is set for a in v}
    atoms |= {atom for _, _, allowed in limits for atom in allowed}
    for choice in product(atoms, repeat=len(variables)):
        chosen, allowed = dict(zip(variables, choice, strict=True)), {}
        for number, members in enumerate(classes):
            for key in members:
                for name, (_, value) in nodes[key].features.items():
                    own = value if type(value) is set else {chosen[key[0], value]}
                    allowed[number, name] = allowed.get((number, name), own) & own
        for number, name, own in limits:
            if (number, name) in allowed:
                allowed[number, name] = allowed[number, name] & own
        if all(allowed.values()):
            return True
    return False


def _sounds(classes, nodes, order, root):
    """The words under each node: an anchor as its place, a fixed word as itself."""
    found = {}

    def sound(number):
        words = [(key[0], nodes[key].word) for key in classes[number] if nodes[key].word]
        if len(words) > 1 or (words and order[number]):
            raise ValueError
        found[number] = [place if word == "@" else word for place, word in words]
        found[number] += [word for daughter in order[number] for word in sound(daughter)]
        return found[number]

    try:
        sound(root)
    except ValueError:
        return None
    return found


def _holds(link, a, b, order):
    if link in ("-L>", "-R>"):
        return order[a][0 if link == "-L>" else -1] == b
    if link.startswith(">>"):
        row = next((row for row in order if a in row and b in row), None)
        distance = row.index(b) - row.index(a) if row else -1
        return {">>": distance == 1, ">>+": distance >= 1, ">>*": distance >= 0}[link]
    return True


def _flags_hold(nodes, relations, image, order, sounds):
    for key, node in nodes.items():
        if ("empty" if sounds[image[key]] else "full") in node.flags:
            return False
        own = {b for link, a, b, _ in relations if a == key and link in IMMEDIATE}
        if "closed" in node.flags and sorted(image[b] for b in own) != sorted(order[image[key]]):
            return False
    return True


def _nested(classes, order, number):
    return tuple(sorted(classes[number])), tuple(_nested(classes, order, d) for d in order[number])
