"""A table's nested rows as a flat grid, and back. A row of the grid is its labels, then cells."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from clausebook.read.rules import folded
from clausebook.resolve.lookups import OTHERWISE

Labels = tuple[str, ...]
Rows = Sequence[Sequence[str]]


@dataclass(frozen=True)
class TableGrid:
    """A `table`, as it is written in a rule file, seen as flat rows."""

    table: Mapping[str, Any]

    @property
    def depth(self) -> int:
        """How many labels a row has."""
        return len(self.table["by"]) - ("across" in self.table)

    @property
    def headings(self) -> list[str]:
        """The name or label of each column of cells. A table of single values has none."""
        return list(self.table.get("columns") or self.table.get("across") or ())

    @cached_property
    def rows(self) -> list[list[str]]:
        return [[*labels, *self._cells(leaf)] for labels, leaf in self._leaves.items()]

    @cached_property
    def entries(self) -> dict[Labels, Sequence[str]]:
        """What each set of labels leads to, with a row such as `A, B` counted as two."""
        found: dict[Labels, Sequence[str]] = {}
        for row in self.rows:
            for labels in self.spread(row):
                cells = row[self.depth :]
                if "across" not in self.table:
                    found[labels] = cells
                    continue
                for heading, cell in zip(self.headings, cells, strict=True):
                    found |= {(*labels, each): [cell] for each in split(heading)}
        return found

    def spread(self, row: Sequence[str]) -> Iterator[Labels]:
        return itertools.product(*map(split, row[: self.depth]))

    def rows_of(self, entries: Sequence[Labels]) -> list[int]:
        """Which rows hold these entries."""
        wanted = {at[: self.depth] for at in entries}
        return [n for n, row in enumerate(self.rows) if not wanted.isdisjoint(self.spread(row))]

    def with_rows(self, rows: Rows) -> TableGrid:
        """The table with these rows. Each names its cells as before, or as the first row does."""
        nested: dict[str, Any] = {}
        usual = next(iter(self._leaves.values()), None)
        for row in rows:
            labels, cells = tuple(row[: self.depth]), list(row[self.depth :])
            branch = nested
            for label in labels[:-1]:
                branch = branch.setdefault(label, {})
            if isinstance(like := self._leaves.get(labels, usual), dict):
                branch[labels[-1]] = like | dict(zip(self.headings, cells, strict=True))
            else:
                branch[labels[-1]] = cells if self.headings else cells[0]
        return TableGrid({**self.table, "rows": nested})

    def with_columns(self, names: Sequence[str]) -> TableGrid:
        columns = {name: self.table["columns"][name] for name in names}
        kept = [*range(self.depth), *(self.depth + self.headings.index(name) for name in names)]
        emptied = TableGrid({**self.table, "columns": columns, "rows": {}})
        return emptied.with_rows([[row[index] for index in kept] for row in self.rows])

    def changed_from(self, old: TableGrid) -> set[Labels]:
        """The entries that give a value which `old` did not give."""
        changed = {at for at, cells in self.entries.items() if old.entries.get(at) != cells}
        if old.entries.keys() - self.entries.keys():
            changed |= {at for at in self.entries if OTHERWISE in at}
        return changed

    def with_source(self, changed: set[Labels], source: Mapping[str, str]) -> TableGrid:
        """The table with `source` for the `changed` entries. The rest keep their sources."""
        still_cited = {path for at in self.entries.keys() - changed for path in _paths(at)}
        sources = [
            each | {"rows": [row for row in each["rows"] if folded(row) in still_cited]}
            for each in self.table.get("sources", ())
        ]
        rows = {_shortest(at, still_cited): None for at in self.entries if at in changed}
        twin = next((e for e in sources if e == {**source, "rows": e["rows"]}), None)
        if twin:
            twin["rows"] += rows
        else:
            sources.append({"rows": list(rows), **source})
        sources = [each for each in sources if each["rows"]]
        table = {**self.table, "sources": sources}
        return TableGrid({key: value for key, value in table.items() if value or key != "sources"})

    def cited_by(self, labels: Labels) -> Mapping[str, Any]:
        """What `sources` says of an entry, if anything."""
        stated = {folded(row): e for e in self.table.get("sources", ()) for row in e["rows"]}
        return next((stated[path] for path in reversed(_paths(labels)) if path in stated), {})

    @cached_property
    def _leaves(self) -> dict[Labels, Any]:
        level: dict[Labels, Any] = {(): self.table["rows"]}
        for _ in range(self.depth):
            level = {(*at, key): node[key] for at, node in level.items() for key in node}
        return level

    def _cells(self, leaf: Any) -> list[str]:
        if isinstance(leaf, dict):
            return [leaf[name] for name in self.headings]
        return leaf if isinstance(leaf, list) else [leaf]


def split(label: str) -> list[str]:
    return re.split(r",\s+", label)


def _paths(labels: Labels) -> list[str]:
    """Each way that `sources` can name an entry, the widest first."""
    return [folded(" / ".join(labels[: depth + 1])) for depth in range(len(labels))]


def _shortest(labels: Labels, taken: set[str]) -> str:
    """The widest path to an entry that is not `taken`."""
    shared = sum(path in taken for path in _paths(labels))
    return " / ".join(labels[: shared + 1])
