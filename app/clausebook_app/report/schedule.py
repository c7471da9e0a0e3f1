"""Reports of a schedule: one of all rows, with the worst worked out, or one for each row."""

import os
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from dataclasses import replace
from pathlib import PurePath

from clausebook.columns.cells import with_unit
from clausebook.errors import refusal
from clausebook.result import Result

from ..language import labelled, plural, tr
from ..present.figures import raised
from ..present.notices import ADVICE, NOT_COVERED
from ..present.sentences import full_title
from ..schedule.checking import WORST_FIRST, CheckedSchedule
from ..schedule.sheet import column_letter
from ..schedule.summary import summary
from . import blocks, set_as, single
from .assembly import assembled, closing, footer, second_hand, title_blocks
from .blocks import WORDING, Block, Report, heading, note, table
from .letterhead import printed_letterhead
from .schedule_rows import RowKind, ScheduleRows, input_title, row_results

MOST_ROWS = 10_000
MOST_WORKED = 10
_MOST_KINDS_LISTED = 100
_ROWS_ON_A_PAGE = 50
# Of the schedule's notices, these follow the rows. All others stand beside the verdict.
_AFTER_THE_ROWS = (
    ADVICE,
    "Unconfirmed values and stand-ins that rows may rest on",
    NOT_COVERED,
    "Settings",
)
_MOST_THREADS = 4


def schedule_report(checked: CheckedSchedule, full: bool = False) -> Report:
    """The report of the whole. It lists every row, so more than `MOST_ROWS` are refused."""
    if len(checked.verdict) > MOST_ROWS:
        raise refusal(
            f"A report lists every row, and holds at most {MOST_ROWS:,}. "
            f"This schedule has {len(checked.verdict):,}.",
            mend="Split the schedule, or hand in the checked table.",
        )
    base, found, rows = checked.schedule.base, summary(checked), ScheduleRows(checked)
    worked = list(row_results(checked, (kind.worst for kind in rows.kinds[:MOST_WORKED])))
    file = PurePath(found["schedule"]).name
    title = labelled(tr("Schedule"), base.design.details.get("title") or file)
    notices = {heading: [*map(raised, items)] for heading, items in found["notices"].items()}
    fingerprints = ", ".join(map(" ".join, found["fingerprints"].items())) or "-"
    content = [
        *_details(checked, title, file),
        blocks.verdict(checked.worst, found["headline"], bool(checked.left_out.any())),
        *blocks.warnings({k: items for k, items in notices.items() if k not in _AFTER_THE_ROWS}),
        note(f"{_extent(rows.kinds)} {second_hand(worked)}"),
        blocks.contents(),
        *_kinds(rows),
        *_every_row(rows),
        *_columns(rows),
        note(labelled(tr("Rules fingerprints"), f"{fingerprints}.")),
        *single.notes({key: notices.get(key, []) for key in _AFTER_THE_ROWS}, full),
    ]
    for kind, result in zip(rows.kinds, worked, strict=False):
        content += _working(kind, result, rows, full)
    if worked:
        return assembled(worked, [*content, *closing(worked, full)], title)
    rules = footer(fingerprints, unsealed=bool(found["changes"]))
    letterhead = printed_letterhead(base.library.settings)
    return Report(title, base.calculation.date, rules, content, letterhead, title, records=())


def _details(checked: CheckedSchedule, title: str, file: str) -> list[Block]:
    """The title block of the base design, which need not be complete enough to have a verdict."""
    base, source = checked.schedule.base, tr("The rows are those of {file}.", file=file)
    given = base.design.details
    remark = f"{source} {given.get('note', '')}".strip()
    design = replace(base.design, details={**given, "title": title, "note": remark})
    rulesets = dict.fromkeys(filter(None, (each.model.ruleset for each in checked.calculations)))
    codes = ", ".join(tr(ruleset.title) for ruleset in rulesets)
    return title_blocks(base.calculation.attempt(design), codes)


def _extent(kinds: Sequence[RowKind]) -> str:
    """How much of the schedule has its working in the report."""
    if not kinds:
        return tr("No row could be checked, so this report holds no working and no record.")
    few = "only the {most} worst of the {count} types"
    which = tr(few if len(kinds) > MOST_WORKED else "each type", most=MOST_WORKED, count=len(kinds))
    return tr(WORDING["extent"], types=which)


