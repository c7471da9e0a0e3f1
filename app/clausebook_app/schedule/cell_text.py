"""What a cell says: its number format, and its text as a design file would hold it."""

import datetime
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np

from clausebook.columns.cells import Cells, cell_text, with_unit
from clausebook.columns.column import Array
from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.read.limits import QUANTITY_LENGTH
from clausebook.read.quantities import equal, typed_number
from clausebook.read.units import Unit, read_unit, without_noise

from .sheet import BrokenCell, Sheet, tidy

DATE_TYPES = (datetime.date, datetime.time, datetime.timedelta)
_LONGEST = 255
"""No spreadsheet takes a longer format."""

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\[\]]*\]|general|e[-+]|/[1-9]\d*|.', re.I | re.DOTALL)
_PLACE = re.compile(r"[0#?@]|general|/\d+", re.I)
_WITHIN_NUMBER = re.compile(r"""[.,/]|e[-+]|\\?[\s']|"[\s']"|_.""", re.I)
_DATE_PART = re.compile(r"[dmyhs]|\[[hms]+\]", re.I)
_PUNCTUATION = " \N{NO-BREAK SPACE}()[]+-"
_DATE = re.compile(r"\d{1,2}([./-])\d{1,2}\1\d{4}|\d{4}-\d\d-\d\d.*|\d\d?[-/]\w{2,3}[-/]\d\d")
_FOOTNOTED = re.compile(r"[0-9] ?[⁰¹²³⁴-⁹₀-₉]")
_AS_TEXT = "Format the column as text and type it again."


@dataclass(frozen=True, eq=False)
class NumberFormat:
    """A number format. `digits` and `decimals` are the fewest that it shows.

    One that `misleads` shows another number than the cell holds.
    """

    code: str
    before: str = ""
    after: str = ""
    digits: int = 1
    decimals: int = 0
    is_percent: bool = False
    is_date: bool = False
    misleads: bool = False

    @property
    def unit(self) -> str:
        """Whatever follows the number, as in a typed cell; or else a unit in front of it."""
        before, after = self.before.strip(_PUNCTUATION), self.after.strip(_PUNCTUATION)
        return after.rstrip(".") or (before if is_unit(before) else "")


@dataclass(frozen=True, slots=True)
class FormattedCell:
    """A workbook cell with a format of its own. As text it is padded, but never rounded."""

    value: Any
    format: NumberFormat

    @property
    def number(self) -> float:
        """The number that the cell shows: 30 for 30%."""
        return without_noise(self.value * 100) if self.format.is_percent else float(self.value)

    def __str__(self) -> str:
        form = self.format
        if form.misleads or not isinstance(self.value, int | float):
            return cell_text(self.value)
        whole, _, fraction = f"{Decimal(cell_text(abs(self.number))):f}".partition(".")
        figures = f"{whole.zfill(form.digits)}.{fraction.ljust(form.decimals, '0')}".rstrip(".")
        sign = "-" if self.value < 0 else ""
        return f"{form.before}{sign}{figures}{form.after}".strip()


def stored(cell: Any) -> Any:
    """A cell without its format."""
    return cell.value if isinstance(cell, FormattedCell) else cell


def read_format(code: str) -> NumberFormat:
    """The format with this code. Its sections, for each sign or condition, must agree."""
    if len(code) > _LONGEST:
        return NumberFormat(code[:_LONGEST], misleads=True)
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    found = [form for tokens in sections if (form := _section(code, tokens))]
    if not re.search(r"\[[<>=]", code):
        # People often leave the unit off the sections for negatives, zero and text.
        found[1:] = [form for form in found[1:] if form.unit]
    if not found:
        return NumberFormat(code)
    differ = len({(form.unit, form.is_percent, form.misleads) for form in found}) > 1
    return replace(found[0], misleads=True) if differ else found[0]


def _section(code: str, tokens: list[str]) -> NumberFormat | None:
    """None if the section shows no value at all."""
    places = [index for index, token in enumerate(tokens) if _PLACE.fullmatch(token)]
    start = places[0] if places else len(tokens)
    if any(map(_DATE_PART.fullmatch, tokens[:start])):
        return NumberFormat(code, is_date=True)
    if not places:
        return None
    end = places[-1] + 1
    if tokens[start - 1 : start] == ["."]:
        start -= 1
    while tokens[end : end + 1] in (["."], [","]):
        end += 1
    number = "".join(tokens[start:end])
    whole, _, fraction = number.upper().partition("E")[0].partition(".")
    in_thousands = number.endswith(",") or whole.endswith(",")
    broken_up = any(
        not (_PLACE.fullmatch(token) or _WITHIN_NUMBER.fullmatch(token))
        for token in tokens[start:end]
    )
    return NumberFormat(
        code,
        before="".join(map(_shown, tokens[:start])),
        after="".join(map(_shown, tokens[end:])),
        digits=max(1, whole.count("0")),
        decimals=fraction.count("0"),
        is_percent="%" in tokens,
        misleads=in_thousands or broken_up or tokens.count("%") > 1,
    )


