"""What has changed in a folder's rule files since they were last sealed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..read.ledger import Ledger
from ..read.rules import Origin, RuleFile


@dataclass(frozen=True)
class Change:
    """`kind` is added, changed or removed. A removed rule has no `origin`."""

    file: str
    rule: str
    kind: str
    origin: Origin | None


def unsealed_changes(files: Iterable[RuleFile], ledger: Ledger) -> Iterator[Change]:
    present = {(each.file.label, each.name): each for file in files for each in file.origins}
    sealed = {key for key, entry in ledger.latest.items() if entry.change != "removed"}
    for key, origin in present.items():
        if ledger.version(origin) is None:
            yield Change(*key, "changed" if key in sealed else "added", origin)
    for key in sorted(sealed - present.keys()):
        yield Change(*key, "removed", None)
