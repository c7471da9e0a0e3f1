"""Which written rule a user means by a name, where to mistake it would confirm another."""

from collections.abc import Iterable, Iterator, Sequence

from clausebook.calculation import Calculation
from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.evaluate.code_values import binding_part
from clausebook.read.ledger import key_of
from clausebook.read.rules import Origin
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.result import Result
from clausebook.suggestions import suggestion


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
