"""The chart of the TAG parser, where nearly all its time goes.

Installing compiles the modules of MODULES with mypyc, if there is a C compiler. They stand in for
their source only while that is unchanged, and never when LTAG_PLAIN is set.
"""

import os
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from zlib import crc32

MODULES = (
    "cells",
    "terms",
    "programs",
    "states",
    "seeds",
    "needs",
    "items",
    "rulebook",
    "chart",
    "ways",
    "reading",
)
HOME = Path(__file__).parent
BINARIES = HOME / "_compiled"


def stamp() -> str:
    """The name of the file that marks the binaries as made from this source, for this Python."""
    source = b"".join((HOME / f"{name}.py").read_bytes() for name in MODULES)
    return f"{crc32(source + EXTENSION_SUFFIXES[0].encode()):08x}.stamp"


COMPILED = not os.environ.get("LTAG_PLAIN") and BINARIES.is_dir() and (BINARIES / stamp()).exists()
if COMPILED:
    __path__.insert(0, str(BINARIES))
