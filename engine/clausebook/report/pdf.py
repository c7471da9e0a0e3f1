"""A report as PDF. Typst gets the blocks as JSON, so no text in them is ever read as markup."""

from __future__ import annotations

import atexit
import datetime
import importlib.util
import json
import re
import shutil
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import typst

from .blocks import Report

_TEMPLATE = Path(__file__).with_name("report.typ")
_PACKAGE = Path(__file__).parent.parent
_BEYOND_ASCII = re.compile(r"[^\n\x20-\x7e]")


def pdf_bytes(report: Report) -> tuple[bytes, list[str]]:
    head, logo = report.letterhead, report.letterhead.logo
    data = {
        "title": report.title,
        "running-title": report.running_title,
        "office": {"name": head.name, "address": head.address},
        "footer": report.footer,
        "blocks": report.blocks,
    }
    files = {
        "records": report.records,
        "logo": logo and {"png": list(logo.png), "width": logo.width, "height": logo.height},
    }
    return set_in_typst(_TEMPLATE, {"report": data}, report.date, {"files": files})


def set_in_typst(
    template: Path,
    inputs: Mapping[str, Any],
    date: datetime.date | None = None,
    unprinted: Mapping[str, Any] | None = None,
) -> tuple[bytes, list[str]]:
    """The PDF, and a warning if it holds characters that its fonts cannot show.

    The template finds each of `inputs` as JSON in `sys.inputs`, and each of `unprinted` too, with
    its characters left as they are. It may import from another template of this package. One that
    is given no `date` must set its own to `none`.
    """
    lacking: dict[str, None] = {}

    def shown(match: re.Match[str]) -> str:
        if match[0].isspace() or ord(match[0]) in _glyphs():
            return " " if match[0].isspace() else match[0]
        lacking[f"U+{ord(match[0]):04X}"] = None
        return f"[U+{ord(match[0]):04X}]"

    def settable(data: Any) -> Any:
        if isinstance(data, dict):
            return {key: settable(value) for key, value in data.items()}
        if isinstance(data, list):
            return [settable(item) for item in data]
        return _BEYOND_ASCII.sub(shown, data) if isinstance(data, str) else data

    given = {name: settable(data) for name, data in inputs.items()} | dict(unprinted or {})
    midnight = datetime.datetime.combine(date, datetime.time(), datetime.UTC) if date else None
    content = typst.compile(
        str(template),
        root=str(_PACKAGE),
        font_paths=_fonts(),
        pdf_tags=False,
        sys_inputs={name: json.dumps(data) for name, data in given.items()},
        timestamp=midnight,
    )
    warning = (
        f"the PDF's fonts have no glyph for {', '.join(lacking)}. "
        "Such a character is printed as its code; the HTML report shows it."
    )
    assert isinstance(content, bytes)
    return content, [warning] if lacking else []


def png_bytes(source: str, inputs: Mapping[str, str], dots_per_inch: float) -> bytes:
    """The one page that `source` sets, with no other file within its reach. Raises RuntimeError."""
    with tempfile.TemporaryDirectory() as nowhere:
        page = Path(nowhere, "page.typ")
        page.write_text(source, encoding="utf-8")
        content = typst.compile(
            str(page),
            root=nowhere,
            font_paths=_fonts(),
            format="png",
            ppi=dots_per_inch,
            sys_inputs=dict(inputs),
        )
    assert isinstance(content, bytes)
    return content


@cache
def _fonts() -> typst.Fonts:
    """None of the machine's own, so that every machine sets the same pages."""
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for font in _fallback_fonts():
        shutil.copy(font, folder)
    return typst.Fonts(include_system_fonts=False, font_paths=[folder])


def _fallback_fonts() -> list[Path]:
    """DejaVu Sans comes with matplotlib, which need not be imported to find it."""
    package = importlib.util.find_spec("matplotlib")
    assert package is not None and package.origin is not None
    folder = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"
    return [folder / "DejaVuSans.ttf", folder / "DejaVuSans-Bold.ttf"]


@cache
def _glyphs() -> set[int]:
    from fontTools.ttLib import TTFont

    with TTFont(_fallback_fonts()[0], lazy=True) as font:
        return set(font.getBestCmap())
