"""Read a record from the file that holds it, and refuse one that is not as it was written."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..errors import ClausebookError, refusal
from ..read.meaning import digest
from ..read.schema import validate
from ..read.text import read_json


def read_record(path: Path) -> dict[str, Any]:
    try:
        record: dict[str, Any] = read_json(path)
        intact = record.pop("checksum") == digest(record)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise refusal(f"{path} is not a record, or it has been altered or cut short.") from None
    if not intact:
        raise refusal(f"The record {path} has been altered: its checksum does not match.")
    try:
        validate({**record, "checksum": ""}, "record", None)
    except ClausebookError as error:
        raise refusal(
            f"The record {path} cannot be read.", mend=error.problems[0].sentence
        ) from None
    return record
