"""The evaluator of single values, extended to columns: its arithmetic, and its tables.

Whether a result is a column depends on the formula and on which inputs are columns, never on the
data. So what one row shows to be shared is shared by all, and need not be worked out again.
"""

import functools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..evaluate.arithmetic import OVERFLOW, Arithmetic, Deferred
from ..evaluate.no_value import NOT_APPLICABLE, NoValue
from ..evaluate.rules import BESIDE_A_GAP, cell_value
from ..read.operations import SKIPPED, Operation
from ..read.quantities import NOISE
from ..read.rules import Release, Row
from ..read.tree import NoValueReason
from ..resolve.lookups import Level, Scale
from .column import ON_ARRAYS, PRESENT, Array, Codes, Column, Operand, with_rank, with_reason

_OUTSIDE = -1
_NO_ROW = "the table has no row for this design"


class ColumnArithmetic(Arithmetic):
    """To be used with NumPy set to raise on overflow, division by zero and invalid operations."""

    def __init__(self, values: Mapping[str, Operand], codes: Codes, release: Release) -> None:
        self.codes = codes
        super().__init__(values, set(values), release)

    def apply(self, operation: Operation, *operands: Operand) -> Any:
        if Column not in map(type, operands):
            return super().apply(operation, *operands)
        data: list[Any] = []
        gaps, may_lapse = None, operation.has_terms and self.notes_lapses
        for each in operands:
            if isinstance(each, float):
                data.append(np.float64(each))
                continue
            if isinstance(each, NoValue) and each.rank == NOT_APPLICABLE and not may_lapse:
                return each
            column = self.codes.column(each)
            data.append(column.data)
            if column.gaps is not None:
                gaps = column.gaps if gaps is None else np.minimum(gaps, column.gaps)
        if gaps is not None:
            # Where every branch was absent, the data is a filler that need not be a number.
            data = [each.astype(float, copy=False) for each in data]
            gaps = self._with_lapses(gaps, operands) if may_lapse else gaps
        assert operation.work is not None
        try:
            return Column(operation.work(ON_ARRAYS, *data), gaps)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = operation.work(ON_ARRAYS, *data)
        return self._with_faults(operation, data, Column(result, gaps))

    def choose(self, test: Operand, either: Deferred, other: Deferred) -> Any:
        if not isinstance(test, Column):
            return super().choose(test, either, other)
        chosen = either()
        yes, no = self.codes.column(chosen), self.codes.column(other())
        if test.gaps is None and isinstance(chosen, Column) and test.data.all():
            return chosen
        gaps = None
        if yes.gaps is not None or no.gaps is not None:
            gaps = np.where(test.data, yes.gap_codes, no.gap_codes)
        if test.gaps is not None:
            gaps = test.gaps if gaps is None else np.where(test.gaps == PRESENT, gaps, test.gaps)
        return Column(np.where(test.data, yes.data, no.data), gaps)

    def without_noise(self, total: Operand, terms: Sequence[Operand]) -> Any:
        if not isinstance(total, Column):
            return super().without_noise(total, terms)
        if not _may_cancel(total.data, terms):
            return total
        data = [self.codes.column(each).data.astype(float, copy=False) for each in terms]
        largest = functools.reduce(np.maximum, map(np.abs, data))
        return Column(np.where(np.abs(total.data) > NOISE * largest, total.data, 0.0), total.gaps)

    def among_applicable(self, pick: Operation, *operands: Operand) -> Any:
        if Column not in map(type, operands):
            return super().among_applicable(pick, *operands)
        skipped = pick.passes_over
        kept = [self.codes.column(e) for e in operands if getattr(e, "reason", None) not in skipped]
        if all(column.gaps is None for column in kept):
            return self.apply(pick, *kept)
        best, *others = map(self.codes.column, operands)
        for column in others:
            both = self.apply(pick, best, column)
            lacks_best, lacks_this = (with_reason(c.gap_codes, *skipped) for c in (best, column))
            only_best, only_this = lacks_this & ~lacks_best, lacks_best & ~lacks_this
            best = _where(only_best, best, _where(only_this, column, both))
        return best

    def applies(self, value: Operand) -> Any:
        if not isinstance(value, Column):
            return super().applies(value)
        out = with_reason(value.gap_codes, *SKIPPED)
        return Column(~out, np.where(out, PRESENT, value.gap_codes))

    def _with_lapses(self, gaps: Array, terms: Sequence[Operand]) -> Array:
        """Mark the rows in which some of the terms do not apply, but not all."""
        absent = (with_rank(self.codes.column(each).gap_codes, NOT_APPLICABLE) for each in terms)
        lapsing = with_rank(gaps, NOT_APPLICABLE) & ~functools.reduce(np.logical_and, absent)
        for term, rows in self.codes.among(gaps, lapsing):
            gaps = np.where(rows, self.codes.gap(self.lapsed(term)), gaps)
        return gaps

    def _with_faults(self, operation: Operation, data: list[Array], result: Column) -> Column:
        """Give a gap to each row whose arithmetic failed, with the cause of the first of them."""
        failed, gaps = ~np.isfinite(result.data), result.gap_codes
        fresh = failed & (gaps == PRESENT)
        if fresh.any():
            row = int(np.argmax(fresh))
            operands = (float(np.broadcast_to(each, fresh.shape).flat[row]) for each in data)
            why = super().apply(operation, *operands)
            fault = why if isinstance(why, NoValue) else self.fault(OVERFLOW)
            gaps = np.where(fresh, self.codes.gap(fault), gaps)
        return Column(np.where(failed, True, result.data), gaps)


