"""A fabricator's own headings and values, on the command line."""

import re
import shutil

import openpyxl
import pypdf
import pytest

from clausebook_app.audit.lint import lint
from designs import BALCONY

POSTS = BALCONY.with_name("stainless-posts.yaml")
OWN = "mark,use,makeup\nA,Resi,25.5 T/L\nB,RESI,13.5 T/L\n"
OURS = "mark,use,makeup\nA,dwelling-balcony,12.12.4\nB,dwelling-balcony,6.6.4\n"
MATCHES = [
    *("--match", "use", "resi", "dwelling-balcony"),
    *("--match", "makeup", "25.5 T/L", "12.12.4"),
    *("--match", "makeup", "13.5 T/L", "66.4"),
]
ONE = ["--match", "makeup", "25.5 T/L", "12.12.4"]
KEPT = "values:\n  clamped-parapet/uk:\n    makeup:\n      25.5 T/L: 12.12.4\n"


@pytest.fixture
def batch(cli, write, tmp_path):
    def run(content, *arguments, design=BALCONY):
        copy = shutil.copy(design, tmp_path / "design.yaml")
        return cli("batch", write("schedule.csv", content), "--design", copy, *arguments)

    return run


def column(ran, key):
    return [row[key] for row in ran.json["rows"]]


def offered(ran):
    return re.findall(r'--column "(.*?)"', ran.err)


@pytest.mark.parametrize(
    ("heading", "cell", "inputs"),
    [
        ("Post c/c", "1000", ["span [UNIT]"]),
        ("H.O.H. (mm)", "1000", ["span"]),
        ("Pfostenabstand in mm", "1000", ["span"]),
        ("ENTRAXE", "1 m", ["span"]),
        ("Gelanderhohe [m]", "1.1", ["barrier_height"]),
        ("Hauteur (mm)", "1100", ["barrier_height", "post_height"]),
        ("Usage", "Resi", ["use", "category"]),
        ("Glass", "21.5 T/L", ["makeup", "glass_type"]),
        ("Glass (m2)", "1.35", []),
        ("Bay", "North", []),
    ],
)
def test_a_usual_heading_is_offered_and_not_read(batch, heading, cell, inputs):
    ran = batch(f"mark,drop_height,{heading}\nA,3 m,{cell}\n", "--json", design=POSTS)
    offers = ran.json["notices"].get("Columns that may give an input", [])
    assert {each.split('"')[1] for each in offers} == {f"{heading}={name}" for name in inputs}
    assert ran.json["input_columns"] == ["drop_height"]
    assert heading in ran.json["unread_columns"] or not inputs


def test_a_sheet_of_only_usual_headings_is_refused_with_the_offers(batch):
    ran = batch("Toren A\nMerk;Glasopbouw;Valhoogte (m)\nA;12.12.4;3\n")
    assert (ran.status, offered(ran)) == (2, ["Glasopbouw=makeup", "Valhoogte (m)=drop_height"])


def test_an_offices_own_system_lists_headings(cli, write, rule_file):
    body = """
    headings: {wind: [Druck], wnd: [Sog]}
    rules:
      wind: {title: Wind, unit: kPa, input: {default: 1 kPa}}
      pressure: {title: Pressure, check: "wind <= 2[kPa]"}
    """
    rules = rule_file("panel", "system", body).parent
    schedule, design = write("s.csv", "Nr,Druck\nA,1 kPa"), write("d.yaml", "system: panel")
    assert offered(cli("batch", schedule, "--design", design, "--rules", rules)) == ["Druck=wind"]
    assert "'wnd' has headings, but is not an input." in [w.cause for w in lint(rules).warnings]


def test_each_unknown_value_is_listed_once_with_likely_choices_and_not_read(batch):
    content = "use,makeup,post_section\nResi,21.5 T/L,48.3 tube\nresi,10+10 lam,99 tube\n"
    ran = batch(content, "--json", design=POSTS)
    found = {each["value"]: each for each in ran.json["own_values"]}
    assert column(ran, "verdict") == ["error", "error"]
    assert [each["rows"] for each in found.values()] == [2, 1, 1, 1, 1]
    assert found["21.5 T/L"]["likely"] == ["10.10.4"]  # 10 + 1.52 + 10
    assert {"10.10.2", "10.10.4"} <= set(found["10+10 lam"]["likely"])
    assert {name[:9] for name in found["48.3 tube"]["likely"]} == {"chs-48.3x"}
    assert found["99 tube"]["likely"] == []


def test_matched_values_give_the_results_of_ours(batch, tmp_path):
    own, ours = batch(OWN, *MATCHES, "--json"), batch(OURS, "--json")
    assert column(own, "verdict") == ["pass", "fail"]
    assert column(own, "utilisation") == column(ours, "utilisation")
    assert column(own, "makeup") == ["25.5 T/L", "13.5 T/L"]
    assert not (tmp_path / "clausebook.yaml").exists()


def test_every_output_says_so_and_a_record_needs_no_settings(batch, cli, write, tmp_path):
    settings, said = write("clausebook.yaml", KEPT), "'25.5 T/L' was read as 12.12.4"
    content, book, report = "mark,makeup\nA,25.5 T/L\n", tmp_path / "o.xlsx", tmp_path / "r.pdf"
    ran = batch(content, "-o", book, "--report", report, "--reports", tmp_path / "rows")
    texts = [ran.out, *(str(list(sheet.values)) for sheet in openpyxl.load_workbook(book))]
    texts += column(batch(content, "--json"), "read_as")
    reports = [report, tmp_path / "rows" / "row-0002-A.pdf"]
    texts += (pypdf.PdfReader(each).pages[0].extract_text() for each in reports)
    assert [said in " ".join(text.split()) for text in texts] == [True] * 6
    settings.unlink()
    assert cli("replay", reports[1]).status == 0


