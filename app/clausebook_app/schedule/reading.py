"""Read a schedule from CSV or a workbook, as spreadsheets save them."""

import csv
import io
import itertools
import re
from collections.abc import Iterator

from clausebook.errors import refusal
from clausebook.read.document import decode

from . import limits
from .headings import Headings
from .limits import NumberedRow
from .sheet import SEPARATORS, Sheet, first_few, tabulate

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
"""Only CR and LF end a line, whatever `splitlines` holds."""


def read_schedule(
    name: str,
    content: bytes,
    headings: Headings,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Sheet:
    if content.startswith(_OLD_WORKBOOK):
        raise refusal(f"{name} is an old or password-protected workbook.", mend="Save it as .xlsx.")
    if is_workbook(name, content):
        from .workbook_reading import read_workbook

        return read_workbook(name, content, headings, sheet)
    text, remarks = decode(name, content, encoding).rstrip("\x1a"), []
    # No other encoding that we assume has one byte for every character.
    if not (encoding or text.isascii()) and len(text) == len(content.rstrip(b"\x1a")):
        remarks.append("The file was read as Windows-1252. If notes look wrong, save it as UTF-8.")
    if stated := re.match(r'"?sep=(.)"?[,;]*\r?\n', text, re.IGNORECASE):
        separator, text = stated[1], "\n" + text[stated.end() :]
    else:
        separator = max(SEPARATORS, key=lambda each: _fitness(text[:100_000], each, headings))
    _refuse_too_large(name, text, separator)
    suspect: list[int] = []
    table = tabulate(name, _text_rows(name, text, separator, suspect), headings.score, separator)
    if rows := first_few(suspect):
        remarks.append(f"A quoted cell in row {rows} may hold rows that went unchecked.")
    table.remarks += remarks
    return table


def is_workbook(name: str, content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04") or name.lower().endswith((".xlsx", ".xlsm"))


def _refuse_too_large(name: str, text: str, separator: str) -> None:
    """A file that may be beyond a limit is measured first, which needs no memory for its cells."""
    lines = max(text.count("\n"), text.count("\r"))
    if lines > limits.LINES:
        raise limits.beyond(name, f"{limits.LINES:,} lines, counting empty ones")
    if lines > limits.ROWS or lines + text.count(separator) > limits.CELLS:
        for _ in limits.within(name, _text_rows(name, text, separator, [])):
            pass


def _text_rows(name: str, text: str, separator: str, suspect: list[int]) -> Iterator[NumberedRow]:
    """The rows that are not empty. One that may have swallowed others is added to `suspect`."""
    number = line = length = 0

    def lines() -> Iterator[str]:
        nonlocal length
        for each in _LINE.finditer(text):
            length += each.end() - each.start()
            if length > limits.ROW_CHARACTERS:
                raise csv.Error(f"it is beyond the limit of {limits.ROW_CHARACTERS:,} characters")
            yield each[0]

    reader = csv.reader(lines(), delimiter=separator, strict=True)
    try:
        for number, row in enumerate(reader, 1):
            several_lines, line, length = reader.line_num > line + 1, reader.line_num, 0
            if several_lines and max(cell.count(separator) for cell in row) >= len(row) - 1:
                suspect.append(number)
            if "".join(row).strip():
                yield number, row
    except csv.Error as error:
        too_long = f"a cell is beyond the limit of {csv.field_size_limit():,} characters"
        cause = too_long if "field limit" in str(error) else error
        mend = "Look for a quotation mark that is not closed."
        raise refusal(f"{name} cannot be read from row {number + 1}: {cause}.", mend=mend) from None


def _fitness(start: str, separator: str, headings: Headings) -> tuple[float, int]:
    """How well the header reads with this separator, and then how evenly the rows split."""
    reader = csv.reader(io.StringIO(start, newline=""), delimiter=separator)
    try:
        rows = list(itertools.islice(reader, limits.HEADER_WITHIN))
    except csv.Error:
        return 0, 0
    return max(map(headings.score, rows), default=0), -len({len(row) for row in rows if row})
