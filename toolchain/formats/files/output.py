"""Writes files whole or not at all."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, TypeAlias

from toolchain.errors import LtagError, Source

# A large file comes in pieces, which can be read once.
Content: TypeAlias = bytes | Iterable[bytes]


class Output(NamedTuple):
    """What a writer gives: files by name, and a sentence for each thing that they cannot carry."""

    files: Mapping[str, Content]
    losses: tuple[str, ...] = ()


def pieces(content: Content) -> Iterable[bytes]:
    return [content] if isinstance(content, bytes) else content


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


def write_files(contents: Mapping[Path, Content], protected: Iterable[str] = ()) -> None:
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
                    _write(target, content)
                    continue
                real = Path(os.path.realpath(target))
                for folder in [each for each in reversed(real.parents) if not each.is_dir()]:
                    folder.mkdir(exist_ok=True)
                    undo.callback(discard, folder)
                undo.callback(discard, draft := _draft_of(real))
                _write(draft, content)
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


def _write(path: Path, content: Content) -> None:
    with path.open("wb") as stream:
        stream.writelines(pieces(content))


def _move(moves: Iterable[tuple[Path, Path]]) -> None:
    for draft, target in moves:
        with writing_to(target):
            draft.replace(target)


def _draft_of(target: Path) -> Path:
    return target.with_name(f".{target.name}.{secrets.token_hex(6)}.tmp")


def _flush(draft: Path) -> None:
    with draft.open("rb+") as stream:
        os.fsync(stream.fileno())


def discard(path: Path) -> None:
    """Remove a file if it is still there, or a folder if it stayed empty."""
    with suppress(OSError):
        path.rmdir() if path.is_dir() else path.unlink()
