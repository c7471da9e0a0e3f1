"""Read a schedule from CSV or a workbook, as spreadsheets save them."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ..errors import refusal
from ..read.text import decode
from .headings import Headings
from .sheet import CELLS, COLUMNS, HEADER_WITHIN, ROWS, Sheet

_SEPARATORS = (",", ";", "\t", "|")
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_NO_HEADER = "Name a column after an input, such as those that 'clausebook new' shows."
Numbered = list[tuple[int, Sequence[Any]]]


def read_schedule(
    name: str,
    content: bytes,
    headings: Headings,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Sheet:
    if content.startswith(_OLD_WORKBOOK):
        raise refusal(f"{name} is an old or password-protected workbook.", mend="Save it as .xlsx.")
    if content.startswith(b"PK\x03\x04") or name.lower().endswith((".xlsx", ".xlsm")):
        return _from_workbook(name, content, headings, sheet)
    return _from_text(name, content, headings, encoding)


def _from_text(name: str, content: bytes, headings: Headings, encoding: str | None) -> Sheet:
    text = decode(name, content, encoding).rstrip("\x1a")
    if stated := re.match(r'"?sep=(.)"?[,;]*\r?\n', text, re.IGNORECASE):
        separator, text = stated[1], "\n" + text[stated.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda each: _fitness(text[:100_000], each, headings))
    rows, remarks = _text_rows(name, text, separator)
    if not (encoding or text.isascii()) and text == content.decode("cp1252", "replace"):
        remarks.append("The file was read as Windows-1252. If notes look wrong, give --encoding.")
    return replace(_sheet(name, rows, headings, separator), remarks=remarks)


def _text_rows(name: str, text: str, separator: str) -> tuple[Numbered, list[str]]:
    """The rows that are not empty, and a remark for each that may have swallowed others."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
    rows: Numbered = []
    number, line, remarks = 0, 0, []
    try:
        for number, row in enumerate(reader, 1):
            if "".join(row).strip():
                rows.append((number, row))
            several_lines, line = reader.line_num > line + 1, reader.line_num
            if several_lines and max(cell.count(separator) for cell in row) >= len(row) - 1:
                remarks.append(f"A quoted cell in row {number} may hold rows that went unchecked.")
            if len(rows) > ROWS + HEADER_WITHIN:
                break
    except csv.Error as error:
        mend = "Look for a quotation mark that is not closed."
        raise refusal(f"{name} cannot be read from row {number + 1}: {error}.", mend=mend) from None
    return rows, remarks


def _fitness(start: str, separator: str, headings: Headings) -> tuple[int, int]:
    reader = csv.reader(io.StringIO(start, newline=""), delimiter=separator)
    try:
        rows = list(itertools.islice(reader, HEADER_WITHIN))
    except csv.Error:
        return 0, 0
    # With a single column, a separator that splits the data below it is the wrong one.
    return max(map(headings.score, rows), default=0), -len({len(row) for row in rows if row})


def _from_workbook(name: str, content: bytes, headings: Headings, wanted: str | None) -> Sheet:
    from .workbook_reading import read_workbook

    sheets = read_workbook(name, content, wanted)
    fitting = [title for title, rows in sheets.items() if _header_index(rows, headings) is not None]
    if len(fitting) > 1:
        mend = f"Choose one with --sheet: {', '.join(fitting)}."
        raise refusal(f"{name} has several sheets that look like a schedule.", mend=mend)
    title = fitting[0] if fitting else next(iter(sheets), "")
    sheet = _sheet(f"{name}, sheet {title}", sheets.get(title, []), headings, None)
    if others := [other for other, rows in sheets.items() if rows and other != title]:
        sheet.remarks.append(
            f"Sheet {title} was read. These name no input, and were not: {', '.join(others)}."
        )
    return sheet


def _header_index(rows: Numbered, headings: Headings) -> int | None:
    scores = [headings.score(row) for _, row in rows[:HEADER_WITHIN]]
    return scores.index(max(scores)) if any(scores) else None


def _sheet(name: str, rows: Numbered, headings: Headings, separator: str | None) -> Sheet:
    at = _header_index(rows, headings)
    if at is None:
        raise refusal(f"{name} has no header that names an input.", mend=_NO_HEADER)
    header = ["" if cell is None else str(cell) for cell in rows[at][1]]
    body = [row for _, row in rows[at + 1 :]]
    if not body:
        raise refusal(f"{name} has no rows under its header.")
    width = max(len(header), *map(len, body))
    if len(body) > ROWS or width > COLUMNS or width * len(body) > CELLS:
        limits = f"{ROWS:,} rows, {COLUMNS} columns or {CELLS:,} cells"
        raise refusal(f"{name} is beyond the limit of {limits}.", mend="Split it.")
    faults = _ragged(body, len(header), separator) if separator else {}
    columns: list[Sequence[Any]] = list(itertools.zip_longest(*body, fillvalue=""))
    columns += [[""] * len(body)] * (width - len(columns))
    header += [""] * (width - len(header))
    while not header[-1].strip() and not _has_text(columns[-1]):
        header, columns = header[:-1], columns[:-1]
    above = [[str(cell) for cell in row if _has_text([cell])] for _, row in rows[:at]]
    return Sheet(
        name, header, columns, [number for number, _ in rows[at + 1 :]], above, faults, separator
    )


def _ragged(body: list[Sequence[Any]], width: int, separator: str) -> dict[int, str]:
    """Rows whose cells do not line up with the header. Cells left off the end are only empty."""
    lengths, faults = set(map(len, body)), {}
    for index, row in enumerate(body if lengths != {width} else ()):
        if len(row) > width and (len(lengths) > 1 or _has_text(row[width:])):
            faults[index] = (
                "This row has more cells than the header. Has a decimal comma no quotes?"
            )
        elif len(row) < width and any(
            other in row[0] for other in _SEPARATORS if other != separator
        ):
            faults[index] = "This row seems to have another separator than the header."
    return faults


def _has_text(cells: Iterable[Any]) -> bool:
    return any(cell is not None and str(cell).strip() for cell in cells)
