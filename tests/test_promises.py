"""What was released stays usable. The files that these tests read are never regenerated."""

import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import clausebook
from designs import ROOT

STORED = Path(__file__).with_name("format-1")


def test_a_rule_folder_ledger_and_design_of_format_1_open():
    result = clausebook.check(STORED / "design.yaml", rules=STORED / "rules")
    versions = {each["name"]: each["version"] for each in result.to_dict()["rules"]}
    assert "unsealed" not in versions.values()
    assert versions["sag_limit"] == 2
    load = 1.5 * (1.0 + 0.5 * (1.4 - 1.0)) * 2
    assert result.checks["left.sag"].demand.value == pytest.approx(
        5 * load * 4**4 / (384 * 900) * 1000
    )


@pytest.mark.parametrize("name", ["record.json", "barrier-record.json"])
def test_a_record_of_format_1_replays(cli, name):
    ran = cli("replay", STORED / name, "--json")
    assert (ran.status, ran.json["differences"]) == (0, [])


def test_released_rule_names_stay():
    for line in Path(__file__).with_name("released-names.txt").read_text().splitlines():
        system, ruleset, *names = line.split()
        assert set(names) - clausebook.load(system, ruleset).model.rules.keys() == set()


def test_the_wheel_runs_outside_the_checkout(tmp_path):
    from hatchling.builders.wheel import WheelBuilder

    wheel = next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))
    zipfile.ZipFile(wheel).extractall(tmp_path)
    script = "import clausebook.cli; print(clausebook.__file__); clausebook.cli.main()"
    arguments = [
        "check",
        "clausebook/bundled/examples/balcony.yaml",
        "--report",
        "r.pdf",
        "--report",
        "r.html",
    ]
    ran = subprocess.run(
        [sys.executable, "-c", script, *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert ran.returncode == 0, ran.stderr
    assert str(tmp_path) in ran.stdout and "unsealed" not in ran.stdout
    assert (tmp_path / "clausebook/workbench/static/main.js").exists()
