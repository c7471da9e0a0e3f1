"""The routes of the Rules tab and of the working, and what the tab shows at each place."""

from collections import defaultdict
from dataclasses import fields, is_dataclass
from typing import Any, Literal

from fastapi import APIRouter
from pydantic import BaseModel

from clausebook.calculation import Calculation, check_design
from clausebook.read.ledger import Ledger
from clausebook.read.rules import Kind, Origin, Rule
from clausebook.resolve.graph import graph_of
from clausebook.resolve.model import Model

from ..book.content import Link
from ..book.handbook import Handbook, NotInBook, Page
from ..book.history import differences, events_of, lineage, versions_of
from ..book.notation import with_powers
from ..book.open_design import OpenDesign, picture, trails_to
from ..book.search import excerpt, search
from ..book.tables import departure
from ..office import Office
from ..present.confirmations import said
from ..present.working import standard_of
from ..report.calculation_sheet import CalculationSheet, WorkingLine
from ..report.html import mathml
from ..report.maths import Node
from .requests import About, Data

_MOST_FOUND = 50
_MATHEMATICS = ("symbol", "content")
_RUNS = ("lead", "value", "condition")
_NOT_SENT = ("definition",)
_last_handbook: Handbook | None = None


class BookPlace(BaseModel):
    """A place in the Rules tab. Its `view` names the method of `BookView` that shows it.

    `at` is the address of a page, a chapter's file, a standard, or the words to search for.
    `name` is a rule of the result. Of the rules on a page, the one nearest to it is shown.
    `old` and `new` are places in a timeline, and `trail` is that of a picture.
    """

    view: Literal[
        "overview", "checks", "standard", "chapter", "search", "rule", "picture", "history"
    ] = "overview"
    at: str = ""
    name: str = ""
    trail: str = ""
    old: int = -1
    new: int = -1


class BookRequest(About):
    place: BookPlace


def book_routes(router: APIRouter, office: Office) -> None:
    @router.post("/working")
    def working(about: About) -> Data:
        result = check_design(about.read(), office.library())
        name = result.model.find(about.name)
        lines = [_line_data(line) for line in CalculationSheet(result).lines_for([name])]
        return {"title": result.model.rules[name].full_title, "lines": lines}

    @router.post("/book")
    def book(request: BookRequest) -> Data:
        calculation = request.calculation(office.library())
        design = OpenDesign(calculation.attempt(request.read()))
        return BookView(handbook_of(calculation), design).at(request.place)


