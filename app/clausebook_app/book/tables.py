"""A table in the book: its flat rows laid out again as a grid, with footnotes, cut to the page."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from decimal import Decimal

from clausebook.read.document import place_of
from clausebook.read.rules import Provenance, Row, Rule, Table
from clausebook.read.tree import NoValueReason
from clausebook.read.units import Unit
from clausebook.resolve.types import Type

from ..language import all_of, decimals, labelled, listed, tr
from ..present.figures import MOST_DIGITS, figure
from ..present.working import label_text
from ..report.blocks import column_width
from ..report.maths import Node
from .content import Cell, Entry, Grid, Line, Remark
from .notation import Notation, in_quotes, own_symbol, symbol_of, with_powers, with_unit
from .outline import Outline

SCALES = {"linear": "linearly", "log": "on a logarithmic scale"}
_PAGE_WIDTH = 108
"""In characters, with `_GAP` between columns."""
_GAP = 3
_SYMBOL = " " * 5
_WRAPPED = 16
"""Words wrap, so no column of them needs more characters than this."""
_MOST_UPRIGHT = 6
"""A table of more rules than this, and of fewer rows than rules, is turned on its side."""
_FEW_PLACES = 2

_Labelled = tuple[Sequence[str], Sequence[Cell]]


@dataclass(frozen=True)
class TableColumn:
    """One rule's column. `title` heads it if it lies as a row; `mark` gives a row's footnote."""

    heading: Cell
    title: str
    unit: Unit
    rows: Sequence[Row]
    mark: Callable[[Row], str]
    keys: Sequence[Type | None] = ()

    def label(self, text: str, at: int) -> str:
        """A label of the key `at` that place. Without the types of the `keys`, it is as written."""
        return with_powers(label_text(text, self.keys[at]) if self.keys else text)

    def cell(self, row: Row) -> Cell:
        if isinstance(row.cell, NoValueReason):
            text = tr(row.cell.replace("-", " "))
        elif isinstance(row.cell, str):
            text = tr(row.cell)
        else:
            text = figure(self.unit.from_si(row.cell), MOST_DIGITS)
        return Cell(text, mark=self.mark(row), is_number=isinstance(row.cell, float))


class _Footnotes:
    """Letters for the rows whose source is not that of their table."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._marks: dict[tuple[str, str], str] = {}
        self.remarks: list[Remark] = []

    def mark(self, row: Row, usual: Provenance) -> str:
        if row.provenance is usual and not row.origin:
            return ""
        text = departure(row.provenance, usual)
        links = self._outline.links_to([row.origin] if row.origin else [])
        key = (text, links[0].number if links else "")
        if any(key) and key not in self._marks:
            repeats, letter = divmod(len(self._marks), 26)
            self._marks[key] = mark = chr(ord("a") + letter) * (repeats + 1)
            said = " ".join(filter(None, [f"({mark})", text, tr("Added by") if links else ""]))
            self.remarks.append(Remark(said, links, is_doubtful(row.provenance)))
        return self._marks.get(key, "")


def with_table(
    outline: Outline, entry: Entry, group: list[Rule], notation: Notation, across: bool
) -> Entry:
    """The entry with its table, which has the rows that other files add."""
    table = group[0].table
    assert table is not None
    footnotes = _Footnotes(outline)
    columns = [_values(outline, rule, footnotes, titled=bool(entry.columns)) for rule in group]
    keys = [_heading(notation.symbol(key.names[0].id)) for key in table.by]
    # The other tables have the symbol at the head of their column.
    symbol = symbol_of(group[0]) if across else None
    lead = [Line.of_symbol(symbol)] if symbol else []
    return replace(
        entry,
        lines=lead + entry.lines,
        grids=grids(keys, columns, across, gathers_marks=True),
        footnotes=[*footnotes.remarks, *_interpolation(table, notation)],
    )


def _heading(symbol: Node, unit: str = "") -> Cell:
    """The head of a column. Words stay text, which can wrap."""
    if symbol[0] == "word":
        return Cell(with_unit(symbol[1], unit))
    return Cell(f"({unit})" if unit else "", symbol)


def _interpolation(table: Table, notation: Notation) -> Iterator[Remark]:
    keys: dict[str, list[str]] = {}
    for key, scale in zip(table.by, table.interpolation, strict=True):
        if scale:
            title = notation.terms(key.tree)[0].meaning.title
            keys.setdefault(tr(SCALES[scale]), []).append(in_quotes(title))
    ways = (tr("{scale} in {keys}", scale=how, keys=all_of(names)) for how, names in keys.items())
    if how := f", {tr('and')} ".join(ways):
        yield Remark(tr("Interpolated {how}. Nothing is extrapolated.", how=how))


def _rows(outline: Outline, rule: Rule) -> list[Row]:
    """The rows as the model has them: of an addition its own, else those in every part's copy."""
    wiring = outline.wiring
    tables = (wiring.model.rules[each.entry.name].table for each in wiring.copies[rule.origin])
    first, *others = (table.rows for table in tables if table)
    if rule.adds_rows:
        return [replace(row, origin=None) for row in first if row.origin is rule.origin]
    elsewhere = [{(row.origin, row.labels) for row in rows} for rows in others]
    return [row for row in first if all((row.origin, row.labels) in each for each in elsewhere)]


