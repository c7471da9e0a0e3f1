"""The layout of a form, and the design that `clausebook new` makes of it."""

import re

import pytest
import yaml

import clausebook
from clausebook_app.audit.lint import lint
from clausebook_app.cli.checking import design_template
from clausebook_app.present.form import fields, groups
from designs import BALCONY

RULESETS = ["uk", "nl", "be", "de", "en"]
JOB = ["Site and use", "Geometry", "Glass", "Members", "Fixings"]
SECTIONS = {
    "clamped-parapet": JOB,
    "post-and-rail": JOB,
    "handrail-juliet": JOB,
    "frameless-juliet": [*JOB[:3], "Fixings"],
    "glass-infill": JOB[:3],
    "anchor-row": ["Forces", "Geometry", "Concrete", "Anchors"],
    "profile-test": ["Specimen", "Readings"],
}
BEAM = """\
format: 1
kind: system
id: beam
title: Beam
source: Made up
basis: assumption
rules:
  factor: {title: Factor, group: Loads, input: {default: 1.5}}
  load: {title: Load, group: Loads, input: {}}
  width: {title: Width, group: Section, input: {default: 2, assumed: true}}
  strong: {title: Strong, check: factor * load <= width}
"""


def entries(text):
    return re.findall(r"^  #?([\w.]+):", text, re.MULTILINE)


@pytest.mark.parametrize("system", SECTIONS)
def test_every_input_has_one_place_and_a_new_design_asks_in_that_order_in_80_lines(system):
    for ruleset in RULESETS:
        model = clausebook.load(system, ruleset).model
        laid_out = [name for group in groups(model) for name in group.ask + group.more]
        assert sorted(laid_out) == sorted(field.name for field in fields(model))
        assert list(dict.fromkeys(group.section for group in groups(model))) == SECTIONS[system]
        text = design_template(model, RULESETS)
        assert len(text.splitlines()) <= 80
        asked = entries(text)
        assert asked == [name for name in laid_out if name in asked]
        for group in groups(model):
            assert set(group.switch.get("by", group.ask)) & set(laid_out) <= set(asked)
        needed = {field.name for field in fields(model) if field.required}
        assert set(yaml.safe_load(text)["inputs"]) == needed
        assert entries(design_template(model, RULESETS, every=True)) == laid_out


def test_new_lists_a_rare_input_only_when_asked_for_all(cli):
    assert "glass_modulus" not in cli("new", "glass-infill").out
    assert "#glass_modulus: 70000 N/mm2" in cli("new", "glass-infill", "--all").out


def test_a_system_with_no_form_goes_by_its_groups_and_asks_for_what_it_assumes(tmp_path):
    (tmp_path / "beam.yaml").write_text(BEAM)
    found = groups(clausebook.load("beam", rules=tmp_path).model)
    assert [(g.section, g.ask, g.more) for g in found] == [
        ("Loads", ["load"], ["factor"]),
        ("Section", ["width"], []),
    ]


def test_lint_finds_each_name_in_a_form_that_is_no_input(tmp_path):
    group = "{ask: [laod, wid*], switch: {by: [strong]}}"
    form = f"form: {{sections: {{Beam: {{Loads: {group}}}}}, labels: {{span: Span}}}}"
    (tmp_path / "beam.yaml").write_text(BEAM + form)
    found = {each.cause: each for each in lint(tmp_path).warnings if "this form" in each.cause}
    assert [cause.split("'")[1] for cause in found] == ["span", "laod", "strong"]
    misspelt = found["'laod' in this form names no input."]
    assert (misspelt.place.line, "load" in misspelt.mend) == (12, True)


def test_compare_says_how_to_give_one_ruleset_its_own_input(cli):
    site = ["wind_pressure=", "wind_area=II", "terrain=II", "height_above_ground=10 m"]
    changes = [f"--set={each}" for each in [*site, "pressure_coefficient=1.2"]]
    command = ["compare", BALCONY, "--ruleset=nl,de", *changes]
    assert "--set de:wind_area=VALUE" in " ".join(cli(*command).err.split())
    results = cli(*command, "--set=de:wind_area=2", "--json").json
    assert [each["values"]["wind_speed"]["value"] for each in results] == [27, 25]
