"""A system's sketch, drawn to scale for one design. No result depends on it."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import jinja2

from clausebook.evaluate.arithmetic import Arithmetic
from clausebook.evaluate.no_value import NoValue, first_no_value
from clausebook.evaluate.verdicts import Verdict, overall, verdict_of
from clausebook.read.units import LENGTH
from clausebook.result import Result

from ..language import tr
from .figures import check_ratio, typeset
from .printable import printable
from .sketch_layout import fitted
from .sketch_views import Data, Shape, read_sketch, with_parts

_SVG = Path(__file__).with_name("sketch.svg").read_text("utf-8")
_TEMPLATE = jinja2.Template(_SVG, autoescape=True, trim_blocks=True, lstrip_blocks=True)
_MOST_COPIES = 100
_ROOM_FOR_A_VERDICT = " " * 7


def sketches(result: Result) -> list[str]:
    """An SVG for each view, for a report. Three or more must be lower, to fit across its page."""
    views, _ = _views(result, without=("tag",))
    width, height = (840, 220) if len(views) > 2 else (750, 236)
    drawn = fitted(views, width, height)
    zoom = 673 / width * min([1, *(height / view["frame"][3] for view in drawn)])
    return [_TEMPLATE.render(view, zoom=zoom, number=n) for n, view in enumerate(drawn)]


def thumbnail(result: Result) -> str | None:
    """The first view, without its words and dimensions."""
    views, _ = _views(result, without=("tag", "dimension", "text", "level"))
    bare = [mark | {"text": ""} for mark in next(iter(views.values()), [])]
    return _TEMPLATE.render(fitted({"": bare}, 340, 230)[0], zoom=1, number=0) if bare else None


def drawing(result: Result) -> Data:
    """For the page: the views, how each member fares, and the inputs that shapes wait for."""
    views, missing = _views(result, without=())
    members = read_sketch(result.model)[1]
    claimed = {name for member in members.values() for name in _checks_of(member)}
    others = [n for n in result.model.demanded if not claimed & with_parts(n)]
    members = members and members | {"": {"title": "Other checks", "checks": others}}
    return {
        "views": fitted(views, 690, 275),
        "members": {name: _member(member, result) for name, member in members.items()},
        "missing": [name for name in result.model.inputs if name in missing],
    }


def _checks_of(member: Data) -> set[str]:
    return {*member.get("checks", ()), *member.get("ruleset_checks", ())}


def _member(written: Data, result: Result) -> Data:
    """A member passes only if all its checks are made, and the design meets every requirement."""
    own = _checks_of(written)
    inputs = [name for name in written.get("inputs", ()) if name in result.model.inputs]
    inputs.sort(key=lambda name: name not in result.given.inputs)
    member = {"title": _printed(written["title"]), "inputs": inputs, "checks": []}
    if result.given.problems:
        return member
    checks = [c for n, c in result.checks.items() if own & with_parts(n)]
    verdict, governing = overall(checks, barred=False)
    required = {verdict_of(result.trace[name].value) for name in result.model.requirements}
    if verdict == Verdict.PASS and any(own & with_parts(each.name) for each in result.left_out):
        verdict = "incomplete"
    if required & {Verdict.FAIL, Verdict.UNDETERMINED} and verdict != Verdict.FAIL:
        verdict = Verdict.UNDETERMINED
    checks.sort(key=lambda check: check is not governing)
    return member | {
        "verdict": verdict if governing else "unchecked",
        "figure": check_ratio(governing) if governing else "",
        "checks": [check.name for check in checks if check.is_shown or not check.covered],
    }


def _views(result: Result, without: tuple[str, ...]) -> tuple[dict[str, list[Data]], set[str]]:
    """The marks of each view that has any, and the inputs for lack of which others are left out."""
    values = {
        name: 1000 * step.value
        if isinstance(step.value, float) and result.model.types[name] == LENGTH
        else step.value
        for name, step in result.trace.items()
    }
    views: dict[str, list[Data]] = {}
    missing: set[str] = set()
    for title, view in read_sketch(result.model)[0].items():
        known: Data = dict(values)
        work_out = Arithmetic(known, result.given.inputs).value
        for name, formulas in view.let.items():
            found = [work_out(each.tree) for each in formulas]
            known[name] = next((each for each in found if not isinstance(each, NoValue)), found[0])
        for shape in (shape for shape in view.shapes if shape.kind not in without):
            when = [work_out(each.tree) for each in shape.when]
            if unmet := [each for each in when if each is not True]:
                missing |= getattr(unmet[0], "missing", set())
                continue
            numbers = [work_out(each.tree) for each in shape.points + shape.repeat]
            if lack := first_no_value([*numbers, value := values.get(shape.value or "")]):
                missing |= lack.missing
            elif marks := list(_marks(shape, numbers, value, result)):
                views.setdefault(_printed(title), []).extend(marks)
    return views, missing


def _marks(shape: Shape, numbers: list[float], value: Any, result: Result) -> Iterator[Data]:
    """Each copy of a shape. Only the first has its words."""
    *points, columns, across, rows, up = numbers
    if shape.kind == "circle":
        points = [centre + half * points[2] for half in (-0.5, 0.5) for centre in points[:2]]
    x1, y1, x2, y2 = (points * 2)[:4]
    mark = {key: shape.written.get(key, "") for key in ("fill", "side", "member")}
    label, figure, inputs = shape.written.get("label", ""), "", []
    if shape.value:
        figure = typeset(result.quantity(shape.value))
        behind = (step.rule.name for step in reversed(result.trace.behind([shape.value])))
        inputs = [name for name in behind if name in result.model.inputs]
        if shape.kind == "dimension" and mark["side"] and result.model.types[shape.value] == LENGTH:
            drawn = abs(y2 - y1 if mark["side"] in ("left", "right") else x2 - x1)
            mark["is_shortened"] = drawn < abs(value) - 0.5
            figure = figure if label else figure.removesuffix(" mm")
    text = _printed(label, figure) + _ROOM_FOR_A_VERDICT * (shape.kind == "tag")
    for i, j in product(*(range(min(int(each), _MOST_COPIES)) for each in (columns, rows))):
        moved = [x1 + i * across, y1 + j * up, x2 + i * across, y2 + j * up]
        words = "" if i or j else text
        yield mark | {"kind": shape.kind, "points": moved, "text": words, "inputs": inputs}


def _printed(words: str, figure: str = "") -> str:
    """All the text of a drawing passes through here."""
    return printable(f"{tr(words)} {figure}".strip())
