"""ltag export"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.batch import add_force, resume_if_proven
from toolchain.cli.sentences.select import add_polarize
from toolchain.cli.terminal import complain, json_line
from toolchain.errors import LtagError, Source
from toolchain.filtering.registry import features_named
from toolchain.formats.files.output import Output
from toolchain.formats.loader import bundled_manifests
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.batch.records import RecordFile
from toolchain.workbench.batch.runner import Failure
from toolchain.workbench.export.corpus import Corpus, Part, export_part
from toolchain.workbench.export.targets import TARGETS
from toolchain.workbench.export.writing import Exported, check_target, save
from toolchain.workbench.outputs.folders import ExportFolder
from toolchain.workbench.selection import Selection, Status, select


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_input(parser)
    add_output(parser, TARGETS)
    parser.add_argument("--each", action="store_true", help="a folder a sentence, not their union")
    parser.add_argument("--resume", action="store_true", help="go on from a run that was stopped")
    options.add_filters(parser)
    add_polarize(parser)
    options.add_budget(parser)
    options.add_jobs(parser, output=False)


def add_output(parser: ArgumentParser, formats: Iterable[str]) -> None:
    parser.add_argument("--to", choices=formats, default="xmg", help="the format (default: xmg)")
    parser.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write")
    add_force(parser)


def run(arguments: Namespace) -> int:
    features_named(arguments.polarize)
    check_target(grammar := options.open_grammar(arguments), TARGETS[arguments.to])
    inputs = options.inputs(arguments, grammar)
    folder = ExportFolder(output_folder(arguments), inputs, arguments.force)
    if arguments.input is not None or arguments.each:
        return _run_corpus(arguments, grammar, folder)
    folder.claim(TARGETS[arguments.to].files)
    sentence = options.typed_sentence(arguments.sentence)
    part = export_part(partial(_select, arguments), arguments.to, True, grammar, sentence)
    _warn(sentence, part)
    assert isinstance(part.content, Output)
    report(save(part.content, folder))
    return int(part.status is not Status.OK)


def _run_corpus(arguments: Namespace, grammar: Grammar, folder: ExportFolder) -> int:
    sentences = options.read_sentences(arguments)
    each = arguments.each or not TARGETS[arguments.to].takes_corpus
    corpus = Corpus(grammar, folder, arguments.to, each)
    corpus.claim()
    job = partial(export_part, partial(_select, arguments), arguments.to, each)
    options.protect(corpus.records, arguments, grammar)
    settings = options.run_settings(arguments, grammar)
    records = RecordFile(corpus.records, settings, arguments.resume, temporary=not each)
    resume_if_proven(records)
    with options.resumable(), records:
        for record in records.kept(sentences):
            corpus.resume(record)
        total = options.count_sentences(arguments)
        parts = options.run_each(arguments, job, sentences, grammar, total, corpus.sentences)
        with closing(parts):
            for sentence, result in parts:
                part = Part(Status.LIMIT, result.message) if isinstance(result, Failure) else result
                _warn(sentence, part)
                records.append(json_line(corpus.add(sentence, part)))
        exported = corpus.finish()
    report(exported)
    return int(corpus.failed > 0)


def output_folder(arguments: Namespace) -> Path:
    if not arguments.output:
        raise LtagError("the name of the output folder is empty")
    folder, name = Path(arguments.output), arguments.grammar
    given = Path(name).expanduser() if name and name not in bundled_manifests() else None
    # New files there would become part of that grammar, or a new manifest would hide it.
    if given and given.is_dir() and folder.is_dir() and folder.samefile(given):
        raise LtagError("this folder is an input of the run; write elsewhere", Source(str(folder)))
    return folder


def report(exported: Exported) -> None:
    for loss in exported.losses:
        complain("note", loss)
    for path in exported.files:
        print(path)
    if not exported.files:
        complain("warning", "no tree is selected, so nothing is written or removed")


def _select(arguments: Namespace, grammar: Grammar, sentence: str) -> Selection:
    limits = arguments.max_states, options.budget(arguments)
    return select(grammar, sentence, arguments.filter, *limits, polarize=arguments.polarize)


def _warn(sentence: str, part: Part) -> None:
    if part.problem:
        complain("warning", f"{sentence!r}: {part.problem}")
    for word in part.guessed:
        complain("note", f"{sentence!r}: the entry written for {word!r} is a guess")
