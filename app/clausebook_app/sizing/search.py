"""Find the lightest set that passes, without trying every set.

A verdict need not be monotonic, so nothing is bisected. The search starts from the lightest of each
input. A set that fails a check can be mended only by an input that moves that check, so only those
are raised, to each of their other candidates. That leaves out no set that passes.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from clausebook.columns.column import Array
from clausebook.errors import refusal

from .trials import Trials, Tried

_AT_A_TIME, _SAMPLED, _MOST_SETS = 6000, 1000, 300_000
_NONE_EXCUSED = -1.0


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
