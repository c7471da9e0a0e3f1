"""What the reader of a result must be told beside its checks, in the same words everywhere.

Rules go by their titles. With `typed`, a line also has the name that a user would have to type.
"""

from collections.abc import Iterable, Sequence

from clausebook.calculation import Calculation
from clausebook.evaluate.coverage import not_met
from clausebook.evaluate.evaluation import early_editions
from clausebook.evaluate.no_value import NoValue, RuleValue
from clausebook.evaluate.verdicts import Verdict
from clausebook.read.rules import Kind, Rule
from clausebook.read.settings import Settings
from clausebook.resolve.changes import Change
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..language import date_text, in_sentence, labelled, plural, tr
from ..language.messages import tr_message
from . import confirmations, sentences
from .figures import MOST_DIGITS, against, amount, check_ratio, utilisation
from .sentences import bracketed, full_title, in_titles
from .working import citation

ASSUMED, DECISIVE = "Assumed", "Assumptions that decide the verdict"
OVERRULED = "Your rules that are overruled"
ADVICE, UNCERTAIN, NOT_COVERED = "Advice", "Unconfirmed values and stand-ins", "Not covered"
_NEGATIVE = "{check} passes on a negative demand. Should it be the magnitude?"
_READ_AS = "{input}: '{typed}' was read as {choice}."
_HIDDEN = (
    "The rules named in {hidden} are not used, because {settings} applies in its place. "
    "To use them, name their folders there too."
)


def is_incomplete(result: Result) -> bool:
    """Whether it is a pass with checks left out."""
    return result.verdict == Verdict.PASS and bool(result.left_out)


def headline(result: Result, typed: bool = False, figures: bool = True) -> str:
    """What governs and how far the verdict reaches, to follow the verdict's own word.

    Without `figures`, the governing check's utilisation stands alone, if it has one.
    """
    unmet, left_out = len(result.unmet), len(result.left_out)
    pieces = [_governing(result, typed, figures)]
    if unmet and result.verdict == Verdict.FAIL:
        pieces.append(_not_met(unmet))
    if left_out:
        # It qualifies a pass, so there it comes first.
        at = 0 if result.verdict == Verdict.PASS else len(pieces)
        pieces.insert(at, checks_left_out(left_out))
    if hanging := len(result.decisive):
        said = plural(hanging, "subject to 1 assumption", "subject to {count} assumptions")
        pieces.insert(bool(left_out), said)
    if overridden := len(result.given.overrides):
        pieces.append(plural(overridden, "with 1 override", "with {count} overrides"))
    return "; ".join(pieces)


def checks_left_out(count: int) -> str:
    return plural(count, "1 check left out", "{count} checks left out")


def _not_met(count: int) -> str:
    return plural(count, "1 requirement not met", "{count} requirements not met")


def dated(result: Result, unstated: str = "today") -> str:
    return f"{date_text(result.date)} ({tr('from the design' if result.design.date else unstated)})"


def overrides(result: Result) -> list[str]:
    lines = []
    for name in sorted(result.given.overrides):
        own = result.quantity(name, result.trace[name].in_place_of)
        value = amount(result.quantity(name), MOST_DIGITS)
        if not isinstance(own, NoValue):
            value = tr("{value}, in place of {replaced}", value=value, replaced=amount(own))
        title, reason = full_title(result.model.rules[name]), result.design.overrides[name].reason
        lines.append(override(title, value, reason))
    return lines


def override(title: str, value: str, reason: str) -> str:
    return tr("{title} = {value}. Reason: {reason}", title=title, value=value, reason=reason)


def replacements(result: Result, typed: bool = False) -> list[str]:
    return _once(replaced(_stated(s.rule, result), s.rule, typed) for s in result.replacements)


def replaced(what: str, rule: Rule, typed: bool) -> str:
    return tr("{rule}, from {file}", rule=what, file=sentences.file(rule.origin, typed))


def overruled(model: Model, typed: bool = False) -> list[str]:
    return [
        tr(
            "{rule} in {file} has no effect: {later} replaces it again.",
            rule=tr(each.title) + bracketed(each.name, typed),
            file=sentences.file(each.origin, typed),
            later=sentences.file(each.by, typed),
        )
        for each in model.overruled
    ]


def settings(result: Result) -> list[str]:
    return [name] if (name := result.library.settings.name) else []


def hidden_settings(found: Settings) -> list[str]:
    return [tr(_HIDDEN, hidden=name, settings=found.name) for name in found.hidden]


def trail(result: Result) -> dict[str, list[str]]:
    """The unsealed rules and the settings, for what shows none of the other notices."""
    return {
        "Take care": hidden_settings(result.library.settings),
        "Rules that are unsealed": describe_changes(result.changes),
        "Settings": settings(result),
    }


