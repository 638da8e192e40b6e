"""What a lexicon says is honoured, or the reader says that it is not."""

import pytest

from tests.formats.samples import write
from toolchain import LtagError, load, parse
from toolchain.features.printing import show_frozen
from toolchain.formats.loader import load_lexicon

TREES = """\
families:
  noun: {tree: {tree: "(np[i=?x] n@[i=?x])", interface: arg0=?x}}
  intr: {tree: {tree: "(s np:Subj![i=?x] v@)", interface: arg1=?x}}
  twice: (s np! v@ p:First+ p:Second+)
"""
MACROS = """\
% Two classes.
thing[rel=?R]
    semantics:[?L:?R(?X)]
    interface:[arg0=?X]
event[rel=?R, theta=?T]
    semantics:[?L:?R(?E)
               ?L:?T(?E,?X)]
    interface:[arg1=?X]
"""
JENI = "hoot\thoots\t[cat:v num:sg]\nhoot\thooted\t[cat:v tense:past]\n"
SPACED = "owls  owl N pl \nsaw  saw N#see V PAST\n"
GRAM = '(defgrammar tiny (:morphology-files "forms" (:default-pathname "" :type "db")))'


def project(folder, fly, owls="", more=None, head=""):
    entries = f"{head}\n*ENTRY: owls\n*CAT: n\n*FAM: noun\n{owls}\n*ENTRY: fly\n*CAT: v\n{fly}\n"
    forms = "owls owls [pos=n]\nfly fly [pos=v]\n"
    return load(write(folder, {"t.yaml": TREES, "w.lex": entries, "f.mph": forms} | (more or {})))


def lexicon(folder, name, text):
    return load_lexicon(write(folder, {name: text, "tiny.gram": GRAM}) / name)


def shown(grammar):
    readings = (each for form in grammar.forms() for each in grammar.readings(form))
    return [f"{r.form} {r.lemma} {r.category} {show_frozen(r.features)}" for r in readings]


def messages(grammar):
    return [
        (each.source.line, each.message) for module in grammar.modules for each in module.warnings
    ]


@pytest.mark.parametrize(
    "line",
    [
        "First -> up/p  Second -> away/p",
        "First->up/p, Second->away/p",
        "First -> down/p | up/p; Second -> off | away/p",
    ],
)
def test_several_coanchors_on_a_line(tmp_path, line):
    grammar = project(tmp_path, f"*FAM: twice\n*COANCHORS: {line}")
    assert [parse(grammar, s).count for s in ("owls fly up away", "owls fly up")] == [1, 0]


@pytest.mark.parametrize(
    ("equations", "count"),
    [
        ("anc -> a = b  Subj -> top.i = one", 1),
        ("anc -> a = b  Subj -> top.i = three", 0),
        ("Subj.top -> i = three", 0),
        ("Subj -> top = [i = three]", 0),
        ("Subj -> top.i = @{three, one}", 1),
        ("Subj -> top.cat = s", 0),
        ("Subj -> top.i = !one", 1),
    ],
)
def test_equations_count_however_they_are_spelled(tmp_path, equations, count):
    grammar = project(
        tmp_path, f"*FAM: intr\n*EQUATIONS: {equations}", "*EQUATIONS: anc -> i = one"
    )
    assert parse(grammar, "owls fly").count == count


def test_the_cat_of_a_reading_meets_the_anchor(tmp_path):
    forms = {"f.mph": "owls owls [pos=n; cat=v]\nfly fly [pos=v]\n"}
    assert parse(project(tmp_path, "*FAM: intr", more=forms), "owls fly").count == 0


@pytest.mark.parametrize("text", ["twice | intr", "{twice, intr}"])
def test_several_families_in_one_field(tmp_path, text):
    assert project(tmp_path, f"*FAM: {text}").entries("fly")[0].families == ("twice", "intr")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('"up"', ("up",)),
        ("up, out of", ("up", "out of")),
        ('@{up, "down"}', ("up", "down")),
        (",", (",",)),
        ('"', ('"',)),
        ("1,000", ("1,000",)),
    ],
)
def test_the_words_of_a_coanchor(tmp_path, text, words):
    grammar = project(tmp_path, f"*FAM: twice\n*COANCHORS: First -> {text}/p")
    assert grammar.entries("fly")[0].coanchors[0].words == words


@pytest.mark.parametrize(("text", "sign"), [("num=~pl", "no negation"), ("top.num=pl", "drop top")])
def test_a_feature_that_does_not_do_what_it_seems_to(tmp_path, text, sign):
    [(line, message)] = messages(lexicon(tmp_path, "m.mph", f"a a [pos=n; {text}]"))
    assert (line, sign in message) == (1, True)


PLURAL = '<f name="num"><sym value="pl"/></f>'


