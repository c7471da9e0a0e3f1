"""Change what a YAML file says, and leave every other character of it alone.

New pieces are written so that every text is read back as it was given.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any, NamedTuple

import yaml

from clausebook.errors import ClausebookError, Source, refusal
from clausebook.read.document import parse

from ...present.yaml_text import plain

Items = list[tuple[str | None, Any]]
_PLAIN_IN_BRACKETS = re.compile(r"(?:-?[\w(])[^:#,?\[\]{}]*(?<! )")
_PLAIN = re.compile(r"(?:-?[\w(])[^:#]*(?<! )")
_ONE_LINE = 80
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_END = re.compile("[\n\x85\u2028\u2029]")
_COMMENT_LINES = re.compile(r"^ *#.*\n", re.MULTILINE)
_BLANK = re.compile(r"(?:\s|#.*)*")
_COMMA = re.compile(r"\s*, *")


class _Cut(NamedTuple):
    """An edit that puts `text` in the place of the characters from `start` to `end`."""

    start: int
    end: int
    text: str = ""


@dataclass(frozen=True)
class _Item:
    """An item of a mapping or a list: where it stands in the text, and what it says."""

    start: int
    end: int
    key_node: yaml.Node | None
    node: yaml.Node
    key: str | None
    value: Any


def file_text(document: dict[str, Any]) -> str:
    return "".join(_block(key, value, 0) for key, value in document.items())


def parsed(text: str) -> Any:
    return plain(parse(Source("", text)))


def spliced(text: str, wanted: dict[str, Any]) -> str:
    """`text`, changed as little as it takes to say `wanted`. It is read back to make sure.

    A comment is lost only with the item that it stands in or beside.
    """
    whole = text if text.endswith("\n") else text + "\n"
    root: Any = yaml.compose(whole, _LOADER)
    cuts = _Splicer(whole).changes(root, parsed(whole), wanted)
    pieces, done = [], 0
    for cut in sorted(cuts, key=lambda cut: cut.start):
        pieces += [whole[done : cut.start], cut.text]
        done = max(done, cut.end)
    result = "".join(pieces) + whole[done:]
    if whole != text:
        result = result.removesuffix("\n")
    with suppress(ClausebookError):
        if _same(parsed(result), wanted):
            return result
    cause = "This file is laid out in a way that the form cannot change safely."
    raise refusal(cause, mend="Make the change in the YAML view.")


class _Splicer:
    """The text of a YAML file, in which it finds the cuts that a change needs."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._line_starts = [0, *(end.end() for end in _LINE_END.finditer(text))]

    def changes(self, node: yaml.Node, old: Any, new: Any) -> Iterator[_Cut]:
        """The cuts that turn one mapping into another, or one list into another."""
        have, want = self._items(node, old), _pairs(new)
        bracketed = _is_bracketed(node)
        for i, j, k, m in _aligned(_pairs(old), want):
            # Items that take each other's place are changed in place, and so keep their comments.
            for item, (key, value) in zip(have[i:j], want[k:m], strict=False):
                yield from self._changed(item, key, value, bracketed)
            paired = min(j - i, m - k)
            if added := want[k + paired : m]:
                yield self._added(have, i + paired, added, bracketed)
            elif i + paired < j:
                yield from self._removed(have, i + paired, j, bracketed)

    def _changed(self, item: _Item, key: str | None, value: Any, bracketed: bool) -> Iterator[_Cut]:
        if item.key_node and key != item.key:
            yield _Cut(item.start, self._end(item.key_node), _inline(key, bracketed))
        if _same(item.value, value):
            return
        if value and item.value and type(value) is type(item.value) and not isinstance(value, str):
            yield from self.changes(item.node, item.value, value)
        else:
            yield from self._replaced(item, value, bracketed)

    def _replaced(self, item: _Item, value: Any, bracketed: bool) -> Iterator[_Cut]:
        start, style = self._at(item.node.start_mark), getattr(item.node, "style", None)
        is_quoted = style == '"' and isinstance(value, str)
        text = _in_quotes(value) if is_quoted else _inline(value, bracketed)
        if style in ("|", ">"):
            header = self._text[start : self._next_line(start) - 1]
            yield _Cut(start, item.end, text + header.lstrip("|>+-0123456789"))
        elif bracketed or (isinstance(item.value, str) and isinstance(value, str)):
            yield _Cut(start, item.end, text)
        else:
            # The value may move between its key's line and lines of its own.
            lead_end = self._end(item.key_node) if item.key_node else item.start
            lead_end = self._text.index(":" if item.key_node else "-", lead_end) + 1
            line_end = self._next_line(item.end) - 1
            first, _, rest = _block("key", value, self._column(item.start)).partition("\n")
            yield _Cut(lead_end, item.end, first.partition(":")[2])
            if rest:
                yield _Cut(line_end + 1, line_end + 1, rest)

    def _added(self, have: list[_Item], index: int, added: Items, bracketed: bool) -> _Cut:
        first = have[0].start
        if bracketed:
            text = ", ".join(_flow_item(*item) for item in added)
            end = have[index - 1].end
            return _Cut(end, end, f", {text}") if index else _Cut(first, first, f"{text}, ")
        indent = self._column(first)
        text = "".join(_block(key, value, indent) for key, value in added)
        if not index:
            return _Cut(first, first, text[indent:] + " " * indent)
        end = self._next_line(have[index - 1].end)
        return _Cut(end, end, text)

    def _removed(self, have: list[_Item], first: int, last: int, bracketed: bool) -> Iterator[_Cut]:
        if bracketed and last == len(have):
            end_of_kept = have[first - 1].end
            if "#" not in self._text[end_of_kept : have[first].start]:
                yield _Cut(end_of_kept, have[-1].end)
                return
        for item in have[first:last]:
            if bracketed:
                comma = _COMMA.match(self._text, item.end)
                yield _Cut(item.start, comma.end() if comma else item.end)
                continue
            line_start = item.start - self._column(item.start)
            if self._text[line_start : item.start].strip():
                yield _Cut(item.start, self._next_line(item.end) - 1)  # The dash before it stays.
                continue
            # A comment over the first thing in it may speak of more, or be a rule that is put by.
            body = self._at(item.node.start_mark)
            for comment in _COMMENT_LINES.finditer(self._text, line_start, body):
                yield _Cut(line_start, comment.start())
                line_start = comment.end()
            yield _Cut(line_start, self._next_line(item.end))

    def _items(self, node: yaml.Node, said: Any) -> list[_Item]:
        found, searched = [], self._at(node.start_mark)
        for child, (key, value) in zip(node.value, _pairs(said), strict=True):
            key_node, value_node = child if isinstance(child, tuple) else (None, child)
            start = self._at((key_node or value_node).start_mark)
            if not (key_node or _is_bracketed(node)):
                # Only spaces and comments can come before the dash that opens a list's next item.
                start = next(_BLANK.finditer(self._text, searched)).end()
            found.append(_Item(start, self._end(value_node), key_node, value_node, key, value))
            searched = found[-1].end
        return found

    def _end(self, node: yaml.Node) -> int:
        """Where the last character of `node` is. The parser's own mark may lie lines further on."""
        if isinstance(node, yaml.CollectionNode) and not node.flow_style:
            last = node.value[-1]
            return self._end(last[1] if isinstance(last, tuple) else last)
        start, end = self._at(node.start_mark), self._at(node.end_mark)
        return start + len(self._text[start:end].rstrip(" \n"))

    def _at(self, mark: Any) -> int:
        return int(self._line_starts[mark.line] + mark.column)

    def _column(self, position: int) -> int:
        return position - self._text.rfind("\n", 0, position) - 1

    def _next_line(self, position: int) -> int:
        return self._text.index("\n", position) + 1


