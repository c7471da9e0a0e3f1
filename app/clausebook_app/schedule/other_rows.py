"""The rows that are no designs: titles, units, the headers of other tables, and totals.

A row that may be a design as well as a total is checked.
"""

from __future__ import annotations

import math
import re
import string
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NoReturn

from clausebook.columns.cells import cell_text
from clausebook.errors import Problem, quoted, refusal
from clausebook.read.quantities import starts_with_number, typed_number
from clausebook.read.rules import folded

from .cell_text import has_dimension, is_unit, stored
from .headings import Headings, kept_among, stem
from .sheet import BrokenCell, Sheet, column_letter, first_few, tidy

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
_WORD = (
    r"(?:(?:grand|sub|sous|eind|tussen|end|zwischen|gesamt)[- ]?)?"
    r"(?:total[es]?|totaal|totalen|totaux|sum|som|summen?|somme)(?: g[eé]n[eé]raa?l)?"
    r"|insgesamt|gesamt(?:betrag|ergebnis|fläche|gewicht|menge|preis)?"
)
_SUBTOTAL = r"(?:sub|sous|tussen)[- ]?totaa?l|zwischensumme"
_NAMES_A_TOTAL = re.compile(rf"\b(?:{_WORD}|gesamt\w+)\b", re.IGNORECASE)
_SURELY_A_TOTAL = re.compile(rf"\W*(?:(?:{_WORD})\W*|(?:{_SUBTOTAL})\b.*)", re.IGNORECASE)
"""A building may be Total House or Gesamtschule, but none is called Total or Subtotal level 2."""
_EMPTY = ("", "-", "–", "—")
_ROUNDING = 0.002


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


def skip_totals(sheet: Sheet, numeric: Collection[int], words: Mapping[int, set[str]]) -> None:
    """Take out the totals. `numeric` are columns of inputs; `words` has the others' choices."""
    finder, checked = _TotalFinder(sheet, numeric, words), []
    for row in _candidates(sheet):
        if finder.is_total(row):
            finder.totals.add(row)
        elif _SURELY_A_TOTAL.fullmatch(finder.label(row)):
            checked.append(sheet.numbers[row])
    if checked:
        remark = "Rows that are marked as totals, but hold inputs of their own and were checked"
        sheet.remarks.append(f"{remark}: {first_few(checked)}.")
    sheet.skip(sorted(finder.totals), "total")


def _candidates(sheet: Sheet) -> Iterator[int]:
    """The rows whose first text may name a total, and those that may be one without a name."""
    last, summing = len(sheet.numbers) - 1, {number for number, _ in sheet.sums}
    for row, first in enumerate(sheet.columns[0]):
        if first == "":
            first = next((column[row] for column in sheet.columns if column[row] != ""), "")
        is_named = isinstance(first, str) and _NAMES_A_TOTAL.search(first)
        if row > 0 and (is_named or row == last or (summing and sheet.numbers[row] in summing)):
            yield row


class _RunningSum:
    """A column's numbers, added up as far as a row: all of them, and those since the last total."""

    def __init__(self, column: Sequence[Any], totals: Collection[int]) -> None:
        self._column, self._totals, self._row = column, totals, 0
        self.overall, self.group, self.largest = 0.0, 0.0, -math.inf

    def up_to(self, row: int) -> _RunningSum:
        for passed in range(self._row, row):
            if passed in self._totals:
                self.group, self.largest = 0.0, -math.inf
            elif readings := _readings(self._column[passed]):
                self.overall += readings[0]
                self.group += readings[0]
                self.largest = max(self.largest, readings[0])
        self._row = row
        return self

    def comes_to(self, number: float) -> bool:
        sums = (self.group, self.overall)
        return number != 0 and any(math.isclose(number, each, rel_tol=_ROUNDING) for each in sums)


