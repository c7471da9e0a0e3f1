"""Read the two chained files of a rules folder: its ledger of seals, and its confirmations.

Each entry's `chain` is the hash of the entry with the chain value before it, so an edit by hand
shows. `head` repeats the last, so that a cut end shows as well. Confirmations have a file of their
own, since the first release must go on reading the ledger, and do not depend on their order.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from ..compatibility import has_same_labels
from ..errors import ClausebookError, refusal
from . import limits
from .document import decode, parse_json, read_bytes
from .meaning import digest, unmarked
from .rules import Origin, Release

Entry = TypeVar("Entry")
MERGE_ADVICE = 'Join the two with: clausebook rules merge "{}"'


@dataclass(frozen=True)
class ChainFile(Generic[Entry]):
    """A kind of chained file, and the words in which its faults are told."""

    name: str
    link: Callable[..., Entry]
    noun: str
    holds: str
    command: str

    def text_in(self, folder: Path) -> str | None:
        """None if the folder has no such file. One with a git conflict is refused."""
        path = folder / self.name
        if not path.exists():
            return None
        text = read_chain(path)
        if text.startswith("<<<<<<<") or "\n<<<<<<<" in text:
            cause = f"The {self.noun} {path} holds a git conflict: two branches added {self.holds}."
            raise refusal(cause, mend=MERGE_ADVICE.format(folder))
        return text

    def parse(self, text: str, path: Path) -> tuple[Entry, ...]:
        """The entries. An altered file is refused."""
        chain, entries = "", []
        try:
            whole = parse_json(text)
            if whole["format"] != 1:
                raise self._altered(path, "its format is not 1, the one that this release reads")
            for number, written in enumerate(whole["entries"], 1):
                stated = written.pop("chain")
                chain = digest([chain, written])
                if chain != stated:
                    where = f"entry {number} ({written['rule']})"
                    raise self._altered(path, f"the chain breaks at {where}")
                entries.append(self.link(**written))
            if chain != whole["head"]:
                raise self._altered(path, "its last entries are missing")
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise self._altered(path, f"it cannot be read ({error})") from None
        return tuple(entries)

    def _altered(self, path: Path, how: str) -> ClausebookError:
        mend = f"Restore it from a backup. Only 'clausebook {self.command}' should write to it."
        return refusal(f"The {self.noun} {path} has been altered: {how}.", mend=mend)


def read_chain(path: Path) -> str:
    return decode(str(path), read_bytes(path, limits.JSON_BYTES))


LEDGER_NAME = "ledger.json"
_PROSE = ("title", "note", "source", "basis", "stand_in", "message")
_WORDING = (*_PROSE, "symbol", "group", "digits", "wiring", "sizing")


@dataclass(frozen=True)
class LedgerEntry:
    """One sealed change. `change` is added, changed, removed or merged.

    `file` is `id` or `id@edition`. `sealed_as` is the version's number before a merge changed it.
    """

    file: str
    rule: str
    version: int
    change: str
    hash: str
    date: str
    author: str
    reason: str
    definition: Mapping[str, Any]
    sealed_as: int | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.file, self.rule

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if value is not None}

    def seals(self, origin: Origin) -> bool:
        """Whether `origin` means what was sealed here."""
        if self.hash != unmarked(origin.hash):
            return self.hash == origin.hash
        return has_same_labels(self.definition, self.hash, origin)


LEDGER = ChainFile(LEDGER_NAME, LedgerEntry, "ledger", "seals", "rules seal")


@dataclass(frozen=True)
class Ledger:
    entries: tuple[LedgerEntry, ...] = ()

    @cached_property
    def latest(self) -> dict[tuple[str, str], LedgerEntry]:
        return {entry.key: entry for entry in self.entries}

    @cached_property
    def sealed(self) -> dict[str, dict[str, LedgerEntry]]:
        """The rules that stand sealed, by file and name."""
        found: dict[str, dict[str, LedgerEntry]] = {}
        for entry in self.latest.values():
            if entry.hash:
                found.setdefault(entry.file, {})[entry.rule] = entry
        return found

    def seal_of(self, origin: Origin) -> LedgerEntry | None:
        entry = self.latest.get(key_of(origin))
        return entry if entry and entry.seals(origin) else None


def key_of(origin: Origin) -> tuple[str, str]:
    """The file and name in the ledger. Of a rule and a part with one name, the first says which."""
    document, name = origin.file.document, origin.name
    sections = [k for k in document if k in ("rules", "parts") and name in (document[k] or ())]
    if len(sections) > 1:
        own = "parts" if document["parts"][name] is origin.written else "rules"
        name += f" ({own.removesuffix('s')})" if own == sections[0] else ""
    return origin.file.label, name


def ledger_folders(root: Path) -> Iterator[Path]:
    """A rules folder, and each folder below it that keeps a ledger of its own."""
    pending = [root.resolve()]
    for folder in pending:
        if folder == pending[0] or (folder / LEDGER_NAME).exists():
            yield folder
        visible = (each for each in folder.iterdir() if not each.name.startswith((".", "~")))
        pending += sorted(each for each in visible if each.is_dir() and not each.is_symlink())


def read_ledger(folder: Path) -> Ledger:
    """The folder's ledger, empty if there is none. An altered one is refused."""
    text = LEDGER.text_in(folder)
    return Ledger() if text is None else _parsed(text, folder / LEDGER_NAME)


