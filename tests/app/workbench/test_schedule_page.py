"""The Schedule tab: its routes, and the matching of columns in real Chromium."""

import base64
import json
import re
import shutil

import openpyxl
import pypdf
import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import expect

from clausebook.read.design import read_design
from clausebook.read.settings import find_settings
from clausebook_app.present.yaml_text import design_data
from clausebook_app.workbench.app import create_app
from designs import BALCONY
from workbooks import merged, written

FABRICATOR = [
    ["Tower A", "Revision C"],
    ["Pos", "H", "Width (mm)", "Glass", "Mass (kg)"],
    ["A", 1000, 1500, "12.12.4", 90],
    ["B", 1400, 1500, "12.12.4", 126],
    ["Total", None, 3000, None, 216],
]


def choose(page, path):
    page.get_by_role("tab", name="Schedule").click()
    page.get_by_label("Schedule file").set_input_files(path)


def check(page):
    page.get_by_role("button", name="Check the schedule").click()


def pick(field, words):
    field.fill(words)
    field.press("Enter")


def test_a_schedule_that_names_its_inputs(page, write, tmp_path, download):
    choose(page, write("s.csv", "mark;height [m]\nA;1,0\nB;1,4\nC;x"))
    check(page)
    expect(page.locator("#checked")).to_contain_text("Cell B4")
    saved = shutil.copy(download(page, "Download the checked schedule"), tmp_path / "out.xlsx")
    verdicts = [cell.value for cell in openpyxl.load_workbook(saved).active["C"]]
    assert verdicts == ["verdict", "pass", "fail", "error"]


def test_columns_are_matched_by_a_person_and_remembered(page, write, download):
    path, checked = write("s.xlsx", written(*FABRICATOR)), page.locator("#checked")
    choose(page, path)
    for heading in ("Glass", "H"):
        expect(page.get_by_label(f"{heading} gives", exact=True)).to_have_value("")
    check(page)
    expect(page.get_by_label("H gives", exact=True)).to_be_focused()
    for title in ("Width of narrowest pane", "Glass build-up"):
        page.get_by_role("button", name=f"Is it “{title}”").press("Enter")
    pick(page.get_by_label("H gives", exact=True), "height channel glass")
    check(page)
    expect(page.get_by_label("Unit of H", exact=True)).to_be_focused()
    expect(checked).to_be_empty()
    page.keyboard.press("ArrowDown")
    check(page)
    expect(checked).to_contain_text("1 pass, 1 fail; column 'Mass (kg)' not read")
    expect(checked).to_contain_text("Row 5 is a total.")
    first_page = pypdf.PdfReader(download(page, "Report as PDF")).pages[0].extract_text()
    assert "Mass (kg)" in first_page and "1 pass, 1 fail" in first_page
    pick(page.get_by_label("Mass (kg) gives"), "only a note")
    expect(checked).to_have_text("Check the schedule again.")

    page.reload()
    choose(page, path)
    expect(page.get_by_text("As last time.")).to_have_count(4)
    check(page)
    expect(checked).to_contain_text(re.compile(r"1 pass, 1 fail; \d+ checks left out"))
    last = page.evaluate("import('/static/schedule.js').then((each) => each.lastSchedule())")
    assert last["columns"]["1"] == {"input": "height", "unit": "mm"}


def test_a_choice_is_not_reused_for_other_headings_or_numbers_of_another_size(page, write):
    gives, unit = page.get_by_label("Q gives"), page.get_by_label("Unit of Q")
    choose(page, write("first.csv", "Pos;Q\nA;900"))
    pick(gives, "wind_pressure")
    unit.select_option("Pa")

    choose(page, write("in kPa.csv", "Pos;Q\nA;4,5"))
    expect(page.get_by_text("of another size")).to_be_visible()
    expect(gives).to_have_value(re.compile("wind pressure"))
    expect(unit).to_have_value("")

    choose(page, write("another sender.csv", "Ref;Q;Pane\nA;900;6 + 6 clear"))
    expect(page.get_by_label("Pane gives")).to_have_value("")
    expect(gives).to_have_value("")
    page.get_by_role("button", name="Is it").click()
    expect(gives).to_have_value(re.compile("wind pressure"))
    expect(unit).to_have_value("")


