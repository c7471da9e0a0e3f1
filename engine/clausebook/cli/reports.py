"""The --report option, which several commands share."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from ..files import refuse_overwriting
from ..result import Result
from .common import FILE, tell, wrote

report_option = click.option(
    "--report", "reports", type=FILE, multiple=True, help="Write a report: F.pdf, F.html or F.docx."
)


def write_reports(results: Sequence[Result], paths: Sequence[Path], source: Path) -> None:
    for path in paths:
        from ..report import write_report

        refuse_overwriting(path, [source])
        for warning in write_report(results, path):
            tell(f"Warning: {warning}")
        wrote(path)
