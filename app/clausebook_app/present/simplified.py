"""A result's working as an engineer would write it out, without the wiring of the rules.

A switch has no line, nor has a value that is only passed on or one that does not apply. A rule
that is marked as `wiring` is written out where it is read. Terms that are zero are dropped.
Whatever is overridden, replaced by an office, unsealed or unconfirmed always keeps its line.
"""

import ast
from collections import Counter
from collections.abc import Iterable, Iterator

from clausebook.evaluate.arithmetic import Arithmetic
from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.rules import comparison
from clausebook.evaluate.trace import How, Step
from clausebook.read import tree as t
from clausebook.read.document import is_yes
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Kind
from clausebook.read.tree import Number, Root, Tree, names_read
from clausebook.read.units import read_unit
from clausebook.result import Result

from .working import applied_formula, citation, trust_flag

_OPPOSITES: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
}


class SimplifiedWorking:
    """For each value: its formula, the comparisons that chose that, and the values behind it."""

    def __init__(self, result: Result) -> None:
        self.result, self._trace = result, result.trace
        self._readers = Counter(read for step in result.steps for read in step.reads)
        values = {name: step.value for name, step in result.trace.items()}
        self._arithmetic = Arithmetic(values, {*result.given.inputs, *result.given.overrides})
        self._formulas: dict[str, Tree | None] = {}
        self._conditions: dict[str, list[Tree]] = {}
        self._terms: dict[str, Tree] = {}

    def formula(self, name: str) -> Tree | None:
        """None if there is nothing to work out, as for a given value or a table's."""
        self._simplify_up_to(name)
        tree = self._formulas[name]
        return None if isinstance(tree, Number | ast.Constant | t.Marker) else tree

    def conditions(self, name: str) -> list[Tree]:
        """The comparisons of figures that decided which formula applies, each as it came out."""
        self._simplify_up_to(name)
        return self._conditions[name]

    def stands_alone(self, name: str) -> bool:
        """Whether formulas show this value under its own symbol."""
        self._simplify_up_to(name)
        term = self._terms[name]
        return isinstance(term, ast.Name) and term.id == name

    def grounds(self, name: str) -> list[str]:
        """The figures that the line of `name` shows."""
        step = self._trace[name]
        if self.looked_up_default(step):
            return self.grounds(step.reads[0])
        trees = [self.formula(name), *self.conditions(name)]
        if step.rows and step.rule.table:
            trees += (self._terms[key] for key in step.rule.table.keys if key in step.reads)
        if isinstance(step.value, bool) and not step.sides:
            return [each for each in self.facts(name) if self._is_figure(each)]
        read = (each.id for tree in trees if tree for each in names_read(tree))
        return [each for each in dict.fromkeys(read) if self._is_figure(each)]

    def shares(self, name: str) -> dict[str, float]:
        """How much each ground counts: its share of a sum, or 0 if it does not govern."""
        shares = dict.fromkeys(self.grounds(name), 0.0)
        tree = self.formula(name)
        for read, share in self._shares(self._governing(tree), 1) if tree else ():
            if read in shares:
                shares[read] = max(shares[read], share)
        compared = (each.id for test in self.conditions(name) for each in names_read(test))
        return shares | dict.fromkeys(shares.keys() & compared, 0.5)

    def _shares(self, node: Tree, share: float) -> Iterator[tuple[str, float]]:
        if isinstance(node, ast.Name):
            yield node.id, share
        terms = t.children(node)
        is_a_sum = t.is_sum(node) and not _holds_the_unknown(node)
        values = [self._arithmetic.value(each) for each in terms if is_a_sum]
        sizes = [abs(each) for each in values if isinstance(each, float)]
        for at, term in enumerate(terms):
            is_weighed = len(sizes) == len(terms) and max(sizes) > 0
            yield from self._shares(term, share * sizes[at] / max(sizes) if is_weighed else share)

    def facts(self, name: str) -> list[str]:
        """The figures and words on which a yes or a no rests."""
        found: dict[str, None] = {}
        pending = [name]
        for each in pending:
            tree = self.formula(each)
            for read in (node.id for node in names_read(tree)) if tree else ():
                value = self._trace[read].value
                if isinstance(value, bool) and read not in pending:
                    pending.append(read)
                elif isinstance(value, float | str):
                    found[read] = None
        return list(found)

    def behind(self, names: Iterable[str]) -> list[str]:
        """`names` and all that their working shows, each after the values that it needs."""
        names = list(names)
        shown = {step.rule.name for step in self._trace.behind(names, self.grounds)}
        in_order = (step.rule.name for step in self._every_step_behind(names))
        return [name for name in in_order if name in shown]

    def is_worked_out(self, name: str) -> bool:
        """Whether it has a formula to show. A default that is only looked up has none."""
        return bool(self.formula(name)) and not self.looked_up_default(self._trace[name])

    def looked_up_default(self, step: Step) -> Step | None:
        """The table that an input's default is read from, if nothing else reads it."""
        tree = step.working
        if step.how != How.DEFAULT or not isinstance(tree, ast.Name) or self._readers[tree.id] > 1:
            return None
        source = self._trace[tree.id]
        return source if len(source.rows) == 1 else None

    def _every_step_behind(self, names: Iterable[str]) -> list[Step]:
        """Through all that each step read, and so also into what does not apply."""
        return self._trace.behind(names, lambda name: self._trace[name].reads)

    def _simplify_up_to(self, name: str) -> None:
        if name in self._terms:
            return
        for step in self._every_step_behind([name]):
            if (each := step.rule.name) not in self._terms:
                tree = applied_formula(step, self.result)
                self._formulas[each] = tree and self._simplified(tree, bool(step.provenance.clause))
                self._conditions[each] = self._decided_by(step)
                self._terms[each] = self._term(step)

    def _term(self, step: Step) -> Tree:
        """What stands for a value in the formulas that read it."""
        name, tree = step.rule.name, self._formulas[step.rule.name]
        own, quantity = ast.Name(name, ast.Load()), self.result.quantity(name)
        departs = trust_flag(step, self.result) or name in self.result.model.own_replacements
        if departs or step.rule.output or not isinstance(quantity, Quantity):
            return own
        if is_wiring(step) and not isinstance(tree, Root):
            return self._simplified(self._governing(tree)) if tree else t.number(quantity)
        if self._conditions[name]:
            return own
        if isinstance(tree, ast.Name) and not self.looked_up_default(step):
            source = self._trace[tree.id]
            is_cited = step.provenance.clause and not (source.provenance.clause or source.is_stated)
            return own if is_cited else tree
        as_number, is_bare = t.number(quantity), tree is None or isinstance(tree, Number)
        is_said = step.rule.kind != Kind.FORMULA and (step.is_stated or step.rows or citation(step))
        is_nothing = _is(as_number, 0) or (_is(as_number, 1) and not is_said)
        return as_number if is_bare and is_nothing and not step.provenance.clause else own

    def _governing(self, node: Tree) -> Tree:
        """`node` with the governing term in place of each `min` and `max`."""
        node = node if isinstance(node, Root) else t.with_children(node, self._governing)
        if not _is_extreme(node):
            return node
        value = self._arithmetic.value
        return next((each for each in t.children(node) if value(each) == value(node)), node)

    def _simplified(self, node: Tree, is_quoted: bool = False) -> Tree:
        """A formula that `is_quoted` from a clause keeps an assumed zero, so that it reads true."""
        if isinstance(node, ast.Name):
            step = self._trace[node.id]
            stays = is_quoted and step.value == 0 and step.rule.input and step.rule.input.assumed
            return node if stays else self._terms.get(node.id, node)
        if t.is_given(node):
            return node
        node = t.with_children(node, lambda child: self._simplified(child, is_quoted))
        if isinstance(node, ast.BinOp):
            return _without_identity(node)
        if _holds_the_unknown(node):
            return node
        match node:
            case ast.Call() if _is_extreme(node):
                return self._extreme(node)
            case ast.Call(func=ast.Name("sqrt"), args=[ast.BinOp(base, ast.Pow(), power)]):
                value = self._arithmetic.value
                return base if _is(power, 2) and value(base) == value(node) else node
        return node

    def _extreme(self, call: ast.Call) -> Tree:
        """`max(a, a, b)` as `max(a, b)`, and as `a` if all are equal. A bare zero is no choice."""
        value = self._arithmetic.value
        zeros = [each for each in call.args if _is(each, 0)]
        if zeros and value(call) == 0 and t.function_name(call) == "min":
            return zeros[0]
        kept = (each for each in call.args if value(call) == 0 or each not in zeros)
        first, *others = {t.write(each): each for each in kept}.values()
        if all(value(each) == value(first) for each in others):
            return first
        return ast.Call(call.func, [first, *others], [])

    def _decided_by(self, step: Step) -> list[Tree]:
        if is_wiring(step) or step.is_stated or isinstance(step.value, NoValue):
            return []
        tests = [
            node.test
            for node in step.branches
            if isinstance(node, ast.IfExp) and not isinstance(node.orelse, t.Marker)
            if not _holds_the_unknown(node.test)
        ]
        if isinstance(step.value, bool) and step.working and step.rule.kind != Kind.CHECK:
            tests.append(step.working)
        found = (each for test in tests for each in self._comparisons(test, step))
        return list({t.write(each): each for each in found}.values())

    def _comparisons(self, test: Tree, step: Step) -> Iterator[Tree]:
        """Those that settled `test`. One that only asks whether there is any of a thing is none."""
        outcome = self._arithmetic.value(test)
        if not isinstance(outcome, bool) or not {n.id for n in names_read(test)} & {*step.reads}:
            return
        match test:
            case ast.Name():
                yield from self._conditions.get(test.id, [])
            case ast.UnaryOp():
                yield from self._comparisons(test.operand, step)
            case ast.BoolOp():
                terms = [each for each in test.values if self._arithmetic.value(each) is outcome]
                for each in terms if outcome == isinstance(test.op, ast.And) else terms[:1]:
                    yield from self._comparisons(each, step)
            case ast.Compare() if comparison(test):
                left, right = map(self._simplified, t.children(test))
                read = [self._trace[each.id] for side in (left, right) for each in names_read(side)]
                is_trivial = _is(left, 0) or _is(right, 0) or t.write(left) == t.write(right)
                if not (is_trivial or all(each.rule.input for each in read)):
                    shown = ast.Compare(left, test.ops, [right])
                    yield shown if outcome else negated(shown)

    def _is_figure(self, name: str) -> bool:
        return isinstance(self._trace[name].value, float)


