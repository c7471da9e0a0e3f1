"""Which files and rules the book prints, under which numbers, and what their names mean."""

from __future__ import annotations

import ast
import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import networkx as nx

from clausebook.calculation import Calculation
from clausebook.compatibility import BUNDLED
from clausebook.errors import Place, Problems
from clausebook.read.rules import Heading, Origin, Part, Rule, RuleFile
from clausebook.read.tree import Formula, Tree, descendants
from clausebook.resolve.assembly import Assembly, Placed, Scope
from clausebook.resolve.includes import Includes
from clausebook.resolve.model import Model
from clausebook.resolve.names import Names

from ..language import tr
from ..present.figures import unit_text
from ..present.working import citation_order, name_in_words
from .content import Link, Seal

Written = Rule | Part


class _NamesAsWritten(Names):
    """The book shows a module's own inputs, so only an input for a part is seen through."""

    def alias_target(self, bound: Rule) -> str | None:
        return super().alias_target(bound) if _is_for_a_part(bound) else None


class Wiring:
    """The way back from a model, where each part has its own copy of a sheet, to what was written.

    It finds names as the model does, but stops at a sheet's own input, whatever that is bound to.
    `copies` and `part_copies` hold each place where something written is in force.
    """

    def __init__(self, calculation: Calculation) -> None:
        self.library, self.model = calculation.library, calculation.model
        self.includes = Includes(self.library, calculation.date)
        self.assembly = Assembly(self.includes, self.model.system, self.model.ruleset, Problems())
        self._names = _NamesAsWritten(self.assembly, self.library, Problems())
        self.copies: dict[Origin, list[Placed[Rule]]] = defaultdict(list)
        self.part_copies: dict[Origin, list[Placed[Part]]] = defaultdict(list)
        entries = [entry for file in self.includes.files.values() for entry in file.entries]
        self._written = {id(e.provenance): e for e in entries if isinstance(e, Rule)}
        self.written_parts = {e.origin: e for e in entries if isinstance(e, Part)}
        for name, placed in self.assembly.rules.items():
            table = self.model.rules[name].table if placed.entry.table else None
            rows = table.rows if table else ()
            added = dict.fromkeys(row.origin for row in rows if row.origin)
            for origin in (self.written(placed.entry).origin, *added):
                self.copies[origin].append(placed)
        for part in self.assembly.parts.values():
            self.part_copies[part.entry.origin].append(part)

    def written(self, rule: Rule) -> Rule:
        """A rule as its file has it. Binding changes its origin, but never its provenance."""
        return self._written[id(rule.provenance)]

    def parts_replaced_by(self, part: Part) -> list[Part]:
        """The other parts that were written under any name that this one holds."""
        if not part.replaces:
            return []
        names = {copy.entry.name for copy in self.part_copies[part.origin]}
        return [
            old
            for old in self.written_parts.values()
            if old is not part and self.assembly.applies(old.only_for)
            if names & {prefix + old.name for prefix in self._prefixes_of(old.origin.file)}
        ]

    def first_copy(self, written: Rule) -> Rule:
        return self.copies[written.origin][0].entry

    def meant(self, name: str, scope: Scope) -> Rule | Part | None:
        """The rule or part, under its full name, that `name` means where it was written."""
        found = self._names.find(name, scope)
        return self.assembly.rules[found].entry if found else self.part(name, scope)

    def part(self, name: str, scope: Scope) -> Rule | Part | None:
        """The part called `name`, or the input that stands for one."""
        for full in (lead + prefix + name for prefix in scope.prefixes for lead in ("", BUNDLED)):
            if full in self.assembly.parts:
                return self.assembly.parts[full].entry
            if full in self.assembly.rules and _is_for_a_part(self.assembly.rules[full].entry):
                return self.assembly.rules[full].entry
        return None

    def origin(self, entry: Rule | Part) -> Origin:
        return self.written(entry).origin if isinstance(entry, Rule) else entry.origin

    def bound(self, part: Part, name: str) -> Placed[Rule] | None:
        """The rule that stands where `part`, under its full name, binds `name`."""
        full = f"{part.name}.{name}"
        return self.assembly.rules.get(self.assembly.former_names.get(full, full))

    def modules(self, part: Part) -> list[Heading]:
        date, file = self.includes.date, part.origin.file
        return [self.library.find(name, date, "module", file) for name in part.modules]

    def parts_working(self, file: Heading) -> list[Placed[Part]]:
        """The parts that hold a copy of this file's rules, in the order of the model."""
        prefixes = self._prefixes_of(file)
        return [part for name, part in self.assembly.parts.items() if f"{name}." in prefixes]

    def stands_alone(self, file: Heading) -> bool:
        """Whether a file's rules are in force outside any part."""
        return "" in self._prefixes_of(file)

    def scopes(self, origin: Origin) -> list[Scope]:
        """Each place from which the names in a written rule or part are looked for."""
        of_rules = [each.scope for each in self.copies.get(origin, ())]
        return of_rules + [each.scope for each in self.part_copies.get(origin, ())]

    def _prefixes_of(self, file: Heading) -> set[str]:
        scopes = (s for e in self.includes.files[file].entries for s in self.scopes(e.origin))
        return {scope.prefixes[0] for scope in scopes if scope.file is file} or {""}


