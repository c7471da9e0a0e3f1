"""The history of the rules in a book, and what differs between two versions of one.

To be compared, a version is taken apart into facts under an engineer's headings. A key that has no
heading in `history.yaml` goes under its own name, so that no change can pass unseen.
"""

import difflib
import heapq
import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from clausebook.errors import Source
from clausebook.evaluate.code_values import own_folders
from clausebook.read.cases import read_cases, read_term
from clausebook.read.document import is_yes, parse, words
from clausebook.read.formula import parse_formula
from clausebook.read.inputs import read_input
from clausebook.read.ledger import Confirmations, Ledger, LedgerEntry, key_of, without_wording
from clausebook.read.quantities import Quantity
from clausebook.read.rule_file import read_constant
from clausebook.read.rules import FILE_HEADING, Heading, Origin, Provenance, Row
from clausebook.read.tables import read_table
from clausebook.read.tree import Formula, NoValueReason
from clausebook.read.units import NO_UNIT, Unit, read_unit
from clausebook.resolve.changes import changes_behind

from ..audit.history import as_entry, change_in_words, entries_of
from ..present import confirmations
from ..present.figures import MOST_DIGITS, typeset, unit_text
from ..present.yaml_text import plain, read_beside
from ..report.maths import Node
from .content import Link, Run
from .handbook import Handbook
from .notation import PlainNotation, with_powers

Definition = Mapping[str, Any]
Key = tuple[str, str]
_Facts = Iterator[tuple[str, Run]]

_KEYS = read_beside(__file__, "history.yaml")


@dataclass(frozen=True, kw_only=True)
class Version(LedgerEntry):
    """A rule as it once stood. An edit that is unsealed has no `version` and no `date`.

    Its `change` may also be "restored", if its replacement was taken out, and then its date, author
    and reason are of that removal. `same_as` is an earlier version whose values it goes back to.
    """

    file_title: str
    is_own: bool
    same_as: int | None
    confirmed: list[str] = field(default_factory=list)


def lineage(handbook: Handbook, origin: Origin) -> list[Origin]:
    """Each rule or part that `origin` replaces, and last itself."""
    wiring = handbook.wiring
    copies = [] if origin.written.get("adds_rows") else wiring.copies.get(origin, [])
    names = (copy.entry.name for copy in copies)
    replaced = [wiring.origin(old) for name in names for old in wiring.model.replaced.get(name, ())]
    if wiring.part_copies.get(origin):
        replaced += [old.origin for old in wiring.parts_replaced_by(wiring.written_parts[origin])]
    return list(dict.fromkeys([*replaced, origin]))


def versions_of(handbook: Handbook, origin: Origin, known: Confirmations) -> list[Version]:
    """The versions of a rule, of those it replaces, and of replacements that were taken out again.

    The oldest is first, and the last is in force.
    """

    def of(each: Origin) -> list[Version]:
        entries = entries_of(handbook.library, each.file.folder, key_of(each))
        found = _versions(entries, each.file.title, handbook.is_own(each.file))
        for version in found:
            then = replace(each, hash=version.hash, written=version.definition)
            covering = (made for made in known.about(each) if made.covers(then))
            version.confirmed.extend(map(confirmations.said, covering))
        return found

    *replaced, own = map(of, lineage(handbook, origin))
    # A rule is older than its replacements, whatever the day on which it was sealed.
    first = [each for versions in replaced for each in versions] or [own.pop(0)]
    former = [
        _versions(entries, _titles(ledger).get(entries[0].file, entries[0].file), is_own=True)
        for ledger, entries in _taken_out(handbook, origin)
    ]
    later = heapq.merge(own, *former, key=_when)
    return list(_with_restorations([*first, *later]))


def _versions(entries: list[LedgerEntry], title: str, is_own: bool) -> list[Version]:
    values = [without_wording(entry.definition) for entry in entries]
    found = []
    for place, entry in enumerate(entries):
        first = values.index(values[place])
        is_back = entry.hash and first < place and values[place - 1] != values[place]
        same_as = entries[first].version if is_back else None
        found.append(Version(**vars(entry), file_title=title, is_own=is_own, same_as=same_as))
    return found


def _with_restorations(versions: list[Version]) -> Iterator[Version]:
    """In place of a replacement's removal, the version that applied again."""
    standing: dict[Key, Version] = {}
    for version in versions:
        standing[version.key] = version
        beneath = [each for each in standing.values() if each.hash]
        if beneath and not version.hash:
            yield replace(beneath[-1], change="restored", same_as=None, **_sealing(version))
        else:
            yield version


