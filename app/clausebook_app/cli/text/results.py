"""A result as terminal text, alone or beside those under other rulesets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby

from clausebook.evaluate.verdicts import Check, Verdict, cited_step
from clausebook.result import Result

from ...present import confirmations, notices
from ...present.figures import LEFT_OUT, amount, check_cell, sides
from .layout import WIDTH, painted, paragraph, section, sections, table

_WORDS = {
    Verdict.PASS: "pass",
    Verdict.FAIL: "FAIL",
    Verdict.NOT_APPLICABLE: "n/a",
    Verdict.UNDETERMINED: "OPEN",
}
_HEADINGS = {True: ("Provision", "Required", "Provided"), False: ("Check", "Demand", "Limit")}
_ROOM_FOR_TITLES = 24
_COUNTED = (notices.ADVICE, notices.UNCERTAIN, notices.NOT_COVERED)
_FOLDED = (*_COUNTED, confirmations.HEADING)


def verdict_word(verdict: str, incomplete: bool) -> str:
    return f"{verdict} (incomplete)" if incomplete else verdict


def verdict_line(verdict: str, text: str, incomplete: bool = False) -> str:
    """The verdict and its headline, broken between phrases so that a figure keeps its unit."""
    word = verdict_word(verdict.upper(), incomplete)
    indent = " " * (len(word) + 2)
    first, *phrases = re.split(r"(?<=;) |(?<=:) (?=\d)", text)
    lines = [first]
    for phrase in phrases:
        if len(f"{indent}{lines[-1]} {phrase}") <= WIDTH:
            lines[-1] += f" {phrase}"
        else:
            lines.append(phrase)
    return painted(word) + "\n".join(paragraph(line, indent) for line in lines)[len(word) :]


def result_text(result: Result, full: bool = False) -> str:
    """What `check` prints. `full` adds the checks' names, and lists what is never covered."""
    model, headline = result.model, notices.headline(result, typed=True)
    lines = [verdict_line(result.verdict, headline, notices.is_incomplete(result))]
    lines += _title_lines(result, f" Rules: {model.ruleset.title}." if model.ruleset else "")
    remarks = notices.remarks(result, typed=True)
    lines += sections(leading_notices(result) | {notices.ADVICE: remarks.pop(notices.ADVICE)})
    shown = [check for check in result.checks.values() if check.is_shown]
    for is_provision, headings in _HEADINGS.items():
        rows = list(_rows([c for c in shown if c.is_provision == is_provision], result, full))
        header = [*headings, "Unit", "Utilisation", "Clause"]
        lines += ["", *table([header, *rows], "<>><><")] if rows else []
    for title, steps in result.outputs.items():
        values = (f"{s.rule.full_title} = {amount(result.quantity(s.rule.name))}" for s in steps)
        lines += section(title, values)
    if (standing := remarks[notices.NOT_COVERED]) and not full:
        counted = f"{len(standing)} standing limits" if standing[1:] else "1 standing limit"
        remarks[notices.NOT_COVERED] = [f"{counted} of these rules, which --full lists."]
    lines += [*sections(remarks), "", f"Rules fingerprint {result.fingerprint}"]
    if result.governing:
        lines.append(paragraph(f"For the working: clausebook explain DESIGN {result.governing}"))
    return "\n".join(lines)


def leading_notices(result: Result) -> dict[str, list[str]]:
    return notices.warnings(result, typed=True) | notices.limits(result, typed=True)


def _title_lines(result: Result, rules: str = "") -> list[str]:
    basis = f"{result.model.system.title}.{rules} Date: {notices.dated(result)}."
    return ["", *map(paragraph, filter(None, [result.design.details.get("title"), basis]))]


def _rows(checks: list[Check], result: Result, named: bool) -> Iterator[list[str]]:
    """The checks, under the member that each belongs to."""
    rules = result.model.rules
    for member, group in groupby(checks, lambda check: rules[check.name].member):
        indent = "  " if member else ""
        yield from [[f"{member}:"]] if member else []
        for check in group:
            known, title = check.demand or check.limit, indent + rules[check.name].title
            unit = known.unit if known else ""
            yield [title, *sides(check), unit, _outcome(check), _cited(check, result)]
            yield from [[f"{indent}  [{check.name}]"]] if named else []


