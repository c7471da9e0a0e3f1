"""From a file's bytes to YAML as mappings, lists and raw text that remembers its line.

No scalar is converted here, so `6.10`, `66.2` and `NO` reach their reader as typed. The document
is built from parser events because composing it first would recurse without limit.
"""

import codecs
import io
import json
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from ..errors import ClausebookError, Place, Problem, Problems, Source, quoted, refusal
from . import limits

_PIECE = 2**16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path | str, limit: int = limits.FILE_BYTES) -> bytes:
    """Read in pieces, since one read would reserve all of `limit`, and a pipe has no known size."""
    content = io.BytesIO()
    try:
        with io.FileIO(path) as file:
            refuse_oversize(str(path), os.fstat(file.fileno()).st_size, limit)
            while piece := file.read(_PIECE):
                content.write(piece)
                refuse_oversize(str(path), content.tell(), limit)
    except OSError as error:
        raise refusal(f"Cannot read {path}: {error.strerror}.") from None
    return content.getvalue()


def parse_json(text: str, **options: Any) -> Any:
    """Raises ValueError unless `text` is JSON that every reader would read alike."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(mapping := dict(pairs)) < len(pairs):
            raise ValueError("a key is given twice")
        return mapping

    try:
        return json.loads(text, object_pairs_hook=unique, **options)
    except RecursionError:
        raise ValueError("it is nested too deep") from None


def refuse_oversize(name: str, size: int, limit: int = limits.FILE_BYTES) -> None:
    if size > limit:
        raise refusal(f"{name} is larger than the limit of {limit // 1_000_000} MB.")


def read_source(path: Path) -> Source:
    return source_from(str(path), read_bytes(path))


def source_from(name: str, content: bytes) -> Source:
    return Source(name, decode(name, content).replace("\r\n", "\n").replace("\r", "\n"))


def decode(name: str, content: bytes, encoding: str | None = None) -> str:
    """Follow a byte-order mark; else take `encoding`, or UTF-16, UTF-8 or Windows-1252."""
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None)
    stated = marked or encoding or _unmarked_utf16(content)
    for codec in [stated] if stated else ["utf-8", "cp1252"]:
        try:
            return content.decode(codec).lstrip("\ufeff")
        except UnicodeError:
            continue
        except LookupError:
            raise refusal(f"There is no encoding called '{codec}'.") from None
    raise refusal(f"{name} is not text in a known encoding.", mend="Save it as UTF-8.")


def _unmarked_utf16(content: bytes) -> str | None:
    start = content[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) * 4 <= len(start):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"This is nested deeper than the limit of {limits.NESTING} levels."
_OTHER_BREAK = re.compile("[\x85\u2028\u2029]")
_QUOTE_IT = (
    "Check the indentation, and put quotes round text that holds ': ', ' #' or, in { }, any [ ]."
)


class Text(str):
    """A scalar exactly as typed."""

    __slots__ = ("place",)
    place: Place


def place_of(node: object) -> Place | None:
    """Where a scalar stands, or where a mapping or list begins."""
    if isinstance(node, (dict, list)):
        return place_of(next(iter(node), None))
    return getattr(node, "place", None)


def key_place(mapping: Mapping[str, Any], key: str) -> Place | None:
    return place_of(next((each for each in mapping if each == key), None))


def place_within(text: str, offset: int, width: int) -> Place | None:
    """Where character `offset` of a scalar stands, though the scalar be quoted or folded."""
    place = place_of(text)
    if place is None:
        return None
    to_pass = len("".join(text[:offset].split()))
    first = place.source.line(place.line)
    opener = first[place.column - 1 : place.column]
    skip = len(first) if opener in (">", "|") else place.column - (opener not in "\"'")
    for number in range(place.line, len(place.source.lines) + 1):
        line = place.source.line(number)
        for index in range(skip, len(line)):
            if not line[index].isspace():
                if to_pass == 0:
                    return Place(place.source, number, index + 1, width)
                to_pass -= 1
        skip = 0
    return place


def words(written: object) -> tuple[str, ...]:
    """The word or words under a key, even in a file that is not validated yet."""
    items = written if isinstance(written, list) else [written]
    return tuple([item for item in items if isinstance(item, str)])


def is_yes(flag: str | None) -> bool:
    return flag is not None and flag.lower() in ("true", "yes")


def parse(source: Source) -> Any:
    """The one document in `source`; an empty value is None."""
    problems = Problems()
    try:
        documents = _Builder(source, problems).documents()
    except yaml.YAMLError as error:
        raise _syntax_error(error, source) from None
    documents = [document for document in documents if document is not None]
    if len(documents) > 1:
        problems.add("A file holds one document.", place_of(documents[1]), "Remove the '---'.")
    problems.raise_any()
    return documents[0] if documents else None


def own_data(path: Path) -> Any:
    """A table that comes with the engine. Unlike a user's file, it is read with YAML's types."""
    return yaml.load(path.read_bytes(), _LOADER)


def as_document(data: object, depth: int = 0) -> Any:
    """Python or JSON data in the form that `parse` returns."""
    if depth > limits.NESTING:
        raise refusal(f"The data is nested more than {limits.NESTING} deep.")
    if type(data) is str and data.isascii():
        return data
    if isinstance(data, Mapping):
        return {as_document(key): as_document(value, depth + 1) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [as_document(item, depth + 1) for item in data]
    if isinstance(data, bool):
        return "yes" if data else "no"
    # JSON can carry half of a surrogate pair, which could never be written out again.
    return None if data is None else str(data).encode(errors="replace").decode()


class _Builder:
    def __init__(self, source: Source, faults: Problems) -> None:
        self._source, self._faults = source, faults
        self._starts = _line_starts(source)
        self._next_event = _LOADER(source.text).get_event

    def documents(self) -> list[Any]:
        events = iter(self._next_event, None)
        starts = (event for event in events if isinstance(event, yaml.DocumentStartEvent))
        return [self._node(self._next_event(), 0) for _ in starts]

    def _node(self, event: Any, depth: int) -> Any:
        start = event.start_mark
        place = _marked(self._source, self._starts, start, event.end_mark.index - start.index)
        if event.anchor is not None:
            mend = "Write the value out, or give it a rule of its own."
            raise refusal("YAML anchors and aliases (& and *) are not allowed.", place, mend)
        if event.tag is not None:
            raise refusal("YAML tags (!) are not allowed.", place, "Put quotes round the text.")
        if isinstance(event, yaml.ScalarEvent):
            if not event.value and not event.style:
                return None
            text = Text(event.value)
            text.place = place
            return text
        if depth >= limits.NESTING:
            raise refusal(_TOO_DEEP, place)
        children = []
        while not isinstance(child := self._next_event(), yaml.CollectionEndEvent):
            children.append(self._node(child, depth + 1))
        if isinstance(event, yaml.SequenceStartEvent):
            return children
        return _mapping(children, place, self._faults, inline=bool(event.flow_style))


def _marked(source: Source, starts: list[tuple[int, int]], mark: Any, width: int = 1) -> Place:
    line, column = starts[mark.line] if mark.line < len(starts) else (len(source.lines), 1)
    return tuple.__new__(Place, (source, line, column + mark.column, width))  # Twice as fast.


def _line_starts(source: Source) -> list[tuple[int, int]]:
    """Where each of YAML's lines begins. It ends one at three characters where editors do not."""
    starts = [(number, 1) for number in range(1, source.text.count("\n") + 2)]
    if _OTHER_BREAK.search(source.text):
        for number, line in enumerate(source.lines, 1):
            starts += [(number, match.end() + 1) for match in _OTHER_BREAK.finditer(line)]
    return sorted(starts)