def _taken_out(handbook: Handbook, origin: Origin) -> Iterator[tuple[Ledger, list[LedgerEntry]]]:
    """The entries of each of the office's rules that once replaced `origin`, and is gone."""
    library, wiring = handbook.library, handbook.wiring

    def replaces(entry: LedgerEntry, ledger: Ledger) -> bool:
        if not (entry.rule == origin.name and is_yes(entry.definition.get("replaces"))):
            return False
        joined = _joined(handbook, ledger, entry.file)
        in_reach = {file.heading for file in wiring.includes.gather(joined)}
        is_in_no_part = wiring.stands_alone(origin.file) and any(map(wiring.stands_alone, joined))
        is_for_this_system = wiring.assembly.applies(words(entry.definition.get("for")))
        return is_for_this_system and (is_in_no_part or origin.file in in_reach)

    for folder in own_folders(library):
        ledger = library.ledger(folder)
        for key in dict.fromkeys(entry.key for entry in ledger.entries if replaces(entry, ledger)):
            entries = entries_of(library, folder, key)
            if not entries[-1].hash:
                yield ledger, entries


def _joined(handbook: Handbook, ledger: Ledger, label: str) -> list[Heading]:
    """The book's files that the one called `label` is, or ever extended, or was included by."""
    names = {label}
    for entry in (each for each in ledger.entries if each.rule == FILE_HEADING):
        names.update(words(entry.definition.get("extends")) if entry.file == label else ())
        names.update([entry.file] if label in words(entry.definition.get("include")) else ())
    return [f.heading for f in handbook.model.files if names & {f.heading.id, f.heading.label}]


def _titles(ledger: Ledger) -> dict[str, str]:
    """Each file's last sealed title, which outlasts the file."""
    headings = (each for each in ledger.entries if each.rule == FILE_HEADING and each.hash)
    return {each.file: each.definition.get("title", each.file) for each in headings}


def _sealing(entry: LedgerEntry) -> dict[str, Any]:
    return {"date": entry.date, "author": entry.author, "reason": entry.reason}


def _when(entry: LedgerEntry) -> tuple[bool, str]:
    return not entry.date, entry.date


def events_of(handbook: Handbook) -> list[dict[str, Any]]:
    """What was sealed together in the book's files, newest first, after all that is unsealed."""
    unsealed = changes_behind(handbook.library, (file.heading for file in handbook.model.files))
    entries = [*_sealed(handbook), *((as_entry(each), False) for each in unsealed)]
    changed = _Changes(handbook, [entry for entry, _ in entries]).described
    events: dict[object, dict[str, Any]] = {}
    for entry, is_own in sorted(entries, key=lambda each: _when(each[0])):
        new = _sealing(entry) | {"is_own": is_own, "changed": []}
        event = events.setdefault((entry.date, entry.author, entry.reason, is_own), new)
        event["changed"].append(changed(entry))
    return [*reversed(events.values())]


def _sealed(handbook: Handbook) -> Iterator[tuple[LedgerEntry, bool]]:
    """Each entry, and whether it is the office's.

    A file that the office deleted may have applied, unless it extended one that is not in the book.
    """
    library = handbook.library
    for folder in library.folders:
        ledger, is_own = library.ledger(folder), folder != library.bundled_folder
        shown = {f.heading.label for f in handbook.model.files if f.heading.folder == folder}
        if is_own:
            present = {file.label for file in library.headings if file.folder == folder}
            extending = {entry.file for entry in ledger.entries if "extends" in entry.definition}
            gone = {entry.file for entry in ledger.entries} - present
            shown |= {e for e in gone if e not in extending or _joined(handbook, ledger, e)}
        yield from ((entry, is_own) for entry in ledger.entries if entry.file in shown)


class _Changes:
    """Changes by title, with the way to a page or chapter, in place of a ledger's keys."""

    def __init__(self, handbook: Handbook, entries: list[LedgerEntry]) -> None:
        self._files = _titles(Ledger(tuple(entries)))
        self._entries: dict[Key, list[LedgerEntry]] = defaultdict(list)
        for entry in entries:
            self._entries[entry.key].append(entry)
        self._links: dict[Key, Link] = {}
        self._names: dict[Key, str] = {}
        for file, chapter in handbook.chapters.items():
            self._links[file.label, FILE_HEADING] = Link(chapter.number, chapter.title)
        for number, page in handbook.pages.items():
            columns = handbook.names_on(page) if page.entry.columns else {}
            for origin in (each.origin for each in page.written):
                keys = [key_of(origin), *(old[0].key for _, old in _taken_out(handbook, origin))]
                self._links |= dict.fromkeys(keys, Link(number, page.entry.title))
                self._names |= {k: name for k in keys for name, o in columns.items() if o is origin}

    def described(self, entry: LedgerEntry) -> dict[str, Any]:
        """One change, and what became of it `since`.

        It has a `link` if it, or a rule that it replaced, has a page. `name` picks a column there.
        """
        versions, link = self._entries[entry.key], self._links.get(entry.key)
        place, now = versions.index(entry), versions[-1].hash
        before = versions[place - 1] if place else entry
        written = entry.definition or before.definition
        title = written.get("title") or (link.title if link else entry.rule.replace("_", " "))
        is_undone = now in ("", before.hash)
        return {
            "title": "Heading of the file" if entry.rule == FILE_HEADING else title,
            "file": self._files.get(entry.file, entry.file),
            "change": change_in_words(entry.change, written),
            "since": "" if now == entry.hash else "undone" if is_undone else "changed",
            "link": link,
            "name": self._names.get(entry.key, ""),
        }


