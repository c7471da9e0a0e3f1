"""Look a table up for every row of a block at once."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..evaluate.absent import Absent
from ..evaluate.tables import BESIDE_A_GAP, cell_value
from ..read.rules import Row
from ..read.tree import Absence
from ..resolve.lookups import Level, Scale
from .arithmetic import at_most
from .column import PRESENT, Array, Codes, Column, deciding, gaps_of

_Reached = list[tuple[Array, Array | None]]


class FlatTable:
    """A table's tree as arrays: the levels and cells of each depth are numbered from 0.

    At each depth, number -1 is a row that has fallen outside the table.
    """

    def __init__(self, rule: str, top: Level, codes: Codes) -> None:
        self._codes = codes
        self._depths: list[list[Level]] = []
        nodes: list[Level | Row] = [top]
        while levels := [node for node in nodes if isinstance(node, Level)]:
            self._depths.append(levels)
            nodes = [branch for level in levels for branch in level.branches]
        outside = Absent(Absence.UNDETERMINED, rule, "the table has no row for this design")
        values = [cell_value(rule, node) for node in nodes if isinstance(node, Row)]
        cells = [codes.column(value) for value in [*values, outside]]
        self._data = np.array([cell.data for cell in cells])
        self._gaps = np.array([gaps_of(cell) for cell in cells])
        self._beside_gap = codes.gap(Absent(Absence.UNDETERMINED, rule, BESIDE_A_GAP))
        by_word = all(levels[0].scale == Scale.CHOICE for levels in self._depths)
        self._complete = by_word and not any(isinstance(value, Absent) for value in values)
        self._word_codes = [[codes.word(word) for word in d[0].words] for d in self._depths]

    def look_up(self, keys: Mapping[str, Column]) -> Column:
        reached: _Reached = [(np.asarray(0), None)]
        for depth, levels in enumerate(self._depths):
            key = keys[levels[0].key].data
            reached = [
                (child, weight if share is None else share if weight is None else weight * share)
                for node, weight in reached
                for child, share in self._descend(depth, node, key)
            ]
        own = None if self._complete else self._gaps_at(reached)
        key_gaps = deciding(key.gaps for key in keys.values())
        gaps = own if key_gaps is None else key_gaps
        if own is not None and key_gaps is not None:
            gaps = np.where(key_gaps == PRESENT, own, key_gaps)
        if len(reached) == 1:
            return Column(self._data.take(reached[0][0]), gaps)
        return Column(np.sum([weight * self._data[cell] for cell, weight in reached], axis=0), gaps)

    def _gaps_at(self, reached: _Reached) -> Array:
        first = reached[0][0]
        gaps: Array = self._gaps[first]
        for cell, _ in reached[1:]:
            beside = (cell != first) & (np.minimum(gaps, self._gaps[cell]) != PRESENT)
            gaps = np.where(beside, self._beside_gap, gaps)
        return gaps

    def _descend(self, depth: int, node: Array, key: Array) -> Iterator[tuple[Array, Array | None]]:
        levels = self._depths[depth]
        if levels[0].scale == Scale.CHOICE:
            position = np.zeros(len(self._codes.words) + 1, dtype=np.intp)
            position[self._word_codes[depth]] = np.arange(len(levels[0].words))
            branch = position.take(key.astype(np.intp, copy=False), mode="clip")
            yield (
                (np.where(node < 0, -1, node * len(levels[0].words) + branch) if depth else branch),
                None,
            )
            return
        shape = np.broadcast_shapes(node.shape, key.shape)
        low, high, share = np.full(shape, -1), np.full(shape, -1), np.zeros(shape)
        starts = np.cumsum([0, *(len(level.bands) for level in levels)])
        alike: dict[tuple[object, ...], list[int]] = {}
        for number, level in enumerate(levels):
            alike.setdefault(level.bands, []).append(number)
        for numbers in alike.values():
            below, above, part = _locate(levels[numbers[0]], key.astype(float, copy=False))
            here = (node >= 0 if len(alike) == 1 else np.isin(node, numbers)) & (below >= 0)
            low = np.where(here, starts[node] + below, low)
            high = np.where(here, starts[node] + above, high)
            share = np.where(here, part, share)
        if levels[0].scale == Scale.BAND:
            yield low, None
        else:
            yield from ((low, 1 - share), (high, share))


def _locate(level: Level, x: Array) -> tuple[Array, Array, Array]:
    """The branches on each side of `x`, or -1, and how far it lies towards the upper one."""
    if level.scale == Scale.BAND:
        index = np.full(x.shape, -1)
        for number, band in reversed(list(enumerate(level.bands))):
            over = at_most(band.low, x) if band.has_low else ~at_most(x, band.low)
            under = at_most(x, band.high) if band.has_high else ~at_most(band.high, x)
            index = np.where(over & under, number, index)
        return index, index, np.zeros(x.shape)
    points = np.array([band.low for band in level.bands])
    above = np.minimum(np.searchsorted(points, x), len(points) - 1)
    below = np.maximum(above - 1, 0)
    above = np.where(at_most(x, points[below]), below, above)
    below = np.where(at_most(points[above], x), above, below)
    inside = at_most(points[0], x) & at_most(x, points[-1])
    along, at = points, np.clip(x, points[0], points[-1])
    if level.scale == Scale.LOG:
        along, at = np.log(along), np.log(at)
    step = np.where(above == below, np.inf, along[above] - along[below])
    return np.where(inside, below, -1), above, (at - along[below]) / step
