"""The bundled rules. The graphs of the first tests are those of Bonfante et al. (2011)."""

import json
from collections import defaultdict

import pytest
from delphin.codecs import simpledmrs

from tests.rewriting.support import UD, conllu, edges, graph_of
from toolchain.rewriting.graphs import Graph
from toolchain.workbench.rewriting.rules import load_rules

VERB = "cat=v,mood=ind,tense=pres,voice=unk"


def p7(words, links):
    """Each word is its form and features, and each link a place, a label and a place."""
    nodes = []
    for word in words.split():
        form, _, features = word.replace("~", " ").partition(":")
        nodes.append(
            (str(len(nodes)), {"form": form} | dict(f.split("=") for f in features.split(",")))
        )
    triples = (link.split() for link in links.split(","))
    return Graph(
        nodes, [(int(a), UD.notation.read(b), int(c)) for a, b, c in triples], range(len(nodes))
    )


def links(graph):
    found = defaultdict(list)
    for source, label, target in graph.edges:
        found[source, target].append(UD.notation.write(label))
    return sorted(
        f"{graph.word(a)} {'/'.join(sorted(ls))} {graph.word(b)}" for (a, b), ls in found.items()
    )


def paper(strategy, graph):
    return load_rules("p7-to-dmrs", strategy).rewriter.rewrite(graph, tracing=True)


def test_the_passive_step_by_step():
    words = "Marie:cat=np est:cat=v,voice=active,tense=present considérée:cat=v,voice=unk "
    graph = p7(
        words + "comme:cat=prep brillante:cat=adj", "2 SUJ 0, 2 AUX_PASS 1, 2 ATS 3, 3 OBJ 4"
    )
    first, second = paper("Onf(NORMAL)", graph).results[0].last.history()
    assert (first.rule.name, second.rule.name) == ("NORMAL.init_passive", "NORMAL.passive_ats")
    verb = "est considérée"
    assert first.after.features[2] == {
        "form": verb,
        "cat": "v",
        "voice": "passive",
        "tense": "present",
    }
    assert edges(first.after) == ["comme OBJ brillante", f"{verb} ATS comme", f"{verb} SUJ Marie"]
    assert second.after.features[2]["voice"] == "active"
    assert edges(second.after)[1:] == [f"{verb} ATO comme", f"{verb} OBJ Marie", f"{verb} SUJ ε"]


@pytest.mark.parametrize(
    ("words", "syntax", "semantics", "readings"),
    [
        pytest.param(
            f"le:cat=det français:cat=n se:cat=pro parle:{VERB} de~moins~en~moins:cat=adv "
            "dans:cat=prep,prep=loc les:cat=det conférences:cat=n",
            "1 DET 0, 3 SUJ 1, 3 AFF_MOYEN 2, 3 MOD 4, 3 MOD_LOC 5, 5 OBJ 7, 7 DET 6",
            "le H/RSTR français, parle ARG2/NEQ français, parle ARG1/NEQ ε, dans ARG1/EQ parle, "
            "de moins en moins ARG1/EQ parle, dans ARG2/NEQ conférences, les H/RSTR conférences",
            2,
            id="012",
        ),
        pytest.param(
            f"je:cat=pro encourage:{VERB} Marie:cat=np à:cat=prep,prep=à "
            "venir:cat=v,mood=inf,voice=unk",
            "1 SUJ 0, 1 OBJ 2, 1 A-OBJ 3, 3 OBJ 4, 4 SUJ 2",
            "encourage ARG1/NEQ je, encourage ARG2/NEQ Marie, encourage ARG3/EQ venir, "
            "venir ARG1/NEQ Marie",
            1,
            id="057",
        ),
        pytest.param(
            f"La:cat=det série:cat=n dont:cat=pro Pierre:cat=np connaît:{VERB} "
            "la:cat=det fin:cat=n",
            "1 DET 0, 2 ANT 1, 4 SUJ 3, 4 OBJ 6, 6 DET 5, 1 MOD_REL 4, 6 DE-OBJ 2",
            "La H/RSTR série, connaît EQ série, connaît ARG1/NEQ Pierre, connaît ARG2/NEQ fin, "
            "la H/RSTR fin, fin ARG1/NEQ série",
            2,
            id="106",
        ),
    ],
)
def test_the_papers_sentences(words, syntax, semantics, readings):
    expected = sorted(semantics.split(", "))
    (graph,) = paper("paper", p7(words, syntax)).graphs
    assert links(graph) == expected
    assert {f["voice"] for f in graph.features.values() if f.get("cat") == "v"} == {"active"}
    every = [links(each) for each in paper("paper_all", p7(words, syntax)).graphs]
    assert (len(every), every.count(expected)) == (readings, 1)


