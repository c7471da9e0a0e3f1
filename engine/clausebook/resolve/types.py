"""Check the dimensions of a formula, once, at load."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..errors import ClausebookError, quoted, refusal, suggestion
from ..read.rules import Kind, Rule
from ..read.tree import Formula, Marker, Number, Tree, children, function_name, write
from ..read.units import PLAIN, Dimension


@dataclass(frozen=True)
class Words:
    """A value that is one of these words."""

    choices: tuple[str, ...]

    def __str__(self) -> str:
        return "a word"


@dataclass(frozen=True)
class Truth:
    def __str__(self) -> str:
        return "a condition"


TRUTH = Truth()
Type = Dimension | Words | Truth | None
"""None is the type of a value that is always absent, which fits anywhere."""


class TypeCheck:
    """The types in one formula, given those of the rules that it reads."""

    def __init__(self, formula: Formula, types: Mapping[str, Type], rules: Mapping[str, Rule]):
        self._formula = formula
        self._types = types
        self._rules = rules

    def of(self, node: Tree) -> Type:
        match node:
            case Number():
                return node.quantity.unit.dimension
            case Marker():
                return None
            case ast.Name():
                return self._name(node)
            case ast.Constant():
                return Words((str(node.value),))
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.UnaryOp(op=ast.USub()):
                return self._dimension(node.operand)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                self.condition(node.test)
                return self._common([node.body, node.orelse], "choose between")
            case ast.Call():
                return self._call(node)
        for operand in children(node):
            self.condition(operand)
        return TRUTH

    def condition(self, node: Tree) -> None:
        if (found := self.of(node)) not in (TRUTH, None):
            mend = "Compare it with something, as in 'span > 1[m]'."
            raise self._refuse(
                f"{_shown(node)} is {found}, where a condition is needed.", node, mend
            )

    def _name(self, node: ast.Name) -> Type:
        if node.id in self._rules and self._rules[node.id].kind == Kind.ADVICE:
            raise self._refuse(f"'{node.id}' is advice, and has no value.", node)
        return self._types.get(node.id)

    def _dimension(self, node: Tree) -> Dimension | None:
        return self._numeric(self.of(node), node)

    def _numeric(self, found: Type, node: Tree) -> Dimension | None:
        if isinstance(found, Words | Truth):
            raise self._refuse(f"{_shown(node)} is {found}, where a number is needed.", node)
        return found

    def _common(self, nodes: Iterable[Tree], verb: str) -> Type:
        """The one type that all of `nodes` have. A bare 0 suits any dimension."""
        typed = [(node, found) for node in nodes if (found := self.of(node)) is not None]
        if all(isinstance(found, Dimension) for _, found in typed):
            typed = [each for each in typed if not is_zero(each[0])] or typed
        if not typed:
            return None
        first, kind = typed[0]
        words: list[str] = []
        for node, found in typed:
            if isinstance(kind, Words) and isinstance(found, Words):
                words += found.choices
            elif found != kind:
                cause = (
                    f"The dimensions differ: cannot {verb} {_shown(first)}, which is {kind}, "
                    f"and {_shown(node)}, which is {found}."
                )
                mend = "Give a number its unit, as in 25[mm]." if PLAIN in (kind, found) else ""
                raise self._refuse(cause, node, mend)
        return Words(tuple(dict.fromkeys(words))) if words else kind

    def _arithmetic(self, node: ast.BinOp) -> Type:
        if isinstance(node.op, ast.Add | ast.Sub):
            return self._numeric(self._common(children(node), "add or subtract"), node.left)
        left, right = self._dimension(node.left), self._dimension(node.right)
        if left is None or right is None:
            return None
        if not isinstance(node.op, ast.Pow):
            return left * right if isinstance(node.op, ast.Mult) else left / right
        self._plain(node.right, right, "An exponent")
        if left == PLAIN:
            return PLAIN
        if (exponent := _constant(node.right)) is None:
            cause = (
                f"{_shown(node.left)} has a dimension, so its exponent must be a written number."
            )
            raise self._refuse(cause, node.right, "Or divide the unit out, as in (t / 1[h])^n.")
        return left**exponent

    def _plain(self, node: Tree, found: Dimension | None, role: str) -> None:
        if found not in (PLAIN, None):
            cause = f"{role} has no dimension, but {_shown(node)} is {found}."
            raise self._refuse(cause, node, "Divide the unit out, as in t / 1[h].")

    def _comparison(self, node: ast.Compare) -> Type:
        left, right = children(node)
        others = children(right) if isinstance(right, ast.Tuple) else [right]
        common = self._common([left, *others], "compare")
        if isinstance(node.ops[0], ast.Lt | ast.LtE | ast.Gt | ast.GtE):
            self._numeric(common, left)
        if isinstance(common, Words):
            for other in others:
                self._possible(left, other)
                self._possible(other, left)
        return TRUTH

    def _possible(self, value: Tree, word: Tree) -> None:
        """A misspelt word would never match, and would silently take the other branch."""
        if isinstance(word, ast.Constant) and not isinstance(value, ast.Constant):
            found = self.of(value)
            if isinstance(found, Words) and word.value not in found.choices:
                cause = f"{_shown(value)} is never {quoted(word.value)}."
                raise self._refuse(cause, word, suggestion(str(word.value), found.choices))

    def _call(self, node: ast.Call) -> Type:
        name, argument = function_name(node), node.args[0]
        if name == "given":
            assert isinstance(argument, ast.Name)
            if argument.id in self._rules and self._rules[argument.id].kind != Kind.INPUT:
                raise self._refuse(f"given() needs an input; '{argument.id}' is not.", argument)
            return TRUTH
        if name == "applies":
            self.of(argument)
            return TRUTH
        if len(node.args) > 1:
            return self._numeric(self._common(node.args, "compare"), argument)
        dimension = self._dimension(argument)
        if name in ("abs", "sqrt"):
            return dimension and dimension ** (Fraction(1, 2) if name == "sqrt" else 1)
        self._plain(argument, dimension, f"The argument of {name}()")
        return PLAIN

    def _refuse(self, cause: str, node: Tree, mend: str = "") -> ClausebookError:
        return refusal(cause, self._formula.place(node), mend)


def is_zero(node: Tree) -> bool:
    return isinstance(node, Number) and node.quantity.si == 0 and not node.quantity.unit.text


def _constant(node: Tree) -> Fraction | None:
    """The exact value of an exponent such as `1/3` or `-0.5`."""
    if isinstance(node, Number):
        return Fraction(repr(node.quantity.si))
    operands = [each for child in children(node) if (each := _constant(child)) is not None]
    match node, operands:
        case ast.UnaryOp(op=ast.USub()), [only]:
            return -only
        case ast.BinOp(op=ast.Add() | ast.Sub()), [left, right]:
            return left + right if isinstance(node.op, ast.Add) else left - right
        case ast.BinOp(op=ast.Mult()), [left, right]:
            return left * right
        case ast.BinOp(op=ast.Div()), [left, right] if right:
            return left / right
    return None


def _shown(node: Tree) -> str:
    return quoted(write(node))
