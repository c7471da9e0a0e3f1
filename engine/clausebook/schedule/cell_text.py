"""A schedule's cell as the text that a design file would hold."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..columns.cells import cell_text
from ..errors import quoted, refusal
from .sheet import Broken

_DATE = re.compile(r"\d{1,2}([./-])\d{1,2}\1\d{4}|\d{4}-\d\d-\d\d.*|\d\d?[-/]\w{2,3}[-/]\d\d")
_THREE_DECIMALS = re.compile(r"\s*[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_DECIMAL = re.compile(r"\s*[-+]?\d+([.,])\d+(?![\d.,])")
_AS_TEXT = "Format the column as text and type it again."


@dataclass(frozen=True)
class CellText:
    """In a file with `decimal_commas`, 1,250 is a decimal and 1.250 is the ambiguous one."""

    decimal_commas: bool = False

    @classmethod
    def for_numbers(cls, columns: Iterable[Sequence[Any]], separator: str | None) -> CellText:
        """Go by the numbers that can be read only one way, and failing those by the separator."""
        texts = (cell for column in columns for cell in set(column) if isinstance(cell, str))
        marks = {
            m[1]
            for text in texts
            if (m := _DECIMAL.match(text)) and not _THREE_DECIMALS.match(text)
        }
        return cls(marks == {","} or (not marks and separator == ";"))

    def __call__(self, cell: Any) -> str:
        if isinstance(cell, Broken):
            raise refusal(cell.cause)
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            raise refusal(f"the spreadsheet has turned this into a date ({cell}).", mend=_AS_TEXT)
        if not isinstance(cell, str):
            return cell_text(cell)
        if cell.startswith("#"):
            raise refusal(f"the cell holds the error {quoted(cell)}.")
        if _DATE.fullmatch(cell.strip()):
            raise refusal(f"the spreadsheet has turned this into a date ({cell}).", mend=_AS_TEXT)
        match = _THREE_DECIMALS.match(cell) if self.decimal_commas else None
        if match and match[1] == ".":
            cause = f"{quoted(cell)} is ambiguous: with decimal commas, a point may mark thousands."
            raise refusal(cause, mend="Write it without the point, or with a decimal comma.")
        return cell.replace(",", ".", 1) if match else cell
