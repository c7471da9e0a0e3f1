"""The tables of a report's first page, such as the specification, from each file's `summary`."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from clausebook.evaluate.code_values import binding_part
from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import How, Step
from clausebook.read.rules import Heading, Kind, Rule
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..language import PLACEHOLDER, in_sentence, tr
from .sentences import filled, full_title, name_from, value_words
from .working import standard_of

Summary = dict[str, dict[str, str]]

SPECIFICATION, BASIS = "Specification", "Design basis"
_MOST_INPUTS = 14


def summary_tables(result: Result) -> Summary:
    """The text of each row, by table and label. Without a `summary`, the inputs stand in."""
    names = [*result.checks, *result.model.outputs]
    steps = result.trace.behind([n for n in names if not skips_check(result.trace[n].value)])
    standards = "; ".join(_standards(result, steps))
    tables: Summary = {SPECIFICATION: {}, BASIS: {tr("Standards"): standards}}
    rows = list(_rows(result, steps))
    for table, label, scope, text in rows:
        is_one_of_several = sum(row[:2] == (table, label) for row in rows) > 1
        member = is_one_of_several and tr(scope.member)
        label = f"{tr(label)} ({in_sentence(member)})" if member else tr(label)
        row = tables.setdefault(table, {})
        opening = text[0].upper() + text[1:] if re.match(r"[a-zà-ÿ’'-]+(?![^\s;,])", text) else text
        row[label] = f"{row[label]}; {text}" if label in row else opening
    if not rows:
        given = [name for name in result.model.inputs if name in result.given.inputs]
        tables["Main inputs"] = {
            full_title(result.model.rules[name]): value_words(name, result)
            for name in given[:_MOST_INPUTS]
        }
    tables[SPECIFICATION][tr("Certificate")] = result.design.details.get("certificate", "")
    tables[BASIS][tr("Stand-ins")] = " ".join(map(tr, result.stand_ins))
    kept = {title: {k: v for k, v in table.items() if v} for title, table in tables.items()}
    return {title: table for title, table in kept.items() if table}


def axes(model: Model) -> str:
    """What the rule files say of the directions of the forces that they put out."""
    said = (file.heading.document.get("axes", "") for file in model.files)
    return " ".join(tr(" ".join(each.split())) for each in dict.fromkeys(said) if each)


def phrases_of(file: Heading) -> Iterator[tuple[str, str, list[str]]]:
    """Each phrase of a file's summary, as its alternatives, after its table and its label."""
    tables: Mapping[str, Mapping[str, Any]] = file.document.get("summary", {})
    for table, rows in tables.items():
        for label, phrases in rows.items():
            for each in phrases:
                yield str(table), str(label), each if isinstance(each, list) else [each]


def scopes_of(file: Heading, model: Model) -> list[Rule]:
    """A rule for each place in which the file is used, from which its names are looked up."""
    rules = [rule for rule in model.rules.values() if not (rule.alias_of or binding_part(rule))]
    own = [rule for rule in rules if rule.origin.file is file]
    anywhere = [rule for rule in rules if not rule.parts][:1]
    return list({rule.parts: rule for rule in own or anywhere}.values())


def _rows(result: Result, steps: list[Step]) -> Iterator[tuple[str, str, Rule, str]]:
    """Table, label, scope and text, in the order of the files' rules, and with parts last."""
    used = {step.rule.name for step in steps}
    used |= {*result.given.inputs} - {*result.ignored}
    model = result.model
    files = (file.heading for file in model.files if "summary" in file.heading.document)
    places = [(scope, file) for file in files for scope in scopes_of(file, model)]
    order = {name: (len(rule.parts), at) for at, (name, rule) in enumerate(model.rules.items())}
    for scope, file in sorted(places, key=lambda place: order[place[0].name]):
        said: dict[tuple[str, str], list[str]] = {}
        for table, label, alternatives in phrases_of(file):
            texts = (_phrase(text, scope, result, used) for text in alternatives)
            if text := next(filter(None, texts), None):
                said.setdefault((table, label), []).append(in_sentence(text))
        yield from ((*key, scope, "; ".join(texts)) for key, texts in said.items())


def _phrase(text: str, scope: Rule, result: Result, used: Collection[str]) -> str | None:
    """The phrase, unless a value in it is absent or came into no check."""
    names = [name_from(scope, each, result.model) for each in PLACEHOLDER.findall(text)]
    if not all(name in used for name in names) or not (words := filled(text, scope, result)):
        return None
    steps = [result.trace[name] for name in names if name]
    if any(step.how == How.OVERRIDE for step in steps):
        return f"{words} ({tr('overridden')})"
    return f"{words} ({tr('assumed')})" if any(step in result.assumed for step in steps) else words


def _standards(result: Result, steps: list[Step]) -> list[str]:
    """Those with an edition on which a value or a check rests. The ruleset's own come first."""
    files = {s.origin.file for s in steps if s.origin.file.edition and s.rule.kind != Kind.INPUT}
    ordered = sorted(files, key=lambda file: (file not in result.model.ruleset_files, file.title))
    return list(dict.fromkeys(map(standard_of, ordered)))
