"""From the pictures of the systems to a design of one's own."""

import re
import shutil

import docx
import pypdf
import pytest
import yaml
from playwright.sync_api import expect

from clausebook_app.present.form import choice_title
from clausebook_app.sizing.remedies import useful_questions

MARK = "EXAMPLE VALUES, not for construction"


@pytest.fixture
def example(blank):
    blank.get_by_role("button", name=re.compile("^Frameless glass bal")).click()
    expect(blank.locator("#verdict")).to_contain_text("PASS")
    return blank


def saved_title(page, download):
    return yaml.safe_load(download(page, "Download the design").read_bytes()).get("title")


def test_every_bundled_system_has_a_picture_and_an_example_that_does_not_fail(client):
    for system in client.get("/page/catalogue").json()["systems"]:
        assert "<rect" in client.get(f"/page/picture/{system['id']}").json()
        result = client.post("/api/check", json=system["example"]).json()
        assert result["verdict"] == ("pass" if result["checks"] else "undetermined"), system["id"]
        assert result["overrides"] == []


def test_by_keyboard_from_a_picture_to_a_check_that_was_left_out(blank):
    expect(blank.locator("#tiles img").first).to_be_visible()
    blank.keyboard.press("Tab")
    blank.keyboard.press("Enter")
    expect(blank.locator("#verdict")).to_contain_text("4 checks left out")
    expect(blank.locator("#input-use option:checked")).to_have_text(re.compile("^Balcony or roof"))
    assert not re.search(r"[a-z]_[a-z]|--[a-z]", blank.locator("body").inner_text())
    expect(blank.locator("#result")).to_contain_text("(BS 6180:2011 8.5.2)")
    blank.locator("#result").get_by_role("link", name="Largest gap").press("Enter")
    blank.keyboard.type("20")
    expect(blank.locator("#verdict")).to_contain_text("3 checks left out")


def test_the_mark_outlasts_edits_a_new_title_and_a_reload(example, download):
    example.locator("#input-height").fill("950")
    example.locator("#detail-title").fill("Our job")
    example.reload()
    expect(example.locator("#example")).to_contain_text("9 values from the example")
    expect(example.locator(".from-example")).to_have_count(9)
    text = pypdf.PdfReader(download(example, "Download the PDF")).pages[0].extract_text()
    assert f"{MARK}: Our job" in " ".join(text.split())
    word = docx.Document(str(download(example, "Download for Word")))
    assert f"{MARK}: Our job" in word.element.body.xpath("string()")
    example.get_by_role("button", name="They are right for my job").click()
    expect(example.locator("#example-tag")).to_be_hidden()
    assert saved_title(example, download) == "Our job"


def test_using_a_size_leaves_the_other_values_marked(example):
    example.get_by_role("tab", name="Size").click()
    example.get_by_role("button", name="Use this value").click()
    expect(example.locator("#example")).to_contain_text("9 values from the example")


def test_a_downloaded_example_is_still_marked_when_opened(example, download, tmp_path):
    saved = shutil.copy(download(example, "Download the design"), tmp_path / "saved.yaml")
    example.get_by_role("button", name="They are right for my job").click()
    example.locator("#design-file").set_input_files(saved)
    expect(example.locator("#example")).to_be_visible()
    expect(example.locator("#example")).to_contain_text("10 values from the example")
    assert saved_title(example, download) == f"{MARK}: Third-floor balcony"


def test_only_ones_own_values_go_to_another_system_and_going_back_restores_the_mark(example):
    example.locator("#input-drop_height").fill("4")
    example.locator("#system").click()
    example.get_by_role("button", name="Start from my values: Glass infill").click()
    expect(example.locator("#input-span")).to_be_visible()
    expect(example.locator("#input-drop_height")).to_have_value("4")
    expect(example.locator("#input-barrier_height")).to_have_value("")
    example.get_by_role("button", name="Back to the design before").click()
    expect(example.locator("#example")).to_contain_text("9 values")
    example.get_by_role("button", name="Clear them").click()
    expect(example.locator("#verdict")).to_contain_text("inputs to fill in")
    expect(example.locator("#input-drop_height")).to_have_value("4")


def test_names_become_titles_but_words_and_paths_stay(blank):
    titles = {"span": "Clear span", "wind_speed": "Wind", "post.own_check": "Post"}
    messages = {
        "Give span or wind_speed.": "Give “Clear span” or “Wind”.",
        "Missing input 'span': Clear span.": "Missing input “Clear span”.",
        "Post (post.own_check) governs": "Post governs",
        "See own_check.": "See “Post”.",
        "(span: not met: Clear span)": "(not met: Clear span)",
        "Here span = 3 m.": "Here “Clear span” = 3 m.",
        "span: it cannot be read": "“Clear span”: it cannot be read",
        "The span is long. Give the free span.": "The span is long. Give the free span.",
        "See C:\\wind_speed and wind_speed.yaml": "See C:\\wind_speed and wind_speed.yaml",
    }
    script = """async ([titles, messages]) => {
        const { learnTitles, plainly } = await import("/static/titles.js");
        learnTitles(titles);
        return messages.map(plainly);
    }"""
    assert blank.evaluate(script, [titles, list(messages)]) == list(messages.values())


@pytest.mark.parametrize(
    ("name", "description", "title"),
    [
        ("dwelling-balcony", "Balcony of a dwelling", "Balcony of a dwelling"),
        ("heat-strengthened", "", "Heat strengthened"),
        ("ii", "Balconies", "ii: Balconies"),
        ("CC2", "Class CC2", "Class CC2"),
        ("shs-60x60x5", "", "shs-60x60x5"),
    ],
)
def test_a_choice_is_shown_by_its_title(name, description, title):
    assert choice_title(name, description) == title


def test_questions_point_the_way_that_uses_the_member_up_with_the_strongest_first(system):
    beam = system("""
        load: {title: Load, unit: kN/m, input: {max: 50}}
        span: {title: Span, unit: m, input: {max: 20}}
        capacity: {title: Capacity, unit: kNm, input: {max: 900}}
        storeys: {title: Storeys, input: {max: 9}}
        low: {title: Low, check: storeys > 0}
        bending: {title: Bending, check: load * span^2 / 8 <= capacity}
    """)
    inputs = {"load": "2 kN/m", "span": "4 m", "capacity": "8 kNm", "storeys": "2"}
    asked = useful_questions(beam, beam.evaluate(inputs))
    assert list(asked.items()) == [("span", True), ("load", True), ("capacity", False)]
