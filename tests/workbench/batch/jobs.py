"""Jobs for workers, which import this module by its name."""

import os
import signal
import time
from pathlib import Path

from toolchain import LtagError


def context():
    return "loaded"


def unloadable():
    raise LtagError("the grammar has gone")


def act(grammar, item):
    """An item says what its job does."""
    verb, _, argument = str(item).partition(" ")
    if verb == "kill" or (verb == "kill-once" and not Path(argument).exists()):
        if argument:
            Path(argument).touch()
        os.kill(os.getpid(), signal.SIGKILL)
    elif verb == "refuse":
        raise LtagError("refused")
    elif verb == "crash":
        raise KeyError("oops")
    elif verb == "sleep":
        time.sleep(float(argument))
    elif verb == "print":
        os.write(1, b"noise\n")
    return grammar, item, os.getpid()
