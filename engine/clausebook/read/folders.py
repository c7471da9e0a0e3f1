"""Find the YAML files in a rules folder, and the ledger that each belongs to."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..errors import Problems
from .ledger import LEDGER_NAME
from .settings import SETTINGS_NAME, is_settings


class Found(NamedTuple):
    """A file as the user would name it, and as it lies with every link followed."""

    path: str
    real: tuple[Path, str]
    ledger_folder: Path


def files_in(folder: Path, problems: Problems) -> Iterator[Found]:
    """The YAML files in `folder` and below. A link that leads out of it is a problem."""
    root = folder.resolve()
    # This runs for every request of the page, so each folder is looked into once.
    resolved = cache(Path.resolve)

    @cache
    def ledger_folder(parent: Path) -> Path | None:
        if not parent.is_relative_to(root):
            return None
        return next(f for f in (parent, *parent.parents) if f == root or (f / LEDGER_NAME).exists())

    for parent, entry in yaml_files(folder):
        path, real = os.fspath(parent / entry.name), (resolved(parent), entry.name)
        if entry.is_symlink():
            target = Path(path).resolve()
            real = target.parent, target.name
        if home := ledger_folder(real[0]):
            yield Found(path, real, home)
        else:
            problems.add(f"{path} is a link to a file outside its rules folder.")


def yaml_files(folder: Path) -> Iterator[tuple[Path, os.DirEntry[str]]]:
    """Each with the folder that it is in. Hidden files, backups and settings are passed over."""
    for entry in sorted(os.scandir(folder), key=lambda entry: os.path.normcase(entry.name)):
        if entry.name.startswith((".", "~")):
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from yaml_files(folder / entry.name)
        elif entry.name.lower().endswith((".yaml", ".yml")) and _holds_rules(entry):
            yield folder, entry


def _holds_rules(entry: os.DirEntry[str]) -> bool:
    is_file = Path(entry).is_file() if entry.is_symlink() else entry.is_file()
    return is_file and not (entry.name == SETTINGS_NAME and is_settings(Path(entry)))
