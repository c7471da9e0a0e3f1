"""The language of a document, in which `tr` gives each text. It is English unless one is in use.

A text is known by its English, so one that has changed has no translation and is printed as it is.
Choose, sort and compare by the English, and translate only what is printed. Then no translation
can change what a report holds.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

CODES = ("en", "nl", "de", "fr")
PLACEHOLDER = re.compile(r"\{([\w.]+)(?::name)?\}")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


@dataclass(frozen=True)
class Language:
    """A language's code, and the translation of each text that has one."""

    code: str = "en"
    texts: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_english(self) -> bool:
        return self.code == "en"

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Only this thread is affected, so other requests keep their own language."""
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)


ENGLISH = Language()
_current = ContextVar("language", default=ENGLISH)


def language() -> Language:
    return _current.get()


def tr(text: str | None, /, **values: object) -> str:
    """`text` in the language in use, with `values` in its placeholders."""
    said = language().texts.get(text or "", text or "")
    return PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), said)


def plural(count: int, one: str, many: str, /, **values: object) -> str:
    return tr(one if count == 1 else many, count=count, **values)


def labelled(subject: str, text: str) -> str:
    return tr("{subject}: {text}", subject=subject, text=text)


def all_of(items: Iterable[str]) -> str:
    return f" {tr('and')} ".join(items)


def decimals(figures: str) -> str:
    """With the language's decimal mark. It is for figures alone: 6.4.1 or 66.2 may be a name."""
    return figures if language().is_english else _DECIMAL_POINT.sub(",", figures)


def separator() -> str:
    """What stands between figures in a list. It must differ from the decimal mark."""
    return "," if language().is_english else ";"


def listed(figures: Iterable[str]) -> str:
    return f"{separator()} ".join(figures)


def date_text(day: object) -> str:
    """A date, or one that is written as 2024-03-31, in the language's order."""
    return re.sub(
        r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)",
        lambda found: tr("{year}-{month}-{day}", **found.groupdict()),
        str(day),
    )


def in_sentence(title: str) -> str:
    """A title for the middle of a sentence. An abbreviation keeps its capital, as German does."""
    is_plain = title[1:2].islower() or title[:2] in ("A ", "L’", "L'")
    return title[0].lower() + title[1:] if is_plain and language().code != "de" else title
