from tests.support import tree_names
from toolchain import Cause, Status, load, select

SENTENCE = "Jean qui dort aime Marie"


def test_a_pin_narrows_the_other_words_too():
    free = select(load("french"), SENTENCE, "polarity")
    pinned = select(load("french"), SENTENCE, "polarity", pinned=[(2, "intransitive-relative")])
    assert tree_names(free, 3) == {"active-canonical", "active-relative"}
    assert tree_names(pinned, 3) == {"active-canonical"}
    assert [stage.name for stage in pinned.stages] == ["anchoring", "pins", "polarity"]


def test_a_ban_that_leaves_a_word_no_tree_is_the_failure():
    selection = select(load("french"), SENTENCE, banned=[(None, "proper-noun")])
    assert selection.status is Status.NO_SELECTION
    (failure,) = selection.failures()
    assert (failure.cause, failure.word) == (Cause.BANNED, "Jean")


def test_a_stale_pin_is_ignored_with_a_note():
    selection = select(load("french"), SENTENCE, pinned=[(0, "gone")])
    assert selection.status is Status.OK
    assert "gone" in selection.stages[1].note
