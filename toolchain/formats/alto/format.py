"""Alto's `.tag` format, which we only write."""

from __future__ import annotations

from toolchain.formats.base import Format, Writer
from toolchain.formats.files.output import Output
from toolchain.grammar.module import Module


def _write(module: Module) -> Output:
    from toolchain.formats.alto.writer import write

    return write(module)


FORMATS = (Format("an Alto grammar", writer=Writer("alto", ("grammar.tag",), _write)),)
