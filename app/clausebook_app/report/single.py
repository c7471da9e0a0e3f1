"""The report of one result: the calculation that is handed in, or the full one."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import How, Step
from clausebook.evaluate.verdicts import Verdict
from clausebook.result import Result

from ..audit.record import not_read, schedule_warnings
from ..language import all_of, in_sentence, labelled, tr
from ..present import confirmations, notices
from ..present.figures import check_ratio, raised, typeset
from ..present.members import Members, checks_by_member
from ..present.sentences import full_title
from ..present.sketch import sketches
from ..present.summary import axes, summary_tables
from . import blocks
from .assembly import assembled, closing, second_hand, title_blocks
from .blocks import WORDING, Block, Report, bullets, columns, heading, note, table
from .calculation_sheet import CalculationSheet, WorkingLine
from .checks import figures, governing_working, table_of_checks

_LOADS, _OTHER_CHECKS = "Loads and code values", "General checks"
_LONG_LIST = 6
_INPUT_WIDTHS = [2.75, 7.2, 5, 3]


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


def first_page(result: Result) -> list[Block]:
    """The verdict, how far it reaches, and what was checked to what."""
    headline = "; ".join([*not_read(result), raised(notices.headline(result))])
    beside = notices.warnings(result, brief=True) | notices.limits(result)
    beside[notices.ADVICE] = notices.advice(result)
    tables = (
        table([title, ""], ([label, raised(text)] for label, text in rows.items()), [1, 5.6])
        for title, rows in summary_tables(result).items()
    )
    return [
        blocks.verdict(result.verdict, headline, is_incomplete=bool(result.left_out)),
        *blocks.warnings(schedule_warnings(result)),
        *blocks.warnings({"Other checks that fail": _other_failures(result)}),
        *blocks.warnings({title: list(map(raised, items)) for title, items in beside.items()}),
        *blocks.sketch(sketches(result)),
        *tables,
    ]


def _other_failures(result: Result) -> list[str]:
    """The headline names only one, and the table of checks is on the next page."""
    failing = (check for check in result.checks.values() if check.verdict == Verdict.FAIL)
    others = [
        f"{full_title(result.model.rules[check.name])} ({check_ratio(check) or figures(check)})"
        for check in failing
        if check.name != result.governing
    ]
    return [f"{'; '.join(others)}."] if others else []


def calculation(result: Result, full: bool) -> list[Block]:
    """What follows the first page: the checks, the inputs, the working, the forces, the limits."""
    sheet, members = CalculationSheet(result, full), checks_by_member(result)
    if full:
        working = [*_all_inputs(sheet), *_whole_working(sheet, members)]
    else:
        inputs, listed = _given_inputs(sheet)
        working = [*inputs, *governing_working(sheet, members, listed)]
    remarks = notices.remarks(result)
    del remarks[notices.ADVICE]  # It stands beside the verdict.
    if not (full or any(each.confirmed or each.lapsed for each in result.code_values)):
        del remarks[confirmations.HEADING]
    return [*table_of_checks(sheet, members), *working, *_outputs(sheet), *notes(remarks, full)]


def _given_inputs(sheet: CalculationSheet) -> tuple[list[Block], set[str]]:
    """What the design gives, in brief, and its names."""
    result = sheet.result
    steps = [step for steps in by_subject(result).values() for step in steps if step.is_stated]
    rows = []
    for step in steps:
        name = step.rule.name
        unused = f" ({tr('not used')})" if name in result.ignored else ""
        rows.append([full_title(step.rule) + unused, sheet.stated(name)])
    content = [heading("Inputs"), *blocks.values(rows)] if rows else []
    return content, {step.rule.name for step in steps}


def _all_inputs(sheet: CalculationSheet) -> list[Block]:
    """The table of inputs. A default that the working derives has no row, unless it is assumed."""
    rows: list[list[Any]] = []
    for subject, steps in by_subject(sheet.result).items():
        own = [s for s in steps if is_assumed(s) or not sheet.working.is_worked_out(s.rule.name)]
        for index, step in enumerate(filter(is_worth_a_row, own)):
            lead, title = "" if index else tr(subject), full_title(step.rule)
            rows.append([lead, title, sheet.stated(step.rule.name), _origin(step, sheet)])
    content = [
        heading("Inputs"),
        note(WORDING["key_to_inputs"], leads=True),
        table(["Subject", "Input", "Value", "From"], rows, _INPUT_WIDTHS) | {"grouped": True},
    ]
    return content if rows else []


def by_subject(result: Result) -> dict[str, list[Step]]:
    """The inputs that were used or given. Within a subject, those that were given come first."""
    used = {step.rule.name for step in result.steps} | result.given.inputs.keys()
    subjects: dict[str, list[Step]] = {}
    for name, rule in result.model.inputs.items():
        if name in used and name in result.values:
            subjects.setdefault(rule.group or "General", []).append(result.trace[name])
    return {
        subject: sorted(steps, key=lambda step: not step.is_stated)
        for subject, steps in subjects.items()
    }


def is_worth_a_row(step: Step) -> bool:
    """Whether an input is listed. A default of nothing is not, unless it is an assumption."""
    return step.is_stated or is_assumed(step) or not (skips_check(step.value) or step.value == 0)


def is_assumed(step: Step) -> bool:
    return bool(step.rule.input and step.rule.input.assumed) and not skips_check(step.value)


def _origin(step: Step, sheet: CalculationSheet) -> str:
    if step.how != How.DEFAULT:
        unused = step.rule.name in sheet.result.unused_inputs
        return f"{tr(step.how)}, {tr('not used')}" if unused else tr(step.how)
    if is_assumed(step):
        return tr("assumed")
    if (source := sheet.working.looked_up_default(step)) and source.rule.table:
        keys = (tr(sheet.result.model.rules[key].title) for key in source.rule.table.keys)
        return tr("from {inputs}", inputs=all_of(map(in_sentence, keys)))
    return tr("default")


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
