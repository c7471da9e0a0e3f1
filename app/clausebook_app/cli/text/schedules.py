"""Checked schedules, sweeps and sizings as terminal text."""

from typing import Any

import numpy as np

from clausebook.columns.cells import cell_text
from clausebook.errors import quoted

from ...present import notices
from ...present.figures import figure
from ...present.sentences import reason
from ...schedule.checking import CheckedSchedule
from ...schedule.headings import stem
from ...schedule.sheet import tidy
from ...schedule.summary import summary
from ...schedule.sweep import Sweep
from ...sizing import wording
from ...sizing.answer import Sizing
from .results import leading_notices, verdict_word
from .templates import rendered

_MOST_ROWS = 200
_MOST_PROBLEM_ROWS = 20
_LONGEST_MARK = 14


def schedule_text(checked: CheckedSchedule, written: bool) -> str:
    """Every row if nothing was `written` to a file; else only the first that do not pass."""
    found, sheet = summary(checked, typed=True), checked.schedule.sheet
    listed = np.flatnonzero(checked.verdict != "pass") if written else np.arange(len(sheet.numbers))
    shown = listed[: _MOST_PROBLEM_ROWS if written else _MOST_ROWS]
    marks = {row: tidy(sheet.columns[0][row])[:_LONGEST_MARK] for row in shown}
    return rendered(
        "batch.txt",
        summary=found,
        incomplete=found["verdict"] == "pass" and found["passes_with_left_out"] > 0,
        mark=tidy(sheet.header[0])[:_LONGEST_MARK],
        rows=[[str(sheet.numbers[r]), mark, *_outcome(checked, r)] for r, mark in marks.items()],
        unshown=len(listed) - len(shown),
        inputs=map(_input_read, found["columns"]),
    )


def sweep_text(sweep: Sweep, written: bool) -> str:
    """The values that pass, and the rows too if they were not `written` to a file."""
    checked, columns = sweep.checked, sweep.checked.schedule.sheet.columns
    shown = range(0 if written else min(len(checked.verdict), _MOST_ROWS))
    varied = [", ".join(cell_text(column[row]) for column in columns) for row in shown]
    extras = {name: array for name, array in checked.extras.items() if name != "left_out"}
    return rendered(
        "sweep.txt",
        sweep=sweep,
        summary=summary(checked, typed=True),
        limits=list(sweep.limits.items())[:_MOST_ROWS],
        rows=[[varied[row], *_outcome(checked, row)] for row in shown],
        unshown=len(checked.verdict) - len(shown),
        values={name: [_figure(array[row]) for row in shown] for name, array in extras.items()},
    )


def sizing_text(sizing: Sizing) -> str:
    remarks = leading_notices(sizing.result) | notices.remarks(sizing.result, typed=True)
    return rendered("size.txt", sizing=sizing, wording=wording, remarks=remarks)


def _input_read(column: dict[str, str]) -> str:
    """With its heading and unit, unless the heading is the input's own name or title."""
    if stem(column["heading"]) in (stem(column["input"]), stem(column["title"])):
        return column["title"]
    unit = f" in {column['unit']}" if column["unit"] else ""
    return f"{column['title']}{unit} from {quoted(column['heading'])}"


def _outcome(checked: CheckedSchedule, row: int) -> list[str]:
    verdict, why = checked.verdict[row], checked.message[row] or checked.governing[row] or ""
    word = verdict_word(verdict, checked.incomplete[row]) if verdict == "pass" else verdict.upper()
    return [checked.ratio(row), word, reason(why, checked.rules, typed=True)]


def _figure(value: Any) -> str:
    if isinstance(value, float):
        return "-" if np.isnan(value) else figure(value)
    return cell_text(value)
