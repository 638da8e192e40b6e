"""Writes files whole or not at all."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from toolchain.errors import LtagError, Source


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `target` once the block ends well."""
    draft = _draft_of(target)
    try:
        yield draft
        _flush(draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def writing_to(target: Path) -> Iterator[None]:
    """Turns a failed write into an error that names the file."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = (error.strerror or str(error)).lower()
        if isinstance(error, FileExistsError | NotADirectoryError):
            cause = "a file stands where its folder should be"
        raise LtagError(f"cannot be written: {cause}", Source(str(target))) from None


def check_output(target: Path, protected: Iterable[str]) -> None:
    """Refuse to write over a folder or a `protected` file, by whatever name or link."""
    with writing_to(target):
        if target.is_dir():
            raise LtagError("cannot be written: it is a folder", Source(str(target)))
        if target.is_file() and any(Path(e).exists() and target.samefile(e) for e in protected):
            raise LtagError("this is an input of the run; write elsewhere", Source(str(target)))


def write_files(contents: Mapping[Path, bytes], protected: Iterable[str] = ()) -> None:
    """Write all the files before any takes its place. `protected` files are never overwritten."""
    sources = list(protected)
    for target in contents:
        check_output(target, sources)
    with ExitStack() as undo:
        moves = []
        for target, content in contents.items():
            with writing_to(target):
                if target.exists() and not target.is_file():
                    # A device or a pipe, such as /dev/stdout, must not be replaced by a file.
                    target.write_bytes(content)
                    continue
                real = Path(os.path.realpath(target))
                for folder in [each for each in reversed(real.parents) if not each.is_dir()]:
                    folder.mkdir(exist_ok=True)
                    undo.callback(_remove, folder)
                undo.callback(_remove, draft := _draft_of(real))
                draft.write_bytes(content)
                _flush(draft)
                if real.exists():
                    draft.chmod(real.stat().st_mode)
                moves.append((draft, real))
        try:
            _move(moves)
        except KeyboardInterrupt:
            # Half an old set beside half a new one would be worse than either.
            _move([move for move in moves if move[0].exists()])
            raise


def _move(moves: Iterable[tuple[Path, Path]]) -> None:
    for draft, target in moves:
        with writing_to(target):
            draft.replace(target)


def _draft_of(target: Path) -> Path:
    return target.with_name(f".{target.name}.{secrets.token_hex(6)}.tmp")


def _flush(draft: Path) -> None:
    with draft.open("rb+") as stream:
        os.fsync(stream.fileno())


def _remove(path: Path) -> None:
    """Remove a draft that is still there, or a folder that stayed empty."""
    with suppress(OSError):
        path.rmdir() if path.is_dir() else path.unlink()
