"""The book as something to look things up in: by address, by a rule's name, and by standard."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from clausebook.calculation import Calculation
from clausebook.read.rules import Heading, Origin, Part, Rule

from ..present.working import citation_order, standard_cited, standard_of
from .chapters import book_from
from .content import Chapter, Entry
from .outline import Outline, Written, clauses_of

NO_CLAUSE = "No clause given"
_OTHER_STANDARDS = "Other documents"


class NotInBook(LookupError):
    """An address that has outlived its rule: the system has changed, or the rule was replaced."""


@dataclass(frozen=True, eq=False)
class Page:
    """An entry in its chapter. `written` is its rule or part, or each column of its table."""

    file: Heading
    chapter: Chapter
    entry: Entry
    written: list[Written]

    @property
    def address(self) -> str:
        """A name for the page that outlasts an edit. A part may share a rule's name."""
        ending = "/part" if self.entry.kind == "part" else ""
        return f"{self.chapter.file}/{self.entry.name}{ending}"

    @property
    def rules(self) -> list[Rule]:
        return [each for each in self.written if isinstance(each, Rule)]


class Handbook:
    """A book with ways to look things up. `pages` are by its numbers, in its order."""

    def __init__(self, calculation: Calculation) -> None:
        self.model, self.library = calculation.model, calculation.library
        self.outline = Outline(calculation)
        self.wiring = self.outline.wiring
        self.book = book_from(self.outline)
        self.chapters = dict(zip(self.outline.chapters, self.book.chapters, strict=True))
        self.pages = {
            entry.number: Page(file, chapter, entry, written)
            for file, chapter in self.chapters.items()
            for entry, written in zip(chapter.entries, self.outline.groups[file], strict=True)
        }

    def page_at(self, address: str) -> Page:
        for page in self.pages.values():
            if page.address == address:
                return page
        raise NotInBook(address)

    def page_of(self, name: str) -> Page:
        """Where the rule that a result calls `name` is written: in a part, if that sets it."""
        link = self.outline.links.get(self.model.rules[self.known_as(name)].origin)
        if link is None:
            raise NotInBook(name)
        return self.pages[link.number]

    def known_as(self, name: str) -> str:
        """A rule's present name, given that or a former one."""
        if name not in self.model.rules:
            raise NotInBook(name)
        return self.model.former_names.get(name, name)

    def names_on(self, page: Page) -> dict[str, Origin]:
        """The rules of a result that a page stands for: each part's copy, or what a part sets."""
        found: dict[str, Origin] = {}
        for written in page.written:
            if isinstance(written, Part):
                rules = self.wiring.assembly.rules
                names = [name for name in rules if rules[name].entry.origin is written.origin]
            else:
                names = [each.entry.name for each in self.wiring.copies[written.origin]]
            found |= {name: written.origin for name in names if name in self.model.rules}
        return found

    def is_own(self, file: Heading) -> bool:
        return file.folder != self.library.bundled_folder

    @cached_property
    def standards(self) -> dict[str, dict[str, list[Page]]]:
        """The pages under each clause of each standard. A standard is a file with an edition."""
        found: dict[str, dict[str, list[Page]]] = defaultdict(lambda: defaultdict(list))
        for page in self.pages.values():
            for standard, clause in dict.fromkeys(self.citations(page)):
                found[standard][clause].append(page)
        return {
            standard: dict(sorted(found[standard].items(), key=lambda item: _in_order(item[0])))
            for standard in sorted(found, key=_in_order)
        }

    def citations(self, page: Page) -> Iterator[tuple[str, str]]:
        """The page's standards and clauses: also those of a rule that it replaces or adds to."""
        names = self.names_on(page) if page.rules else {}
        replaced = (old for name in names for old in self.model.replaced.get(name, ()))
        tables = (self.model.rules[name] for name in names if self.model.rules[name].table)
        files = [page.file, *(self.wiring.origin(rule).file for rule in (*replaced, *tables))]
        clauses = clauses_of(page.rules)
        if home := next((file for file in files if file.edition), None):
            yield from ((standard_of(home), clause) for clause in clauses or [NO_CLAUSE])
        else:
            yield from (standard_cited(c, self.chapters) or (_OTHER_STANDARDS, c) for c in clauses)


def _in_order(text: str) -> tuple[bool, object]:
    return text in (NO_CLAUSE, _OTHER_STANDARDS), citation_order(text)
