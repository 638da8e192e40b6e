import os
import subprocess
import sys

import pytest

from toolchain.cli.main import COMMANDS


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_has_help(ltag, name):
    status, output, _ = ltag(name, "--help")
    assert (status, output.startswith(f"usage: ltag {name}")) == (0, True)


def test_a_sentence_without_quotes_gets_advice(ltag):
    status, _, error = ltag("parse", "-g", "french", "Jean", "dort")
    assert (status, "put the sentence in quotes" in error) == (2, True)
    assert "quotes" not in ltag("parse", "-g", "french", "Jean dort", "--nonsense")[2]


def test_help_imports_none_of_the_work():
    code = "import sys; from toolchain.cli.main import main; main([]); print(*sys.modules)"
    result = subprocess.run([sys.executable, "-c", code], input="", capture_output=True, text=True)
    loaded = {name for name in result.stdout.split() if name.startswith("toolchain.")}
    assert loaded == {"toolchain.cli", "toolchain.cli.main", "toolchain.version"}


@pytest.mark.skipif(os.name != "posix", reason="closes descriptors with a POSIX shell")
@pytest.mark.parametrize("closed", ["<&-", ">&-", "2>&-"])
def test_a_closed_stream_is_no_error(closed):
    script = f'"$0" -m toolchain parse -g french "Jean dort" {closed}'
    result = subprocess.run(["sh", "-c", script, sys.executable], capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
