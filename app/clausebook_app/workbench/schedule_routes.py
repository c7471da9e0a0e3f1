"""The routes of the Schedule tab, which matches a schedule's columns to inputs and checks it."""

from dataclasses import asdict
from functools import partial
from typing import Literal

from fastapi import APIRouter, Response

from clausebook.columns.cells import is_bare
from clausebook.errors import ClausebookError
from clausebook.read.design import Design
from clausebook.read.quantities import starts_with_number
from clausebook.read.rules import Input
from clausebook.read.units import read_unit
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.resolve.types import TRUTH, Words

from ..office import Office
from ..present.figures import unit_text
from ..present.form import choice_title
from ..present.sentences import reason
from ..report.schedule import schedule_report
from ..schedule.checking import BaseDesign, CheckedSchedule, Schedule
from ..schedule.headings import RULESET, ColumnMatch, MatchedHeadings, usual_headings
from ..schedule.input_columns import SheetColumn
from ..schedule.other_rows import skip_units_row
from ..schedule.own_values import ValueMatch, remembered
from ..schedule.reading import is_workbook, read_schedule
from ..schedule.sheet import Sheet, column_letter, tidy
from ..schedule.summary import summary
from ..schedule.workbook_reading import sheet_titles
from ..schedule.writing import schedule_pieces
from .requests import About, Data, ReportChoice, Upload

_MOST_ROWS = 100
_FILE = "application/octet-stream"
_SAMPLES = 3
_ROWS_SEEN = 1000
_LONGEST_SAMPLE = 30
_UNITS = "mm cm m in ft mm2 cm2 m2 N kN N/m kN/m Nm kNm Pa kPa kN/m2 N/mm2 MPa m/s km/h mph"


class ScheduleFile(Upload):
    """An uploaded schedule. `columns` are by position; one that is missing is undecided."""

    sheet: str = ""
    columns: dict[int, ColumnMatch] = {}  # noqa: RUF012 (pydantic copies a default)
    matches: tuple[ValueMatch, ...] = ()


class AboutSchedule(About, ScheduleFile):
    """A request with a design and a schedule."""


def check_upload(upload: ScheduleFile, design: Design, library: Library) -> CheckedSchedule:
    base = BaseDesign(design, library)
    headings = MatchedHeadings(base.calculation, upload.columns)
    sheet = read_schedule(upload.filename, upload.content, headings, upload.sheet)
    matches = [*remembered(library.settings), *upload.matches]
    return Schedule(sheet, base, matched=headings).check(matches=matches)


def schedule_routes(router: APIRouter, office: Office) -> None:
    @router.post("/schedule/columns")
    def columns(upload: AboutSchedule) -> Data:
        library, name, content = office.library(), upload.filename, upload.content
        base = BaseDesign(upload.read(), library, library.settings.written.get("columns", {}))
        headings = MatchedHeadings(base.calculation, {})
        sheets = sheet_titles(name, content, headings) if is_workbook(name, content) else {}
        title = upload.sheet or next(iter(sheets), "")
        choice = {"sheet": title, "sheets": list(sheets.items())}
        try:
            return choice | _matching(read_schedule(name, content, headings, title), base)
        except ClausebookError as error:  # Another sheet may still be chosen.
            return choice | {"errors": [problem.to_dict() for problem in error.problems]}

    @router.post("/schedule/check")
    def check(upload: AboutSchedule) -> Data:
        library = office.library()
        checked = check_upload(upload, upload.read(), library)
        found, kept = summary(checked), list(remembered(library.settings))
        values = checked.matched + checked.unmatched
        for said, value in zip(found["own_values"], values, strict=True):
            choices = (value.model.rules[value.name].input or Input()).choices
            # What it was matched to under another system or ruleset is only likely here.
            likely = [*(each.choice for each in kept if value.is_of(each)), *value.likely]
            said["likely"] = [choice for choice in dict.fromkeys(likely) if choice in choices]
            said["choices"] = [[name, choice_title(name, text)] for name, text in choices.items()]
        return found | {"rows": [_row(checked, row) for row in checked.worst_first()[:_MOST_ROWS]]}

    @router.post("/schedule/download/{kind}")
    def download(
        kind: Literal["xlsx", "pdf", "docx"], upload: AboutSchedule, choice: ReportChoice
    ) -> Response:
        checked = check_upload(upload, upload.read(), office.library())
        if kind == "xlsx":
            return Response(b"".join(schedule_pieces(checked, ".xlsx")), media_type=_FILE)
        return choice.download(partial(schedule_report, checked), f".{kind}", office)


