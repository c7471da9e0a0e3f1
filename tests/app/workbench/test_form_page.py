"""The form's sections and switches, the results by member, and the questions of Compare."""

import re

import pypdf
import yaml
from playwright.sync_api import expect

from designs import EXAMPLES

CHOOSE = "(detail) => document.dispatchEvent(new CustomEvent('drawing-chosen', {detail}))"


def field(page, name):
    return page.locator(f'[id="input-{name}"]')


def switch(page, title):
    return page.get_by_role("switch", name=title, exact=True)


def saved_inputs(page, download):
    return yaml.safe_load(download(page, "Download the design").read_bytes())["inputs"]


def open_example(page, name, an_input):
    page.locator("#design-file").set_input_files(EXAMPLES / f"{name}.yaml")
    expect(field(page, an_input)).not_to_have_value("")
    expect(page.locator("#verdict")).to_contain_text("PASS")


def test_a_switch_that_is_on_and_blank_gives_no_result_even_after_a_reload(page):
    verdict, fixings = page.locator("#verdict"), page.get_by_role("region", name="Fixings")
    expect(fixings.locator(".status")).to_have_text("Checks left out")
    expect(field(page, "profile_anchors.edge_distance")).to_be_hidden()
    switch(page, "Check the channel's anchors in concrete").press("Space")
    page.reload()
    expect(verdict).to_contain_text("NO RESULT YET")
    expect(fixings.locator(".status")).to_have_text("1 to fill in")
    expect(field(page, "profile_anchors.edge_distance")).to_be_visible()
    expect(page.get_by_role("button", name="Download the PDF")).to_be_disabled()
    switch(page, "Check the channel's anchors in concrete").uncheck()
    expect(verdict).to_contain_text("PASS (incomplete)")


def test_switches_take_inputs_out_of_the_design_and_put_them_back(page, download):
    open_example(page, "stainless-posts", "post_height")
    whole = saved_inputs(page, download)
    titles = ["Check the base anchors in concrete", "Wind load", "Handrail"]
    for title in titles:
        switch(page, title).uncheck()
    expect(page.locator("#verdict")).to_contain_text("PASS (incomplete)")
    bare = saved_inputs(page, download)
    assert (bare["wind_pressure"], bare["handrail_section"]) == ("0 kN/m2", "none")
    assert not [name for name in bare if re.match(r"base_anchors\.|wind_[sz]|handrail_m", name)]
    page.reload()
    for title in titles:
        switch(page, title).check()
    expect(page.locator("#verdict")).to_contain_text("✓ PASS")
    expect(field(page, "base_anchors.edge_distance")).to_have_value("100")
    assert saved_inputs(page, download) == whole


def test_a_given_wind_pressure_comes_back_after_either_switch(page):
    for title in ("Wind load", "Work out the wind from the site"):
        switch(page, title).click()
        expect(field(page, "wind_pressure")).to_be_hidden()
        switch(page, title).click()
        expect(field(page, "wind_pressure")).to_have_value("1.0")


def test_each_value_that_is_not_given_says_where_it_comes_from(page):
    expect(page.locator("#input-insertion_depth-tag")).to_have_text("assumed")
    expect(page.locator("#input-on_stairs-tag")).to_have_text("default")
    expect(field(page, "widest_panel")).to_be_hidden()
    page.get_by_role("button", name="More inputs: Dimensions").click()
    expect(field(page, "widest_panel")).to_have_attribute("placeholder", "1500")
    expect(page.locator("#input-widest_panel-tag")).to_have_text("worked out")
    page.locator("#input-has_handrail-tag").get_by_role("button").click()
    expect(page.locator("#input-has_handrail-tag")).to_be_empty()
    expect(page.locator("#result .assumed")).not_to_contain_text("Handrail")


def test_what_is_chosen_in_the_drawing_is_shown_in_the_form_and_the_results(page):
    expect(page.locator("#result .spare:visible")).to_have_count(0)
    expect(page.locator("#result .left-out:visible")).to_have_count(4)
    page.evaluate(
        CHOOSE, {"inputs": ["glass_surface", "makeup"], "checks": ["glass.line.strength"]}
    )
    expect(field(page, "glass_surface")).to_be_focused()
    expect(page.locator("#fields .chosen")).to_have_count(2)
    expect(page.locator("#result .chosen .name")).to_contain_text("Glass")
    expect(page.locator("#result .chosen .spare").first).to_be_in_viewport()
    assert page.locator("#help").bounding_box()["x"] < page.locator("#side").bounding_box()["x"]


