"""Keep snapshots on disk, each under the hash of all that it was made from and of the engine.

Nothing here can fail a command. What is missing, damaged or another's is made afresh, and what
cannot be written is not kept. A snapshot is the engine's objects as bytes: a pickle that can make
data, and run nothing else.
"""

import ast
import datetime
import io
import os
import pickle
import re
import stat
import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, is_dataclass
from enum import Enum
from fractions import Fraction
from hashlib import sha256
from pathlib import Path
from typing import Any, Generic, TypeVar

import platformdirs
import yaml

import clausebook
from clausebook.errors import Place, Problems
from clausebook.paths import bundled
from clausebook.read.document import Text, read_bytes

from ..files import write_whole

VARIABLE = "CLAUSEBOOK_CACHE"
_MOST_FILES = 40
_LARGEST_FILE = 10_000_000
_OUR_NAMES = re.compile(r"[0-9a-f]{64}\.snapshot|\.[0-9a-f]{64}\.snapshot\.[0-9a-f]+\.part")
_SEAL_BYTES = sha256().digest_size

Value = TypeVar("Value")
_VALUES = (type(Path()), Fraction, datetime.date, Problems)
_ENGINE = tuple(f"clausebook.{each}" for each in ("errors", "read.", "resolve.", "compatibility"))


def cache_folder() -> Path | None:
    """The folder that the environment names, or the user's usual one. None if it is `off`."""
    if named := os.environ.get(VARIABLE, "").strip():
        return None if named.lower() in ("off", "0", "no", "false") else Path(named).absolute()
    usual = platformdirs.user_cache_path("clausebook", appauthor=False, opinion=False)
    return usual if usual.is_absolute() else None  # An account may have no home folder.


def is_private(path: Path) -> bool:
    """Whether only this user can write to `path`. Anyone who can could alter a result."""
    if sys.platform == "win32":
        # Python cannot read an access list, but a user's profile is closed to other users.
        return path.resolve().is_relative_to(Path.home().resolve())
    found = path.stat()
    return found.st_uid == os.geteuid() and not found.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


@dataclass(frozen=True)
class CacheEntry(Generic[Value]):
    """A value, with the `objects` in it for a later snapshot to refer to, and their `checksum`.

    Both are empty if the value has no snapshot.
    """

    value: Value
    objects: Sequence[object] = ()
    checksum: bytes = b""


class Cache:
    """A folder of snapshots. The engine knows `constants` by identity, so none is ever copied."""

    def __init__(self, folder: Path, constants: Sequence[object]) -> None:
        self._folder, self._constants = folder, constants
        self._engine = _engine_hash()

    def get_or_build(
        self,
        key: Iterable[bytes],
        build: Callable[[], Value],
        depends_on: Sequence[CacheEntry[Any]] = (),
    ) -> CacheEntry[Value]:
        """What `build` gives, which must depend on nothing but `key` and `depends_on`."""
        name = _hash([self._engine, _hash(key), *(each.checksum for each in depends_on)])
        known = [*self._constants, *(one for each in depends_on for one in each.objects)]
        return self._read(name, known) or self._write(name, build(), known)

    def _path(self, name: bytes) -> Path:
        return self._folder / f"{name.hex()}.snapshot"

    def _read(self, name: bytes, known: Sequence[object]) -> CacheEntry[Any] | None:
        path = self._path(name)
        try:
            stored = read_bytes(path, _LARGEST_FILE) if path.is_file() and is_private(path) else b""
            content = stored[_SEAL_BYTES:]
            checksum = _hash([content])
            if stored[:_SEAL_BYTES] != _hash([name, checksum]):
                return None
            value, objects = load(content, known)
        except Exception:
            return None
        with suppress(OSError):
            os.utime(path)
        return CacheEntry(value, objects, checksum)

    def _write(self, name: bytes, value: Value, known: Sequence[object]) -> CacheEntry[Value]:
        with suppress(Exception):
            if os.access(self._folder, os.W_OK):
                content, objects = dump(value, known)
                if _SEAL_BYTES + len(content) <= _LARGEST_FILE:
                    checksum = _hash([content])
                    path = self._path(name)
                    path.unlink(missing_ok=True)  # The new entry must not take on its permissions.
                    write_whole(path, _hash([name, checksum]) + content)
                    path.chmod(0o600)
                    self._prune()
                    return CacheEntry(value, objects, checksum)
        return CacheEntry(value)

    def _prune(self) -> None:
        """Remove all but the files that were used last. Others' files in the folder stay."""
        with suppress(OSError):
            ours = [path for path in self._folder.iterdir() if _OUR_NAMES.fullmatch(path.name)]
            for path in sorted(ours, key=os.path.getmtime)[:-_MOST_FILES]:
                path.unlink()


