"""What release 7148c38 offered keeps working, and what it stored opens whole."""

import json
import shlex
from pathlib import Path

import pytest

from tests.release.surface import facts
from toolchain import diff, load, load_run, load_weights, make_run, parse, read_suite, run_items

TOY = "-g toy.yaml -j 1"


def lines(name):
    return Path(name).read_text("utf-8").splitlines()


def test_the_api_the_flags_and_the_json_fields_are_all_still_there():
    assert sorted(set(lines("surface.txt")) - set(facts())) == []


@pytest.mark.parametrize("name", ["toy.yaml", "export-xmg", "export-yaml", "export-each/000001"])
def test_grammars_open(name):
    grammar = load(name)
    assert (parse(grammar, "Zoé rests").count, parse(grammar, "Zoé rest").count) == (1, 0)


def test_compiled_trees_and_drafts_open():
    assert list(load(trees="compiled.xml").family_names()) == ["noun"]
    assert parse(load("toy.yaml", lemmas="drafts.yaml"), "Zoé sings").count == 1


def test_weights_open():
    weights = load_weights("weights.tsv")
    assert weights.by_word == {"rests": {"intransitive": 3}}
    assert weights.by_position == {("Zoé rests", 0): {"name": 0.5}}


@pytest.mark.parametrize(
    ("name", "saved"), [("suite.txt", "run.json"), ("suite.yaml", "run-yaml.json")]
)
def test_suites_give_the_runs_that_were_saved(name, saved):
    grammar, suite, old = load("toy.yaml"), read_suite(name), load_run(saved)
    new = make_run(grammar, suite, run_items(grammar, suite.items))
    assert [each.item for each in old.outcomes] == [each.item for each in new.outcomes]
    assert (diff(old, new), old.total, old.unused and True) == ([], new.total, new.unused and True)
    summary = json.loads(Path(saved).read_text("utf-8"))["summary"]
    assert summary.items() <= old.total.to_json().items()


@pytest.mark.parametrize("command", ["parse", "select", "why"])
def test_batches_resume(ltag, command):
    for name in f"stopped/{command}.jsonl", f"{command}.jsonl":
        kept = lines(name)
        call = f"{command} {TOY} -i three.txt --format jsonl -o {name} --resume"
        status, _, error = ltag(*call.split())
        assert (status, lines(name)[: len(kept)], len(lines(name))) == (1, kept, 3), error
        assert ("nothing says which grammar" in error) == (len(kept) == 2)


def test_a_coverage_run_and_an_export_resume(ltag):
    seconds = json.loads(lines("stopped/run.json.partial")[0])["seconds"]
    assert ltag(*f"coverage {TOY} -i suite.txt -o stopped/run.json --resume".split())[0] == 1
    assert load_run("stopped/run.json").outcomes[0].seconds == seconds
    assert diff(load_run("run.json"), load_run("stopped/run.json")) == []
    status, _, error = ltag(*f"export {TOY} -i two.txt -o stopped/export --resume".split())
    assert (status, "afresh" in error) == (1, False)
    assert parse(load("stopped/export"), "Zoé rests").count == 1


@pytest.mark.parametrize(
    "call",
    [
        "select -g toy.yaml -i three.txt --format jsonl -o parse.jsonl --resume",
        "why -g toy.yaml -i three.txt --format jsonl -o parse.jsonl --resume",
        "parse -g english -i three.txt --format jsonl -o parse.jsonl --resume",
    ],
)
def test_a_finished_batch_is_not_mixed_with_another(ltag, call):
    before = lines("parse.jsonl")
    status, _, error = ltag(*call.split())
    assert (status, lines("parse.jsonl")) == (2, before)
    assert "another command or grammar" in error


def test_its_outputs_are_known_for_ours(ltag):
    names = [p for stem in ("parse", "select", "why", "report") for p in Path().glob(f"{stem}.*")]
    names += map(Path, ("run.json", "drafts.yaml", "compiled.xml", "plot.svg"))
    refused = [str(n) for n in names if ltag("select", *TOY.split(), "Zoé rests", "-o", n)[0]]
    # Nothing tells these from a treebank of the user's.
    assert refused == ["parse.brackets"]


@pytest.mark.parametrize("to", ["xmg", "json"])
def test_a_new_export_takes_the_place_of_one_of_its(ltag, to):
    call = *shlex.split("export -g toy.yaml 'Zoé rests often' --to"), to, "-o"
    ltag(*call, "fresh")
    for folder in [*Path().glob("export-*"), Path("convert-partage")]:
        assert ltag(*call, folder)[0] == 0, folder
        assert sorted(p.name for p in folder.iterdir()) == sorted(
            p.name for p in Path("fresh").iterdir()
        )


def test_an_edit_of_its_yaml_export_is_never_lost(ltag):
    manifest = Path("export-yaml/manifest.yaml")
    written, call = manifest.read_text("utf-8"), ("convert", "-g", "toy.yaml", "-o", "export-yaml")
    manifest.write_text(written + "  # mine\n", "utf-8")
    assert ltag(*call)[0] == 2
    manifest.write_text(edited := written + "  Kim: N\n", "utf-8")
    copy = ltag(*call)[2].split("it is kept as ")[1].strip()
    assert Path(copy).read_text("utf-8") == edited
