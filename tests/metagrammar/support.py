"""Compiles a metagrammar given as a text, and shows its trees as brackets."""

from textwrap import dedent

from lxml import etree

from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.mg.includes import read_program
from toolchain.metagrammar.compiler import Compiler

COLOURS = "use color with () dims (syn)\n"


def compiler(text):
    return Compiler(read_program(TextFile("test.mg", dedent(text).encode()), Sources()))


def entries(text):
    """Those of the family A."""
    family = compiler(text + "\nvalue A").family("A")
    return list(etree.fromstring(b"<grammar>%s</grammar>" % family.xml))


def shapes(text):
    return sorted(bracketed(entry.find("tree/node")) for entry in entries(text))


def failure(text):
    family = compiler(text + "\nvalue A").family("A")
    assert family.trees == 0
    return family.failure


def bracketed(node):
    """Each node as its category, with any other features in square brackets."""
    features = features_of(node.find("narg/fs"))
    label = features.pop("cat", "_")
    if features:
        label += f"[{','.join(f'{name}={value}' for name, value in features.items())}]"
    children = " ".join(map(bracketed, node.iterchildren("node")))
    return f"({label} {children})" if children else label


def features_of(structure):
    return {feature.get("name"): value_of(feature[0]) for feature in structure}


def value_of(value):
    if value.tag == "fs":
        return f"[{','.join(f'{name}={inner}' for name, inner in features_of(value).items())}]"
    return value.get("value") or value.get("varname") or "|".join(map(value_of, value))
