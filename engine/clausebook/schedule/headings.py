"""Decide which columns are inputs. A near miss is refused: it would check the base value."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from ..columns.cells import split_heading
from ..errors import ClausebookError, Problems, nearest, quoted
from ..evaluate.given import Siblings
from ..read.units import PLAIN, read_unit
from ..resolve.model import Model
from .sheet import column_letter

RULESET = "ruleset"
_NEAR = 0.8


class Headings:
    """The names that a column may have, over every ruleset that suits the system."""

    def __init__(self, model: Model, siblings: Siblings, kept: Iterable[str] = ()) -> None:
        self._inputs = {name: each for each in [*siblings(), model] for name in each.inputs}
        self._exact = {*self._inputs, RULESET}
        self._names = {_fold(name): name for name in sorted(self._exact)}
        self._worked_out = {_fold(name) for name in model.rules} - self._names.keys()
        self._titles = {_fold(m.rules[name].full_title): name for name, m in self._inputs.items()}
        self._kept = {_fold(split_heading(heading)[0]) for heading in kept}

    def owner(self, name: str) -> Model:
        """A model in which `name` is an input."""
        return self._inputs[name]

    def score(self, row: Iterable[Any]) -> int:
        """How much a row looks like the header."""
        texts = [cell for cell in row if isinstance(cell, str) and 0 < len(cell) < 100]
        return sum(2 if self._named(text) else bool(self._near(text)) for text in texts)

    def inputs(self, header: Sequence[str]) -> dict[str, int]:
        """The position of the column for each input."""
        found: dict[str, int] = {}
        problems = Problems()
        for index, heading in enumerate(header):
            name, where = self._named(heading), f"Column {column_letter(index)}, {quoted(heading)},"
            folded = _fold(split_heading(heading)[0])
            keep = f'If it is only a note, add --keep "{heading[:60]}".'
            if folded in self._kept:
                continue
            if name in found:
                problems.add(
                    f"{where} gives '{name}' a second time.", mend="Remove one of the two."
                )
            elif name:
                found[name] = index
            elif near := self._near(heading):
                problems.add(f"{where} is not an input.", mend=f"Did you mean '{near}'? {keep}")
            elif folded in self._worked_out or folded in ("system", "overrides"):
                problems.add(
                    f"{where} cannot be set row by row.", mend=f"Set it in the design. {keep}"
                )
        problems.raise_any()
        return found

    def _named(self, heading: str) -> str | None:
        name = split_heading(heading)[0]
        return name if name in self._exact else self._names.get(_fold(name))

    def _near(self, heading: str) -> str | None:
        name, unit = split_heading(heading)
        folded = _fold(name)
        words = folded.split("_")
        for cut in range(1, len(words)):
            stem, rest = "_".join(words[:cut]), "/".join(words[cut:]).removeprefix("in/")
            if stem in self._names and (_is_unit(rest) or unit):
                return self._names[stem]
        slip = next((known for known in sorted(self._names) if _one_slip(folded, known)), None)
        if match := slip or nearest(folded, self._names, _NEAR):
            return self._names[match]
        return self._titles.get(folded) or self._shares_words(words, unit)

    def _shares_words(self, words: Collection[str], unit: str | None) -> str | None:
        """`width [mm]` beside `panel_width`, or `glass height [mm]` beside `height`."""
        if not (unit and _is_unit(unit)):
            return None
        for name, model in sorted(self._inputs.items(), key=lambda item: (len(item[0]), item[0])):
            own = set(_fold(name).split("_"))
            alike = own <= set(words) or own >= set(words)
            if alike and model.units[name].dimension == read_unit(unit).dimension != PLAIN:
                return name
        return None


def _fold(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"[\W_]+", "_", plain).strip("_")


def _is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except ClausebookError:
        return False
    return True


def _one_slip(typed: str, name: str) -> bool:
    """Whether one letter is wrong or two are swapped, which a ratio misses in short names."""
    if len(typed) != len(name) or len(name) < 3:
        return False
    wrong = [pair for pair in zip(typed, name, strict=True) if pair[0] != pair[1]]
    return len(wrong) == 1 or (len(wrong) == 2 and wrong[0] == wrong[1][::-1])
