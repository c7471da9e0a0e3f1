"""The command that runs a stored calculation again."""

from functools import cache, partial
from pathlib import Path
from typing import Any

import click

from clausebook.errors import refusal
from clausebook.result import Result

from ..audit import record as stored
from ..audit.record_files import read_records
from ..office import Office
from ..present import notices
from ..present.summary import summary_tables
from ..present.yaml_text import design_data
from . import options
from .options import FILE, open_library
from .output import FAILED, PASSED, save_reports, say, say_json
from .text.templates import rendered

_MOST_UNSEALED = 12


@click.argument("record", type=FILE)
@click.option("--today", is_flag=True, help="Also show what today's rules would change.")
@click.option("--definitions", is_flag=True, help="As --today, with every rule that differs.")
@click.option(
    "--only", metavar="N", type=click.IntRange(1), help="Of a report's records, take the Nth."
)
@options.reports
@options.lang
@options.full_report
@options.office
@options.json
def replay_command(
    record: Path,
    today: bool,
    definitions: bool,
    only: int | None,
    reports: tuple[Path, ...],
    lang: str | None,
    full: bool,
    office: Office,
    as_json: bool,
) -> int:
    """Run a stored calculation again, from the rules in its record.

    RECORD is a report (PDF, HTML or Word), or a file that --record wrote. Exits 0 if the results
    are the same, 1 if they are not, and 2 if the record is missing or was altered.
    """
    records, printed = read_records(record)
    if only and only > len(records):
        raise refusal(f"There is no record {only}: {record} holds {len(records)}.")
    results = [stored.replay_record(each) for each in ([records[only - 1]] if only else records)]
    # The records of a comparison are of one design, and differ only in their ruleset.
    first, *others = (design_data(result.design) | {"ruleset": None} for result in results)
    if reports and any(design != first for design in others):
        cause = f"{record} holds the records of {len(results)} designs, and a report shows one."
        raise refusal(cause, mend="Choose it with --only N.")
    if reports:
        save_reports(results, reports, record, full, office.language(lang, record.parent, Path()))
    todays_rules = cache(partial(open_library, office, record.parent, Path(), use_cache=False))
    replays = [
        stored.replay_data(each, todays_rules if today or definitions else None) for each in results
    ]
    different = sum(not each["same"] for each in replays)
    if not as_json:
        text = rendered(
            "replay.txt",
            replays=list(map(_with_notices, results, replays)),
            different=different,
            are_rows=any(map(stored.schedule_warnings_of, results)),
            definitions=definitions,
            footer_checksum=printed,
        )
        say(text)
    elif len(replays) == 1:
        say_json(replays[0])
    else:
        say_json({"same": not different, "records": replays})
    return FAILED if different else PASSED


def _with_notices(result: Result, replay: dict[str, Any]) -> dict[str, Any]:
    """A replay's data, with what the terminal says beside it."""
    unsealed = map(stored.stored_change, replay["today"]["changes"] if replay["today"] else ())
    tables = summary_tables(result).items()
    return replay | {
        "result": result,
        "headline": "; ".join([*stored.not_read(result), notices.headline(result)]),
        "unsealed_today": notices.describe_changes(list(unsealed), _MOST_UNSEALED),
        "tables": {title: [f"{k}: {text}" for k, text in rows.items()] for title, rows in tables},
        "schedule_warnings": stored.schedule_warnings(result),
        "unsealed": notices.describe_changes(result.changes, _MOST_UNSEALED),
    }
