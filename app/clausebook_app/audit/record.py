"""Store a calculation with all its rules in one file, and run it again from that file alone."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from clausebook.calculation import check_design
from clausebook.errors import ClausebookError, Source
from clausebook.evaluate.evaluation import fingerprint_of
from clausebook.read.design import read_design
from clausebook.read.ledger import Confirmation, Confirmations, Ledger, LedgerEntry
from clausebook.read.meaning import digest
from clausebook.read.rule_file import read_date, read_heading
from clausebook.read.rules import Heading, Release
from clausebook.read.settings import Settings
from clausebook.resolve.changes import Change, changes_behind
from clausebook.resolve.library import Library
from clausebook.result import Result
from clausebook.version import __version__

from ..language import ENGLISH
from ..language.messages import tr_message
from ..present import notices
from ..present.yaml_text import design_data
from ..schedule.sheet import columns_not_read
from .history import changes_since, is_same

_COMPARED = {"values": ("value", "si"), "checks": ("verdict", "utilisation")}


@dataclass(frozen=True)
class ScheduleWarnings:
    """What a schedule warned of: the headings of the columns not read, and other cautions."""

    unread_columns: Sequence[str]
    cautions: Sequence[str]


@dataclass(frozen=True, eq=False, repr=False)
class RowResult(Result):
    """The result of a row. `warned` is None only in the replay of a record that is no row's."""

    warned: ScheduleWarnings | None


def schedule_warnings_of(result: Result) -> ScheduleWarnings | None:
    """None unless the result is of a schedule's row."""
    return result.warned if isinstance(result, RowResult) else None


def not_read(result: Result) -> list[str]:
    """For the headline of a row: the columns in whose place the base design was checked."""
    warned = schedule_warnings_of(result)
    return [columns_not_read(warned.unread_columns)] if warned and warned.unread_columns else []


def schedule_warnings(result: Result) -> dict[str, list[str]]:
    """A heading and its sentences, less those that the result gives of itself."""
    with ENGLISH.in_use():
        warned, own = schedule_warnings_of(result), notices.cautions(result)
    told = warned.cautions if warned else ()
    cautions = [tr_message(each, "cautions") for each in told if each not in own]
    return {"Take care, in the schedule": cautions}


@dataclass(frozen=True, eq=False, repr=False)
class Replayed(RowResult):
    """A result worked out again. What was unsealed is as recorded: the ledgers are not stored."""

    record: Mapping[str, Any]

    @cached_property
    def changes(self) -> list[Change]:
        if _release_of(self.record) > Release.FIRST:
            return [stored_change(each) for each in self.record["result"]["changes"]]
        removed = [Change(each["file"], each["rule"], "removed") for each in self.record["removed"]]
        return removed + changes_behind(self.library, (file.heading for file in self.model.files))

    @cached_property
    def confirmations(self) -> Confirmations:
        stored = self.record.get("confirmations", ())
        return Confirmations(tuple(Confirmation(**each) for each in stored))

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint_of(self.model, marks=_release_of(self.record) > Release.FIRST)


def stored_change(stored: Mapping[str, Any]) -> Change:
    return Change(stored["file"], stored["name"], stored["change"], stored["aside"])


def record_text(result: Result) -> str:
    return json.dumps(record_data(result), indent=1, ensure_ascii=False) + "\n"


def record_data(result: Result) -> dict[str, Any]:
    """The record with its checksum. A replayed result hands on the one that it came from."""
    record = result.record if isinstance(result, Replayed) else _record(result)
    return {**record, "checksum": digest(record)}


def _record(result: Result) -> dict[str, Any]:
    library = result.library
    files = _files_behind(result)
    # Folders are numbered: which rules came from the same one matters, where it lay does not.
    folders = list(dict.fromkeys(heading.folder for heading in files))
    letterhead = library.settings.written.get("letterhead", {})
    warned = schedule_warnings_of(result)
    return {
        "format": 1,
        "engine": __version__,
        "date": result.date.isoformat(),
        "design": design_data(result.design),
        "inputs_of_other_rulesets": result.given.elsewhere,
        "letterhead": {key: str(letterhead.get(key, "")) for key in ("name", "address")},
        **({"schedule": asdict(warned)} if warned else {}),
        "result": result.to_dict(),
        "removed": [c.seal.to_dict() for c in result.changes if c.seal and c.kind == "removed"],
        "confirmations": [each.to_dict() for each in _confirmations_behind(result)],
        "files": [
            {
                "name": f"{heading.label}.yaml",
                "folder": folders.index(heading.folder),
                "bundled": heading.folder == library.bundled_folder,
                "seals": seals,
                "lines": heading.source.text.split("\n"),
            }
            for heading, seals in files.items()
        ],
    }


