"""Reads Alto's and ParTAGe's files by those programs' rules, into grammars of ours."""

import json
import re

from lark import Lark, Token

from tests.support import yaml_grammar

_ALTO = Lark(
    r"""
    start: (tree | family | word)+
    tree: "tree" _name ":" node
    node: _name [MARK] [BAN] [features [features]] ["{" node+ "}"]
    features: "[" [pair ("," pair)*] "]"
    pair: NAME "=" (NAME | VARIABLE)
    family: "family" _name ":" "{" _name ("," _name)* "}"
    word: "word" _name ":" (_name | FAMILY) [features]
    _name: NAME | QUOTED
    NAME: /[a-zA-Z_][a-zA-Z0-9_]*/
    QUOTED: /'[^']*'|"[^"]*"/
    FAMILY: /<[^>]*>/
    VARIABLE: /\?[a-zA-Z0-9_]+/
    MARK: "!" | "*" | "+"
    BAN: "@NA"
    %ignore /\s+/
    """,
    parser="lalr",
)


def alto_grammar(text):
    trees, families, lemmas, forms = {}, {}, {}, {}
    for number, item in enumerate(_ALTO.parse(text).children):
        name, *rest = item.children
        if item.data == "tree":
            assert name not in trees
            trees[name] = rest[0]
        elif item.data == "family":
            families[f"<{name}>"] = rest
        else:
            for tree in families.get(rest[0], [rest[0]]):
                # An anchor's category is the tree's own business in Alto.
                [anchor] = trees[tree].find_pred(
                    lambda n: n.data == "node" and n.children[1] == "+"
                )
                word, category = _text(name), _text(anchor.children[0])
                lemma = "" if word == "*E*" else f"{number}{tree}"
                entry = {"cat": category, "families": tree}
                if lemma:
                    reading = {"lemma": lemma, "cat": category, "features": _features(rest[1])}
                    forms.setdefault(word, []).append(reading)
                lemmas.setdefault(lemma, []).append(entry)
    return _grammar({name: _node(root) for name, root in trees.items()}, lemmas, forms)


def _text(token: Token):
    return token[1:-1] if token.type == "QUOTED" else str(token)


def _features(features):
    pairs = filter(None, features.children) if features else ()
    return f"[{', '.join('='.join(pair.children) for pair in pairs)}]"


def _node(node):
    name, mark, ban, top, bottom, *children = node.children
    children = list(filter(None, children))
    assert bool(mark) != bool(children), "Alto reads a bare leaf as a word with a suffix"
    head = json.dumps(_text(name)) + (mark or "").replace("+", "@") + "/na" * bool(ban)
    head += _features(top) + _features(bottom)
    return f"({' '.join([head, *map(_node, children)])})" if children else head


def partage_sentences(text, axiom):
    """For each block, its words and a grammar in which the word at each place has its own tags."""
    assert text.endswith("\n\n")
    for block in text[:-2].split("\n\n"):
        trees, lemmas, words = {}, {}, []
        for place, line in enumerate(block.split("\n"), 1):
            number, word, heads, *tags = line.split("\t")
            assert (number, heads) == (str(place), "")
            words.append(word)
            for tag in tags:
                tree, _, weight = tag.rpartition(":")
                assert 0.1 <= float(weight) <= 1
                [category] = re.findall(r"\(([^\s*()]+) <>\)", tree)
                trees[name := f"t{len(trees)}"] = _supertag(tree)
                lemmas.setdefault(f"w{place}", []).append({"cat": category, "families": name})
        forms = {word: [{"cat": e["cat"]} for e in entries] for word, entries in lemmas.items()}
        yield words, _grammar(trees, lemmas, forms, axiom), " ".join(forms)


def _supertag(tree):
    def node(match):
        category, star, leaf = match.groups()
        assert leaf == ")" or not star, "a starred node with children is a sister tree"
        mark = {"<>)": "@", ")": star or "!"}.get(leaf)
        return json.dumps(category) + mark if mark else f"({json.dumps(category)} "

    return re.sub(r"\(([^\s*()]+)(\*?) (<>\)|\)|)", node, tree).replace("-NONE-", '""')


def _grammar(trees, lemmas, forms, axiom="S"):
    document = {"axiom": axiom, "tokeniser": {"split": "false"}, "lemmas": lemmas, "forms": forms}
    # The axiom must be the root of some tree.
    families = trees | {"idle": f"({axiom} idle@)"}
    return yaml_grammar(json.dumps(document | {"families": families}, indent=1))
