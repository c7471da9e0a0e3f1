"""Check every row of a schedule against a base design."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from clausebook.calculation import Calculation
from clausebook.columns.cells import Cells, read_cells, with_unit
from clausebook.columns.column import Array
from clausebook.columns.rows import Outcome, check_rows, displaced_by
from clausebook.errors import ClausebookError, Problem, Problems, quoted, refusal
from clausebook.evaluate.given import Given, read_given, with_current_names
from clausebook.evaluate.no_value import RuleValue
from clausebook.read.design import Design
from clausebook.read.rules import Kind, Rule
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.resolve.types import Words
from clausebook.result import Result

from ..masking import masking
from ..present import sentences
from ..present.figures import utilisation
from ..rulesets import load_system
from .assumptions import decisive_rows
from .cell_text import NumberText, decimal_mark_of, filled, word_text
from .headings import RULESET, ColumnMatch, Headings, if_only_a_note
from .input_columns import MAY_GIVE, SheetColumn, column_unit
from .other_rows import above_the_header, refuse_other_tables, skip_totals, skip_units_row
from .own_values import MatchedColumns, OwnValue, ValueMatch, unmatched
from .sheet import Sheet, column_letter, tidy

Progress = Callable[[int], None]
WORST_FIRST = ("error", "fail", "undetermined", "pass")
_BASE_DESIGN = "The row gives no input, so this is the base design."


class BaseDesign:
    """The design that every row starts from. It needs no ruleset if each row names one.

    `columns` ties a schedule's own headings to inputs.
    """

    def __init__(
        self, design: Design, library: Library, columns: Mapping[str, str] | None = None
    ) -> None:
        self.design, self.library = design, library
        try:
            self.calculation = self.under(design.ruleset)
        except ClausebookError:
            if design.ruleset:
                raise
            self.calculation = load_system(library, design.system)
        model, siblings = self.calculation.model, self.calculation.siblings
        self.design = with_current_names(design, model)
        read_given(model, self.design, siblings).problems.raise_any()
        self.headings = Headings(self.calculation, columns or {})

    def under(self, ruleset: str | None) -> Calculation:
        return Calculation.for_design(self.design.under(ruleset), self.library)


class Caveats(NamedTuple):
    """Of the rows under one model. `counts` are those with each advice or unmet requirement."""

    model: Model
    given: Set[str]
    omitted: dict[sentences.Lack, Array]
    counts: dict[str, int]
    assumed: list[tuple[str, RuleValue | None]]


class CheckedSchedule:
    """A schedule with the result of each row. Every row is an error until it has been checked.

    `extras` are the further columns asked for, by heading. `left_out` counts the checks in each
    row, and `decisive` has the rows whose pass hangs on each assumption. `matched` are the
    schedule's own values that were read as ours, and `unmatched` the commonest of the others.
    """

    def __init__(self, schedule: Schedule) -> None:
        self.schedule, count = schedule, len(schedule.sheet.numbers)
        self.verdict: Array = np.array(["error"], dtype=object).repeat(count)  # One text for all.
        self.utilisation: Array = np.full(count, np.nan)
        self.governing: Array = np.full(count, None, dtype=object)
        self.message: Array = np.full(count, "", dtype=object)
        self.left_out: Array = np.zeros(count, int)
        self.extras: dict[str, Array] = {}
        self.calculations: list[Calculation] = []
        self.caveats: list[Caveats] = []
        self.decisive: dict[str, Array] = {}
        self.empty_cells = 0
        self.without_input: list[int] = []
        self.remarks: dict[str, None] = {}
        self.matched: list[OwnValue] = []
        self.unmatched: list[OwnValue] = []

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(self.verdict.tolist())
        return {verdict: found[verdict] for verdict in ("pass", "fail", "undetermined", "error")}

    @property
    def worst(self) -> str:
        return next(filter(self.counts.get, WORST_FIRST))

    @cached_property
    def incomplete(self) -> Array:
        """Which rows pass with a check left out."""
        return np.asarray((self.verdict == "pass") & (self.left_out > 0))

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """Those of every ruleset that a row was checked to."""
        return {n: rule for each in self.calculations for n, rule in each.model.rules.items()}

    def worst_first(self) -> list[int]:
        """The rows by verdict, then by utilisation. One that has none comes last of its verdict."""
        ranks = np.array([WORST_FIRST.index(verdict) for verdict in self.verdict])
        return list(np.lexsort((-self.utilisation, ranks)).tolist())

    def ratio(self, row: int) -> str:
        return utilisation(float(self.utilisation[row]), self.verdict[row])

    def take(
        self, rows: Array, outcome: Outcome, model: Model, extras: dict[str, str], given: Set[str]
    ) -> None:
        """Enter some rows' verdicts and caveats. `extras` has the rule for each name asked for."""
        verdicts = outcome.verdicts
        assert verdicts is not None
        self.verdict[rows] = verdicts.verdict
        self.governing[rows] = verdicts.governing
        self.utilisation[rows] = verdicts.utilisation
        self.message[rows] = verdicts.reason
        self.left_out[rows] = verdicts.left_out
        for name, rule in extras.items():
            unit = "" if rule in model.checks else model.units[rule].text
            array, heading = outcome.values[rule], f"{name} [{unit}]" if unit else name
            if heading not in self.extras:
                self.extras[heading] = np.full(len(self.verdict), _nothing(array))
            self.extras[heading][rows] = array
        omitted = {lack: rows for lack, rows in verdicts.omitted.items() if rows.any()}
        marked = verdicts.unmet | {n: outcome.values[n] for n in model.of_kind(Kind.ADVICE)}
        counts = {name: int(each.sum()) for name, each in marked.items()}
        self.caveats.append(Caveats(model, given, omitted, counts, list(outcome.assumed)))

    def refuse(self, row: int, message: str) -> None:
        self.verdict[row], self.message[row] = "error", message
        self.utilisation[row], self.governing[row] = np.nan, None
        for array in self.extras.values():
            array[row] = _nothing(array)


