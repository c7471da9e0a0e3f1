"""Read a folder's ledger of sealed rule versions, and verify its hash chain.

The ledger is JSON laid out for reading. Each entry's `chain` is the hash of the entry with the
chain value before it, and `head` repeats the last, so that a cut end shows as well.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ..errors import ClausebookError, refusal
from .meaning import digest
from .rules import Origin
from .text import read_json

LEDGER_NAME = "ledger.json"


@dataclass(frozen=True)
class Entry:
    """One sealed change. `change` is added, changed or removed; `file` is `id` or `id@edition`."""

    file: str
    rule: str
    version: int
    change: str
    hash: str
    date: str
    author: str
    reason: str
    definition: Mapping[str, Any]


@dataclass(frozen=True)
class Ledger:
    entries: tuple[Entry, ...] = ()

    @cached_property
    def latest(self) -> dict[tuple[str, str], Entry]:
        return {(entry.file, entry.rule): entry for entry in self.entries}

    def version(self, origin: Origin) -> int | None:
        """The version that `origin` was sealed as, or None if it is unsealed."""
        entry = self.latest.get((origin.file.label, origin.name))
        sealed = entry and entry.change != "removed" and entry.hash == origin.hash
        return entry.version if entry and sealed else None

    def to_text(self) -> str:
        chain, written = "", []
        for entry in map(asdict, self.entries):
            chain = digest([chain, entry])
            written.append({**entry, "chain": chain})
        whole = {"format": 1, "entries": written, "head": chain}
        return json.dumps(whole, indent=1, ensure_ascii=False) + "\n"


def read_ledger(folder: Path) -> Ledger:
    """The folder's ledger, empty if there is none. An altered one is refused."""
    path = folder / LEDGER_NAME
    if not path.exists():
        return Ledger()
    chain, entries = "", []
    try:
        whole = read_json(path)
        if whole["format"] != 1:
            raise _altered(path, "its format is not 1, the one that this release reads")
        for number, written in enumerate(whole["entries"], 1):
            stated = written.pop("chain")
            chain = digest([chain, written])
            if chain != stated:
                raise _altered(path, f"the chain breaks at entry {number} ({written['rule']})")
            entries.append(Entry(**written))
        if chain != whole["head"]:
            raise _altered(path, "its last entries are missing")
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise _altered(path, f"it cannot be read ({error})") from None
    return Ledger(tuple(entries))


def _altered(path: Path, how: str) -> ClausebookError:
    mend = "Restore it from a backup. Only 'clausebook rules seal' should write to it."
    return refusal(f"The ledger {path} has been altered: {how}.", mend=mend)
