"""Plain suites: one sentence a line, `*` before a bad one, `## name` before a phenomenon."""

from __future__ import annotations

import re
from collections.abc import Iterator

from toolchain.formats.files.text import TextFile
from toolchain.workbench.suites.items import Item, judged, single_spaced

# "#1 is out" is a sentence.
_COMMENT = re.compile(r"(#+)(?:\s+(.*)|$)", re.DOTALL)


def read(file: TextFile) -> Iterator[Item]:
    phenomena: tuple[str, ...] = ()
    count = 0
    for number, line in file.lines():
        if comment := _COMMENT.fullmatch(line):
            if comment[1] == "##":
                phenomena = (single_spaced(comment[2]),) if comment[2] else ()
            continue
        count += 1
        source = file.at(number)
        yield Item(str(count), *judged(line, source), phenomena=phenomena, source=source)
