"""What the reader of a result must be told beside its checks, in the same words everywhere."""

from __future__ import annotations

from ..evaluate.absent import Absent
from ..evaluate.result import Result
from ..evaluate.trace import Step
from ..evaluate.verdicts import Verdict
from .figures import MOST_DIGITS, amount, sides, utilisation
from .working import citation


def headline(result: Result) -> str:
    """What governs, to follow the verdict."""
    if result.verdict == Verdict.UNDETERMINED or not result.governing:
        return "; ".join(result.reasons)
    check = result.checks[result.governing]
    if check.utilisation is None or check.limit is None:
        return f"{check.name} governs"
    demand, limit = sides(check)
    ratio = utilisation(check.utilisation, check.verdict)
    against = f"{demand} against {limit} {check.limit.unit.text}".strip()
    return f"{check.name} governs at {ratio}: {against}"


def dated(result: Result) -> str:
    return f"{result.date} ({'from the design' if result.design.date else 'today'})"


def overrides(result: Result) -> list[str]:
    lines = []
    for name in sorted(result.given.overrides):
        replaced = result.quantity(name, result.trace[name].in_place_of)
        instead = "" if isinstance(replaced, Absent) else f", in place of {amount(replaced)}"
        value = amount(result.quantity(name), MOST_DIGITS)
        lines.append(f"{name} = {value}{instead}. Reason: {result.design.overrides[name].reason}")
    return lines


def replacements(result: Result) -> list[str]:
    return [
        f"{_stated(step, result)}, from {step.rule.origin.file.label}"
        for step in result.replacements
    ]


def unsealed(result: Result) -> list[str]:
    by_file: dict[str, list[str]] = {}
    for origin in result.unsealed:
        by_file.setdefault(origin.file.label, []).append(origin.name)
    return [f"{file}: {', '.join(names)}" for file, names in by_file.items()]


def advice(result: Result) -> list[str]:
    return [
        f"{step.rule.advice} ({cited})" if (cited := citation(step)) else str(step.rule.advice)
        for step in result.advice
    ]


def uncertain(result: Result) -> list[str]:
    values = result.resting_on("unconfirmed")
    return [f"{_stated(step, result)} is unconfirmed." for step in values] + result.stand_ins


def warnings(result: Result) -> dict[str, list[str]]:
    """What departs from the sealed rules, and so stands before the checks."""
    return {
        "Overrides": overrides(result),
        "Rules replaced by your own": replacements(result),
        "Rules that are unsealed": unsealed(result),
    }


def remarks(result: Result) -> dict[str, list[str]]:
    unused = result.unused_inputs
    return {
        "Undetermined": result.reasons if result.verdict == Verdict.FAIL else [],
        "Advice": advice(result),
        "Unconfirmed values and stand-ins": uncertain(result),
        "Given but not used": [", ".join(unused)] if unused else [],
        "Not covered": result.not_covered,
    }


def _stated(step: Step, result: Result) -> str:
    return f"{step.rule.name} = {amount(result.quantity(step.rule.name))}"
