"""Where the edit of a rule is written: over the office's own, or in a copy that replaces it."""

import datetime
import itertools
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from clausebook.calculation import Calculation
from clausebook.errors import Source
from clausebook.read.design import Design
from clausebook.read.document import key_place, parse
from clausebook.read.rules import Heading, Origin, Rule, folded
from clausebook.resolve.model import Model

from ...present.yaml_text import plain
from .grid import Labels, TableGrid, split
from .impact import confined_to
from .own_files import Draft, OwnFiles, changed_on_disk, path_of
from .splice import file_text, parsed, spliced

Entry = dict[str, Any]
CITATION = ("source", "basis", "clause")
REMARKS = ("note", "stand_in", "message")
_INHERITED = ("source", "basis", "stand_in", "group")
# These belong to the original. `since` would make the copy give way to it.
_NOT_COPIED = ("examples", "since", "formerly")
_BARE_EXTENSION = {"format", "kind", "id", "title", "extends"}


@dataclass(frozen=True)
class EditTarget:
    """An entry of one of the office's files, which may not hold it yet.

    `written_in` is the file that it was read from. If that is another, the entry `is_copy`.
    """

    file: Draft
    key: str
    entry: Entry
    written_in: Heading
    is_copy: bool
    section: str = "rules"

    @property
    def cited(self) -> dict[str, str]:
        """The source, basis and clause that the entry has, of its own or from its file."""
        said = {**self.written_in.document, **self.entry}
        return {key: " ".join(said.get(key, "").split()) for key in CITATION}

    def with_entry(self, entry: Entry) -> Draft:
        text, document = self.file.text, parsed(self.file.text)
        # What is dropped goes first, or a new key would take its place and its comment.
        dropped = tuple(key for key in (*CITATION, *REMARKS) if key not in entry)
        for step in (_without(self.entry, dropped), entry):
            document[self.section] = (document.get(self.section) or {}) | {self.key: step}
            text = spliced(text, document)
        place = key_place(parse(Source("", text))[self.section], self.key)
        return self.file.model_copy(update={"text": text, "line": place.line if place else 1})

    def without_entry(self) -> Draft:
        """The draft without the entry. The file goes too, if nothing of the user's is left."""
        document = parsed(self.file.text)
        document[self.section].pop(self.key, None)
        if not document[self.section]:
            del document[self.section]
        text = spliced(self.file.text, document)
        is_spent = document.keys() == _BARE_EXTENSION and "#" not in text
        return self.file.model_copy(update={"text": text, "removes_file": is_spent})


