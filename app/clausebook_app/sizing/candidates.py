"""The values that are tried for an input, the smallest or lightest first. Numbers are SI."""

from __future__ import annotations

import math

import numpy as np

from clausebook.columns.column import Array
from clausebook.errors import refusal
from clausebook.evaluate.given import disagreements
from clausebook.evaluate.no_value import NoValue
from clausebook.read.inputs import range_fault
from clausebook.read.units import LENGTH
from clausebook.resolve.model import Model
from clausebook.result import Result

from .members import Member
from .trials import values_of

_MILLIMETRE = 1e-3
_MOST_STEPS = 200_000
_DECADES = 7


def sizes(present: Result, member: Member, any_family: bool = False) -> Array:
    """A member's choices or stock sizes. Any other number is taken to two digits."""
    model, name = present.model, member.name
    if not member.allowed.choices:
        return np.array(member.stock) if member.stock else numbers(model, name, digits=2)
    inputs = present.given.inputs.keys()
    kept = {n: present.design.inputs[n] or "" for n in inputs - member.described_by}
    agreed = [c for c in member.allowed.choices if not any(disagreements(model, kept | {name: c}))]
    choices = np.array(agreed, dtype=object)
    for rule in member.family if member.described_by & inputs else ():
        if len(choices) and not isinstance(own := present.trace[rule].value, NoValue):
            found = values_of(rule, present, member, choices)
            has_family = found == found  # NaN alone differs from itself.
            choices = choices[has_family if any_family else found == own]
    rank = member.mass or member.allowed.order_by
    if not (rank and len(choices)):
        return choices
    return choices[np.argsort(values_of(rank, present, member, choices), kind="stable")]


def numbers(model: Model, name: str, digits: int = 4) -> Array:
    """Every millimetre, whole number or figure of so many digits in the input's range."""
    unit, allowed = model.units[name], model.inputs[name].input
    if allowed is None or allowed.maximum is None:
        raise refusal(
            f"'{name}' has no 'max', so there is no range to search.", model.rules[name].place
        )
    low, high = allowed.minimum or allowed.above or 0.0, allowed.maximum
    step = 1.0 if allowed.whole else _MILLIMETRE if unit.dimension == LENGTH else None
    if step and (high - low) / step <= (_MOST_STEPS if digits > 2 else 100):
        values = np.arange(math.floor(low / step), math.ceil(high / step) + 1) * step
    else:
        top = math.floor(math.log10(max(abs(low), abs(high), 1e-300) / unit.factor))
        decades = 10.0 ** np.arange(top - _DECADES, top + 1)
        figures = np.outer(decades / 10 ** (digits - 1), np.arange(10 ** (digits - 1), 10**digits))
        values = np.concatenate([-figures.ravel(), [0], figures.ravel()]) * unit.factor
        values = np.round(values / step) * step if step else np.append(values, [low, high])
    values = np.unique(
        values[(values >= low - abs(low) * 1e-9) & (values <= high + abs(high) * 1e-9)]
    )
    values = values[1:] if len(values) and range_fault(values[0], allowed, unit) else values
    if not len(values):
        raise refusal(f"The range of '{name}' holds no whole millimetre.", model.rules[name].place)
    return values


def millimetres_between(ends: Array) -> Array:
    """For a length whose range is so long that it was first tried in longer steps."""
    low, high = sorted(np.round(ends / _MILLIMETRE))
    return np.arange(low + 1, min(high, low + _MOST_STEPS)) * _MILLIMETRE
