"""Find the header among a file's rows, and turn the rows under it into columns."""

from __future__ import annotations

import itertools
from array import array
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..errors import refusal
from .headings import Headings
from .sheet import CELLS, COLUMNS, HEADER_WITHIN, ROWS, SEPARATORS, NumberedRow, Sheet

_CHUNK = 20_000


def tabulate(
    name: str, rows: Iterator[NumberedRow], headings: Headings, separator: str | None
) -> Sheet:
    """`separator` is None for a workbook, whose cells cannot slip out of their columns."""
    top = list(itertools.islice(rows, HEADER_WITHIN))
    scores = [headings.score(row) for _, row in top]
    if not any(scores):
        mend = "Name a column after an input, such as those that 'clausebook new' shows."
        raise refusal(f"{name} has no header that names an input.", mend=mend)
    at = scores.index(max(scores))
    header = [str(cell) for cell in top[at][1]]
    numbers, lengths, columns = _transposed(name, itertools.chain(top[at + 1 :], rows), len(header))
    faults = dict(_ragged(columns, lengths, len(header), separator)) if separator else {}
    header += [""] * (len(columns) - len(header))
    while not _has_text([header[-1]]) and not _has_text(columns[-1]):
        del header[-1], columns[-1]
    above = [[str(cell) for cell in row if _has_text([cell])] for _, row in top[:at]]
    return Sheet(name, header, list(columns), numbers, above, faults, separator)


def _transposed(
    name: str, rows: Iterator[NumberedRow], width: int
) -> tuple[Sequence[int], list[int], list[list[Any]]]:
    """Each row's number and length, and the columns. Only a chunk is ever held as rows."""
    numbers = array("l")
    lengths: list[int] = []
    columns: list[list[Any]] = []
    while chunk := list(itertools.islice(rows, _CHUNK)):
        lengths += (len(row) for _, row in chunk)
        width = max(width, *lengths[-len(chunk) :])
        if len(lengths) > ROWS or width > COLUMNS or width * len(lengths) > CELLS:
            limits = f"{ROWS:,} rows, {COLUMNS} columns or {CELLS:,} cells"
            raise refusal(f"{name} is beyond the limit of {limits}.", mend="Split it.")
        columns += ([""] * len(numbers) for _ in range(len(columns), width))
        numbers.extend(number for number, _ in chunk)
        cells = itertools.zip_longest(*(row for _, row in chunk), fillvalue="")
        for column, more in itertools.zip_longest(columns, cells, fillvalue=[""] * len(chunk)):
            column += _kept_once(more)
    if not numbers:
        raise refusal(f"{name} has no rows under its header.")
    return numbers, lengths, columns


def _kept_once(cells: Iterable[Any]) -> list[Any]:
    """Most texts recur, and sharing them saves most of the memory."""
    seen: dict[str, str] = {}
    return [seen.setdefault(cell, cell) if type(cell) is str else cell for cell in cells]


def _ragged(
    columns: list[list[Any]], lengths: list[int], width: int, separator: str
) -> Iterator[tuple[int, str]]:
    """Rows whose cells do not line up with the header. Cells left off the end are only empty."""
    uneven = len(set(lengths)) > 1
    for index, length in enumerate(lengths):
        if length > width and (uneven or _has_text(column[index] for column in columns[width:])):
            yield index, "This row has more cells than the header. Is a decimal comma unquoted?"
        elif length < width and set(columns[0][index]) & (set(SEPARATORS) - {separator}):
            yield index, "This row seems to have another separator than the header."


def _has_text(cells: Iterable[Any]) -> bool:
    return any(str(cell).strip() for cell in cells)