def _mapping(children: list[Any], place: Place, faults: Problems, inline: bool) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    places: dict[str, Place] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Text):
            faults.add("A key must be a name.", place_of(key) or place, _QUOTE_IT)
        elif key in mapping:
            cause = f"Duplicate key {quoted(key)}: it is given twice."
            faults.append(Problem(cause, key.place, "Keep one of the two.", also=(places[key],)))
        elif inline and value is None:
            mend = 'Inside { } a comma ends a value: put quotes round it, as in "0,74 kN/m".'
            faults.add(f"{quoted(key)} has no value.", key.place, mend)
        else:
            mapping[key], places[key] = value, key.place
    return mapping


def _syntax_error(error: yaml.YAMLError, source: Source) -> ClausebookError:
    if isinstance(error, yaml.MarkedYAMLError) and (mark := error.problem_mark):
        place = _marked(source, _line_starts(source), mark)
        if "nesting" in str(error.problem):
            return refusal(_TOO_DEEP, place)
        mend = "Indent with spaces, not tabs." if "\t" in source.line(place.line) else _QUOTE_IT
        return refusal(f"This is not valid YAML: {error.problem}.", place, mend)
    odd = yaml.reader.Reader.NON_PRINTABLE.search(source.text)
    before = source.text[: odd.start() if odd else 0]
    place = Place(source, before.count("\n") + 1, len(before) - before.rfind("\n"))
    return refusal("This file holds a control character.", place, "Save it as plain UTF-8 text.")
