"""Work out every rule for one design, and keep how each value came about.

A failure is a value like any other, so a branch that is not taken can neither fail the result nor
ask for an input: nothing reads it.
"""

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from enum import StrEnum
from types import MappingProxyType
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ..read.rules import Kind, Origin, Provenance, Row, Rule
from ..read.tree import Tree, with_children
from ..resolve.model import Model
from .arithmetic import Arithmetic
from .no_value import NoValue, RuleValue, skips_check
from .rules import RuleWork, comparison

Stated = Mapping[str, RuleValue]
Grounds = Callable[[str], Sequence[str]]


class How(StrEnum):
    GIVEN = "given"
    DEFAULT = "default"
    OVERRIDE = "override"
    RULE = "rule"


class Step(NamedTuple):
    """One rule's value. For a check that compares two numbers, `sides` are its demand and limit.

    It `rests_on` every name that was looked at, in the branches of an undecided `if` too.
    """

    rule: Rule
    value: RuleValue
    how: How
    reads: tuple[str, ...] = ()
    asks_after: tuple[str, ...] = ()
    branches: Mapping[Tree, bool] = MappingProxyType({})
    rows: tuple[Row, ...] = ()
    sides: tuple[RuleValue, RuleValue] | None = None
    in_place_of: RuleValue | None = None
    rests_on: tuple[str, ...] = ()

    @property
    def is_stated(self) -> bool:
        """Whether the value is the design's own, as an input or an override."""
        return self.how in (How.GIVEN, How.OVERRIDE)

    @property
    def origin(self) -> Origin:
        return next((row.origin for row in self.rows if row.origin), self.rule.origin)

    @property
    def provenance(self) -> Provenance:
        """The rule's own, or that of the least certain row that was read."""
        if self.is_stated:
            return Provenance()
        if not self.rows:
            return self.rule.provenance
        read = (row.provenance for row in self.rows)
        return min(read, key=lambda each: (each.basis != "unconfirmed", each.basis != "secondary"))

    @property
    def working(self) -> Tree | None:
        """The formula with only the branches that were taken, if the value came from it."""
        if self.rule.formula is None or self.is_stated:
            return None
        return _taken(self.rule.formula.tree, self.branches)


class Trace(dict[str, Step]):
    """A step for every rule of the model."""

    has_overrides = False
    given: frozenset[str] = frozenset()

    def behind(self, names: Iterable[str], grounds: Grounds | None = None) -> list[Step]:
        """The steps that `names` rest on, each once and after those that it reads."""
        ordered: dict[str, Step] = {}
        pending = [(name, False) for name in reversed(list(names))]
        while pending:
            name, ready = pending.pop()
            if ready:
                ordered[name] = self[name]
            elif name not in ordered:
                pending.append((name, True))
                pending += [(read, False) for read in reversed((grounds or self.grounds)(name))]
        return list(ordered.values())

    def missing(self, names: Iterable[str]) -> set[str]:
        """The inputs that `names` need and were not given."""
        values = (self[name].value for name in names)
        return {name for value in values if isinstance(value, NoValue) for name in value.missing}

    def grounds(self, name: str) -> list[str]:
        """What a step rests on. One that does not apply rests only on the reason for that."""
        step = self[name]
        has_demand = step.sides is not None and isinstance(step.sides[0], float)
        if has_demand or not skips_check(step.value):
            return list(step.reads)
        return self.reasons_for_none(name)

    def reasons_for_none(self, name: str) -> list[str]:
        """The rules that left this one without a value."""
        step = self[name]
        if not isinstance(lack := step.value, NoValue):
            return []
        same = lack, replace(lack, lapsed_in="")
        return [read for read in step.reads if lack.rule == name or self[read].value in same]


_latest: WeakKeyDictionary[Model, Trace] = WeakKeyDictionary()


def work_out(model: Model, inputs: Stated, overrides: Stated, like: Trace | None = None) -> Trace:
    """Every step. Those of a `like` trace, or of the latest, stand if what they rest on does."""
    values: dict[str, RuleValue] = {}
    trace, earlier = Trace(), _latest.get(model, Trace()) if like is None else like
    trace.has_overrides, trace.given = bool(overrides), frozenset((*inputs, *overrides))
    work = RuleWork(model, Arithmetic(values, trace.given, model.system.release))
    stated, changed = trace.given | earlier.given, set(trace.given ^ earlier.given)
    for name in model.order:
        step = old = earlier.get(name)
        if not step or name in stated or not changed.isdisjoint(step.rests_on):
            rule = model.rules[name]
            step = Step(rule, inputs[name], How.GIVEN) if name in inputs else _step(rule, work)
            if name in overrides:
                step = Step(rule, overrides[name], How.OVERRIDE, in_place_of=step.value)
            # Zero and minus zero are equal, but are not written alike.
            if old and (step.value or str(step.value)) != (old.value or str(old.value)):
                changed.add(name)
        trace[name], values[name] = step, step.value
    _latest[model] = trace
    return trace


def _step(rule: Rule, work: RuleWork) -> Step:
    value, arithmetic, sides = work.value(rule), work.arithmetic, None
    if rule.kind is Kind.CHECK and rule.formula and work.reached and not rule.unit_mistake:
        compared = comparison(_taken(rule.formula.tree, arithmetic.branches))
        sides = compared and (arithmetic.value(compared[0]), arithmetic.value(compared[1]))
    how = How.DEFAULT if rule.kind is Kind.INPUT else How.RULE
    reads, asked, rows = tuple(arithmetic.read), tuple(arithmetic.asked_after), tuple(work.rows)
    rests_on = reads + asked + arithmetic.looked_at
    return Step(rule, value, how, reads, asked, arithmetic.branches, rows, sides, None, rests_on)


def _taken(tree: Tree, branches: Mapping[Tree, bool]) -> Tree:
    if isinstance(tree, ast.IfExp) and tree in branches:
        return _taken(tree.body if branches[tree] else tree.orelse, branches)
    return with_children(tree, lambda child: _taken(child, branches)) if branches else tree
