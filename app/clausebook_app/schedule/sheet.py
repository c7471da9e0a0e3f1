"""A table as it was found in a file: its header, and the cells under it by column."""

import itertools
from array import array
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from clausebook.columns.cells import cell_text
from clausebook.errors import quoted, refusal

from ..language import plural, tr
from . import limits
from .limits import NumberedRow

SEPARATORS = (",", ";", "\t", "|")
INPUTS_LABEL = "Columns read as inputs"
"""It marks the sheet About of a checked schedule, which names inputs but holds no rows."""
_MOST_NAMED = 20
_CHUNK = 5_000
_MOST_SHARED = 200_000


@dataclass(frozen=True)
class BrokenCell:
    """A workbook cell that holds no usable value. It must never be taken for an empty one."""

    text: str
    cause: str

    def __str__(self) -> str:
        return self.text


class SkippedRow(NamedTuple):
    """A row under the header that is no design. It is written out again, but is not checked."""

    number: int
    kind: Literal["units", "total"]
    cells: list[Any]


@dataclass
class Sheet:
    """A table. `columns` hold the cells under `header`, and `numbers` the rows' numbers.

    `above` has the rows over the header, with their empty cells. `units` are those of a row of
    units, by column. `sums` has the row's number and the column of each formula that adds up its
    own column, and `zero_formulas` those of each formula that is worth 0.
    """

    name: str
    header: list[str]
    columns: list[list[Any]]
    numbers: Sequence[int]
    above: list[list[str]] = field(default_factory=list)
    row_faults: dict[int, str] = field(default_factory=dict)
    separator: str | None = None
    remarks: list[str] = field(default_factory=list)
    header_number: int = 1
    units: dict[int, str] = field(default_factory=dict)
    sums: set[tuple[int, int]] = field(default_factory=set)
    zero_formulas: set[tuple[int, int]] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    skipped: list[SkippedRow] = field(default_factory=list)

    def column_name(self, index: int) -> str:
        """The start of a sentence about a column."""
        return f"Column {column_letter(index)}, {quoted(self.header[index])},"

    def heading(self, index: int) -> str:
        """Something to call a column by, even if it has no heading."""
        return tidy(self.header[index]) or f"column {column_letter(index)}"

    def skip(self, rows: Sequence[int], kind: Literal["units", "total"]) -> None:
        """Move `rows`, which ascend, from the columns to `skipped`."""
        if not rows:
            return
        if len(rows) == len(self.numbers):
            raise refusal(f"{self.name} has no rows under its header.")
        stays = [True] * len(self.numbers)
        for row in rows:
            self.skipped.append(SkippedRow(self.numbers[row], kind, [c[row] for c in self.columns]))
            stays[row] = False
        self.columns = [list(itertools.compress(column, stays)) for column in self.columns]
        self.numbers = list(itertools.compress(self.numbers, stays))
        self.row_faults = {
            row - bisect(rows, row): fault for row, fault in self.row_faults.items() if stays[row]
        }


def tabulate(
    name: str, rows: Iterator[NumberedRow], score: Callable[[Any], float], separator: str | None
) -> Sheet:
    """The table under the row with the best `score`. A workbook has no `separator`."""
    rows = limits.within(name, rows)
    top = list(itertools.islice(rows, limits.HEADER_WITHIN))
    scores = [score(row) for _, row in top]
    if not any(scores):
        mend = 'Name a column after an input, or tie it to one with --column "HEADING=INPUT".'
        raise refusal(f"{name} has no header that names an input.", mend=mend)
    at = scores.index(max(scores))
    number, header = top[at][0], list(map(str, top[at][1]))
    for index, cell in enumerate(top[at][1]):
        if isinstance(cell, BrokenCell):  # It may be an input's.
            raise refusal(f"{name}, heading in cell {column_letter(index)}{number}: {cell.cause}")
    numbers, lengths, columns = _transposed(name, itertools.chain(top[at + 1 :], rows), len(header))
    faults = dict(_ragged(columns, lengths, len(header), separator)) if separator else {}
    header += [""] * (len(columns) - len(header))
    while not _has_text([header[-1]]) and not _has_text(columns[-1]):
        del header[-1], columns[-1]
    above = [[str(cell) if _has_text([cell]) else "" for cell in row] for _, row in top[:at]]
    return Sheet(name, header, columns, numbers, above, faults, separator, header_number=number)


def _transposed(
    name: str, rows: Iterator[NumberedRow], width: int
) -> tuple[Sequence[int], list[int], list[list[Any]]]:
    """Each row's number and length, and the columns. Only a chunk is ever held as rows."""
    numbers = array("l")
    lengths: list[int] = []
    columns: list[list[Any]] = []
    seen: dict[str, str] = {}
    while chunk := list(itertools.islice(rows, _CHUNK)):
        lengths += (len(row) for _, row in chunk)
        width = max(width, *lengths[-len(chunk) :])
        limits.refuse_beyond(name, rows=len(lengths), cells=width * len(lengths))
        columns += ([""] * len(numbers) for _ in range(len(columns), width))
        numbers.extend(number for number, _ in chunk)
        cells = itertools.zip_longest(*(row for _, row in chunk), fillvalue="")
        for column, more in itertools.zip_longest(columns, cells, fillvalue=[""] * len(chunk)):
            if len(seen) > _MOST_SHARED:
                seen.clear()
            # Equal texts become one object, which saves most of the memory.
            column += [seen.setdefault(cell, cell) if type(cell) is str else cell for cell in more]
    if not numbers:
        raise refusal(f"{name} has no rows under its header.")
    return numbers, lengths, columns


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


def replace_cells(
    column: Sequence[Any], of: type | tuple[type, ...], convert: Callable[[Any], Any]
) -> Sequence[Any]:
    """The column with its cells `of` some types converted. Most recur, and are converted once."""
    cells = (cell for cell in set(column) if isinstance(cell, of))
    changed = {cell: new for cell in cells if (new := convert(cell)) != cell}
    return [changed.get(cell, cell) for cell in column] if changed else column


def tidy(cell: Any, longest: int = 0) -> str:
    """A cell's text with single spaces. What goes beyond the `longest`, if given, is cut off."""
    text = " ".join(cell_text(cell).split())
    return f"{text[:longest]}…" if 0 < longest < len(text) else text


def column_letter(index: int) -> str:
    """A for 0, and AA for 26."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def columns_not_read(headings: Sequence[str]) -> str:
    """For a headline."""
    named = first_few(list(map(quoted, headings)))
    return plural(len(headings), "column {names} not read", "columns {names} not read", names=named)


def first_few(places: Sequence[object]) -> str:
    """Rows or cells for a remark: the first few, and a count of the rest."""
    first, more = ", ".join(map(str, places[:_MOST_NAMED])), len(places) - _MOST_NAMED
    return tr("{places} and {figure} more", places=first, figure=more) if more > 0 else first
