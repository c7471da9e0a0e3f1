"""The book's content as the page takes it: mathematics as MathML, and links as places to go."""

from dataclasses import fields, is_dataclass
from typing import Any

from clausebook.calculation import Calculation
from clausebook.read.ledger import Ledger
from clausebook.resolve.model import Model

from ..book.content import Link
from ..book.handbook import Handbook
from ..report.calculation_sheet import WorkingLine
from ..report.html import mathml
from ..report.maths import Node
from .requests import Data

_MATHEMATICS = ("symbol", "content")
_RUNS = ("lead", "value", "condition")
_NOT_SENT = ("definition",)
_last_handbook: Handbook | None = None


def handbook_of(calculation: Calculation) -> Handbook:
    """The calculation's book. A large one takes a second, so it is kept until its rules change."""
    global _last_handbook
    book = _last_handbook
    if book is None or _made_from(book) != _made_from(calculation):
        book = _last_handbook = Handbook(calculation)
    return book


def _made_from(rules: Handbook | Calculation) -> tuple[Model, list[Ledger]]:
    return rules.model, [rules.library.ledger(folder) for folder in rules.library.folders]


def as_data(handbook: Handbook, content: Any) -> Any:
    if isinstance(content, Link):
        return {"title": content.title} | _destination(handbook, content.number)
    if is_dataclass(content):
        names = (field.name for field in fields(content) if field.name not in _NOT_SENT)
        return {name: _field(handbook, name, getattr(content, name)) for name in names}
    if isinstance(content, dict):
        return {key: as_data(handbook, each) for key, each in content.items()}
    if isinstance(content, list | tuple):
        return [as_data(handbook, each) for each in content]
    return content


def line_data(line: WorkingLine) -> Data:
    """A line of the working."""
    return line | {"maths": [[_piece(piece) for piece in run] for run in line["maths"]]}


def _field(handbook: Handbook, name: str, content: Any) -> Any:
    if name in _MATHEMATICS:
        return content and _piece(content)
    return [*map(_piece, content)] if name in _RUNS else as_data(handbook, content)


def _piece(piece: Node | str) -> Data | str:
    if isinstance(piece, str):
        return piece
    # The empty number keeps MathML from taking a sign and its words for one wide sign.
    return {"mathml": mathml([*piece, ["number", ""]] if piece[0] == "row" else piece)}


def _destination(handbook: Handbook, number: str) -> Data:
    if page := handbook.pages.get(number):
        return {"place": {"view": "rule", "at": page.address}, "chapter": page.chapter.title}
    file = next(each.file for each in handbook.chapters.values() if each.number == number)
    return {"place": {"view": "chapter", "at": file}}
