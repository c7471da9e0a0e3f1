"""The parser of the formula language. What it does not build cannot be evaluated."""

from __future__ import annotations

import ast
import math
import re
from typing import NamedTuple, TypeVar

from ..errors import ClausebookError, Place, quoted, refusal, suggestion
from . import limits
from . import tree as t
from .document import place_of, place_within
from .quantities import Quantity
from .tree import Absence, Formula, Tree
from .units import NO_UNIT, read_unit

_ONE, _SEVERAL = range(1, 2), range(2, limits.FORMULA_LENGTH)
FUNCTIONS = {
    **dict.fromkeys(("min", "max", "min_applicable", "max_applicable"), _SEVERAL),
    **dict.fromkeys(("abs", "sqrt", "ln", "exp", "given", "applies"), _ONE),
    **dict.fromkeys(("sin", "cos", "tan", "asin", "acos", "atan"), _ONE),
}
_MARKERS = {absence.replace("-", "_"): absence for absence in Absence}
RESERVED = {"if", "else", "and", "or", "not", "in", "pi", *_MARKERS}

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
      |(?P<name>[A-Za-z]\w*(?:\.[A-Za-z]\w*)*)
      |(?P<word>"[^"]*"|'[^']*')
      |(?P<sign>\*\*|//|[<>=!]=|\S))""",
    re.VERBOSE | re.ASCII,
)
_OPERATORS: dict[str, tuple[int, type[ast.AST]]] = {
    "or": (t.EITHER, ast.Or), "and": (t.BOTH, ast.And),
    "<": (t.COMPARISON, ast.Lt), "<=": (t.COMPARISON, ast.LtE), "==": (t.COMPARISON, ast.Eq),
    ">": (t.COMPARISON, ast.Gt), ">=": (t.COMPARISON, ast.GtE), "!=": (t.COMPARISON, ast.NotEq),
    "in": (t.COMPARISON, ast.In), "not": (t.COMPARISON, ast.NotIn),
    "+": (t.SUM, ast.Add), "-": (t.SUM, ast.Sub),
    "*": (t.PRODUCT, ast.Mult), "/": (t.PRODUCT, ast.Div),
    "^": (t.POWER, ast.Pow), "**": (t.POWER, ast.Pow),
}  # fmt: skip
_MENDS = {
    "=": "Compare with '=='.",
    ",": "Write decimals with a point in a formula.",
    "[": "A unit in square brackets follows a number, as in 25[mm].",
}
_Node = TypeVar("_Node", bound=Tree)


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    unit: str | None = None


def parse_formula(text: str) -> Formula:
    if len(text) > limits.FORMULA_LENGTH:
        cause = f"This formula is longer than the limit of {limits.FORMULA_LENGTH} characters."
        raise refusal(cause, place_of(text), "Split it into several rules.")
    tree = _Parser(text).whole()
    level = [tree]
    for _ in range(limits.FORMULA_DEPTH):
        level = [child for node in level for child in t.children(node)]
        if not level:
            return Formula(tree, text)
    cause = f"This formula chains more than the limit of {limits.FORMULA_DEPTH} operations."
    raise refusal(cause, place_of(text), "Split it into several rules.")


def _tokens(text: str) -> list[_Token]:
    tokens = []
    for match in _TOKEN.finditer(text.replace("\xa0", " ")):
        kind = next(kind for kind in ("number", "name", "word", "sign") if match[kind])
        tokens.append(_Token(kind, match[kind], match.start(kind), match.end(), match["unit"]))
    end = len(text.rstrip())
    return [*tokens, _Token("end", "", max(0, end - 1), end)]


