"""Cut a formula into numbers, names, words and signs. Signs as on paper become the typed ones."""

from __future__ import annotations

import re
from typing import NamedTuple

LETTERS = "A-Za-zΑ-Ωα-ωµϑϕϵ"
"""What a name may start with. The schema of rule files has the same letters."""

_NAME = f"[{LETTERS}][{LETTERS}0-9_]*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+\-−]?[0-9]+)?)
               (?:\s*\[(?P<unit>[^\]]*)\])?
      |(?P<name>{_NAME}(?:\.{_NAME})*)
      |(?P<word>"[^"]*"|'[^']*')
      |(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
      |(?P<sign>\*\*|//|&&|\|\||<>|[<>=!]=|=[<>]|\S))""",
    re.VERBOSE,
)
_TYPED = {
    **dict.fromkeys("×·⋅∙", "*"),
    **dict.fromkeys("−–", "-"),
    **{"÷": "/", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"},
}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    unit: str | None = None


def tokens(formula: str) -> list[Token]:
    """The last is of the kind "end"."""
    found = []
    for match in _TOKEN.finditer(formula.replace("\xa0", " ")):
        kind = "number" if match["number"] else str(match.lastgroup)
        text = match[kind]
        typed = text.translate(_LOWERED) if kind in ("number", "raised") else _TYPED.get(text, text)
        found.append(Token(kind, typed, match.start(kind), match.end(), match["unit"]))
    end = len(formula.rstrip())
    return [*found, Token("end", "", max(0, end - 1), end)]
