"""The Word report, read back by python-docx and held to the order that Word's schema asks for."""

import io
import math
import posixpath
import re
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import docx
import pypdf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import clausebook
from clausebook.read.formula import parse_formula
from clausebook_app.report import blocks, folding, letterhead, maths, report_of, set_as
from clausebook_app.report.docx import _TEMPLATES
from clausebook_app.report.single import single_report
from designs import BALCONY, ROOT

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"

# From ECMA-376, less the children that a report has no use for.
ORDER = {
    f"{W}pPr": "pStyle keepNext keepLines pageBreakBefore numPr pBdr shd tabs spacing ind jc "
    "outlineLvl",
    f"{W}rPr": "rStyle rFonts b i color sz szCs lang",
    f"{W}tbl": "tblPr tblGrid tr",
    f"{W}tblPr": "tblStyle tblW jc tblInd tblBorders shd tblLayout tblCellMar tblLook",
    f"{W}tblBorders": "top left bottom right insideH insideV",
    f"{W}tblCellMar": "top left bottom right",
    f"{W}tr": "trPr tc",
    f"{W}tcPr": "tcW gridSpan tcBorders shd tcMar vAlign",
    f"{W}style": "name basedOn next qFormat pPr rPr tblPr",
    f"{W}lvl": "start numFmt pStyle lvlText lvlJc pPr",
    f"{W}numbering": "abstractNum num",
    f"{W}sectPr": "headerReference footerReference pgSz pgMar",
    f"{W}settings": "compat mathPr",
    f"{M}r": "rPr t",
    f"{M}f": "num den",
    f"{M}rad": "radPr deg e",
    f"{M}d": "dPr e",
    f"{M}sSup": "e sup",
    f"{M}sSub": "e sub",
}
BEAM = """
rules:
  span: {title: Span, symbol: L, unit: m, input: {}}
  load: {title: Load, symbol: w_k, unit: kN/m, input: {default: 2 kN/m}}
  moment: {title: Moment, symbol: M_Ed, unit: kNm, formula: load * span^2 / 8}
  strength:
    title: Strength
    check: moment <= 5[kNm]
"""
equation = _TEMPLATES.get_template("equations.xml").module.equation


def local(element):
    return element.tag.partition("}")[2]


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def text_of(element):
    return "".join(each.text or "" for each in element.iter() if local(each) == "t")


@pytest.fixture(scope="module")
def balcony():
    return single_report(clausebook.check(BALCONY))


@pytest.fixture(scope="module")
def content(balcony):
    return set_as(balcony, ".docx")[0]


@pytest.fixture(scope="module")
def trees(content):
    parts = parts_of(content).items()
    return {name: ElementTree.fromstring(xml) for name, xml in parts if not name.endswith(".png")}


@pytest.fixture
def beam(cli, write, rule_file, tmp_path):
    """Check a made-up beam, with more lines in its design, and give its Word file."""

    def report(more=""):
        rules = rule_file("beam", "system", BEAM).parent
        design = write("beam.yaml", f"system: beam\ninputs: {{span: 4 m}}\n{more}")
        ran = cli("check", design, "--rules", rules, "--report", tmp_path / "beam.docx")
        assert ran.status == 0, ran.err
        return tmp_path / "beam.docx"

    return report


def test_elements_are_in_the_order_of_the_schema(trees):
    seen = set()
    for element in (each for tree in trees.values() for each in tree.iter()):
        if element.tag in ORDER:
            seen.add(element.tag)
            places = [ORDER[element.tag].split().index(local(child)) for child in element]
            assert places == sorted(places), element.tag
    assert seen == set(ORDER)


def test_tables_are_whole(trees):
    for table in trees["word/document.xml"].iter(f"{W}tbl"):
        rows, across = table.findall(f"{W}tr"), len(table.find(f"{W}tblGrid"))
        assert {len(row.findall(f"{W}tc")) for row in rows} == {across}
        assert all(local(cell[-1]) == "p" for cell in table.iter(f"{W}tc"))


def test_whatever_is_referred_to_is_there(content, trees):
    document = trees["word/document.xml"]
    for name, links in trees.items():
        if name.endswith(".rels"):
            folder = posixpath.dirname(posixpath.dirname(name))
            targets = {posixpath.normpath(posixpath.join(folder, x.get("Target"))) for x in links}
            assert targets <= parts_of(content).keys()
    linked = {link.get("Id") for link in trees["word/_rels/document.xml.rels"]}
    assert {v for x in document.iter() for k, v in x.items() if k.startswith(R)} <= linked
    styles = {style.get(f"{W}styleId") for style in trees["word/styles.xml"]}
    used = (x for tree in trees.values() for x in tree.iter() if local(x).endswith("Style"))
    assert {x.get(f"{W}val") for x in used} <= styles
    pictures = [x.get("id") for x in document.iter() if local(x) == "docPr"]
    assert len(set(pictures)) == len(pictures) > 1


