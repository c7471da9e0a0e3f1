"""Several members at once: the search, families, fit, and what is said when nothing passes."""

import itertools
import math
import re
from dataclasses import replace

import pytest

import clausebook
from clausebook.read.design import Override, read_design
from clausebook_app.audit.lint import lint
from clausebook_app.chart import sizing_chart
from clausebook_app.sizing.answer import size
from clausebook_app.sizing.members import members_of
from designs import EXAMPLES

RAILING = EXAMPLES / "stainless-posts.yaml"
WEAK = ["--set=post_section=CHS 42.4x2", "--set=handrail_section=CHS 21.3x2"]
BEAMS = {"a": (1, 2), "b": (2, 5), "c": (3, 4), "d": (5, 9), "e": (8, 14)}
LEGS = {"p": (1.1, 1), "q": (2.3, 3), "r": (2.9, 2), "s": (4.2, 6), "t": (7.4, 7)}
PADS = (4, 6, 10)
FRAME = f"""
    load: {{title: Load, input: {{min: 0.1, max: 50}}}}
    beam: {{title: Beam, sizing: {{mass: beam_mass}}, input: {{choices_from: beams}}}}
    leg: {{title: Leg, sizing: {{mass: leg_mass}}, input: {{choices_from: legs}}}}
    pad: {{title: Pad, sizing: {{stock: {[*PADS]}, mass: pad_mass}}, input: {{min: 1, max: 20}}}}
    beams:
      title: Beams
      table:
        by: [beam]
        columns: {{beam_mass: {{title: Mass}}, beam_stiffness: {{title: Stiffness}}}}
        rows: { ({name: [*row] for name, row in BEAMS.items()}) }
    legs:
      title: Legs
      table:
        by: [leg]
        columns: {{leg_mass: {{title: Mass}}, leg_stiffness: {{title: Stiffness}}}}
        rows: { ({name: [*row] for name, row in LEGS.items()}) }
    pad_mass: {{title: Mass, formula: 0.13 * pad}}
    bending: {{title: Bending, check: load <= 2 * beam_stiffness}}
    sway: {{title: Sway, check: load / beam_stiffness + load / leg_stiffness <= 3}}
    bearing: {{title: Bearing, check: leg_stiffness + beam_mass / 2 <= pad}}
    fits: {{title: Fits, require: not (beam == "b" and leg == "q")}}
"""
RODS = """
    rod: {title: Rod, input: {choices: [thin, middle, thick], order_by: weight}}
    weight: {title: Weight, table: {by: [rod], rows: {thin: 1, middle: 2, thick: 3}}}
    strength: {title: Strength, check: 0.5 <= weight}
"""


def sized(calculation, inputs, *names, **options):
    design = read_design({"system": "made-up", "inputs": inputs})
    return size(calculation, design, names, **options)


def values(found):
    return {each["input"]: each["value"] for each in found["inputs"]}


@pytest.mark.parametrize("load", [0.5, 2, 4, 5.5, 7, 9, 12, 14])
def test_the_set_is_that_which_brute_force_finds(system, load):
    passing = {
        (beam, leg, pad): beam_mass + leg_mass + 0.13 * pad
        for beam, (beam_mass, stiff_beam) in BEAMS.items()
        for leg, (leg_mass, stiff_leg) in LEGS.items()
        for pad in PADS
        if load <= 2 * stiff_beam and load / stiff_beam + load / stiff_leg <= 3
        if stiff_leg + beam_mass / 2 <= pad and (beam, leg) != ("b", "q")
    }
    inputs = {"load": str(load), "beam": "a", "leg": "p", "pad": "4"}
    found = sized(system(FRAME), inputs, "beam", "leg", "pad").to_dict()
    lightest = min(passing, key=passing.get, default=(None, None, None))
    assert tuple(values(found).values()) == lightest
    assert (found["verdict"] == "pass") == bool(passing)
    for each in found["alternatives"]:
        assert each["weight"]["value"] == pytest.approx(passing[tuple(values(each).values())])


