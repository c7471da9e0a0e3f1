"""What a column gives besides its name: an input's unit, or signs that it was meant for one."""

import re
from collections.abc import Container, Iterator
from functools import cached_property

from clausebook.columns.cells import cell_text, heading_unit, is_bare, read_cells, split_heading
from clausebook.errors import Problem, quoted, refusal
from clausebook.read.quantities import starts_with_number
from clausebook.read.units import Unit, read_unit
from clausebook.resolve.model import Model
from clausebook.resolve.types import Words

from .cell_text import FormattedCell, are_alike, has_dimension, is_unit
from .headings import Headings, if_only_a_note, mentions_unit, stem, unit_in_heading
from .other_rows import NO_UNIT_WORDS, has_numbers
from .sheet import Sheet

MAY_GIVE = "Columns that may give an input"
_SAMPLE = 1000
_TRIED = 50
_MOSTLY = 0.5
_QUANTITY = re.compile(r"(?:[-+~]|ca\.? |approx\.? |[\d.,]+ ?[x×] ?)?\d[\d.,]*( \S+|m|\D\S+)")
"""A single letter that touches the number, as in 3N, is more likely part of a mark."""


class SheetColumn:
    """A column, and the signs that it was meant for an input. Others give the inputs `found`."""

    def __init__(self, sheet: Sheet, index: int, headings: Headings, found: Container[str]) -> None:
        self._sheet, self._index, self._headings, self._found = sheet, index, headings, found
        self.heading, self.cells = sheet.header[index], sheet.columns[index]
        self.where = sheet.column_name(index)
        stated = (unit_in_heading(self.heading), sheet.units.get(index))
        self.unit = next((text for text in stated if text and has_dimension(text)), None)

    @cached_property
    def near(self) -> list[str]:
        """The inputs whose names its heading resembles, with or without the unit beneath it."""
        unit, near = self._sheet.units.get(self._index), self._headings.near
        in_full = near(f"{self.heading} [{unit}]") if unit else ()
        return list(dict.fromkeys([*near(self.heading), *in_full]))

    @cached_property
    def fitting(self) -> list[str]:
        """The `near` inputs that take its values; or else those whose choices it holds."""
        if self.near or self._headings.names_a_rule(self.heading):
            return list(filter(self._takes_values, self.near))
        return self._holds(share=1)

    @cached_property
    def usual(self) -> list[str]:
        """The inputs that usually have its heading. Its values may be its own words for choices."""
        inputs, names = self._headings.inputs, self._headings.usually(self.heading)
        free = [n for n in names if isinstance(inputs[n].types[n], Words) and not self.unit]
        return [n for n in names if n not in self._found and (n in free or self._takes_values(n))]

    @cached_property
    def near_miss(self) -> str | None:
        """Why it seems meant for an input, if it does."""
        names = " or ".join(map(quoted, self.fitting or self.near))
        if self.near:
            return f"{self.where} is not an input. Did you mean {names}?"
        if self._headings.names_a_rule(self.heading):
            return f"{self.where} is in the rules, but is not an input."
        return f"{self.where} is not an input, yet holds values of {names}." if names else None

    def fault(self) -> Problem | None:
        """A near miss, but for a plain word like a later name, which older schedules use freely."""
        first, headings = (self.near or self.fitting or [stem(self.heading)])[0], self._headings
        are_later = map(headings.is_later, [first, *headings.sharing_words(self.heading)])
        if self.near_miss and ("_" in self.heading or not all(are_later)):
            return Problem(self.near_miss, mend=if_only_a_note(self.heading))
        return None

    def unread(self, all_matter: bool = False) -> str | None:
        """A sentence on what shows that it may matter, though that is too little to refuse it."""
        where = self.where
        if self._has_unit():
            return f"{where} has a unit but names no input, and was not checked."
        if held := self._holds(_MOSTLY):
            return f"{where} holds values of '{held[0]}' but names no input, and was not checked."
        if self.near_miss:
            return f"{where} resembles a rule but names no input, and was not checked."
        if self.usual:
            return f"{where} has a usual heading but names no input, and was not checked."
        return f"{where} names no input, and was not checked." if all_matter else None

    def options(self) -> Iterator[str]:
        """How to tie it to each of the `usual` inputs on the command line."""
        for name in self.usual:
            model = self._headings.inputs[name]
            unit = " [UNIT]" if self._lacks_unit(model.units[name]) else ""
            option = f'--column "{self._sheet.heading(self._index)}={name}{unit}"'
            yield f"{option} if it is {model.rules[name].full_title}"

    def _holds(self, share: float) -> list[str]:
        return [n for n in self._headings.with_choices(self.cells, share) if n not in self._found]

    def _lacks_unit(self, wanted: Unit) -> bool:
        texts = map(cell_text, self.cells[:_TRIED])
        return bool(wanted.text) and not self.unit and any(map(is_bare, texts))

    def _takes_values(self, name: str) -> bool:
        """Whether an input allows any of its first values. One typing error rules out none."""
        model = self._headings.inputs.get(name)
        if not model or self._lacks_unit(model.units[name]):
            return True
        cells = [cell for cell in self.cells[:_TRIED] if cell != ""]
        is_choice = isinstance(model.types[name], Words)
        unit = read_unit(self.unit) if self.unit and not is_choice else None
        return len(read_cells(model, name, unit, cells).faults) < max(len(cells), 1)

    def _has_unit(self) -> bool:
        """Whether a unit stands in the heading, over or under it, in a format, or in most cells."""
        if mentions_unit(self.heading) or self._index in self._sheet.units:
            return True
        sample = self.cells[:_SAMPLE]
        if has_numbers(sample) and any(map(mentions_unit, self._rest_of_heading())):
            return True
        formats = {cell.format.unit for cell in self.cells if isinstance(cell, FormattedCell)}
        texts = [cell for cell in set(sample) if isinstance(cell, str) and cell.strip()]
        found = filter(None, (_QUANTITY.fullmatch(text.strip()[:100]) for text in texts))
        with_units = sum(has_dimension(each[1].strip()) for each in found)
        return any(map(has_dimension, formats)) or 2 * with_units > len(texts)

    def _rest_of_heading(self) -> list[str]:
        """The words over and under the heading, in case the header takes two rows."""
        upper, index = self._sheet.above[-1] if self._sheet.above else [], self._index
        is_a_title = sum(map(bool, upper)) < 2 or any(map(starts_with_number, upper))
        over = [] if is_a_title else upper[index : index + 1]
        under = [row.cells[index] for row in self._sheet.skipped if row.kind == "units"]
        texts = map(cell_text, [*over, *under, self.cells[0]])
        return [text for text in texts if not starts_with_number(text)]


