"""Each fault is seeded in a grammar that has none, and must be the only finding."""

import json

import pytest

from tests.support import ROOT, real_grammar, yaml_grammar
from toolchain import load
from toolchain.formats.loader import bundled_grammars
from toolchain.workbench.check import Code, check, forms

CLEAN = """\
axiom: S
families:
  name: (NP[][number=?n] N@[number=?n])
  intransitive: (S NP:subject![number=?n] (VP V@[number=?n]))
  prepositional:
    active: (S NP![number=?n] (VP V@[number=?n] (PP P:prep+ NP:object![case=accusative])))
  adverb: (VP VP* Adv@)
  # one more family
lemmas:
  John: N name
  sleep: V intransitive
  rely: {cat: V, families: prepositional, coanchors: {prep: "on"}}
  deeply: Adv adverb
  # one more lemma
forms:
  John: N [number=singular]
  sleeps: sleep V [number=singular]
  sleep: V [number=plural]
  relies: rely V [number=singular]
  deeply: Adv
  # one more form
"""
FAMILY, LEMMA, FORM = "# one more family", "# one more lemma", "# one more form"
SLEEP = "sleep: V intransitive"
ADVERB = "adverb: (VP VP* Adv@)"


def sleep_with(fields):
    return f"sleep: {{cat: V, families: intransitive, {fields}}}"


FAULTS = [
    ("missing-family", SLEEP, f"{SLEEP} intransitve", 11, "did you mean 'intransitive'"),
    ("missing-family", SLEEP, sleep_with("trees: activ"), 11, "the tree activ"),
    ("malformed-tree", ADVERB, "adverb: {a: (VP VP* Adv@), b: (VP S* Adv@)}", 7, "foot is S"),
    ("missing-node", SLEEP, sleep_with("equations: {subjet.top: a=b}"), 11, "'subject'"),
    ("missing-node", '{prep: "on"}', '{prep: "on", particle: up}', 12, "co-anchor particle"),
    ("dead-entry", SLEEP, "sleep: [V intransitive, V name]", 11, "anchor is N"),
    ("no-root", "NP:object!", "NPP:object!", 6, "NPP, but no initial tree"),
    ("endless", "VP* Adv@", "VP! Adv@", 7, "be a foot?"),
    ("value-typo", SLEEP, sleep_with("equations: {subject.top: case=accusatives}"), 11, "slip"),
    ("feature-typo", "V [number=plural]", "V [numbre=plural]", 18, "slip for number"),
    ("value-typo", "V [number=plural]", "V [number=singualr]", 18, "number=singular"),
    ("dead-tree", ADVERB, "adverb: {a: (VP VP* Adv@), b: (VP VP* Adv@ P+)}", 7, "has no name"),
    ("no-site", "(VP VP* Adv@)", "(AP AP* Adv@)", 7, "adjoins at AP"),
    ("idle-family", SLEEP, f"{SLEEP} name", 11, "nothing in the family name"),
    ("idle-amendment", "axiom: S", "amendments: [{classes: Lost, interface: a=b}]", 1, "no tree"),
    ("dead-form", SLEEP, sleep_with("equations: {anc.bot: number=singular}"), 18, "plural"),
    ("no-lemma", FORM, "slept: slep V", 21, "did you mean 'sleep'"),
    ("no-lemma", FORM, "naps: sleep N", 21, "no entry as N, only as V"),
    ("no-form", LEMMA, "snore: V intransitive", 14, "no form as V"),
    ("unused-family", FAMILY, "fronted: (S Adv@ S*)", 8, "family fronted"),
    ("duplicate-name", FAMILY, "adverb: {left: (VP Adv@ VP*)}", 8, "test.yaml:7"),
    ("duplicate-tree", ADVERB, "adverb: {a: (VP VP* Adv@), b: (VP VP* Adv@)}", 7, "same as a"),
    ("duplicate-entry", LEMMA, "John: N name", 14, "test.yaml:10"),
    ("duplicate-form", FORM, "deeply: Adv", 21, "test.yaml:20"),
]


def test_the_clean_grammar_has_no_finding():
    assert check(yaml_grammar(CLEAN)) == []


@pytest.mark.parametrize(("code", "right", "wrong", "line", "words"), FAULTS)
def test_a_seeded_fault_is_found_at_its_line(code, right, wrong, line, words):
    [finding] = check(yaml_grammar(CLEAN.replace(right, wrong)))
    assert (finding.code, finding.source.line) == (code, line)
    assert words in finding.message


def test_repeats_of_a_fault_are_one_finding():
    text = CLEAN.replace(SLEEP, f"{SLEEP} lost").replace("Adv adverb", "Adv adverb lost")
    [finding] = check(yaml_grammar(text))
    assert (finding.count, finding.source.line, finding.related[0].line) == (2, 11, 13)


