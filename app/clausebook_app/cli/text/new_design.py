"""What helps an engineer to write a design: a commented template, and a schema for an editor."""

from collections.abc import Iterator, Sequence
from typing import Any

from clausebook.read.schema import schema
from clausebook.resolve.model import Model

from ...present.form import Field, Group, fields, groups
from .templates import rendered

_MOST_LINES = 80


def design_template(model: Model, rulesets: list[str], every: bool = False) -> str:
    """What the form asks outright, a line for each. With `every`, all the inputs in full."""
    data = {"model": model, "rulesets": rulesets, "every": every, "describe": _describe}
    # The last parts that can be left out shrink to their first lines, until the whole is short.
    for whole in range(len(groups(model)), -1, -1):
        text = rendered("new-design.txt", asked=_asked(model, whole, every), **data) + "\n"
        if every or text.count("\n") <= _MOST_LINES:
            break
    return text


def _asked(model: Model, whole: int, every: bool) -> Iterator[tuple[Group, list[Any]]]:
    """Each group, with the label and the field of each input that is to be listed."""
    by_name = {field.name: field for field in fields(model)}
    for index, group in enumerate(groups(model)):
        by = [name for name in group.switch.get("by", ()) if name in by_name]
        names = group.ask + [name for name in group.more if every or by_name[name].required]
        listed = map(by_name.__getitem__, by if by and index >= whole else names)
        yield group, [(group.title if each.name in by[:1] else each.label, each) for each in listed]


def _describe(field: Field) -> str:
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
                "description": _describe(field),
                "type": ["string", "number", "boolean", "null"],
                "examples": [field.default] if field.default else [],
            }
            entry = inputs.setdefault(field.name, first)
            entry["examples"] = list(dict.fromkeys([*entry["examples"], *field.choices]))
    whole, system = schema("design"), models[0].system
    whole["title"] = f"Clausebook design: {system.title}"
    known = whole["properties"]
    known["system"]["examples"] = [str(system.id)]
    known["ruleset"]["examples"] = [str(model.ruleset.id) for model in models if model.ruleset]
    known["inputs"] |= {"properties": inputs, "additionalProperties": False}
    return whole
