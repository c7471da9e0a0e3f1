"""How a file or a report carries records, and how they are read back and verified."""

import base64
import io
import json
import logging
import re
import zipfile
import zlib
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from clausebook.errors import ClausebookError, refusal
from clausebook.read import limits
from clausebook.read.document import decode, parse_json, read_bytes, refuse_oversize
from clausebook.read.meaning import digest
from clausebook.read.schema import validate

_CHECKSUM_DIGITS = 16
_ORIGINAL = "Replay the file as Clausebook wrote it."
# A translated footer may have any words, and so has a # before its checksum.
_CHECKSUM = f"[0-9a-f]{{{_CHECKSUM_DIGITS}}}"
_FOOTER = re.compile(rf"Clausebook\s[^<]*?(?:,\s+records?\s+|\s#)({_CHECKSUM})")
_PAGE_NUMBER = re.compile(rf"(?:Page\s+|#{_CHECKSUM}\D+)(\d{{1,5}})\D+(\d{{1,5}})")
_ATTACHMENT = re.compile(r"record(-\d+)?\.json")
_HTML_RECORD = re.compile(r'<template class="record">([^<]*)')
_HTML_FOOTER = re.compile(r"<footer>([^<]*)")
_WORD_RECORD = re.compile(r"<(?:\w+:)?record>([^<]*)")
_WORD_PART = re.compile(r"customXml/item\d*\.xml|word/footer\d*\.xml")
_ENCRYPTED_WORD = b"\xd0\xcf\x11\xe0"
_END_OF_PDF = 1024
_Carried = tuple[list[bytes], list[str]]
"""The records in a report, none of them verified yet, and each text that may hold a footer."""


def carried_text(record: Mapping[str, Any]) -> str:
    """A record for a report to carry. It is not indented, which takes several times as long."""
    text = json.dumps(record, ensure_ascii=False, separators=(",\n", ": "))
    # Half a surrogate pair has no UTF-8, but its escape is the same character to JSON.
    return text.encode("utf-8", "backslashreplace").decode()


def short_checksum(checksums: Collection[str]) -> str:
    """The start of a record's own checksum; of several records, one that changes with any."""
    whole = next(iter(checksums)) if len(checksums) == 1 else digest(sorted(checksums))
    return whole[:_CHECKSUM_DIGITS]


def packed(record: str) -> str:
    """A record as a fifth as much text, which means nothing to HTML or XML: zlib, then Base64."""
    return base64.b64encode(zlib.compress(record.encode())).decode()


def unpacked(text: str, name: str = "the report") -> bytes:
    """The record in `text`, which is refused unless that is the whole of what `packed` gave."""
    stream = zlib.decompressobj()
    with suppress(ValueError, zlib.error):
        content = stream.decompress(base64.b64decode(text), limits.JSON_BYTES)
        if stream.eof:  # Or else it is cut short, or too long.
            return content
    raise refusal(f"The record in {name} has been altered.", mend=_ORIGINAL)


def read_records(path: Path) -> tuple[list[dict[str, Any]], str | None]:
    """The intact records of a record's own file or of a report, and the checksum on its pages."""
    content = read_bytes(path, limits.JSON_BYTES)
    report = _report_content(str(path), content)
    if report is None:
        return [_intact(content, str(path))], None
    carried, pages = report
    # A footer comes last, after whatever the design's own words may hold.
    printed = {found[-1] for page in pages if (found := _FOOTER.findall(page))}
    if printed and not carried:
        cause = f"{path} has lost its record, as a report does when it is printed or converted."
        raise refusal(cause, mend=_ORIGINAL)
    if not carried:
        raise refusal(
            f"{path} carries no record: it is not a Clausebook report, "
            "or is from an earlier release.",
            mend="Replay the .json file that --record wrote, if one was kept.",
        )
    records = [_intact(each, f"in {path}") for each in carried]
    checksum = short_checksum([digest(record) for record in records])
    if not printed:
        cause = f"No footer of {path} names a record, so the one in it may be another report's."
        raise refusal(cause, mend=_ORIGINAL)
    if others := sorted(printed - {checksum}):
        raise refusal(
            f"The record in {path} belongs to another report, or one of several is missing: "
            f"its checksum is {checksum}, but the pages print {' and '.join(others)}.",
            mend=_ORIGINAL,
        )
    return records, checksum


