"""Each fault is an error with its place and a way out, and the earlier output stays whole."""

import pytest

from tests.metagrammar.support import compiler

TYPES = "type CAT = {s, np} type N = [1..3] feature cat : CAT feature pers : N feature wh : bool\n"
LOOSE = "; ".join(f"node [cat=c{number}]" for number in range(12))
DOUBLING = "".join(f"class A{n + 1} {{ A{n}[]; A{n}[] }} " for n in range(12))

# The ^ is no part of the source: it shows where the error must point.
FAULTS = {
    "class A {\n  <syn> ^{\n    node\n}\nclass B": "this '{' is never closed; add '}' by line 5",
    "class A ^{ <syn> { node }": "this '{' is never closed",
    "class A { <syn> { node } } ^}": "this '}' closes nothing",
    "class A { <syn> { node ^[cat=s } }": "this '[' is never closed",
    "class A { <syn> { node [cat=s] ^node } }": "is a ';' missing before it?",
    "class A { <syn> { node; ^} }": "remove the ';' before it",
    "class A declare ?X { <syn> { ^nod ?X } }": "did you mean 'node'?",
    "^clas A": "did you mean 'class'?",
    "class A ^// note": "a comment starts with %",
    "class A declare ?Root { <syn> { node ^?Rot } }": "has no variable Rot; did you mean 'Root'?",
    "class A { <syn> { node [f=^?X] } }": "has no variable X; add ?X to its `declare`",
    "class A { ^X = a }": "has no variable X",
    "class A export ^?X": "has no variable X",
    "class Subject class A { ^Subjcet[] }": "unknown class Subjcet; did you mean 'Subject'?",
    "class A import ^B[]": "unknown class B; define it, or include its file",
    "class A value ^B": "unknown class B",
    "class A import B[]\nclass B import ^A[]": "in a cycle: A -> B -> A",
    "class A { ^A[] }": "in a cycle: A -> A",
    "class B[X] class A { ^B[] }": "class B takes 1 between its brackets, not 0",
    "class B class A import B[] as [^?X]": "class B does not export X",
    "class A { ^node }": "belongs inside <syn>{ ... }",
    "include ^main.mg": "files include each other: main.mg -> main.mg",
    "include ^mian.mg": "mian.mg is missing; did you mean 'main.mg'?",
    "class A { <syn> { ^node [cat=+ s] !-> node } }": "cannot negate a relation",
    "class A { <syn> { node ->* ^[cat=s] node } }": "of an Interaction Grammar constrain the nodes",
    "class A { <syn> { node [cat= ^+ s] } }": "write the polarity =+ with no space",
    "class A { <syn> { node (mark^=~ foot) } }": "only a node's feature can have a polarity",
    'class A { <syn> { node [cat=^"s] } }': "the string is never closed",
    "class A0 " + DOUBLING.replace("class A9", "class ^A9") + "class A { A12[] }": "1,000 classes",
}
FAULTS_OF_TYPES = {
    "class B export ?Root declare ?Root class A declare ?I ?X { ?I = B[]; ?X = ?I.^Rot }": (
        "does not export Rot; did you mean 'Root'?"
    ),
    "class A { <sem> { sleep(^?X) } }": "has no variable X, so it is a constant",
    TYPES + "class A { <syn> { node [cat=^pn] } }": "no value of the type CAT; did you mean 'np'?",
    TYPES + "class A { <syn> { node [pers=^4] } }": "it takes a number from 1 to 3",
    TYPES + "class A { <syn> { node [wh=@{+, ^s}] } }": "its values are +, -",
    TYPES + "class A { <syn> { node [^prs=1] } }": "unknown feature prs; did you mean 'pers'?",
    TYPES + "class A { <syn> { node (^mark=foot) } }": "`property mark : TYPE`",
    TYPES + "class A { <syn> { node [cat=^[wh=+]] } }": "the type CAT is no [structure]",
    TYPES + "class A declare ?X { <syn> { node [cat=?X, wh=^?X] } }": "has the type CAT, but bool",
    TYPES + "class A declare ?X { <syn> { node ^?X [cat=?X] } }": "has the type CAT, but node",
    TYPES + "class B[X] { <syn> { node [cat=?X] } } class A { B[^3] }": "no value of the type CAT",
    TYPES + "class A declare ?Root { ?Root = ^Rot }": "no variable and no value of any type",
    TYPES + "feature f : ^CTA class A { <syn> { node [f=s] } }": "did you mean 'CAT'?",
    TYPES + "type ^CAT = {v} class A": "type CAT is already declared",
    "type T = [|f : bool|] feature t : T class A { <syn> { node [t=[^g=+]] } }": "has no feature g",
}
UNPOINTED = {
    f"class A {{ <syn> {{ {LOOSE} }} }}": "class A has more than 2,000 models",
    "class B declare ?X { {| ?X = a |} } class A {" + "B[]; " * 30 + "B[] }": (
        "make more than 1,000,000 descriptions"
    ),
    "class A { <syn> { " + "node; " * 400 + "node } }": "more than 300 nodes",
    "class A { <syn> { " + "node { " * 80 + "node" + " }" * 82: "a tree is more than 75 deep",
    "class A " + "{" * 3000 + "B[]" + "}" * 3000: "brackets nest too deeply",
    "".join(f"class A{n or ''} {{ A{n + 1}[] }} " for n in range(99)) + "class A99": "60 deep",
    'class A { <syn> { node [cat="\x01"] } }': "XML cannot hold the control character",
    'class A { <lemma> { entry <- "a"; cat <- n } }': "gives no value to `fam`",
    'class A { <lemma> { entyr <- "a" } }': "no field entyr; did you mean 'entry'?",
}


