"""The cells of one sheet. None that only looks empty, or only looks calculated, is taken so."""

from __future__ import annotations

import itertools
import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.utils.escape import unescape

from clausebook.read.quantities import starts_with_number

from . import limits
from .cell_text import FormattedCell, NumberFormat, stored
from .limits import NumberedRow
from .sheet import BrokenCell, column_letter
from .workbook_parts import Attributes, FormulaValues, SheetEntry, WorkbookArchive, is_set

_RECALCULATE = "Open the workbook in a spreadsheet, recalculate it and save it."
_NO_VALUE = f"the formula has no stored value. {_RECALCULATE}"
_PLACEHOLDER = f"the formula was never calculated, and its value is a placeholder. {_RECALCULATE}"
_STALE = f"the workbook marks this formula's value as out of date. {_RECALCULATE}"
_LAST_ROW, _MOST_COLUMNS = 1_048_576, 16_384
_TEXT_KINDS = ("s", "str", "inlineStr")
_DATE = NumberFormat("yyyy-mm-dd", is_date=True)
_SUM = re.compile(r"\+?(?:SUM\(|SUBTOTAL\(\d+,)(?:\$?([A-Z]+)\$?\d+:\$?\1\$?\d+|\w*\[[^][]+])\)")
"""A sum down one column, or down a column of a table."""


class CellRange(NamedTuple):
    """A block of cells, ends included. Rows count from 1, as in the file, and columns from 0."""

    top: int
    bottom: int
    left: int
    right: int

    @classmethod
    def at(cls, reference: str) -> CellRange:
        left, top, right, bottom = range_boundaries(reference)
        return cls(top or 1, bottom or _LAST_ROW, (left or 1) - 1, (right or limits.COLUMNS) - 1)

    @property
    def columns(self) -> range:
        return range(self.left, min(self.right + 1, limits.COLUMNS))

    def among(self, numbers: Sequence[int]) -> range:
        """The positions of the rows that it covers, among ascending row numbers."""
        return range(bisect_left(numbers, self.top), bisect_right(numbers, self.bottom))


