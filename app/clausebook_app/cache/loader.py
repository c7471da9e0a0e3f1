"""What the command line keeps between runs: each rules folder as read, ledgers, and models.

Only what is free of faults is kept, so every error comes from the files themselves.
"""

import json
import math
from collections import UserDict
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from os import fsencode
from pathlib import Path
from typing import Any

from clausebook.errors import ClausebookError, Problems
from clausebook.read.folders import Loader, RawFile
from clausebook.read.ledger import LEDGER, Ledger, LedgerEntry
from clausebook.read.rules import Heading, RuleFile
from clausebook.read.units import NO_UNIT, PLAIN
from clausebook.resolve.types import TRUTH

from .store import Cache, CacheEntry, Value, cache_folder, is_private

_LARGEST_FOLDER = 1_500_000
"""A folder is kept whole, so every file in it is read, though a design may need few of them."""
_MOST_BATCHES, _LEAST_BATCH = 8, 16


class CachingLoader(Loader):
    """A loader with a cache on disk. Files are kept in batches, so an edit spares most of them."""

    def __init__(self, folder: Path) -> None:
        self._cache = Cache(folder, constants=(NO_UNIT, PLAIN, TRUTH))
        self._kept_in: dict[Heading, CacheEntry[Any]] = {}
        self._files: dict[Heading, RuleFile] = {}

    def headings(self, files: Sequence[RawFile], problems: Problems) -> list[Heading]:
        if sum(len(file.content) for file in files) > _LARGEST_FOLDER:
            return super().headings(files, problems)
        size = max(_LEAST_BATCH, math.ceil(len(files) / _MOST_BATCHES))
        batches = (files[at : at + size] for at in range(0, len(files), size))
        return [heading for batch in batches for heading in self._batch(batch, problems)]

    def _batch(self, files: Sequence[RawFile], problems: Problems) -> list[Heading]:
        key = (piece for f in files for piece in (fsencode(f.name), f.content, fsencode(f.home)))
        with problems.collect():
            kept = self._cache.get_or_build(key, lambda: _read_all(files))
            headings, rule_files = kept.value
            self._files |= {file.heading: file for file in rule_files}
            if kept.checksum:
                self._kept_in |= dict.fromkeys(headings, kept)
            return headings
        return []

    def rules(self, heading: Heading) -> RuleFile:
        return self._files.get(heading) or super().rules(heading)

    def ledger(self, folder: Path) -> Ledger:
        text, path = LEDGER.text_in(folder), folder / LEDGER.name
        if text is None:
            return Ledger()
        key = [b"ledger", text.encode(errors="surrogatepass")]
        packed = self._cache.get_or_build(key, lambda: list(map(_packed, LEDGER.parse(text, path))))
        return Ledger(tuple(map(_unpacked, packed.value)))

    def model(
        self, headings: Sequence[Heading | None], day: date, build: Callable[[], Value]
    ) -> Value:
        # Days between which no file begins or lapses find the same files, and so share a model.
        files = list(filter(None, headings))
        begun = sum(each.valid_from <= day for each in files if each.valid_from)
        lapsed = sum(each.valid_to < day for each in files if each.valid_to)
        key, depends_on = [f"model {begun + lapsed}".encode()], {}
        for heading in headings:
            if heading is None:
                key.append(b"")
            elif kept := self._kept_in.get(heading):
                depends_on[kept.checksum] = kept
                key.append(kept.checksum + fsencode(heading.source.name))
            else:
                return build()
        return self._cache.get_or_build(key, build, list(depends_on.values())).value


def users_cache() -> CachingLoader | None:
    """The loader for this user, or None if the cache is off, cannot be had or is not private."""
    with suppress(OSError, RuntimeError, ClausebookError):
        if folder := cache_folder():
            folder.mkdir(0o700, parents=True, exist_ok=True)
            return CachingLoader(folder) if is_private(folder) else None
    return None


class _LazyDefinition(UserDict[str, Any]):
    """A sealed definition that stays JSON until it is read. Most of a ledger's never are."""

    def __init__(self, text: str) -> None:
        self._text = text

    @cached_property
    def data(self) -> dict[str, Any]:  # type: ignore[override]
        return dict(json.loads(self._text))


def _packed(entry: LedgerEntry) -> dict[str, Any]:
    return vars(entry) | {"definition": json.dumps(entry.definition)}


def _unpacked(fields: dict[str, Any]) -> LedgerEntry:
    fields["definition"] = _LazyDefinition(fields["definition"])
    return LedgerEntry(**fields)


def _read_all(files: Sequence[RawFile]) -> tuple[list[Heading], list[RuleFile]]:
    problems = Problems()
    headings = Loader().headings(files, problems)
    problems.raise_any()
    sound = []
    for heading in headings:
        # Whatever is wrong with a file is told if it is used, as it would be with no cache.
        with suppress(Exception):
            if not (file := Loader().rules(heading)).problems:
                sound.append(file)
    return headings, sound
