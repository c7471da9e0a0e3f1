"""Recognise the rows that add up others. A row that leaves any doubt is checked."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from clausebook.read.quantities import starts_with_number, typed_number
from clausebook.read.rules import folded

from .number_formats import stored
from .sheet import Sheet, first_few, tidy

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
