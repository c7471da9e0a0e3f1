"""Editing rules from the page."""

import re

import pytest
import yaml
from playwright.sync_api import expect

from designs import BALCONY

DESIGN = yaml.safe_load(BALCONY.read_bytes())


def draft(client, name="deflection_limit"):
    return client.post("/page/rule/open", json={"design": DESIGN, "name": name}).json()


def save(client, edited):
    return client.post("/page/rule/save", json={"design": DESIGN, "draft": edited})


@pytest.mark.parametrize("path", ["../outside.yaml", "ledger.json", ".hidden/x.yaml", "x.py"])
def test_nothing_is_written_but_rule_files_in_the_folder(client, folder, path):
    assert save(client, draft(client) | {"path": str(folder / path)}).status_code == 422
    assert list(folder.parent.rglob("*")) == [folder]


def test_a_file_that_changed_on_disk_is_not_overwritten(client, folder):
    first = draft(client)
    saved = save(client, first).json()
    (path,) = folder.iterdir()
    path.write_text(saved["text"].replace("25 mm", "10 mm"), encoding="utf-8")
    for stale in (first, saved):
        assert "changed on disk" in save(client, stale).json()["errors"][0]["cause"]
    assert "10 mm" in draft(client)["text"]


@pytest.mark.parametrize(
    "name",
    ["line_load", "makeup", "glass.line.force", "barrier_case.design_strength"],
)
def test_an_unedited_draft_changes_no_result(client, name):
    preview = client.post(
        "/page/rule/preview", json={"design": DESIGN, "draft": draft(client, name)}
    )
    effect = preview.json()
    left_out = effect.pop("left_out")
    assert effect == {"old": "pass", "new": "pass", "checks": {}, "cautions": []}
    assert left_out["old"] == left_out["new"] > 0


def begin(page, label):
    page.get_by_role("tab", name="Rules").click()
    page.get_by_role("button", name=label).click()
    expect(page.locator("#rule-editor .sheet")).to_be_visible()
    return page.locator("#rule-editor")


def edit(page, words):
    """Find a rule by its words, and open it in the editor."""
    page.get_by_role("tab", name="Rules").click()
    page.get_by_label("Search the rules").fill(words)
    keys(page, "Enter")
    expect(page.locator("#book-page a").first).to_be_focused()
    keys(page, "Enter")
    return begin(page, "Edit this rule")


def press(page, name):
    page.locator("#rule-editor").get_by_role("button", name=name, exact=True).click()


def keys(page, *strokes):
    for stroke in strokes:
        page.keyboard.press(stroke)


def type_in_turn(page, first, second):
    page.keyboard.type(first)
    keys(page, "Tab")
    page.keyboard.type(second)


