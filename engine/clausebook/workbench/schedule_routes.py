"""The routes of the Schedule tab."""

from __future__ import annotations

import base64

import numpy as np
from fastapi import APIRouter

from ..resolve.office import Office
from ..schedule.base import Base
from ..schedule.checking import Checked, Schedule
from ..schedule.reading import read_schedule
from ..schedule.summary import summary
from ..schedule.writing import schedule_bytes
from .requests import About, Data, Upload

_MOST_ROWS = 100


class ScheduleUpload(About, Upload):
    sheet: str = ""
    keep: tuple[str, ...] = ()


def schedule_routes(office: Office) -> APIRouter:
    router = APIRouter()

    @router.post("/schedule")
    def schedule(upload: ScheduleUpload) -> Data:
        library = office.library()
        base = Base(upload.read(), library, library.settings.columns)
        sheet = read_schedule(upload.filename, upload.content, base.headings, upload.sheet or None)
        base.headings.refuse_unusable(sheet.header, upload.keep)
        checked = Schedule(sheet, base, upload.keep).check()
        workbook = base64.b64encode(schedule_bytes(checked, ".xlsx")).decode()
        return summary(checked) | {"rows": _rows_to_mend(checked), "workbook": workbook}

    return router


def _rows_to_mend(checked: Checked) -> list[Data]:
    sheet = checked.schedule.sheet
    return [
        {
            "row": sheet.numbers[row],
            "mark": str(sheet.columns[0][row]),
            "verdict": checked.verdict[row],
            "why": checked.message[row] or checked.governing[row],
        }
        for row in np.flatnonzero(checked.verdict != "pass")[:_MOST_ROWS].tolist()
    ]
