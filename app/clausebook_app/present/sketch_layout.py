"""Scales a sketch's views to fit side by side, and finds a free place for each label.

A mark is a shape with its `points` worked out. Boxes and lines alike are x1, y1, x2, y2.
"""

from collections.abc import Iterable, Iterator
from itertools import count
from operator import mul

from .sketch_views import Data

Box = list[float]
_LETTER, _LINE, _LANE, _SMALLEST = 5.6, 11, 14, 90
_SIDES = {"left": (-1, 0), "above": (0, -1), "right": (1, 0), "below": (0, 1), "": (0, 0)}
_LINES = ("dimension", "arrow", "line")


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
