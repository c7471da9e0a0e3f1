"""What opens a result's report: the verdict, how far it reaches, and what was checked to what."""

from __future__ import annotations

from clausebook.evaluate.verdicts import Verdict
from clausebook.result import Result

from ..audit.record import not_read, schedule_warnings
from ..present import notices
from ..present.figures import check_ratio, raised
from ..present.phrases import full_title
from ..present.sketch import sketches
from ..present.summary import summary_tables
from . import blocks
from .blocks import Block, table
from .checks import figures


def first_page(result: Result) -> list[Block]:
    headline = "; ".join([*not_read(result), raised(notices.headline(result))])
    beside = notices.warnings(result, brief=True) | notices.limits(result)
    beside[notices.ADVICE] = notices.advice(result)
    tables = (
        table([title, ""], ([label, raised(text)] for label, text in rows.items()), [1, 5.6])
        for title, rows in summary_tables(result).items()
    )
    return [
        blocks.verdict(result.verdict, headline, is_incomplete=bool(result.left_out)),
        *blocks.warnings(schedule_warnings(result)),
        *blocks.warnings({"Other checks that fail": _other_failures(result)}),
        *blocks.warnings({title: list(map(raised, items)) for title, items in beside.items()}),
        *blocks.sketch(sketches(result)),
        *tables,
    ]


def _other_failures(result: Result) -> list[str]:
    """The headline names only one, and the table of checks is on the next page."""
    failing = (check for check in result.checks.values() if check.verdict == Verdict.FAIL)
    others = [
        f"{full_title(result.model.rules[check.name])} ({check_ratio(check) or figures(check)})"
        for check in failing
        if check.name != result.governing
    ]
    return [f"{'; '.join(others)}."] if others else []