@pytest.mark.parametrize(
    ("right", "wrong", "subject"),
    [
        ("NP![case=acc", "NP![case=ac", "case=ac"),
        ("agr=?a]", "arg=?a]", "arg"),
        ("N [case=acc", "N [case=accusative", "case=accusative"),
    ],
)
def test_a_slip_that_a_macro_copies_into_every_tree(right, wrong, subject):
    text = """
        macros: {slot: "NP![case=acc, agr=?a]"}
        families:
          name: (NP[][case=?c, agr=?x] N@[case=?c, agr=?x & sg])
          clitic: (NP[case=acc] N@)
          verb: {a: (S $slot V@), b: (S V@ $slot), c: (S $slot V@ $slot)}
        lemmas: {him: N name clitic, see: V verb}
        forms: {him: "N [case=acc]", see: V}
    """
    assert check(yaml_grammar(text)) == []
    assert [each.subject for each in check(yaml_grammar(text.replace(right, wrong)))] == [subject]


def test_values_that_are_meant_to_differ_are_no_typos():
    text = CLEAN.replace("[number=plural]", "[number=singular|singulars, number2=x]")
    assert check(yaml_grammar(text)) == []


def test_a_morphology_of_the_whole_language_is_one_note(monkeypatch):
    monkeypatch.setattr(forms, "WIDE_LEMMAS", 2)
    [finding] = check(yaml_grammar(CLEAN + "  a: N\n  b: N\n  c: N\n"))
    assert (finding.code, finding.severity, finding.count) == (Code.WIDE_MORPHOLOGY, "note", 3)


def layered(folder, layer, extra):
    (folder / "base.yaml").write_text(CLEAN)
    (folder / "more.yaml").write_text(extra)
    (folder / "manifest.yaml").write_text(
        f"include: [base.yaml, {{file: more.yaml, layer: {layer}}}]"
    )
    return [(each.code, each.subject) for each in check(load(folder))]


def test_a_line_that_another_file_has_is_a_duplicate(tmp_path):
    found = layered(tmp_path, "add", "lemmas: {John: N name}\nforms: {deeply: Adv}")
    assert found == [("duplicate-entry", "John"), ("duplicate-form", "deeply")]


def test_what_a_higher_layer_hides_is_not_checked(tmp_path):
    assert layered(tmp_path, "fallback", "lemmas: {John: N lost}\nforms: {sleeps: nap V}") == []


def test_a_hidden_form_does_not_serve_its_lemma(tmp_path):
    found = layered(tmp_path, "override", "forms: {relies: sleep V}")
    assert found == [("no-form", "rely")]


def test_the_command(ltag, tmp_path):
    path = tmp_path / "grammar.yaml"
    path.write_text(CLEAN)
    assert ltag("check", "-g", path) == (0, "No findings\n", "")

    path.write_text(CLEAN.replace(LEMMA, "snore: V intransitive"))
    assert ltag("check", "-g", path)[0] == 0
    assert ltag("check", "-g", path, "--strict")[0] == 1
    assert ltag("check", "-g", path, "--strict", "--ignore", "no-form")[0] == 0

    path.write_text(CLEAN.replace(LEMMA, "snore: V lost"))
    status, out, _ = ltag("check", "-g", path)
    assert status == 1
    assert f"{path}:14: error: lemma 'snore' names the family lost" in out
    assert out.endswith("1 error, 1 warning\n")
    _, out, _ = ltag("check", "-g", path, "--format", "jsonl", "--only", "missing-family")
    record = json.loads(out)
    assert (record["code"], record["subject"], record["line"]) == ("missing-family", "lost", 14)

    status, _, error = ltag("check", "-g", path, "--only", "no-from")
    assert status == 2
    assert "did you mean 'no-form'" in error


@pytest.mark.parametrize("name", bundled_grammars())
def test_the_bundled_grammars_are_clean(name):
    assert list(map(str, check(load(name)))) == []


def test_the_manual_has_every_code():
    manual = (ROOT / "docs/reference/check.md").read_text(encoding="utf-8")
    assert [code for code in Code if f"`{code}`" not in manual] == []


def findings_of(name, code):
    return [each for each in check(real_grammar(name)) if each.code is code]


def test_the_real_faults_of_xmg_english():
    findings = check(real_grammar("xmg-english"))
    missing = [each.subject for each in findings if each.code is Code.MISSING_FAMILY]
    assert missing == ["n0lVn2N1", "possessive"]
    malformed = [each.message for each in findings if each.code is Code.MALFORMED_TREE]
    assert [message.endswith("has children") for message in malformed] == [True] * 4


def test_the_real_faults_of_french_tag():
    assert [each.message for each in findings_of("xmg-french", Code.MALFORMED_TREE)] == [
        "tree sententialAdv_5 is left out: it has 2 anchors",
        "tree toughDe_57 is left out: it has 2 anchors",
    ]


def test_the_real_faults_of_xtag():
    found = {(each.code, each.subject) for each in check(real_grammar("xtag-english"))}
    assert {(Code.IDLE_FAMILY, "betasPU"), (Code.IDLE_EQUATION, "NP_2")} <= found
