"""Documents as HTML, by Jinja: one file, with MathML and nothing to fetch."""

from __future__ import annotations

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

_LEAVES = {
    "number": "<mn>{}</mn>",
    "symbol": "<mi>{}</mi>",
    "word": "<mtext>{}</mtext>",
    "unit": '<mspace width="0.2em"></mspace><mi mathvariant="normal" class="unit">{}</mi>',
    "sign": '<mo form="infix">{}</mo>',
    "mark": '<mo stretchy="false">{}</mo>',
}
_ELEMENTS = {"row": "mrow", "frac": "mfrac", "sup": "msup", "sqrt": "msqrt"}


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
    return re.sub(r"[^\w ,.’-]", "", text)


def mathml(node: Node) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(_element(node))


def _element(node: Node) -> Markup:
    kind, *parts = node
    if kind in _LEAVES:
        return Markup(_LEAVES[kind]).format(parts[0].replace(" ", "\xa0"))
    if kind == "sub":
        return Markup("<msub>{}<mtext>{}</mtext></msub>").format(_element(parts[0]), parts[1])
    if kind == "fence":
        return Markup("<mrow><mo>{}</mo>{}<mo>{}</mo></mrow>").format(
            parts[0], _element(parts[1]), parts[2]
        )
    if kind == "row" and parts and parts[0][0] == "sign" and parts[-1][0] == "word":
        # MathML would take a sign and its words for one wide sign, and leave no space between.
        parts.append(["number", ""])
    return Markup("<{0}>{1}</{0}>").format(_ELEMENTS[kind], Markup().join(map(_element, parts)))


_TEMPLATES = templates(Path(__file__).parent.parent, broken, mathml, numbered, packed, plain_words)
