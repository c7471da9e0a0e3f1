"""Find the rows of a schedule whose pass hangs on an assumption, as for a single design."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from clausebook.columns.cells import Cells, Typed
from clausebook.columns.column import Array
from clausebook.columns.rows import Outcome, check_rows
from clausebook.evaluate.coverage import other_values
from clausebook.evaluate.given import Given
from clausebook.resolve.model import Model

from .cell_text import filled


def decisive_rows(
    model: Model, base: Given, cells: Mapping[str, Cells], outcome: Outcome, passes: Array
) -> Iterator[tuple[str, Array]]:
    """Each assumed input, with those of the `passes` that would fail with another value of it."""
    for name in dict.fromkeys(name for name, _ in outcome.assumed):
        assumed = [value for each, value in outcome.assumed if each == name]
        rows = np.flatnonzero(passes & ~filled(cells[name]) if name in cells else passes)
        fails = np.zeros(len(rows), dtype=bool)
        others = {each: _at(column, rows) for each, column in cells.items() if each != name}
        for value in other_values(model, name, base):
            if len(rows) and [value] != assumed and not fails.all():
                tried = replace(base, inputs=base.inputs | {name: value})
                verdicts = check_rows(model, tried, others, len(rows)).verdicts
                assert verdicts is not None
                fails |= verdicts.any_check_fails
        if fails.any():
            yield name, rows[fails]


def _at(cells: Cells, rows: Array) -> Cells:
    blank = None if cells.blank is None else cells.blank[rows]
    typed = cells.typed and Typed(cells.typed.texts, cells.typed.index[rows])
    return Cells(cells.data[rows], cells.scale, blank, typed=typed)
