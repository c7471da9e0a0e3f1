"""What is said of one rule, for a design or a schedule.

The engine's words get titles for their names, and a rule file's own text gets its values, as in
"Plate too thin: {thickness} given".
"""

import re
from collections.abc import Collection, Iterable, Mapping

from clausebook.compatibility import BUNDLED
from clausebook.evaluate.coverage import BY_OTHER_MEANS, left_out, not_met
from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.rules import ONLY_WHEN
from clausebook.evaluate.trace import How
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Kind, Origin, Rule
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..language import PLACEHOLDER, labelled, language, tr
from ..language.messages import tr_message
from .figures import DIGITS, MOST_DIGITS, amount, step_digits
from .working import name_in_words

Rules = Mapping[str, Rule]
Lack = tuple[str, NoValue]
_YES_OR_NO = (True, False, "yes", "no")
# A name of one word reads as that word, and may well be meant as one.
_NAME = re.compile(r"'?\b([A-Za-z]\w*[._][\w.]*\w)'?")


def in_titles(text: str, rules: Rules, typed: bool = False) -> str:
    """`text` with a quoted title for each rule that it names, unless names are to be `typed`."""
    if typed:
        return text
    return _NAME.sub(lambda m: quoted(full_title(rules[m[1]])) if m[1] in rules else m[0], text)


def quoted(text: str) -> str:
    return tr('"{text}"', text=text)


def bracketed(name: str, typed: bool) -> str:
    return f" [{name}]" if typed else ""


def file(origin: Origin, typed: bool) -> str:
    return origin.file.label if typed else tr(origin.file.title)


def reason(text: str, rules: Rules, typed: bool = False) -> str:
    """The engine's "name: cause" for what is undetermined, or a bare name, by title."""
    name, colon, cause = text.partition(": ")
    if not (rule := rules.get(name)):
        return tr_message(text)
    if cause == not_met(rule).cause:
        return tr("not met: {title}", title=full_title(rule))
    lead = full_title(rule) + bracketed(name, typed and bool(rule.input))
    return labelled(lead, in_titles(tr_message(cause), rules)) if colon else lead


def unused(name: str, why: str, rules: Rules, typed: bool, where: str = "") -> str:
    """An input of another ruleset has no title here, so its name is spelt out."""
    rule = rules.get(name)
    spelt = name_in_words(name).replace(".", " ")
    title = full_title(rule) if rule else spelt[0].upper() + spelt[1:]
    if why.startswith(ONLY_WHEN):
        is_plain = re.fullmatch(rf'{ONLY_WHEN} [\w.]+ == "[^"]*"', why)
        why = why.replace("==", "is") if is_plain else "the checks that use it do not apply"
    cause = in_titles(tr_message(why, "unused"), rules)
    return labelled(title + bracketed(name, typed) + where, f"{cause}.")


def unmet(rule: Rule, model: Model, result: Result | None, typed: bool) -> str:
    """A requirement's message and its note. For many designs there is no `result` to quote."""
    read = {n: result.quantity(n) for n in result.trace[rule.name].reads} if result else {}
    shown = ((n, v) for n, v in read.items() if not (isinstance(v, NoValue) or v in _YES_OR_NO))
    figures = "; ".join(f"{tr(model.rules[n].title)} = {amount(value)}" for n, value in shown)
    plain = tr("Not met: {title}.", title=full_title(rule)) + (figures and f" {figures}.")
    said, note = message(rule, result) or plain, tr(rule.provenance.note)
    note = _NAME.sub(lambda m: name_from(rule, m[1], model) or m[0], note)
    return f"{said} {in_titles(note, model.rules, typed)}".strip()


def not_checked(
    lacks: Iterable[Lack], model: Model, given: Collection[str], result: Result | None, typed: bool
) -> dict[str, list[Lack]]:
    """Each sentence on what is left out, with the checks that it speaks for and what they lack."""
    groups: dict[tuple[str | None, str, str], list[Lack]] = {}
    for name, lack in lacks:
        each, source = left_out(name, lack, model, given), model.rules[lack.rule]
        # A requirement's message is for when it is not met, and a lapse is not its rule's doing.
        is_for_another_case = lack.lapsed_in or source.kind == Kind.REQUIRE
        said = None if is_for_another_case else message(source, result)
        elsewhere = f"{tr(BY_OTHER_MEANS)}." if each.mend.startswith(BY_OTHER_MEANS) else ""
        key = said, "" if said else each.reason, each.mend if typed else elsewhere
        groups.setdefault(key, []).append((name, lack))
    lines = {}
    for (said, why, mend), group in groups.items():
        titles = "; ".join(dict.fromkeys(full_title(model.rules[name]) for name, _ in group))
        cause = in_titles(tr_message(why), model.rules, typed)
        lead = said or tr("{checks} not checked: {reason}.", checks=titles, reason=cause)
        lines[f"{lead} {mend}".strip()] = group
    return lines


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
