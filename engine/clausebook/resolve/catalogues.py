"""Catalogues: the tables whose rows are an input's choices, and that an office can add to."""

import ast
import itertools
from collections.abc import Mapping
from dataclasses import replace

from ..errors import located, quoted, refusal
from ..read.document import place_of
from ..read.inputs import has_patterns, read_choice, spelt_out
from ..read.rules import Heading, Input, Kind, Release, Row, Rule, folded
from ..read.tree import Formula, NoValueReason, altered
from ..suggestions import suggestion


def without_waivers(rule: Rule, original: Rule) -> Rule:
    """Where a catalogue has a figure, in that row or in every row, another folder needs one too.

    A waiver there would drop each check that reads the figure, so it becomes undetermined.
    """
    table, home = rule.table, original.origin.file
    if not (table and original.table and _is_catalogue(home)):
        return rule
    is_full = not any(map(_skips_check, original.table.rows))
    with_figure = {row.path for row in original.table.rows if not _skips_check(row)}

    def lacks_figure(row: Row) -> bool:
        is_foreign = (row.origin or rule.origin).file.folder != home.folder
        return _skips_check(row) and is_foreign and (is_full or row.path in with_figure)

    rows = (
        replace(row, cell=NoValueReason.UNDETERMINED) if lacks_figure(row) else row
        for row in table.rows
    )
    return replace(rule, table=replace(table, rows=tuple(rows)))


def has_own_products(rule: Rule, original: Rule) -> bool:
    """Whether this is a catalogue, with rows from another folder than the one it began in."""
    home = original.origin.file
    rows = rule.table.rows if rule.table and _is_catalogue(home) else ()
    is_foreign = any((row.origin or rule.origin).file.folder != home.folder for row in rows)
    return is_foreign and home.release >= Release.THIRD


def with_choices(rules: dict[str, Rule]) -> dict[str, Rule]:
    """Fill in the choices that inputs take from tables, and spell out their aliases' patterns."""
    for name, rule in rules.items():
        allowed, default = rule.input, rule.formula
        if allowed is None:
            continue
        if allowed.choices_from:
            allowed = replace(allowed, choices=_rows_for(name, allowed.choices_from, rules))
        if has_patterns(allowed):
            allowed = spelt_out(allowed, allowed.choices)
        if allowed.choices_from and default and rule.kind == Kind.INPUT:
            with located(place_of(default.text)):
                default = Formula(ast.Constant(read_choice(default.text, allowed)), default.text)
        meant = itertools.chain(allowed.aliases.values(), *allowed.ambiguous.values())
        for choice in (each for each in meant if allowed.choices and each not in allowed.choices):
            with located(place_of(choice)):
                read_choice(choice, Input(allowed.choices))
        rules[name] = altered(rule, input=allowed, formula=default)
    return rules


def _rows_for(name: str, table_name: str, rules: Mapping[str, Rule]) -> dict[str, str]:
    tables = [rule.table for rule in rules.values() if rule.table]
    labels: dict[str, str] = {}
    for table in (table for table in tables if table.name == table_name):
        for depth in (i for i, key in enumerate(table.keys) if key == name):
            for row in table.rows:
                labels.setdefault(folded(row.labels[depth]), str(row.labels[depth]))
    if not labels:
        cause = f"There is no table {quoted(table_name)} that is looked up by '{name}'."
        raise refusal(cause, place_of(table_name), suggestion(table_name, {t.name for t in tables}))
    return dict.fromkeys(labels.values(), "")


def _skips_check(row: Row) -> bool:
    return isinstance(row.cell, NoValueReason) and row.cell.skips_check


def _is_catalogue(file: Heading) -> bool:
    """A code's table is none, since a code may well ask for nothing."""
    return not (file.edition or file.kind == "ruleset" or file.release == Release.FIRST)
