"""The routes that watch the office's folder, and offer to make one if there is none."""

import os
from collections.abc import Iterator
from pathlib import Path

from fastapi import APIRouter

from clausebook.errors import refusal
from clausebook.paths import bundled
from clausebook.read.folders import yaml_files
from clausebook.read.ledger import CONFIRMATIONS, LEDGER_NAME
from clausebook.read.meaning import digest
from clausebook.read.settings import SETTINGS_NAME
from clausebook.resolve.library import Library

from ..files import write_whole
from ..office import Office
from .requests import Data

IGNORES_SETTINGS = "The workbench was told to ignore settings. Start it again as: clausebook serve"
_FOLDER_NAME = "office-rules"
_RULES_LINE = f"rules: [{_FOLDER_NAME}]"
_SETTINGS = f"""\
# Settings for every design in this folder and below it.
{_RULES_LINE}

# To put your letterhead on reports, fill in the next line and remove its #.
# letterhead: {{name: Our office, address: Our address}}
"""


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
        write_whole(settings, _SETTINGS)
        return describe()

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
        return IGNORES_SETTINGS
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
