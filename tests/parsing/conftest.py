import pytest

from tests.parsing.grammars import TOY


@pytest.fixture
def toy_file(tmp_path):
    (path := tmp_path / "toy.yaml").write_text(TOY, encoding="utf-8")
    return path
