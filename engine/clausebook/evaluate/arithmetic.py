"""Evaluate a formula's tree on single values, with simpleeval."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any

from simpleeval import SimpleEval

from ..read.quantities import at_most, equal
from ..read.tree import Absence, Marker, Number, Tree, function_name
from .absent import Absent, Worked, first_absent, is_waived


def _same(a: Any, b: Any) -> bool:
    return equal(a, b) if isinstance(a, float) else bool(a == b)


def _power(base: float, exponent: float) -> float:
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    return math.pow(base, exponent)


_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.USub: operator.neg,
    ast.Not: operator.not_,
    ast.LtE: at_most,
    ast.GtE: lambda a, b: at_most(b, a),
    ast.Lt: lambda a, b: not at_most(b, a),
    ast.Gt: lambda a, b: not at_most(a, b),
    ast.Eq: _same,
    ast.NotEq: lambda a, b: not _same(a, b),
    ast.In: lambda a, options: any(_same(a, option) for option in options),
    ast.NotIn: lambda a, options: not any(_same(a, option) for option in options),
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    **{name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "tan")},
    **{name: getattr(math, name) for name in ("asin", "acos", "atan")},
}
_OUTSIDE_DOMAIN = {
    "ln": "the logarithm of a number that is not above zero",
    "asin": "the arcsine of a number beyond 1",
    "acos": "the arccosine of a number beyond 1",
}


class Arithmetic(SimpleEval):  # type: ignore[misc]
    """Works out formulas for one rule at a time, noting what was read and which way each `if` went.

    Nothing is raised: failed arithmetic gives an undetermined value that names the rule.
    """

    def __init__(self, values: Mapping[str, Worked], given: Collection[str]) -> None:
        functions = {name: self._guarded(each, name) for name, each in _FUNCTIONS.items()}
        super().__init__(
            operators={
                kind: self._guarded(each, kind.__name__) for kind, each in _OPERATORS.items()
            },
            functions={
                **functions,
                "min_applicable": _among_applicable(functions["min"]),
                "max_applicable": _among_applicable(functions["max"]),
                "applies": _applies,
            },
            names=self._read,
        )
        self.nodes: dict[type, Callable[[Any], Any]] = {
            ast.BinOp: self._eval_binop,
            ast.UnaryOp: self._eval_unaryop,
            ast.Compare: self._eval_compare,
            ast.Name: self._read,
            ast.Constant: lambda node: node.value,
            ast.Tuple: self._options,
            ast.Call: self._call,
            ast.IfExp: self._choose,
            ast.BoolOp: self._join,
            Number: lambda node: node.quantity.si,
            Marker: lambda node: Absent(node.absence, self.rule, node.reason),
        }
        self._values, self._given = values, given
        self.begin("")

    def begin(self, rule: str) -> None:
        self.rule = rule
        self.read: dict[str, None] = {}
        self.asked_after: dict[str, None] = {}
        self.branches: dict[Tree, bool] = {}

    def value(self, tree: Tree) -> Worked:
        worked: Worked = self._eval(tree)
        return worked

    def _check_disallowed_items(self, item: object) -> None:
        """The parser builds nothing that could reach a module, so simpleeval need not look."""

    def _read(self, node: ast.Name) -> Worked:
        self.read[node.id] = None
        return self._values[node.id]

    def _options(self, node: ast.Tuple) -> Absent | tuple[Worked, ...]:
        options = tuple(map(self.value, node.elts))
        return first_absent(options) or options

    def _call(self, node: ast.Call) -> Any:
        if function_name(node) != "given":
            return self._eval_call(node)
        assert isinstance(node.args[0], ast.Name)
        self.asked_after[node.args[0].id] = None
        return node.args[0].id in self._given

    def _choose(self, node: ast.IfExp) -> Worked:
        test = self.value(node.test)
        if not isinstance(test, Absent):
            self.branches[node] = bool(test)
            return self.value(node.body if test else node.orelse)
        if test.missing:
            # What both branches lack will be needed whichever is taken, so it is asked for now.
            noted = dict(self.read), dict(self.asked_after)
            either, other = self.value(node.body), self.value(node.orelse)
            self.read, self.asked_after = noted
            if isinstance(either, Absent) and isinstance(other, Absent):
                return replace(test, missing=test.missing | (either.missing & other.missing))
        return test

    def _join(self, node: ast.BoolOp) -> Worked:
        left = self.value(node.values[0])
        settled = isinstance(left, Absent) or left == isinstance(node.op, ast.Or)
        return left if settled else self.value(node.values[1])

    def _guarded(self, function: Callable[..., Any], name: str) -> Callable[..., Worked]:
        def guarded(*operands: Any) -> Worked:
            if absent := first_absent(operands):
                return absent
            try:
                result: float | bool = function(*operands)
                if math.isfinite(result):
                    return result
                reason = "overflow, a number too large to work with"
            except OverflowError:
                reason = "overflow, a number too large to work with"
            except ZeroDivisionError:
                reason = "division by zero"
            except ValueError:
                reason = _OUTSIDE_DOMAIN.get(name, "the root of a negative number")
            return Absent(Absence.UNDETERMINED, self.rule, reason, fault=True)

        return guarded


def _among_applicable(pick: Callable[..., Worked]) -> Callable[..., Worked]:
    def among(*values: Worked) -> Worked:
        applicable = [value for value in values if not is_waived(value)]
        operands = applicable or values
        return pick(operands[0], *operands)

    return among


def _applies(value: Worked) -> Worked:
    if is_waived(value):
        return False
    return value if isinstance(value, Absent) else True
