"""What every report has around its content: the title, closing notes, margins and records."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from clausebook.result import Result
from clausebook.version import __version__

from ..audit.record import Replayed, record_data, replay_data, schedule_warnings_of
from ..audit.record_files import carried_text, short_checksum
from ..language import ENGLISH, language, plural, tr
from ..language.messages import reworded
from ..present.notices import dated, ruleset_name
from . import blocks
from .blocks import Block, Report, columns, heading, note, table
from .letterhead import printed_letterhead
from .sources import annex

_SECOND_HAND = "The rules come from second-hand sources, not from the standards themselves."
_PARTLY_CONFIRMED = (
    "The rules come from second-hand sources, not from the standards themselves, and {confirmed} "
    "of the {count} code values used here are confirmed against a copy of the standard."
)
_BY_A_MODEL = "A language model translated this from English. No native engineer has reviewed it."
_RUNNING_TITLE = 56
_SOFTWARE = {
    "Program": (
        "Clausebook {version}. It evaluates the formulas and tables of versioned rule files in "
        "closed form, as they are printed here. It aids an engineer and does not replace the "
        "standards."
    ),
    "Field of application": (
        "{systems}, within the limits above. A design outside the range of a method gets no pass."
    ),
    "Values and symbols": (
        "Utilisation is demand over limit, and a check passes up to 1. Each symbol is named where "
        "it is given or worked out. Units are SI. The axes are stated with the forces. "
        "A value that is marked unconfirmed lacks even a second-hand source."
    ),
    "Accuracy": (
        "Arithmetic is in double precision, and verdicts come from unrounded values. Figures are "
        "rounded for print only. The manual compares the methods with published calculations."
    ),
    "Record": (
        "This file carries the design and the text and version of its rules. 'clausebook replay' "
        "works it out again and prints the figures of page 1, to hold against this copy. That is "
        "no signature, nor proof that the rules are right. Printing or converting loses the record."
    ),
}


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
    given = dict(result.design.details)
    if schedule_warnings_of(result):  # We wrote these, and the record holds them in English.
        given |= {key: reworded(given[key], "rows") for key in ("reference", "note")}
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
    return [] if language().is_english else [tr(_BY_A_MODEL)]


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
    return tr(_PARTLY_CONFIRMED if values else _SECOND_HAND, confirmed=confirmed, count=len(values))


def closing(results: Sequence[Result], full: bool) -> list[Block]:
    """The end of a report: the note on the software, and in the full form the sources."""
    systems = "; ".join(dict.fromkeys(tr(result.model.system.title) for result in results))
    rows = ([tr(k), tr(_SOFTWARE[k], version=__version__, systems=systems)] for k in _SOFTWARE)
    software = [heading("Software"), table([], rows, [1, 5.6]) | {"small": True}]
    return [*software, *annex(results)] if full else software
