"""Compiles the parser's kernel when the package is built. If that fails, the package is plain.

In a checkout, `python hatch_build.py` compiles it again after an edit.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from runpy import run_path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent
HOME = Path("toolchain/parsing/tag/kernel")
_SETUP = """
from mypyc.build import mypycify
from setuptools import setup

options = ["--follow-imports=silent", "--ignore-missing-imports", "--no-site-packages"]
modules = mypycify([*options, *{files!r}], opt_level="2", debug_level="0", group_name={group!r})
setup(name="kernel", packages=[], ext_modules=modules, script_args=["build_ext", "--inplace"])
"""


def compile_kernel() -> list[Path]:
    """The files that it made; none if it could not."""
    kernel = run_path(str(ROOT / HOME / "__init__.py"), {"__path__": []})
    binaries: Path = kernel["BINARIES"]
    if (binaries / kernel["stamp"]()).exists():
        return list(binaries.iterdir())
    files = [(HOME / f"{name}.py").as_posix() for name in kernel["MODULES"]]
    script = _SETUP.format(files=files, group=".".join((*HOME.parts, "whole")))
    with TemporaryDirectory() as scratch:
        unwanted = shutil.ignore_patterns("__pycache__", binaries.name)
        shutil.copytree(ROOT / "toolchain", Path(scratch, "toolchain"), ignore=unwanted)
        done = subprocess.run(
            [sys.executable, "-c", script], cwd=scratch, capture_output=True, text=True
        )
        if done.returncode:
            cause = (done.stdout + done.stderr).strip()[-2000:]
            print(f"The parser stays plain Python, and slower:\n{cause}", file=sys.stderr)
            return []
        shutil.rmtree(binaries, ignore_errors=True)
        binaries.mkdir(exist_ok=True)
        for made in Path(scratch, HOME).glob(f"*{EXTENSION_SUFFIXES[0]}"):
            shutil.copy(made, binaries)
    (binaries / kernel["stamp"]()).touch()
    return list(binaries.iterdir())


class KernelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        try:
            files = [] if os.environ.get("LTAG_PLAIN") else compile_kernel()
        except OSError as error:
            print(f"The parser stays plain Python, and slower: {error}", file=sys.stderr)
            return
        if files and version != "editable":
            names = {str(file): file.relative_to(ROOT).as_posix() for file in files}
            build_data["force_include"].update(names)
            build_data.update(pure_python=False, infer_tag=True)


if __name__ == "__main__":
    sys.exit(not compile_kernel())
