import csv
import re

import openpyxl
import pytest

from designs import BALCONY, EXAMPLES

JULIET = EXAMPLES / "frameless-juliet.yaml"


@pytest.mark.parametrize(
    ("example", "change", "span", "governing"),
    [
        ("frameless-juliet", "use=dwelling-balcony", 2272, "glass.point.stiffness"),
        ("handrail-juliet", "handrail_section=orbit-reinforced", 3321, "handrail.line.stiffness"),
        ("post-and-rail", "weld_type=fillet-6mm", 3080, "weld.strength"),
        ("post-and-rail", "weld_type=full-strength", 3093, "post.line.stiffness"),
    ],
)
def test_the_publications_spans(cli, example, change, span, governing):
    calm = "wind_speed=10 m/s" if example == "handrail-juliet" else "wind_pressure=0 kPa"
    arguments = ["--max", "span", "--set", calm, "--set", change, "--json"]
    found = cli("size", EXAMPLES / f"{example}.yaml", *arguments).json
    assert (found["value"], found["unit"], found["si"], found["governing"]) == (
        span,
        "mm",
        span / 1000,
        governing,
    )


def test_the_lightest_glass_takes_the_place_of_the_plies(cli):
    # Over 800 mm the point load stresses 6 mm glass to 83 N/mm2, but bends it 14 mm against 12.3.
    asked = ["size", JULIET, "--min", "makeup", "--set=span=800 mm", "--set=opening_width="]
    assert cli(*asked, "--any-family", "--json").json["value"] == "8"
    # The design's two plies and 1.5 mm interlayer are kept unless other families are asked for.
    assert re.fullmatch(r"(\d+)\.\1\.4", cli(*asked, "--json").json["value"])


def sized(cli, write, rule_file, rules, *arguments):
    folder = rule_file("s", "system", "rules:\n  " + rules.replace("\n", "\n  ")).parent
    return cli("size", write("d.yaml", "system: s"), "--rules", folder, "--json", *arguments)


def test_verdicts_need_not_be_monotonic(cli, write, rule_file):
    rules = "x: {title: X, input: {min: 1 m, max: 9 m}}\nok: {title: OK, check: 'x < 2[m] or 7[m] < x <= 7.0025[m]'}"
    found = sized(cli, write, rule_file, rules, "--max", "x").json
    assert found["value"] == 7.002
    assert found["remarks"][-1] == "Not every smaller one passes: 7 m does not."


@pytest.mark.parametrize(
    ("allowed", "check", "end", "value"),
    [
        ("min: 0 kN, max: 50 kN", "3 * x <= 2[kN]", "--max", 0.6666),
        ("above: 0 kN, max: 50 kN", "3 * x >= 1[kN]", "--min", 0.3334),
        ("min: 0 m, max: 900 m", "3 * x <= 2000[m]", "--max", 666.666),
        ("min: 1, max: 9, whole: true", "x >= 2.2", "--min", 3),
        ("min: 1, max: 9.5", "x >= 1", "--max", 9.5),
    ],
)
def test_rounds_to_the_safe_side(cli, write, rule_file, allowed, check, end, value):
    rules = f"x: {{title: X, input: {{{allowed}}}}}\nok: {{title: OK, check: '{check}'}}"
    assert sized(cli, write, rule_file, rules, end, "x").json["value"] == pytest.approx(value)


def test_a_number_goes_as_far_as_its_own_checks_allow_while_the_design_fails(cli):
    asked = ["size", BALCONY, "--max", "height", "--set", "barrier_height=900 mm"]
    ran, found = cli(*asked), cli(*asked, "--json").json
    title = cli("check", BALCONY, "--json").json["checks"]["guarding_height"]["title"]
    assert ran.status == 1 and ran.said.startswith("FAIL Glass height")
    assert "on its own checks, but the design still fails" in ran.said
    assert f"At that value: {title} governs" in ran.said
    assert (found["value"], found["si"], found["verdict"]) == (None, None, "fail")
    assert found["on_own_checks"]["inputs"][0]["value"] > 900


def test_nothing_passes_names_the_nearest_miss(cli, write, rule_file):
    rules = "x: {title: X, input: {min: 2 m, max: 9 m}}\nok: {title: Sag, check: 'x <= 1[m]'}"
    ran = sized(cli, write, rule_file, rules, "--max", "x")
    assert (ran.status, ran.json["value"], ran.json["governing"]) == (1, None, "ok")
    assert ran.json["remarks"] == ["The nearest miss is 2 m."] and not ran.json["on_own_checks"]


def test_a_candidate_that_lacks_an_input_is_not_passed_over(cli):
    ran = cli("size", EXAMPLES / "post-and-rail.yaml", "--max", "makeup", "--any-family")
    assert ran.status == 2 and "Missing input 'interlayer'" in ran.said


def test_a_sweep_reproduces_the_published_anchor_forces(cli, tmp_path):
    spans = [1280, 1500, 1680, 1860, 2180, 2450, 2840, 3200]
    lists = [
        f"--vary={name}=" + ",".join(f"{s - less}mm" for s in spans)
        for name, less in (("span", 0), ("opening_width", 260))
    ]
    assert cli("sweep", JULIET, "--together", *lists, "-o", tmp_path / "t.csv").status == 0
    rows = csv.DictReader((tmp_path / "t.csv").read_text().splitlines())
    forces = [float(row["wall_anchors.tension [kN]"]) for row in rows]
    assert forces == pytest.approx([0.57, 0.69, 0.79, 0.89, 1.07, 1.22, 1.44, 1.64], abs=0.009)


def test_a_span_table_and_its_chart(cli, tmp_path):
    varied = ["--vary=span=2000:2400:100mm", "--vary=ruleset=uk,de", "--vary=use=dwelling-balcony"]
    ran = cli(
        "sweep", JULIET, *varied, "-o", tmp_path / "t.xlsx", "--chart", tmp_path / "c.svg", "--json"
    )
    assert ran.json["passing"] == {
        "uk, dwelling-balcony": "2000 to 2200 mm",
        "de, dwelling-balcony": "2000 to 2400 mm",
    }
    assert openpyxl.load_workbook(tmp_path / "t.xlsx").active.max_row == 11
    assert "Limit" in (tmp_path / "c.svg").read_text()


@pytest.mark.parametrize(
    ("varied", "cause"),
    [
        *[
            ("span=1:3:1", "missing its unit"),
            ("span=1m:3m:0m", "step"),
            ("span=1m:9m:1m", "out of range"),
        ],
        *[
            ("span=1m:3m:1e-9m", "limit"),
            ("spam=1m,2m", "Did you mean 'span'"),
            ("use=moon", "choices"),
        ],
    ],
)
def test_bad_sweeps(cli, varied, cause):
    ran = cli("sweep", JULIET, "--vary", varied)
    assert ran.status == 2 and cause in ran.said


def test_an_input_that_the_design_cuts_off_is_not_sized(cli):
    assert "has no effect" in cli("size", BALCONY, "--max", "wind_speed").err
    kept = cli("check", JULIET, "--json").json["values"]["opening_width"]["title"]
    assert f"{kept} kept at " in cli("size", JULIET, "--max", "span").said