def is_wiring(step: Step) -> bool:
    return step.rule.kind.is_value and is_yes(step.rule.origin.written.get("wiring"))


def negated(test: Tree) -> Tree:
    """`a <= b` as `a > b`. Anything but such a comparison stays as it is."""
    if not (isinstance(test, ast.Compare) and comparison(test)):
        return test
    return ast.Compare(test.left, [_OPPOSITES[type(test.ops[0])]()], test.comparators)


def _without_identity(node: ast.BinOp) -> Tree:
    """`a + 0`, `a * 1` and `a / a` as what they come to."""
    left, right = node.left, node.right
    is_with_itself = isinstance(left, ast.Name | Number) and t.write(left) == t.write(right)
    match node.op:
        case ast.Add() if _is(left, 0):
            return right
        case ast.Add() | ast.Sub() if _is(right, 0):
            return left
        case ast.Sub() | ast.Div() if is_with_itself:
            return t.number(Quantity(float(isinstance(node.op, ast.Div)), read_unit("1")))
        case ast.Mult() | ast.Div() if _is(left, 0):
            return left
        case ast.Mult() if _is(right, 0) or _is(left, 1):
            return right
        case ast.Mult() | ast.Div() | ast.Pow() if _is(right, 1):
            return left
        case ast.Pow() if _is(left, 1) or (_is(left, 0) and not _is(right, 0)):
            return left
    return node


def _holds_the_unknown(node: Tree) -> bool:
    """Whether it is a piece of an equation, and so has no value of its own."""
    return any(isinstance(each, t.Unknown) for each in t.descendants(node))


def _is_extreme(node: Tree) -> bool:
    return isinstance(node, ast.Call) and t.function_name(node) in ("min", "max")


def _is(node: Tree, value: int) -> bool:
    """Whether it is that very number, written out. Only a zero may have a unit."""
    if not isinstance(node, Number):
        return False
    return node.quantity.si == value and not (value and node.quantity.unit.text)
