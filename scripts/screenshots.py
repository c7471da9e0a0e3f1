"""Take the pictures in the README and the docs. Needs Chromium and pdftoppm."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs" / "images"
RAILING = ROOT / "examples" / "stainless-posts.yaml"
CLAUSEBOOK = [sys.executable, "-m", "clausebook"]


def report() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        pdf, design = Path(scratch, "report.pdf"), Path(scratch, "balcony.yaml")
        guide = (ROOT / "docs" / "guide.md").read_text(encoding="utf-8")
        design.write_text(guide.split("```yaml balcony.yaml")[-1].partition("```")[0], "utf-8")
        subprocess.run([*CLAUSEBOOK, "check", design, "--report", pdf], check=True)
        first_page(pdf, "report")
        first_page(pdf, "report-working", "-f", "2")
        subprocess.run([*CLAUSEBOOK, "check", RAILING, "--report", pdf, "--lang", "de"], check=True)
        first_page(pdf, "report-german")


def first_page(pdf: Path, name: str, *options: str) -> None:
    command = ["pdftoppm", "-r", "100", "-singlefile", "-png", *options]
    subprocess.run([*command, pdf, IMAGES / name], check=True)


def workbench() -> None:
    command = [*CLAUSEBOOK, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout is not None
        address = next(word for word in server.stdout.readline().split() if "://" in word)
        try:
            with sync_playwright() as playwright:
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
                page = browser.new_page(viewport={"width": 1366, "height": 820})
                page.goto(address)
                page.wait_for_selector("#tiles li:last-child img")
                page.screenshot(path=IMAGES / "systems.png")
                page.set_input_files("#design-file", RAILING)
                page.wait_for_selector("#verdict.pass")
                page.locator("#drawing .legend [data-member=post]").click()
                page.screenshot(path=IMAGES / "workbench.png", animations="disabled")
                page.select_option("#input-post_section", "chs-42.4x2")
                page.click("#tab-size")
                page.wait_for_selector("#sizing .box")
                page.screenshot(path=IMAGES / "sizing.png")
        finally:
            server.terminate()


if __name__ == "__main__":
    IMAGES.mkdir(exist_ok=True)
    report()
    workbench()
