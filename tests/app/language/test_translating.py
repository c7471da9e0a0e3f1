"""Choosing a language, and an office's own translations."""

import html
import re
import zipfile

import docx
import pypdf
import pytest

from clausebook_app.audit.record_files import read_records
from clausebook_app.language import Language, date_text, tr
from clausebook_app.language.messages import tr_message
from clausebook_app.language.po_files import load_language

SHELF = """
rules:
  span: {title: Width of the shelf, symbol: L, unit: mm, input: {}}
  timber: {title: Timber, input: {choices: {oak: Seasoned oak, pine: Knotty pine}, default: oak}}
  limit:
    title: Greatest width
    symbol: L_max
    unit: mm
    clause: Table 4.2
    formula: min(1200.5[mm], 2.5 * 600[mm]) if timber == "oak" else 800[mm]
  in_range:
    title: The method holds
    require: span <= 5000[mm]
    message: "Too wide for the method: {span}."
  sag: {title: Sag of the shelf, check: span <= limit}
"""
DESIGN = "system: shelf\ndate: 2024-03-31\ntitle: Checks\ninputs: {span: 950.5 mm}\n"


@pytest.fixture
def office(write, rule_file, tmp_path, monkeypatch):
    rule_file("shelf", "system", SHELF)
    write("clausebook.yaml", "rules: [rules]\n")
    write("shelf.yaml", DESIGN)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def report(cli, office):
    """The text of the shelf's HTML report."""

    def text(*options):
        assert cli("check", "shelf.yaml", "--report", "r.html", *options).status != 2
        return text_of(office / "r.html")

    return text


def text_of(path):
    body = path.read_text(encoding="utf-8").partition("<body>")[2].partition("<template")[0]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def po(*pairs):
    return "".join(f'msgid "{english}"\nmsgstr "{said}"\n\n' for english, said in pairs)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("nl", ["VOLDOET", "31-03-2024"]),
        ("de", ["ERFÜLLT", "31.03.2024"]),
        ("fr", ["VÉRIFIÉ", "31/03/2024"]),
    ],
)
def test_a_report_has_the_languages_verdict_date_and_figures(report, code, words):
    text = report("--lang", code)
    for each in [*words, "950,5", "0,79", "min ( 1200,5 mm ; 2,5 × 600 mm )"]:
        assert each in text
    assert text.count(load_language(code).texts[BY_A_MODEL]) == 1
    assert "Table 4.2" in text, "A clause keeps its point, and what has no translation its English."


BY_A_MODEL = "A language model translated this from English. No native engineer has reviewed it."


def test_english_is_the_default_and_says_nothing_of_translation(report):
    assert "950.5" in report() and "translated" not in report()


def test_the_settings_choose_the_language_of_documents_alone(cli, report, write):
    english = cli("check", "shelf.yaml").out, cli("check", "shelf.yaml", "--json").json
    write("clausebook.yaml", "rules: [rules]\nlanguage: de\n")
    assert "ERFÜLLT" in report() and "PASS" in report("--lang", "en")
    both = ("check", "shelf.yaml", "--report", "r.html")
    assert (cli(*both).out, cli(*both, "--json").json) == english


def test_an_unknown_language_is_refused(cli, office, write):
    assert "'nl', 'de', 'fr'" in cli("check", "shelf.yaml", "--lang", "es").said
    write("clausebook.yaml", "language: German\n")
    ran = cli("check", "shelf.yaml")
    assert ran.status == 2 and "clausebook.yaml" in ran.said and "de" in ran.said


def test_a_users_text_is_not_translated(report):
    """The design's title happens to be one of our headings."""
    assert report("--lang", "de").startswith("Checks Checks ")


@pytest.mark.parametrize("suffix", [".pdf", ".docx", ".html"])
def test_a_translated_report_carries_the_same_record_and_replays(cli, office, write, suffix):
    write("rules/translations/de.po", po(("Sag of the shelf", "Durchhang")))
    for code in ("en", "de"):
        cli("check", "shelf.yaml", "--report", f"{code}{suffix}", "--lang", code)
    english, german = (read_records(office / f"{code}{suffix}")[0] for code in ("en", "de"))
    assert german == english and len(german) == 1
    assert cli("replay", f"de{suffix}", "--report", "again.html", "--lang", "fr").status == 0
    assert "VÉRIFIÉ" in text_of(office / "again.html")


