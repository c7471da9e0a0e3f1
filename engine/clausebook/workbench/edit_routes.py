"""The routes that edit, save and seal rules."""

from __future__ import annotations

from fastapi import APIRouter
from pydantic import BaseModel

from ..resolve.office import Office
from .drafts import Draft, Drafts
from .requests import About, Data


class Edit(About):
    draft: Draft


class Seal(BaseModel):
    author: str
    reason: str


def edit_routes(office: Office) -> APIRouter:
    router, drafts = APIRouter(), Drafts(office)

    @router.post("/rule/open")
    def open_rule(about: About) -> Draft:
        return drafts.open(about.read(), about.name)

    @router.post("/rule/preview")
    def preview(edit: Edit) -> Data:
        return drafts.preview(edit.read(), edit.draft)

    @router.post("/rule/save")
    def save(edit: Edit) -> Draft:
        return drafts.save(edit.read(), edit.draft)

    @router.get("/rule/unsealed")
    def unsealed() -> list[str]:
        return drafts.unsealed()

    @router.post("/rule/seal")
    def seal(request: Seal) -> list[str]:
        return drafts.seal(request.author, request.reason)

    return router
