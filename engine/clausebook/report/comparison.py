"""The report of one design under several rulesets, side by side."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..evaluate.absent import is_waived
from ..evaluate.trace import How
from ..present import notices
from ..present.figures import check_ratio, step_digits, typeset, unit_text
from ..present.notices import merged, ruleset_name
from ..present.reach import against
from ..read.rules import Kind
from ..result import Result
from . import blocks
from .assembly import assembled
from .blocks import Block, Report, heading, note, table
from .first_page import sketch
from .single import notes
from .sources import sources


def comparison_report(results: Sequence[Result]) -> Report:
    first, names = results[0], [ruleset_name(result) for result in results]
    codes = [
        f"{r.model.ruleset.title} ({r.model.ruleset.id})" if r.model.ruleset else ""
        for r in results
    ]
    verdicts = (
        [code, {"verdict": r.verdict, "text": ""}, notices.headline(r, titled=True)]
        for code, r in zip(codes, results, strict=True)
    )
    checks = notices.compared_checks(results)
    rows = ([title, *(_cell(r, name) for r in results)] for name, title in checks.items())
    leading = [notices.warnings(r, brief=True) | notices.limits(r) for r in results]
    content = [
        *blocks.details(first, ", ".join(codes)),
        table(["Ruleset", "Verdict", "What governs"], verdicts, [2.2, 1.6, 7]),
        *blocks.warnings(merged(results, leading)),
        heading("Checks"),
        note("Each cell gives the utilisation, then the demand against the limit."),
        table(["Check", *names], rows, [1.5, *[1] * len(names)]),
        note(f"The working under each ruleset is in its own report. {blocks.AID}"),
        blocks.contents(),
        *_values("Inputs", results, of_inputs=True),
        *sketch(first),
        *_values("Loads, code values and results", results, of_inputs=False),
        *notes(merged(results, [notices.remarks(result) for result in results])),
        *sources(results),
    ]
    return assembled(results, content)


def _cell(result: Result, name: str) -> Any:
    check = result.checks.get(name)
    if check is None or not check.is_shown:
        return "N/A" if check is None or check.covered else "left out"
    figures = unit_text(against(check, " / "))
    return {"verdict": check.verdict, "text": f"{check_ratio(check)}\n{figures}"}


def _values(title: str, results: Sequence[Result], of_inputs: bool) -> list[Block]:
    titles = {
        name: next(each.values[name].title for each in results if name in each.values)
        for result in results
        for name in result.values
        if name not in result.model.former_names
        if (result.model.rules[name].kind == Kind.INPUT) == of_inputs
        and (result.trace[name].is_stated or not is_waived(result.trace[name].value))
        and (of_inputs or _is_comparable(name, result, results))
    }
    rows = ([text, *(_value(result, name) for result in results)] for name, text in titles.items())
    header = ["", *map(ruleset_name, results)]
    return [heading(title), table(header, rows, [2.2, *[1] * len(results)])]


def _is_comparable(name: str, result: Result, results: Sequence[Result]) -> bool:
    stated = result.model.is_from_ruleset(name) or result.model.rules[name].output
    return bool(stated) and sum(name in each.values for each in results) > 1


def _value(result: Result, name: str) -> str:
    if name not in result.values:
        return "-"
    step = result.trace[name]
    text = typeset(result.quantity(name), step_digits(step))
    return f"{text} ({step.how})" if step.how in (How.DEFAULT, How.OVERRIDE) else text
