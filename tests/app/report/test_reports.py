import io
import math
import re
from xml.etree import ElementTree

import pint
import pypdf
import pytest

import clausebook
from clausebook_app.report import report_of, set_as
from clausebook_app.report.maths import quantity
from designs import BALCONY, BARRIERS, EXAMPLES, INPUTS, checked

UNITS = pint.UnitRegistry()
for _name in ("kNm = kN * m", "Nmm = N * mm"):
    UNITS.define(_name)
FUNCTIONS = {
    "max": max,
    "min": min,
    "abs": abs,
    "ln": math.log,
    "atan": math.atan,
    "unit": UNITS.Quantity,
}
SIGNS = str.maketrans({"×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "\xa0": " "})
SITE = {"wind_pressure": None, "wind_speed": "24.5 m/s", "altitude": "80 m", "terrain": "II"}
SITE |= {"height_above_ground": "23 m", "distance_to_shore": "7 km", "pressure_coefficient": 1.3}


def html(*results):
    return set_as(report_of(results, full=True), ".html")[0].decode()


def pages(*results):
    return [
        page.extract_text()
        for page in pypdf.PdfReader(
            io.BytesIO(set_as(report_of(results, full=True), ".pdf")[0])
        ).pages
    ]


@pytest.fixture(scope="module")
def longest():
    return checked("post-and-rail", "nl", **SITE)


def as_python(node):
    """What someone would key into a calculator on reading this MathML. Only what is printed groups."""
    parts = [as_python(child) for child in node]
    if node.tag == "mi":
        unit = node.text.replace("kNm²", "kN*m²")
        return f"*unit(1, '{unit}')" if node.get("class") == "unit" else "SYMBOL"
    if node.tag == "mrow" and node[0].text == "|":
        return f"abs({parts[1]})"
    if node.tag == "msup":
        return f"{parts[0]}**({parts[1]})"
    forms = {"mfrac": "(({})/({}))", "msqrt": "(({})**0.5)", "msub": "SYMBOL"}
    return (
        forms[node.tag].format(*parts)
        if node.tag in forms
        else "".join(parts) + (node.text or "").translate(SIGNS)
    )


def holds(condition):
    """Whether a printed condition is true. Its `=` compares, and a word stands for itself."""
    compared = re.sub(r"([a-z][\w-]*)(!?=)([a-z][\w-]*)", r"'\1'\2'\3'", condition)
    return bool(eval(re.sub(r"(?<![<>!])=", "==", compared), FUNCTIONS))


def printed_lines(report):
    for row in re.findall(r'<tr id=".*?</tr>', report, re.DOTALL):
        runs = re.findall(r'<span class="run">(.*?)</span>', row)
        yield (
            row,
            [
                as_python(ElementTree.fromstring(f"<run>{run}</run>")).removeprefix("=")
                for run in runs
            ],
        )


@pytest.mark.parametrize(
    ("system", "ruleset", "changes"),
    [
        *[(system, "uk", SITE if system in BARRIERS else {}) for system in INPUTS],
        (
            "clamped-parapet",
            "nl",
            SITE | {"support_model": "translational-spring", "makeup": "8.8.8.4"},
        ),
        ("post-and-rail", "be", {}),
        (
            "glass-infill",
            "de",
            SITE | {"laminate_method": "eet", "interlayer_shear_modulus": "2 MPa"},
        ),
        (
            "glass-infill",
            "en",
            {"laminate_method": "wolfel-bennison", "interlayer_temperature": "30 degC"},
        ),
    ],
)
def test_every_printed_substitution_gives_its_printed_result(system, ruleset, changes):
    worked = 0
    for row, runs in printed_lines(html(checked(system, ruleset, **changes))):
        if 'class="check"' in row and len(runs) == 2:
            is_negated = ("<" in runs[0]) != ("<" in runs[1])
            assert holds(runs[1]) and is_negated == (">FAIL<" in row), runs
        elif len(runs) == 4 and "SYMBOL" not in runs[2] and re.match(r"\d", runs[3]):
            again, printed = (UNITS.Quantity(eval(run, FUNCTIONS)) for run in runs[2:])
            assert again.m_as(printed.units) == pytest.approx(printed.magnitude, rel=5.1e-4), runs
            worked += 1
    assert worked > 15


@pytest.mark.parametrize(("digits", "power"), [("1.2e-05", "−5"), ("3E+06", "6"), ("1e-10", "−10")])
def test_a_power_of_ten_is_printed_as_on_paper(digits, power):
    assert quantity(digits, "")[-1] == ["sup", ["number", "10"], ["number", power]]


def test_each_value_is_worked_once_and_before_any_other_that_uses_it(longest):
    order = re.findall(r'<tr id="(.*?)"', html(longest))
    assert len(order) == len(set(order))
    late = [
        (name, read)
        for name in order
        for read in longest.trace.grounds(name)
        if read in order[order.index(name) :] and name not in longest.checks
    ]
    assert late == []


def test_the_longest_report_has_its_first_page_and_footers(longest):
    text = pages(longest)
    assert len(text) <= 20
    for number, page in enumerate(text, 1):
        assert f"Page {number} of {len(text)}" in page and longest.fingerprint in page
    first = " ".join(text[0].split())
    governing = longest.checks[longest.governing].title
    for piece in (longest.verdict.upper(), governing, "Prepared", "Checked", "Specification"):
        assert piece in first
    for heading in ("Inputs", "Fixing forces", "Assumed", "Not covered", "unconfirmed", "Annex"):
        assert heading in "".join(text[1:])


@pytest.mark.parametrize("suffix", [".pdf", ".html"])
def test_the_same_design_gives_the_same_bytes(suffix):
    first, second = (set_as(report_of([clausebook.check(BALCONY)]), suffix)[0] for _ in range(2))
    assert first == second


@pytest.mark.parametrize(
    "title", ["<script>", '#panic("x")', "$a$ *b* -- @c", "{{ 7 * 7 }}", "Łódź Ωmega Дом"]
)
def test_a_title_prints_as_typed(rule_file, title):
    rules = "rules: {k: {title: K, value: 1}, holds: {title: Holds, check: k <= 2}}"
    folder = rule_file("made-up", "system", rules).parent
    overrides = {"k": {"value": 1.5, "reason": title}}
    design = {"title": title, "system": "made-up", "overrides": overrides}
    result = clausebook.check(design, rules=folder)
    # As the title, and as the override's reason: beside the verdict and in the working.
    assert "".join(pages(result)).count(title) == 3
    assert "<script" not in html(result)


def test_a_character_with_no_glyph_gives_a_warning(cli, write, tmp_path):
    design = write("d.yaml", BALCONY.read_text().replace("Third-floor", "阳"))
    assert "no glyph for U+9633" in cli("check", design, "--report", tmp_path / "r.pdf").said
    assert "[U+9633]" in pypdf.PdfReader(tmp_path / "r.pdf").pages[0].extract_text()


def test_the_html_fetches_nothing():
    assert not re.search(r'\b(src|href)=(?!"#)|url\((?!#)|@import', html(clausebook.check(BALCONY)))


def test_a_users_own_system_gets_a_report(system):
    result = system("""
        side: {title: Side, unit: m, input: {}}
        area: {title: Area, unit: m2, formula: -side * -side - (1 - 2) * side^2}
        small: {title: Small enough, check: "area <= 1[m2]"}
        open: {title: Open, check: 1 / (side - side) * side <= 1}
    """).evaluate({"side": "2 m"})
    text = pages(result)
    assert "unsealed" in text[0] and "division by zero" in "".join(text)
    numbers = next(runs[2] for _, runs in printed_lines(html(result)) if len(runs) == 4)
    assert eval(numbers, FUNCTIONS).m_as("m**2") == 8


def test_a_comparison_puts_the_countries_side_by_side(cli, tmp_path):
    cli("compare", EXAMPLES / "paper-case-study.yaml", "--report", tmp_path / "r.pdf")
    first = pypdf.PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
    assert all(piece in first for piece in ("Netherlands", "31.09 / 25 mm", "31.09 / 15 mm"))


def test_a_report_that_cannot_be_written_is_an_error(cli, tmp_path):
    assert cli("check", BALCONY, "--report", tmp_path / "missing" / "r.pdf").status == 2
    assert (
        "End its name in .pdf or .html"
        in cli("check", BALCONY, "--report", tmp_path / "r.doc").said
    )


def test_a_bad_name_is_refused_before_any_report_is_written(cli, tmp_path):
    ran = cli("check", BALCONY, "--report", tmp_path / "a.html", "--report", tmp_path / "a.doc")
    assert ran.status == 2 and not (tmp_path / "a.html").exists()
