"""The syntax of a class's body. Lowering checks that a statement is in its dimension."""

from __future__ import annotations

from toolchain.metagrammar.syntax.mistakes import CLOSERS
from toolchain.metagrammar.syntax.tree import ABSENT, Syntax
from toolchain.metagrammar.syntax.values import ATOMS, VARIABLES, ValueParser

DIMENSIONS = ("<syn>", "<sem>", "<frame>", "<iface>", "<lemma>", "<morpho>")
_NODE_KEYWORDS = ("node", "props", "feats")
_SIMPLE = VARIABLES | ATOMS


class StatementParser(ValueParser):
    def block(self, dimension: str, opener: str = "{") -> Syntax:
        """{ (statement (; statement | '|' statement | *= statement)*)? }"""
        first, closer = self.expect(opener), CLOSERS[opener]
        parts = [] if self.next.kind == closer else [self._statement(dimension)]
        while self.next.kind in (";", "|", "*="):
            if self.next.kind == "*=":
                parts.append(self.interface())
            else:
                parts += self.take(), self._statement(dimension)
        self.expect(closer, ";", "|")
        return first.heads("group", *parts)

    def interface(self) -> Syntax:
        """*= statement"""
        return self.take().heads("interface", self._statement("iface"))

    def _statement(self, dimension: str) -> Syntax:
        first, second = self.next, self.ahead()
        kind = first.kind
        if kind in ("{", "(") and not self._opens_an_equation():
            return self.block(dimension, kind)
        if kind == "{|":
            return first.heads("optional", self.block(dimension, kind))
        if kind == "DIMENSION":
            self.take()
            if first.text in DIMENSIONS:
                return first.heads("dimension", first, self.block(first.text.strip("<>")))
            return first.heads("unsupported", first, self.skipped())
        if first.text == "node" and dimension != "frame":
            return self._related(self._tree())
        if kind == "NAME" and second.kind == "<-":
            return self._assignment()
        if first.text in ("equation", "coanchor", "filter") and second.kind == "NAME":
            return self._lexical_constraint()
        if dimension == "frame" and (kind == "[" or self._opens_a_matrix()):
            return self._frame()
        if dimension == "syn" and (self._opens_a_matrix() or second.kind == "("):
            return self._related(self._tree())
        if kind == "~" or (kind in VARIABLES and second.kind in (":", "(")):
            return self._literal()
        if kind not in _SIMPLE and kind not in ("[", "{", "(", "@", "!"):
            raise self.unexpected("a statement")
        return self._after(self.value(), dimension)

    def _after(self, left: Syntax, dimension: str) -> Syntax:
        """value (= value | relation operand | (<< | <*) value | >* value)?"""
        if kind := {"=": "equation", "<<": "scope", "<*": "scope", ">*": "reach"}.get(
            self.next.kind
        ):
            self.take()
            return left.heads(kind, left, self.value())
        if left.kind == "structure" and dimension == "syn":
            return self._related(self._children(self._bare_node(ABSENT, ABSENT, left)))
        if left.kind in ("call", "structure") and self.next.kind != "RELATION":
            return left
        if self.next.kind == "RELATION":
            return self._related(left)
        if left.kind == "NAME" and not dimension and self.next.kind in (";", "|", "}", ")", "*="):
            return left.heads("call", left)  # the first XMG needed no brackets
        if dimension == "sem":
            return left.heads("identifier", left)
        raise self.unexpected("=", "[", *["a relation such as ->"] * (dimension == "syn"))

    def _opens_an_equation(self) -> bool:
        """Whether this is `{a | b} = ...`, and no group."""
        distance = 1
        while self.ahead(distance).kind in _SIMPLE and self.ahead(distance + 1).kind == "|":
            distance += 2
        return self.ahead(distance).kind in _SIMPLE and (
            self.ahead(distance + 1).kind in "})" and self.ahead(distance + 2).kind == "="
        )

    def _opens_a_matrix(self) -> bool:
        """Whether `X[...]` is a frame or a node. With only values in it, it may be a call."""
        if self.next.kind not in VARIABLES or self.ahead().kind != "[":
            return False
        distance = 2
        while self.ahead(distance).kind in _SIMPLE or self.ahead(distance).kind == ",":
            distance += 1
        closed = self.ahead(distance).kind == "]" and self.ahead(distance + 1).kind != "{"
        return self.next.kind != "NAME" or not closed

    def skipped(self) -> Syntax:
        """{ anything whose braces match }"""
        first, depth = self.expect("{"), 1
        while depth:
            if self.next.kind == "END":
                raise self.unexpected("}")
            kind = self.take().kind
            depth += (kind in ("{", "{|")) - (kind in ("}", "|}"))
        return first

    def _tree(self) -> Syntax:
        return self._children(self._node())

    def _node(self) -> Syntax:
        """node reference? ((pair, ...) | props variable)? (structure | feats variable)?

        XMG-1 takes the two halves in either order. XMG-2's syn2 leaves the keyword out, and needs
        the structure.
        """
        keyword = self.accept("node")
        named = self.next.kind in VARIABLES and self.next.text not in _NODE_KEYWORDS
        name = self.dotted(self.variable()) if named else ABSENT
        properties = self._half("(", "props")
        features = self._half("[", "feats")
        if keyword.kind and not properties.kind:
            properties = self._half("(", "props")
        if keyword.kind:
            return keyword.heads("node", name, properties, features, ABSENT)
        if features.kind:
            return self._bare_node(name, properties, features)
        if properties.kind or not named:
            raise self.unexpected("[" if properties.kind else "node")
        return name

    def _half(self, opener: str, keyword: str) -> Syntax:
        if self.next.kind == opener:
            return self.structure(opener)
        return self.variable() if self.accept(keyword).kind else ABSENT

    def _bare_node(self, name: Syntax, properties: Syntax, features: Syntax) -> Syntax:
        """A string after it is a fixed word below it."""
        word = self.take() if self.next.kind == "STRING" else ABSENT
        return (name if name.kind else features).heads("node", name, properties, features, word)

    def _children(self, root: Syntax) -> Syntax:
        """root ({ child ((,,, | ,,,+)? child)* })?, where a child is (... | ...+)? filter? tree"""
        if self.next.kind != "{":
            return root
        self.take()
        parts: list[Syntax] = []
        while self.next.kind != "}":
            if parts:
                parts.append(self.accept(",,,", ",,,+"))
            first, depth = self.next, self.accept("...", "...+")
            parts.append(first.heads("child", depth, *self._filtered(bool(depth.kind))))
        self.take()
        return root.heads("tree", root, *parts)

    def _related(self, left: Syntax) -> Syntax:
        """left (relation filter? tree)?"""
        if self.next.kind != "RELATION":
            return left
        operator = self.take()
        return left.heads("relation", left, operator, *self._filtered(True))

    def _filtered(self, may_have_filter: bool) -> tuple[Syntax, Syntax]:
        """A structure before a node constrains the nodes on the way down to it."""
        if self.next.kind != "[" or not may_have_filter:
            return ABSENT, self._tree()
        structure = self.structure()
        if self.next.kind in VARIABLES:
            return structure, self._tree()
        return ABSENT, self._children(self._bare_node(ABSENT, ABSENT, structure))

    def _literal(self) -> Syntax:
        """~? (variable :)? variable (value, ...), which in a frame is a relation"""
        first, negation, label = self.next, self.accept("~"), ABSENT
        if self.ahead().kind == ":":
            label, _ = self.variable(), self.take()
        predicate = self.variable()
        return first.heads("literal", negation, label, predicate, *self.listed("(", self.value))

    def _frame(self) -> Syntax:
        """variable? [ (type (& type)*)? (,? name : (frame | value))* ]"""
        first = self.next
        name = ABSENT if first.kind == "[" else self.variable()
        self.expect("[")
        types, attributes = list[Syntax](), list[Syntax]()
        if self.next.kind != "]" and self.ahead().kind != ":":
            types.append(self._frame_type())
            while self.accept("&").kind:
                types.append(self._frame_type())
        while self.next.kind != "]":
            if types or attributes:
                self.accept(",")
            attribute, _ = self.name(), self.expect(":")
            nested = "[" in (self.next.kind, self.ahead().kind)
            value = self._frame() if nested else self.value()
            attributes.append(attribute.heads("attribute", attribute, value))
        self.take()
        return first.heads("frame", name, first.heads("types", *types), *attributes)

    def _frame_type(self) -> Syntax:
        return self.take() if self.next.text == "+" else self.one_of(VARIABLES, "a type")

    def _assignment(self) -> Syntax:
        """name <- value ([name = value, ...])?"""
        name, _ = self.take(), self.take()
        value = self.call() if self.ahead().kind == "[" else self.value()
        return name.heads("assignment", name, value)

    def _lexical_constraint(self) -> Syntax:
        """filter name = value | equation name -> path = value | coanchor name -> value / name"""
        keyword, name = self.take(), self.take()
        if keyword.text == "filter":
            self.expect("=")
            return keyword.heads("filter", name, self.value())
        self.expect("->")
        if keyword.text == "coanchor":
            words, _ = self.value(), self.expect("/")
            return keyword.heads("coanchor", name, words, self.name())
        path, _ = self.dotted(self.variable()), self.expect("=")
        return keyword.heads("lexical_equation", name, path, self.value())
