"""Reads the `sketch` of each of a model's files, and refuses what could not be drawn."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from clausebook.errors import refusal
from clausebook.read.document import place_of
from clausebook.read.formula import parse_formula
from clausebook.read.tree import Formula
from clausebook.read.units import Dimension
from clausebook.resolve.model import Model
from clausebook.resolve.types import Type, TypeCheck
from clausebook.suggestions import suggestion

Data = dict[str, Any]
_KINDS = ("box", "circle", "line", "break", "arrow", "dimension", "text", "level", "tag")


class Shape(NamedTuple):
    """One thing to draw. In its formulas, every length is a plain number of millimetres."""

    kind: str
    points: list[Formula]
    repeat: list[Formula]
    when: list[Formula]
    value: str | None
    written: Data


class View:
    """The `shapes` of one view, and the formulas for each name that it defines with `let`."""

    def __init__(self, written: Data, members: Data, details: Data, model: Model) -> None:
        self._model, self._members, self._part = model, members, written.get("part")
        self._types: dict[str, Type] = {}
        if self._part:
            _known(self._part, {name.rpartition(".")[0]: None for name in model.rules}, "part")
        self.let: dict[str, list[Formula]] = {}
        self.shapes = list(self._shapes(written, {}, [], details))

    def _shapes(
        self, own: Data, outer: Data, when: list[Formula], details: Data
    ) -> Iterator[Shape]:
        """A shape, or all those of a group, which hands on its `member`, `fill` and `when`."""
        for name, texts in own.get("let", {}).items():
            self.let[name] = list(map(self._formula, [texts] if isinstance(texts, str) else texts))
            self._types[name] = self._type(self.let[name][0])
        when = [*when, self._formula(own["when"])] if "when" in own else when
        written = {key: outer[key] for key in ("member", "fill") if key in outer} | own
        if "member" in written:
            _known(written["member"], self._members, "member")
        kind, *others = [key for key in (*_KINDS, "shapes", "detail") if key in own] or [""]
        if others or not kind:
            cause = f"A shape needs one of {', '.join(_KINDS)}, with its points."
            raise refusal(cause, place_of(own))
        if kind == "detail":
            yield from self._shapes(_known(own[kind], details, kind), written, when, {})
        elif kind == "shapes":
            for each in own[kind]:
                yield from self._shapes(each, written, when, details)
        else:
            lists = own[kind], own.get("repeat", ["1", "0", "1", "0"])
            points, repeat = ([self._formula(text, Dimension) for text in each] for each in lists)
            value = self._model.find(self._in_part(own["value"])) if "value" in own else None
            yield Shape(kind, points, repeat, when, value, written)

    def _in_part(self, name: str) -> str:
        inner = f"{self._part}.{name}"
        return inner if inner in self._model.rules and name not in self.let else name

    def _formula(self, text: str, wanted: type = object) -> Formula:
        formula = parse_formula(text).renamed(lambda name: self._in_part(name.id))
        for name in (name for name in formula.names if name.id not in self.let):
            if name.id not in self._model.rules:
                raise refusal(f"Unknown name '{name.id}'.", formula.place(name))
            kind = self._model.types[name.id]
            self._types[name.id] = Dimension() if isinstance(kind, Dimension) else kind
        if not isinstance(self._type(formula), wanted | None):
            raise refusal("A point of a sketch must be a number.", place_of(text))
        return formula

    def _type(self, formula: Formula) -> Type:
        return TypeCheck(formula, self._types, self._model.rules).of(formula.tree)


@lru_cache(maxsize=16)
def read_sketch(model: Model) -> tuple[dict[str, View], Data]:
    """The views by title, and the members by name. Cached, as the workbench redraws often."""
    views: Data = {}
    members: Data = {}
    details: Data = {}
    for file in model.files:
        sketch = file.heading.document.get("sketch", {})
        sketch = sketch if isinstance(sketch, Mapping) else {"views": sketch}
        members |= sketch.get("members", {})
        details |= sketch.get("details", {})
        for view in sketch.get("views", ()):
            views[view["title"]] = view | {"let": sketch.get("let", {}) | view.get("let", {})}
    checked = {each: each for name in model.checks for each in with_parts(name)}
    for member in members.values():
        for key, known in (("checks", checked), ("inputs", model.rules)):
            for name in member.get(key, ()):
                _known(name, known, key[:-1])
    return {title: View(view, members, details, model) for title, view in views.items()}, members


def with_parts(name: str) -> set[str]:
    """A rule's name, and those of the parts that it stands in."""
    return {name.rsplit(".", outward)[0] for outward in range(name.count(".") + 1)}


def _known(name: str, known: Mapping[str, Any], noun: str) -> Any:
    if name not in known:
        cause = f"There is no {noun} called '{name}'."
        raise refusal(cause, place_of(name), suggestion(name, known))
    return known[name]
