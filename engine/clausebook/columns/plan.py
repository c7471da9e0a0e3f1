"""Decide once which rules differ from row to row, then work those out a block at a time."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ..evaluate.no_value import NoValue, RuleValue
from ..evaluate.rules import RuleWork, ratio_tree
from ..evaluate.trace import work_out
from ..read.rules import Kind, Rule
from ..read.tree import Formula, NoValueReason, altered
from ..resolve.graph import graph_of, upstream
from ..resolve.model import Model
from .arithmetic import ColumnArithmetic, look_up
from .column import Codes, Column, Operand, with_reason


def ratio_name(check: str) -> str:
    """The name under which a check's utilisation is worked out; no rule can have it."""
    return f"{check} ratio"


class Plan:
    """`sample` is one row of the inputs that vary; `shared` are the other inputs and overrides."""

    def __init__(
        self,
        model: Model,
        shared: Mapping[str, RuleValue],
        sample: Mapping[str, Column],
        wanted: Iterable[str],
        codes: Codes,
    ) -> None:
        self._codes = codes
        self.values: dict[str, Operand] = {**sample, **shared}
        self._work = _ColumnWork(model, self.values, codes)
        self._shared = dict(shared)
        self._wanted = list(wanted)
        needed = upstream(graph_of(model), self._wanted).difference(self.values)
        rules = [model.rules[name] for name in model.order if name in needed]
        checks = [n for n in dict.fromkeys(self._wanted) if model.rules[n].kind == Kind.CHECK]
        for check in (model.rules[name] for name in checks):
            ratio = Formula(ratio_tree(check), "")
            rules.append(altered(check, name=ratio_name(check.name), formula=ratio))
        self._wanted += map(ratio_name, checks)
        trace, redone, reads = work_out(model, shared, {}), set(sample), {}
        for rule in rules:
            if (step := trace.get(rule.name)) and redone.isdisjoint(step.rests_on):
                self.values[rule.name], reads[rule.name] = step.value, step.reads
            else:
                self._work_out([rule])
                reads[rule.name] = tuple(self._work.arithmetic.read)
                redone.add(rule.name)
        live = set(self._wanted)
        for rule in reversed(rules):
            if rule.name in live:
                live.update(reads[rule.name])
        self._live = [rule for rule in rules if rule.name in live]
        self._varying = [r for r in self._live if isinstance(self.values[r.name], Column)]

    @property
    def assumed(self) -> dict[str, Operand]:
        """The assumed defaults that some row may rest on."""
        inputs = (rule for rule in self._live if rule.kind == Kind.INPUT)
        values = {r.name: self.values[r.name] for r in inputs if r.input and r.input.assumed}
        return {name: value for name, value in values.items() if not isinstance(value, NoValue)}

    def run(self, block: Mapping[str, Column]) -> dict[str, Column]:
        """The wanted values for one block. A check comes with its ratio."""
        self.values |= {**block, **self._shared}
        self._work_out(self._varying)
        return {name: self._codes.column(self.values[name]) for name in self._wanted}

    def _work_out(self, rules: Iterable[Rule]) -> None:
        with np.errstate(over="raise", divide="raise", invalid="raise", under="ignore"):
            for rule in rules:
                self.values[rule.name] = self._work.value(rule)


class _ColumnWork(RuleWork):
    def __init__(self, model: Model, values: Mapping[str, Operand], codes: Codes) -> None:
        super().__init__(model, ColumnArithmetic(values, codes, model.system.release))
        self._codes = codes

    def looked_up(self, rule: Rule, keys: Mapping[str, Operand]) -> Any:
        if not any(isinstance(key, Column) for key in keys.values()):
            return super().looked_up(rule, keys)
        columns = {name: self._codes.column(key) for name, key in keys.items()}
        with np.errstate(all="ignore"):
            return look_up(rule.name, self.model.lookups[rule.name], columns, self._codes)

    def claimed(self, value: Operand, name: str) -> Any:
        if not isinstance(value, Column) or value.gaps is None:
            return super().claimed(value, name)
        gaps = value.gaps
        for lack, rows in self._codes.among(gaps, with_reason(gaps, NoValueReason.REQUIRED)):
            gaps = np.where(rows, self._codes.gap(lack.claimed_by(name)), gaps)
        return Column(value.data, gaps)
