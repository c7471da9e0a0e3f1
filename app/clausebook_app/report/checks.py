"""The table of all of a result's checks."""

from __future__ import annotations

from itertools import chain

from clausebook.evaluate.verdicts import Check, Verdict

from ..present.figures import check_cell, check_ratio, sides, unit_text
from ..present.members import Members, has_no_load
from . import blocks
from .blocks import Block, heading, note
from .calculation_sheet import CalculationSheet

_OUTCOMES: dict[str, str] = {
    Verdict.PASS: "met",
    Verdict.FAIL: "not met",
    Verdict.NOT_APPLICABLE: "no limit applies",
    Verdict.UNDETERMINED: "could not be decided",
}


def table_of_checks(sheet: CalculationSheet, members: Members) -> list[Block]:
    result = sheet.result
    rows = (bar(result.checks[n]) | {"citation": sheet.cited(n)} for n in chain(*members.values()))
    bars = blocks.bars(list(rows))
    idle = "; ".join(check.title for check in result.checks.values() if has_no_load(check))
    unloaded = [note(f"These carry no load in this design, and so pass: {idle}.")] if idle else []
    return [heading("Checks"), *bars, *unloaded] if bars or unloaded else []


def figures(check: Check) -> str:
    """The demand against the limit, or in words what became of a check that has no such pair."""
    if check.demand and check.limit:
        return check_cell(check).figures
    outcome = _OUTCOMES[check.verdict] if check.covered else "not checked"
    if check.demand is None:
        return outcome
    return f"{sides(check)[0]} {unit_text(check.demand.unit)}".rstrip() + f"; {outcome}"


def bar(check: Check) -> Block:
    """A row of the table of checks."""
    return {
        "name": check.name,
        "title": check.title,
        "figures": figures(check),
        "ratio": check.utilisation,
        "text": check_ratio(check),
        "verdict": check_cell(check).verdict,
    }
