"""Paragraphs and tables for a terminal 80 columns wide. Colour only repeats what the words say."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence

import click

from ...present.printable import printable

WIDTH = 80
_LAST_COLUMN = 21
_COLOURS = {
    "PASS": "green",
    "pass": "green",
    "(incomplete)": "yellow",
    "FAIL": "red",
    "ERROR": "red",
    "UNDETERMINED": "yellow",
    "OPEN": "yellow",
}


def paragraph(text: str, first: str = "", rest: str | None = None) -> str:
    rest = " " * len(first) if rest is None else rest
    tidy = printable(" ".join(text.split()))
    return textwrap.fill(
        tidy, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )


def problems_text(error: Exception) -> str:
    """An error with its sentences wrapped. Places, paths and quoted lines are left whole."""
    lines = []
    for line in printable(str(error)).split("\n"):
        is_prose = line.endswith((".", "?")) and not line.startswith("  |")
        indent = "  " if line.startswith("  ") else ""
        wrap = is_prose and max(map(len, line.split())) < WIDTH - 10
        lines.append(paragraph(line, indent) if wrap else line)
    return "\n".join(lines)


def section(heading: str, items: Iterable[str]) -> list[str]:
    """A heading over a bulleted list, or nothing if there are no items."""
    lines = [paragraph(item, "  - ") for item in items]
    return ["", click.style(paragraph(heading), bold=True), *lines] if lines else []


def sections(by_heading: Mapping[str, Iterable[str]]) -> list[str]:
    return [line for heading, items in by_heading.items() for line in section(heading, items)]


def painted(word: str) -> str:
    colour = _COLOURS.get(word.strip().rpartition(" ")[2])
    return click.style(word, fg=colour, bold="pass" not in word) if colour else word


def table(rows: Sequence[Sequence[str]], align: str) -> list[str]:
    """`align` has `<` or `>` for each column. The last column wraps; a long first gets a line.

    So does a row of one cell.
    """
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [max(len(row[column]) for row in rows if row[1:]) for column in range(len(align))]
    last = min(widths[-1], _LAST_COLUMN) if align[-1] == "<" else widths[-1]
    widths[0] = min(widths[0], max(8, WIDTH - last - sum(width + 2 for width in widths[1:-1]) - 2))
    start = sum(width + 2 for width in widths[:-1])
    lines = []
    for first, *rest in rows:
        if len(first) > widths[0] or not rest:
            lines.append(paragraph(first, " " * (len(first) - len(first.lstrip()))))
            first = ""
        if not rest:
            continue
        *middle, end = rest
        cells = zip([first, *middle], align, widths, strict=False)
        line = "".join(painted(f"{cell:{side}{width}}") + "  " for cell, side, width in cells)
        room = max(WIDTH - start, 8)
        ends = textwrap.wrap(end, room, break_on_hyphens=False) or [""]
        lines.append(line + painted(ends[0].rjust(last) if align[-1] == ">" else ends[0]))
        lines += [" " * start + more for more in ends[1:]]
    return [line.rstrip() for line in lines]
