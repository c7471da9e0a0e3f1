"""Find every error in a rules folder, and what deserves a warning."""

import ast
import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from clausebook.errors import ClausebookError, Problem, Problems, UnknownName, quoted
from clausebook.read.document import is_yes, key_place, place_of, place_within
from clausebook.read.ledger import CONFIRMATIONS, LEDGER, ledger_folders, read_confirmations
from clausebook.read.rules import Heading, Kind, Origin, Part, Rule, RuleFile
from clausebook.read.tree import Formula, descendants
from clausebook.resolve.changes import Change
from clausebook.resolve.graph import graph_of, needed_for
from clausebook.resolve.includes import Includes
from clausebook.resolve.library import Library, find_headings
from clausebook.resolve.model import Model, Overruled
from clausebook.suggestions import suggestion

from ..language import CODES, PLACEHOLDER
from ..language.po_files import translations
from ..present.form import matching, names_in_form
from ..present.sentences import name_from
from ..present.sketch_views import read_sketch
from ..present.summary import phrases_of, scopes_of
from ..sizing.members import Member
from .chain_files import unmerged
from .history import changes_in
from .lapses import lapses
from .pairs import date_for, headings, may_read, resolve_on, with_others

_BRACES = re.compile(r"\{([^{}]*)\}")
_ALWAYS_SHOWN = {Kind.CHECK: "a check", Kind.REQUIRE: "a requirement", Kind.INPUT: "an input"}


@dataclass
class Findings:
    """What lint found in a folder's `files`. `changes` are the unsealed ones, by ledger folder."""

    errors: Problems = field(default_factory=Problems)
    warnings: Problems = field(default_factory=Problems)
    files: list[RuleFile] = field(default_factory=list)
    changes: dict[Path, list[Change]] = field(default_factory=dict)


def lint(folder: Path, others: Iterable[Path] = (), allow_empty: bool = False) -> Findings:
    found = Findings()
    own = find_headings([folder], found.errors)
    library = Library(tuple(with_others(own, others, found.errors)))
    found.errors += library.faults()
    for heading in own:
        with found.errors.collect():
            found.files.append(library.read(heading))
            found.errors += found.files[-1].problems
    for code in CODES:
        with found.errors.collect():
            allow_empty |= bool(translations(folder, code))
    if not (own or found.errors or allow_empty or (folder / CONFIRMATIONS.name).exists()):
        found.errors.add(f"There are no rule files in {folder}.")
    pairings = _Pairings(library, set(own))
    found.errors += (_in_context(*each) for each in pairings.failures.items())
    found.warnings += pairings.warnings
    for each in ledger_folders(folder):
        with found.errors.collect():
            found.changes[each] = changes_in(library, each)
            found.warnings += unmerged(LEDGER, each, library.ledger(each).entries)
            found.warnings += map(_unsealed, found.changes[each])
        with found.errors.collect():
            found.warnings += unmerged(CONFIRMATIONS, each, read_confirmations([each]).entries)
    for model in pairings.models:
        with found.errors.collect():
            read_sketch(model)
        found.errors += model.unit_mistakes
        found.warnings += [*model.warnings, *lapses(model), *map(_overruled, model.overruled)]
    found.warnings += [_id_in_use(each) for each in library.given_way.values() if each in own]
    found.warnings += _unsourced(found.files)
    found.warnings += [*_misplaced_wiring(found.files), *_unknown_placeholders(pairings.models)]
    found.warnings += _unknown_names(found.files, pairings.models)
    if not found.errors:
        with found.errors.collect():
            found.warnings += list(_unused(found.files, pairings.models))
        found.warnings += (each for file in found.files for each in _faulty_needs(file, library))
    found.errors = Problems(dict.fromkeys(found.errors))
    found.warnings = Problems(dict.fromkeys(found.warnings))
    return found


def _unsealed(change: Change) -> Problem:
    cause = f"'{change.rule}' in {change.file} was {change.kind}, and is unsealed."
    return Problem(cause, change.origin.place if change.origin else None)


def _overruled(lost: Overruled) -> Problem:
    winner = lost.by.file.id
    cause = f"Your '{lost.name}' has no effect wherever {winner} is used, which replaces it again."
    mend = f"To have the last word, put it in a file that includes or extends {winner}."
    return Problem(cause, lost.origin.place, mend, also=tuple(filter(None, [lost.by.place])))


def _rules(files: list[RuleFile]) -> Iterator[Rule]:
    return (e for file in files for e in file.entries if isinstance(e, Rule) and e.origin.hash)


def _unsourced(files: list[RuleFile]) -> Iterator[Problem]:
    for rule in _rules(files):
        lacking = [key for key in ("source", "basis") if not getattr(rule.provenance, key)]
        if lacking and (rule.kind != Kind.INPUT or rule.formula):
            mend = "Give it in the rule, or once at the top of the file."
            yield Problem(f"'{rule.name}' has no {' or '.join(lacking)}.", rule.place, mend)


