"""What the requests of every tab have in common."""

from typing import Any

from pydantic import Base64Bytes, BaseModel

from clausebook.calculation import Calculation
from clausebook.read.design import Design, read_design
from clausebook.resolve.library import Library

Data = dict[str, Any]


class About(BaseModel):
    """A request about the open design, and perhaps about one of its rules."""

    design: Data
    name: str = ""

    def read(self) -> Design:
        return read_design(self.design)

    def calculation(self, library: Library) -> Calculation:
        return Calculation.for_design(self.read(), library)


class Upload(BaseModel):
    """A file that the user chose in the page."""

    filename: str
    content: Base64Bytes
