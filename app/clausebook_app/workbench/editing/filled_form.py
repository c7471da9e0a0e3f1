"""What a form holds, and what it makes of an entry once it has been filled in."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

from clausebook.errors import ClausebookError, Place
from clausebook.read.document import parse, place_of

from .cells import one_line
from .targets import Entry

Path = tuple[str | int, ...]
KEY = -1
"""The last step of a path that leads to a key itself, and not to its value."""


class Citation(BaseModel):
    """Where the user says that an edited value comes from."""

    source: str = ""
    basis: Literal["published", "secondary", "unconfirmed", "derived", "assumption"] = "assumption"
    clause: str = ""

    def written(self, stand_in: str) -> dict[str, str]:
        """The entry's keys. With no source named, `stand_in` takes the place of the original's."""
        said = {"source": one_line(self.source) or stand_in, "basis": self.basis}
        return said | {"clause": one_line(self.clause)}


class FormBody(BaseModel):
    """What was typed for a rule: `text` for a value or formula, and `rows` for a table.

    Cases are `rows` of a condition and a value, with `text` for otherwise.
    """

    kind: Literal["value", "formula", "cases", "table"]
    text: str = ""
    rows: list[list[str]] = []


@dataclass
class FilledForm:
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

    def state(self, said: dict[str, str]) -> None:
        """Set these keys of the entry, and drop those that are given no text."""
        self.entry = {k: v for k, v in (self.entry | said).items() if v or k not in said}

    def field_at(self, place: Place, key: str) -> str | None:
        """The field that gave the text at `place`, in a file that has the entry under `key`."""
        at = place.line, place.column
        passed = [path for start, path in _starts(parse(place.source), ()) if start <= at]
        if not passed or passed[-1][:2] != ("rules", key):
            return None
        path = passed[-1][2:]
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
