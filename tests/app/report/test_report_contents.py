"""What a report shows, and what it leaves out to stay short."""

import io
import re
from functools import cache
from itertools import pairwise

import pypdf
import pytest
import yaml

import clausebook
from clausebook_app.present import notices
from clausebook_app.present.members import checks_by_member
from clausebook_app.report import report_of, set_as
from clausebook_app.report.assembly import annex
from clausebook_app.report.calculation_sheet import CalculationSheet, value_text
from clausebook_app.report.checks import figures
from clausebook_app.report.maths import quantity, symbol
from clausebook_app.report.single import calculation, first_page
from designs import EXAMPLES, checked


@cache
def example(name):
    return clausebook.check(EXAMPLES / f"{name}.yaml")


@cache
def calculation_of(name, full=True):
    return calculation(example(name), full)


def lines_of(blocks):
    return [line for block in blocks for line in block.get("lines", [])]


def input_rows(blocks):
    """Value and origin, by title."""
    table = next(block for block in blocks if block.get("grouped"))
    return {title: rest for _, title, *rest in table["rows"]}


def pages_of(result):
    reader = pypdf.PdfReader(io.BytesIO(set_as(report_of([result]), ".pdf")[0]))
    return reader, [" ".join(page.extract_text().split()) for page in reader.pages]


def stated(written, *value):
    return {"maths": ["row", symbol(written), ["sign", "="], quantity(*value)]}


def test_a_parapet_opens_with_all_that_a_signer_needs():
    reader, pages = pages_of(example("balcony"))
    for words in (
        *("PASS (incomplete)", "Impact not checked: no test certificate given", "Signature"),
        *("Elevation", "12.12.4; toughened", "No handrail (assumed)", "BS 6180:2011"),
        *("Line load 0.74 kN/m", "second-hand sources", "0 of the 33 code values"),
    ):
        assert words in pages[0]
    assert len(pages) <= 4 and "not applicable" not in "".join(pages)
    assert all(words in pages[-1] for words in ("Field of application", "Accuracy", "Axes: x"))
    for mark in (each for each in reader.outline if not isinstance(each, list)):
        title = mark.title.partition(" ")[2]
        assert title in pages[0] and title in pages[reader.get_destination_page_number(mark)]


@pytest.mark.parametrize(
    ("name", "most", "on_page_1"),
    [
        ("face-fixed-parapet", 4, ["side-fixed", "C30/37"]),
        ("country-nl", 4, ["Stand-ins", "EN 16612"]),
        (
            "stainless-posts",
            8,
            ["1 × CHS 48.3x4; grade 316L", "throat 4 mm", "ETA-19/0601", "10 mm"],
        ),
    ],
)
def test_the_calculation_that_is_handed_in_is_short_and_shows_no_ids(name, most, on_page_1):
    _, pages = pages_of(example(name))
    assert len(pages) <= most
    assert all(words in pages[0] for words in [*on_page_1, "second-hand sources"])
    assert re.findall(r"\b[a-z]+_[a-z_]+|GitHub", " ".join(pages)) == []


def test_only_a_pass_with_nothing_left_out_is_green():
    complete, incomplete = (first_page(example(name))[0] for name in ("country-uk", "balcony"))
    assert (complete["verdict"], complete["word"]) == ("pass", "PASS")
    assert (incomplete["verdict"], incomplete["word"]) == ("undetermined", "PASS (incomplete)")
    assert first_page(checked("clamped-parapet", makeup="8.8.4"))[0]["word"] == "FAIL"


def test_each_member_has_the_working_of_its_worst_check_along_the_path_of_the_load():
    result = example("stainless-posts")
    members = checks_by_member(result)
    path = ["Glass", "Handrail", "Post", "Base plate", "Base anchors"]
    assert [member for member in members if member in path] == path
    lines = lines_of(calculation_of("stainless-posts", full=False))
    worst = [
        max(names, key=lambda name: result.checks[name].utilisation)
        for names in members.values()
        if result.checks[names[0]].utilisation
    ]
    assert [line["name"] for line in lines if line["verdict"]] == worst


def test_a_check_with_no_load_gets_no_row_and_no_working():
    blocks = calculation(checked("glass-infill", wind_pressure="0 kPa"), full=True)
    bars = next(block["bars"] for block in blocks if block["type"] == "bars")
    names = [each["name"] for each in bars + lines_of(blocks)]
    assert "glass.point.strength" in names and not any(".wind." in name for name in names)
    assert "These carry no load in this design" in str(blocks)