def _is_bracketed(node: yaml.Node) -> bool:
    return bool(getattr(node, "flow_style", False))


def _aligned(old: Items, new: Items) -> Iterator[tuple[int, int, int, int]]:
    """Each run `old[i:j]` with the run `new[k:m]` that follows from it.

    Items are matched by their keys, and those that are left over by their values.
    """

    def runs(first: list[Any], second: list[Any]) -> Iterator[tuple[int, int, int, int]]:
        texts = list(map(json.dumps, first)), list(map(json.dumps, second))
        return (run[1:] for run in SequenceMatcher(None, *texts, autojunk=False).get_opcodes())

    names = ([value if key is None else key for key, value in side] for side in (old, new))
    for i, j, k, m in runs(*names):
        if j - i == m - k:
            yield i, j, k, m
        else:
            by_value = runs([value for _, value in old[i:j]], [value for _, value in new[k:m]])
            yield from ((i + a, i + b, k + c, k + d) for a, b, c, d in by_value)


def _same(first: Any, second: Any) -> bool:
    """Equal, and in the same order."""
    return json.dumps(first) == json.dumps(second)


def _inline(value: Any, bracketed: bool = False) -> str:
    """`value` on one line. Inside `{ }` or `[ ]`, more of it needs quotes."""
    if isinstance(value, dict):
        return "{" + ", ".join(_flow_item(key, each) for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_inline(each, True) for each in value) + "]"
    if value is None:
        return ""
    pattern = _PLAIN_IN_BRACKETS if bracketed else _PLAIN
    return value if value.isprintable() and pattern.fullmatch(value) else _in_quotes(value)


def _flow_item(key: str | None, value: Any) -> str:
    """An item between brackets. That of a list has no key."""
    return _inline(value, True) if key is None else f"{_inline(key, True)}: {_inline(value, True)}"


def _in_quotes(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + "".join(c if c.isprintable() else ascii(c)[1:-1] for c in escaped) + '"'


def _block(key: str | None, value: Any, indent: int) -> str:
    """An item on lines of its own, each with its line end."""
    margin = " " * indent
    lead = f"{margin}-" if key is None else f"{margin}{_inline(key)}:"
    if _suits_one_line(value, in_list=key is None):
        return f"{lead} {_inline(value)}".rstrip() + "\n"
    inside = "".join(_block(each, child, indent + 2) for each, child in _pairs(value))
    return f"{lead} {inside.lstrip()}" if key is None else f"{lead}\n{inside}"


def _pairs(collection: dict[str, Any] | list[Any]) -> Items:
    if isinstance(collection, dict):
        return list(collection.items())
    return [(None, value) for value in collection]


def _suits_one_line(value: Any, in_list: bool) -> bool:
    if not (value and isinstance(value, dict | list)):
        return True
    is_flat = all(isinstance(child, str) for _, child in _pairs(value))
    if isinstance(value, list):
        return is_flat
    return is_flat and in_list and len(_inline(value)) <= _ONE_LINE
