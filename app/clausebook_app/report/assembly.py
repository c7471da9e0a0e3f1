"""What every report has around its content: the title, closing notes, sources and records."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import Step
from clausebook.read.rules import Kind
from clausebook.result import Result
from clausebook.version import __version__

from ..audit.record import Replayed, record_data, replay_data, schedule_warnings_of
from ..audit.record_files import carried_text, short_checksum
from ..language import ENGLISH, language, plural, tr
from ..language.messages import reworded
from ..present.notices import dated, describe_changes, ruleset_name
from ..present.working import citation_order, standard_of
from . import blocks
from .blocks import WORDING, Block, Report, bullets, columns, heading, note, table
from .letterhead import printed_letterhead

_RUNNING_TITLE = 56
_METHODS = "Clausebook's own methods, products and parts"
_OF_A_STANDARD = re.compile(r"([A-Z]{2,}[A-Z ]* [\d-]+) (.+)")
_HEADER, _WIDTHS = ["Clause", "Rules", "Basis", "Source"], [1.7, 8, 1.8, 6.2]


def assembled(results: Sequence[Result], content: list[Block], title: str | None = None) -> Report:
    """The report, with a record of each result. The first gives the date and the office."""
    first = results[0]
    with ENGLISH.in_use():
        records = [record_data(result) for result in results]
    checksum = short_checksum([record["checksum"] for record in records])
    mark = "" if language().is_english else "#"  # Replay finds the checksum by it.
    rules = footer(_fingerprints(results), any(result.changes for result in results))
    reference = "" if title else first.design.details.get("reference")
    title = title or _title(first)
    running = " · ".join(filter(None, [reference, title]))
    fitting, *rest = textwrap.wrap(running, _RUNNING_TITLE) or [""]
    return Report(
        title=title,
        date=first.date,
        footer=f"{rules}, {plural(len(records), 'record', 'records')} {mark}{checksum}",
        blocks=[*_differences(results), *content],
        letterhead=printed_letterhead(first.library.settings),
        running_title=f"{fitting} …" if rest else fitting,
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


def annex(results: Sequence[Result]) -> Iterator[Block]:
    """The annex of a full report: what each value rests on, by standard and clause."""
    documents: dict[tuple[int, str], dict[tuple[str, str, str], dict[str, None]]] = {}
    for result in results:
        for step in (each for each in result.steps if _is_listed(each, result)):
            said = step.provenance
            basis = "confirmed" if result.confirmation_of(step.rule.name) else said.basis or ""
            document, clause = _document(step, result), tr(said.clause)
            if not step.origin.file.edition and (cited := _OF_A_STANDARD.fullmatch(clause)):
                document, clause = (0, cited[1]), cited[2]
            rows = documents.setdefault(document, {})
            row = rows.setdefault((clause, basis, said.source or ""), {})
            row[_versioned(step, result)] = None
    yield from (heading("Annex: sources"), note(WORDING["key_to_sources"], leads=True))
    for (_, title), rows in sorted(documents.items()):
        ordered = sorted(
            rows.items(), key=lambda row: (not row[0][0], citation_order(row[0][0]), row[0])
        )
        body = ([clause, "; ".join(rules), *map(tr, rest)] for (clause, *rest), rules in ordered)
        yield from (heading(title, 2), table(_HEADER, body, _WIDTHS) | {"small": True})
    if changes := list(dict.fromkeys(change for result in results for change in result.changes)):
        yield from (heading("Every rule that is unsealed", 2), bullets(describe_changes(changes)))


def _is_listed(step: Step, result: Result) -> bool:
    if skips_check(step.value) or step.is_stated or step.rule.kind in (Kind.INPUT, Kind.REQUIRE):
        return False
    is_own = step.origin.file.folder != result.library.bundled_folder
    return is_own or bool(step.provenance.clause) or step.provenance.basis != "derived"


def _document(step: Step, result: Result) -> tuple[int, str]:
    """Its rank and title: the standards, an office's own files, and then all the rest as one."""
    file = step.origin.file
    if file.edition:
        return 0, standard_of(file)
    is_own = file.folder != result.library.bundled_folder
    return (1, tr("{file} (your own)", file=tr(file.title))) if is_own else (2, _METHODS)


def _versioned(step: Step, result: Result) -> str:
    version = result.library.version(step.origin)
    replaces = f", {tr('a replacement')}" if step.rule.name in result.model.own_replacements else ""
    return f"{tr(step.rule.title)} ({f'v{version}' if version else tr('unsealed')}{replaces})"
