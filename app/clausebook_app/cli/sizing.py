"""The commands that vary a design: size and sweep."""

from pathlib import Path

import click

from clausebook.calculation import Calculation
from clausebook.result import trail

from ..files import file_type, refuse_output
from ..schedule.checking import BaseDesign
from ..schedule.summary import summary
from ..schedule.sweep import sweep
from ..schedule.writing import row_data, schedule_bytes
from ..sizing.answer import size
from . import options
from .options import FILE, DesignFile, assignments, listed
from .output import BAD_INPUT, PASSED, save, say, say_json, status, tell
from .text.schedules import sizing_text, sweep_text

chart_option = click.option("--chart", type=FILE, help="Draw the utilisation: F.svg or F.png.")


@click.option("--max", "largest", metavar="NAME", help="Find the largest value that passes.")
@click.option(
    "--min",
    "smallest",
    metavar="NAME",
    multiple=True,
    help="Find the smallest, or the lightest. Repeat it for the lightest set.",
)
@click.option("--any-family", is_flag=True, help="Let a member change its shape or range.")
@chart_option
@options.one_design
def size_command(
    file: DesignFile,
    largest: str | None,
    smallest: tuple[str, ...],
    any_family: bool,
    chart: Path | None,
    as_json: bool,
) -> int:
    """Find the lightest members that pass, or how far one number can go."""
    if bool(largest) == bool(smallest):
        raise click.UsageError("Give either --max NAME or --min NAME.")
    design, library = file.open(use_cache=not chart)
    calculation = Calculation.for_design(design, library)
    sizing = size(
        calculation, design, [largest] if largest else smallest, bool(largest), any_family
    )
    if chart:
        from ..chart import sizing_chart

        save(chart, sizing_chart(sizing, file_type(chart, ".svg", ".png")))
    say_json(sizing.to_dict() | trail(sizing.result)) if as_json else say(sizing_text(sizing))
    return status([sizing.result.verdict])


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
@chart_option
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
    files = {}
    if output:
        refuse_output(output, (".csv", ".xlsx"), [file.path])
        files[output] = schedule_bytes(swept.checked, output.suffix.lower())
    if chart:
        from ..chart import sweep_chart

        refuse_output(chart, (".svg", ".png"), [file.path])
        files[chart] = sweep_chart(swept, chart.suffix.lower())
    for path, content in files.items():
        save(path, content)
    if as_json:
        found = summary(swept.checked, typed=True)
        say_json(found | {"passing": swept.limits, "rows": row_data(swept.checked)})
    else:
        say(sweep_text(swept, written=bool(output)))
    if errors := swept.checked.message[swept.checked.verdict == "error"].tolist():
        tell(f"{len(errors)} rows have an error. {errors[0]}")
    return BAD_INPUT if errors else PASSED
