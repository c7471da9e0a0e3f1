"""The commands that check one design, or start one."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from clausebook.calculation import Calculation
from clausebook.errors import refusal
from clausebook.resolve.model import Model
from clausebook.result import Result, trail

from ..files import refuse_other_json, write_keeping
from ..office import Office
from ..present import notices
from ..present.form import Group, description, fields, groups
from ..rulesets import compare_design, load_system
from . import options
from .options import FILE, DesignFile, listed, open_library
from .output import save, save_reports, say, say_json, status, tell
from .text.explain import explanation, explanation_text
from .text.layout import sections
from .text.results import comparison_text, result_text

_MOST_LINES = 80


@options.reports
@options.lang
@click.option("--record", type=FILE, help="Store the whole calculation in F.json, for replay.")
@options.strict
@click.option(
    "--full",
    is_flag=True,
    help="Add each check's name and what is not covered, and to a report all the working.",
)
@options.one_design
def check_command(
    file: DesignFile,
    reports: tuple[Path, ...],
    lang: str | None,
    record: Path | None,
    strict: bool,
    full: bool,
    as_json: bool,
) -> int:
    """Check a design, and show every check with its verdict."""
    result = file.check(use_cache=not (reports or record))
    if record:
        from ..audit.record import record_text

        refuse_other_json(record, "checksum")
        if kept := write_keeping(record, record_text(result)):
            tell(f"{record} held an earlier record, which is kept as {kept.name}.")
    if reports:
        save_reports([result], reports, file.path, full, file.language(lang))
    if as_json:
        say_json(result.to_dict())
    else:
        say(result_text(result, full))
    return status([result.verdict], incomplete=strict and _is_incomplete(result))


@options.design
@click.option("--ruleset", "rulesets", metavar="ID,ID,...", multiple=True, help="Which to compare.")
@options.changes
@options.reports
@options.lang
@options.strict
@click.option(
    "--full", is_flag=True, help="Show every check and caveat, and put the sources in a report."
)
@options.design_file
@options.json
def compare_command(
    file: DesignFile,
    rulesets: tuple[str, ...],
    reports: tuple[Path, ...],
    lang: str | None,
    strict: bool,
    full: bool,
    as_json: bool,
) -> int:
    """Check a design to several rulesets, side by side. --set de:NAME=VALUE is for one."""
    design, library = file.open(use_cache=not reports)
    results = compare_design(design, library, listed(rulesets))
    if reports:
        save_reports(results, reports, file.path, full, file.language(lang))
    if as_json:
        say_json([each.to_dict() for each in results])
    else:
        say(comparison_text(results, full))
    incomplete = strict and any(map(_is_incomplete, results))
    return status((result.verdict for result in results), incomplete)


@options.one_design
@click.argument("name")
@click.option("--depth", type=click.IntRange(0), help="Open this many levels, with all the wiring.")
def explain_command(file: DesignFile, name: str, depth: int | None, as_json: bool) -> None:
    """Show how a value or check came about: formula, numbers and clause."""
    design, library = file.open(use_cache=True)
    calculation = Calculation.for_design(design, library)
    name = calculation.model.find(name)
    result = calculation.run(design, asked=[name])
    tree = explanation(result, name, depth, brief=depth is None and not as_json)
    if as_json:
        return say_json(tree | trail(result))
    text = explanation_text(tree, whole=depth is not None)
    return say("\n".join([text, *sections(notices.trail(result))]))


@click.argument("system")
@options.ruleset
@click.option("-o", "--output", type=FILE, help="Write to this new file, not to the screen.")
@click.option("--all", "every", is_flag=True, help="List every input, with its range and choices.")
@options.office
def new_command(
    system: str, ruleset: str | None, output: Path | None, every: bool, office: Office
) -> None:
    """Print a commented design for SYSTEM, to fill in."""
    library = open_library(office, output.parent if output else Path(), use_cache=not output)
    calculation = load_system(library, system, ruleset)
    text = design_template(calculation.model, library.ids("ruleset"), every)
    if output is None:
        click.echo(text, nl=False)
    elif output.exists():
        raise refusal(f"{output} exists already.", mend="Choose another name.")
    else:
        save(output, text)


def _is_incomplete(result: Result) -> bool:
    return bool(result.left_out or result.model.overruled)


def design_template(model: Model, rulesets: list[str], every: bool = False) -> str:
    """What the form asks outright, a line for each. With `every`, all the inputs in full."""
    from .text.templates import rendered

    data = {"model": model, "rulesets": rulesets, "every": every, "describe": description}
    # The last parts that can be left out shrink to their first lines, until the whole is short.
    for whole in range(len(groups(model)), -1, -1):
        text = rendered("new-design.txt", asked=_asked(model, whole, every), **data) + "\n"
        if every or text.count("\n") <= _MOST_LINES:
            break
    return text


def _asked(model: Model, whole: int, every: bool) -> Iterator[tuple[Group, list[Any]]]:
    """Each group, with the label and the field of each input that is to be listed."""
    by_name = {field.name: field for field in fields(model)}
    for index, group in enumerate(groups(model)):
        by = [name for name in group.switch.get("by", ()) if name in by_name]
        names = group.ask + [name for name in group.more if every or by_name[name].required]
        listed = map(by_name.__getitem__, by if by and index >= whole else names)
        yield group, [(group.title if each.name in by[:1] else each.label, each) for each in listed]
