"""What an edit would do: to the open design, to a schedule, and to other systems and rulesets."""

import datetime
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from clausebook.errors import ClausebookError, Problem, Problems
from clausebook.evaluate.verdicts import Verdict
from clausebook.read.ledger import key_of
from clausebook.read.rules import Heading, Origin, Rule
from clausebook.resolve import resolve
from clausebook.resolve.assembly import Assembly
from clausebook.resolve.includes import Includes
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.result import Result

from ...audit.history import effect
from ...audit.pairs import date_for, headings, may_read, try_resolve
from ...present.figures import utilisation
from ...present.notices import cautions
from ...schedule.checking import CheckedSchedule
from ..requests import Data
from .own_files import AppliedDraft

_MOST_ROWS = 200
_Pair = tuple[Heading, Heading | None]


def on_design(before: Result, after: Result) -> Data:
    """The checks that move, with those that flip first."""
    moved = effect(before, after)
    for name, change in moved["checks"].items():
        change["title"] = (after.checks.get(name) or before.checks[name]).title
        for side in (change["old"], change["new"]):
            side["text"] = utilisation(side["utilisation"], side["verdict"])
    checks = sorted(moved["checks"].items(), key=lambda item: not item[1]["flips"])
    left_out = {"old": len(before.left_out), "new": len(after.left_out)}
    warned = _new_cautions(before, after)
    return moved | {"cautions": warned, "left_out": left_out, "checks": dict(checks)}


def _new_cautions(before: Result, after: Result) -> list[str]:
    """What an unchanged verdict would hide: checks that drop out, and the result's new warnings."""
    made, still_made = (
        {name: c.title for name, c in each.checks.items() if c.verdict != Verdict.NOT_APPLICABLE}
        for each in (before, after)
    )
    dropped = [f"{made[n]} would no longer be checked." for n in made if n not in still_made]
    known = cautions(before)
    return dropped + [each for each in cautions(after) if each not in known]


def on_schedule(before: CheckedSchedule, after: CheckedSchedule) -> Data:
    """The rows whose verdict flips. Those that come to pass are first, and are counted apart."""
    sheet = after.schedule.sheet
    flips, passes = before.verdict != after.verdict, after.verdict == "pass"
    rows = np.concatenate([np.flatnonzero(flips & passes), np.flatnonzero(flips & ~passes)])
    return {
        "count": len(flips),
        "flipped": int(flips.sum()),
        "now_pass": int((flips & passes).sum()),
        "rows": [
            {
                "row": sheet.numbers[row],
                "mark": str(sheet.columns[0][row]),
                "old": _outcome(before, row),
                "new": _outcome(after, row),
            }
            for row in rows[:_MOST_ROWS].tolist()
        ],
    }


def _outcome(checked: CheckedSchedule, row: int) -> Data:
    text = "" if np.isnan(checked.utilisation[row]) else checked.ratio(row)
    return {"verdict": checked.verdict[row], "text": text, "left_out": int(checked.left_out[row])}


def in_force_for(origin: Origin, library: Library) -> tuple[list[Heading], list[Heading]]:
    """The systems that have this definition in force, and the rulesets under which they do."""
    systems: dict[Heading, None] = {}
    rulesets: dict[Heading | None, None] = {}
    for system, ruleset in _pairs(library, _readers(origin.file, library)):
        if system in systems and ruleset in rulesets:
            continue
        definitions, _ = _layout(library, system, ruleset, date_for(system, ruleset, origin.file))
        if key_of(origin) in definitions.values():
            systems[system] = rulesets[ruleset] = None
    return list(systems), list(filter(None, rulesets))


def confined_to(
    rules: Sequence[Rule], ruleset: Heading, library: Library, date: datetime.date
) -> list[Heading]:
    """The systems to which a ruleset must confine its replacement of `rules`, if it must.

    A ruleset replaces by name, and another system may lack the name or mean something else by it.
    """
    only_for, alike, has_others = rules[0].only_for, [], False
    for system in headings(library, "system"):
        definitions, traits = _layout(library, system, ruleset, date)
        if not traits or (only_for and traits.isdisjoint(only_for)):
            continue
        if all(definitions.get(each.name) == key_of(each.origin) for each in rules):
            alike.append(system)
        else:
            has_others = True
    return alike if has_others else []


def systems_broken(saved: Library, applied: AppliedDraft) -> list[str]:
    """A sentence for each system that loads under a ruleset today, and no longer would.

    To keep saving quick, a pair is passed over once each of the two has loaded in another pair.
    """
    readers = _readers(applied.former, saved) | _readers(applied.file, applied.library)
    before = {_labels(pair): pair for pair in _pairs(saved, readers)}
    broken: dict[Heading, str] = {}
    sound: set[str] = set()
    for system, ruleset in _pairs(applied.library, readers):
        labels = _labels((system, ruleset))
        if system in broken or sound.issuperset(labels) or labels not in before:
            continue
        try:
            model = resolve(applied.library, system, ruleset, date_for(system, ruleset))
            Problems(bindings_lost(model, applied.file)).raise_any()
            sound.update(labels)
        except ClausebookError as error:
            if try_resolve(saved, *before[labels]):
                under = f", under {ruleset.title}" if ruleset else ""
                broken[system] = f"{system.title}{under}: {error.problems[0].cause}"
    return list(broken.values())


def bindings_lost(model: Model, file: Heading | None) -> list[Problem]:
    """Where `file` replaces a module's blank, and so overrules what a part had put in it."""
    return [
        Problem(
            f"This would overrule what the part '{old.origin.name}' gives for '{old.title}'.",
            model.rules[name].place,
            "Change it in the part that it is meant for.",
        )
        for name, earlier in model.replaced.items()
        if (new := model.rules[name]).origin.file is file
        for old in earlier
        if "module" in old.origin.written and len(new.parts) >= len(old.parts)
    ]


@lru_cache(maxsize=128)  # A form asks for the same ones at every keystroke.
def _layout(
    library: Library, system: Heading, ruleset: Heading | None, date: datetime.date
) -> tuple[dict[str, tuple[str, str]], set[str]]:
    """The definition that each name has in the pair, and its traits. Neither, if it is faulty."""
    try:
        assembly = Assembly(Includes(library, date), system, ruleset, Problems())
    except ClausebookError:
        return {}, set()
    definitions = {name: key_of(each.entry.origin) for name, each in assembly.rules.items()}
    return definitions, assembly.traits


def _pairs(library: Library, readers: set[str]) -> Iterator[_Pair]:
    """Each system, alone and under each ruleset, where one of the two is among `readers`."""
    for ruleset in [*headings(library, "ruleset"), None]:
        pairs = ((system, ruleset) for system in headings(library, "system"))
        yield from (pair for pair in pairs if not readers.isdisjoint(_labels(pair)))


def _labels(pair: _Pair) -> tuple[str, ...]:
    return tuple(each.label for each in pair if each)


def _readers(file: Heading | None, library: Library) -> set[str]:
    """The labels of the files that may read `file`. This is far quicker than resolving them."""
    return {each.label for each in may_read(library, [file] if file else [])}
