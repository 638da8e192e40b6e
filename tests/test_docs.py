"""The docs stay true: their links lead somewhere, and their Python runs."""

import re
import shlex
import shutil

import pytest

import toolchain
from tests.support import ROOT
from toolchain.cli.main import COMMANDS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
EXAMPLES = [
    pytest.param(code, id=page.name)
    for page in PAGES
    for code in re.findall(r"(?s)```python\n(.*?)```", page.read_text(encoding="utf-8"))
]
README_COMMANDS = re.findall(
    r"`ltag ((?:parse|generate) -g english [^`]*)`", PAGES[0].read_text(encoding="utf-8")
)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]*)\)", prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []


def test_the_index_lists_every_page_and_command():
    index = (ROOT / "docs/README.md").read_text(encoding="utf-8")
    names = [page.relative_to(ROOT / "docs").as_posix() for page in PAGES[1:]]
    assert [name for name in names if f"({name})" not in index] == ["README.md"]
    assert [name for name in COMMANDS if f"`{name}`" not in index] == []


@pytest.mark.parametrize("command", README_COMMANDS)
def test_the_readme_commands_run(command, ltag, monkeypatch):
    monkeypatch.chdir(ROOT)
    status, out, _ = ltag(*shlex.split(command))
    assert (status, bool(out)) == (0, True)


def test_the_api_page_lists_just_the_public_names():
    listed = re.findall(r"(?m)^\| `(\w+)` \|", (ROOT / "docs/api.md").read_text(encoding="utf-8"))
    assert sorted(listed) == sorted(toolchain.__all__)
    assert all(getattr(toolchain, name) for name in listed)


@pytest.mark.parametrize("code", EXAMPLES)
def test_python_examples_run_on_the_public_api(code, tmp_path, monkeypatch):
    assert "from toolchain." not in code
    shutil.copytree(ROOT / "grammars", tmp_path / "grammars")
    monkeypatch.chdir(tmp_path)
    exec(code, {})