def column_unit(sheet: Sheet, index: int, chosen: str, model: Model, name: str) -> Unit | None:
    """The unit of the heading, of the row of units, and the one `chosen`. They must agree."""
    in_row = sheet.units.get(index)
    in_heading = _in_heading(sheet.header[index], model.units[name], bool(in_row or chosen))
    texts = {"its heading": in_heading, "the row of units": in_row, "your matching": chosen or None}
    stated = {where: text for where, text in texts.items() if text is not None}
    where = sheet.column_name(index)
    if in_row and not is_unit(in_row):
        raise refusal(f"{where} has {quoted(in_row)} in the row of units, which is no known unit.")
    known = [read_unit(text) for text in stated.values() if is_unit(text)]
    if not all(are_alike(known[0], unit) for unit in known):
        sayings = " but ".join(f"{source} says {text}" for source, text in stated.items())
        raise refusal(f"{where} has two units: {sayings}.", mend="Make the two agree.")
    units = [heading_unit(model, name, text) for text in stated.values()]
    return units[0] if units else None


def _in_heading(heading: str, wanted: Unit, is_stated_elsewhere: bool) -> str | None:
    """What stands for a unit. Brackets may hold a word, as in `Height (clear)` or `Posts (no.)`."""
    bracketed = split_heading(heading)[1]
    if bracketed is None:
        last_word = unit_in_heading(heading)
        suits = last_word and wanted.text and read_unit(last_word).dimension == wanted.dimension
        return last_word if suits else None
    is_a_word = not is_unit(bracketed) and (
        is_stated_elsewhere or NO_UNIT_WORDS.fullmatch(bracketed)
    )
    return None if is_a_word else bracketed
