"""A sketch shows the arrangement that is checked, to scale, and never a pass that is not one."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

import clausebook
from clausebook.read.design import read_design
from clausebook_app.audit.lint import lint
from clausebook_app.present import sketch
from clausebook_app.present.sketch import drawing, sketches, thumbnail
from designs import BARRIERS, EXAMPLES, ROOT, checked, loaded

NO_GLASS = dict.fromkeys(("makeup", "glass_type", "interlayer"))
GLASS = 'fill="#cfe6f2"'
OWN_SYSTEM = """\
format: 1
kind: system
id: shelf
title: Shelf
source: Made up
basis: assumption
rules:
  span: {title: Span, unit: mm, input: {min: 100}}
  short: {title: Short enough, check: "span <= 1000[mm]"}
sketch:
  members:
    board: {title: Board, checks: [short], inputs: [span]}
  let: {half: span / 2}
  views:
    - title: Elevation
      shapes:
        - {box: [-half, 0, half, 20], fill: metal, member: board, label: "<b>&"}
"""


def drawn(system, **changes):
    return "".join(sketches(checked(system, **changes)))


def example(name, **changes):
    design = read_design(EXAMPLES / f"{name}.yaml")
    return loaded(design.system, design.ruleset).evaluate(dict(design.inputs) | changes)


def marks(view, **wanted):
    return [mark for mark in view["marks"] if wanted.items() <= mark.items()]


def sides(view, **wanted):
    """The left, top, right and bottom of each such mark."""
    points = (mark["points"] for mark in marks(view, **wanted))
    return [(min(a, c), min(b, d), max(a, c), max(b, d)) for a, b, c, d in points]


def verdicts(result):
    return {name: member.get("verdict") for name, member in drawing(result)["members"].items()}


@pytest.mark.parametrize("system", BARRIERS)
def test_no_anchors_are_drawn_without_their_concrete(system):
    assert "anchors" not in drawn(system).lower()


@pytest.mark.parametrize(
    ("name", "place", "anchors"),
    [("stainless-posts", "top-fixed", 4), ("face-fixed-parapet", "side-fixed", 2)],
)
def test_the_plan_shows_the_anchors_where_they_are(name, place, anchors):
    assert place in sketches(example(name))[-1]
    plan = drawing(example(name))["views"][-1]
    assert len(marks(plan, kind="circle", member="anchors")) == anchors


def test_every_row_of_anchors_is_drawn():
    plan, section = drawing(checked("anchor-row", count=9, rows=3, row_spacing="80 mm"))["views"]
    assert len(set(sides(plan, kind="circle"))) == 27
    assert len(set(sides(section, kind="box", member="anchors"))) == 3


@pytest.mark.parametrize("infill", ["none", "other"])
def test_a_barrier_with_no_glass_shows_none(infill):
    assert GLASS in drawn("post-and-rail")
    assert GLASS not in drawn("post-and-rail", infill=infill, **NO_GLASS)


@pytest.mark.parametrize("system", ["post-and-rail", "handrail-juliet"])
@pytest.mark.parametrize("support", ["two-edges", "four-edges", "clamps"])
def test_the_glass_is_shown_as_it_is_held(system, support):
    elevation = sketches(checked(system, glass_support=support))[0]
    assert elevation.count(GLASS) == 1
    assert ("framed" in elevation) == (support == "four-edges")
    assert ("clamped" in elevation) == (support == "clamps")


@pytest.mark.parametrize("position", ["top", "face"])
@pytest.mark.parametrize(
    ("system", "name", "view", "member"),
    [
        ("post-and-rail", "post_fixing", 1, "plate"),
        ("clamped-parapet", "profile_position", 0, "channel"),
    ],
)
def test_a_fixing_on_the_face_stands_clear_of_the_slab(system, name, view, member, position):
    section = drawing(checked(system, **{name: position}))["views"][view]
    [(_, _, slab_edge, _)] = sides(section, fill="structure")
    [(left, *_)] = sides(section, kind="box", member=member)
    assert (left > slab_edge - 0.1) == (position == "face")


def test_members_have_their_own_sizes():
    section = drawing(example("stainless-posts", post_section="RHS 80x40x4"))["views"][1]
    [(_, top, _, bottom)] = sides(section, text="post 1100 mm")
    millimetre = (bottom - top) / 1100

    def size(member, kind="box"):
        left, top, right, bottom = sides(section, kind=kind, member=member)[0]
        return (right - left) / millimetre, (bottom - top) / millimetre

    assert size("post")[0] == pytest.approx(80)
    assert size("handrail", "circle") == pytest.approx((42.4, 42.4))
    assert size("plate") == pytest.approx((150, 15))
    assert size("glass") == pytest.approx((13.52, 910))
    assert size("anchors")[0] == pytest.approx(12)


@pytest.mark.parametrize(
    ("system", "view", "changes"),
    [("post-and-rail", 0, {}), ("clamped-parapet", 1, {"height": "700 mm"})],
)
def test_the_height_is_from_the_floor_and_the_upstand_stands_on_it(system, view, changes):
    elevation = drawing(checked(system, upstand_height="400 mm", **changes))["views"][view]
    [(_, floor, _, _)] = sides(elevation, kind="level")
    [(_, top, _, bottom)] = sides(elevation, text="above floor 1100 mm")
    slab, upstand = sides(elevation, fill="structure")
    assert [bottom, slab[1], upstand[3]] == pytest.approx([floor] * 3)
    assert 250 < (floor - upstand[1]) / (floor - top) * 1100 <= 400


def test_only_an_edge_that_is_drawn_nearer_has_a_break():
    plan = drawing(example("stainless-posts"))["views"][2]
    assert [mark["text"] for mark in marks(plan, is_shortened=True)] == ["1000"]


@pytest.mark.parametrize("longer", [0, 0.4])
@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("stainless-posts", {}),
        ("stainless-posts", {"span": "300 mm", "panel_width": "200 mm"}),
        ("stainless-posts", {"span": "8 m", "upstand_height": "40 mm"}),
        ("face-fixed-parapet", {"height": "3 m", "panel_width": "100 mm"}),
        ("handrail-juliet", {"span": "300 mm"}),
        ("juliet-door", {"span": "6 m"}),
        ("infill-pane", {"span": "200 mm"}),
        ("anchor-row", {"count": "40", "rows": "4", "row_spacing": "60 mm"}),
        ("profile-test", {}),
    ],
)
def test_labels_keep_apart_and_within_the_frame(name, changes, longer, monkeypatch):
    printed = sketch._printed
    monkeypatch.setattr(
        sketch,
        "_printed",
        lambda words, figure="": printed(words + "n" * round(longer * len(words)), figure),
    )
    for view in drawing(example(name, **changes))["views"]:
        x, y, wide, high = view["frame"]
        labels = [mark["label"] for mark in view["marks"] if mark["text"]]
        assert labels
        for left, top, right, bottom in labels:
            assert x <= left < right <= x + wide and y <= top < bottom <= y + high
        for a, b in combinations(labels, 2):
            assert min(min(a[i + 2], b[i + 2]) - max(a[i], b[i]) for i in (0, 1)) < 0.2


@pytest.mark.parametrize(("name", "most"), [("balcony", 56), ("stainless-posts", 46.6)])
def test_a_report_has_room_for_its_drawings(name, most):
    views = [ElementTree.fromstring(each) for each in sketches(example(name))]
    assert max(int(view.get("height")) for view in views) * 25.4 / 96 <= most
    assert "<text y" not in thumbnail(example(name))


def test_each_member_has_the_verdict_of_its_own_checks():
    assert set(verdicts(example("stainless-posts")).values()) == {"pass", "unchecked"}
    result = example("stainless-posts", post_section="CHS 33.7x2.6")
    post = drawing(result)["members"]["post"]
    worst = max(c.utilisation or 0 for n, c in result.checks.items() if n.startswith("post."))
    assert (post["verdict"], post["figure"]) == ("fail", f"{worst:.2f}")
    assert result.checks[post["checks"][0]].utilisation == worst
    assert verdicts(result)["clamps"] == "pass"


def test_a_member_with_checks_left_out_or_none_made_does_not_pass():
    found = verdicts(example("balcony"))
    assert (found["glass"], found["anchors"]) == ("incomplete", "unchecked")


def test_nothing_passes_while_a_requirement_is_not_met():
    result = example("stainless-posts", panel_width="500 mm")
    assert result.unmet and verdicts(result)["post"] == "undetermined"
    assert "pass" not in verdicts(result).values()


def test_a_failure_that_belongs_to_no_member_is_listed():
    others = drawing(example("stainless-posts", largest_gap="150 mm"))["members"][""]
    assert (others["verdict"], others["checks"][0]) == ("fail", "guarding_gaps")


def test_a_dimension_leads_to_the_input_behind_it():
    plan = drawing(example("stainless-posts"))["views"][2]
    assert {mark["inputs"][0] for mark in marks(plan, kind="dimension", text="100")} == {
        "base_anchors.edge_distance",
        "base_anchor_spacing",
        "base_anchor_lever",
    }


def test_a_sketch_that_is_a_plain_list_of_views_is_still_drawn(tmp_path):
    earlier = (ROOT / "tests/format-1/rules/twin-beams.yaml").read_text("utf-8")
    text = OWN_SYSTEM.partition("sketch:")[0] + earlier[earlier.index("sketch:") :]
    (tmp_path / "shelf.yaml").write_text(text)
    result = clausebook.load("shelf", rules=[tmp_path]).evaluate({"span": "800 mm"})
    assert re.findall(r">([^<]+)</text>", *sketches(result)) == ["800 mm", "Elevation"]
    assert drawing(result)["members"] == {}


def test_an_offices_own_system_is_coloured_and_its_words_stay_text(tmp_path):
    (tmp_path / "shelf.yaml").write_text(OWN_SYSTEM)
    result = clausebook.load("shelf", rules=[tmp_path]).evaluate({"span": "1250 mm"})
    board = drawing(result)["members"]["board"]
    assert (board["verdict"], board["figure"], board["inputs"]) == ("fail", "1.25", ["span"])
    assert "<b>&" in "".join(ElementTree.fromstring(*sketches(result)).itertext())


@pytest.mark.parametrize(
    ("right", "wrong", "line", "cause"),
    [
        ("checks: [short]", "checks: [shrot]", 12, "no check called 'shrot'"),
        ("inputs: [span]", "inputs: [spam]", 12, "no input called 'spam'"),
        ("span / 2", "spam / 2", 13, "Unknown name 'spam'"),
        ("member: board", "member: bored", 17, "no member called 'bored'"),
        ("box: [-half, 0, half, 20]", "detail: hinge", 17, "no detail called 'hinge'"),
        ("fill: metal", "repeat: [short, 0, 1, 0]", 17, "must be a number"),
        ("fill: metal", "circle: [0, 0, 9]", 17, "needs one of"),
        ("fill: metal", "side: up", 17, "up"),
        ("title: Elevation", "part: door\n      title: Elevation", 15, "no part called 'door'"),
    ],
)
def test_lint_says_where_a_sketch_is_at_fault(tmp_path, right, wrong, line, cause):
    (tmp_path / "shelf.yaml").write_text(OWN_SYSTEM.replace(right, wrong))
    [error] = lint(tmp_path).errors
    assert cause in error.cause and f"shelf.yaml:{line}" in str(error.place)
