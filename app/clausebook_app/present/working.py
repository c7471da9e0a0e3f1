"""One line of working: a formula, the numbers put into it, and the result."""

import ast
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from itertools import takewhile

from clausebook.evaluate.arithmetic import Arithmetic
from clausebook.evaluate.no_value import skips_check
from clausebook.evaluate.trace import How, Step
from clausebook.read import tree as t
from clausebook.read.operations import FUNCTIONS
from clausebook.read.quantities import Quantity
from clausebook.read.rules import Heading, Kind
from clausebook.read.tree import Marker, Root, Tree, function_name, names_read, with_children
from clausebook.read.units import Dimension
from clausebook.resolve.types import Type
from clausebook.result import Result

from ..language import all_of, labelled, listed, tr
from ..language.messages import tr_message
from . import figures
from .figures import DIGITS, MOST_DIGITS, amount, figure, step_digits

Wording = Callable[[str], str]


@dataclass(frozen=True)
class Working:
    """A line of working. `formula` and `numbers` are None where they would add nothing.

    The numbers carry as many digits as it takes for them to give the result as printed.
    """

    formula: Tree | None
    numbers: Tree | None
    result: str
    remark: str


def working(step: Step, result: Result, formula: Tree | None) -> Working:
    """The step's line, with `formula` as it is to be shown. The remark has the rules' own names."""
    if step.rule.kind == Kind.CHECK:
        shown = result.checks[step.rule.name].verdict
    else:
        shown = amount(result.quantity(step.rule.name), step_digits(step))
    remark = _remark(step, result)
    if formula is None:
        return Working(None, None, shown, remark)
    names = list(names_read(formula))
    known = all(isinstance(result.trace[name.id].value, float | str) for name in names)
    worked = names and known and not isinstance(formula, ast.Name)
    return Working(formula, _numbers(formula, step, result) if worked else None, shown, remark)


def shown_formula(step: Step, result: Result) -> Tree | None:
    """The formula as far as it applied, or None if it would only repeat the result."""
    if not (formula := applied_formula(step, result)):
        return None
    adds = isinstance(formula, ast.BinOp | ast.Call | Root) or any(names_read(formula))
    return formula if adds else None


def applied_formula(step: Step, result: Result) -> Tree | None:
    """The formula without the branches, conditions and terms that did not come into it."""
    return step.working and _without_waived(_without_unread(step.working, step), result)


def citation(step: Step, by_title: bool = False) -> str:
    """The standard, edition and clause, as far as the rule names them."""
    if step.is_stated:
        return ""
    file = step.origin.file
    standard = standard_of(file, by_title) if file.edition else None
    return " ".join(filter(None, [standard, tr(step.provenance.clause)]))


def standard_cited(clause: str, files: Iterable[Heading]) -> tuple[str, str] | None:
    """The standard and its clause, if a citation begins with the name of one among `files`."""
    for file in files:
        if file.edition and clause.startswith(lead := file.title.partition(",")[0] + " "):
            return standard_of(file), clause.removeprefix(lead)
    return None


def citation_order(citation: str) -> tuple[bool, list[str]]:
    """A sort key, by which 6.4.1 comes before 6.10, and both before a table or a figure."""
    pieces = re.split(r"(\d+)", citation)
    is_table = citation.startswith(("Table", "Figure"))
    return is_table, [piece.zfill(9) if piece.isdigit() else piece for piece in pieces]


def standard_of(file: Heading, by_title: bool = True) -> str:
    """A standard as it is cited. The files that share out one standard have the same title."""
    name = tr(file.title).partition(",")[0] if by_title else str(file.id)
    return name if file.edition == "undated" else f"{name}:{file.edition}"


def trust_flag(step: Step, result: Result) -> str:
    """Why a value is less to be trusted: override, unsealed or unconfirmed. Else nothing."""
    if step.how == How.OVERRIDE:
        return tr("override")
    if result.library.version(step.origin) is None:
        return tr("unsealed")
    doubted = step.provenance.basis == "unconfirmed"
    return tr("unconfirmed") if doubted and not result.confirmation_of(step.rule.name) else ""


def _numbers(formula: Tree, step: Step, result: Result) -> Tree:
    printed, check = amount(result.quantity(step.rule.name)), result.checks.get(step.rule.name)
    least = figures.check_digits(check) if check else max(DIGITS, step.rule.digits or 0)
    for digits in range(least, MOST_DIGITS + 1):
        numbers = _substituted(formula, result, digits)
        again = Arithmetic({}, result.given.inputs).value(numbers)
        if amount(result.quantity(step.rule.name, again)) == printed:
            break
    return numbers


