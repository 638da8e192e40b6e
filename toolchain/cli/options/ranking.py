"""The options that say which analysis is meant, and which comes first."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, Namespace, _ActionsContainer
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from toolchain.cli.options.sentences import read_sentences
from toolchain.cli.terminal import complain
from toolchain.errors import FormatError, LtagError
from toolchain.formats.files.output import check_output
from toolchain.formats.files.text import TextFile
from toolchain.grammar.grammar import Grammar
from toolchain.ranking.constraints import NO_CONSTRAINTS, Constraints, read_brackets, read_decision
from toolchain.workbench.formalisms import formalism_of

if TYPE_CHECKING:
    from toolchain.ranking.weights import Weights

NO_WEIGHTS = "none"


class Intended(str):
    """A sentence of a batch, with its constraints, or with why it could not be read."""

    __slots__ = ("constraints", "error")
    constraints: Constraints
    error: LtagError | None


def add_constraints(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the intended analysis").add_argument
    add("--brackets", action="store_true", help="[the dog] and NP[the dog] ask for such a node")
    add("--fit", action="store_true", help="the input is CoNLL-U; keep what fits its trees")
    add(
        "--decide",
        action="append",
        metavar="TEXT",
        help="'WORD = TREE', 'WORD -> HEAD' or 'NP[WORDS]'; a leading 'not' rejects it",
    )


def add_weights(parser: _ActionsContainer) -> None:
    meaning = "a trained model, XTAG's unigram.data, or supertag scores (default: the manifest's)"
    parser.add_argument("--weights", metavar=f"FILE|{NO_WEIGHTS}", help=meaning)


def open_weights(arguments: Namespace, grammar: Grammar) -> Weights | None:
    """For `ParseOptions`. The option then has their digest: it is what --resume compares."""
    given = arguments.weights
    if given is None and not grammar.weights:
        return None
    from toolchain.formats.weights import unknown_trees
    from toolchain.ranking.weights import Weights
    from toolchain.workbench.weights import named_file, weights_for

    if given == NO_WEIGHTS:
        return Weights()
    formalism_of(grammar).require("weights", "--weights" if given else "`weights:`")
    file = named_file(grammar) if given is None else TextFile.open(Path(given), arguments.encoding)
    assert file
    if output := getattr(arguments, "output", None):
        check_output(Path(output), [file.name])
    one_thread_for_numpy()
    weights = weights_for(grammar, file)
    for warning in file.warnings:
        complain("warning", warning)
    for problem in () if arguments.quiet else unknown_trees(weights, grammar):
        complain("warning", f"{file.at(0)}: {problem}")
    arguments.weights = file.digest()
    return weights


def one_thread_for_numpy() -> None:
    """A model's matrices are small: more threads only wait for each other, and for the batch's."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def intended_sentences(arguments: Namespace) -> Iterator[str] | None:
    """For `print_each`; None if the input is plain sentences."""
    if arguments.fit and (arguments.brackets or arguments.input is None):
        raise LtagError("--fit takes its sentences from CoNLL-U: give -i FILE, and no --brackets")
    decided = Constraints(decisions=tuple(map(read_decision, arguments.decide or ())))
    if arguments.fit:
        found = _treebank(arguments, decided)
    elif arguments.brackets or decided:
        found = (_typed(text, arguments.brackets, decided) for text in read_sentences(arguments))
    else:
        return None
    if (first := next(found, None)) is None:
        raise LtagError(f"{arguments.input} has no sentence")
    if first.error and (arguments.fit or arguments.input is None):
        raise first.error
    return chain([first], found)


def constraints_of(sentence: str) -> Constraints:
    if not isinstance(sentence, Intended):
        return NO_CONSTRAINTS
    if sentence.error:
        raise sentence.error
    return sentence.constraints


def input_file(arguments: Namespace) -> TextFile:
    if arguments.input == "-":
        return TextFile("standard input", sys.stdin.buffer.read(), arguments.encoding)
    return TextFile.open(Path(arguments.input), arguments.encoding)


def _intended(text: str, constraints: Constraints, error: LtagError | None = None) -> Intended:
    sentence = Intended(text)
    sentence.constraints, sentence.error = constraints, error
    return sentence


def _typed(text: str, bracketed: bool, decided: Constraints) -> Intended:
    try:
        sentence, brackets = read_brackets(text) if bracketed else (text, ())
    except LtagError as error:
        return _intended(text, decided, error)
    return _intended(sentence, Constraints(brackets) + decided)


def _treebank(arguments: Namespace, decided: Constraints) -> Iterator[Intended]:
    from toolchain.formats.conllu.reader import read
    from toolchain.workbench.intent.treebanks import fitting

    file = input_file(arguments)
    for sentence in read(file):
        while file.warnings:
            complain("warning", file.warnings.pop(0))
        if isinstance(sentence, FormatError):
            yield _intended(f"the sentence at {sentence.source}", decided, sentence)
            continue
        try:
            text, constraints = fitting(sentence)
        except FormatError as error:
            yield _intended(sentence.text, decided, error)
        else:
            yield _intended(text, constraints + decided)
