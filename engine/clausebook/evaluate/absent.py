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

    @property
    def rank(self) -> int:
        """Where absences meet, the lowest rank decides."""
        return 2 * _RANK[self.absence] + (not self.fault)

    @property
    def cause(self) -> str:
        return self.reason or _DEFAULT_REASONS[self.absence]

    def claimed_by(self, name: str) -> Absent:
        """A bare `required` in an input's default means that this input is the one to give."""
        unclaimed = self.absence == Absence.REQUIRED and not self.missing
        return replace(self, missing=frozenset({name})) if unclaimed else self

    def __str__(self) -> str:
        return f"{self.rule}: {self.cause}"


Worked = float | bool | str | Absent


def is_waived(value: object) -> bool:
    return isinstance(value, Absent) and value.absence.is_waived


def first_absent(values: Iterable[object]) -> Absent | None:
    """The absence that decides among `values`, naming every input that any of them lacks."""
    absent = [value for value in values if isinstance(value, Absent)]
    if len(absent) < 2:
        return absent[0] if absent else None
    first = min(absent, key=lambda each: each.rank)
    if first.absence != Absence.REQUIRED:
        return first
    return replace(first, missing=frozenset().union(*(each.missing for each in absent)))
