"""The command that sizes a design."""

from pathlib import Path

import click

from clausebook.calculation import Calculation
from clausebook.result import trail

from ..files import file_type
from ..sizing import wording
from ..sizing.answer import size
from . import options
from .options import DesignFile
from .output import save, say, say_json, status
from .text.templates import rendered


@click.option("--max", "largest", metavar="NAME", help="Find the largest value that passes.")
@click.option(
    "--min",
    "smallest",
    metavar="NAME",
    multiple=True,
    help="Find the smallest, or the lightest. Repeat it for the lightest set.",
)
@click.option("--any-family", is_flag=True, help="Let a member change its shape or range.")
@options.chart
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
    names = [largest] if largest else smallest
    sizing = size(calculation, design, names, bool(largest), any_family)
    if chart:
        from ..chart import sizing_chart

        save(chart, sizing_chart(sizing, file_type(chart, ".svg", ".png")))
    if as_json:
        say_json(sizing.to_dict() | trail(sizing.result))
    else:
        say(rendered("size.txt", sizing=sizing, wording=wording))
    return status([sizing.result.verdict])
