"""A report as a Word file, which is a zip of XML parts. Each part has a template in `parts`.

Word refuses a file whose elements are not in the order of its schema, so keep the templates so.
"""

import io
import itertools
import math
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from markupsafe import Markup

from ...audit.record_files import packed
from ...present.figures import badges
from ...present.printable import with_control_codes
from ...present.yaml_text import read_beside
from ..blocks import Block, Report, column_width, numbered
from ..folding import folded, width, with_fences
from ..html import templates
from ..pdf import png_pages, printable_json

_PACKAGE = read_beside(__file__, "package.yaml")
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_MM_PER_PIXEL = 25.4 / 96
_TALLEST = 56
_DOTS_PER_INCH = 300
_MARGINS, _LETTER, _EM = 3.0, 1.65, 4.2
_SMALL = 7 / 8


def docx_bytes(report: Report) -> tuple[bytes, list[str]]:
    """The file, which is the same for the same report, and any warnings about it."""
    pictures, logo = _Pictures(), report.letterhead.logo
    given = {"report": report, "pictures": pictures, "blocks": [*numbered(report.blocks)]}
    parts = {name: _part(template, **given) for name, template in _PACKAGE["parts"].items()}
    media, lacking = pictures.files()
    links = {name: dict(targets) for name, targets in _PACKAGE["links"].items()}
    links["word/_rels/document.xml.rels"] |= dict.fromkeys(media, "image")
    if logo:
        media["media/logo.png"] = logo.png
        links["word/_rels/header1.xml.rels"] = {"media/logo.png": "image"}
    files = {
        "[Content_Types].xml": _part("content-types.xml"),
        **{name: _part("links.xml", links=targets) for name, targets in links.items()},
        **parts,
        **{f"word/{name}": content for name, content in media.items()},
    }
    warning = f"the sketch's font has no glyph for {lacking}, which it shows as a code."
    return _zipped(files), [warning] if lacking else []


def _part(template: str, **given: object) -> bytes:
    return (_DECLARATION + _TEMPLATES.get_template(template).render(given)).encode()


def _escaped(value: Any) -> Any:
    is_text = isinstance(value, str) and not isinstance(value, Markup)
    return with_control_codes(value) if is_text else value


def _zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in files.items():
            # An entry made here has a fixed date; it would name the system that made it.
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


class _Pictures:
    """The drawings, collected as the document is written. Every Word shows a PNG alike."""

    def __init__(self) -> None:
        self._files: dict[str, str] = {}
        self._numbers = itertools.count(2)  # The logo is the first.

    def add(self, svgs: Sequence[str], widest: float) -> list[dict[str, Any]]:
        """Drawings to stand side by side, scaled down alike if they need over `widest` mm.

        Word wants each use of a file to have a `number` of its own.
        """
        drawings = [(svg, ElementTree.fromstring(svg).attrib) for svg in svgs]
        scale = min(
            _MM_PER_PIXEL,
            widest / sum(float(given["width"]) for _, given in drawings),
            _TALLEST / max(float(given["height"]) for _, given in drawings),
        )
        return [
            {
                "file": self._files.setdefault(svg, f"media/image{len(self._files) + 1}.png"),
                "number": next(self._numbers),
                "width": scale * float(given["width"]),
                "height": scale * float(given["height"]),
                "description": given.get("aria-label", ""),
            }
            for svg, given in drawings
        ]

    def files(self) -> tuple[dict[str, bytes], str]:
        """Each PNG by its name, and the characters in them that have no glyph."""
        if not self._files:
            return {}, ""
        svgs, lacking = printable_json([*self._files])
        pages = png_pages("report/docx/drawings.typ", {"svgs": svgs}, _DOTS_PER_INCH)
        return dict(zip(self._files.values(), pages, strict=True)), lacking


def shares_of(weights: Sequence[float], whole: float) -> list[float]:
    return [whole * weight / sum(weights) for weight in weights]


def fitted(table: Block, whole: float) -> list[float]:
    """The columns' shares of `whole` mm. One too narrow for what cannot wrap borrows room."""
    shares = shares_of(table["widths"], whole)
    letter = _LETTER * (_SMALL if table.get("small") else 1)
    least = [
        _MARGINS + max([letter * column_width([head], math.inf, whole), *map(_unbroken, cells)])
        for head, *cells in zip(table["header"] or [""] * len(shares), *table["rows"], strict=True)
    ]
    if sum(least) >= whole:
        return shares_of(least, whole)
    spare = [max(share - needed, 0) for share, needed in zip(shares, least, strict=True)]
    return [sum(pair) for pair in zip(least, shares_of(spare, whole - sum(least)), strict=True)]


def _unbroken(cell: Any) -> float:
    if isinstance(cell, str):
        return 0
    if badge := badges().get(cell.get("verdict")):
        return 1.9 * len(badge)
    return _EM * max(map(width, folded([[cell["maths"]]], apart=False, in_cell=True)))


_FILTERS = (folded, with_fences, fitted, shares_of, packed)
_TEMPLATES = templates(Path(__file__).with_name("parts"), *_FILTERS, finalize=_escaped)
