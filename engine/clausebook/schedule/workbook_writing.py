"""A checked schedule as a coloured, filterable workbook that names its rules."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill

from .checking import Checked
from .sheet import Broken, column_letter
from .summary import summary

_COLOURS = {"pass": "C6EFCE", "fail": "FFC7CE", "undetermined": "FFEB9C", "error": "D9D2E9"}
_FILLS = {verdict: PatternFill("solid", start_color=colour) for verdict, colour in _COLOURS.items()}
_BOLD = Font(bold=True)
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d+)?")
_WIDEST = 60


def workbook_bytes(checked: Checked, header: list[str], columns: list[Sequence[Any]]) -> bytes:
    book = openpyxl.Workbook(write_only=True)
    _results(book.create_sheet("Schedule"), checked, header, columns)
    about = book.create_sheet("About")
    about.column_dimensions["A"].width, about.column_dimensions["B"].width = 32, 100
    for label, text in _about(checked):
        cells = [_cell(about, label, _BOLD), _cell(about, text)]
        for cell in cells:
            cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
        about.append(cells)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _results(sheet: Any, checked: Checked, header: list[str], columns: list[Sequence[Any]]) -> None:
    schedule = checked.schedule
    for index in (schedule.positions[name] for name in schedule.numeric):
        columns[index] = [_as_number(cell) for cell in columns[index]]
    for index, (heading, column) in enumerate(zip(header, columns, strict=True)):
        width = max(len(heading) + 4, *(len(str(cell)) + 2 for cell in column[:1000]))
        sheet.column_dimensions[column_letter(index)].width = min(width, _WIDEST)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{column_letter(len(header) - 1)}{len(checked.verdict) + 1}"
    sheet.append([_cell(sheet, heading, _BOLD) for heading in header])
    at = len(schedule.sheet.header)
    for row in zip(*columns, strict=True):
        cells = [_cell(sheet, each) if _needs_care(each) else _unless_blank(each) for each in row]
        cells[at] = _cell(sheet, row[at])
        cells[at].fill = _FILLS[row[at]]
        sheet.append(cells)


def _about(checked: Checked) -> Iterator[tuple[str, Any]]:
    found = summary(checked)
    yield from (("Above the header", " ".join(line)) for line in checked.schedule.sheet.above)
    yield from (
        ("System", found["system"]),
        ("Date", found["date"]),
        ("Clausebook", found["engine"]),
    )
    for ruleset, fingerprint in found["fingerprints"].items():
        yield f"Rules fingerprint, {ruleset}", fingerprint
    yield from ((f"Rows: {verdict}", count) for verdict, count in found["counts"].items())
    yield "Columns read as inputs", ", ".join(found["input_columns"])
    yield "Columns passed through", ", ".join(found["other_columns"])
    yield "Empty cells that took the base value", found["empty_cells"]
    for name, text in checked.schedule.base.design.to_dict().get("inputs", {}).items():
        yield f"Base: {name}", text
    yield from ((heading, item) for heading, items in found["notices"].items() for item in items)


def _as_number(cell: Any) -> Any:
    return float(cell) if isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell) else cell


def _unless_blank(cell: Any) -> Any:
    return None if cell == "" else cell


def _needs_care(cell: Any) -> bool:
    if isinstance(cell, str):
        return cell.startswith(("=", "+", "-", "@", "#")) or not cell.isprintable()
    return isinstance(cell, Broken)


def _cell(sheet: Any, value: Any, font: Font | None = None) -> Any:
    is_text = isinstance(value, str | Broken)
    cell: Any = WriteOnlyCell(
        sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", str(value)) if is_text else value
    )
    if is_text and _needs_care(value):
        cell.data_type, cell.quotePrefix = "s", True
    if font:
        cell.font = font
    return cell
