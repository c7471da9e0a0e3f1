"""Append a folder's changes to its ledger."""

from __future__ import annotations

import datetime
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import refusal
from ..files import write_whole
from ..read.document import plain
from ..read.ledger import LEDGER_NAME, Entry, Ledger, read_ledger
from .changes import Change, unsealed_changes
from .lint import lint


def seal(folder: Path, author: str, reason: str, others: Iterable[Path] = ()) -> list[Entry]:
    """Seal every added, changed and removed rule, and return the new entries.

    Rules with errors are refused. The ledger is locked while it is read and replaced in one step,
    so neither an interruption nor a second seal can lose an entry.
    """
    if not (author.strip() and reason.strip()):
        raise refusal("A seal needs an author and a reason.")
    with _locked(folder):
        ledger = read_ledger(folder)
        found = lint(folder, others, allow_empty=bool(ledger.entries))
        found.errors.raise_any()
        files = [file for file in found.files if file.heading.folder == folder.resolve()]
        changes = unsealed_changes(files, ledger)
        entries = [_entry(change, ledger, author.strip(), reason.strip()) for change in changes]
        if entries:
            write_whole(folder / LEDGER_NAME, Ledger((*ledger.entries, *entries)).to_text())
    return entries


def _entry(change: Change, ledger: Ledger, author: str, reason: str) -> Entry:
    last = ledger.latest.get((change.file, change.rule))
    return Entry(
        file=change.file,
        rule=change.rule,
        version=last.version + 1 if last else 1,
        change=change.kind,
        hash=change.origin.hash if change.origin else "",
        date=datetime.datetime.now().astimezone().isoformat(timespec="seconds"),
        author=author,
        reason=reason,
        definition=plain(change.origin.written) if change.origin else {},
    )


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Wait for the folder's lock. The system frees it if the process dies, so it is never stale."""
    try:
        handle = _take_lock(folder)
    except OSError as error:
        mend = "If another seal is running, let it finish."
        raise refusal(f"Cannot lock {folder}: {error.strerror}.", mend=mend) from None
    try:
        yield
    finally:
        os.close(handle)


def _take_lock(folder: Path) -> int:
    if sys.platform == "win32":
        import msvcrt

        handle = os.open(folder / ".ledger.lock", os.O_RDWR | os.O_CREAT)
        msvcrt.locking(handle, msvcrt.LK_LOCK, 1)
    else:
        import fcntl

        handle = os.open(folder, os.O_RDONLY)
        fcntl.flock(handle, fcntl.LOCK_EX)
    return handle
