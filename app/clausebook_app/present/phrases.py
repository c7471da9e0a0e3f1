"""Text from a rule file with values in it, such as "Plate too thin: {thickness} given"."""

import re

from clausebook.compatibility import BUNDLED
from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.trace import How
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Rule
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..language import PLACEHOLDER, labelled, language, tr
from .figures import DIGITS, MOST_DIGITS, amount, step_digits


def full_title(rule: Rule) -> str:
    return labelled(tr(rule.member), tr(rule.title)) if rule.member else tr(rule.title)


def message(rule: Rule, result: Result | None) -> str | None:
    """The rule's `message`, led by its member. None if it has none, or lacks a value for it.

    For many designs at once there is no `result`, and so no value.
    """
    text: str | None = " ".join(str(rule.origin.written.get("message", "")).split())
    if text and PLACEHOLDER.search(text):
        text = filled(text, rule, result) if result else None
    return labelled(tr(rule.member), tr(text)) if text and rule.member else tr(text) or None


def filled(text: str, rule: Rule, result: Result) -> str | None:
    """`text` with a value for each name in braces, or None if one has no value.

    Two numbers that differ get the digits that it takes to tell them apart. `{x:name}` is a choice
    by its name, and not its description.
    """
    names = {each: name_from(rule, each, result.model) for each in PLACEHOLDER.findall(text)}
    known = [name for name in names.values() if name]
    if len(known) < len(names) or any(isinstance(result.trace[n].value, NoValue) for n in known):
        return None
    numbers = [each for each in map(result.quantity, known) if isinstance(each, Quantity)]
    distinct = len({amount(each, MOST_DIGITS) for each in numbers})
    tried = range(DIGITS, MOST_DIGITS + 1)
    digits = next(d for d in tried if len({amount(each, d) for each in numbers}) == distinct)

    def words(found: re.Match[str]) -> str:
        name = str(names[found[1]])
        is_by_name = found[0].endswith(":name}")
        return amount(result.quantity(name)) if is_by_name else value_words(name, result, digits)

    return PLACEHOLDER.sub(words, tr(" ".join(text.split())))


def name_from(rule: Rule, name: str, model: Model) -> str | None:
    """The rule that `name` means where `rule` is written: in its own part, or one round it."""
    leads = (BUNDLED, "") if rule.origin.file.folder == model.bundled_folder else ("",)
    prefixes = [*(f"{part.name}." for part in reversed(rule.parts)), ""]
    spellings = (lead + prefix + name for prefix in prefixes for lead in leads)
    return next((model.find(full) for full in spellings if full in model.rules), None)


def value_words(name: str, result: Result, digits: int = DIGITS) -> str:
    """A value for a sentence. A choice is described if it can be, and a name stands as typed."""
    step, typed = result.trace[name], str(result.design.inputs.get(name) or "").strip()
    if step.rule.input and (described := step.rule.input.choices.get(str(step.value))):
        return tr(" ".join(described.split()))
    if step.how == How.GIVEN and typed and (isinstance(step.value, str) or typed[0].isalpha()):
        return language().texts.get(str(step.value)) or tr(typed)
    return amount(result.quantity(name), max(digits, step_digits(step)))