def _values(outline: Outline, rule: Rule, footnotes: _Footnotes, titled: bool) -> TableColumn:
    unit = outline.unit_of(rule)
    symbol = ["word", tr(rule.title)] if titled and not symbol_of(rule) else own_symbol(rule)
    model, name = outline.wiring.model, outline.wiring.first_copy(rule).name
    table = model.rules[name].table
    return TableColumn(
        heading=_heading(symbol, unit),
        title=with_unit(tr(rule.title), unit),
        unit=model.units[name],
        rows=_rows(outline, rule),
        mark=lambda row: footnotes.mark(row, rule.provenance),
        keys=[model.types.get(key) for key in table.keys] if table else (),
    )


def grids(
    keys: list[Cell], columns: list[TableColumn], across: bool, gathers_marks: bool = False
) -> list[Grid]:
    """The table in pieces that fit a page. With `across`, the last key's labels head the columns.

    With `gathers_marks`, a footnote that holds for all of a row is marked once, on its label.
    """
    cells: dict[tuple[str, ...], dict[str | int, Cell]] = {}
    headings: dict[str | int, Cell] = {}
    for index, values in enumerate(columns):
        for row in values.rows:
            labels = row.labels
            column = labels[-1] if across else index
            headings[column] = Cell(values.label(labels[-1], -1)) if across else values.heading
            cells.setdefault(labels[:-1] if across else labels, {})[column] = values.cell(row)
    if not cells:
        return []
    body = [[found.get(column, Cell("–")) for column in headings] for found in cells.values()]
    if len(keys) == 1 and not across and len(headings) > max(_MOST_UPRIGHT, len(body)):
        titles = (replace(values.heading, text=values.title) for values in columns)
        sideways = zip(titles, *body, strict=True)
        header = [Cell(), *(Cell(columns[0].label(label, 0)) for (label,) in cells)]
        return list(_cut(Grid(1, keys[0], header, [list(row) for row in sideways])))
    aligned = zip(*map(_aligned, zip(*body, strict=True)), strict=True)
    row_keys = keys[:-1] if across else keys
    joined = _rejoined(zip(cells, aligned, strict=True), columns[0])
    rows = [_row(*row, gathers_marks) for row in joined]
    header = [*row_keys, *headings.values()]
    return list(_cut(Grid(len(row_keys), keys[-1] if across else None, header, rows)))


def _rejoined(rows: Iterable[_Labelled], column: TableColumn) -> Iterator[_Labelled]:
    """The rows, with those that were written together under `A, B` as one again."""

    def written(row: _Labelled) -> object:
        labels, values = row
        return labels[:-1], [place_of(label) or label for label in labels[-1:]], values

    for _, together in itertools.groupby(rows, written):
        all_labels, values = zip(*together, strict=True)
        by_key = enumerate(map(dict.fromkeys, zip(*all_labels, strict=True)))
        joined = [listed(column.label(each, at) for each in labels) for at, labels in by_key]
        yield joined, values[0]


def _aligned(column: Sequence[Cell]) -> Sequence[Cell]:
    """The column with trailing zeros, for as many decimals each or, if long, as many digits."""
    numbers = {
        cell.text: Decimal(cell.text) for cell in column if cell.is_number and "e" not in cell.text
    }
    places = max((len(text.partition(".")[2]) for text in numbers), default=0)
    digits = max((len(number.as_tuple().digits) for number in numbers.values()), default=0)

    def padded(number: Decimal) -> str:
        own = places if places <= _FEW_PLACES else min(places, digits - 1 - number.adjusted())
        return f"{number:.{own}f}"

    return [replace(c, text=padded(numbers[c.text])) if c.text in numbers else c for c in column]


def _row(labels: Sequence[str], values: Sequence[Cell], gathers_marks: bool) -> list[Cell]:
    if not (labels and gathers_marks) or len({cell.mark for cell in values}) > 1:
        return [*map(Cell, labels), *values]
    last = Cell(labels[-1], mark=values[0].mark)
    return [*map(Cell, labels[:-1]), last, *(replace(cell, mark="") for cell in values)]


def _cut(grid: Grid) -> Iterator[Grid]:
    """Runs of columns of about equal length that each fit a page, with the labels repeated."""
    widths = []
    for column in zip(grid.header, *grid.rows, strict=True):
        texts = (cell.text + cell.mark + (_SYMBOL if cell.symbol else "") for cell in column)
        widths.append(column_width(texts, lines=1, most=_WRAPPED) + _GAP)
    room = max(_PAGE_WIDTH - sum(widths[: grid.keys]), _WRAPPED + _GAP)
    count = len(widths) - grid.keys
    pieces = math.ceil(count / (room // max(widths[grid.keys :])))
    if sum(widths) <= _PAGE_WIDTH:
        pieces = 1
    step = math.ceil(count / pieces)
    lines = [
        [replace(cell, text=decimals(cell.text)) if cell.is_number else cell for cell in line]
        for line in (grid.header, *grid.rows)
    ]
    for start in range(grid.keys, len(widths), step):
        header, *rows = (line[: grid.keys] + line[start : start + step] for line in lines)
        yield replace(grid, header=header, rows=rows)


def departure(own: Provenance, usual: Provenance) -> str:
    """What `own` says that `usual` does not."""
    said = asdict(usual)
    return " ".join(
        labelled(tr(key.replace("_", "-").capitalize()), f"{tr(text).removesuffix('.')}.")
        for key, text in asdict(own).items()
        if text and text != said[key]
    )


def is_doubtful(provenance: Provenance) -> bool:
    return provenance.basis == "unconfirmed" or bool(provenance.stand_in)