class BookView:
    """The rule book, with the open design's values beside its rules."""

    def __init__(self, handbook: Handbook, design: OpenDesign) -> None:
        self._handbook, self._design = handbook, design
        self._model, self._book = handbook.model, handbook.book
        self._confirmations = design.result.confirmations

    def at(self, place: BookPlace) -> Data:
        """What is shown there, and the contents, which come even if the place is gone."""
        try:
            shown: Data = {"shown": getattr(self, f"_{place.view}")(place)}
        except NotInBook:
            shown = {"gone": True}
        divisions = {
            title: {file.heading.label: file.heading.title for file in files}
            for title, files in self._handbook.outline.divisions.items()
        }
        shown["contents"] = {"standards": list(self._handbook.standards), "divisions": divisions}
        shown |= {"has_values": self._design.has_values, "is_complete": self._design.is_complete}
        return dict(as_data(self._handbook, shown))

    def _overview(self, _: BookPlace) -> Data:
        handbook, book = self._handbook, self._book
        own = (page for page in handbook.pages.values() if handbook.is_own(page.file))
        return {
            "title": book.title,
            "subtitle": book.subtitle,
            "remarks": book.remarks,
            "standards": {name: self._subject(name) for name in handbook.standards},
            "own": [self._item(page) for page in own],
            "not_covered": book.not_covered,
            "key": [pair for pair in book.key if pair[0] != "Numbers"],
        }

    def _subject(self, standard: str) -> str:
        """What the titles of a standard's files have in common after "name, "."""
        files = (file for file in self._handbook.chapters if file.edition)
        titles = (file.title for file in files if standard_of(file) == standard)
        pieces = zip(*(title.split(", ")[1:] for title in titles), strict=False)
        return ", ".join(alike[0] for alike in pieces if len(set(alike)) == 1)

    def _checks(self, _: BookPlace) -> Data:
        members = defaultdict(list)
        for name in [*self._model.checks, *self._model.requirements]:
            rule = self._model.rules[name]
            is_check = name in self._model.checks
            heading = (rule.member or "The whole design") if is_check else "Requirements"
            members[heading].append(self._worked(name) | {"title": rule.title})
        return {"members": list(members.items())}

    def _standard(self, place: BookPlace) -> Data:
        if place.at not in self._handbook.standards:
            raise NotInBook(place.at)
        clauses = self._handbook.standards[place.at]
        return {
            "title": place.at,
            "subject": self._subject(place.at),
            "clauses": [[clause, [*map(self._item, pages)]] for clause, pages in clauses.items()],
        }

    def _chapter(self, place: BookPlace) -> Data:
        file = next((each for each in self._handbook.chapters if each.label == place.at), None)
        if file is None:
            raise NotInBook(place.at)
        chapter = self._handbook.chapters[file]
        return {
            "title": chapter.title,
            "source": chapter.source,
            "remarks": chapter.remarks,
            "parts": [use.part for use in chapter.uses],
            "pages": [self._item(self._handbook.pages[each.number]) for each in chapter.entries],
            "timeline": self._timeline(self._handbook.library.read(file).origin, place),
        }

    def _search(self, place: BookPlace) -> Data:
        matches = search(self._handbook, place.at)
        best = [
            self._item(each.page)
            | {"name": each.name, "label": each.label, "excerpt": excerpt(each.text, place.at)}
            for each in matches[:_MOST_FOUND]
        ]
        return {"count": len(matches), "pages": best}

    def _rule(self, place: BookPlace) -> Data:
        handbook = self._handbook
        page = handbook.page_at(place.at) if place.at else handbook.page_of(place.name)
        names = handbook.names_on(page)
        name = max(names, key=lambda each: self._nearness(each, place.name), default=None)
        written = next(each for each in page.written if not name or each.origin is names[name])
        origin, cited = written.origin, dict(handbook.citations(page))
        return {
            "at": page.address,
            "entry": page.entry,
            "used_by": handbook.outline.used_by([written]),
            "chapter": {"title": page.chapter.title, "at": page.chapter.file},
            "standards": [standard for standard in handbook.standards if standard in cited],
            "marks": self._marks(page),
            "provenance": written.provenance if isinstance(written, Rule) else None,
            "meanings": dict(self._book.key),
            "confirmation": self._confirmation(origin, name),
            "column": next((c for c in page.entry.columns if c.name == origin.name), None),
            "copies": [self._worked(each) for each in names],
            "chosen": name and self._chosen(name),
            "timeline": self._timeline(origin, place),
        }

    def _confirmation(self, origin: Origin, name: str | None) -> str:
        result = self._design.result
        if confirmed := self._confirmations.of(origin):
            if name and not result.confirmation_of(name):
                return f"{said(confirmed)} That does not cover the value in the open design."
            return said(confirmed)
        if any(map(self._confirmations.about, lineage(self._handbook, origin))):
            return "Lapsed: the rule has changed since it was confirmed."
        is_listed = any(value.origin is origin for value in result.code_values)
        return "Not confirmed against the standard." if is_listed or origin.file.edition else ""

    def _nearness(self, name: str, near: str) -> tuple[bool | int, ...]:
        """A sort key, by which a link from one load case's moment leads to that case's load."""
        rules, graph = self._model.rules, graph_of(self._model)
        if near not in rules:
            return self._design.relevance(name)
        is_neighbour = name in (*graph.predecessors(near), *graph.successors(near))
        shared = {p.name for p in rules[name].parts} & {p.name for p in rules[near].parts}
        return name == near, is_neighbour, len(shared), *self._design.relevance(name)

    def _chosen(self, name: str) -> Data:
        design, step = self._design, self._design.trace[name]
        rows = step.rows if design.has_values else ()
        return self._worked(name) | {
            "working": self._working(name),
            "rows_read": [[*map(with_powers, row.labels)] for row in rows],
            "row_source": departure(step.provenance, step.rule.provenance) if rows else "",
            "same_as": step.rule.alias_of and self._worked(step.rule.alias_of),
            "is_used": name in design.used,
            "has_grounds": bool(design.trace.grounds(name)),
            "checks": [self._worked(t[0]) | {"trail": t} for t in trails_to(design, name)],
        }

    def _timeline(self, origin: Origin, place: BookPlace) -> Data:
        """The versions, and how two differ: those asked for, or else the last two."""
        versions = versions_of(self._handbook, origin, self._confirmations)
        known = range(len(versions))
        new = place.new if place.new in known else known[-1]
        old = place.old if place.old in known else max(new - 1, 0)
        changed = differences(versions[old].definition, versions[new].definition)
        return {"versions": versions, "old": old, "new": new, "differences": changed}

    def _picture(self, place: BookPlace) -> Data:
        first, *rest = place.trail.split() or [""]
        drawn = picture(self._design, [self._handbook.known_as(first), *rest])
        return {"picture": drawn, "working": self._working(drawn["trail"][-1]["name"])}

    def _history(self, _: BookPlace) -> Data:
        return {"events": events_of(self._handbook)}

    def _working(self, name: str) -> Data | None:
        result, has_working = self._design.result, self._design.has_working(name)
        return _line_data(CalculationSheet(result).line(name)) if has_working else None

    def _worked(self, name: str) -> Data:
        title = self._model.rules[name].full_title
        return {"name": name, "title": title, "outcome": self._design.outcome(name)}

    def _item(self, page: Page) -> Data:
        """A page in a list. It has a value there if it stands for one rule: fixed, or in use."""
        entry, names = page.entry, list(self._handbook.names_on(page))
        is_one = page.rules and len(names) == 1
        has_value = is_one and (entry.kind == Kind.VALUE or names[0] in self._design.used)
        return {
            "at": page.address,
            "title": entry.title,
            "kind": entry.kind,
            "clause": entry.clause,
            "columns": [rule.title for rule in page.rules] if entry.columns else [],
            "chapter": page.chapter.title,
            "marks": self._marks(page),
            "outcome": self._design.outcome(names[0]) if has_value else None,
        }

    def _marks(self, page: Page) -> list[str]:
        library = self._handbook.library
        holds = {
            "own": self._handbook.is_own(page.file),
            "unsealed": any(library.version(each.origin) is None for each in page.written),
            "confirmed": self._is_confirmed(page),
        }
        return [mark for mark, is_so in holds.items() if is_so]

    def _is_confirmed(self, page: Page) -> bool:
        """Whether the design's value is confirmed. An override or an added row may give it."""
        if not all(self._confirmations.of(each.origin) for each in page.written):
            return False
        return all(map(self._design.result.confirmation_of, self._handbook.names_on(page)))


