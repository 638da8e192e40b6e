"""The one rule for every file that a command writes.

An input of the run is never replaced. Another file is replaced if it is empty, or if we wrote it
and nobody has changed it since. Anything else needs `force`.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from toolchain.errors import LtagError, Source
from toolchain.formats.files.output import Content, check_output, write_files, writing_to

FOREIGN, EDITED = "ltag did not write this file", "this file has changed since ltag wrote it"


def claim(target: Path, inputs: Iterable[str] = (), force: bool = False) -> None:
    """Refuse a target that may not be replaced. Call it before the work, to spare the wait."""
    check_output(target, inputs)
    with writing_to(target):
        if not force and holds_work(target) and (problem := _objection(target)):
            raise refusal(target, problem)


def write_outputs(
    contents: Mapping[Path, Content], inputs: Iterable[str] = (), force: bool = False
) -> None:
    """Write all the files or none, and note that they are ours."""
    from toolchain.workbench.outputs.receipts import issue_receipt

    sources = list(inputs)
    for target in contents:
        claim(target, sources, force)
    write_files(contents)
    for target in contents:
        issue_receipt(target)


def holds_work(target: Path) -> bool:
    """With /dev/stdout, it is the shell that chose the file."""
    stream = target.as_posix().startswith(("/dev/std", "/dev/fd/", "/proc/self/fd/"))
    return not stream and target.is_file() and target.stat().st_size > 0


def refusal(target: Path, problem: str) -> LtagError:
    return LtagError(f"{problem}; write elsewhere, or replace it with --force", Source(str(target)))


def marker_of(target: Path) -> Path:
    """Stands beside a file while a batch writes it."""
    return Path(f"{os.path.realpath(target)}.unfinished")


def _objection(target: Path) -> str:
    from toolchain.workbench.outputs import signs
    from toolchain.workbench.outputs.receipts import digest_of, receipt_for

    if signs.is_records(target) or signs.is_records(marker_of(target)):
        return ""
    if receipt := receipt_for(target):
        return "" if receipt.digest == digest_of(target) else EDITED
    return "" if signs.is_document(target) else FOREIGN
