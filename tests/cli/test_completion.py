import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT


def candidates(line, tmp_path):
    answer = tmp_path / "answer"
    asking = {"COMP_LINE": line, "COMP_POINT": str(len(line)), "_ARGCOMPLETE": "1"}
    asking |= {"_ARGCOMPLETE_STDOUT_FILENAME": str(answer), "_ARGCOMPLETE_IFS": "\n"}
    subprocess.run(
        [sys.executable, "-m", "toolchain"], env=os.environ | asking, cwd=ROOT, check=True
    )
    return answer.read_text().split()


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("ltag pa", "parse"),
        ("ltag parse --ma", "--max-states"),
        ("ltag select --filter polarity,sk", "polarity,skeleton"),
        ("ltag why -g engl", "english"),
    ],
)
def test_commands_flags_filters_and_grammars_complete(line, expected, tmp_path):
    assert expected in candidates(line, tmp_path)


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
def test_each_shell_reads_its_script(shell, ltag):
    status, script, _ = ltag("completion", shell)
    assert (status, "ltag" in script) == (0, True)
    if not shutil.which(shell):
        pytest.skip(f"needs {shell}")
    assert subprocess.run([shell, "-n"], input=script, text=True).returncode == 0
