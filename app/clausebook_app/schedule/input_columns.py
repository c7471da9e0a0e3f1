"""What a column gives besides its name: an input's unit, or signs that it was meant for one."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from clausebook.columns.cells import cell_text, heading_unit, is_bare, read_cells, split_heading
from clausebook.errors import Problems, quoted, refusal
from clausebook.read.quantities import starts_with_number
from clausebook.read.units import Unit, read_unit
from clausebook.resolve.model import Model
from clausebook.resolve.types import Words

from .cell_text import are_alike
from .header_rows import NO_UNIT_WORDS, has_numbers
from .headings import (
    ColumnMatch,
    Headings,
    if_only_a_note,
    mentions_unit,
    stem,
    unit_in_heading,
)
from .number_formats import FormattedCell, has_dimension, is_unit
from .sheet import Sheet

MAY_GIVE = "Columns that may give an input"
_SAMPLE = 1000
_TRIED = 50
_MOSTLY = 0.5
_QUANTITY = re.compile(r"(?:[-+~]|ca\.? |approx\.? |[\d.,]+ ?[x×] ?)?\d[\d.,]*( \S+|m|\D\S+)")
"""A single letter that touches the number, as in 3N, is more likely part of a mark."""


@dataclass(frozen=True)
class NearMiss:
    """Why a column looks as if it were meant for an input, and for which it may be."""

    cause: str
    resembled: Sequence[str] = ()
    fitting: Sequence[str] = ()
    """The inputs that suit its values too. None of them is known to be likelier than another."""


def stated_unit(sheet: Sheet, index: int) -> str | None:
    """The unit that the heading has, or else the row of units."""
    stated = (unit_in_heading(sheet.header[index]), sheet.units.get(index))
    return next((text for text in stated if text and has_dimension(text)), None)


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


def near_miss(
    sheet: Sheet, index: int, headings: Headings, found: Collection[str]
) -> NearMiss | None:
    """Why a column seems meant for an input, if it does. Other columns give those `found`."""
    heading = sheet.header[index]
    in_full = f"{heading} [{sheet.units[index]}]" if index in sheet.units else heading
    if near := list(dict.fromkeys([*headings.near(heading), *headings.near(in_full)])):
        fitting = [name for name in near if _takes_values(sheet, index, headings, name)]
        names = " or ".join(map(quoted, fitting or near))
        return NearMiss(f"is not an input. Did you mean {names}?", near, fitting)
    if headings.names_a_rule(heading):
        return NearMiss("is in the rules, but is not an input.")
    if held := [name for name in headings.with_choices(sheet.columns[index]) if name not in found]:
        names = " or ".join(map(quoted, held))
        return NearMiss(f"is not an input, yet holds values of {names}.", held, held)
    return None


def _takes_values(sheet: Sheet, index: int, headings: Headings, name: str) -> bool:
    """Whether an input allows any of a column's first values. One typing error rules out none."""
    model, stated = headings.inputs.get(name), stated_unit(sheet, index)
    if not model:
        return True
    cells = [cell for cell in sheet.columns[index][:_TRIED] if cell != ""]
    unit = read_unit(stated) if stated else None
    if _lacks_unit(sheet, index, model.units[name]):
        return True  # Its unit has yet to be chosen.
    unit = None if isinstance(model.types[name], Words) else unit
    return len(read_cells(model, name, unit, cells).faults) < max(len(cells), 1)


def suggested_inputs(sheet: Sheet, index: int, headings: Headings) -> list[str]:
    """The inputs that usually have this column's heading, and that its unit and values suit."""

    def suits(name: str) -> bool:
        has_own_words = isinstance(headings.inputs[name].types[name], Words)
        is_plain = has_own_words and not stated_unit(sheet, index)
        return is_plain or _takes_values(sheet, index, headings, name)

    return list(filter(suits, headings.usually(sheet.header[index])))


def column_options(
    sheet: Sheet, headings: Headings, matches: Mapping[int, ColumnMatch]
) -> Iterator[str]:
    """How to tie each column that is not matched to each input that is suggested for it."""
    found = {match.input for match in matches.values()}
    for index in (index for index in range(len(sheet.header)) if index not in matches):
        for name in (n for n in suggested_inputs(sheet, index, headings) if n not in found):
            model = headings.inputs[name]
            unit = " [UNIT]" if _lacks_unit(sheet, index, model.units[name]) else ""
            option = f'--column "{sheet.heading(index)}={name}{unit}"'
            yield f"{option} if it is {model.rules[name].full_title}"


