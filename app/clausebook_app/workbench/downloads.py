"""A report as the page downloads it."""

from collections.abc import Callable
from typing import Annotated, Literal
from urllib.parse import quote

from fastapi import Query, Response
from pydantic import BaseModel

from ..office import Office
from ..report import set_as
from ..report.blocks import Report


class _ReportChoice(BaseModel):
    """Its form, and its language if that is not the one in the settings."""

    full: bool = False
    lang: Literal["en", "nl", "de", "fr"] | None = None

    def download(self, report: Callable[[bool], Report], suffix: str, office: Office) -> Response:
        with office.language(self.lang).in_use():
            content, warnings = set_as(report(self.full), suffix)
        headers = {"X-Warning": quote(" ".join(warnings)[:2000])}
        return Response(content, headers=headers, media_type="application/octet-stream")


ReportChoice = Annotated[_ReportChoice, Query()]