@pytest.mark.parametrize(
    ("inside", "beside", "features", "ignored"),
    [
        (PLURAL, "", "[]", ["<f>"]),
        ("", f"<fs>{PLURAL}</fs>", "[]", ["<fs>"]),
        (f"<fs/><fs>{PLURAL}</fs>", "", "[]", ["<fs>"]),
        ('<fs><f name="num" value="pl"/><f name="p">3</f></fs>', "<note/>", "[num=pl, p=3]", []),
    ],
)
def test_no_element_of_a_lexicon_is_lost_in_silence(tmp_path, inside, beside, features, ignored):
    form = f'<morph lex="a"><lemmaref name="a" cat="n">{inside}</lemmaref>{beside}</morph>'
    grammar = lexicon(tmp_path, "m.xml", f"<mcgrammar><morphs>{form}</morphs></mcgrammar>")
    assert shown(grammar) == [f"a a n {features}"]
    assert [text.split()[1] for _, text in messages(grammar)] == ignored


def test_fields_that_are_not_applied_are_named(tmp_path):
    grammar = project(tmp_path, "*FAM: intr\n*EX: {passive}\n*LAM: fly(x)", "*EX: {}")
    assert [(line, text.split()[0]) for line, text in messages(grammar)] == [
        (9, "*EX"),
        (10, "*LAM"),
    ]


def test_macros_give_a_parse_its_literals(tmp_path):
    sem = "*FAM: intr\n*SEM: event[rel=fly,theta=agent]", "*SEM: thing[rel=owl]"
    for _ in "fresh", "cached":
        result = parse(project(tmp_path, *sem, {"m.mac": MACROS}, "include m.mac"), "owls fly")
        literals = result.to_json(1)["parses"][0]["semantics"]
        assert literals == ["?1:owl(?2)", "?3:fly(?4)", "?3:agent(?4, ?2)"]


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("?R(?X)]", "?R(?X]", 3),
        ("interface:[arg1", "interfce:[arg1", 8),
        ("arg1=?X]", "arg1=?X", 8),
    ],
)
def test_a_fault_in_a_macro_has_its_line(tmp_path, old, new, line):
    with pytest.raises(LtagError) as caught:
        lexicon(tmp_path, "m.mac", MACROS.replace(old, new))
    assert caught.value.source.line == line


def test_a_stray_brace_is_no_part_of_a_value(tmp_path):
    grammar = lexicon(tmp_path, "m.mph", "a a [pos = v; num = sg};]\nb a [pos = v; num = sg};]\n")
    assert shown(grammar) == ["a a v [num=sg]", "b a v [num=sg]"]
    assert messages(grammar) == [(1, "a stray } is ignored"), (2, "a stray } is ignored")]


@pytest.mark.parametrize(
    ("text", "tool"),
    [(JENI, "Jeni"), ('"hoots" hoot [cat:v num:sg]\n"hooted" hoot [cat:v tense:past]', "GenI")],
)
def test_a_generators_morphology_is_read_in_its_own_order(tmp_path, text, tool):
    grammar = lexicon(tmp_path, "forms", text)
    assert shown(grammar) == ["hooted hoot v [tense=past]", "hoots hoot v [num=sg]"]
    assert tool in messages(grammar)[0][1]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("unimorph", "hoot\thoots\tV;PRS;3;SG\nowl\towls\tN;PL\n"),
        ("tagged.mlex", "hoots\thoot\tVBZ\nowls\towl\tNNS\n"),
        ("other.mph", "hoots hoot [category=v]\n"),
    ],
)
def test_another_tools_table_is_refused(tmp_path, name, text):
    with pytest.raises(LtagError, match=r"third column|no pos or cat"):
        lexicon(tmp_path, name, text)


@pytest.mark.parametrize("text", [SPACED, "owls\towl N pl\nsaw \t\tsaw N#see V PAST\n"])
def test_an_xtag_morphology_with_spaces_for_tabs(tmp_path, text):
    assert shown(lexicon(tmp_path, "forms.flat", text)) == [
        "owls owl N []",
        "saw saw N []",
        "saw see V []",
    ]


def test_xtag_says_what_it_passes_over(tmp_path):
    line = "<<INDEX>>a<<ENTRY>>a<<POS>>N<<FAMILY>>T1<<FAMILY>>T2<<FEATURE>>#x\n"
    grammar = lexicon(tmp_path, "syntax.flat", line)
    assert grammar.entries("a")[0].families == ("T1", "T2")
    assert "did you mean 'FEATURES'" in messages(grammar)[0][1]
    tree = '("t")\n(((("S" . "")) :constraints "OA") (((("V" . "")) :headp T)))'
    assert "'OA' on S is ignored" in messages(lexicon(tmp_path, "T.trees", tree))[0][1]


def test_an_xtag_grammar_with_no_punctuation_passes_over_it(tmp_path):
    for start, option in ("<mode> = ind", "skip"), ("<punct term> = per", "keep"):
        gram = f'(defgrammar g (:default-pathname "" :start-feature "{start}"))'
        assert lexicon(tmp_path, "g.gram", gram).tokeniser.punctuation == option
