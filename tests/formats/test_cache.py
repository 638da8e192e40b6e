import errno
import os
import random
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.formats.samples import FILES, MPH, content, read, write
from tests.support import ROOT
from toolchain import Cause
from toolchain.formats.cache import folder as cache
from toolchain.formats.files import output as writing
from toolchain.formats.files import sources
from toolchain.formats.loader import load_lexicon, load_project
from toolchain.formats.request import GrammarRequest
from toolchain.formats.xmg import index as xmg_index

KILLED_WRITER = """
import os, signal, sys
from toolchain.formats.cache import store
from toolchain.formats.loader import load_lexicon
rows = store._rows
def dying(*arguments):
    yield next(rows(*arguments))
    os.kill(os.getpid(), signal.SIGKILL)
store._rows = dying
load_lexicon(sys.argv[1])
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return write(tmp_path / "files")


def cached(path):
    """The grammar, and the names of the files that had to be compiled for it."""
    compiled = []
    with pytest.MonkeyPatch.context() as patch:
        real = cache._compile
        patch.setattr(cache, "_compile", lambda each: compiled.append(each.file) or real(each))
        grammar = load_lexicon(path)
    return grammar, [os.path.basename(name) for name in compiled]  # noqa: PTH119


@pytest.mark.parametrize("name", [name for name in FILES if "/" not in name] + ["xtag/tiny.gram"])
def test_the_cache_gives_what_the_reader_gives(folder, name):
    fresh = read(folder, name)
    cached(folder / name)
    warm, compiled = cached(folder / name)
    assert (compiled, content(warm), warm.warnings) == ([], content(fresh), fresh.warnings)
    for stored, made in zip(warm.modules, fresh.modules, strict=True):
        assert (stored.summary, stored.settings) == (made.summary, made.settings)
        assert (dict(stored.forms), dict(stored.entries)) == (made.forms, made.entries)


def test_a_change_that_keeps_size_and_time_is_noticed(folder, monkeypatch):
    monkeypatch.setattr(sources, "_SETTLING_NANOSECONDS", 0)
    path = folder / "morph.mph"
    before = path.stat()
    cached(path)
    write(folder, {"morph.mph": MPH.replace("Zoé", "Léa")})
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "Léa" in cached(path)[0].forms()


def test_a_touched_file_is_not_compiled_again(folder):
    cached(folder / "morph.mph")
    (folder / "morph.mph").touch()
    assert cached(folder / "morph.mph")[1] == []


def test_every_file_that_a_reader_consulted_counts(folder):
    gram = folder / "xtag" / "tiny.gram"
    cached(gram)
    write(folder, {"xtag/templates.lex": FILES["xtag/templates.lex"].replace("ger", "prog")})
    assert cached(gram)[1] == ["syntax.flat", "morph.flat"]
    (folder / "xtag" / "syntax_morph.mapping").unlink()
    grammar, compiled = cached(gram)
    assert (compiled, grammar.readings("Zoé")[0].category) == (["morph.flat"], "PropN")


def test_another_release_compiles_again(folder, monkeypatch):
    cached(folder / "morph.mph")
    monkeypatch.setattr(cache, "_code_fingerprint", lambda _: "another")
    assert cached(folder / "morph.mph")[1] == ["morph.mph"]


def test_a_large_lexicon_is_found_across_pages(folder):
    words = [f"w{number}é" for number in range(1000)]
    write(folder, {"big.mph": "".join(f"{word} {word} [pos=n]\n" for word in words)})
    cached(folder / "big.mph")
    grammar, _ = cached(folder / "big.mph")
    assert all(grammar.readings(word)[0].lemma == word for word in words)
    assert not any(map(grammar.knows, ["", "a", "w5", "zzz", "\udc80"]))


@pytest.mark.parametrize("indexed", [False, True])
def test_a_damaged_cache_changes_no_result(folder, monkeypatch, indexed):
    monkeypatch.setattr(xmg_index, "INDEXED_BYTES", 0 if indexed else 2**21)
    write(folder, {"all.yaml": "include: [grammar.xml, lexicon.lex, morph.mph]"})
    clean, chance = content(cached(folder / "all.yaml")[0]), random.Random(1)
    for _ in range(60):
        path = chance.choice(sorted(cache.cache_folder().iterdir()))
        blob = bytearray(path.read_bytes())
        if chance.random() < 0.2 or not any(blob):
            del blob[chance.randrange(len(blob) + 1) :]
        else:
            blob[chance.choice([at for at, byte in enumerate(blob) if byte])] ^= 0x55
        path.write_bytes(blob)
        assert content(cached(folder / "all.yaml")[0]) == clean


def test_an_indexed_family_is_parsed_once_and_never_stale(folder, monkeypatch):
    monkeypatch.setattr(xmg_index, "INDEXED_BYTES", 0)
    parsed, real = [], xmg_index.read_family
    monkeypatch.setattr(xmg_index, "read_family", lambda *call: parsed.append(1) or real(*call))
    for _ in range(2):
        assert cached(folder / "grammar.xml")[0].family("nom")[0].name == "nom_0"
    assert len(parsed) == 1
    write(folder, {"grammar.xml": FILES["grammar.xml"].replace("nom_0", "nom_9")})
    assert cached(folder / "grammar.xml")[0].family("nom")[0].name == "nom_9"
    assert len(list(cache.cache_folder().glob("*.family"))) == 1


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_writer_killed_half_way_leaves_nothing_that_is_read(folder):
    path = folder / "morph.mph"
    killed = subprocess.run([sys.executable, "-c", KILLED_WRITER, path], cwd=ROOT, check=False)
    assert killed.returncode == -signal.SIGKILL
    assert [each.suffix for each in cache.cache_folder().iterdir()] == [".tmp"]
    grammar, compiled = cached(path)
    assert (compiled, content(grammar)) == (["morph.mph"], content(read(folder, "morph.mph")))


def test_writers_at_the_same_time_all_succeed(folder):
    write(folder, {"big.mph": "".join(f"w{number} w [pos=n]\n" for number in range(5000))})
    command = [sys.executable, "-m", "toolchain", "lookup", "--morphs", folder / "big.mph", "w77"]
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(lambda _: subprocess.check_output(command, cwd=ROOT), range(3)))
    assert len(set(runs)) == 1
    assert [each.suffix for each in cache.cache_folder().iterdir()] == [".sqlite"]
    assert cached(folder / "big.mph")[1] == []


def test_a_cache_that_cannot_be_written_gives_one_warning(folder, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "morph.mph"))
    grammar, _ = cached(folder / "xtag")
    assert [each.cause for each in grammar.warnings] == [Cause.NO_CACHE]
    assert content(grammar) == content(read(folder, "xtag/"))


@pytest.mark.parametrize("stop", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()])
def test_a_full_disk_or_ctrl_c_leaves_no_draft(ltag, folder, monkeypatch, stop):
    def failing(_):
        raise stop

    monkeypatch.setattr(writing.os, "fsync", failing)
    status, _, error = ltag("select", "-g", folder / "grammar.yaml", "Zoé rêve à Zoé")
    assert (status, "no space left" in error) == ((0, True) if stop.args else (130, False))
    assert [path for path in cache.cache_folder().iterdir() if path.suffix != ".note"] == []


def test_a_cache_file_that_is_open_need_not_be_replaced(tmp_path, monkeypatch):
    """Windows refuses that, and the workbench keeps the last grammar while it loads the next."""
    source, rename, compilations = tmp_path / "forms.mph", Path.replace, []

    def as_on_windows(draft, target):
        if target in held:
            raise PermissionError(13, "Access is denied", str(draft), None, str(target))
        return rename(draft, target)

    source.write_text("owl owl [pos=n]\n")
    before = set(cache.cache_folder().glob("*.sqlite"))
    old = load_lexicon(source)
    held = set(cache.cache_folder().glob("*.sqlite")) - before
    monkeypatch.setattr(Path, "replace", as_on_windows)
    source.write_text("bat bat [pos=n]\n")
    request = GrammarRequest(str(source))
    for _ in range(2):
        new = load_project(request, compilations.append, needs_trees=False).grammar
        assert ([*new.forms()], new.warnings) == (["bat"], ())
    assert (len(held), compilations, [*old.forms()]) == (1, [source], ["owl"])
