"""The routes of the Schedule tab."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Response

from clausebook.errors import ClausebookError, refusal
from clausebook.read.design import Design
from clausebook.resolve.library import Library

from ..office import Office
from ..present.sentences import reason
from ..report.schedule import schedule_report
from ..schedule.checking import BaseDesign, CheckedSchedule, Schedule
from ..schedule.headings import ColumnMatch, MatchedHeadings
from ..schedule.own_values import ValueMatch, remembered
from ..schedule.reading import is_workbook, read_schedule
from ..schedule.summary import summary
from ..schedule.workbook_reading import sheet_titles
from ..schedule.writing import schedule_bytes
from .downloads import ReportChoice
from .office_routes import IGNORES_SETTINGS
from .requests import About, Data, Upload
from .schedule_columns import columns_view
from .schedule_values import remember_in, value_view

_MOST_ROWS = 100
_FILE = "application/octet-stream"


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


def schedule_routes(office: Office) -> APIRouter:
    router = APIRouter()

    @router.post("/schedule/columns")
    def columns(upload: AboutSchedule) -> Data:
        library, name, content = office.library(), upload.filename, upload.content
        base = BaseDesign(upload.read(), library, library.settings.written.get("columns", {}))
        headings = MatchedHeadings(base.calculation, {})
        sheets = sheet_titles(name, content, headings) if is_workbook(name, content) else {}
        title = upload.sheet or next(iter(sheets), "")
        choice = {"sheet": title, "sheets": list(sheets.items())}
        try:
            return choice | columns_view(read_schedule(name, content, headings, title), base)
        except ClausebookError as error:  # Another sheet may still be chosen.
            return choice | {"errors": [problem.to_dict() for problem in error.problems]}

    @router.post("/schedule/check")
    def check(upload: AboutSchedule) -> Data:
        library = office.library()
        checked = check_upload(upload, upload.read(), library)
        found, kept = summary(checked), list(remembered(library.settings))
        values = zip(found["own_values"], checked.matched + checked.unmatched, strict=True)
        found["own_values"] = [said | value_view(value, kept) for said, value in values]
        return found | {"rows": [_row(checked, row) for row in checked.worst_first()[:_MOST_ROWS]]}

    @router.post("/schedule/remember")
    def keep(matches: list[ValueMatch]) -> str:
        """The page never says where: it is the settings in force, or else a new file here."""
        if not office.reads_settings:
            raise refusal(IGNORES_SETTINGS)
        return str(remember_in(office, Path(), matches).resolve())

    @router.post("/schedule/download/{kind}")
    def download(
        kind: Literal["xlsx", "pdf", "docx"], upload: AboutSchedule, choice: ReportChoice
    ) -> Response:
        checked = check_upload(upload, upload.read(), office.library())
        if kind == "xlsx":
            return Response(schedule_bytes(checked, ".xlsx"), media_type=_FILE)
        return choice.download(partial(schedule_report, checked), f".{kind}", office)

    return router


def _row(checked: CheckedSchedule, row: int) -> Data:
    return {
        "row": checked.schedule.sheet.numbers[row],
        "mark": str(checked.schedule.sheet.columns[0][row]),
        "verdict": checked.verdict[row],
        "left_out": int(checked.left_out[row]),
        "utilisation": checked.ratio(row),
        "why": reason(checked.message[row] or checked.governing[row], checked.rules),
    }
