"""Which other input would help a design that does not pass. It is found by trying each."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import Array
from clausebook.result import Result

from .candidates import numbers, sizes
from .members import members_of
from .trials import Trials

_MOST = 5
_FURTHEST = 3


def remedies(calculation: Calculation, result: Result, sized: Collection[str]) -> dict[str, Result]:
    """For each input that helps, the full check with the nearest value that mends most.

    Those that mend everything come first, and stand alone if there are any.
    """
    candidates = {n: values for n, values in _candidates(result).items() if n not in sized}
    if not candidates:
        return {}
    trials = Trials(calculation, result, candidates, keeps_checks=True)
    sets = trials.around(np.zeros(len(candidates), dtype=int))
    barred = trials.run(sets).barred
    faults = np.where((barred & ~barred[0]).any(axis=1), barred.shape[1], barred.sum(axis=1))
    ends = np.cumsum([len(values) for values in candidates.values()])
    rows = {
        name: end - len(values) + faults[end - len(values) : end].argmin()
        for (name, values), end in zip(candidates.items(), ends, strict=True)
    }
    helping = [n for n, row in rows.items() if faults[row] < (faults[0] if faults.min() else 1)]
    helping.sort(key=lambda n: (faults[rows[n]], sets[rows[n]].max() / len(candidates[n])))
    checked = {name: trials.confirm(sets[rows[name]], only=name) for name in helping[:_MOST]}
    return {name: each for name, each in checked.items() if not each.given.problems}


def _candidates(result: Result) -> dict[str, Array]:
    """The design's own value first. What a ruleset asks for is the site's, and is not chosen."""
    model, found = result.model, {}
    members = {each.name: each for each in members_of(result)}
    for name, own in result.given.inputs.items():
        allowed = model.inputs[name].input
        if name in result.given.overrides or name in result.ignored or model.is_from_ruleset(name):
            continue
        if name in members and isinstance(own, str | float):
            others = sizes(result, members[name])
            found[name] = np.concatenate([np.array([own], dtype=others.dtype), others])
        elif isinstance(own, float) and own > 0 and allowed and allowed.maximum is not None:
            others = numbers(model, name, digits=2)
            others = others[(others >= own / _FURTHEST) & (others <= own * _FURTHEST)]
            found[name] = np.append(own, others[np.argsort(abs(np.log(others / own)))])
    return found
