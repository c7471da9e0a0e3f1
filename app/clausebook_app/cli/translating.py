"""The command that writes the file in which an office translates its rules."""

from __future__ import annotations

from pathlib import Path

import click

from clausebook.errors import Problems, refusal
from clausebook.paths import bundled
from clausebook.read.rule_file import read_rule_file
from clausebook.resolve.library import find_headings

from ..files import write_whole
from ..language import LOCALES
from ..language.po_files import po_path, translations, with_texts
from ..language.rule_texts import texts_of
from .options import FOLDER
from .output import say
from .text.layout import paragraph


@click.command()
@click.argument("folder", metavar="DIR", type=FOLDER)
@click.option("--lang", "code", type=click.Choice([*LOCALES][1:]), required=True)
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
