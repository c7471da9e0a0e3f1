"""Lay the rules of a system, its parts and a ruleset out under their full names.

Where a name is defined twice, the definition that says `replaces` wins if it has the standing to:
its file includes the other's, or it is the ruleset's and the other is the system's.
"""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from ..compatibility import rows_that_stand, split_by_owner, without_later
from ..errors import ClausebookError, Problem, Problems, quoted, refusal
from ..read import limits
from ..read.document import place_of
from ..read.quantities import Quantity
from ..read.rules import Heading, Input, Kind, Part, Rule, RuleFile
from ..read.tree import Formula, NoValueReason, altered, marker, number
from ..read.units import NO_UNIT
from ..suggestions import suggestion
from .catalogues import has_own_products, without_waivers
from .includes import Includes
from .model import Overruled

Entry = TypeVar("Entry", Rule, Part)
_OUT_OF_RANGE = "it is outside the range that its module allows"


class Scope(NamedTuple):
    """Where a formula was written. `prefixes` run from the innermost part to the empty one."""

    prefixes: tuple[str, ...]
    file: Heading


@dataclass(frozen=True)
class Placed(Generic[Entry]):
    """A rule or part under its full name, with its formulas' names still as written.

    `route` is the file at each level of parts; `conditions` are those of the enclosing parts.
    """

    entry: Entry
    scope: Scope
    route: tuple[Heading, ...]
    conditions: tuple[tuple[Formula, Scope], ...] = ()
    bound_in: Scope | None = None

    @property
    def folder(self) -> Path | None:
        return self.scope.file.folder

    @property
    def is_original(self) -> bool:
        """Whether it defines its name, rather than replacing or adding to another's."""
        return not (self.entry.replaces or (isinstance(self.entry, Rule) and self.entry.adds_rows))

    def named(self, name: str) -> Placed[Entry]:
        return altered(self, entry=altered(self.entry, name=name))


def place(entry: Entry, within: Placed[Part] | None) -> Placed[Entry]:
    file = entry.origin.file
    if within is None:
        return Placed(entry, Scope(("",), file), (file,))
    part: Part = within.entry
    outer: Scope = within.scope
    route: tuple[Heading, ...] = within.route
    conditions = within.conditions + (((part.when, outer),) if part.when else ())
    named = altered(entry, name=f"{part.name}.{entry.name}", since=entry.since or part.since)
    return Placed(
        named, Scope((f"{part.name}.", *outer.prefixes), file), (*route, file), conditions
    )


