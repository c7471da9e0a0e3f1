"""Read a table into flat rows. What its labels mean is settled once its keys' types are known."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from ..errors import located, quoted, refusal
from ..suggestions import suggestion
from .document import Text, key_place, place_of
from .formula import parse_formula
from .quantities import read_as, read_quantity, starts_with_number
from .rules import Provenance, Row, Table, folded
from .tree import Formula, NoValueReason
from .units import Unit

NO_VALUE_WORDS = {reason.value: reason for reason in NoValueReason}
_Cells = list[tuple[tuple[str, ...], str]]


def read_table(
    name: str, written: Mapping[str, Any], column: str | None, unit: Unit | None, own: Provenance
) -> tuple[Table, Unit | None]:
    """One column of a table, and its unit: the one given, or that of its first cell."""
    by = tuple(_key(text) for text in written["by"])
    interpolate = written.get("interpolate", {})
    for key in interpolate:
        if key not in written["by"]:
            mend = suggestion(key, written["by"])
            raise refusal(f"The table is not looked up by {quoted(key)}.", place_of(key), mend)
    if "across" in written and "columns" in written:
        raise refusal("A table has 'across' or 'columns', not both.", key_place(written, "across"))
    cells = list(_cells(written["rows"], (), written, column))
    values = [cell for _, cell in cells if folded(cell) not in NO_VALUE_WORDS]
    bare = True
    if unit is None and values and starts_with_number(values[0]):
        with located(place_of(values[0])):
            unit = read_quantity(values[0]).unit
        bare = not unit.text
    provenance = _row_provenance(written, own, cells)
    rows = tuple(
        Row(labels, _cell(cell, unit, bare), _provenance_of(labels, provenance) or own)
        for labels, cell in cells
    )
    return Table(name, by, tuple(interpolate.get(key) for key in written["by"]), rows), unit


def one_column(written: Mapping[str, Any], column: str) -> dict[str, Any]:
    """A table with several columns, as it would be written with this one alone."""
    index = list(written["columns"]).index(column)

    def cut(node: Any, depth: int) -> Any:
        if isinstance(node, dict):
            return {k: cut(v, depth - 1) for k, v in node.items()} if depth else node.get(column)
        return node[index] if isinstance(node, list) and index < len(node) else node

    kept = {key: value for key, value in written.items() if key != "columns"}
    return kept | {"rows": cut(written["rows"], len(written["by"]))}


def _key(text: str) -> Formula:
    formula = parse_formula(text)
    if not isinstance(formula.tree, ast.Name):
        raise refusal("A table is looked up by the name of a rule.", place_of(text))
    return formula


def _cells(
    node: Any, labels: tuple[str, ...], written: Mapping[str, Any], column: str | None
) -> Iterator[tuple[tuple[str, ...], str]]:
    nested_keys = written["by"][: -1 if "across" in written else None]
    place = place_of(labels[-1]) if labels else key_place(written, "rows")
    if len(labels) < len(nested_keys):
        if not isinstance(node, dict) or not node:
            raise refusal(f"Rows by {quoted(nested_keys[len(labels)])} are needed here.", place)
        for label, child in node.items():
            for each in _split(label):
                yield from _cells(child, (*labels, each), written, column)
        return
    headings = list(written.get("across") or written.get("columns") or [])
    if not headings:
        if not isinstance(node, str):
            raise refusal("This row needs a single value.", place)
        yield labels, node
    elif column and isinstance(node, dict):
        if node.keys() != set(headings) or not isinstance(node[column], str):
            raise refusal(f"This row needs a value for each of {', '.join(headings)}.", place)
        yield labels, node[column]
    elif not isinstance(node, list) or [isinstance(c, str) for c in node] != [True] * len(headings):
        mend = "Write it like [1, 2]; inside [ ] a decimal comma needs quotes."
        raise refusal(f"This row needs a list of {len(headings)} values.", place, mend)
    elif column:
        yield labels, node[headings.index(column)]
    else:
        for heading, cell in zip(headings, node, strict=True):
            yield from (((*labels, each), cell) for each in _split(heading))


def _split(label: Text) -> Iterator[str]:
    """The labels in `A, B, C1`, which share a row."""
    for piece in re.split(r",\s+", label):
        text = Text(" ".join(piece.split()))
        text.place = label.place
        yield text


def _cell(text: str, unit: Unit | None, bare: bool) -> float | str | NoValueReason:
    if folded(text) in NO_VALUE_WORDS:
        return NO_VALUE_WORDS[folded(text)]
    if unit is None:
        return str(text).strip()
    with located(place_of(text)):
        return read_as(text, unit, bare)


def _row_provenance(
    written: Mapping[str, Any], own: Provenance, cells: _Cells
) -> dict[str, Provenance]:
    """The provenance under `sources`, by a row's first label or by a path such as `a / b`."""
    paths = {folded(path): path for labels, _ in cells for path in _paths(labels)}
    found: dict[str, Provenance] = {}
    for entry in written.get("sources", []):
        stated = {key: " ".join(value.split()) for key, value in entry.items() if key != "rows"}
        for label in entry["rows"]:
            if folded(label) not in paths:
                mend = suggestion(label, paths.values())
                raise refusal(f"The table has no row {quoted(label)}.", place_of(label), mend)
            if folded(label) in found:
                raise refusal(f"Row {quoted(label)} is given two sources.", place_of(label))
            found[folded(label)] = replace(own, **stated)
    return found


def _provenance_of(labels: tuple[str, ...], stated: Mapping[str, Provenance]) -> Provenance | None:
    paths = map(folded, _paths(labels)) if stated else ()
    return next((stated[path] for path in paths if path in stated), None)


def _paths(labels: tuple[str, ...]) -> list[str]:
    return [" / ".join(labels[:depth]) for depth in range(len(labels), 0, -1)]
