"""A workbook in and out of `batch`, against only reading it and writing the same cells."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xlsxwriter

from timing import DESIGN, Line, best, python, ratio

ROWS = 50_000
HEADER = ["mark", "height [mm]", "panel_width [mm]", "wind_pressure [kN/m2]", "makeup", "use"]
COPY = """
import sys, xlsxwriter
from python_calamine import CalamineWorkbook
rows = CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()
with xlsxwriter.Workbook(sys.argv[2]) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, [*rows[0], "verdict", "utilisation", "governing", "message", "left_out"])
    for number, row in enumerate(rows[1:], 1):
        sheet.write_row(number, 0, [*row, "pass", 1 / number, "glass.line.stiffness", "", 3])
"""


def write_schedule(path: Path) -> None:
    random = np.random.default_rng(2)
    columns = (
        [f"B{number}" for number in range(ROWS)],
        random.integers(900, 1300, ROWS).tolist(),
        random.integers(500, 3000, ROWS).tolist(),
        random.uniform(0, 2, ROWS).round(2).tolist(),
        random.choice(["8.8.4", "10.10.4", "12.12.4", "15.15.4", "19"], ROWS).tolist(),
        random.choice(["dwelling-balcony", "office", "retail"], ROWS).tolist(),
    )
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for index, (heading, column) in enumerate(zip(HEADER, columns, strict=True)):
            sheet.write_column(0, index, [heading, *column])


def workbooks(folder: Path) -> Iterator[Line]:
    schedule, output = folder / "schedule.xlsx", folder / "out.xlsx"
    write_schedule(schedule)
    times = best(
        lambda: python("-m", "clausebook", "batch", schedule, "--design", DESIGN, "-o", output),
        lambda: python("-c", COPY, schedule, output),
        repeats=3,
    )
    yield ratio(f"xlsx of {ROWS:,} parapets, over calamine and XlsxWriter", *times)
