import pytest

from tests.formats.samples import write

TREES = "families: {noun: (s n@)}\nlemmas: {owls: n noun}\n"
FORMS = "owls owls [pos=n]\nbats [pos=n]\n"


@pytest.fixture
def folder(tmp_path):
    return write(tmp_path, {"t.yaml": TREES, "f.mph": FORMS})


def test_a_warning_is_shown_once_and_then_counted(folder, ltag):
    def errors(*more):
        return ltag("parse", "-g", folder, "owls", *more)[2].splitlines()

    assert errors("-q") == []
    assert "f.mph:2: line left out" in errors()[0]
    assert errors() == ["note: the grammar has 1 warning from before; see `ltag info`"]
    assert "f.mph:2: line left out" in errors("--no-cache")[0]
    assert "f.mph:2: line left out" in ltag("info", "-g", folder)[1]
    write(folder, {"f.mph": f"mice mice [pos=n] x\n{FORMS}"})
    new, older = errors()
    assert ("f.mph:1: 'x' after" in new, "1 more" in older) == (True, True)


def test_commands_on_a_lexicon_alone_show_its_warnings(folder, ltag):
    forms = folder / "f.mph"
    for words in ("lookup", "--morphs", forms, "owls"), ("lexicon", "compare", forms, forms):
        assert "f.mph:2: line left out" in ltag(*words, "--no-cache")[2]
        assert ltag(*words, "--no-cache", "-q")[2] == ""
