"""The routes that watch the office's folder or make one, and keep matches in its settings."""

import os
import threading
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from fastapi import APIRouter

from clausebook.errors import ClausebookError, refusal
from clausebook.paths import bundled
from clausebook.read.document import read_bytes, source_from
from clausebook.read.folders import yaml_files
from clausebook.read.ledger import CONFIRMATIONS, LEDGER_NAME
from clausebook.read.meaning import digest
from clausebook.read.rules import folded
from clausebook.read.settings import SETTINGS_NAME, is_settings
from clausebook.resolve.library import Library

from ..files import write_whole
from ..office import Office
from ..schedule.own_values import ValueMatch
from .editing.own_files import in_style_of
from .editing.splice import file_text, parsed, spliced
from .requests import Data

_IGNORES_SETTINGS = "The workbench was told to ignore settings. Start it again as: clausebook serve"
_saving = threading.Lock()
_FOLDER_NAME = "office-rules"
_RULES_LINE = f"rules: [{_FOLDER_NAME}]"
_SETTINGS = Path(__file__).with_name("new-settings.txt").read_text(encoding="utf-8")


def office_routes(router: APIRouter, office: Office) -> None:
    @router.get("/office")
    def describe() -> Data:
        """The folder that there is; or else what stands in the way of one; or else the offer."""
        if folders := office.folders():
            return {"folder": str(folders[0].resolve())}
        if hindrance := obstacle(office):
            return {"obstacle": hindrance}
        folder, settings = _places()
        return {"offer": {"folder": str(folder), "exists": folder.is_dir(), "file": str(settings)}}

    @router.post("/office")
    def make() -> Data:
        """The page never says where: that is fixed."""
        if office.folders():
            return describe()
        if hindrance := obstacle(office):
            raise refusal(hindrance)
        folder, settings = _places()
        try:
            folder.mkdir(exist_ok=True)
            Library.open([folder])  # Faulty rules that were already there would stop every result.
        except OSError as error:
            mend = "Start the workbench in a folder where you may write."
            raise refusal(f"Cannot make {error.filename}: {error.strerror}.", mend=mend) from None
        write_whole(settings, _SETTINGS.format(rules=_RULES_LINE))
        return describe()

    @router.post("/schedule/remember")
    def keep(matches: list[ValueMatch]) -> str:
        """The page never says where: it is the settings in force, or else a new file here."""
        if not office.reads_settings:
            raise refusal(_IGNORES_SETTINGS)
        return str(remember_in(office, Path(), matches).resolve())

    @router.get("/stamp")
    def stamp() -> str:
        """A short text that changes whenever a file that results rest on does.

        No rule file is opened, since on Windows that would stand in the way of saving it.
        """
        try:
            found = {str(path): path.stat() for path in _watched(office) if path.exists()}
            return digest({name: (each.st_mtime_ns, each.st_size) for name, each in found.items()})
        except OSError as error:
            return str(error)


def obstacle(office: Office) -> str | None:
    """Why no folder can be made for an office that has none, and what to do instead."""
    folder, settings = _places()
    if not office.reads_settings:
        return _IGNORES_SETTINGS
    if name := office.settings().name:
        return (
            f"Your settings, {Path(name).resolve()}, name no folder for rules. Make a folder "
            f"{_FOLDER_NAME} beside that file, and add this line to the file: {_RULES_LINE}"
        )
    for path in [settings] if folder.is_dir() else [settings, folder]:
        if os.path.lexists(path):
            return f"{path} is in the way. Rename it, or start the workbench in another folder."
    return None


def _places() -> tuple[Path, Path]:
    return Path.cwd() / _FOLDER_NAME, Path.cwd() / SETTINGS_NAME


def _watched(office: Office) -> Iterator[Path]:
    if settings := office.settings().name:
        yield Path(settings)
    for root in (bundled("rules"), *office.folders()):
        files = [path for path, _ in yaml_files(root)]
        yield from files
        for folder in {root, *(file.parent for file in files)}:
            yield from (folder / LEDGER_NAME, folder / CONFIRMATIONS.name)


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