def _lacks_unit(sheet: Sheet, index: int, wanted: Unit) -> bool:
    texts = map(cell_text, sheet.columns[index][:_TRIED])
    return bool(wanted.text) and not stated_unit(sheet, index) and any(map(is_bare, texts))


def near_misses(
    sheet: Sheet, headings: Headings, matches: Mapping[int, ColumnMatch]
) -> dict[int, NearMiss]:
    """The near misses by column, among the columns that are not matched."""
    found = {match.input for match in matches.values()}
    others = (index for index in range(len(sheet.header)) if index not in matches)
    return {i: miss for i in others if (miss := near_miss(sheet, i, headings, found))}


def near_miss_problems(
    sheet: Sheet,
    headings: Headings,
    matches: Mapping[int, ColumnMatch],
    misses: Mapping[int, NearMiss],
) -> Problems:
    found = {match.input: index for index, match in reversed(list(matches.items()))}
    problems = Problems()
    for index, heading in enumerate(sheet.header):
        where = sheet.column_name(index)
        if index not in matches:
            if (miss := misses.get(index)) and not _was_accepted(heading, miss, headings):
                problems.add(f"{where} {miss.cause}", mend=if_only_a_note(heading))
        elif (name := matches[index].input) and found[name] != index:
            mend = f"Remove one of the two. {if_only_a_note(heading)}"
            problems.add(f"{where} gives '{name}' again.", mend=mend)
    return problems


def _was_accepted(heading: str, miss: NearMiss, headings: Headings) -> bool:
    """Whether it is a plain word that only resembles a later name, and so is merely unread."""
    resembled = [*(miss.resembled[:1] or [stem(heading)]), *headings.sharing_words(heading)]
    return "_" not in heading and all(map(headings.is_later, resembled))


def unread_columns(
    sheet: Sheet,
    headings: Headings,
    matches: Mapping[int, ColumnMatch],
    misses: Collection[int],
    all_matter: bool,
) -> Iterator[tuple[int, str]]:
    """The unmatched columns that may matter, each with the start of a sentence that says so."""
    found = {match.input for match in matches.values()}
    for index in range(len(sheet.header)):
        if index in matches:
            continue
        if sign := sign_of_an_input(sheet, index, headings, found):
            yield index, f"{sheet.column_name(index)} {sign} but names no input"
        elif index in misses:
            yield index, f"{sheet.column_name(index)} resembles a rule but names no input"
        elif set(suggested_inputs(sheet, index, headings)) - found:
            yield index, f"{sheet.column_name(index)} has a usual heading but names no input"
        elif all_matter:
            yield index, f"{sheet.column_name(index)} names no input"


def sign_of_an_input(
    sheet: Sheet, index: int, headings: Headings, found: Collection[str]
) -> str | None:
    """What shows that a column may matter, though it is too little to refuse it for."""
    if _has_unit(sheet, index):
        return "has a unit"
    held = headings.with_choices(sheet.columns[index], _MOSTLY)
    return next((f"holds values of '{name}'" for name in held if name not in found), None)


def _has_unit(sheet: Sheet, index: int) -> bool:
    """Whether a unit stands in the heading, over or under it, in a format, or in most cells."""
    column = sheet.columns[index]
    formats = {cell.format.unit for cell in column if isinstance(cell, FormattedCell)}
    if mentions_unit(sheet.header[index]) or index in sheet.units:
        return True
    if has_numbers(column[:_SAMPLE]) and any(map(mentions_unit, _rest_of_heading(sheet, index))):
        return True
    texts = [cell for cell in set(column[:_SAMPLE]) if isinstance(cell, str) and cell.strip()]
    with_units = sum(map(_is_quantity, texts))
    return any(map(has_dimension, formats)) or 2 * with_units > len(texts)


def _rest_of_heading(sheet: Sheet, index: int) -> list[str]:
    """The words over and under a heading, in case the header takes two rows."""
    upper = sheet.above[-1] if sheet.above else []
    is_a_title = sum(map(bool, upper)) < 2 or any(map(starts_with_number, upper))
    over = [] if is_a_title else upper[index : index + 1]
    under = [row.cells[index] for row in sheet.skipped if row.kind == "units"]
    texts = map(cell_text, [*over, *under, sheet.columns[index][0]])
    return [text for text in texts if not starts_with_number(text)]


def _is_quantity(text: str) -> bool:
    found = _QUANTITY.fullmatch(text.strip()[:100])
    return bool(found and has_dimension(found[1].strip()))
