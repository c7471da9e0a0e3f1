"""Refuse a sheet that holds a second table, whose rows would be passed over or misread."""

from __future__ import annotations

from collections.abc import Collection

from ..errors import quoted, refusal
from ..read.quantities import starts_with_number
from .headings import stem, tidy
from .sheet import Sheet, column_letter

_MEND = "Give each table a sheet of its own, or put all the rows under one header."


def refuse_other_tables(sheet: Sheet, numeric: Collection[int], inputs: Collection[int]) -> None:
    """`numeric` and `inputs` are columns."""
    headings = set(map(stem, sheet.header)) - {""}
    of_inputs = {stem(sheet.header[index]) for index in inputs}
    for at, line in enumerate(sheet.above):
        shared = headings.intersection(map(stem, line))
        is_a_header = len(shared) > 1 and shared & of_inputs
        if is_a_header and any(map(_has_a_number, sheet.above[at + 1 :])):
            cause = f"{sheet.name} has another table above its header in row {sheet.header_number}."
            raise refusal(cause, mend=_MEND)
    for index in sorted(numeric):
        column, own = sheet.columns[index], tidy(sheet.header[index])
        words = (cell for cell in set(column) if isinstance(cell, str) and cell[:1].isalpha())
        if others := [cell for cell in words if stem(cell) in headings and tidy(cell) != own]:
            row = min(map(column.index, others))
            cell = f"{column_letter(index)}{sheet.numbers[row]}"
            cause = (
                f"Cell {cell}, {quoted(column[row])}, heads a table with other columns or units."
            )
            raise refusal(cause, mend=_MEND)


def _has_a_number(line: list[str]) -> bool:
    return any(map(starts_with_number, line))
