"""What a schedule's reports cost, against one report. Each side is a whole process."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from timing import DESIGN, Line, best, python, ratio

ROWS = 20


def reports(folder: Path) -> Iterator[Line]:
    random, schedule = np.random.default_rng(3), folder / "balconies.csv"
    cells = (
        [f"B{number}" for number in range(ROWS)],
        random.integers(1000, 1300, ROWS),
        random.integers(500, 3000, ROWS),
        random.uniform(0.5, 2, ROWS).round(2),
        random.choice(["8.8.4", "10.10.4", "12.12.4", "15.15.4"], ROWS),
    )
    lines = (",".join(map(str, line)) for line in zip(*cells, strict=True))
    header = "mark,barrier_height [mm],panel_width [mm],wind_pressure [kN/m2],makeup"
    schedule.write_text("\n".join([header, *lines]))
    commands = (
        ["batch", schedule, "--design", DESIGN, "--reports", folder / "reports"],
        ["check", DESIGN, "--report", folder / "one.pdf"],
    )
    times = best(*(partial(python, "-m", "clausebook", *each) for each in commands), repeats=5)
    assert len(list((folder / "reports").glob("*.pdf"))) == ROWS
    yield ratio(f"{ROWS} PDF reports from a schedule, over one", *times)