def test_it_is_a4_with_real_headings_that_the_contents_lead_to(balcony, content, trees):
    document = docx.Document(io.BytesIO(content))
    page = document.sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    headings = [(p.style.name, p.text) for p in document.paragraphs if "Heading " in p.style.name]
    wanted = [(f"Heading {b['level']}", b["text"]) for b in balcony.blocks if "level" in b]
    assert headings == wanted
    body = trees["word/document.xml"]
    marked = {
        mark.get(f"{W}name"): text_of(paragraph)
        for paragraph in body.iter(f"{W}p")
        for mark in paragraph.findall(f"{W}bookmarkStart")
    }
    entries = {text_of(x): marked[x.get(f"{W}anchor")] for x in body.iter(f"{W}hyperlink")}
    chapters = [text for style, text in wanted if style == "Heading 1"]
    assert entries == {f"{number}{text}": text for number, text in enumerate(chapters, 1)}
    assert [x.text.strip() for x in trees["word/footer1.xml"].iter(f"{W}instrText")] == [
        "PAGE",
        "NUMPAGES",
    ]


def test_a_header_row_repeats(trees):
    rows = trees["word/document.xml"].iter(f"{W}tr")
    repeated = [text_of(row) for row in rows if row.find(f"{W}trPr/{W}tblHeader") is not None]
    assert "CheckClauseDemand / limitUtilisationVerdict" in repeated


def test_the_sketch_is_a_picture(content):
    pictures = [part for name, part in parts_of(content).items() if name.endswith(".png")]
    sketch = max((Image.open(io.BytesIO(each)) for each in pictures), key=lambda it: it.height)
    glass = (0xCF, 0xE6, 0xF2, 255)
    assert glass in {colour for _, colour in sketch.convert("RGBA").getcolors(100_000)}


def test_the_same_design_gives_the_same_bytes(content):
    assert set_as(report_of([clausebook.check(BALCONY)]), ".docx")[0] == content
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()} == {
        1980
    }


def test_the_working_is_in_equations_with_upright_units(beam):
    body = ElementTree.fromstring(parts_of(beam().read_bytes())["word/document.xml"])
    formula, numbers = body.iter(f"{M}f")
    assert [text_of(side) for side in formula] == ["wk×L2", "8"]
    assert [text_of(side) for side in numbers.find(f"{M}num/{M}sSup")] == ["4\u2009m", "2"]
    upright = {text_of(x).strip() for x in body.iter(f"{M}r") if x.find(f"{M}rPr") is not None}
    assert {"kN/m", "kNm", "Ed"} <= upright and not {"L", "M", "w"} & upright


def test_users_text_stays_text(beam):
    title = r"</w:t> & {{ 1 + 1 }} \0\e\u202e\uffff 玻璃"
    document = docx.Document(beam(f'title: "{title}"\nnote: "one\\ntwo"'))
    shown = "</w:t> & {{ 1 + 1 }} [U+0000][U+001B][U+202E][U+FFFF] 玻璃"
    assert document.core_properties.title == shown
    lines = [paragraph.text for paragraph in document.tables[0].cell(0, 0).paragraphs]
    assert shown in lines and "Note\tone\ntwo" in lines


def test_no_word_in_an_equation_can_end_its_own_quotes():
    assert "6″ a∖</m:t>" in equation(["word", '6" a\\'])


def test_the_pdf_shows_control_characters_as_word_does(balcony):
    note = blocks.note("a\x00b\x08c\td \\u0007 \\t é\ud800")
    content, warnings = set_as(replace(balcony, blocks=[note]), ".pdf")
    text = pypdf.PdfReader(io.BytesIO(content)).pages[0].extract_text()
    assert "a[U+0000]b[U+0008]c d \\u0007 \\t é[U+D800]" in text
    assert "U+0000, U+0008, U+D800" in warnings[0]


def test_the_letterhead_and_logo_are_in_the_header(beam, write, tmp_path):
    Image.new("RGB", (200, 100), "navy").save(tmp_path / "logo.jpg")
    write("clausebook.yaml", "letterhead: {name: A & B, address: 1 High Street, logo: logo.jpg}")
    header = docx.Document(beam()).sections[0].header
    assert header.tables[0].cell(0, 1).text == "A & B\n1 High Street"
    (logo,) = header.part.related_parts.values()
    assert logo.image.px_width == 2 * logo.image.px_height


def test_it_replays_even_after_another_program_has_saved_it(beam, cli):
    path = beam()
    assert cli("replay", path).status == 0
    document = docx.Document(path)
    document.add_paragraph("The engineer's own words.")
    document.save(path)
    assert cli("replay", path).status == 0


