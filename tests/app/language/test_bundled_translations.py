"""The bundled translations are complete, and change no figure of a document."""

import ast
import re
from collections import Counter
from dataclasses import asdict, replace
from functools import cache

import pytest

import clausebook
import translations as script
from clausebook_app.book import book_of
from clausebook_app.language import ENGLISH, PLACEHOLDER, Language
from clausebook_app.language.messages import wordings
from clausebook_app.language.po_files import load_language, po_path
from clausebook_app.report import report_of
from designs import EXAMPLES, ROOT, checked, loaded

bundled_texts, language = cache(script.bundled_texts), cache(load_language)
each_language = pytest.mark.parametrize("code", script.CODES)
NOT_PRINTED = {"type", "name", "verdict", "kind", "basis", "to", "hash", "file", "names"}
NODES = ("row", "frac", "sup", "sub", "sqrt", "fence", "word", "number", "sign", "mark")
# No other language of ours has these words.
ONLY_ENGLISH = re.compile(r"\b(the|and|with|from|not|for|are|than|its|this|that|check)\b")


@cache
def documents():
    """A parapet, a railing, a failure, a design out of range and a comparison, with no user's text."""
    examples = ["balcony", "face-fixed-parapet", "stainless-posts", "country-nl", "country-de"]
    results = [clausebook.check(EXAMPLES / f"{name}.yaml") for name in examples]
    results += [checked("frameless-juliet", "be", span="2900 mm", makeup="5.5.4")]
    results += [checked("post-and-rail", "de", glass_span="2000 mm")]
    bare = [replace(each, design=replace(each.design, details={})) for each in results]
    compared = [checked("glass-infill", ruleset) for ruleset in ("uk", "nl", "de")]
    return [*(([each], full) for each in bare for full in (False, True)), (compared, True)]


@cache
def printed(code):
    with language(code).in_use():
        return [list(texts_in(report_of(*document).blocks)) for document in documents()]


def texts_in(data):
    if isinstance(data, str):
        yield from re.findall(r">([^<]+)<", data) if data.startswith("<svg") else [data]
    elif isinstance(data, dict):
        yield from texts_in([value for key, value in data.items() if key not in NOT_PRINTED])
    elif isinstance(data, list | tuple) and not (data and data[0] in ("symbol", "unit")):
        for each in data[1:] if data and data[0] in NODES else data:
            yield from texts_in(each)


def figures(text):
    """With a point for a decimal comma, and a date as its three numbers."""
    text = re.sub(r"\b(\d\d)\.(\d\d)\.(\d{4})\b", r"\3-\2-\1", PLACEHOLDER.sub("", text))
    return Counter(re.findall(r"\d+(?:\.\d+)*", re.sub(r"(?<=\d),(?=\d)", ".", text)))


@each_language
def test_every_bundled_text_has_a_translation(code):
    assert [text for text in bundled_texts() if text not in language(code).texts] == []
    written = po_path(ROOT / "rules", code).read_text(encoding="utf-8")
    current = script.po_text(code, bundled_texts(), language(code).texts)
    assert written.splitlines() == current.splitlines(), "Run scripts/translations.py"


@each_language
def test_a_translation_keeps_the_figures_and_names_of_its_english(code):
    def names(text):
        return set(re.findall(r"\b[a-z][\w.]*_[a-z]{3}\w*", text))

    texts = language(code).texts
    assert [text for text, said in texts.items() if figures(text) != figures(said)] == []
    sentences = (text for text in texts if " " in text)
    assert [text for text in sentences if names(text) - names(texts[text])] == []


@each_language
def test_every_figure_is_the_same_as_in_english(code):
    for english, translated in zip(printed("en"), printed(code), strict=True):
        assert len(english) > 100
        assert figures(" ".join(translated)) == figures(" ".join(english))


@each_language
def test_no_quantity_keeps_a_decimal_point(code):
    with_point = re.compile(r"(?<![\w.])\d+\.\d+ ?(k?N|mm|m\b|MPa|°)|^[−-]?0\.(?!2$)\d+$")  # f_0.2
    assert [text for texts in printed(code) for text in texts if with_point.search(text)] == []


@each_language
def test_no_report_has_english_left_in_it(code):
    known = set(language(code).texts.values())  # A publication keeps its English title.
    texts = {text for texts in printed(code) for text in texts} - known
    assert [text for text in texts if ONLY_ENGLISH.search(text)] == []


@each_language
def test_the_rule_book_has_the_same_figures(code):
    def book(language):
        with language.in_use():
            return " ".join(texts_in(asdict(book_of(loaded("glass-infill", "nl")))))

    assert figures(book(language(code))) == figures(book(ENGLISH))
    assert book(language(code)).count(" the ") < book(ENGLISH).count(" the ") / 20


def test_translations_that_clash_hide_no_check():
    """An office may well give two titles the same words."""
    titles = (text for text in bundled_texts() if not figures(text) and "{" not in text)
    results, _ = documents()[4]
    with Language("de", dict.fromkeys(titles, "Wort")).in_use():
        clashing = report_of(results).blocks

    def checks(blocks):
        listed = [bar["name"] for block in blocks for bar in block.get("bars", [])]
        return listed, [line["name"] for block in blocks for line in block.get("lines", [])]

    assert checks(clashing) == checks(report_of(results).blocks)


def test_each_wording_of_a_finished_message_is_still_in_the_code():
    """Else the message has been reworded, and would be printed in English."""
    paths = [*(ROOT / "engine").rglob("*.py"), *(ROOT / "app").rglob("*.py")]
    nodes = (n for path in paths for n in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    code = "\n".join(n.value for n in nodes if isinstance(n, ast.Constant) and type(n.value) is str)
    glued = {"is given", "is not given", 'is "'}
    pieces = {
        piece.strip()
        for kind, texts in wordings().items()
        for text in (texts if kind != "words" else ())
        for piece in re.split("[,.:]", PLACEHOLDER.sub(",", text))
    }
    assert [piece for piece in pieces - glued if piece not in code] == []
