"""The options that several commands have, and the designs and rules that they name."""

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from clausebook.calculation import check_design
from clausebook.errors import quoted, refusal
from clausebook.read.design import Design, read_design
from clausebook.read.folders import yaml_files
from clausebook.read.ledger import CONFIRMATIONS
from clausebook.resolve.library import Library
from clausebook.result import Result

from ..cache.loader import users_cache
from ..language import CODES, Language
from ..office import Office
from .output import tell

FILE = click.Path(path_type=Path, dir_okay=False)
FOLDER = click.Path(path_type=Path, file_okay=False, exists=True)

design = click.argument("design", type=FILE)
ruleset = click.option("--ruleset", metavar="ID", help="Use this ruleset.")
changes = click.option(
    "--set", "changes", metavar="NAME=VALUE", multiple=True, help="Change an input. Repeatable."
)
full_report = click.option(
    "--full", is_flag=True, help="Put all the working in a report, and the sources as an annex."
)
reports = click.option(
    "--report", "reports", type=FILE, multiple=True, help="Write a report: F.pdf, F.html or F.docx."
)
lang = click.option(
    "--lang", type=click.Choice(CODES), help="The language of the document that is written."
)
table = click.option("-o", "--output", type=FILE, help="Write the table: F.csv or F.xlsx.")
chart = click.option("--chart", type=FILE, help="Draw the utilisation: F.svg or F.png.")
values = click.option(
    "--value",
    "values",
    metavar="NAME",
    multiple=True,
    help="Add a column for this value. Repeatable.",
)
checks = click.option("--checks", is_flag=True, help="Add each check's utilisation.")
strict = click.option(
    "--strict", is_flag=True, help="Exit 3 if a check is left out, or a rule of yours overruled."
)
json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def office(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --rules and --no-settings, which the command gets as one `office`."""

    @click.option(
        "--rules",
        "folders",
        type=FOLDER,
        multiple=True,
        help="A folder of your own rules, besides those in clausebook.yaml. Repeatable.",
    )
    @click.option("--no-settings", is_flag=True, help="Ignore clausebook.yaml.")
    @functools.wraps(command)
    def with_office(folders: tuple[Path, ...], no_settings: bool, **others: Any) -> Any:
        return command(office=Office(folders, not no_settings), **others)

    return with_office


@dataclass(frozen=True)
class DesignFile:
    """A design's file, with the options that change the design and that say where its rules are."""

    path: Path
    ruleset: str | None
    changes: tuple[str, ...]
    office: Office

    def open(self, *, use_cache: bool) -> tuple[Design, Library]:
        design = read_design(self.path).under(self.ruleset)
        changed = design.with_inputs(assignments("--set", self.changes))
        return changed, open_library(self.office, self.path.parent, use_cache=use_cache)

    def language(self, code: str | None) -> Language:
        return self.office.language(code, self.path.parent)

    def check(self, *, use_cache: bool) -> Result:
        return check_design(*self.open(use_cache=use_cache))


def design_file(command: Callable[..., Any]) -> Callable[..., Any]:
    """As `office`, but the command gets that with its design, --ruleset and --set as one `file`."""

    @office
    @functools.wraps(command)
    def with_file(design: Path, changes: tuple[str, ...], office: Office, **others: Any) -> Any:
        file = DesignFile(design, others.pop("ruleset", None), changes, office)
        return command(file=file, **others)

    return with_file


def one_design(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the argument DESIGN and every option of its `file`, and --json."""
    return design(ruleset(changes(design_file(json(command)))))


def open_library(office: Office, *near: Path, use_cache: bool) -> Library:
    """The rules. What is written to a file, sealed or confirmed must never `use_cache`."""
    library = office.library(*near, loader=users_cache() if use_cache else None)
    for folder in (*office.named, *library.settings.rules):
        others = (folder / CONFIRMATIONS.name).exists() or any(folder.rglob("*.po"))
        if not (others or any(yaml_files(folder))):
            tell(f"Warning: {folder} holds no file whose name ends in .yaml.")
    return library


def assignments(option: str, texts: Iterable[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in texts:
        name, equals, value = (piece.strip() for piece in text.partition("="))
        if not equals:
            raise refusal(f"{option} {quoted(text)} has no '='.", mend="Write NAME=VALUE.")
        if name in found:
            raise refusal(f"{option} names {quoted(name)} twice.")
        found[name] = value
    return found


def listed(texts: Iterable[str]) -> list[str]:
    """The items of an option that may be repeated or hold commas."""
    return [item.strip() for text in texts for item in text.split(",") if item.strip()]
