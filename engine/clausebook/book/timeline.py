"""History in the order that it happened: of one rule, and of all the rules in a book."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ..audit.history import history_of
from ..present.confirmations import said
from ..read.confirmations import Confirmations
from ..read.ledger import Entry, key_of
from ..read.rules import FILE_HEADING, Origin
from ..resolve.changes import changes_behind
from .content import Link
from .differences import Definition
from .handbook import Handbook


@dataclass(frozen=True)
class Sealing:
    date: str
    author: str
    reason: str

    @classmethod
    def of(cls, entry: Entry) -> Sealing:
        return cls(entry.date, entry.author, entry.reason)


@dataclass(frozen=True)
class Version:
    """`number` and `sealing` are None for an edit that is unsealed.

    `change` is added, changed or removed. `sealed_as` is its number before a merge changed that.
    """

    file: str
    is_own: bool
    change: str
    hash: str
    definition: Definition = field(repr=False)
    confirmed: list[str]
    number: int | None = None
    sealed_as: int | None = None
    sealing: Sealing | None = None


@dataclass(frozen=True)
class Changed:
    """What has no page of its own any more has no `link`."""

    title: str
    file: str
    change: str
    link: Link | None


@dataclass(frozen=True)
class Event:
    """What was sealed together, or with no `sealing` all that is unsealed."""

    sealing: Sealing | None
    is_own: bool
    changed: list[Changed]


def lineage(handbook: Handbook, origin: Origin) -> list[Origin]:
    """Each rule or part that `origin` replaces, and last itself."""
    wiring = handbook.wiring
    copies = [] if origin.written.get("adds_rows") else wiring.copies.get(origin, [])
    names = (copy.entry.name for copy in copies)
    replaced = [wiring.origin(old) for name in names for old in wiring.model.replaced.get(name, ())]
    if parts := wiring.part_copies.get(origin):
        part = wiring.written_part(parts[0].entry)
        replaced += [old.origin for old in wiring.parts_replaced_by(part)]
    return list(dict.fromkeys([*replaced, origin]))


def versions_of(handbook: Handbook, origin: Origin, known: Confirmations) -> list[Version]:
    """Those of its whole lineage, oldest first. The last is the one in force."""
    return [v for each in lineage(handbook, origin) for v in _versions(handbook, each, known)]


def _versions(handbook: Handbook, origin: Origin, known: Confirmations) -> Iterator[Version]:
    def version(change: str, hashed: str, definition: Definition) -> Version:
        file = origin.file
        confirmed = [said(each) for each in known.about(origin) if each.hash == hashed]
        return Version(file.title, handbook.is_own(file), change, hashed, definition, confirmed)

    sealed = history_of(handbook.library, origin)
    for entry in sealed:
        written = version(entry.change, entry.hash, entry.definition)
        sealing = Sealing.of(entry)
        yield replace(written, number=entry.version, sealed_as=entry.sealed_as, sealing=sealing)
    if handbook.library.version(origin) is None:
        yield version("changed" if sealed else "added", origin.hash, origin.written)


def events_of(handbook: Handbook) -> list[Event]:
    """Newest first, as far as they touch the files that the book was made from."""
    library, files = handbook.library, {f.heading.label: f.heading for f in handbook.model.files}
    links = _links(handbook)

    def changed(file: str, name: str, change: str, definition: Definition) -> Changed:
        title = "Heading of the file" if name == FILE_HEADING else definition.get("title")
        link = links.get((file, name))
        within = files[file].title if file in files else file
        return Changed(title or (link.title if link else name), within, change, link)

    sealed: dict[tuple[Sealing, bool], list[Changed]] = defaultdict(list)
    for folder in library.folders:
        for entry in library.ledger(folder).entries:
            if (file := files.get(entry.file)) and file.folder == folder:
                together = sealed[Sealing.of(entry), handbook.is_own(file)]
                together.append(changed(*entry.key, entry.change, entry.definition))
    events = [Event(sealing, is_own, rules) for (sealing, is_own), rules in sealed.items()]
    events.sort(key=lambda event: event.sealing.date if event.sealing else "")
    unsealed = [
        changed(each.file, each.rule, each.kind, each.origin.written if each.origin else {})
        for each in changes_behind(library, files.values())
    ]
    if unsealed:
        events.append(Event(None, False, unsealed))
    return events[::-1]


def _links(handbook: Handbook) -> dict[tuple[str, str], Link]:
    """The way to each page and chapter from its key in a ledger."""
    links = {
        key_of(written.origin): Link(number, page.entry.title)
        for number, page in handbook.pages.items()
        for written in page.written
    }
    for file, chapter in handbook.chapters.items():
        links[file.label, FILE_HEADING] = Link(chapter.number, chapter.title)
    return links
