"""Scales a sketch's views to fit side by side, and finds a free place for each label.

A mark is a shape with its `points` worked out. Boxes and lines alike are x1, y1, x2, y2.
"""

from collections.abc import Iterable, Iterator
from itertools import count

from .sketch_views import Data

Box = list[float]
_LETTER, _LINE, _LANE, _SMALLEST = 5.6, 11, 14, 90
_SIDES = {"left": (-1, 0), "above": (0, -1), "right": (1, 0), "below": (0, 1)}


def fitted(views: dict[str, list[Data]], width: float, height: float) -> list[Data]:
    """Each view in pixels, with y downwards. Lettering keeps its size, so the scale must give."""
    drawn = [_view(title, marks, width, height) for title, marks in views.items()]
    while free := [view for view in drawn if view["size"] > _SMALLEST]:
        tall = [view for view in free if view["frame"][3] > height]
        if not tall and sum(view["frame"][2] for view in drawn) <= width:
            break
        view = max(tall or free, key=lambda each: each["frame"][2])
        view |= _view(view["title"], views[view["title"]], 0.95 * view["size"], 0.95 * view["size"])
    return drawn


def _view(title: str, marks: list[Data], width: float, height: float) -> Data:
    x1, y1, x2, y2 = _around(mark["points"] for mark in marks)
    scale = min(width / max(x2 - x1, 1), height / max(y2 - y1, 1))
    outline = [x1 * scale, -y2 * scale, x2 * scale, -y1 * scale]
    marks = [
        mark | {"points": [round(p * scale * (-1) ** i, 1) for i, p in enumerate(mark["points"])]}
        for mark in marks
    ]
    taken = [
        m["points"] for m in marks if (m["kind"], m["fill"], m["text"]) == ("box", "metal", "")
    ]
    for mark in sorted((m for m in marks if m["text"]), key=lambda m: m["kind"] == "dimension"):
        for line, label in _places(mark, outline):
            needed = [label, line] if mark["kind"] == "dimension" and mark["side"] else [label]
            if not any(_overlap(box, other) for box in needed for other in taken):
                mark |= {"line": line, "label": label}
                taken += [*needed, line] if mark["kind"] == "arrow" else needed
                break
    x1, y1, x2, y2 = _around([outline, *taken])
    wide = max(x2 - x1, len(title) * _LETTER * 1.15) + _LANE
    frame = [round(each) for each in ((x1 + x2 - wide) / 2, y1 - 20, wide, y2 - y1 + 26)]
    size = max(outline[2] - outline[0], outline[3] - outline[1])
    return {"title": title, "marks": marks, "frame": frame, "size": size}


def _places(mark: Data, outline: Box) -> Iterator[tuple[Box, Box]]:
    """Where a mark's line and its label could go, the best first, without end."""
    x1, y1, x2, y2 = line = mark["points"]
    dx, dy = _SIDES.get(mark["side"], (0, 0))
    long, is_line = len(mark["text"]) * _LETTER + 4, mark["kind"] in ("dimension", "arrow", "line")
    is_upright = is_line and (bool(dx) if mark["side"] else abs(y2 - y1) > abs(x2 - x1))
    wide, high = (_LINE, long) if is_upright else (long, _LINE + 2 * (mark["kind"] == "tag"))
    for step in count(1):
        away = 0 if mark["side"] else (step - 1) * _LINE
        if is_line:
            lane = outline[1 + dx if dx else 2 + dy] + (dx + dy) * step * _LANE + 4 * (dx + dy > 0)
            line = [lane, y1, lane, y2] if dx else [x1, lane, x2, lane] if dy else line
        x, y = (line[0] + line[2]) / 2, (line[1] + line[3]) / 2
        if is_upright:
            centres = [(x - 6.5 - away, y + n * (abs(y2 - y1) + long) / 2) for n in (0, -1, 1)]
        elif is_line:
            centres = [(x + n * (abs(x2 - x1) + long) / 2, y - 6.5 - away) for n in (0, -1, 1)]
        else:
            x, y = x + dx * (wide / 2 + 8 * step), y + dy * (high / 2 + 8 * step) - away
            centres = [(x + n * dy * wide / 2, y + n * dx * _LANE) for n in (0, -1, 1)]
        for x, y in centres:
            yield line, [x - wide / 2, y - high / 2, x + wide / 2, y + high / 2]


def _around(boxes: Iterable[Box]) -> Box:
    x1, y1, x2, y2 = zip(*boxes, strict=True)
    return [min(x1 + x2), min(y1 + y2), max(x1 + x2), max(y1 + y2)]


def _overlap(one: Box, other: Box) -> bool:
    """Lines that meet end to end do not, and those that run along each other do."""
    a, b = _around([one]), _around([other])
    shared = [min(a[i + 2], b[i + 2]) - max(a[i], b[i]) for i in (0, 1)]
    return min(shared) >= 0 and max(shared) > 0.5
