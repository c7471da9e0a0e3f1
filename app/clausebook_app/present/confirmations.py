"""Who confirmed which code values, and which are still open, in the same words everywhere."""

from dataclasses import dataclass

from clausebook.evaluate.code_values import CodeValue
from clausebook.evaluate.trace import How
from clausebook.read.ledger import Confirmation, key_of, without_wording
from clausebook.read.rules import Heading, Provenance, Row, Rule
from clausebook.result import Result

from ..language import date_text, labelled, plural, tr

HEADING = "Code values"
_BASES = {
    "unconfirmed": "Not checked against any source",
    None: "Its basis is not stated",
    "secondary": "From a third party's transcription",
    "published": "From a publication that applies the standard",
    "assumption": "A judgement made in the rules",
    "derived": "Derived",
}


@dataclass(frozen=True)
class ConfirmationRow:
    """One code value. `state` is confirmed, lapsed or open, and `remark` says so in words."""

    name: str
    title: str
    standard: str
    clause: str
    state: str
    remark: str


def summary(result: Result) -> str:
    """The counts, or nothing if the result takes nothing from a standard.

    An override takes a code value off the list, so "none still open" must not stand alone.
    """
    values = result.code_values
    confirmed = sum(1 for each in values if each.confirmed)
    lapsed = sum(1 for each in values if each.lapsed)
    if not values:
        return ""
    one = "{confirmed} of 1 code value confirmed against the standard"
    many = "{confirmed} of {count} code values confirmed against the standard"
    counts = plural(len(values), one, many, confirmed=confirmed)
    still_open = len(values) - confirmed
    rest = tr("{count} still open" if still_open else "none still open", count=still_open)
    if lapsed:
        rest = tr("{open}, of which {count} lapsed", open=rest, count=lapsed)
    overridden = any(step.how == How.OVERRIDE for step in result.steps)
    beyond = tr("No confirmation covers the design's overrides.") if overridden else ""
    return f"{counts}; {rest}. {beyond}".strip()


def row(value: CodeValue) -> ConfirmationRow:
    clause = value.provenance.clause
    if value.corrects and value.corrects.origin.file is value.standard:
        clause = clause or value.corrects.provenance.clause
    cited = value.name, title_of(value), standard(value.standard), clause or ""
    if value.confirmed:
        return ConfirmationRow(*cited, "confirmed", said(value.confirmed))
    if value.lapsed:
        return ConfirmationRow(*cited, "lapsed", _lapse(value, value.lapsed))
    return ConfirmationRow(*cited, "open", f"{basis(value.provenance)}.")


def lines(result: Result) -> list[str]:
    """The summary, a line for each person, copy and day, and one for each lapse."""
    together: dict[str, list[str]] = {}
    lapses = []
    for value in result.code_values:
        title = tr(title_of(value))
        if value.confirmed:
            named = tr("{rule} (its formula)", rule=title) if _is_worked_out(value.rule) else title
            together.setdefault(said(value.confirmed).removesuffix("."), []).append(named)
        elif value.lapsed:
            lapses.append(labelled(title, _lapse(value, value.lapsed)))
    confirmed = [labelled(who, f"{'; '.join(titles)}.") for who, titles in together.items()]
    return [summary(result), *confirmed, *lapses] if result.code_values else []


def remark(result: Result, name: str) -> str:
    """A sentence for one line of the working, or nothing if it was never confirmed."""
    if confirmation := result.confirmation_of(name):
        what = "Formula confirmed" if _is_worked_out(result.model.rules[name]) else "Confirmed"
        return f"{what} {_by_whom(confirmation)}."
    for value in result.code_values:
        if value.lapsed and any(step.rule.name == name for step in value.steps):
            return _lapse(value, value.lapsed)
    return ""


def title_of(value: CodeValue) -> str:
    return (value.part and value.part.title) or value.rule.title


def whole_table(value: CodeValue) -> list[Row]:
    """Its table, without the rows of other files."""
    return value.own_rows(value.rule.table.rows if value.rule.table else ())


def said(confirmation: Confirmation) -> str:
    return tr("Confirmed {by}.", by=_by_whom(confirmation))


def basis(provenance: Provenance) -> str:
    return _BASES[provenance.basis]


def standard(file: Heading) -> str:
    dated = file.edition and file.edition != "undated"
    return f"{tr(file.title)} ({file.edition})" if dated else tr(file.title)


def _is_worked_out(rule: Rule) -> bool:
    """Whether it has a formula, which is then what was confirmed, and not the number it gives."""
    return bool(rule.kind.is_value and rule.formula and rule.formula.names)


def _by_whom(confirmation: Confirmation) -> str:
    word = confirmation.stated()
    day, copy = date_text(word["date"]), word["against"].rstrip(".")
    return tr("by {person} on {date} against {copy}", person=word["by"], date=day, copy=copy)


def _lapse(value: CodeValue, earlier: Confirmation) -> str:
    was, now = without_wording(earlier.definition), without_wording(value.origin.written)
    if (earlier.file, earlier.rule) != key_of(value.origin):
        text = "Lapsed: it was confirmed {by}, and has since been replaced by a rule of your own."
    elif {key for key, _ in was.items() ^ now.items()} == {"clause"}:
        text = "Lapsed: it was confirmed {by}, and its clause has since changed."
    else:
        text = "Lapsed: it was confirmed {by}, and has since changed."
    return tr(text, by=_by_whom(earlier))
