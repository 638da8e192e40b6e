"""Builds XML and HTML as elements, so that no text from a file is ever read as markup."""

from __future__ import annotations

import re

from lxml import etree

from toolchain.formats.xmg.elements.reader import Element

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def element(parent: Element | None, tag: str, text: object = None, /, **named: object) -> Element:
    """An underscore in an attribute's name is a hyphen, or at its end nothing. None is no value."""
    attributes = {
        name.rstrip("_").replace("_", "-"): _legal(value)
        for name, value in named.items()
        if value is not None
    }
    made = etree.Element(tag, attributes)
    made.text = None if text is None else _legal(text)
    if parent is not None:
        parent.append(made)
    return made


def _legal(text: object) -> str:
    return _NOT_IN_XML.sub(lambda match: repr(match[0])[1:-1], str(text))