@lru_cache(maxsize=8)
def _parsed(text: str, path: Path) -> Ledger:
    """Kept by content, so an edit shows at once and an unedited ledger is verified once."""
    return Ledger(LEDGER.parse(text, path))


@dataclass(frozen=True)
class Confirmation:
    """One person's word on one version of a rule, or else the `withdraws` of earlier ones.

    `number` counts the rule's entries when this was made, and so tells like entries apart.
    """

    file: str
    rule: str
    number: int
    hash: str
    date: str
    by: str
    against: str = ""
    definition: Mapping[str, Any] = field(default_factory=dict)
    withdraws: Sequence[str] = ()
    reason: str = ""

    @property
    def identity(self) -> str:
        return digest(self.to_dict())[:16]

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if value}

    def stated(self) -> dict[str, str]:
        """As a result's JSON gives it."""
        return {"by": self.by, "against": self.against, "date": self.date[:10]}

    def covers(self, origin: Origin) -> bool:
        """Whether only wording has changed since. In an older record, that was enough to lapse."""
        is_same = without_wording(self.definition) == without_wording(origin.written)
        return self.hash == origin.hash or (is_same and origin.file.release >= Release.THIRD)


def without_wording(definition: Mapping[str, Any]) -> dict[str, str]:
    """What a confirmation vouches for, as text in the order written. An unknown key is kept."""
    kept = {key: value for key, value in definition.items() if key not in _WORDING}
    kept |= dict.fromkeys(kept.keys() & {"advice", "output"})  # Either may demand more inputs.
    if "choices" in (kept.get("input") or ()):
        kept["input"] = {**kept["input"], "choices": list(kept["input"]["choices"])}
    if table := dict(kept.get("table", ())):
        cited = [without_wording(each) for each in table.pop("sources", ())]
        kept["table"] = [table, any(each.keys() - {"rows"} for each in cited) and cited]
    return {key: json.dumps(value) for key, value in kept.items()}


CONFIRMATIONS = ChainFile(
    "confirmations.json", Confirmation, "list of confirmations", "confirmations", "rules confirm"
)


@dataclass(frozen=True)
class Confirmations:
    """All that an office has entered, withdrawals included."""

    entries: tuple[Confirmation, ...] = ()

    def of(self, origin: Origin) -> Confirmation | None:
        """The latest that stands for this rule, in this file and edition, as it now reads."""
        return next((e for e in reversed(self.about(origin)) if e.covers(origin)), None)

    def latest(self, origins: Iterable[Origin]) -> Confirmation | None:
        """The latest for any version of the first of these rules that has one."""
        return next((found[-1] for found in map(self.about, origins) if found), None)

    def about(self, origin: Origin) -> list[Confirmation]:
        """Those for any version of this rule that nobody has withdrawn, oldest first."""
        return self._standing.get(key_of(origin), []) if self.entries else []

    @cached_property
    def _standing(self) -> dict[tuple[str, str], list[Confirmation]]:
        withdrawn = {identity for entry in self.entries for identity in entry.withdraws}
        standing: dict[tuple[str, str], list[Confirmation]] = {}
        for entry in sorted(self.entries, key=lambda entry: entry.date):
            if not (entry.withdraws or (withdrawn and entry.identity in withdrawn)):
                standing.setdefault((entry.file, entry.rule), []).append(entry)
        return standing


def read_confirmations(folders: Iterable[Path]) -> Confirmations:
    """All that these folders hold. An altered file is refused."""
    entries: list[Confirmation] = []
    for folder in folders:
        if (text := CONFIRMATIONS.text_in(folder)) is not None:
            entries += CONFIRMATIONS.parse(text, folder / CONFIRMATIONS.name)
    return Confirmations(tuple(entries))