def _row(checked: CheckedSchedule, row: int) -> Data:
    return {
        "row": checked.schedule.sheet.numbers[row],
        "mark": str(checked.schedule.sheet.columns[0][row]),
        "verdict": checked.verdict[row],
        "left_out": int(checked.left_out[row]),
        "utilisation": checked.ratio(row),
        "why": reason(checked.message[row] or checked.governing[row], checked.rules),
    }


def _matching(sheet: Sheet, base: BaseDesign) -> Data:
    """The columns and the inputs. A column has a `match` only if its heading names an input."""
    base.headings.learn_other_rulesets()
    matches = base.headings.matches(sheet.header)
    skip_units_row(sheet, (), ())
    offered = {*base.design.inputs, *(match.input for match in matches.values())}
    inputs = [
        _input(name, model, base)
        for name, model in base.headings.inputs.items()
        if name in model.needed or name in offered
    ]
    inputs.sort(key=lambda each: each["input"] not in base.design.inputs)
    ruleset = {"input": RULESET, "title": "Ruleset", "group": "Rules", "units": []}
    return {
        "header_row": sheet.header_number,
        "columns": [_column(sheet, i, matches.get(i), base) for i in range(len(sheet.header))],
        "inputs": [*inputs, ruleset],
    }


def _input(name: str, model: Model, base: BaseDesign) -> Data:
    rule, kind, unit = model.rules[name], model.types[name], model.units[name]
    is_number = not (isinstance(kind, Words) or kind is TRUTH)
    alike = [text for text in _UNITS.split() if read_unit(text).dimension == unit.dimension]
    units = dict.fromkeys([*alike, unit.text] if is_number and unit.text else [])
    return {
        "input": name,
        "title": rule.full_title,
        "group": "In the open design" if name in base.design.inputs else rule.group or "Other",
        "headings": usual_headings(model, name),
        "dimension": str(unit.dimension) if is_number else None,
        "takes_numbers": is_number or any(map(starts_with_number, base.headings.choices[name])),
        "units": [[text, unit_text(text)] for text in units],
    }


def _column(sheet: Sheet, index: int, match: ColumnMatch | None, base: BaseDesign) -> Data:
    column = SheetColumn(sheet, index, base.headings, found=())
    cells, unit, usual = dict.fromkeys(column.cells[:_ROWS_SEEN]), column.unit, column.usual
    texts = [text for cell in cells if (text := tidy(cell))]
    fitting = dict.fromkeys([*usual, *(() if match else column.fitting)])
    # The first column's numbers are marks. Any others may be what the design should be checked for.
    has_numbers = index > 0 and any(map(starts_with_number, texts))
    return {
        "letter": column_letter(index),
        "heading": tidy(column.heading),
        "samples": [tidy(t.removesuffix(" 00:00:00"), _LONGEST_SAMPLE) for t in texts[:_SAMPLES]],
        "unit": unit and unit_text(unit),
        "dimension": unit and str(read_unit(unit).dimension),
        "may_matter": bool(match or has_numbers or column.unread()),
        "has_bare_numbers": any(map(is_bare, texts)),
        "match": match and asdict(match),
        "is_doubtful": bool(usual or (not match and column.near_miss)),
        "suggestions": sorted(fitting, key=lambda n: (n not in usual, n not in base.design.inputs)),
    }
