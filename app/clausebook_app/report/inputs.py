"""A design's inputs in its report."""

from __future__ import annotations

from typing import Any

from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import How, Step
from clausebook.result import Result

from ..language import all_of, in_sentence, tr
from ..present.figures import unit_text
from ..present.phrases import full_title, value_words
from . import blocks
from .blocks import WORDING, Block, heading, note, table
from .calculation_sheet import CalculationSheet

_WIDTHS = [2.75, 7.2, 5, 3]


def given_inputs(sheet: CalculationSheet) -> tuple[list[Block], set[str]]:
    """What the design gives, in brief, and its names."""
    result = sheet.result
    steps = [step for steps in by_subject(result).values() for step in steps if step.is_stated]
    rows = []
    for step in steps:
        name = step.rule.name
        unused = f" ({tr('not used')})" if name in result.ignored else ""
        rows.append([full_title(step.rule) + unused, sheet.stated(name, value_text(step, result))])
    content = [heading("Inputs"), *blocks.values(rows)] if rows else []
    return content, {step.rule.name for step in steps}


def all_inputs(sheet: CalculationSheet) -> list[Block]:
    """The table of inputs. A default that the working derives has no row, unless it is assumed."""
    rows: list[list[Any]] = []
    for subject, steps in by_subject(sheet.result).items():
        own = [s for s in steps if is_assumed(s) or not sheet.working.is_worked_out(s.rule.name)]
        for index, step in enumerate(filter(is_worth_a_row, own)):
            lead, title = "" if index else tr(subject), full_title(step.rule)
            value = sheet.stated(step.rule.name, value_text(step, sheet.result))
            rows.append([lead, title, value, _origin(step, sheet)])
    content = [
        heading("Inputs"),
        note(WORDING["key_to_inputs"], leads=True),
        table(["Subject", "Input", "Value", "From"], rows, _WIDTHS) | {"grouped": True},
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


def value_text(step: Step, result: Result) -> str:
    is_number = isinstance(step.value, float)
    words = value_words(step.rule.name, result)
    return unit_text(words) if is_number and words[0] in "-0123456789" else words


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