def _unknown_placeholders(models: Iterable[Model]) -> list[Problem]:
    """A warning for each, once, however many systems and parts use its rule."""
    found: dict[object, Problem] = {}
    for rule, model in ((rule, each) for each in models for rule in each.rules.values()):
        text = rule.origin.written.get("message", "")
        for braces in _BRACES.finditer(text):
            name, key = braces[1].removesuffix(":name"), (rule.origin.place, braces.start())
            if key not in found and not name_from(rule, name, model):
                prefixes = ["", *(f"{part.name}." for part in rule.parts)]
                known = (each.removeprefix(prefix) for prefix in prefixes for each in model.rules)
                cause = f"{quoted(braces[0])} in this message names no rule."
                mend = suggestion(name, known) or "Put the name of one rule between the braces."
                found[key] = Problem(cause, place_within(text, braces.start(1), len(name)), mend)
    return list(found.values())


def _unknown_names(files: list[RuleFile], models: list[Model]) -> Iterator[Problem]:
    """In sizing, headings, summaries and forms. A name need only be in one of the systems."""
    inputs = [(rule, model) for model in models for rule in model.inputs.values()]
    sized = [
        (name, name_from(rule, name, model))
        for rule, model in inputs
        if (written := rule.origin.written.get("sizing"))
        for name in filter(
            None, [*written.get("family", ()), *written.get("lapses", ()), written.get("mass")]
        )
    ]
    known = {name for name, meant in sized if meant}
    for name in (name for name, _ in sized if name not in known):
        yield Problem(f"'{name}' under 'sizing' names no rule.", place_of(name))
    headed = (name for file in files for name in file.heading.document.get("headings", ()))
    known = {rule.origin.name for rule, _ in inputs} | {r.name for r in _rules(files) if r.input}
    for name in (name for name in headed if name not in known):
        cause = f"'{name}' has headings, but is not an input."
        yield Problem(cause, place_of(name), suggestion(name, known))
    for heading in (file.heading for file in files):
        using = [model for model in models if any(file.heading is heading for file in model.files)]
        phrases = [text for *_, alternatives in phrases_of(heading) for text in alternatives]
        scopes = [(rule, model) for model in using if phrases for rule in scopes_of(heading, model)]
        for text in phrases:
            for name in PLACEHOLDER.findall(text) if scopes else ():
                if not any(name_from(rule, name, model) for rule, model in scopes):
                    yield Problem(f"'{name}' in this summary names no rule.", place_of(text))
        known = {each for model in using for n in model.inputs for each in (n, n.split(".")[-1])}
        for name in (n for n in names_in_form(heading) if known and not matching(n, known)):
            cause = f"{quoted(name)} in this form names no input."
            yield Problem(cause, place_of(name), suggestion(name, known))


def _misplaced_wiring(files: list[RuleFile]) -> Iterator[Problem]:
    for rule in _rules(files):
        what = "an output" if rule.output else _ALWAYS_SHOWN.get(rule.kind)
        if what and is_yes(rule.origin.written.get("wiring")):
            cause = f"'{rule.name}' is {what}, which a reader must see, and so is not wiring."
            yield Problem(cause, key_place(rule.origin.written, "wiring"), "Remove 'wiring'.")


def _unused(files: list[RuleFile], models: list[Model]) -> Iterator[Problem]:
    used: set[Origin] = set()
    for model in models:
        members = [Member(model, name) for name in model.inputs]
        ranks = [name for m in members for name in (*m.family, m.mass, m.allowed.order_by) if name]
        for name in needed_for(graph_of(model), model.rules, [*model.demanded, *ranks]):
            used |= model.origins_of(name) | {rule.origin for rule in model.replaced.get(name, [])}
    # A part's input is used through whatever it is bound to.
    in_parts = {f.heading for m in models for f in m.files} - {
        rule.origin.file for m in models for rule in m.rules.values() if not rule.parts
    }
    current = [file for file in files if "succeeded_by" not in file.heading.document]
    for rule in _rules(current):
        if rule.origin not in used and not (rule.is_bindable and rule.origin.file in in_parts):
            mend = "Remove it, use it in a check, or give it an 'output' heading."
            yield Problem(
                f"'{rule.name}' is unused: no check or output needs it.", rule.place, mend
            )