def _engine_hash() -> bytes:
    """A hash of all that decides what rules are read and resolved into."""
    folders = Path(clausebook.__file__).parent, Path(__file__).parent
    patterns = ("*.py", "*.yaml")
    sources = [path for at in folders for each in patterns for path in sorted(at.rglob(each))]
    # Naming this file makes it an error if the engine is installed without its source.
    sources += [Path(__file__).with_suffix(".py"), bundled("schemas") / "rules.schema.json"]
    versions = sys.version, sys.platform, sys.byteorder, yaml.__version__, yaml.__with_libyaml__
    return _hash([repr(versions).encode(), *map(read_bytes, sources)])


def _hash(pieces: Iterable[bytes]) -> bytes:
    whole = sha256()
    for piece in pieces:
        whole.update(len(piece).to_bytes(8))
        whole.update(piece)
    return whole.digest()


def dump(value: object, known: Sequence[object]) -> tuple[bytes, list[object]]:
    """The snapshot, and the objects in it that a later snapshot can refer to.

    Rules are compared by identity, so objects that are `known` are referred to and never copied.
    """
    numbers = {id(each): number for number, each in enumerate(known)}
    objects: list[object] = []

    class Pickler(pickle.Pickler):
        def reducer_override(self, each: Any) -> Any:
            # Most objects are these, and pickle's own way with them takes four times as long.
            if type(each) is Text and each.place:
                return _text, (sys.intern(str(each)), *each.place)
            if id(each) in numbers:
                return _known, (numbers[id(each)],)
            if hasattr(type(each), "__dataclass_fields__"):
                objects.append(each)
            # Some releases of Python would pickle a member of an Enum as a call of `getattr`.
            return (type(each), (each.value,)) if isinstance(each, Enum) else NotImplemented

    stream = io.BytesIO()
    Pickler(stream, pickle.HIGHEST_PROTOCOL).dump((value, objects))
    return stream.getvalue(), objects


def load(snapshot: bytes, known: Sequence[object]) -> tuple[Any, list[object]]:
    """The value that was dumped, and the objects in it that a later snapshot can refer to."""
    ours = {_text.__name__: _text, _known.__name__: known.__getitem__}

    class Unpickler(pickle.Unpickler):
        def find_class(self, module: str, name: str) -> Any:
            if module == __name__ and name in ours:
                return ours[name]
            found = vars(sys.modules[module]).get(name) if module in sys.modules else None
            if isinstance(found, type) and _holds_data(found):
                return found
            raise pickle.UnpicklingError(f"A snapshot cannot hold {module}.{name}.")

    value, objects = Unpickler(io.BytesIO(snapshot)).load()
    return value, objects


def _text(typed: str, *place: Any) -> Text:
    text = Text(typed)
    text.place = tuple.__new__(Place, place)
    return text


def _known(number: int) -> None:
    """The name under which a snapshot refers to a known object. `load` gives it its meaning."""


def _holds_data(kind: type) -> bool:
    is_plain = is_dataclass(kind) or issubclass(kind, tuple | str | Enum)
    is_engines = is_plain and kind.__module__.startswith(_ENGINE)
    return is_engines or kind in _VALUES or issubclass(kind, ast.AST)
