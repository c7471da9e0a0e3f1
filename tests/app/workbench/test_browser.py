"""The everyday job, in real Chromium."""

import json

import pypdf
from playwright.sync_api import expect

from clausebook.read.design import read_design


def test_fill_in_a_design_switch_country_and_reload(blank):
    verdict = blank.locator("#verdict")
    blank.get_by_role("button", name="Start empty: Glass infill on two edges").click()
    expect(verdict).to_contain_text("inputs to fill in")
    expect(blank.locator("#design [aria-invalid=true], .problem:visible")).to_have_count(0)
    expect(blank.locator("#input-span")).to_be_visible()
    expect(blank.locator("#input-interlayer")).to_be_hidden()
    for name, value in {
        "use": "dwelling-balcony",
        "makeup": "10",
        "glass_type": "toughened",
    }.items():
        blank.locator(f"#input-{name}").select_option(value)
    for name, value in {"barrier_height": "1100", "wind_pressure": "0", "span": "1 m"}.items():
        blank.locator(f"#input-{name}").fill(value)
    expect(verdict).to_contain_text("PASS")
    expect(blank.locator(".row", has_text="point load: Deflection")).to_contain_text(
        "5.952 / 15.38 mm"
    )
    blank.locator("#ruleset").select_option("be")
    blank.locator("#input-drop_height").fill("3")
    expect(verdict).to_contain_text("FAIL")
    blank.reload()
    expect(verdict).to_contain_text("Laminated")
    expect(blank.locator("#input-span")).to_have_value("1 m")


def test_a_stale_result_never_looks_current_and_an_error_stands_by_its_field(page):
    held = []
    page.route("**/page/view", lambda route: held.append(route))
    with page.expect_request("**/page/view"):
        page.locator("#input-height").fill("1 kN")
    expect(page.locator("#verdict")).to_have_text("CHECKING")
    expect(page.locator("#result")).to_have_class("stale")
    expect(page.get_by_role("button", name="Download the PDF")).to_be_disabled()
    held[0].continue_()
    expect(page.locator("#input-height-problem")).to_contain_text("wrong dimension")
    expect(page.locator(".row")).to_have_count(0)


def test_downloads_and_text_that_stays_text(page, cli, download):
    title = "<img src=x onerror=alert(1)>"
    page.locator("#detail-title").fill(title)
    page.get_by_label("Test certificate (reference)").fill("007: #1")
    page.locator("summary", has_text="Overrides").click()
    for part, text in {"name": "load_factor", "value": "1.6", "reason": title}.items():
        page.locator(f"#override-{part}").fill(text)
    page.get_by_role("button", name="Add the override").click()
    expect(page.locator("#result")).to_contain_text(f"Reason: {title}")
    assert title in pypdf.PdfReader(download(page, "Download the PDF")).pages[0].extract_text()
    design, record = (download(page, f"Download the {each}") for each in ("design", "record"))
    assert cli("check", design, "--json").json["title"] == title
    assert cli("replay", record).status == 0
    assert read_design(design).details["certificate"] == "007: #1"
    assert json.loads(record.read_bytes())["design"]["certificate"] == "007: #1"
    page.locator("#downloads select").first.select_option(label="Full, with all working")
    with page.expect_download() as full, page.expect_request("**/download/word?full=true&lang=en"):
        page.get_by_role("button", name="Download for Word").click()
    assert full.value.suggested_filename.endswith("-full.docx")


def test_a_pass_with_checks_left_out_is_amber_and_incomplete(blank, server):
    rules = """{
      gap: {title: Gap, input: {default: not_covered}},
      always: {title: Always, check: 1 <= 2}, gaps: {title: Gaps, check: gap <= 2}}"""
    (server[1] / "s.yaml").write_text(
        f"{{format: 1, kind: system, id: s, title: Screen, rules: {rules}}}"
    )
    blank.reload()
    blank.get_by_role("button", name="Screen Your office's own").click()
    word = blank.locator("#verdict .badge")
    expect(word).to_have_text("PASS (incomplete)")
    expect(word).to_have_css("color", "rgb(125, 82, 0)")
    blank.get_by_label("Gap", exact=True).fill("1")
    expect(word).to_have_text("✓ PASS")


def test_a_users_own_system_appears(blank, server):
    rules = "{side: {title: Side, unit: m, input: {}}, ok: {title: <b>Small</b>, check: 'side <= 2[m]'}}"
    (server[1] / "s.yaml").write_text(
        f"format: 1\nkind: system\nid: s\ntitle: Square\nrules: {rules}"
    )
    blank.reload()
    blank.get_by_role("button", name="Square Your office's own").click()
    blank.get_by_label("Side", exact=True).fill("3")
    expect(blank.locator("#verdict")).to_contain_text("<b>Small</b> governs at 1.50")


def test_the_form_gives_way_to_the_rules_and_comes_back(page):
    page.get_by_role("tab", name="Rules").click()
    expect(page.locator("#design")).to_be_hidden()
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#input-height")).to_have_value("1000")
    expect(page.locator("#design")).to_be_visible()


def test_a_check_that_fails_is_never_folded_away(blank, server):
    checks = ", ".join(f"c{n}: {{title: 'Beam: {n}', check: load <= {n}}}" for n in range(1, 31))
    rules = f"{{load: {{title: Load, input: {{}}}}, {checks}}}"
    (server[1] / "s.yaml").write_text(
        f"{{format: 1, kind: system, id: s, title: Many, rules: {rules}}}"
    )
    blank.reload()
    blank.get_by_role("button", name="Many").click()
    blank.get_by_label("Load", exact=True).fill("14.5")
    expect(blank.locator(".row.fail:visible")).to_have_count(14)
    expect(blank.locator(".row.pass:visible")).to_have_count(0)
    blank.get_by_role("button", name="Beam: 30 checks").press("Enter")
    expect(blank.locator(".row.pass:visible")).to_have_count(16)


def test_nothing_runs_off_the_side(page):
    for width in (1366, 768):
        page.set_viewport_size({"width": width, "height": 900})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
