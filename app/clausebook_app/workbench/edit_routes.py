"""The routes of the rule editor: its forms, and trying and saving the drafts that they make."""

from typing import Annotated

from fastapi import APIRouter, Body

from clausebook.calculation import check_design
from clausebook.errors import ClausebookError

from ..office import Office
from .editing import additions
from .editing.cells import read_block
from .editing.filled_form import calculation_with
from .editing.impact import on_design, on_schedule, systems_broken
from .editing.own_files import Draft, OwnFiles
from .editing.rule_form import RuleEdit, RuleForm, RuleRequest
from .editing.targets import Workspace
from .requests import About, Data
from .schedule_routes import ScheduleFile, check_upload


class DraftRequest(About):
    draft: Draft


class FlipsRequest(DraftRequest):
    schedule: ScheduleFile


def edit_routes(office: Office) -> APIRouter:
    router, files = APIRouter(prefix="/rule"), OwnFiles(office)

    @router.post("/form")
    def form(request: RuleRequest) -> Data:
        return RuleForm(files, request).shown()

    @router.post("/open")
    def as_yaml(request: RuleRequest) -> Draft:
        return RuleForm(files, request).as_yaml(request.in_ruleset)

    @router.post("/reach")
    def reach(request: RuleRequest) -> Data:
        return RuleForm(files, request).reach()

    @router.post("/catalogues")
    def catalogues(about: About) -> list[Data]:
        return additions.catalogues_shown(Workspace(files, about.read()))

    @router.post("/paste")
    def paste(text: Annotated[str, Body()], numeric: list[bool]) -> list[list[str]]:
        """Cells from the clipboard. `numeric` has an item for each column that they may fill."""
        return read_block(text, numeric)

    @router.post("/draft/rule")
    def draft_rule(request: RuleEdit) -> Data:
        return RuleForm(files, request).drafted(request)

    @router.post("/draft/product")
    def draft_product(request: additions.NewProduct) -> Data:
        return additions.drafted_product(Workspace(files, request.read()), request)

    @router.post("/draft/ruleset")
    def draft_ruleset(request: additions.NewRuleset) -> Data:
        return additions.drafted_ruleset(Workspace(files, request.read()), request)

    @router.post("/preview")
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

    @router.post("/flips")
    def flips(request: FlipsRequest) -> Data:
        """What the draft would do to the rows of a schedule."""
        design, libraries = request.read(), (files.saved(), files.applied(request.draft).library)
        try:
            return on_schedule(*(check_upload(request.schedule, design, one) for one in libraries))
        except ClausebookError as error:
            return {"unknown": error.problems[0].sentence}

    @router.post("/breaks")
    def breaks(request: DraftRequest) -> list[str]:
        return systems_broken(files.saved(), files.applied(request.draft))

    @router.post("/save")
    def save(request: DraftRequest) -> Draft:
        files.refuse_unwritable(request.draft)
        calculation_with(files, request.read(), request.draft)
        return files.write(request.draft)

    return router
