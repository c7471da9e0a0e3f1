"""The tree of a formula: the one form that is checked, evaluated and printed.

Operators, names, calls and quoted words are Python's own `ast` nodes. Numbers with units, markers
for an absent value and the root of an equation are added here.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from ..errors import Place
from .document import place_within
from .quantities import Quantity
from .units import Unit

Tree = ast.expr
_T = TypeVar("_T")


class NoValueReason(StrEnum):
    """Why there is no value. Where several meet, the one listed first decides."""

    NOT_APPLICABLE = "not-applicable"
    NOT_COVERED = "not-covered"
    REQUIRED = "required"
    UNDETERMINED = "undetermined"

    @property
    def skips_check(self) -> bool:
        """Whether a check that meets this reason is left out rather than left open."""
        return self in (NoValueReason.NOT_APPLICABLE, NoValueReason.NOT_COVERED)


class Number(ast.expr):
    """`25[mm]`, `384` or `pi`. `digits` is the number as written."""

    quantity: Quantity
    digits: str


class Marker(ast.expr):
    """`not_applicable`, `undetermined("why")` and their like."""

    reason: NoValueReason
    detail: str


class Unknown(ast.expr):
    """In an equation, the value that is sought. It has the name, symbol and unit of its rule."""

    name: str
    symbol: str | None
    unit: Unit | None


class Root(ast.expr):
    """The value of `unknown`, from `low` to `high`, for which `equation` holds."""

    unknown: Unknown
    equation: Tree
    low: Tree
    high: Tree

    @property
    def imbalance(self) -> Tree:
        left, right = children(self.equation)
        return ast.BinOp(left, ast.Sub(), right)


def number(quantity: Quantity, digits: str = "") -> Number:
    node = Number()
    node.quantity, node.digits = quantity, digits or f"{quantity.value:.12g}"
    return node


def marker(reason: NoValueReason, detail: str = "") -> Marker:
    node = Marker()
    node.reason, node.detail = reason, detail
    return node


_CHILD_FIELDS: dict[type[Tree], tuple[str, ...]] = {
    ast.BinOp: ("left", "right"), ast.Compare: ("left", "comparators"), ast.UnaryOp: ("operand",),
    ast.Call: ("args",), ast.Tuple: ("elts",), ast.BoolOp: ("values",),
    ast.IfExp: ("test", "body", "orelse"), Root: ("equation", "low", "high"),
}  # fmt: skip

SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.In: "in", ast.NotIn: "not in", ast.And: "and", ast.Or: "or",
}  # fmt: skip

SUMS = (ast.Add, ast.Sub)
CHOICE, EITHER, BOTH, NEGATION, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)
_RANKS: dict[type[ast.AST], int] = {
    ast.Or: EITHER, ast.And: BOTH, ast.Not: NEGATION, ast.Add: SUM, ast.Sub: SUM,
    ast.Mult: PRODUCT, ast.Div: PRODUCT, ast.USub: SIGN, ast.Pow: POWER,
}  # fmt: skip


@dataclass(frozen=True, eq=False)
class Formula:
    """A tree with the text that it was parsed from."""

    tree: Tree
    text: str

    def place(self, node: Tree) -> Place | None:
        start = getattr(node, "col_offset", 0)
        end = getattr(node, "end_col_offset", None) or len(self.text)
        return place_within(self.text, start, end - start)

    @cached_property
    def nodes(self) -> tuple[Tree, ...]:
        """The names whose values are read, and the calls of `given`, in reading order."""
        found = descendants(self.tree, is_given)
        return tuple(node for node in found if type(node) is ast.Name or is_given(node))

    @property
    def names(self) -> list[ast.Name]:
        return [node for node in self.nodes if isinstance(node, ast.Name)]

    def renamed(self, rename: Callable[[ast.Name], str]) -> Formula:
        """What has no name to change is shared with the original."""

        def rewrite(node: Tree) -> Tree:
            if type(node) is not ast.Name:
                return with_children(node, rewrite)
            return node if (name := rename(node)) == node.id else altered(node, id=name)

        return self if (tree := rewrite(self.tree)) is self.tree else Formula(tree, self.text)


def rank(node: Tree) -> int:
    """How tightly a node binds: a child of lower rank than its slot needs brackets."""
    match node:
        case ast.IfExp() | Root():
            return CHOICE
        case ast.Compare():
            return COMPARISON
        case ast.BinOp() | ast.BoolOp() | ast.UnaryOp():
            return _RANKS[type(node.op)]
        case Number() if node.quantity.si < 0:
            return SIGN
        case Number() if node.quantity.unit.text:
            return POWER
    return ATOM


def is_sum(node: Tree) -> bool:
    return type(node) is ast.BinOp and type(node.op) in SUMS


def function_name(call: ast.Call) -> str:
    assert isinstance(call.func, ast.Name)
    return call.func.id


def children(node: Tree) -> list[Tree]:
    found: list[Tree] = []
    for field in _CHILD_FIELDS.get(type(node), ()):
        held = getattr(node, field)
        found += held if type(held) is list else (held,)
    return found


def descendants(node: Tree, stop: Callable[[Tree], bool] | None = None) -> Iterator[Tree]:
    """`node` and everything in it, in reading order. A node that meets `stop` is not entered."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        if type(node) in _CHILD_FIELDS and not (stop and stop(node)):
            pending += reversed(children(node))


