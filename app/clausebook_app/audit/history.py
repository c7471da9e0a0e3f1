"""How rules change: the versions of one, and what differs between two sets of them.

Those are rulesets, editions or folders, or else a record's rules and today's.
"""

import contextlib
import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

from clausebook.calculation import check_design
from clausebook.errors import ClausebookError, Problems, quoted, refusal
from clausebook.read.design import read_design
from clausebook.read.document import is_yes
from clausebook.read.ledger import LedgerEntry, key_of
from clausebook.read.quantities import equal
from clausebook.read.rules import Heading, Origin
from clausebook.resolve import resolve
from clausebook.resolve.changes import Change, changes_of, files_of
from clausebook.resolve.graph import downstream, graph_of
from clausebook.resolve.library import Library, find_headings
from clausebook.resolve.model import Model
from clausebook.result import Result, trail
from clausebook.suggestions import suggestion

from ..present.yaml_text import plain
from .pairs import date_for, library_of, models, with_others

Differences = dict[str, tuple[Origin | None, Origin | None]]
_WHAT_COMPARES = "Give two rulesets, two editions written as id@edition, or two folders."


def definitions(library: Library, name: str) -> list[Origin]:
    """Everything written under `name`, or that a system knows by that full name."""
    written: list[Origin] = []
    for heading in library.headings:
        with contextlib.suppress(ClausebookError):
            written += (origin for origin in library.read(heading).origins if origin.hash)
    if found := [origin for origin in written if origin.name == name]:
        return found
    if "." in name:
        found = [model.rules[name].origin for model in models(library) if name in model.rules]
    if not found:
        mend = suggestion(name, {origin.name for origin in written} | set(library.editions))
        raise refusal(f"There is no rule called {quoted(name)}.", mend=mend)
    return list(dict.fromkeys(found))


def history(library: Library, name: str) -> list[dict[str, Any]]:
    """Every version of the rules called `name`. One `is_current` if its file now stands so."""
    entries = [(f, entry) for f in library.folders for entry in library.ledger(f).entries]
    try:
        current = definitions(library, name)
    except ClausebookError:
        if not any(entry.rule == name for _, entry in entries):
            raise
        current = []
    written = {(origin.file.folder, key_of(origin)): origin for origin in current}
    keys = [*((folder, entry.key) for folder, entry in entries if entry.rule == name), *written]
    found = []
    for folder, key in dict.fromkeys(keys):
        *earlier, last = entries_of(library, folder, key)
        origin, latest = written.get((folder, key)), last.to_dict()
        if not last.date:
            removal = {k: latest[k] for k in ("file", "rule", "change", "hash", "definition")}
            latest = definition_data(library, origin) if origin else removal
            latest["version"] = "unsealed"
        found += [each.to_dict() | {"is_current": False} for each in earlier]
        found.append(latest | {"is_current": True})
    return sorted(found, key=lambda version: version["file"])


def entries_of(library: Library, folder: Path | None, key: tuple[str, str]) -> list[LedgerEntry]:
    """A rule's entries in the folder's ledger, and then any unsealed change, which has no date."""
    ledger, (label, rule) = library.ledger(folder), key
    file = next((h for h in library.headings if (h.folder, h.label) == (folder, label)), None)
    unsealed = (each for each in changes_of(library, ledger, label, file) if each.rule == rule)
    return [*(entry for entry in ledger.entries if entry.key == key), *map(as_entry, unsealed)]


def as_entry(
    change: Change, version: int = 0, date: str = "", author: str = "", reason: str = ""
) -> LedgerEntry:
    origin = change.origin
    hashed, written = (origin.hash, plain(origin.written)) if origin else ("", {})
    return LedgerEntry(
        change.file, change.rule, version, change.kind, hashed, date, author, reason, written
    )


def change_in_words(kind: str, written: Mapping[str, Any]) -> str:
    """Of a replacement, "removed" would read as if there were no such rule any more."""
    of_a_replacement = {"added": "replaced", "removed": "replacement taken out"}
    return of_a_replacement.get(kind, kind) if is_yes(written.get("replaces")) else kind


