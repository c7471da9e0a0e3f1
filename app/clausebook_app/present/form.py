"""A system's inputs, described for whoever fills them in: a template, a form or an editor."""

import ast
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any

from clausebook.evaluate.trace import work_out
from clausebook.read.inputs import range_text
from clausebook.read.rules import Heading, Input, Rule
from clausebook.read.schema import schema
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
    label: str
    group: str
    unit: str
    choices: Mapping[str, str]
    range: str
    default: str | None
    worked_out: bool
    required: bool
    help: str


@dataclass(frozen=True)
class Group:
    """Inputs that are asked for together. `switch` is as written in a `form`, or empty."""

    section: str
    title: str
    ask: list[str]
    more: list[str]
    switch: Mapping[str, Any]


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
    needed = {field.group for field in found if field.required}
    order = sorted(dict.fromkeys(field.group for field in found), key=lambda g: g not in needed)
    return tuple(sorted(found, key=lambda f: (order.index(f.group), not f.required)))


@lru_cache(maxsize=64)
def groups(model: Model) -> tuple[Group, ...]:
    """The name of every field once: where the files' `form` puts it, or else by its `group`."""
    written: dict[tuple[str, str], dict[str, Any]] = {}
    for file in reversed(model.files):
        for section, title, keys in _written_groups(file.heading):
            written.setdefault((section, title), {}).update(keys)
    left = {field.name: field for field in fields(model)}

    def take(group: Mapping[str, Any], key: str) -> list[str]:
        return [left.pop(name).name for each in group.get(key, ()) for name in matching(each, left)]

    found = {
        place: Group(*place, take(group, "ask"), take(group, "more"), group.get("switch", {}))
        for place, group in written.items()
    }
    for field in left.values():
        rule = model.rules[field.name]
        place = field.group, rule.member or field.group
        group = found.setdefault(place, Group(*place, [], [], {}))
        is_rare = (field.default or field.worked_out) and not (rule.input and rule.input.assumed)
        (group.more if is_rare and not field.required else group.ask).append(field.name)
    sections = [section for section, _ in found]
    filled = (group for group in found.values() if group.ask or group.more)
    return tuple(sorted(filled, key=lambda group: sections.index(group.section)))


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if fnmatchcase(name, pattern)]


def names_in_form(file: Heading) -> Iterator[str]:
    """Each name or pattern by which the file's `form` means an input."""
    form = file.document.get("form", {})
    yield from (*form.get("labels", ()), *form.get("choices", ()))
    for *_, group in _written_groups(file):
        for key, names in {**group, **group.get("switch", {})}.items():
            yield from () if key in ("switch", "within") else names


def _written_groups(file: Heading) -> Iterator[tuple[str, str, Mapping[str, Any]]]:
    for section, titled in file.document.get("form", {}).get("sections", {}).items():
        yield from ((section, title, group) for title, group in titled.items())


def _wording(model: Model, key: str, name: str) -> Any:
    """What the nearest `form` says of an input, by its full name or its name within a part."""
    said = [file.heading.document.get("form", {}).get(key, {}) for file in model.files]
    return next((each[n] for n in (name, name.split(".")[-1]) for each in said if n in each), None)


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
    allowed, unit = rule.input or Input(), model.units[rule.name]
    tree, default = rule.formula and rule.formula.tree, None
    if isinstance(tree, Number):
        default = amount(tree.quantity, MOST_DIGITS)
    elif isinstance(tree, ast.Constant):
        default = str(tree.value)
    described = _wording(model, "choices", rule.name) or {}
    return Field(
        name=rule.name,
        title=rule.full_title,
        label=_wording(model, "labels", rule.name) or rule.title,
        group=rule.group or "Inputs",
        unit=unit.text,
        choices={
            str(name): str(described.get(name, text)) for name, text in allowed.choices.items()
        },
        range=range_text(allowed, unit),
        default=default,
        worked_out=default is None and not isinstance(tree, Marker | None),
        required=required,
        help=rule.provenance.note or "",
    )


def description(field: Field) -> str:
    """All that there is to say of an input, in sentences."""
    limits = ", ".join(filter(None, [field.unit and f"in {field.unit}", field.range]))
    choices = f"One of: {', '.join(field.choices)}." if field.choices else ""
    worked_out = "Worked out if left out." if field.worked_out and not field.required else ""
    title = f"{field.title} ({limits})." if limits else f"{field.title}."
    return " ".join(filter(None, [title, choices, worked_out, field.help]))


def design_schema(models: Sequence[Model]) -> dict[str, Any]:
    """A JSON Schema for the designs of one system. `models` are that system under each ruleset.

    Choices are offered, not enforced, since a design may spell them in other ways.
    """
    inputs: dict[str, dict[str, Any]] = {}
    for model in models:
        for field in fields(model):
            first = {
                "title": field.title,
                "description": description(field),
                "type": ["string", "number", "boolean", "null"],
                "examples": [field.default] if field.default else [],
            }
            entry = inputs.setdefault(field.name, first)
            entry["examples"] = list(dict.fromkeys([*entry["examples"], *field.choices]))
    whole, system = deepcopy(schema("design")), models[0].system
    whole["title"] = f"Clausebook design: {system.title}"
    known = whole["properties"]
    known["system"]["examples"] = [str(system.id)]
    known["ruleset"]["examples"] = [str(model.ruleset.id) for model in models if model.ruleset]
    known["inputs"] |= {"properties": inputs, "additionalProperties": False}
    return whole
