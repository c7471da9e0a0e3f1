"""What keeps files that were written for an earlier release working. A first reading can skip it.

Whatever a later release bundles is marked with `since`. A user's files were written without it, so
it gives way wherever the two meet: a name or id, a rule that cannot be resolved, a table's row.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .errors import Problem, Problems, Source
from .read.document import parse
from .read.meaning import label_mark
from .read.rules import Heading, Kind, Origin, Provenance, Row, Rule, RuleFile, Table, folded
from .read.tables import read_table
from .read.tree import Formula, NoValueReason, marker
from .read.units import read_unit

if TYPE_CHECKING:
    from .resolve.assembly import Entry, Placed, Scope

BUNDLED = "bundled."
"""What stands before the name of a rule or part that has given way."""


def split_by_owner(
    rivals: list[Placed[Entry]], warnings: list[Problem]
) -> list[list[Placed[Entry]]]:
    """The definitions of one name: as one group, or the user's apart from those that give way."""
    originals = [each for each in rivals if each.is_original]
    later = {each.folder for each in originals if each.entry.since}
    own = [each for each in originals if each.folder not in later]
    if not (later and own):
        return [rivals]
    name = own[0].entry.name
    cause = f"The name '{name}' is now in use in the bundled rules. Yours stays your own."
    mend = f"Ours is '{BUNDLED}{name}'. Rename yours, or add 'replaces: true' to use it for ours."
    warnings.append(Problem(cause, own[0].entry.origin.place, mend))
    return [
        [each for each in rivals if each.folder not in later],
        [each.named(BUNDLED + name) for each in rivals if each.folder in later],
    ]


def as_meant(name: str, scope: Scope, originals: Mapping[str, Placed[Rule]]) -> tuple[str, Scope]:
    """A name and where to look for it. If a later release took it up, each side reads its own."""
    spellings = [lead + prefix + name for prefix in scope.prefixes for lead in ("", BUNDLED)]
    visible = [full for full in spellings if full in originals]
    if len(visible) > 1 and any(originals[full].entry.since for full in visible):
        own = (full for full in visible if originals[full].folder == scope.file.folder)
        if (meant := next(own, visible[0])) != visible[0]:
            return meant, scope._replace(prefixes=("",))
    return name, scope


def without_later(rivals: list[Placed[Entry]]) -> list[Placed[Entry]]:
    """The definitions that are left once later replacements have given way to a user's own."""
    older = [each for each in rivals if not each.entry.since]
    return older if len({each.folder for each in older}) > 1 else []


def taken_by(heading: Heading, same_id: Iterable[Heading]) -> Heading | None:
    """The user's file that keeps this one's id. Editions with their own dates can share it."""
    others = (each for each in same_id if each.folder != heading.folder and not each.since)
    rivals = (each for each in others if not _are_successive(heading, each))
    return next(rivals, None) if heading.since else None


def _are_successive(first: Heading, second: Heading) -> bool:
    dated = first.is_dated and second.is_dated
    return dated and first.edition != second.edition and not first.overlaps(second)


class LaterRules:
    """Turns the errors of a later bundled rule into a warning. Other faults stay errors."""

    def __init__(self, bundled: Path | None, files: Iterable[RuleFile], problems: Problems) -> None:
        self._bundled = bundled
        self._meets_own_files = any(file.heading.folder != bundled for file in files)
        self._problems = problems
        self.warnings: list[Problem] = []

    def leave_out_if_faulty(self, rule: Rule, known: int) -> Rule:
        """`rule`, or a blank in its place if it caused the problems after the first `known`."""
        faults = self._problems[known:]
        if not (faults and rule.since and self._meets_own_files and self._is_all_bundled(rule)):
            return rule
        del self._problems[known:]
        cause = f"'{rule.name}' was added in {rule.since}, and is left out here."
        self.warnings.append(Problem(f"{cause} {faults[0].cause}", rule.place, faults[0].mend))
        why = f"the files in use lack what the newer rule '{rule.name}' reads"
        blank = Formula(marker(NoValueReason.NOT_COVERED, why), "")
        kind = Kind.FORMULA if rule.kind.is_value else rule.kind
        return replace(rule, kind=kind, formula=blank, input=None, table=None, when=())

    def _is_all_bundled(self, rule: Rule) -> bool:
        """Rows that a user adds to a later table were written for it, so their faults are real."""
        added = (row.origin for row in (rule.table.rows if rule.table else ()) if row.origin)
        folders = {origin.file.folder for origin in (rule.origin, *added)}
        return bool(self._bundled) and folders == {self._bundled}


