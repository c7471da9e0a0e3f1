"""The form of a value, a formula or cases. Any of the three can be turned into another."""

import ast
from contextlib import suppress
from functools import cached_property
from typing import Any

from clausebook.errors import ClausebookError, refusal
from clausebook.read.cases import read_term
from clausebook.read.formula import parse_formula
from clausebook.read.operations import FUNCTIONS
from clausebook.read.rules import Kind, Rule
from clausebook.read.tree import Marker, Number
from clausebook.resolve.graph import downstream, graph_of
from clausebook.resolve.model import Model

from ...present.figures import unit_text
from ...report import maths
from ...report.html import mathml
from ..requests import Data
from .cells import is_same_cell, one_line, read_cell, unit_of
from .filled_form import FilledForm, FormBody, Path
from .targets import Entry

INTERCHANGEABLE = ("value", "formula", "cases")
_SLOTS: list[tuple[str, ...]] = [
    *((key,) for key in INTERCHANGEABLE),
    *[("check",), ("require",), ("input", "default"), ("solve", "such_that")],
]


def slot_of(entry: Entry) -> tuple[str, ...] | None:
    """The keys that lead to what this form would edit, if the entry has any such."""
    for first, *second in _SLOTS:
        if entry.get(first) and all(key in entry[first] for key in second):
            return (first, *second)
    return None


