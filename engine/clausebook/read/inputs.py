"""Read what an input allows, and read a value against it.

An alias may be a pattern, so that one line spells every choice of a kind. In
`"{a}x{b} [mm]": "{a}/{b}"` the right side picks out the choices, with a name for each whole
number in them. The left side spells those: `{ }` holds a sum of products, `[x|y]` is either, and
`[x]` may be left out. Brackets that are written alike are filled alike.
"""

import ast
import itertools
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any

from ..errors import ClausebookError, located, quoted, refusal
from ..suggestions import MOST_LISTED, suggestion, typo_matches
from .document import is_yes, key_place, place_of
from .formula import parse_formula
from .quantities import Quantity, at_most, read_as, read_quantity, starts_with_number
from .rules import Input, folded
from .tree import Formula, number
from .units import NO_UNIT, Unit

_BOUNDS = ("min", "above", "max")
_MOST_NEAR = 6
_SYNONYMS = {"true": "yes", "false": "no", "yes": "true", "no": "false"}
_BRACES = re.compile(r"\{([^{}]*)\}")
_OPTIONS = re.compile(r"\[[^\[\]]*\]")
_NUMBER = re.compile(r"\d+(\.\d+)?")
_GAP = re.compile(r"-(?:(?<=\D-)(?=.)|(?<=.-)(?=\D))")
_TYPOGRAPHY = str.maketrans("×*,", "xx.")
_WHOLE, _DECIMAL = "([0-9]{1,9})", r"([0-9]{1,9}(?:\.[0-9]{1,2})?)"
_MOST_FORMS = 200


def read_input(
    written: Mapping[str, Any], unit: Unit | None
) -> tuple[Input, Formula | None, Unit | None]:
    """The input, its default and its unit: the one given, or that of its bounds or default."""
    choices = _choices(written.get("choices", []))
    is_choice = bool(choices) or "choices_from" in written
    if is_choice and (unit or any(key in written for key in _BOUNDS)):
        raise refusal("An input with choices has no unit or range.", place_of(written))
    stated = [written[key] for key in (*_BOUNDS, "default") if key in written]
    unit = None if is_choice else unit or next(filter(None, map(_unit_of, stated)), None)
    bounds = {}
    for key in (key for key in _BOUNDS if key in written):
        with located(place_of(written[key])):
            bounds[key] = read_as(written[key], unit or NO_UNIT, bare=True)
    lowest = bounds.get("min", bounds.get("above"))
    if lowest is not None and lowest > bounds.get("max", lowest):
        raise refusal("The maximum is below the minimum.", key_place(written, "max"))
    spellings = {folded(alias): meant for alias, meant in written.get("aliases", {}).items()}
    allowed = Input(
        choices=choices,
        choices_from=written.get("choices_from"),
        aliases={alias: meant for alias, meant in spellings.items() if isinstance(meant, str)},
        ambiguous={a: tuple(meant) for a, meant in spellings.items() if isinstance(meant, list)},
        stands_for=written.get("stands_for", {}),
        minimum=bounds.get("min"),
        above=bounds.get("above"),
        maximum=bounds.get("max"),
        whole=is_yes(written.get("whole")),
        excludes=tuple(written.get("excludes", ())),
        order_by=written.get("order_by"),
        is_part=is_yes(written.get("part")),
        assumed=is_yes(written.get("assumed")),
        descriptive=is_yes(written.get("descriptive")),
    )
    if "likely" in written and (is_choice or not allowed.assumed):
        mend = "Every one of an assumed input's choices is tried anyway."
        raise refusal("Only an assumed number takes 'likely'.", key_place(written, "likely"), mend)
    likely = (_in_range(text, allowed, unit, "value").si for text in written.get("likely", ()))
    default = _default(written["default"], allowed, unit) if "default" in written else None
    return replace(allowed, likely=tuple(likely)), default, unit


def read_choice(text: str, allowed: Input) -> str:
    """The choice that `text` names, in its own spelling."""
    if text in allowed.choices:
        return str(text)
    choices = {folded(choice): str(choice) for choice in allowed.choices}
    typed = folded(text)
    pointed = re.sub(r"^(\d+)\.0$", r"\1", typed.replace(",", "."))
    forms = [typed, unicodedata.normalize("NFC", typed), pointed, _SYNONYMS.get(typed)]
    for form in filter(None, [*forms, pattern_form(text, allowed)]):
        if form in choices:
            return choices[form]
        if meant := choices.get(folded(allowed.aliases.get(form, ""))):
            return meant
        if meanings := allowed.ambiguous.get(form):
            mend = f"Choose from: {', '.join(meanings)}."
            raise refusal(f"{quoted(text)} is ambiguous.", mend=mend)
    raise refusal(f"{quoted(text)} is not one of the choices.", mend=_mend(text, allowed))


