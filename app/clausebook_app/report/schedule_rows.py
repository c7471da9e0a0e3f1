"""The rows of a checked schedule for its report: sorted into kinds, and as the cells of tables."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from clausebook.columns.cells import split_heading
from clausebook.columns.rows import displaced_by
from clausebook.errors import ClausebookError
from clausebook.evaluate.given import read_value
from clausebook.read.units import Dimension

from ..audit.record import RowResult, ScheduleWarnings
from ..language import ENGLISH, decimals, labelled, tr
from ..present.figures import amount, badges, unit_text
from ..present.sentences import full_title, reason
from ..schedule.cell_text import word_text
from ..schedule.checking import CheckedSchedule, Schedule
from ..schedule.headings import RULESET
from ..schedule.sheet import tidy
from ..schedule.summary import summary
from .blocks import Block, column_width, table

_PAGE, _REASON = 135, 22  # The width of a table, and the least for its reasons, in characters.
_LONGEST_CELL = 60
_LONGEST_REASON = 600  # A row must fit on a page.


class RowKind(NamedTuple):
    """Rows that differ only in their figures, worst first. `traits` says what sets them apart."""

    number: int
    traits: str
    rows: list[int]
    worst: int


def kinds_of(checked: CheckedSchedule) -> Iterator[RowKind]:
    """The kinds, numbered from the worst. A row with an error is of no kind."""
    schedule = checked.schedule
    rows = [row for row in checked.worst_first() if checked.verdict[row] != "error"]
    with ENGLISH.in_use():
        traits = _traits(schedule, rows)
    varied = {name: column for name, column in traits.items() if len(set(column)) > 1}
    groups: dict[tuple[str, ...], list[int]] = {}
    for index, row in enumerate(rows):
        groups.setdefault(tuple(column[index] for column in varied.values()), []).append(row)
    titles = [input_title(schedule, name) for name in varied]
    for number, (shared, members) in enumerate(groups.items(), 1):
        said = "; ".join(map(labelled, titles, map(tr, shared)))
        yield RowKind(number, said or tr("The rows are all of one type"), members, members[0])


def input_title(schedule: Schedule, name: str) -> str:
    return tr("Ruleset") if name == RULESET else full_title(schedule.owners[name].rules[name])


def _traits(schedule: Schedule, rows: list[int]) -> dict[str, list[str]]:
    """For each column that was read, what it says of each row's kind."""
    base = schedule.base
    model, stated = base.calculation.model, {**base.design.inputs, RULESET: base.design.ruleset}
    traits: dict[str, list[str]] = {name: [] for name in schedule.positions}
    for row in rows:
        texts = {name: word_text(schedule.column(name)[row]) for name in traits}
        # An empty cell takes the design's value, unless the row gives that in another way.
        dropped = displaced_by(model, [name for name in schedule.owners if texts[name]])
        for name, text in texts.items():
            inherited = None if name in dropped else stated.get(name)
            traits[name].append(_trait(schedule, name, text or inherited or ""))
    return traits


def _trait(schedule: Schedule, name: str, text: str) -> str:
    """A choice by its own name, however it was spelt; of a figure, only whether there is one."""
    if not text or name in schedule.numeric:
        return "given" if text else "not given"
    if name == RULESET:
        return text.lower()
    try:
        return amount(read_value(schedule.owners[name], name, text))
    except ClausebookError:
        return text  # It is a choice only under this row's own ruleset.