def handbook_of(calculation: Calculation) -> Handbook:
    """The calculation's book. A large one takes a second, so it is kept until its rules change."""
    global _last_handbook
    book = _last_handbook
    if book is None or _made_from(book) != _made_from(calculation):
        book = _last_handbook = Handbook(calculation)
    return book


def _made_from(rules: Handbook | Calculation) -> tuple[Model, list[Ledger]]:
    return rules.model, [rules.library.ledger(folder) for folder in rules.library.folders]


def as_data(handbook: Handbook, content: Any) -> Any:
    """The book's content as the page takes it: mathematics as MathML, and links as places to go."""
    if isinstance(content, Link):
        return {"title": content.title} | _destination(handbook, content.number)
    if is_dataclass(content):
        names = (field.name for field in fields(content) if field.name not in _NOT_SENT)
        return {name: _field(handbook, name, getattr(content, name)) for name in names}
    if isinstance(content, dict):
        return {key: as_data(handbook, each) for key, each in content.items()}
    if isinstance(content, list | tuple):
        return [as_data(handbook, each) for each in content]
    return content


def _line_data(line: WorkingLine) -> Data:
    """A line of the working."""
    return line | {"maths": [[_piece(piece) for piece in run] for run in line["maths"]]}


def _field(handbook: Handbook, name: str, content: Any) -> Any:
    if name in _MATHEMATICS:
        return content and _piece(content)
    return [*map(_piece, content)] if name in _RUNS else as_data(handbook, content)


def _piece(piece: Node | str) -> Data | str:
    if isinstance(piece, str):
        return piece
    # The empty number keeps MathML from taking a sign and its words for one wide sign.
    return {"mathml": mathml([*piece, ["number", ""]] if piece[0] == "row" else piece)}


def _destination(handbook: Handbook, number: str) -> Data:
    if page := handbook.pages.get(number):
        return {"place": {"view": "rule", "at": page.address}, "chapter": page.chapter.title}
    file = next(each.file for each in handbook.chapters.values() if each.number == number)
    return {"place": {"view": "chapter", "at": file}}
