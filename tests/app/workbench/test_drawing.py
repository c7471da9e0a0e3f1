"""The drawing on the Result tab follows the form, and leads back to it."""

import json

import pytest
from playwright.sync_api import expect

from clausebook.read.design import read_design
from clausebook_app.present.yaml_text import design_data
from designs import EXAMPLES

PLAIN_METAL = "rgb(180, 188, 197)"
RED = "rgb(236, 95, 85)"
POST = "#drawing g[data-member=post] .solid"


@pytest.fixture
def open_with(clean_tab, server):
    def opened(design):
        stored = json.dumps({"design": {"overrides": {}} | design})
        clean_tab.evaluate("(text) => localStorage.setItem('clausebook', text)", stored)
        clean_tab.goto(server[0])
        expect(clean_tab.locator("#drawing > *").first).to_be_visible()
        clean_tab.evaluate(
            "document.addEventListener('drawing-chosen', (event) => (window.chosen = event.detail))"
        )
        return clean_tab

    return opened


@pytest.fixture
def railing(open_with):
    return open_with(design_data(read_design(EXAMPLES / "stainless-posts.yaml")))


def test_it_follows_the_form_and_shows_no_verdict_that_is_out_of_date(railing):
    post, listed = railing.locator(POST).first, railing.locator(".legend [data-member=post]")
    expect(listed).to_contain_text("passes")
    expect(post).not_to_have_css("fill", PLAIN_METAL)

    held = []
    railing.route("**/view", lambda route: held.append(route))
    with railing.expect_request("**/view"):
        railing.fill("#input-span", "1500")
    expect(post).to_have_css("fill", PLAIN_METAL)
    expect(listed.locator("b")).to_be_hidden()
    expect(railing.locator("#drawing tspan").first).to_be_hidden()

    held[0].continue_()
    expect(railing.locator("#drawing .figure.current").last).to_contain_text("span 1500 mm")
    expect(post).to_have_css("fill", RED)
    expect(listed).to_contain_text("✕")


def test_it_draws_what_it_can_and_says_what_it_waits_for(open_with):
    page = open_with({"system": "clamped-parapet", "ruleset": "uk", "inputs": {}})
    expect(page.locator("#drawing")).to_contain_text("appears once these are filled in")
    page.fill("#input-height", "1000")
    expect(page.locator("#drawing figure")).to_have_count(1)
    expect(page.locator("#drawing g[data-member=channel] .solid")).to_have_css("fill", PLAIN_METAL)
    expect(page.locator("#drawing .legend b")).to_have_count(0)


def test_a_member_or_a_dimension_is_chosen_by_mouse_or_keyboard(railing):
    railing.locator(POST).first.click()
    chosen = railing.evaluate("chosen")
    assert chosen["inputs"][0] == "post_section"
    assert "post.line.strength" in chosen["checks"]

    railing.locator(".legend [data-member=clamps]").press("Enter")
    assert railing.evaluate("chosen.checks") == ["clamp_strength"]

    railing.locator("#drawing [role=button][data-input=span]").press("Space")
    assert railing.evaluate("chosen") == {"inputs": ["span"], "checks": []}


def test_one_view_can_be_enlarged(railing):
    title = railing.get_by_role("button", name="Section at a post")
    section = railing.locator("#drawing svg[aria-label='Section at a post']").locator(".structure")
    before = section.bounding_box()["width"]
    title.press("Enter")
    expect(railing.locator("#drawing figure")).to_have_count(1)
    expect(title).to_be_focused()
    assert section.bounding_box()["width"] > 1.4 * before
    title.press("Enter")
    expect(railing.locator("#drawing figure")).to_have_count(3)
