"""The commands that list code values, and confirm them against a user's copy of the standard."""

import click

from clausebook.read.ledger import CONFIRMATIONS
from clausebook.result import Result

from ..audit.confirm import confirm, office_folder, rules_called, withdraw
from ..book.checklist import checklist, checklist_data
from ..book.notation import as_text
from ..office import Office
from ..present import confirmations
from . import options
from .options import DesignFile
from .output import say, say_json
from .text.layout import paragraph
from .text.templates import rendered

_system_option = click.option("--system", metavar="ID", help="Look the name up in this system.")


@options.one_design
def checklist_command(file: DesignFile, as_json: bool) -> None:
    """List the code values that a result rests on, by standard and clause."""
    result = file.check(use_cache=False)
    if as_json:
        return say_json(checklist_data(result))
    if not result.code_values:
        return say("This result takes no value from a standard.")
    clauses = checklist(result)
    unconfirmed = ((each, [i for i in each.items if not i.value.confirmed]) for each in clauses)
    text = rendered(
        "checklist.txt",
        result=result,
        still_open=[(clause, items) for clause, items in unconfirmed if items],
        confirmed=[item for clause in clauses for item in clause.items if item.value.confirmed],
        same_rules=_same_rules(result, file.office),
        confirmations=confirmations,
        as_text=as_text,
    )
    return say(text)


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
    kept_in, standard = folder / CONFIRMATIONS.name, confirmations.standard
    return say(rendered("confirmed.txt", origins=origins, standard=standard, kept_in=kept_in))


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
