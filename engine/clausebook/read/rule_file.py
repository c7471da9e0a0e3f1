"""Read a rule file: its heading first, and its rules when they are wanted."""

import ast
import datetime
from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from ..errors import Place, Problems, Source, located, quoted, refusal
from . import meaning
from .cases import read_cases, read_solve
from .document import is_yes, key_place, parse, place_of, words
from .formula import RESERVED, parse_formula, within_depth
from .inputs import read_input
from .quantities import Quantity, read_as, read_quantity, starts_with_number
from .rules import (
    FILE_HEADING,
    Exclusion,
    Heading,
    Input,
    Kind,
    Need,
    Origin,
    Part,
    Provenance,
    Rule,
    RuleFile,
    folded,
)
from .schema import departures, schema
from .tables import NO_VALUE_WORDS, one_column, read_table
from .tree import Formula, NoValueReason, altered, marker, number
from .units import Unit, read_unit

_FILE_KINDS = ("module", "system", "ruleset")
_SECTIONS = ("rules", "parts")
_NOT_SEALED = (*_SECTIONS, "sketch", "summary", "form", "headings")
_BY_NAME = (("rules",), ("parts",), ("needs",))
_STRUCTURE = ("include", "traits", "succeeded_by")
_FORMULA_KEYS = ("when", "formula", "check", "require")
_HEADING_KEYS = ("id", "kind", "title", "edition", "valid_from", "valid_to", "extends")
_INHERITED = ("source", "basis", "stand_in", "group", "since")
_BODIES = {str(kind): kind for kind in Kind} | {"cases": Kind.FORMULA, "solve": Kind.FORMULA}
_ONLY_WITH = {"utilisation": Kind.CHECK, "adds_rows": Kind.TABLE}


def read_heading(source: Source, folder: Path | None) -> Heading | None:
    """None for YAML that is not a rule file, such as a design kept in the same folder."""
    document = parse(source)
    if not isinstance(document, dict) or not document.keys() & {"kind", "id", *_SECTIONS}:
        return None
    said: dict[str, Any] = {key: document.get(key) for key in _HEADING_KEYS}
    malformed = any(not isinstance(value, str | None) for value in said.values())
    # A file is not read further unless it is used, and a misspelt `extends` would leave it unused.
    unknown = document.keys() - schema("rules")["properties"] or said["kind"] not in _FILE_KINDS
    if malformed or unknown or not (said["id"] and said["title"]):
        # The faults of its rules are told with those of its heading.
        unnamed = Heading("", "module", "", None, None, None, None, source, folder, document)
        Problems(read_rule_file(unnamed).problems).raise_any()
    heading = Heading(
        id=said["id"].strip(),
        kind=said["kind"],
        title=_prose(said["title"]) or "",
        edition=_prose(said["edition"]),
        valid_from=said["valid_from"] and read_date(said["valid_from"]),
        valid_to=said["valid_to"] and read_date(said["valid_to"]),
        extends=said["extends"],
        source=source,
        folder=folder,
        document=document,
    )
    if heading.valid_from and heading.valid_to and heading.valid_to < heading.valid_from:
        raise refusal("'valid_to' comes before 'valid_from'.", place_of(said["valid_to"]))
    return heading


def read_date(text: str) -> datetime.date:
    try:
        return datetime.datetime.strptime(text.strip(), "%Y-%m-%d").date()
    except ValueError:
        mend = "Write year-month-day, like 2024-03-31."
        raise refusal(f"{quoted(text)} is not a date.", place_of(text), mend) from None


def read_rule_file(heading: Heading) -> RuleFile:
    """A fault is raised only if the file cannot be laid out with it, and then with every other."""
    found = departures(heading.document, "rules", Place(heading.source, 1, 1))
    problems = Problems(problem for _, problem in found)
    faulty = {path[:2] if path[:1] in _BY_NAME else path[:1] for path, _ in found}
    document = {key: value for key, value in heading.document.items() if (key,) not in faulty}
    inherited = {key: document[key] for key in _INHERITED if key in document}
    if ("format",) in faulty:
        problems.raise_any()  # What is wrong in this format may be right in a later one.
    can_lay_out = faulty.isdisjoint((key,) for key in _STRUCTURE) and all(
        isinstance(heading.document.get(key), dict | None) for key in _SECTIONS
    )
    entries: list[Rule | Part] = []
    for section, name, said in _named(heading.document):
        is_malformed = (section, name) in faulty
        if name in RESERVED:
            problems.add(f"'{name}' is a word of the formula language.", place_of(name))
        read: list[Rule | Part] = []
        with problems.collect():
            if is_malformed:
                _parse_formulas(said, problems)
            elif section == "rules":
                read = [*_rules(name, inherited | said, heading, problems)]
            else:
                read = [_part(name, said, inherited.get("since"), heading, problems)]
        can_lay_out &= bool(read) or section == "rules"
        entries += read or _placeholders(name, said, heading)
    needs = {}
    for name, said in (document.get("needs") or {}).items():
        with problems.collect():
            if ("needs", name) not in faulty:
                needs[str(name)] = _need(name, said)
    if not can_lay_out:
        problems.raise_any()
    not_covered = tuple(map(_exclusion, document.get("not_covered") or ()))
    written = {k: v for k, v in document.items() if k not in _NOT_SEALED}
    hashed = meaning.heading_hash(heading, not_covered, needs.values())
    return RuleFile(
        origin=Origin(heading, FILE_HEADING, hashed, place_of(document.get("id")), written),
        includes=tuple(document.get("include") or ()),
        traits=tuple(document.get("traits") or ()),
        needs=needs,
        not_covered=not_covered,
        entries=tuple(entries),
        problems=tuple(problems),
    )


