"""Write ledgers and confirmations, and find the copies that git or a shared drive leaves."""

import datetime
import json
import re
import subprocess
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from filelock import FileLock

from clausebook.errors import ClausebookError, Problem, refusal
from clausebook.read.ledger import MERGE_ADVICE, ChainFile, Confirmation, LedgerEntry, read_chain
from clausebook.read.meaning import digest

from ..files import write_whole

Entry = TypeVar("Entry", bound=LedgerEntry | Confirmation)
_MARKER = re.compile(r"([<|=>])\1{6}(?:\s|$)")
_OURS, _THEIRS = "<", "="
_GIT_STAGES = (2, 3)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Wait for the folder's lock. The system frees it if the process dies, so it is never stale."""
    # The lock's file stays, so colleagues must be able to open it too.
    lock = FileLock(folder / ".ledger.lock", mode=0o666)
    try:
        held = lock.acquire()
    except OSError as error:
        mend = "Check that you may write in it."
        raise refusal(f"Cannot lock {folder}: {error.strerror}.", mend=mend) from None
    with held:
        yield


def write_chain(path: Path, entries: Iterable[Entry]) -> None:
    write_whole(path, json.dumps(chained(entries), indent=1, ensure_ascii=False) + "\n")


def chained(entries: Iterable[Entry]) -> dict[str, Any]:
    """The content of a chained file that holds these entries."""
    chain, written = "", []
    for entry in (each.to_dict() for each in entries):
        chain = digest([chain, entry])
        written.append({**entry, "chain": chain})
    return {"format": 1, "entries": written, "head": chain}


def identity(entry: LedgerEntry | Confirmation) -> Hashable:
    """What makes an entry the same one in two files, however a merge has numbered it."""
    if isinstance(entry, Confirmation):
        return entry.identity
    stated = entry.hash, entry.date, entry.author, entry.reason
    heads = entry.definition.get("heads", ())
    return (*entry.key, entry.sealed_as or entry.version, *stated, *heads)


def now() -> str:
    return datetime.datetime.now().astimezone().isoformat(timespec="seconds")


def sides_of(kind: ChainFile[Entry], folder: Path) -> list[tuple[Entry, ...]]:
    """The folder's file, or the two between its conflict markers. Each one is verified."""
    path = folder / kind.name
    if not path.exists():
        return []
    text = read_chain(path)
    if not any(map(_MARKER.match, text.split("\n"))):
        return [kind.parse(text, path)]
    try:
        return [kind.parse(_side(text, side), path) for side in (_OURS, _THEIRS)]
    except ClausebookError:
        # Git blends the lines that it sees no conflict in, which can break both chains.
        return [kind.parse(_staged(path, stage), path) for stage in _GIT_STAGES]


def rival_copies(
    kind: ChainFile[Entry], folder: Path, known: Iterable[Entry]
) -> dict[Path, tuple[Entry, ...]]:
    """The copies beside the file that hold entries which the `known` ones lack.

    Each drive names its copies in its own way and language, so they are known by their content.
    """
    texts = {
        path: read_chain(path)
        for path in sorted(folder.glob(f"*{Path(kind.name).stem}*.json"))
        if path.name != kind.name and not path.name.startswith((".", "~")) and path.is_file()
    }
    copies = {path: kind.parse(text, path) for path, text in texts.items() if '"chain":' in text}
    seen = set(map(identity, known))
    return {path: copy for path, copy in copies.items() if not seen.issuperset(map(identity, copy))}


def unmerged(kind: ChainFile[Entry], folder: Path, entries: Iterable[Entry]) -> Iterator[Problem]:
    """A problem for each copy that holds more than `entries`."""
    for path in rival_copies(kind, folder, entries):
        cause = f"{path.name} holds {kind.holds} that {kind.name} lacks."
        yield Problem(cause, mend=MERGE_ADVICE.format(folder))


def _side(text: str, side: str) -> str:
    kept, within = [], ">"
    for line in text.split("\n"):
        if marker := _MARKER.match(line):
            within = marker[1]
        elif within in (side, ">"):
            kept.append(line)
    return "\n".join(kept)


def _staged(path: Path, stage: int) -> str:
    """One side's whole file, which git keeps until the conflict is resolved."""
    command = ["git", "cat-file", "blob", f":{stage}:./{path.name}"]
    try:
        return subprocess.check_output(
            command, cwd=path.parent, stderr=subprocess.DEVNULL, encoding="utf-8-sig"
        )
    except (OSError, UnicodeError, subprocess.CalledProcessError):
        cause = f"The two sides of the conflict in {path} are not whole, or were altered."
        mend = (
            f"Put one branch's file there as {path.name}, and the other's beside it as "
            f"{path.stem}-other.json. Then merge again."
        )
        raise refusal(cause, mend=mend) from None
