"""Small random grammars, cut from a random tree so that many have models, then disturbed."""

from copy import deepcopy
from itertools import pairwise
from random import Random

from tests.parsing.interaction.definition import AXIOM, Description, Node
from tests.support import yaml_grammar

CATEGORIES = ("s", "a", "b")
MOST_NODES = 9


def random_case(seed):
    """A lexicon of descriptions, the same as a grammar, and a sentence."""
    random = Random(seed)
    while True:
        words = [f"w{number}" for number in range(random.choice((1, 2, 2, 2, 3, 3)))]
        descriptions = _cut(random, words)
        if sum(len(each.nodes) for each in descriptions.values()) <= MOST_NODES:
            break
    lexicon = {word: [each] for word, each in descriptions.items()}
    for word in random.choices(list(lexicon), k=random.randrange(3)):
        lexicon[word].append(other := deepcopy(random.choice(list(descriptions.values()))))
        other.name = f"{word}x{len(lexicon[word])}"
        _disturb(random, other)
    for each in (each for options in lexicon.values() for each in options):
        if random.random() < 0.3:
            _disturb(random, each)
    if random.random() < 0.15:
        random.shuffle(words)
    return lexicon, yaml_grammar(as_yaml(lexicon)), words


def as_yaml(lexicon):
    lines = [f"axiom: {AXIOM}", "descriptions:", "  spare: (s x@)"]
    for each in (each for options in lexicon.values() for each in options):
        relations = (f"{a} {link} {_features(path)} {b}" for link, a, b, path in each.relations)
        lines += [f"  {each.name}:", f"    {each.name}:"]
        lines.append(f"      tree: '{', '.join(map(_node, each.nodes.items()))}'")
        lines.append(f"      relations: '{', '.join(relations)}'")
    lines += ["lemmas:", *(f"  {w}: x {' '.join(d.name for d in ds)}" for w, ds in lexicon.items())]
    return "\n".join([*lines, "forms:", *(f"  {word}: x" for word in lexicon)])


def _node(item):
    name, node = item
    flags = "".join(f"/{flag}" for flag in sorted(node.flags))
    if node.word not in ("", "@"):
        return f'"{node.word}":{name}{flags}'
    signed = {sign + feature: value for feature, (sign, value) in node.features.items()}
    return f"_:{name}{node.word}{flags}{_features(signed)}"


def _features(features):
    pairs = (f"{f}={v if type(v) is str else '|'.join(sorted(v))}" for f, v in features.items())
    return f"[{', '.join(pairs)}]" if features else ""


def _cut(random, words):
    """Give each edge of a tree to some word, and polarize the nodes that several words have."""
    mother, rows, categories, leaves = {}, {}, {}, {}

    def grow(covered, depth):
        node = len(categories)
        categories[node] = random.choice(CATEGORIES) if node else AXIOM
        if node and (not covered or (len(covered) == 1 and (depth > 1 or random.random() < 0.6))):
            leaves[node] = covered[0] if covered else None
            return node
        cut = random.randint(1, len(covered))
        pieces = [[w] for w in covered] if depth else [covered[:cut], covered[cut:]]
        pieces = [each for each in pieces if each]
        if random.random() < 0.25:
            pieces.insert(random.randint(0, len(pieces)), [])
        rows[node] = [grow(piece, depth + 1) for piece in pieces]
        mother.update(dict.fromkeys(rows[node], node))
        return node

    grow(words, 0)
    anchored = words[:-1] if len(words) > 1 and random.random() < 0.1 else words
    found = {word: Description(f"d{word}", {}, []) for word in anchored}

    def have(word, node):
        return found[word].nodes.setdefault(f"n{node}", Node())

    for node, word in leaves.items():
        if word:
            have(word if word in found else words[0], node).word = "@" if word in found else word
            categories[node] = "x"
    for node, above in mother.items():
        own = leaves.get(node)
        own = own and (own if own in found else words[0])
        owners = own or random.choice(anchored), *random.sample(anchored, random.random() < 0.2)
        for word in dict.fromkeys(owners):
            have(word, above), have(word, node)
            ends = ["-L>"] * (rows[above][0] == node) + ["-R>"] * (rows[above][-1] == node)
            link = random.choice(["->"] * 4 + ends)
            found[word].relations.append((link, f"n{above}", f"n{node}", {}))
    for each in found.values():
        _relate(random, each, mother, rows, categories)
    for node, category in categories.items():
        copies = [each.nodes[f"n{node}"] for each in found.values() if f"n{node}" in each.nodes]
        if all(each.word in ("", "@") for each in copies):
            _polarize(random, copies, "cat", category, CATEGORIES)
            if random.random() < 0.35:
                _polarize(random, copies, "f", random.choice("12"), "12")
        for each in copies:
            if each.word == "@":
                each.features["cat"] = each.features["cat"][0], {"x"}
            if random.random() < 0.25:
                each.flags.add("empty" if leaves.get(node, "") is None else "full")
    return found


def _relate(random, description, mother, rows, categories):
    edges = {(a, b) for _, a, b, _ in description.relations}
    for above, row in rows.items():
        own = [node for node in row if (f"n{above}", f"n{node}") in edges]
        for left, right in pairwise(own):
            if random.random() < 0.7:
                link = random.choice(
                    [">>+", ">>*"] + [">>"] * (row.index(right) == row.index(left) + 1)
                )
                description.relations.append((link, f"n{left}", f"n{right}", {}))
        if own == row and random.random() < 0.5:
            description.nodes[f"n{above}"].flags.add("closed")
    for name in list(description.nodes):
        line = [int(name[1:])]
        while line[-1] in mother:
            line.append(mother[line[-1]])
        if len(line) > 1 and not any(b == name for _, b in edges) and random.random() < 0.6:
            line = line[: random.randint(2, len(line))]
            description.nodes.setdefault(f"n{line[-1]}", Node())
            allowed = {categories[node] for node in line[random.random() < 0.2 :]}
            path = random.choice([{}, {"cat": allowed}, {"f": {random.choice("12")}}])
            description.relations.append(
                (random.choice(["->*", "->+"]), f"n{line[-1]}", name, path)
            )


def _polarize(random, copies, feature, atom, atoms):
    random.shuffle(copies)
    paired = len(copies) > 1 and random.random() < 0.7
    signs = ["+", "-"] if paired else [random.choice(["", "", "+-"])]
    signs += random.choices(["~", "~", ""], k=len(copies))
    for node, sign in zip(copies, signs, strict=False):
        values = [{atom}] * 5 + [{atom, random.choice(atoms)}, f"?{feature}"]
        node.features[feature] = sign, random.choice(values)


def _disturb(random, description):
    node = random.choice(list(description.nodes.values()))
    change = random.randrange(5)
    if change == 0 and node.features:
        name = random.choice(list(node.features))
        node.features[name] = random.choice(["+", "-", "~", ""]), node.features[name][1]
    elif change == 1 and not node.word:
        node.features.pop("cat", None)
    elif change == 2 and not node.flags:
        node.flags.add(random.choice(["empty", "full", "closed"]))
    elif change == 3:
        a, b = random.choices(list(description.nodes), k=2)
        description.relations.append((random.choice(["->", "->*", "->+", "-L>"]), a, b, {}))
    else:
        description.relations[:] = [each for each in description.relations if each[0][0] != ">"]