def replaces_later_rule(in_use: Rule, original: Rule) -> bool:
    """Whether a user replaced a later rule. Such files knew the release, so their faults count."""
    is_later = bool(original.since) and not original.formerly
    return is_later and in_use.origin.file.folder != original.origin.file.folder


def rows_that_stand(rule: Rule, rows: Iterable[Row]) -> tuple[Row, ...]:
    """`rows` without the later ones that a user has too, or that would join a user's own table."""
    rows = tuple(rows)
    later = {row.origin.file.folder for row in rows if row.origin and _is_later(row)}
    own = {row.path for row in rows if row.origin and row.origin.file.folder not in later}
    is_theirs = rule.replaces and rule.origin.file.folder not in later
    return tuple(row for row in rows if not (_is_later(row) and (is_theirs or row.path in own)))


def with_later_choices(rules: dict[str, Rule]) -> dict[str, Rule]:
    """Leave undetermined the rows that a user's table lacks because their choice came later."""
    tables = {name: rule.table for name, rule in rules.items() if rule.table}
    later: dict[str, dict[str, Row]] = {}
    for table in tables.values():
        for depth, key in enumerate(table.keys):
            allowed = rules[key].input if key in rules else None
            if allowed and allowed.choices_from == table.name:
                for row in filter(_is_later, table.rows):
                    later.setdefault(key, {})[row.labels[depth]] = row
    for name, table in tables.items():
        for depth, key in enumerate(table.keys):
            if key in rules and (allowed := rules[key].input) and allowed.choices:
                table = _within(table, depth, allowed.choices)
            for label, row in later.get(key, {}).items():
                if row.origin and row.origin.file.folder != rules[name].origin.file.folder:
                    table = _with_label(table, depth, label)
        rules[name] = replace(rules[name], table=table)
    return rules


def _within(table: Table, depth: int, choices: Iterable[str]) -> Table:
    """`table` without the later rows that an input's own list of choices does not have."""
    listed = set(map(folded, choices))
    kept = (row for row in table.rows if not _is_later(row) or folded(row.labels[depth]) in listed)
    return replace(table, rows=tuple(kept))


def _with_label(table: Table, depth: int, label: str) -> Table:
    present = {
        row.labels[:depth] for row in table.rows if folded(row.labels[depth]) == folded(label)
    }
    # The new label takes the rows under the first one at `depth`, in each branch that leads there.
    first = {row.labels[:depth]: row.labels[depth] for row in reversed(table.rows)}
    lacking = {
        (*row.labels[:depth], label, *row.labels[depth + 1 :]): row
        for row in table.rows
        if row.labels[:depth] not in present and row.labels[depth] == first[row.labels[:depth]]
    }
    rows = (replace(row, labels=at, cell=NoValueReason.UNDETERMINED) for at, row in lacking.items())
    return replace(table, rows=(*table.rows, *rows))


def _is_later(row: Row) -> bool:
    return row.origin is not None and "since" in row.origin.written


def has_same_labels(sealed: Mapping[str, Any], sealed_hash: str, origin: Origin) -> bool:
    """Whether a seal of the first release, which marked no labels, is of `origin`'s very table."""
    table = sealed.get("table")
    if table is None or json.dumps(table) == json.dumps(origin.written.get("table")):
        return True
    unit = read_unit(sealed["unit"]) if "unit" in sealed else None
    written = parse(Source("ledger.json", json.dumps(table, ensure_ascii=False)))
    read, _ = read_table(origin.name, written, None, unit, Provenance())
    return sealed_hash + label_mark(read) == origin.hash
