"""What the page needs to know for someone to match a schedule's columns to inputs."""

from __future__ import annotations

from dataclasses import asdict

from clausebook.columns.cells import is_bare
from clausebook.read.quantities import starts_with_number
from clausebook.read.units import read_unit
from clausebook.resolve.model import Model
from clausebook.resolve.types import TRUTH, Words

from ..present.figures import unit_text
from ..schedule.checking import BaseDesign
from ..schedule.headings import RULESET, ColumnMatch, usual_headings
from ..schedule.input_columns import SheetColumn
from ..schedule.other_rows import skip_units_row
from ..schedule.sheet import Sheet, column_letter, tidy
from .requests import Data

_SAMPLES = 3
_ROWS_SEEN = 1000
_LONGEST_SAMPLE = 30
_UNITS = "mm cm m in ft mm2 cm2 m2 N kN N/m kN/m Nm kNm Pa kPa kN/m2 N/mm2 MPa m/s km/h mph"


def columns_view(sheet: Sheet, base: BaseDesign) -> Data:
    """The columns and the inputs. A column has a `match` only if its heading names an input."""
    base.headings.learn_other_rulesets()
    matches = base.headings.matches(sheet.header)
    skip_units_row(sheet, (), ())
    offered = {*base.design.inputs, *(match.input for match in matches.values())}
    inputs = [
        _input(name, model, base)
        for name, model in base.headings.inputs.items()
        if name in model.needed or name in offered
    ]
    inputs.sort(key=lambda each: each["input"] not in base.design.inputs)
    ruleset = {"input": RULESET, "title": "Ruleset", "group": "Rules", "units": []}
    return {
        "header_row": sheet.header_number,
        "columns": [_column(sheet, i, matches.get(i), base) for i in range(len(sheet.header))],
        "inputs": [*inputs, ruleset],
    }


def _input(name: str, model: Model, base: BaseDesign) -> Data:
    rule, kind, unit = model.rules[name], model.types[name], model.units[name]
    is_number = not (isinstance(kind, Words) or kind is TRUTH)
    alike = [text for text in _UNITS.split() if read_unit(text).dimension == unit.dimension]
    units = dict.fromkeys([*alike, unit.text] if is_number and unit.text else [])
    return {
        "input": name,
        "title": rule.full_title,
        "group": "In the open design" if name in base.design.inputs else rule.group or "Other",
        "headings": usual_headings(model, name),
        "dimension": str(unit.dimension) if is_number else None,
        "takes_numbers": is_number or any(map(starts_with_number, base.headings.choices[name])),
        "units": [[text, unit_text(text)] for text in units],
    }


def _column(sheet: Sheet, index: int, match: ColumnMatch | None, base: BaseDesign) -> Data:
    column = SheetColumn(sheet, index, base.headings, found=())
    cells, unit, usual = dict.fromkeys(column.cells[:_ROWS_SEEN]), column.unit, column.usual
    texts = [text for cell in cells if (text := tidy(cell))]
    fitting = dict.fromkeys([*usual, *(() if match else column.fitting)])
    # The first column's numbers are marks. Any others may be what the design should be checked for.
    has_numbers = index > 0 and any(map(starts_with_number, texts))
    return {
        "letter": column_letter(index),
        "heading": tidy(column.heading),
        "samples": [tidy(t.removesuffix(" 00:00:00"), _LONGEST_SAMPLE) for t in texts[:_SAMPLES]],
        "unit": unit and unit_text(unit),
        "dimension": unit and str(read_unit(unit).dimension),
        "may_matter": bool(match or has_numbers or column.unread()),
        "has_bare_numbers": any(map(is_bare, texts)),
        "match": match and asdict(match),
        "is_doubtful": bool(usual or (not match and column.near_miss)),
        "suggestions": sorted(fitting, key=lambda n: (n not in usual, n not in base.design.inputs)),
    }
