"""A schedule's cell as the text that a design file would hold."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausebook.columns.cells import Cells, cell_text, with_unit
from clausebook.columns.column import Array
from clausebook.errors import quoted, refusal
from clausebook.read.quantities import equal, typed_number
from clausebook.read.units import Unit, read_unit

from .number_formats import DATE_TYPES, FormattedCell, NumberFormat, is_unit, stored
from .sheet import BrokenCell, Sheet, tidy

_DATE = re.compile(r"\d{1,2}([./-])\d{1,2}\1\d{4}|\d{4}-\d\d-\d\d.*|\d\d?[-/]\w{2,3}[-/]\d\d")
_FOOTNOTED = re.compile(r"[0-9] ?[⁰¹²³⁴-⁹₀-₉]")
_AS_TEXT = "Format the column as text and type it again."


def word_text(cell: Any) -> str:
    """The text of a cell with its spacing tidied, unless the spreadsheet has spoilt it."""
    value = stored(cell)
    if isinstance(value, BrokenCell):
        raise refusal(value.cause)
    text = tidy(value)
    if text.startswith("#"):
        raise refusal(f"the cell holds the error {quoted(text)}.")
    if _FOOTNOTED.search(text):
        cause = f"{quoted(text)} has a raised or lowered digit, which may mark a footnote."
        raise refusal(cause, mend="Give the footnote a column of its own.")
    if isinstance(value, DATE_TYPES) or _DATE.fullmatch(text):
        raise refusal(f"the spreadsheet has turned this into a date ({text}).", mend=_AS_TEXT)
    return text


@dataclass(frozen=True)
class NumberText:
    """Reads the cells of a numeric input, whose rule has the unit `own`.

    Where the file's `decimal_mark` is a comma, 1,250 is a decimal and 1.250 is ambiguous.
    Where it is None, both are.
    """

    decimal_mark: str | None
    heading: Unit | None
    own: Unit

    def __call__(self, cell: Any) -> str:
        text = word_text(cell)
        if not isinstance(cell, FormattedCell):
            return self._unambiguous(text) if isinstance(cell, str) else text
        shown = self._unambiguous(text) if isinstance(cell.value, str) else cell_text(cell.number)
        return with_unit(shown, self._unit_in(cell.format))

    def _unambiguous(self, text: str) -> str:
        number = typed_number(text) if self.decimal_mark != "." else None
        if not (number and number.may_be_thousands):
            return text
        if number.decimal_mark == ".":
            cause = f"{quoted(text)} is ambiguous: with decimal commas, a point may mark thousands."
            raise refusal(cause, mend="Write it without the point, or with two or four decimals.")
        return number.pointed if self.decimal_mark else text

    def _unit_in(self, form: NumberFormat) -> Unit | None:
        where, mend = f"the cell's format, {form.code},", "Change the format."
        if form.misleads:
            raise refusal(f"{where} may show another value than the cell holds.", mend=mend)
        is_count = not (self.own.text or is_unit(form.unit) or form.is_percent)
        if not form.unit or is_count:
            return None
        if not is_unit(form.unit):
            raise refusal(f"{where} shows {quoted(form.unit)}, which is no known unit.", mend=mend)
        unit, heading = read_unit(form.unit), self.heading
        if heading and heading.text and not are_alike(unit, heading):
            cause = f"{where} shows it in {unit.text}, but the heading says {heading.text}."
            raise refusal(cause, mend="Make the two agree.")
        return unit


def decimal_mark_of(sheet: Sheet, numeric: Collection[int], inputs: Collection[int]) -> str | None:
    """A file's decimal mark, or None if it shows both. Notes can only contradict its inputs."""

    def texts(columns: Iterable[int], mark: str) -> set[str]:
        cells = (stored(cell) for index in columns for cell in sheet.columns[index])
        return {cell for cell in cells if isinstance(cell, str) and mark in cell}

    marks = {mark for mark in ".," if _have_decimals(texts(numeric, mark), mark)}
    marks = marks or {"," if sheet.separator == ";" else "."}
    notes = set(range(len(sheet.columns))).difference(inputs)
    if _have_decimals((word for text in texts(notes, ",") for word in text.split()), ","):
        marks.add(",")
    # A point in the first column or among words, as in `see detail 1.03`, numbers something.
    if "," in marks and _have_decimals(texts(notes - {0}, "."), "."):
        marks.add(".")
    return marks.pop() if len(marks) == 1 else None


def _have_decimals(texts: Iterable[str], mark: str) -> bool:
    numbers = filter(None, map(typed_number, texts))
    return any(each.decimal_mark == mark and not each.may_be_thousands for each in numbers)


def are_alike(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and equal(one.factor, other.factor)


def filled(cells: Cells) -> Array:
    """Which rows have something in this column."""
    return np.ones(len(cells.data), dtype=bool) if cells.blank is None else ~cells.blank
