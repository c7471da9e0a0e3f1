"""The routes that show the rules and their working."""

from __future__ import annotations

from dataclasses import asdict

from fastapi import APIRouter

from ..audit.history import history_of
from ..calculation import check_design
from ..evaluate.trace import Step
from ..present.yaml_text import yaml_text
from ..report.html import mathml
from ..report.lines import Sheet
from ..resolve.office import Office
from ..result import Result
from .requests import About, Data


def book_routes(office: Office) -> APIRouter:
    router = APIRouter()

    @router.post("/working")
    def working(about: About) -> Data:
        return _working_view(check_design(about.read(), office.library()), about.name)

    return router


def _working_view(result: Result, name: str) -> Data:
    sheet, name = Sheet(result), result.model.find(name)
    lines = [
        line
        | {"maths": ["".join(map(mathml, run)) for run in line["maths"]]}
        | {"rule": _provenance(result.trace[line["name"]], result)}
        for line in sheet.lines_for([name])
    ]
    return {"title": result.model.rules[name].full_title, "lines": lines}


def _provenance(step: Step, result: Result) -> Data:
    file = step.origin.file
    return asdict(result.value_of(step)) | {
        "file": f"{file.title} ({file.label})",
        "definition": yaml_text(step.origin.written),
        "history": [
            entry.to_dict() | {"definition": yaml_text(entry.definition)}
            for entry in history_of(result.library, step.origin)
        ],
    }