class FormulaForm:
    """The form of a rule that is not a table."""

    def __init__(self, entry: Entry, slot: tuple[str, ...], rule: Rule, model: Model) -> None:
        self._entry, self._slot, self._rule, self._model = entry, slot, rule, model
        self._unit = unit_of(rule.name, model)
        self._said = self._entry[slot[0]][slot[1]] if slot[1:] else self._entry[slot[0]]
        others = ("value", "formula") if rule.input else ("formula",)
        self._kinds = INTERCHANGEABLE if slot[0] in INTERCHANGEABLE else others

    def shown(self) -> Data:
        model, allowed = self._model, self._rule.input
        return {
            "body": self._body.model_dump(),
            "kinds": self._kinds,
            "slot": self._slot[-1],
            "unit": self._unit and unit_text(self._unit.text),
            "unit_in_formulas": self._unit and self._unit.text,
            "choices": list(allowed.choices.items()) if allowed else [],
            "functions": list(FUNCTIONS),
            "names": [
                [name, rule.full_title, unit_text(model.units[rule.name].text)]
                for name, rule in self._visible.items()
            ],
        }

    def filled(self, body: FormBody, citation: dict[str, str], is_cited: bool) -> FilledForm:
        if body.kind not in self._kinds or any(len(row) != 2 for row in body.rows):
            raise refusal(f"This rule cannot be given as {body.kind}.")
        filled, slot = FilledForm(dict(self._entry)), self._slot
        if slot[0] in INTERCHANGEABLE:
            slot = (body.kind,)
        if body.kind != "cases":
            filled.fields |= {slot: "text", (): "text"}
        match body.kind:
            case "value":
                said: Any = self._value(body.text, filled)
            case "formula":
                said = _formula(body.text, self._said, "text", filled)
            case _:
                said = self._cases(body, filled)
        inner = self._entry[slot[0]] | {slot[1]: said} if slot[1:] else said
        filled.entry = dict(
            (slot[0], inner) if key == self._slot[0] else (key, value)
            for key, value in self._entry.items()
        )
        if slot != self._slot and self._unit and self._unit.text:
            filled.entry.setdefault("unit", self._unit.text)  # A value may have carried it.
        filled.needs_source = filled.entry != self._entry
        if filled.needs_source or is_cited:
            filled.state(citation)
        return filled

    def typeset(self, body: FormBody) -> Data:
        """The MathML of each field that holds a formula, and the names that those read."""
        texts = {} if body.kind == "value" else {"text": body.text}
        for number, row in enumerate(body.rows if body.kind == "cases" else ()):
            texts |= {f"{number}:{index}": text for index, text in enumerate(row)}
        runs, read = {}, set()
        for name, text in texts.items():
            with suppress(ClausebookError):
                is_term = body.kind == "cases" and not name.endswith(":0")
                formula = read_term(text, self._unit) if is_term else parse_formula(text)
                pieces = maths.pieces(formula.tree, self._symbol)
                is_bare = isinstance(formula.tree, Marker) or pieces == [["number", text]]
                runs[name] = "" if is_bare else "".join(map(mathml, maths.broken(pieces)))
                read |= {each.id for each in formula.names}
        legend = [
            [mathml(self._symbol(name)), name, rule.full_title]
            for name, rule in self._visible.items()
            if name in read
        ]
        return {"maths": runs, "legend": legend}

    @cached_property
    def _body(self) -> FormBody:
        if self._slot == ("cases",):
            rows = [[one_line(c["when"]), one_line(c["then"])] for c in self._said if "when" in c]
            otherwise = one_line(self._said[-1].get("otherwise", ""))
            return FormBody(kind="cases", rows=rows, text=otherwise)
        text, formula = one_line(self._said), self._rule.formula
        is_fixed = formula and isinstance(formula.tree, Number | ast.Constant)
        if self._slot == ("value",) or (self._rule.input and is_fixed and "[" not in text):
            bare = text.removesuffix(f" {self._unit.text}") if self._unit else text
            return FormBody(kind="value", text=bare)
        return FormBody(kind="formula", text=text)

    @cached_property
    def _visible(self) -> dict[str, Rule]:
        """The rules that the formula may read, by the names that they have where it stands."""
        model = self._model
        circular = downstream(graph_of(model), [self._rule.name]) | {self._rule.name}
        visible: dict[str, Rule] = {}
        for prefix in (*(f"{part.name}." for part in reversed(self._rule.parts)), ""):
            for name, rule in model.rules.items():
                is_usable = rule.kind != Kind.ADVICE and name not in model.former_names
                if name.startswith(prefix) and is_usable:
                    visible.setdefault(name.removeprefix(prefix), rule)
        return {name: rule for name, rule in visible.items() if rule.name not in circular}

    def _symbol(self, name: str) -> maths.Node:
        rule = self._rule if name == self._rule.origin.name else self._visible.get(name)
        return maths.rule_symbol(name, rule.symbol if rule else None)

    def _value(self, typed: str, filled: FilledForm) -> str:
        text = one_line(typed)
        if self._body.kind == "value" and text == self._body.text:
            return str(self._said)
        with filled.reading("text"):
            text = read_cell(text, self._unit, with_unit=True)
        is_same = self._body.kind == "value" and is_same_cell(text, self._said, self._unit)
        return str(self._said) if is_same else text

    def _cases(self, body: FormBody, filled: FilledForm) -> list[dict[str, str]]:
        if not body.rows:
            raise refusal("There must be at least one case.")
        before = self._said if self._slot == ("cases",) else []
        spelt = {one_line(text): text for case in before for text in case.values()}

        def piece(text: str, path: Path, name: str) -> str:
            filled.fields[("cases", *path)] = name
            return _formula(text, spelt.get(one_line(text)), name, filled)

        cases = [
            {"when": piece(when, (n, "when"), f"{n}:0"), "then": piece(then, (n, "then"), f"{n}:1")}
            for n, (when, then) in enumerate(body.rows)
        ]
        if one_line(body.text):
            cases.append({"otherwise": piece(body.text, (len(cases), "otherwise"), "text")})
        return cases


def _formula(typed: str, before: object, name: str, filled: FilledForm) -> str:
    """The formula on one line, or as it was wrapped if it has not changed."""
    text = one_line(typed)
    if not text:
        filled.faults[name] = "This is empty."
    return before if isinstance(before, str) and one_line(before) == text else text
