"""What became of one tree at one word."""

from __future__ import annotations

from dataclasses import replace

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.anchoring.lattice import Token
from toolchain.budget import Budget
from toolchain.errors import LimitError, LtagError, did_you_mean
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import form_key
from toolchain.grammar.trees import Schema
from toolchain.ranking.constraints import Constraints, Decision
from toolchain.ranking.constraints.decisions import HasTree
from toolchain.reasons import Cause, Reason
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status
from toolchain.workbench.why.case import Case
from toolchain.workbench.why.diagnosis import Diagnosis, admitted_by_pins, diagnose, explained


def fate(result: Parse, word: str | int, tree: str, budget: Budget | None = None) -> Diagnosis:
    """`word` is a word or its position, and `tree` a tree's name or a family's.

    If some derivation uses the tree there, the status is `ok` and `nearest` is one that does. Of
    a word that occurs twice, the occurrence where the tree got furthest is explained.
    """
    schemas = _schemas(result.selection.problem.grammar, tree)
    tokens = [home for token in _tokens(result, word) for home in _homes(result, token, schemas)]
    if result.status in (Status.LIMIT, Status.UNKNOWN_WORD):
        return diagnose(result, budget)
    fates = [_fate(result, token, tree, budget or Budget()) for token in tokens]
    progress = (Status.OK, Status.NO_PARSE, Status.NO_SELECTION)
    return min(fates, key=lambda each: progress.index(each.status))


def _homes(result: Parse, token: Token, schemas: tuple[Schema, ...]) -> list[Token]:
    """The token itself, unless it is only a co-anchor or fixed word of these trees."""
    choices = result.selection.problem.anchoring.choices
    trees = [each for each in choices if isinstance(each, AnchoredTree) and each.schema in schemas]
    homes = [t.token for t in trees if t.token and any(form in token.forms for _, form in t.words)]
    return [token] if token in homes or not homes else list(dict.fromkeys(homes))


def _fate(result: Parse, token: Token, tree: str, budget: Budget) -> Diagnosis:
    schemas = _schemas(result.selection.problem.grammar, tree)
    selection, names = result.selection, {schema.name for schema in schemas}

    def is_meant(choice: Choice) -> bool:
        named = isinstance(choice, AnchoredTree) and choice.schema.name in names
        return named and choice.token == token

    if not any(map(is_meant, selection.problem.anchoring.choices)):
        return Diagnosis(result, Status.NO_SELECTION, _rejections(result, token, schemas))
    pins = admitted_by_pins(selection)

    def admits(choice: Choice) -> bool:
        other = choice.token
        overlaps = other and other.start < token.end and token.start < other.end
        return is_meant(choice) if overlaps else pins(choice)

    case = Case(selection, budget, admits)
    if any(map(is_meant, result.trees)):
        if result.whole or result.options.weights:
            return Diagnosis(
                result, Status.OK, nearest=next(_pinned(result, token, tree, budget).derivations())
            )
        return Diagnosis(result, Status.OK, nearest=next(iter(case.parse())))
    asked = _pinned(result, token, tree, budget) if result.whole else result
    diagnosis = replace(explained(asked, case), parse=result, status=Status.NO_PARSE)
    message = f"another word has no tree in each tokenisation that has {token.text!r}"
    stranded = Reason(Cause.DEAD_END, message, None, token.position, token.text)
    return replace(diagnosis, reasons=diagnosis.reasons or (stranded,))


def _pinned(result: Parse, token: Token, tree: str, budget: Budget) -> Parse:
    from toolchain.ranking.constraints.naming import Names
    from toolchain.workbench.intent.judgement import narrowed

    claim = HasTree(Names(result.selection.lattice).word(token), tree)
    pinned = narrowed(result, Constraints(decisions=(Decision(claim),)), budget)
    if pinned.limit:
        raise LimitError(pinned.limit)
    return pinned


def _rejections(result: Parse, token: Token, schemas: tuple[Schema, ...]) -> tuple[Reason, ...]:
    names, schema = {each.name for each in schemas}, schemas[0]
    own = [each for each in result.selection.reasons() if each.position == token.position]
    if rejections := {each.message: each for each in reversed(own) if each.tree in names}:
        return tuple(reversed(rejections.values()))
    grammar = result.selection.problem.grammar
    readings = [reading for form in token.forms for reading in grammar.readings(form)]
    entries = [entry for reading in readings for entry in grammar.entries_for(reading)]
    named = dict.fromkeys(name for entry in entries for name in (*entry.families, *entry.trees))
    message = f"no entry of {token.text!r} names the family {schema.family}"
    message += f"; it has {', '.join(named)}" if named else ""
    places = [entry.source for entry in entries] or [reading.source for reading in readings]
    source, *related = dict.fromkeys((*places, schema.source))
    reason = Reason(Cause.NO_TREE, message, source, token.position, token.text, tree=schema.name)
    defects = [each for each in own if each.cause in (Cause.MISSING_FAMILY, Cause.NO_LEMMA)]
    return (replace(reason, related=tuple(related)), *defects)


def _schemas(grammar: Grammar, name: str) -> tuple[Schema, ...]:
    if schemas := grammar.trees_named(name) or grammar.family(name):
        return schemas
    hint = did_you_mean(name, [*grammar.tree_names(), *grammar.family_names()])
    raise LtagError(f"the grammar has no tree or family {name!r}{hint}")


def _tokens(result: Parse, word: str | int) -> list[Token]:
    tokens = result.selection.lattice.tokens
    wanted = form_key(str(word)).casefold()
    found = [t for t in tokens if isinstance(word, str) and form_key(t.text).casefold() == wanted]
    if found := found or [token for token in tokens if str(token.position) == wanted]:
        return found
    words = ", ".join(f"{token.position} {token.text}" for token in sorted(tokens))
    raise LtagError(f"the sentence has no word {word!r}; give a word or its position: {words}")
