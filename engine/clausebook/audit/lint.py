"""Find every error in a rules folder, and what deserves a warning."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import ClausebookError, Problem, Problems, UnknownName
from ..read.ledger import Ledger
from ..read.rules import Heading, Kind, Origin, Rule, RuleFile
from ..resolve.library import Library, find_headings, with_folder
from ..resolve.model import Model, resolve
from ..resolve.sketch import read_sketch
from .changes import unsealed_changes
from .pairs import date_for, headings


@dataclass
class Findings:
    errors: Problems = field(default_factory=Problems)
    warnings: Problems = field(default_factory=Problems)
    files: list[RuleFile] = field(default_factory=list)
    models: list[Model] = field(default_factory=list)


def lint(folder: Path, others: Iterable[Path] = (), allow_empty: bool = False) -> Findings:
    found = Findings()
    own = find_headings([folder], found.errors)
    library = Library(tuple(with_folder(folder, others, found.errors)))
    found.errors += library.faults()
    for heading in own:
        with found.errors.collect():
            found.files.append(library.read(heading))
            found.errors += found.files[-1].problems
    if not (own or found.errors or allow_empty):
        found.errors.add(f"There are no rule files in {folder}.")
    _Pairing(library, set(own), found).check()
    for ledger_folder in sorted({heading.folder for heading in own if heading.folder}):
        with found.errors.collect():
            files = [file for file in found.files if file.heading.folder == ledger_folder]
            found.warnings += _unsealed(files, library.ledger(ledger_folder))
    for model in found.models:
        with found.errors.collect():
            read_sketch(model)
    found.warnings += _unsourced(found.files)
    if not found.errors:
        found.warnings += _unused(found.files, found.models)
    found.errors = Problems(dict.fromkeys(found.errors))
    return found


class _Pairing:
    """Resolves each system under each ruleset, and decides which failures are the folder's fault.

    A ruleset for one field lacks the names of another's systems, and that is no error. So lacking
    names is one only where the two are evidently meant for each other, or either fits nothing else.
    """

    def __init__(self, library: Library, own: set[Heading], found: Findings) -> None:
        self.library, self.own, self.found = library, own, found
        self.failures: dict[Problem, list[str]] = {}

    def check(self) -> None:
        alone = {s: self.attempt(s, None) for s in headings(self.library, "system")}
        needs = {system: _unknown(problems) for system, problems in alone.items()}
        rulesets = headings(self.library, "ruleset")
        has_modules = any(each.kind == "module" or each.extends for each in self.own)
        pairs = {
            (system, ruleset): self.attempt(system, ruleset)
            for system, ruleset in itertools.product(alone, rulesets)
            if needs[system] and (has_modules or self.own & {system, ruleset})
        }
        fitting = {each for pair, problems in pairs.items() if not problems for each in pair}
        for system in (system for system in alone if system in self.own - fitting):
            tried = [problems for (each, _), problems in pairs.items() if each is system]
            nearest = min([alone[system], *tried], key=len)
            self.report(nearest, "")
        for (system, ruleset), problems in pairs.items():
            supplied = len(needs[system] - _unknown(problems)) / len(needs[system])
            both_own = {system, ruleset} <= self.own
            meant = supplied > 0.5 or (both_own and (supplied > 0 or ruleset not in fitting))
            if meant and (system in fitting or system not in self.own):
                self.report(problems, f"{system.id} under {ruleset.id}")
            elif problems and supplied and self.own & {system, ruleset}:
                lacking = ", ".join(sorted(_unknown(problems))[:5])
                self.found.warnings.add(
                    f"{system.id} cannot run under {ruleset.id}, which lacks {lacking}."
                )
        used = {file.heading for model in self.found.models for file in model.files}
        for heading in sorted(self.own - used - alone.keys(), key=lambda each: each.label):
            # A module on its own may read names that the file which uses it would give.
            problems = self.attempt(heading, None, keep=False)
            strict = heading.kind == "ruleset"
            self.report([p for p in problems if strict or not isinstance(p, UnknownName)], "")
        for problem, where in self.failures.items():
            more = f" and {len(where) - 1} more" if len(where) > 1 else ""
            context = (
                f" It arises for {where[0]}{more}."
                if isinstance(problem, UnknownName) and where
                else ""
            )
            self.found.errors.append(replace(problem, cause=problem.cause + context))

    def attempt(self, system: Heading, ruleset: Heading | None, keep: bool = True) -> list[Problem]:
        try:
            models = [
                resolve(self.library, system, ruleset, day) for day in self.days(system, ruleset)
            ]
        except ClausebookError as error:
            return list(error.problems)
        self.found.models += models if keep else []
        return []

    def days(self, system: Heading, ruleset: Heading | None) -> Iterator[datetime.date]:
        """A day in each of the folder's dated editions, so that every one is tried."""
        dated = [each for each in self.own if each.valid_from or each.valid_to]
        yield from sorted({date_for(each, system, ruleset) for each in dated or [system]})

    def report(self, problems: Iterable[Problem], where: str) -> None:
        for problem in problems:
            self.failures.setdefault(problem, []).extend(filter(None, [where]))


def _unknown(problems: Iterable[Problem]) -> set[str]:
    return {problem.subject for problem in problems if isinstance(problem, UnknownName)}


def _unsealed(files: list[RuleFile], ledger: Ledger) -> Iterator[Problem]:
    for change in unsealed_changes(files, ledger):
        cause = f"'{change.rule}' in {change.file} was {change.kind}, and is unsealed."
        yield Problem(cause, change.origin.place if change.origin else None)


def _rules(files: list[RuleFile]) -> Iterator[Rule]:
    return (e for file in files for e in file.entries if isinstance(e, Rule) and e.origin.hash)


def _unsourced(files: list[RuleFile]) -> Iterator[Problem]:
    for rule in _rules(files):
        lacking = [key for key in ("source", "basis") if not getattr(rule.provenance, key)]
        if lacking and (rule.kind != Kind.INPUT or rule.formula):
            mend = "Give it in the rule, or once at the top of the file."
            yield Problem(f"'{rule.name}' has no {' or '.join(lacking)}.", rule.place, mend)


def _unused(files: list[RuleFile], models: list[Model]) -> Iterator[Problem]:
    used: set[Origin] = set()
    for model in models:
        ranks = [rule.input.order_by for rule in model.inputs.values() if rule.input]
        for name in model.reach([*model.demanded, *filter(None, ranks)]):
            used |= model.origins_of(name) | {rule.origin for rule in model.replaced.get(name, [])}
    # A part's input is used through whatever it is bound to.
    in_parts = {f.heading for m in models for f in m.files} - {
        rule.origin.file for m in models for rule in m.rules.values() if not rule.parts
    }
    for rule in _rules(files):
        if rule.origin not in used and not (rule.input and rule.origin.file in in_parts):
            mend = "Remove it, use it in a check, or give it an 'output' heading."
            yield Problem(
                f"'{rule.name}' is unused: no check or output needs it.", rule.place, mend
            )
