"""A system's sketch, drawn to scale for one design. No result depends on it.

A mark is a shape with its `points` worked out. Boxes and lines alike are x1, y1, x2, y2.
"""

from collections.abc import Iterable, Iterator
from itertools import count, product
from operator import mul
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
from .sketch_views import Data, Shape, read_sketch, with_parts

Box = list[float]
_SVG = Path(__file__).with_name("sketch.svg").read_text("utf-8")
_TEMPLATE = jinja2.Template(_SVG, autoescape=True, trim_blocks=True, lstrip_blocks=True)
_MOST_COPIES = 100
_ROOM_FOR_A_VERDICT = " " * 7
_LETTER, _LINE, _LANE, _SMALLEST = 5.6, 11, 14, 90
_SIDES = {"left": (-1, 0), "above": (0, -1), "right": (1, 0), "below": (0, 1), "": (0, 0)}
_LINES = ("dimension", "arrow", "line")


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


def fitted(views: dict[str, list[Data]], width: float, height: float) -> list[Data]:
    """Each view in pixels, with y downwards. Lettering keeps its size, so the scale must give."""
    drawn = [_view(title, marks, width) for title, marks in views.items()]
    while free := [view for view in drawn if view["size"] > _SMALLEST]:
        tall = [view for view in free if view["frame"][3] > height]
        if not tall and sum(view["frame"][2] for view in drawn) <= width:
            break
        # The first view is the main one, and may stay the largest.
        view = max(tall or free, key=lambda each: each["size"] / (1.5 if each is drawn[0] else 1))
        view |= _view(view["title"], views[view["title"]], 0.95 * view["size"])
    return drawn


def _view(title: str, marks: list[Data], size: float) -> Data:
    """A view whose shapes are `size` across or up, whichever is more."""
    x1, y1, x2, y2 = _around(mark["points"] for mark in marks)
    scales = [sign * size / max(x2 - x1, y2 - y1, 1) for sign in (1, -1, 1, -1)]
    marks = [m | {"points": list(map(mul, m["points"], scales))} for m in marks]
    outline = _around(mark["points"] for mark in marks)
    taken = [_around([m["points"]]) for m in marks if m["fill"] == "metal" and not m["text"]]
    for mark in sorted((m for m in marks if m["text"]), key=lambda m: m["kind"] == "dimension"):
        for line, label in _places(mark, outline):
            whole = _around([line, label]) if mark["kind"] in _LINES else label
            if not any(_overlap(whole if mark["side"] else label, other) for other in taken):
                mark |= {"line": line, "label": label}
                taken.append(whole)
                break
    x1, y1, x2, y2 = _around([outline, *taken])
    wide = max(x2 - x1, len(title) * _LETTER * 1.15) + _LANE
    frame = [round(each) for each in ((x1 + x2 - wide) / 2, y1 - 20, wide, y2 - y1 + 26)]
    return {"title": title, "marks": marks, "frame": frame, "size": size}


def _places(mark: Data, outline: Box) -> Iterator[tuple[Box, Box]]:
    """Where a mark's line and its label could go, the best first, without end."""
    x1, y1, x2, y2 = line = mark["points"]
    (dx, dy), is_line = _SIDES[mark["side"]], mark["kind"] in _LINES
    is_upright = is_line and (bool(dx) if mark["side"] else abs(y2 - y1) > abs(x2 - x1))
    long, length = len(mark["text"]) * _LETTER + 4, abs(y2 - y1 if is_upright else x2 - x1)
    wide, high = (_LINE, long) if is_upright else (long, _LINE + 2 * (mark["kind"] == "tag"))
    along = [n * (length + long) / 2 for n in ((0, -1, 1) if long < 2.5 * length else (-1, 1))]
    for step in count(1):
        if is_line and mark["side"]:
            lane = outline[1 + dx if dx else 2 + dy] + (dx + dy) * step * _LANE + 2 * (dx + dy > 0)
            line = [lane, y1, lane, y2] if dx else [x1, lane, x2, lane]
        x, y = (line[0] + line[2]) / 2, (line[1] + line[3]) / 2
        away = 6.5 * is_line + (0 if mark["side"] else (step - 1) * _LINE)
        if is_line:
            centres = [(x - away, y + n) if is_upright else (x + n, y - away) for n in along]
        else:
            x, y = x + dx * (wide / 2 + 8 * step), y + dy * (high / 2 + 8 * step) - away
            centres = [(x + n * dy * wide / 2, y + n * dx * _LANE) for n in (0, -1, 1)]
        for x, y in centres:
            yield line, [x - wide / 2, y - high / 2, x + wide / 2, y + high / 2]


def _around(boxes: Iterable[Box]) -> Box:
    x1, y1, x2, y2 = zip(*boxes, strict=True)
    return [min(x1 + x2), min(y1 + y2), max(x1 + x2), max(y1 + y2)]


def _overlap(a: Box, b: Box) -> bool:
    return all(min(a[i + 2], b[i + 2]) - max(a[i], b[i]) > 0.1 for i in (0, 1))
