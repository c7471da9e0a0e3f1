"""The Schedule tab, in real Chromium."""

import shutil

import openpyxl
from playwright.sync_api import expect


def test_upload_a_schedule(page, write, tmp_path, download):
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
