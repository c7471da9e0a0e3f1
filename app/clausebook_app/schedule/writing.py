"""A checked schedule as CSV, a workbook or JSON. Text stays text when a spreadsheet opens it."""

import codecs
import csv
import io
import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from typing import Any

import numpy as np
import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from clausebook.columns.cells import cell_text
from clausebook.columns.column import Array
from clausebook.errors import ClausebookError
from clausebook.read.quantities import typed_number

from ..present.yaml_text import design_data
from .cell_text import DATE_TYPES, FormattedCell, stored
from .checking import CheckedSchedule, Schedule
from .sheet import INPUTS_LABEL, BrokenCell, column_letter, first_few, replace_cells
from .summary import summary

_Columns = list[Sequence[Any]]
_FORMULA_STARTS = ("=", "+", "-", "@")
_SKIPPED = {"units": "The units; not checked.", "total": "A total; not checked."}
_CONTINUED = "Text too long for a cell of the workbook goes on in its sheet About"
_REPLACED = "Characters that a workbook cannot hold were replaced in its cells"
_OPTIONS = {"constant_memory": True, "use_zip64": True, "remove_timezone": True}
_COLOURS = {"pass": "#C6EFCE", "fail": "#FFC7CE", "undetermined": "#FFEB9C", "error": "#D9D2E9"}
_WRAPPED = {"text_wrap": True, "align": "left", "valign": "top"}
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?")
_UNWRITABLE = re.compile(
    r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]|_(?<=_x\w{4}_)(?=x[0-9A-Fa-f]{4}_)"
)
"""What XML cannot hold, and the middle of `_x0041_x0041_`, which XlsxWriter escapes wrongly."""
_AT_ONCE = 50_000
_WIDEST = 60
_LONGEST = 32_767
"""What a cell can hold, in the units of UTF-16."""
_PIECE = 15_000
"""So many characters fit in a cell whatever they are."""


def table_of(checked: CheckedSchedule) -> tuple[list[str], _Columns]:
    """The schedule's own columns, then the results. The skipped rows come after the others."""
    ratios, fails = checked.utilisation, checked.verdict == "fail"
    with np.errstate(all="ignore"):  # To six decimals, unless that would round a failure down to 1.
        rounded = np.where(np.abs(ratios) < 1e9, np.round(ratios, 6), ratios)
    added: dict[str, Any] = {
        "verdict": checked.verdict,
        "utilisation": _NumberCells(np.where((rounded <= 1) & fails, ratios, rounded)),
        "governing": checked.governing,
        "message": checked.message,
    }
    for heading, array in checked.extras.items():
        added[f"{heading} (value)" if heading in added else heading] = _values(array)
    sheet, taken = checked.schedule.sheet, {heading.lower() for heading in added}
    for heading, column in added.items():
        skipped = [_SKIPPED[row.kind] if heading == "message" else None for row in sheet.skipped]
        added[heading] = [*column, *skipped] if skipped else column
    # A schedule that was checked before must not show its old verdict under the same heading.
    own = [f"{h} (earlier)" if h.strip().lower() in taken else h for h in sheet.header]
    return [*own, *added], [*_own_columns(checked.schedule), *added.values()]


def schedule_pieces(checked: CheckedSchedule, suffix: str) -> Iterable[bytes]:
    """The results as a file. A row that was an error is one again if that file is checked."""
    header, columns = table_of(checked)
    schedule = checked.schedule
    for name, index in schedule.positions.items():
        save = partial(_saved_input, schedule.text(name), keeps_format=suffix == ".xlsx")
        columns[index] = replace_cells(columns[index], (FormattedCell, BrokenCell), save)
        if faulty := schedule.sheet.row_faults:  # Once written, such a row would look sound.
            columns[index] = [f"{c}?" if r in faulty else c for r, c in enumerate(columns[index])]
    if skipped := [row.number for row in schedule.sheet.skipped]:  # Back to the file's order.
        order = np.argsort([*schedule.sheet.numbers, *skipped]).tolist()
        columns = [[column[row] for row in order] for column in columns]
    if suffix != ".xlsx":
        return _csv_pieces(header, columns)
    with xlsxwriter.Workbook(content := io.BytesIO(), _OPTIONS) as book:
        writer = _Workbook(book)
        writer.add_results(schedule, header, columns)
        writer.add_about(checked)
    return [content.getvalue()]


def _csv_pieces(header: list[str], columns: _Columns) -> Iterator[bytes]:
    """So many rows at a time, since a long file would take as much memory as its schedule."""
    texts = (each for each in [header, *columns] if not isinstance(each, _NumberCells))
    if not all("".join(map(str, piece)).isascii() for each in texts for piece in _slices(each)):
        yield codecs.BOM_UTF8  # Excel needs it to recognise UTF-8.
    rows = chain([map(_inert, header)], zip(*map(_inert_column, columns), strict=True))
    while batch := list(islice(rows, _AT_ONCE)):
        csv.writer(text := io.StringIO()).writerows(batch)
        yield text.getvalue().encode(errors="replace")


