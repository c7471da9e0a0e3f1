"""The code values of a result, by standard and clause, laid out to be compared with those."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from clausebook.evaluate.code_values import CodeValue
from clausebook.evaluate.verdicts import PRECEDENCE, Check, Verdict
from clausebook.read.rules import Kind, Part, Row, Rule
from clausebook.read.tree import NoValueReason
from clausebook.result import Result, tally, trail

from ..audit.confirm import names_for, reference
from ..present import confirmations
from ..present.figures import step_digits, typeset
from ..present.working import standard_cited, standard_of
from ..present.yaml_text import plain
from .content import Cell, Grid
from .handbook import NO_CLAUSE
from .notation import with_unit
from .outline import shown_unit
from .tables import SCALES, TableColumn, grids

OTHER_SOURCES = "Data and methods from other sources"
OUR_OWN = "Clausebook's own methods and assumptions"
_USED = "*"
_MOST_NAMED = 6


@dataclass(frozen=True)
class ChecklistItem:
    """A code value to confirm, under the `name` that `rules confirm` takes.

    `written` is the rule as its file has it. A cell of `grids` has a mark if the design read it.
    `check` is the most critical of those that rest on it.
    """

    value: CodeValue
    written: Rule | Part
    name: str
    outcome: str
    grids: list[Grid]
    remarks: list[str]
    check: Check | None


@dataclass(frozen=True)
class Clause:
    """The code values that are compared in one go, with a copy of `document`.

    `heading` is their standard. If it is OTHER_SOURCES or OUR_OWN, they are those of one rule file.
    """

    heading: str
    title: str
    document: str
    items: list[ChecklistItem]


def checklist(result: Result) -> list[Clause]:
    """The standards' clauses, then other sources, then our own methods.

    Within each, what the most critical check rests on is first, and of that, the ruleset's values.
    """
    model = result.model
    files = sorted((f.heading for f in model.files), key=lambda f: f not in model.ruleset_files)

    def as_written(item: ChecklistItem) -> tuple[int, int]:
        origin = item.value.corrects.origin if item.value.corrects else item.value.origin
        return files.index(origin.file), origin.place.line if origin.place else 0

    clauses: dict[tuple[str, str, str], list[ChecklistItem]] = defaultdict(list)
    for item in sorted(_items(result), key=lambda item: (_rank(item.check), as_written(item))):
        clauses[_cited(item.value, result)].append(item)
    standards = [heading for heading, *_ in clauses if heading not in (OTHER_SOURCES, OUR_OWN)]
    order = [*standards, OTHER_SOURCES, OUR_OWN]
    found = [Clause(*cited, sorted(each, key=as_written)) for cited, each in clauses.items()]
    return sorted(found, key=lambda each: (order.index(each.heading), each.title == NO_CLAUSE))


def checklist_data(result: Result) -> dict[str, Any]:
    """What `rules checklist --json` prints."""
    clauses = checklist(result)
    return {
        "system": str(result.model.system.id),
        "ruleset": result.model.ruleset and str(result.model.ruleset.id),
        "confirmations": tally(result.code_values),
        "code_values": [_data(item, each, result) for each in clauses for item in each.items],
        **trail(result),
    }


def _rank(check: Check | None) -> tuple[int, float]:
    """A sort key by which the governing check is first."""
    return (-PRECEDENCE.index(check.verdict), -(check.utilisation or 0)) if check else (0, 0)


def _items(result: Result) -> Iterator[ChecklistItem]:
    names = names_for(result)
    made = (check for check in result.checks.values() if check.verdict != Verdict.NOT_APPLICABLE)
    checks = sorted(made, key=lambda check: (check.name != result.governing, _rank(check)))
    behind = {c.name: {step.rule.name for step in result.trace.behind([c.name])} for c in checks}
    for each in result.code_values:
        entries = result.library.read(each.origin.file).entries
        resting = (c for c in checks if any(s.rule.name in behind[c.name] for s in each.steps))
        yield ChecklistItem(
            value=each,
            written=next(entry for entry in entries if entry.origin is each.origin),
            name=names[each.origin],
            outcome=_outcome(each, result),
            grids=_grids(each, result),
            remarks=list(_remarks(each, result)),
            check=next(resting, None),
        )


def _cited(value: CodeValue, result: Result) -> tuple[str, str, str]:
    """The heading, title and document of its clause, which may begin with a standard's name."""
    file, clause = value.standard, confirmations.row(value).clause
    if cited := standard_cited(clause, (each.heading for each in result.model.files)):
        return *cited, cited[0]
    is_bundled = value.origin.file.folder == result.library.bundled_folder
    if is_bundled and not clause and value.provenance.basis in ("assumption", "derived"):
        return OUR_OWN, standard_of(file) if file.edition else file.title, OUR_OWN
    if file.edition:
        return standard_of(file), clause or NO_CLAUSE, standard_of(file)
    return OTHER_SOURCES, file.title, file.title


