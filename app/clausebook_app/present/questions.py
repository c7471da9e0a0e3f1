"""Which numbers of a design are worth sizing, and which way. It is found by trying them."""

from __future__ import annotations

from clausebook.calculation import Calculation
from clausebook.read.quantities import Quantity
from clausebook.result import Result

from .form import fields

_NUDGE = 1.02
_LEAST_EFFECT = 1e-6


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