def row_data(checked: CheckedSchedule) -> list[dict[str, Any]]:
    header, columns = table_of(checked)
    keys, numbers = ["row", *_distinct(header)], checked.schedule.sheet.numbers
    rows = zip(numbers, *columns, strict=False)  # It stops short of the skipped rows.
    return [dict(zip(keys, map(_as_data, row), strict=True)) for row in rows]


def _own_columns(schedule: Schedule) -> Iterator[Sequence[Any]]:
    """The schedule's columns, with decimal points like the results that will stand beside them."""
    mark = schedule.decimal_mark
    for index, column in enumerate(schedule.sheet.columns):
        skipped = [row.cells[index] for row in schedule.sheet.skipped]
        cells: Sequence[Any] = column + skipped if skipped else column
        if index in schedule.numeric_columns:
            cells = replace_cells(cells, str, partial(_input_with_point, mark))
        elif mark == ",":
            texts = (cell for cell in set(column) if isinstance(cell, str) and cell.strip())
            if all(_is_number(text) and "." not in text for text in texts):
                cells = replace_cells(cells, str, _with_point)
        yield cells


def _with_point(text: str) -> str:
    number = typed_number(text)
    return number.pointed if number and number.decimal_mark == "," else text


def _input_with_point(decimal_mark: str | None, text: str) -> str:
    """An input among points. What was ambiguous stays so, and a decimal 1,250 becomes 1.2500."""
    number = typed_number(text)
    if not (number and number.may_be_thousands):
        return _with_point(text)
    if number.decimal_mark == ".":
        return text if decimal_mark == "." else f"{text}?"
    return re.sub(r"(?<=\.\d{3})", "0", number.pointed, count=1) if decimal_mark == "," else text


def _saved_input(as_text: Callable[[Any], str], cell: Any, keeps_format: bool) -> Any:
    """A workbook's cell for the results. If refused it gets a `?`, unless it shows its fault."""
    try:
        text = as_text(cell)
    except ClausebookError:
        shows_fault = isinstance(stored(cell), DATE_TYPES) or str(cell).startswith(("=", "#"))
        return cell if shows_fault else f"{cell}?"
    return cell if keeps_format else text


def _is_number(text: str) -> bool:
    number = typed_number(text)
    return bool(number and not number.unit)


def _distinct(header: list[str]) -> Iterator[str]:
    """The headings as keys of JSON, where none may overwrite another or `row`."""
    taken = {"row"}
    for index, heading in enumerate(header):
        while heading in taken:
            heading = f"{heading} (column {column_letter(index)})".lstrip()
        taken.add(heading)
        yield heading


def _as_data(cell: Any) -> Any:
    """A cell for JSON. A number stays one, unless it showed otherwise: 0007, or 30%."""
    if isinstance(cell, FormattedCell) and cell.format.digits == 1 and not cell.format.is_percent:
        cell = cell.value
    return cell if isinstance(cell, int | float | None) else str(cell)


def _values(array: Array) -> list[Any]:
    if array.dtype.kind != "f":
        return list(array.tolist())
    return [None if number != number else float(f"{number:.9g}") for number in array.tolist()]


class _NumberCells(Sequence[Any]):
    """An array as cells, with None for NaN. A list of them would take five times the memory."""

    def __init__(self, numbers: Array) -> None:
        self._numbers = numbers

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, index: int | slice) -> Any:
        numbers = self._numbers[index]
        return np.where(np.isnan(numbers), np.array(None), numbers).tolist()

    def __iter__(self) -> Iterator[Any]:
        return chain.from_iterable(_slices(self))


def _slices(column: Sequence[Any]) -> Iterator[Sequence[Any]]:
    return (column[at : at + _AT_ONCE] for at in range(0, len(column), _AT_ONCE))


def _inert_column(column: Sequence[Any]) -> Iterable[Any]:
    types = set(map(type, column)) - {type(None)}
    if types <= {str} or types <= {float, int}:
        return chain.from_iterable(replace_cells(piece, str, _inert) for piece in _slices(column))
    return map(_inert, column)


def _inert(cell: Any) -> str:
    """A cell's text, with an apostrophe before it if a spreadsheet would run it as a formula."""
    text = cell_text(cell)
    runs = text.lstrip().startswith(_FORMULA_STARTS) and not _is_number(text)
    return f"'{text}" if runs else text


