"""Why a sentence has no parse, and why a tree is in none."""

from toolchain.workbench.why.diagnosis import Diagnosis, diagnose, why
from toolchain.workbench.why.fate import fate

__all__ = ["Diagnosis", "diagnose", "fate", "why"]
