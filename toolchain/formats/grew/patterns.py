"""Reads a rule's `pattern`, `with`, `without` and `global` items."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from toolchain.errors import did_you_mean
from toolchain.formats.grew.regexes import read_regex
from toolchain.formats.grew.scopes import Scope
from toolchain.formats.grew.tokens import END, LABELS, NAME, NUMBER, REGEX, STRING, Token, literal
from toolchain.rewriting import structure
from toolchain.rewriting.labels import ANY_LABEL, Value, typed
from toolchain.rewriting.patterns import (
    Absent,
    Among,
    Call,
    Clause,
    Compare,
    Either,
    Exists,
    Feature,
    Filter,
    Kind,
    Link,
    Listed,
    Matches,
    Next,
    Pattern,
    Term,
    Test,
)

ITEMS = ("pattern", "with", "without", "global")
MAX_CLAUSES = 300
_SIGNS = {"=": "==", "<>": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
_BETWEEN_NAMES = ("<", ">", "<<", ">>", "->>", "><", "<>")
# By the number of nodes on each side; an edge has two.
_RELATIONS: dict[tuple[int, str, int], Callable[..., bool]] = {
    (1, "<<", 1): structure.precedes,
    (1, "->>", 1): structure.dominates,
    (1, "<<", 2): structure.under_edge,
    (2, "<<", 2): structure.covered,
    (2, "<>", 2): structure.disjoint,
    (2, "><", 2): structure.crossing,
}
_ARROWS = ("->", LABELS)
_VALUES = (NAME, STRING, NUMBER)


def read_pattern(scope: Scope) -> Pattern:
    """A clause may use a name that a later one declares, so the declarations are read first."""
    cursor, start = scope.cursor, scope.cursor.next
    items: list[tuple[Token, int, str]] = []
    while (keyword := cursor.next).text in ITEMS:
        cursor.at += 1
        cursor.need("{")
        opened = cursor.at
        if keyword.text == "pattern":
            _declare(scope)
        _skip_block(scope)
        items.append((keyword, opened, cursor.since(keyword) * keyword.text.startswith("with")))
    end = cursor.at
    clauses: list[Clause] = []
    filters: list[Filter] = []
    for keyword, opened, text in items:
        cursor.at = opened
        if text:
            _declare(inner := scope.inner())
            own = tuple(_Clauses(inner).read())
            filters.append(Filter(own, keyword.text == "with", text, cursor.source(keyword)))
        else:
            clauses += _Clauses(scope).read(keyword.text == "global")
    cursor.at = end
    if len(clauses) + sum(1 + len(each.clauses) for each in filters) > MAX_CLAUSES:
        raise cursor.error(f"a rule may have {MAX_CLAUSES} clauses, and this has more", start)
    return Pattern(tuple(clauses), tuple(filters), scope.lexicons, scope.notation)


def _skip_block(scope: Scope) -> None:
    cursor = scope.cursor
    while cursor.next.kind not in ("{", "}", END):
        cursor.at += 1
    cursor.need("}")


def _declare(scope: Scope) -> None:
    """The nodes and edges of the block at the cursor, which stays where it is."""
    tokens, at = scope.cursor.tokens, scope.cursor.at
    own_edges = set() if scope.cursor.tokens[at - 2].text != "pattern" else set(scope.edges)
    while (token := tokens[at]).kind not in ("{", "}", END):
        before, after = tokens[at - 1], tokens[at + 1]
        if token.kind == "[" and before.kind == NAME:
            scope.declare(before.text, before)
        elif token.kind in _ARROWS and before.kind == after.kind == NAME:
            ends = scope.declare(before.text, before), scope.declare(after.text, after)
            if tokens[at - 2].kind == ":":
                if (name := tokens[at - 3]).text in own_edges:
                    raise scope.cursor.error(f"two edges are named {name.text}", name)
                own_edges.add(scope.declare(name.text, name, ends))
        at += 1


class _Clauses:
    def __init__(self, scope: Scope) -> None:
        self._scope, self._cursor = scope, scope.cursor

    def read(self, of_graph: bool = False) -> Iterator[Clause]:
        cursor = self._cursor
        for first in cursor.until("}", ";"):
            source = cursor.source(first)
            with cursor.blaming(first):
                if cursor.peek().kind == "[" and not of_graph:
                    yield from (Clause(test, text, source) for test, text in self._node())
                else:
                    yield Clause(
                        self._global() if of_graph else self._other(), cursor.since(first), source
                    )

    def _node(self) -> list[tuple[Test, str]]:
        """Each feature is a clause of its own, so that one can be blamed."""
        first = self._cursor.next
        node = self._cursor.word("the name of a node")
        structures = self._cursor.several(lambda: list(self._structure(node)), "|")
        if len(structures) == 1:
            tests = [(test, f"{node} [{text}]") for test, text in structures[0]]
            return tests or [(Exists(node), f"{node} []")]
        alternatives = tuple(tuple(test for test, _ in each) for each in structures)
        if any(isinstance(test, Listed) for each in alternatives for test in each):
            raise self._cursor.error("a lexicon cannot be used in a choice of structures", first)
        text = self._cursor.since(first)
        return [(Either(alternatives) if all(alternatives) else Exists(node), text)]

    def _structure(self, node: str) -> Iterator[tuple[Test, str]]:
        self._cursor.need("[")
        for first in self._cursor.until("]", ","):
            yield self._feature_test(Kind.NODE, node), self._cursor.since(first)

    def _feature_test(self, kind: Kind, owner: str) -> Test:
        cursor = self._cursor
        absent = cursor.take("!")
        feature = Feature(kind, owner, cursor.word("the name of a feature"))
        if absent:
            return Absent(feature)
        if not (sign := cursor.take("=") or cursor.take("<>")):
            return Among(feature, frozenset(), True)
        if cursor.peek().kind == "/" and sign.kind == "=":
            value = self._value(feature.name)
            cursor.need("/")
            other = feature._replace(name=cursor.word("the name of a feature"))
            cursor.need("=")
            return _otherwise(feature, value, other, self._value(feature.name))
        return self._equation(feature, sign.kind == "<>", nodes=False)

    def _equation(self, left: Term, negated: bool, nodes: bool = True) -> Test:
        """What follows `=` or `<>`. Only with `nodes` may it be another node's feature."""
        cursor, token = self._cursor, self._cursor.next
        if isinstance(left, Feature) and left.kind is Kind.LEXICON:
            if token.kind == REGEX or self._is_lexical(right := self._term(left.name)):
                raise cursor.error("a lexicon's field is compared with a feature or a value", token)
            return Listed(right, left, negated)
        if not negated and cursor.take("*"):
            return Among(left, frozenset(), True)
        if cursor.take(REGEX):
            return Matches(left, read_regex(token.text), negated)
        if token.kind == NAME and ("." in token.text or cursor.peek().kind == "("):
            right = self._term("")
            if isinstance(right, Feature) and right.kind is Kind.LEXICON:
                return Listed(left, right, negated)
            if not nodes:
                raise cursor.error("compare two features outside the brackets: X.f = Y.g", token)
            return Compare(left, "!=" if negated else "==", right)
        name = "length" if isinstance(left, Call) else ""
        name = left.name if isinstance(left, Feature) and left.kind is not Kind.META else name
        return Among(left, frozenset(cursor.several(lambda: self._value(name), "|")), negated)

    def _value(self, feature: str) -> Value:
        if self._cursor.next.kind == NAME and "." in self._cursor.next.text:
            raise self._cursor.expected("a plain value")
        return typed(feature, literal(self._cursor.need(*_VALUES, what="a value")))

    def _global(self) -> Test:
        if self._cursor.next.kind == NAME and self._cursor.peek().kind in (";", "}"):
            return self._shape(self._cursor.need(NAME))
        return self._feature_test(Kind.META, "meta")

    def _shape(self, token: Token) -> Call:
        if (name := token.text.removeprefix("global.")) not in structure.SHAPES:
            hint = (
                did_you_mean(name, structure.SHAPES) or f"; they are {', '.join(structure.SHAPES)}"
            )
            raise self._cursor.error(f"no shape of graph is called {name!r}{hint}", token)
        return Call(structure.SHAPES[name], ())

    def _other(self) -> Test:
        cursor, first, second = self._cursor, self._cursor.next, self._cursor.peek()
        if second.kind == ":" or second.kind in _ARROWS:
            return self._link()
        if first.kind == NAME and "." not in first.text and second.kind != "(":
            return self._relation()
        if first.text.startswith("global."):
            return self._shape(cursor.need(NAME))
        absent = cursor.take("!")
        left = self._term("length")
        if absent or cursor.next.kind in (";", "}"):
            if self._is_lexical(left) or not isinstance(left, Feature | Call):
                raise cursor.error("only a feature can be asked for, or be absent", first)
            return Absent(left) if absent else Among(left, frozenset(), True)
        if isinstance(left, Feature) and not self._is_lexical(left) and cursor.take("/"):
            other = left._replace(name=cursor.word("the name of a feature"))
            cursor.need("=")
            return _otherwise(left, value := self._value(left.name), other, value)
        sign = cursor.need(*_SIGNS, what="a comparison").kind
        if sign in ("=", "<>"):
            return self._equation(left, sign == "<>")
        if self._is_lexical(right := self._term("length")) or self._is_lexical(left):
            raise cursor.error(f"`{sign}` does not apply to a lexicon", first)
        return Compare(left, _SIGNS[sign], right)

    def _is_lexical(self, term: Term) -> bool:
        return isinstance(term, Feature) and term.kind is Kind.LEXICON

    def _term(self, feature: str) -> Term:
        """A plain value is typed as those of the `feature`."""
        cursor, token = self._cursor, self._cursor.next
        if token.kind == NAME and cursor.peek().kind == "(":
            return self._measure()
        if token.kind != NAME or "." not in token.text:
            return self._value(feature)
        found = self._scope.feature(cursor.need(NAME))
        if found.kind is Kind.NODE and found.name == "__id__":
            return Call(structure.identity, (found.owner,))
        if found.kind is Kind.EDGE and found.name in ("length", "delta"):
            return Call(structure.MEASURES[found.name][0], self._scope.edges[found.owner])
        return found

    def _measure(self) -> Call:
        cursor, token = self._cursor, self._cursor.need(NAME)
        if token.text not in structure.MEASURES:
            raise cursor.error(f"the functions are {', '.join(structure.MEASURES)}", token)
        function, arity = structure.MEASURES[token.text]
        cursor.need("(")
        nodes = cursor.several(self._scope.node, ",")
        cursor.need(")")
        if len(nodes) != arity:
            raise cursor.error(f"{token.text} takes {('one node', 'two nodes')[arity - 1]}", token)
        return Call(function, tuple(nodes))

    def _link(self) -> Link:
        cursor, first, name = self._cursor, self._cursor.next, None
        if cursor.peek().kind == ":":
            name = cursor.word("the name of an edge")
            cursor.need(":")
        source = self._end()
        arrow = cursor.need(*_ARROWS, what="`->` or `-[…]->`")
        labels = self._scope.label_test(arrow) if arrow.kind == LABELS else ANY_LABEL
        target = self._end()
        if not (source and target if name else source or target):
            raise cursor.error("this edge needs a node in place of `*`", first)
        return Link(source, labels, target, name)

    def _end(self) -> str | None:
        if "." in self._cursor.next.text:
            raise self._cursor.expected("the name of a node")
        return None if self._cursor.take("*") else self._scope.node()

    def _relation(self) -> Test:
        """Between two nodes, two edges, or a node and an edge."""
        cursor, first = self._cursor, self._cursor.next
        left = self._ends()
        sign = cursor.need(*_BETWEEN_NAMES, what="`[`, an edge or a relation such as `<<`").kind
        right = self._ends()
        if sign in (">", ">>"):
            left, sign, right = right, sign.replace(">", "<"), left
        if (len(left), sign, len(right)) == (1, "<", 1):
            return Next(left[0], right[0])
        function = _RELATIONS.get((len(left), sign, len(right)))
        if not function:
            kinds = [("a node", "an edge")[len(each) - 1] for each in (left, right)]
            raise cursor.error(f"`{sign}` does not relate {kinds[0]} to {kinds[1]}", first)
        return Call(function, left + right)

    def _ends(self) -> tuple[str, ...]:
        if self._cursor.next.text in self._scope.edges:
            return self._scope.edges[self._cursor.need(NAME).text]
        return (self._scope.node(),)


def _otherwise(feature: Feature, value: Value, other: Feature, fallback: Value) -> Either:
    """`f=v/g=w` looks at g only where there is no f."""
    first, second = Among(feature, frozenset([value])), Among(other, frozenset([fallback]))
    return Either(((first,), (Absent(feature), second)))
