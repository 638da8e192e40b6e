import pytest

from toolchain import convert, load

SCOPED = """
class word declare ?L ?M {
  <syn> { node [cat=s] { node (mark=anchor) [cat=v] } };
  <sem> { ?L : p(); ?L << ?M } }
value word
"""


@pytest.mark.parametrize(("target", "lost"), [("yaml", True), ("xmg", False)])
def test_scope_constraints_are_kept_or_reported(tmp_path, target, lost):
    (tmp_path / "g.mg").write_text(SCOPED)
    losses = convert(load(tmp_path / "g.mg"), tmp_path / "out", target).losses
    assert any("scope" in each for each in losses) is lost
