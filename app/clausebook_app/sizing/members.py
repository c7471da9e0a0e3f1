"""The inputs that stand for members, as the rule files describe them under `sizing`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from clausebook.evaluate.given import Given, read_value
from clausebook.evaluate.no_value import skips_check
from clausebook.read.rules import Input
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..present.phrases import name_from


@dataclass(frozen=True)
class Member:
    """`family` and `mass` name rules. A new size takes the place of the inputs `described_by`."""

    name: str
    allowed: Input
    family: list[str]
    mass: str | None
    stock: list[float]
    caution: str
    described_by: set[str]


def member(model: Model, name: str) -> Member:
    """Any input as a member. A rule that this system lacks is taken as not named."""
    rule = model.inputs[name]
    allowed, written = rule.input or Input(), rule.origin.written.get("sizing", {})
    family = (name_from(rule, each, model) for each in written.get("family", ()))
    spelt = (other for inputs in allowed.stands_for.values() for other in inputs)
    return Member(
        name=name,
        allowed=allowed,
        family=list(filter(None, family)),
        mass=name_from(rule, written["mass"], model) if "mass" in written else None,
        stock=sorted(float(read_value(model, name, each)) for each in written.get("stock", ())),
        caution=written.get("caution", ""),
        described_by={name, *allowed.excludes, *spelt},
    )


def members_of(result: Result) -> Iterator[Member]:
    """Those that the design gives, and that reach a check."""
    used = result.given.inputs.keys() - result.ignored.keys() - result.given.overrides.keys()
    for name, rule in result.model.inputs.items():
        if "sizing" in rule.origin.written or (rule.input and rule.input.order_by):
            found = member(result.model, name)
            is_omitted = any(skips_check(result.trace[each].value) for each in found.family)
            if used & found.described_by and not is_omitted:
                yield found


def given_without(result: Result, members: Iterable[Member]) -> Given:
    """What the design gives besides these members."""
    displaced = {name for each in members for name in each.described_by}
    kept = {name: value for name, value in result.given.inputs.items() if name not in displaced}
    return Given(kept, result.given.overrides)