def _is_for_a_part(rule: Rule) -> bool:
    return bool(rule.input and rule.input.is_part)


class Outline:
    """The book's contents. `groups` are each file's entries, a table's columns as one."""

    def __init__(self, calculation: Calculation) -> None:
        self.wiring = wiring = Wiring(calculation)
        files = list(wiring.includes.files.values())
        in_force = [e for file in files for e in file.entries if wiring.scopes(e.origin)]
        self._reads: nx.DiGraph[Origin] = nx.DiGraph()
        for entry in in_force:
            self._reads.add_node(entry.origin)
            self._reads.add_edges_from((entry.origin, read) for read in self._read_by(entry))
        needed = set(wiring.model.origins_behind(wiring.model.needed))
        wanted = [each for each in self._reads if each in needed or not is_retired(each.file)]
        printed = set().union(*nx.bfs_layers(self._reads, wanted))
        self.groups = {file.heading: _grouped(file, printed) for file in files}
        self.divisions = self._divided(files)
        self.chapters: dict[Heading, Link] = {}
        self.links: dict[Origin, Link] = {}
        for number, file in enumerate(itertools.chain(*self.divisions.values()), 1):
            self.chapters[file.heading] = Link(str(number), tr(file.heading.title))
            for place, group in enumerate(self.groups[file.heading], 1):
                link = Link(f"{number}.{place}", self.title(group[0]))
                self.links |= {entry.origin: link for entry in group}

    def title(self, entry: Written) -> str:
        """An entry's title: a column's is its table's, and a part may take its sheet's."""
        if isinstance(entry, Rule):
            return tr(" ".join(as_written(entry)["title"].split()))
        if entry.title or entry.modules:
            return tr(entry.title or self.wiring.modules(entry)[0].title)
        words, scopes = name_in_words(entry.name), self.wiring.scopes(entry.origin)
        meant = (self.wiring.part(name, scope) for name in names_in(entry) for scope in scopes)
        titles = (tr(each.title) for each in meant if each and each.title)
        return next((tr("{part}, as {name}", part=each, name=words) for each in titles), words)

    def links_to(self, origins: Iterable[Origin]) -> list[Link]:
        """A link to each of their entries, once, in the order of the book."""
        wanted = set(origins)
        found = {link.number: link for each, link in self.links.items() if each in wanted}
        return list(found.values())

    def in_force(self, names: Iterable[str]) -> list[Link]:
        """A link to each rule that holds one of these full names."""
        rules = self.wiring.assembly.rules
        return self.links_to(self.wiring.origin(rules[name].entry) for name in names)

    def links_at(self, place: Place | None) -> list[Link]:
        """The entry that is written at this place in a file, if there is one."""
        before = {
            each.place.line: link
            for each, link in self.links.items()
            if place and each.place and each.place.source is place.source
            if each.place.line <= place.line
        }
        return [before[max(before)]] if before else []

    def used_by(self, group: Iterable[Written]) -> list[Link]:
        own = {entry.origin for entry in group}
        return self.links_to(nx.node_boundary(self._reads.reverse(copy=False), own))

    def unit_of(self, written: Rule) -> str:
        return shown_unit(self.wiring.model, self.wiring.first_copy(written))

    def seal(self, origin: Origin) -> Seal:
        return Seal(self.wiring.library.version(origin), origin.hash)

    def _read_by(self, entry: Written) -> Iterator[Origin]:
        wiring = self.wiring
        for name, scope in itertools.product(names_in(entry), wiring.scopes(entry.origin)):
            through = wiring.part(name.rpartition(".")[0], scope)
            yield from map(wiring.origin, filter(None, [wiring.meant(name, scope), through]))

    def _divided(self, files: list[RuleFile]) -> dict[str, list[RuleFile]]:
        """The standards, the system, its parts' sheets, and the rest of the ruleset."""
        model = self.wiring.model
        of_system = {file.heading for file in self.wiring.includes.gather([model.system])}
        of_ruleset = self.wiring.includes.gather(filter(None, [model.ruleset]))
        standards, others = "The ruleset's standards", "Other standards"
        system, sheets, ruleset = "The system", "Calculation sheets", "The ruleset"
        titles = standards, others, system, sheets, ruleset
        divisions: dict[str, list[RuleFile]] = {title: [] for title in titles}
        for file in files:
            if not self.groups[file.heading]:
                continue
            is_sheet = any(p.route[0] in of_system for p in self.wiring.parts_working(file.heading))
            title = system if file.heading in of_system else sheets if is_sheet else ruleset
            if is_standard(file.heading):
                title = standards if title == ruleset or file in of_ruleset else others
            divisions[title].append(file)
        for title in (standards, others):
            divisions[title].sort(key=lambda file: citation_order(file.heading.title))
        # The standard with the most rules that the system's own files read is the main one.
        own = [origin for file in divisions[system] + divisions[sheets] for origin in file.origins]
        read = Counter(origin.file for origin in nx.node_boundary(self._reads, own))
        main = max(divisions[standards], key=lambda file: read[file.heading], default=None)
        divisions[standards].sort(key=lambda file: file is not main)
        return {title: found for title, found in divisions.items() if found}


