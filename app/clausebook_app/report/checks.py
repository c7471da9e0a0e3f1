"""The table of all of a result's checks."""

from __future__ import annotations

from itertools import chain

from clausebook.evaluate.verdicts import Check

from ..language import tr
from ..present.figures import check_cell, check_ratio, sides, unit_text
from ..present.members import Members, has_no_load
from ..present.phrases import full_title
from . import blocks
from .blocks import WORDING, Block, heading, note
from .calculation_sheet import CalculationSheet


def table_of_checks(sheet: CalculationSheet, members: Members) -> list[Block]:
    checks = sheet.result.checks
    titles = {name: full_title(sheet.result.model.rules[name]) for name in checks}
    names = chain(*members.values())
    rows = (bar(checks[n]) | {"title": titles[n], "citation": sheet.cited(n)} for n in names)
    bars = blocks.bars(list(rows))
    idle = "; ".join(titles[name] for name, check in checks.items() if has_no_load(check))
    unloaded = [note(tr(WORDING["unloaded"], checks=idle))] if idle else []
    return [heading("Checks"), *bars, *unloaded] if bars or unloaded else []


def figures(check: Check) -> str:
    """The demand against the limit, or in words what became of a check that has no such pair."""
    if check.demand and check.limit:
        return check_cell(check).figures
    outcome = tr(WORDING["outcomes"][check.verdict] if check.covered else "not checked")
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
