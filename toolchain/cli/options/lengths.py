"""The lengths of generated sentences."""

from __future__ import annotations

from argparse import ArgumentTypeError

from toolchain.errors import LtagError
from toolchain.workbench.generation.queries import read_lengths


def lengths(text: str) -> range:
    try:
        return read_lengths(text)
    except LtagError as error:
        raise ArgumentTypeError(error.message) from None