def _where(rows: Array, either: Column, other: Column) -> Column:
    data = np.where(rows, either.data, other.data)
    return Column(data, np.where(rows, either.gap_codes, other.gap_codes))


def _may_cancel(total: Array, terms: Sequence[Operand]) -> bool:
    """A quick look at the extremes of a block, which clears nearly every sum.

    Where a sum cancels, its first term is no larger than the others together.
    """
    least = max(total.min(initial=np.inf), -total.max(initial=-np.inf))
    return bool(least <= 2 * NOISE * sum(map(_size, terms[1:])))


def _size(term: Operand) -> float:
    if isinstance(term, Column):
        return max(float(term.data.max(initial=0)), -float(term.data.min(initial=0)))
    return abs(term) if isinstance(term, float) else 0.0


def look_up(rule: str, table: Level, keys: Mapping[str, Column], codes: Codes) -> Column:
    """The value for each row of `keys`. A key's own gap comes before the table's."""
    outside = NoValue(NoValueReason.UNDETERMINED, rule, _NO_ROW)
    beside_a_gap = codes.gap(NoValue(NoValueReason.UNDETERMINED, rule, BESIDE_A_GAP))

    def read(level: Level, at: Mapping[str, Array]) -> Column:
        if level.scale in (Scale.CHOICE, Scale.BAND):
            return follow(level, _branch_of(level, at[level.key], codes), at)
        below, above, part = _between_points(level, at[level.key])
        low, high = follow(level, below, at), follow(level, above, at)
        gaps = np.minimum(low.gap_codes, high.gap_codes)
        blends_a_gap = (below != above) & (gaps != PRESENT) & (gaps != codes.gap(outside))
        blend = (1 - part) * low.data + part * high.data
        return Column(blend, np.where(blends_a_gap, beside_a_gap, gaps))

    def follow(level: Level, branch: Array, at: Mapping[str, Array]) -> Column:
        """The value that each row finds down its own branch."""
        if values := [cell_value(rule, each) for each in level.branches if isinstance(each, Row)]:
            # It comes last, where the number of a row outside the table finds it.
            values += [] if level.scale == Scale.CHOICE else [outside]
            cells = [codes.column(value) for value in values]
            data = np.array([cell.data for cell in cells], dtype=float).take(branch)
            if all(cell.gaps is None for cell in cells):
                return Column(data)
            return Column(data, np.array([cell.gap_codes for cell in cells]).take(branch))
        data, gaps = np.ones(branch.shape), np.full(branch.shape, codes.gap(outside))
        for number, deeper in enumerate(level.branches):
            if isinstance(deeper, Level) and (rows := np.flatnonzero(branch == number)).size:
                found = read(deeper, {name: key[rows] for name, key in at.items()})
                data[rows], gaps[rows] = found.data, found.gap_codes
        return Column(data, gaps)

    alike = np.broadcast_arrays(*(np.atleast_1d(key.data) for key in keys.values()))
    found = read(table, dict(zip(keys, alike, strict=True)))
    if lacking := [key.gaps for key in keys.values() if key.gaps is not None]:
        of_keys = np.minimum.reduce(np.broadcast_arrays(*lacking))
        found.gaps = np.where(of_keys == PRESENT, found.gap_codes, of_keys)
    return found


def _branch_of(level: Level, key: Array, codes: Codes) -> Array:
    """The number of the word or band that each row's key falls in."""
    if level.scale == Scale.CHOICE:
        words = [codes.word(word) for word in level.words]
        position = np.zeros(len(codes.words) + 1, dtype=np.intp)
        position[words] = np.arange(len(words))
        return position.take(key.astype(np.intp, copy=False), mode="clip")
    holds = [band.holds(key.astype(float, copy=False), ON_ARRAYS) for band in level.bands]
    return np.select(holds, list(range(len(holds))), _OUTSIDE)


def _between_points(level: Level, key: Array) -> tuple[Array, Array, Array]:
    """The branches on each side of a key, and how far it lies towards the upper one.

    A key that is on a point, but for noise, has that point on both sides.
    """
    points, x = np.array([band.low for band in level.bands]), key.astype(float, copy=False)
    at_most = ON_ARRAYS.at_most
    above = np.minimum(np.searchsorted(points, x), len(points) - 1)
    below = np.maximum(above - 1, 0)
    above = np.where(at_most(x, points[below]), below, above)
    below = np.where(at_most(points[above], x), above, below)
    inside = at_most(points[0], x) & at_most(x, points[-1])
    along, at = points, np.clip(x, points[0], points[-1])
    if level.scale == Scale.LOG:
        along, at = np.log(along), np.log(at)
    part = (at - along[below]) / np.where(above == below, np.inf, along[above] - along[below])
    return np.where(inside, below, _OUTSIDE), np.where(inside, above, _OUTSIDE), part
