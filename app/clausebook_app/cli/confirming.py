"""The commands that confirm code values against a user's own copy of the standard."""

from __future__ import annotations

import click

from clausebook.read.ledger import CONFIRMATIONS
from clausebook.result import Result

from ..audit.confirm import confirm, office_folder, withdraw
from ..audit.rule_names import rules_called
from ..book.checklist import checklist_data
from ..office import Office
from ..present.confirmations import said, standard
from . import options
from .options import DesignFile
from .output import say, say_json
from .text.checklist import checklist_text
from .text.layout import paragraph

_system_option = click.option("--system", metavar="ID", help="Look the name up in this system.")


@click.command()
@options.design
@options.ruleset
@options.changes
@options.design_file
@options.json
def checklist_command(file: DesignFile, as_json: bool) -> None:
    """List the code values that a result rests on, by standard and clause."""
    result = file.check(use_cache=False)
    if as_json:
        return say_json(checklist_data(result))
    return say(checklist_text(result, _same_rules(result, file.office)))


@click.command()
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
        say(paragraph(f"Confirmed {origin.name} ({own}) of {standard(origin.file)}.", "", "  "))
    return say(f"Kept in {folder / CONFIRMATIONS.name}")


@click.command()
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
    return say("\n".join(paragraph(f"Withdrawn from {name}: {said(e)}") for e in withdrawn))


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
