"""The commands that look at rules."""

import datetime
import json
from pathlib import Path
from typing import Any

import click

from clausebook.calculation import Calculation
from clausebook.read.rule_file import read_date
from clausebook.read.rules import Origin
from clausebook.read.schema import schema
from clausebook.resolve import resolve
from clausebook.resolve.library import Library
from clausebook.result import trail

from ..files import file_type, refuse_other_json, write_whole
from ..office import Office
from ..present.figures import amount
from ..present.form import design_schema
from ..rulesets import load_system
from . import options
from .options import FILE, DesignFile, open_library
from .output import say, say_json, tell, wrote
from .text.layout import paragraph, table
from .text.templates import rendered

system_option = click.option("--system", metavar="ID", help="Only the rules of this system.")


@system_option
@options.ruleset
@options.office
@options.json
def list_command(system: str | None, ruleset: str | None, office: Office, as_json: bool) -> None:
    """List the rule files, or the rules of one system or ruleset."""
    library = open_library(office, use_cache=True)
    if system or ruleset:
        found = [
            {"name": name, "file": origin.file.label, "title": str(origin.written.get("title", ""))}
            for name, origin in _rules_in(library, system, ruleset).items()
        ]
        rows = [[each["name"], each["title"]] for each in found]
        return say_json(found) if as_json else say("\n".join(table(rows, "<<")))
    files = [h for editions in library.editions.values() for h in editions]
    data = [{"id": h.id, "kind": h.kind, "edition": h.edition, "title": h.title} for h in files]
    return say_json(data) if as_json else say(rendered("files.txt", files=files))


@click.argument("name")
@system_option
@options.ruleset
@options.office
@options.json
def show_command(
    name: str, system: str | None, ruleset: str | None, office: Office, as_json: bool
) -> None:
    """Show a rule's definition, source and version, or those of a whole rule file."""
    from ..audit.history import definition_data, definitions

    library = open_library(office, use_cache=True)
    narrowed = _rules_in(library, system, ruleset) if system or ruleset else {}
    files = [heading for heading in library.headings if name in (heading.id, heading.label)]
    if name in narrowed:
        origins = [narrowed[name]]
    else:
        origins = [origin for heading in files for origin in library.read(heading).origins]
        if narrowed and not files:
            tell(f"'{name}' is not among those rules. Here it is in other files.")
    found = [definition_data(library, origin) for origin in origins or definitions(library, name)]
    say_json(found) if as_json else say(rendered("versions.txt", versions=found))


@click.option("--check", "root", metavar="NAME", help="Only what this check or value rests on.")
@click.option("--format", "language", type=click.Choice(["mermaid", "dot"]), default="mermaid")
@options.one_design
def graph_command(file: DesignFile, root: str | None, language: str, as_json: bool) -> None:
    """Print the dependency graph of a design as Mermaid or DOT."""
    result = file.check(use_cache=True)
    nodes, edges = [], []
    for step in result.trace.behind([result.model.find(root)]) if root else result.steps:
        name, check = step.rule.name, result.checks.get(step.rule.name)
        shown = check.verdict if check else amount(result.quantity(name))
        nodes.append({"name": name, "kind": str(step.rule.kind), "value": str(shown)})
        edges += [(read, name) for read in result.trace.grounds(name)]
    if as_json:
        return say_json({"nodes": nodes, "edges": edges} | trail(result))
    if settings := result.library.settings.name:
        tell(f"Settings: {settings}")
    numbers = {node["name"]: number for number, node in enumerate(nodes)}
    graph = {"nodes": nodes, "edges": edges, "numbers": numbers, "escaped": _for_mermaid}
    return say(rendered(f"{language}.txt", **graph))


@click.argument("system")
@click.option("-o", "--output", type=FILE, required=True, help="A .pdf or .html file.")
@options.ruleset
@click.option("--date", metavar="YYYY-MM-DD", help="Take the editions in force then, not today.")
@options.lang
@options.office
def book_command(
    system: str,
    output: Path,
    ruleset: str | None,
    date: str | None,
    lang: str | None,
    office: Office,
) -> None:
    """Typeset the rules of SYSTEM as a handbook, for checking. It needs no design."""
    from ..book import book_bytes, book_of

    suffix = file_type(output, ".pdf", ".html")
    day = read_date(date) if date else None
    calculation = Calculation(open_library(office, use_cache=False), system, ruleset, day)
    with office.language(lang).in_use():
        content, warnings = book_bytes(book_of(calculation), suffix)
    write_whole(output, content)
    for warning in warnings:
        tell(f"Warning: {warning}")
    wrote(output)


@click.argument("system", required=False)
@click.option("-o", "--output", type=FILE, help="Write to this file, not to the screen.")
@options.office
def schema_command(system: str | None, output: Path | None, office: Office) -> None:
    """Print the schema that gives an editor completion: for rule files, or SYSTEM's designs."""
    data: dict[str, Any] = schema("rules")
    if system:
        calculation = load_system(open_library(office, use_cache=not output), system)
        others = calculation.siblings() if calculation.model.ruleset else ()
        data = design_schema([*others] or [calculation.model])
    if output is None:
        return say_json(data)
    refuse_other_json(output, "$schema")
    write_whole(output, json.dumps(data, indent=2) + "\n")
    say(paragraph(f"Wrote {output}. Make this the first line of each YAML file beside it:"))
    return say(f"# yaml-language-server: $schema={output.name}")


def _rules_in(library: Library, system: str | None, ruleset: str | None) -> dict[str, Origin]:
    if system:
        model = load_system(library, system, ruleset).model
    else:
        today = datetime.date.today()
        model = resolve(library, library.find(ruleset or "", today, "ruleset"), None, today)
    return {name: rule.origin for name, rule in model.rules.items()}


def _for_mermaid(text: str) -> str:
    return "".join(each if each.isalnum() or each in " ./-" else f"#{ord(each)};" for each in text)
