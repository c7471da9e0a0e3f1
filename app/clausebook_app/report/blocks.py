"""The blocks that documents are made of: plain data, in which every string is only text.

A new kind of block is a function here, and a branch for its "type" in the template of each format:
`blocks.html`, `blocks.typ` and `docx/parts/document.xml`. A test fails until all three set it.
Headings, labels and notes are given in English, and are translated here. Cells and items are not.
"""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from ..language import tr
from ..present.figures import badges
from ..present.yaml_text import read_beside
from .letterhead import PrintedLetterhead

Block = dict[str, Any]

WORDING = read_beside(__file__, "wording.yaml")
PAGE_BREAK: Block = {"type": "break"}


@dataclass(frozen=True)
class Report:
    """Blocks with their margins. `running_title` heads later pages; `records` go in unprinted."""

    title: str
    date: datetime.date
    footer: str
    blocks: list[Block]
    letterhead: PrintedLetterhead
    running_title: str
    records: tuple[str, ...]


def longest_badge(bars: Block) -> int:
    return max(len(badges()[bar["verdict"]]) for bar in bars["bars"])


def signatures() -> Block:
    return {"type": "signatures", "roles": [tr("Prepared"), tr("Checked")]}


def title(text: str, details: Mapping[str, str]) -> Block:
    shown = [[tr(label), detail] for label, detail in details.items() if detail]
    return {"type": "title", "text": text, "details": shown}


def verdict(word: str, headline: str, is_incomplete: bool = False) -> Block:
    """A pass with anything left out says so, and takes the amber of an open verdict."""
    block = {"type": "verdict", "verdict": word, "word": badges()[word], "text": headline}
    if is_incomplete and word == "pass":
        return block | {"verdict": "undetermined", "word": tr("PASS (incomplete)")}
    return block


def heading(text: str, level: int = 1) -> Block:
    return {"type": "heading", "level": level, "text": tr(text)}


def contents(depth: int = 1) -> Block:
    return {"type": "contents", "depth": depth}


def columns(stacks: Sequence[list[Block]], widths: Sequence[float]) -> Block:
    """Stacks of blocks side by side. They hold no heading, and no columns of their own."""
    return {"type": "columns", "columns": list(stacks), "widths": list(widths)}


def note(text: str, leads: bool = False) -> Block:
    """Small print. One that `leads` stays on the page of what follows it."""
    return {"type": "note", "text": tr(text), "leads": leads}


def table(header: Sequence[str], rows: Iterable[Sequence[Any]], widths: Sequence[float]) -> Block:
    """A table whose cells are text, `{"maths": ...}` or `{"verdict": ..., "text": ...}`.

    Its header may be empty. It may be marked `small`, or `grouped` if its first column names each
    group of rows.
    """
    body = [list(row) for row in rows]
    return {"type": "table", "header": [*map(tr, header)], "rows": body, "widths": list(widths)}


def values(rows: Sequence[Sequence[Any]]) -> list[Block]:
    """Rows of title and value, in two columns of small print."""
    half = (len(rows) + 1) // 2
    pairs = zip_longest(rows[:half], rows[half:], fillvalue=["", ""])
    body = ([*left, *right] for left, right in pairs)
    return [table([], body, [5.6, 3.3] * 2) | {"small": True}] if rows else []


def bullets(items: Iterable[str]) -> Block:
    return {"type": "list", "items": list(items)}


def warnings(sections: Mapping[str, Sequence[str]]) -> list[Block]:
    """A panel for each section that has any items."""
    panels = ((tr(title), [*items]) for title, items in sections.items() if items)
    return [{"type": "warning", "title": title, "items": items} for title, items in panels]


def working(lines: list[dict[str, Any]]) -> list[Block]:
    """The lines of a calculation sheet, if there are any."""
    return [{"type": "working", "lines": lines}] if lines else []


def bars(checks: list[dict[str, Any]]) -> list[Block]:
    """The table of checks with a bar for each utilisation, if there are any."""
    return [{"type": "bars", "bars": checks}] if checks else []


def sketch(views: list[str]) -> list[Block]:
    """SVG drawings side by side, if there are any."""
    return [{"type": "sketch", "views": views}] if views else []


def numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    """Each block with its `position`, and the `number` of the section that it begins or is in."""
    counts: list[int] = []
    for position, block in enumerate(blocks):
        if block["type"] == "heading":
            counts = (counts + [0] * block["level"])[: block["level"]]
            counts[-1] += 1
        yield block | {"position": position, "number": ".".join(map(str, counts))}


def column_width(texts: Iterable[str], lines: float, most: float) -> float:
    """The characters that fit the longest word, and any text in so many `lines`, up to `most`."""
    needs = (max([len(text) / lines, *map(len, text.split())]) for text in set(texts))
    return min(max(needs), most)
