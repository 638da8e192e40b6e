"""The Build tab with an Interaction Grammar, and with a formalism that has no such thing."""

from tests.tui.driving import LARGE, piloted, workbench
from tests.tui.tabs.test_parses import attach
from toolchain.workbench.formalisms.base import Formalism
from toolchain.workbench.formalisms.tag.formalism import Tag


@piloted
async def test_nodes_are_merged_by_hand_and_a_merge_is_undone():
    async with workbench("Jean dort", "french-ig", LARGE) as user:
        await user.press("5")
        await attach(user, "Jean", "Name_0")
        await attach(user, "dort", "Intransitive_0")
        user.sees("«+np»", "› -np:Subject")
        await attach(user, "dort", "+s:S")
        user.sees("✗ Not done: the merge clashes", "cat=np", "cat=s")
        await attach(user, "dort", "-np:Subject")
        user.sees("✓ This is a parse of the sentence")
        await user.press("u")
        user.sees("polarities left to saturate")


@piloted
async def test_a_formalism_without_it_is_named(monkeypatch):
    monkeypatch.setattr(Tag, "assembly", Formalism.assembly)
    async with workbench("John sleeps", size=LARGE) as user:
        await user.press("5", "n", "u", "enter")
        user.sees("building a parse by hand does not apply to Tree Adjoining Grammars")
