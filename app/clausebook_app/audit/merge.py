"""Join ledgers, and confirmations, that grew apart, on two git branches or on a shared drive."""

import itertools
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausebook.errors import Problems, refusal
from clausebook.read.ledger import (
    CONFIRMATIONS,
    LEDGER,
    ChainFile,
    Ledger,
    LedgerEntry,
    key_of,
    ledger_folders,
)
from clausebook.read.rules import Origin
from clausebook.resolve.library import Library, find_headings

from ..files import unused_name
from .chain_files import chained, identity, locked, now, rival_copies, sides_of, write_chain

_LEDGER_ITSELF = "(ledger)"
"""The file and the rule of an entry that records a merge."""
Key = tuple[str, str]
Data = dict[str, Any]


def merge(root: Path, author: str = "") -> list[Data]:
    """Merge each file in and below `root` that has a conflict or a conflicted copy.

    It returns what `rules merge --json` prints. A clash is a rule that several sides changed, with
    the version `in_force`, unless the file holds none of them. `set_aside` are the copies' names.
    """
    merges = []
    for folder in ledger_folders(root):
        with locked(folder):
            for kind in (LEDGER, CONFIRMATIONS):
                merges.append(_merge_file(kind, root, folder, author))
    return [each for each in merges if each]


def _merge_file(kind: ChainFile[Any], root: Path, folder: Path, author: str) -> Data | None:
    in_file = sides_of(kind, folder)
    copies = rival_copies(kind, folder, itertools.chain(*in_file))
    if len(in_file) < 2 and not copies:
        return None
    sides = [*in_file, *copies.values()]
    if kind is LEDGER:
        # Whoever sealed first keeps the numbers, as does a ledger that is merged already.
        ledgers = sorted(map(Ledger, sides), key=_seniority)
        entries, clashes = _joined(ledgers, _written(root, folder), author)
    else:
        entries, clashes = [*{identity(each): each for side in sides for each in side}.values()], []
    write_chain(folder / kind.name, entries)
    return {
        "ledger": str(folder / kind.name),
        "entries": len(entries),
        "clashes": clashes,
        "set_aside": [str(_set_aside(each)) for each in copies],
    }


def _joined(
    sides: Sequence[Ledger], written: Mapping[Key, Origin], author: str
) -> tuple[list[LedgerEntry], list[Data]]:
    entries: dict[Hashable, LedgerEntry] = {}
    for entry in (entry for side in sides for entry in side.entries):
        entries.setdefault(identity(entry), entry)
    ends = _ends(sides)
    in_force = {key: _matching(rivals, written.get(key)) for key, rivals in ends.items()}
    last = {entry.key: entry for entry in entries.values()}
    for key, rivals in ends.items():
        # A rule stands sealed as its last entry, so that must be the one which its file holds.
        chosen = identity(in_force[key] or rivals[-1])
        if chosen != identity(last[key]):
            entries[chosen] = entries.pop(chosen)
    joined = _numbered([*entries.values(), _merge_entry(sides, author)])
    clashes = []
    for key, rivals in ends.items():
        if len(rivals) > 1 and key[0] != _LEDGER_ITSELF:
            kept = in_force[key]
            versions = [e.to_dict() for e in joined if identity(e) in map(identity, rivals)]
            number = kept and next(e.version for e in joined if identity(e) == identity(kept))
            clashes.append({"versions": versions, "in_force": number})
    return joined, clashes


def _ends(sides: Sequence[Ledger]) -> dict[Key, list[LedgerEntry]]:
    """Each side's last entry for a rule, unless another side has that too and went on from it."""
    passed = {
        identity(entry)
        for side in sides
        for entry in side.entries
        if entry is not side.latest[entry.key]
    }
    ends: dict[Key, dict[Hashable, LedgerEntry]] = {}
    for entry in (entry for side in sides for entry in side.latest.values()):
        ends.setdefault(entry.key, {})[identity(entry)] = entry
    return {
        key: [entry for each, entry in found.items() if each not in passed] or [*found.values()]
        for key, found in ends.items()
    }


def _matching(rivals: Sequence[LedgerEntry], origin: Origin | None) -> LedgerEntry | None:
    matching = (e for e in reversed(rivals) if (e.seals(origin) if origin else not e.hash))
    return next(matching, None)


def _numbered(entries: Iterable[LedgerEntry]) -> list[LedgerEntry]:
    versions: Counter[Key] = Counter()
    numbered = []
    for entry in entries:
        versions[entry.key] += 1
        version, first = versions[entry.key], entry.sealed_as or entry.version
        numbered.append(
            replace(entry, version=version, sealed_as=None if first == version else first)
        )
    return numbered


def _merge_entry(sides: Sequence[Ledger], author: str) -> LedgerEntry:
    earlier = {identity(entry) for side in sides for entry in _merges(side)}
    return LedgerEntry(
        file=_LEDGER_ITSELF,
        rule=_LEDGER_ITSELF,
        version=len(earlier) + 1,
        change="merged",
        hash="",
        date=now(),
        author=author.strip(),
        reason=f"Merged {len(sides)} ledgers that grew apart.",
        definition={"heads": [chained(side.entries)["head"] for side in sides]},
    )


def _merges(side: Ledger) -> list[LedgerEntry]:
    return [entry for entry in side.entries if entry.file == _LEDGER_ITSELF]


def _seniority(side: Ledger) -> tuple[int, str]:
    return -len(_merges(side)), side.entries[-1].date if side.entries else ""


def _written(root: Path, folder: Path) -> dict[Key, Origin]:
    """The rules as the files now hold them, which decides between versions that clash."""
    problems = Problems()
    written: dict[Key, Origin] = {}
    library = Library(tuple(h for h in find_headings([root], problems) if h.folder == folder))
    problems += library.clashes()
    for heading in library.headings:
        with problems.collect():
            file = library.read(heading)
            problems += file.problems
            written |= {key_of(origin): origin for origin in file.origins}
    if problems:
        mend = "Leave no conflict marks and no second copy of a file. Then merge again."
        problems.add("The ledgers were not merged: settle the rule files first.", mend=mend)
    problems.raise_any()
    return written


def _set_aside(copy: Path) -> Path:
    kept = unused_name(copy.with_name(f"{copy.name}.merged"))
    try:
        return copy.rename(kept)
    except OSError as error:
        cause = f"The merge is done, but {copy} cannot be renamed: {error.strerror}."
        raise refusal(cause, mend="You may delete it.") from None