def _mend(text: str, allowed: Input) -> str:
    worded = [alias for alias in allowed.aliases if not any(map(str.isdigit, alias))]
    if not typo_matches(text, list(allowed.choices)) and (typos := typo_matches(text, worded)):
        return f"Did you mean '{typos[0]}', which is read as {allowed.aliases[typos[0]]}?"
    if len(allowed.choices) <= MOST_LISTED or typo_matches(text, list(allowed.choices)):
        return suggestion(text, allowed.choices)
    nearest = get_close_matches(_tight(folded(text[:100])), allowed.choices, _MOST_NEAR, 0)
    return f"Of the {len(allowed.choices)}, these are nearest in name: {', '.join(nearest)}."


def range_fault(si: float, allowed: Input, unit: Unit) -> str | None:
    """Why `si` is not allowed, or None if it is."""
    if allowed.whole and not (at_most(si, round(si)) and at_most(round(si), si)):
        return f"{Quantity(si, unit)} is not a whole number."
    too_low = allowed.minimum is not None and not at_most(allowed.minimum, si)
    too_low |= allowed.above is not None and at_most(si, allowed.above)
    if too_low or (allowed.maximum is not None and not at_most(si, allowed.maximum)):
        return f"{Quantity(si, unit)} is out of range: it must be {range_text(allowed, unit)}."
    return None


def range_text(allowed: Input, unit: Unit) -> str:
    bounds = {"at least": allowed.minimum, "above": allowed.above, "at most": allowed.maximum}
    return " and ".join(
        f"{word} {Quantity(bound, unit)}" for word, bound in bounds.items() if bound is not None
    )


def _choices(written: list[str] | Mapping[str, str]) -> dict[str, str]:
    seen: set[str] = set()
    for choice in written:
        if folded(choice) in seen:
            raise refusal(f"The choice {quoted(choice)} is listed twice.", place_of(choice))
        seen.add(folded(choice))
    return dict.fromkeys(written, "") if isinstance(written, list) else dict(written)


def _unit_of(text: str) -> Unit | None:
    try:
        unit = read_quantity(text).unit
    except ClausebookError:
        return None
    return unit if unit.text else None


def _default(text: str, allowed: Input, unit: Unit | None) -> Formula:
    """A choice or a quantity if it reads as one, and a formula otherwise."""
    if allowed.choices_from:
        return Formula(ast.Constant(str(text)), text)
    if allowed.choices:
        if folded(text) in map(folded, allowed.choices):
            return Formula(ast.Constant(read_choice(text, allowed)), text)
        return parse_formula(text)
    try:
        read_quantity(text)
    except ClausebookError as as_quantity:
        try:
            return parse_formula(text)
        except ClausebookError:
            if not starts_with_number(text) or set(text) & set("*+()"):
                raise
            raise as_quantity.at(place_of(text)) from None
    return Formula(number(_in_range(text, allowed, unit, "default")), text)


def _in_range(text: str, allowed: Input, unit: Unit | None, role: str) -> Quantity:
    with located(place_of(text)):
        quantity = Quantity(read_as(text, unit or NO_UNIT, bare=True), unit or NO_UNIT)
        if fault := range_fault(quantity.si, allowed, quantity.unit):
            raise refusal(f"The {role} {fault}")
    return quantity


class _Spelt(str):
    """A choice that a pattern leads to. Only such an alias is matched loosely."""


def has_patterns(allowed: Input) -> bool:
    meanings = itertools.chain(allowed.aliases.values(), *allowed.ambiguous.values())
    return any(map(_BRACES.search, meanings))