@pytest.mark.parametrize("wording", ["Seite {page} von {pages}", "von {pages} Blatt {page}"])
def test_replay_misses_a_page_however_the_footer_is_worded(cli, office, write, wording):
    write("rules/de.po", po(("Page {page} of {pages}", wording), ("record", "Akte")))
    cli("check", "shelf.yaml", "--report", "r.pdf", "--full", "--lang", "de")
    assert cli("replay", "r.pdf").status == 0
    shortened = pypdf.PdfWriter(clone_from=office / "r.pdf")
    shortened.remove_page(0)
    shortened.write(office / "r.pdf")
    assert "lacks page 1 of its" in cli("replay", "r.pdf").said


def test_a_verdict_of_two_words_is_never_parted(cli, office):
    cli("check", "shelf.yaml", "--set", "span=2 m", "--report", "r.docx", "--lang", "nl")
    with zipfile.ZipFile(office / "r.docx") as word:
        text = word.read("word/document.xml").decode()
    assert "VOLDOET\xa0NIET" in text and "VOLDOET NIET" not in text


def test_the_files_name_their_language_and_hyphenate(cli, office):
    files = [each for suffix in ("pdf", "docx", "html") for each in ("--report", f"r.{suffix}")]
    cli("check", "shelf.yaml", "--lang", "de", *files)
    assert '<html lang="de">' in (office / "r.html").read_text(encoding="utf-8")
    with zipfile.ZipFile(office / "r.docx") as word:
        assert b'w:val="de-DE"' in word.read("word/styles.xml")
        assert b"autoHyphenation" in word.read("word/settings.xml")
    reader = pypdf.PdfReader(office / "r.pdf")
    assert reader.root_object["/Lang"] == "de" and "Seite 1 von" in reader.pages[0].extract_text()


def test_the_book_a_comparison_and_a_schedule_take_the_language(cli, office, write, rule_file):
    rule_file("one", "ruleset", ""), rule_file("two", "ruleset", "")
    write("rows.csv", "Mark,span [mm]\nA,950.5\nB,1300.25\nC,6000\n")
    cli("rules", "book", "shelf", "-o", "book.html", "--lang", "de")
    cli("compare", "shelf.yaml", "--ruleset", "one,two", "--report", "both.html", "--lang", "de")
    rows = ("--reports", "rows", "--report-type", "html")
    cli(
        "batch", "rows.csv", "--design", "shelf.yaml", "--report", "all.html", *rows, "--lang", "de"
    )
    paths = [*office.glob("*.html"), *office.glob("rows/*.html")]
    assert len(paths) == 6
    for path in paths:
        assert re.search(r"(1200|950),5", text := text_of(path)) and "0.5 mm" not in text, path
        assert load_language("de").texts[BY_A_MODEL] in text_of(path)
    assert "1300,25" in text_of(office / "all.html")
    assert cli("replay", "all.html").status == 0


def test_an_office_translates_its_rules_and_moves_no_fingerprint(cli, office, report):
    before = cli("check", "shelf.yaml", "--json").json
    ran = cli("rules", "translate", "rules", "--lang", "de")
    path = office / "rules/translations/de.po"
    blank = path.read_text(encoding="utf-8")
    assert ran.status == 0 and '#. shelf sag\nmsgid "Sag of the shelf"\nmsgstr ""' in blank
    assert 'msgid "Seasoned oak"' in blank and 'msgid "Too wide for the method: {span}."' in blank
    assert "Sag of the shelf" in report("--lang", "de")
    said = "Zu breit für das Verfahren: {span}."
    filled = blank.replace('{span}."\nmsgstr ""', f'{{span}}."\nmsgstr "{said}"')
    path.write_bytes(filled.replace("\n", "\r\n").encode("cp1252"))  # As an older Notepad saves.
    assert "Zu breit für das Verfahren: 5000,5 mm." in report(
        "--lang", "de", "--set", "span=5000.5 mm"
    )
    cli("rules", "translate", "rules", "--lang", "de")
    assert path.read_text(encoding="utf-8") == filled
    assert cli("check", "shelf.yaml", "--json").json == before


def test_an_office_corrects_a_bundled_term(cli, office, report):
    ours = load_language("de").texts["Utilisation"]
    cli("rules", "translate", "rules", "--lang", "de", "--term", ours.upper())
    path = office / "rules/translations/de.po"
    entry = f'#. Bundled: {ours}\nmsgid "Utilisation"\nmsgstr "'
    assert f"{ours} " in report("--lang", "de"), "An entry that is left empty changes nothing."
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace(entry, f"{entry}Auslastungsgrad"), encoding="utf-8")
    assert "Auslastungsgrad" in report("--lang", "de")
    assert cli("rules", "translate", "rules", "--lang", "de", "--term", "zebra").status == 2