def test_a_railing_is_sized_as_by_checking_every_set():
    design = read_design(RAILING)
    railing = clausebook.load(design.system, design.ruleset)
    names = ["post_section", "base_plate_thickness", "base_anchors.anchor"]
    posts = [each for each in railing.model.types["post_section"].choices if each[:3] == "chs"]
    anchors = [f"hit-hy-200-v3-m{thread}" for thread in (8, 10, 12, 16)]
    sets = list(itertools.product(posts, (6, 8, 10, 12, 15, 20, 25, 30), anchors))
    columns = [[post for post, _, _ in sets], [f"{t} mm" for _, t, _ in sets], [s[2] for s in sets]]
    checked = railing.evaluate_many(
        dict(design.inputs) | dict(zip(names, columns, strict=True)), ["verdict", "left_out"]
    )

    def mass(post, plate, anchor):
        diameter, wall = map(float, post[4:].split("x"))
        return 7850e-9 * (math.pi * (diameter - wall) * wall * 1100 + 150 * 150 * plate)

    complete = (checked["verdict"] == "pass") & (checked["left_out"] == 0)
    lightest = min(itertools.compress(sets, complete), key=lambda each: mass(*each))
    # As an override, the approval's least thickness is taken to hold for every anchor.
    thickness = {"base_anchors.least_thickness": Override("140 mm", "For any size")}
    design = replace(design.with_inputs(dict.fromkeys(thickness)), overrides=thickness)
    found = size(railing, design, names).to_dict()
    assert tuple(values(found).values()) == lightest
    assert found["weight"] == {"value": pytest.approx(mass(*lightest)), "unit": "kg/m"}


def test_two_members_that_fail_are_mended_together_and_keep_their_families(cli):
    asked = ["size", RAILING, *WEAK, "--min=makeup", "--min=post_section", "--min=handrail_section"]
    ran = cli(*asked, "--json")
    for each in [ran.json, *ran.json["alternatives"]]:
        glass, post, rail = values(each).values()
        assert re.fullmatch(r"(\d+)\.\1\.4", glass) and post[:3] == rail[:3] == "chs"
    changes = [f"--set={name}={value}" for name, value in values(ran.json).items()]
    checked = cli("check", RAILING, *changes, "--json").json
    assert (ran.status, checked["verdict"], checked["left_out"]) == (0, "pass", [])
    wider = cli(*asked, "--any-family", "--json").json
    assert wider["weight"]["value"] < ran.json["weight"]["value"]
    assert "none" not in values(wider).values()
    said = cli(*asked).said
    assert said.startswith("PASS Lightest set: ") and "Near alternatives" in said
    assert '"Glass build-up" is not made smaller, which would void: Impact test' in said


def test_a_new_size_keeps_no_certificate_and_no_figure_of_an_approval(cli):
    lighter = cli("size", RAILING, "--min=makeup", "--any-family", "--json").json
    assert lighter["value"] != "6.6.4" and [e["name"] for e in lighter["left_out"]] == ["impact"]
    wider = ["--set=span=1150mm", "--set=panel_width=1030mm", "--set=post_section=CHS 60.3x2.6"]
    larger = cli("size", RAILING, *wider, "--min=base_anchors.anchor", "--json").json
    assert values(larger)["base_anchors.anchor"] == "hit-hy-200-v3-m16"
    assert [each["mend"] for each in larger["left_out"]] == ["Give base_anchors.least_thickness."]


def test_an_anchor_is_not_made_thinner_with_the_strengths_of_a_thicker(cli):
    """As M8 it would fail at over 2. An 8 mm shank has 50 mm2, and the design gives 84.3."""
    parapet = EXAMPLES / "face-fixed-parapet.yaml"
    assert cli("size", parapet, "--min=profile_anchors.diameter", "--json").json["value"] == 12
    typed = cli("check", parapet, "--set=profile_anchors.diameter=8mm")
    assert typed.status == 3 and "Stress area too large for the diameter" in typed.said


