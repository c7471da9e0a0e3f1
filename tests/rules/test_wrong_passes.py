"""Designs that agree with every formula and still must not pass. Figures are worked by hand."""

import itertools

import pytest
import yaml

import clausebook
from designs import BARRIERS, EXAMPLES, INPUTS, OWN_POST, ROOT, RULESETS, checked, plies

SPRING = {"profile": None, "rotational_stiffness": "77 kNm/m", "makeup": "15.15.4"}
SITE = {"wind_pressure": None, "wind_speed": "25 m/s", "altitude": "50 m", "terrain": "II"}
SITE |= {"distance_to_shore": "10 km", "pressure_coefficient": 1.3}


def unmet(system, ruleset="uk", **changes):
    result = checked(system, ruleset, **changes)
    names = [each["name"] for each in result.to_dict()["unmet"]]
    assert not names or result.verdict != "pass"
    return names


def demand(result, check):
    return result.checks[check].demand.value


@pytest.mark.parametrize(
    ("system", "wrong", "mended", "requirement"),
    [
        ("clamped-parapet", {"barrier_height": "1251 mm"}, {"upstand_height": "251 mm"}, "upstand_is_stated"),
        ("clamped-parapet", {"upstand_height": "300 mm"}, {"height": "800 mm"}, "heights_add_up"),
        ("clamped-parapet", {"insertion_depth": "150 mm"}, SPRING, "depth_as_tested"),
        ("frameless-juliet", {"glass_height": "600 mm"}, {"upstand_height": "500 mm"}, "upstand_is_stated"),
        ("frameless-juliet", {"panel_width": "2 m"}, {"panel_width": "1.1 m"}, "width_is_the_height"),
        ("frameless-juliet", {"line_strip_width": "1.2 m"}, {"glass_height": "1.2 m"}, "top_strip_is_within_pane"),
        ("glass-infill", {"point_strip_width": "1.5 m"}, {"panel_width": "2 m"}, "strip_is_within_pane"),
        ("glass-infill", plies(21.5), {"interlayer_thickness": None}, "laminate_has_plies"),
        ("glass-infill", plies(10, 0.76), {"ply_2": "4 mm"}, "plies_are_glass"),
        ("glass-infill", plies(6, 6, foil="9 mm"), {"interlayer_thickness": "2.28 mm"}, "interlayer_is_thin"),
        ("glass-infill", {"category": "iii", "use": None}, {"wind_pressure": "1 kPa"}, "glass_is_loaded"),
        ("glass-infill", {"use": "retail", "category": "vi", "barrier_height": "800 mm"}, {"use": "fixed-seating"}, "category_keeps_the_height"),
        ("handrail-juliet", {"carried_height": "300 mm"}, {"carried_height": "500 mm"}, "half_is_carried"),
        ("handrail-juliet", {"glass_span": "500 mm"}, {"upstand_height": "500 mm"}, "glass_fills_the_barrier"),
        ("handrail-juliet", {"infill_weight": "0.1 kN/m"}, {"infill_weight": "0.3 kN/m"}, "weight_includes_the_glass"),
        ("handrail-juliet", {"handrail_second_moment": "99 cm4"}, {"handrail_section_modulus": "20 cm3"}, "handrail_is_one_section"),
        ("handrail-juliet", {"handrail_modulus": "210 GPa"}, {"handrail_modulus": "69 GPa"}, "handrail_is_one_section"),
        ("post-and-rail", {"post_wall_thickness": "3 mm"}, OWN_POST, "post_is_one_section"),
        ("post-and-rail", OWN_POST | {"post_wall_thickness": "1 mm"}, OWN_POST, "post_properties_agree"),
        ("post-and-rail", {"post_height": "600 mm"}, {"upstand_height": "500 mm"}, "post_reaches_the_rail"),
        ("post-and-rail", {"post_modulus": "70 GPa"}, {"weld_capacity": "0.3 kN/mm"}, "weld_suits_the_post"),
    ],
)  # fmt: skip
def test_inputs_that_disagree(system, wrong, mended, requirement):
    assert unmet(system, **wrong) == [requirement]
    assert unmet(system, **wrong | mended) == []


