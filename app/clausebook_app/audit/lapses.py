"""Find the sums that can take a check with them, because one of their terms may not apply."""

import ast
from collections.abc import Iterator

from clausebook.errors import Problem, quoted
from clausebook.evaluate.coverage import LAPSE_MEND
from clausebook.read.operations import FUNCTIONS, OPERATORS, Takes
from clausebook.read.rules import Kind, Rule
from clausebook.read.tree import (
    Formula,
    Marker,
    NoValueReason,
    Tree,
    children,
    function_name,
    write,
)
from clausebook.resolve.model import Model

Causes = dict[str, Problem | None]
"""Why a value may not apply. Each cause has a warning if it only gets there through such a sum."""


def lapses(model: Model) -> Iterator[Problem]:
    """A warning for each. A rule with a `when`, or with cases, has said what it means."""
    known: dict[str, Causes] = {}
    for name in model.order:
        rule = model.rules[name]
        conditions: Causes = dict.fromkeys(write(each.tree) for each in rule.when)
        found = [conditions, *(_of(each.tree, each, rule, known) for each in rule.formulas())]
        if rule.table and any(row.cell == NoValueReason.NOT_APPLICABLE for row in rule.table.rows):
            found.append({rule.name: None})
        has_own_condition = "when" in rule.origin.written
        known[name] = conditions if has_own_condition else _joined(found)
        if rule.kind in (Kind.CHECK, Kind.REQUIRE):
            yield from filter(None, known[name].values())


def _of(node: Tree, formula: Formula, rule: Rule, known: dict[str, Causes]) -> Causes:
    def inside() -> list[Causes]:
        return [_of(child, formula, rule, known) for child in children(node)]

    match node:
        case ast.Name():
            return known[node.id]
        case Marker(reason=NoValueReason.NOT_APPLICABLE):
            return {rule.name: None}
        case ast.IfExp() | ast.BoolOp():
            test, *branches = inside()
            is_own = any(rule.name in each for each in branches)
            return test | ({rule.name: None} if is_own else {})
        case ast.BinOp():
            operation = OPERATORS[type(node.op)]
        case ast.Call():
            operation = FUNCTIONS[function_name(node)]
        case _:
            return _joined(inside())
    if operation.passes_over or operation.takes in (Takes.ANYTHING, Takes.INPUT):
        return {}
    terms = inside()
    causes = _joined(terms)
    for cause, warning in causes.items():
        if operation.has_terms and not warning and not all(cause in term for term in terms):
            term = next(t for t, own in zip(children(node), terms, strict=True) if cause in own)
            said = f"{quoted(write(term))} may not apply, and a check would be left out for that."
            causes[cause] = Problem(said, formula.place(term), LAPSE_MEND)
    return causes


def _joined(pieces: list[Causes]) -> Causes:
    """A cause that reaches any piece plainly is no lapse."""
    found: Causes = {}
    for piece in pieces:
        found |= {cause: found.get(cause, warning) and warning for cause, warning in piece.items()}
    return found