class Assembly:
    """The rules and parts that stand. `originals` are the rules before any replacement."""

    def __init__(
        self, includes: Includes, system: Heading, ruleset: Heading | None, problems: Problems
    ) -> None:
        self._includes = includes
        system_files = includes.gather([system])
        ruleset_files = includes.gather([ruleset]) if ruleset else []
        self.ruleset_side = {file.heading for file in ruleset_files}
        self._problems = problems
        self._candidates: dict[str, list[Placed[Rule]]] = defaultdict(list)
        self._laid_out = 0
        self.traits = {system.id, *(trait for file in system_files for trait in file.traits)}
        self.parts: dict[str, Placed[Part]] = {}
        self.replaced: dict[str, list[Rule]] = {}
        self.rules: dict[str, Placed[Rule]] = {}
        self.originals: dict[str, Placed[Rule]] = {}
        self.former_names: dict[str, str] = {}
        self.own_products: list[str] = []
        self.overruled: list[Overruled] = []
        self.warnings: list[Problem] = []
        self._gather(self._lay_out([*dict.fromkeys(system_files + ruleset_files)], None))
        for name, candidates in self._candidates.items():
            self.originals[name] = next((c for c in candidates if c.is_original), candidates[0])
            self.rules[name] = candidates[-1]
            with problems.collect():
                self.rules[name] = self._settle(name, candidates)
            if has_own_products(self.rules[name].entry, self.originals[name].entry):
                self.own_products.append(name)

    def applies(self, only_for: Iterable[str]) -> bool:
        return not only_for or not self.traits.isdisjoint(only_for)

    def _gather(self, rules: Iterable[Placed[Rule]]) -> None:
        """Put the definitions of each rule together, whichever of its names they use."""
        by_name: dict[str, list[Placed[Rule]]] = defaultdict(list)
        for placed in rules:
            by_name[placed.entry.name].append(placed)
        for rivals in by_name.values():
            for group in split_by_owner(rivals, self.warnings):
                self._candidates[group[0].entry.name] += group
        for name, candidates in list(self._candidates.items()):
            for placed in (each for each in candidates if each.entry.formerly):
                self.former_names[f"{placed.scope.prefixes[0]}{placed.entry.formerly}"] = name
        for former, name in self.former_names.items():
            self._candidates[name] += [e.named(name) for e in self._candidates.pop(former, [])]

    def _lay_out(
        self, files: list[RuleFile], within: Placed[Part] | None
    ) -> Iterator[Placed[Rule]]:
        entries = [e for file in files for e in file.entries if self.applies(e.only_for)]
        rivals: dict[str, list[Placed[Part]]] = defaultdict(list)
        for part in (entry for entry in entries if isinstance(entry, Part)):
            rivals[part.name].append(place(part, within))
        self._laid_out += len(entries) + 1
        if self._laid_out > limits.RULES:
            raise refusal(f"These files unfold into more than the limit of {limits.RULES:,} rules.")
        for entry in entries:
            if isinstance(entry, Rule):
                yield place(entry, within)
            elif entry.name in rivals:
                for group in split_by_owner(rivals.pop(entry.name), self.warnings):
                    yield from self._unfold(self._winner(group))

    def _unfold(self, placed: Placed[Part]) -> Iterator[Placed[Rule]]:
        part = placed.entry
        if part.name in self.parts:
            raise _conflict([self.parts[part.name], placed])
        self.parts[part.name] = placed
        if len(placed.route) > limits.PART_NESTING or placed.route[-1] in placed.route[:-1]:
            cause = f"Part '{part.name}' holds itself, or is over {limits.PART_NESTING} parts deep."
            raise refusal(cause, part.origin.place)
        library, date = self._includes.library, self._includes.date
        modules = [library.find(name, date, "module", placed.scope.file) for name in part.modules]
        bindable: dict[str, None] = {}
        for each in self._lay_out(self._includes.gather(modules), placed):
            rule = altered(each.entry, parts=(part, *each.entry.parts))
            spellings = [rule.name.removeprefix(f"{part.name}."), rule.formerly]
            names = list(filter(None, spellings)) if rule.is_bindable else []
            bindable |= dict.fromkeys(names)
            if binding := next((part.bindings[n] for n in names if n in part.bindings), None):
                yield altered(each, entry=_bound(rule, binding, part), bound_in=placed.scope)
            else:
                yield altered(each, entry=rule)
        for name in (name for name in part.bindings if name not in bindable):
            mend = "" if self._problems.are_many else suggestion(name, bindable)
            cause = f"Part '{part.name}' has no input {quoted(name)}."
            self._problems.add(cause, place_of(name), mend)

    def _settle(self, name: str, candidates: list[Placed[Rule]]) -> Placed[Rule]:
        additions = [each.entry for each in candidates if each.entry.adds_rows]
        rivals = [each for each in candidates if not each.entry.adds_rows]
        if not rivals:
            raise refusal(f"There is no table '{name}' to add rows to.", additions[0].place)
        winner = self._winner(rivals)
        if len(rivals) > 1:
            self.replaced[name] = [each.entry for each in rivals if each is not winner]
        rule = winner.entry
        conditional = rule.when and rule.kind != Kind.ADVICE
        if conditional and any(not old.when for old in self.replaced.get(name, [])):
            cause = f"With 'when', this would switch '{name}' off wherever the condition is false."
            raise refusal(cause, rule.place, "Write a formula: ours if condition else the code's.")
        for addition in sorted(additions, key=lambda rule: rule.origin.file.label):
            rule = _with_rows(rule, addition)
        if len(candidates) == 1:
            return winner
        return altered(winner, entry=without_waivers(rule, self.originals[name].entry))

    def _winner(self, rivals: list[Placed[Entry]]) -> Placed[Entry]:
        if all(each.entry.replaces for each in rivals):
            entry = rivals[0].entry
            others = (name for name in chain(self._candidates, self.parts) if name != entry.name)
            mend = "" if self._problems.are_many else suggestion(entry.name, others)
            mend = f"{mend} Use 'for' if only some systems have it.".strip()
            cause = f"'{entry.name}' says that it replaces a rule, but there is none to replace."
            raise refusal(cause, entry.origin.place, mend)
        if winner := self._replacing_all(rivals) or self._replacing_all(without_later(rivals)):
            self.overruled += self._overruled_by(winner, rivals)
            return winner
        raise _conflict(rivals)

    def _overruled_by(self, winner: Placed[Entry], rivals: list[Placed[Entry]]) -> list[Overruled]:
        """An office's replacements that lose. The layers of one set of rules are not those."""
        bundled = self._includes.library.bundled_folder
        homes = {bundled, *(each.folder for each in rivals if each.is_original)}
        lost = (each.entry for each in rivals if each is not winner and each.folder not in homes)
        by = winner.entry.origin
        return [Overruled(each.name, each.title or each.name, each.origin, by) for each in lost]

    def _replacing_all(self, rivals: list[Placed[Entry]]) -> Placed[Entry] | None:
        for rival in rivals:
            if all(self._replaces(rival, other) for other in rivals if other is not rival):
                return rival
        return None

    def _replaces(self, new: Placed[Entry], old: Placed[Entry]) -> bool:
        if not new.entry.replaces:
            return False
        if new.route[0] in self.ruleset_side and old.route[0] not in self.ruleset_side:
            return True
        for ours, theirs in zip(new.route, old.route, strict=False):
            if ours is not theirs:
                return self._includes.outranks(ours, theirs)
        return len(new.route) < len(old.route)


