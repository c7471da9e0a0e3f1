"""The commands for those who edit rules: lint, test, seal, merge, history, diff and translate."""

from pathlib import Path

import click

from clausebook.errors import ClausebookError, Problems, refusal
from clausebook.paths import bundled
from clausebook.read.ledger import LEDGER_NAME
from clausebook.read.rule_file import read_rule_file
from clausebook.resolve.library import find_headings

from ..audit.examples import run_examples
from ..audit.history import compare_rules, history
from ..audit.lint import lint
from ..audit.merge import merge
from ..audit.pairs import library_of, with_others
from ..audit.seal import seal
from ..files import write_whole
from ..language import CODES
from ..language.po_files import po_path, translations, with_texts
from ..language.rule_texts import texts_of
from ..office import Office
from . import options
from .options import FILE, FOLDER, open_library
from .output import BAD_INPUT, FAILED, PASSED, say, say_json
from .text.layout import paragraph, problems_text
from .text.templates import rendered


@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--strict", is_flag=True, help="Exit 1 if there is any warning.")
@options.office
@options.json
def lint_command(folder: Path, strict: bool, office: Office, as_json: bool) -> int:
    """Find every error in a rules folder, trying each system under each ruleset."""
    found = lint(folder, office.folders(folder, Path()))
    if found.errors:
        click.echo(problems_text(ClausebookError(*found.errors)), err=True)
    data = {key: [each.to_dict() for each in getattr(found, key)] for key in ("errors", "warnings")}
    say_json(data) if as_json else say(rendered("lint.txt", folder=folder, **vars(found)))
    return BAD_INPUT if found.errors else FAILED if strict and found.warnings else PASSED


@click.argument("folder", metavar="[DIR]", type=FOLDER, required=False)
@options.office
@options.json
def test_command(folder: Path | None, office: Office, as_json: bool) -> int:
    """Run the examples in the rule files of DIR, or in the bundled ones and your own."""
    others = office.folders(folder or Path(), Path())
    problems = Problems()
    # A file with no examples is never run, and so would hide its errors.
    for tested in [folder] if folder else others:
        problems += lint(tested, others, allow_empty=True).errors
    problems.raise_any()
    own = find_headings([folder or bundled("rules")], problems)
    headings = with_others(own, others, problems)
    problems.raise_any()
    outcomes = run_examples(library_of(headings), own if folder else headings)
    failed = [outcome for outcome in outcomes if not outcome["passed"]]
    text = rendered("examples.txt", failed=failed, passed=len(outcomes) - len(failed))
    say_json(outcomes) if as_json else say(text)
    return FAILED if failed else PASSED


@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--author", required=True, help="Who takes responsibility for the change.")
@click.option("--reason", required=True, help="Why the rules changed.")
@options.office
@options.json
def seal_command(folder: Path, author: str, reason: str, office: Office, as_json: bool) -> None:
    """Append every added, changed or removed rule to the folder's ledger."""
    entries = seal(folder, author, reason, office.folders(folder, Path()))
    data = [entry.to_dict() for entry in entries]
    say_json(data) if as_json else say(rendered("sealed.txt", entries=entries))


@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--author", default="", help="Who merges, for the ledger.")
@options.office
@options.json
def merge_command(folder: Path, author: str, office: Office, as_json: bool) -> None:
    """Join ledgers or confirmations that grew apart, in git or on a shared drive."""
    merges = merge(folder, author)
    text = rendered("merges.txt", merges=merges, ledger_name=LEDGER_NAME)
    say_json(merges) if as_json else say(text)


@click.argument("name")
@options.office
@options.json
def history_command(name: str, office: Office, as_json: bool) -> None:
    """Show each version of a rule, with its author, date and reason."""
    versions = history(open_library(office, use_cache=False), name)
    say_json(versions) if as_json else say(rendered("versions.txt", versions=versions))


@click.argument("a")
@click.argument("b")
@click.option(
    "--design", "designs", type=FILE, multiple=True, help="Show the effect on this design."
)
@options.office
@options.json
def diff_command(a: str, b: str, designs: tuple[Path, ...], office: Office, as_json: bool) -> None:
    """Compare two rulesets, two editions (id@edition) or two rules folders."""
    settings = office.settings(*(design.parent for design in designs[:1]))
    found = compare_rules(a, b, [*office.named, *settings.rules], designs)
    found["settings"] = settings.name
    say_json(found) if as_json else say(rendered("diff.txt", **found))


@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--lang", "code", type=click.Choice(CODES[1:]), required=True)
@click.option(
    "--term",
    "terms",
    metavar="WORDS",
    multiple=True,
    help="Add the bundled texts whose English or translation holds these, to correct. Repeatable.",
)
def translate_command(folder: Path, code: str, terms: tuple[str, ...]) -> None:
    """Write the texts of your rules in DIR to a .po file, to fill in. Its translations are kept."""
    problems, ours = Problems(), translations(bundled("rules"), code)
    files = [read_rule_file(heading) for heading in find_headings([folder], problems)]
    problems.raise_any()
    if folder.resolve().is_relative_to(bundled("rules").resolve()):
        raise refusal(f"{folder} is among the bundled rules.", mend="Name a folder of your own.")
    texts = {text: place for text, place in texts_of(files).items() if text not in ours}
    for term in terms:
        found = {k: v for k, v in ours.items() if term.casefold() in f"{k}\n{v}".casefold()}
        if not found:
            raise refusal(f"No bundled text holds '{term}'.")
        texts |= {text: f"Bundled: {translation}" for text, translation in found.items()}
    path, own = po_path(folder, code), translations(folder, code)
    content = with_texts(path, code, texts)
    path.parent.mkdir(exist_ok=True)
    write_whole(path, content)
    count = len(texts.keys() - own.keys())
    say(paragraph(f"Wrote {path}. Texts to fill in: {count}. Put each translation after msgstr."))
