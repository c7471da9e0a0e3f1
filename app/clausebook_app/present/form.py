"""A system's inputs, described for whoever fills them in: a template, a form or an editor."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from clausebook.evaluate.trace import work_out
from clausebook.read.inputs import range_text
from clausebook.read.rules import Input, Kind, Rule
from clausebook.read.tree import Marker, Number
from clausebook.resolve.model import Model

from ..language import tr
from .figures import MOST_DIGITS, amount

_WORDS = re.compile(r"(?![ivx]+$)[a-z]{2,}(-[a-z]+)*")


@dataclass(frozen=True)
class Field:
    """An input as a form shows it. `default` is fixed; one that is `worked_out` has a formula."""

    name: str
    title: str
    group: str
    unit: str
    choices: Mapping[str, str]
    range: str
    default: str | None
    worked_out: bool
    required: bool
    help: str


@lru_cache(maxsize=64)
def fields(model: Model) -> tuple[Field, ...]:
    """The inputs that the system can use, by group. A blank design lacks the `required`.

    Cached, since this works out a whole design and the workbench asks at every keystroke.
    """
    required = work_out(model, {}, {}).missing(model.demanded)
    found = [
        _field(rule, model, name in required)
        for name, rule in model.inputs.items()
        if name in model.needed or rule.origin.file is model.system
    ]
    groups = grouped(found)
    order = sorted(groups, key=lambda group: not any(field.required for field in groups[group]))
    return tuple(f for group in order for f in sorted(groups[group], key=lambda f: not f.required))


def grouped(found: Iterable[Field]) -> dict[str, list[Field]]:
    groups: dict[str, list[Field]] = {}
    for field in found:
        groups.setdefault(field.group, []).append(field)
    return groups


def choice_title(name: str, description: str) -> str:
    """A choice as a form shows it. A code, such as II or CC2, stays in front of its description."""
    is_code = not _WORDS.fullmatch(name)
    if not description:
        return name if is_code else name.capitalize().replace("-", " ")
    is_said = name.lower() in description.lower().split()
    return f"{name}: {description}" if is_code and not is_said else description


def by_title(rule: Rule, value: str) -> str:
    """The value as it is, unless it is one of the rule's choices."""
    choices = rule.input.choices if rule.input else {}
    return choice_title(value, tr(choices[value])) if value in choices else value


def _field(rule: Rule, model: Model, required: bool) -> Field:
    assert rule.kind == Kind.INPUT
    allowed, unit = rule.input or Input(), model.units[rule.name]
    tree, default = rule.formula and rule.formula.tree, None
    if isinstance(tree, Number):
        default = amount(tree.quantity, MOST_DIGITS)
    elif isinstance(tree, ast.Constant):
        default = str(tree.value)
    return Field(
        name=rule.name,
        title=rule.full_title,
        group=rule.group or "Inputs",
        unit=unit.text,
        choices={str(choice): str(text) for choice, text in allowed.choices.items()},
        range=range_text(allowed, unit),
        default=default,
        worked_out=default is None and not isinstance(tree, Marker | None),
        required=required,
        help=rule.provenance.note or "",
    )
