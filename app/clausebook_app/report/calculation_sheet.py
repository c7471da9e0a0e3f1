"""The working of a result as lines of a calculation sheet, with each value worked out once."""

import ast
import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.trace import How, Step
from clausebook.evaluate.verdicts import cited_step
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Kind, Rule
from clausebook.read.tree import NoValueReason, Root, Tree, names_read
from clausebook.result import Result

from ..language import in_sentence, labelled, separator, tr
from ..language.messages import tr_message
from ..present.figures import check_cell, raised, unit_text
from ..present.sentences import full_title, value_words
from ..present.simplified import SimplifiedWorking, negated
from ..present.working import as_words, citation, name_in_words, table_remark, trust_flag, working
from . import maths
from .maths import EQUALS, Node

WorkingLine = dict[str, Any]


class CalculationSheet:
    """The lines of a result, each handed out once. Unless it is `full`, they have no notes."""

    def __init__(self, result: Result, full: bool = True) -> None:
        self.result, self.full = result, full
        self.working = SimplifiedWorking(result)
        self._written: set[str] = set()
        self._as_written: dict[str, Node] = {}
        self._first_under: dict[str, str] = {}

    def lines_for(self, names: Iterable[str], within: str = "") -> list[WorkingLine]:
        """Each check and then its steps, or each value after its steps. `within` is the heading."""
        lines = []
        for name in names:
            steps = [each for each in self.working.behind([name]) if each not in self._written]
            self._written.update(steps)
            if name in self.result.checks:
                steps.sort(key=lambda each: each != name)
            shown = (each for each in steps if self.has_line(each) or each == name)
            lines += self._without_repeats([self.line(each, within) for each in shown], within)
        return lines

    def has_line(self, name: str) -> bool:
        """An input has none unless it is worked out, since it stands in the table of inputs."""
        is_input = self.result.trace[name].how in (How.GIVEN, How.DEFAULT)
        return not is_input or self.working.is_worked_out(name)

    def line(self, name: str, within: str = "") -> WorkingLine:
        step = self.result.trace[name]
        rule, demand = step.rule, step.sides[0] if step.sides else None
        is_figure = isinstance(step.value, float) or isinstance(demand, float)
        worked = working(step, self.result, self.working.formula(name) if is_figure else None)
        forms = [tree for tree in (worked.formula, worked.numbers) if tree]
        namer = self._namer(step, [*forms, *self.working.conditions(name)])
        line: WorkingLine = {
            "name": name,
            "title": self.title(name, within),
            "remark": raised(self._remark(step)) if not step.is_stated else worked.remark,
            "note": tr(step.provenance.note) if self.full and rule.kind != Kind.INPUT else "",
            "citation": self.cited(name),
            "flag": trust_flag(step, self.result),
            "verdict": None,
        }
        if rule.kind == Kind.CHECK:
            cell = check_cell(self.result.checks[name])
            made = [] if isinstance(step.value, NoValue) else forms
            if step.value is False and made[1:]:
                made[1] = negated(made[1])
            return line | {
                "maths": [maths.broken(maths.pieces(tree, namer)) for tree in made],
                "verdict": cell.verdict,
                "ratio": cell.ratio,
            }
        own, result = self.symbol(name), [EQUALS, self._value(name, worked.result)]
        if isinstance(worked.formula, ast.Name) and namer(worked.formula.id) == own:
            forms = []
        if isinstance(worked.formula, Root):
            equations = ([*maths.pieces(tree, namer), ["word", ";  "]] for tree in forms)
            runs = [*equations, [["word", f"{tr('so')} "], own, *result]]
        else:
            runs = [[own], *([EQUALS, *maths.pieces(tree, namer)] for tree in forms), result]
        for number, condition in enumerate(self.working.conditions(name)):
            joining = f" {tr('and')} " if number else f"{separator()}  {tr('since')} "
            runs.append([["word", joining], *maths.pieces(condition, namer)])
        return line | {"maths": [*map(maths.broken, runs if is_figure else [result[1:]])]}

    def cited(self, name: str) -> str:
        """Where a value comes from, or for a check, who set its limit."""
        step = self.result.trace[name]
        if step.rule.kind == Kind.CHECK:
            step = cited_step(step, self.result.model, self.result.trace)
        is_own = step.rule.name in self.result.model.own_replacements and not step.is_stated
        cited = tr(step.origin.file.title) if is_own else citation(step, by_title=True)
        is_assumed = step.provenance.basis == "assumption" and not step.provenance.clause
        if cited and is_assumed and not is_own:
            cited = tr("assumed in the rules")
        confirmed = not step.is_stated and self.result.confirmation_of(step.rule.name)
        return f"{cited} ({tr('confirmed')})".lstrip() if confirmed else cited

    def symbol(self, name: str) -> Node:
        return maths.rule_symbol(name, self.result.model.rules[name].symbol)

    def stated(self, name: str) -> dict[str, Node] | str:
        """A table's cell with the value, after its symbol as the latest line wrote it."""
        text = value_text(self.result.trace[name], self.result)
        symbol = self._as_written.get(name) or self.symbol(name)
        if symbol[0] == "word" and name not in self._as_written:
            return text
        value = self._value(name, text) if text[0] in "-0123456789" else ["word", text]
        return {"maths": ["row", symbol, EQUALS, value]}

    def title(self, name: str, within: str) -> str:
        """The rule's title, with its member unless the heading or the check has said that."""
        rule = self.result.model.rules[name]
        is_said = rule.member in (within, within.partition(",")[0]) and rule.kind.is_value
        return tr(rule.title) if is_said else full_title(rule)

    def _value(self, name: str, text: str) -> Node:
        if isinstance(value := self.result.quantity(name), Quantity):
            return maths.quantity(text.partition(" ")[0], value.unit.text)
        return ["word", text]

    def _remark(self, step: Step) -> str:
        """Why there is no value, what a table was read for, or what a yes or a no rests on."""

        def title(name: str) -> str:
            return in_sentence(tr(self.result.model.rules[name].title))

        def value(name: str) -> str:
            return value_words(name, self.result)

        if isinstance(step.value, NoValue):
            if step.value.reason == NoValueReason.NOT_APPLICABLE and not step.value.detail:
                return tr("no limit applies to this design")
            return tr_message(step.value.cause)
        if step.rows:
            remark = table_remark(step, self.result, title, value, with_rows=self.full)
            file = tr(step.origin.file.title)
            return remark if self.cited(step.rule.name) else f"{remark} ({file})"
        is_yes_or_no = isinstance(step.value, bool) and not step.sides
        facts = self.working.facts(step.rule.name) if is_yes_or_no else []
        return "; ".join(labelled(title(each), value(each)) for each in facts)

    def _without_repeats(self, lines: list[WorkingLine], heading: str) -> list[WorkingLine]:
        """What was worked out with the same numbers under an earlier heading shares one line."""
        kept: list[WorkingLine] = []
        repeated: dict[str, list[list[Node]]] = {}
        for line in lines:
            rule = self.result.model.rules[line["name"]]
            wording = repr([rule.title, line["maths"], line["remark"], line["citation"]])
            earlier = self._first_under.setdefault(wording, heading)
            is_plain = not (line["verdict"] or line["flag"] or rule.output)
            rests_on_new = {*self.working.grounds(rule.name)} & {each["name"] for each in kept}
            if earlier != heading and is_plain and not rests_on_new:
                printed = working(self.result.trace[rule.name], self.result, None).result
                value = self._value(rule.name, printed)
                repeated.setdefault(earlier, []).append([self.symbol(rule.name), EQUALS, value])
            else:
                kept.append(line)
        at = 1 if kept and kept[0]["verdict"] else 0
        kept[at:at] = (_shared(earlier, runs) for earlier, runs in repeated.items())
        return kept

    def _namer(self, step: Step, trees: Iterable[Tree]) -> maths.Namer:
        """Symbols for the names in the step's line."""
        names = {name.id for tree in trees for name in names_read(tree)}
        read = [self.result.trace[name] for name in names]
        symbols = {each.rule.name: self._symbol_within(step, read, each) for each in read}
        self._as_written |= symbols
        return lambda name: symbols.get(name) or self.symbol(name)

    def _symbol_within(self, line: Step, read: Sequence[Step], step: Step) -> Node:
        """The symbol of `step` in the line of another, whose formula has `read` these.

        It is qualified if the line holds another like it, or if its rule is worked out for several
        members, with different results, and the line is not of the same member.
        """
        rule, symbol = step.rule, _written(step.rule)
        others = [each for each in [line, *read] if each is not step]
        if not rule.parts:  # It has only its own name to go by, which is long.
            others = [each for each in others if each.value != step.value]
        is_shared = any(_written(each.rule) == symbol for each in others)
        rivals = [each for each in self._by_symbol.get(symbol, []) if each.value != step.value]
        is_one_of_several = any(each.rule.origin is rule.origin for each in rivals)
        if not (is_shared or (is_one_of_several and rule.member != line.rule.member)):
            return self.symbol(rule.name)
        taken = {each for other in [line, *rivals] for each in _qualifiers(other.rule)}
        *shorter, whole = _qualifiers(rule)
        of_its_member = shorter[-2] if rule.parts and not is_shared else whole
        qualifier = next((each for each in shorter if each not in taken), None) or of_its_member
        return maths.rule_symbol(rule.name, rule.symbol, qualifier)

    @cached_property
    def _by_symbol(self) -> dict[str, list[Step]]:
        sharing: dict[str, list[Step]] = {}
        for step in self.result.steps:
            if isinstance(step.value, float) and self.working.stands_alone(step.rule.name):
                sharing.setdefault(_written(step.rule), []).append(step)
        return sharing


