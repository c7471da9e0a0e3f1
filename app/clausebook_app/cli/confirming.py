"""The commands that list code values, and confirm them against a user's copy of the standard."""

import itertools
from collections.abc import Iterator

import click

from clausebook.read.ledger import CONFIRMATIONS
from clausebook.read.rules import Part, Rule
from clausebook.result import Result

from ..audit.confirm import confirm, office_folder, withdraw
from ..audit.rule_names import rules_called
from ..book.checklist import ChecklistItem, checklist, checklist_data
from ..book.content import Grid
from ..book.notation import as_text
from ..office import Office
from ..present import confirmations, notices
from ..present.printable import printable
from . import options
from .options import DesignFile
from .output import say, say_json
from .text.layout import paragraph, section, sections, table

_system_option = click.option("--system", metavar="ID", help="Look the name up in this system.")
_INDENT = "  "


@options.one_design
def checklist_command(file: DesignFile, as_json: bool) -> None:
    """List the code values that a result rests on, by standard and clause."""
    result = file.check(use_cache=False)
    if as_json:
        return say_json(checklist_data(result))
    return say(_checklist_text(result, _same_rules(result, file.office)))


@click.argument("names", metavar="NAME...", nargs=-1, required=True)
@click.option("--by", required=True, metavar="WHO", help="Who compared it with the standard.")
@click.option("--against", required=True, metavar="TEXT", help="Which copy, with its edition.")
@options.ruleset
@_system_option
@options.office
@options.json
def confirm_command(
    names: tuple[str, ...],
    by: str,
    against: str,
    ruleset: str | None,
    system: str | None,
    office: Office,
    as_json: bool,
) -> None:
    """Record that rules agree with your copy of the standard. NAME is as in the checklist."""
    folder = office_folder(office.folders())
    origins = rules_called(office.library(), names, ruleset, system)
    entries = confirm(folder, origins, by, against)
    if as_json:
        return say_json([entry.to_dict() for entry in entries])
    for origin in origins:
        own = " ".join(origin.written.get("title", origin.name).split())
        standard = confirmations.standard(origin.file)
        say(paragraph(f"Confirmed {origin.name} ({own}) of {standard}.", "", "  "))
    return say(f"Kept in {folder / CONFIRMATIONS.name}")


@click.argument("name")
@click.option("--by", required=True, metavar="WHO", help="Who withdraws it.")
@click.option("--reason", required=True, help="Why it was mistaken.")
@options.ruleset
@_system_option
@options.office
@options.json
def withdraw_command(
    name: str,
    by: str,
    reason: str,
    ruleset: str | None,
    system: str | None,
    office: Office,
    as_json: bool,
) -> None:
    """Take back a rule's confirmation. The file keeps both, with your reason."""
    library = office.library()
    (origin,) = rules_called(library, [name], ruleset, system)
    withdrawn = withdraw(library, origin, by, reason)
    if as_json:
        return say_json([entry.to_dict() for entry in withdrawn])
    lines = (paragraph(f"Withdrawn from {name}: {confirmations.said(e)}") for e in withdrawn)
    return say("\n".join(lines))


def _same_rules(result: Result, office: Office) -> str:
    """The options under which the checklist's names mean the rules that it shows."""
    model, from_settings = result.model, result.library.settings.rules
    words = [f"--ruleset {model.ruleset.label}"] if model.ruleset else []
    words.append(f"--system {model.system.label}")
    # `confirm` has no design, so it finds only the settings of the working folder.
    is_found = office.settings().rules == from_settings
    folders = office.named if is_found else (*office.named, *from_settings)
    words += [f'--rules "{folder}"' for folder in folders]
    if not (office.reads_settings and is_found):
        words.append("--no-settings")
    return " ".join(words if folders or from_settings else [*words, "--rules DIR"])


def _checklist_text(result: Result, same_rules: str) -> str:
    """`same_rules` are the options that lead `rules confirm` to the same rules."""
    if not result.code_values:
        return "This result takes no value from a standard."
    lines = [paragraph(confirmations.summary(result))]
    clauses = checklist(result)
    still_open = [clause for clause in clauses if not all(i.value.confirmed for i in clause.items)]
    for heading, group in itertools.groupby(still_open, lambda clause: clause.heading):
        lines += ["", click.style(paragraph(heading.upper()), bold=True)]
        for clause in group:
            lines += ["", paragraph(f"== {clause.title} ==")]
            lines += (line for i in clause.items if not i.value.confirmed for line in _lines(i))
    confirmed = (item for clause in clauses for item in clause.items if item.value.confirmed)
    lines += section(
        "Confirmed", (f"{i.name}: {confirmations.row(i.value).remark}" for i in confirmed)
    )
    lines += sections(notices.trail(result))
    if still_open:
        lines += [
            "",
            paragraph(
                "In a table, * marks what this design reads; a confirmation covers every row. "
                "Where your copy of the standard agrees, run:"
            ),
            printable(f"  clausebook rules confirm NAME... {same_rules} --by WHO --against COPY"),
        ]
    return "\n".join(lines)


def _lines(item: ChecklistItem) -> list[str]:
    value, row = item.value, confirmations.row(item.value)
    sentences = [", ".join(filter(None, [row.standard, row.clause]))]
    sentences += [confirmations.basis(value.provenance), *([row.remark] if value.lapsed else [])]
    sentences += _statements(item.written)
    closing = [f"In this design: {item.outcome}"] if item.outcome else []
    return [
        "",
        click.style(paragraph(f"{item.name}: {row.title}", "", _INDENT * 2), bold=True),
        *(paragraph(each, _INDENT, _INDENT * 2) for each in sentences),
        *(line for grid in item.grids for line in _grid_lines(grid)),
        *(paragraph(each, _INDENT, _INDENT * 2) for each in closing + item.remarks),
    ]


def _statements(rule: Rule | Part) -> Iterator[str]:
    if isinstance(rule, Part):
        yield from (f"{name} = {each.text}" for name, each in rule.bindings.items())
        return
    if rule.formula:
        lead = f"{rule.symbol or rule.name} =" if rule.kind.is_value else "Requires"
        yield f"{lead} {as_text(rule.formula.tree)}{' by default' if rule.input else ''}"
    yield from (f"Only when {as_text(condition.tree)}" for condition in rule.when)


def _grid_lines(grid: Grid) -> list[str]:
    header = [cell.text for cell in grid.header]
    body = [[f"{cell.text} {cell.mark}".strip() for cell in row] for row in grid.rows]
    margin = _INDENT * 2
    above = [paragraph(f"Across: {grid.across.text}", margin)] if grid.across else []
    # The margin counts towards the table's width.
    lines = table([[margin + first, *rest] for first, *rest in (header, *body)], "<" * len(header))
    return above + lines
