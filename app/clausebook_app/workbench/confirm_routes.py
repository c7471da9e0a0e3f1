"""The routes of the Confirm tab."""

from fastapi import APIRouter
from pydantic import Field

from clausebook.calculation import check_design
from clausebook.errors import refusal
from clausebook.read.rules import Origin
from clausebook.result import Result

from ..audit.confirm import confirm, office_folder, reference, withdraw
from ..book.checklist import OUR_OWN, ChecklistItem, checklist, keys_of
from ..book.handbook import Handbook
from ..book.notation import with_powers
from ..office import Office
from ..present import confirmations
from ..present.figures import check_ratio
from .book_routes import as_data, handbook_of
from .requests import About, Data


class ConfirmationRequest(About):
    """A request to confirm code values, or to withdraw from one.

    `shown` has the reference of each, and the hash of the version which the page showed.
    """

    shown: dict[str, str] = Field(min_length=1)
    by: str
    against: str = ""
    reason: str = ""


def confirm_routes(router: APIRouter, office: Office) -> None:
    @router.post("/checklist")
    def show(about: About) -> Data:
        calculation = about.calculation(office.library())
        result = calculation.attempt(about.read())
        if result.given.problems:
            return {"clauses": None}
        handbook = handbook_of(calculation)
        clauses = [
            vars(clause)
            | {"is_ours": clause.heading == OUR_OWN}
            | {"items": [_card(item, result, handbook) for item in clause.items]}
            for clause in checklist(result)
        ]
        return {"summary": confirmations.summary(result), "clauses": as_data(handbook, clauses)}

    @router.post("/confirm")
    def confirm_all(said: ConfirmationRequest) -> Data:
        folder = office_folder(office.folders())
        origins = _as_shown(said, check_design(said.read(), office.library()))
        return confirm(folder, origins, said.by, said.against)[0].stated()

    @router.post("/withdraw")
    def withdraw_one(said: ConfirmationRequest) -> Data:
        result = check_design(said.read(), office.library())
        withdrawn = withdraw(result.library, _as_shown(said, result)[0], said.by, said.reason)
        return {"withdrawn": len(withdrawn)}


def _as_shown(said: ConfirmationRequest, result: Result) -> list[Origin]:
    """All the rules that were shown. If one of them has changed, all are refused."""
    now = {(reference(each.origin), each.origin.hash): each.origin for each in result.code_values}
    if said.shown.items() - now.keys():
        cause = "A rule has changed since it was shown, so nothing was entered."
        raise refusal(cause, mend="Compare it again as it now reads.")
    return [now[each] for each in said.shown.items()]


def _card(item: ChecklistItem, result: Result, handbook: Handbook) -> Data:
    value, check = item.value, item.check
    entry = next(page.entry for page in handbook.pages.values() if item.written in page.written)
    inputs = [key.input for key in keys_of(value, result) if key.input]
    return vars(confirmations.row(value)) | {
        "name": value.rule.name,
        "reference": reference(value.origin),
        "hash": value.origin.hash,
        "check": check and {"title": check.title, "ratio": check_ratio(check)},
        "governs": bool(check and check.name == result.governing),
        "is_unchecked": value.provenance.basis in ("unconfirmed", None),
        "basis": confirmations.basis(value.provenance),
        "lines": entry.lines,
        "terms": [] if item.grids else entry.terms,
        "grids": item.grids,
        "rows_read": [[*map(with_powers, row.labels)] for row in value.rows_used],
        "meanings": [pair for each in inputs for pair in each.choices.items() if pair[1]],
        "outcome": item.outcome,
        "remarks": item.remarks,
    }
