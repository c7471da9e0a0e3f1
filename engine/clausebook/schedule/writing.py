"""A checked schedule as rows, CSV or JSON. Text stays text when a spreadsheet opens it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..columns.cells import cell_text
from ..columns.column import Array
from .checking import Checked

_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?")
_FORMULA_STARTS = ("=", "+", "-", "@")


def table_of(checked: Checked) -> tuple[list[str], list[Sequence[Any]]]:
    """The header and columns to write: the schedule's own, then the results."""
    added = {
        "verdict": checked.verdict.tolist(),
        "utilisation": _ratios(checked.utilisation, checked.verdict),
        "governing": checked.governing.tolist(),
        "message": checked.message.tolist(),
        **{heading: _values(array) for heading, array in checked.extras.items()},
    }
    sheet = checked.schedule.sheet
    # A schedule that was checked before must not show its old verdict under the same heading.
    own = [f"{h} (earlier)" if h.strip().lower() in added else h for h in sheet.header]
    return [*own, *added], [*sheet.columns, *added.values()]


def schedule_bytes(checked: Checked, suffix: str) -> bytes:
    if suffix == ".xlsx":
        from .workbook_writing import workbook_bytes

        return workbook_bytes(checked, *table_of(checked))
    header, columns = table_of(checked)
    text = io.TextIOWrapper(content := io.BytesIO(), "utf-8", "replace", newline="")
    writer = csv.writer(text)
    writer.writerow(map(_inert, header))
    writer.writerows(zip(*map(_inert_column, columns), strict=True))
    text.flush()
    written = content.getvalue()
    # Excel needs the byte-order mark to recognise UTF-8.
    return written if written.isascii() else codecs.BOM_UTF8 + written


def row_data(checked: Checked) -> list[dict[str, Any]]:
    header, columns = table_of(checked)
    numbers = checked.schedule.sheet.numbers
    return [
        {"row": number}
        | {
            h: c if isinstance(c, int | float | None) else str(c)
            for h, c in zip(header, row, strict=True)
        }
        for number, *row in zip(numbers, *columns, strict=True)
    ]


def _values(array: Array) -> list[Any]:
    if array.dtype.kind != "f":
        return list(array.tolist())
    return [None if number != number else float(f"{number:.9g}") for number in array.tolist()]


def _ratios(ratios: Array, verdicts: Array) -> list[Any]:
    """To six decimals, unless that would round a failure down to 1."""
    with np.errstate(all="ignore"):
        rounded = np.where(np.abs(ratios) < 1e9, np.round(ratios, 6), ratios)
    shown = np.where((rounded <= 1) & (verdicts == "fail"), ratios, rounded)
    return [None if ratio != ratio else ratio for ratio in shown.tolist()]


def _inert_column(column: Sequence[Any]) -> Sequence[Any]:
    if set(map(type, column)) <= {float, type(None)}:
        return column
    if set(map(type, column)) <= {str, type(None)} and all(
        _inert(c) == (c or "") for c in set(column)
    ):
        return column
    return [_inert(cell) for cell in column]


def _inert(cell: Any) -> str:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    text = cell_text(cell)
    runs = text.lstrip().startswith(_FORMULA_STARTS) and not _NUMBER.fullmatch(text.strip())
    return f"'{text}" if runs else text