@pytest.mark.parametrize("full", [False, True])
@pytest.mark.parametrize("name", ["balcony", "stainless-posts", "face-fixed-parapet"])
def test_every_figure_in_a_formula_can_be_found_in_the_report(name, full):
    result = example(name)
    sheet, blocks = CalculationSheet(result), calculation_of(name, full)
    lines = lines_of(blocks)
    printed = {line["name"] for line in lines} - {""}
    shared = str([line["maths"] for line in lines if not line["name"]])
    cells = [cell for block in blocks for row in block.get("rows", []) for cell in row]
    titles = " ".join(cell for cell in cells if isinstance(cell, str))
    read = {each for name in printed for each in sheet.working.grounds(name)}
    lost = [
        name
        for name in read - printed
        if result.model.rules[name].title not in titles and str(sheet.symbol(name)) not in shared
    ]
    assert len(read) > 30 and lost == []


def test_a_line_is_repeated_only_if_its_numbers_differ():
    lines = lines_of(calculation_of("balcony"))
    moduli = [line["name"] for line in lines if line["title"] == "Section modulus"]
    # The uniform load shares the line load's strip; the point load and the wind have their own.
    assert [name.split(".")[1] for name in moduli] == ["line", "point", "wind"]
    assert "89165" in str(next(line for line in lines if line["title"].startswith("As for")))


BEAM = """
    span: {title: Span, symbol: L, unit: m, group: Geometry, input: {}}
    γ_M: {title: Factor, group: Material, input: {default: 1.1}}
    camber: {title: Camber, symbol: c, unit: m, group: Geometry, input: {default: 0 m}}
    gap: {title: Gap, symbol: g, unit: m, group: Geometry, input: {default: 0 m, assumed: true}}
    hook: {title: Hook, unit: m, input: {default: not_applicable}}
    ends:
      title: Ends
      group: Geometry
      input: {default: pin-20mm, assumed: true, choices: {pin-20mm: Pinned, fixed: Fixed}}
    slack: {title: Slack, symbol: s, unit: m, formula: "span - 2[m]"}
    length:
      title: Length
      unit: m
      formula: 'γ_M * span + camber + gap + slack if ends != "fixed" and not given(hook) else span'
    fits: {title: Fits, check: "length <= 3[m]"}
    pinned: {title: Is pinned, check: ends != "fixed"}
    hangs: {title: Hangs, check: "span <= hook"}
"""


def test_inputs_are_grouped_and_a_default_of_nothing_gets_no_row(system):
    beam = system(BEAM)
    blocks = calculation(beam.evaluate({"span": "2 m"}), full=True)
    assert next(block for block in blocks if block.get("grouped"))["rows"] == [
        ["Geometry", "Span", stated("L", "2", "m"), "given"],
        ["", "Gap", stated("g", "0", "m"), "assumed"],
        ["", "Ends", "Pinned", "assumed"],
        ["Material", "Factor", stated("γ_M", "1.1", ""), "default"],
    ]
    given = calculation(beam.evaluate({"span": "2 m", "camber": "0 m"}), full=True)
    assert input_rows(given)["Camber"] == [stated("c", "0", "m"), "given"]


def test_a_check_comes_before_its_steps_and_a_yes_or_no_says_what_it_rests_on(system):
    lines = lines_of(calculation(system(BEAM).evaluate({"span": "2 m"}), full=True))
    # A zero that comes of a difference is worked out.
    assert [line["name"] for line in lines] == ["pinned", "fits", "slack", "length"]
    assert (lines[0]["remark"], lines[0]["maths"]) == ("ends: Pinned", [])


def test_a_check_without_a_pair_of_figures_says_what_became_of_it(system):
    checks = system(BEAM).evaluate({"span": "2 m"}).checks
    assert [figures(check) for check in checks.values()] == [
        "2.2 / 3 m",
        "met",
        "2 m; no limit applies",
    ]


def test_a_member_is_named_once_among_the_assumptions():
    assert " ".join(notices.assumed(example("stainless-posts"))).count("Base anchors") == 1


def test_the_annex_goes_by_standard_and_clause_and_names_what_is_replaced(rule_file):
    rules = "rules:\n  fixing_factor: {title: Ours, replaces: true, value: 2}"
    folder = rule_file("ours", "module", f"extends: bs-6180\n{rules}").parent
    blocks = list(annex([clausebook.check(EXAMPLES / "balcony.yaml", rules=folder)]))
    tables = {a["text"]: b["rows"] for a, b in pairwise(blocks) if b["type"] == "table"}
    assert list(tables)[:2] == ["BS 6180:2011", "EN 1990:2002"]
    clauses = list(dict.fromkeys(row[0] for row in tables["BS 6180:2011"]))
    assert clauses == ["6.3.1", "6.4.1", "8.5.2", "Table 1", "Table 2", ""]
    assert tables["Made up (your own)"][0][1] == "Ours (unsealed, a replacement)"


def test_only_the_full_report_has_the_annex():
    short, full = (str(report_of([example("balcony")], full).blocks) for full in (False, True))
    assert "Annex" not in short and "Annex" in full and len(short) < len(full)


def test_greek_names_that_differ_need_no_part_to_tell_them_apart():
    folder = EXAMPLES / "steel-column"
    sheet = CalculationSheet(clausebook.check(folder / "column.yaml", rules=folder / "rules"))
    *_, reduction = sheet.lines_for(["major.χ"])
    *_, resistance = sheet.lines_for(["N_bRd"])
    assert "y-y" not in str(reduction["maths"]) and "y-y" in str(resistance["maths"])


