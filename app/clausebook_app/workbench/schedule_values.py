"""Keep the matches of a schedule's own values in the office's settings."""

import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from clausebook.errors import ClausebookError, refusal
from clausebook.read.document import read_bytes, source_from
from clausebook.read.rules import folded
from clausebook.read.settings import SETTINGS_NAME, is_settings

from ..files import write_whole
from ..office import Office
from ..schedule.own_values import ValueMatch
from .editing.own_files import in_style_of
from .editing.splice import file_text, parsed, spliced

_saving = threading.Lock()


def remember_in(office: Office, near: Path, matches: Iterable[ValueMatch]) -> Path:
    """Enter these in the settings that apply in a folder, or else in new ones there.

    The rest of the file stays as it is written. A match without a choice is taken out.
    """
    with _saving:
        path = Path(office.settings(near).name or near / SETTINGS_NAME)
        if path.exists() and not is_settings(path):
            raise refusal(f"{path} is in the way of the settings.", mend="Rename it.")
        before = read_bytes(path) if path.exists() else b""
        text = source_from(str(path), before).text
        old, values = parsed(text) or {}, (parsed(text) or {}).get("values", {})
        for match in matches:
            own = values.setdefault(match.scope, {}).setdefault(match.input, {})
            spellings = [each for each in own if folded(each) == folded(match.value)]
            own |= dict.fromkeys(spellings or [match.value], match.choice)
        wanted = old | {"values": _filled(values)}
        if wanted["values"] == old.get("values", {}):
            return path
        try:
            text = spliced(text, wanted) if old else f"{text}\n{file_text(wanted)}".lstrip("\n")
        except ClausebookError:
            cause = f"{path} is laid out in a way that cannot be changed safely."
            raise refusal(cause, mend="Add the matches under 'values' by hand.") from None
        write_whole(path, in_style_of(before, text))
    return path


def _filled(entries: dict[str, Any]) -> dict[str, Any]:
    inner = {key: _filled(v) if isinstance(v, dict) else v for key, v in entries.items()}
    return {key: value for key, value in inner.items() if value}
