"""Writes files whole or not at all."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from toolchain.errors import LtagError, Source


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `target` once the block ends well."""
    draft = target.with_name(f".{target.name}.{secrets.token_hex(6)}.tmp")
    try:
        yield draft
        with draft.open("rb+") as stream:
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def write_files(contents: Mapping[Path, bytes], protected: Iterable[str] = ()) -> None:
    """Write all the files before any takes its place. `protected` files are never overwritten."""
    sources = [Path(file) for file in protected]
    for target in contents:
        if target.exists() and any(each.exists() and target.samefile(each) for each in sources):
            raise LtagError("this is an input of the run; write elsewhere", Source(str(target)))
        if target.is_dir():
            raise LtagError("cannot be written: it is a folder", Source(str(target)))
    try:
        with ExitStack() as drafts:
            for target, content in contents.items():
                target.parent.mkdir(parents=True, exist_ok=True)
                drafts.enter_context(replacing(target)).write_bytes(content)
    except OSError as error:
        cause = (error.strerror or str(error)).lower()
        raise LtagError(f"cannot be written: {cause}", Source(str(target))) from None