class Schedule:
    """A sheet whose columns are tied to inputs, and whose rows of units and totals are skipped.

    The columns are known by their headings, or else as a person has `matched` them. One that is
    neither an input nor called a note is `unread` if it may matter, or the person left it open.
    """

    def __init__(
        self,
        sheet: Sheet,
        base: BaseDesign,
        kept: Sequence[str] = (),
        matched: Headings | None = None,
    ) -> None:
        self.sheet, self.base = sheet, base
        headings = matched or base.headings
        matches = headings.matches(sheet.header, kept)
        self.positions = {match.input: index for index, match in matches.items() if match.input}
        self.owners = {name: headings.inputs[name] for name in self.positions if name != RULESET}
        self.numeric = [n for n, m in self.owners.items() if not isinstance(m.types[n], Words)]
        self.numeric_columns = {self.positions[name] for name in self.numeric}
        numeric = self.numeric_columns
        words = {i: headings.choices[n] for n, i in self.positions.items() if i not in numeric}
        skip_units_row(sheet, numeric, self.positions.values())
        skip_totals(sheet, numeric, words)
        refuse_other_tables(sheet, headings, self.positions, numeric)
        left = (index for index in range(len(sheet.header)) if index not in matches)
        others = {index: SheetColumn(sheet, index, headings, self.positions) for index in left}
        self.offers = [] if matched else [x for each in others.values() for x in each.options()]
        self._refuse_slips(matches, others)
        misplaced = Problems(above_the_header(sheet, headings, self.positions, kept))
        if not matched:  # One who matches the columns has no --keep, and sees what is read.
            misplaced.raise_any()
        sheet.remarks += (problem.cause for problem in misplaced)
        unread = ((index, each.unread(all_matter=bool(matched))) for index, each in others.items())
        self.unread = {index: said for index, said in unread if said}
        self.units = {
            name: column_unit(sheet, index, matches[index].unit, self.owners[name], name)
            for name, index in self.positions.items()
            if name != RULESET
        }
        for name in self.positions:
            if name in base.design.overrides:
                raise refusal(f"The design overrides '{name}', so its column would have no effect.")
        self._as_matched = MatchedColumns()

    @cached_property
    def decimal_mark(self) -> str | None:
        return decimal_mark_of(self.sheet, self.numeric_columns, self.positions.values())

    def refuse_unread(self) -> None:
        problems = Problems()
        for index, said in self.unread.items():
            heading = tidy(self.sheet.header[index])
            mend = f'Tie it to one with --column "{heading[:100]}=INPUT". {if_only_a_note(heading)}'
            problems.add(said, mend=mend)
        problems.raise_any()

    def column(self, name: str) -> Sequence[Any]:
        """An input's cells. Once they are checked, our choices stand for the values matched."""
        return self._as_matched.get(name) or self.sheet.columns[self.positions[name]]

    def read_as(self, row: int) -> str:
        """Which of a row's own values were read as which of ours."""
        typed = (self.sheet.columns[self.positions[name]][row] for name in self._as_matched)
        pairs = zip(typed, (column[row] for column in self._as_matched.values()), strict=True)
        changed = (pair for pair in pairs if pair[0] is not pair[1] and isinstance(pair[1], str))
        return "; ".join(f"{quoted(word_text(own))} was read as {ours}" for own, ours in changed)

    def text(self, name: str) -> Callable[[Any], str]:
        """What turns a cell of this input's column into text."""
        if name not in self.numeric:
            return word_text
        return NumberText(self.decimal_mark, self.units[name], self.owners[name].units[name])

    def check(
        self,
        values: Sequence[str] = (),
        checks: bool = False,
        progress: Progress | None = None,
        matches: Sequence[ValueMatch] = (),
    ) -> CheckedSchedule:
        """Check each row. `values` are rules to add as columns; `checks` adds each utilisation."""
        words = (name for name in self.owners if matches and name not in self.numeric)
        copies = {name: list(self.sheet.columns[self.positions[name]]) for name in words}
        checked, self._as_matched = CheckedSchedule(self), MatchedColumns(copies)
        for ruleset, rows in self._by_ruleset().items():
            try:
                calculation = self.base.under(word_text(ruleset))
                given = read_given(calculation.model, self.base.design, calculation.siblings)
            except ClausebookError as error:
                if RULESET not in self.positions:
                    raise
                for row in rows.tolist():
                    checked.message[row] = self._located(error.problems[0], RULESET, row)
                continue
            checked.calculations.append(calculation)
            if ruleset == "" and RULESET in self.positions:
                checked.empty_cells += len(rows)
            checked.matched += self._match(calculation.model, rows, matches)
            wanted = [*values, *(calculation.model.checks if checks else ())]
            self._check_rows(checked, calculation.model, given, rows, wanted, progress)
        for name in values:
            if name not in checked.rules:
                self.base.calculation.model.find(name)  # Refuses it, with a suggestion.
        for row, fault in self.sheet.row_faults.items():
            checked.refuse(row, f"Row {self.sheet.numbers[row]}: {fault}")
        for row in checked.without_input:
            # It may be a banner, whose verdict would seem to be that of the rows beneath it.
            checked.message[row] = checked.message[row] or _BASE_DESIGN
        if checked.matched:
            said = map(self.read_as, range(len(checked.verdict)))
            checked.extras["read_as"] = np.array([*map(sys.intern, said)], dtype=object)
        is_error = checked.verdict == "error"
        checked.extras["left_out"] = np.where(is_error, np.array(None), checked.left_out)
        return checked

    def result(self, row: int) -> Result:
        """The full result of one row."""
        ruleset = word_text(self.column(RULESET)[row]) if RULESET in self.positions else None
        texts = {name: self.text(name)(self.column(name)[row]) for name in self.owners}
        given = {
            name: with_unit(text, self.units[name]) for name, text in texts.items() if text.strip()
        }
        calculation = self.base.under(ruleset)
        changes = dict.fromkeys(sorted(displaced_by(calculation.model, list(given)))) | given
        design = self.base.design.under(ruleset).with_inputs(changes)
        note = f"Row {self.sheet.numbers[row]} of the schedule: {self.sheet.columns[0][row]}"
        notes = ". ".join(filter(None, [note, self.read_as(row), design.details.get("note")]))
        return calculation.run(replace(design, details={**design.details, "note": notes}))

    def _refuse_slips(self, named: dict[int, ColumnMatch], others: dict[int, SheetColumn]) -> None:
        problems, seen = Problems(), set()
        for index, heading in enumerate(self.sheet.header):
            if index in others:
                problems += filter(None, [others[index].fault()])
            elif (name := named[index].input) in seen:
                mend = f"Remove one of the two. {if_only_a_note(heading)}"
                problems.add(f"{self.sheet.column_name(index)} gives '{name}' again.", mend=mend)
            elif name:
                seen.add(name)
        if not (problems or seen):
            problems.add(f"{self.sheet.name} has no column that names an input.")
        if problems and self.offers:
            problems.add(f"{MAY_GIVE}:", mend="\n  ".join(self.offers))
        problems.raise_any()

    def _by_ruleset(self) -> dict[Any, Array]:
        if RULESET not in self.positions:
            return {"": np.arange(len(self.sheet.numbers))}
        rows: dict[Any, list[int]] = {}
        for row, cell in enumerate(self.column(RULESET)):
            rows.setdefault(cell.strip().lower() if isinstance(cell, str) else cell, []).append(row)
        return {ruleset: np.array(numbers) for ruleset, numbers in rows.items()}

    def _match(self, model: Model, rows: Array, matches: Sequence[ValueMatch]) -> list[OwnValue]:
        columns = self._as_matched
        found: list[tuple[OwnValue, list[int]]] = []
        for name in columns:
            found += columns.match(name, self._reader(model, name), rows.tolist(), matches)
        for value, at in found:
            columns.refuse_contrary(value, at, self.base.design.inputs)
        return [value for value, _ in found]

    def _reader(self, model: Model, name: str) -> Model:
        """A row may hold an input that only another ruleset has."""
        return model if name in model.inputs else self.owners[name]

    def _check_rows(
        self,
        checked: CheckedSchedule,
        model: Model,
        given: Given,
        rows: Array,
        wanted: list[str],
        progress: Progress | None,
    ) -> None:
        cells = {}
        for name in self.owners:
            column, reader = self.column(name), self._reader(model, name)
            part = column if len(rows) == len(column) else [column[row] for row in rows.tolist()]
            cells[name] = read_cells(reader, name, self.units[name], part, self.text(name))
            checked.unmatched += unmatched(reader, name, cells[name])
        used = {name: each for name, each in cells.items() if name in model.inputs}
        extras = {name: model.find(name) for name in wanted if name in model.rules}
        outputs = [*extras.values(), *model.of_kind(Kind.ADVICE)]
        self._note_masking(checked, model, given, used)
        typed = self.base.design.inputs
        outcome = check_rows(model, given, used, len(rows), outputs, typed=typed, progress=progress)
        checked.take(rows, outcome, model, extras, given.inputs.keys())
        if has_input := [filled(column) for column in cells.values()]:
            checked.empty_cells += int(np.logical_not(has_input).sum())
            checked.without_input += rows[~np.any(has_input, axis=0)].tolist()
        for index, faults in _faults(cells, given, outcome, len(rows)).items():
            messages = (self._located(problem, name, rows[index]) for problem, name in faults)
            checked.refuse(rows[index], " ".join(messages))
        passes = checked.verdict[rows] == "pass"
        for name, hanging in decisive_rows(model, given, used, outcome, passes):
            checked.decisive[name] = np.append(checked.decisive.get(name, rows[:0]), rows[hanging])

    def _note_masking(
        self, checked: CheckedSchedule, model: Model, given: Given, cells: dict[str, Cells]
    ) -> None:
        """A cell that the base design leaves with no effect is a fault: it would seem checked."""
        stated = given.inputs.keys() - {name for name, each in cells.items() if filled(each).all()}
        for name, column in cells.items():
            found = masking(model, name, stated - displaced_by(model, [name]))
            if found and not found.total:
                checked.remarks[found.kept(model, self.base.design)] = None
            elif found:
                problem = Problem(str(found), mend="Remove that from the design.", subject=name)
                ignored = filled(column)
                for restated in cells.keys() & found.by:
                    ignored = ignored & ~filled(cells[restated])
                column.faults |= dict.fromkeys(np.flatnonzero(ignored).tolist(), problem)

    def _located(self, problem: Problem, name: str, row: int) -> str:
        if name not in self.positions:
            return f"Row {self.sheet.numbers[row]}: {problem.sentence}"
        cell = f"{column_letter(self.positions[name])}{self.sheet.numbers[row]}"
        named = "" if problem.subject or quoted(name) in problem.cause else f"{name}: "
        return f"Cell {cell}: {named}{problem.sentence}"


def _faults(
    cells: dict[str, Cells], given: Given, outcome: Outcome, count: int
) -> dict[int, list[tuple[Problem, str]]]:
    """By row, the faults of its cells, or failing those of the whole row, each with its input."""
    faults: dict[int, list[tuple[Problem, str]]] = {}
    for name, column in cells.items():
        for index, problem in column.faults.items():
            faults.setdefault(index, []).append((problem, name))
    errors = dict.fromkeys(range(count), given.problems) if given.problems else outcome.errors
    for index, problems in errors.items():
        faults.setdefault(index, [(problem, problem.subject) for problem in problems])
    return faults


def _nothing(array: Array) -> float | None:
    return np.nan if array.dtype.kind == "f" else None