def _intact(content: bytes, where: str) -> dict[str, Any]:
    try:
        record: dict[str, Any] = parse_json(decode(where, content))
        intact = record.pop("checksum") == digest(record)
    except (ClausebookError, ValueError, KeyError, TypeError, AttributeError):
        cause = f"The record {where} has been altered or cut short, or is not a record."
        raise refusal(cause) from None
    if not intact:
        raise refusal(f"The record {where} has been altered: its checksum does not match.")
    try:
        validate({**record, "checksum": ""}, "record", None)
    except ClausebookError as error:
        cause = f"The record {where} cannot be read."
        raise refusal(cause, mend=error.problems[0].sentence) from None
    return record


def _report_content(name: str, content: bytes) -> _Carried | None:
    """What a report holds, or None if it is none. The file's name plays no part in that."""
    if content.startswith(b"%PDF-"):
        return _pdf(name, content)
    if content.startswith(b"PK"):
        return _word(name, content)
    if content.startswith(_ENCRYPTED_WORD):
        raise refusal(f"{name} is encrypted, or in Word's old format.", mend=_ORIGINAL)
    text = content.decode("utf-8-sig", "replace")
    if not text.lstrip().startswith("<"):
        return None
    if "</html>" not in text.lower():
        raise _damaged(name)
    return [unpacked(each, name) for each in _HTML_RECORD.findall(text)], _HTML_FOOTER.findall(text)


def _pdf(name: str, content: bytes) -> _Carried:
    attachments, pages = _attachments_and_pages(name, content)
    # The shorter name first, so that record-10 follows record-9.
    names = sorted(filter(_ATTACHMENT.fullmatch, attachments), key=lambda key: (len(key), key))
    records = [each for key in names for each in attachments[key]]
    # A page with no footer of ours, such as a cover sheet, is the office's own business.
    ours = [page for page in pages if _FOOTER.search(page)]
    found = filter(None, map(_PAGE_NUMBER.findall, ours if records else ()))
    numbers = [sorted(map(int, each[-1])) for each in found]  # A language may put the total first.
    total = max((of for _, of in numbers), default=0)
    if missing := sorted(set(range(1, total + 1)) - {number for number, _ in numbers}):
        others = f" and {len(missing) - 1} more" if missing[1:] else ""
        raise refusal(f"{name} lacks page {missing[0]}{others} of its {total}.", mend=_ORIGINAL)
    return records, ours


def _attachments_and_pages(name: str, content: bytes) -> tuple[dict[str, list[bytes]], list[str]]:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    if b"%%EOF" not in content[-_END_OF_PDF:]:
        raise _damaged(name)
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        if not reader.is_encrypted:
            return dict(reader.attachments), [page.extract_text() for page in reader.pages]
    except pypdf.errors.DependencyError:
        pass  # It has no cipher for this file.
    except Exception:  # A damaged file can make pypdf raise nearly anything.
        raise _damaged(name) from None
    raise refusal(
        f"{name} is encrypted, so its record cannot be read.",
        mend="Save a copy with no password, or save its attachment and replay that.",
    )


def _word(name: str, content: bytes) -> _Carried:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            wanted = [part for part in archive.infolist() if _WORD_PART.fullmatch(part.filename)]
            refuse_oversize(name, sum(part.file_size for part in wanted), limits.JSON_BYTES)
            parts = {part.filename: decode(name, archive.read(part)) for part in wanted}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, ValueError):
        raise _damaged(name) from None
    records = [each for text in parts.values() for each in _WORD_RECORD.findall(text)]
    # Word cuts a line into runs as it pleases.
    footers = [re.sub("<[^<>]*>", "", text) for part, text in parts.items() if "footer" in part]
    return [unpacked(each, name) for each in records], footers


def _damaged(name: str) -> ClausebookError:
    return refusal(f"{name} is damaged or cut short.", mend="Replay another copy of it.")