@pytest.mark.parametrize(("system", "ruleset"), [*itertools.product(BARRIERS, RULESETS)])
def test_the_wind_is_tied_together_everywhere(system, ruleset):
    net = {"wind_pressure": "1 kN/m2"}
    assert unmet(system, ruleset, **net) == []
    assert unmet(system, ruleset, **net, pressure_coefficient=2.1) == ["pressure_is_net"]
    assert unmet(system, ruleset, **net, wind_zone="A") == ["pressure_is_net"]
    high = SITE | {"drop_height": "45 m"}
    assert unmet(system, ruleset, **high, height_above_ground="39 m") == ["wind_is_at_the_barrier"]
    assert unmet(system, ruleset, **high, height_above_ground="40 m") == []


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_category_is_refused_just_where_a_load_is_lighter_than_the_uses(ruleset):
    model = clausebook.load("clamped-parapet", ruleset).model
    loads = ["line_load", "infill_load", "point_load", "rail_point_load", "sustained_load"]

    def loads_for(**place):
        trace = checked("clamped-parapet", ruleset, **place).trace
        return [v if isinstance(v := trace[name].value, float) else 0 for name in loads]

    by_category = {c: loads_for(category=c) for c in model.types["category"].choices if c != "xii"}
    for use in model.types["use"].choices:
        own = loads_for(use=use)
        pairs = {"category": list(by_category), "use": use}
        found = clausebook.load("clamped-parapet", ruleset).evaluate_many(
            pairs, ["category_suits_the_use"]
        )
        heavy_enough = [
            all(a >= b for a, b in zip(each, own, strict=True)) for each in by_category.values()
        ]
        assert list(found["category_suits_the_use"]) == heavy_enough, use


def test_the_catalogue_profile_takes_its_least_rubber():
    assert checked("clamped-parapet").values["rubber_movement"].value == pytest.approx(4)
    assert checked("clamped-parapet", **SPRING).values["rubber_movement"].value == 0


@pytest.mark.parametrize(
    ("ruleset", "barrier", "lever"),
    [("uk", 900, 1000), ("uk", 1500, 1000), ("de", 900, 800), ("de", 1500, 1100), ("nl", 1200, 1100)],
)  # fmt: skip
def test_the_line_load_has_a_level(ruleset, barrier, lever):
    heights = {"barrier_height": f"{barrier} mm", "height": f"{barrier - 100} mm"}
    result = checked("clamped-parapet", ruleset, **heights)
    load = result.values["line_load"].value
    assert result.values["glass.line.moment"].value == pytest.approx(load * lever / 1000)


def test_a_low_post_takes_the_moment_of_a_load_at_1100():
    low = {"barrier_height": "900 mm", "post_height": "950 mm"}
    found = checked("post-and-rail", **low)
    assert demand(found, "post.line.strength") == pytest.approx(1.5 * 0.74 * 2 * 1.15)
    pull = 0.74 * 2 * (1150 + 15) / (4 * 120)
    assert found.values["base_anchors.pull"].value == pytest.approx(pull)


@pytest.mark.parametrize("system", ["glass-infill", "handrail-juliet", "post-and-rail"])
def test_people_lean_on_the_glass_below_a_high_rail(system):
    glass = plies(12) | {"interlayer_thickness": None}
    span = {"span" if system == "glass-infill" else "glass_span": "1200 mm"}
    at_1200, above = (
        checked(system, **glass | span, barrier_height=f"{height} mm") for height in (1200, 1201)
    )
    assert at_1200.checks["glass.line.strength"].verdict == "not-applicable"
    assert demand(above, "glass.line.strength") == pytest.approx(1.5 * 0.74 * 300 / 24)


def test_a_tall_pane_loads_its_rail_and_a_continuous_rail_its_post():
    assert checked("handrail-juliet", glass_span="1.5 m").values["carried_height"].value == 800
    continuous = checked("post-and-rail", rail_continuous="yes")
    assert demand(continuous, "post.line.strength") == pytest.approx(1.25 * 1.5 * 0.74 * 2 * 1.135)


