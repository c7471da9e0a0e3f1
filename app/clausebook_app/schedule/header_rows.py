"""Headings outside the header: a row of units under it, names above it, and other tables."""

from __future__ import annotations

import re
import string
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NoReturn

from clausebook.columns.cells import cell_text
from clausebook.errors import Problem, quoted, refusal
from clausebook.read.quantities import starts_with_number
from clausebook.read.rules import folded

from .headings import Headings, kept_among, stem
from .number_formats import has_dimension, is_unit
from .sheet import BrokenCell, Sheet, column_letter, tidy

NO_UNIT_WORDS = re.compile(
    r"[-–—]*|(units?|eenhe(id|den)|einheit(en)?|unités?|no|nr|qty|pcs?|pces?|st|stk|stuks?|stück)"
    r" ?[.:]?",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"\[(\D.*)]|\((\D.*)\)")
_DIGIT = re.compile(r"(?<!\bm)\d")
"""A digit shows a mark or a number, but for the power in a price per m2."""
_LETTERS = set(string.ascii_letters) - {"m"}
"""Over a column that is no input, N may be north and g the ground floor."""
_SAMPLE = 20
_MEND = "Give each table a sheet of its own, or put all the rows under one header."
_FIGURE = re.compile(r"[-+]?[\d.,]*\d ?([^\d\s]+\d?)?")
"""A number, perhaps with a unit, but not a date or an address."""
_ROWS_BENEATH = 3


def skip_units_row(sheet: Sheet, numeric: Collection[int], inputs: Collection[int]) -> None:
    """Take out the first row if it holds units. `numeric` and `inputs` are columns."""
    if any(isinstance(column[0], BrokenCell) for column in sheet.columns) or 0 in sheet.row_faults:
        return
    units = {}
    for index, column in enumerate(sheet.columns):
        text = tidy(column[0])
        bracketed = _BRACKETED.fullmatch(text)
        unit = (bracketed[1] or bracketed[2]).strip() if bracketed else text.removeprefix("in ")
        if NO_UNIT_WORDS.fullmatch(unit) or text == tidy(sheet.header[index]):
            continue  # A heading that is merged down over this row stands in both.
        if index in numeric:
            is_its_unit = bool(bracketed) or has_dimension(unit)
        else:
            below = column[1:_SAMPLE]
            is_its_unit = has_dimension(unit) and has_numbers(below) and text not in _LETTERS
        if is_its_unit:
            units[index] = unit
        elif not bracketed and (index == 0 or index in inputs or _DIGIT.search(text)):
            return
    if any(map(is_unit, units.values())):
        sheet.units = units
        sheet.skip([0], "units")


def has_numbers(cells: list[Any]) -> bool:
    return any(starts_with_number(cell_text(cell)) for cell in cells)


def above_the_header(
    sheet: Sheet, headings: Headings, found: Collection[str], kept: Collection[str]
) -> Iterator[Problem]:
    """The inputs that are named in the title's rows, or in the upper of two header rows."""
    lines = (list(filter(None, line)) for line in sheet.above)
    texts = [text for line in lines if len(line) > 1 for text in line]
    notes = kept_among(texts, kept)
    for text in texts:
        if (name := headings.named(text)) and name not in found and text not in notes:
            cause = f"{quoted(text)} stands above the header, where it has no effect."
            yield Problem(cause, mend="Give it a column, with its heading in the one header row.")


def refuse_other_tables(
    sheet: Sheet, headings: Headings, positions: Mapping[str, int], numeric: Collection[int]
) -> None:
    """Refuse a second table, whose rows would be passed over or misread."""
    by_stem = {stem(sheet.header[index]): name for name, index in positions.items()}

    def input_headed(cell: Any, beneath: Sequence[Any]) -> str | None:
        """The input that `cell` names, if a value of it stands beneath."""
        if not (isinstance(cell, str) and cell):
            return None
        name = by_stem.get(stem(cell)) or headings.named(cell)
        for text in (tidy(each)[:100] for each in beneath):
            if name and (_FIGURE.fullmatch(text) or folded(text) in headings.choices[name]):
                return name
        return None

    for at, line in enumerate(sheet.above):
        if not any(map(starts_with_number, line)):
            for index, cell in enumerate(line):
                beneath = [each[index] for each in sheet.above[at + 1 :] if index < len(each)]
                if input_headed(cell, beneath) in positions:
                    cause = f"has another table above its header in row {sheet.header_number}."
                    raise refusal(f"{sheet.name} {cause}", mend=_MEND)
    stems = set(map(stem, sheet.header)) - {""}
    for index in sorted(numeric):
        column, own = sheet.columns[index], tidy(sheet.header[index])
        words = (cell for cell in set(column) if isinstance(cell, str) and cell[:1].isalpha())
        if others := [cell for cell in words if stem(cell) in stems and tidy(cell) != own]:
            _refuse_heading(sheet, min(map(column.index, others)), index)
    # Only a row without inputs can be a header and draw no error of its own.
    inputs = [sheet.columns[index] for index in positions.values()]
    blank = (row for row, first in enumerate(inputs[0] if inputs else ()) if first == "")
    for row in (row for row in blank if all(column[row] == "" for column in inputs)):
        for index, column in enumerate(sheet.columns):
            if input_headed(column[row], column[row + 1 : row + 1 + _ROWS_BENEATH]):
                _refuse_heading(sheet, row, index)


def _refuse_heading(sheet: Sheet, row: int, index: int) -> NoReturn:
    cell, text = f"{column_letter(index)}{sheet.numbers[row]}", quoted(sheet.columns[index][row])
    raise refusal(f"Cell {cell}, {text}, heads a table with other columns or units.", mend=_MEND)
