"""Read what is typed or pasted into a field, and write it as a rule file would."""

import csv
import io
import itertools
import re
from collections.abc import Sequence
from contextlib import suppress

from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.read.quantities import Quantity, equal, read_as, starts_with_number, typed_number
from clausebook.read.rules import folded
from clausebook.read.tables import NO_VALUE_WORDS
from clausebook.read.units import Dimension, Unit
from clausebook.resolve.model import Model

_NO_VALUE = "Write undetermined if it is not known, or not-applicable if no check needs it."
_DIGITS = re.compile(r"(?<![\w.,])(?<!\d[ '’])\d+(?:[.,]\d+)+")
_BAND_WORD = re.compile(r"\b(from|above|up to|below)\b", re.IGNORECASE)
_BAND_SIGNS = {"<=": "up to", "≤": "up to", ">=": "from", "≥": "from", "<": "below", ">": "above"}


def one_line(text: str) -> str:
    """`text` on one line, less any half of a surrogate pair, which no file could hold."""
    return " ".join(text.encode(errors="replace").decode().split())


def unit_of(name: str, model: Model) -> Unit | None:
    """The unit in which a rule's numbers are typed. None if it holds words, or anything."""
    if isinstance(model.types.get(name), Dimension):
        return model.units[name]
    replaced = (each.unit for each in model.replaced.get(name, ()))
    return None if model.types.get(name) else next(filter(None, replaced), None)


def read_cell(typed: str, unit: Unit | None, with_unit: bool) -> str:
    """A number in `unit` with a decimal point, or else an absence. With no unit, a word."""
    text = one_line(typed)
    if folded(text) in NO_VALUE_WORDS:
        return folded(text)
    if not text:
        raise refusal("This is empty.", mend=_NO_VALUE)
    if unit is None:
        return text
    if not starts_with_number(text):
        raise refusal(f"{quoted(text)} is not a number.", mend=_NO_VALUE)
    quantity = _quantity(text, unit)
    return str(quantity) if with_unit else f"{quantity.value:.12g}"


def is_same_cell(first: str, second: str, unit: Unit | None) -> bool:
    """Whether the two say the same, as `1.0` and `1` do."""
    with suppress(ClausebookError):
        if unit:
            return equal(read_as(first, unit, bare=True), read_as(second, unit, bare=True))
    return one_line(first) == one_line(second)


def read_label(typed: str, unit: Unit | None) -> str:
    """A row's label. If its key has a unit, it is a number or a band, and gains that unit."""
    text = one_line(typed)
    if not text:
        raise refusal("This row needs a label.")
    if unit is None:
        return text
    for sign, word in _BAND_SIGNS.items():
        text = text.replace(sign, f" {word} ")
    return ", ".join(_band(each, unit) for each in text.split(", "))


def read_block(text: str, is_numeric: Sequence[bool]) -> list[list[str]]:
    """The cells of a block from a spreadsheet, for columns of which some hold numbers.

    `1.500` and `1,500` are read by the decimal sign of the block's other numbers. If those do not
    settle it, the cell is left as it is, and `read_cell` refuses it.
    """
    try:
        rows = list(csv.reader(io.StringIO(text.rstrip("\r\n"), newline=""), "excel-tab"))
    except csv.Error:
        raise refusal("Nothing was pasted: this is not a block of cells.") from None
    width = max(map(len, rows), default=0)
    if width > len(is_numeric):
        cause = f"Nothing was pasted: the block is {width} cells wide"
        raise refusal(f"{cause}, and there is room for {len(is_numeric)} from here.")
    cells = [[one_line(cell) for cell in row] + [""] * (width - len(row)) for row in rows]
    numeric = [index for index in range(width) if is_numeric[index]]
    numbers = [each for row in cells for index in numeric for each in _DIGITS.findall(row[index])]
    signs = set(filter(None, map(_decimal_sign, numbers)))
    if len(signs) == 1:
        (decimal,) = signs
        for row, index in itertools.product(cells, numeric):
            row[index] = _DIGITS.sub(lambda found: _settled(found[0], decimal), row[index])
    return cells


def _decimal_sign(digits: str) -> str | None:
    """The decimal sign that a number shows, or implies by its thousands, if it leaves no doubt."""
    number = typed_number(digits)
    if not number or number.may_be_thousands:
        return None
    return number.decimal_mark or ("." if "," in digits else ",")


def _settled(digits: str, decimal: str) -> str:
    """The number, written so that it cannot be misread, given the block's decimal sign."""
    small, large = _readings(digits) or (digits, digits)
    return small if decimal in digits else large


def _readings(digits: str) -> tuple[str, str] | None:
    """A number like `1.500` as a decimal and as thousands, each written so as to leave no doubt."""
    number = typed_number(digits)
    if not (number and number.may_be_thousands):
        return None
    whole, rest = re.split("[.,]", digits)
    decimals = rest.rstrip("0") if rest.endswith("0") else f"{rest}0"
    return f"{whole}.{decimals}".rstrip("."), whole + rest


def _band(label: str, unit: Unit) -> str:
    pieces = filter(None, map(str.strip, _BAND_WORD.split(label)))
    return " ".join(
        each.lower() if _BAND_WORD.fullmatch(each) else str(_quantity(each, unit))
        for each in pieces
    )


def _quantity(text: str, unit: Unit) -> Quantity:
    for digits in _DIGITS.findall(text):
        if readings := _readings(digits):
            cause = f"{quoted(digits)} is ambiguous: it may have decimals or thousands."
            raise refusal(cause, mend=f"Type {' or '.join(readings)}.")
    return Quantity(read_as(text, unit, bare=True), unit)
