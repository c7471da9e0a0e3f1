"""Find the lightest set that passes, without trying every set.

A verdict need not be monotonic, so nothing is bisected. The search starts from the lightest of each
input. A set that fails a check can be mended only by an input that moves that check, so only those
are raised, to each of their other candidates. That leaves out no set that passes.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import PRESENT, Array, Codes, Column
from clausebook.columns.plan import Plan, ratio_name
from clausebook.columns.rows import BLOCK
from clausebook.errors import refusal
from clausebook.evaluate.no_value import NoValue, skips_check
from clausebook.read.rules import Kind
from clausebook.result import Result

from .members import Member, given_without

_AT_A_TIME, _SAMPLED, _MOST_SETS = 6000, 1000, 300_000
_NONE_EXCUSED = -1.0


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
        self._members = [Member(model, name) for name in candidates]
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
        """The full check of one set, or of the present design with `only` one input from it.

        It lacks what held only for a former size, though the search took that to hold.
        """
        changes: dict[str, str | None] = {}
        for each, at in zip(self._members, positions, strict=True):
            if only in (None, each.name):
                value = self.present.quantity(each.name, self.candidates[each.name].item(at))
                changes |= dict.fromkeys(each.described_by) | {each.name: str(value)}
                if str(value) != str(self.present.quantity(each.name)):
                    changes |= dict.fromkeys(each.lapsing(self.present))
        return self.calculation.attempt(self.present.design.with_inputs(changes))

    def has_lapses(self, result: Result) -> bool:
        return any(each.lapsing(result) != each.lapsing(self.present) for each in self._members)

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


class Search:
    """`costs` has one for each candidate of each input, and they rise.

    A condition is set aside as far as the ratio that it has in `excused`. `first` is the first run,
    which for a single input is of all its candidates in order.
    """

    def __init__(self, trials: Trials, costs: Sequence[Array]) -> None:
        self.trials, self._costs = trials, costs
        self._shape = [len(each) for each in costs]
        self._lines = trials.around(np.zeros(len(costs), dtype=int))
        is_single = len(costs) == 1
        sample = np.random.default_rng(0).integers(self._shape, size=(_SAMPLED, len(costs)))
        self._sets = self._lines if is_single else np.concatenate([self._lines, sample])
        self.first = trials.run(self._sets)
        self._movers = np.ones((len(trials.conditions), 1), bool) if is_single else trials.movers()
        self.excused = np.full(len(trials.conditions), _NONE_EXCUSED)
        self.never_met = self.first.barred.all(axis=0)
        self._misses: list[tuple[tuple[float, ...], list[int]]] = []

    def barred(self, tried: Tried) -> Array:
        return tried.barred & (tried.ratios > self.excused)

    def lightest(self) -> Array | None:
        """The set of least cost that meets every condition that is not set aside."""
        self._misses.clear()
        self._note(self._sets, self.first)
        usable = self._usable()
        if not all(map(len, usable)):
            return None
        start = np.array([each[0] for each in usable])
        waiting, seen, best = start[None], np.zeros(0, dtype=int), None
        while len(waiting):
            waiting = waiting[np.argsort(self.cost(waiting), kind="stable")]
            sets, waiting = waiting[:_AT_A_TIME], waiting[_AT_A_TIME:]
            barred = self._note(sets, self.trials.run(sets))
            passes = ~barred.any(axis=1)
            best = sets[passes.argmax()] if passes.any() else best
            seen = np.append(seen, np.ravel_multi_index(sets.T, self._shape))
            waiting = np.concatenate([waiting, *self._raised(sets, barred, start, usable)])
            if best is not None:
                waiting = waiting[self.cost(waiting) < self.cost(best)]
            new = np.setdiff1d(np.ravel_multi_index(waiting.T, self._shape), seen)
            waiting = np.column_stack(np.unravel_index(new, self._shape))
            if len(new) and len(seen) > _MOST_SETS:
                raise refusal("There are too many sets to try.", mend="Size fewer inputs at once.")
        return best

    @property
    def nearest_miss(self) -> Array:
        return np.array(min(self._misses)[1])

    def cost(self, sets: Array) -> Array:
        return np.asarray(sum(costs[at] for costs, at in zip(self._costs, sets.T, strict=True)))

    def _usable(self) -> list[Array]:
        """Each input's candidates that meet the conditions which no other input can move."""
        barred = self.barred(self.first)[: len(self._lines)]
        lines = np.split(barred, np.cumsum(self._shape)[:-1])
        own = self._movers.sum(axis=1, keepdims=True) == self._movers
        return [np.flatnonzero(~line[:, own[:, at]].any(axis=1)) for at, line in enumerate(lines)]

    def _raised(self, sets: Array, barred: Array, start: Array, usable: list[Array]) -> list[Array]:
        """The sets that follow from those that fail, each by the condition that gives fewest."""
        unraised = sets == start
        counts = (unraised * [len(each) - 1.0 for each in usable]) @ self._movers.T
        to_raise = unraised & self._movers[np.where(barred, counts, np.inf).argmin(axis=1)]
        found = []
        for at, candidates in enumerate(usable):
            failing = sets[to_raise[:, at] & barred.any(axis=1)]
            found.append(np.repeat(failing, len(candidates) - 1, axis=0))
            found[-1][:, at] = np.tile(candidates[1:], len(failing))
        return found

    def _note(self, sets: Array, tried: Tried) -> Array:
        """What bars each set. The nearest miss drops no check, and meets most requirements."""
        barred, checks = self.barred(tried), len(self.trials.present.model.checks)
        self.never_met &= tried.barred.all(axis=0)
        worst = np.where(barred, tried.ratios, 0).max(axis=1)
        keys = [np.isinf(worst), barred[:, checks:].sum(axis=1)]
        keys += [barred.sum(axis=1), self.cost(sets)] if len(self._costs) > 1 else [worst]
        row = np.lexsort(keys[::-1])[0]
        self._misses.append((tuple(key[row] for key in keys), sets[row].tolist()))
        return barred