class _Parser:
    """Precedence climbing over the ranks in `tree`."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = _tokens(text)
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def whole(self) -> Tree:
        tree = self.expression(t.CHOICE)
        if self.next.kind != "end":
            raise self.unexpected("an operator")
        return tree

    def expression(self, slot: int) -> Tree:
        self.depth += 1
        if self.depth > limits.FORMULA_NESTING:
            cause = f"This formula is nested deeper than the limit of {limits.FORMULA_NESTING}."
            raise self.refuse(cause, self.next, "Split it into several rules.")
        start = self.next.start
        left = self.operand()
        while self.next.text in _OPERATORS and _OPERATORS[self.next.text][0] >= slot:
            left = self.mark(self.operation(left, start), start)
        if slot == t.CHOICE and self.accept("if"):
            test = self.expression(t.EITHER)
            self.expect("else")
            left = self.mark(ast.IfExp(test, left, self.expression(t.CHOICE)), start)
        self.depth -= 1
        return left

    def operation(self, left: Tree, start: int) -> Tree:
        rank, kind = _OPERATORS[self.take().text]
        operator = kind()
        if isinstance(operator, ast.boolop):
            return ast.BoolOp(operator, [left, self.expression(rank + 1)])
        if isinstance(operator, ast.operator):
            return ast.BinOp(
                left, operator, self.expression(t.SIGN if rank == t.POWER else rank + 1)
            )
        assert isinstance(operator, ast.cmpop)
        if isinstance(operator, ast.NotIn):
            self.expect("in")
        if isinstance(operator, ast.In | ast.NotIn):
            return ast.Compare(left, [operator], [ast.Tuple(self.bracketed(), ast.Load())])
        right = self.expression(t.SUM)
        comparison = self.mark(ast.Compare(left, [operator], [right]), start)
        if self.next.text in ("<", "<=", ">", ">=", "==", "!="):
            if self.position > limits.FORMULA_DEPTH:
                raise self.refuse("Too many comparisons are chained.", self.next, "Use 'and'.")
            return ast.BoolOp(ast.And(), [comparison, self.operation(right, right.col_offset)])
        return comparison

    def operand(self) -> Tree:
        token = self.next
        node: Tree
        if self.accept("("):
            node = self.expression(t.CHOICE)
            self.expect(")")
            return node
        if self.accept("+"):
            return self.expression(t.SIGN)
        if self.accept("-"):
            node = ast.UnaryOp(ast.USub(), self.expression(t.SIGN))
        elif self.accept("not"):
            node = ast.UnaryOp(ast.Not(), self.expression(t.NEGATION))
        elif self.accept("pi"):
            node = t.number(Quantity(math.pi, NO_UNIT), "pi")
        elif token.text in _MARKERS:
            node = self.marker()
        elif token.kind == "number":
            node = self.number()
        elif token.kind == "word":
            node = ast.Constant(self.take().text[1:-1])
        elif token.kind == "name" and token.text not in RESERVED:
            self.take()
            node = self.call(token) if self.next.text == "(" else ast.Name(token.text, ast.Load())
        else:
            raise self.unexpected("a name, a number or a bracket")
        return self.mark(node, token.start)

    def number(self) -> Tree:
        token = self.take()
        try:
            unit = read_unit(token.unit or "")
        except ClausebookError as error:
            raise error.at(self.place(token)) from None
        quantity = Quantity(float(token.text) * unit.factor, unit)
        if not math.isfinite(quantity.si):
            raise self.refuse(f"{quoted(token.text)} is too large a number.", token)
        return t.number(quantity, token.text)

    def marker(self) -> Tree:
        absence, reason = _MARKERS[self.take().text], ""
        if self.accept("("):
            if self.next.kind != "word":
                raise self.unexpected("a reason in quotes")
            reason = " ".join(self.take().text[1:-1].split())
            self.expect(")")
        return t.marker(absence, reason)

    def call(self, name: _Token) -> Tree:
        if name.text not in FUNCTIONS:
            cause = f"The formula language has no function {quoted(name.text)}."
            raise self.refuse(cause, name, suggestion(name.text, FUNCTIONS))
        arguments = self.bracketed()
        if len(arguments) not in FUNCTIONS[name.text]:
            wanted = "one value" if FUNCTIONS[name.text] == _ONE else "two values or more"
            raise self.refuse(f"{name.text}() takes {wanted}.", name, _MENDS[","])
        if name.text == "given" and not isinstance(arguments[0], ast.Name):
            raise self.refuse("given() takes the name of an input.", name)
        return ast.Call(ast.Name(name.text, ast.Load()), arguments, [])

    def bracketed(self) -> list[Tree]:
        self.expect("(")
        items = [self.expression(t.CHOICE)]
        while self.accept(","):
            before, comma, after = self.tokens[self.position - 2 : self.position + 1]
            whole = before.text.isdigit() and before.unit is None and before.end == comma.start
            if whole and after.kind == "number" and after.start == comma.end:
                mend = f"{_MENDS[',']} Between two values, put a space after the comma."
                raise self.refuse("This comma is ambiguous.", comma, mend)
            items.append(self.expression(t.CHOICE))
        self.expect(")")
        return items

    def take(self) -> _Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def accept(self, text: str) -> bool:
        found = self.next.text == text
        self.position += found
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise self.unexpected(f"'{text}'")

    def mark(self, node: _Node, start: int) -> _Node:
        node.col_offset, node.end_col_offset = start, self.tokens[self.position - 1].end
        return node

    def unexpected(self, wanted: str) -> ClausebookError:
        token = self.next
        if token.kind == "end":
            return self.refuse(f"The formula ends where {wanted} should follow.", token)
        mend = _MENDS.get(token.text, "")
        if token.kind == "name" and self.tokens[self.position - 1].kind == "number":
            mend = "Write a unit in square brackets, as in 25[mm], and a product with '*'."
        cause = f"The formula language does not allow {quoted(token.text)} here; expected {wanted}."
        return self.refuse(cause, token, mend)

    def refuse(self, cause: str, token: _Token, mend: str = "") -> ClausebookError:
        return refusal(cause, self.place(token), mend)

    def place(self, token: _Token) -> Place | None:
        return place_within(self.text, token.start, token.end - token.start)