def test_a_weak_post_is_not_answered_with_thicker_glass(cli):
    ran = cli("size", RAILING, WEAK[0], "--min=makeup", "--json")
    assert (ran.status, ran.json["value"]) == (1, None)
    assert values(ran.json["on_own_checks"])["makeup"] in ("4.4.4", "5.5.4", "6.6.4")
    first = ran.json["would_help"][0]
    assert values(first)["post_section"][:3] == "chs" and first["verdict"] == "pass"


def test_what_no_member_can_mend_is_named_with_the_value_that_would_do(cli):
    asked = ["size", RAILING, *WEAK, "--min=post_section", "--min=handrail_section"]
    ran = cli(*asked, "--set=clamp_capacity=0.5 kN")
    assert ran.status == 1 and "mends all that these members can" in ran.said
    assert re.search(r"What still fails - Load on glass clamps at 1\.8\d What would help", ran.said)
    assert "Working capacity per clamp: 0.92 kN" in ran.said


@pytest.mark.parametrize(
    "lost",
    [
        """check: (not_covered("no data") if rod == "thin" else 1.5 <= weight)""",
        """when: rod != "thin", check: 1.5 <= weight""",
    ],
)
def test_a_size_does_not_pass_by_dropping_a_check(system, lost):
    rods = system(RODS + f"    fatigue: {{title: Fatigue, {lost}}}")
    assert rods.evaluate({"rod": "thin"}).verdict == "pass"
    found = sized(rods, {"rod": "thick"}, "rod").to_dict()
    assert found["value"] == "middle"
    assert found["remarks"][0].startswith("The next, thin, drops a check (Fatigue")


def test_a_catalogue_with_only_an_order_is_a_member(system):
    rods = system(RODS + """    fits: {title: Fits, require: rod != "thin"}""")
    assert [each.name for each in members_of(rods.evaluate({"rod": "thick"}))] == ["rod"]
    found = sized(rods, {"rod": "thick"}, "rod").to_dict()
    assert [values(each)["rod"] for each in (found, *found["alternatives"])] == ["middle", "thick"]


def test_a_screen_has_no_handrail_to_size():
    design = read_design(RAILING)
    railing = clausebook.load(design.system, design.ruleset)
    screen = railing.attempt(design.with_inputs({"handrail_section": "none"}))
    assert "handrail_section" in [each.name for each in members_of(railing.run(design))]
    assert "handrail_section" not in [each.name for each in members_of(screen)]


def test_a_size_that_is_not_in_stock_gives_way_to_one_that_is(cli):
    found = cli("size", RAILING, "--set=post_section=CHS 48.3x3.7", "--min=post_section", "--json")
    assert found.status == 0 and found.json["value"].startswith("chs-")


def test_a_chart_of_choices_has_a_line_for_each(system):
    chart = sizing_chart(sized(system(RODS), {"rod": "thick"}, "rod"), ".svg").decode()
    labels = re.findall(r"<!-- (The answer|Rod: \w+) -->\s*<g transform=\"([^\"]*)\"", chart)
    assert [label for label, _ in labels] == ["The answer", "Rod: Middle", "Rod: Thick"]
    assert not any("rotate" in placing for _, placing in labels)


def test_lint_finds_a_misspelt_name_and_a_size_out_of_range(rule_file):
    rules = """
    rules:
      pad: {title: Pad, sizing: {mass: pad_mas, stock: [%s]}, input: {max: 20}}
      holds: {title: Holds, check: pad >= 2}
    """
    warnings = lint(rule_file("s", "system", rules % 5).parent).warnings
    assert "'pad_mas' under 'sizing' names no rule." in [each.cause for each in warnings]
    (error,) = lint(rule_file("s", "system", rules % 25).parent).errors
    assert "out of range" in error.cause and error.place.line == 6