def one_of_each(word):
    """A block of every type, each with a word of its own where it has any text."""
    line = {"name": "a", "title": word("working"), "remark": "", "note": "", "citation": ""}
    bar = {"name": "a", "title": word("bars"), "figures": "", "ratio": 0.5, "text": "0.50"}
    drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="20" aria-label="{0}">'
    drawing += '<text y="10" font-family="DejaVu Sans">{0}</text></svg>'
    return [
        {"type": "title", "text": word("title"), "details": [["Date", "today"]]},
        blocks.verdict("error", word("verdict")),
        {"type": "warning", "title": "Take care", "items": [word("warning")]},
        {"type": "signatures", "roles": [word("signatures")]},
        {"type": "bars", "bars": [bar | {"verdict": "pass", "citation": ""}]},
        {"type": "sketch", "views": [drawing.format(word("sketch"))]},
        {"type": "working", "lines": [line | {"flag": "", "verdict": None, "maths": []}]},
        blocks.table(["A", "B"], [[word("table"), {"verdict": "error", "text": ""}]], [1, 1]),
        blocks.columns([[blocks.note(word("columns"))], []], [1, 1]),
        blocks.contents(),
        blocks.PAGE_BREAK,
        blocks.heading(word("heading")),
        blocks.note(word("note")),
        blocks.bullets([word("list")]),
    ]


@pytest.mark.parametrize("suffix", [".pdf", ".html", ".docx"])
def test_every_type_of_block_is_set_in_every_format(balcony, suffix):
    every = one_of_each("{}word".format)
    sources = "".join(
        p.read_text("utf-8") for p in (ROOT / "app/clausebook_app/report").rglob("*.py")
    )
    types = set(re.findall(r'"type": "(\w+)"', sources))
    assert {block["type"] for block in every} == types
    logo = io.BytesIO()
    Image.new("RGB", (2, 1)).save(logo, "PNG")
    office = letterhead.PrintedLetterhead(
        "Our office", "", letterhead.Logo(logo.getvalue(), 20, 10)
    )
    content = set_as(replace(balcony, blocks=every, letterhead=office, records=()), suffix)[0]
    if suffix == ".pdf":
        pages = pypdf.PdfReader(io.BytesIO(content)).pages
        text, broken = " ".join(page.extract_text() for page in pages), len(pages) == 2
    else:
        text = (parts_of(content)["word/document.xml"] if suffix == ".docx" else content).decode()
        broken = re.search('class="break"|w:type="page"', text)
    assert set(re.findall(r"([a-z]+)word\b", text)) >= types - {"contents", "break"}
    assert broken and text.count("headingword") == 2


def as_python(element):
    """An equation read back as a reader would, with no help from the code that wrote it."""
    inner = [as_python(child) for child in element if not local(child).endswith("Pr")]
    match local(element):
        case "t":
            signs = {"×": "*", "−": "-", "÷": "/", "^": "**", "√": "sqrt", "\u2003": ""}
            return element.text.translate(str.maketrans(signs))
        case "f":
            return "(({})/({}))".format(*inner)
        case "sSup":
            return "({})**({})".format(*inner)
        case "rad":
            return f"sqrt({inner[1]})"
        case "d":
            return f"{'abs' if element[0][0].get(f'{M}val') == '|' else ''}({inner[0]})"
    return "".join(inner)


FORMULAS = st.recursive(
    st.integers(10_000, 99_999).map(lambda digits: str(digits / 10_000)),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                *("({} + {} + {})", "({} * {} / {})", "({} / ({} * {}))", "(({} + {}) * {})"),
                *("max({}, {}, {})", "sqrt({} + {} * {})", "(({} + {}) ** (1 / (1 + {})))"),
            ]
        ),
        inner,
        inner,
        inner,
    ),
    max_leaves=40,
)


@given(FORMULAS)
def test_an_equation_of_any_length_fits_its_column_and_keeps_its_value(formula):
    run = maths.broken(maths.pieces(parse_formula(formula.replace("**", "^")).tree, maths.symbol))
    assert max(map(folding.width, folding.folded([run], False))) <= folding.ROOM
    lines = "".join(map(equation, folding.folded([run], False)))
    written = as_python(
        ElementTree.fromstring(f'<m:all xmlns:m="{M[1:-1]}" xmlns:w="w">{lines}</m:all>')
    )
    known = {"sqrt": math.sqrt}
    assert eval(written, known) == pytest.approx(eval(formula, known))


@pytest.mark.parametrize(("subscript", "lines"), [("Rd", 1), ("b,Rd,längs des Geländers", 2)])
def test_a_value_in_a_table_goes_below_a_long_symbol(subscript, lines):
    symbol = ["sub", ["symbol", "N"], subscript]
    cell = ["row", symbol, maths.EQUALS, maths.quantity("35.87", "kN")]
    assert len(folding.folded([[cell]], apart=False, in_cell=True)) == lines