class _Workbook:
    """Writes cells by their types, row by row, and remembers the texts that it had to change."""

    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._format = cache(lambda **style: book.add_format(style))
        self._overflow: dict[str, str] = {}
        self._altered: list[str] = []

    def add_results(self, schedule: Schedule, header: list[str], columns: _Columns) -> None:
        read, sheet = schedule.sheet, self._add_sheet("Schedule")
        for index, (heading, column) in enumerate(zip(header, columns, strict=True)):
            width = max(len(heading) + 4, *(len(str(cell)) + 2 for cell in column[:1000]))
            is_hidden = index < len(read.header) and index in read.hidden_columns
            sheet.set_column(index, index, min(width, _WIDEST), options={"hidden": is_hidden})
            self._write(0, index, heading, bold=True)
            if index in schedule.numeric_columns:
                columns[index] = replace_cells(column, str, _as_number)
        for row, cells in enumerate(zip(*columns, strict=True), 1):
            for index, cell in enumerate(cells):
                if index == len(read.header) and cell:
                    self._write(row, index, cell, bg_color=_COLOURS[cell])
                else:
                    self._write(row, index, cell)
        at_the_foot = sum(row.number > read.numbers[-1] for row in read.skipped)
        sheet.autofilter(0, 0, len(columns[0]) - at_the_foot, len(header) - 1)
        sheet.freeze_panes(2 if read.units else 1, 0)

    def add_about(self, checked: CheckedSchedule) -> None:
        """What the results could not hold as it is, is first added to `checked.remarks`."""
        for remark, cells in ((_CONTINUED, list(self._overflow)), (_REPLACED, self._altered)):
            if cells:
                checked.remarks[f"{remark}: {first_few(cells)}."] = None
        continued = [(f"Cell {cell}, continued", rest) for cell, rest in self._overflow.items()]
        sheet = self._add_sheet("About")
        sheet.set_column(0, 0, 56)
        sheet.set_column(1, 1, 100)
        entries = [*_about(checked), *continued]
        lines = ((label, piece) for label, value in entries for piece in _pieces(value))
        for row, (label, value) in enumerate(lines):
            self._write(row, 0, label, bold=True, **_WRAPPED)
            self._write(row, 1, value, **_WRAPPED)

    def _add_sheet(self, title: str) -> Worksheet:
        """The sheet to which the following cells go."""
        self._sheet = self._book.add_worksheet(title)
        self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)
        return self._sheet

    def _write(self, row: int, column: int, cell: Any, **style: Any) -> None:
        """XlsxWriter's own `write` would take some texts for formulas or links."""
        if isinstance(cell, FormattedCell):
            cell, style["num_format"] = cell.value, cell.format.code
        if cell is None or cell == "":
            return
        if isinstance(cell, bool):
            write = self._sheet.write_boolean
        elif isinstance(cell, int | float) and math.isfinite(cell):
            write = self._sheet.write_number
        elif isinstance(cell, DATE_TYPES):
            write = self._sheet.write_datetime
        else:
            write, cell = self._sheet.write_string, self._fitted(str(cell), row, column)
            if cell.startswith(("=", "+", "-", "@", "#")):
                style["quote_prefix"] = True  # It stays text even after someone has edited it.
        write(row, column, cell, self._format(**style) if style else None)

    def _fitted(self, text: str, row: int, column: int) -> str:
        text, replaced = _UNWRITABLE.subn("\ufffd", text)
        if replaced:
            self._altered.append(f"{column_letter(column)}{row + 1}")
        if len(text) <= _PIECE or len(text.encode("utf-16-le")) <= 2 * _LONGEST:
            return text
        self._overflow[f"{column_letter(column)}{row + 1}"] = text[_PIECE:]
        return f"{text[:_PIECE]} [continued on the sheet About]"


def _about(checked: CheckedSchedule) -> Iterator[tuple[str, Any]]:
    found, design = summary(checked), checked.schedule.base.design
    yield "Summary", found["headline"]
    yield from ((key.capitalize(), text) for key, text in design.details.items())
    for line in checked.schedule.sheet.above:
        yield "Above the header", " ".join(filter(None, line))
    yield "System", found["system"]
    yield "Date", found["date"]
    yield "Clausebook", found["engine"]
    for ruleset, fingerprint in found["fingerprints"].items():
        yield f"Rules fingerprint, {ruleset}", fingerprint
    yield from ((f"Rows: {verdict}", count) for verdict, count in found["counts"].items())
    yield INPUTS_LABEL, ", ".join(found["input_columns"])
    for column in found["columns"]:
        unit = f", in {column['unit']}" if column["unit"] else ""
        yield f"Column {column['column']}: {column['heading'][:_WIDEST]}", column["title"] + unit
    yield "Columns passed through", ", ".join(found["other_columns"])
    yield "Empty cells that took the base value", found["empty_cells"]
    for name, text in design_data(design).get("inputs", {}).items():
        yield f"Base: {name}", text
    yield from ((heading, item) for heading, items in found["notices"].items() for item in items)


def _as_number(text: str) -> float | str:
    return float(text) if _PLAIN_NUMBER.fullmatch(text) else text


def _pieces(value: Any) -> list[Any]:
    if not (isinstance(value, str) and value):
        return [value]
    return [value[start : start + _PIECE] for start in range(0, len(value), _PIECE)]
