"""The form of a table: a grid, in which a changed cell takes the user's source."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from clausebook.errors import quoted, refusal
from clausebook.read.rules import Rule, folded
from clausebook.read.tables import NO_VALUE_WORDS
from clausebook.read.units import Unit, read_unit
from clausebook.resolve.model import Model
from clausebook.resolve.types import Words

from ...present.figures import unit_text
from .cells import is_same_cell, one_line, read_cell, read_label, unit_of
from .filled_form import KEY, FilledForm
from .grid import Labels, Rows, TableGrid
from .targets import CITATION, EditTarget

_NOT_FOR_A_PRODUCT = (
    "This would drop the checks that need the figure, and the product could pass without them. "
    "If you lack it, write undetermined."
)


@dataclass(frozen=True)
class GridColumn:
    """A column of the form. Words have no `unit`; a number `carries_unit` if the table has none."""

    title: str
    unit: Unit | None
    choices: dict[str, str]
    carries_unit: bool = False

    def to_dict(self) -> dict[str, Any]:
        unit = self.unit and unit_text(self.unit.text)
        return {"title": self.title, "unit": unit, "choices": list(self.choices.items())}


class TableForm:
    """The form of a rule that is a table."""

    def __init__(self, target: EditTarget, rule: Rule, model: Model) -> None:
        assert rule.table is not None
        self._target, self._rule, self._model = target, rule, model
        self._keys, self.grid = rule.table.keys, TableGrid(target.entry["table"])
        self._definitions = [target.entry, *self.grid.table.get("columns", {}).values()]
        self._old_rows = {tuple(map(folded, r[: self.grid.depth])): r for r in self.grid.rows}

    @cached_property
    def columns(self) -> list[GridColumn]:
        table = self.grid.table
        keys = [self._key(name) for name in self._keys[: self.grid.depth]]
        if "columns" in table:
            prefix = self._rule.name.removesuffix(self._rule.origin.name)
            return keys + [self._values(prefix + k, v) for k, v in table["columns"].items()]
        headings = [{"title": heading} for heading in self.grid.headings] or [{}]
        return keys + [self._values(self._rule.name, heading) for heading in headings]

    def shown(self) -> dict[str, Any]:
        grid, own = self.grid, self._rule.origin.name
        return {
            "body": {"kind": "table", "rows": grid.rows},
            "columns": [column.to_dict() for column in self.columns],
            "depth": grid.depth,
            "column": grid.depth + (grid.headings.index(own) if own in grid.headings else 0),
            "across": self._key(self._keys[-1]).title if "across" in grid.table else None,
            "interpolated": "interpolate" in grid.table,
            "row_sources": [self._sources_of(row) for row in grid.rows],
        }

    def filled(self, rows: Rows, citation: dict[str, str], is_cited: bool) -> FilledForm:
        """The entry with these rows. A source given for an unchanged table stands for all of it."""
        filled = FilledForm(dict(self._target.entry))
        if not rows or any(len(row) != len(self.columns) for row in rows):
            raise refusal(f"The table needs a row or more, each of {len(self.columns)} cells.")
        read: dict[Labels, list[str]] = {}
        for number, row in enumerate(rows):
            labels = self._labels(number, row, filled)
            if labels in read:
                last = f"{number}:{len(labels) - 1}"
                filled.faults.setdefault(last, f"Row {quoted(' / '.join(labels))} is there twice.")
                filled.is_whole = False
            read[labels] = self._cells(number, labels, row, filled)
        grid = self.grid.with_rows([[*labels, *cells] for labels, cells in read.items()])
        changed, is_edited = grid.changed_from(self.grid), grid.entries != self.grid.entries
        # A value between two rows rests on both, so there no row can keep a source of its own.
        if (is_edited and "interpolate" in grid.table) or (is_cited and not is_edited):
            changed = set(grid.entries)
        filled.needs_source = bool(changed)
        if len(changed) == len(grid.entries):
            filled.entry["table"] = uncited(grid.table)
            filled.state(citation)
        else:
            # A row that says nothing of its clause would take the table's.
            has_clause = any("clause" in each for each in self._definitions)
            source = {k: v for k, v in citation.items() if v or has_clause}
            filled.entry["table"] = grid.with_source(changed, source).table
        return filled

    def _key(self, name: str) -> GridColumn:
        rule, kind = self._model.rules[name], self._model.types[name]
        if not isinstance(kind, Words):
            return GridColumn(rule.title, self._model.units[name], {})
        titles = rule.input.choices if rule.input else {}
        return GridColumn(rule.title, None, {word: titles.get(word, "") for word in kind.choices})

    def _values(self, name: str, own: dict[str, Any]) -> GridColumn:
        said, model = self._target.entry | own, self._model
        if isinstance(kind := model.types.get(name), Words):
            return GridColumn(said["title"], None, dict.fromkeys(kind.choices, ""))
        if "unit" in said:
            return GridColumn(said["title"], read_unit(said["unit"]), {})
        return GridColumn(said["title"], unit_of(name, model), {}, carries_unit=True)

    def _sources_of(self, row: list[str]) -> list[dict[str, str]]:
        own = set(self.grid.spread(row))
        entries = [at for at in self.grid.entries if at[: self.grid.depth] in own]
        stated = (
            {**self._target.cited, **definition, **self.grid.cited_by(at)}
            for at in entries
            for definition in self._definitions[1:] or [{}]
        )
        distinct = dict.fromkeys(tuple(each[key] for key in CITATION) for each in stated)
        return [dict(zip(CITATION, each, strict=True)) for each in distinct]

    def _labels(self, number: int, row: Sequence[str], filled: FilledForm) -> Labels:
        labels: Labels = ()
        for index, column in enumerate(self.columns[: self.grid.depth]):
            label, name = row[index], f"{number}:{index}"
            if all(label != old[index] for old in self.grid.rows):
                label = one_line(label)
                with filled.reading(name):
                    label = read_label(label, column.unit)
            labels = (*labels, label)
            filled.fields.setdefault(("table", "rows", *labels, KEY), name)
        return labels

    def _cells(
        self, number: int, labels: Labels, row: Sequence[str], filled: FilledForm
    ) -> list[str]:
        """A row's cells. One that says what it said before keeps its spelling, and its source."""
        depth, cells = self.grid.depth, []
        before = self._old_rows.get(tuple(map(folded, labels)))
        for index, column in list(enumerate(self.columns))[depth:]:
            cell, name = one_line(row[index]), f"{number}:{index}"
            if all(cell != old[index] for old in self.grid.rows):
                with filled.reading(name):
                    cell = read_cell(cell, column.unit, column.carries_unit)
            is_waived = cell in NO_VALUE_WORDS and NO_VALUE_WORDS[cell].skips_check
            if before and is_same_cell(cell, before[index], column.unit):
                cell = before[index]
            elif is_waived and catalogue_of(self._rule, self._model):
                filled.faults[name] = _NOT_FOR_A_PRODUCT
            cells.append(cell)
            # The cell stands alone, or in a list, or under its column's name.
            path, headings = ("table", "rows", *labels), self.grid.headings
            steps = [(index - depth,), (headings[index - depth],)] if headings else [()]
            filled.fields |= {(*path, *step): name for step in steps}
        return cells


def catalogue_of(rule: Rule, model: Model) -> str | None:
    """The input whose products this table lists. A ruleset's own choices are not products."""
    if not rule.table or len(rule.table.by) > 1 or model.is_from_ruleset(rule.name):
        return None
    name = rule.table.keys[0]
    allowed = model.inputs[name].input if name in model.inputs else None
    return name if allowed and allowed.choices_from == rule.table.name else None


def uncited(table: Mapping[str, Any]) -> dict[str, Any]:
    """`table` without any source of a row or column."""
    table = {key: value for key, value in table.items() if key != "sources"}
    if "columns" in table:
        table["columns"] = {
            name: {key: value for key, value in column.items() if key not in CITATION}
            for name, column in table["columns"].items()
        }
    return table
