"""An answer in words and rows, for the terminal, the page and charts."""

from typing import NamedTuple

from clausebook.evaluate.verdicts import Verdict
from clausebook.result import Result

from ..present import notices, sentences
from ..present.figures import MOST_DIGITS, amount, check_ratio, utilisation
from ..present.form import by_title
from .answer import Sizing


class Option(NamedTuple):
    """A row of a table: the answer, or the answer with one thing changed."""

    label: str
    weight: str
    utilisation: str
    governing: str
    result: Result


def headline(sizing: Sizing) -> str:
    result, name = sizing.result, sizing.names[0]
    title, end = result.model.rules[name].full_title, "up to" if sizing.largest else "down to"
    reach, is_set = f"{title} {end} {value(name, result)}", len(sizing.names) > 1
    if not sizing.is_found:
        nothing = f'Nothing passes, whatever the value of "{title}".'
        return "No set of these members passes. This one is nearest." if is_set else nothing
    if result.verdict != Verdict.PASS:
        own = (
            "This set mends all that these members can" if is_set else f"{reach} on its own checks"
        )
        still = "still fails" if result.verdict == Verdict.FAIL else "is still undetermined"
        return f"{own}, but the design {still}."
    left_out, weight = len(result.left_out), sizing.weight(result)
    tally = f"; {notices.checks_left_out(left_out)}" if left_out else ""
    if is_set:
        return (f"Lightest set: {amount(weight)}" if weight else "Smallest set") + tally
    return f"{reach}; {sentences.reason(sizing.governing or '', result.model.rules)} governs{tally}"


def value(name: str, result: Result) -> str:
    return by_title(result.model.rules[name], amount(result.quantity(name), MOST_DIGITS))


def members(sizing: Sizing) -> list[list[str]]:
    """The title of each, with its size in the design and in the answer."""
    present, result = sizing.present, sizing.result
    now = {n: value(n, present) if n in present.given.inputs else "-" for n in sizing.names}
    return [[result.model.rules[n].full_title, now[n], value(n, result)] for n in sizing.names]


def failures(result: Result) -> dict[str, list[str]]:
    failed = (check for check in result.checks.values() if check.verdict == Verdict.FAIL)
    worst_first = sorted(failed, key=lambda check: -(check.utilisation or 0))
    lines = [f"{c.title} at {check_ratio(c)}".removesuffix(" at ") for c in worst_first]
    return {"What still fails": lines}


def options(sizing: Sizing) -> dict[str, list[Option]]:
    """The tables that go with an answer, by heading. Those with no rows are left out."""
    answer = sizing.result

    def option(result: Result, names: list[str]) -> Option:
        rules, weight = result.model.rules, sizing.weight(result)
        changed = (n for n in names if result.trace[n].value != answer.trace[n].value)
        label = "; ".join(f"{rules[n].full_title}: {value(n, result)}" for n in changed)
        ratio = utilisation(result.utilisation, result.verdict)
        governing = sentences.reason(result.governing or "", rules)
        return Option(
            label or "The answer", amount(weight) if weight else "", ratio, governing, result
        )

    near = [answer, *sizing.alternatives] if sizing.alternatives else []
    tables = {
        "Near alternatives": [option(each, sizing.names) for each in near],
        "What would help": [option(each, [name]) for name, each in sizing.remedies.items()],
    }
    return {heading: rows for heading, rows in tables.items() if rows}