class Workspace:
    """The rules of one system and ruleset, as saved or as an unsaved `base` would leave them."""

    def __init__(self, files: OwnFiles, design: Design, base: Draft | None = None) -> None:
        self.files, self.design, self._base = files, design, base
        applied = files.applied(base) if base else None
        self.library = applied.library if applied else files.saved()
        self._base_file = applied.file if applied else None

    @cached_property
    def model(self) -> Model:
        return Calculation.for_design(self.design, self.library).model

    def rows_read(self, rule: Rule) -> list[Labels]:
        """The rows of a table that the design leads to, as far as its inputs go."""
        trace = Calculation.for_design(self.design, self.library).attempt(self.design).trace
        return [row.labels for row in trace[rule.name].rows]

    def is_own(self, file: Heading) -> bool:
        return file is self._base_file or self.files.root(path_of(file)) is not None

    def own_ruleset_for(self, rule: Rule) -> Heading | None:
        """The office's ruleset in use, if the rule could be replaced there for it alone."""
        ruleset = self.model.ruleset
        if not ruleset or self._base or rule.parts or rule.origin.file is ruleset:
            return None
        # It may hold another system's rule of the same name.
        is_taken = _where(rule.origin)[1] in (ruleset.document.get("rules") or ())
        return ruleset if self.is_own(ruleset) and not is_taken else None

    def confined_to(self, rule: Rule, ruleset: Heading) -> list[Heading]:
        """The only systems for which `ruleset` should replace the rule, unless that is all."""
        date = self.design.date or datetime.date.today()
        return confined_to(self._columns_in_use(rule) or [rule], ruleset, self.library, date)

    def own_additions(self, rule: Rule) -> list[Origin]:
        """The office's entries that add rows to this table."""
        origins = dict.fromkeys(row.origin for row in rule.table.rows) if rule.table else {}
        return [each for each in origins if each and self.is_own(each.file)]

    def target(self, rule: Rule, in_ruleset: bool = False) -> EditTarget:
        origin, ruleset = rule.origin, self.own_ruleset_for(rule) if in_ruleset else None
        if in_ruleset and not ruleset:
            raise changed_on_disk("Your ruleset")
        if self.is_own(origin.file) and not ruleset:
            return self.in_place(origin)
        section, key = _where(origin)
        file = self._opened(ruleset) if ruleset else self.new_extension(origin.file, key)
        entry = _copied(origin.file, section, key)
        if rule.table:
            entry["table"] = self._table_in_use(rule, TableGrid(entry["table"])).table
        if ruleset and (systems := self.confined_to(rule, ruleset)):
            entry["for"] = list(dict.fromkeys(str(system.id) for system in systems))
        return EditTarget(file, key, entry, origin.file, is_copy=True, section=section)

    def in_place(self, origin: Origin) -> EditTarget:
        section, key = _where(origin)
        entry = plain(origin.file.document[section][key])
        return EditTarget(self._opened(origin.file), key, entry, origin.file, False, section)

    def new_extension(self, of: Heading, key: str, title: str = "Our change to") -> Draft:
        stem = as_id(f"own-{of.id}-{key}")
        ids = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
        file_id = next(each for each in ids if self.files.is_free(each, self.library))
        heading = {"format": "1", "kind": "module", "id": file_id, "title": f"{title} {of.title}"}
        text = file_text(heading | {"extends": of.label})
        return Draft(path=f"{file_id}.yaml", text=text, stamp=None)

    def _opened(self, file: Heading) -> Draft:
        return self._base if self._base and file is self._base_file else self.files.opened(file)

    def _columns_in_use(self, rule: Rule) -> list[Rule]:
        """The columns of the table that `rule` is a column of, if nothing else replaces them."""
        origin = rule.origin
        section, key = _where(origin)
        names = origin.file.document[section][key].get("table", {}).get("columns", ())
        prefix = rule.name.removesuffix(origin.name)
        columns = (self.model.rules.get(prefix + name) for name in names)
        return [each for each in columns if each and each.origin.file is origin.file]

    def _table_in_use(self, rule: Rule, grid: TableGrid) -> TableGrid:
        """The table less the columns that are replaced elsewhere, with later releases' rows.

        Those rows would not join a replacement, as the office's own added rows do.
        """
        assert rule.table is not None
        in_use = [column.origin.name for column in self._columns_in_use(rule)]
        if len(in_use) < len(grid.table.get("columns", ())):
            grid = grid.with_columns(in_use)
        for origin in dict.fromkeys(row.origin for row in rule.table.rows):
            if origin and "since" in origin.written:
                standing = {folded(r.labels[0]) for r in rule.table.rows if r.origin is origin}
                grid = _joined(grid, _copied(origin.file, *_where(origin)), standing)
        return grid


def as_id(text: str) -> str:
    """Lower-case letters and digits with hyphens between, which suit a file's name everywhere."""
    unaccented = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    return "-".join(re.findall("[a-z0-9]+", unaccented.lower()))[:60].rstrip("-")


def _where(origin: Origin) -> tuple[str, str]:
    """The section and key of the entry. A table's column is written under the table's key."""
    if "module" in origin.written or "same_as" in origin.written:
        return "parts", origin.name
    rules = origin.file.document["rules"]
    holders = (k for k in rules if origin.name in rules[k].get("table", {}).get("columns", [k]))
    return "rules", str(next(holders))


def _copied(file: Heading, section: str, key: str) -> Entry:
    """The entry as it could stand in another file, and replace itself."""
    entry = _without(plain(file.document[section][key]), _NOT_COPIED)
    entry["replaces"] = "true"
    if section == "rules":
        inherited = (key for key in _INHERITED if key != "group" or "input" in entry)
        entry |= {k: str(file.document[k]) for k in inherited if k in file.document.keys() - entry}
    if columns := entry.get("table", {}).get("columns"):
        entry["table"]["columns"] = {k: _without(v, _NOT_COPIED) for k, v in columns.items()}
    return entry


def _joined(grid: TableGrid, addition: Entry, standing: set[str]) -> TableGrid:
    more = TableGrid(addition["table"])
    if "columns" in grid.table:
        more = more.with_columns(grid.headings)
    rows = [
        [", ".join(labels), *rest]
        for first, *rest in more.rows
        if (labels := [each for each in split(first) if folded(each) in standing])
    ]
    joined = grid.with_rows([*grid.rows, *rows])
    source = {key: addition[key] for key in CITATION if key in addition}
    return joined.with_source(joined.changed_from(grid), source)


def _without(entry: Mapping[str, Any], keys: tuple[str, ...]) -> Entry:
    return {key: value for key, value in entry.items() if key not in keys}
