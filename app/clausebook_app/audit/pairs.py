"""Every system against every ruleset."""

from __future__ import annotations

import contextlib
import datetime
from collections.abc import Iterable, Iterator
from pathlib import Path

import networkx as nx

from clausebook.errors import ClausebookError, Problems
from clausebook.paths import bundled
from clausebook.read.document import words
from clausebook.read.rules import Heading
from clausebook.resolve import resolve
from clausebook.resolve.graph import upstream
from clausebook.resolve.library import Library, find_headings
from clausebook.resolve.model import Model


def library_of(files: Iterable[Heading]) -> Library:
    """A library of just these files, unless they cannot stand together."""
    library = Library(tuple(files))
    Problems(library.faults()).raise_any()
    return library


def headings(library: Library, kind: str) -> list[Heading]:
    return [heading for name in library.ids(kind) for heading in library.editions[name]]


def may_read(library: Library, files: Iterable[Heading]) -> set[Heading]:
    """These files, and every other that can lead to one of them, in any edition or system."""
    leads_to: nx.DiGraph[str] = nx.DiGraph()
    for heading in library.headings:
        said, own = heading.document, _bare_id(heading.id)
        parts = said["parts"].values() if isinstance(said.get("parts"), dict) else ()
        modules = [part.get("module") for part in parts if isinstance(part, dict)]
        used = [name for each in [said.get("include"), *modules] for name in words(each)]
        joined = [*words(said.get("extends")), *words(said.get("succeeded_by"))]
        leads_to.add_node(own)
        leads_to.add_edges_from((own, _bare_id(name)) for name in used)
        leads_to.add_edges_from((_bare_id(name), own) for name in joined)
    reached = upstream(leads_to, leads_to.nodes & {_bare_id(each.id) for each in files})
    return {heading for heading in library.headings if _bare_id(heading.id) in reached}


def _bare_id(reference: str) -> str:
    return reference.partition("@")[0].strip().lower()


def date_for(*files: Heading | None) -> datetime.date:
    """Today, or the nearest day on which these files are in force."""
    day = datetime.date.today()
    for file in filter(None, files):
        day = min(max(day, file.valid_from or day), file.valid_to or datetime.date.max)
    return day


def try_resolve(library: Library, system: Heading, ruleset: Heading | None) -> Model | None:
    with contextlib.suppress(ClausebookError):
        return resolve(library, system, ruleset, date_for(system, ruleset))
    return None


def resolve_on(
    library: Library, system: Heading, ruleset: Heading | None, days: Iterable[datetime.date]
) -> list[Model]:
    """The pair on each of these days, but for a day that would only read the same files again."""
    resolved: dict[datetime.date, Model] = {}
    for day in days:
        if not any(_reads_alike(library, model, then, day) for then, model in resolved.items()):
            resolved[day] = resolve(library, system, ruleset, day)
    return list(resolved.values())


def _reads_alike(library: Library, model: Model, then: datetime.date, day: datetime.date) -> bool:
    """A day counts only through the editions and extensions that are in force on it."""
    read = [file.heading for file in model.files]
    ids = {heading.id for heading in read}
    return all(
        each.in_force(then) == each.in_force(day)
        and library.is_taken_early(each, then) == library.is_taken_early(each, day)
        for each in library.headings
        if each.id in ids
    ) and all(library.extensions(each, then) == library.extensions(each, day) for each in read)


def models(library: Library, rulesets: list[Heading] | None = None) -> Iterator[Model]:
    """Each system under each of `rulesets` that suits it; by default alone and under all."""
    every: list[Heading | None] = [None, *headings(library, "ruleset")]
    for ruleset in list(rulesets) if rulesets else every:
        for system in headings(library, "system"):
            if model := try_resolve(library, system, ruleset):
                yield model


def with_others(own: list[Heading], others: Iterable[Path], problems: Problems) -> list[Heading]:
    """The `own` rules, with the bundled ones and `others` that they hold no copy of."""
    copied = {(heading.label, heading.since) for heading in own}
    rest = find_headings([bundled("rules"), *others], problems)
    return own + [heading for heading in rest if (heading.label, heading.since) not in copied]
