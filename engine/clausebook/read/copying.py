"""`dataclasses.replace` at a quarter of the cost, since loading copies each rule several times."""

from __future__ import annotations

from typing import TYPE_CHECKING

__all__ = ["replace"]

if TYPE_CHECKING:
    from dataclasses import replace
else:

    def replace(original, /, **changes):
        """Only for a dataclass that holds nothing but its fields: no cached property."""
        copy = object.__new__(type(original))
        copy.__dict__.update(original.__dict__, **changes)
        return copy
