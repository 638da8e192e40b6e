"""Rules and graphs from short texts."""

import tempfile
from pathlib import Path

from toolchain.formats.conllu import reader
from toolchain.formats.files.text import TextFile
from toolchain.formats.grew.configurations import CONFIGURATIONS
from toolchain.formats.grew.treebanks import to_graph
from toolchain.rewriting.graphs import ANCHOR
from toolchain.workbench.rewriting.rules import RulesRequest

UD = CONFIGURATIONS["ud"]
CAT = "the DET 2 det; cat NOUN 3 nsubj Number=Sing; eats VERB 0 root; fish NOUN 3 obj"


def conllu(words, name=""):
    """Each word is its form, tag, head and relation, and perhaps FEATS."""
    lines = [f"# sent_id = {name}"] * bool(name)
    for number, word in enumerate(words.split(";"), 1):
        form, tag, head, relation, feats = [*word.split(), "_"][:5]
        form = form.replace("~", " ")
        lines.append(
            "\t".join([str(number), form, form, tag, "_", feats, head, relation, "_", "_"])
        )
    return "\n".join(lines) + "\n\n"


def graph_of(text, configuration=UD):
    text = text if "\t" in text else conllu(text)
    (block,) = reader.split("t.conllu", TextFile("t.conllu", text.encode()).lines())
    return to_graph(reader.parse(block, graph=True), configuration)


def rewriter(rules, strategy="main", **options):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "t.grs")).write_text(rules, encoding="utf-8")
        return RulesRequest(str(path), strategy, **options).open().rewriter


def rewrite(rules, strategy="main", words=CAT, **options):
    return rewriter(rules, strategy, **options).rewrite(graph_of(words), tracing=True)


def edges(graph):
    """As `source label target`, without the anchor's."""
    return sorted(
        f"{graph.word(source)} {UD.notation.write(label)} {graph.word(target)}"
        for source, label, target in graph.edges
        if graph.word(source) != ANCHOR
    )
