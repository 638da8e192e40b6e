"""ltag train"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections import Counter
from contextlib import closing
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from random import Random

from toolchain.cli import options
from toolchain.cli.options.batch import add_force, resume_if_proven
from toolchain.cli.options.ranking import input_file, one_thread_for_numpy
from toolchain.cli.terminal import Progress, complain, json_line
from toolchain.errors import LtagError, counted
from toolchain.formats.model import model_bytes
from toolchain.workbench.batch.records import RecordFile
from toolchain.workbench.batch.runner import Failure
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.outputs.guard import claim, write_outputs
from toolchain.workbench.suites import Syntax, read_suite, suite_from, syntax_of
from toolchain.workbench.training.examples import Lesson, Outcome, lesson_record

_MAX_WORDS, _MAX_PARSES = 20, 3000
_REMARKS_SHOWN = 3
# The lessons are compared one by one, and these only choose them or follow them.
_FREE_ON_RESUME = ("seed", "fit")
_OUTCOMES = {
    Outcome.INTENDED: "have their intended analysis",
    Outcome.MISPARSED: "parse, but not as intended",
    Outcome.UNPARSED: "do not parse",
    Outcome.LIMIT: "passed a limit",
    Outcome.SKIPPED: "only taught which spans fit (--max-words, --max-parses)",
}


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    add = parser.add_argument_group("training").add_argument
    meaning = "CoNLL-U, or a suite with brackets or decisions; - is standard input"
    add("-i", "--input", required=True, metavar="TREEBANK", help=meaning)
    add("-o", "--output", required=True, type=Path, metavar="FILE", help="the model, for --weights")
    add("--fit", action="store_true", help="refuse an input that is not CoNLL-U")
    meaning = f"parse no longer sentence of a treebank (default: {_MAX_WORDS})"
    add("--max-words", type=options.positive, default=_MAX_WORDS, metavar="N", help=meaning)
    meaning = f"parse a sample of at most so many of a treebank's (default: {_MAX_PARSES:,})"
    add("--max-parses", type=options.positive, default=_MAX_PARSES, metavar="N", help=meaning)
    meaning = "learn only from a sample of so many of the sentences that are short enough"
    add("--sentences", type=options.positive, metavar="N", help=meaning)
    add("--seed", type=int, default=0, metavar="N", help="of the sample and the learning")
    add("--resume", action="store_true", help="go on with an interrupted run")
    add_force(parser)
    options.add_jobs(parser, output=False)
    options.add_budget(parser)


def run(arguments: Namespace) -> int:
    if not find_spec("numpy"):
        raise LtagError("training needs NumPy: pip install 'ltag-toolchain[train]'")
    one_thread_for_numpy()
    from toolchain.workbench.training.trainer import PASSES, Trainer

    grammar = options.open_grammar(arguments)
    formalism_of(grammar).require("train")
    inputs, journal = options.inputs(arguments, grammar), Path(f"{arguments.output}.parsed")
    for path in arguments.output, journal:
        claim(path, inputs, arguments.force)
    lessons, trainer, remarks = _lessons(arguments), Trainer(), []
    deciding = {k: v for k, v in vars(arguments).items() if k not in _FREE_ON_RESUME}
    settings = options.run_settings(Namespace(**deciding), grammar)
    settings["treebank or sample"] = _digest(lessons)
    job = partial(lesson_record, timeout=arguments.timeout, megabytes=arguments.max_memory)
    with options.resumable(), RecordFile(journal, settings, arguments.resume, True) as file:
        resume_if_proven(file)
        for record in file.kept(lesson.sentence for lesson in lessons):
            trainer.add(record)
        done = trainer.outcomes.total()
        results = options.run_each(arguments, job, lessons[done:], grammar, len(lessons), done)
        with closing(results):
            for lesson, result in results:
                if isinstance(result, Failure):
                    complain("warning", f"{lesson.sentence!r}: {result.message}")
                    result = {"sentence": lesson.sentence, "outcome": Outcome.LIMIT}
                file.append(json_line(result))
                trainer.add(result)
                if result.get("remarks"):
                    remarks.append(f"{lesson.sentence!r}: {'; '.join(result['remarks'])}")
        for remark in remarks[:_REMARKS_SHOWN]:
            complain("warning", remark)
        if remarks[_REMARKS_SHOWN:]:
            complain(
                "warning",
                f"and the like in {counted(len(remarks[_REMARKS_SHOWN:]), 'more sentence')}",
            )
        if trainer.has_examples:
            progress = Progress(PASSES, noun="passes")
            model = trainer.model(grammar, abs(arguments.seed), progress.advance)
            progress.clear()
            write_outputs({arguments.output: model_bytes(model)}, inputs, arguments.force)
    if not trainer.has_examples:
        advice = "there is nothing to learn from; `ltag coverage` says why"
        raise LtagError(f"no sentence has its intended analysis, so {advice}")
    _summarise(trainer.outcomes, arguments.output)
    return 0


def _lessons(arguments: Namespace) -> list[Lesson]:
    if Path(arguments.input).is_dir():
        suite = read_suite(arguments.input, arguments.encoding, fit=arguments.fit)
    else:
        file = input_file(arguments)
        suite = suite_from(file, arguments.fit or syntax_of(file) is Syntax.CONLLU)
    for warning in suite.warnings:
        complain("warning", warning)
    lessons = [
        Lesson(
            item.sentence,
            item.constraints,
            sum(not word.punctuation for word in item.constraints.fit) <= arguments.max_words,
        )
        for item in suite.items
        if item.grammatical and item.constraints and not item.axiom
    ]
    if not lessons:
        raise LtagError(
            f"no good sentence of {suite.name} has brackets, decisions or a dependency tree"
        )
    if left := len(suite.items) - len(lessons):
        why = "they are not good, have their own axiom, or say nothing of their analysis"
        complain("note", f"left out {left:,} of {counted(len(suite.items), 'item')}: {why}")
    Random(arguments.seed).shuffle(lessons)
    if arguments.sentences:
        return [each for each in lessons if each.parsed][: arguments.sentences]
    short = [n for n, each in enumerate(lessons) if each.parsed and each.constraints.fit]
    for number in short[arguments.max_parses :]:
        lessons[number] = lessons[number]._replace(parsed=False)
    return lessons


def _digest(lessons: list[Lesson]) -> str:
    import hashlib

    return hashlib.sha256(ascii(lessons).encode()).hexdigest()


def _summarise(outcomes: Counter[Outcome], output: Path) -> None:
    lines = [f"  {outcomes[each]:>7,} {text}" for each, text in _OUTCOMES.items() if outcomes[each]]
    # The model may have gone to standard output.
    complain(
        "note",
        "\n".join([f"wrote {output}, from {counted(outcomes.total(), 'sentence')}:", *lines]),
    )
