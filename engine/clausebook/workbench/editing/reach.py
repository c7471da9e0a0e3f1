"""Which systems and rulesets an edit reaches, beyond those of the open design."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from ...audit.pairs import date_for, headings, try_resolve
from ...errors import ClausebookError, Problem, Problems
from ...read.ledger import key_of
from ...read.rules import Heading, Origin, Part
from ...resolve.assembly import Assembly
from ...resolve.includes import Includes
from ...resolve.library import Library
from ...resolve.model import Model, resolve
from .own_files import Tried

_Pair = tuple[Heading, Heading | None]


def rulesets_reached(origin: Origin, library: Library) -> list[str]:
    """The title of each ruleset under which some system has this definition in force."""
    reached: dict[str, None] = {}
    for system, ruleset in _pairs(library, _readers(origin.file, library)):
        if ruleset and ruleset.title not in reached:
            with suppress(ClausebookError):
                includes = Includes(library, date_for(system, ruleset, origin.file))
                rules = Assembly(includes, system, ruleset, Problems()).rules.values()
                if any(key_of(each.entry.origin) == key_of(origin) for each in rules):
                    reached[ruleset.title] = None
    return list(reached)


def systems_broken(saved: Library, tried: Tried) -> list[str]:
    """A sentence for each system that loads under a ruleset today, and no longer would.

    To keep saving quick, a pair is passed over once each of the two has loaded in another pair.
    """
    readers = _readers(tried.former, saved) | _readers(tried.file, tried.library)
    before = {_labels(pair): pair for pair in _pairs(saved, readers)}
    broken: dict[Heading, str] = {}
    sound: set[str] = set()
    for system, ruleset in _pairs(tried.library, readers):
        labels = _labels((system, ruleset))
        if system in broken or sound.issuperset(labels) or labels not in before:
            continue
        try:
            model = resolve(tried.library, system, ruleset, date_for(system, ruleset))
            Problems(bindings_lost(model, tried.file)).raise_any()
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


def _pairs(library: Library, readers: set[str]) -> Iterator[_Pair]:
    """Each system, alone and under each ruleset, where one of the two is among `readers`."""
    for ruleset in [*headings(library, "ruleset"), None]:
        pairs = ((system, ruleset) for system in headings(library, "system"))
        yield from (pair for pair in pairs if not readers.isdisjoint(_labels(pair)))


def _labels(pair: _Pair) -> tuple[str, ...]:
    return tuple(each.label for each in pair if each)


def _readers(file: Heading | None, library: Library) -> set[str]:
    """The systems and rulesets that may read `file`. This is far quicker than resolving them."""
    starts = [*headings(library, "system"), *headings(library, "ruleset")]
    return {start.label for start in starts if file and _may_read(start, file, library)}


def _may_read(start: Heading, file: Heading, library: Library) -> bool:
    includes, pending = Includes(library, date := date_for(start, file)), [start]
    with suppress(ClausebookError):
        while pending:
            parts = (e for f in includes.gather(pending) for e in f.entries if isinstance(e, Part))
            used = {(module, part.origin.file) for part in parts for module in part.modules}
            modules = (library.find(name, date, "module", within) for name, within in used)
            pending = [each for each in modules if each not in includes.files]
        return file in includes.files
    return True
