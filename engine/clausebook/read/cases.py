"""Read the formulas that are written in several pieces: `cases`, and `solve`.

`cases` become the tree of `a if condition else b`, which every later pass knows.
"""

import ast
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import ClausebookError, Place, Problems, located, refusal
from . import tree as t
from .document import place_of
from .formula import parse_formula
from .quantities import read_quantity, starts_with_number
from .rules import Rule, folded
from .tables import NO_VALUE_WORDS
from .tree import Formula, NoValueReason, Number, Root, Tree, Unknown
from .units import NO_UNIT, Unit

NO_CASE = "none of its cases holds"


@dataclass(frozen=True, eq=False)
class JoinedFormula(Formula):
    """Cases, or a `solve` if there is an `unknown`. Each piece keeps its own place in the file."""

    pieces: tuple[Formula, ...]
    unknown: Unknown | None = None

    def place(self, node: Tree) -> Place | None:
        holder = next((each for each in self.pieces if node in t.descendants(each.tree)), None)
        if holder is None and isinstance(node, ast.IfExp):
            return self.place(node.body)
        return holder.place(node) if holder else place_of(self.text)

    def renamed(self, rename: Callable[[ast.Name], str]) -> Formula:
        pieces = [piece.renamed(rename) for piece in self.pieces]
        return _solution(self.unknown, pieces) if self.unknown else _cases(pieces)


def _cases(pieces: Sequence[Formula]) -> Formula:
    """The pieces are each condition with its value, and then the value for otherwise."""
    tree = pieces[-1].tree
    for condition, value in reversed(list(zip(pieces[:-1:2], pieces[1::2], strict=True))):
        tree = ast.IfExp(condition.tree, value.tree, tree)
    return JoinedFormula(tree, pieces[0].text, tuple(pieces))


def _solution(unknown: Unknown, pieces: Sequence[Formula]) -> Formula:
    root = Root()
    root.unknown = unknown
    root.equation, root.low, root.high = (piece.tree for piece in pieces)
    return JoinedFormula(root, pieces[0].text, tuple(pieces), unknown)


def read_cases(written: Sequence[Mapping[str, str]], unit: Unit | None) -> Formula:
    """The cases, or one error with the faults of them all."""
    *earlier, last = written
    closed = bool(earlier) and last.keys() == {"otherwise"}
    problems, pieces = Problems(), []
    for case in written:
        if case.keys() != {"when", "then"} and not (closed and case is last):
            mend = "Only the last of several cases may be an 'otherwise', and it stands alone."
            problems.add("A case needs a 'when' and a 'then'.", place_of(case), mend)
        for key in sorted(case, reverse=True):
            with problems.collect():
                text = case[key]
                pieces.append(parse_formula(text) if key == "when" else read_term(text, unit))
    problems.raise_any()
    if not closed:
        pieces.append(Formula(t.marker(NoValueReason.UNDETERMINED, NO_CASE), last["then"]))
    return _cases(pieces)


def read_term(text: str, unit: Unit | None) -> Formula:
    """A formula, or a value as a table's cell would hold it. A bare number is in `unit`."""
    if folded(text) in NO_VALUE_WORDS:
        return Formula(t.marker(NO_VALUE_WORDS[folded(text)]), text)
    try:
        formula = parse_formula(text)
    except ClausebookError as as_formula:
        try:
            return _quantity(text, unit)
        except ClausebookError:
            raise as_formula from None
    size = formula.tree.operand if isinstance(formula.tree, ast.UnaryOp) else formula.tree
    is_bare = isinstance(size, Number) and not size.quantity.unit.text and starts_with_number(text)
    return _quantity(text, unit) if is_bare else formula


def _quantity(text: str, unit: Unit | None) -> Formula:
    with located(place_of(text)):
        return Formula(t.number(read_quantity(text, unit or NO_UNIT)), text)


def read_solve(written: Mapping[str, Any], rule: Rule) -> Formula:
    """In the equation, the rule's own name stands for the value that is sought."""
    unknown = Unknown()
    unknown.name, unknown.symbol, unknown.unit = rule.name, rule.symbol, rule.unit
    problems, pieces = Problems(), []
    with problems.collect():
        pieces.append(_equation(written["such_that"], unknown))
    for text in written["between"]:
        with problems.collect():
            pieces.append(read_term(text, rule.unit))
    problems.raise_any()
    return _solution(unknown, pieces)


def _equation(text: str, unknown: Unknown) -> Formula:
    def marked(node: Tree) -> Tree:
        if isinstance(node, ast.Name) and node.id == unknown.name:
            return unknown
        return t.with_children(node, marked)

    written = parse_formula(text).tree
    if not (isinstance(written, ast.Compare) and isinstance(written.ops[0], ast.Eq)):
        mend = "Write two sides with '==' between them."
        raise refusal("'such_that' must be an equation.", place_of(text), mend)
    tree = marked(written)
    if unknown not in t.descendants(tree):
        mend = f"Write '{unknown.name}' for the value that is sought."
        raise refusal(f"The equation does not hold '{unknown.name}'.", place_of(text), mend)
    if any(t.is_given(each) and unknown in t.children(each) for each in t.descendants(tree)):
        raise refusal(f"given() needs an input; '{unknown.name}' is not.", place_of(text))
    return Formula(tree, text)
