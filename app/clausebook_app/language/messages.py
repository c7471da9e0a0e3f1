"""Translate a message that was made before any language was chosen, as the engine's are."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from clausebook.read.document import own_data

from . import PLACEHOLDER, date_text, decimals, language, tr

_FIGURE = r"[-+]?\d[\d.e+-]*( ?[^\d\s]\S*)?"
_FITTING = {
    "figure": _FIGURE,
    "bound": f"(above |below )?{_FIGURE}",
    "name": r"[\w.]+",
    "word": r"\S+",
}


def tr_message(message: str, kind: str = "reasons") -> str:
    """As `reworded`, for what may also be a whole text that has a translation, or just a figure."""
    if re.fullmatch(_FIGURE, message):
        return decimals(message)
    return tr(message) if message in language().texts else reworded(message, kind)


def reworded(message: str, kind: str) -> str:
    """The message by the first wording of its `kind` that fits all of it, or else as it is."""
    for wording in () if language().is_english else wordings()[kind]:
        if wording in language().texts and (found := _pattern(wording).fullmatch(message)):
            values = found.groupdict().items()
            return tr(wording, **{key: _value(key, text, kind) for key, text in values})
    return message


@cache
def wordings() -> Any:
    return own_data(Path(__file__).with_suffix(".yaml"))


def _value(placeholder: str, text: str, kind: str) -> str:
    ways: dict[str, Callable[[str], str]] = {"figure": decimals, "word": tr, "date": date_text}
    sort = placeholder.partition("_")[0]
    return tr_message(text, kind) if sort in ("message", "bound") else ways.get(sort, str)(text)


def _pattern(wording: str) -> re.Pattern[str]:
    pieces = PLACEHOLDER.split(wording)
    pieces[0::2] = map(re.escape, pieces[0::2])
    pieces[1::2] = (f"(?P<{p}>{_FITTING.get(p.partition('_')[0], '.+?')})" for p in pieces[1::2])
    return re.compile("".join(pieces))