def is_standard(file: Heading) -> bool:
    return bool(file.edition) and file.kind != "system"


def is_retired(file: Heading) -> bool:
    """Whether a file only keeps released names alive. It is printed as far as it is needed."""
    return "succeeded_by" in file.document


def shown_unit(model: Model, rule: Rule) -> str:
    """The unit that a rule, under its full name, is shown in."""
    unit = model.units.get(rule.name)
    return unit_text(unit.text) if unit and unit.text != "1" and rule.kind.is_value else ""


def as_written(rule: Rule) -> Mapping[str, Any]:
    """What stands in the file for a rule, which for a column is its whole table."""
    name = rule.table.name if rule.table else rule.name
    written: Mapping[str, Any] = rule.origin.file.document["rules"][name]
    return written


def names_in(entry: Written) -> list[str]:
    """Every name that a rule or part reads or asks after, once, in reading order."""
    return list(dict.fromkeys(name for each in formulas_in(entry) for name in names_of(each.tree)))


def formulas_in(entry: Written) -> list[Formula]:
    if isinstance(entry, Part):
        return [*filter(None, [entry.same_as, entry.when]), *entry.bindings.values()]
    return [*filter(None, [entry.formula]), *entry.formulas()]


def names_of(node: Tree) -> Iterator[str]:
    return (each.id for each in descendants(node) if isinstance(each, ast.Name))


def _grouped(file: RuleFile, printed: set[Origin]) -> list[list[Written]]:
    """A standard's entries by clause, and those with none last. Other files' are as written."""

    def table_name(entry: Written) -> tuple[str, str]:
        table = entry.table if isinstance(entry, Rule) else None
        return ("table", table.name) if table else (type(entry).__name__, entry.name)

    def first_clause(group: list[Written]) -> tuple[bool, object]:
        clauses = clauses_of([each for each in group if isinstance(each, Rule)])
        return not clauses, [citation_order(each) for each in clauses[:1]]

    entries = (entry for entry in file.entries if entry.origin in printed)
    groups = [list(group) for _, group in itertools.groupby(entries, table_name)]
    return sorted(groups, key=first_clause) if is_standard(file.heading) else groups


def clauses_of(rules: list[Rule]) -> list[str]:
    """The clauses of these rules, and then of any row that has its own."""
    rows = (row for rule in rules if rule.table for row in rule.table.rows)
    cited = [rule.provenance for rule in rules] + [row.provenance for row in rows]
    return list(dict.fromkeys(each.clause for each in cited if each.clause))
