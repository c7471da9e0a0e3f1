"""What the requests of every tab have in common."""

from collections.abc import Callable
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import Query, Response
from pydantic import Base64Bytes, BaseModel

from clausebook.calculation import Calculation
from clausebook.read.design import Design, read_design
from clausebook.resolve.library import Library

from ..office import Office
from ..report import set_as
from ..report.blocks import Report

Data = dict[str, Any]


class About(BaseModel):
    """A request about the open design, and perhaps about one of its rules."""

    design: Data
    name: str = ""

    def read(self) -> Design:
        return read_design(self.design)

    def calculation(self, library: Library) -> Calculation:
        return Calculation.for_design(self.read(), library)


class Upload(BaseModel):
    """A file that the user chose in the page."""

    filename: str
    content: Base64Bytes


class _ReportChoice(BaseModel):
    """A report's form, and its language if that is not the one in the settings."""

    full: bool = False
    lang: Literal["en", "nl", "de", "fr"] | None = None

    def download(self, report: Callable[[bool], Report], suffix: str, office: Office) -> Response:
        with office.language(self.lang).in_use():
            content, warnings = set_as(report(self.full), suffix)
        headers = {"X-Warning": quote(" ".join(warnings)[:2000])}
        return Response(content, headers=headers, media_type="application/octet-stream")


ReportChoice = Annotated[_ReportChoice, Query()]
