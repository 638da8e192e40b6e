import pytest

from tests.support import ROOT
from toolchain import load
from toolchain.workbench.suites import read_suite


@pytest.fixture(scope="package")
def english():
    return load("english")


@pytest.fixture(scope="package")
def suite():
    return read_suite(ROOT / "grammars" / "english" / "suite.txt").items