def replay_record(record: Mapping[str, Any]) -> Replayed:
    """The result worked out again from `record`, which `read_records` has found intact."""
    design = read_design(record["design"])
    foreign = record["inputs_of_other_rulesets"]
    inputs = {name: text for name, text in design.inputs.items() if name not in foreign}
    on_the_day = replace(design, inputs=inputs, date=read_date(record["date"]))
    again = check_design(on_the_day, _stored_library(record))
    given = replace(again.given, elsewhere=foreign)
    warned = ScheduleWarnings(**record["schedule"]) if "schedule" in record else None
    return Replayed(
        again.model, design, again.date, given, again.trace, again.library, warned, record
    )


def replay_data(result: Replayed, todays_rules: Callable[[], Library] | None) -> dict[str, Any]:
    """What `replay --json` prints. That today's rules cannot check the design is only noted."""
    today, errors = None, []
    if todays_rules:
        try:
            now = check_design(replace(result.design, date=None), todays_rules())
            today = changes_since(result, now)
        except ClausebookError as error:
            errors = [problem.to_dict() for problem in error.problems]
    again = result.to_dict()
    found = list(_differences(result.record["result"], again))
    return {
        "same": not found,
        "differences": found,
        "verdict": result.verdict,
        "date": result.record["date"],
        "recorded_by": result.record["engine"],
        "result": again,
        "today": today,
        "today_errors": errors,
    }


def _confirmations_behind(result: Result) -> list[Confirmation]:
    """Those that stand for any rule of the result, and those that it shows as lapsed."""
    standing = map(result.confirmations.of, result.origins)
    lapsed = (value.lapsed for value in result.code_values)
    return list({each.identity: each for each in (*standing, *lapsed) if each}.values())


def _files_behind(result: Result) -> dict[Heading, list[dict[str, Any]]]:
    """The files read, with their seals, and then those that only decided which were read."""
    library = result.library
    files = {}
    for file in result.model.files:
        ledger = library.ledger(file.heading.folder)
        sealed = filter(None, map(ledger.seal_of, file.origins))
        files[file.heading] = [
            {key: value for key, value in entry.to_dict().items() if key != "definition"}
            for entry in sealed
        ]
    for heading in list(files):
        retired = library.predecessors(heading)
        takers = filter(None, map(library.given_way.get, [heading, *retired]))
        files |= {each: [] for each in (*retired, *takers) if each not in files}
    return files


def _release_of(record: Mapping[str, Any]) -> Release:
    if "changes" not in record["result"]:
        return Release.FIRST
    return Release.THIRD if "overruled" in record["result"] else Release.SECOND


def _stored_library(record: Mapping[str, Any]) -> Library:
    headings = []
    seals: dict[Path, list[LedgerEntry]] = {}
    for file in record["files"]:
        folder = Path(str(file["folder"]))
        if heading := read_heading(Source(file["name"], "\n".join(file["lines"])), folder):
            headings.append(replace(heading, release=_release_of(record)))
        seals.setdefault(folder, []).extend(
            LedgerEntry(**seal, definition={}) for seal in file["seals"]
        )
    ledgers = {folder: Ledger(tuple(entries)) for folder, entries in seals.items()}
    written = {"letterhead": record.get("letterhead", {})}
    hidden = tuple(record["result"].get("hidden_settings", ()))
    settings = Settings(record["result"].get("settings"), written=written, hidden=hidden)
    bundled = next((Path(str(f["folder"])) for f in record["files"] if f.get("bundled")), None)
    return Library(tuple(headings), ledgers=ledgers, settings=settings, bundled_folder=bundled)


def _differences(stored: Mapping[str, Any], again: Mapping[str, Any]) -> Iterator[str]:
    pairs = {key: (stored[key], again[key]) for key in ("verdict", "governing", "fingerprint")}
    for section, keys in _COMPARED.items():
        for name, was in stored[section].items():
            now = again[section].get(name, {})
            pairs |= {f"{name} {key}": (was.get(key), now.get(key)) for key in keys}
    for what, (was, now) in pairs.items():
        if not is_same(was, now):
            yield f"{what}: recorded {was}, now {now}"
