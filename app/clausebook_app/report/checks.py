"""A result's checks in its report: the table of all, and the working of those that govern."""

import ast
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from clausebook.evaluate.verdicts import PRECEDENCE, Check

from ..language import tr
from ..present.figures import check_cell, check_ratio, sides, unit_text
from ..present.members import Members, has_no_load
from ..present.sentences import full_title
from ..present.working import trust_flag
from . import blocks
from .blocks import WORDING, Block, heading, note
from .calculation_sheet import CalculationSheet, WorkingLine

_FEWEST_LINES, _LINES_PER_MEMBER, _MOST_LINES = 26, 7, 72
_FEW, _LEAST_WEIGHT, _FADING = 2, 0.5, 0.85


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


def governing_working(sheet: CalculationSheet, every: Members, given: set[str]) -> Iterator[Block]:
    """The working of each member's governing check, kept to a length that a checker will read.

    `given` are the values that the report has already given, and need not give again.
    """
    members = _governing(sheet, every)
    worked = _worked_out(sheet, [*chain.from_iterable(members.values())], len(members))
    if members:
        yield from (heading("Governing checks"), note(WORDING["key_to_governing"], leads=True))
    for member, checks in members.items():
        yield heading(member, 2)
        for check in checks:
            within = sheet.result.model.rules[check].member or member
            shown = [name for name in _shown(sheet, check, worked) if name not in given]
            given = given.union(shown)
            lines = [sheet.line(name, within) for name in shown if name in worked]
            yield from blocks.working(lines[-1:])
            yield from blocks.values([_row(sheet, n, within) for n in shown if n not in worked])
            yield from blocks.working(_cited_once(lines[:-1]))


def _governing(sheet: CalculationSheet, members: Members) -> Members:
    """Each member's worst check. Where there are few, the worst of another kind follows it."""
    result, chosen = sheet.result, {}
    for member, names in members.items():
        checks = [result.checks[name] for name in names]
        checks.sort(key=lambda each: (PRECEDENCE.index(each.verdict), each.utilisation or 0))
        rated = (c.name for c in checks if c.utilisation is not None or c.name == result.governing)
        worst = {result.model.rules[name].title: name for name in rated}.values()
        if worst:
            chosen[member] = [check.name for check in reversed(checks) if check.name in worst]
    return {member: names[: 2 if len(chosen) <= _FEW else 1] for member, names in chosen.items()}


def _worked_out(sheet: CalculationSheet, checks: Sequence[str], members: int) -> set[str]:
    """The checks, and as many of their steps as there is room for, the weightiest first.

    A step weighs as much as its check is utilised, times its share in what reads it, and a little
    less for each step further away.
    """
    room = min(max(_LINES_PER_MEMBER * members, _FEWEST_LINES), _MOST_LINES)
    ratios = {check: sheet.result.checks[check].utilisation or 1 for check in checks}
    weights = {check: min(max(ratio, _LEAST_WEIGHT), 1.2) for check, ratio in ratios.items()}
    worked: set[str] = set()
    while weights and (len(worked) < room + len(checks) or not worked.issuperset(checks)):
        name = max(weights, key=lambda each: (each in ratios, weights[each]))
        worked.add(name)
        weight = weights.pop(name) * _FADING
        for each, share in sheet.working.shares(name).items():
            if share and each not in worked and _has_formula(sheet, each):
                weights[each] = max(weights.get(each, 0), weight * share)
    return worked


def _has_formula(sheet: CalculationSheet, name: str) -> bool:
    formula = sheet.working.formula(name)
    is_renamed = isinstance(formula, ast.Name) and not sheet.working.conditions(name)
    return formula is not None and not is_renamed


def _shown(sheet: CalculationSheet, check: str, worked: set[str]) -> list[str]:
    """The check's steps that are worked out, with the values that they take, in order."""
    reached = [check]
    for name in reached:
        if name in worked:
            reached += (each for each in sheet.working.grounds(name) if each not in reached)
    return [name for name in sheet.working.behind([check]) if name in reached]


def _row(sheet: CalculationSheet, name: str, within: str) -> list[Any]:
    result = sheet.result
    step, is_worked_out = result.trace[name], _has_formula(sheet, name)
    cited = sheet.cited(name) or (tr("tabulated") if step.rows else "")
    remarks = ["" if is_worked_out else cited, trust_flag(step, result)]
    title = sheet.title(name, within) + ("\u00a0†" if is_worked_out else "")
    if said := ", ".join(filter(None, remarks)):
        title = f"{title} ({said})"
    return [title, sheet.stated(name)]


def _cited_once(lines: list[WorkingLine]) -> list[WorkingLine]:
    """Of several lines in a row from one clause, only the first cites it."""
    before = ["", *(line["citation"] for line in lines)]
    return [
        line | {"citation": ""} if line["citation"] == earlier else line
        for line, earlier in zip(lines, before, strict=False)
    ]
