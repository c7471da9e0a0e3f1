"""Definitions, histories, differences, failed examples and merges as terminal text."""

import itertools
import textwrap
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from clausebook.read.ledger import LEDGER_NAME

from ...present.figures import utilisation
from ...present.printable import printable
from ...present.yaml_text import yaml_text
from .layout import WIDTH, paragraph, section, table

_HALF = (WIDTH - 5) // 2
Data = Mapping[str, Any]


def versions_text(versions: Iterable[Data]) -> str:
    blocks = []
    for each in versions:
        about = [_version(each), each.get("change"), each["hash"] and f"hash {each['hash']}"]
        about.append("as it now stands" if each.get("is_current") else "")
        lines = [paragraph(f"{each['rule']} in {each['file']}: {', '.join(filter(None, about))}")]
        if "author" in each:
            by = f" by {each['author']}" if each["author"] else ""
            lines.append(paragraph(f"Sealed {each['date']}{by}", "  "))
            lines.append(paragraph(f"Reason: {each['reason']}", "  "))
        if "place" in each:
            lines.append(printable(f"  {each['place']}"))
        blocks.append("\n".join(lines + ["    " + line for line in _lines(each, WIDTH - 4)]))
    return "\n\n".join(blocks)


def diff_text(diff: Data) -> str:
    count = len(diff["rules"])
    summary = (
        f"{count} rule{' differs' if count == 1 else 's differ'}" if count else "No rule differs"
    )
    lines = [paragraph(f"{summary} between {diff['old']} (left) and {diff['new']} (right).")]
    lines += side_by_side(diff["rules"])
    for design in diff["designs"]:
        lines += ["", *effect_lines(design["design"], design)]
    return "\n".join(lines + section("Settings", filter(None, [diff["settings"]])))


def failure_text(failed: Data) -> str:
    text = f"{failed['rule']}: expected {failed['expected']}, found {failed['found']}."
    if failed["tolerance"] is not None:
        off = f"That is {100 * failed['difference']:.3g}% off. " if failed["difference"] else ""
        text += f" {off}The tolerance is {100 * failed['tolerance']:.3g}% of the expected value."
    return "\n".join([failed["place"], paragraph(text, "  ")])


def merges_text(merges: Iterable[Data]) -> str:
    lines = []
    for merge in merges:
        last = ", and the last records the merge" if merge["ledger"].endswith(LEDGER_NAME) else ""
        lines.append(printable(f"Merged {merge['ledger']}"))
        lines.append(f"It holds {merge['entries']} entries{last}.")
        lines += section("Changed on both sides", map(_clash, merge["clashes"]))
        copies = (Path(each).name for each in merge["set_aside"])
        lines += section("Copies that you may now delete", copies)
    return "\n".join(lines) or "There is nothing to merge."


def _clash(clash: Data) -> str:
    first = clash["versions"][0]
    versions = "; ".join(
        f"{_version(e)} by {e['author']} ({e['reason']})" for e in clash["versions"]
    )
    held = f"version {clash['in_force']}" if clash["in_force"] else "none of these, and is unsealed"
    return f"{first['rule']} in {first['file']}: {versions}. The file holds {held}."


def _version(entry: Data) -> str:
    merged = f" (sealed as {entry['sealed_as']} before a merge)" if "sealed_as" in entry else ""
    return "unsealed" if entry["version"] == "unsealed" else f"version {entry['version']}{merged}"


def side_by_side(changes: Iterable[Data]) -> list[str]:
    lines = []
    for change in changes:
        lines += ["", paragraph(f"{change['name']} ({change['change']})")]
        old, new = (
            [*textwrap.wrap(f"in {side['file']}", _HALF), *_lines(side, _HALF)] if side else ["-"]
            for side in (change["old"], change["new"])
        )
        for left, right in itertools.zip_longest(old, new, fillvalue=""):
            lines.append(f"  {left:<{_HALF}} | {right}".rstrip())
        for system, checks in change["checks"].items():
            lines.append(paragraph(f"Affects {system}: {', '.join(checks)}", "  ", "    "))
    return lines


def effect_lines(name: str, effect: Data) -> list[str]:
    old, new = effect["old"].upper(), effect["new"].upper()
    lines = [paragraph(f"{name}: " + (f"still {new}" if old == new else f"{old} becomes {new}"))]
    rows = [
        [check, _outcome(moved["old"]), _outcome(moved["new"]), "flips" if moved["flips"] else ""]
        for check, moved in effect["checks"].items()
    ]
    return lines + (
        table([["Check", "Old", "New", ""], *rows], "<>><") if rows else ["No check moves."]
    )


def _outcome(outcome: Data) -> str:
    verdict = outcome["verdict"].replace("not-applicable", "n/a").replace("fail", "FAIL")
    return f"{utilisation(outcome['utilisation'], outcome['verdict'])} {verdict}"


def _lines(version: Data, width: int) -> list[str]:
    text = printable(yaml_text(version["definition"], 10_000)) if version["definition"] else ""
    return [
        piece
        for line in text.splitlines()
        for piece in textwrap.wrap(
            line,
            width,
            subsequent_indent=" " * min(len(line) - len(line.lstrip()) + 2, 12),
            break_on_hyphens=False,
        )
    ]
