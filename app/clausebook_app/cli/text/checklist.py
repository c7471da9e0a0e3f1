"""The checklist of code values as terminal text."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import click

from clausebook.read.rules import Part, Rule
from clausebook.result import Result

from ...book.checklist import ChecklistItem, checklist
from ...book.content import Grid
from ...book.notation import as_text
from ...present import confirmations, notices
from ...present.printable import printable
from .layout import paragraph, section, sections, table

_INDENT = "  "


def checklist_text(result: Result, options: str) -> str:
    """`options` are those that lead `rules confirm` to the same rules."""
    if not result.code_values:
        return "This result takes no value from a standard."
    lines = [paragraph(confirmations.summary(result))]
    clauses = checklist(result)
    still_open = [clause for clause in clauses if not all(i.value.confirmed for i in clause.items)]
    for heading, group in itertools.groupby(still_open, lambda clause: clause.heading):
        lines += ["", click.style(paragraph(heading.upper()), bold=True)]
        for clause in group:
            lines += ["", paragraph(f"== {clause.title} ==")]
            lines += (line for i in clause.items if not i.value.confirmed for line in _lines(i))
    confirmed = (item for clause in clauses for item in clause.items if item.value.confirmed)
    lines += section(
        "Confirmed", (f"{i.name}: {confirmations.row(i.value).remark}" for i in confirmed)
    )
    lines += sections(notices.trail(result))
    if still_open:
        lines += [
            "",
            paragraph(
                "In a table, * marks what this design reads; a confirmation covers every row. "
                "Where your copy of the standard agrees, run:"
            ),
            printable(f"  clausebook rules confirm NAME... {options} --by WHO --against COPY"),
        ]
    return "\n".join(lines)


def _lines(item: ChecklistItem) -> list[str]:
    value, row = item.value, confirmations.row(item.value)
    sentences = [", ".join(filter(None, [row.standard, row.clause]))]
    sentences += [confirmations.basis(value.provenance), *([row.remark] if value.lapsed else [])]
    sentences += _statements(item.written)
    closing = [f"In this design: {item.outcome}"] if item.outcome else []
    return [
        "",
        click.style(paragraph(f"{item.name}: {row.title}", "", _INDENT * 2), bold=True),
        *(paragraph(each, _INDENT, _INDENT * 2) for each in sentences),
        *(line for grid in item.grids for line in _grid_lines(grid)),
        *(paragraph(each, _INDENT, _INDENT * 2) for each in closing + item.remarks),
    ]


def _statements(rule: Rule | Part) -> Iterator[str]:
    if isinstance(rule, Part):
        yield from (f"{name} = {each.text}" for name, each in rule.bindings.items())
        return
    if rule.formula:
        lead = f"{rule.symbol or rule.name} =" if rule.kind.is_value else "Requires"
        yield f"{lead} {as_text(rule.formula.tree)}{' by default' if rule.input else ''}"
    yield from (f"Only when {as_text(condition.tree)}" for condition in rule.when)


def _grid_lines(grid: Grid) -> list[str]:
    header = [cell.text for cell in grid.header]
    body = [[f"{cell.text} {cell.mark}".strip() for cell in row] for row in grid.rows]
    margin = _INDENT * 2
    above = [paragraph(f"Across: {grid.across.text}", margin)] if grid.across else []
    # The margin counts towards the table's width.
    lines = table([[margin + first, *rest] for first, *rest in (header, *body)], "<" * len(header))
    return above + lines