@pytest.mark.parametrize(
    ("ruleset", "place", "line", "with_wind", "with_line"),
    [
        ("en", {"use": "retail"}, 1.0, 0.6, 0.7),
        ("en", {"use": None, "category": "E"}, 2.0, 0.6, 1.0),
        ("be", {"use": "crowd"}, 5.0, 0.6, 0.7),
        ("de", {}, 0.5, 0.6, 0.7),
        ("nl", {}, 0.3, 0, 0.4),
        ("nl", {"use": "office"}, 0.8, 0, 0.5),
        ("nl", {"use": "retail"}, 0.8, 0, 0.4),
        ("nl", {"use": "restaurant"}, 0.8, 0, 0.6),
    ],
)
def test_wind_with_the_line_load_reaches_rail_post_and_fixings(
    ruleset, place, line, with_wind, with_line
):
    result = checked("post-and-rail", ruleset, **place, wind_pressure="3 kN/m2")
    wind = 3 * 0.55
    load = max(line + with_wind * wind, wind + with_line * line)
    assert demand(result, "handrail.combined.strength") == pytest.approx(1.5 * load * 2**2 / 8)
    for check in ("post.combined.strength", "base_plate.strength"):
        assert demand(result, check) == pytest.approx(1.5 * load * 2 * 1.135)
    assert result.values["wall_anchors.shear"].value == pytest.approx(load / 2)
    assert result.values["base_anchors.tension"].value == pytest.approx(load * 2 * 1150 / 480)


def test_combined_glass_takes_the_strength_of_the_shorter_load():
    glass = plies(20) | {"interlayer_thickness": None, "wind_pressure": "2 kN/m2"}
    english, belgian = (checked("clamped-parapet", code, **glass) for code in ("en", "be"))
    assert demand(english, "glass.combined.strength") == pytest.approx(1.5 * 1.35e3 * 6 / 400)
    assert english.checks["glass.combined.strength"].limit.value == pytest.approx(25 + 62.5)
    assert belgian.checks["glass.combined.strength"].limit.value == pytest.approx(22.25 + 62.5)
    assert english.values["profile_moment"].value == pytest.approx(1.35)
    assert checked("clamped-parapet").checks["glass.combined.strength"].verdict == "not-applicable"


@pytest.mark.parametrize("ruleset", ["en", "nl", "be"])
def test_glass_under_en_16612_takes_a_least_pressure(ruleset):
    assert checked("glass-infill", ruleset).values["glass.wind.load"].value == pytest.approx(0.4)


@pytest.mark.parametrize("system", ["glass-infill", "handrail-juliet", "post-and-rail"])
@pytest.mark.parametrize("wind", ["0 kN/m2", "0.03 kN/m2"])
def test_german_infill_does_not_pass_on_no_load(system, wind):
    assert unmet(system, "de", wind_pressure=wind) == ["glass_is_loaded"]


@pytest.mark.parametrize(
    ("ruleset", "changes", "check", "verdict"),
    [
        ("de", {"makeup": "19"}, "laminated_glass", "fail"),
        ("uk", {"makeup": "19", "glass_type": "heat-strengthened"}, "safe_breakage", "fail"),
        ("uk", {"makeup": "19"}, "handrail_or_laminate", "fail"),
        ("uk", {"glass_type": "heat-strengthened"}, "handrail_or_laminate", "fail"),
        ("uk", {}, "handrail_or_laminate", "pass"),
        ("uk", {"makeup": "19", "has_handrail": "yes"}, "handrail_or_laminate", "not-applicable"),
        ("uk", {"makeup": "19", "drop_height": "600 mm"}, "handrail_or_laminate", "not-applicable"),
    ],
)
def test_the_glass_that_each_code_demands(ruleset, changes, check, verdict):
    assert checked("clamped-parapet", ruleset, **changes).checks[check].verdict == verdict


