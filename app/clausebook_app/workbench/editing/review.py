"""Review a draft for faults, among them those that the rules would load with."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from clausebook.calculation import Calculation
from clausebook.errors import ClausebookError, Place, Problem, Problems, quoted
from clausebook.read.design import Design
from clausebook.read.document import place_of
from clausebook.read.rules import Rule
from clausebook.read.tree import write
from clausebook.resolve.model import Model

from ..requests import Data
from .filled_form import FilledForm
from .impact import bindings_lost
from .own_files import AppliedDraft, Draft, OwnFiles
from .targets import Workspace


class FalseClaim(Problem):
    """A value that differs from the bundled one, and yet cites the bundled one's source."""


class _Claim(NamedTuple):
    """A statement that a source gives this value, in this row if it is a table's."""

    labels: tuple[str, ...]
    value: object
    source: str | None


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
        sources = {claim.source for each in bundled for claim in _claims(each) if claim.source}
        for claim, place in _claims(rule).items():
            if claim.source in sources and claim not in made:
                cause = f"This has changed, but still cites {quoted(claim.source)}."
                mend = "Give your own source, or add to that one who read it."
                yield FalseClaim(cause, place, mend)


def _claims(rule: Rule) -> dict[_Claim, Place | None]:
    if rule.table:
        rows = rule.table.rows
        return {_Claim(r.path, r.cell, r.provenance.source): place_of(r.labels[-1]) for r in rows}
    said = rule.formula and write(rule.formula.tree)
    return {_Claim((), said, rule.provenance.source): rule.place}
