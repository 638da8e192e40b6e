"""Browsing derivations, and building one by hand."""

from tests.tui.driving import piloted, workbench


@piloted
async def test_parses_show_both_trees_and_how_they_differ():
    async with workbench("John eats an apple with it") as user:
        await user.press("4")
        user.sees("Derived tree 1 of 2", "2 with: on-")
        await user.press("down", "d")
        user.sees("Derivation tree 2 of 2", "subst 1", "‹eats›")


@piloted
async def test_many_parses_are_listed_a_hundred_at_a_time():
    async with workbench("John eats it" + " with it" * 5) as user:
        await user.press("4", "end")
        user.sees("132 in all", "32 more")
        await user.press("enter", "end")
        user.sees("Derived tree 132 of 132")


async def attach(user, word, tree):
    rows = user.view.outline.rows
    start = next(n for n, row in enumerate(rows) if row.label.plain == word)
    names = [row.label.plain.lstrip("› ") for row in rows]
    user.view.outline.go_to(names.index(tree, start))
    await user.settle()
    await user.press("enter")


@piloted
async def test_a_parse_by_hand_with_adjunction_and_undo():
    async with workbench("John sleeps deeply") as user:
        await user.press("5")
        await attach(user, "deeply", "adverb")
        user.sees("✗ Not done: adverb is an auxiliary tree")
        await attach(user, "sleeps", "intransitive")
        user.sees("1 substitution node left", "«NP↓»")
        await attach(user, "John", "name")
        user.sees("The tree spells 'John sleeps', not the whole sentence")
        await attach(user, "deeply", "adverb")
        user.sees("the root of adverb is VP, but the node is S")
        await user.press("p", "p")
        await attach(user, "deeply", "adverb")
        user.sees("✓ This is a parse of the sentence")
        await user.press("u")
        user.sees("The tree spells 'John sleeps'")
        await user.press("c")
        user.sees("Choose an initial tree")


@piloted
async def test_a_clash_that_adjunction_could_mend_shows_only_at_the_end():
    async with workbench("they sleeps") as user:
        await user.press("5")
        await attach(user, "sleeps", "intransitive")
        await attach(user, "they", "name")
        user.sees("✗ It has all the words, but the last unifications fail", "num=pl", "num=sg")


@piloted
async def test_a_clash_at_the_step_itself_is_refused(toy_copy):
    text = toy_copy.read_text().replace("name: (NP[][num=?n] N@", "name: (NP[num=pl] N@")
    toy_copy.write_text(text.replace("(S NP![num=?n] (VP V@[num=?n]))", "(S NP![num=sg] (VP V@))"))
    async with workbench("they sleeps", toy_copy) as user:
        await user.press("5")
        await attach(user, "sleeps", "intransitive")
        await attach(user, "they", "name")
        user.sees("✗ Not done: the features do not unify", "num=sg at NP@1", "«NP↓»")
        assert user.view.places()[0].source.line == 7


@piloted
async def test_words_must_stay_in_order_and_a_click_marks_a_node():
    async with workbench("John eats it") as user:
        await user.press("5")
        await attach(user, "eats", "transitive")
        await attach(user, "it", "name")
        user.sees("that would put 'it' before 'eats'")
        await user.press("home")
        await user.click("NP↓")
        await attach(user, "it", "name")
        await attach(user, "it", "name")
        user.sees("'it' has its tree already")
        await attach(user, "John", "name")
        user.sees("✓ This is a parse")
