"""A report as one HTML file, with MathML and nothing to fetch."""

from __future__ import annotations

import re
from pathlib import Path

import jinja2
from markupsafe import Markup

from .blocks import Report
from .maths import Node

_FOLDER = Path(__file__).parent
_LEAVES = {
    "number": "<mn>{}</mn>",
    "symbol": "<mi>{}</mi>",
    "word": "<mtext>{}</mtext>",
    "unit": '<mspace width="0.2em"></mspace><mi mathvariant="normal" class="unit">{}</mi>',
    "sign": '<mo form="infix">{}</mo>',
    "mark": '<mo stretchy="false">{}</mo>',
}
_ELEMENTS = {"row": "mrow", "frac": "mfrac", "sup": "msup", "sqrt": "msqrt"}


def html_text(report: Report) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_FOLDER),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["mathml"] = mathml
    # The footer also stands inside a style sheet, where escaping for HTML would not do.
    page_footer = re.sub(r"[^\w ,.-]", "", report.footer)
    return environment.get_template("report.html").render(report=report, page_footer=page_footer)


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
    return Markup("<{0}>{1}</{0}>").format(_ELEMENTS[kind], Markup().join(map(_element, parts)))