def advice(result: Result, typed: bool = False) -> list[str]:
    cited = ((tr(step.rule.advice), citation(step, by_title=True)) for step in result.advice)
    lines = _once(f"{text} ({source})" if source else text for text, source in cited)
    return [in_titles(line, result.model.rules, typed) for line in lines]


def uncertain(result: Result) -> list[str]:
    rules = (step.rule for step in result.resting_on("unconfirmed"))
    values = (_stated(rule, result) for rule in rules if not result.confirmation_of(rule.name))
    stand_ins = map(tr, result.stand_ins)
    return _once([*(tr("{value} is unconfirmed.", value=v) for v in values), *stand_ins])


def rule_cautions(of: Result | Calculation) -> list[str]:
    """What is amiss with the rules themselves, whatever the design."""
    early = early_editions(of.model, of.library, of.date)
    cited = {file.heading.label: confirmations.standard(file.heading) for file in of.model.files}
    split = (sentence.partition(" came ") for sentence in early)
    dates = (tr_message(cited[label] + came + rest, "cautions") for label, came, rest in split)
    return [*(each.sentence for each in of.model.warnings), *dates]


def cautions(result: Result) -> list[str]:
    model = result.model
    found = rule_cautions(result) + hidden_settings(result.library.settings)
    used = (step.rule.name for step in result.steps if step.rule.kind != Kind.ADVICE)
    if model.ruleset and not any(map(model.is_from_ruleset, used)):
        found.append(tr("The result rests on no rule of this ruleset."))
    for check in result.checks.values():
        if check.utilisation is not None and check.utilisation < 0:
            found.append(tr(_NEGATIVE, check=full_title(model.rules[check.name])))
    return _once(found)


def warnings(result: Result, typed: bool = False, brief: bool = False) -> dict[str, list[str]]:
    """What bars a pass or departs from the sealed rules, and so stands before the checks."""
    unmet = (sentences.unmet(step.rule, result.model, result, typed) for step in result.unmet)
    return {
        "Requirements that are not met": _once(unmet),
        "Take care": cautions(result),
        "Overrides": overrides(result),
        "Rules replaced by your own": replacements(result, typed),
        OVERRULED: overruled(result.model, typed),
        "Rules that are unsealed": describe_changes(result.changes, 8 if brief else None),
    }


def limits(result: Result, typed: bool = False) -> dict[str, list[str]]:
    """How far the verdict reaches, which stands beside it."""
    return {DECISIVE: decisive(result, typed), "Checks left out": left_out(result, typed)}


def remarks(result: Result, typed: bool = False) -> dict[str, list[str]]:
    model = result.model
    unused = dict.fromkeys(result.unused_inputs, "no check here depends on it") | result.ignored
    read_as = [
        tr(_READ_AS, input=full_title(model.rules[name]), typed=spelt, choice=tr(choice))
        for name, (spelt, choice) in result.read_as.items()
    ]
    not_used = (sentences.unused(*each, model.rules, typed) for each in unused.items())
    return {
        "Undetermined": _open_reasons(result, typed) if result.verdict == Verdict.FAIL else [],
        ASSUMED: assumed(result),
        "How the inputs were read": read_as,
        ADVICE: advice(result, typed),
        confirmations.HEADING: confirmations.lines(result),
        UNCERTAIN: uncertain(result),
        "Given but not used": _once(not_used),
        NOT_COVERED: [in_titles(tr(text), model.rules, typed) for text in model.not_covered],
        "Settings": settings(result),
    }


def ruleset_name(result: Result) -> str:
    return str(result.model.ruleset.id) if result.model.ruleset else "-"


def ruleset_titles(results: Sequence[Result]) -> list[str]:
    """The title of each result's ruleset, with its id if another has the same title."""
    files = [each.model.ruleset or each.model.system for each in results]
    titles = [tr(file.title) for file in files]
    pairs = zip(titles, files, strict=True)
    return [f"{title} ({f.label})" if titles.count(title) > 1 else title for title, f in pairs]


def compared_checks(results: Sequence[Result]) -> dict[str, str]:
    """The title of each check that any of the results shows."""
    shown = (r.model.rules[name] for r in results for name, c in r.checks.items() if c.is_shown)
    return {rule.name: full_title(rule) for rule in shown}


def merged(results: Sequence[Result], each: Sequence[dict[str, list[str]]]) -> dict[str, list[str]]:
    """Each notice once, after the rulesets it holds for unless it holds for all."""
    found: dict[str, dict[str, list[str]]] = {}
    for title, sections in zip(ruleset_titles(results), each, strict=True):
        for heading, items in sections.items():
            under = found.setdefault(heading, {})
            for item in _once(items):
                under.setdefault(item, []).append(title)
    return {
        heading: [
            item if len(names) == len(results) else labelled(", ".join(names), item)
            for item, names in items.items()
        ]
        for heading, items in found.items()
    }


def _once(lines: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(lines))


