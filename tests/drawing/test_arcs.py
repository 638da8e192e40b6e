import random

from tests.rewriting.support import CAT, UD, graph_of
from toolchain.drawing.arcs import Arc, Arcs, Word
from toolchain.drawing.graphs import draw_graph
from toolchain.drawing.render import render

TREE = """\
  ┌─────────────────root─┐
  │    ┌─det─┐ ┌─nsubj─┐ │ ┌─obj─┐
  │    ▾     │ ▾       │ ▾ │     ▾
ROOT  the    cat       eats    fish
      DET   NOUN       VERB    NOUN
"""


def test_a_tree():
    assert render(draw_graph(graph_of(CAT), UD.notation)) == TREE


def test_every_arc_of_any_graph_shows_its_label_and_its_arrow():
    chance = random.Random(1)
    for _ in range(50):
        words = [Word("w" * chance.randint(1, 6)) for _ in range(5)]
        arcs = [
            Arc(chance.randrange(5), chance.randrange(5), f"<{n}>" * (n % 3 + 1)) for n in range(7)
        ]
        text = render(Arcs(words, arcs))
        assert text.count("▾") == 7
        assert [text.count(f"<{n}>") for n in range(7)] == [n % 3 + 1 for n in range(7)]
        assert text.splitlines()[-1].split() == [word.text for word in words]
