"""Check the types and dimensions of formulas and rules, once, at load."""

import ast
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from ..errors import Problem, Problems, quoted, refusal
from ..read import tree as t
from ..read.document import place_of
from ..read.operations import FUNCTIONS, Takes
from ..read.rules import Kind, Need, Rule
from ..read.tree import Formula, Marker, NoValueReason, Number, Root, Tree, Unknown
from ..read.units import NO_UNIT, PLAIN, Dimension, Unit, usual_unit
from ..suggestions import suggestion


@dataclass(frozen=True)
class Words:
    """A value that is one of these words."""

    choices: tuple[str, ...]

    def __str__(self) -> str:
        return "a word"


@dataclass(frozen=True)
class Truth:
    def __str__(self) -> str:
        return "a condition"


_DIVIDE_OUT = "Divide the unit out, as in t / 1[h]."
_ROUND_TO_A_STEP = (
    "Give a step: round_up(x, 25[mm]), round_down(x, 25[mm]) or round(x / 5[mm]) * 5[mm]."
)
TRUTH = Truth()
Type = Dimension | Words | Truth | None
"""None is the type of a value that is always absent, which fits anywhere."""


class TypeCheck:
    """The types in one formula, given those of the rules that it reads.

    A piece that is at fault is taken to fit anywhere, so that every fault is found, and found once.
    """

    def __init__(self, formula: Formula, types: Mapping[str, Type], rules: Mapping[str, Rule]):
        self._formula = formula
        self._types = types
        self._rules = rules
        self._sought: Type = None
        self._problems = Problems()

    def of(self, node: Tree) -> Type:
        found = self._of(node)
        self._problems.raise_any()
        return found

    def condition(self, node: Tree) -> None:
        self._condition(node)
        self._problems.raise_any()

    def _of(self, node: Tree) -> Type:
        match node:
            case ast.Name():
                if node.id in self._rules and self._rules[node.id].kind == Kind.ADVICE:
                    self._note(f"'{node.id}' is advice, and has no value.", node)
                return self._types.get(node.id)
            case Number():
                return node.quantity.unit.dimension
            case Marker():
                return None
            case Unknown():
                return self._sought
            case Root():
                return self._root(node)
            case ast.Constant():
                return Words((str(node.value),))
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.UnaryOp(op=ast.USub()):
                return self._dimension(node.operand)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp():
                self._condition(node.test)
                return self._common([node.body, node.orelse], "choose between")
            case ast.Call():
                return self._call(node)
        for operand in t.children(node):
            self._condition(operand)
        return TRUTH

    def _condition(self, node: Tree) -> None:
        if (found := self._of(node)) not in (TRUTH, None):
            mend = "Compare it with something, as in 'span > 1[m]'."
            self._note(f"{_shown(node)} is {found}, where a condition is needed.", node, mend)

    def _dimension(self, node: Tree) -> Dimension | None:
        return self._numeric(self._of(node), node)

    def _numeric(self, found: Type, node: Tree) -> Dimension | None:
        if not isinstance(found, Words | Truth):
            return found
        mend = "To count a condition, write if(condition, 1, 0)." if found == TRUTH else ""
        self._note(f"{_shown(node)} is {found}, where a number is needed.", node, mend)
        return None

    def _common(self, nodes: Iterable[Tree], verb: str) -> Type:
        """The one type that all of `nodes` have. A bare 0 suits any dimension."""
        faults = len(self._problems)
        typed = [(node, found) for node in nodes if (found := self._of(node)) is not None]
        if all(isinstance(found, Dimension) for _, found in typed):
            zeros = typed if len(self._problems) == faults else []
            typed = [each for each in typed if not is_zero(each[0])] or zeros
        if not typed:
            return None
        first, kind = typed[0]
        words: list[str] = []
        for node, found in typed:
            if isinstance(kind, Words) and isinstance(found, Words):
                words += found.choices
            elif found != kind:
                cause = (
                    f"The dimensions differ: cannot {verb} {_shown(first)}, which is {kind}, "
                    f"and {_shown(node)}, which is {found}."
                )
                mend = "Give a number its unit, as in 25[mm]." if PLAIN in (kind, found) else ""
                self._note(cause, node, mend)
                return None
        return Words(tuple(dict.fromkeys(words))) if words else kind

    def _arithmetic(self, node: ast.BinOp) -> Type:
        if t.is_sum(node):
            return self._numeric(self._common(t.children(node), "add or subtract"), node.left)
        left, right = self._dimension(node.left), self._dimension(node.right)
        if left is None or right is None:
            return None
        if not isinstance(node.op, ast.Pow):
            return left * right if isinstance(node.op, ast.Mult) else left / right
        if right != PLAIN:
            self._not_plain(node.right, right, "An exponent", _DIVIDE_OUT)
            return None
        if left == PLAIN:
            return PLAIN
        if (exponent := _constant(node.right)) is None:
            cause = (
                f"{_shown(node.left)} has a dimension, so its exponent must be a written number."
            )
            self._note(cause, node.right, "Or divide the unit out, as in (t / 1[h])^n.")
            return None
        return left**exponent

    def _not_plain(self, node: Tree, found: Dimension, role: str, mend: str) -> None:
        self._note(f"{role} has no dimension, but {_shown(node)} is {found}.", node, mend)

    def _comparison(self, node: ast.Compare) -> Type:
        left, right = t.children(node)
        others = t.children(right) if isinstance(right, ast.Tuple) else [right]
        common = self._common([left, *others], "compare")
        if isinstance(node.ops[0], ast.Lt | ast.LtE | ast.Gt | ast.GtE):
            self._numeric(common, left)
        elif isinstance(common, Words):
            for other in others:
                self._possible(left, other)
                self._possible(other, left)
        return TRUTH

    def _possible(self, value: Tree, word: Tree) -> None:
        """A misspelt word would never match, and would silently take the other branch."""
        if isinstance(word, ast.Constant) and not isinstance(value, ast.Constant):
            found = self._of(value)
            if isinstance(found, Words) and word.value not in found.choices:
                cause = f"{_shown(value)} is never {quoted(word.value)}."
                self._note(cause, word, suggestion(str(word.value), found.choices))

    def _call(self, node: ast.Call) -> Type:
        name, argument = t.function_name(node), node.args[0]
        function = FUNCTIONS[name]
        if function.takes == Takes.INPUT:
            assert isinstance(argument, ast.Name)
            if argument.id in self._rules and self._rules[argument.id].kind != Kind.INPUT:
                self._note(f"{name}() needs an input; '{argument.id}' is not.", argument)
            return TRUTH
        if function.takes == Takes.ANYTHING:
            self._of(argument)
            return TRUTH
        dimension = self._numeric(self._common(node.args, "compare"), argument)
        if function.takes == Takes.ALIKE:
            return dimension and dimension**function.power
        if dimension is not None and dimension != PLAIN:
            mend = _ROUND_TO_A_STEP if function.takes == Takes.COUNT else _DIVIDE_OUT
            self._not_plain(argument, dimension, f"The argument of {name}()", mend)
            return None
        return PLAIN

    def _root(self, node: Root) -> Type:
        """What is sought has the dimension of its rule's unit, or else that of its bounds."""
        bounds, unit = [node.low, node.high], node.unknown.unit
        self._sought = unit.dimension if unit else None
        self._sought = self._numeric(self._common([node.unknown, *bounds], "compare"), node.low)
        sides = t.children(node.equation)
        self._numeric(self._common(sides, "equate"), sides[0])
        return self._sought

    def _note(self, cause: str, node: Tree, mend: str = "") -> None:
        self._problems.add(cause, self._formula.place(node), mend)