def test_a_changed_or_fuzzy_text_is_printed_in_english(report, write, rule_file):
    fuzzy = "#, fuzzy\n" + po(("Sag of the shelf", "Durchhang"))
    write("rules/de.po", po(("Greatest width", "Größte Breite")) + fuzzy)
    assert "Größte Breite" in report("--lang", "de") and "Durchhang" not in report("--lang", "de")
    rule_file("shelf", "system", SHELF.replace("Greatest width", "Least width"))
    assert "Least width" in report("--lang", "de") and "Breite" not in report("--lang", "de")


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (po(("Too wide: {span}.", "Zu breit: {Weite}.")), 3, "placeholders: {Weite}. Keep those"),
        (po(("Too wide: {span}.", "Zu breit.")), 3, "untranslated: {span}."),
        (po(("Timber", "{span.__class__}")), 3, "untranslated: none."),
        (po(("Too wide: {span}.", "Zu breit: {span.")), 3, "wrong placeholders"),
        (po(("Timber", "Holz"), ("Timber", "Bauholz")), 6, "has two translations"),
        (po(("Timber", 'Das "Holz"')), 3, "not a line of a .po file"),
        ('msgid "Timber"\nmsgstr Holz\n', 3, "not a line of a .po file"),
        ('msgid "Timber"\nmsgstr "Holz\n', 3, "not a line of a .po file"),
        ('msgid "Timber"\nHolz\n', 3, "not a line of a .po file"),
    ],
)
def test_a_faulty_translation_is_refused_with_its_line(cli, office, write, text, line, said):
    path = write("rules/translations/de.po", f"# Ours\n{text}")
    ran = cli("check", "shelf.yaml", "--report", "r.pdf", "--lang", "de")
    assert ran.status == 2 and f"de.po:{line}" in ran.said and said in ran.said
    assert not (office / "r.pdf").exists()
    assert cli("check", "shelf.yaml", "--report", "r.pdf").status == 0
    assert said in cli("rules", "lint", "rules").said
    assert cli("rules", "translate", "rules", "--lang", "de").status == 2
    assert path.read_text(encoding="utf-8") == f"# Ours\n{text}"


def test_a_link_out_of_the_rules_folder_is_not_followed(cli, office, write):
    (office / "rules/de.po").symlink_to(write("private.txt", "A secret"))
    ran = cli("check", "shelf.yaml", "--report", "r.pdf", "--lang", "de")
    assert ran.status == 2 and "outside its rules folder" in ran.said and "secret" not in ran.said


def test_a_failure_cannot_be_given_the_word_for_a_pass(cli, office, write):
    write("rules/de.po", po(("FAIL", "Erfüllt")))
    ran = cli("check", "shelf.yaml", "--report", "r.pdf", "--lang", "de")
    assert ran.status == 2 and "FAIL and PASS have the same translation" in ran.said


def test_a_translation_stays_text(cli, office, write):
    markup = "<b>#strong[x]</b> & $y$ </style>"
    pairs = [(text, markup) for text in ("Sag of the shelf", "Contents", "PASS")]
    write("rules/de.po", po(*pairs, ("Page {page} of {pages}", "</style><i>{page}/{pages}")))
    files = [each for suffix in ("pdf", "docx", "html") for each in ("--report", f"r.{suffix}")]
    assert cli("check", "shelf.yaml", "--lang", "de", *files).status == 0
    page = (office / "r.html").read_text(encoding="utf-8")
    assert "<b>#strong" not in page and "</style><i>" not in page
    assert text_of(office / "r.html").count(markup) >= 3
    assert markup in [each.text for each in docx.Document(office / "r.docx").paragraphs]
    assert markup in pypdf.PdfReader(office / "r.pdf").pages[0].extract_text()


def test_a_value_is_never_read_as_a_placeholder():
    assert tr("{a} and {b}", a="{b}", b="{a.__class__}") == "{b} and {a.__class__}"


def test_a_finished_message_is_translated_only_if_a_wording_fits_all_of_it():
    wording = "the table has no row for {name} = {figure}; its rows run {message}"
    texts = {wording: "keine Zeile für {name} = {figure}; Zeilen {message}"}
    texts |= {"from {bound} to {bound_2}": "von {bound} bis {bound_2}"}
    message = "the table has no row for a.b = 2.5 m; its rows run from 0.5 m to 2 m"
    with Language("de", texts).in_use():
        assert tr_message(message) == "keine Zeile für a.b = 2,5 m; Zeilen von 0,5 m bis 2 m"
        assert tr_message(f"Then {message}") == f"Then {message}"
        assert tr_message("from the maker to us") == "from the maker to us"
        assert date_text("2024-03-31") == "2024-03-31"
