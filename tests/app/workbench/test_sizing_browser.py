"""The Size tab, in real Chromium."""

import json

import pytest
from playwright.sync_api import expect

from clausebook.read.design import read_design
from clausebook_app.present.yaml_text import design_data
from designs import EXAMPLES

WEAK = {"post_section": "CHS 42.4x2", "handrail_section": "CHS 21.3x2"}


@pytest.fixture
def railing(clean_tab, server):
    """Open the Size tab on a railing whose post and rail both fail."""

    def opened(**changes):
        design = read_design(EXAMPLES / "stainless-posts.yaml").with_inputs(WEAK | changes)
        stored = json.dumps({"design": {"overrides": {}} | design_data(design)})
        clean_tab.evaluate("(text) => localStorage.setItem('clausebook', text)", stored)
        clean_tab.goto(server[0])
        expect(clean_tab.locator("#verdict")).to_contain_text("FAIL")
        clean_tab.get_by_role("tab", name="Size").click()
        return clean_tab

    return opened


def test_it_opens_on_the_lightest_set_which_one_click_applies(railing):
    page = railing()
    answer = page.locator("#sizing .size-answer")
    expect(answer).to_contain_text("✓ PASSLightest set")
    expect(page.locator("#size-ticks :checked")).to_have_count(5)
    post = page.locator("#sizing .box tr", has_text="Post section").locator("td").last
    expect(post).to_contain_text("chs-")
    page.get_by_role("switch", name="Allow other").press("Space")
    expect(post).to_contain_text("rhs-")
    page.locator("#input-post_section").scroll_into_view_if_needed()
    page.get_by_role("button", name="Use this set").press("Enter")
    assert answer.count() == 0
    expect(page.locator("#input-post_section")).to_be_in_viewport()
    expect(page.locator("#verdict")).to_contain_text("PASS")
    expect(page.locator("#sizing")).to_contain_text("The design has this already.")


def test_what_still_fails_comes_with_what_would_help(railing):
    page = railing(clamp_capacity="0.5 kN")
    expect(page.locator("#sizing .size-answer")).to_contain_text("FAIL")
    expect(page.locator("#sizing")).to_contain_text("Load on glass clamps at 1.8")
    page.locator("#size-ticks").get_by_label("Glass build-up").uncheck()
    expect(page.locator("#sizing .box tbody tr")).to_have_count(4)
    page.get_by_role("button", name="Use Working capacity per clamp").click()
    expect(page.locator("#verdict")).to_contain_text("PASS")


def test_an_incomplete_pass_says_so_and_only_a_number_has_a_chart(page):
    page.get_by_role("tab", name="Size").click()
    answer = page.locator("#sizing .size-answer")
    expect(page.locator("#size-questions [aria-pressed=true]")).to_contain_text("Lightest")
    expect(answer).to_contain_text("PASS (incomplete)Glass build-up")
    expect(page.locator("#sizing td .badge").first).to_have_text("PASS (incomplete)")
    expect(page.locator("#sizing img")).to_have_count(0)
    page.get_by_role("button", name="Any other number").click()
    page.get_by_label("Number to size").select_option("wind_pressure")
    expect(answer).to_contain_text("kN/m")
    page.get_by_role("button", name="Largest Glass height").press("Enter")
    expect(answer).to_contain_text("Glass height")
    expect(page.locator("#sizing img")).to_be_visible()
    page.get_by_role("button", name="Use this value").press("Enter")
    expect(page.locator("#verdict")).to_contain_text("governs at 1.00")
