"""Recognise the input that a column's heading names, or nearly names."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from clausebook.calculation import Calculation
from clausebook.columns.cells import cell_text, split_heading
from clausebook.errors import Problems, quoted, refusal
from clausebook.read.document import place_of
from clausebook.read.quantities import starts_with_number
from clausebook.read.rules import Input, folded
from clausebook.read.units import PLAIN, read_unit
from clausebook.resolve.model import Model
from clausebook.suggestions import suggestion

from .cell_text import has_dimension, is_unit, stored
from .limits import COLUMNS
from .sheet import first_few, tidy

RULESET = "ruleset"
_LETTER = re.compile(r"[^\W\d_]")
_LAST_WORD = re.compile(r"\w[\s,_/]+(m|[^\s,_]{2,})$")
_WORDS = {"in", "min", "bar", "day", "days", "year", "years", "foot", "sec", "dan", "um"}
"""Units that stand in a heading more often as ordinary words."""
_METRES = re.compile(r"(milli|[cz]enti)?met(er|re)[ns]?|qm|lfm", re.IGNORECASE)
_NEAR = 0.8
_SAMPLE = 1000
_LONGEST = 100
_NEAR_MISSES_SCORED = 20


@dataclass(frozen=True)
class ColumnMatch:
    """What a column gives: an `input`, with a `unit` for its bare numbers, or else only a note."""

    input: str = ""
    unit: str = ""


class Headings:
    """The names that a column may have. Other rulesets are loaded only if a header needs them.

    `own` gives the input for each of a schedule's own headings, perhaps with a unit: `height [mm]`.
    `inputs` has a model for each input that is known, and `choices` its words, folded.
    """

    def __init__(self, calculation: Calculation, own: Mapping[str, str]) -> None:
        self._calculation, self._knows_all = calculation, False
        self._learn([calculation.model])
        self._own = {tidy(heading): name for heading, name in own.items()}
        self._own_by_stem = {stem(heading): name for heading, name in own.items()}
        self._own_in_any_unit: dict[str, set[str]] = {}
        for heading, name in own.items():
            self._own_in_any_unit.setdefault(_without_unit(heading), set()).add(name)

    def learn_other_rulesets(self) -> None:
        if not self._knows_all:
            self._learn([*self._calculation.siblings(), self._calculation.model])
            self._knows_all = True

    def matches(self, header: Sequence[str], kept: Collection[str] = ()) -> dict[int, ColumnMatch]:
        """The columns whose heading says what they give. Those as in `kept` are only notes."""
        notes, found = kept_among(header, kept), {}
        if not self._knows_all and any(map(self._needs_other_rulesets, set(header) - notes)):
            self.learn_other_rulesets()
        for index, heading in enumerate(header):
            if heading in notes:
                found[index] = ColumnMatch()
            elif name := self.named(heading):
                unit = split_heading(min(self._meanings(heading), default=""))[1]
                found[index] = ColumnMatch(name, unit or "")
        return found

    def _needs_other_rulesets(self, heading: str) -> bool:
        """Their inputs matter only if rows name rulesets, but must not be taken for slips."""
        if name := self.named(heading):
            return name == RULESET
        may_be_an_input = "_" in heading or unit_in_heading(heading)
        return bool(may_be_an_input or any(self.near(heading)) or self.names_a_rule(heading))

    def _learn(self, models: Sequence[Model]) -> None:
        model = self._calculation.model
        self.inputs = {name: each for each in models for name in each.inputs}
        self.choices = {RULESET: set(map(folded, self._calculation.library.ids("ruleset")))}
        self._usual: dict[str, list[str]] = {}
        for name, owner in self.inputs.items():
            for key in {_letters(each) for each in usual_headings(owner, name)}:
                self._usual.setdefault(key, []).append(name)
        for name, owner in sorted(self.inputs.items()):
            allowed = owner.rules[name].input or Input()
            self.choices[name] = {*map(folded, allowed.choices), *allowed.aliases}
        self._names = {_fold(name): name for name in sorted(self.choices)}
        self._names |= {_fold(old): n for old, n in model.former_names.items() if n in self.choices}
        self._worked_out = {_fold(name) for name in model.rules} | {"system", "overrides"}
        self._models = models
        self._titles = {name: _fold(m.rules[name].full_title) for name, m in self.inputs.items()}

    def score(self, row: Sequence[Any]) -> float:
        """How much a row looks like the header. Near misses are slow to find, so few are tried."""
        texts = [tidy(cell) for cell in row[:COLUMNS] if isinstance(cell, str)]
        headings = [text for text in texts if 0 < len(text) < _LONGEST]
        others = [text for text in headings if not self.named(text)]
        words = [text for text in others if _LETTER.search(text)]
        near_misses = sum(any(self.near(text)) for text in words[:_NEAR_MISSES_SCORED])
        usual = sum(map(bool, map(self.usually, words))) / (COLUMNS + 1)  # It only breaks a tie.
        return 2 * (len(headings) - len(others)) + near_misses + usual

    def usually(self, heading: str) -> list[str]:
        """The inputs that the rule files list this heading for. None is read on that account."""
        name, unit = split_heading(heading[:_LONGEST])[0], unit_in_heading(heading)
        bare = name.removesuffix(unit or "").rstrip().removesuffix(" in")
        return self._usual.get(_letters(bare), [])

    def named(self, heading: str) -> str | None:
        """The input that a heading gives."""
        meanings = self._meanings(heading)
        return self._input_called(min(meanings, default=heading)) if len(meanings) < 2 else None

    def _input_called(self, heading: str) -> str | None:
        name, plain = split_heading(heading)[0], stem(heading)
        joined = self._names.get(plain.replace("_", ""))
        return name if name in self.choices else self._names.get(plain, joined)

    def names_a_rule(self, heading: str) -> bool:
        return stem(heading) in self._worked_out

    def is_later(self, name: str) -> bool:
        """Whether a later release added this name, so that older schedules use the word freely."""
        rules = (rule for model in reversed(self._models) for rule in model.rules.values())
        plain = _fold(name)
        rule = next((each for each in rules if _fold(each.name) == plain), None)
        if rule is None or rule.formerly:
            return False
        added = rule.since, rule.origin.file.document.get("since"), *(p.since for p in rule.parts)
        return any(added)

    def with_choices(self, column: Sequence[Any], share: float = 1) -> list[str]:
        """The inputs whose choices make up at least this `share` of the column's distinct cells.

        Numbers, letters, yes and no could as well be levels, blocks or ticks, and do not count.
        """
        texts = (tidy(str(stored(cell))) for cell in set(column[:_SAMPLE]))
        cells = set(map(folded, texts)) - {""}
        telling = {cell for cell in cells if not re.fullmatch(r"\d+|[a-z]\d?|[ivx]+|yes|no", cell)}
        return [
            name
            for name, words in self.choices.items()
            if telling & words and len(cells & words) >= share * len(cells)
        ]

    def near(self, heading: str) -> Iterator[str]:
        """The inputs that a heading may have been meant for. One may come up more than once."""
        name, unit = split_heading(heading)
        plain = _fold(name)[:_LONGEST]
        words = plain.split("_")
        for cut in range(1, len(words)):
            start, rest = "_".join(words[:cut]), "/".join(words[cut:]).removeprefix("in/")
            if start in self._names and (is_unit(rest) or unit):
                yield self._names[start]
        yield from (self._names[known] for known in sorted(self._names) if _one_slip(plain, known))
        yield from (self._names[each] for each in get_close_matches(plain, self._names, 1, _NEAR))
        yield from (each for each, title in self._titles.items() if title == plain)
        yield from self.sharing_words(heading)
        for own in get_close_matches(stem(heading)[:_LONGEST], self._own_by_stem, 1, _NEAR):
            yield split_heading(self._own_by_stem[own])[0]

    def sharing_words(self, heading: str) -> Iterator[str]:
        """Inputs such as `panel_width` for `width [mm]`, or `height` for `glass height [mm]`."""
        words, unit = stem(heading)[:_LONGEST].split("_"), split_heading(heading)[1]
        if not (unit and is_unit(unit)):
            return
        for name, model in sorted(self.inputs.items(), key=lambda item: (len(item[0]), item[0])):
            own = set(_fold(name).split("_"))
            # A part has many inputs, and `Area` alone does not mean its `stress_area`.
            in_part = set(_fold(name.rpartition(".")[2]).split("_")) if "." in name else set()
            alike = own <= set(words) or in_part <= set(words) <= own
            if alike and model.units[name].dimension == read_unit(unit).dimension != PLAIN:
                yield name

    def refuse_absent(self, header: Sequence[str], asked: Mapping[str, str]) -> None:
        """Refuse headings that were `asked` for this schedule, and that it lacks."""
        problems = Problems()
        for wanted, name in asked.items():
            alike = (each for each in header if _without_unit(each) == _without_unit(wanted))
            if not any(name in self._meanings(each) for each in alike):
                cause = f"No column is headed {quoted(wanted)}, so none gives {quoted(name)}."
                headings = first_few([quoted(tidy(each)) for each in header if each.strip()])
                problems.add(cause, mend=f"The headings are {headings}.")
        problems.raise_any()

    def refuse_unusable(self, header: Sequence[str], kept: Collection[str]) -> None:
        """Refuse own headings that give no input, and would leave every row at its base value."""
        self.matches(header, kept)  # It may be an input of another ruleset.
        notes, problems, model = kept_among(header, kept), Problems(), self._calculation.model
        for heading in (each for each in header if each not in notes):
            meanings = sorted(self._meanings(heading))
            column = f"The column {quoted(heading)}"
            if len(meanings) > 1:
                cause = f"{column} could give {' or '.join(meanings)}."
                problems.add(cause, mend="Write its heading exactly as in 'columns'.")
            elif meanings and not self.named(heading):
                meant, system = meanings[0], model.system.id
                cause = f"{column} is to give {quoted(meant)}, which is not an input of {system}."
                mend = f"{suggestion(meant, model.inputs)} {if_only_a_note(heading)}".strip()
                problems.add(cause, place_of(meant), mend)
        problems.raise_any()

    def _meanings(self, heading: str) -> set[str]:
        """The inputs that an own heading may give. Letter case counts only to tell `H` from `h`."""
        if exact := self._own.get(tidy(heading)):
            return {exact}
        meanings = self._own_in_any_unit.get(_without_unit(heading), set())
        itself = self._input_called(heading) if meanings else None
        return meanings | {itself} if itself else meanings


class MatchedHeadings(Headings):
    """Columns that a person has matched to inputs one by one, whatever their headings.

    The header is found in the same row whatever is `chosen`, and even if it names no input.
    """

    def __init__(self, calculation: Calculation, chosen: Mapping[int, ColumnMatch]) -> None:
        super().__init__(calculation, {})
        self.learn_other_rulesets()
        self._chosen = chosen
        for match in chosen.values():
            if match.input and match.input not in self.choices:
                cause = f"This design has no input {quoted(match.input)}."
                raise refusal(cause, mend="Match the columns again.")

    def score(self, row: Sequence[Any]) -> float:
        """A header has many different words and no numbers."""
        texts = {cell_text(cell).strip() for cell in row[:COLUMNS]} - {""}
        numbers = sum(map(starts_with_number, texts))
        return super().score(row) + max(0, len(texts) - 2 * numbers)

    def matches(self, header: Sequence[str], kept: Collection[str] = ()) -> dict[int, ColumnMatch]:
        return {index: self._chosen[index] for index in range(len(header)) if index in self._chosen}


def usual_headings(model: Model, name: str) -> list[str]:
    """What schedules call an input that the system uses: its title, and what any file lists."""
    rule, listed = model.rules[name], (f.heading.document.get("headings", {}) for f in model.files)
    usual = [rule.title, *(text for each in listed for text in each.get(rule.origin.name, ()))]
    return usual if name in model.needed else []


def _letters(heading: str) -> str:
    """Without accents, spaces or punctuation, in which senders differ most."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", heading).casefold())


