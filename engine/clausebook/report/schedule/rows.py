"""The rows of a checked schedule as the cells of a report's tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

from ...columns.cells import cell_text, split_heading
from ...errors import ClausebookError
from ...present.figures import unit_text, utilisation
from ...present.notices import counted
from ...result import Result
from ...schedule.checking import Checked, Schedule
from ..blocks import Block, table
from .kinds import Kind

_MOST_INPUT_COLUMNS = 6
_LONGEST_CELL = 60


class Rows:
    """`cells` holds the text of each column that was read, by its input."""

    def __init__(self, checked: Checked, kinds: Sequence[Kind]) -> None:
        self.checked, self.schedule = checked, checked.schedule
        self.cells = {name: _texts(self.schedule, name) for name in self.schedule.positions}
        self.varied = [name for name, texts in self.cells.items() if len(set(texts)) > 1]
        self._kinds = {row: str(kind.number) for kind in kinds for row in kind.rows}
        self._titles = {
            name: each.model.rules[name].full_title
            for each in checked.calculations
            for name in each.model.checks
        }

    def name(self, row: int) -> str:
        """Such as "row 7 (B-12)"."""
        number, mark = self.schedule.sheet.numbers[row], mark_of(self.schedule, row)
        return f"row {number} ({mark})" if mark else f"row {number}"

    def ratio(self, row: int) -> str:
        ratio = float(self.checked.utilisation[row])
        return utilisation(None if math.isnan(ratio) else ratio, self.checked.verdict[row])

    def verdict(self, row: int) -> dict[str, str]:
        return {"verdict": self.checked.verdict[row], "text": ""}

    def governing(self, row: int) -> str:
        name = self.checked.governing[row] or ""
        return self._titles.get(name, name)

    def _heading(self, name: str) -> str:
        """The schedule's own, with the unit that its figures were read in."""
        heading, _ = split_heading(self.schedule.sheet.heading(self.schedule.positions[name]))
        words, unit = _short(heading.replace("_", " ")), self.schedule.units.get(name)
        return f"{words} [{unit_text(unit.text)}]" if unit and unit.text else words

    def table(self, rows: Sequence[int]) -> Block:
        """Each column is as wide as its longest word needs; the reasons take what is left."""
        sheet = self.schedule.sheet
        marks = [mark_of(self.schedule, row) for row in rows]
        leading = [
            ["Row", *(str(sheet.numbers[row]) for row in rows)],
            *([[_short(sheet.header[0]), *marks]] if any(marks) else []),
            ["Kind", *(self._kinds.get(row, "") for row in rows)],
            *self._inputs(rows),
            ["Ratio", *map(self.ratio, rows)],
        ]
        verdicts = ["Verdict", *map(self.verdict, rows)]
        reasons = ["Governing check, or why", *map(self._reason, rows)]
        widths = [*map(_width, leading), verdict_width(self.checked.verdict[rows])]
        header, *body = zip(*leading, verdicts, reasons, strict=True)
        return table(header, body, [*widths, max(28, 135 - sum(widths))]) | {"small": True}

    def _inputs(self, rows: Sequence[int]) -> list[list[str]]:
        """A column for each input that varies, or one for them all if the page is too narrow."""
        headings = {name: self._heading(name) for name in self.varied}
        if len(self.varied) <= _MOST_INPUT_COLUMNS:
            return [
                [text, *(self.cells[name][row] for row in rows)] for name, text in headings.items()
            ]
        stated = (
            (
                f"{text}: {cell}"
                for name, text in headings.items()
                if (cell := self.cells[name][row])
            )
            for row in rows
        )
        return [["Inputs that vary", *map("; ".join, stated)]]

    def _reason(self, row: int) -> str:
        checked = self.checked
        reason = checked.message[row] or self.governing(row)
        left_out = int(checked.reach.left_out[row])
        if checked.verdict[row] == "error" or not left_out:
            return reason
        return f"{reason.rstrip('.')}; {counted(left_out, 'check')} left out".removeprefix("; ")


def mark_of(schedule: Schedule, row: int) -> str:
    """What the schedule calls a row: its first cell, unless that is an input."""
    return "" if 0 in schedule.positions.values() else _short(schedule.sheet.columns[0][row])


def row_result(schedule: Schedule, row: int) -> Result:
    """The full result of a row, with a reference that tells it from the others."""
    result = schedule.result(row)
    details = result.design.details
    own = mark_of(schedule, row) or f"row {schedule.sheet.numbers[row]}"
    reference = ", ".join(filter(None, [details.get("reference"), own]))
    return replace(
        result, design=replace(result.design, details={**details, "reference": reference})
    )


def verdict_width(verdicts: Any) -> float:
    return 19 if "undetermined" in verdicts else 9


def _width(column: Sequence[str]) -> float:
    """In characters: enough for the longest word, and for any cell in three lines."""
    texts = set(column)
    longest_word = max((len(word) for text in texts for word in text.split()), default=0)
    return min(max(longest_word, max(map(len, texts)) / 3), 60) + 3.5


def _texts(schedule: Schedule, name: str) -> list[str]:
    return list(map(cache(partial(_text, schedule, name)), schedule.column(name)))


def _text(schedule: Schedule, name: str, cell: Any) -> str:
    """The cell as it was read, or as it was typed if it could not be."""
    try:
        return _short(schedule.text(name)(cell))
    except ClausebookError:
        return _short(cell)


def _short(cell: Any) -> str:
    text = " ".join(cell_text(cell).split())
    return text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…"