def paste(page, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")


def value(cli, server, name, *options):
    return cli("check", BALCONY, "--rules", server[1], "--json", *options).json["values"][name]


def test_change_a_cell_save_seal_and_go_back(page, server, cli):
    editor = edit(page, "horizontal imposed")
    expect(editor.get_by_label("Line load, ii", exact=True)).to_be_focused()
    page.keyboard.type("1,5")
    expect(page.locator("#effect")).to_contain_text("PASS (incomplete) becomes ✕ FAIL")
    expect(editor.locator(".reach")).to_contain_text("under United Kingdom.")
    press(page, "Save")
    expect(editor.get_by_label("Source")).to_be_focused()
    assert list(server[1].iterdir()) == []
    page.keyboard.type("<b>Manual</b>: #3\n")
    expect(page.get_by_label("Sealed by")).to_be_focused()
    type_in_turn(page, "Checking engineer", "Crowds\n")
    expect(page.locator("#sealed")).to_contain_text("Line load: replaced, version 1")
    keys(page, "Escape")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    load = value(cli, server, "line_load")
    assert (load["value"], load["version"], load["source"]) == (1.5, 1, "<b>Manual</b>: #3")

    begin(page, "Edit this rule")
    press(page, "Go back to the bundled rule")
    expect(page.locator("#effect")).to_contain_text("pass only because of this edit")
    press(page, "Save")
    expect(page.locator("#verdict")).to_contain_text("PASS")
    assert list(server[1].glob("*.yaml")) == []


def test_paste_a_block(page):
    editor = edit(page, "horizontal imposed")

    def cells(row):
        return editor.get_by_role("row", name=f"Remove {row}").first.get_by_role("textbox")

    paste(page, "0,8\t1.500\r\n0,3\tn/a\r\n")
    expect(cells("ii").nth(2)).to_have_value("1500")
    expect(cells("iii").nth(2)).to_have_accessible_description(re.compile("is not a number"))
    press(page, "Undo")
    expect(cells("ii").nth(1)).to_have_value("0.74")
    paste(page, "1.500")
    expect(cells("ii").nth(1)).to_have_accessible_description(re.compile("1.5 or 1500"))
    keys(page, "ArrowRight", "ArrowDown")
    expect(cells("iii").nth(2)).to_be_focused()
    for block, refusal in [("1\t2\t3", "3 cells wide"), ("1\n" * 13, "room for 12")]:
        paste(page, block)
        expect(editor).to_contain_text(refusal)
        expect(cells("iii").nth(2)).to_have_value("not-applicable")


def test_a_formula_is_completed_and_outlives_the_yaml_view_and_a_reload(page):
    editor = edit(page, "deflection limit 6.4.1")
    editor.get_by_label("Given as").select_option("A formula")
    formula = editor.get_by_label("Formula", exact=True)
    expect(formula).to_have_value("25[mm]")
    formula.fill("")
    page.keyboard.type("barrier_hei")
    expect(editor.get_by_role("option", name="Barrier height").first).to_be_visible()
    page.keyboard.type("\n / 100")
    expect(editor.locator(".typeset mfrac")).to_contain_text("100")
    editor.get_by_label("Source").fill("Manual")
    press(page, "Show as YAML")
    text = page.locator("#rule-text").input_value()
    assert "formula: barrier_height / 100" in text and "source: Manual" in text
    line = text.partition("formula:")[0].count("\n") + 1
    page.locator("#rule-text").fill(text.replace("/ 100", "/ 50[mmm]"))
    expect(page.locator("#effect")).to_contain_text(f"line {line}: Unknown unit")
    page.locator("#rule-text").fill(text.replace("/ 100", "/ 110"))
    page.reload()
    press(page, "Back to the form")
    expect(formula).to_have_value("barrier_height / 110")
    expect(page.locator("#effect")).to_contain_text("1.79 ✕ FAIL")  # 17.94 against 10 mm


def test_cases_are_written_by_keyboard(page):
    editor = edit(page, "deflection limit 6.4.1")
    keys(page, "Shift+Tab", "ArrowDown", "ArrowDown", "Tab")
    type_in_turn(page, "height > 2[m]", "20[mm]")
    keys(page, "Tab", "Enter")
    expect(editor.get_by_label("Case 2: if")).to_be_focused()
    type_in_turn(page, "height > 0.5[m]", "10[mm]")
    keys(page, "Tab", "Enter")
    expect(editor.get_by_label("Case 1: then")).to_have_value("10[mm]")
    expect(page.locator("#effect")).to_contain_text("1.79 ✕ FAIL")  # 17.94 against 10 mm


def test_add_a_product_and_use_it(page, server, cli):
    for row, source in [("12.8.4\t12\t8\t0\t1,52", "Sheet 1"), ("8.6.2\t8\t6\t0\t0,76", "Sheet 2")]:
        editor = begin(page, "Add a product")
        keys(page, "Tab")
        paste(page, row)
        expect(editor.get_by_label("Thickness of ply 3")).to_have_value("0")
        editor.get_by_label("Source").fill(source)
        keys(page, "Enter")
        press(page, f"Use {row.split()[0]} in the open design")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    expect(page.get_by_label("Glass build-up", exact=True)).to_have_value("8.6.2")
    ply = value(cli, server, "catalogue_ply_2", "--set", "makeup=12.8.4")
    assert (ply["value"], ply["source"], len(list(server[1].iterdir()))) == (8, "Sheet 1", 1)


def test_a_new_ruleset_keeps_a_change_to_itself(page, server, cli):
    editor = begin(page, "New ruleset")
    page.keyboard.type("Our façades: UK\n")
    press(page, "Use it for the open design")
    expect(page.locator("#ruleset option:checked")).to_have_text("Our façades: UK")
    edit(page, "deflection limit 6.4.1")
    expect(editor.get_by_role("radio", name="Only under Our façades")).to_be_checked()
    type_in_turn(page, "15", "Manual")
    expect(page.locator("#effect")).to_contain_text("1.20 ✕ FAIL")
    keys(page, "Enter")
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    assert value(cli, server, "deflection_limit", "--ruleset", "our-facades-uk")["value"] == 15
    assert value(cli, server, "deflection_limit")["value"] == 25


def test_an_edit_that_another_program_has_overruled_is_not_saved(page, server):
    editor = edit(page, "deflection limit 6.4.1")
    type_in_turn(page, "15", "Manual")
    expect(page.locator("#effect")).to_contain_text("1.20 ✕ FAIL")
    theirs = server[1] / "theirs.yaml"
    theirs.write_text(
        "{format: 1, kind: module, id: theirs, title: Theirs, extends: uk,"
        " rules: {deflection_limit: {title: Limit, replaces: true, value: 30 mm}}}"
    )
    press(page, "Save")
    expect(page.locator("#effect")).to_contain_text("changed on disk")
    expect(editor.get_by_label("Value")).to_have_value("15")
    assert list(server[1].iterdir()) == [theirs]


def test_a_rule_with_no_form_says_where_it_applies_and_has_a_way_back(page, server):
    (server[1] / "ours.yaml").write_text(
        "{format: 1, kind: module, id: ours, title: Ours, extends: clamped-parapet, rules:"
        " {height: {title: Upstanding pane, replaces: true, unit: mm, input: {}}}}"
    )
    page.reload()
    editor = edit(page, "upstanding pane")
    expect(editor.locator(".reach")).to_contain_text("only: Frameless glass")
    press(page, "Go back to the bundled rule")
    expect(page.locator("#effect")).to_contain_text("No check moves")
    press(page, "Save")
    expect(editor).to_contain_text("Removed")
    assert list(server[1].glob("*.yaml")) == []


def test_the_rows_that_flip_are_shown_before_saving(page, write):
    page.get_by_role("tab", name="Schedule").click()
    schedule = write("rows.csv", "mark,height [mm]\nA,1000\nB,1400\nC,600")
    page.get_by_label("Schedule file").set_input_files(schedule)
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.get_by_role("button", name="Download the checked schedule")).to_be_visible()
    field = edit(page, "deflection limit 6.4.1").get_by_label("Value")
    field.fill("100")
    expect(page.locator("#effect .now-passes")).to_contain_text(re.compile("3: B.*FAIL.*PASS"))
    field.fill("15")
    expect(page.locator("#effect")).to_contain_text(
        re.compile(r"2: A0.72 PASS \(incomplete\)1.20 ✕ FAIL")
    )
    expect(page.locator("#effect .now-passes")).to_have_count(0)