def definition_data(library: Library, origin: Origin) -> dict[str, Any]:
    return {
        "file": origin.file.label,
        "rule": origin.name,
        "version": library.version(origin) or "unsealed",
        "hash": origin.hash,
        "place": str(origin.place),
        "definition": plain(origin.written),
    }


def changes_in(library: Library, folder: Path) -> list[Change]:
    """Every change that sealing `folder` would enter in its ledger."""
    ledger = library.ledger(folder)
    files = files_of(library, folder).items()
    return [change for label, file in files for change in changes_of(library, ledger, label, file)]


@dataclass(frozen=True)
class _Side:
    """One of the two things compared: a ruleset, an edition or a folder's files."""

    library: Library
    ruleset: Heading | None = None
    files: tuple[Heading, ...] = ()

    @cached_property
    def models(self) -> list[Model]:
        if not self.ruleset:
            return list(models(self.library))
        found = list(models(self.library, [self.ruleset]))
        return found or [resolve(self.library, self.ruleset, None, date_for(self.ruleset))]

    def rules(self, systems: set[str]) -> dict[str, Origin]:
        """What is compared, by a name that the other side shares."""
        if self.ruleset:
            shared = [m for m in self.models if m.system.id in systems] or self.models
            rules = {name: r.origin for m in shared for name, r in m.rules.items()}
            return rules | {
                part.name: part.origin for m in shared for r in m.rules.values() for part in r.parts
            }
        files = [self.library.read(heading) for heading in self.files]
        Problems(problem for file in files for problem in file.problems).raise_any()
        return {
            each.name if self.library.forced else f"{each.file.label}: {each.name}": each
            for file in files
            for each in file.origins
        }


def compare_rules(
    a: str, b: str, folders: Sequence[Path], designs: Iterable[Path]
) -> dict[str, Any]:
    """The rules that differ between `a` and `b`, with the effect on each of `designs`."""
    old, new = _sides(a, b, folders)
    systems = {m.system.id for m in old.models} if old.ruleset else set()
    systems &= {m.system.id for m in new.models} if new.ruleset else set()
    changed = _differences(old.rules(systems), new.rules(systems))
    effects = []
    for path in designs:
        design = read_design(path)
        before, after = (
            check_design(design.under(side.ruleset.label if side.ruleset else None), side.library)
            for side in (old, new)
        )
        effects.append({"design": str(path), **effect(before, after)})
    rules = _rule_changes(changed, [*old.models, *new.models] if changed else [])
    return {"old": a, "new": b, "rules": rules, "designs": effects}


def _differences(old: Mapping[str, Origin], new: Mapping[str, Origin]) -> Differences:
    pairs = {name: (old.get(name), new.get(name)) for name in sorted(old.keys() | new.keys())}
    return {name: (a, b) for name, (a, b) in pairs.items() if not (a and b and a.hash == b.hash)}


def _rule_changes(changed: Differences, in_models: Iterable[Model]) -> list[dict[str, Any]]:
    """Each change, with the checks of each system that it can move."""
    checks: dict[Origin | None, set[tuple[str, str]]] = defaultdict(set)
    wanted = {origin for pair in changed.values() for origin in pair}
    for model in in_models:
        uses = defaultdict(list)
        for name in model.rules:
            for origin in model.origins_of(name) & wanted:
                uses[origin].append(name)
        for origin, names in uses.items():
            reached = downstream(graph_of(model), names).intersection(model.checks)
            checks[origin] |= {(str(model.system.id), check) for check in reached}
    return [
        {
            "name": name,
            "change": "changed" if old and new else "added" if new else "removed",
            "old": old and _definition(old),
            "new": new and _definition(new),
            "checks": {
                system: [check for _, check in moved]
                for system, moved in groupby(sorted(checks[old] | checks[new]), itemgetter(0))
            },
        }
        for name, (old, new) in changed.items()
    ]