def test_ud_with_a_passive_relative():
    words = (
        "lettre NOUN 0 root; qui PRON 4 nsubj:pass PronType=Rel; est AUX 4 aux:pass; "
        "écrite VERB 1 acl:relcl; par ADP 6 case; Paul PROPN 4 obl:agent; . PUNCT 1 punct"
    )
    (graph,) = load_rules("ud-to-dmrs").rewriter.rewrite(graph_of(words)).graphs
    assert links(graph) == [
        "__0__ TOP lettre",
        "est écrite ARG1/NEQ Paul",
        "est écrite ARG2/EQ lettre",
    ]


@pytest.mark.parametrize(
    "analysis",
    [
        "John/3/nsubj will/3/aux give/0/root Mary/3/iobj an/6/det apple/3/obj ./3/punct",
        "What/6/obj do/4/aux you/4/nsubj think/0/root John/6/nsubj eats/4/ccomp ?/4/punct",
        "John/2/nsubj seems/0/root to/5/mark be/5/cop happy/2/xcomp",
        "The/2/det apple/4/nsubj:pass was/4/aux:pass eaten/0/root by/6/case John/4/obl:agent",
        "John/6/nsubj ,/3/punct Bill/1/conj and/5/cc Mary/1/conj sleep/0/root",
        "John/2/nsubj sleeps/0/root because/6/case of/3/fixed the/6/det cat/2/obl",
    ],
)
def test_english_to_ud(ltag, analysis):
    words = [word.split("/") for word in analysis.split()]
    sentence = " ".join(form for form, _, _ in words)
    out = ltag(
        "parse", "-g", "english", sentence, "--rewrite", "english-to-ud", "--format", "conllu"
    )[1]
    rows = [line.split("\t") for line in out.splitlines() if line[:1].isdigit()]
    assert [[row[1], row[6], row[7]] for row in rows] == words
    assert {row[9] for row in rows} == {"_"}


def test_a_typed_sentence_gives_dmrs_that_pydelphin_reads(ltag):
    call = "parse", "-g", "english", "Every cat tries to sleep", "--rewrite", "english-to-dmrs"
    dmrs = simpledmrs.decode(ltag(*call, "--format", "dmrs")[1])
    name = {node.id: node.predicate for node in dmrs.nodes}
    assert (name[dmrs.top], dmrs[dmrs.top].properties["TENSE"]) == ("_try_v", "pres")
    assert sorted((name[e.start], e.role, e.post, name[e.end]) for e in dmrs.links) == [
        ("_every_q", "RSTR", "H", "_cat_n"),
        ("_sleep_v", "ARG1", "NEQ", "_cat_n"),
        ("_try_v", "ARG1", "NEQ", "_cat_n"),
        ("_try_v", "ARG2", "EQ", "_sleep_v"),
    ]
    assert "─RSTR/H─" in ltag(*call)[1]


def test_rules_see_trees_addresses_and_features(ltag):
    call = "parse", "-g", "english", "John sleeps", "--rewrite", "english-to-ud"
    ((graph,),) = json.loads(ltag(*call, "--strategy", "Empty", "--format", "jsonl")[1])["graphs"]
    wanted = {"Tree": "name", "Address": "1", "Site": "NP", "Under": "S", "sort": "person"}
    assert graph["nodes"]["1"].items() >= wanted.items()


def test_what_is_no_dmrs_is_refused(ltag, tmp_path):
    (corpus := tmp_path / "in.conllu").write_text(conllu("a NOUN 0 root"))
    status, out, err = ltag("rewrite", "ud-to-p7", "-i", corpus, "--format", "dmrs")
    assert (status, out, "this is no DMRS: a/1 has no `pred`" in err) == (1, "", True)
