"""The calculation report. One list of blocks is built from the trace, and set in any format."""

import base64
import datetime
import json
from collections.abc import Sequence

from clausebook.result import Result

from .blocks import Report
from .comparison import comparison_report
from .docx import docx_bytes
from .html import rendered
from .pdf import typeset_pdf
from .single import single_report


def report_of(results: Sequence[Result], full: bool = False) -> Report:
    """The report of one result, or of several side by side. `full` adds the working and sources."""
    return comparison_report(results, full) if results[1:] else single_report(results[0], full)


def set_as(report: Report, suffix: str) -> tuple[bytes, list[str]]:
    """The file, for a suffix of `.pdf`, `.docx` or `.html`, and any warnings about it."""
    if suffix == ".html":
        png = report.letterhead.logo and base64.b64encode(report.letterhead.logo.png).decode()
        return rendered("report/report.html", report=report, logo=png), []
    return {".pdf": _pdf_bytes, ".docx": docx_bytes}[suffix](report)


def _pdf_bytes(report: Report) -> tuple[bytes, list[str]]:
    head, logo = report.letterhead, report.letterhead.logo
    data = {
        "title": report.title,
        "running-title": report.running_title,
        "office": {"name": head.name, "address": head.address},
        "logo": logo and {"width": logo.width, "height": logo.height},
        "footer": report.footer,
        "blocks": report.blocks,
        "records": len(report.records),
    }
    files = {f"record-{n}.json": text for n, text in enumerate(report.records, 1)}
    if logo:
        files["logo.json"] = json.dumps(list(logo.png))
    midnight = datetime.datetime.combine(report.date, datetime.time(), datetime.UTC)
    return typeset_pdf("report/report.typ", data, files, timestamp=midnight)
