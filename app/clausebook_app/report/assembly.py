"""What every report has around its content: the title, closing notes, margins and records."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from clausebook.result import Result
from clausebook.version import __version__

from ..audit.record import Replayed, record_data, replay_data
from ..audit.record_files import carried_text, short_checksum
from ..language import ENGLISH, language, plural, tr
from ..present.notices import dated, ruleset_name
from . import blocks
from .blocks import WORDING, Block, Report, columns, heading, note, table
from .letterhead import printed_letterhead
from .sources import annex

_RUNNING_TITLE = 56


def assembled(results: Sequence[Result], content: list[Block], title: str | None = None) -> Report:
    """The report, with a record of each result. The first gives the date and the office."""
    first = results[0]
    with ENGLISH.in_use():
        records = [record_data(result) for result in results]
    checksum = short_checksum([record["checksum"] for record in records])
    rules = footer(_fingerprints(results), any(result.changes for result in results))
    reference = "" if title else first.design.details.get("reference")
    title = title or _title(first)
    return Report(
        title=title,
        date=first.date,
        footer=f"{rules}, {plural(len(records), 'record', 'records')} {checksum}",
        blocks=[*_differences(results), *content],
        letterhead=printed_letterhead(first.library.settings),
        running_title=_cut(" · ".join(filter(None, [reference, title]))),
        records=tuple(map(carried_text, records)),
    )


def title_blocks(result: Result, codes: str) -> list[Block]:
    """The title, the project's details, and a blank block to sign."""
    given = result.design.details
    details = {
        **{label: given.get(label.lower(), "") for label in ("Project", "Reference", "Author")},
        "Date": dated(result, tr("the day of the check")),
        "System": tr(result.model.system.title),
        "Rules": codes,
        "Note": given.get("note", ""),
    }
    head = columns([[blocks.title(_title(result), details)], [blocks.signatures()]], [6, 5])
    return [head, *map(note, translation_remark())]


def translation_remark() -> list[str]:
    return [] if language().is_english else [tr(WORDING["by_a_model"])]


def footer(fingerprints: str, unsealed: bool) -> str:
    warning = f", {tr('with unsealed rules')}" if unsealed else ""
    return f"Clausebook {__version__}, {tr('rules fingerprint')} {fingerprints}{warning}"


def _title(result: Result) -> str:
    return result.design.details.get("title") or tr(result.model.system.title)


def _differences(results: Sequence[Result]) -> list[Block]:
    """A warning if a replay disagrees with its record, lest it pass for the filed report."""
    replayed = (result for result in results if isinstance(result, Replayed))
    found = [line for result in replayed for line in replay_data(result, None)["differences"]]
    return blocks.warnings({"Worked out again, with results that differ from the record": found})


def _fingerprints(results: Sequence[Result]) -> str:
    named = {result.fingerprint: ruleset_name(result) for result in results}
    if len(named) == 1:
        return results[0].fingerprint
    return ", ".join(f"{name} {fingerprint}" for fingerprint, name in named.items())


def _cut(text: str) -> str:
    first, *rest = textwrap.wrap(text, _RUNNING_TITLE) or [""]
    return f"{first} …" if rest else first


def second_hand(results: Sequence[Result]) -> str:
    """The sentence on a first page that says how far the rules can be trusted."""
    values = {value.origin: value for result in results for value in result.code_values}
    confirmed = sum(1 for value in values.values() if value.confirmed)
    text = WORDING["partly_confirmed" if values else "second_hand"]
    return tr(text, confirmed=confirmed, count=len(values))


def closing(results: Sequence[Result], full: bool) -> list[Block]:
    """The end of a report: the note on the software, and in the full form the sources."""
    systems = "; ".join(dict.fromkeys(tr(result.model.system.title) for result in results))
    said = WORDING["software"].items()
    rows = ([tr(label), tr(text, version=__version__, systems=systems)] for label, text in said)
    software = [heading("Software"), table([], rows, [1, 5.6]) | {"small": True}]
    return [*software, *annex(results)] if full else software
