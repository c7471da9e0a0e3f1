"""Run the examples written inside rule files."""

import itertools
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from clausebook.errors import Problems, located, quoted, refusal
from clausebook.evaluate.given import read_value
from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.trace import work_out
from clausebook.evaluate.verdicts import verdict_of
from clausebook.read.document import place_of
from clausebook.read.quantities import Quantity, read_quantity
from clausebook.read.rules import Heading, Kind, Rule, folded
from clausebook.read.tables import NO_VALUE_WORDS
from clausebook.resolve import resolve
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.suggestions import suggestion

from ..present.figures import amount
from .pairs import date_for, models, try_resolve

_LEAST_TOLERANCE, _MOST_TOLERANCE = 0.001, 0.01


@dataclass(frozen=True)
class Example:
    """A figure that a rule should give for some values, and where that figure comes from."""

    expect: str
    given: Mapping[str, str] = field(default_factory=dict)
    source: str = ""
    tolerance: str | None = None


def examples_of(rule: Rule) -> list[Example]:
    return [Example(**each) for each in rule.examples]


def run_examples(library: Library, headings: Iterable[Heading]) -> list[dict[str, Any]]:
    """What each example gave. `tolerance` and `difference` are fractions of an expected number."""
    problems, outcomes = Problems(), []
    for heading in headings:
        with problems.collect():
            file = library.read(heading)
            problems += file.problems
            for rule in (e for e in file.entries if isinstance(e, Rule) and e.examples):
                model, instance = _setting(library, rule)
                for example in examples_of(rule):
                    with problems.collect():
                        outcomes.append(_run(example, rule, instance, model))
    problems.raise_any()
    return outcomes


def _setting(library: Library, rule: Rule) -> tuple[Model, Rule]:
    """The rule's file alone if it can stand alone; else the first system that uses the rule."""
    file = rule.origin.file
    alone = try_resolve(library, file, None)
    for model in itertools.chain([alone] if alone else [], models(library)):
        for name, instance in model.rules.items():
            if rule.origin in (model.origins_of(name) if rule.adds_rows else [instance.origin]):
                return model, instance
    resolve(library, file, None, date_for(file))  # If the file has errors, they are the cause.
    raise refusal(f"No system uses '{rule.name}', so its examples cannot run.", rule.place)


def _run(example: Example, written: Rule, rule: Rule, model: Model) -> dict[str, Any]:
    given = {}
    for local, text in example.given.items():
        name = _full_name(local, rule, model)
        if name == rule.name:
            raise refusal("An example cannot give the value that it tests.", place_of(local))
        given[name] = read_value(model, name, text)
    value = work_out(model, {}, given)[rule.name].value
    if isinstance(value, NoValue) and value.missing:
        cause = f"This example of '{written.name}' must give {', '.join(sorted(value.missing))}."
        raise refusal(cause, place_of(example.expect))
    shown = Quantity(value, model.units[rule.name]) if isinstance(value, float) else value
    found = verdict_of(value) if rule.kind == Kind.CHECK else amount(shown, 6)
    # A verdict, or the lack of a value, is compared as a word.
    is_word = folded(example.expect) in (*NO_VALUE_WORDS, "pass", "fail")
    expected = None if is_word else read_value(model, rule.name, example.expect, bare=True)
    tolerance = difference = None
    agrees = value == expected
    if isinstance(value, float) and isinstance(expected, float):
        tolerance = _tolerance(example)
        agrees = abs(value - expected) <= tolerance * abs(expected)
        difference = abs(value / expected - 1) if expected else None
    return {
        "file": written.origin.file.label,
        "rule": written.name,
        "place": str(place_of(example.expect)),
        "passed": folded(example.expect) == folded(found) or agrees,
        "expected": str(example.expect),
        "found": found,
        "source": " ".join(example.source.split()),
        "tolerance": tolerance,
        "difference": difference,
    }


def _tolerance(example: Example) -> float:
    """As stated; or half the last digit written, kept between a thousandth and a hundredth."""
    if example.tolerance:
        with located(place_of(example.tolerance)):
            return read_quantity(example.tolerance).si
    digits = re.sub(r"\D", "", re.split(r"[A-Za-z]", example.expect)[0])
    return min(max(0.5 / max(float(digits or 1), 1), _LEAST_TOLERANCE), _MOST_TOLERANCE)


def _full_name(local: str, rule: Rule, model: Model) -> str:
    for name in [*(f"{part.name}.{local}" for part in reversed(rule.parts)), str(local)]:
        if name in model.rules:
            return model.find(name)
    raise refusal(f"Unknown name {quoted(local)}.", place_of(local), suggestion(local, model.rules))
