"""The command that runs a stored calculation again."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import click

from ..resolve.office import Office
from .common import FAILED, FILE, PASSED, json_option, office_options, open_library, say, say_json
from .reports import report_option, write_reports


@click.command()
@click.argument("record", type=FILE)
@click.option("--today", is_flag=True, help="Also show what today's rules would change.")
@click.option("--definitions", is_flag=True, help="As --today, with every rule that differs.")
@report_option
@office_options
@json_option
def replay(
    record: Path,
    today: bool,
    definitions: bool,
    reports: tuple[Path, ...],
    office: Office,
    as_json: bool,
) -> int:
    """Run a stored calculation again, from the rules in its record.

    Exits 0 if the results are the same, 1 if they are not, and 2 if the record was altered.
    """
    from ..audit.record import replay_data, replay_record
    from ..audit.record_files import read_record
    from .text.replay import replay_text

    result = replay_record(read_record(record))
    write_reports([result], reports, record)
    todays_rules = partial(open_library, office, record.parent, Path())
    data = replay_data(result, todays_rules if today or definitions else None)
    say_json(data) if as_json else say(replay_text(result, data, definitions))
    return PASSED if data["same"] else FAILED
