"""Numbers with units, as people type them."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import quoted, refusal
from . import limits
from .units import NO_UNIT, PLAIN, Unit, read_unit, refuse_kelvin

NOISE = 1e-9
"""Two numbers closer than this fraction count as equal."""

_NUMBER = re.compile(
    r"(?P<sign>[+-]?)(?P<digits>[.,]?[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9/]))*(?:\.(?= |$))?)"
    r"(?P<exponent>[eE][+-]?[0-9]+)? ?(?P<unit>.*)"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_IMPERIAL = re.compile(
    r"""(?:(?P<feet>[0-9]+) ?(?:'|ft|feet|foot)[ -]?)?(?P<inches>[0-9]+(?:\.[0-9]+)?(?![0-9/]))?"""
    r"""[ -]?(?:(?P<above>[0-9]+)/(?P<below>[1-9][0-9]*))? ?(?:"|in|inch|inches)"""
)
_TYPOGRAPHY = str.maketrans("−’′″”", "-''\"\"")


@dataclass(frozen=True)
class Quantity:
    """An SI value with the unit that it is shown in."""

    si: float
    unit: Unit

    @property
    def value(self) -> float:
        return self.unit.from_si(self.si)

    @property
    def rounded(self) -> str:
        return f"{self.value:.6g} {self.unit.text}".strip()

    def __str__(self) -> str:
        return f"{self.value:.12g} {self.unit.text}".strip()


class TypedNumber(NamedTuple):
    """A text that starts with a number. `pointed` is that text with a point and no grouping.

    A number that `may_be_thousands`, as 1,250 and 1.250 may, has its `value` as a decimal.
    """

    value: float
    unit: str
    pointed: str
    decimal_mark: str
    may_be_thousands: bool


def equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=NOISE)


def at_most(a: float, b: float) -> bool:
    return a <= b or equal(a, b)


def starts_with_number(text: str) -> bool:
    return bool(re.match(r"\s*[+\-−]?[.,]?[0-9]", text))


def typed_number(text: str) -> TypedNumber | None:
    """The one reader of decimal marks and grouped digits. None unless a number starts `text`."""
    match = _NUMBER.fullmatch(_tidy(text))
    if not match:
        return None
    digits = match["digits"]
    if digits.strip("0123456789") not in ("", ".", ","):
        if not (grouped := _GROUPED.fullmatch(digits)):
            return None
        digits = digits.replace(grouped[1], "")
    figures = match["sign"] + digits.replace(",", ".")
    return TypedNumber(
        value=float(figures + (match["exponent"] or "")),
        unit=match["unit"],
        pointed=figures + match.string[match.end("digits") :],
        decimal_mark=digits.strip("0123456789"),
        may_be_thousands=bool(re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", match["digits"])),
    )


def read_quantity(text: str, bare_unit: Unit = NO_UNIT) -> Quantity:
    """Read `1.1m`, `0,74 kN/m` or `3 ft 6 in`. A number with no unit takes `bare_unit`."""
    tidy = _tidy(text)
    if len(tidy) > limits.QUANTITY_LENGTH:
        raise refusal(f"A value may have at most {limits.QUANTITY_LENGTH} characters.")
    imperial = _IMPERIAL.fullmatch(tidy)
    if imperial and (imperial["above"] or (imperial["feet"] and imperial["inches"])):
        feet, inches, above = (float(imperial[key] or 0) for key in ("feet", "inches", "above"))
        inch = read_unit("in")
        total = 12 * feet + inches + above / float(imperial["below"] or 1)
        return Quantity(total * inch.factor, inch)
    number = typed_number(tidy)
    if not number or re.match(r"[0-9.,-](?!/[A-Za-z°µμ(])", number.unit):
        mend = f"Write it like '1.5 {bare_unit.text}'." if bare_unit.text else ""
        raise refusal(f"{quoted(text)} is not a number.", mend=mend)
    if number.may_be_thousands and number.decimal_mark == ",":
        decimal = number.pointed.removesuffix(number.unit).strip()
        raise refusal(
            f"{quoted(text)} is ambiguous: the comma may mark thousands or decimals.",
            mend=f"Write {decimal.replace('.', '')} or {decimal}.",
        )
    unit = read_unit(number.unit) if number.unit else bare_unit
    refuse_kelvin(unit, bare_unit)
    if not math.isfinite(number.value * unit.factor):
        raise refusal(f"{quoted(text)} is too large a number.")
    return Quantity(number.value * unit.factor, unit)


def read_as(text: str, unit: Unit, bare: bool = False) -> float:
    """The SI value of `text`, which must have the dimension of `unit`.

    With `bare`, a number alone is in `unit`; otherwise a dimensioned value must state its own.
    """
    quantity = read_quantity(text, unit if bare else NO_UNIT)
    # An angle or a percentage has no dimension, yet a bare number would be read in the wrong one.
    if quantity.unit is NO_UNIT and (unit.dimension != PLAIN or unit.factor != 1):
        mend = f"Write it like '{text.strip()} {unit.text}'."
        raise refusal(f"{quoted(text)} is missing its unit.", mend=mend)
    if quantity.unit.dimension != unit.dimension:
        raise refusal(
            f"{quoted(text)} has the wrong dimension: it is {quantity.unit.dimension}, "
            f"where {f'a value like 1 {unit.text}' if unit.text else PLAIN} is needed."
        )
    refuse_kelvin(quantity.unit, unit)
    return quantity.si


def _tidy(text: str) -> str:
    return " ".join((text if text.isascii() else text.translate(_TYPOGRAPHY)).split())
