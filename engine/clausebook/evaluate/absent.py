"""The value of a rule that has none. It spreads through arithmetic, and keeps its cause."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..read.tree import Absence

_RANK = {absence: rank for rank, absence in enumerate(Absence)}
_DEFAULT_REASONS = {
    Absence.NOT_APPLICABLE: "there is no such requirement",
    Absence.NOT_COVERED: "these rules hold no value for it",
    Absence.REQUIRED: "the design must give it",
    Absence.UNDETERMINED: "the code gives no value",
}


@dataclass(frozen=True)
class Absent:
    """`rule` is where it arose. `missing` are inputs to give; `fault` marks failed arithmetic."""

    absence: Absence
    rule: str
    reason: str = ""
    missing: frozenset[str] = frozenset()
    fault: bool = False

    def __str__(self) -> str:
        return f"{self.rule}: {self.reason or _DEFAULT_REASONS[self.absence]}"


Worked = float | bool | str | Absent


def is_waived(value: object) -> bool:
    return isinstance(value, Absent) and value.absence.is_waived


def first_absent(values: Iterable[object]) -> Absent | None:
    """The absence that decides among `values`, naming every input that any of them lacks."""
    absent = [value for value in values if isinstance(value, Absent)]
    if len(absent) < 2:
        return absent[0] if absent else None
    first = min(absent, key=lambda each: _RANK[each.absence])
    if first.absence != Absence.REQUIRED:
        return first
    return replace(first, missing=frozenset().union(*(each.missing for each in absent)))