def _kinds(rows: ScheduleRows) -> Iterator[Block]:
    if not (shown := rows.kinds[:_MOST_KINDS_LISTED]):
        return
    yield heading("Types")
    yield note(WORDING["types"], leads=True)
    header = ["Type", "What sets it apart", "Rows", "Worst row", "Util.", "Verdict", "Working"]
    body = []
    for number, traits, members, worst in shown:
        found = Counter(rows.checked.verdict[members])
        counts = ", ".join(f"{found[each]} {tr(each)}" for each in WORST_FIRST if found[each])
        working = tr("below" if number <= MOST_WORKED else "not given")
        body.append([str(number), traits, counts, *rows.outcome(worst), working])
    for_verdicts = rows.verdict_width(kind.worst for kind in shown)
    yield table(header, body, [7, 64, 16, 15, 7.5, for_verdicts + 1, 12])
    if more := len(rows.kinds) - len(shown):
        types = plural(more, "1 more type", "{count} more types")
        yield note(tr("Not listed here: {types}, none worse than the last above.", types=types))


def _every_row(rows: ScheduleRows) -> Iterator[Block]:
    """The table of all rows, in order. A long one has first the rows that do not pass."""
    passes = (rows.checked.verdict == "pass").tolist()
    groups = {"Every row": list(range(len(passes)))}
    if len(passes) > _ROWS_ON_A_PAGE and not all(passes):
        groups = {
            "Rows that do not pass": [row for row, passed in enumerate(passes) if not passed],
            "Rows that pass": [row for row, passed in enumerate(passes) if passed],
        }
    key = tr("Rows are numbered as in the file. An empty cell takes the base design's value.")
    if rows.checked.left_out.any():
        key += " " + tr("Left out: how many checks were not made for the row.")
    for title, members in groups.items():
        if members:
            yield from (heading(title), note(key, leads=True), rows.table(members))


def _columns(rows: ScheduleRows) -> Iterator[Block]:
    """How the schedule was read, and what the base design gives every row."""
    schedule = rows.schedule
    base, read = schedule.base, {index: name for name, index in schedule.positions.items()}
    body = []
    for index, text in enumerate(schedule.sheet.header):
        name, shared = read.get(index), ""
        meaning = input_title(schedule, name) if name else tr("Not read as an input")
        if name in rows.varied:
            shared = tr("Vary")
        elif name and (cell := rows.cells[name][0]):
            shared = rows.as_typed(name, with_unit(cell, schedule.units.get(name)))
        body.append([column_letter(index), text, meaning, shared])
    yield heading("What the rows were given")
    yield table(["Column", "Heading", "Read as", "Values"], body, [1, 3, 6, 2.5])
    rules = base.calculation.model.rules
    stated = [
        [full_title(rules[name]) if name in rules else name, rows.as_typed(name, text)]
        for name, text in base.design.inputs.items()
        if text is not None and (name not in rows.cells or "" in rows.cells[name])
    ]
    if stated:
        yield table(["From the base design, where a row does not say", "Value"], stated, [10, 2.5])


def _working(kind: RowKind, result: Result, rows: ScheduleRows, full: bool) -> Iterator[Block]:
    yield blocks.PAGE_BREAK
    yield heading(tr("Type {number}: row {row}", number=kind.number, row=rows.name(kind.worst)))
    standing = plural(len(kind.rows), "This is the only row of its type.", WORDING["no_bound"])
    yield from (note(f"{kind.traits}. {standing}"), *_governing(kind, rows))
    yield from single.first_page(result)
    for block in single.calculation(result, full):
        yield block | {"level": block["level"] + 1} if block["type"] == "heading" else block


def _governing(kind: RowKind, rows: ScheduleRows) -> Iterator[Block]:
    """Where the rows of a kind are not all governed alike, the worst for each check."""
    governed: dict[str, list[int]] = {}
    for row in kind.rows:
        undetermined = rows.checked.verdict[row] == "undetermined"
        title = tr("Undetermined") if undetermined else rows.governing(row) or "-"
        governed.setdefault(title, []).append(row)
    if len(governed) > 1:
        body = ([title, str(len(each)), *rows.outcome(each[0])] for title, each in governed.items())
        header = ["What governs in this type", "Rows", "Worst row", "Util.", "Verdict"]
        yield table(header, body, [6, 1, 2.5, 1, 2.2])


def row_reports(
    checked: CheckedSchedule, rows: Iterable[int], suffix: str, full: bool = False
) -> Iterator[tuple[bytes, list[str]]]:
    """Each report and its warnings, in the order of `rows`. Only a few are in memory at once.

    The rules are used in this thread alone. Typst lets go of Python while it sets a report, so
    other threads do that meanwhile.
    """
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    waiting: deque[Future[tuple[bytes, list[str]]]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for result in row_results(checked, rows):
            report = single.single_report(result, full)
            waiting.append(pool.submit(copy_context().run, set_as, report, suffix))
            if len(waiting) > threads:
                yield waiting.popleft().result()
        yield from (each.result() for each in waiting)
