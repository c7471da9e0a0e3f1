"""Lay a formula's tree out as mathematics, in a form that both MathML and Typst can set.

A node is a list: `["frac", above, below]`, `["sup", base, power]`, `["sub", base, text]`,
`["sqrt", inside]`, `["fence", open, inside, close]`, `["row", *nodes]`, or a leaf such as
`["number", "1.5"]`, `["unit", "kN"]`, `["symbol", "M"]`, `["word", "max"]` and `["sign", "+"]`.
"""

import ast
from collections.abc import Callable, Iterable
from typing import Any

from clausebook.read import tree as t
from clausebook.read.operations import FUNCTIONS
from clausebook.read.tree import Number, Root, Tree, Unknown

from ..language import decimals, separator, tr
from ..present.figures import unit_text
from ..present.working import as_words

Node = list[Any]
Namer = Callable[[str], Node]

_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
EQUALS: Node = ["sign", "="]
_AT_MOST: Node = ["sign", "≤"]
COMMAS: tuple[Node, ...] = (["mark", ","], ["mark", ";"])
OPEN: Node = ["mark", "("]
CLOSE: Node = ["mark", ")"]


def symbol(text: str, qualifier: str = "") -> Node:
    """A symbol's node. `M_Ed` has a subscript, `√f_ck` is a root, and `f_u/β_w` a fraction."""
    above, _, under = text.partition("/")
    if text.startswith("√") and text[1:]:
        return ["sqrt", symbol(text[1:], qualifier)]
    if above and "_" in under:
        return ["frac", symbol(above, qualifier), symbol(under)]
    base, _, below = text.partition("_")
    below = ",".join(filter(None, [below, qualifier]))
    return ["sub", ["symbol", base], below] if below else ["symbol", base]


def rule_symbol(name: str, text: str | None, qualifier: str = "") -> Node:
    """A rule's symbol, or else its own name in words."""
    if written := symbol_text(name, text):
        return symbol(written, qualifier)
    words = ["word", as_words(name)]
    return ["sub", words, qualifier] if qualifier else words


def symbol_text(name: str, text: str | None) -> str | None:
    """The symbol that a rule states, or its own name if that is one, as `γ_M` is."""
    own = name.rpartition(".")[2]
    return text or (None if own.isascii() or len(own.partition("_")[0]) > 2 else own)


def quantity(digits: str, unit: str) -> Node:
    mantissa, _, exponent = digits.lower().partition("e")
    number: Node = ["symbol", "π"] if digits == "pi" else ["number", _signed(decimals(mantissa))]
    if exponent:
        power = ["number", _signed(str(int(exponent)))]
        number = ["row", number, ["sign", "×"], ["sup", ["number", "10"], power]]
    return ["row", number, ["unit", unit_text(unit)]] if unit else number


def pieces(node: Tree, name: Namer) -> list[Node]:
    """The formula as a run of nodes; a line may break between any two."""
    match node:
        case ast.Name():
            return [name(node.id)]
        case Unknown():
            return [rule_symbol(node.name, node.symbol)]
        case Root():
            low, high = (_within(bound, t.SUM, name) for bound in (node.low, node.high))
            bounds = [*low, _AT_MOST, *pieces(node.unknown, name), _AT_MOST, *high]
            return [*pieces(node.equation, name), _comma(), ["word", f"{tr('with')} "], *bounds]
        case ast.IfExp():
            body, test = (_within(each, t.EITHER, name) for each in (node.body, node.test))
            otherwise = [_comma(), ["word", f"{tr('else')} "], *pieces(node.orelse, name)]
            return [*body, spaced(tr("if")), *test, *otherwise]
        case Number():
            return [quantity(node.digits, node.quantity.unit.text)]
        case ast.BinOp(op=ast.Div()):
            return [["frac", _whole(node.left, name), _whole(node.right, name)]]
        case ast.BinOp(op=ast.Pow()):
            is_plain = _needs_no_brackets(node.left, name)
            base = _whole(node.left, name) if is_plain else _fenced(node.left, name)
            return [["sup", base, _whole(node.right, name)]]
        case ast.BinOp() | ast.BoolOp() | ast.Compare():
            operator = node.ops[0] if isinstance(node, ast.Compare) else node.op
            left, right = t.children(node)
            sign = t.SIGNS[type(operator)]
            between = spaced(tr(sign)) if sign[0].isalpha() else ["sign", _SIGNS.get(sign, sign)]
            is_signed = t.rank(right) == t.SIGN and isinstance(node, ast.BinOp)
            after = [_fenced(right, name)] if is_signed else _within(right, t.rank(node) + 1, name)
            return [*_within(left, t.rank(node), name), between, *after]
        case ast.UnaryOp():
            is_not = isinstance(node.op, ast.Not)
            sign_node = ["word", f"{tr('not')} "] if is_not else ["sign", "−"]
            return [["row", sign_node, *_within(node.operand, t.POWER, name)]]
        case ast.Call() | ast.Tuple():
            return _call(node, name)
    return [["word", tr(t.write(node).strip('"'))]]


def spaced(word: str) -> Node:
    return ["word", f" {word} "]


def broken(nodes: Iterable[Node]) -> list[Node]:
    """Join the nodes into chunks, each beginning at a sign or after a comma."""
    chunks: list[Node] = []
    for node in nodes:
        if not chunks or node[0] == "sign" or chunks[-1][-1] in COMMAS:
            chunks.append(["row"])
        chunks[-1].append(node)
    return chunks


def _call(node: ast.Call | ast.Tuple, name: Namer) -> list[Node]:
    function = t.function_name(node) if isinstance(node, ast.Call) else ""
    typeset = FUNCTIONS[function].typeset if function else ""
    first, *rest = t.children(node)
    if typeset == "√":
        return [["sqrt", _whole(first, name)]]
    if typeset and not typeset[0].isalpha():
        return [["fence", typeset[0], _whole(first, name), typeset[1]]]
    word, _, below = typeset.partition("_")
    label: Node = ["sub", ["word", word], below] if below else ["word", typeset or tr(function)]
    if function and not rest:
        return [["row", label, _fenced(first, name)]]
    inside = pieces(first, name)
    for argument in rest:
        inside += [_comma(), *pieces(argument, name)]
    return [label, OPEN, *inside, CLOSE]


def _comma() -> Node:
    return ["mark", separator()]


def _signed(digits: str) -> str:
    return digits.replace("-", "−")


def _needs_no_brackets(base: Tree, name: Namer) -> bool:
    if isinstance(base, ast.Name | Unknown):
        return bool(pieces(base, name)[0][0] != "frac")
    return isinstance(base, Number) and t.rank(base) == t.ATOM and "e" not in base.digits.lower()


def _within(node: Tree, slot: int, name: Namer) -> list[Node]:
    is_fraction = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)
    return [_fenced(node, name)] if t.rank(node) < slot and not is_fraction else pieces(node, name)


def _whole(node: Tree, name: Namer) -> Node:
    return ["row", *pieces(node, name)]


def _fenced(node: Tree, name: Namer) -> Node:
    return ["fence", "(", _whole(node, name), ")"]