def test_a_symbol_may_be_a_root_or_a_fraction():
    strength = ["sub", ["symbol", "f"], "u"]
    assert symbol("√f_u") == ["sqrt", strength]
    assert symbol("f_u/f_u") == ["frac", strength, strength]


def test_two_values_never_stand_under_one_symbol_in_a_line(system):
    rules = """
    mild: {title: Mild, symbol: γ, value: 1}
    stainless: {title: Stainless, symbol: γ, value: 1.1}
    holds: {title: Holds, check: "max(mild, stainless) <= 2"}
    """
    formula = str(lines_of(calculation(system(rules).evaluate({}), True))[0]["maths"][0])
    assert str(symbol("γ_mild")) in formula and str(symbol("γ_stainless")) in formula


def test_a_value_of_another_member_says_whose_it_is():
    lines = {line["name"]: line for line in lines_of(calculation_of("post-and-rail"))}
    assert str(symbol("δ_handrail line load")) in str(lines["post.line.movement"]["maths"])
    assert "line" not in str(lines["handrail.line.stiffness"]["maths"])


def test_an_interpolation_on_logarithms_says_so(system):
    rules = """
    x: {title: X, input: {}}
    k: {title: K, table: {by: [x], interpolate: {x: log}, rows: {1: 0, 100: 2}}}
    holds: {title: Holds, check: k <= 2}
    """
    # Along a straight line, these figures would give 0.18.
    line = lines_of(calculation(system(rules).evaluate({"x": 10}), True))[1]
    assert line["maths"][-1] == [["row", ["sign", "="], ["number", "1"]]]
    assert line["remark"].startswith("interpolated on the logarithm of X, for X = 10, between")


def test_a_check_that_was_left_out_is_not_marked_as_one_that_does_not_apply():
    page = set_as(report_of([example("post-and-rail")], full=True), ".html")[0].decode()
    rows = [row for row in page.split("<tr") if '"#handrail.vertical.strength"' in row]
    rows += [row for row in page.split("<tr") if 'id="handrail.vertical.strength"' in row]
    assert len(rows) == 2 and all("LEFT OUT" in row and "N/A" not in row for row in rows)


def test_every_check_that_fails_is_named_beside_the_verdict(system):
    rules = """
    x: {title: X, input: {}}
    sag: {title: Sag, check: x <= 2}
    shear: {title: Shear, check: x <= 4}
    weld: {title: Weld, check: x <= 10}
    """
    verdict, others, *_ = first_page(system(rules).evaluate({"x": 6}))
    assert verdict["text"].startswith("Sag") and others["items"] == ["Shear (1.50)."]


def test_a_comparison_says_whose_sketch_it_shows_and_what_is_assumed():
    results = [clausebook.check(EXAMPLES / "balcony.yaml", ruleset=each) for each in ("uk", "be")]
    page = set_as(report_of(results), ".html")[0].decode()
    assert "of the first column alone" in page and "No handrail (assumed)" in page
    # Under uk the line load and the wind are never combined, and their titles there say so.
    assert "which are separate cases" not in page


def test_names_that_have_no_symbol_are_told_apart_too(rule_file):
    rule_file(
        "leg", "module", "rules: {x: {title: X, input: {}}, load: {title: L, formula: 2 * x}}"
    )
    body = """
rules:
  holds: {title: Holds, check: left.load + right.load <= 9}
parts:
  left: {module: leg, with: {x: 1}}
  right: {module: leg, with: {x: 2}}
"""
    stool = clausebook.load("stool", None, rule_file("stool", "system", body).parent)
    formula = str(lines_of(calculation(stool.evaluate({}), True))[0]["maths"][0])
    assert all(str(["sub", ["word", "load"], side]) in formula for side in ("left", "right"))


def test_a_word_that_was_given_for_a_number_is_printed_as_that_word():
    design = yaml.safe_load((EXAMPLES / "country-nl.yaml").read_bytes())
    design["inputs"]["foothold_height"] = "none"
    result = clausebook.check(design)
    assert value_text(result.trace["foothold_height"], result) == "none"


@pytest.mark.parametrize("full", [False, True])
def test_an_equation_with_choices_in_it_is_printed_as_written(system, full):
    rules = """
    a: {title: A, input: {}}
    x: {title: X, solve: {such_that: "max(x, 1) + (x if x > 1 else 0) == a", between: [0, 9]}}
    holds: {title: Holds, check: x <= 2}
    """
    check, root = lines_of(calculation(system(rules).evaluate({"a": 6}), full))
    assert "max" in str(root["maths"]) and root["maths"][-1][-1][-1] == ["number", "3"]
    assert ["sign", ">"] in check["maths"][1][1], "a failure is printed as a true statement"
