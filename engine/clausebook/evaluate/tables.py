"""Look a value up in a table. Outside the table there is no value."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ..read.quantities import Quantity
from ..read.rules import Row
from ..read.tree import Absence
from ..resolve.lookups import Level, Scale
from .absent import Absent, Worked, first_absent


def look_up(rule: str, table: Level, keys: Mapping[str, Worked]) -> tuple[Worked, list[Row]]:
    """The value for `keys`, and the rows that it was read from."""
    if absent := first_absent(keys.values()):
        return absent, []
    found = _weighted_rows(table, keys, 1.0)
    if isinstance(found, str):
        return Absent(Absence.UNDETERMINED, rule, found), []
    rows = [row for _, row in found]
    absences = [
        Absent(row.cell, rule, _reason(row)) for row in rows if isinstance(row.cell, Absence)
    ]
    if absences and len(rows) > 1:
        return Absent(Absence.UNDETERMINED, rule, "it lies beside a row that has no value"), rows
    if len(rows) == 1:
        return absences[0] if absences else rows[0].cell, rows
    return sum(weight * float(row.cell) for weight, row in found), rows


def _reason(row: Row) -> str:
    if row.cell != Absence.UNDETERMINED:
        return ""
    return f"the code gives no value for row {', '.join(row.labels)}"


def _weighted_rows(
    level: Level | Row, keys: Mapping[str, Worked], weight: float
) -> list[tuple[float, Row]] | str:
    """The rows to blend, or why there are none."""
    if isinstance(level, Row):
        return [(weight, level)]
    key = keys[level.key]
    if not isinstance(key, float):
        return _weighted_rows(level.branches[level.words.index(str(key))], keys, weight)
    shares = _shares(level, key)
    if not shares:
        return f"the table has no row for {level.key} = {Quantity(key, level.unit)}"
    rows = []
    for index, share in shares:
        found = _weighted_rows(level.branches[index], keys, weight * share)
        if isinstance(found, str):
            return found
        rows += found
    return rows


def _shares(level: Level, x: float) -> list[tuple[int, float]]:
    for index, band in enumerate(level.bands):
        if band.holds(x):
            return [(index, 1.0)]
        if level.scale != Scale.BAND and index and level.bands[index - 1].low < x < band.low:
            along = math.log if level.scale == Scale.LOG else float
            low, high = along(level.bands[index - 1].low), along(band.low)
            share = (along(x) - low) / (high - low)
            return [(index - 1, 1 - share), (index, share)]
    return []
