"""Write a file whole or not at all, and never over one that must be kept."""

import itertools
import os
import shutil
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from clausebook.errors import refusal

REPORT_TYPES = (".pdf", ".html", ".docx")
_RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8) if sys.platform == "win32" else ()
"""Windows cannot replace a file while a virus scanner or an indexer has it open."""


def write_whole(path: Path, content: bytes | str | Iterable[bytes]) -> None:
    """Replace `path` in one step, so that an interruption leaves the old file or none.

    The file keeps its permissions, and a link to it stays a link.
    """
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{target.name[:80]}.{os.urandom(6).hex()}.part"
    try:
        if os.path.lexists(target) and not target.is_file():
            raise refusal(f"Cannot write {path}: it is not a file.", mend="Choose another name.")
        with draft.open("xb") as file:
            _copy_permissions(target, draft)
            content = content.encode() if isinstance(content, str) else content
            file.writelines([content] if isinstance(content, bytes) else content)
            file.flush()
            os.fsync(file.fileno())
        _replace(target, draft)
    except OSError as error:
        raise refusal(
            f"Cannot write {path}: {error.strerror}.",
            mend="Check that the folder exists and that no other program has the file open.",
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_permissions(target: Path, draft: Path) -> None:
    """As far as the user and the drive allow. On Windows, a file has those of its folder."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(draft, -1, target.stat().st_gid)
            os.chown(draft, target.stat().st_uid, -1)
        with suppress(OSError):
            shutil.copymode(target, draft)


def _replace(target: Path, draft: Path) -> None:
    for seconds in _RETRY_SECONDS:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(seconds)
    draft.replace(target)


def unused_name(path: Path) -> Path:
    """`path` if there is no such file, or else the same with the first number that is free."""
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not each.exists())


def write_keeping(path: Path, text: str) -> Path | None:
    """As `write_whole`, but another text that was there is kept, and its new name returned."""
    kept = None
    if path.is_file() and (earlier := path.read_bytes()) not in (b"", text.encode()):
        kept = unused_name(path.with_stem(f"{path.stem}.earlier"))
        write_whole(kept, earlier)
    write_whole(path, text)
    return kept


def refuse_output(output: Path, types: Iterable[str], inputs: Iterable[Path]) -> None:
    """Refuse a name that is not of one of these `types`, or that is one of the `inputs`."""
    file_type(output, *types)
    for source in inputs:
        if output.exists() and source.exists() and output.samefile(source):
            raise refusal(f"{output} is an input, and is never overwritten.", mend="Rename it.")


def refuse_other_json(output: Path, key: str) -> None:
    """Only a file of the same kind, known by one of its keys, may be replaced: never a ledger."""
    file_type(output, ".json")
    earlier = output.read_bytes() if output.is_file() else b""
    if earlier and f'"{key}":'.encode() not in earlier:
        raise refusal(f"{output} is another kind of file.", mend="Choose another name.")


def file_type(path: Path, *allowed: str) -> str:
    """The suffix of `path` in lower case, which must be one of `allowed`."""
    if path.suffix.lower() not in allowed:
        raise refusal(f"Cannot write {path}.", mend=f"End its name in {' or '.join(allowed)}.")
    return path.suffix.lower()
