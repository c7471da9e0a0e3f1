"""What helps an engineer to write a design: a commented template, and a schema for an editor."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import shorten
from typing import Any

from clausebook.read.schema import schema
from clausebook.resolve.model import Model

from ...present.form import Field, fields, groups
from .layout import paragraph

_MOST_LINES, _COMMENT_WIDTH = 80, 78
_DESIGN = Path(__file__).with_name("new-design.txt")


def design_template(model: Model, rulesets: list[str], every: bool = False) -> str:
    """What the form asks outright, a line for each. With `every`, all the inputs in full."""
    ruleset = model.ruleset and f"ruleset: {model.ruleset.id}  # One of: {', '.join(rulesets)}\n"
    title = paragraph(f"{model.system.title}.", "# ", "# ")
    blank = _DESIGN.read_text(encoding="utf-8")
    # The last parts that can be left out shrink to their first lines, until the whole is short.
    for whole in range(len(groups(model)), -1, -1):
        inputs = "\n".join(_lines(model, whole, every))
        text = blank.format(
            title=title, system=model.system.id, ruleset=ruleset or "", inputs=inputs
        )
        if every or text.count("\n") <= _MOST_LINES:
            break
    return text


def _lines(model: Model, whole: int, every: bool) -> Iterator[str]:
    section, by_name = "", {field.name: field for field in fields(model)}
    for index, group in enumerate(groups(model)):
        if section != (section := group.section):
            yield paragraph(f"--- {section} ---", "  # ", "  # ")
        by = [name for name in group.switch.get("by", ()) if name in by_name]
        names = group.ask + [name for name in group.more if every or by_name[name].required]
        for field in map(by_name.__getitem__, by if by and index >= whole else names):
            label = group.title if field.name in by[:1] else field.label
            brief = ": ".join(filter(None, [label, ", ".join(field.choices) or field.unit]))
            entry = f"{field.name}:" if field.required else f"#{field.name}: {field.default or ''}"
            if every:
                yield from (paragraph(_describe(field), "  # ", "  #   "), f"  {entry}".rstrip())
            else:
                yield f"  {entry.rstrip():33} # {shorten(brief, _COMMENT_WIDTH)}"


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
