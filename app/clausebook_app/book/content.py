"""What a rule book says, apart from how it is set. `asdict` makes it JSON; every string is text."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..language import tr
from ..report.blocks import Block
from ..report.maths import Node

Run = list[Node | str]
"""Pieces of mathematics, or plain words. A line may break between any two."""


@dataclass(frozen=True)
class Link:
    """A reference, by the number of a chapter, such as `3`, or of an entry, such as `3.12`."""

    number: str
    title: str


@dataclass(frozen=True)
class Remark:
    """A sentence, and the places that it points to. It `warns`, is `minor`, or is neither."""

    text: str
    links: list[Link] = field(default_factory=list)
    warns: bool = False
    minor: bool = False


@dataclass(frozen=True)
class Term:
    """What a symbol means, and where it is defined. A further meaning has no `symbol`."""

    symbol: Node | None
    meaning: Link


@dataclass(frozen=True)
class Case:
    """A value and when it holds. The `condition` is empty for a formula that has no cases."""

    value: Run
    condition: Run


@dataclass(frozen=True)
class Line:
    """A statement: a `label` in words, a `lead` such as `M =`, and a formula or its cases."""

    label: str
    lead: Run
    cases: list[Case]

    @classmethod
    def in_words(cls, label: str, text: str) -> Line:
        return cls(tr(label), [], [Case([text], [])])

    @classmethod
    def of_symbol(cls, symbol: Node) -> Line:
        return cls(tr("Symbol"), [["row", symbol]], [Case([], [])])


@dataclass(frozen=True)
class Cell:
    """A cell of a grid. `mark` is the letter of a footnote."""

    text: str = ""
    symbol: Node | None = None
    mark: str = ""
    is_number: bool = False


@dataclass(frozen=True)
class Grid:
    """A table, or as many of its columns as fit a page. The first `keys` columns label the rows.

    `across` names the key whose labels head the other columns, if one does.
    """

    keys: int
    across: Cell | None
    header: list[Cell]
    rows: list[list[Cell]]


@dataclass(frozen=True)
class Seal:
    """A rule's version and hash. The version is None for what is unsealed."""

    version: int | None
    hash: str


@dataclass(frozen=True)
class ColumnEntry:
    """One of the rules of a table that has several."""

    name: str
    symbol: Node | None
    title: str
    seal: Seal
    remarks: list[Remark]


@dataclass(frozen=True)
class Entry:
    """A rule, a table of several rules, or a part, as written once in its file."""

    number: str
    kind: str
    name: str
    title: str
    seal: Seal | None
    clause: str = ""
    source: str = ""
    basis: str = ""
    lines: list[Line] = field(default_factory=list)
    choices: list[list[str]] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    footnotes: list[Remark] = field(default_factory=list)
    columns: list[ColumnEntry] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    used_by: list[Link] = field(default_factory=list)


@dataclass(frozen=True)
class Binding:
    """What a part gives for one input of a sheet, or the condition under which it applies."""

    line: Line
    terms: list[Term]
    remarks: list[Remark]


@dataclass(frozen=True)
class SheetUse:
    """A part that works a sheet. `name` says what it is called in a result."""

    part: Link
    name: str
    bindings: list[Binding]


@dataclass(frozen=True)
class Chapter:
    """One rule file. Its `source` holds for each entry that names none of its own."""

    number: str
    title: str
    file: str
    seal: Seal
    source: str
    remarks: list[Remark]
    uses: list[SheetUse]
    entries: list[Entry]


@dataclass(frozen=True)
class Book:
    """A title page, and the `blocks` that follow it. `key` explains the book's own words.

    Beside the headings and tables of a report, it has blocks for its chapters and its own lists.
    """

    title: str
    subtitle: str
    footer: str
    details: list[list[str]]
    remarks: list[Remark]
    key: list[list[str]]
    not_covered: list[Remark]
    blocks: list[Block]

    @property
    def chapters(self) -> list[Chapter]:
        return [block["chapter"] for block in self.blocks if block["type"] == "chapter"]