@pytest.fixture
def fails(ltag, tmp_path):
    def run(text, *more, status=2):
        source, output = tmp_path / "main.mg", tmp_path / "out.xml"
        source.write_text(text, encoding="utf-8")
        output.write_text("earlier")
        before = set(tmp_path.iterdir())
        result, printed, errors = ltag("compile", source, "-o", output, "--force", *more)
        assert (result, printed) == (status, "")
        assert output.read_text() == "earlier"
        assert set(tmp_path.iterdir()) == before
        return errors

    return run


@pytest.mark.parametrize(("marked", "message"), [*FAULTS.items(), *FAULTS_OF_TYPES.items()])
def test_a_fault_is_pointed_at(fails, marked, message):
    before, after = marked.split("^")
    headline, shown, caret = fails(f"{before}{after}\nvalue A", "--strict").splitlines()[:3]
    assert f"main.mg:{before.count(chr(10)) + 1}: " in headline
    assert message in headline
    assert shown[caret.index("^") :].startswith(after.split("\n")[0][:10])


@pytest.mark.parametrize(("marked", "message"), FAULTS_OF_TYPES.items())
def test_a_fault_of_types_is_otherwise_a_warning(marked, message):
    [warning] = compiler(marked.replace("^", "") + " value A").program.warnings
    assert message in warning.message
    assert warning.source.line == marked.split("^")[0].count("\n") + 1


@pytest.mark.parametrize(("text", "message"), UNPOINTED.items(), ids=UNPOINTED.values())
def test_a_limit_is_an_error(fails, text, message):
    assert message in fails(text + "\nvalue A").split("\n")[0]


def test_a_cycle_through_another_file(fails, tmp_path):
    (tmp_path / "other.mg").write_text("\ninclude main.mg")
    errors = fails("include other.mg\nclass A value A")
    assert "other.mg:2: files include each other: main.mg -> other.mg -> main.mg" in errors


def test_the_limit_on_models_can_be_moved(fails, ltag, tmp_path):
    text = "class A declare ?X { <syn> { node [cat=a]; node ?X [cat=b]; node [cat=c] } } value A"
    assert "X has no parent  (class A, " in fails(text, "--max-models", 11)
    assert ltag("compile", tmp_path / "main.mg", "--max-models", 12)[2] == "12 trees in 1 family\n"


def test_a_file_with_no_value_line(fails):
    assert "add a line such as `value B`" in fails("class B")


def test_no_tree_at_all_or_in_a_class_that_was_asked_for_fails(fails):
    assert "class A yields no tree" in fails("class A value A", status=1)
    both = "class A class B { <syn> { node } } value A value B"
    assert "class A yields no tree" in fails(both, "--family", "A,B", status=1)
    assert "unknown class Bb; did you mean 'B'?" in fails(both, "--family", "Bb")