def _named(document: Mapping[str, Any]) -> Iterator[tuple[str, str, Any]]:
    """Each rule and part in the order written, with the section that it stands in."""
    for section, entries in document.items():
        if section in _SECTIONS and isinstance(entries, dict):
            yield from ((section, name, said) for name, said in entries.items())


def _parse_formulas(malformed: Any, problems: Problems) -> None:
    """Note the faults in the formulas of an entry that is read no further."""
    for key in _FORMULA_KEYS if isinstance(malformed, dict) else ():
        if isinstance(malformed.get(key), str):
            _formula(malformed[key], problems)


def _formula(text: str, problems: Problems) -> Formula:
    """The formula; or, with its fault noted, one without a value."""
    with problems.collect():
        return parse_formula(text)
    return _no_value(text)


def _no_value(text: str) -> Formula:
    return Formula(marker(NoValueReason.UNDETERMINED), text)


def _rules(
    name: str, written: Mapping[str, Any], file: Heading, problems: Problems
) -> Iterator[Rule]:
    """The rule written under `name`, or one for each column of its table.

    A fault that leaves the rest of the rule worth checking goes to `problems`.
    """
    when = (_formula(written["when"], problems),) if "when" in written else ()
    body = _body_key(name, written)
    kind = _BODIES[body]
    columns = written["table"].get("columns") if kind == Kind.TABLE else None
    for own_name, own in (columns or {name: {}}).items():
        fields = {**written, **own}
        unit = None
        # A formula can be checked without its rule's unit, but a value or a table cannot.
        with problems.collect() if body in _FORMULA_KEYS else nullcontext():
            unit = _unit(fields)
        rule = Rule(
            name=str(own_name),
            kind=kind,
            title=_prose(fields["title"]) or "",
            origin=Origin(file, str(own_name), "", place_of(own_name), _alone(fields, own_name)),
            provenance=Provenance(**{key: _prose(fields.get(key)) for key in vars(Provenance())}),
            symbol=_prose(fields.get("symbol")),
            unit=unit,
            advice=_prose(fields.get("advice")),
            when=when,
            only_for=words(fields.get("for")),
            replaces=is_yes(fields.get("replaces")),
            adds_rows=is_yes(fields.get("adds_rows")),
            rated=is_yes(fields.get("utilisation", "yes")),
            output=_prose(fields.get("output")),
            group=_prose(fields.get("group")),
            digits=int(fields["digits"]) if "digits" in fields else None,
            since=_prose(fields.get("since")),
            formerly=_prose(fields.get("formerly")),
            examples=tuple((own if columns else written).get("examples", ())),
        )
        rule = _with_body(rule, written[body], name, own_name if columns else None)
        yield altered(rule, origin=altered(rule.origin, hash=meaning.rule_hash(rule)))


def _unit(written: Mapping[str, str]) -> Unit | None:
    with located(place_of(written.get("unit"))):
        return read_unit(written["unit"]) if "unit" in written else None


def _alone(fields: dict[str, Any], name: str) -> dict[str, Any]:
    """A rule's definition without its examples, and with only its own column of a table."""
    dropped = ("examples",) if "input" in fields else ("examples", "group")
    definition = {key: value for key, value in fields.items() if key not in dropped}
    if "columns" in fields.get("table", ()):
        definition["table"] = one_column(fields["table"], name)
    return {"title": fields["title"], **definition}


