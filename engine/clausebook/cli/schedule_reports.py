"""The reports that `batch` writes, and the options that ask for them."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import refusal
from ..files import refuse_overwriting
from .common import tell, warn_of_logo, wrote
from .progress import progress

if TYPE_CHECKING:
    from ..schedule.checking import Checked


@dataclass(frozen=True)
class Reports:
    """The reports that were asked for, which may be none."""

    folder: Path | None
    row_type: str

    def refuse_unusable(self, sources: Sequence[Path]) -> None:
        """Refuse, before any work is done, to write over one of the files that are read."""
        if self.folder:
            refuse_overwriting(self.folder, sources)

    def write(self, checked: Checked) -> None:
        if self.folder:
            _write_rows(checked, self.folder, self.row_type)


def report_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the options for reports, which the command gets as one `reports`."""

    @click.option(
        "--reports",
        "report_folder",
        type=click.Path(path_type=Path, file_okay=False),
        help="Write a report for each row here.",
    )
    @click.option(
        "--report-type", type=click.Choice(["pdf", "html"]), default="pdf", show_default=True
    )
    @functools.wraps(command)
    def with_reports(report_folder: Path | None, report_type: str, **others: Any) -> Any:
        return command(reports=Reports(report_folder, report_type), **others)

    return with_reports


def _write_rows(checked: Checked, folder: Path, suffix: str) -> None:
    from ..report import write_report

    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(f"Cannot make the folder {folder}: {error.strerror}.") from None
    warn_of_logo(checked.schedule.base.library)
    sheet = checked.schedule.sheet
    rows = [row for row, verdict in enumerate(checked.verdict) if verdict != "error"]
    earlier = {path for ending in ("pdf", "html") for path in folder.glob(f"row-*.{ending}")}
    with progress("Reports", len(rows)) as advance:
        for row in rows:
            mark = re.sub(r"[^\w-]+", "-", str(sheet.columns[0][row]))[:40].strip("-")
            path = folder / f"{f'row-{sheet.numbers[row]:04}-{mark}'.rstrip('-')}.{suffix}"
            for warning in write_report([checked.schedule.result(row)], path):
                tell(f"Warning, {path.name}: {warning}")
            earlier.discard(path)
            advance(1)
    wrote(folder)
    if earlier:
        names = ", ".join(sorted(path.name for path in earlier)[:10])
        tell(f"Warning: {folder} also holds reports of an earlier run: {names}")
