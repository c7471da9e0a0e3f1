"""Try many sets of values for some inputs, and say of each which checks stand in its way."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import PRESENT, Array, Codes, Column
from clausebook.columns.plan import Plan, ratio_name
from clausebook.columns.rows import BLOCK
from clausebook.evaluate.no_value import NoValue, skips_check
from clausebook.read.rules import Kind
from clausebook.result import Result

from .members import given_without, member


class Tried(NamedTuple):
    """A row for each set, and a column for each condition. One that is dropped has ratio inf."""

    barred: Array
    ratios: Array


class Trials:
    """A set is a row of positions, one among the `candidates` of each input.

    The `conditions` of a pass are the checks, the requirements, and outputs whose arithmetic must
    not fail. No set may leave out what the `present` design does not. With `keeps_checks`, none may
    make one of its checks cease to apply, either.
    """

    def __init__(
        self,
        calculation: Calculation,
        present: Result,
        candidates: Mapping[str, Array],
        keeps_checks: bool,
    ) -> None:
        model = present.model
        self.calculation, self.present, self.candidates = calculation, present, candidates
        self.conditions = model.checks + model.requirements + model.outputs + model.loose_ends
        self._keeps_checks, self._codes = keeps_checks, Codes()
        self._members = [member(model, name) for name in candidates]
        self._data = {
            name: np.array([*map(self._codes.word, values)]) if values.dtype == object else values
            for name, values in candidates.items()
        }
        kept = given_without(present, self._members)
        sample = self._columns(np.zeros((1, len(candidates)), dtype=int))
        self._plan = Plan(model, kept.inputs | kept.overrides, sample, self.conditions, self._codes)

    def around(self, centre: Array) -> Array:
        """The sets that take each candidate of one input in turn, and are otherwise `centre`."""
        lines = [np.tile(centre, (len(values), 1)) for values in self.candidates.values()]
        for at, line in enumerate(lines):
            line[:, at] = np.arange(len(line))
        return np.concatenate(lines)

    def run(self, sets: Array) -> Tried:
        shape = len(sets), len(self.conditions)
        tried = Tried(np.zeros(shape, bool, "F"), np.zeros(shape, np.float32, "F"))
        for rows in (slice(start, start + BLOCK) for start in range(0, len(sets), BLOCK)):
            worked = self._plan.run(self._columns(sets[rows]))
            for at, name in enumerate(self.conditions):
                self._judge(name, worked, tried.barred[rows, at], tried.ratios[rows, at])
        return tried

    def movers(self) -> Array:
        """Which inputs can move each condition.

        A value that rests on one input, and is the same for all its candidates, passes nothing on.
        """
        self._plan.run(self._columns(self.around(np.zeros(len(self._data), dtype=int))))
        model, found = self.present.model, {name: {name} for name in self._data}
        for name in model.order:
            if name not in found and isinstance(column := self._plan.values.get(name), Column):
                rule = model.rules[name]
                inputs = {each for read in rule.reads() for each in found.get(read, ())}
                varies = np.ptp(column.gap_codes) or (column.data != column.data.flat[0]).any()
                found[name] = (
                    inputs if varies or len(inputs) > 1 or rule.kind == Kind.CHECK else set()
                )
        return np.array([[n in found.get(c, ()) for n in self._data] for c in self.conditions])

    def confirm(self, positions: Iterable[int], only: str | None = None) -> Result:
        """The full check of one set, or of the present design with `only` one input from it."""
        changes: dict[str, str | None] = {}
        for each, at in zip(self._members, positions, strict=True):
            if only in (None, each.name):
                value = self.present.quantity(each.name, self.candidates[each.name].item(at))
                changes |= dict.fromkeys(each.described_by) | {each.name: str(value)}
        return self.calculation.attempt(self.present.design.with_inputs(changes))

    def _columns(self, sets: Array) -> dict[str, Column]:
        return {
            n: Column(data[at]) for (n, data), at in zip(self._data.items(), sets.T, strict=True)
        }

    def _judge(self, name: str, worked: Mapping[str, Column], barred: Array, ratios: Array) -> None:
        """A missing input bars nothing, so that the full check gets to ask for it."""
        kind, gaps = self.present.model.rules[name].kind, worked[name].gap_codes
        if not kind.is_value:
            barred[:] = (gaps == PRESENT) & np.logical_not(worked[name].data)
        if ratio := worked.get(ratio_name(name)):
            ratios[:] = np.where(ratio.gap_codes == PRESENT, np.clip(ratio.data, 0, 1e9), 0)
        for lack, rows in self._codes.among(gaps, np.broadcast_to(gaps != PRESENT, barred.shape)):
            if kind.is_value or not skips_check(lack):
                barred[rows] = lack.fault if kind.is_value else not lack.missing
            elif self._is_dropped(name, lack):
                barred[rows], ratios[rows] = True, np.inf

    def _is_dropped(self, name: str, lack: NoValue) -> bool:
        step = self.present.trace[name]
        if isinstance(step.value, NoValue):
            return lack.is_left_out and not (step.value.is_left_out or step.value.missing)
        return lack.is_left_out or (self._keeps_checks and step.rule.kind == Kind.CHECK)