def test_a_sheet_is_chosen_and_no_input_is_given_twice(page, write):
    def add(book, _):
        sheet = book.add_worksheet("<b>Tall<b>")
        sheet.write_row(0, 0, ["height [m]", "height [m]"])
        sheet.write_row(1, 0, [1, 1.4])

    choose(page, write("s.xlsx", written(["mark", "height [m]", "use"], ["A", 1], prepare=add)))
    page.get_by_label("Sheet to check").select_option(label="<b>Tall<b>")
    lists = page.get_by_label("height [m] gives")
    expect(lists).to_have_count(2)
    check(page)
    expect(lists.last).to_have_js_property(
        "validationMessage", "Column A gives this input already."
    )
    pick(lists.first, "only a note")
    check(page)
    expect(page.locator("#checked")).to_contain_text("1 fail")


@pytest.fixture
def post(client):
    def send(route, content, **choices):
        data = content if isinstance(content, bytes) else content.encode()
        upload = {"filename": "s", "content": base64.b64encode(data).decode(), **choices}
        design = design_data(read_design(BALCONY))
        return client.post(f"/page/schedule/{route}", json={"design": design, **upload})

    return send


def test_the_header_is_found_though_it_names_no_input(post):
    view = post("columns", "Project;Tower A\nPos;H;B\n;mm;m\nA;1000;1,5\nB;1100;1,5").json()
    assert view["header_row"] == 2
    assert [(each["unit"], each["samples"], each["match"]) for each in view["columns"]] == [
        (None, ["A", "B"], None),
        ("mm", ["1000", "1100"], None),
        ("m", ["1,5"], None),
    ]


def test_the_offices_headings_are_matched_already(post, client, write, tmp_path, monkeypatch):
    write("clausebook.yaml", 'columns: {H: "height [mm]"}')
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(client, "post", TestClient(create_app([], True), "http://127.0.0.1").post)
    _, column = post("columns", "Pos,H\nA,1000").json()["columns"]
    assert column["match"] == {"input": "height", "unit": "mm"}


def test_an_unreadable_sheet_leaves_the_others_to_choose(post):
    content = written(["height [m]"], prepare=lambda b, _: b.add_worksheet("B").write(0, 0, "x"))
    view = post("columns", content).json()
    assert len(view["sheets"]) == 2 and "no rows" in view["errors"][0]["cause"]


def test_a_value_merged_across_reaches_a_matched_column(post):
    content = merged(written(["Pos", "B", "H"], ["A", 1400]), "B2:C2")
    found = post("check", content, columns={2: {"input": "height", "unit": "mm"}}).json()
    assert found["headline"].startswith("Rows checked: 1 fail; columns 'Pos', 'B' not read")


@pytest.mark.parametrize(
    ("match", "said"),
    [({"input": "span"}, "no input 'span'"), ({"input": "height", "unit": "m"}, "two units")],
)
def test_a_match_that_cannot_hold_is_refused(post, match, said):
    answer = post("check", "Pos,H (mm)\nA,1000", columns={1: match})
    assert answer.status_code == 422 and said in answer.text


def test_every_input_that_fits_is_suggested_and_no_other(post):
    design = design_data(read_design(BALCONY.with_name("post-and-rail.yaml")))
    view = post("columns", "Pos,Height (mm),Width (mm)\nA,1000,wide", design=design).json()
    _, height, width = view["columns"]
    assert {"barrier_height", "drop_height"} <= set(height["suggestions"])
    assert height["match"] is None
    assert width["is_doubtful"] and width["suggestions"] == []


def test_the_page_offers_each_input_that_fits(page, write):
    choose(page, write("s.csv", "Pos;Drop height above ground (m)\nA;9"))
    expect(page.get_by_text("inputs fit this column.")).to_be_visible()
    expect(page.get_by_role("button", name="Reference height")).to_be_visible()
    page.get_by_role("button", name="Fall height").click()
    expect(page.get_by_label("(m) gives")).to_have_value("Fall height")


