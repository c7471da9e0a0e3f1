"""The report of one result: the calculation that is handed in, or the full one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from clausebook.evaluate.trace import How, Step
from clausebook.evaluate.verdicts import Verdict
from clausebook.result import Result

from ..language import labelled, tr
from ..present import confirmations, notices
from ..present.figures import raised, typeset
from ..present.members import Members, checks_by_member
from ..present.phrases import full_title
from ..present.summary import axes
from . import blocks
from .assembly import assembled, closing, second_hand, title_blocks
from .blocks import WORDING, Block, Report, bullets, columns, heading, note, table
from .calculation_sheet import CalculationSheet, WorkingLine
from .checks import governing_working, table_of_checks
from .first_page import first_page
from .inputs import all_inputs, given_inputs

_LOADS, _OTHER_CHECKS = "Loads and code values", "General checks"
_LONG_LIST = 6


def single_report(result: Result, full: bool = False) -> Report:
    ruleset = result.model.ruleset
    content = [
        *title_blocks(result, tr(ruleset.title) if ruleset else ""),
        *first_page(result),
        note(second_hand([result])),
        blocks.contents(),
        *calculation(result, full),
        *closing([result], full),
    ]
    return assembled([result], content)


def calculation(result: Result, full: bool) -> list[Block]:
    """What follows the first page: the checks, the inputs, the working, the forces, the limits."""
    sheet, members = CalculationSheet(result, full), checks_by_member(result)
    if full:
        working = [*all_inputs(sheet), *_whole_working(sheet, members)]
    else:
        inputs, listed = given_inputs(sheet)
        working = [*inputs, *governing_working(sheet, members, listed)]
    remarks = notices.remarks(result)
    del remarks[notices.ADVICE]  # It stands beside the verdict.
    if not (full or any(each.confirmed or each.lapsed for each in result.code_values)):
        del remarks[confirmations.HEADING]
    return [*table_of_checks(sheet, members), *working, *_outputs(sheet), *notes(remarks, full)]


def notes(sections: Mapping[str, Sequence[str]], full: bool = True) -> list[Block]:
    """A list for each section, or in the short form one row."""
    worded = {title: list(map(raised, items)) for title, items in sections.items() if items}
    if not full:
        rows = (
            [tr(title), (" " if len(items) > _LONG_LIST else "\n").join(items)]
            for title, items in worded.items()
        )
        return [heading("Limits"), table([], rows, [1, 5.6]) | {"small": True}] if worded else []
    content = []
    for title, items in worded.items():
        half = (len(items) + 1) // 2
        halves = columns([[bullets(items[:half])], [bullets(items[half:])]], [1, 1])
        content += [heading(title, 2), halves if len(items) > _LONG_LIST else bullets(items)]
    return [heading("Limits"), *content] if content else []


def _outputs(sheet: CalculationSheet) -> Iterator[Block]:
    """The values that the rules put out, such as forces, with their axes."""
    result = sheet.result
    if not result.outputs:
        return
    directions = axes(result.model)
    yield heading("Forces and other results" if directions else "Results")
    yield from [note(labelled(tr("Axes"), directions), leads=True)] if directions else []
    rows = (
        ["" if at else tr(title), full_title(step.rule), typeset(result.quantity(step.rule.name))]
        for title, steps in result.outputs.items()
        for at, step in enumerate(steps)
    )
    yield table([], rows, [3, 5, 2.6]) | {"grouped": True}
    if sheet.full:
        names = [step.rule.name for steps in result.outputs.values() for step in steps]
        yield from blocks.working(sheet.lines_for(names))


def _whole_working(sheet: CalculationSheet, members: Members) -> Iterator[Block]:
    result = sheet.result
    yield from _section(_LOADS, 1, sheet.lines_for(_code_values(sheet, members), _LOADS))
    checks = [
        block
        for title, names in _check_groups(result, members).items()
        for block in _section(title, 2, sheet.lines_for(names, title))
    ]
    checks += [*_met_requirements(sheet), *_waived_checks(result)]
    yield from [heading("Working"), *checks] if checks else []


def _code_values(sheet: CalculationSheet, members: Members) -> list[str]:
    """What the ruleset states and the working shows, with the standards' values first."""
    result, model = sheet.result, sheet.result.model
    outputs = (step.rule.name for steps in result.outputs.values() for step in steps)
    stated = {
        name
        for name in sheet.working.behind(chain(*members.values(), outputs))
        if model.rules[name].kind.is_value and sheet.has_line(name) and not model.rules[name].output
        if model.is_from_ruleset(name) or _defaults_to_the_code(result.trace[name], result)
    }
    in_order = [name for name in model.rules if name in stated]
    return sorted(in_order, key=lambda name: not model.rules[name].origin.file.edition)


def _defaults_to_the_code(step: Step, result: Result) -> bool:
    asked = step.reads + step.asks_after
    return step.how == How.DEFAULT and any(map(result.model.is_from_ruleset, asked))


def _check_groups(result: Result, members: Members) -> dict[str, list[str]]:
    """The checks by member and load case. Those with no utilisation share one heading."""
    groups: dict[str, list[str]] = {}
    for member, names in members.items():
        for name in names:
            is_rated = any(result.checks[each].utilisation is not None for each in names)
            title = result.model.rules[name].member or (member if is_rated else _OTHER_CHECKS)
            groups.setdefault(title, []).append(name)
    return groups


def _met_requirements(sheet: CalculationSheet) -> Iterator[Block]:
    """The conditions under which the methods hold, and the inputs agree."""
    steps = (sheet.result.trace[name] for name in sheet.result.model.requirements)
    met = [full_title(step.rule) for step in steps if step.value is True and not step.is_stated]
    if met:
        yield from (heading("Requirements that are met", 2), note(f"{'; '.join(met)}."))


def _waived_checks(result: Result) -> list[Block]:
    """Each member is named once, and alone if none of its checks applies."""
    members: dict[str | None, dict[str, bool]] = {}
    for name, check in result.checks.items():
        rule = result.model.rules[name]
        is_waived = check.verdict == Verdict.NOT_APPLICABLE and check.covered
        members.setdefault(rule.member, {})[name] = is_waived
    sentences: list[str] = []
    for member, checks in members.items():
        titles = [tr(result.model.rules[name].title) for name, waived in checks.items() if waived]
        if member and titles:
            some = labelled(tr(member), "; ".join(titles))
            titles = [tr(member) if all(checks.values()) else some]
        sentences += (f"{title}." for title in titles)
    caveat = WORDING["for_others"]
    if result.left_out:
        caveat = f"{tr(caveat)} {tr(WORDING['may_come_in'])}"
    notes = note(caveat, leads=True), note(" ".join(sentences))
    return [heading("Checks that do not apply", 2), *notes] if sentences else []


def _section(title: str, level: int, lines: list[WorkingLine]) -> list[Block]:
    return [heading(title, level), *blocks.working(lines)] if lines else []
