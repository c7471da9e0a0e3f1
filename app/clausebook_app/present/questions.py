"""Which numbers of a design are worth sizing, and which way. It is found by trying them."""

from __future__ import annotations

from dataclasses import dataclass

from clausebook.calculation import Calculation
from clausebook.read.quantities import Quantity
from clausebook.result import Result

from .form import fields

_NUDGE = 1.02
_LEAST_EFFECT = 1e-6


@dataclass(frozen=True)
class Question:
    """An input to size, and which way."""

    name: str
    title: str
    largest: bool


def useful_questions(calculation: Calculation, result: Result) -> list[Question]:
    """What is worth sizing: of the numbers that every design needs, the strongest first."""
    given = result.given.inputs.keys() - result.given.overrides.keys()
    needed = [field for field in fields(result.model) if field.required and field.name in given]
    effects = [(field, _effect(calculation, result, field.name)) for field in needed]
    return [
        Question(field.name, field.title, effect > 0)
        for field, effect in sorted(effects, key=lambda pair: -abs(pair[1]))
        if abs(effect) > _LEAST_EFFECT
    ]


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