def names_read(node: Tree) -> Iterator[ast.Name]:
    """Every name but those in `given(name)`, which asks after an input without reading it."""
    return (each for each in descendants(node, is_given) if isinstance(each, ast.Name))


def is_given(node: Tree) -> bool:
    return type(node) is ast.Call and function_name(node) == "given"


def with_children(node: Tree, change: Callable[[Tree], Tree]) -> Tree:
    """`node` with `change` applied to each child: a copy, if that changes any."""
    changes = {}
    for field in _CHILD_FIELDS.get(type(node), ()):
        held = getattr(node, field)
        if (new := list(map(change, held)) if type(held) is list else change(held)) != held:
            changes[field] = new
    return altered(node, **changes) if changes else node


def altered(original: _T, /, **changes: object) -> _T:
    """A changed copy of a node or of plain data, in a fifth of the time that `replace` takes."""
    made = type(original).__new__(type(original))
    made.__dict__.update(original.__dict__, **changes)
    return made


def write(node: Tree, leaf: Callable[[Tree], str | None] | None = None, slot: int = CHOICE) -> str:
    """The formula in the rule language. `leaf` may give other text for any node."""
    if leaf and (text := leaf(node)) is not None:
        return text
    own = rank(node)
    match node:
        case ast.BinOp(op=ast.Pow()):
            text = f"{write(node.left, leaf, ATOM)}^{write(node.right, leaf, POWER)}"
        case ast.BinOp():
            sign = SIGNS[type(node.op)]
            text = f"{write(node.left, leaf, own)} {sign} {write(node.right, leaf, own + 1)}"
        case ast.UnaryOp():
            text = ("not " if own == NEGATION else "-") + write(node.operand, leaf, own + 1)
        case ast.Compare() | ast.BoolOp():
            sign = SIGNS[type(node.ops[0] if isinstance(node, ast.Compare) else node.op)]
            text = f" {sign} ".join(write(child, leaf, own + 1) for child in children(node))
        case ast.IfExp():
            body, test = write(node.body, leaf, EITHER), write(node.test, leaf, EITHER)
            text = f"{body} if {test} else {write(node.orelse, leaf)}"
        case ast.Call() | ast.Tuple():
            name = function_name(node) if isinstance(node, ast.Call) else ""
            text = f"{name}({', '.join(write(child, leaf) for child in children(node))})"
        case Root():
            equation, low, high = (write(child, leaf, EITHER) for child in children(node))
            text = f"{node.unknown.name} such that {equation}, between {low} and {high}"
        case Number():
            unit = node.quantity.unit.text
            text = f"{node.digits}[{unit}]" if unit else node.digits
        case Marker():
            text = node.reason.replace("-", "_") + (f'("{node.detail}")' if node.detail else "")
        case ast.Name(id=name) | Unknown(name=name):
            text = name
        case _:
            assert isinstance(node, ast.Constant)
            text = f'"{node.value!s}"'
    return f"({text})" if own < slot else text
