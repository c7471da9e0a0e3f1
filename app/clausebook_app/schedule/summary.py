"""What a checked schedule comes to, for the terminal, JSON and the workbook alike."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

import numpy as np

from clausebook.calculation import Calculation
from clausebook.errors import quoted
from clausebook.evaluate.coverage import LeftOut, left_out
from clausebook.evaluate.evaluation import fingerprint_of
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Kind, Rule
from clausebook.read.tree import NoValueReason
from clausebook.resolve.changes import Change, changes_behind
from clausebook.version import __version__

from ..language import decimals, labelled, plural, tr
from ..language.messages import tr_message
from ..present import notices
from ..present.form import by_title
from ..present.sentences import full_title, in_titles, not_checked, reason, unmet, unused
from .checking import CheckedSchedule, Schedule
from .headings import RULESET
from .input_columns import MAY_GIVE
from .own_values import OwnValue, scope_of
from .sheet import Sheet, column_letter, columns_not_read, first_few

_MOST_SORTS, _MOST_SEARCHED = 20, 10_000
_RECALCULATE = (
    "An input is a formula worth 0 in {cells}. "
    "It may never have been calculated: recalculate the whole workbook, or type the 0."
)


def summary(checked: CheckedSchedule, typed: bool = False) -> dict[str, Any]:
    """With `typed`, its notices have the names that a user would have to type."""
    schedule = checked.schedule
    design, sheet = schedule.base.design, schedule.sheet
    used = set(schedule.positions.values())
    read = (file.heading for each in checked.calculations for file in each.model.files)
    changes = changes_behind(schedule.base.library, read)
    told = _notices(checked, changes, typed)
    omitted: Counter[LeftOut] = Counter()
    for each in checked.caveats:
        for (name, lack), rows in each.omitted.items():
            omitted[left_out(name, lack, each.model, each.given)] += int(rows.sum())
    found = {
        "format": 1,
        "schedule": sheet.name,
        "system": str(design.system),
        "date": schedule.base.calculation.date.isoformat(),
        "engine": __version__,
        "verdict": checked.worst,
        "headline": "",
        "counts": checked.counts,
        "passes_with_left_out": int(checked.incomplete.sum()),
        "left_out": [asdict(each) | {"rows": rows} for each, rows in omitted.items()],
        "passes_with_decisive": len(np.unique(np.concatenate([[], *checked.decisive.values()]))),
        "decisive": [
            {"name": name, "title": checked.rules[name].full_title, "rows": len(rows)}
            for name, rows in checked.decisive.items()
        ],
        "empty_cells": checked.empty_cells,
        "input_columns": list(schedule.positions),
        "columns": [_column(schedule, name) for name in schedule.positions],
        "other_columns": [sheet.heading(i) for i in range(len(sheet.header)) if i not in used],
        "unread_columns": [sheet.heading(index) for index in schedule.unread],
        "own_values": [_own_value(schedule, v) for v in checked.matched + checked.unmatched],
        "skipped_rows": [{"row": row.number, "kind": row.kind} for row in sheet.skipped],
        "fingerprints": _fingerprints(checked.calculations),
        "settings": schedule.base.library.settings.name,
        "changes": [change.to_dict() for change in changes],
        "notices": {key: list(dict.fromkeys(items)) for key, items in told.items() if items},
    }
    return found | {"headline": "; ".join(_headline(schedule, found))}


def _headline(schedule: Schedule, found: Mapping[str, Any]) -> Iterator[str]:
    """The counts, with whatever limits how far they can be relied on."""
    counts = ", ".join(f"{rows} {tr(verdict)}" for verdict, rows in found["counts"].items() if rows)
    yield tr("Rows checked: {counts}", counts=counts)
    if found["unread_columns"]:
        yield columns_not_read(found["unread_columns"])
    if zeros := _zero_formulas(schedule):
        yield tr("formula worth 0 in {cells}", cells=zeros)
    if checks := len({each["name"] for each in found["left_out"]}):
        said, partly = notices.checks_left_out(checks), found["passes_with_left_out"]
        affecting = tr("{checks}, affecting {count} of the passes", checks=said, count=partly)
        yield affecting if partly else said
    if hanging := found["passes_with_decisive"]:
        one = "1 of the passes is subject to assumptions"
        yield plural(hanging, one, "{count} of the passes are subject to assumptions")
    if totals := _totals(schedule.sheet):
        yield plural(len(totals), "1 total not checked", "{count} totals not checked")


def _column(schedule: Schedule, name: str) -> dict[str, str]:
    index, unit = schedule.positions[name], schedule.units.get(name)
    return {
        "column": column_letter(index),
        "heading": schedule.sheet.heading(index),
        "input": name,
        "title": "Ruleset" if name == RULESET else schedule.owners[name].rules[name].full_title,
        "unit": unit.text if unit else "",
    }


def _own_value(schedule: Schedule, value: OwnValue) -> dict[str, Any]:
    return _column(schedule, value.name) | {
        "scope": scope_of(value.model),
        "value": value.text,
        "rows": value.rows,
        "read_as": value.choice or None,
        "likely": [] if value.choice else value.likely,
    }


def _fingerprints(calculations: Iterable[Calculation]) -> dict[str, str]:
    """By ruleset, with its edition wherever the rows use more than one."""
    models = {each.model.ruleset or each.model.system: each.model for each in calculations}
    editions = Counter(heading.id for heading in models)
    return {
        heading.label if editions[heading.id] > 1 else str(heading.id): fingerprint_of(model)
        for heading, model in models.items()
    }


def _notices(checked: CheckedSchedule, changes: list[Change], typed: bool) -> dict[str, list[str]]:
    settings = checked.schedule.base.library.settings
    overrides = checked.schedule.base.design.overrides.items()
    models, rules = [each.model for each in checked.calculations], checked.rules
    replaced = {
        notices.replaced(full_title(model.rules[name]), model.rules[name], typed)
        for model in models
        for name in model.own_replacements & model.needed
    }
    uncertain = [
        labelled(tr((model.ruleset or model.system).title), text)
        for model in models
        for name in sorted(model.needed)
        if (text := _caution(model.rules[name]))
    ]
    sheet, zeros = checked.schedule.sheet, _zero_formulas(checked.schedule)
    cautions = [*checked.schedule.unread.values(), *sheet.remarks, *checked.remarks]
    not_covered = (text for model in models for text in model.not_covered)
    in_rows = _in_rows(checked, typed)
    return {
        "Requirements that are not met": in_rows[Kind.REQUIRE],
        "Take care": [
            *(line for each in checked.calculations for line in notices.rule_cautions(each)),
            *notices.hidden_settings(settings),
            *(tr_message(each, "cautions") for each in cautions),
            *([tr(_RECALCULATE, cells=zeros)] if zeros else []),
            *_rows_without_input(checked),
        ],
        MAY_GIVE: checked.schedule.offers if typed else [],
        "Values that are not matched": list(map(_unmatched, checked.unmatched)) if typed else [],
        "The schedule's own values, as they were read": [_matched(v) for v in checked.matched],
        "Rows that were not checked": list(_skipped(sheet)),
        "Overrides": [notices.override(reason(n, rules), o.value, o.reason) for n, o in overrides],
        "Rules replaced by your own": sorted(replaced),
        notices.OVERRULED: sorted(line for m in models for line in notices.overruled(m, typed)),
        "Rules that are unsealed": notices.describe_changes(changes),
        "Checks left out": in_rows[Kind.CHECK],
        "Passes that are subject to an assumption": list(_decisive(checked, typed)),
        "Assumed where a row does not say": _assumed(checked),
        "Given but not used": list(_not_used(checked, typed)),
        "Advice": in_rows[Kind.ADVICE],
        "Unconfirmed values and stand-ins that rows may rest on": uncertain,
        "Not covered": sorted(in_titles(tr(text), rules, typed) for text in not_covered),
        "Settings": [settings.name] if settings.name else [],
    }


def _matched(value: OwnValue) -> str:
    text = "{typed} was read as {choice} ({count} of the rows, {scope})."
    typed, scope = quoted(value.text), scope_of(value.model)
    said = tr(text, typed=typed, choice=tr(value.choice), count=value.rows, scope=scope)
    return labelled(full_title(value.model.rules[value.name]), said)


def _unmatched(value: OwnValue) -> str:
    likely = f" Likely: {', '.join(value.likely)}." if value.likely else ""
    option = f'--match {value.name} "{value.text[:100]}" CHOICE'
    return f"{option} would match {value.rows} of the rows.{likely}"


def _decisive(checked: CheckedSchedule, typed: bool) -> Iterator[str]:
    numbers = checked.schedule.sheet.numbers
    for name, rows in checked.decisive.items():
        which = first_few([numbers[row] for row in sorted(rows.tolist())])
        text = "{count} of the rows would fail with another value ({rows})."
        said = labelled(full_title(checked.rules[name]), tr(text, count=len(rows), rows=which))
        yield f"{said} Give {name}." if typed else said


def _not_used(checked: CheckedSchedule, typed: bool) -> Iterator[str]:
    """The inputs that reach no check, in rows that differ in a choice or in what they give."""
    schedule, found, first = checked.schedule, set(), dict[tuple[object, ...], int]()
    columns = [(schedule.column(name), name in schedule.numeric) for name in schedule.positions]
    for row in np.flatnonzero(checked.verdict != "error")[:_MOST_SEARCHED].tolist():
        sort = (each[row] in ("", None) if is_number else each[row] for each, is_number in columns)
        first.setdefault(tuple(sort), row)
    for row in list(first.values())[:_MOST_SORTS]:
        result, where = schedule.result(row), tr("as in row {row}", row=schedule.sheet.numbers[row])
        for name, why in result.ignored.items():
            if name not in found:
                found.add(name)
                yield unused(name, why, result.model.rules, typed, f", {where}")


def _in_rows(checked: CheckedSchedule, typed: bool) -> dict[Kind, list[str]]:
    """What is left out, not met and advised, each with the count of its rows."""
    counts: Counter[tuple[Kind, str]] = Counter()
    for model, given, omitted, marked, _ in checked.caveats:
        for line, lacks in not_checked(omitted, model, given, None, typed).items():
            counts[Kind.CHECK, line] += int(np.any([omitted[each] for each in lacks], 0).sum())
        for rule in map(model.rules.__getitem__, marked):
            advice = in_titles(tr(rule.advice), model.rules, typed)
            counts[rule.kind, advice or unmet(rule, model, None, typed)] += marked[rule.name]
    lines = defaultdict(list)
    for (kind, line), rows in (+counts).items():
        lines[kind].append(tr("{text} ({count} of the rows)", text=line, count=rows))
    return lines


def _assumed(checked: CheckedSchedule) -> list[str]:
    values: dict[str, dict[str, None]] = defaultdict(dict)
    for each in checked.caveats:
        for name, value in each.assumed:
            rule, shown = each.model.rules[name], tr("worked out for each row")
            if isinstance(value, float):
                shown = decimals(Quantity(value, each.model.units[name]).rounded)
            elif value is not None:
                shown = by_title(rule, str(value))
            values[full_title(rule)][shown] = None
    return [labelled(title, f", {tr('or')} ".join(each)) for title, each in values.items()]


def _skipped(sheet: Sheet) -> Iterator[str]:
    if sheet.above:
        yield tr("Those above the header, which is row {row}.", row=sheet.header_number)
    for row in (row for row in sheet.skipped if row.kind == "units"):
        yield tr("Row {row} holds units.", row=row.number)
    if totals := _totals(sheet):
        rows = first_few(totals)
        yield plural(len(totals), "Row {rows} is a total.", "Rows {rows} are totals.", rows=rows)


def _totals(sheet: Sheet) -> list[int]:
    return [row.number for row in sheet.skipped if row.kind == "total"]


def _zero_formulas(schedule: Schedule) -> str:
    """The inputs that may hold a placeholder, which LibreOffice saves as if it were a result."""
    inputs, totals = set(schedule.positions.values()), set(_totals(schedule.sheet))
    cells = [
        f"{column_letter(index)}{number}"
        for number, index in sorted(schedule.sheet.zero_formulas)
        if index in inputs and number > schedule.sheet.header_number and number not in totals
    ]
    return first_few(cells)


def _rows_without_input(checked: CheckedSchedule) -> list[str]:
    rows = sorted(row for row in checked.without_input if checked.verdict[row] != "error")
    numbers = first_few([checked.schedule.sheet.numbers[row] for row in rows])
    text = "Rows that give no input, and so are the base design: {rows}."
    return [tr(text, rows=numbers)] if rows else []


def _caution(rule: Rule) -> str | None:
    rows = rule.table.rows if rule.table else ()
    bases = {rule.provenance.basis, *(row.provenance.basis for row in rows)}
    lack = getattr(rule.formula and rule.formula.tree, "reason", None)
    if "unconfirmed" not in bases or rule.advice or lack == NoValueReason.NOT_COVERED:
        return tr(rule.provenance.stand_in)
    text = "{value} is unconfirmed, in some rows." if len(bases) > 1 else "{value} is unconfirmed."
    return tr(text, value=full_title(rule))