def test_a_match_holds_for_its_own_system_and_ruleset(batch, write):
    write("clausebook.yaml", KEPT)
    content = "makeup,ruleset\n25.5 T/L,uk\n25.5 T/L,nl\n"
    assert column(batch(content, "--json"), "verdict") == ["pass", "error"]
    assert column(batch(content, "--json", design=POSTS), "verdict") == ["error", "error"]
    assert column(batch(content, "--json", "--no-settings"), "verdict") == ["error", "error"]


@pytest.mark.parametrize(
    ("match", "cell", "said"),
    [
        ("66.4: 12.12.4", "66.4", "'66.4' already means 6.6.4, but is matched to 12.12.4"),
        ("Thick: 99.99.9", "Thick", "'Thick' is not one of the choices"),
        ("12+12 HS lam: 12.12.4", "12+12 HS lam", "says heat-strengthened, but 'glass_type' is"),
    ],
)
def test_a_remembered_match_that_cannot_hold_is_an_error_in_its_row(
    batch, write, match, cell, said
):
    write("clausebook.yaml", f"values: {{clamped-parapet/uk: {{makeup: {{{match}}}}}}}")
    ran = batch(f"makeup\n{cell}\n12.12.4\n", "--json")
    assert column(ran, "verdict") == ["error", "pass"] and said in column(ran, "message")[0]


@pytest.mark.parametrize(
    ("name", "ours", "denying", "agreeing"),
    [
        (
            "makeup",
            "6.6.4",
            ["13.5 ann lam", "13.5HS", "13.5 H/S", "13.5 heat strengthened", "13.5 half gehard"],
            ["13.5 T/L", "13.5 toughened lam"],
        ),
        ("makeup", "6.6.4", ["13.5 heat-strengthened", "13.5 fritted"], ["13.5 gehard gelaagd"]),
        (
            "post_section",
            "chs-48.3x4",
            ["48.3 tube 6063-T6", "48.3 alu tube", "48.3 tube (S235)"],
            ["48.3 tube", "48.3 CHS", "48.3 stainless tube", "48.3 tube 316L"],
        ),
    ],
)
def test_a_value_whose_words_deny_the_design_is_an_error(batch, name, ours, denying, agreeing):
    matches = [word for text in denying + agreeing for word in ("--match", name, text, ours)]
    ran = batch("\n".join([name, *denying, *agreeing]), *matches, "--json", design=POSTS)
    assert column(ran, "verdict") == ["error"] * len(denying) + ["pass"] * len(agreeing)


def test_a_value_may_agree_with_another_column(batch):
    content = "makeup,glass_type\n12+12 HS lam,TVG\n12+12 HS lam,ESG\n12+12 HS lam,\n"
    ran = batch(content, "--match", "makeup", "12+12 HS lam", "12.12.4", "--json")
    assert [verdict == "error" for verdict in column(ran, "verdict")] == [False, True, True]


def test_a_value_is_not_matched_twice(batch, write):
    write("clausebook.yaml", f"{KEPT}      25.5 t/l: 6.6.4\n")
    ran = batch(OWN)
    assert ran.status == 2 and "clausebook.yaml:5" in ran.err and "matched twice" in ran.err


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--match", "use", "Resi", "ofice"], "Did you mean 'office'?"),
        (["--match", "use", "Flat", "office"], "No column gives 'use' a value 'Flat'"),
        (["--match", "use", "", "office"], "No column gives 'use' a value ''"),
        (["--match", "makeup", "66.4", "12.12.4"], "keeps its meaning"),
        ([], "needs a --match"),
        (["--match", "use", "Resi", "office", "--no-settings"], "--no-settings"),
    ],
)
def test_a_match_that_is_not_used_is_refused_and_not_kept(batch, tmp_path, options, said):
    ran = batch("use,makeup\nResi,66.4\n,66.4\n", *options, "--remember")
    assert ran.status == 2 and said in ran.err
    assert not (tmp_path / "clausebook.yaml").exists()


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (None, KEPT),
        ("# Ours\n", f"# Ours\n\n{KEPT}"),
        (
            "\ufeff# Café\r\ncolumns: {G: makeup}  # theirs\r\nformat: 1\r\n",
            "\ufeff# Café\r\ncolumns: {G: makeup}  # theirs\r\nformat: 1\r\n"
            + KEPT.replace("\n", "\r\n"),
        ),
        (
            KEPT.replace("T/L: 12.12.4", "t/l: 6.6.4  # Acme") + "format: 1\n",
            KEPT.replace("T/L: 12.12.4", "t/l: 12.12.4  # Acme") + "format: 1\n",
        ),
    ],
)
def test_remembering_changes_nothing_else(batch, tmp_path, before, after):
    settings, content = tmp_path / "clausebook.yaml", "makeup\n25.5 T/L\n"
    if before:
        settings.write_bytes(before.encode())
    assert batch(content, *ONE, "--remember").status == 0
    assert settings.read_bytes().decode() == after
    assert batch(content).status == 0


def test_any_text_is_remembered_as_text(batch):
    value = "no: {a} #1, 'b'"
    content = f'use\n"{value}"\n'
    batch(content, "--match", "use", value, "office", "--remember")
    assert batch(content, "--json").json["own_values"][0]["read_as"] == "office"
