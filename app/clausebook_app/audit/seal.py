"""Append a folder's changes to its ledger."""

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from clausebook.errors import Problems, refusal
from clausebook.read.ledger import LEDGER, LedgerEntry, ledger_folders, read_ledger

from .chain_files import locked, now, unmerged, write_chain
from .history import as_entry
from .lint import lint


def seal(root: Path, author: str, reason: str, others: Iterable[Path] = ()) -> list[LedgerEntry]:
    """Seal every added, changed and removed rule, each in its own ledger, and return the entries.

    Rules with errors are refused. A ledger is locked while it is read and replaced in one step,
    so neither an interruption nor a second seal can lose an entry.
    """
    if not (author.strip() and reason.strip()):
        raise refusal("A seal needs an author and a reason.")
    with ExitStack() as locks:
        ledgers = {}
        for folder in ledger_folders(root):
            locks.enter_context(locked(folder))
            ledgers[folder] = read_ledger(folder)
            # Sealing now would enter the other person's changes under this author's name.
            Problems(unmerged(LEDGER, folder, ledgers[folder].entries)).raise_any()
        found = lint(root, others, allow_empty=any(each.entries for each in ledgers.values()))
        found.errors.raise_any()
        # The entries of one seal are known by having the same date, to the second.
        sealed, stated = [], (now(), author.strip(), reason.strip())
        for folder, ledger in ledgers.items():
            versions = {key: entry.version for key, entry in ledger.latest.items()}
            entries = [
                as_entry(change, versions.get((change.file, change.rule), 0) + 1, *stated)
                for change in found.changes[folder]
            ]
            if entries:
                write_chain(folder / LEDGER.name, [*ledger.entries, *entries])
            sealed += entries
    return sealed