@pytest.mark.parametrize(("bite", "limit"), [(None, 20), ("5 mm", 20), ("8 mm", 2250**0.5)])
def test_the_german_limit_by_span_or_by_bearing(bite, limit):
    result = checked("frameless-juliet", "de", glass_bite=bite)
    assert result.checks["glass.line.stiffness"].limit.value == pytest.approx(limit)


@pytest.mark.parametrize(
    ("interlayer", "omega"), [("ionoplast", 0.2), ("acoustic-pvb", 0), (None, 0)]
)
def test_the_belgian_shear_transfer_is_an_upper_bound(interlayer, omega):
    assert (
        checked("glass-infill", "be", interlayer=interlayer).values["wind_shear_transfer"].value
        == omega
    )


def test_a_pass_on_posts_says_what_it_left_out_and_assumed():
    data = checked("post-and-rail", **OWN_POST).to_dict()
    assert {"post.buckling", "base_anchors.strength"} <= {each["name"] for each in data["left_out"]}
    assumed = {each["name"]: each["value"] for each in data["assumed"]}
    assert (assumed["base_anchor_count"], assumed["base_plate_width"]) == (4, 300)
    assert assumed["rail_continuous"] == "no" and "glass_modulus" not in assumed
    on_walls = checked("post-and-rail", supports="walls").to_dict()
    assert "base_plate_width" not in {each["name"] for each in on_walls["assumed"]}
    assert {"name": "post_section", "title": "Post section"}.items() <= on_walls["ignored"][
        0
    ].items()


def test_zero_wind_outdoors_and_stairs_on_a_balcony_draw_advice():
    advice = {each["name"] for each in checked("glass-infill", on_stairs="yes").to_dict()["advice"]}
    assert advice == {"no_wind_outdoors", "lower_height"}


POSTS = {"handrail_section": "chs-48.3x3.2", "post_section": "shs-50x50x3", "span": "1000 mm"}


@pytest.mark.parametrize(
    ("changes", "requirement"),
    [
        ({"post_position": "end"}, "end_post_exists"),
        ({"base_plate_length": "100 mm", "base_anchor_lever": "300 mm"}, "plate_holds_the_anchors"),
        ({"base_bolt_size": "M8", "base_bolt_capacity": "37.8 kN"}, "bolt_capacity_suits_the_bolt"),
        ({"post_fixing": "face", "post_height": "1100 mm"}, "face_plate_is_below_the_floor"),
        (
            {"handrail_section": "orbit", "handrail_material": "6082-t6"},
            "makers_rail_keeps_its_metal",
        ),
    ],
)
def test_hardware_that_contradicts_itself(changes, requirement):
    assert unmet("post-and-rail", **POSTS | changes)[0] == requirement


def test_a_full_height_pane_that_spans_sideways_is_another_system():
    pane = {"full_height": "yes", "span": "1500 mm", "span_direction": "across"}
    assert "line_load_crosses_the_span" in unmet("glass-infill", **pane)


def test_a_tall_screen_takes_the_point_load_of_rail_height():
    screen = {"use": "residential-shared", "barrier_height": "1800 mm", "span": "1700 mm"}
    tall, whole = (checked("glass-infill", "nl", **screen, full_height=w) for w in ("no", "yes"))
    check = "glass.rail_point.strength"
    assert tall.checks[check].utilisation == whole.checks[check].utilisation > 0


def test_a_lost_pane_loads_its_neighbours_profile():
    parapet = {"height": "1100 mm", "panel_width": "2000 mm", "has_handrail": "yes"}
    moment = checked("clamped-parapet", "de", **parapet).values["profile_moment"]
    assert moment.value == pytest.approx(0.5 * (1 + 2000 / 2200) * 1.1, rel=0.01)


def test_the_lower_clamps_bend_a_post_on_a_face():
    clamped = {"glass_support": "clamps", "post_fixing": "face", "wind_pressure": "2 kPa"}
    result = checked("post-and-rail", **POSTS | clamped)
    assert demand(result, "post.wind.strength") == pytest.approx(1.5 * 2 * 1.1 * (0.55 + 0.15))


