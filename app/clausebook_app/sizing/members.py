"""The members that rule files describe under `sizing`, and the values tried for an input.

Those come smallest or lightest first. Numbers are SI.
"""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from clausebook.columns.cells import Cells
from clausebook.columns.column import Array
from clausebook.columns.rows import check_rows
from clausebook.errors import refusal
from clausebook.evaluate.given import Given, disagreements, read_value
from clausebook.evaluate.no_value import skips_check
from clausebook.read.inputs import range_fault
from clausebook.read.rules import Input
from clausebook.read.units import LENGTH
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..present.sentences import name_from

_MILLIMETRE = 1e-3
_MOST_STEPS = 200_000
_DECADES = 7
_NOISE = 1e-9


class Member:
    """Any input as a member. A new size takes the place of the inputs `described_by`.

    `family`, `mass` and `lapses` name rules, and one that this system lacks is taken as not named.
    """

    def __init__(self, model: Model, name: str) -> None:
        rule = model.inputs[name]
        self.name, self.allowed = name, rule.input or Input()
        written = rule.origin.written.get("sizing", {})
        self.family, self.lapses = (
            [found for each in written.get(key, ()) if (found := name_from(rule, each, model))]
            for key in ("family", "lapses")
        )
        self.mass = name_from(rule, written["mass"], model) if "mass" in written else None
        self.stock = sorted(float(read_value(model, name, s)) for s in written.get("stock", ()))
        self.caution: str = written.get("caution", "")
        spelt = (other for inputs in self.allowed.stands_for.values() for other in inputs)
        self.described_by = {name, *self.allowed.excludes, *spelt}

    def lapsing(self, result: Result) -> list[str]:
        """What the design gives that holds only for its present size, such as a certificate."""
        return [name for name in self.lapses if result.given.inputs.get(name, "no") != "no"]


def members_of(result: Result) -> Iterator[Member]:
    """Those that the design gives, and that reach a check."""
    used = result.given.inputs.keys() - result.ignored.keys() - result.given.overrides.keys()
    for name, rule in result.model.inputs.items():
        described = rule.origin.written.get("sizing", {}).keys() - {"lapses"}
        if described or (rule.input and rule.input.order_by):
            found = Member(result.model, name)
            is_omitted = any(skips_check(result.trace[each].value) for each in found.family)
            if used & found.described_by and not is_omitted:
                yield found


def given_without(result: Result, members: Iterable[Member]) -> Given:
    """What the design gives besides these members."""
    displaced = {name for each in members for name in each.described_by}
    kept = {name: value for name, value in result.given.inputs.items() if name not in displaced}
    return Given(kept, result.given.overrides)


def sizes(present: Result, member: Member, any_family: bool = False) -> Array:
    """A member's choices or stock sizes. Any other number is taken to two digits."""
    model, name = present.model, member.name
    if not member.allowed.choices:
        found = np.array(member.stock) if member.stock else numbers(model, name, digits=2)
        return no_smaller(found, present, member)
    kept = {n: present.design.inputs[n] or "" for n in given_without(present, [member]).inputs}
    choices = np.array(list(member.allowed.choices), dtype=object)
    offered = np.array([not any(disagreements(model, kept | {name: each})) for each in choices])
    for rule in member.family if member.described_by & present.given.inputs.keys() else ():
        if (own := present.value_of(present.trace[rule]).value) is not None:
            found = values_of(rule, present, member, choices)
            if found.dtype == object:
                offered &= found.astype(bool) if any_family else found == own
            else:
                offered &= ~np.isnan(found) if any_family else np.isclose(found, own, atol=0)
    rank = member.mass or member.allowed.order_by
    ranks = values_of(rank, present, member, choices) if rank else np.zeros(len(choices))
    now = present.value_of(present.trace[rank]).value if rank else None
    if isinstance(now, float) and member.lapsing(present) and not any_family:
        offered &= ranks >= now * (1 - _NOISE)
    return np.take(choices[offered], np.argsort(ranks[offered], kind="stable"))


def no_smaller(values: Array, present: Result, member: Member) -> Array:
    """All of a number's values, unless the design has figures that a smaller one would lose."""
    now = present.trace[member.name].value
    least = now * (1 - _NOISE) if isinstance(now, float) and member.lapsing(present) else -np.inf
    return np.compress(values >= least, values)


def values_of(rule: str, present: Result, member: Member, candidates: Array) -> Array:
    """A rule's value, in its own unit, with each candidate for one member."""
    listed = list(member.allowed.choices)
    cells = {
        member.name: Cells(np.array([*map(listed.index, candidates)]) if listed else candidates)
    }
    base = given_without(present, [member])
    return check_rows(present.model, base, cells, len(candidates), [rule], judge=False).values[rule]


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
