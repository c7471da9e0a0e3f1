"""Read and write translations, which are gettext `.po` files beside the rules."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

import polib

from clausebook.errors import Place, Problems, Source, quoted, refusal
from clausebook.paths import bundled
from clausebook.read.document import read_source
from clausebook.read.rules import folded

from . import ENGLISH, Language

_GAP = re.compile(r"[ \t\n]+")  # A space that does not break is meant to stay.
_BRACES = re.compile(r"\{[^{}]*\}|[{}]")
_LINE = re.compile(r'\s*(#.*|(msg[\w\[\]]+\s+)?"([^"\\]|\\.)*")?\s*')
_NO_PASS = ("FAIL", "UNDETERMINED", "PASS (incomplete)", "INCOMPLETE", "LEFT OUT", "ERROR")
_HOW_TO_WRITE = 'Write msgid "the English" and under it msgstr "the translation", with \\" for ".'


def load_language(code: str, folders: Iterable[Path] = ()) -> Language:
    """The bundled translations, and over them those of each rules folder in turn."""
    if code == ENGLISH.code:
        return ENGLISH
    found = (translations(folder, code) for folder in (bundled("rules"), *folders))
    texts = {text: said for each in found for text, said in each.items()}
    for verdict in _NO_PASS:
        if folded(texts.get(verdict, verdict)) == folded(texts["PASS"]):
            cause = f"{verdict} and PASS have the same translation."
            raise refusal(cause, mend=f"Correct your {code}.po.")
    return Language(code, texts)


def translations(folder: Path, code: str) -> dict[str, str]:
    """Those of a rules folder, by their English. They may lie in `translations`, or beside it."""
    paths = [*filter(Path.exists, [folder / f"{code}.po", po_path(folder, code)])]
    for path in paths:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise refusal(f"A link leads {path} outside its rules folder.", mend="Remove the link.")
    return {text: said for path in paths for text, said in _read(path).items()}


def po_path(folder: Path, code: str) -> Path:
    return folder / "translations" / f"{code}.po"


def with_texts(path: Path, code: str, texts: Mapping[str, str]) -> str:
    """The file with an empty entry for each text that it lacks, under the comment given for it."""
    file = _parsed(read_source(path)) if path.exists() else polib.POFile()
    file.metadata |= {"Language": code, "Content-Type": "text/plain; charset=UTF-8"}
    held = {entry.msgid for entry in file if not entry.obsolete}
    file.extend(polib.POEntry(msgid=k, comment=v) for k, v in texts.items() if k not in held)
    file.wrapwidth = 0
    return str(file)


def _read(path: Path) -> dict[str, str]:
    """A translation that an editor has marked as fuzzy is a guess, and is left out."""
    source, problems = read_source(path), Problems()
    found: dict[str, str] = {}
    for entry in _parsed(source).translated_entries():
        english, said = (_GAP.sub(" ", each).strip() for each in (entry.msgid, entry.msgstr))
        place = Place(source, _line_of(entry, source), 1)
        wanted, given = (set(_BRACES.findall(text)) for text in (english, said))
        if said and wanted != given:
            has, needs = (" ".join(sorted(each)) or "none" for each in (given, wanted))
            cause = f"The translation of {quoted(english)} has the wrong placeholders: {has}."
            problems.add(cause, place, f"Keep those of the English, untranslated: {needs}.")
        elif said and found.setdefault(english, said) != said:
            problems.add(f"{quoted(english)} has two translations.", place, "Remove one.")
    problems.raise_any()
    return found


def _parsed(source: Source) -> polib.POFile:
    """polib would read a text that lacks a quotation mark, and drop a letter in its place."""
    line = next((n for n, text in enumerate(source.lines, 1) if not _LINE.fullmatch(text)), None)
    try:
        # Without a line's end, polib would take the text for the name of a file to read.
        file = polib.pofile(f"{source.text}\n", encoding="utf-8")
    except (OSError, ValueError, IndexError) as error:
        line = line or int(re.findall(r"\(line (\d+)\)|$", str(error))[0] or 1)
    if line:
        raise refusal("This is not a line of a .po file.", Place(source, line, 1), _HOW_TO_WRITE)
    return file


def _line_of(entry: polib.POEntry, source: Source) -> int:
    """That of its `msgstr`. An entry begins at its comments."""
    lines = range(max(entry.linenum or 1, 1), len(source.lines) + 1)
    return next((n for n in lines if source.line(n).lstrip().startswith("msgstr")), 1)
