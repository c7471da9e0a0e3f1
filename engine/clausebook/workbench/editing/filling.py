"""What a form holds, and what it makes of an entry once it has been filled in."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

from ...errors import ClausebookError, Problem
from ...read.document import place_of
from .cells import one_line
from .targets import Entry

Path = tuple[str | int, ...]
KEY = -1
"""The last step of a path that leads to a key itself, and not to its value."""


class Citation(BaseModel):
    source: str = ""
    basis: Literal["published", "secondary", "unconfirmed", "derived", "assumption"] = "assumption"
    clause: str = ""

    def written(self, stand_in: str) -> dict[str, str]:
        """Until the user names a source, `stand_in` keeps the original's from being claimed."""
        said = {"source": one_line(self.source) or stand_in, "basis": self.basis}
        return said | {"clause": one_line(self.clause)}


class Body(BaseModel):
    """A value or formula is `text`. Cases are `rows` of a condition and a value, with `text` for
    otherwise. A table's `rows` are those of its grid.
    """

    kind: Literal["value", "formula", "cases", "table"]
    text: str = ""
    rows: list[list[str]] = []


@dataclass
class Filling:
    """An entry being rewritten. A field is called `text`, or `row:column` in a grid.

    What cannot be read is written as it was typed, so that the YAML view shows it too.
    """

    entry: Entry
    fields: dict[Path, str] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)
    is_whole: bool = True
    needs_source: bool = False

    @contextmanager
    def reading(self, name: str) -> Iterator[None]:
        try:
            yield
        except ClausebookError as error:
            self.faults[name] = error.problems[0].sentence

    def cite(self, citation: dict[str, str]) -> None:
        self.entry = {k: v for k, v in (self.entry | citation).items() if v or k not in citation}

    def field_of(self, problem: Problem, written: Entry) -> str | None:
        """The field that gave the text at which `problem` points. `written` has its places."""
        if not problem.place:
            return None
        at = problem.place.line, problem.place.column
        path = max((each for each in _starts(written, ()) if each[0] <= at), default=(at, ()))[1]
        within = (path[:length] for length in range(len(path), -1, -1))
        return next((self.fields[each] for each in within if each in self.fields), None)


def _starts(node: object, path: Path) -> Iterator[tuple[tuple[int, int], Path]]:
    """Where each key and text begins, with the path to it."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _starts(key, (*path, key, KEY))
            yield from _starts(value, (*path, key))
    elif isinstance(node, list):
        for index, value in enumerate(node):
            yield from _starts(value, (*path, index))
    elif place := place_of(node):
        yield (place.line, place.column), path
