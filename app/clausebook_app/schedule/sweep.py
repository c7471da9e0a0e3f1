"""A sweep is a schedule that is made up from ranges and lists."""

import itertools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausebook.columns.cells import cell_text, read_cells
from clausebook.columns.column import Array
from clausebook.errors import Problems, located, quoted, refusal
from clausebook.evaluate.given import owner_of
from clausebook.read.quantities import NOISE, read_as, read_quantity
from clausebook.read.units import Unit
from clausebook.resolve.types import Words

from . import limits
from .checking import BaseDesign, CheckedSchedule, Schedule
from .headings import RULESET
from .sheet import Sheet


@dataclass(frozen=True)
class Axis:
    """An input and its values: numbers in `unit`, or words if that is None."""

    name: str
    unit: Unit | None
    values: list[Any]
    is_range: bool = False

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.unit.text}]" if self.unit and self.unit.text else self.name

    def label(self, value: Any) -> str:
        return f"{self.name} = {value:g} {self.unit.text}".strip() if self.unit else str(value)


@dataclass(frozen=True)
class Series:
    """The rows that differ only along the leading axis."""

    label: str
    along: Array
    utilisation: Array
    verdicts: Array


@dataclass(frozen=True)
class Sweep:
    """A checked sweep. `leading` is the first numeric axis, if there is one."""

    checked: CheckedSchedule
    leading: Axis
    series: list[Series]

    @property
    def limits(self) -> dict[str, str]:
        """For each series, the stretches of the leading axis that pass."""
        unit = self.leading.unit.text if self.leading.unit else ""
        found = {}
        for series in self.series:
            points = zip(series.along, series.verdicts, strict=True)
            runs = itertools.groupby(points, lambda point: point[1] == "pass")
            stretches = [[value for value, _ in run] for passes, run in runs if passes]
            if not self.leading.is_range:
                stretches = [[value] for run in stretches for value in run]
            ends = (dict.fromkeys([run[0], run[-1]]) for run in stretches)
            spans = ", ".join(" to ".join(map(cell_text, each)) for each in ends)
            found[series.label] = f"{spans} {unit}".strip() if stretches else "none"
        return found

    def title(self, heading: str) -> str:
        """A column's heading, with the rule's title for its name."""
        name, space, unit = heading.partition(" ")
        rule = self.checked.rules.get(name)
        return rule.full_title + space + unit if rule else heading


def sweep(
    base: BaseDesign, varied: Mapping[str, str], together: bool, values: list[str], checks: bool
) -> Sweep:
    """Check every combination of the values, or if they go `together`, the lists side by side."""
    axes = [_axis(base, name, text) for name, text in varied.items()]
    lengths = [len(axis.values) for axis in axes]
    if together and len(set(lengths)) > 1:
        raise refusal(f"To go together the lists must be equally long, not {lengths}.")
    if not together and math.prod(lengths) > limits.ROWS:
        raise refusal(
            f"This sweep has more than the limit of {limits.ROWS:,} rows.",
            mend="Take longer steps.",
        )
    lists = [axis.values for axis in axes]
    rows = list(zip(*lists, strict=True) if together else itertools.product(*lists))
    columns = [list(column) for column in zip(*rows, strict=True)]
    sheet = Sheet("the sweep", [axis.heading for axis in axes], columns, range(2, len(rows) + 2))
    outputs = base.calculation.model.outputs + base.calculation.model.loose_ends
    checked = Schedule(sheet, base).check([*values, *outputs], checks)
    for heading, array in list(checked.extras.items()):
        is_empty = np.isnan(array).all() if array.dtype.kind == "f" else not array.any()
        if is_empty and heading.partition(" ")[0] not in values:
            del checked.extras[heading]
    leading = next((index for index, axis in enumerate(axes) if axis.unit), 0)
    others = [] if together else [index for index in range(len(axes)) if index != leading]
    members: dict[str, list[int]] = {}
    for number, row in enumerate(rows):
        members.setdefault(", ".join(axes[i].label(row[i]) for i in others), []).append(number)
    along = np.array(sheet.columns[leading])
    series = [
        Series(k, along[at], checked.utilisation[at], checked.verdict[at])
        for k, at in members.items()
    ]
    return Sweep(checked, axes[leading], series)


def _axis(base: BaseDesign, name: str, text: str) -> Axis:
    items = [item.strip() for item in re.split(";" if ";" in text else ",", text) if item.strip()]
    if not items:
        raise refusal(f"There are no values for '{name}'.", mend="Write FROM:TO:STEP, or a list.")
    if name == RULESET:
        for ruleset in items:
            base.under(ruleset)
        return Axis(name, None, items)
    name = base.calculation.model.former_names.get(name, name)
    model = owner_of(name, base.calculation.model, base.calculation.siblings)
    kind, unit = model.types[name], model.units[name]
    if isinstance(kind, Words):
        wants_all = items == ["all"] and "all" not in kind.choices
        axis = Axis(name, None, list(kind.choices) if wants_all else items)
    else:
        with located(None, name):
            numbers = _range(text, unit) if ":" in text else [read_as(item, unit) for item in items]
        values = [float(f"{unit.from_si(number):.12g}") for number in numbers]
        axis = Axis(name, unit, values, is_range=":" in text)
    faults = read_cells(model, name, axis.unit, np.array(axis.values)).faults
    Problems(list(faults.values())[:1]).raise_any()
    return axis


def _range(text: str, unit: Unit) -> list[float]:
    """FROM:TO:STEP. A unit written once serves all three."""
    pieces = text.split(":")
    if len(pieces) != 3:
        raise refusal(
            f"{quoted(text)} is not a range.", mend="Write FROM:TO:STEP, like 1m:3m:100mm."
        )
    stated = {read_quantity(piece).unit for piece in pieces if read_quantity(piece).unit.text}
    shared = stated.pop().text if len(stated) == 1 else ""
    start, stop, step = (
        read_as(p if read_quantity(p).unit.text else f"{p} {shared}", unit) for p in pieces
    )
    if step == 0 or not (start == stop or (stop - start) / step >= 1 - NOISE):
        raise refusal(f"The step of {quoted(text)} does not lead from its start to its end.")
    if (stop - start) / step >= limits.ROWS:
        raise refusal(f"{quoted(text)} has more than the limit of {limits.ROWS:,} steps.")
    return [start + step * n for n in range(math.floor((stop - start) / step * (1 + NOISE)) + 1)]