def _cited(check: Check, result: Result) -> str:
    file = cited_step(result.trace[check.name], result.model, result.trace).origin.file
    if check.is_own:
        return file.title if check.standard else "override"
    return " ".join(filter(None, [check.edition and file.title.partition(",")[0], check.clause]))


def comparison_text(results: Sequence[Result], full: bool = False) -> str:
    """The results side by side. Without `full`, only the checks that decide, and the limits."""
    words = (verdict_word(each.verdict.upper(), notices.is_incomplete(each)) for each in results)
    headlines = (notices.headline(each, typed=True, figures=full) for each in results)
    verdicts = list(zip(notices.ruleset_titles(results), words, headlines, strict=True))
    lines = [*table(verdicts, "<<<"), *_title_lines(results[0])]
    lines += sections(notices.merged(results, list(map(leading_notices, results))))
    remarks = notices.merged(results, [notices.remarks(each, typed=True) for each in results])
    if full:
        prints = ((notices.ruleset_name(each), each.fingerprint) for each in results)
        lines += [*_every_check(results), *sections(remarks), "", fingerprints_line(prints)]
    else:
        shown = {heading: items for heading, items in remarks.items() if heading not in _FOLDED}
        counts = [f"{each} ({len(remarks[each])})." for each in _COUNTED if remarks[each]]
        folded = paragraph(" ".join([*counts, "Add --full for every check and every remark."]))
        lines += [*_deciding_checks(results), *sections(shown), "", folded]
    return "\n".join(lines)


def _deciding_checks(results: Sequence[Result]) -> list[str]:
    barring = (Verdict.FAIL, Verdict.UNDETERMINED)
    deciding = {c.name for each in results for c in each.checks.values() if c.verdict in barring}
    rows = [
        [title, *(_outcome(each.checks.get(name)) for each in results)]
        for name, title in notices.compared_checks(results).items()
        if name in deciding or any(name == each.governing for each in results)
    ]
    return _side_by_side("Checks that decide", results, rows) if rows else []


def _every_check(results: Sequence[Result]) -> list[str]:
    rows = []
    for name, title in notices.compared_checks(results).items():
        checks = [each.checks.get(name) for each in results]
        unit = next((c.demand.unit for c in checks if c and c.demand), "")
        read_as = "required/provided" if any(c and c.is_provision for c in checks) else ""
        rows.append([title, *map(_outcome, checks)])
        figures = ("/".join(sides(c)) if c and c.is_shown else "" for c in checks)
        rows.append([f"  {unit} {read_as}".rstrip(), *figures])
    return _side_by_side("Utilisation, demand/limit", results, rows)


def _outcome(check: Check | None) -> str:
    verdict, ratio, _ = check_cell(check)
    return "left out" if verdict == LEFT_OUT else f"{ratio} {_WORDS[verdict]}".strip()


def _side_by_side(heading: str, results: Sequence[Result], rows: list[list[str]]) -> list[str]:
    """As many tables as it takes to keep within the terminal's width."""
    labels, *columns = zip([heading, *notices.ruleset_titles(results)], *rows, strict=True)
    lines = []
    while columns:
        widths = accumulate(2 + max(map(len, column)) for column in columns)
        at_once = max(1, sum(width <= WIDTH - _ROOM_FOR_TITLES for width in widths))
        group, columns = columns[:at_once], columns[at_once:]
        lines += ["", *table(list(zip(labels, *group, strict=True)), "<" + ">" * len(group))]
    return lines


def fingerprints_line(by_ruleset: Iterable[tuple[str, str]]) -> str:
    prints = ", ".join(f"{ruleset}={fingerprint}" for ruleset, fingerprint in by_ruleset)
    return paragraph(f"Rules fingerprints {prints}", "", "  ")