def is_zero(node: Tree) -> bool:
    return isinstance(node, Number) and node.quantity.si == 0 and not node.quantity.unit.text


def written_number(node: Tree) -> float | None:
    """The SI value of a piece that is only numbers and the four operations."""
    exact = _constant(node)
    return None if exact is None or abs(exact) > sys.float_info.max else float(exact)


def _constant(node: Tree) -> Fraction | None:
    """The exact value of an exponent such as `1/3` or `-0.5`."""
    if isinstance(node, Number):
        return Fraction(repr(node.quantity.si))
    if not isinstance(node, ast.BinOp | ast.UnaryOp):
        return None
    operands = [each for child in t.children(node) if (each := _constant(child)) is not None]
    match node, operands:
        case ast.UnaryOp(op=ast.USub()), [only]:
            return -only
        case ast.BinOp(op=ast.Add() | ast.Sub()), [left, right]:
            return left + right if isinstance(node.op, ast.Add) else left - right
        case ast.BinOp(op=ast.Mult()), [left, right]:
            return left * right
        case ast.BinOp(op=ast.Div()), [left, right] if right:
            return left / right
    return None


def _shown(node: Tree) -> str:
    return quoted(t.write(node))


def rule_type(rule: Rule, types: Mapping[str, Type], rules: Mapping[str, Rule]) -> Type:
    declared = declared_type(rule)
    if rule.formula is None:
        return declared
    check, tree = TypeCheck(rule.formula, types, rules), rule.formula.tree
    if rule.kind in (Kind.CHECK, Kind.REQUIRE):
        check.condition(tree)
        return TRUTH
    found = check.of(tree)
    if declared is None:
        return found
    if isinstance(declared, Words) and isinstance(found, Words):
        for word in (word for word in found.choices if word not in declared.choices):
            cause = f"This can give {quoted(word)}, which is not a choice of '{rule.name}'."
            raise refusal(cause, rule.formula.place(tree), suggestion(word, declared.choices))
    elif found not in (declared, None) and not (is_zero(tree) and isinstance(declared, Dimension)):
        cause = f"Wrong dimension: '{rule.name}' is declared as {declared}, but this gives {found}."
        raise refusal(cause, rule.formula.place(tree), "Check the formula and the 'unit'.")
    return declared


