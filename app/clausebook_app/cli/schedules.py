"""The commands that check many designs: the rows of a schedule, or a sweep."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import click
import numpy as np

from clausebook.columns.cells import cell_text
from clausebook.errors import quoted, refusal
from clausebook.evaluate.given import read_value
from clausebook.read.document import read_bytes

from ..files import REPORT_TYPES, refuse_output, write_whole
from ..present.figures import figure
from ..present.sentences import reason
from ..schedule.checking import BaseDesign, CheckedSchedule, Schedule
from ..schedule.headings import stem
from ..schedule.limits import FILE_BYTES
from ..schedule.own_values import ValueMatch, remembered, scope_of
from ..schedule.reading import read_schedule
from ..schedule.sheet import tidy
from ..schedule.summary import summary
from ..schedule.sweep import Sweep, sweep
from ..schedule.writing import row_data, schedule_pieces
from . import options
from .options import FILE, DesignFile, assignments, listed
from .output import progress, save, say, say_json, status, tell, warn_about, wrote
from .text.results import verdict_word
from .text.templates import rendered

_MOST_ROWS = 200
_MOST_PROBLEM_ROWS = 20
_LONGEST_MARK = 14


@click.argument("path", metavar="SCHEDULE", type=FILE)
@click.option("--design", type=FILE, required=True, help="The design that every row starts from.")
@options.table
@options.values
@options.checks
@options.reports
@click.option(
    "--reports",
    "folder",
    type=click.Path(path_type=Path, file_okay=False),
    help="Write a report for each row here.",
)
@click.option(
    "--report-type",
    type=click.Choice([suffix.lstrip(".") for suffix in REPORT_TYPES]),
    default="pdf",
    show_default=True,
    help="The type of each row's report.",
)
@options.full_report
@options.lang
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook to read.")
@click.option("--encoding", metavar="NAME", help="The code page of a CSV file, such as cp1250.")
@click.option(
    "--keep", "kept", metavar="HEADING", multiple=True, help="This column is only a note."
)
@click.option(
    "--column",
    "columns",
    metavar="HEADING=INPUT",
    multiple=True,
    help="This column gives that input. Repeatable.",
)
@click.option(
    "--match",
    "matches",
    metavar="INPUT VALUE CHOICE",
    nargs=3,
    multiple=True,
    help="Read this value of the schedule's own as that choice of ours. Repeatable.",
)
@click.option("--remember", is_flag=True, help="Keep each --match in the office's settings.")
@options.strict
@options.ruleset
@options.changes
@options.design_file
@options.json
def batch_command(
    file: DesignFile,
    path: Path,
    output: Path | None,
    values: tuple[str, ...],
    checks: bool,
    reports: tuple[Path, ...],
    folder: Path | None,
    report_type: str,
    full: bool,
    lang: str | None,
    sheet: str | None,
    encoding: str | None,
    kept: tuple[str, ...],
    columns: tuple[str, ...],
    matches: tuple[tuple[str, str, str], ...],
    remember: bool,
    strict: bool,
    as_json: bool,
) -> int:
    """Check every row of a CSV file or workbook. Each row changes the inputs of the design.

    --report is of the whole schedule. With --strict, a column that looks like an input and was
    not read is refused too.
    """
    if output:
        refuse_output(output, (".csv", ".xlsx"), [path, file.path])
    for report in reports:
        refuse_output(report, REPORT_TYPES, [path, file.path])
    design, library = file.open(use_cache=not (output or reports or folder))
    language = file.language(lang if reports or folder else "en")
    asked = assignments("--column", columns)
    base = BaseDesign(design, library, {**library.settings.written.get("columns", {}), **asked})
    with progress("Reading"):
        table = read_schedule(
            str(path), read_bytes(path, FILE_BYTES), base.headings, sheet, encoding
        )
    base.headings.refuse_absent(table.header, asked)
    base.headings.refuse_unusable(table.header, kept)
    schedule = Schedule(table, base, kept)
    if strict:
        schedule.refuse_unread()
    said = [ValueMatch(*match) for match in matches]
    with progress("Checking", len(table.numbers)) as advance:
        every_match = [*remembered(library.settings), *said]
        checked = schedule.check(listed(values), checks, advance, every_match)
    used = [each for match in said for each in _as_used(match, checked)]
    if remember:
        from ..workbench.office_routes import remember_in

        if not (used and file.office.reads_settings):
            raise refusal("--remember needs a --match, and cannot go with --no-settings.")
        tell(f"The matches are remembered in {remember_in(file.office, file.path.parent, used)}.")
    if output:
        with progress("Writing"):
            write_whole(output, schedule_pieces(checked, output.suffix.lower()))
        wrote(output)
    with language.in_use():
        if reports:
            _write_report(checked, reports, full)
        if folder:
            _write_row_reports(checked, folder, f".{report_type}", full)
    if as_json:
        say_json(summary(checked, typed=True) | {"rows": row_data(checked)})
    else:
        say(_batch_text(checked, written=bool(output)))
    verdicts = (verdict for verdict, count in checked.counts.items() if count)
    is_overruled = any(each.model.overruled for each in checked.calculations)
    return status(verdicts, incomplete=strict and (is_overruled or bool(checked.incomplete.any())))


@click.option(
    "--vary",
    "varied",
    metavar="NAME=FROM:TO:STEP",
    multiple=True,
    required=True,
    help="An input or 'ruleset', with a range, a list a,b,c or 'all'. Repeatable.",
)
@click.option("--together", is_flag=True, help="Step through the lists side by side.")
@options.table
@options.chart
@options.values
@options.checks
@options.one_design
def sweep_command(
    file: DesignFile,
    varied: tuple[str, ...],
    together: bool,
    output: Path | None,
    chart: Path | None,
    values: tuple[str, ...],
    checks: bool,
    as_json: bool,
) -> int:
    """Check a design over ranges of its inputs, for a span table or a chart.

    A table is meant to hold failures, so the exit status is 0 unless a row has an error.
    """
    base = BaseDesign(*file.open(use_cache=not (output or chart)))
    swept = sweep(base, assignments("--vary", varied), together, listed(values), checks)
    files: dict[Path, Iterable[bytes]] = {}
    if output:
        refuse_output(output, (".csv", ".xlsx"), [file.path])
        files[output] = schedule_pieces(swept.checked, output.suffix.lower())
    if chart:
        from ..chart import sweep_chart

        refuse_output(chart, (".svg", ".png"), [file.path])
        files[chart] = [sweep_chart(swept, chart.suffix.lower())]
    for path, content in files.items():
        save(path, content)
    if as_json:
        found = summary(swept.checked, typed=True)
        say_json(found | {"passing": swept.limits, "rows": row_data(swept.checked)})
    else:
        say(_sweep_text(swept, written=bool(output)))
    if errors := swept.checked.message[swept.checked.verdict == "error"].tolist():
        tell(f"{len(errors)} rows have an error. {errors[0]}")
    return status(["error"] if errors else [])


def _batch_text(checked: CheckedSchedule, written: bool) -> str:
    """Every row if nothing was `written` to a file; else only the first that do not pass."""
    found, sheet = summary(checked, typed=True), checked.schedule.sheet
    listed = np.flatnonzero(checked.verdict != "pass") if written else np.arange(len(sheet.numbers))
    shown = listed[: _MOST_PROBLEM_ROWS if written else _MOST_ROWS]
    marks = {row: tidy(sheet.columns[0][row])[:_LONGEST_MARK] for row in shown}
    return rendered(
        "batch.txt",
        summary=found,
        incomplete=found["verdict"] == "pass" and found["passes_with_left_out"] > 0,
        mark=tidy(sheet.header[0])[:_LONGEST_MARK],
        rows=[[str(sheet.numbers[r]), mark, *_outcome(checked, r)] for r, mark in marks.items()],
        unshown=len(listed) - len(shown),
        stem=stem,
        quoted=quoted,
    )


def _sweep_text(sweep: Sweep, written: bool) -> str:
    """The values that pass, and the rows too if they were not `written` to a file."""
    checked, columns = sweep.checked, sweep.checked.schedule.sheet.columns
    shown = range(0 if written else min(len(checked.verdict), _MOST_ROWS))
    varied = [", ".join(cell_text(column[row]) for column in columns) for row in shown]
    extras = {name: array for name, array in checked.extras.items() if name != "left_out"}
    return rendered(
        "sweep.txt",
        sweep=sweep,
        summary=summary(checked, typed=True),
        limits=list(sweep.limits.items())[:_MOST_ROWS],
        rows=[[varied[row], *_outcome(checked, row)] for row in shown],
        unshown=len(checked.verdict) - len(shown),
        values={name: [_figure(array[row]) for row in shown] for name, array in extras.items()},
    )


def _outcome(checked: CheckedSchedule, row: int) -> list[str]:
    verdict, why = checked.verdict[row], checked.message[row] or checked.governing[row] or ""
    word = verdict_word(verdict, checked.incomplete[row]) if verdict == "pass" else verdict.upper()
    return [checked.ratio(row), word, reason(why, checked.rules, typed=True)]


def _figure(value: Any) -> str:
    if isinstance(value, float):
        return "-" if np.isnan(value) else figure(value)
    return cell_text(value)


def _as_used(match: ValueMatch, checked: CheckedSchedule) -> list[ValueMatch]:
    """A --match in each scope in which it was used. If there is none, it is refused."""
    if found := [v for v in checked.matched if v.is_of(match)]:
        return [ValueMatch(v.name, v.text, v.choice, scope_of(v.model)) for v in found]
    for value in (v for v in checked.unmatched if v.is_of(match)):
        read_value(value.model, value.name, match.choice)  # Refuses it, with the nearest choices.
    cause = f"No column gives {quoted(match.input)} a value {quoted(match.value)} to be matched."
    raise refusal(cause, mend="A value that is one of our own spellings keeps its meaning.")


def _write_report(checked: CheckedSchedule, paths: Sequence[Path], full: bool) -> None:
    from ..report import set_as
    from ..report.schedule import schedule_report

    with progress("Report"):
        report = schedule_report(checked, full)
        made = {path: set_as(report, path.suffix.lower()) for path in paths}
    for path, each in made.items():
        save(path, *each)


def _write_row_reports(checked: CheckedSchedule, folder: Path, suffix: str, full: bool) -> None:
    from ..report.schedule import row_reports

    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(f"Cannot make the folder {folder}: {error.strerror}.") from None
    rows = [row for row, verdict in enumerate(checked.verdict) if verdict != "error"]
    sheet, paths = checked.schedule.sheet, []
    for row in rows:
        mark = re.sub(r"[^\w-]+", "-", str(sheet.columns[0][row]))[:40].strip("-")
        paths.append(folder / (f"row-{sheet.numbers[row]:04}-{mark}".rstrip("-") + suffix))
    earlier = {path for each in REPORT_TYPES for path in folder.glob(f"row-*{each}")} - set(paths)
    with progress("Reports", len(rows)) as advance:
        reports = row_reports(checked, rows, suffix, full)
        for path, (content, warnings) in zip(paths, reports, strict=True):
            write_whole(path, content)
            warn_about(path, warnings)
            advance(1)
    wrote(folder)
    if earlier:
        names = ", ".join(sorted(path.name for path in earlier)[:10])
        tell(f"Warning: {folder} also holds reports of an earlier run: {names}")
