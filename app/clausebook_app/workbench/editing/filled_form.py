"""What a filled form makes of an entry, and the faults that its draft would bring."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal

from pydantic import BaseModel

from clausebook.calculation import Calculation
from clausebook.errors import ClausebookError, Place, Problem, Problems, quoted
from clausebook.read.design import Design
from clausebook.read.document import parse, place_of
from clausebook.read.rules import Rule
from clausebook.read.tree import write
from clausebook.resolve.model import Model

from ..requests import Data
from .cells import one_line
from .impact import bindings_lost
from .own_files import AppliedDraft, Draft, OwnFiles
from .targets import Entry, Workspace

Path = tuple[str | int, ...]
KEY = -1
"""The last step of a path that leads to a key itself, and not to its value."""


class Citation(BaseModel):
    """Where the user says that an edited value comes from."""

    source: str = ""
    basis: Literal["published", "secondary", "unconfirmed", "derived", "assumption"] = "assumption"
    clause: str = ""

    def written(self, stand_in: str) -> dict[str, str]:
        """The entry's keys. With no source named, `stand_in` takes the place of the original's."""
        said = {"source": one_line(self.source) or stand_in, "basis": self.basis}
        return said | {"clause": one_line(self.clause)}


class FormBody(BaseModel):
    """What was typed for a rule: `text` for a value or formula, and `rows` for a table.

    Cases are `rows` of a condition and a value, with `text` for otherwise.
    """

    kind: Literal["value", "formula", "cases", "table"]
    text: str = ""
    rows: list[list[str]] = []


@dataclass
class FilledForm:
    """An entry being rewritten. A field is called `text`, or `row:column` in a grid.

    What cannot be read is written as it was typed, so that the YAML view shows it too.
    """

    entry: Entry
    fields: dict[Path, str] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)
    is_whole: bool = True
    needs_source: bool = False

    @contextmanager
    def reading(self, name: str) -> Iterator[None]:
        try:
            yield
        except ClausebookError as error:
            self.faults[name] = error.problems[0].sentence

    def state(self, said: dict[str, str]) -> None:
        """Set these keys of the entry, and drop those that are given no text."""
        self.entry = {k: v for k, v in (self.entry | said).items() if v or k not in said}

    def field_at(self, place: Place, key: str) -> str | None:
        """The field that gave the text at `place`, in a file that has the entry under `key`."""
        at = place.line, place.column
        passed = [path for start, path in _starts(parse(place.source), ()) if start <= at]
        if not passed or passed[-1][:2] != ("rules", key):
            return None
        path = passed[-1][2:]
        within = (path[:length] for length in range(len(path), -1, -1))
        return next((self.fields[each] for each in within if each in self.fields), None)


def _starts(node: object, path: Path) -> Iterator[tuple[tuple[int, int], Path]]:
    """Where each key and text begins, with the path to it."""
    if isinstance(node, dict):
        for key, value in node.items():
            yield from _starts(key, (*path, key, KEY))
            yield from _starts(value, (*path, key))
    elif isinstance(node, list):
        for index, value in enumerate(node):
            yield from _starts(value, (*path, index))
    elif place := place_of(node):
        yield (place.line, place.column), path


class FalseClaim(Problem):
    """A value that differs from the bundled one, and yet cites the bundled one's source."""


def calculation_with(files: OwnFiles, design: Design, draft: Draft) -> Calculation:
    """The design's rules with the draft, which must bring no new fault into them."""
    applied = files.applied(draft)
    after = Calculation.for_design(design, applied.library)
    try:
        old, new = Calculation.for_design(design, files.saved()).model, after.model
    except ClausebookError:
        return after
    # A bundled rule that no longer fits is a fault here, though the engine only warns of it.
    own = applied.file and applied.file.source
    elsewhere = (each for each in new.warnings if each.place and each.place.source is not own)
    found = [*new.unit_mistakes, *elsewhere, *bindings_lost(new, applied.file)]
    had = [*old.unit_mistakes, *old.warnings, *bindings_lost(old, applied.former)]
    known = {each.cause for each in had}
    faults = [each for each in found if each.cause not in known]
    Problems([*faults, *_false_claims(old, new, applied)]).raise_any()
    return after


def review(
    workspace: Workspace, draft: Draft, filled: FilledForm, key: str = "", must_give: str = ""
) -> Data:
    """A form's draft, with each fault under its field. Without a fault, it can be saved.

    `key` is that of the form's entry, and `must_give` names a rule that the draft has to decide.
    """
    faults, others = dict(filled.faults), []
    for problem in () if faults else _problems(workspace, draft, must_give):
        place, name = problem.place, "source" if isinstance(problem, FalseClaim) else None
        if not name and place and place.source.name == str(workspace.files.path(draft)):
            name = filled.field_at(place, key)
        if name:
            faults.setdefault(name, problem.sentence)
        else:
            others.append(problem.sentence)
    return {
        "draft": draft if filled.is_whole else None,
        "faults": faults,
        "other_faults": list(dict.fromkeys(others)),
        "needs_source": filled.needs_source,
    }


def _problems(workspace: Workspace, draft: Draft, must_give: str) -> Sequence[Problem]:
    try:
        rules = calculation_with(workspace.files, workspace.design, draft).model.rules
    except ClausebookError as error:
        return error.problems
    # An edit that another file overrules must not seem to be in force.
    giver = rules[must_give].origin.file if must_give else None
    if giver and giver.source.name != str(workspace.files.path(draft)):
        return [Problem(f"This would have no effect, since '{giver.title}' overrules it.")]
    return []


def _false_claims(before: Model, after: Model, applied: AppliedDraft) -> Iterator[Problem]:
    library, file, _ = applied
    for name, earlier in after.replaced.items():
        rule = after.rules[name]
        if rule.origin.file is not file or name not in before.rules:
            continue
        known = [*earlier, before.rules[name]]
        made = {claim for each in known for claim in _claims(each)}
        bundled = (each for each in known if each.origin.file.folder == library.bundled_folder)
        sources = {source for each in bundled for source, _ in _claims(each) if source}
        for (source, said), place in _claims(rule).items():
            if source in sources and (source, said) not in made:
                cause = f"This has changed, but still cites {quoted(source)}."
                mend = "Give your own source, or add to that one who read it."
                yield FalseClaim(cause, place, mend)


def _claims(rule: Rule) -> dict[tuple[str | None, object], Place | None]:
    """Each source with what it is said to give: a formula, or the value in a row."""
    if rule.table:
        rows = rule.table.rows
        return {(r.provenance.source, (r.path, r.cell)): place_of(r.labels[-1]) for r in rows}
    said = rule.formula and write(rule.formula.tree)
    return {(rule.provenance.source, said): rule.place}
