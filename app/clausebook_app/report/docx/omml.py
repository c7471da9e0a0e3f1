"""The nodes of `maths` as Word's own equations, in Office Math Markup Language.

LibreOffice never breaks an equation, and Word not inside brackets or a fraction: what is too wide
is cut off. So each is folded here, to a width in ems of the 12 pt at which LibreOffice sets it.
"""

from collections.abc import Sequence

from markupsafe import Markup

from ...present.printable import with_control_codes
from ..folding import narrowed, width, with_fences
from ..maths import COMMAS, Node

ROOM = 28.0
_WIDEST_PIECE = ROOM - 2.3  # It may follow two indents,
_WIDEST_NODE = _WIDEST_PIECE - 1  # and this a sign as well.
_A_SYMBOL = 3.0
_INDENT: Node = ["word", "\u2003"]
_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_TEXT = '<m:t xml:space="preserve">{}</m:t></m:r>'
_MATHS = Markup(f"<m:r><w:rPr>{_FONT}</w:rPr>{_TEXT}")
# "Normal text" is upright, and LibreOffice does not read it as a formula in its own language.
_UPRIGHT = Markup(f"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}</w:rPr>{_TEXT}")
_ITALIC = Markup(f"<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}<w:i/></w:rPr>{_TEXT}")
_STRUCTURES = {
    "frac": Markup("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>"),
    "sup": Markup("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>"),
    "sub": Markup("<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>"),
    "sqrt": Markup('<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>'),
    "fence": Markup(
        '<m:d><m:dPr><m:begChr m:val="{}"/><m:endChr m:val="{}"/></m:dPr><m:e>{}</m:e></m:d>'
    ),
}
_THIN_SPACE = "\u2009"
# LibreOffice puts normal text between quotes, and escapes nothing in it.
_LOOK_ALIKE = str.maketrans({'"': "″", "\\": "∖", "\n": " "})


def equation(node: Node) -> Markup:
    return Markup("<m:oMath>{}</m:oMath>").format(_element(node))


def equations(runs: Sequence[Sequence[Node]], apart: bool) -> list[Markup]:
    """A line of working, as an equation for each line of the page that it needs."""
    return [equation(line) for line in folded(runs, apart)]


def folded(runs: Sequence[Sequence[Node]], apart: bool) -> list[Node]:
    """A row for each line. A run stays on one line if it can, and with `apart`, after a gap."""
    lines: list[Node] = []
    for run in runs:
        nodes = with_fences([node for chunk in run for node in chunk[1:]])
        joined = [_INDENT, _INDENT, *nodes] if apart else nodes
        if lines and width([*lines[-1], *joined]) <= ROOM:
            lines[-1] += joined
            continue
        first, *rest = _pieces(nodes)
        if lines and not apart and width(lines[-1]) < _A_SYMBOL:
            rest.insert(0, first)
        else:
            lines.append(["row", _INDENT, *first] if lines else ["row", *first])
        for piece in rest:
            if width([*lines[-1], *piece]) > ROOM:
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


def _element(node: Node) -> Markup:
    kind, *parts = node
    match kind:
        case "row":
            return Markup().join(map(_element, with_fences(parts)))
        case "frac" | "sup" | "sqrt":
            return _STRUCTURES[kind].format(*map(_element, parts))
        case "sub":
            return _STRUCTURES[kind].format(_element(parts[0]), _element(["word", parts[1]]))
        case "fence":
            return _STRUCTURES[kind].format(parts[0], parts[2], _element(parts[1]))
    return _leaf(kind, parts[0])


def _leaf(kind: str, text: str) -> Markup:
    is_letter = kind == "symbol" and len(text) == 1 and text.isalpha()
    # As mathematics, a decimal comma would get the space that follows a comma in a list.
    if is_letter or (kind in ("number", "sign") and "," not in text):
        return _MATHS.format(text)
    if kind == "unit":
        text = _THIN_SPACE + text
    elif [kind, text] in COMMAS:
        text += " "
    return (_ITALIC if kind == "symbol" else _UPRIGHT).format(
        with_control_codes(text.translate(_LOOK_ALIKE))
    )