@dataclass(frozen=True)
class Piece:
    """Words, or mathematics. It `differs` if the other version lacks it."""

    content: Node | str
    differs: bool


def differences(old: Definition, new: Definition) -> list[dict[str, Any]]:
    """What can move a result comes first, and then what is only said of the rule."""
    before, after = dict(_facts(old)), dict(_facts(new))
    descriptive = set(map(_heading, _KEYS["descriptive"]))
    return [
        _difference(what, before.get(what, []), after.get(what, []))
        for what in sorted(after | before, key=descriptive.__contains__)
        if before.get(what) != after.get(what)
    ]


def _difference(what: str, old: Run, new: Run) -> dict[str, Any]:
    """Both sides in pieces. A side is empty where that version has no such thing."""
    matcher = difflib.SequenceMatcher(None, [*map(repr, old)], [*map(repr, new)], autojunk=False)
    before, after = [], []
    for tag, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        before += [Piece(piece, tag != "equal") for piece in old[old_from:old_to]]
        after += [Piece(piece, tag != "equal") for piece in new[new_from:new_to]]
    return {"what": what, "old": before, "new": after}


def _facts(definition: Definition) -> _Facts:
    # The readers want text that knows its place, which a ledger's does not.
    written = parse(Source("ledger", json.dumps(plain(definition), ensure_ascii=False)))
    unit = read_unit(written["unit"]) if "unit" in written else None
    for key, said in written.items():
        match key:
            case "value":
                yield "Value", _set(read_constant(said, unit)[0])
            case "cases":
                yield "Formula", _set(read_cases(said, unit))
            case "solve":
                low, high = (_set(read_term(bound, unit)) for bound in said["between"])
                yield "Solved from", _set(parse_formula(said["such_that"]))
                yield "Sought between", [*low, " and ", *high]
            case "table":
                yield from _of_table(said, unit)
            case "input":
                yield from _of_input(said or {}, unit)
            case "with":
                for name, text in said.items():
                    yield f"Sets {name.replace('_', ' ')} to", _set(parse_formula(text))
            case "unit":
                yield "Unit", [unit_text(said)]
            case _ if key in _KEYS["formulas"]:
                yield _KEYS["formulas"][key], _set(parse_formula(said))
            case _:
                yield from _as_written(_heading(key), said)


def _of_table(written: Definition, unit: Unit | None) -> _Facts:
    table, unit = read_table("", written, None, unit, Provenance())
    yield "Looked up by", _words(" / ".join(written["by"]).replace("_", " "))
    for row in table.rows:
        where = " / ".join(map(with_powers, row.labels))
        yield f"{'Row' if len(row.labels) == 1 else 'Cell'} {where}", [_cell(row, unit)]
    yield from _as_written("Interpolated in", written.get("interpolate", {}))
    for stated in written.get("sources", []):
        rows = ", ".join(stated["rows"])
        for key in (key for key in stated if key != "rows"):
            yield from _as_written(f"{_heading(key)} of {rows}", stated[key])


def _cell(row: Row, unit: Unit | None) -> str:
    if isinstance(row.cell, float):
        return typeset(Quantity(row.cell, unit or NO_UNIT), MOST_DIGITS)
    return row.cell.replace("-", " ") if isinstance(row.cell, NoValueReason) else row.cell


def _of_input(written: Definition, unit: Unit | None) -> _Facts:
    allowed, default, _ = read_input(written, unit)
    yield "Input", _words("the design may give it")
    if default:
        yield "Default", _set(default)
    for choice, meaning in allowed.choices.items():
        yield f"Choice {choice}", _words(meaning or "offered")
    for key in (key for key in written if key not in ("default", "choices")):
        yield from _as_written(_heading(key), written[key])


def _as_written(what: str, said: Any) -> _Facts:
    if isinstance(said, dict):
        for key, each in said.items():
            yield from _as_written(f"{what}: {key}", each)
    else:
        yield what, _words(with_powers(_text(said)))


def _text(said: Any) -> str:
    if isinstance(said, dict | list):
        return "; ".join(map(_text, said.values() if isinstance(said, dict) else said))
    return {"true": "yes", "false": "no"}.get(said, said or "")


def _words(text: str) -> Run:
    return [f"{word} " for word in text.split()]


def _set(formula: Formula) -> Run:
    """The formula typeset, with each case on a line of its own."""
    run: Run = []
    for case in PlainNotation().line("", formula.tree).cases:
        run += [";\n", *case.value] if run else case.value
        run += [", ", *case.condition] if case.condition else []
    return run


def _heading(key: str) -> str:
    return str(_KEYS["headings"].get(key) or key.replace("_", " ").capitalize())