class SheetCells:
    """The rows of a sheet that hold anything, or only the `first` so many of them."""

    def __init__(self, book: WorkbookArchive, tab: SheetEntry, first: int | None = None) -> None:
        self._book, self._results = book, book.results
        self._formulas: list[tuple[str, CellRange]] = []
        self._rows: list[list[Any]] = []
        self._numbers: list[int] = []
        self.merged: list[CellRange] = []
        self.sums: set[tuple[int, int]] = set()
        self.zero_formulas: set[tuple[int, int]] = set()
        self.hidden_columns: set[int] = set()
        self.has_supplied_results = False
        name = f"{book.name}, sheet {tab.title}"
        rows = self._read_rows(tab)
        if first is None:
            _refuse_plainly_too_large(name, book.pieces(tab.part))
            rows = limits.within(name, rows)
        for number, row in itertools.islice(rows, first):
            self._numbers.append(number)
            self._rows.append(row)
        for areas in (self.merged, [area for _, area in self._formulas]):
            covered = sum(len(area.among(self._numbers)) * len(area.columns) for area in areas)
            limits.refuse_beyond(name, cells=covered)
        self._break_uncalculated()
        self._fill_down()
        if first is None:
            limits.refuse_long_texts(name, self._rows)

    def rows(self) -> Iterator[NumberedRow]:
        numbered = zip(self._numbers, self._rows, strict=True)
        return ((number, row) for number, row in numbered if any(cell != "" for cell in row))

    def _read_rows(self, tab: SheetEntry) -> Iterator[NumberedRow]:
        number, column = 0, -1
        row: list[Any] = []
        texts: dict[str, str] = {}
        formula: tuple[str, Attributes] | None = None
        formulas: dict[int, tuple[str, Attributes]] = {}
        for tag, attributes, text in self._book.with_runs_joined(tab.part):
            if tag in ("v", "is"):
                texts[tag] = text
            elif tag == "c":
                column = _column(attributes, column + 1)
                if texts or formula:
                    kind = "inlineStr" if texts.get("is") else attributes.get("t")
                    value = self._value(texts.get("is") or texts.get("v", ""), kind, attributes)
                    if formula:
                        formulas[column] = formula
                        is_empty_text = bool(texts) and kind in _TEXT_KINDS
                        if value == "" and not is_empty_text:
                            value = BrokenCell(formula[0], _NO_VALUE)
                    _put(row, column, value)
                    texts, formula = {}, None
            elif tag == "row":
                number = _row_number(attributes, number)
                for at, each in formulas.items():
                    self._add_formula(*each, CellRange(number, number, at, at))
                if row or formulas:
                    yield number, row
                row, formulas, column = [], {}, -1
            elif tag == "f":
                formula = f"={text or '…'}", attributes
            elif tag == "col" and (is_set(attributes, "hidden") or attributes.get("width") == "0"):
                last = min(int(attributes["max"]), limits.COLUMNS)
                self.hidden_columns.update(range(max(int(attributes["min"]) - 1, 0), last))
            elif tag == "mergeCell":
                self.merged.append(CellRange.at(attributes["ref"]))
            elif tag == "sheetCalcPr" and is_set(attributes, "fullCalcOnLoad"):
                self._results = FormulaValues.STALE

    def _add_formula(self, text: str, attributes: Attributes, cell: CellRange) -> None:
        """An array formula fills its whole range. A shared one is repeated in each cell of it."""
        area = CellRange.at(attributes["ref"]) if "ref" in attributes else cell
        fills_area = attributes.get("t") in ("array", "dataTable")
        self._formulas.append((text, area if fills_area else cell))
        summed = _SUM.fullmatch(text, 1)
        if summed and summed[1] in (None, column_letter(cell.left)):
            self.sums.update((cell.top, column) for column in area.columns)

    def _value(self, text: str, kind: str | None, cell: Attributes) -> Any:
        form = self._book.formats.get(int(cell.get("s") or 0))
        if not text.strip():
            return ""
        match kind:
            case "s":
                return _text(self._book.string(int(text)), form)
            case "str" | "inlineStr":
                return _text(unescape(text), form)
            case "b":
                return text.strip() in ("1", "true")
            case "e":
                return BrokenCell(text, f"the cell holds the error {text}.")
            case "d":
                return FormattedCell(from_ISO8601(text), form if form and form.is_date else _DATE)
        return self._number(text, form)

    def _number(self, text: str, form: NumberFormat | None) -> Any:
        number = float(text)
        if not math.isfinite(number * 100):
            return BrokenCell(text, f"the cell holds {text}, which is no usable number.")
        if form and form.is_date:
            is_duration = form.code.lower().startswith(("[h", "[m", "[s"))
            try:
                return FormattedCell(from_excel(number, self._book.epoch, is_duration), form)
            except (OverflowError, ValueError):
                return BrokenCell(text, "the cell is formatted as a date, and is not one.")
        value = int(text) if text.lstrip("-").isdecimal() else number
        return FormattedCell(value, form) if form else value

    def _break_uncalculated(self) -> None:
        """Put a `BrokenCell` in place of each result that no spreadsheet has worked out."""
        for text, area in self._formulas:
            covered = area.among(self._numbers)
            first = _get(self._rows[covered[0]], area.left) if covered else ""
            lacks_value = isinstance(first, BrokenCell) and first.cause == _NO_VALUE
            for index, column in itertools.product(covered, area.columns):
                value = stored(_get(self._rows[index], column))
                if cause := _NO_VALUE if lacks_value else self._why_untrusted(value):
                    _put(self._rows[index], column, BrokenCell(text, cause))
                elif self._results is FormulaValues.SUPPLIED:
                    self.has_supplied_results = True
                elif value in (0, "0"):
                    self.zero_formulas.add((self._numbers[index], column))

    def _why_untrusted(self, value: Any) -> str | None:
        if self._results is FormulaValues.SUPPLIED:
            is_day_zero = str(value) == "00:00:00"
            return _PLACEHOLDER if value in (0, "0", "") or is_day_zero else None
        return _STALE if self._results is FormulaValues.STALE else None

    def _fill_down(self) -> None:
        """A value merged down several rows belongs to each of them."""
        for area in self.merged:
            covered = area.among(self._numbers)
            if covered and area.columns:
                has_top = self._numbers[covered[0]] == area.top
                value = _get(self._rows[covered[0]], area.left) if has_top else ""
                for index in covered:
                    _put(self._rows[index], area.left, value)


def _refuse_plainly_too_large(name: str, xml: Iterator[bytes]) -> None:
    """Counting the tags that hold values is many times quicker than parsing them."""
    count, width = -limits.HEADER_WITHIN, 0
    for piece in xml:
        rows = piece.replace(b"</is>", b"</v>").split(b"</row>")
        values = [row.count(b"</v>") for row in rows]
        count += sum(map(bool, values[:-1]))
        width = max(width, *values)
        limits.refuse_beyond(name, count, width, count * width)


def _text(text: str, form: NumberFormat | None) -> Any:
    """A cell of text. It keeps its format only where that may give a unit to a number in it."""
    if form and form.unit and not form.is_percent and starts_with_number(text):
        return FormattedCell(text, form)
    return text if text.strip() else ""


def _column(cell: Attributes, following: int) -> int:
    letters = cell.get("r", "").rstrip("0123456789")
    column = column_index_from_string(letters) - 1 if letters else following
    if column >= _MOST_COLUMNS:
        raise ValueError("a row is wider than a spreadsheet")
    return column


def _row_number(row: Attributes, previous: int) -> int:
    number = int(float(row.get("r", previous + 1)))
    if number <= previous:
        raise ValueError(f"row {number} is out of order")
    if number > _LAST_ROW:
        raise ValueError(f"row {number} is beyond the end of a spreadsheet")
    return number


def _get(row: list[Any], column: int) -> Any:
    return row[column] if column < len(row) else ""


def _put(row: list[Any], column: int, value: Any) -> None:
    if column < len(row):
        row[column] = value
    elif value != "":
        row += [""] * (column - len(row))
        row.append(value)