def _data(item: ChecklistItem, clause: Clause, result: Result) -> dict[str, Any]:
    value, origin = item.value, item.value.origin
    return {
        "name": item.name,
        "reference": reference(origin),
        "title": confirmations.title_of(value),
        "standard": str(origin.file.id),
        "edition": origin.file.edition,
        **vars(value.provenance),
        "listed_under": [clause.heading, clause.title],
        "hash": origin.hash,
        "used_as": [step.rule.name for step in value.steps],
        "definition": plain(origin.written),
        "rows": [_row_data(row, value, result) for row in confirmations.whole_table(value)],
        "confirmed": value.confirmed and value.confirmed.stated(),
        "lapsed": value.lapsed and value.lapsed.stated(),
    }


def _row_data(row: Row, value: CodeValue, result: Result) -> dict[str, Any]:
    unit = result.model.units[value.rule.name]
    cell = unit.from_si(row.cell) if isinstance(row.cell, float) else row.cell
    is_absent = isinstance(cell, NoValueReason)
    return {
        "labels": list(row.labels),
        "value": None if is_absent else cell,
        "unit": unit.text,
        "absent": cell if is_absent else None,
        "basis": row.provenance.basis,
        "used": row.labels in _labels_used(value),
    }


def _labels_used(value: CodeValue) -> set[tuple[str, ...]]:
    """Each part has its own copy of a table, so the rows themselves may differ."""
    return {row.labels for row in value.rows_used}


def _outcome(value: CodeValue, result: Result) -> str:
    """What a table or a formula gives in this design."""
    if value.part or value.rule.kind not in (Kind.TABLE, Kind.FORMULA):
        return ""
    texts = (typeset(result.quantity(s.rule.name), step_digits(s)) for s in value.steps)
    return "; ".join(dict.fromkeys(texts))


def _grids(value: CodeValue, result: Result) -> list[Grid]:
    rule, used = value.rule, _labels_used(value)
    if not rule.table:
        return []
    unit, shown_in = result.model.units[rule.name], shown_unit(result.model, rule)
    title = with_unit(rule.title, shown_in)
    column = TableColumn(
        Cell(title),
        title,
        unit,
        confirmations.whole_table(value),
        lambda row: _USED if row.labels in used else "",
    )
    across = "across" in value.origin.written["table"]
    keys = [Cell(key.title) for key in keys_of(value, result)]
    if across and shown_in:
        keys[-1] = Cell(f"{keys[-1].text} (values in {shown_in})")
    return grids(keys, [column], across)


def keys_of(value: CodeValue, result: Result) -> list[Rule]:
    """What its table is read by."""
    keys = value.rule.table.by if value.rule.table else ()
    return [result.model.rules[key.names[0].id] for key in keys]


def _remarks(value: CodeValue, result: Result) -> Iterator[str]:
    own = value.provenance
    if value.corrects:
        yield "This is your office's own version, in place of the standard's rule."
    if own.source:
        yield f"Source: {own.source.removesuffix('.')}."
    if own.stand_in:
        yield f"Stand-in: {own.stand_in}"
    if own.note:
        yield f"Note: {own.note}"
    if value.rule.table:
        if value.origin is not value.rule.origin:
            yield "These rows are added to a table of another file."
        scales = zip(keys_of(value, result), value.rule.table.interpolation, strict=True)
        yield from (f"Interpolated {SCALES[how]} in “{key.title}”." for key, how in scales if how)
        yield from _other_rows(value)


def _other_rows(value: CodeValue) -> Iterator[str]:
    """The rows that come from elsewhere, since a confirmation covers the whole table."""
    own = value.provenance
    others: dict[str, list[str]] = {}
    for row in confirmations.whole_table(value):
        if (row.provenance.basis, row.provenance.clause) != (own.basis, own.clause):
            clause = row.provenance.clause if row.provenance.clause != own.clause else None
            said = filter(None, [confirmations.basis(row.provenance), clause])
            others.setdefault(", ".join(said), []).append(" / ".join(row.labels))
    for source, labels in others.items():
        named = ", ".join(labels) if len(labels) <= _MOST_NAMED else f"{len(labels)} other values"
        yield f"{source}: {named}."
