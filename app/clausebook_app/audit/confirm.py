"""Append a confirmation, or its withdrawal, to an office's file of them."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clausebook.errors import refusal
from clausebook.evaluate.code_values import own_folders
from clausebook.paths import bundled
from clausebook.read.ledger import CONFIRMATIONS, Confirmation, key_of, read_confirmations
from clausebook.read.rules import Origin
from clausebook.read.settings import SETTINGS_NAME
from clausebook.resolve.library import Library

from ..present.yaml_text import plain
from .chain_files import locked, now, write_chain
from .rule_names import reference

_LONGEST = 300


def office_folder(folders: Sequence[Path]) -> Path:
    """Where confirmations go: the first of the user's folders."""
    if not folders:
        mend = f"Give one with --rules, or name one under 'rules' in {SETTINGS_NAME}."
        raise refusal("A confirmation is kept in a folder of your own.", mend=mend)
    if folders[0].resolve().is_relative_to(bundled("rules").resolve()):
        cause = f"{folders[0]} is among the bundled rules, which an upgrade replaces."
        raise refusal(cause, mend="Keep confirmations in a folder of your own.")
    return folders[0]


def confirm(folder: Path, origins: Sequence[Origin], by: str, against: str) -> list[Confirmation]:
    """Enter that these rules, as they now read, agree with the copy that `against` describes."""
    by = _stated(by, "A confirmation needs the name of who made it.")
    against = _stated(against, "A confirmation needs the copy that the rule was compared with.")
    for each in origins:
        if "input" in each.written and "default" not in (each.written["input"] or ()):
            cause = f"{each.name} is an input with no default, so there is nothing to confirm."
            raise refusal(cause)
    said = {"by": by, "against": against}
    return _append(folder, {each: {**said, "definition": plain(each.written)} for each in origins})


def withdraw(library: Library, origin: Origin, by: str, reason: str) -> list[Confirmation]:
    """Withdraw, and return, all confirmations of the rule as it reads, or else its lapsed ones.

    Each is withdrawn in the folder that holds it, and stays in the file there.
    """
    said = {
        "by": _stated(by, "A withdrawal needs the name of who made it."),
        "reason": _stated(reason, "A withdrawal needs a reason."),
    }
    standing = read_confirmations(own_folders(library)).about(origin)
    if not standing:
        mend = "For one of a replaced rule or of another edition, name it as FILE@EDITION:RULE."
        raise refusal(f"No confirmation stands for {reference(origin)}.", mend=mend)
    mistaken = [each for each in standing if each.covers(origin)] or standing
    for folder in own_folders(library):
        held = read_confirmations([folder]).about(origin)
        if identities := [each.identity for each in held if each in mistaken]:
            _append(folder, {origin: {**said, "withdraws": identities}})
    return mistaken


def _append(folder: Path, said: dict[Origin, dict[str, Any]]) -> list[Confirmation]:
    with locked(folder):
        earlier = read_confirmations([folder]).entries
        added = []
        for origin, fields in said.items():
            key = key_of(origin)
            number = 1 + sum((entry.file, entry.rule) == key for entry in earlier)
            added.append(Confirmation(*key, number, origin.hash, now(), **fields))
        write_chain(folder / CONFIRMATIONS.name, [*earlier, *added])
    return added


def _stated(text: str, if_blank: str) -> str:
    """A user's words on one line, fit to stand in a report."""
    words = " ".join(text.split())
    if not any(map(str.isalnum, words)):
        raise refusal(if_blank)
    if len(words) > _LONGEST:
        raise refusal(f"The text that begins '{words[:20]}' is over {_LONGEST} characters long.")
    if any(unicodedata.category(each) in ("Cc", "Cs") for each in words):
        raise refusal(f"{words!a} holds a character that cannot be printed.", mend="Type it again.")
    return words
