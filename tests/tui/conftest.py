import gc
import shutil
from pathlib import Path

import pytest

from tests.tui.driving import TOY


@pytest.fixture(autouse=True)
def private_state(tmp_path, monkeypatch):
    """Each test has a history of its own, and a folder to export to."""
    monkeypatch.setattr("toolchain.tui.memory.user_state_path", lambda *_, **__: tmp_path / "state")
    monkeypatch.setattr("toolchain.tui.app._POLL_SECONDS", 3600)  # `User.save` polls instead
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module", autouse=True)
def quick_collections():
    """An app makes much garbage, and each full collection would walk all that other tests hold."""
    gc.freeze()
    yield
    gc.unfreeze()


@pytest.fixture
def toy_copy(tmp_path):
    return Path(shutil.copy(TOY, tmp_path))
