"""Grammars for tests: from a YAML text, or from the real files beside the checkout."""

from functools import cache
from pathlib import Path
from textwrap import dedent

import pytest

from toolchain import Grammar, load
from toolchain.formats.files.text import TextFile
from toolchain.formats.native import reader as native

ROOT = Path(__file__).parents[1]
DATA = ROOT.parent / "shared" / "data"


def yaml_grammar(text):
    return Grammar([native.read(TextFile("test.yaml", dedent(text).encode()))])


def data(name):
    """A path under the shared data; the test is skipped where that is absent."""
    if not (DATA / name).exists():
        pytest.skip(f"needs ../shared/data/{name}")
    return DATA / name


@cache
def real_grammar(name):
    return load(data(name))


def tree_names(result, position=None):
    """The names of the trees left, in all or at one word."""
    return {t.schema.name for t in result.trees if position in (None, t.position)}
