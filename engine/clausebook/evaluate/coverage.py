"""How far a verdict reaches: checks left out, inputs ignored, assumptions on which it hangs."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from ..read.rules import Kind, Rule
from ..read.tree import NoValueReason, names_read
from ..resolve.model import Model
from .given import Given, exclusions
from .no_value import NoValue, RuleValue, skips_check
from .trace import Step, Trace, work_out
from .verdicts import Verdict, judge, overall

BY_OTHER_MEANS = "Check it by other means"
LAPSE_MEND = (
    "To go on without such a term, write sum_applicable, min_applicable or max_applicable. "
    "To drop the check with it, give the rule a 'when'."
)


@dataclass(frozen=True)
class LeftOut:
    """A check that was not made, why not, and what would bring it in."""

    name: str
    title: str
    reason: str
    mend: str


def left_out(name: str, lack: NoValue, model: Model, given: Collection[str]) -> LeftOut:
    source, title = model.rules[lack.rule], model.rules[name].full_title
    if lack.lapsed_in:
        reason = f"{lack.rule} does not apply, and {lack.lapsed_in} joins it with terms that do"
        return LeftOut(name, title, reason, LAPSE_MEND)
    asked = list(dict.fromkeys(source.asks_after()))
    inputs = [source.name] if source.kind == Kind.INPUT else asked
    if lacking := [each for each in inputs if each not in given]:
        mend = f"Give {' or '.join(lacking)}."
    elif source.kind.is_value and not inputs:
        mend = f"Give {source.name} as an override, or in a ruleset of your own."
    else:
        mend = BY_OTHER_MEANS + (f", or change {' or '.join(inputs)}." if inputs else ".")
    return LeftOut(name, title, lack.cause, mend)


def not_met(requirement: Rule) -> NoValue:
    reason = f"not met: {requirement.full_title}"
    return NoValue(NoValueReason.UNDETERMINED, requirement.name, reason)


def why_unused(name: str, model: Model, trace: Trace, used: Collection[str]) -> str:
    """What stands between an input or override and the nearest rule that the result rests on."""
    if name not in model.needed:
        return "these rules do not use it"
    reached = [name]
    for each in reached:
        for reader in model.readers[each]:
            step = trace[reader]
            if step.rule.kind in (Kind.REQUIRE, Kind.ADVICE) or reader in reached:
                continue
            if reason := _obstacle(step, each, trace, reader in used):
                return reason
            reached.append(reader)
    return "no check here depends on it"


def _obstacle(step: Step, name: str, trace: Trace, is_used: bool) -> str | None:
    """Why `step` did not take up the value of `name`."""
    if step.is_stated:
        return f"the design gives {step.rule.name}"
    if name in step.reads:
        return None
    if isinstance(step.value, NoValue) and skips_check(step.value):
        return step.value.detail or "the checks that use it do not apply"
    tests = [getattr(branch, "test", branch) for branch in step.branches]
    deciding = dict.fromkeys(read.id for test in tests for read in names_read(test))
    words = [f"{n} is {trace[n].value}" for n in deciding if isinstance(trace[n].value, str)]
    stated = [f"{n} is {'' if trace[n].is_stated else 'not '}given" for n in step.asks_after]
    if words or stated:
        return " and ".join(words + stated)
    return f"{step.rule.name} does not depend on it in this design" if is_used else None


@dataclass(frozen=True)
class Alternative:
    """Another value for an assumed input, and the check that the design would fail with it."""

    value: RuleValue
    governing: str
    utilisation: float | None


def other_values(model: Model, name: str, given: Given) -> list[RuleValue]:
    """The input's choices and likely values, unless something that the design gives excludes it."""
    allowed = model.inputs[name].input
    if allowed is None or any(exclusions(model, [*given.inputs, *given.overrides, name], {})):
        return []
    return [*map(str, allowed.choices), *allowed.likely]


def worst_alternative(model: Model, name: str, given: Given, trace: Trace) -> Alternative | None:
    """The value of `name` with which the design fails by most, if it fails with any."""
    failures = []
    for value in other_values(model, name, given):
        if value != trace[name].value:
            again = work_out(model, given.inputs | {name: value}, given.overrides, trace)
            changed = (again[check] for check in model.checks if again[check] is not trace[check])
            failed = (judge(step, model, again) for step in changed if step.value is False)
            verdict, check = overall(failed, barred=False)
            if check and verdict == Verdict.FAIL:
                failures.append(Alternative(value, check.name, check.utilisation))
    return max(failures, key=lambda each: each.utilisation or -math.inf, default=None)