def unmet_needs(
    supplied: Iterable[tuple[Need, str]], types: Mapping[str, Type], rules: Mapping[str, Rule]
) -> Iterator[Problem]:
    """Where a rule is not of the dimension in which a file says that it needs it."""
    for need, name in supplied:
        if need.unit and types.get(name) not in (need.unit.dimension, None):
            cause = f"'{need.name}' is needed as {need.unit.dimension}, but it is {types[name]}."
            also = tuple(filter(None, [rules[name].place]))
            yield Problem(cause, place_of(need.name), also=also)


def declared_type(rule: Rule) -> Type:
    """What the rule says that it is, whatever its formula gives."""
    if rule.kind in (Kind.CHECK, Kind.REQUIRE):
        return TRUTH
    if rule.input and rule.input.choices:
        return Words(tuple(map(str, rule.input.choices)))
    if rule.unit:
        return rule.unit.dimension
    if rule.table:
        words = [
            str(row.cell) for row in rule.table.rows if not isinstance(row.cell, NoValueReason)
        ]
        return Words(tuple(dict.fromkeys(words))) if words else None
    # An input with no unit takes its type from its default, if that is a formula.
    return PLAIN if rule.kind == Kind.INPUT and rule.formula is None else None


def shown_unit(
    rule: Rule,
    replaced: list[Rule],
    types: Mapping[str, Type],
    units: Mapping[str, Unit],
    rules: Mapping[str, Rule],
) -> Unit:
    """The rule's own unit, or a fitting one. That of a check is for its demand and limit."""
    found, tree = types[rule.name], rule.formula and rule.formula.tree
    if rule.kind == Kind.CHECK and rule.formula and tree:
        while isinstance(tree, ast.IfExp):
            tree = tree.body
        sides = t.children(tree) if isinstance(tree, ast.Compare) else []
        check = TypeCheck(rule.formula, types, rules)
        numeric = (side for side in sides if not isinstance(side, ast.Tuple) and not is_zero(side))
        found = next(filter(None, map(check.of, numeric)), None)
    for unit in filter(None, (each.unit for each in [rule, *replaced])):
        if found is not None and found != unit.dimension:
            cause = f"Wrong dimension: '{rule.name}' must be {unit.dimension}, but this is {found}."
            raise refusal(cause, rule.place)
    if rule.unit or not isinstance(found, Dimension) or found == PLAIN:
        unit = rule.unit or NO_UNIT
    else:
        unit = (tree and _unit_within(tree, found, units)) or usual_unit(found)
    # A unit taken over from another rule comes without that rule's digits.
    return unit if unit.digits == rule.digits else replace(unit, digits=rule.digits)


def _unit_within(node: Tree, dimension: Dimension, units: Mapping[str, Unit]) -> Unit | None:
    """The unit of the first value in `node` that has this dimension."""
    if isinstance(node, ast.Name | Number):
        unit = node.quantity.unit if isinstance(node, Number) else units.get(node.id, NO_UNIT)
        return unit if unit.dimension == dimension else None
    inside = [node.high, node.low] if isinstance(node, Root) else t.children(node)
    found = (_unit_within(child, dimension, units) for child in inside)
    return next(filter(None, found), None)