def test_a_weld_is_as_weak_as_the_weaker_part():
    parts = {"post_material": "s355", "weld_throat": "3 mm", "base_plate_yield_stress": "235 MPa"}
    capacity = checked("post-and-rail", **POSTS | parts).values["weld_capacity"]
    assert capacity.si == pytest.approx(0.003 * 360e6 / (3**0.5 * 0.8 * 1.25))


@pytest.mark.parametrize(("grade", "slipped", "right"), [("304", 520, 210), ("6060-t66", 150, 65)])
def test_a_plate_is_no_stronger_than_its_metal(grade, slipped, right):
    """A tensile strength is no yield strength, and welding softens aluminium."""
    for stress, is_refused in ((slipped, True), (right, False)):
        plate = {"post_material": grade, "base_plate_yield_stress": f"{stress} MPa"}
        assert ("plate_suits_its_metal" in unmet("post-and-rail", **POSTS | plate)) == is_refused


@pytest.mark.parametrize("system", BARRIERS)
def test_wind_in_pascals_for_kilopascals_cannot_pass(system):
    assert unmet(system, wind_pressure="1.8 Pa") == ["wind_is_in_its_unit"]
    assert unmet(system, wind_pressure="1.8 kPa") == []


def test_a_wide_plate_does_not_bend_as_one():
    usual, wide = (checked("post-and-rail", base_plate_width=b).checks for b in ("300 mm", "1 m"))
    assert wide["base_plate.strength"].utilisation >= usual["base_plate.strength"].utilisation


def test_the_dutch_vertical_load_acts_with_the_point_load():
    rail = POSTS | {"use": "residential-shared", "span": "1200 mm"}
    values = checked("post-and-rail", "nl", **rail).values
    alone = 1.5 * 1000 * 1.2 / 4 / values["handrail_resistance"].si
    assert values["handrail.vertical.together"].si == pytest.approx(2**0.5 * alone)


def test_a_juliet_balcony_cannot_claim_the_height_of_a_stair():
    low = {"on_stairs": "yes", "barrier_height": "900 mm"}
    assert "juliet_is_not_on_stairs" in unmet("frameless-juliet", "nl", **low)


def test_a_dutch_wind_area_is_no_german_zone():
    site = {"wind_pressure": None, "wind_area": "I", "height_above_ground": "10 m"}
    with pytest.raises(clausebook.ClausebookError, match="wind_area"):
        checked("glass-infill", "de", **site)


@pytest.mark.parametrize(
    ("example", "change", "requirement"),
    [
        ("face-fixed-parapet", "profile_lip_height=20 mm", "profile_reaches_the_glass"),
        ("stainless-posts", "base_bolt_size=M16", "bolt_is_the_anchor"),
    ],
)
def test_a_fixing_agrees_with_its_anchors(cli, example, change, requirement):
    ran = cli("check", EXAMPLES / f"{example}.yaml", "--set", change, "--json")
    assert [each["name"] for each in ran.json["unmet"]] == [requirement]


def test_screws_in_a_thin_tube_bear_less():
    checks = checked("handrail-juliet", handrail_section="chs-42.4x2").checks
    thin, tabled = (checks[f"screws.{name}"].limit.si for name in ("thin_wall", "strength"))
    assert thin == pytest.approx(0.64 * tabled)


def bundled_table(module, name):
    bundled = yaml.load((ROOT / f"rules/products/{module}.yaml").read_bytes(), yaml.BaseLoader)
    return bundled["rules"][name]["table"]


def with_own_rows(write, module, name, row, way="adds_rows", system="handrail-juliet"):
    """A system's rules, in which the office has `row` in a bundled table."""
    table = bundled_table(module, name)
    rows = (table["rows"] if way == "replaces" else {}) | row
    shape = {"by": table["by"], "columns": table["columns"], "rows": rows}
    rules = {name: {"title": "Ours", way: True, "table": shape}}
    heading = {"format": 1, "kind": "module", "id": "ours", "title": "Ours", "extends": module}
    text = yaml.safe_dump(heading | {"rules": rules}, sort_keys=False)
    return clausebook.load(system, "uk", write("rules/ours.yaml", text).parent)


