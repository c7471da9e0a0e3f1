"""Which of the rules behind a result come from a standard, and which of those are confirmed."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from ..read.confirmations import Confirmation, Confirmations, read_confirmations
from ..read.rules import Heading, Kind, Origin, Part, Provenance, Row, Rule
from ..read.tree import Absence, Number, Tree, children
from ..resolve.library import Library
from ..resolve.model import Model
from .absent import Absent
from .trace import Step

_LEAST_CERTAIN_FIRST = ("unconfirmed", None, "assumption", "secondary", "published", "derived")


@dataclass(frozen=True)
class CodeValue:
    """One thing written in a rule file, with each step of the result that uses it.

    It is a rule, the rows that a file adds to a table, or a part whose bindings hold a number.
    It has `lapsed` if only an earlier version of it, or a rule that it replaces, was confirmed.
    """

    origin: Origin
    steps: tuple[Step, ...]
    confirmed: Confirmation | None
    lapsed: Confirmation | None

    @property
    def rule(self) -> Rule:
        return self.steps[0].rule

    @property
    def part(self) -> Part | None:
        return binding_part(self.rule)

    @property
    def name(self) -> str:
        """The full name of its first use."""
        return (self.part or self.rule).name

    @property
    def title(self) -> str:
        return (self.part.title or self.rule.title) if self.part else self.rule.title

    @property
    def rows(self) -> list[Row]:
        """Its whole table, without the rows of other files."""
        return self._own(self.rule.table.rows if self.rule.table else ())

    @property
    def rows_used(self) -> list[Row]:
        return self._own(row for step in self.steps for row in step.rows)

    @property
    def provenance(self) -> Provenance:
        """For a table, that of the least certain row that was read."""
        read = [row.provenance for row in self.rows_used] or [_provenance(self.steps[0])]
        return min(read, key=_certainty)

    def _own(self, rows: Iterable[Row]) -> list[Row]:
        return [row for row in rows if (row.origin or self.rule.origin) is self.origin]


def confirmations_in(library: Library) -> Confirmations:
    """Those in the user's own folders."""
    return read_confirmations(own_folders(library))


def own_folders(library: Library) -> list[Path]:
    return [folder for folder in library.folders if folder != library.bundled_folder]


def code_values(model: Model, steps: Iterable[Step], known: Confirmations) -> list[CodeValue]:
    """Least certain first, then by standard and as written. What someone confirmed is one too."""
    uses: dict[Origin, list[Step]] = {}
    for step in filter(_took_effect, steps):
        for origin in origins_read(step):
            uses.setdefault(origin, []).append(step)
    found = []
    for origin, used in uses.items():
        confirmed = known.of(origin)
        lapsed = None if confirmed or not known.entries else _earlier(origin, used, model, known)
        if confirmed or lapsed or any(_is_from_a_standard(step, origin, model) for step in used):
            found.append(CodeValue(origin, tuple(used), confirmed, lapsed))
    return sorted(found, key=_place_in_list)


def origins_read(step: Step) -> list[Origin]:
    """What a step's value was read from: nothing, if the design states it."""
    if step.rows:
        return list(dict.fromkeys(row.origin or step.rule.origin for row in step.rows))
    return [] if step.is_stated else [step.rule.origin]


def binding_part(rule: Rule) -> Part | None:
    """The part whose `with` gives this rule its formula, if one does."""
    return next((part for part in rule.parts if part.origin is rule.origin), None)


def _took_effect(step: Step) -> bool:
    """A rule with no value counts only if it is what says that the code asks for none."""
    rule, value = step.rule, step.value
    if rule.kind == Kind.ADVICE or rule.alias_of:
        return False
    if not isinstance(value, Absent) or step.rows:
        return True
    is_own = value.rule == rule.name and rule.kind.is_value and not (rule.when or rule.input)
    return is_own and value.absence == Absence.NOT_APPLICABLE


def _is_from_a_standard(step: Step, origin: Origin, model: Model) -> bool:
    rule, provenance = step.rule, _provenance(step)
    if provenance.clause or provenance.basis in ("unconfirmed", "secondary"):
        return _says_something(rule)
    if provenance.basis in ("derived", "assumption"):
        return False
    return bool(origin.file.edition or model.is_from_ruleset(rule.name)) and _says_something(rule)


def _says_something(rule: Rule) -> bool:
    """Whether there is anything to compare: a default word or another name for a value is not."""
    if part := binding_part(rule):
        return any(_holds_a_number(formula.tree) for formula in part.bindings.values())
    if rule.formula is None:
        return rule.table is not None
    tree = rule.formula.tree
    return _holds_a_number(tree) if rule.input else not isinstance(tree, ast.Name)


def _holds_a_number(tree: Tree) -> bool:
    return isinstance(tree, Number) or any(map(_holds_a_number, children(tree)))


def _provenance(step: Step) -> Provenance:
    return _of_file(step.rule.origin.file) if binding_part(step.rule) else step.provenance


def _of_file(file: Heading) -> Provenance:
    return Provenance(source=file.document.get("source"), basis=file.document.get("basis"))


def _earlier(
    origin: Origin, steps: Iterable[Step], model: Model, known: Confirmations
) -> Confirmation | None:
    earlier = (each for old in _versions(origin, steps, model) for each in known.about(old)[-1:])
    return next(earlier, None)


def _versions(origin: Origin, steps: Iterable[Step], model: Model) -> Iterator[Origin]:
    """The rule, then those that it replaces as an office's own change."""
    yield origin
    for rule in (step.rule for step in steps):
        if rule.name in model.own_replacements and rule.origin is origin:
            yield from (old.origin for old in model.replaced[rule.name])


def _certainty(provenance: Provenance) -> int:
    return _LEAST_CERTAIN_FIRST.index(provenance.basis)


def _place_in_list(value: CodeValue) -> tuple[int, str, int]:
    origin = value.origin
    return _certainty(value.provenance), origin.file.label, origin.place.line if origin.place else 0
