"""Numbers for display. Rounding never hides a failure: more digits are shown instead."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from clausebook.evaluate.no_value import NoValue, RuleValue
from clausebook.evaluate.trace import Step
from clausebook.evaluate.verdicts import Check, Verdict
from clausebook.read.quantities import Quantity

from ..language import decimals, language, tr

DIGITS = 4
MOST_DIGITS = 12
LEFT_OUT = "left-out"
_BADGES = {
    "pass": "PASS",
    "fail": "FAIL",
    "undetermined": "UNDETERMINED",
    "error": "ERROR",
    "incomplete": "INCOMPLETE",
    LEFT_OUT: "LEFT OUT",
    "not-applicable": "N/A",
}
_POWER_OF_A_LENGTH = re.compile(r"(?<=[ /])[cm]?m[234]\b")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def figure(number: float, digits: int = DIGITS) -> str:
    """`number` to so many significant digits, with an exponent only if very large or small."""
    if number == 0:
        return "0"
    if 1e-4 <= abs(number) < 1e7:
        whole_digits = len(f"{abs(number):.0f}")
        return f"{Decimal(f'{number:.{max(digits, whole_digits)}g}'):f}"
    mantissa, _, exponent = f"{number:.{digits - 1}e}".partition("e")
    return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"


def amount(value: Quantity | RuleValue, digits: int | None = None) -> str:
    """Any value as text, with its unit. By default it has the digits that its rule asks for."""
    if isinstance(value, Quantity):
        digits = digits or value.unit.digits or DIGITS
        return f"{decimals(figure(value.value, digits))} {value.unit.text}".strip()
    if isinstance(value, NoValue):
        return tr(value.reason.replace("-", " "))
    if isinstance(value, bool):
        return tr("yes" if value else "no")
    return tr(str(value))


def unit_text(unit: str) -> str:
    """`N/mm2` as N/mm²."""
    raised = re.sub(r"(?<=[A-Za-z])\^?(-?\d+)", lambda match: match[1].translate(_RAISED), unit)
    return raised.replace("degC", "°C")


def raised(text: str) -> str:
    """A sentence with its units' powers raised. For the terminal's sake, it says N/mm2."""
    return _POWER_OF_A_LENGTH.sub(lambda unit: unit_text(unit[0]), text)


def typeset(value: Quantity | RuleValue, digits: int | None = None) -> str:
    """A value as running text, with its unit's powers raised."""
    text = amount(value, digits)
    number, _, unit = text.partition(" ")
    return f"{number} {unit_text(unit)}".strip() if isinstance(value, Quantity) else text


def step_digits(step: Step) -> int:
    """What the design states is repeated in full."""
    return MOST_DIGITS if step.is_stated else step.rule.digits or DIGITS


def check_digits(check: Check) -> int:
    """Enough digits to tell the demand from the limit of a check that fails."""
    least = check.digits or DIGITS
    if check.verdict == Verdict.FAIL and check.demand and check.limit:
        for digits in range(least, MOST_DIGITS + 1):
            if figure(check.demand.value, digits) != figure(check.limit.value, digits):
                return digits
    return least


def sides(check: Check) -> tuple[str, str]:
    """The demand and the limit, without their unit."""
    digits = check_digits(check)
    demand, limit = (figure(q.value, digits) if q else "-" for q in (check.demand, check.limit))
    return decimals(demand), decimals(limit)


def utilisation(ratio: float | None, verdict: str) -> str:
    """The ratio as text, or a dash for None and for the NaN that stands for it in a column."""
    if ratio is None or math.isnan(ratio):
        return "-"
    for places in range(2, MOST_DIGITS):
        text = f"{ratio:.{places}f}"
        if verdict != Verdict.FAIL or float(text) > 1:
            return decimals(text if abs(ratio) < 1e5 else figure(ratio, 2))
    return decimals(f"{ratio:.2f}")


def check_ratio(check: Check) -> str:
    """The check's utilisation, or nothing if it has none."""
    return "" if check.utilisation is None else utilisation(check.utilisation, check.verdict)


def against(check: Check, between: str) -> str:
    """A check's two figures. One with no utilisation has no demand: it asks for a provision."""
    known, (demand, limit) = check.demand or check.limit, sides(check)
    if known is None:
        return ""
    unit = f" {known.unit}".rstrip()
    if check.is_provision:
        return tr("{demand} required, {limit} provided", demand=demand + unit, limit=limit + unit)
    return f"{demand}{between}{limit}{unit}"


def badges() -> dict[str, str]:
    """The word for each verdict. A line that ended after VOLDOET would lose its NIET."""
    space = " " if language().is_english else "\N{NO-BREAK SPACE}"
    return {verdict: tr(_BADGES[verdict]).replace(" ", space) for verdict in _BADGES}


class CheckCell(NamedTuple):
    """A check as every table shows it. `figures` are its demand and limit, with their unit.

    A check that was not made must not read as one that is not needed, so its verdict is `LEFT_OUT`.
    """

    verdict: str
    ratio: str
    figures: str


def check_cell(check: Check | None) -> CheckCell:
    """The cell of a check, or of one that a ruleset does not have."""
    if check is None:
        return CheckCell(Verdict.NOT_APPLICABLE, "", "")
    figures = unit_text(against(check, " / ")) if check.is_shown else ""
    return CheckCell(check.verdict if check.covered else LEFT_OUT, check_ratio(check), figures)
