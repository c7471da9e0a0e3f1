"""The working and the rule book, in real Chromium."""

from playwright.sync_api import expect


def test_read_the_working_down_to_the_clause_by_keyboard(page):
    page.locator(".row.governing").press("Enter")
    line = page.locator(".line", has=page.locator("dd", has_text="line_load"))
    expect(line.locator("math").last).to_contain_text("0.74")
    line.locator("summary").first.press("Enter")
    for text in ("Table 2", "published", "JULB1NB070619", "Version 1, added"):
        expect(line.locator(".about")).to_contain_text(text)
    page.keyboard.press("Escape")
    expect(page.locator(".row.governing")).to_be_focused()
    page.get_by_role("tab", name="Result").press("ArrowRight")
    expect(page.locator("#comparison")).to_contain_text("Belgium")
