"""The evaluator of single values, extended to columns.

Whether a result is a column depends on the formula and on which inputs are columns, never on the
data. So what one row shows to be shared is shared by all, and need not be worked out again.
"""

from __future__ import annotations

import ast
import functools
from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np

from ..evaluate.absent import Absent, is_waived
from ..evaluate.arithmetic import Arithmetic
from ..read.quantities import NOISE
from ..read.tree import Absence, Tree
from .column import PRESENT, Array, Codes, Column, Operand, deciding, gaps_of, waived


def at_most(a: Any, b: Any) -> Any:
    return a - b <= NOISE * np.maximum(np.abs(a), np.abs(b))


def same(a: Any, b: Any) -> Any:
    if np.result_type(a, b).kind != "f":
        return a == b
    return np.abs(a - b) <= NOISE * np.maximum(np.abs(a), np.abs(b))


def _power(base: Array, exponent: Array) -> Any:
    """Small whole powers are many times faster as products."""
    if exponent.ndim == 0 and exponent in (2, 3, 4):
        square = base * base
        return square if exponent == 2 else square * (base if exponent == 3 else square)
    return (
        np.sqrt(base)
        if exponent.ndim == 0 and exponent == 0.5
        else _finite(np.power)(base, exponent)
    )


def _finite(function: Callable[..., Any]) -> Callable[..., Any]:
    """Not every platform's library raises the processor's flags, so the result is looked at."""

    def checked(*operands: Array) -> Any:
        result = function(*operands)
        if np.geterr()["invalid"] == "raise" and not np.isfinite(result).all():
            raise FloatingPointError
        return result

    return checked


def _among(a: Array, *options: Array) -> Any:
    return functools.reduce(np.logical_or, (same(a, option) for option in options))


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "LtE": at_most,
    "GtE": lambda a, b: at_most(b, a),
    "Lt": lambda a, b: ~at_most(b, a),
    "Gt": lambda a, b: ~at_most(a, b),
    "Eq": same,
    "NotEq": lambda a, b: ~same(a, b),
    "In": _among,
    "NotIn": lambda *operands: ~_among(*operands),
    "Not": np.logical_not,
    "Add": np.add,
    "Sub": np.subtract,
    "Mult": np.multiply,
    "Div": np.divide,
    "Pow": _power,
    "USub": np.negative,
    "min": lambda *operands: functools.reduce(np.minimum, operands),
    "max": lambda *operands: functools.reduce(np.maximum, operands),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "ln": _finite(np.log),
    **{name: _finite(getattr(np, name)) for name in ("exp", "sin", "cos", "tan")},
    **{f"a{name}": _finite(getattr(np, f"arc{name}")) for name in ("sin", "cos", "tan")},
}


class ColumnArithmetic(Arithmetic):
    """To be used with NumPy set to raise on overflow, division by zero and invalid operations."""

    def __init__(self, values: Mapping[str, Any], given: Collection[str], codes: Codes) -> None:
        self.codes = codes
        super().__init__(values, given)
        for name in ("min", "max"):
            single = self.functions[f"{name}_applicable"]
            self.functions[f"{name}_applicable"] = functools.partial(self._applicable, name, single)
        self.functions["applies"] = functools.partial(self._applies, self.functions["applies"])

    def operand(self, tree: Tree) -> Operand:
        return self.value(tree)

    def select(self, test: Column, either: Operand, other: Operand) -> Column:
        """`either` in the rows where `test` holds, and `other` in the rest."""
        yes, no = self.codes.column(either), self.codes.column(other)
        gaps = None
        if yes.gaps is not None or no.gaps is not None:
            gaps = np.where(test.data, gaps_of(yes), gaps_of(no))
        if test.gaps is not None:
            gaps = test.gaps if gaps is None else np.where(test.gaps == PRESENT, gaps, test.gaps)
        return Column(np.where(test.data, yes.data, no.data), gaps)

    def _choose(self, node: ast.IfExp) -> Any:
        test = self.operand(node.test)
        if isinstance(test, Column):
            return self.select(test, self.operand(node.body), self.operand(node.orelse))
        return (
            test if isinstance(test, Absent) else self.operand(node.body if test else node.orelse)
        )

    def _join(self, node: ast.BoolOp) -> Any:
        left, is_or = self.operand(node.values[0]), isinstance(node.op, ast.Or)
        if isinstance(left, Column):
            right = self.operand(node.values[1])
            return self.select(left, True, right) if is_or else self.select(left, right, False)
        return left if isinstance(left, Absent) or left == is_or else self.operand(node.values[1])

    def _options(self, node: ast.Tuple) -> Any:
        return list(map(self.operand, node.elts))

    def _guarded(self, function: Callable[..., Any], name: str) -> Callable[..., Any]:
        single = super()._guarded(function, name)

        def guarded(*operands: Any) -> Operand:
            listed = isinstance(operands[-1], list)
            flat = (operands[0], *operands[1]) if listed else operands
            if not any(isinstance(each, Column) for each in flat):
                absent = [each for each in flat if isinstance(each, Absent)]
                return single(*(absent or operands))
            for each in flat:
                if isinstance(each, Absent) and each.absence == Absence.NOT_APPLICABLE:
                    return each
            return self._apply(name, single, [self.codes.column(each) for each in flat])

        return guarded

    def _apply(self, name: str, single: Callable[..., Any], columns: list[Column]) -> Column:
        gaps = deciding(column.gaps for column in columns)
        data = [column.data for column in columns]
        if gaps is not None:
            # Where every branch was absent, the data is a filler that need not be a number.
            data = [each.astype(float, copy=False) for each in data]
        try:
            return Column(_OPERATIONS[name](*data), gaps)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = _OPERATIONS[name](*data)
        failed = ~np.isfinite(result)
        fresh = failed if gaps is None else failed & (gaps == PRESENT)
        if fresh.any():
            row = int(np.argmax(fresh))
            why = single(*(float(np.broadcast_to(each, fresh.shape).flat[row]) for each in data))
            if not isinstance(why, Absent):
                why = Absent(Absence.UNDETERMINED, self.rule, "overflow", fault=True)
            gaps = np.where(fresh, self.codes.gap(why), PRESENT if gaps is None else gaps)
        return Column(np.where(failed, True, result), gaps)

    def _applicable(self, name: str, single: Callable[..., Any], *operands: Operand) -> Any:
        if not any(isinstance(each, Column) for each in operands):
            return single(*operands)
        columns = [self.codes.column(each) for each in operands]
        pick, neutral = (np.minimum, np.inf) if name == "min" else (np.maximum, -np.inf)
        kept = [c for c, each in zip(columns, operands, strict=True) if not is_waived(each)]
        if all(column.gaps is None for column in kept):
            return Column(functools.reduce(pick, (column.data for column in kept)))
        left_out = [waived(gaps_of(column)) for column in columns]
        pairs = list(zip(left_out, columns, strict=True))
        data = functools.reduce(pick, (np.where(out, neutral, c.data) for out, c in pairs))
        among_kept = deciding(np.where(out, PRESENT, gaps_of(c)) for out, c in pairs)
        among_all = deciding(map(gaps_of, columns))
        assert among_kept is not None and among_all is not None
        none = functools.reduce(np.logical_and, left_out)
        return Column(np.where(none, 1.0, data), np.where(none, among_all, among_kept))

    def _applies(self, single: Callable[..., Any], value: Operand) -> Any:
        if not isinstance(value, Column):
            return single(value)
        out = waived(gaps_of(value))
        return Column(~out, np.where(out, PRESENT, gaps_of(value)))