def _shown(token: str) -> str:
    """The text that a token puts beside the number. Colours, conditions and padding put none."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token.startswith(("[", "_", "*")):
        return ""
    return token[1:] if token.startswith("\\") else token.strip('"')


def is_unit(text: str) -> bool:
    try:
        read_unit(text[:QUANTITY_LENGTH])
    except ClausebookError:
        return False
    return len(text) <= QUANTITY_LENGTH


def has_dimension(text: str) -> bool:
    """Whether this is a unit, other than the dash or the 1 that stand for none."""
    return is_unit(text) and bool(read_unit(text).text)


def word_text(cell: Any) -> str:
    """The text of a cell with its spacing tidied, unless the spreadsheet has spoilt it."""
    value = stored(cell)
    if isinstance(value, BrokenCell):
        raise refusal(value.cause)
    text = tidy(value)
    if text.startswith("#"):
        raise refusal(f"the cell holds the error {quoted(text)}.")
    if _FOOTNOTED.search(text):
        cause = f"{quoted(text)} has a raised or lowered digit, which may mark a footnote."
        raise refusal(cause, mend="Give the footnote a column of its own.")
    if isinstance(value, DATE_TYPES) or _DATE.fullmatch(text):
        raise refusal(f"the spreadsheet has turned this into a date ({text}).", mend=_AS_TEXT)
    return text


@dataclass(frozen=True)
class NumberText:
    """Reads the cells of a numeric input, whose rule has the unit `own`.

    Where the file's `decimal_mark` is a comma, 1,250 is a decimal and 1.250 is ambiguous.
    Where it is None, both are.
    """

    decimal_mark: str | None
    heading: Unit | None
    own: Unit

    def __call__(self, cell: Any) -> str:
        text = word_text(cell)
        if not isinstance(cell, FormattedCell):
            return self._unambiguous(text) if isinstance(cell, str) else text
        shown = self._unambiguous(text) if isinstance(cell.value, str) else cell_text(cell.number)
        return with_unit(shown, self._unit_in(cell.format))

    def _unambiguous(self, text: str) -> str:
        number = typed_number(text) if self.decimal_mark != "." else None
        if not (number and number.may_be_thousands):
            return text
        if number.decimal_mark == ".":
            cause = f"{quoted(text)} is ambiguous: with decimal commas, a point may mark thousands."
            raise refusal(cause, mend="Write it without the point, or with two or four decimals.")
        return number.pointed if self.decimal_mark else text

    def _unit_in(self, form: NumberFormat) -> Unit | None:
        where, mend = f"the cell's format, {form.code},", "Change the format."
        if form.misleads:
            raise refusal(f"{where} may show another value than the cell holds.", mend=mend)
        is_count = not (self.own.text or is_unit(form.unit) or form.is_percent)
        if not form.unit or is_count:
            return None
        if not is_unit(form.unit):
            raise refusal(f"{where} shows {quoted(form.unit)}, which is no known unit.", mend=mend)
        unit, heading = read_unit(form.unit), self.heading
        if heading and heading.text and not are_alike(unit, heading):
            cause = f"{where} shows it in {unit.text}, but the heading says {heading.text}."
            raise refusal(cause, mend="Make the two agree.")
        return unit


def decimal_mark_of(sheet: Sheet, numeric: Collection[int], inputs: Collection[int]) -> str | None:
    """A file's decimal mark, or None if it shows both. Notes can only contradict its inputs."""

    def texts(columns: Iterable[int], mark: str) -> set[str]:
        cells = (stored(cell) for index in columns for cell in sheet.columns[index])
        return {cell for cell in cells if isinstance(cell, str) and mark in cell}

    marks = {mark for mark in ".," if _have_decimals(texts(numeric, mark), mark)}
    marks = marks or {"," if sheet.separator == ";" else "."}
    notes = set(range(len(sheet.columns))).difference(inputs)
    if _have_decimals((word for text in texts(notes, ",") for word in text.split()), ","):
        marks.add(",")
    # A point in the first column or among words, as in `see detail 1.03`, numbers something.
    if "," in marks and _have_decimals(texts(notes - {0}, "."), "."):
        marks.add(".")
    return marks.pop() if len(marks) == 1 else None


def _have_decimals(texts: Iterable[str], mark: str) -> bool:
    numbers = filter(None, map(typed_number, texts))
    return any(each.decimal_mark == mark and not each.may_be_thousands for each in numbers)


def are_alike(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and equal(one.factor, other.factor)


def filled(cells: Cells) -> Array:
    """Which rows have something in this column."""
    return np.ones(len(cells.data), dtype=bool) if cells.blank is None else ~cells.blank
