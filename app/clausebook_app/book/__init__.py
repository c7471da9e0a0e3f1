"""The rule book: a system under a ruleset as a handbook, to be read in place of its files.

`book_of` gathers what the book says as plain data, and `book_bytes` sets that as PDF or HTML.
"""

from dataclasses import asdict

from ..language import tr
from ..language.messages import wordings
from ..report.html import rendered
from ..report.pdf import typeset_pdf
from .chapters import book_of
from .content import Book

__all__ = ["book_bytes", "book_of"]


def book_bytes(book: Book, suffix: str) -> tuple[bytes, list[str]]:
    """The book as `.pdf` or `.html`, and any warnings about it."""
    if suffix == ".pdf":
        words = {word: tr(word) for word in wordings()["words"]}  # For each kind, and each basis.
        return typeset_pdf("book/book.typ", asdict(book) | {"words": words}, files={})
    return rendered("book/book.html", book=book), []
