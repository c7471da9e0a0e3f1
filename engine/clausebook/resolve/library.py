"""Find rule files by id and edition, among the bundled rules and the user's folders."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path

from ..compatibility import taken_by
from ..errors import Problem, Problems, quoted, refusal
from ..paths import bundled
from ..read.document import place_of, words
from ..read.folders import Loader, files_by_folder
from ..read.ledger import Ledger, ledger_folders
from ..read.rules import Heading, Origin, RuleFile
from ..read.settings import Settings
from ..suggestions import suggestion


@dataclass(frozen=True)
class Library:
    """Rule files, known by their headings. The rest of a file is read when it is first used.

    A `forced` edition is taken for its id whatever the pins and dates say, to compare editions.
    `ledgers` holds those read so far, and the user's from the start, with or without files.
    """

    headings: tuple[Heading, ...]
    forced: Heading | None = None
    ledgers: dict[Path, Ledger] = field(default_factory=dict, compare=False, repr=False)
    settings: Settings = field(default_factory=Settings, compare=False)
    bundled_folder: Path | None = field(default_factory=lambda: bundled("rules").resolve())
    loader: Loader = field(default_factory=Loader, compare=False, repr=False)

    @classmethod
    def open(
        cls,
        folders: Iterable[Path | str] = (),
        settings: Settings | None = None,
        loader: Loader | None = None,
    ) -> Library:
        """The bundled rules, those in `folders`, and those that the `settings` name."""
        settings, loader = settings or Settings(), loader or Loader()
        problems, own = Problems(), [*map(Path, folders), *settings.rules]
        headings = find_headings([bundled("rules"), *own], problems, loader)
        problems.raise_any()
        library = cls(tuple(headings), settings=settings, loader=loader)
        _refuse_faults(library)
        for folder in (folder for root in own for folder in ledger_folders(root)):
            library.ledger(folder)
        return library

    @cached_property
    def editions(self) -> Mapping[str, list[Heading]]:
        return {
            name: [each for each in files if each not in self.given_way]
            for name, files in self._by_id.items()
        }

    @cached_property
    def given_way(self) -> Mapping[Heading, Heading]:
        """Each file that only its own folder can name, with the user's file that has its id."""
        taken = {each: taken_by(each, self._by_id[each.id]) for each in self.headings}
        return {heading: own for heading, own in taken.items() if own}

    @property
    def folders(self) -> list[Path]:
        """Each folder that has a ledger, or rule files to seal in one."""
        return sorted({*self.ledgers, *(each.folder for each in self.headings if each.folder)})

    def ids(self, kind: str) -> list[str]:
        return [name for name, found in self.editions.items() if found[0].kind == kind]

    def read(self, heading: Heading) -> RuleFile:
        return self.loader.rules(heading)

    def find(
        self,
        reference: str,
        date: datetime.date,
        kind: str | None = None,
        within: Heading | None = None,
    ) -> Heading:
        """The file called `id`, in its edition in force on `date`, or called `id@edition`.

        `within` is the rule file that asks for it.
        """
        name, _, edition = (piece.strip() for piece in reference.partition("@"))
        place = place_of(reference)

        def is_known(each: str) -> bool:
            return kind is None or self._seen_from(within, each)[0].kind == kind

        if not (name in self.editions and is_known(name)):
            known = list(filter(is_known, self.editions))
            name = {each.lower(): each for each in known}.get(name.lower(), name)
            if name not in known:
                cause = f"There is no {kind or 'rule file'} called {quoted(name)}."
                mend = f"{suggestion(name, known)} Your own rules are found with --rules."
                raise refusal(cause, place, mend.strip())
        if self.forced and self.forced.id == name:
            return self.forced
        editions = self._seen_from(within, name)
        found = [e for e in editions if (e.edition == edition if edition else e.in_force(date))]
        if not (found or edition):
            found = [each for each in editions if self.is_taken_early(each, date)]
        if len(found) == 1:
            return found[0]
        mend = f"Pin one of: {', '.join(each.label for each in editions)}."
        if edition:
            raise refusal(f"'{name}' has no edition {quoted(edition)}.", place, mend)
        count = "Several editions" if found else "No edition"
        cause = f"{count} of '{name}' {'are' if found else 'is'} in force on {date}."
        raise refusal(cause, place, mend)

    def is_taken_early(self, heading: Heading, date: datetime.date) -> bool:
        """Whether this is the earliest edition, bundled, and stands in for a day before it."""
        if heading.folder != self.bundled_folder or date >= (heading.valid_from or date):
            return False
        editions = self._seen_from(heading, heading.id)
        return heading is min(editions, key=lambda each: each.valid_from or datetime.date.min)

    def extensions(self, heading: Heading, date: datetime.date) -> list[Heading]:
        """The files that join `heading` wherever it is used, or joined one that it succeeds."""
        targets = [heading, *self.predecessors(heading)]
        return [
            each
            for each in self._extending
            if any(self._extends(each, target) for target in targets) and each.in_force(date)
        ]

    def predecessors(self, heading: Heading) -> list[Heading]:
        """The retired files that name `heading` among their successors."""
        retired = (each for each in self.headings if "succeeded_by" in each.document)
        named = (each for each in retired if heading.id in words(each.document["succeeded_by"]))
        return [each for each in named if each.folder == heading.folder]

    def ledger(self, folder: Path | None) -> Ledger:
        if folder is None:
            return Ledger()
        if folder not in self.ledgers:
            self.ledgers[folder] = self.loader.ledger(folder)
        return self.ledgers[folder]

    def version(self, origin: Origin) -> int | None:
        """The sealed version of a rule, or None if it is unsealed."""
        seal = self.ledger(origin.file.folder).seal_of(origin)
        return seal.version if seal else None

    def clashes(self) -> Iterator[Problem]:
        """The files that share an id, and are not editions that can stand together."""
        for editions in self.editions.values():
            for first, second in itertools.combinations(editions, 2):
                if first.edition == second.edition or not (first.edition and second.edition):
                    cause = f"Two files have the id '{first.id}'."
                    mend = "Give this one an id of its own, and let it include or extend the other."
                elif first.is_dated and second.is_dated and first.overlaps(second):
                    both = f"{first.edition} and {second.edition}"
                    cause = f"Editions {both} of '{first.id}' overlap in time."
                    mend = "Set 'valid_to' of the earlier to the day before the later begins."
                else:
                    continue
                also = tuple(filter(None, [place_of(first.document["id"])]))
                yield Problem(cause, place_of(second.document["id"]), mend, also=also)

    def faults(self) -> Iterator[Problem]:
        yield from self.clashes()
        known = {*self.editions, *(heading.label for heading in self.headings)}
        for heading in self._extending:
            if heading.extends and heading.extends not in known:
                cause = f"There is no rule file called {quoted(heading.extends)} to extend."
                yield Problem(cause, place_of(heading.extends), suggestion(heading.extends, known))
        yield from _unknown_traits(self.headings)

    def _extends(self, extension: Heading, target: Heading) -> bool:
        named = extension.extends in (target.id, target.label)
        return named and target in self._seen_from(extension, target.id)

    def _seen_from(self, asker: Heading | None, name: str) -> list[Heading]:
        """The editions that `name` means in a file. A folder always finds its own."""
        if not self.given_way:
            return self.editions[name]
        own = [each for each in self._by_id[name] if asker and each.folder == asker.folder]
        return own if any(each in self.given_way for each in own) else self.editions[name]

    @cached_property
    def _by_id(self) -> Mapping[str, list[Heading]]:
        by_id: dict[str, list[Heading]] = {}
        for heading in sorted(self.headings, key=lambda heading: heading.label):
            by_id.setdefault(heading.id, []).append(heading)
        return by_id

    @cached_property
    def _extending(self) -> list[Heading]:
        return sorted((each for each in self.headings if each.extends), key=lambda e: e.label)


def find_headings(
    folders: Iterable[Path], problems: Problems, loader: Loader | None = None
) -> list[Heading]:
    """Every rule file in `folders` and below, once each."""
    read = (loader or Loader()).headings
    return [each for files in files_by_folder(folders, problems) for each in read(files, problems)]


@lru_cache(maxsize=16)
def _refuse_faults(library: Library) -> None:
    """Libraries are equal if their files have the same content, so a sound one is checked once."""
    Problems(library.faults()).raise_any()


def _unknown_traits(headings: tuple[Heading, ...]) -> Iterator[Problem]:
    """A misspelt `for` would silently leave its rule out of every system."""
    known = {heading.id for heading in headings if heading.kind == "system"}
    known.update(*(words(heading.document.get("traits")) for heading in headings))
    for heading, section in itertools.product(headings, ("rules", "parts", "not_covered")):
        written = heading.document.get(section) or ()
        for entry in written.values() if isinstance(written, dict) else written:
            for word in words(entry.get("for")) if isinstance(entry, dict) else ():
                if word not in known:
                    cause = f"No system has the id or trait {quoted(word)}."
                    yield Problem(cause, place_of(word), suggestion(word, sorted(known)))