class _TotalFinder:
    """Tells totals from designs, from the top down. The caller adds each one to `totals`."""

    def __init__(
        self, sheet: Sheet, numeric: Collection[int], words: Mapping[int, set[str]]
    ) -> None:
        self._sheet, self._words, self._inputs = sheet, words, [*numeric, *words]
        self.totals: set[int] = set()
        self._sums = [_RunningSum(column, self.totals) for column in sheet.columns]

    def label(self, row: int) -> str:
        """The row's first words. After a number, which may be a mark, they must be plain."""
        after_number = False
        for index, column in enumerate(self._sheet.columns):
            text = _text(column[row])
            if starts_with_number(text) or self._has_sum_formula(row, index):
                after_number = True
            elif folded(text[:100]) in self._words.get(index, ()):
                return ""
            elif text:
                return text if not after_number or _SURELY_A_TOTAL.fullmatch(text) else ""
        return ""

    def is_total(self, row: int) -> bool:
        """Whether it has a name that suits, no choice of an input, and two signs of a total."""
        label = self.label(row)
        cells = {index: _text(column[row]) for index, column in enumerate(self._sheet.columns)}
        filled = [index for index, text in cells.items() if text not in ("", label)]
        given = [index for index in filled if index in self._inputs]
        by_formula = [index for index in filled if self._has_sum_formula(row, index)]
        typed = [index for index in given if index not in by_formula]
        if any(index in self._words or not _readings(cells[index]) for index in typed):
            return False
        lacks_mark = 0 not in self._inputs and not cells[0] and self._above(row, 0)
        is_unnamed = not label and (lacks_mark or by_formula)
        if not (is_unnamed or _NAMES_A_TOTAL.search(label)):
            return False
        # With no name to go by, anything typed beside the formulas may be the row's mark.
        marks = set(filled) - set(by_formula) if by_formula and not label else {0}
        if any(self._is_mark(row, index) for index in marks.difference(self._inputs)):
            return False
        # After a numbered mark, "total" may be a note on how the row was measured.
        has_other_mark = 0 in filled and 0 not in by_formula
        signs = [
            bool(_SURELY_A_TOTAL.fullmatch(label)) and not has_other_mark,
            bool(by_formula) and not typed,
            self._adds_up(row, given, filled),
            self._is_unlike_the_others(row, given),
        ]
        return sum(signs) >= 2

    def _is_mark(self, row: int, index: int) -> bool:
        """Whether a typed cell is like the design's above it: a number, a name, or Total House."""
        texts = _text(self._sheet.columns[index][row]), self._above(row, index)
        if not all(texts) or self._has_sum_formula(row, index):
            return False
        kinds = {(starts_with_number(text), bool(_NAMES_A_TOTAL.search(text))) for text in texts}
        return len(kinds) == 1 and not _SURELY_A_TOTAL.fullmatch(texts[0])

    def _adds_up(self, row: int, given: Sequence[int], filled: Sequence[int]) -> bool:
        """Every input that it gives is a sum; or it gives none, and some note is one."""

        def is_sum(index: int) -> bool:
            readings = _readings(self._sheet.columns[index][row])
            return self._has_sum_formula(row, index) or any(
                map(self._sums[index].up_to(row).comes_to, readings)
            )

        return all(map(is_sum, given)) if given else any(map(is_sum, filled))

    def _is_unlike_the_others(self, row: int, given: Sequence[int]) -> bool:
        """It lacks an input that the rows above give, and its numbers exceed all of theirs."""
        columns = self._sheet.columns
        lacks = any(self._above(row, index) for index in self._inputs if index not in given)
        return (lacks or not given) and all(
            max(_readings(columns[index][row]), default=math.inf)
            > self._sums[index].up_to(row).largest
            for index in given
        )

    def _above(self, row: int, index: int) -> str:
        """The cell in the nearest row above that is no total."""
        while row - 1 in self.totals:
            row -= 1
        return _text(self._sheet.columns[index][row - 1])

    def _has_sum_formula(self, row: int, index: int) -> bool:
        return (self._sheet.numbers[row], index) in self._sheet.sums


def _text(cell: Any) -> str:
    text = tidy(cell)
    return "" if text in _EMPTY else text


def _readings(cell: Any) -> list[float]:
    """What a cell's number may be. The last mark in 4,500 or 4.500 may set off the thousands."""
    value = stored(cell)
    if isinstance(value, int | float):
        return [value]
    number = typed_number(_text(value))
    if not number:
        return []
    return [number.value, 1000 * number.value] if number.may_be_thousands else [number.value]