class _Pairings:
    """Each pair of a system and a ruleset that may read `own` files, and their faults in it.

    A ruleset for one field lacks the names of another field's systems, and that is no error. It is
    one only where the two are evidently meant for each other, or either fits nothing else.
    """

    def __init__(self, library: Library, own: set[Heading]) -> None:
        self._library, self._own = library, own
        self.failures: dict[Problem, list[str]] = {}
        self.models: list[Model] = []
        self.warnings: list[Problem] = []
        affected = may_read(library, own)
        every_system = not affected.isdisjoint(headings(library, "ruleset"))
        self._alone = {
            system: self._attempt(system, None)
            for system in headings(library, "system")
            if every_system or system in affected
        }
        needing = [system for system, problems in self._alone.items() if _unknown(problems)]
        pairs = itertools.product(needing, headings(library, "ruleset"))
        self._pairs = {pair: self._attempt(*pair) for pair in pairs if affected.intersection(pair)}
        self._fitting = {
            each for pair, failed in self._pairs.items() if not failed for each in pair
        }
        self._judge_systems()
        for (system, ruleset), problems in self._pairs.items():
            self._judge_pair(system, ruleset, problems)
        self._judge_unreached_files()

    def _judge_systems(self) -> None:
        """A system that fits no ruleset has the errors of its best try."""
        for system in (each for each in self._alone if each in self._own - self._fitting):
            tries = [problems for (each, _), problems in self._pairs.items() if each is system]
            best = min([self._alone[system], *tries], key=len)
            self._report(best)

    def _judge_pair(self, system: Heading, ruleset: Heading, problems: list[Problem]) -> None:
        needs, lacking = _unknown(self._alone[system]), _unknown(problems)
        supplied = len(needs - lacking) / len(needs)
        both_own = {system, ruleset} <= self._own
        meant = supplied > 0.5 or (both_own and (supplied > 0 or ruleset not in self._fitting))
        if meant and (system in self._fitting or system not in self._own):
            self._report(problems, f"{system.id} under {ruleset.id}")
        elif lacking and supplied and self._own & {system, ruleset}:
            names = ", ".join(sorted(lacking)[:5])
            self.warnings.append(
                Problem(f"{system.id} cannot run under {ruleset.id}, which lacks {names}.")
            )

    def _judge_unreached_files(self) -> None:
        """A module on its own may read names that a file which used it would give."""
        reached = {file.heading for model in self.models for file in model.files}
        for heading in sorted(self._own - reached - self._alone.keys(), key=lambda h: h.label):
            problems = self._attempt(heading, None, keep=False)
            self._report(
                p for p in problems if heading.kind == "ruleset" or not isinstance(p, UnknownName)
            )

    def _attempt(
        self, system: Heading, ruleset: Heading | None, keep: bool = True
    ) -> list[Problem]:
        """Resolve the pair on a day in each of the folder's dated editions."""
        dated = [each for each in self._own if each.valid_from or each.valid_to]
        days = sorted({date_for(each, system, ruleset) for each in dated or [system]})
        try:
            models = resolve_on(self._library, system, ruleset, days)
        except ClausebookError as error:
            return list(error.problems)
        self.models += models if keep else []
        return []

    def _report(self, problems: Iterable[Problem], *where: str) -> None:
        for problem in problems:
            self.failures.setdefault(problem, []).extend(where)


def _unknown(problems: Iterable[Problem]) -> set[str]:
    return {problem.subject for problem in problems if isinstance(problem, UnknownName)}


def _in_context(problem: Problem, where: list[str]) -> Problem:
    if not (where and isinstance(problem, UnknownName)):
        return problem
    more = f" and {len(where) - 1} more" if where[1:] else ""
    return replace(problem, cause=f"{problem.cause} It arises for {where[0]}{more}.")


def _faulty_needs(file: RuleFile, library: Library) -> Iterator[Problem]:
    """Where `needs` is not what the file reads from outside. With none, it promises nothing."""
    if "needs" not in file.heading.document:
        return
    outside = _names_from_outside(file, library)
    for name, (formula, node) in outside.items():
        if name not in file.needs:
            cause = f"'{name}' is read from outside this file, but is not under its 'needs'."
            yield Problem(cause, formula.place(node), "List it there, with its meaning and unit.")
    read = {node.id for _, node in _names(file)}
    for need in (need for name, need in file.needs.items() if name not in read):
        yield Problem(f"'{need.name}' is under 'needs', but is never read.", place_of(need.name))


def _names_from_outside(file: RuleFile, library: Library) -> dict[str, tuple[Formula, ast.Name]]:
    """The first use of each name that neither the file nor what it includes defines."""
    files = Includes(library, date_for(file.heading)).gather([file.heading])
    entries = [entry for each in files for entry in each.entries]
    defined = {entry.name for entry in entries}
    defined |= {entry.formerly for entry in entries if isinstance(entry, Rule) and entry.formerly}
    outside: dict[str, tuple[Formula, ast.Name]] = {}
    for formula, node in _names(file):
        pieces = node.id.split(".")
        starts = (".".join(pieces[:count]) for count in range(1, len(pieces) + 1))
        if defined.isdisjoint(starts):
            outside.setdefault(node.id, (formula, node))
    return outside


def _names(file: RuleFile) -> Iterator[tuple[Formula, ast.Name]]:
    for entry in file.entries:
        for formula in _wiring(entry) if isinstance(entry, Part) else entry.formulas():
            nodes = descendants(formula.tree)
            yield from ((formula, node) for node in nodes if isinstance(node, ast.Name))


def _wiring(part: Part) -> Iterator[Formula]:
    return filter(None, [*part.bindings.values(), part.when, part.same_as])


def _id_in_use(own: Heading) -> Problem:
    cause = f"The id '{own.id}' is now in use in the bundled rules. Yours stays your own."
    return Problem(cause, place_of(own.document["id"]), "To use ours as well, rename yours.")