def test_compare_asks_each_country_for_its_own_wind(page, download):
    page.locator("#ruleset").select_option("nl")
    switch(page, "Work out the wind from the site").check()
    field(page, "wind_area").select_option("II")
    expect(field(page, "wind_area").locator(":checked")).to_contain_text("II: roughly")
    field(page, "terrain").select_option("III")
    field(page, "height_above_ground").fill("10")
    field(page, "pressure_coefficient").fill("1.2")
    page.get_by_role("tab", name="Compare").click()
    expect(page.locator("#comparison")).to_contain_text("Belgium, Germany, United Kingdom.")
    page.locator("#compare-de-wind_area").select_option("2")
    page.locator("#compare-be-wind_speed").fill("26")
    page.locator("#compare-uk-wind_speed").fill("22")
    page.locator("#compare-uk-altitude").fill("50")
    page.locator("#compare-uk-distance_to_shore").fill("20")
    page.reload()
    countries = ["Check", "Netherlands", "Belgium", "Germany", "United Kingdom"]
    expect(page.locator("#comparison thead th")).to_have_text(countries)
    expect(page.locator("#compare-de-wind_area")).to_have_value("2")
    pages = pypdf.PdfReader(download(page, "Download the comparison")).pages
    text = " ".join(" ".join(each.extract_text() for each in pages).split())
    assert re.search(r"27 m/s.{0,12} 26 m/s 25 m/s.{0,12} 22 m/s", text)
    page.get_by_role("tab", name="Result").click()
    assert not [name for name in saved_inputs(page, download) if ":" in name]


def test_no_country_inherits_the_wind_speed_of_another_s_map(page):
    open_example(page, "face-fixed-parapet", "wind_speed")
    page.get_by_role("tab", name="Compare").click()
    speed = page.locator("#compare-de-wind_speed")
    page.locator("#compare-de-terrain").select_option("II")
    expect(page.locator("#comparison")).to_contain_text("answered: Belgium, Germany, Netherlands.")
    expect(speed).to_have_attribute("placeholder", "")
    page.locator("#compare-de-wind_area").select_option("4")
    expect(speed).to_have_attribute("placeholder", "30 m/s (worked out)")
    expect(page.locator("#comparison thead")).to_contain_text("Germany")


def test_downloads_come_in_the_language_that_is_chosen(page, download):
    page.locator("#downloads").get_by_label("Language").select_option(label="Deutsch")
    page.reload()
    first = pypdf.PdfReader(download(page, "Download the PDF")).pages[0].extract_text()
    assert "Statische Berechnung" in first and "ERFÜLLT" in first
    expect(page.locator("#verdict")).to_contain_text("PASS")
    page.get_by_role("tab", name="Compare").click()
    compared = pypdf.PdfReader(download(page, "Download the comparison")).pages[0].extract_text()
    assert "Niederlande" in compared


def test_an_empty_start_is_still_offered_once_there_is_a_design(page):
    page.locator("#system").click()
    ways = [
        page.get_by_role("button", name=f"{words}: Glass infill")
        for words in ("Start empty", "Start from my values")
    ]
    first, second = (way.bounding_box() for way in ways)
    assert first["x"] + first["width"] < second["x"]
    ways[0].click()
    expect(page.locator("#verdict")).to_contain_text("inputs to fill in")
    expect(field(page, "barrier_height")).to_have_value("")


def test_advice_stands_before_the_checks(page):
    switch(page, "Wind load").check()
    switch(page, "Wind load").uncheck()
    expect(page.locator(".findings > .box").first).to_contain_text("No wind load is applied")


def test_a_certificate_does_not_follow_the_glass_into_another_system(client):
    inputs = {"makeup": "6.6.4", "impact_certificate": "yes"}
    design = {"system": "post-and-rail", "ruleset": "uk", "certificate": "T-1", "inputs": inputs}
    moved = client.post("/page/start", json={"design": design, "name": "clamped-parapet"}).json()
    assert moved["inputs"] == {"makeup": "6.6.4"} and "certificate" not in moved


def test_a_compared_pass_says_what_it_is_subject_to(page):
    open_example(page, "stainless-posts", "post_section")
    page.get_by_role("tab", name="Compare").click()
    british = page.locator("#comparison tbody tr").first
    expect(british).to_contain_text(re.compile("PASS.*subject to 1 assumption"))
