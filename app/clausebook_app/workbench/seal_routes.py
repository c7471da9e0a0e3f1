"""The routes that list the unsealed changes in the office's folders, and seal them."""

from pathlib import Path

from fastapi import APIRouter, Response
from pydantic import BaseModel

from clausebook.errors import refusal
from clausebook.read.meaning import digest
from clausebook.read.rules import FILE_HEADING
from clausebook.resolve.changes import Change

from ..audit.history import change_in_words, changes_in
from ..audit.seal import seal
from ..office import Office
from .editing.own_files import NO_FOLDER, OwnFiles


class SealRequest(BaseModel):
    """A request to seal. The author answers only for the changes whose stamp they have `seen`."""

    author: str
    reason: str
    seen: str | None = None


def seal_routes(office: Office) -> APIRouter:
    router, files = APIRouter(prefix="/rule"), OwnFiles(office)

    @router.get("/unsealed")
    def unsealed(response: Response) -> list[str]:
        changes = _unsealed(files)
        response.headers["Stamp"] = _stamp(changes)
        return [_told(change) for _, change in changes]

    @router.post("/seal")
    def seal_all(request: SealRequest) -> list[str]:
        changes = _unsealed(files)
        if not files.folders:
            raise refusal("There is no rules folder to seal.", mend=NO_FOLDER)
        if request.seen not in (None, _stamp(changes)):
            cause = "Nothing was sealed: the rules have changed since these changes were listed."
            raise refusal(cause, mend="Look at them as they are now, and seal again.")
        told = {(change.file, change.rule): _told(change) for _, change in changes}
        return [
            f"{told.get(entry.key, entry.rule)}, version {entry.version}"
            for root in dict.fromkeys(root for root, _ in changes)
            for entry in seal(root, request.author, request.reason, files.folders)
        ]

    return router


def _unsealed(files: OwnFiles) -> list[tuple[Path, Change]]:
    """Each change as it stands on disk now, after the office's folder that it lies in."""
    library = files.saved()
    roots = {folder: root for folder in library.folders if (root := files.root(folder))}
    return [(roots[folder], change) for folder in roots for change in changes_in(library, folder)]


def _stamp(changes: list[tuple[Path, Change]]) -> str:
    return digest([[c.file, c.rule, c.origin and c.origin.hash] for _, c in changes])


def _told(change: Change) -> str:
    written = change.origin.written if change.origin else change.seal and change.seal.definition
    title = (written or {}).get("title", change.file)
    title = f"The file '{title}'" if change.rule == FILE_HEADING else title
    return f"{title}: {change_in_words(change.kind, written or {})}"
