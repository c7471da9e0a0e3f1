"""The engine's objects as bytes and back: a pickle that can make data, and run nothing else."""

import ast
import datetime
import io
import pickle
import sys
from collections.abc import Sequence
from dataclasses import is_dataclass
from enum import Enum
from fractions import Fraction
from pathlib import Path
from typing import Any

from clausebook.errors import Place, Problems
from clausebook.read.document import Text

_VALUES = (type(Path()), Fraction, datetime.date, Problems)
_ENGINE = tuple(f"clausebook.{each}" for each in ("errors", "read.", "resolve.", "compatibility"))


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
