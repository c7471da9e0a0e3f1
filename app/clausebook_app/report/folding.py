"""Fold a formula that is too wide for its line. Widths are estimates, in ems."""

import textwrap
from collections.abc import Iterable, Sequence
from unicodedata import east_asian_width

from .maths import CLOSE, COMMAS, OPEN, Node

_LONGEST_WORDS = 22
_BESIDE = {"number": 0.05, "symbol": 0.2, "word": 0.15, "unit": 0.45, "sign": 0.4, "mark": 0.35}
_NARROW = frozenset(" .,:;/()-fijlrtI²³⁴")
_SCRIPT = 0.72
ROOM = 28.0  # In Word, at the 12 pt at which LibreOffice sets an equation.
_WIDEST_PIECE = ROOM - 2.3  # It may follow two indents,
_WIDEST_NODE = _WIDEST_PIECE - 1  # and this a sign as well.
_A_SYMBOL = 3.0
_INDENT: Node = ["word", "\u2003"]


def folded(runs: Sequence[Sequence[Node]], apart: bool, in_cell: bool = False) -> list[Node]:
    """A line of working for Word, as a row for each line of the page that it needs.

    LibreOffice never breaks an equation, and Word not inside brackets or a fraction: what is too
    wide is cut off. A run stays on one line if it can, and with `apart`, after a gap.
    """
    room = ROOM * 0.4 if in_cell else ROOM  # A table has other columns to fit beside it.
    lines: list[Node] = []
    for run in runs:
        nodes = with_fences([node for chunk in run for node in chunk[1:]])
        joined = [_INDENT, _INDENT, *nodes] if apart else nodes
        if lines and width([*lines[-1], *joined]) <= room:
            lines[-1] += joined
            continue
        first, *rest = _pieces(nodes)
        if lines and not apart and width(lines[-1]) < _A_SYMBOL:
            rest.insert(0, first)
        else:
            lines.append(["row", _INDENT, *first] if lines else ["row", *first])
        for piece in rest:
            if width([*lines[-1], *piece]) > room:
                lines.append(["row", _INDENT, _INDENT])
            lines[-1] += piece
    return lines


def _pieces(nodes: Sequence[Node]) -> list[list[Node]]:
    """The pieces between which a line may break: at a sign, at "and", and after a comma."""
    pieces: list[list[Node]] = []
    for node in narrowed(nodes, _WIDEST_NODE, linear=True):
        joins = node[0] == "sign" or (node[0] == "word" and node[1].startswith(" "))
        last = pieces[-1] if pieces else COMMAS
        if joins or last[-1] in COMMAS or width(["row", *last, node]) > _WIDEST_PIECE:
            pieces.append([])
        pieces[-1].append(node)
    return pieces


def narrowed(nodes: Iterable[Node], room: float, linear: bool = False) -> list[Node]:
    """The same formula as nodes that each fit `room`: what is too wide is written in a row.

    `linear` is for a page that cannot scale an equation down, so powers and words give way too.
    """

    def unfolded(node: Node) -> list[Node]:
        match node:
            case ["row", *inside]:
                return narrowed(with_fences(inside) if linear else inside, room, linear)
            case ["fence", opening, inside, closing]:
                return [["mark", opening], *unfolded(inside), ["mark", closing]]
            case ["sqrt", inside]:
                return [["word", "√"], *fitted(["fence", "(", inside, ")"])]
            case ["frac", above, below]:
                sign = ["sign", "÷" if linear else "/"]
                return [*fitted(_as_one_term(above)), sign, *fitted(_as_one_term(below))]
            case ["sup", base, power] if linear:
                return [*fitted(base), ["mark", "^"], *fitted(_as_one_term(power))]
            case ["sup", base, power]:
                *before, last = fitted(base)
                return [*before, ["sup", last, power]]
            case ["sub", base, text] if linear:
                return [*fitted(base), ["mark", "_"], *fitted(["word", text])]
            case [_, text] if linear:
                return [["word", f" {words}"] for words in textwrap.wrap(text, _LONGEST_WORDS)]
        return [node]

    def fitted(node: Node) -> list[Node]:
        return [node] if width(node) <= room else unfolded(node)

    return [each for node in nodes for each in fitted(node)]


def with_fences(row: Iterable[Node]) -> list[Node]:
    """The nodes, with brackets that open and close among them as a pair that grows to fit."""
    nodes: list[Node] = []
    opened: list[int] = []
    for node in row:
        if node == CLOSE and opened:
            start = opened.pop()
            nodes[start:] = [["fence", "(", ["row", *nodes[start + 1 :]], ")"]]
            continue
        if node == OPEN:
            opened.append(len(nodes))
        nodes.append(node)
    return nodes


def width(node: Node) -> float:
    kind, *parts = node
    match kind:
        case "row":
            return sum(map(width, parts))
        case "frac":
            return max(map(width, parts)) + 0.4
        case "sup":
            return width(parts[0]) + _SCRIPT * width(parts[1])
        case "sub":
            return width(parts[0]) + _SCRIPT * width(["word", parts[1]])
        case "sqrt":
            return width(parts[0]) + 1
        case "fence":
            return width(parts[1]) + 1
    return _BESIDE[kind] + sum(map(_character_width, parts[0]))


def _character_width(character: str) -> float:
    if character in _NARROW:
        return 0.32
    if character in "MW%\u2003" or east_asian_width(character) in "WF":
        return 1
    return 0.76 if character.isupper() or character in "mw" else 0.51


def with_flat_powers(node: Node, raised: bool = False) -> Node:
    """The node with a stroke for any fraction in a power, which would be set too small."""
    kind, *parts = node
    inner = [
        with_flat_powers(part, raised or (kind, place) == ("sup", 1))
        if isinstance(part, list)
        else part
        for place, part in enumerate(parts)
    ]
    if kind == "frac" and raised:
        return ["row", _as_one_term(inner[0]), ["mark", "/"], _as_one_term(inner[1])]
    return [kind, *inner]


def _as_one_term(node: Node) -> Node:
    return node if _is_one_term(node) else ["fence", "(", node, ")"]


def _is_one_term(node: Node) -> bool:
    """Whether it needs no brackets beside a stroke. A minus may stand before it."""
    if node[0] != "row":
        return bool(node[0] != "frac")
    terms = node[2:] if node[1] == ["sign", "−"] else node[1:]
    return len(terms) == 1 and _is_one_term(terms[0])
