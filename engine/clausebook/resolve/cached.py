"""What the command line keeps between runs: each rules folder as read, ledgers, and models.

Only what is free of faults is kept, so every error comes from the files themselves.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from os import fsencode
from pathlib import Path
from typing import Any

from ..errors import ClausebookError, Problems
from ..read.cache import Cache, Kept, Value, cache_folder
from ..read.folders import File, adopt, headings_of, rules_of
from ..read.ledger import LEDGER, Ledger, read_ledger
from ..read.rules import Heading, RuleFile
from ..read.units import NO_UNIT, PLAIN
from .collector import collector_paused
from .types import TRUTH

_LARGEST_LEDGER = 10_000_000
_LARGEST_FOLDER = 1_500_000
"""A folder is kept whole, so every file in it is read, though a design may need few of them."""


class CachedRules:
    """A model refers to the objects of its folders, so an edit to one folder spares the others."""

    def __init__(self, folder: Path) -> None:
        self._cache = Cache(folder, constants=(NO_UNIT, PLAIN, TRUTH))
        self._kept_in: dict[Heading, Kept[Any]] = {}

    def headings(self, files: Sequence[File], problems: Problems) -> list[Heading]:
        """As `headings_of`, for the files of one folder."""
        if sum(len(file.content) for file in files) > _LARGEST_FOLDER:
            return headings_of(files, problems)
        key = (piece for f in files for piece in (fsencode(f.name), f.content, fsencode(f.home)))
        with problems.collect():
            kept = self._cache.through(key, lambda: _read_all(files))
            headings, rule_files = kept.value
            adopt(rule_files)
            if kept.checksum:
                self._kept_in |= dict.fromkeys(headings, kept)
            return headings
        return []

    @collector_paused()
    def ledger(self, folder: Path) -> Ledger:
        """As `read_ledger`."""
        text, path = LEDGER.text_in(folder), folder / LEDGER.name
        if text is None or len(text) > _LARGEST_LEDGER:
            return read_ledger(folder)
        key = [b"ledger", text.encode(errors="surrogatepass")]
        return self._cache.through(key, lambda: Ledger(LEDGER.parse(text, path))).value

    def built_on(
        self, headings: Sequence[Heading | None], besides: str, make: Callable[[], Value]
    ) -> Value:
        """What `make` gives, which must depend on nothing but `headings` and the text `besides`."""
        key, upon = [besides.encode(errors="surrogatepass")], {}
        for heading in headings:
            if heading is None:
                key.append(b"")
            elif kept := self._kept_in.get(heading):
                upon[kept.checksum] = kept
                key.append(kept.checksum + fsencode(heading.source.name))
            else:
                return make()
        return self._cache.through(key, make, list(upon.values())).value


def users_cache() -> CachedRules | None:
    """None if it is switched off or cannot be had."""
    with suppress(OSError, ClausebookError):
        return _cache_in(folder) if (folder := cache_folder()) else None
    return None


_cache_in = cache(CachedRules)


def _read_all(files: Sequence[File]) -> tuple[list[Heading], list[RuleFile]]:
    problems = Problems()
    headings = headings_of(files, problems)
    problems.raise_any()
    sound = []
    for heading in headings:
        # Whatever is wrong with a file is told if it is used, as it would be with no cache.
        with suppress(Exception):
            if not (file := rules_of(heading)).problems:
                sound.append(file)
    return headings, sound