def _stated(rule: Rule, result: Result) -> str:
    return f"{full_title(rule)} = {amount(result.quantity(rule.name))}"


def _governing(result: Result, typed: bool, figures: bool) -> str:
    if result.verdict == Verdict.UNDETERMINED or not result.governing:
        unmet = [_not_met(len(result.unmet))] if result.unmet else []
        return "; ".join(unmet + _open_reasons(result, typed))
    check, rule = result.checks[result.governing], result.model.rules[result.governing]
    title, ratio = full_title(rule), check_ratio(check)
    governs = "{check} governs at {ratio}" if ratio else "{check} governs"
    said = tr(governs, check=title, ratio=ratio)
    if check.demand is None or check.limit is None:
        return said
    if ratio and ((check.limit.value, check.limit.unit) == (1, "") or not figures):
        return said
    return labelled(said, against(check, f" {tr('against')} "))


def _open_reasons(result: Result, typed: bool) -> list[str]:
    """Why anything is undetermined, other than the requirements, which are listed in full."""
    listed = {str(not_met(step.rule)) for step in result.unmet}
    reasons = (each for each in result.reasons if each not in listed)
    return _once(sentences.reason(each, result.model.rules, typed) for each in reasons)


def left_out(result: Result, typed: bool = False) -> list[str]:
    """The checks that are left out for the same reason share a line."""
    values = ((each.name, result.trace[each.name].value) for each in result.left_out)
    lacks = [(name, value) for name, value in values if isinstance(value, NoValue)]
    return list(sentences.not_checked(lacks, result.model, result.given.inputs, result, typed))


def decisive(result: Result, typed: bool = False) -> list[str]:
    """Each assumption on which a pass hangs, the worst first, with what would fail."""
    lines = []
    for name, worst in sorted(result.decisive.items(), key=lambda e: -(e[1].utilisation or 0)):
        rule, check = result.model.rules[name], full_title(result.model.rules[worst.governing])
        ratio = utilisation(worst.utilisation, Verdict.FAIL)
        fails = tr("FAIL at {ratio}" if worst.utilisation else "FAIL", ratio=ratio)
        lead = f"{tr(rule.member)}. " if rule.member else ""
        said = labelled(_condition(rule, worst.value, result), f"{fails}, {check}.")
        lines.append(lead + said + bracketed(name, typed))
    return _once(lines)


def assumed(result: Result) -> list[str]:
    """Those that are not decisive: a line for each group of inputs, and one for each member."""
    groups: dict[tuple[str | None, str | None], list[str]] = {}
    for step in (each for each in result.assumed if each.rule.name not in result.decisive):
        member = step.rule.member
        key = (member, None if member else step.rule.group)
        groups.setdefault(key, []).append(_assumption(step.rule, step.value, result))
    return [
        (f"{tr(member)}. " if member else "") + f"{'; '.join(_once(items))}."
        for (member, _), items in groups.items()
    ]


def _condition(rule: Rule, value: RuleValue, result: Result) -> str:
    """The other value beside the assumed one. A description follows "If" only as a sentence."""
    values = value, result.trace[rule.name].value
    if not isinstance(value, str):
        other, taken = (amount(result.quantity(rule.name, each)) for each in values)
        title = in_sentence(tr(rule.title))
        return tr("If {input} is {other} ({taken} assumed)", input=title, other=other, taken=taken)
    other, taken = (_assumption(rule, each, result) for each in values)
    if other.startswith("The ") and not other.startswith(f"{rule.title}:"):
        other, taken = in_sentence(other), in_sentence(taken)
        return tr("If {other} (assumed: {taken})", other=other, taken=taken)
    return tr('With "{other}" in place of the assumed "{taken}"', other=other, taken=taken)


def _assumption(rule: Rule, value: RuleValue, result: Result) -> str:
    """A choice that has a description says it all."""
    described = rule.input.choices.get(str(value)) if rule.input else None
    return tr(described) or labelled(tr(rule.title), amount(result.quantity(rule.name, value)))


def describe_changes(changes: Sequence[Change], most: int | None = None) -> list[str]:
    """Lines for the reader of a result, which name no more than `most` of the changes."""
    aside: dict[str, None] = {}
    edited: dict[str, list[str]] = {}
    removed = []
    for change in changes[:most]:
        if change.aside:
            aside[tr("{file} has been edited, and does not apply here", file=change.file)] = None
        elif change.kind == "removed":
            removed.append(tr("{file}: {rule} was removed", file=change.file, rule=change.rule))
        else:
            edited.setdefault(change.file, []).append(change.rule)
    lines = [*aside, *removed, *(f"{file}: {', '.join(rules)}" for file, rules in edited.items())]
    if most and (more := len(changes[most:])):
        lines.append(tr("and {count} more, which 'clausebook rules lint' lists", count=more))
    return lines
