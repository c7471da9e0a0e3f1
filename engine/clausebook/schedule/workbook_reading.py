"""The cells of a workbook, with those that only look empty told apart from those that are."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from ..errors import ClausebookError, quoted, refusal, suggestion
from .sheet import CELLS, UNPACKED_BYTES, Broken, NumberedRow

_MERGE = re.compile(rb'<(?:\w+:)?mergeCell [^>]*?ref="([A-Z]+\d+:[A-Z]+\d+)"')
_Grid = dict[int, list[Any]]


def read_workbook(name: str, content: bytes, wanted: str | None) -> dict[str, list[NumberedRow]]:
    """The numbered rows, without empty ones, of the `wanted` sheet or of every visible one."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if sum(member.file_size for member in archive.infolist()) > UNPACKED_BYTES:
                raise refusal(
                    f"{name} unpacks to more than the limit of {UNPACKED_BYTES // 10**6} MB."
                )
            return _sheets(name, content, archive, wanted)
    except ClausebookError:
        raise
    except Exception as error:  # openpyxl lets many kinds out for a damaged file.
        raise refusal(f"{name} is not a workbook that can be read: {error}.") from None


def _sheets(
    name: str, content: bytes, archive: zipfile.ZipFile, wanted: str | None
) -> dict[str, list[NumberedRow]]:
    book: Any = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    chosen = [
        sheet
        for sheet in book.worksheets
        if (
            sheet.title.casefold() == wanted.casefold()
            if wanted
            else sheet.sheet_state == "visible"
        )
    ]
    if wanted and not chosen:
        raise refusal(
            f"{name} has no sheet {quoted(wanted)}.", mend=suggestion(wanted, book.sheetnames)
        )
    found: dict[str, list[NumberedRow]] = {}
    for sheet in chosen:
        grid, formulas = _grid(name, sheet)
        if formulas:
            stored = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            _fill_stored(grid, formulas, stored[sheet.title])
        # Reading row by row, openpyxl leaves out which cells are merged.
        _fill_merged(grid, archive.read(sheet._worksheet_path))
        found[sheet.title] = [
            (n, row) for n, row in grid.items() if any(str(c).strip() for c in row)
        ]
    return found


def _grid(name: str, sheet: Any) -> tuple[_Grid, set[tuple[int, int]]]:
    sheet.reset_dimensions()
    grid, formulas, count = {}, set(), 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        count += len(row) + 1
        if count > CELLS:
            raise refusal(f"{name} is beyond the limit of {CELLS:,} cells.", mend="Split it.")
        values = [_value(cell) for cell in row]
        while values and values[-1] == "":
            values.pop()
        if values:
            grid[number] = values
            formulas |= {(number, i) for i, cell in enumerate(row) if cell.data_type == "f"}
    return grid, formulas


def _value(cell: Any) -> Any:
    if cell.data_type == "e":
        return Broken(str(cell.value), f"the cell holds the error {cell.value}.")
    if cell.data_type == "f":
        cause = "the formula has no stored value. Open the workbook in a spreadsheet and save it."
        return Broken(str(getattr(cell.value, "text", cell.value)), cause)
    return "" if cell.value is None else cell.value


def _fill_stored(grid: _Grid, formulas: set[tuple[int, int]], stored: Any) -> None:
    stored.reset_dimensions()
    for number, row in enumerate(stored.iter_rows(), 1):
        for index, cell in enumerate(row):
            # The type "str" with no value is a formula whose stored result is empty text.
            if (number, index) in formulas and (cell.value is not None or cell.data_type == "str"):
                grid[number][index] = _value(cell)


def _fill_merged(grid: _Grid, xml: bytes) -> None:
    """A value merged down several rows belongs to each of them."""
    for reference in _MERGE.findall(xml):
        column, top, _, bottom = (bound or 1 for bound in range_boundaries(reference.decode()))
        value = [*grid.get(top, [])[column - 1 : column], ""][0]
        for number in range(top + 1, min(bottom, max(grid, default=0)) + 1):
            if number in grid:
                grid[number] += [""] * (column - len(grid[number]))
                grid[number][column - 1] = value
