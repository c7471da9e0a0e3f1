"""The terminal's longer documents, laid out by the templates in this folder.

A check, a comparison and an explanation do without them, since Jinja is slow to import.
"""

import itertools
import textwrap
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import click
import jinja2

from ...present import notices
from ...present.figures import utilisation
from ...present.printable import printable
from ...present.yaml_text import yaml_text
from . import layout, results

_NO_LINE = "\0"


def rendered(template: str, **data: object) -> str:
    """The template's text, without its last line end. What is in `data` is never a template."""
    text = _TEMPLATES.get_template(template).render(data)
    return text.replace(f"{_NO_LINE}\n", "").removesuffix("\n")


def _written(value: object) -> object:
    """A list is written as its lines, and an empty one leaves not even a blank line."""
    return ("\n".join(value) or _NO_LINE) if isinstance(value, list) else value


def _definition_lines(definition: object, width: int) -> Iterator[str]:
    """A rule as YAML. A line that is too long runs on, further in."""
    for line in printable(yaml_text(definition, 10_000)).splitlines() if definition else ():
        indent = " " * min(len(line) - len(line.lstrip()) + 2, 12)
        yield from textwrap.wrap(line, width, subsequent_indent=indent, break_on_hyphens=False)


_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent),
    extensions=["jinja2.ext.do"],
    finalize=_written,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
_TEMPLATES.filters.update(
    paragraph=layout.paragraph,
    table=layout.table,
    printable=printable,
    bold=partial(click.style, bold=True),
    wrapped=textwrap.wrap,
    shortened=textwrap.shorten,
    definition_lines=_definition_lines,
    beside=partial(itertools.zip_longest, fillvalue=""),
    utilisation=utilisation,
    percent=lambda fraction: f"{100 * fraction:.3g}%",
    file_name=lambda path: Path(path).name,
)
_TEMPLATES.globals.update(
    section=layout.section,
    sections=layout.sections,
    notices=notices,
    verdict_word=results.verdict_word,
    verdict_line=results.verdict_line,
    fingerprints_line=results.fingerprints_line,
)
