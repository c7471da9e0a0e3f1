"""A design's inputs in its report: the main ones for the first page, and all of them by subject."""

from __future__ import annotations

from typing import Any

from ..evaluate.absent import is_waived
from ..evaluate.trace import How, Step
from ..present.figures import step_digits, typeset
from ..present.working import as_words, shown_formula
from ..result import Result
from .abridging import is_zero, zero_lines
from .blocks import Block, heading, note, table
from .lines import Sheet

_MOST_MAIN = 12
_WIDTHS = [2.4, 6.9, 1.25, 4.5, 2.95]


def main_inputs(result: Result) -> list[list[str]]:
    """Title and value of what the design gives. Of many, those with no default come first."""
    given = [
        step
        for steps in _by_subject(result).values()
        for step in steps
        if step.is_stated and step.rule.name not in result.unused_inputs
    ]
    main = sorted(given, key=lambda step: step.rule.formula is not None)[:_MOST_MAIN]
    names = {step.rule.name for step in main}
    return [
        [step.rule.full_title, _description(step) or _value(step, result)]
        for step in given
        if step.rule.name in names
    ]


def inputs(sheet: Sheet) -> list[Block]:
    """A default that is absent gets no row, nor does one that the working derives."""
    rows, zeros = [], []
    for subject, steps in _by_subject(sheet.result).items():
        listed = []
        for step in steps:
            if step.is_stated or _is_assumed(step):
                listed.append(step)
            elif is_zero(step) and not _is_worked_out(step, sheet):
                zeros.append(step)
            elif not (is_waived(step.value) or _is_worked_out(step, sheet)):
                listed.append(step)
        rows += [["" if n else subject, *_row(step, sheet)] for n, step in enumerate(listed)]
    key = (
        "An assumed value is a default that describes the structure: confirm it. "
        "Inputs that follow from these are in the working."
    )
    content = [
        heading("Inputs"),
        note(key, leads=True),
        table(["Subject", "Input", "Symbol", "Value", "From"], rows, _WIDTHS) | {"grouped": True},
        *([{"type": "working", "lines": zero_lines(zeros, sheet)}] if zeros else []),
    ]
    return content if rows or zeros else []


def _by_subject(result: Result) -> dict[str, list[Step]]:
    """Within a subject, what the design gives comes first."""
    used = {step.rule.name for step in result.steps} | result.given.inputs.keys()
    subjects: dict[str, list[Step]] = {}
    for name, rule in result.model.inputs.items():
        if name in used and name in result.values:
            subjects.setdefault(rule.group or "General", []).append(result.trace[name])
    return {
        subject: sorted(steps, key=lambda step: not step.is_stated)
        for subject, steps in subjects.items()
    }


def _row(step: Step, sheet: Sheet) -> list[Any]:
    symbol, value = sheet.symbol(step.rule.name), _value(step, sheet.result)
    if step.how == How.DEFAULT and _is_assumed(step):
        # The word for a choice can say more than is meant, and nobody typed this one.
        value = _description(step) or value
    return [
        step.rule.full_title,
        "" if symbol[0] == "word" else {"maths": symbol},
        value,
        _how_given(step, sheet),
    ]


def _value(step: Step, result: Result) -> str:
    return typeset(result.quantity(step.rule.name), step_digits(step))


def _description(step: Step) -> str | None:
    return step.rule.input.choices.get(str(step.value)) if step.rule.input else None


def _is_assumed(step: Step) -> bool:
    return bool(step.rule.input and step.rule.input.assumed) and not is_waived(step.value)


def _is_worked_out(step: Step, sheet: Sheet) -> bool:
    return bool(shown_formula(step, sheet.result)) and not sheet.looked_up_default(step)


def _how_given(step: Step, sheet: Sheet) -> str:
    if step.how != How.DEFAULT:
        unused = step.rule.name in sheet.result.unused_inputs
        return f"{step.how}, not used" if unused else str(step.how)
    if _is_assumed(step):
        return "assumed"
    if (source := sheet.looked_up_default(step)) and source.rule.table:
        keys = (as_words(key.names[0].id) for key in source.rule.table.by)
        return f"from {' and '.join(keys)}"
    return "default"
