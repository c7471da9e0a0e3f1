"""Who confirmed which code values, and which are still open, in the same words everywhere."""

from __future__ import annotations

from dataclasses import dataclass

from ..evaluate.code_values import CodeValue
from ..read.confirmations import Confirmation
from ..read.document import plain
from ..read.ledger import key_of
from ..read.rules import Heading, Provenance
from ..result import Result

HEADING = "Code values"
_BASES = {
    "unconfirmed": "Not checked against any source",
    None: "Its basis is not stated",
    "secondary": "From a third party's transcription",
    "published": "From a publication that applies the standard",
    "assumption": "A judgement",
    "derived": "Derived",
}
_WORDING = {"title", "symbol", "clause", "source", "basis", "note"}


@dataclass(frozen=True)
class Row:
    """One code value. `state` is confirmed, lapsed or open, and `remark` says so in words."""

    name: str
    title: str
    standard: str
    clause: str
    state: str
    remark: str


def summary(result: Result) -> str:
    """One sentence of counts, or nothing if the result takes nothing from a standard."""
    values = result.code_values
    confirmed = sum(1 for each in values if each.confirmed)
    lapsed = sum(1 for each in values if each.lapsed)
    if not values:
        return ""
    counted = f"{confirmed} of {len(values)} code value{'' if len(values) == 1 else 's'}"
    still_open = f"{len(values) - confirmed or 'none'} still open"
    of_which = f", of which {lapsed} lapsed" if lapsed else ""
    return f"{counted} confirmed against the standard; {still_open}{of_which}."


def rows(result: Result) -> list[Row]:
    """Every code value, least certain first."""
    return [row(value) for value in result.code_values]


def row(value: CodeValue) -> Row:
    cited = value.name, value.title, standard(value.standard), value.clause or ""
    if value.confirmed:
        return Row(*cited, "confirmed", said(value.confirmed))
    if value.lapsed:
        return Row(*cited, "lapsed", _lapse(value, value.lapsed))
    return Row(*cited, "open", f"{basis(value.provenance)}.")


def lines(result: Result) -> list[str]:
    """The summary, a line for each person, copy and day, and one for each lapse."""
    together: dict[str, list[str]] = {}
    lapses = []
    for each in rows(result):
        if each.state == "confirmed":
            together.setdefault(each.remark.removesuffix("."), []).append(each.title)
        elif each.state == "lapsed":
            lapses.append(f"{each.title}: {each.remark}")
    confirmed = [f"{remark}: {'; '.join(titles)}." for remark, titles in together.items()]
    return [summary(result), *confirmed, *lapses] if result.code_values else []


def remark(result: Result, name: str) -> str:
    """A sentence for one line of the working, or nothing if it was never confirmed."""
    if confirmation := result.confirmation_of(name):
        return said(confirmation)
    for value in result.code_values:
        if value.lapsed and any(step.rule.name == name for step in value.steps):
            return _lapse(value, value.lapsed)
    return ""


def said(confirmation: Confirmation) -> str:
    return f"Confirmed {_by_whom(confirmation)}."


def basis(provenance: Provenance) -> str:
    return _BASES[provenance.basis]


def standard(file: Heading) -> str:
    dated = file.edition and file.edition != "undated"
    return f"{file.title} ({file.edition})" if dated else file.title


def _by_whom(confirmation: Confirmation) -> str:
    return f"by {confirmation.by} on {confirmation.day} against {confirmation.against.rstrip('.')}"


def _lapse(value: CodeValue, earlier: Confirmation) -> str:
    return f"Lapsed: it was confirmed {_by_whom(earlier)}, and {_since(value, earlier)}."


def _since(value: CodeValue, earlier: Confirmation) -> str:
    if earlier.key != key_of(value.origin):
        return "has since been replaced by a rule of your own"
    was, now = earlier.definition, plain(value.origin.written)
    changed = sorted(key for key in {*was, *now} if was.get(key) != now.get(key))
    if changed and _WORDING.issuperset(changed):
        return f"its {' and '.join(changed)} {'has' if len(changed) == 1 else 'have'} since changed"
    return "has since changed"
