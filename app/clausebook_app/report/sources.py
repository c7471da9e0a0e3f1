"""The annex of a full report: what each value rests on, by standard and clause."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import Step
from clausebook.read.rules import Kind
from clausebook.result import Result

from ..language import tr
from ..present.notices import describe_changes
from ..present.working import citation_order, standard_of
from .blocks import WORDING, Block, bullets, heading, note, table

_METHODS = "Clausebook's own methods, products and parts"
_OF_A_STANDARD = re.compile(r"([A-Z]{2,}[A-Z ]* [\d-]+) (.+)")
_HEADER, _WIDTHS = ["Clause", "Rules", "Basis", "Source"], [1.7, 8, 1.8, 6.2]


def annex(results: Sequence[Result]) -> Iterator[Block]:
    documents: dict[tuple[int, str], dict[tuple[str, str, str], list[str]]] = {}
    for result in results:
        for step in (each for each in result.steps if _is_listed(each, result)):
            said = step.provenance
            basis = "confirmed" if result.confirmation_of(step.rule.name) else said.basis or ""
            document, clause = _document(step, result), tr(said.clause)
            if not step.origin.file.edition and (cited := _OF_A_STANDARD.fullmatch(clause)):
                document, clause = (0, cited[1]), cited[2]
            rows = documents.setdefault(document, {})
            row = rows.setdefault((clause, basis, said.source or ""), [])
            row.append(_versioned(step, result))
    yield from (heading("Annex: sources"), note(WORDING["key_to_sources"], leads=True))
    for (_, title), rows in sorted(documents.items()):
        ordered = sorted(
            rows.items(), key=lambda row: (not row[0][0], citation_order(row[0][0]), row[0])
        )
        body = ([clause, _listed(rules), *map(tr, rest)] for (clause, *rest), rules in ordered)
        yield from (heading(title, 2), table(_HEADER, body, _WIDTHS) | {"small": True})
    if changes := list(dict.fromkeys(change for result in results for change in result.changes)):
        yield from (heading("Every rule that is unsealed", 2), bullets(describe_changes(changes)))


def _is_listed(step: Step, result: Result) -> bool:
    if skips_check(step.value) or step.is_stated or step.rule.kind in (Kind.INPUT, Kind.REQUIRE):
        return False
    is_own = step.origin.file.folder != result.library.bundled_folder
    return is_own or bool(step.provenance.clause) or step.provenance.basis != "derived"


def _document(step: Step, result: Result) -> tuple[int, str]:
    """Its rank and title: the standards, an office's own files, and then all the rest as one."""
    file = step.origin.file
    if file.edition:
        return 0, standard_of(file)
    is_own = file.folder != result.library.bundled_folder
    return (1, tr("{file} (your own)", file=tr(file.title))) if is_own else (2, _METHODS)


def _versioned(step: Step, result: Result) -> str:
    version = result.library.version(step.origin)
    replaces = f", {tr('a replacement')}" if step.rule.name in result.model.own_replacements else ""
    return f"{tr(step.rule.title)} ({f'v{version}' if version else tr('unsealed')}{replaces})"


def _listed(texts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(texts))