def stem(heading: str) -> str:
    """A heading without its unit, letter case or punctuation."""
    return _fold(split_heading(heading)[0])


def kept_among(header: Collection[str], kept: Iterable[str]) -> set[str]:
    """The headings that are called notes. Keeping `Glass (m2)` must not silence `Glass`."""
    notes = set()
    for each in kept:
        exact = [heading for heading in header if tidy(heading) == tidy(each)]
        in_full = [heading for heading in header if _fold(heading) == _fold(each)]
        by_stem = [heading for heading in header if stem(heading) == _fold(each)]
        notes.update(exact or in_full or by_stem)
    return notes


def _without_unit(heading: str) -> str:
    """As `stem`, but brackets that hold no known unit stay: `H (post)` is not `H (glass)`."""
    name, bracketed = split_heading(heading)
    name = name if bracketed is None or is_unit(bracketed) else heading
    return _fold(name) or name


def mentions_unit(heading: str) -> bool:
    """Whether a unit stands anywhere in it, even one that cannot be read: `Wind (kN/qm) *`."""
    words = re.findall(r"[^\W\d_]+", unicodedata.normalize("NFKC", heading[-_LONGEST:]))
    symbols = (word for word in words if len(word) > 1 and word.lower() not in _WORDS)
    in_metres = "m" in words[1:] or any(map(_METRES.fullmatch, words))
    return bool(unit_in_heading(heading)) or in_metres or any(map(has_dimension, symbols))


def unit_in_heading(heading: str) -> str | None:
    """The unit in `H (mm)`, or the word that looks like one in `H mm` or `Wind, kN/m2`."""
    name, bracketed = split_heading(heading)
    if bracketed is not None:
        return bracketed if has_dimension(bracketed) else None
    last = _LAST_WORD.search(name[-_LONGEST:])
    return last[1] if last and last[1].lower() not in _WORDS and has_dimension(last[1]) else None


def if_only_a_note(heading: str) -> str:
    return f'If it is only a note, add --keep "{tidy(heading)[:_LONGEST]}".'


def _fold(name: str) -> str:
    plain = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"[\W_]+", "_", plain).strip("_")


def _one_slip(typed: str, name: str) -> bool:
    """Whether one letter is wrong or two are swapped, which a ratio misses in short names."""
    if len(typed) != len(name) or len(name) < 3:
        return False
    wrong = [pair for pair in zip(typed, name, strict=True) if pair[0] != pair[1]]
    return len(wrong) == 1 or (len(wrong) == 2 and wrong[0] == wrong[1][::-1])
