"""The routes that the page calls. They are private to it, and may change in any release."""

from __future__ import annotations

from typing import Literal

from fastapi import APIRouter, Response

from ..audit.record import record_text
from ..calculation import Calculation, check_design, compare_design
from ..files import bundled
from ..present import notices
from ..present.chart import sizing_chart
from ..present.yaml_text import yaml_text
from ..read.design import read_design
from ..read.text import source_from
from ..report import report_bytes
from ..resolve.office import Office
from ..sizing import size
from . import views
from .requests import About, Data, Upload


def page_routes(office: Office) -> APIRouter:
    router = APIRouter()
    _design_routes(router, office)
    _file_routes(router, office)
    return router


def _design_routes(router: APIRouter, office: Office) -> None:
    @router.get("/catalogue")
    def catalogue() -> Data:
        library = office.library()
        listed = {
            kind: {name: library.editions[name][-1].title for name in library.ids(kind)}
            for kind in ("system", "ruleset")
        }
        examples = [
            read_design(path).to_dict() for path in sorted(bundled("examples").glob("*.yaml"))
        ]
        saved_in = next(map(str, office.folders()), None)
        return {**listed, "examples": examples, "folder": saved_in}

    @router.post("/start")
    def start(about: About) -> Data:
        return views.fresh_design(about.read(), about.name, office.library())

    @router.post("/view")
    def view(about: About) -> Data:
        return views.design_view(about.read(), office.library())

    @router.post("/compare")
    def compare(about: About) -> Data:
        return views.comparison_view(compare_design(about.read(), office.library()))

    @router.post("/size/{end}")
    def find_size(end: Literal["max", "min"], about: About) -> Data:
        design = about.read()
        sizing = size(
            Calculation.for_design(design, office.library()), design, about.name, end == "max"
        )
        return sizing.to_dict() | {
            "headline": sizing.headline,
            "notices": notices.trail(sizing.result),
            "design": sizing.value and sizing.result.design.to_dict(),
            "chart": sizing_chart(sizing, ".svg").decode(),
        }


def _file_routes(router: APIRouter, office: Office) -> None:
    @router.post("/open")
    def open_design(upload: Upload) -> Data:
        return read_design(source_from(upload.filename, upload.content)).to_dict()

    @router.post("/download/{kind}")
    def download(
        kind: Literal["design", "record", "report", "comparison"], about: About
    ) -> Response:
        design = about.read()
        if kind == "design":
            return Response(yaml_text(design.to_dict()), media_type="application/yaml")
        library = office.library()
        results = (
            compare_design(design, library)
            if kind == "comparison"
            else [check_design(design, library)]
        )
        if kind == "record":
            return Response(record_text(results[0]), media_type="application/json")
        content, warnings = report_bytes(results, ".pdf")
        return Response(
            content, media_type="application/pdf", headers={"X-Warning": " ".join(warnings)[:2000]}
        )
