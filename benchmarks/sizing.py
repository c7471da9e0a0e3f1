"""Sizing a railing whose members fail, against one check. Each side is a whole process."""

from collections.abc import Iterator
from functools import partial

from timing import EXAMPLES, Line, best, python, ratio

WEAK = {
    "makeup": "4.4.4",
    "handrail_section": "chs-21.3x2",
    "post_section": "chs-42.4x2",
    "base_plate_thickness": "6 mm",
    "base_anchors.anchor": "hit-hy-200-v3-m8",
}


def sizing() -> Iterator[Line]:
    design = [EXAMPLES / "stainless-posts.yaml", *(f"--set={n}={v}" for n, v in WEAK.items())]
    commands = ["size", *design, *(f"--min={name}" for name in WEAK)], ["check", *design]
    runs = [partial(python, "-m", "clausebook", *each) for each in commands]
    assert [run()[:4] for run in runs] == ["PASS", "FAIL"]
    yield ratio(f"Sizing {len(WEAK)} members of a railing, over a check", *best(*runs, repeats=3))
