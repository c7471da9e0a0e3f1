"""The parts of an xlsx archive that its cells depend on, read as streams.

openpyxl's reader gives a cell's formula or its value but not both, leaves out merged cells, and
may parse a whole sheet before a limit can be applied. So the XML is read here.
"""

import posixpath
import zipfile
from collections.abc import Iterator
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple, NoReturn
from xml.parsers import expat

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
from openpyxl.utils.escape import unescape

from .cell_text import NumberFormat, read_format

Attributes = dict[str, str]
Element = tuple[str, Attributes, str]

_PIECE = 2**16
_LONGEST_ELEMENT = 2**21
_DEEPEST = 100
_LOCAL_FORMATS = {
    **dict.fromkeys([*range(27, 37), *range(50, 59), *range(71, 82)], "yyyy-mm-dd"),
    67: "0%",
    68: "0.00%",
}
"""The built-in dates and percentages of East Asian and Thai spreadsheets."""
_SHIFTED = {
    "superscript": str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"),
    "subscript": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_STRUCK_OUT = {ord(digit): f"{digit}\N{COMBINING LONG STROKE OVERLAY}" for digit in "0123456789"}
_SCRIPT_MARK = "124519"
"""The `calcId` of XlsxWriter and openpyxl, neither of which keeps an earlier value of a formula."""


class FormulaValues(Enum):
    """How far the stored results of a workbook's formulas can be trusted."""

    CALCULATED = auto()
    SUPPLIED = auto()
    """A script stored them. Where it gave none, 0 or nothing holds the place."""
    STALE = auto()


class SheetEntry(NamedTuple):
    """A sheet as the workbook lists it. `part` is the file in the archive that has its cells."""

    title: str
    part: str
    is_hidden: bool


class WorkbookArchive:
    """An open xlsx file. Damage raises ValueError, KeyError or an error of zipfile or expat."""

    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, self.archive = name, archive
        # The names of parts have no letter case.
        self._members = {member.filename.lower(): member for member in archive.infolist()}
        if len(self._members) < len(archive.infolist()):
            raise ValueError("two of its parts have one name")
        (self._main,) = self._related("", "officeDocument").values()
        sheets = self._related(self._main, "worksheet")
        self.tabs: list[SheetEntry] = []
        self.epoch, self.results = WINDOWS_EPOCH, FormulaValues.CALCULATED
        for tag, attributes, _ in self.elements(self._main):
            relation = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            if tag == "sheet" and (part := sheets.pop(relation, None)):
                is_hidden = attributes.get("state", "visible") != "visible"
                self.tabs.append(SheetEntry(attributes["name"], part, is_hidden))
            elif tag == "workbookPr" and is_set(attributes, "date1904"):
                self.epoch = MAC_EPOCH
            elif tag == "calcPr":
                self.results = _results(attributes)
        if len({tab.part.lower() for tab in self.tabs}) < len(self.tabs):
            raise ValueError("two sheets share their cells")
        self.formats = dict(enumerate(self._formats()))

    def string(self, index: int) -> str:
        if not 0 <= index < len(self._strings):
            raise ValueError("the text of a cell is missing")
        return self._strings[index]

    def pieces(self, part: str) -> Iterator[bytes]:
        with self.archive.open(self._members.get(part.lower(), part)) as stream:
            while piece := stream.read(_PIECE):
                yield piece

    def elements(self, part: str) -> Iterator[Element]:
        """The tag, attributes and text of each element as it ends, so children come first."""
        opened: list[Attributes] = []
        texts: list[str] = []
        ended: list[Element] = []

        def start(_: str, attributes: Attributes) -> None:
            opened.append(attributes)
            texts.clear()

        def end(tag: str) -> None:
            ended.append((tag.rpartition(":")[2], opened.pop(), "".join(texts)))

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = texts.append
        parser.StartDoctypeDeclHandler = _refuse_doctype
        unfinished = 0
        for piece in self.pieces(part):
            parser.Parse(piece)
            unfinished = 0 if ended else unfinished + len(piece)
            if unfinished > _LONGEST_ELEMENT or len(opened) > _DEEPEST:
                raise ValueError("it holds more in one place than a spreadsheet can")
            yield from ended
            ended.clear()
        parser.Parse(b"", True)
        yield from ended

    def with_runs_joined(self, part: str) -> Iterator[Element]:
        """The elements, with each rich text as the text of its `si` or `is`.

        Digits that are raised, lowered or struck out stay so, lest they join a number beside them.
        """
        runs: list[str] = []
        look: dict[int, Any] = {}
        for tag, attributes, text in self.elements(part):
            if tag == "t":
                runs.append(text.translate(look))
                look = {}
            elif tag == "rPh":  # A guide to pronunciation, which is no part of the text.
                runs.pop()
            elif tag == "vertAlign":
                look = _SHIFTED.get(attributes.get("val", ""), look)
            elif tag == "strike" and is_set(attributes, "val", "1"):
                look = _STRUCK_OUT
            elif tag in ("si", "is"):
                yield tag, attributes, "".join(runs)
                runs.clear()
            else:
                yield tag, attributes, text

    def _related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of this kind that `part` points to, by the id that it knows them by."""
        folder, name = posixpath.split(part)
        return {
            link["Id"]: posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
            for _, link, _ in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if link.get("Type", "").endswith(f"/{kind}")
        }

    def _formats(self) -> Iterator[NumberFormat | None]:
        """The number format of each style, or None for the general one."""
        codes = BUILTIN_FORMATS | _LOCAL_FORMATS
        styles: list[int] = []
        for part in self._related(self._main, "styles").values():
            for tag, attributes, _ in self.elements(part):
                if tag == "numFmt":
                    codes[int(attributes["numFmtId"])] = attributes["formatCode"]
                elif tag == "xf":
                    styles.append(int(attributes.get("numFmtId", 0)))
                elif tag == "cellStyleXfs":
                    styles.clear()
                elif tag == "cellXfs":
                    for code in (codes.get(style, "General") for style in styles):
                        yield None if code.lower() == "general" else read_format(code)
                    return

    @cached_property
    def _strings(self) -> list[str]:
        """The texts that cells share. A refusal for size does not wait for them."""
        parts = self._related(self._main, "sharedStrings").values()
        elements = (each for part in parts for each in self.with_runs_joined(part))
        return [unescape(text) for tag, _, text in elements if tag == "si"]


def is_set(attributes: Attributes, name: str, default: str = "0") -> bool:
    return attributes.get(name, default) in ("1", "true")


def _results(settings: Attributes) -> FormulaValues:
    by_hand = settings.get("calcMode") == "manual" and not is_set(settings, "calcOnSave", "1")
    is_due = is_set(settings, "fullCalcOnLoad") or not is_set(settings, "calcCompleted", "1")
    if by_hand or (is_due and settings.get("calcId") != _SCRIPT_MARK):
        return FormulaValues.STALE
    return FormulaValues.SUPPLIED if is_due else FormulaValues.CALCULATED


def _refuse_doctype(*_: object) -> NoReturn:
    raise ValueError("it declares a document type, which no spreadsheet does")