def _placeholders(name: str, written: Any, file: Heading) -> Iterator[Rule]:
    """Rules without a value, to stand where ones could not be read."""
    said = written if isinstance(written, dict) else {}
    columns = said["table"].get("columns") if isinstance(said.get("table"), dict) else None
    for each in columns if isinstance(columns, dict) else [name]:
        yield Rule(
            name=str(each),
            kind=Kind.INPUT,
            title=each,
            origin=Origin(file, str(each), "", place_of(each), {}),
            provenance=Provenance(),
            formula=_no_value(each),
            input=Input(),
            replaces="replaces" in said or "adds_rows" in said,
        )


def _body_key(name: str, written: Mapping[str, Any]) -> str:
    """The one key that says what kind of rule this is."""
    kinds = [key for key in _BODIES if key in written]
    if len(kinds) != 1:
        found = f"it has {' and '.join(kinds)}" if kinds else "it has none"
        cause = f"Rule {quoted(name)} needs exactly one of {', '.join(_BODIES)}; {found}."
        raise refusal(cause, place_of(name))
    for key, kind in _ONLY_WITH.items():
        if key in written and kinds != [kind]:
            raise refusal(f"Only a {kind} takes '{key}'.", key_place(written, key))
    if kinds == [Kind.INPUT] and "when" in written:
        mend = "An input is asked for only where it is needed."
        raise refusal("An input takes no 'when'.", key_place(written, "when"), mend)
    if kinds == [Kind.TABLE] and "columns" in written["table"] and "examples" in written:
        raise refusal("Put each example under its column.", key_place(written, "examples"))
    return kinds[0]


def _with_body(rule: Rule, body: Any, name: str, column: str | None) -> Rule:
    match rule.kind:
        case Kind.INPUT:
            allowed, default, unit = read_input(body or {}, rule.unit)
            return altered(rule, input=allowed, formula=default, unit=unit)
        case Kind.VALUE:
            formula, unit = read_constant(body, rule.unit)
            return altered(rule, formula=formula, unit=unit)
        case Kind.TABLE:
            table, unit = read_table(str(name), body, column, rule.unit, rule.provenance)
            return altered(rule, table=table, unit=unit)
        case Kind.FORMULA if isinstance(body, list):
            return altered(rule, formula=within_depth(read_cases(body, rule.unit)))
        case Kind.FORMULA if isinstance(body, dict):
            return altered(rule, formula=read_solve(body, rule))
        case Kind.FORMULA | Kind.CHECK | Kind.REQUIRE:
            return altered(rule, formula=parse_formula(body))
    return rule


def read_constant(text: str, unit: Unit | None) -> tuple[Formula, Unit | None]:
    """A quantity, a word or an absence as a formula, and the unit that it is shown in."""
    if folded(text) in NO_VALUE_WORDS:
        return Formula(marker(NO_VALUE_WORDS[folded(text)]), text), unit
    if unit is None and not starts_with_number(text):
        return Formula(ast.Constant(str(text).strip()), text), None
    with located(place_of(text)):
        quantity = Quantity(read_as(text, unit, bare=True), unit) if unit else read_quantity(text)
    return Formula(number(quantity), text), quantity.unit


def _part(
    name: str, written: Mapping[str, Any], since: str | None, file: Heading, problems: Problems
) -> Part:
    if ("module" in written) == ("same_as" in written):
        raise refusal(f"Part {quoted(name)} needs a 'module' or a 'same_as'.", place_of(name))
    if "same_as" in written and written.keys() & {"with", "when"}:
        raise refusal("A part with 'same_as' takes no 'with' or 'when'.", place_of(name))
    part = Part(
        name=str(name),
        title=_prose(written.get("title")),
        origin=Origin(file, str(name), "", place_of(name), written),
        modules=words(written.get("module")),
        bindings={key: _formula(text, problems) for key, text in written.get("with", {}).items()},
        when=_formula(written["when"], problems) if "when" in written else None,
        same_as=parse_formula(written["same_as"]) if "same_as" in written else None,
        only_for=words(written.get("for")),
        replaces=is_yes(written.get("replaces")),
        since=_prose(written.get("since", since)),
    )
    return altered(part, origin=altered(part.origin, hash=meaning.part_hash(part)))


def _need(name: str, written: str | Mapping[str, str]) -> Need:
    said = {"title": written} if isinstance(written, str) else written
    return Need(name, _prose(said["title"]) or "", _unit(said))


def _exclusion(written: str | Mapping[str, Any]) -> Exclusion:
    said = {"text": written} if isinstance(written, str) else written
    return Exclusion(_prose(said["text"]) or "", words(said.get("for")))


def _prose(text: str | None) -> str | None:
    """Text on one line, however it was wrapped."""
    return None if text is None else " ".join(text.split())
