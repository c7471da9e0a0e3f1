"""The Confirm tab, in Chromium and by its routes."""

import pypdf
import pytest
from playwright.sync_api import expect

from clausebook.read.design import read_design
from clausebook.read.ledger import read_confirmations
from clausebook_app.present.yaml_text import design_data
from designs import BALCONY

WHO, COPY = "Checking engineer", "BS 6180:2011, office copy"
LIMIT = "Deflection limit"
PAST_THE_FOLD_AND_CONFIRM = ("Tab", "Tab", "Enter")
TIGHTER = """\
format: 1
kind: module
id: ours
title: Ours
extends: bs-6180
source: House rule
basis: assumption
rules:
  deflection_limit: {title: Deflection limit, replaces: true, value: 24 mm}
"""


@pytest.fixture
def checklist(page):
    page.get_by_role("tab", name="Confirm").click()
    expect(page.locator("#confirm-summary")).to_contain_text("0 of")
    return page


def card(page, title):
    return page.get_by_role("article", name=title, exact=True)


def introduce(page):
    page.get_by_label("Your name").fill(WHO)
    page.get_by_label("Your copy for BS 6180:2011").fill(COPY)


def turn_to(page, clause):
    page.get_by_role("navigation", name="Clauses").get_by_role("button", name=clause).click()


def entered(server):
    return [entry.rule for entry in read_confirmations([server[1]]).entries]


def listed(client, design):
    clauses = client.post("/page/checklist", json={"design": design}).json()["clauses"]
    return {item["name"]: item for clause in clauses for item in clause["items"]}


def report_text(page, download):
    page.get_by_role("tab", name="Result").click()
    pages = pypdf.PdfReader(download(page, "PDF")).pages
    return " ".join(" ".join(each.extract_text() for each in pages).split())


def test_a_value_is_confirmed_is_in_the_pdf_and_lapses_after_an_edit(checklist, download):
    page, limit = checklist, card(checklist, LIMIT)
    turn_to(page, "6.4.1")
    introduce(page)
    limit.get_by_role("button", name="Confirm").click()
    expect(limit).to_contain_text(f"Confirmed by {WHO}")
    text = report_text(page, download)
    assert WHO in text and COPY in text and "Lapsed" not in text

    page.get_by_role("tab", name="Confirm").click()
    limit.get_by_role("button", name="Correct").click()
    editor = page.locator("#rule-editor")
    editor.get_by_label("Value", exact=True).fill("24")
    editor.get_by_label("Source").fill("House rule")
    editor.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_label("Sealed by")).to_be_focused()
    page.keyboard.press("Escape")
    expect(limit).to_contain_text("Lapsed")
    expect(limit).to_be_focused()
    expect(page.locator("#confirm-summary")).to_contain_text("1 lapsed")
    assert "Lapsed" in report_text(page, download)


def test_by_keyboard_a_value_is_confirmed_and_withdrawn(checklist):
    page, keyboard = checklist, checklist.keyboard
    first, second = (page.get_by_role("article").nth(place) for place in (0, 1))
    first.get_by_role("button", name="Confirm").press("Enter")
    expect(page.get_by_label("Your name")).to_be_focused()
    keyboard.type("<b>Partner</b>")
    first.get_by_role("button", name="Confirm").press("Enter")
    expect(page.get_by_label("Your copy for")).to_be_focused()
    keyboard.type(COPY)
    for key in PAST_THE_FOLD_AND_CONFIRM:
        keyboard.press(key)
    expect(first).to_contain_text("Confirmed by <b>Partner</b>")
    expect(second).to_be_focused()
    for key in PAST_THE_FOLD_AND_CONFIRM:
        keyboard.press(key)
    expect(page.locator("#confirm-summary")).to_contain_text("2 of")
    expect(page.get_by_role("article").nth(2)).to_be_focused()
    second.get_by_role("button", name="Withdraw").press("Enter")
    keyboard.type("Wrong clause\n")
    expect(page.locator("#confirm-summary")).to_contain_text("1 of")
    expect(second).to_be_focused()
    page.reload()
    expect(page.get_by_label("Your name")).to_have_value("<b>Partner</b>")
    page.locator("#panel-confirm [aria-current=true]").press("ArrowDown")
    expect(page.locator("#confirm-title")).to_contain_text("6.3.1")
    expect(page.get_by_label("Your copy for BS 6180:2011")).to_have_value(COPY)
    turn_to(page, "Shear transfer")
    expect(page.get_by_label("Your copy for IStructE")).to_have_value("")
    page.get_by_label("Your copy for").press("Shift+Tab")
    keyboard.press("End")
    expect(page.locator("#confirm-title")).to_contain_text("Clausebook's own methods")


def test_a_clause_is_confirmed_at_once_but_not_what_the_filter_hides(checklist, server):
    page, titles = checklist, checklist.locator(".confirm-card h4")
    expect(titles).to_have_text(["Line load", "UDL on infill", "Point load on infill"])
    introduce(page)
    page.get_by_label("Filter the code values").fill("table 2 infill")
    expect(page.locator(".confirm-foot")).to_contain_text("1 value that the filter hides")
    page.get_by_role("button", name="Confirm these 2 values").click()
    expect(page.locator("#confirm-summary")).to_contain_text("2 of")
    assert entered(server) == ["infill_load", "point_load"]
    page.get_by_label("Filter the code values").fill("")
    page.get_by_label("Which values to list").select_option("Still open")
    expect(titles).to_have_text(["Line load"])
    page.get_by_role("button", name="Confirm this value").click()
    expect(page.get_by_role("button", name="Next: BS 6180:2011, 6.3.1")).to_be_focused()
    expect(page.locator(".confirm-foot")).to_contain_text("All confirmed")


def test_what_changes_in_the_open_clause_is_not_confirmed_with_the_rest(checklist, server):
    page = checklist
    turn_to(page, "6.3.1")
    introduce(page)
    changed = TIGHTER.replace("deflection_limit", "fixed_line_level").replace("24 mm", "1 m")
    (server[1] / "ours.yaml").write_text(changed)
    expect(card(page, LIMIT)).to_contain_text("Changed since you opened this clause")
    page.get_by_role("button", name="Confirm these 2 values").click()
    expect(page.locator("#confirm-summary")).to_contain_text("2 of")
    assert sorted(entered(server)) == ["line_combination_factor", "wind_combination_factor"]


@pytest.mark.parametrize("ruleset", ["uk", "be", "de"])
def test_the_limit_on_movement_and_the_category_of_the_use_are_listed(client, ruleset):
    design = design_data(read_design(BALCONY)) | {"ruleset": ruleset}
    assert {"deflection_limit", "use_category"} <= listed(client, design).keys()


def test_nothing_is_confirmed_if_one_rule_changed_since_it_was_shown(client, folder):
    design = design_data(read_design(BALCONY))

    def two():
        items = listed(client, design)
        return [items["line_load"], items["deflection_limit"]]

    def confirm(items):
        shown = {item["reference"]: item["hash"] for item in items}
        said = {"shown": shown, "by": WHO, "against": COPY}
        return client.post("/page/confirm", json={"design": design, **said})

    for edited in (TIGHTER, TIGHTER.replace("24 mm", "23 mm")):
        shown = two()
        (folder / "ours.yaml").write_text(edited)
        assert "has changed since it was shown" in confirm(shown).text
    assert confirm([]).is_client_error
    assert not (folder / "confirmations.json").exists()
    assert confirm(two()).json()["by"] == WHO
    assert len(read_confirmations([folder]).entries) == 2
