"""A derivation of any formalism as dependencies between its words."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from toolchain.anchoring.lattice import Token


class Dependency(NamedTuple):
    """One word. `notes` say how it got there, as CoNLL-U's MISC does: Tree, Address."""

    token: Token
    lemma: str
    category: str
    head: Token | None
    relation: str
    notes: Mapping[str, str] = MappingProxyType({})