def effect(before: Result, after: Result) -> dict[str, Any]:
    """The checks whose utilisation moves or whose verdict flips."""
    moved = {}
    for name in {**before.checks, **after.checks}:
        old, new = (
            {"verdict": c.verdict if c else "not-applicable", "utilisation": c and c.utilisation}
            for c in (before.checks.get(name), after.checks.get(name))
        )
        flips = old["verdict"] != new["verdict"]
        if flips or not is_same(old["utilisation"], new["utilisation"]):
            moved[name] = {"old": old, "new": new, "flips": flips}
    return {"old": before.verdict, "new": after.verdict, "checks": moved}


def is_same(old: object, new: object) -> bool:
    """Whether two figures or words agree, but for float noise."""
    return equal(old, new) if isinstance(old, float) and isinstance(new, float) else old == new


def _sides(a: str, b: str, folders: Sequence[Path]) -> list[_Side]:
    if Path(a).is_dir() and Path(b).is_dir():
        problems = Problems()
        sides = [find_headings([Path(each)], problems) for each in (a, b)]
        # A file that one side has lost must not come back through another folder with a copy.
        both = [heading for side in sides for heading in side]
        rest = with_others(both, folders, problems)[len(both) :]
        problems.raise_any()
        return [_Side(library_of([*side, *rest]), files=tuple(side)) for side in sides]
    library = Library.open(folders)
    if any(Path(each).is_dir() and each not in library.editions for each in (a, b)):
        raise refusal(f"Only one of '{a}' and '{b}' is a folder.", mend=_WHAT_COMPARES)
    found = [library.find(each, datetime.date.today()) for each in (a, b)]
    if all(heading.kind == "ruleset" for heading in found):
        return [_Side(library, ruleset=heading) for heading in found]
    if found[0].id != found[1].id:
        raise refusal(f"'{a}' and '{b}' cannot be compared.", mend=_WHAT_COMPARES)
    return [_Side(replace(library, forced=heading), files=(heading,)) for heading in found]


def _definition(origin: Origin) -> dict[str, Any]:
    return {"file": origin.file.label, "hash": origin.hash, "definition": plain(origin.written)}


def changes_since(recorded: Result, today: Result) -> dict[str, Any]:
    """The rules that differ behind the two results, the seals that changed them, and what moved."""
    changed = _differences(_by_name(recorded), _by_name(today))
    known = {(o.file.label, o.name, o.hash) for f in recorded.model.files for o in f.origins}
    reasons: dict[tuple[str, str, str], list[str]] = {}
    for name, (old, new) in changed.items():
        # A rule that the record holds unchanged has only come into use.
        fresh = new if new and (new.file.label, new.name, new.hash) not in known else None
        for seal in _seals_between(old, fresh, today.library):
            reasons.setdefault((seal.date, seal.author, seal.reason), []).append(name)
    return {
        **effect(recorded, today),
        **trail(today),
        "seals": [
            {"date": date, "author": author, "reason": reason, "rules": list(dict.fromkeys(names))}
            for (date, author, reason), names in sorted(reasons.items())
        ],
        "rules": _rule_changes(changed, [recorded.model, today.model]),
    }


def _by_name(result: Result) -> dict[str, Origin]:
    """Without the edition, so that two editions of a rule pair up, unless the result uses both."""
    found: dict[str, Origin] = {}
    for origin in sorted(result.origins, key=lambda each: each.file.since or ""):
        file = origin.file
        names = (
            f"{each}: {origin.name}" for each in (file.id, file.label, f"bundled {file.label}")
        )
        found[next(name for name in names if name not in found)] = origin
    return found


def _seals_between(
    old: Origin | None, new: Origin | None, library: Library
) -> Iterator[LedgerEntry]:
    """The entries of today's ledgers that lead from one definition to the other."""
    if old:
        for ledger in map(library.ledger, library.folders):
            versions = [e for e in ledger.entries if e.key == key_of(old)]
            matches = [index for index, entry in enumerate(versions) if entry.seals(old)]
            yield from versions[matches[-1] + 1 :] if matches else ()
    if new and (seal := library.ledger(new.file.folder).seal_of(new)):
        yield seal
