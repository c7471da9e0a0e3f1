"""What the book shows of the open design: its values, and what one value or check rests on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import networkx as nx

from clausebook.evaluate.no_value import NoValue, skips_check
from clausebook.evaluate.trace import How, Step
from clausebook.read.rules import Kind
from clausebook.read.tree import NoValueReason
from clausebook.result import Result

from ..present.figures import LEFT_OUT, check_cell, step_digits, typeset
from ..present.form import by_title
from ..present.working import citation, shown_formula, standard_of, trust_flag

_HOW = {How.GIVEN: "given in the design", How.DEFAULT: "by default", How.OVERRIDE: "overridden"}
_STATED, _LACKING = "Given in the design", "Not given"
_OWN, _DEFAULTS, _DATA = "Your office’s own rules", "Defaults", "Products, methods and other data"


@dataclass(frozen=True)
class ShownValue:
    """A rule's value as text. Only a check has a `verdict`, and its text is its utilisation."""

    text: str = ""
    remark: str = ""
    verdict: str | None = None


class OpenDesign:
    """The design in the workbench, which has no verdict until it is complete.

    With an error it has no values: an input that cannot be read would give way to its default.
    """

    def __init__(self, result: Result) -> None:
        self.result, self.trace = result, result.trace
        stated = {*result.design.inputs, *result.design.overrides}
        only_missing = self.trace.missing(result.model.demanded) - stated
        self.is_complete = not result.given.problems
        self.has_values = all(each.subject in only_missing for each in result.given.problems)

    @cached_property
    def used(self) -> set[str]:
        return {step.rule.name for step in self.result.steps}

    def has_working(self, name: str) -> bool:
        """Whether there is more to show than the value."""
        step = self.trace[name]
        if step.rule.kind == Kind.CHECK:
            return self.is_complete
        is_worked_out = self.has_values and not isinstance(step.value, NoValue)
        return is_worked_out and bool(step.rows or shown_formula(step, self.result))

    def outcome(self, name: str) -> ShownValue:
        step = self.trace[name]
        if not self.has_values:
            return ShownValue()
        if step.rule.kind == Kind.CHECK:
            return self._of_check(name) if self.is_complete else ShownValue()
        if isinstance(lack := step.value, NoValue):
            if lack.reason != NoValueReason.REQUIRED:
                return ShownValue(typeset(lack), lack.cause)
            return ShownValue("not given" if step.rule.name in lack.missing else "lacks an input")
        if step.rule.kind == Kind.REQUIRE:
            return ShownValue("met" if step.value else "not met", _HOW.get(step.how, ""))
        if step.rule.kind == Kind.ADVICE:
            return ShownValue("applies")
        text = typeset(self.result.quantity(name), step_digits(step))
        return ShownValue(by_title(step.rule, text), _HOW.get(step.how, ""))

    def relevance(self, name: str) -> tuple[bool, bool]:
        """A sort key, greater for a rule that the result rests on, and that applies."""
        return name in self.used, not skips_check(self.trace[name].value)

    def _of_check(self, name: str) -> ShownValue:
        verdict, ratio, figures = check_cell(self.result.checks[name])
        why = value.cause if isinstance(value := self.trace[name].value, NoValue) else ""
        if verdict == LEFT_OUT:
            return ShownValue("left out", why)
        return ShownValue(ratio, why or figures, verdict)


def picture(design: OpenDesign, trail: Sequence[str]) -> dict[str, Any]:
    """What the last rule of a trail rests on, in three columns however many rules lie behind it.

    `groups` are all its sources: inputs, clauses and data. Each `feeds` some of the `terms` that it
    reads itself. The `trail` from a check is followed as far as this design still takes it.
    """
    trace = design.trace
    followed = [trail[0]]
    for reader, read in pairwise(trail):
        if read not in trace.grounds(reader):
            break
        followed.append(read)
    terms = trace.grounds(followed[-1])
    feeds: dict[str, list[int]] = defaultdict(list)
    for place, term in enumerate(terms):
        for step in trace.behind([term]):
            feeds[step.rule.name].append(place)
    grouped: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for name, places in feeds.items():
        if title := _group_of(design, trace[name]):
            grouped[title].append({"box": _box(design, name), "feeds": places})
    standards = sorted(grouped.keys() - {_STATED, _LACKING, _OWN, _DEFAULTS, _DATA})
    kinds = {
        "design": [_LACKING, _STATED],
        "standard": [*standards, _OWN],
        "other": [_DEFAULTS, _DATA],
    }
    titles = ((title, kind) for kind in kinds for title in kinds[kind] if title in grouped)
    return {
        "trail": [_box(design, name) for name in followed],
        "terms": [_box(design, name) for name in terms],
        "groups": [{"title": t, "kind": kind, "sources": grouped[t]} for t, kind in titles],
    }


def trails_to(design: OpenDesign, name: str) -> list[list[str]]:
    """The shortest trail to `name` from each check that rests on it, the most utilised first."""
    readers: nx.DiGraph[str] = nx.DiGraph()
    readers.add_node(name)
    for reader in (step.rule.name for step in design.result.steps):
        readers.add_edges_from((read, reader) for read in design.trace.grounds(reader))
    trails = nx.single_source_shortest_path(readers, name)
    checks = [check for check in design.result.checks.values() if check.name in trails]
    checks.sort(key=lambda check: (not check.is_shown, -(check.utilisation or 0)))
    return [trails[check.name][::-1] for check in checks if check.name != name]


def _group_of(design: OpenDesign, step: Step) -> str | None:
    """The heading for a source. None for a step that only works on others, by no standard."""
    rule, file = step.rule, step.origin.file
    if step.is_stated:
        return _STATED
    if isinstance(step.value, NoValue) and rule.name in step.value.missing:
        return _LACKING
    if step.how == How.DEFAULT:
        return _DEFAULTS
    if file.edition:
        return standard_of(file)
    is_data = rule.kind in (Kind.VALUE, Kind.TABLE) or not design.trace.grounds(rule.name)
    if rule.name in design.result.model.own_replacements:
        return _OWN
    if not (is_data or step.provenance.clause):
        return None
    return _DATA if file.folder == design.result.library.bundled_folder else _OWN


def _box(design: OpenDesign, name: str) -> dict[str, Any]:
    """A rule in the picture. `behind` counts those it rests on; `mark` says how far to trust it."""
    step, result = design.trace[name], design.result
    confirmed = "confirmed" if result.confirmation_of(name) else ""
    return {
        "name": name,
        "title": step.rule.full_title,
        # Two products may each have an "Elastic modulus", so a table names at least its file.
        "citation": citation(step, by_title=True) or (step.origin.file.title if step.rows else ""),
        "mark": "" if step.how == How.GIVEN else trust_flag(step, result) or confirmed,
        "outcome": design.outcome(name),
        "behind": len(design.trace.behind([name])) - 1,
    }
