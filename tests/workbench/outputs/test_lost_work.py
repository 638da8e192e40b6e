import shlex
import shutil
from pathlib import Path

import pytest

from tests.support import ROOT
from toolchain import LtagError, convert, load

GRAMMAR = (ROOT / "tests/release/stored/toy.yaml").read_text("utf-8")
BATCH = "-g toy.yaml -i two.txt -j 1"


@pytest.fixture(autouse=True)
def run(tmp_path, monkeypatch, ltag):
    monkeypatch.chdir(tmp_path)
    Path("toy.yaml").write_text(GRAMMAR, "utf-8")
    Path("two.txt").write_text("Zoé rests\nZoé rests often\n", "utf-8")
    Path("new.txt").write_text("Zoé sings\n", "utf-8")
    return lambda call: ltag(*shlex.split(call))


def names(folder):
    return sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("*"))


@pytest.mark.parametrize(
    ("call", "name"),
    [
        ("export -g toy.yaml 'Zoé rests' -o out", "manifest.yaml"),
        ("convert -g toy.yaml --to yaml -o out", "manifest.yaml"),
        (f"export {BATCH} -o out", "lemma.xml"),
        (f"export {BATCH} --each -o out", "000002/grammar.xml"),
        (f"parse {BATCH} --format conllu -o out/a", "a"),
        (f"parse {BATCH} --format brackets -o out/a", "a"),
        (f"select {BATCH} -o out/a", "a"),
        (f"why {BATCH} -o out/a", "a"),
        (f"coverage {BATCH} -o out/a.csv", "a.csv"),
        ("coverage -g toy.yaml -i new.txt -j 1 --exit-zero --drafts out/a.yaml", "a.yaml"),
    ],
)
def test_only_what_we_wrote_is_replaced_without_force(run, call, name):
    (path := Path("out", name)).parent.mkdir(parents=True)
    path.write_text(GRAMMAR, "utf-8")
    before = names("out")
    status, _, error = run(call)
    assert (status, path.read_text("utf-8"), names("out")) == (2, GRAMMAR, before)
    assert "ltag did not write this file" in error
    assert [run(f"{call} --force")[0], run(call)[0]] == [0, 0]
    path.write_bytes(edited := path.read_bytes() + b"\n# my own addition\n")
    status, _, error = run(call)
    assert (status, path.read_bytes()) == (2, edited)
    assert "has changed since ltag wrote it" in error


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (f"export {BATCH} --each -o .", "sentences.jsonl"),
        (f"coverage {BATCH} -o a.json", "a.json.partial"),
        (f"parse {BATCH} -o a", "a.unfinished"),
    ],
)
def test_the_files_beside_an_output_are_guarded_too(run, call, name):
    Path(name).write_text(mine := '{"sentence": "mine", "note": 1}\n')
    assert (run(call)[0], Path(name).read_text()) == (2, mine)


def test_force_never_replaces_an_input(run):
    assert "an input of the run" in run(f"parse {BATCH} -o toy.yaml --force")[2]


def test_the_api_is_guarded():
    Path("manifest.yaml").write_text(GRAMMAR, "utf-8")
    with pytest.raises(LtagError, match="did not write"):
        convert(load("toy.yaml"), ".")
    assert len(convert(load("toy.yaml"), ".", force=True).files) == 4


def test_a_new_export_leaves_none_of_the_earlier_one(run):
    calls = [
        f"export {BATCH} --each",
        "export -g toy.yaml 'Zoé rests' --each --to alto",
        "convert -g toy.yaml",
        "convert -g toy.yaml --to yaml",
        f"export {BATCH} --to openfst",
        f"export {BATCH} --to partage",
        f"export {BATCH} --each --to yaml",
    ]
    Path("out/202401").mkdir(parents=True)
    Path("out/notes.txt").write_text("mine")
    for number, call in enumerate(calls):
        assert [run(f"{call} -o {folder}")[0] for folder in ("out", number)] == [0, 0]
        assert names("out") == sorted([*names(str(number)), "202401", "notes.txt"]), call


def test_an_edited_file_stays_wherever_its_export_is_moved(run):
    run("convert -g toy.yaml --to yaml -o first")
    shutil.move("first", "out")
    with Path("out/manifest.yaml").open("a") as file:
        file.write("  Kim: N\n")
    assert "but edited; it stays" in run("convert -g toy.yaml --to alto -o out")[2]
    assert run("convert -g toy.yaml --to yaml -o out")[0] == 2
    assert "Kim" in Path("out/manifest.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("other", "message"),
    [
        (f"select {BATCH} --filter none", "another command"),
        (f"parse {BATCH} --axiom NP", "another --axiom"),
        ("parse -g english -i two.txt", "another grammar"),
    ],
)
def test_resume_never_adds_to_the_finished_file_of_another_run(run, other, message):
    to_file = "--format jsonl -o out.jsonl"
    run(f"parse -g toy.yaml 'Zoé rests' {to_file}")
    before = Path("out.jsonl").read_bytes()
    status, _, error = run(f"{other} {to_file} --resume")
    assert (status, Path("out.jsonl").read_bytes()) == (2, before)
    assert message in error
    assert run(f"parse {BATCH} {to_file} --resume") == (0, "", "")
    assert len(Path("out.jsonl").read_bytes().splitlines()) == 2
