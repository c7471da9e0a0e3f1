"""The report of one design under several rulesets, side by side."""

from collections.abc import Sequence
from typing import Any

from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import How
from clausebook.read.rules import Kind
from clausebook.result import Result

from ..language import tr
from ..present import notices
from ..present.figures import LEFT_OUT, check_cell
from ..present.sentences import full_title
from ..present.sketch import sketches
from . import blocks
from .assembly import assembled, closing, second_hand, title_blocks
from .blocks import Block, Report, heading, note, table
from .calculation_sheet import value_text
from .checks import figures
from .single import by_subject, is_assumed, is_worth_a_row, notes


def comparison_report(results: Sequence[Result], full: bool) -> Report:
    first, names = results[0], notices.ruleset_titles(results)
    verdicts = []
    for name, result in zip(names, results, strict=True):
        word = "incomplete" if notices.is_incomplete(result) else result.verdict
        verdicts.append([name, {"verdict": word, "text": ""}, notices.headline(result)])
    checks = notices.compared_checks(results)
    rows = ([title, *(_cell(r, name) for r in results)] for name, title in checks.items())
    leading = [notices.warnings(r, brief=True) | notices.limits(r) for r in results]
    elsewhere = tr("The working under each ruleset is in its own report.")
    caption = "The sketch shows the loads and figures of the first column alone."
    drawn = blocks.sketch(sketches(first))
    content = [
        *title_blocks(first, ", ".join(names)),
        table(["Ruleset", "Verdict", "What governs"], verdicts, [2.2, 1.6, 7]),
        *blocks.warnings(notices.merged(results, leading)),
        heading("Checks"),
        note("Each cell gives the utilisation, then the demand against the limit."),
        table(["Check", *names], rows, [1.5, *[1] * len(names)]),
        note(f"{elsewhere} {second_hand(results)}"),
        blocks.contents(),
        *_inputs(results),
        *([note(caption, leads=True), *drawn] if drawn else []),
        *_values(results),
        *notes(notices.merged(results, [notices.remarks(result) for result in results]), full),
        *closing(results, full),
    ]
    return assembled(results, content)


def _cell(result: Result, name: str) -> Any:
    verdict, ratio, _ = check_cell(check := result.checks.get(name))
    if check and check.is_shown:
        return {"verdict": verdict, "text": f"{ratio}\n{figures(check)}"}
    return {"verdict": verdict, "text": ""} if verdict == LEFT_OUT else tr("N/A")


def _inputs(results: Sequence[Result]) -> list[Block]:
    subjects: dict[str, dict[str, str]] = {}
    for result in results:
        for subject, steps in by_subject(result).items():
            titles = {s.rule.name: full_title(s.rule) for s in filter(is_worth_a_row, steps)}
            subjects[subject] = subjects.get(subject, {}) | titles
    rows = (
        ["" if index else tr(subject), title, *(_value(result, name) for result in results)]
        for subject, titles in subjects.items()
        for index, (name, title) in enumerate(titles.items())
    )
    header = ["Subject", "Input", *notices.ruleset_titles(results)]
    widths = [0.9, 2, *[1] * len(results)]
    return [heading("Inputs"), table(header, rows, widths) | {"grouped": True}]


def _values(results: Sequence[Result]) -> list[Block]:
    titles: dict[str, str] = {}
    for result in results:
        for name in result.values:
            if _is_comparable(name, result, results):
                titles.setdefault(name, full_title(result.model.rules[name]))
    rows = ([text, *(_value(result, name) for result in results)] for name, text in titles.items())
    header = ["", *notices.ruleset_titles(results)]
    widths = [2.2, *[1] * len(results)]
    return [heading("Loads, code values and results"), table(header, rows, widths)]


def _is_comparable(name: str, result: Result, results: Sequence[Result]) -> bool:
    """Where it does not apply, its title may say why, and so cannot head the others' values."""
    model = result.model
    if name in model.former_names or skips_check(result.trace[name].value):
        return False
    rule = model.rules[name]
    stated = rule.kind != Kind.INPUT and (model.is_from_ruleset(name) or rule.output)
    return bool(stated) and sum(name in each.values for each in results) > 1


def _value(result: Result, name: str) -> str:
    if name not in result.values:
        return "-"
    step = result.trace[name]
    text = value_text(step, result)
    if step.how == How.DEFAULT and is_assumed(step):
        return f"{text} ({tr('assumed')})"
    return f"{text} ({tr(step.how)})" if step.how in (How.DEFAULT, How.OVERRIDE) else text
