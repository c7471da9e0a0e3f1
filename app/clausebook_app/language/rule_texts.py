"""The texts of rule files that a report or the rule book can print."""

import ast
import re
from collections.abc import Iterable, Iterator
from typing import Any

from clausebook.read.rules import Kind, Part, Rule, RuleFile
from clausebook.read.tree import Marker, descendants

# A choice in plain words, or a phrase. Not a code such as II, CC2 or chs-42.4x2, nor a band.
_IN_WORDS = re.compile(r"(?![ivx]+$)[a-z]{2,}(-[a-z]+)*|(?!from|above|up to|below)\D.* .*")
_HAS_A_WORD = re.compile(r"[^\W\d_A-Z]{2}|^[A-Z]{3,}$")
_PROSE = {"title", "note", "source", "clause", "stand_in", "advice", "message", "output", "group"}
_PRINTED = {*_PROSE, "axes", "label"}


def member_of(title: str) -> str:
    """For "Post, wind: Bending" it is "Post"."""
    return re.split(r"[,:](?![^(]*\))", title)[0]


def texts_of(files: Iterable[RuleFile]) -> dict[str, str]:
    """Each text, with the file and rule in which it first stands."""
    found: dict[str, str] = {}
    for file in files:
        document = file.heading.document
        heading = {k: v for k, v in document.items() if k in _PRINTED or k == "sketch"}
        places = {"": [*_under_keys(heading), *_strings(document.get("summary", {}))]}
        places[""] += (each.text for each in file.not_covered)
        for entry in file.entries:
            places.setdefault(entry.name, []).extend(_of_entry(entry))
        for name, texts in places.items():
            for text in (" ".join(each.split()) for each in texts):
                if _HAS_A_WORD.search(re.sub(r"\{.*?\}", "", text)):
                    found.setdefault(text, f"{file.heading.label} {name}".strip())
    return found


def _of_entry(entry: Rule | Part) -> Iterator[str]:
    document = entry.origin.file.document
    if isinstance(entry, Part):
        yield from _under_keys(document["parts"][entry.name])
        yield member_of(entry.title or "")
        formulas, words = [*entry.bindings.values(), *filter(None, [entry.when])], []
    else:
        yield from _under_keys(document["rules"][entry.table.name if entry.table else entry.name])
        yield member_of(entry.title) if entry.kind == Kind.CHECK else ""
        choices = entry.input.choices if entry.input else {}
        yield from choices.values()
        formulas, rows = list(entry.formulas()), entry.table.rows if entry.table else ()
        words = [*choices, *(str(word) for row in rows for word in (*row.labels, row.cell))]
    if isinstance(entry, Part) or entry.kind.is_value:
        yield entry.name.rpartition(".")[2].replace("_", " ")  # It may stand in for a symbol.
    nodes = [node for formula in formulas for node in descendants(formula.tree)]
    yield from (node.detail for node in nodes if isinstance(node, Marker))
    words += (str(node.value) for node in nodes if isinstance(node, ast.Constant))
    yield from filter(_IN_WORDS.fullmatch, words)


def _under_keys(node: Any, key: str = "") -> Iterator[str]:
    if isinstance(node, dict):
        yield from (text for inner, value in node.items() for text in _under_keys(value, inner))
    elif isinstance(node, list):
        yield from (text for each in node for text in _under_keys(each, key))
    elif node and key in _PRINTED:
        yield node


def _strings(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    else:
        inner = [*node, *node.values()] if isinstance(node, dict) else node
        yield from (text for each in inner for text in _strings(each))
