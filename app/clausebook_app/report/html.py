"""Documents as HTML, by Jinja: one file, with MathML and nothing to fetch."""

import re
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from ..audit.record_files import packed
from ..language import PLACEHOLDER, language, tr
from ..present.figures import badges
from .blocks import longest_badge, numbered
from .maths import Node, broken


def rendered(template: str, **data: object) -> bytes:
    """A template, by its path in this package, filled with `data`."""
    return _TEMPLATES.get_template(template).render(data).encode("utf-8", "replace")


def templates(folder: Path, *filters: Any, finalize: Any = None) -> jinja2.Environment:
    """The templates in `folder`, which escape all text, and know each filter by its name."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        autoescape=True,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update({each.__name__: each for each in (*filters, longest_badge)})
    environment.globals.update(tr=tr, language=language, badges=badges, pieces=PLACEHOLDER.split)
    return environment


def plain_words(text: str) -> str:
    """Text for a style sheet, where escaping for HTML would not do."""
    return re.sub(r"[^\w ,.#’-]", "", text)


def mathml(node: Node) -> Markup:
    return Markup(_MATHS.math(node))


_TEMPLATES = templates(Path(__file__).parent.parent, broken, mathml, numbered, packed, plain_words)
_MATHS: Any = _TEMPLATES.get_template("report/maths.html").module
