"""A table as it was found in a file, before anything is made of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

FILE_BYTES = 200_000_000
UNPACKED_BYTES = 500_000_000
ROWS = 1_000_000
COLUMNS = 500
CELLS = 20_000_000
HEADER_WITHIN = 50
SEPARATORS = (",", ";", "\t", "|")

NumberedRow = tuple[int, Sequence[Any]]


@dataclass(frozen=True)
class Broken:
    """A workbook cell that holds no usable value. It must never be taken for an empty one."""

    text: str
    cause: str

    def __str__(self) -> str:
        return self.text


@dataclass
class Sheet:
    """`columns` hold the cells under `header`; `numbers` give each row's number in the file."""

    name: str
    header: list[str]
    columns: list[Sequence[Any]]
    numbers: Sequence[int]
    above: list[list[str]] = field(default_factory=list)
    row_faults: dict[int, str] = field(default_factory=dict)
    separator: str | None = None
    remarks: list[str] = field(default_factory=list)


def column_letter(index: int) -> str:
    """A for 0, and AA for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)
