"""The working and the rule book, in real Chromium."""

import pytest
from playwright.sync_api import expect

from designs import EXAMPLES

OWN_LOAD = """
format: 1
kind: module
id: own-load
title: Our own line load
extends: bs-6180@2011
rules:
  line_load:
    title: Line load
    symbol: q_k
    unit: kN/m
    replaces: true
    note: <img src=x onerror=alert(1)>
    table: {by: [category], rows: {ii: LOAD, "i, iii, iv, v, vi, vii, viii, ix, x, xi, xii, xiii, xiv": 3}}
"""


@pytest.fixture
def book(page):
    return page.locator("#book-page")


def search(page, words):
    page.get_by_role("tab", name="Rules").click()
    page.get_by_label("Search the rules").fill(words)
    page.keyboard.press("Enter")
    expect(page.locator("#book-page a").first).to_be_focused()


def test_find_a_clause_by_a_word_see_what_uses_it_and_go_back(page, book):
    search(page, "HORIZONTAL IMPOSED")
    expect(book.locator("li").first).to_contain_text("Table 2")
    page.keyboard.press("Enter")
    expect(book.locator("h2")).to_contain_text("Horizontal imposed loads")
    expect(book.locator("h2")).to_be_focused()
    expect(book.locator("tbody tr")).to_have_count(14)
    expect(book.locator("mark")).to_have_text(["0.74", "1.0", "0.50"])
    for text in ("0.74 kN/m", "Table 2", "published", "JULB1NB070619", "Not confirmed"):
        expect(book.locator("aside")).to_contain_text(text)
    page.get_by_label("Showing one of 3").select_option("point_load")
    expect(book.locator("aside")).to_contain_text("0.5 kN")

    user = book.locator("section", has_text="What uses it").get_by_role("link").first
    title = user.inner_text()
    user.click()
    expect(book.locator("h2")).to_contain_text(title)
    page.go_back()
    expect(book.locator("aside")).to_contain_text("0.5 kN")
    page.go_back()
    expect(book.locator("h2")).to_have_text("Search for “HORIZONTAL IMPOSED”")
    expect(page.get_by_label("Search the rules")).to_have_value("HORIZONTAL IMPOSED")


def test_browse_by_standard_and_clause_while_the_design_is_incomplete(page, book):
    page.locator("#input-height").fill("")
    expect(page.locator("#verdict")).to_contain_text("NO RESULT")
    page.get_by_role("tab", name="Rules").click()
    book.get_by_role("link", name="BS 6180:2011").click()
    book.locator("section", has_text="6.4.1").get_by_role("link").first.click()
    expect(book.locator("aside")).to_contain_text("25 mm")
    expect(book).to_contain_text("lacks inputs")
    expect(book).not_to_contain_text("PASS")
    page.reload()
    expect(book.locator("aside")).to_contain_text("25 mm")


def test_a_line_of_the_working_opens_its_rule_by_keyboard_and_back_returns(page, book):
    page.locator(".row.governing").press("Enter")
    line = page.locator("#working").get_by_role("button", name="Line load", exact=True)
    line.press("Enter")
    expect(page.get_by_role("tab", name="Rules")).to_have_attribute("aria-selected", "true")
    expect(book.locator("aside")).to_contain_text("0.74 kN/m")
    expect(book.get_by_role("button", name="Edit this rule")).to_be_visible()
    page.go_back()
    expect(line).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator(".row.governing")).to_be_focused()


def test_the_picture_of_the_largest_system_is_legible_and_opens_step_by_step(page, book):
    page.locator("#design-file").set_input_files(EXAMPLES / "post-and-rail.yaml")
    page.locator(".row", has_text="weld: Strength").click()
    page.get_by_role("button", name="Picture of what it rests on").click()
    sources, terms, trail = (
        book.get_by_role("group", name=name)
        for name in ("Inputs and clauses", "What it reads", "To the verdict")
    )
    expect(trail).to_contain_text("PASS")
    for step, title in enumerate(("force per unit", "stress", "Design moment at post"), 2):
        terms.get_by_role("link", name=title).press("Enter")
        expect(trail.get_by_role("link")).to_have_count(step)
    terms.get_by_role("link", name="Post, wind").focus()
    expect(sources.locator("a.lit", has_text="wind pressure")).to_be_visible()
    expect(sources.locator("a.lit", has_text="Line load")).to_have_count(0)
    expect(book.locator("svg .lane")).to_have_count(terms.get_by_role("link").count())
    sizes = book.locator(".book-picture span").evaluate_all(
        "all => all.map((each) => parseFloat(getComputedStyle(each).fontSize))"
    )
    assert min(sizes) >= 12
    sources.get_by_role("link", name="Line load 0.74").click()
    expect(book.locator("h2")).to_contain_text("Horizontal imposed loads")


def test_the_timeline_compares_any_two_versions_and_follows_the_files(page, book, server, seal):
    folder = server[1]
    (folder / "own.yaml").write_text(OWN_LOAD.replace("LOAD", "0.8"))
    seal("The client asks", folder)
    search(page, "our own line load")
    page.keyboard.press("Enter")
    cell = book.locator(".differences tr", has=page.get_by_text("Row ii", exact=True))
    expect(cell.locator("td")).to_have_text(["0.74 kN/m", "0.8 kN/m"])
    expect(book.locator(".timeline")).to_contain_text("The client asks")
    expect(book.locator(".differences")).to_contain_text("<img src=x onerror=alert(1)>")

    (folder / "own.yaml").write_text(OWN_LOAD.replace("LOAD", "0.9"))
    expect(book.locator("h2")).to_contain_text("Unsealed")
    expect(book.locator(".differences tbody tr")).to_have_text(["Row ii0.8 kN/m0.9 kN/m"])
    page.get_by_label("Compare from Your version 1").press("ArrowDown")
    expect(cell.locator("td")).to_have_text(["0.74 kN/m", "0.9 kN/m"])
    expect(page.get_by_label("Compare from Bundled version 1")).to_be_focused()

    (folder / "own.yaml").unlink()
    search(page, "line_load")
    page.keyboard.press("Enter")
    in_force = book.locator(".timeline > li", has_text="In force")
    expect(in_force).to_contain_text("Back to bundled version")
    expect(in_force).to_contain_text("not yet sealed")
    expect(book.locator(".timeline")).to_contain_text("The client asks")
