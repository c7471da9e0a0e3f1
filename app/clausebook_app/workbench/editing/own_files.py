"""The office's own rule files, and drafts of them. Nothing is written anywhere else."""

import codecs
import hashlib
import re
import threading
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from difflib import SequenceMatcher
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel

from clausebook.errors import ClausebookError, Problems, Source, refusal
from clausebook.read.document import decode, read_bytes, refuse_oversize, source_from
from clausebook.read.rule_file import read_heading
from clausebook.read.rules import Heading
from clausebook.read.settings import is_settings
from clausebook.resolve.library import Library

from ...files import write_whole
from ...office import Office

NO_FOLDER = "Make a folder, and start the workbench with: clausebook serve --rules FOLDER"
_CODECS = ("utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LINE_END = re.compile(r"(\r\n|\r|\n)")


class Draft(BaseModel):
    """A rule file being edited. `stamp` is the hash of what was on disk, or None for a new file.

    A `path` that is only a name lies in the office's first folder, once there is one.
    """

    path: str
    text: str
    stamp: str | None
    line: int = 1
    removes_file: bool = False


class AppliedDraft(NamedTuple):
    """The library as a draft would leave it, and the draft's own file there and as saved."""

    library: Library
    file: Heading | None
    former: Heading | None


class OwnFiles:
    """The rule files in the office's folders, to open, to try drafts on, and to save."""

    def __init__(self, office: Office) -> None:
        self._office = office
        self._saving = threading.Lock()

    @property
    def folders(self) -> list[Path]:
        return [folder.resolve() for folder in self._office.folders()]

    def saved(self) -> Library:
        return self._office.library()

    def root(self, path: Path) -> Path | None:
        return next((folder for folder in self.folders if path.is_relative_to(folder)), None)

    def path(self, draft: Draft) -> Path:
        if "\0" in draft.path:
            raise refusal("That is not the name of a file.")
        return (next(iter(self.folders), Path()) / draft.path).resolve()

    def opened(self, file: Heading) -> Draft:
        path = path_of(file)
        content = read_bytes(path)
        return Draft(path=str(path), text=source_from("", content).text, stamp=_stamp(content))

    def is_free(self, file_id: str, library: Library) -> bool:
        """Whether a new file can have this id, and a name to match."""
        ids = {each.casefold() for each in library.editions}
        paths = (folder / f"{file_id}.yaml" for folder in self.folders)
        return file_id.casefold() not in ids and not any(path.exists() for path in paths)

    def applied(self, draft: Draft) -> AppliedDraft:
        """The library with the draft in it. Faults in the draft are raised with their lines."""
        refuse_oversize(draft.path, len(draft.text))
        path, saved = self.path(draft), self.saved()
        former = next((each for each in saved.headings if path_of(each) == path), None)
        folder = former.folder if former else self.root(path)
        file = None if draft.removes_file else _heading(str(path), draft.text, folder)
        headings = (*(each for each in saved.headings if each is not former), file)
        library = replace(saved, headings=tuple(filter(None, headings)))
        Problems(library.faults()).raise_any()
        if file:
            Problems(library.read(file).problems).raise_any()
        return AppliedDraft(library, file, former)

    def refuse_unwritable(self, draft: Draft) -> None:
        if not self.folders:
            raise refusal("There is no rules folder to save in.", mend=NO_FOLDER)
        path = self.path(draft)
        root = self.root(path)
        hidden = root and any(part.startswith((".", "~")) for part in path.relative_to(root).parts)
        is_yaml = path.suffix.lower() in (".yaml", ".yml")
        if not root or hidden or not is_yaml or is_settings(path):
            raise refusal(f"{draft.path} is not a rule file in your rules folder.")

    def write(self, draft: Draft) -> Draft:
        self.refuse_unwritable(draft)
        path = self.path(draft)
        with self._saving:
            before = read_bytes(path) if path.exists() else None
            if (None if before is None else _stamp(before)) != draft.stamp:
                raise changed_on_disk(path.name)
            content = in_style_of(before or b"", draft.text)
            if draft.removes_file:
                try:
                    path.unlink()
                except OSError as error:
                    raise refusal(f"Cannot remove {path}: {error.strerror}.") from None
            else:
                write_whole(path, content)
        return draft.model_copy(update={"path": str(path), "stamp": _stamp(content)})


def changed_on_disk(name: str) -> ClausebookError:
    mend = "Copy your edit, open the rule again, and make it there."
    return refusal(f"{name} has changed on disk, and was not overwritten.", mend=mend)


def in_style_of(before: bytes, text: str) -> bytes:
    """`text` with the encoding, byte-order mark and line ends of the file that it replaces."""
    old = decode("The file", before)
    text = _with_line_ends(old, text)
    for codec in _CODECS:
        for mark in ("", "\ufeff"):
            with suppress(UnicodeError, ClausebookError):
                content = (mark + text).encode(codec)
                if (mark + old).encode(codec) == before and decode("", content) == text:
                    return content
    # The file's own encoding lacks a letter. The mark tells a Windows editor of the change.
    return codecs.BOM_UTF8 + text.encode()


def _with_line_ends(old: str, text: str) -> str:
    """`text`, in which a line of `old` keeps its own end, and any other takes the commonest."""
    pieces = _LINE_END.split(old)
    old_lines, old_ends = pieces[0:-1:2], pieces[1::2]
    *lines, unended = text.split("\n")
    ends = [Counter(old_ends or ["\n"]).most_common(1)[0][0]] * len(lines)
    if len(set(old_ends)) > 1:
        for i, j, size in SequenceMatcher(None, old_lines, lines).get_matching_blocks():
            ends[j : j + size] = old_ends[i : i + size]
    return "".join(line + end for line, end in zip(lines, ends, strict=True)) + unended


@lru_cache(maxsize=8)  # So that a draft is resolved once for the design, the schedule and the save.
def _heading(name: str, text: str, folder: Path | None) -> Heading:
    heading = read_heading(Source(name, text), folder)
    if heading is None:
        raise refusal("This is not a rule file: it needs a 'kind' and an 'id'.")
    return heading


def path_of(file: Heading) -> Path:
    return Path(file.source.name).resolve()


def _stamp(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