def test_a_heading_that_names_one_input_still_offers_another(page, write):
    choose(page, write("s.csv", "Pos;Height (mm)\nA;1100"))
    page.get_by_role("button", name="Or is it “Barrier height").click()
    expect(page.get_by_label("Height (mm) gives")).to_have_value(re.compile("Barrier height"))


def test_own_values_are_matched_once_and_kept_in_a_new_office(browser, serve, tmp_path, write):
    path = write("s.csv", "Pos;Usage;Glas\nA;Resi;25.5 T/L\nB;RESI;13.5 T/L")
    stored = {"design": {"overrides": {}} | design_data(read_design(BALCONY))}
    with serve(tmp_path) as (address, _), browser.new_context() as context:
        context.add_init_script(f"localStorage.clausebook = {json.dumps(json.dumps(stored))}")
        page = context.new_page()
        page.goto(address)
        checked, thick = page.locator("#checked"), page.get_by_label("25.5 T/L means")
        choose(page, path)
        expect(page.get_by_role("button", name="Is it “Occupancy")).to_have_count(2)
        page.get_by_role("button", name="Is it “Occupancy”").click()
        pick(page.get_by_label("Glas gives"), "glasopbouw")
        check(page)
        expect(checked).to_contain_text("2 error")
        expect(page.get_by_role("heading", name="3 values to match")).to_be_visible()
        expect(page.get_by_label("Resi means")).to_be_focused()
        pick(page.get_by_label("Resi means"), "balcony")
        expect(checked).to_have_text("Check the schedule again.")

        # Neither opening the list nor leaving a search takes the likely choice.
        thick.press("ArrowDown")
        expect(page.get_by_role("group", name="Likely").get_by_role("option")).to_have_text(
            ["12.12.4"]
        )
        thick.press("Enter")
        thick.fill("12")
        thick.press("Tab")
        expect(thick).to_have_value("")
        for key in ("ArrowDown", "ArrowDown", "Enter"):
            thick.press(key)
        pick(page.get_by_label("13.5 T/L means"), "6.6.4")
        for answer in ("Not now", "Make the folder"):
            assert not (tmp_path / "clausebook.yaml").exists()
            page.get_by_role("button", name="Check with these matches").click()
            page.get_by_role("button", name=answer).click()
            expect(page.locator("#schedule-saved")).to_contain_text("emembered")
            expect(checked).to_contain_text("1 pass, 1 fail")
        expect(page.locator("#schedule-saved")).to_contain_text("Remembered in")

        page.reload()
        choose(page, path)
        check(page)
        expect(checked).to_contain_text("'25.5 T/L' was read as 12.12.4")
        pick(thick, "10.10.10.4")
        expect(page.locator("#schedule-values")).to_contain_text("more like another choice")
        pick(thick, "not matched")
        check(page)  # The columns' own button must not pass over the correction.
        expect(checked).to_contain_text("1 fail, 1 error")
    assert find_settings(tmp_path).written["values"] == {
        "clamped-parapet/uk": {
            "use": {"Resi": "dwelling-balcony"},
            "makeup": {"13.5 T/L": "6.6.4"},
        }
    }


def test_a_match_under_another_ruleset_is_only_likely(post, client, write, monkeypatch):
    write("clausebook.yaml", "values: {clamped-parapet/nl: {use: {Kantoor: office}}}")
    monkeypatch.setattr(client, "post", TestClient(create_app([], True), "http://127.0.0.1").post)
    found = post("check", "Pos,Functie\nA,Kantoor", columns={1: {"input": "use"}}).json()
    (value,) = found["own_values"]
    assert (found["verdict"], value["read_as"], value["likely"]) == ("error", None, ["office"])


@pytest.mark.parametrize(("reads", "said"), [(True, "in the way"), (False, "ignore settings")])
def test_matches_are_not_saved_over_a_design_or_unread(write, monkeypatch, reads, said):
    path = write("clausebook.yaml", "{system: s, inputs: {}}")
    monkeypatch.chdir(path.parent)
    match = {"scope": "s", "input": "use", "value": "Resi", "choice": "office"}
    client = TestClient(create_app([], reads), "http://127.0.0.1")
    assert said in client.post("/page/schedule/remember", json=[match]).text
    assert path.read_text() == "{system: s, inputs: {}}"