class ScheduleRows:
    """The rows as text. `cells` holds each column that was read, by its input."""

    def __init__(self, checked: CheckedSchedule) -> None:
        self.checked, self.schedule, self.kinds = checked, checked.schedule, [*kinds_of(checked)]
        self.cells = {name: list(_texts(self.schedule, name)) for name in self.schedule.positions}
        self.varied = [name for name, texts in self.cells.items() if len(set(texts)) > 1]
        self._kind_of = {row: str(kind.number) for kind in self.kinds for row in kind.rows}

    def name(self, row: int) -> str:
        """Its number and mark, such as "7 (B-12)"."""
        number, mark = self.schedule.sheet.numbers[row], _mark(self.schedule, row)
        return f"{number} ({mark})" if mark else str(number)

    def verdict(self, row: int) -> dict[str, str]:
        verdict = "incomplete" if self.checked.incomplete[row] else self.checked.verdict[row]
        return {"verdict": verdict, "text": ""}

    def verdict_width(self, rows: Iterable[int]) -> float:
        words = badges()
        return max([10, *(1.6 * len(words[self.verdict(row)["verdict"]]) for row in rows)])

    def outcome(self, row: int) -> list[Any]:
        return [self.name(row), self.checked.ratio(row), self.verdict(row)]

    def governing(self, row: int) -> str:
        return reason(self.checked.governing[row] or "", self.checked.rules)

    def as_typed(self, name: str, text: str) -> str:
        """An input's text, with the language's decimal mark unless it is a choice."""
        model = self.schedule.owners.get(name, self.schedule.base.calculation.model)
        return decimals(tr(text)) if isinstance(model.types.get(name), Dimension) else tr(text)

    def _heading(self, name: str) -> str:
        """The schedule's own, with the unit that its figures were read in."""
        heading, _ = split_heading(self.schedule.sheet.heading(self.schedule.positions[name]))
        words, unit = tidy(heading.replace("_", " "), _LONGEST_CELL), self.schedule.units.get(name)
        return f"{words} [{unit_text(unit.text)}]" if unit and unit.text else words

    def table(self, rows: Sequence[int]) -> Block:
        """Each column is as wide as its words need, and the reasons take what is left."""
        sheet, checked = self.schedule.sheet, self.checked
        naming = [
            [tr("Row"), *(str(sheet.numbers[row]) for row in rows)],
            [tidy(sheet.header[0], _LONGEST_CELL), *(_mark(self.schedule, row) for row in rows)],
            [tr("Type"), *(self._kind_of.get(row, "") for row in rows)],
        ]
        counts = (checked.left_out[row] if checked.verdict[row] != "error" else 0 for row in rows)
        left_out = [str(count) if count else "" for count in counts]
        figures = [[tr("Left out"), *left_out], [tr("Util."), *map(checked.ratio, rows)]]
        naming, figures = ([each for each in some if any(each[1:])] for some in (naming, figures))
        for_verdicts = self.verdict_width(rows)
        room = _PAGE - _REASON - for_verdicts - sum(map(_width, naming + figures))
        inputs = [
            [self._heading(name), *(self.as_typed(name, self.cells[name][row]) for row in rows)]
            for name in self.varied
        ]
        for_inputs = [_width(column) for column in inputs]
        if len(inputs) > 1 and sum(for_inputs) > room:
            inputs, for_inputs = [_together(inputs)], [max((room + _REASON) / 2, _REASON)]
        texts = [*naming, *inputs, *figures]
        widths = [*map(_width, naming), *for_inputs, *map(_width, figures), for_verdicts]
        verdicts = [tr("Verdict"), *map(self.verdict, rows)]
        said = (reason(checked.message[r] or "", checked.rules) or self.governing(r) for r in rows)
        reasons = [tr("Governing check, or why"), *(tidy(each, _LONGEST_REASON) for each in said)]
        header, *body = zip(*texts, verdicts, reasons, strict=True)
        own = {"small": True, "header": list(header)}  # The schedule's headings stay as they are.
        return table([], body, [*widths, max(_REASON, _PAGE - sum(widths))]) | own


def _mark(schedule: Schedule, row: int) -> str:
    """What the schedule calls a row: its first cell, unless that is an input."""
    is_input = 0 in schedule.positions.values()
    return "" if is_input else tidy(schedule.sheet.columns[0][row], _LONGEST_CELL)


def row_results(checked: CheckedSchedule, rows: Iterable[int]) -> Iterator[RowResult]:
    """The full result of each row, with a reference that tells it from the others.

    A row's report may be read alone, so each result holds the schedule's warnings.
    """
    with ENGLISH.in_use():  # They go into its record.
        schedule, found = checked.schedule, summary(checked)
    warned = ScheduleWarnings(found["unread_columns"], found["notices"].get("Take care", []))
    for row in rows:
        result = schedule.result(row)
        details = result.design.details
        own = _mark(schedule, row) or f"row {schedule.sheet.numbers[row]}"
        reference = ", ".join(filter(None, [details.get("reference"), own]))
        design = replace(result.design, details={**details, "reference": reference})
        yield RowResult(
            result.model, design, result.date, result.given, result.trace, result.library, warned
        )


def _together(columns: Sequence[Sequence[str]]) -> list[str]:
    """Several columns as one, in which each value follows its heading."""
    header, *rows = zip(*columns, strict=True)
    named = (zip(header, row, strict=True) for row in rows)
    return [tr("Inputs that vary"), *("; ".join(labelled(a, b) for a, b in r if b) for r in named)]


def _width(column: Sequence[str]) -> float:
    return column_width(column, lines=3, most=_REASON) + 3


def _texts(schedule: Schedule, name: str) -> Iterator[str]:
    """Each cell as it was read, or as it was typed if it could not be."""
    for cell in schedule.column(name):
        with suppress(ClausebookError):
            cell = schedule.text(name)(cell)
        yield tidy(cell, _LONGEST_CELL)
