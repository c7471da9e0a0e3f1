"""Editing rules from the page."""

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
    [
        "line_load",
        "makeup",
        "glass.line.stress",
        "glass.line.force",
        "catalogue_ply_1",
        "barrier_case.design_strength",
    ],
)
def test_an_unedited_draft_changes_no_result(client, name):
    preview = client.post(
        "/page/rule/preview", json={"design": DESIGN, "draft": draft(client, name)}
    )
    assert preview.json() == {"old": "pass", "new": "pass", "checks": {}}


def test_edit_and_seal_a_rule(page, server, cli):
    page.get_by_role("tab", name="Rules").click()
    page.get_by_label("Rule to edit").fill("deflection_limit")
    page.get_by_role("button", name="Open the rule").click()
    editor = page.locator("#rule-text")
    expect(editor).to_be_visible()
    text = editor.input_value()
    line = text.partition("value: 25 mm")[0].count("\n") + 1
    editor.fill(text.replace("value: 25 mm", "value: 15 mmm"))
    expect(page.locator("#effect")).to_contain_text(f"line {line}: Unknown unit")
    expect(page.locator("#rule-save")).to_be_disabled()
    editor.fill(text.replace("value: 25 mm", "value: 15 mm"))
    page.reload()
    expect(page.locator("#effect")).to_contain_text("1.20 ✕ FAIL")
    assert list(server[1].iterdir()) == []
    page.locator("#rule-save").click()
    expect(page.locator("#verdict")).to_contain_text("FAIL")
    page.get_by_label("Sealed by").fill("Test author")
    page.get_by_label("Reason for the change").fill("Tighter")
    page.get_by_role("button", name="Seal these changes").click()
    expect(page.locator("#sealed")).to_contain_text("version 1")
    limit = cli("check", BALCONY, "--rules", server[1], "--json").json["values"]["deflection_limit"]
    assert (limit["value"], limit["version"]) == (15, 1)
