"""Which inputs are worth sizing, and which would help a design. Both are found by trying each."""

from collections.abc import Collection

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.column import Array
from clausebook.read.quantities import Quantity
from clausebook.result import Result

from ..present.form import fields
from .members import members_of, numbers, sizes
from .search import Trials

_MOST = 5
_FURTHEST = 3
_NUDGE = 1.02
_LEAST_EFFECT = 1e-6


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


def useful_questions(calculation: Calculation, result: Result) -> dict[str, bool]:
    """The numbers that every design needs, strongest first, and whether to seek the largest."""
    given = result.given.inputs.keys() - result.given.overrides.keys()
    needed = (f.name for f in fields(result.model) if f.required and f.name in given)
    effects = {name: _effect(calculation, result, name) for name in needed}
    ranked = sorted(effects, key=lambda name: -abs(effects[name]))
    return {name: effects[name] > 0 for name in ranked if abs(effects[name]) > _LEAST_EFFECT}


def _effect(calculation: Calculation, result: Result, name: str) -> float:
    """How much the utilisations rise, all told, if the input is a little larger."""
    value, allowed = result.quantity(name), result.model.rules[name].input
    if not isinstance(value, Quantity) or allowed is None or allowed.maximum is None:
        return 0
    larger = Quantity(value.si * _NUDGE, value.unit)
    nudged = calculation.attempt(result.design.with_inputs({name: str(larger)}))
    pairs = (
        (check.utilisation, nudged.checks[each].utilisation)
        for each, check in result.checks.items()
    )
    return sum(
        after - before for before, after in pairs if before is not None and after is not None
    )
