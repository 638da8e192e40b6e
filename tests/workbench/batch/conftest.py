from pathlib import Path

import pytest

from tests.workbench.batch.records import SENTENCES


@pytest.fixture
def corpus(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("corpus.txt").write_text("\n".join(SENTENCES) + "\n", encoding="utf-8")
    return Path("corpus.txt")
