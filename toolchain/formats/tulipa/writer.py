"""Writes TuLiPA's lemma and morph XML, from entries with one anchor and no optional equation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from toolchain.features.graph import Graph
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import FeatureWriter, child, loose, streamed
from toolchain.grammar.lexicon import Entry, Reading, Side


def write_lemmas(entries: Iterable[Entry]) -> Iterator[bytes]:
    return streamed(["mcgrammar", "lemmas"], map(_lemma, entries))


def write_morphs(readings: Iterable[Reading]) -> Iterator[bytes]:
    return streamed(["mcgrammar", "morphs"], map(_morph, readings))


def _lemma(entry: Entry) -> Element:
    lemma = loose("lemma", name=entry.lemma, cat=entry.category)
    for family in entry.families:
        # A reader takes one quotation mark off each end.
        name = family if family == family.strip("\"'") else f'"{family}"'
        _write_anchor(child(lemma, "anchor", tree_id=f"family[@name={name}]"), entry)
    return lemma


def _morph(reading: Reading) -> Element:
    morph, graph = loose("morph", lex=reading.form), Graph()
    [features] = graph.load(reading.features)
    reference = child(morph, "lemmaref", name=reading.lemma, cat=reading.category)
    FeatureWriter(graph, [features], {}).value(reference, features)
    return morph


def _write_anchor(anchor: Element, entry: Entry) -> None:
    graph = Graph()
    roots = graph.load(entry.constraints.features)
    writer = FeatureWriter(graph, roots, {})
    placed = list(zip(entry.constraints.targets, roots, strict=True))
    for cell in [cell for target, cell in placed if target.side is Side.FILTER] or [graph.add({})]:
        writer.value(child(anchor, "filter"), cell)
    for coanchor in entry.coanchors:
        element = child(anchor, "coanchor", node_id=coanchor.node, cat=coanchor.category)
        for word in coanchor.words:
            child(element, "lex", word)
    for target, cell in placed:
        if target.side in (Side.TOP, Side.BOTTOM):
            writer.value(child(anchor, "equation", type=target.side, node_id=target.node), cell)
    semantics = child(anchor, "sem")
    for target, cell in placed:
        if target.side is Side.SEMANTICS and isinstance(arguments := graph.value(cell), dict):
            writer.features(
                child(child(semantics, "semclass", name=target.node), "args"), arguments
            )
