"""A class with no tree names the constraints that conflict, their classes, and no others."""

from tests.metagrammar.support import COLOURS, failure


def lines(text):
    return [line.strip() for line in failure(text).split("\n")]


def test_two_values():
    text = """class B export ?N declare ?N { <syn> { node ?N [top=[num=sg]] } }
        class A import B[] { <syn> { node ?N [top=[num=pl]] } }"""
    assert lines(text)[:3] == [
        "two values do not unify",
        "top.num = sg  (class B, test.mg:1)",
        "top.num = pl  (class A, test.mg:2)",
    ]


def test_a_cycle_of_precedences_among_other_relations():
    text = """class B export ?X ?Y declare ?S ?X ?Y {
        <syn> { node ?S [cat=s] { node ?X [cat=a] node ?Y [cat=b] node [cat=c] } } }
        class A import B[] { <syn> { ?Y >>+ ?X } }"""
    assert lines(text) == [
        "no tree meets these constraints together",
        "X >> Y  (class B, test.mg:2)",
        "Y >>+ X  (class A, test.mg:3)",
    ]


def test_a_white_node_with_no_black_one():
    text = """class B declare ?S { <syn> { node ?S (color=black) [cat=s, f=x] } }
        class A declare ?N { B[]; <syn> { node ?N (color=white) [cat=np, f=x] } }"""
    assert lines(COLOURS + text) == [
        "this white node finds no black node to join",
        "N (white)  (class A, test.mg:3)",
        "N (white) has cat = np  (class A, test.mg:3)",
        "S (black) has cat = s  (class B, test.mg:2)",
    ]


def test_a_clash_that_only_shared_variables_bring_about():
    text = """class B declare ?X { <syn> { node (color=black) [f=?X, g=?X] } }
        class C { <syn> { node (color=white) [f=a, g=b] } }
        class A { B[]; C[] }"""
    headline, *values = lines(COLOURS + text)[:3]
    assert headline == "two nodes must be one, but their features do not unify"
    assert sorted(value[4:] for value in values) == [f"{v}  (class C, test.mg:3)" for v in "ab"]


def test_unicity():
    text = """use unicity with (extracted) dims (syn)
        class B declare ?N { <syn> { node ?N (color=red, extracted) } }
        class C declare ?M { <syn> { node ?M (color=red, extracted) } }
        class A { B[]; C[] }"""
    assert lines(COLOURS + text)[1:] == [
        "N (red) has extracted = +  (class B, test.mg:3)",
        "M (red) has extracted = +  (class C, test.mg:4)",
        "use unicity with (extracted=+)  (test.mg:2)",
    ]


def test_ranks():
    text = """use rank with () dims (syn)
        class A declare ?X ?Y { <syn> { node { node ?X (rank=2) node ?Y (rank=1) } } }"""
    found = lines(text)
    assert "X >> Y  (class A, test.mg:2)" in found
    assert "X has rank = 2  (class A, test.mg:2)" in found
    assert found[-1] == "use rank with ()  (test.mg:1)"


def test_a_mutex_deep_in_the_family():
    text = "mutex M\nmutex M += B\nmutex M += C\nclass B class C\nclass D {B[]; C[]} class A {D[]}"
    assert lines(text) == [
        "the mutex M keeps two classes apart",
        "B  (test.mg:2)",
        "C  (test.mg:3)",
        "both are used  (class D, test.mg:5)",
    ]


def test_a_node_with_no_colour():
    assert lines(COLOURS + "class A declare ?N { <syn> { node ?N } }") == [
        "every node must be red, black or white, and these are not",
        "N  (class A, test.mg:2)",
    ]


def test_two_interfaces():
    text = "class B { <syn> { node } *= [v=a] }\nclass A { B[] *= [v=b] }"
    assert sorted(lines(text)) == [
        "two interfaces do not unify",
        "v = a  (class B, test.mg:1)",
        "v = b  (class A, test.mg:2)",
    ]


def test_a_conflict_of_order_among_many_free_sisters():
    free = "".join(f"?R -> node [cat=c{number}]; " for number in range(25))
    text = f"""class A declare ?R ?X ?Y ?Z {{ <syn> {{ node ?R [cat=r]; {free}
        ?R -> ?X; ?R -> ?Y; ?R -> ?Z; node ?X [cat=x]; node ?Y [cat=y]; node ?Z [cat=z];
        ?X >> ?Y; ?X >>+ ?Z; ?Z >>+ ?Y }} }}"""
    assert {f"{each}  (class A, test.mg:3)" for each in ("X >> Y", "X >>+ Z", "Z >>+ Y")} <= {
        *lines(text)
    }
