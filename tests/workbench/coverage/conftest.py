import pytest

from tests.workbench.coverage.samples import GRAMMAR, MIXED, write


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The current folder, with grammar.yaml and suite.txt in it."""
    monkeypatch.chdir(tmp_path)
    return write(tmp_path, {"grammar.yaml": GRAMMAR, "suite.txt": MIXED})


@pytest.fixture
def coverage(ltag, project):
    def run(*words, suite="suite.txt"):
        return ltag("coverage", "-g", "grammar.yaml", "-i", suite, *words)

    return run
