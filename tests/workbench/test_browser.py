"""The everyday job, in real Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright

from designs import BALCONY

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    program = os.environ.get("CLAUSEBOOK_BROWSER") or next(
        filter(None, map(shutil.which, names)), None
    )
    if not program:
        stop = pytest.fail if os.environ.get("CLAUSEBOOK_REQUIRE_BROWSER") else pytest.skip
        stop("Chromium is not on the PATH, and CLAUSEBOOK_BROWSER does not name it")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    command = [
        sys.executable,
        "-m",
        "clausebook",
        "serve",
        "--port=0",
        "--no-browser",
        "--rules",
        folder,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        yield next(word for word in process.stdout.readline().split() if "://" in word), folder
        process.terminate()


@pytest.fixture
def blank(browser, server):
    address, folder = server
    context, faults = browser.new_context(), []
    page = context.new_page()
    page.on("pageerror", faults.append)
    page.on(
        "request", lambda request: request.url.startswith(address) or faults.append(request.url)
    )
    page.goto(address)
    expect(page.locator("#verdict")).to_contain_text("inputs are needed")
    yield page
    context.close()
    for path in folder.iterdir():
        path.unlink()
    assert faults == []


@pytest.fixture
def page(blank):
    blank.locator("#design-file").set_input_files(BALCONY)
    expect(blank.locator("#verdict")).to_contain_text("PASS")
    return blank


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    return Path(started.value.path())


def test_fill_in_a_design_switch_country_and_reload(blank):
    verdict = blank.locator("#verdict")
    blank.get_by_label("System", exact=False).first.select_option("glass-infill")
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
    expect(verdict).to_contain_text("laminated")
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


def test_downloads_and_text_that_stays_text(page, cli):
    title = "<img src=x onerror=alert(1)>"
    page.get_by_text("Project details").click()
    page.locator("#detail-title").fill(title)
    page.locator("summary", has_text="Overrides").click()
    for part, text in {"name": "load_factor", "value": "1.6", "reason": title}.items():
        page.locator(f"#override-{part}").fill(text)
    page.get_by_role("button", name="Add the override").click()
    expect(page.locator("#result")).to_contain_text(f"Reason: {title}")
    assert title in pypdf.PdfReader(download(page, "Download the PDF")).pages[0].extract_text()
    assert cli("check", download(page, "Download the design"), "--json").json["title"] == title
    assert cli("replay", download(page, "Download the record")).status == 0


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


def test_upload_a_schedule(page, write, tmp_path):
    page.get_by_role("tab", name="Schedule").click()
    page.get_by_label("Schedule file").set_input_files(
        write("s.csv", "mark;height [m]\nA;1,0\nB;1,4\nC;x")
    )
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.locator("#checked")).to_contain_text("Cell B4")
    saved = shutil.copy(download(page, "Download the checked schedule"), tmp_path / "out.xlsx")
    assert [cell.value for cell in openpyxl.load_workbook(saved).active["C"]] == [
        "verdict",
        "pass",
        "fail",
        "error",
    ]


def test_find_a_size_and_use_it(page):
    page.get_by_role("tab", name="Size").click()
    page.locator("#size-name").select_option("height")
    page.get_by_role("button", name="Find it").click()
    expect(page.locator("#sizing img")).to_be_visible()
    page.get_by_role("button", name="Use this value").click()
    expect(page.locator("#verdict")).to_contain_text("governs at 1.00")


def test_a_users_own_system_appears(blank, server):
    rules = "{side: {title: Side, unit: m, input: {}}, ok: {title: <b>Small</b>, check: 'side <= 2[m]'}}"
    (server[1] / "s.yaml").write_text(
        f"format: 1\nkind: system\nid: s\ntitle: Square\nrules: {rules}"
    )
    blank.reload()
    blank.locator("#system").select_option(label="Square")
    blank.get_by_label("Side", exact=True).fill("3")
    expect(blank.locator("#verdict")).to_contain_text("<b>Small</b> (ok) governs at 1.50")


@pytest.mark.parametrize("width", [1366, 768])
def test_nothing_runs_off_the_side(page, width):
    page.set_viewport_size({"width": width, "height": 900})
    assert page.evaluate("document.documentElement.scrollWidth") <= width