def _substituted(node: Tree, result: Result, digits: int) -> Tree:
    if isinstance(node, ast.Call) and function_name(node) == "given":
        return node
    if not isinstance(node, ast.Name):
        return with_children(node, lambda child: _substituted(child, result, digits))
    value = result.quantity(node.id)
    if not isinstance(value, Quantity):
        return ast.Constant(str(value))
    text = figure(value.value, max(digits, 6) if result.trace[node.id].is_stated else digits)
    return t.number(Quantity(float(text) * value.unit.factor, value.unit), text)


def _without_unread(node: Tree, step: Step) -> Tree:
    """`a or b` as `a`, if that settled it and so `b` was never read."""
    if isinstance(node, Root):
        return node
    node = with_children(node, lambda child: _without_unread(child, step))
    if not isinstance(node, ast.BoolOp):
        return node
    read = set(step.reads)
    kept = list(takewhile(lambda term: {n.id for n in names_read(term)} <= read, node.values))
    return ast.BoolOp(node.op, kept) if len(kept) > 1 else next(iter(kept), node)


def _without_waived(node: Tree, result: Result) -> Tree:
    """`max_applicable(a, b, c)` as the plain `max` of those that apply, and likewise a sum."""
    if isinstance(node, Root):
        return node
    node = with_children(node, lambda child: _without_waived(child, result))
    if not (isinstance(node, ast.Call) and (plain := FUNCTIONS[function_name(node)].among)):
        return node
    values = {name.id: result.trace[name.id].value for name in names_read(node)}
    arithmetic = Arithmetic(values, {*result.given.inputs, *result.given.overrides})
    kept = [each for each in node.args if not skips_check(arithmetic.value(each))]
    if len(kept) < 2:
        return kept[0] if kept else node
    if plain == "+":
        return reduce(lambda total, term: ast.BinOp(total, ast.Add(), term), kept)
    return ast.Call(ast.Name(plain, ast.Load()), kept, [])


def _remark(step: Step, result: Result) -> str:
    """Which row was read, or why this branch was taken."""
    if step.how == How.OVERRIDE:
        return labelled(tr("override"), result.design.overrides[step.rule.name].reason)
    if step.rows:
        return table_remark(step, result, str, lambda key: amount(result.quantity(key)))
    taken = [node for node, is_taken in step.branches.items() if is_taken]
    held = [n.test for n in taken if isinstance(n, ast.IfExp) and not _guards_a_range(n, step)]
    return f"since {' and '.join(map(t.write, held))}" if held else ""


def table_remark(
    step: Step, result: Result, name: Wording, value: Wording, with_rows: bool = True
) -> str:
    """What a table was read for, and between which rows. `name` and `value` word each key."""
    assert step.rule.table
    keys = step.rule.table.keys
    found = listed(f"{name(key)} = {value(key)}" for key in keys)
    if len(step.rows) == 1:
        return tr("from the table, for {keys}", keys=found)
    rows = (
        tr(
            "{value} at ({row})",
            value=amount(result.quantity(step.rule.name, row.cell)),
            row=listed(map(label_text, row.labels, (result.model.types[key] for key in keys))),
        )
        for row in step.rows
    )
    scales = zip(keys, step.rule.table.interpolation, strict=True)
    how = tr("interpolated for {keys}", keys=found)
    if logged := all_of(name(key) for key, scale in scales if scale == "log"):
        how = tr("interpolated on the logarithm of {key}, for {keys}", key=logged, keys=found)
    return tr("{how}, between {rows}", how=how, rows="; ".join(rows)) if with_rows else how


def label_text(label: str, key: Type | None) -> str:
    """A row's label, which for a key that is a number may be a band, such as "up to 2.5 m"."""
    return tr_message(label, "bands") if isinstance(key, Dimension) else tr(label)


def as_words(name: str) -> str:
    return tr(name.rpartition(".")[2].replace("_", " "))


def name_in_words(name: str) -> str:
    """As `as_words`, but with the parts that lead to it."""
    return ".".join(map(as_words, name.split(".")))


def _guards_a_range(branch: ast.IfExp, step: Step) -> bool:
    """Whether it only tests a part's input against its range, which is no reason for a value."""
    return step.rule.input is not None and isinstance(branch.orelse, Marker)
