"""Find the schedule among a workbook's sheets, and give merged values to each of their cells."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from typing import Any
from xml.parsers.expat import ExpatError

from clausebook.errors import quoted, refusal
from clausebook.suggestions import suggestion

from . import limits
from .headings import Headings
from .sheet import INPUTS_LABEL, Sheet, column_letter, tabulate
from .workbook_cells import CellRange, SheetCells
from .workbook_parts import SheetEntry, WorkbookArchive

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),
    *(ExpatError, ValueError, LookupError, OverflowError),
)
# By whether a sheet is hidden, and whether it names inputs.
_NOT_READ = {
    (False, False): "These name no input, and were not",
    (True, False): "These are hidden, and were not",
    (True, True): "These are hidden and were not, though they name inputs (--sheet reads one)",
}
_SUPPLIED = (
    "No spreadsheet has calculated this workbook. "
    "Its formulas have the values that the program which wrote it gave them."
)


def sheet_titles(name: str, content: bytes, headings: Headings) -> dict[str, str]:
    """The sheets that hold anything, the likeliest schedule first, with a label for each."""
    with _opened(name, content) as book:
        tops = _first_rows(book)
    tabs = sorted(tops, key=lambda tab: (tab.is_hidden, -max(map(headings.score, tops[tab]))))
    return {tab.title: f"{tab.title} (hidden)" if tab.is_hidden else tab.title for tab in tabs}


def read_workbook(name: str, content: bytes, headings: Headings, wanted: str | None) -> Sheet:
    """The `wanted` sheet, or else the one visible sheet that names inputs."""
    with _opened(name, content) as book:
        tab, remarks = (_called(book, wanted), []) if wanted else _likeliest(book, headings)
        cells = SheetCells(book, tab)
    sheet = tabulate(f"{name}, sheet {tab.title}", cells.rows(), headings.score, None)
    sheet.sums, sheet.zero_formulas = cells.sums, cells.zero_formulas
    sheet.hidden_columns = cells.hidden_columns
    inputs = {index for index, match in headings.matches(sheet.header).items() if match.input}
    for area in cells.merged:
        _fill_across(sheet, area, inputs)
    in_header = {a.left: a for a in cells.merged if a.top <= sheet.header_number <= a.bottom}
    for index in sorted(in_header.keys() & inputs):
        _refuse_strays(sheet, in_header[index])
    sheet.remarks += remarks
    if cells.has_supplied_results:
        sheet.remarks.append(_SUPPLIED)
    return sheet


@contextmanager
def _opened(name: str, content: bytes) -> Iterator[WorkbookArchive]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
                limit = f"{limits.UNPACKED_BYTES // 10**6} MB"
                raise refusal(f"{name} unpacks to more than the limit of {limit}.")
            yield WorkbookArchive(name, archive)
    except _DAMAGE as error:
        raise refusal(f"{name} is not a workbook that can be read: {error}.") from None


def _likeliest(book: WorkbookArchive, headings: Headings) -> tuple[SheetEntry, list[str]]:
    """The one visible sheet that names inputs, and remarks on the others."""
    if len(book.tabs) == 1:
        return book.tabs[0], []
    name, tops = book.name, _first_rows(book)
    naming = [tab for tab, rows in tops.items() if any(map(headings.named, map(str, chain(*rows))))]
    visible = [tab for tab in naming if not tab.is_hidden]
    if naming and len(visible) != 1:
        several = "has several sheets that look like a schedule"
        cause = several if visible else "names inputs only on a sheet that is hidden"
        mend = f"Choose one with --sheet: {', '.join(tab.title for tab in visible or naming)}."
        raise refusal(f"{name} {cause}.", mend=mend)
    # A sheet whose headings are all misspelt is read, so that they can be pointed out.
    if not (shown := visible or [tab for tab in tops if not tab.is_hidden]):
        raise refusal(f"{name} has no header that names an input: its sheets are empty or hidden.")
    read = visible[0] if visible else max(shown, key=lambda t: max(map(headings.score, tops[t])))
    remarks = []
    for sort, which in _NOT_READ.items():
        if others := [t.title for t in tops if t != read and (t.is_hidden, t in naming) == sort]:
            remarks.append(f"Sheet {read.title} was read. {which}: {', '.join(others)}.")
    return read, remarks


def _called(book: WorkbookArchive, title: str) -> SheetEntry:
    for tab in book.tabs:
        if tab.title.casefold() == title.casefold():
            return tab
    mend = suggestion(title, (tab.title for tab in book.tabs))
    raise refusal(f"{book.name} has no sheet {quoted(title)}.", mend=mend)


def _first_rows(book: WorkbookArchive) -> dict[SheetEntry, list[list[Any]]]:
    """The top of every sheet, but for empty ones and our own account of an earlier check."""
    tops = {}
    for tab in book.tabs:
        cells = SheetCells(book, tab, first=limits.HEADER_WITHIN)
        rows = [row[: limits.COLUMNS] for _, row in cells.rows()]
        if rows and INPUTS_LABEL not in chain(*rows):
            tops[tab] = rows
    return tops


def _fill_across(sheet: Sheet, area: CellRange, inputs: set[int]) -> None:
    """A value merged across columns belongs to each input among them."""
    covered = inputs.intersection(area.columns[1:])
    for row in area.among(sheet.numbers) if covered else ():
        if area.left in inputs or not _is_banner(sheet, row, area.left):
            for column in covered:
                sheet.columns[column][row] = sheet.columns[area.left][row]


def _is_banner(sheet: Sheet, row: int, at: int) -> bool:
    """Whether a row holds only words in one cell, as 'Level 2' does above a group of rows."""
    cell = sheet.columns[at][row]
    others = (column[row] for index, column in enumerate(sheet.columns) if index != at)
    return isinstance(cell, str) and cell[:1].isalpha() and all(other == "" for other in others)


def _refuse_strays(sheet: Sheet, heading: CellRange) -> None:
    """Under a heading that is merged across columns only the first is read."""
    read = sheet.columns[heading.left]
    for index in heading.columns[1 : len(sheet.columns) - heading.left]:
        for row, cell in enumerate(sheet.columns[index]):
            if cell not in ("", read[row]):
                sheet.row_faults[row] = (
                    f"Column {column_letter(index)} holds {quoted(cell)} under the merged heading "
                    f"{quoted(sheet.header[heading.left])}, where only the first column is read."
                )
