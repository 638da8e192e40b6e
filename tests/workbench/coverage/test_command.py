import io
import json

import pytest

from tests.workbench.coverage.samples import GRAMMAR, TSDB, write
from toolchain.cli.corpora import coverage as command
from toolchain.workbench.coverage import run_item


def items(text):
    return [item | {"seconds": 0} for item in json.loads(text)["items"]]


def test_the_text_report(coverage):
    status, out, error = coverage()
    assert (status, error) == (1, "")
    rows = [" ".join(line.split()) for line in out.splitlines()]
    assert "add 'backpack' 2 1 1 John sees the backpack" in rows
    assert "agreement 100.0% (2/2) 50.0% (1/2) 1" in rows
    assert "4 *Zoé sleeps deeply deeply overgenerated 1 derivation" in rows
    assert "Coverage 42.9% (3/7) good items that parse" in rows
    assert "backpack: N noun" in rows
    assert any(row.startswith("transitive 1/2 fronted grammar.yaml:") for row in rows)


def test_the_status_says_whether_every_item_passed(coverage, project):
    assert coverage("--exit-zero")[0] == 0
    write(project, {"fine.txt": "John sleeps\n*John sleep\n?John snores\n"})
    assert coverage(suite="fine.txt")[0] == 0


def test_no_why_gives_the_same_verdicts_and_only_unknown_words(coverage):
    full, quick = (items(coverage("--format", "json", *flag)[1]) for flag in ([], ["--no-why"]))
    assert [each["verdict"] for each in quick] == [each["verdict"] for each in full]
    assert {o["cause"] for each in quick for o in each.get("obstacles", ())} == {"unknown-form"}


def test_several_reports_from_one_run(coverage, project):
    names = ["run.json", "run.csv", "junit.xml", "page.html", "run.txt"]
    _, out, _ = coverage(*(word for name in names for word in ("-o", f"out/{name}")))
    assert sorted(path.name for path in (project / "out").iterdir()) == sorted(names)
    assert (project / "out/run.txt").read_text() == out
    assert items((project / "out/run.json").read_text()) == items(coverage("--format", "json")[1])


def test_categories_and_standard_input(coverage, project, monkeypatch):
    write(project / "tsdb", TSDB)
    [item] = items(coverage("--category", "NP", "--format", "json", suite="tsdb")[1])
    assert (item["id"], item["axiom"], item["verdict"]) == ("30", "NP", "pass")
    assert coverage("--axiom-for", "NP=S", suite="tsdb")[0] == 1
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO("Zoé sleeps".encode("utf-16"))))
    assert coverage(suite="-")[0] == 0


def test_workers_give_the_same_items(coverage):
    one, two = (items(coverage("--format", "json", "-j", jobs)[1]) for jobs in (1, 2))
    assert one == two


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "suite.txt"], "an input of the run"),
        (["--drafts", "grammar.yaml"], "an input of the run"),
        (["-o", "run.json", "--drafts", "./run.json"], "two outputs"),
        (["-o", "run.xls"], "give --format"),
        (["-o", "a.csv", "-o", "b.json", "--format", "csv"], "leave out --format"),
        (["--resume"], "needs the -o FILE"),
        (["--phenomenon", "agrement"], "did you mean 'agreement'"),
        (["--axiom-for", "NP=NP"], "no item has the category 'NP'"),
        (["-i", "absent.txt"], "absent.txt: cannot be read"),
    ],
)
def test_a_wrong_call_changes_nothing(coverage, project, words, message):
    before = {path: path.read_bytes() for path in project.iterdir()}
    status, out, error = coverage(*words)
    assert (status, out) == (2, "")
    assert message in error
    assert {path: path.read_bytes() for path in project.iterdir()} == before


@pytest.fixture
def interrupted(coverage, project, monkeypatch):
    """After a run that Ctrl-C stopped at its fifth item, the ids of those that are run later."""
    ids = []

    def spy(grammar, item, **limits):
        ids.append(item.id)
        if ids == ["1", "2", "3", "4", "5"]:
            raise KeyboardInterrupt
        return run_item(grammar, item, **limits)

    monkeypatch.setattr(command, "run_item", spy)
    write(project, {"run.json": (earlier := '{"ltag-coverage": 1}')})
    assert coverage("-o", "run.json", "-j", 1)[0] == 130
    assert (project / "run.json").read_text() == earlier
    ids.clear()
    return ids


def test_resume_goes_on_from_the_interruption(coverage, project, interrupted):
    with (project / "run.json.partial").open("a") as journal:
        journal.write('{"id": "5", "sente')
    assert coverage("-o", "run.json", "-j", 1, "--resume")[0] == 1
    assert interrupted == ["5", "6", "7", "8", "9", "10"]
    assert sorted(p.name for p in project.iterdir()) == ["grammar.yaml", "run.json", "suite.txt"]
    interrupted.append("so that it is not stopped again")
    afresh = coverage("--format", "json", "-j", 1)[1]
    assert items((project / "run.json").read_text()) == items(afresh)


@pytest.mark.parametrize(
    "edit",
    [
        {"grammar.yaml": GRAMMAR + "  naps: sleep V\n"},
        {"suite.txt": "*Zoé sleeps\n"},
        {"suite.txt": "a"},
    ],
)
def test_resume_never_mixes_two_runs(coverage, project, interrupted, edit):
    write(project, edit)
    status, _, error = coverage("-o", "run.json", "-j", 1, "--resume")
    assert (status, interrupted) == (2, [])
    assert "cannot resume" in error
