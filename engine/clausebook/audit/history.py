"""Find a rule's definitions by name, and its sealed versions."""

from __future__ import annotations

import contextlib
from dataclasses import asdict
from typing import Any

from ..errors import ClausebookError, quoted, refusal, suggestion
from ..read.document import plain
from ..read.rules import Origin
from ..resolve.library import Library
from .pairs import models


def definitions(library: Library, name: str) -> list[Origin]:
    """Everything written under `name`, or that a system knows by that full name."""
    written = _written(library)
    if found := [origin for origin in written if origin.name == name]:
        return found
    if "." in name:
        found = [model.rules[name].origin for model in models(library) if name in model.rules]
    if not found:
        mend = suggestion(name, {origin.name for origin in written} | set(library.editions))
        raise refusal(f"There is no rule called {quoted(name)}.", mend=mend)
    return list(dict.fromkeys(found))


def history(library: Library, name: str) -> list[dict[str, Any]]:
    """Every sealed version of the rules called `name`, then any edit that is unsealed."""
    folders = dict.fromkeys(heading.folder for heading in library.headings)
    entries = [entry for folder in folders for entry in library.ledger(folder).entries]
    try:
        current = definitions(library, name)
    except ClausebookError:
        if not any(entry.rule == name for entry in entries):
            raise
        current = []
    keys = {(origin.file.label, origin.name) for origin in current}
    sealed = [asdict(e) for e in entries if e.rule == name or (e.file, e.rule) in keys]
    edits = [definition_data(library, each) for each in current if library.version(each) is None]
    return sorted(sealed + edits, key=lambda version: version["file"])


def history_of(library: Library, origin: Origin) -> list[dict[str, Any]]:
    key = (origin.file.label, origin.name)
    entries = library.ledger(origin.file.folder).entries
    return [asdict(entry) for entry in entries if (entry.file, entry.rule) == key]


def definition_data(library: Library, origin: Origin) -> dict[str, Any]:
    return {
        "file": origin.file.label,
        "rule": origin.name,
        "version": library.version(origin) or "unsealed",
        "hash": origin.hash,
        "place": str(origin.place),
        "definition": plain(origin.written),
    }


def _written(library: Library) -> list[Origin]:
    origins = []
    for heading in library.headings:
        with contextlib.suppress(ClausebookError):
            origins += [origin for origin in library.read(heading).origins if origin.hash]
    return origins
