"""Read a schedule from CSV or a workbook, as spreadsheets save them."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections.abc import Iterator

from ..errors import refusal
from ..read.text import decode
from .headings import Headings
from .sheet import HEADER_WITHIN, SEPARATORS, NumberedRow, Sheet
from .tabulating import tabulate

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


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
    text, remarks = decode(name, content, encoding).rstrip("\x1a"), []
    if not (encoding or text.isascii()) and text == content.decode("cp1252", "replace"):
        remarks.append("The file was read as Windows-1252. If notes look wrong, give --encoding.")
    if stated := re.match(r'"?sep=(.)"?[,;]*\r?\n', text, re.IGNORECASE):
        separator, text = stated[1], "\n" + text[stated.end() :]
    else:
        separator = max(SEPARATORS, key=lambda each: _fitness(text[:100_000], each, headings))
    sheet = tabulate(name, _text_rows(name, text, separator, remarks), headings, separator)
    sheet.remarks += remarks
    return sheet


def _text_rows(name: str, text: str, separator: str, remarks: list[str]) -> Iterator[NumberedRow]:
    """The rows that are not empty. One that may have swallowed others gets a remark."""
    lines = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
    reader = csv.reader(lines, delimiter=separator, strict=True)
    number = line = 0
    try:
        for number, row in enumerate(reader, 1):
            several_lines, line = reader.line_num > line + 1, reader.line_num
            if several_lines and max(cell.count(separator) for cell in row) >= len(row) - 1:
                remarks.append(f"A quoted cell in row {number} may hold rows that went unchecked.")
            if "".join(row).strip():
                yield number, row
    except csv.Error as error:
        mend = "Look for a quotation mark that is not closed."
        raise refusal(f"{name} cannot be read from row {number + 1}: {error}.", mend=mend) from None


def _fitness(start: str, separator: str, headings: Headings) -> tuple[int, int]:
    """How well the header reads with this separator, and then how evenly the rows split."""
    reader = csv.reader(io.StringIO(start, newline=""), delimiter=separator)
    try:
        rows = list(itertools.islice(reader, HEADER_WITHIN))
    except csv.Error:
        return 0, 0
    return max(map(headings.score, rows), default=0), -len({len(row) for row in rows if row})


def _from_workbook(name: str, content: bytes, headings: Headings, wanted: str | None) -> Sheet:
    from .workbook_reading import read_workbook

    sheets = {title: rows for title, rows in read_workbook(name, content, wanted).items() if rows}
    tops = {title: [row for _, row in rows[:HEADER_WITHIN]] for title, rows in sheets.items()}
    naming = [
        title
        for title, top in tops.items()
        if any(headings.named(str(c)) for row in top for c in row)
    ]
    if len(naming) > 1:
        mend = f"Choose one with --sheet: {', '.join(naming)}."
        raise refusal(f"{name} has several sheets that look like a schedule.", mend=mend)
    title = max(naming or tops, key=lambda each: max(map(headings.score, tops[each])), default="")
    sheet = tabulate(f"{name}, sheet {title}", iter(sheets.get(title, [])), headings, None)
    if others := ", ".join(other for other in sheets if other != title):
        sheet.remarks.append(
            f"Sheet {title} was read. These name no input, and were not: {others}."
        )
    return sheet