def value_text(step: Step, result: Result) -> str:
    is_number = isinstance(step.value, float)
    words = value_words(step.rule.name, result)
    return unit_text(words) if is_number and words[0] in "-0123456789" else words


def _written(rule: Rule) -> str:
    return rule.symbol or rule.name.rpartition(".")[2]


def _qualifiers(rule: Rule) -> list[str]:
    """For a moment in the part "Post, wind": "wind", "post wind", and then its own name."""
    titles = (tr(each.title) or name_in_words(each.name) for each in rule.parts)
    pieces = [(re.split("[,.]", title)[-1], title) for title in titles]
    own = as_words(rule.name), name_in_words(rule.name)
    names = (name for pair in [*pieces, own] for name in pair)
    return [in_sentence(" ".join(re.split("[,._ ]+", name.strip()))) for name in names]


def _shared(heading: str, runs: list[list[Node]]) -> WorkingLine:
    """A line for several values, which therefore has no rule's name."""
    parted = [[*run, ["word", ";  "]] for run in runs[:-1]] + runs[-1:]
    empty = {"name": "", "remark": "", "note": "", "citation": "", "flag": "", "verdict": None}
    title = tr("As for {heading}", heading=tr(heading))
    return empty | {"title": title, "maths": [*map(maths.broken, parted)]}
