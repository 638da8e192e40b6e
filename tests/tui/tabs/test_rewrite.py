"""Stepping through rewriting."""

import pytest

from tests.rewriting.support import CAT, conllu
from tests.tui.driving import piloted, workbench
from toolchain.workbench.rewriting.rules import RulesRequest

RULES = """\
rule subject { pattern { e: V -[nsubj]-> N; N [upos=PROPN] } commands { e.label = agent } }
rule article { pattern { N -[det]-> D } commands { del_node D } }
strat main { Onf(Alt(subject, article)) }
"""


@pytest.fixture(autouse=True)
def no_clock(monkeypatch):
    monkeypatch.setattr("toolchain.tui.tabs.rewrite.view._POLL_SECONDS", 3600)


async def save(user, path, text):
    path.write_text(text)
    user.view.poll()
    await user.settle()


@piloted
async def test_a_corpus_is_stepped_through_questioned_and_rewritten_on_an_edit(tmp_path):
    (rules := tmp_path / "my.grs").write_text(RULES)
    (corpus := tmp_path / "in.conllu").write_text(conllu(CAT))
    async with workbench(suite=str(corpus), rules=RulesRequest(str(rules))) as user:
        await user.go_to("1 article")
        user.sees("Step 1", "my.grs:2", "- cat/2 -[det]-> the/1", "‹D›")
        await user.press("w", "enter")
        user.sees("`N [upos=PROPN]` fails: cat/2 has upos=NOUN")
        assert user.view.places()[0].source.line == 1
        await save(user, rules, RULES.replace("PROPN]", "NOUN"))
        user.sees("my.grs:1: expected")
        await save(user, rules, RULES.replace("PROPN", "NOUN"))
        user.sees("1 subject", "2 article")


@piloted
async def test_a_derivation_goes_to_the_rules_that_are_chosen(tmp_path):
    (tmp_path / "mine.grs").write_text(
        "rule r { pattern { e: V -[subst]-> N } commands { e.label = arg } } strat main { Onf(r) }"
    )
    async with workbench("John sleeps") as user:
        await user.press("8")
        user.sees("The key r chooses")
        await user.press("r", "enter", "down")
        user.sees("Result 1 of 1", "─arg─")
