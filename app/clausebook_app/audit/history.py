"""Find a rule's definitions by name, and its versions, sealed or not."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.read.document import is_yes
from clausebook.read.ledger import LedgerEntry, key_of
from clausebook.read.rules import Origin
from clausebook.resolve.changes import Change, changes_of, files_of
from clausebook.resolve.library import Library
from clausebook.suggestions import suggestion

from ..present.yaml_text import plain
from .pairs import models


def definitions(library: Library, name: str) -> list[Origin]:
    """Everything written under `name`, or that a system knows by that full name."""
    written: list[Origin] = []
    for heading in library.headings:
        with contextlib.suppress(ClausebookError):
            written += (origin for origin in library.read(heading).origins if origin.hash)
    if found := [origin for origin in written if origin.name == name]:
        return found
    if "." in name:
        found = [model.rules[name].origin for model in models(library) if name in model.rules]
    if not found:
        mend = suggestion(name, {origin.name for origin in written} | set(library.editions))
        raise refusal(f"There is no rule called {quoted(name)}.", mend=mend)
    return list(dict.fromkeys(found))


def history(library: Library, name: str) -> list[dict[str, Any]]:
    """Every version of the rules called `name`. One `is_current` if its file now stands so."""
    entries = [(f, entry) for f in library.folders for entry in library.ledger(f).entries]
    try:
        current = definitions(library, name)
    except ClausebookError:
        if not any(entry.rule == name for _, entry in entries):
            raise
        current = []
    written = {(origin.file.folder, key_of(origin)): origin for origin in current}
    keys = [*((folder, entry.key) for folder, entry in entries if entry.rule == name), *written]
    found = []
    for folder, key in dict.fromkeys(keys):
        *earlier, last = entries_of(library, folder, key)
        origin, latest = written.get((folder, key)), last.to_dict()
        if not last.date:
            removal = {k: latest[k] for k in ("file", "rule", "change", "hash", "definition")}
            latest = definition_data(library, origin) if origin else removal
            latest["version"] = "unsealed"
        found += [each.to_dict() | {"is_current": False} for each in earlier]
        found.append(latest | {"is_current": True})
    return sorted(found, key=lambda version: version["file"])


def entries_of(library: Library, folder: Path | None, key: tuple[str, str]) -> list[LedgerEntry]:
    """A rule's entries in the folder's ledger, and then any unsealed change, which has no date."""
    ledger, (label, rule) = library.ledger(folder), key
    file = next((h for h in library.headings if (h.folder, h.label) == (folder, label)), None)
    unsealed = (each for each in changes_of(library, ledger, label, file) if each.rule == rule)
    return [*(entry for entry in ledger.entries if entry.key == key), *map(as_entry, unsealed)]


def as_entry(
    change: Change, version: int = 0, date: str = "", author: str = "", reason: str = ""
) -> LedgerEntry:
    origin = change.origin
    hashed, written = (origin.hash, plain(origin.written)) if origin else ("", {})
    return LedgerEntry(
        change.file, change.rule, version, change.kind, hashed, date, author, reason, written
    )


def change_in_words(kind: str, written: Mapping[str, Any]) -> str:
    """Of a replacement, "removed" would read as if there were no such rule any more."""
    of_a_replacement = {"added": "replaced", "removed": "replacement taken out"}
    return of_a_replacement.get(kind, kind) if is_yes(written.get("replaces")) else kind


def definition_data(library: Library, origin: Origin) -> dict[str, Any]:
    return {
        "file": origin.file.label,
        "rule": origin.name,
        "version": library.version(origin) or "unsealed",
        "hash": origin.hash,
        "place": str(origin.place),
        "definition": plain(origin.written),
    }


def changes_in(library: Library, folder: Path) -> list[Change]:
    """Every change that sealing `folder` would enter in its ledger."""
    ledger = library.ledger(folder)
    files = files_of(library, folder).items()
    return [change for label, file in files for change in changes_of(library, ledger, label, file)]
