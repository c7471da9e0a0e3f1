"""Try many sets of values for some inputs, and say of each which checks stand in its way."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import PRESENT, Array, Codes, Column
from clausebook.columns.plan import Plan, ratio_name
from clausebook.columns.rows import BLOCK
from clausebook.evaluate.no_value import NoValue, skips_check
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Kind
from clausebook.result import Result

from .members import Member, member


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
        self._data = {name: _coded(values, self._codes) for name, values in candidates.items()}
        self._displaced = {n for name in candidates for n in member(model, name).described_by}
        self._plan = _plan(present, self._displaced, self._data, self.conditions, self._codes)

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
            inputs = zip(self._data.items(), sets[rows].T, strict=True)
            worked = self._plan.run({name: Column(data[at]) for (name, data), at in inputs})
            for at, name in enumerate(self.conditions):
                self._judge(name, worked, tried.barred[rows, at], tried.ratios[rows, at])
        return tried

    def movers(self) -> Array:
        """Which inputs can move each condition, once a run has had every candidate of each.

        A rule that rests on one input, and was the same for all its candidates, passes nothing on.
        """
        found = {name: {name} for name in self.candidates}
        for name in self.present.model.order:
            if name not in found and isinstance(column := self._plan.values.get(name), Column):
                reads = self.present.model.rules[name].reads()
                inputs = {each for read in reads for each in found.get(read, ())}
                is_same = (
                    not np.ptp(column.gap_codes) and (column.data == column.data.flat[0]).all()
                )
                found[name] = set() if len(inputs) == 1 and is_same else inputs
        return np.array([[n in found.get(c, ()) for n in self.candidates] for c in self.conditions])

    def confirm(self, positions: Iterable[int], only: str | None = None) -> Result:
        """The full check of one set, or of the present design with `only` one input from it."""
        model, changes = self.present.model, {}
        for (name, values), at in zip(self.candidates.items(), positions, strict=True):
            if only in (None, name):
                is_word = values.dtype == object
                text = values[at] if is_word else Quantity(float(values[at]), model.units[name])
                changes |= dict.fromkeys(member(model, name).described_by) | {name: str(text)}
        return self.calculation.attempt(self.present.design.with_inputs(changes))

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


def values_of(rule: str, present: Result, member: Member, candidates: Array) -> Array:
    """A rule's value with each candidate for one member: a word, SI, or NaN if it has none."""
    codes = Codes()
    data = {member.name: _coded(candidates, codes)}
    plan = _plan(present, member.described_by, data, [rule], codes)
    column = plan.run({member.name: Column(data[member.name])})[rule]
    found = np.broadcast_to(column.data, len(candidates))
    if isinstance(present.trace[rule].value, str):
        found = np.array(list(codes.words), dtype=object).take(found.astype(int), mode="clip")
    return np.where(column.gap_codes == PRESENT, found, np.nan)


def _coded(values: Array, codes: Codes) -> Array:
    return np.array([codes.word(each) for each in values]) if values.dtype == object else values


def _plan(
    present: Result, displaced: set[str], data: Mapping[str, Any], wanted: list[str], codes: Codes
) -> Plan:
    kept = {n: value for n, value in present.given.inputs.items() if n not in displaced}
    sample = {name: Column(values[:1]) for name, values in data.items()}
    return Plan(present.model, kept | present.given.overrides, sample, wanted, codes)
