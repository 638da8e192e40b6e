"""Reads the lemma and morph XML that TuLiPA uses, and that XMG-2 writes."""

from __future__ import annotations

import re

from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import (
    Element,
    FeatureReader,
    line_of,
    required,
    stream_elements,
)
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, Side, Target
from toolchain.grammar.module import Module, build_module

_FAMILY = re.compile(r"""family\[@name=["']?(.*?)["']?\]""")

_CHILDREN = {
    "lemma": ("anchor",),
    "anchor": ("filter", "equation", "coanchor", "sem"),
    "coanchor": ("lex",),
    "sem": ("semclass",),
    "semclass": ("args",),
    "args": ("f",),
    "morph": ("lemmaref",),
    **dict.fromkeys(("filter", "equation", "lemmaref"), ("fs",)),
}


def read(file: TextFile) -> Module:
    entries: list[Entry] = []
    readings: list[Reading] = []
    for element in stream_elements(file, "lemma", "morph"):
        _note_strays(file, element)
        if element.tag == "lemma":
            entries += [_entry(file, element, anchor) for anchor in element.iterchildren("anchor")]
        else:
            readings += [_reading(file, element, ref) for ref in element.iterchildren("lemmaref")]
    return build_module(entries=entries, readings=readings, warnings=file.warnings)


def _note_strays(file: TextFile, parent: Element) -> None:
    """An element that nothing reads may be a constraint, one level from where it belongs."""
    allowed, structures = _CHILDREN[parent.tag], 0
    for element in parent:
        tag = element.tag
        structures += tag == "fs"
        empty = not (len(element) or element.attrib or (element.text or "").strip())
        if not empty and (tag not in allowed or (tag == "fs" and structures > 1)):
            wanted = " or ".join(f"<{name}>" for name in allowed)
            one = "one " if allowed == ("fs",) else ""
            message = f"this <{tag}> is ignored, since <{parent.tag}> takes only {one}{wanted}"
            file.warn(message, line_of(element))
        elif tag in allowed and tag in _CHILDREN:
            _note_strays(file, element)


def _reading(file: TextFile, morph: Element, reference: Element) -> Reading:
    reader = FeatureReader(file)
    return Reading(
        required(file, morph, "lex"),
        required(file, reference, "name"),
        required(file, reference, "cat"),
        reader.graph.freeze([reader.structure_in(reference)]),
        file.at(line_of(reference)),
    )


def _entry(file: TextFile, lemma: Element, anchor: Element) -> Entry:
    reader = FeatureReader(file)
    targets: list[Target] = []
    roots: list[int] = []
    for element in anchor.iterchildren("filter"):
        if reader.graph.value(cell := reader.structure_in(element)):
            targets.append(Target(Side.FILTER))
            roots.append(cell)
    for element in anchor.iterchildren("equation"):
        side = element.get("type") or "bot"
        if side not in (Side.TOP, Side.BOTTOM):
            raise file.error(f"an equation's type is top or bot, not {side!r}", line_of(element))
        targets.append(Target(Side(side), required(file, element, "node_id")))
        roots.append(reader.structure_in(element))
    for element in anchor.iterfind("sem/semclass"):
        arguments = element.find("args")
        targets.append(Target(Side.SEMANTICS, element.get("name") or ""))
        roots.append(reader.graph.add({} if arguments is None else reader.features(arguments)))
    family = required(file, anchor, "tree_id")
    return Entry(
        required(file, lemma, "name"),
        required(file, lemma, "cat"),
        (match[1] if (match := _FAMILY.fullmatch(family)) else family,),
        file.at(line_of(anchor)),
        constraints=Constraints(tuple(targets), reader.graph.freeze(roots)),
        coanchors=tuple(_coanchor(file, element) for element in anchor.iterchildren("coanchor")),
    )


def _coanchor(file: TextFile, element: Element) -> CoAnchor:
    words = tuple((word.text or "").strip() for word in element.iterchildren("lex"))
    if not words:
        raise file.error("<coanchor> needs a <lex> with its word", line_of(element))
    return CoAnchor(required(file, element, "node_id"), words, element.get("cat") or "")