def spelt_out(allowed: Input, choices: Collection[str]) -> Input:
    """`allowed` with plain aliases for its patterns. What two choices share is ambiguous."""
    written = {alias: (meant,) for alias, meant in allowed.aliases.items()} | {**allowed.ambiguous}
    own = {_tight(folded(choice)): choice for choice in choices}
    meanings: dict[str, dict[str, None]] = defaultdict(dict)
    plain: dict[str, tuple[str, ...]] = {}
    never_enough: set[str] = set()
    for alias, shapes in written.items():
        if not any(_BRACES.search(shape) and shape not in choices for shape in shapes):
            plain[alias] = shapes
            continue
        for shape in shapes:
            with located(place_of(shape)):
                for choice, forms in _spellings(alias, shape, tuple(choices)):
                    # A choice may itself be named as another is spelt, and lays claim to its forms.
                    claimants = dict.fromkeys([choice, *filter(None, map(own.get, forms))])
                    for form in forms:
                        meanings[form] |= claimants
                    never_enough.update(forms if len(shapes) > 1 else ())
    meanings |= {form: {own[form]: None} for form in own.keys() & meanings.keys()}
    spelt = cache(_Spelt)
    found = {form: tuple(map(spelt, meant)) for form, meant in meanings.items()} | plain
    shared = {form for form, meant in found.items() if len(meant) > 1}
    unsure = shared | never_enough - {*plain, *own}
    return replace(
        allowed,
        aliases={form: meant[0] for form, meant in found.items() if form not in unsure},
        ambiguous={form: meant for form, meant in found.items() if form in unsure},
    )


def pattern_form(text: str, allowed: Input) -> str | None:
    """The alias from a pattern that `text` is, but for spaces, commas and a number's last zeros."""
    tight = _tight(folded(text))
    trimmed = re.sub(r"^\d+\.\d+(?![\d.])", lambda number: f"{float(number[0]):.12g}", tight)
    for form in (tight, trimmed):
        meanings = allowed.ambiguous.get(form) or [allowed.aliases.get(form, "")]
        if isinstance(meanings[0], _Spelt):
            return form
    return None


def inputs_in_name(text: str, allowed: Input) -> dict[str, str | None]:
    """What a name stands for by the first pattern that it fits. Here `{ }` is any one number."""
    for pattern, inputs in allowed.stands_for.items():
        for pieces in map(_BRACES.split, _forms(folded(pattern))):
            if numbers := _numbers_in(_tight(folded(text)), pieces, _DECIMAL):
                with located(place_of(pattern)):
                    return {name: _filled(value, numbers) for name, value in inputs.items()}
    return {}


def _numbers_in(text: str, pieces: list[str], number: str) -> dict[str, float] | None:
    """By name, if `text` is these pieces with numbers between. A name twice is one number."""
    match = re.fullmatch(number.join(map(re.escape, pieces[::2])), text)
    found = set(zip(pieces[1::2], map(float, match.groups()), strict=True)) if match else set()
    return dict(found) if match and len(dict(found)) == len(found) else None


def _tight(text: str) -> str:
    """Folded text, in which a space is a hyphen, with one left only between two digits."""
    return _GAP.sub("", text).translate(_TYPOGRAPHY)


@lru_cache(maxsize=256)
def _spellings(alias: str, shape: str, choices: tuple[str, ...]) -> list[tuple[str, list[str]]]:
    """Each choice of this shape, with the forms in which `alias` spells it."""
    pieces = _BRACES.split(folded(shape))
    _filled(alias, dict.fromkeys(pieces[1::2], 1))  # A fault is told even if no choice fits.
    alike = (choice for choice in choices if folded(choice).startswith(pieces[0]))
    fits = ((choice, _numbers_in(folded(choice), pieces, _WHOLE)) for choice in alike)
    return [(choice, _forms(_filled(alias, found))) for choice, found in fits if found is not None]


def _filled(alias: str, numbers: Mapping[str, float]) -> str:
    def factor(text: str) -> float:
        if text not in numbers and not _NUMBER.fullmatch(text):
            cause = f"{quoted(text)} is not a number, nor a name on the right of this alias."
            raise refusal(cause, mend="Inside { }, join numbers and names with + and *.")
        return numbers[text] if text in numbers else float(text)

    def total(braces: re.Match[str]) -> str:
        terms = (re.split(r"-?\*-?", term) for term in braces[1].strip("-").split("+"))
        return f"{sum(math.prod(map(factor, term)) for term in terms):.12g}"

    return _BRACES.sub(total, alias)


def _forms(text: str) -> list[str]:
    forms = [text]
    for brackets in dict.fromkeys(_OPTIONS.findall(text)):
        options = brackets[1:-1].split("|") if "|" in brackets else [brackets[1:-1], ""]
        forms = [form.replace(brackets, option) for form in forms for option in options]
        if len(forms) > _MOST_FORMS:
            raise refusal(f"This alias has more than the limit of {_MOST_FORMS} forms.")
    return [_tight(form.strip("-")) for form in forms]