PRODUCTS = [
    ("clamped-parapet", "clamping-profiles", "profile_catalogue", "catalogue_rotational_stiffness"),
    ("clamped-parapet", "glass-catalogue", "glass_catalogue", "catalogue_ply_1"),
    ("post-and-rail", "posts", "post_catalogue", "catalogue_post_second_moment"),
    ("post-and-rail", "handrails", "handrail_catalogue", "catalogue_rail_modulus"),
    ("post-and-rail", "screws", "screw_catalogue", "screw_proof_stress"),
]


@pytest.mark.parametrize("way", ["adds_rows", "replaces"])
@pytest.mark.parametrize(("system", "module", "name", "column"), PRODUCTS)
def test_a_product_that_lacks_a_figure_cannot_pass(write, system, module, name, column, way):
    table = bundled_table(module, name)
    (key,), rows = table["by"], table["rows"]
    like = rows.get(INPUTS[system].get(key)) or next(iter(rows.values()))
    figures = like if isinstance(like, dict) else dict(zip(table["columns"], like, strict=True))
    inputs = INPUTS[system] | {"use": "dwelling-internal", "wind_pressure": "0 kPa"}
    waived = {
        f"ours-{each}": figures | {column: each} for each in ("not-applicable", "not-covered")
    }
    rules = with_own_rows(write, module, name, {"ours": figures} | waived, way, system)

    def verdict(row):
        return rules.evaluate(inputs | {key: row}).verdict

    assert verdict("ours") == "pass"
    for row in waived:
        assert verdict(row) == "undetermined"


TUBE = {"shape": "chs", "depth": "42.4", "breadth": "42.4", "wall": "2"}


@pytest.mark.parametrize(("wall", "verdict"), [("2", "fail"), ("not-applicable", "undetermined")])
def test_a_tube_without_its_wall_cannot_pass(write, wall, verdict):
    row = {"chs-42.4x2": TUBE | {"wall": wall}}
    inputs = INPUTS["handrail-juliet"] | {"handrail_section": "chs-42.4x2", "makeup": "10"}
    rules = with_own_rows(write, "sections", "sizes", row, "replaces")
    assert rules.evaluate(inputs).verdict == verdict


@pytest.mark.parametrize(
    ("module", "name", "row", "way", "fault"),
    [
        ("metals", "properties", {"s460": ["steel", 210000, 460, 460, 540]}, "adds_rows", "s460"),
        ("sections", "sizes", {"chs-42.4x2": TUBE}, "adds_rows", "given twice"),
        ("sections", "sizes", {"chs-42.4x2": TUBE | {"shape": "tube"}}, "replaces", "tube"),
    ],
)
def test_a_fault_in_a_change_to_a_later_table_leaves_no_check_out(
    write, module, name, row, way, fault
):
    with pytest.raises(clausebook.ClausebookError, match=fault):
        with_own_rows(write, module, name, row, way)


def test_a_word_in_a_column_of_plain_numbers_is_refused(write):
    with pytest.raises(clausebook.ClausebookError, match="'tbc' is none"):
        with_own_rows(write, "handrails", "handrail_catalogue", {"ours": [9, 9, "tbc", 70000, 9]})


@pytest.mark.parametrize(("ruleset", "lowest"), [("nl", 24.5), ("be", 23), ("de", 22.5)])
def test_a_wind_speed_below_the_countrys_map_gets_no_pass(ruleset, lowest):
    """London's 21.5 m/s is easily carried over with the rest of a design."""
    site = {"wind_pressure": None, "terrain": "III", "height_above_ground": "8 m"}
    site |= {"pressure_coefficient": 1.2, "glass_bite": "20 mm"}

    def unmet(speed):
        result = checked("glass-infill", ruleset, wind_speed=f"{speed} m/s", **site)
        return [step.rule.name for step in result.unmet]

    assert (unmet(21.5), unmet(lowest)) == (["low_wind_speed"], [])
