"""Confirm a rule or withdraw from it, by a name that can be mistaken for no other rule's."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from clausebook.calculation import Calculation
from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.evaluate.code_values import binding_part, own_folders
from clausebook.paths import bundled
from clausebook.read.ledger import CONFIRMATIONS, Confirmation, key_of, read_confirmations
from clausebook.read.rules import Origin
from clausebook.read.settings import SETTINGS_NAME
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.result import Result
from clausebook.suggestions import suggestion

from ..present.yaml_text import plain
from .chain_files import locked, now, write_chain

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


def reference(origin: Origin) -> str:
    """`file@edition:rule`, which means the same under any ruleset and on any day."""
    return ":".join(key_of(origin))


def names_for(result: Result) -> dict[Origin, str]:
    """What to call each code value: its name, or its reference if that name could mislead.

    It could if the design's date takes another edition than today's, or a table has added rows.
    """
    model = result.model
    ruleset = model.ruleset.label if model.ruleset else None
    try:
        today = _meanings(result.library, ruleset, model.system.label)
    except ClausebookError:
        today = {}
    return {
        each.origin: each.name if today.get(each.name) == {each.origin} else reference(each.origin)
        for each in result.code_values
    }


def rules_called(
    library: Library, names: Sequence[str], ruleset: str | None, system: str | None
) -> list[Origin]:
    """The one rule that each name means. Without a `system`, it must be the same in them all."""
    plain = [name for name in names if ":" not in name]
    if plain and not (ruleset or system):
        mend = "Give --ruleset, or --system if the design has no ruleset."
        raise refusal(f"Which {quoted(plain[0])} is meant depends on the ruleset.", mend=mend)
    meanings = _meanings(library, ruleset, system) if plain else {}
    found = (_by_name(n, meanings) if n in plain else _by_reference(n, library) for n in names)
    return list(dict.fromkeys(found))


def _by_name(name: str, meanings: dict[str, set[Origin]]) -> Origin:
    """A full name, or else the end of one."""
    if exact := meanings.get(name):
        # Where a standard's rule is for some systems only, a derived one fills in for the rest.
        sourced = {each for each in exact if each.written.get("basis") != "derived"}
        return _only(name, sourced or exact, meanings)
    endings = (origins for full, origins in meanings.items() if full.endswith(f".{name}"))
    return _only(name, set().union(*endings), meanings)


def _by_reference(name: str, library: Library) -> Origin:
    file, _, rule = name.rpartition(":")
    headings = [each for each in library.headings if file in (each.id, each.label)]
    if not headings:
        mend = suggestion(file, [each.label for each in library.headings])
        raise refusal(f"There is no rule file called {quoted(file)}.", mend=mend)
    written = [entry.origin for each in headings for entry in library.read(each).entries]
    found = {each for each in written if each.hash and key_of(each)[1] == rule}
    return _only(name, found, map(reference, written))


def _only(name: str, found: set[Origin], known: Iterable[str]) -> Origin:
    if not found:
        mend = f"{suggestion(name, list(known))} 'clausebook rules checklist' gives the names."
        raise refusal(f"There is no rule called {quoted(name)} here.", mend=mend.strip())
    if len(found) > 1:
        choices = ", ".join(sorted(map(reference, found)))
        mend = f"Write one of: {choices}."
        raise refusal(f"{quoted(name)} could mean more than one rule.", mend=mend)
    return next(iter(found))


def _meanings(library: Library, ruleset: str | None, system: str | None) -> dict[str, set[Origin]]:
    """What each name can mean today. A system of another field is passed over."""
    found: dict[str, set[Origin]] = {}
    faults = []
    for each in [system] if system else library.ids("system"):
        try:
            for name, origin in _named(Calculation(library, each, ruleset, None).model):
                found.setdefault(name, set()).add(origin)
        except ClausebookError as error:
            faults.append(error)
    if faults and not found:
        raise faults[0]
    return found


def _named(model: Model) -> Iterator[tuple[str, Origin]]:
    for name, rule in model.rules.items():
        yield (binding_part(rule) or rule).name, rule.origin
        if rule.table:
            yield from ((name, row.origin) for row in rule.table.rows if row.origin)
            if rule.table.name != rule.origin.name:
                yield rule.table.name, rule.origin  # A table of several rules could mean any.
