"""How large a schedule may be. Each limit is applied before the work that it bounds."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from clausebook.errors import ClausebookError, refusal

NumberedRow = tuple[int, list[Any]]

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 500_000_000
ROWS = 1_000_000
COLUMNS = 500
CELLS = 20_000_000
LINES = 5_000_000
ROW_CHARACTERS = 2_000_000
HEADER_WITHIN = 50


def beyond(name: str, limit: str) -> ClausebookError:
    return refusal(f"{name} is beyond the limit of {limit}.", mend="Split it.")


def refuse_beyond(name: str, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    found = {"rows": (rows, ROWS), "columns": (columns, COLUMNS), "cells": (cells, CELLS)}
    for noun, (count, most) in found.items():
        if count > most:
            raise beyond(name, f"{most:,} {noun}")


def within(name: str, rows: Iterable[NumberedRow]) -> Iterator[NumberedRow]:
    """The rows, until they pass a limit. The first may be a title or header, and do not count."""
    width = 0
    for count, row in enumerate(rows, 1 - HEADER_WITHIN):
        if len(row[1]) > width or count > ROWS or count * width > CELLS:
            width = max(width, len(row[1]))
            refuse_beyond(name, count, width, count * width)
        yield row


def refuse_long_texts(name: str, rows: Iterable[Sequence[Any]]) -> None:
    """A workbook stores a text once, however many cells show it. Its results repeat it in each."""
    if sum(len(cell) for row in rows for cell in row if type(cell) is str) > UNPACKED_BYTES:
        raise beyond(name, f"{UNPACKED_BYTES // 10**6} MB of text")
