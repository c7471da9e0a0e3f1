"""Checked schedules, sweeps and sizings as terminal text."""

from typing import Any

import numpy as np

from clausebook.columns.cells import cell_text
from clausebook.errors import quoted

from ...present import notices
from ...present.figures import figure
from ...present.sentences import reason
from ...schedule.checking import CheckedSchedule
from ...schedule.headings import stem
from ...schedule.sheet import tidy
from ...schedule.summary import summary
from ...schedule.sweep import Sweep
from ...sizing import wording
from ...sizing.answer import Sizing
from .layout import paragraph, section, sections, table
from .results import fingerprints_line, leading_notices, verdict_line, verdict_word

_MOST_ROWS = 200
_MOST_PROBLEM_ROWS = 20
_LONGEST_MARK = 14
_VALUES_ACROSS = 6
_OUTCOME = ("Utilisation", "Verdict", "Governing, or why")


def schedule_text(checked: CheckedSchedule, written: bool) -> str:
    """Every row if nothing was `written` to a file; else only the first that do not pass."""
    found, sheet = summary(checked, typed=True), checked.schedule.sheet
    incomplete = found["verdict"] == "pass" and found["passes_with_left_out"] > 0
    lines = [verdict_line(found["verdict"], found["headline"], incomplete)]
    listed = np.flatnonzero(checked.verdict != "pass") if written else np.arange(len(sheet.numbers))
    shown = listed[: _MOST_PROBLEM_ROWS if written else _MOST_ROWS]
    marks = {row: tidy(sheet.columns[0][row])[:_LONGEST_MARK] for row in shown}
    if rows := [[str(sheet.numbers[r]), mark, *_outcome(checked, r)] for r, mark in marks.items()]:
        header = ["Row", tidy(sheet.header[0])[:_LONGEST_MARK], *_OUTCOME]
        lines += ["", *table([header, *rows], "<<><<"), *_more(len(listed) - len(shown))]
    read = "; ".join(map(_input_read, found["columns"]))
    lines += ["", paragraph(f"Inputs read: {read}", "", "  ")]
    if found["other_columns"]:
        lines.append(paragraph(f"Passed through: {', '.join(found['other_columns'])}", "", "  "))
    lines.append(f"Empty cells that took the base design's value: {found['empty_cells']}")
    return "\n".join(lines + _notices(found))


def sweep_text(sweep: Sweep, written: bool) -> str:
    checked, title = sweep.checked, sweep.title(sweep.leading.name)
    limits = [f"{label}: {passing}".removeprefix(": ") for label, passing in sweep.limits.items()]
    lines = section(f"{title}: the values that pass", limits[:_MOST_ROWS])[1:]
    if not written:
        sheet, shown = checked.schedule.sheet, range(min(len(checked.verdict), _MOST_ROWS))
        varied = [", ".join(cell_text(column[row]) for column in sheet.columns) for row in shown]
        header = [", ".join(sheet.header), *_OUTCOME]
        rows = [[varied[row], *_outcome(checked, row)] for row in shown]
        lines += ["", *table([header, *rows], "<><<"), *_more(len(checked.verdict) - len(shown))]
        if extras := {name: a for name, a in checked.extras.items() if name != "left_out"}:
            keys = [f"({number})" for number in range(1, len(extras) + 1)]
            lines += ["", *(paragraph(sweep.title(n), f"({i}) ") for i, n in enumerate(extras, 1))]
            values = [[_figure(array[row]) for row in shown] for array in extras.values()]
            for at in range(0, len(keys), _VALUES_ACROSS):
                across = slice(at, at + _VALUES_ACROSS)
                figures = [[header[0], *keys[across]], *zip(varied, *values[across], strict=True)]
                lines += ["", *table(figures, "<" + ">" * len(keys[across]))]
    return "\n".join(lines + _notices(summary(checked, typed=True)))


def sizing_text(sizing: Sizing) -> str:
    result = sizing.result
    lines = [verdict_line(result.verdict, wording.headline(sizing), notices.is_incomplete(result))]
    if is_set := len(sizing.names) > 1:
        lines += ["", *table([["Member", "Now", "Sized"], *wording.members(sizing)], "<<<"), ""]
    lines += [paragraph(remark) for remark in sizing.remarks + sizing.cautions]
    at = "With that set" if is_set else "At that value"
    lines += ["", paragraph(f"{at}: {notices.headline(result, typed=True)}.")]
    lines += sections(wording.failures(result))
    for heading, options in wording.options(sizing).items():
        rows = [
            [heading, "Weight" if sizing.weights else "", "Util.", "Verdict and governing check"]
        ]
        for *cells, governing, each in options:
            word = verdict_word(each.verdict.upper(), notices.is_incomplete(each))
            rows.append([*cells, f"{word} {governing}"])
        lines += ["", *table(rows, "<>><")]
    lines += sections(leading_notices(result) | notices.remarks(result, typed=True))
    return "\n".join([*lines, "", f"Rules fingerprint {result.fingerprint}"])


def _input_read(column: dict[str, str]) -> str:
    """With its heading and unit, unless the heading is the input's own name or title."""
    if stem(column["heading"]) in (stem(column["input"]), stem(column["title"])):
        return column["title"]
    unit = f" in {column['unit']}" if column["unit"] else ""
    return f"{column['title']}{unit} from {quoted(column['heading'])}"


def _outcome(checked: CheckedSchedule, row: int) -> list[str]:
    verdict, why = checked.verdict[row], checked.message[row] or checked.governing[row] or ""
    word = verdict_word(verdict, checked.incomplete[row]) if verdict == "pass" else verdict.upper()
    return [checked.ratio(row), word, reason(why, checked.rules, typed=True)]


def _figure(value: Any) -> str:
    if isinstance(value, float):
        return "-" if np.isnan(value) else figure(value)
    return cell_text(value)


def _more(count: int) -> list[str]:
    return [f"... and {count} more rows, which -o writes to a file."] if count else []


def _notices(found: dict[str, Any]) -> list[str]:
    lines, prints = sections(found["notices"]), found["fingerprints"].items()
    return [*lines, "", fingerprints_line(prints)] if prints else lines
