"""The routes of the rule editor: its forms, trying and saving their drafts, and sealing."""

from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Body, Response
from pydantic import BaseModel

from clausebook.calculation import check_design
from clausebook.errors import ClausebookError, refusal
from clausebook.read.meaning import digest
from clausebook.read.rules import FILE_HEADING
from clausebook.resolve.changes import Change

from ..audit.history import change_in_words, changes_in
from ..audit.seal import seal
from ..office import Office
from .editing import additions
from .editing.cells import read_block
from .editing.filled_form import calculation_with
from .editing.impact import on_design, on_schedule, systems_broken
from .editing.own_files import NO_FOLDER, Draft, OwnFiles
from .editing.rule_form import RuleEdit, RuleForm, RuleRequest
from .editing.targets import Workspace
from .requests import About, Data
from .schedule_routes import ScheduleFile, check_upload


class DraftRequest(About):
    draft: Draft


class FlipsRequest(DraftRequest):
    schedule: ScheduleFile


class SealRequest(BaseModel):
    """A request to seal. The author answers only for the changes whose stamp they have `seen`."""

    author: str
    reason: str
    seen: str | None = None


def edit_routes(router: APIRouter, office: Office) -> None:
    files = OwnFiles(office)

    @router.post("/rule/form")
    def form(request: RuleRequest) -> Data:
        return RuleForm(files, request).shown()

    @router.post("/rule/open")
    def as_yaml(request: RuleRequest) -> Draft:
        return RuleForm(files, request).as_yaml(request.in_ruleset)

    @router.post("/rule/reach")
    def reach(request: RuleRequest) -> Data:
        return RuleForm(files, request).reach()

    @router.post("/rule/catalogues")
    def catalogues(about: About) -> list[Data]:
        return additions.catalogues_shown(Workspace(files, about.read()))

    @router.post("/rule/paste")
    def paste(text: Annotated[str, Body()], numeric: list[bool]) -> list[list[str]]:
        """Cells from the clipboard. `numeric` has an item for each column that they may fill."""
        return read_block(text, numeric)

    @router.post("/rule/draft/rule")
    def draft_rule(request: RuleEdit) -> Data:
        return RuleForm(files, request).drafted(request)

    @router.post("/rule/draft/product")
    def draft_product(request: additions.NewProduct) -> Data:
        return additions.drafted_product(Workspace(files, request.read()), request)

    @router.post("/rule/draft/ruleset")
    def draft_ruleset(request: additions.NewRuleset) -> Data:
        return additions.drafted_ruleset(Workspace(files, request.read()), request)

    @router.post("/rule/preview")
    def preview(request: DraftRequest) -> Data:
        """What the draft would do to the design. Errors in it are raised with their lines."""
        design = request.read()
        after = calculation_with(files, design, request.draft).attempt(design)
        try:
            before = check_design(design, files.saved())
            after.given.problems.raise_any()
        except ClausebookError as error:
            return {"unknown": error.problems[0].sentence}
        return on_design(before, after)

    @router.post("/rule/flips")
    def flips(request: FlipsRequest) -> Data:
        """What the draft would do to the rows of a schedule."""
        design, libraries = request.read(), (files.saved(), files.applied(request.draft).library)
        try:
            return on_schedule(*(check_upload(request.schedule, design, one) for one in libraries))
        except ClausebookError as error:
            return {"unknown": error.problems[0].sentence}

    @router.post("/rule/breaks")
    def breaks(request: DraftRequest) -> list[str]:
        return systems_broken(files.saved(), files.applied(request.draft))

    @router.post("/rule/save")
    def save(request: DraftRequest) -> Draft:
        files.refuse_unwritable(request.draft)
        calculation_with(files, request.read(), request.draft)
        return files.write(request.draft)

    @router.get("/rule/unsealed")
    def unsealed(response: Response) -> list[str]:
        changes = _unsealed(files)
        response.headers["Stamp"] = _stamp(changes)
        return [_told(change) for _, change in changes]

    @router.post("/rule/seal")
    def seal_all(request: SealRequest) -> list[str]:
        changes = _unsealed(files)
        if not files.folders:
            raise refusal("There is no rules folder to seal.", mend=NO_FOLDER)
        if request.seen not in (None, _stamp(changes)):
            cause = "Nothing was sealed: the rules have changed since these changes were listed."
            raise refusal(cause, mend="Look at them as they are now, and seal again.")
        told = {(change.file, change.rule): _told(change) for _, change in changes}
        return [
            f"{told.get(entry.key, entry.rule)}, version {entry.version}"
            for root in dict.fromkeys(root for root, _ in changes)
            for entry in seal(root, request.author, request.reason, files.folders)
        ]


def _unsealed(files: OwnFiles) -> list[tuple[Path, Change]]:
    """Each change as it stands on disk now, after the office's folder that it lies in."""
    library = files.saved()
    roots = {folder: root for folder in library.folders if (root := files.root(folder))}
    return [(roots[folder], change) for folder in roots for change in changes_in(library, folder)]


def _stamp(changes: list[tuple[Path, Change]]) -> str:
    return digest([[c.file, c.rule, c.origin and c.origin.hash] for _, c in changes])


def _told(change: Change) -> str:
    written = change.origin.written if change.origin else change.seal and change.seal.definition
    title = (written or {}).get("title", change.file)
    title = f"The file '{title}'" if change.rule == FILE_HEADING else title
    return f"{title}: {change_in_words(change.kind, written or {})}"