def _bound(rule: Rule, binding: Formula, part: Part) -> Rule:
    """A part's input as the formula that it is bound to, undetermined outside its range."""
    tree, allowed = binding.tree, rule.input or Input()
    if allowed.is_part and not isinstance(tree, ast.Name):
        raise refusal(f"'{rule.name}' must be bound to the name of a part.", binding.place(tree))
    bounds = [(ast.GtE(), allowed.minimum), (ast.Gt(), allowed.above), (ast.LtE(), allowed.maximum)]
    for operator, bound in (each for each in bounds if each[1] is not None):
        limit = number(Quantity(bound or 0.0, rule.unit or NO_UNIT))
        outside = marker(NoValueReason.UNDETERMINED, _OUT_OF_RANGE)
        tree = ast.IfExp(ast.Compare(binding.tree, [operator], [limit]), tree, outside)
    formula = Formula(tree, binding.text)
    return altered(rule, kind=Kind.FORMULA, formula=formula, origin=part.origin)


def _with_rows(rule: Rule, addition: Rule) -> Rule:
    table, more = rule.table, addition.table
    assert more is not None
    if table is None or [key.text for key in table.by] != [key.text for key in more.by]:
        raise refusal(f"'{rule.name}' is not a table with these keys.", addition.place)
    if addition.unit and addition.unit.dimension != (rule.unit or NO_UNIT).dimension:
        cause = f"'{rule.name}' is {(rule.unit or NO_UNIT).dimension}; these rows are not."
        raise refusal(cause, addition.place, "Give the rows the same 'unit'.")
    words = [row.cell for row in more.rows if not isinstance(row.cell, float | NoValueReason)]
    if rule.unit and words:
        cause = f"'{rule.name}' holds numbers, and {quoted(str(words[0]))} is none."
        raise refusal(cause, addition.place, "If you lack the figure, write undetermined.")
    rows = tuple(altered(row, origin=addition.origin) for row in more.rows)
    if any(type(row.cell) is str for row in table.rows):  # Alone, 1.4401 was read as a number.
        rows = tuple(
            altered(r, cell=f"{r.cell:.12g}") if type(r.cell) is float else r for r in rows
        )
    return altered(rule, table=altered(table, rows=rows_that_stand(rule, table.rows + rows)))


def _conflict(rivals: list[Placed[Entry]]) -> ClausebookError:
    *others, last = [each.entry.origin.place for each in rivals]
    if any(each.entry.replaces for each in rivals):
        mend = "A file can replace only what it includes. Let one of these include the other."
    else:
        mend = "Rename one, or add 'replaces: true' in the file that includes the other."
    cause = f"'{rivals[0].entry.name}' is defined twice, and the definitions conflict."
    return ClausebookError(Problem(cause, last, mend, also=tuple(filter(None, others))))
