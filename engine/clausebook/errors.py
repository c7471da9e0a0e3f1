"""What went wrong, where, and how to mend it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

_EXCERPT_WIDTH = 72
_AS_SPACES = str.maketrans("\t\x85\u2028\u2029", "    ")
_MOST_SUGGESTIONS = 20
_MOST_NAMED = 8
_WORD = re.compile(r"(?:(?<!\S)-)?\d+(?:[.,]\d+)*|[^\W\d_]+|[^\w\s.-]")
_KEYBOARD = "qwertyuiop asdfghjkl zxcvbnm"


@dataclass(frozen=True, eq=False)
class Source:
    """The decoded text of a file, under the name that messages call it by."""

    name: str
    text: str = field(repr=False)

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def line(self, number: int) -> str:
        return self.lines[number - 1] if number <= len(self.lines) else ""


class Place(NamedTuple):
    """A stretch of one line. Lines and columns count from 1."""

    source: Source
    line: int
    column: int
    width: int = 1

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}:{self.column}"

    def excerpt(self) -> str:
        """The line with the stretch underlined, cut to fit a terminal."""
        text = self.source.line(self.line)
        skipped = max(0, self.column - _EXCERPT_WIDTH + 20) if len(text) > _EXCERPT_WIDTH else 0
        text = text[skipped : skipped + _EXCERPT_WIDTH].translate(_AS_SPACES)
        start = self.column - 1 - skipped
        underline = "^" * max(1, min(self.width, len(text) - start))
        return f"  | {text}\n  | {' ' * start}{underline}"


@dataclass(frozen=True)
class Problem:
    """One fault in a file or an input. `subject` names the input it concerns, if any."""

    cause: str
    place: Place | None = None
    mend: str = ""
    subject: str = ""
    also: tuple[Place, ...] = ()

    def __str__(self) -> str:
        lines = [f"{self.place}", self.place.excerpt()] if self.place else []
        lines.append(f"  {self.cause}" if self.place else self.cause)
        for other in self.also:
            lines += [f"  See also {other}", other.excerpt()]
        if self.mend:
            lines.append(f"  {self.mend}")
        return "\n".join(lines)

    @property
    def sentence(self) -> str:
        return f"{self.cause} {self.mend}".strip()

    def to_dict(self) -> dict[str, Any]:
        return {
            "cause": self.cause,
            "mend": self.mend or None,
            "input": self.subject or None,
            "file": self.place.source.name if self.place else None,
            "line": self.place.line if self.place else None,
            "column": self.place.column if self.place else None,
        }


class UnknownName(Problem):
    """A formula reads `subject`, which no rule defines."""


class ClausebookError(Exception):
    """Bad input or bad rules. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n\n".join(str(problem) for problem in self.problems)

    def at(self, place: Place | None, subject: str = "") -> ClausebookError:
        """The same error, with a place for the problems that have none, about input `subject`."""
        prefix = f"{subject}: " if subject else ""
        return ClausebookError(
            *(
                replace(each, place=each.place or place, subject=subject, cause=prefix + each.cause)
                for each in self.problems
            )
        )


def refusal(cause: str, place: Place | None = None, mend: str = "") -> ClausebookError:
    return ClausebookError(Problem(cause, place, mend))


class Problems(list[Problem]):
    """Collects faults so that they can be reported all at once."""

    def add(self, cause: str, place: Place | None = None, mend: str = "") -> None:
        self.append(Problem(cause, place, mend))

    @property
    def are_many(self) -> bool:
        """Whether to stop suggesting mends. Each searches every name, which a flood would stall."""
        return len(self) >= _MOST_SUGGESTIONS

    def collect(self) -> _Collecting:
        """In `with problems.collect():`, a refusal ends the block and joins these problems."""
        return _Collecting(self)

    def raise_any(self) -> None:
        if self:
            raise ClausebookError(*self)


def located(place: Place | None, subject: str = "") -> _Locating:
    """Give a place, and the input concerned, to problems that were raised without one."""
    return _Locating(place, subject)


# These two are entered for every rule and cell, where `contextmanager` would take thrice as long.
class _Collecting:
    def __init__(self, problems: Problems) -> None:
        self._problems = problems

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if not isinstance(error, ClausebookError):
            return False
        self._problems.extend(error.problems)
        return True


class _Locating:
    def __init__(self, place: Place | None, subject: str) -> None:
        self._place, self._subject = place, subject

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, ClausebookError):
            raise error.at(self._place, self._subject) from None


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The name that looks most like `name`, whatever it means: to refuse by, never to suggest."""
    import difflib

    folded = {each.casefold(): each for each in known}
    matches = difflib.get_close_matches(name[:100].casefold(), sorted(folded), 1, cutoff)
    return folded[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str], most_listed: int = 30) -> str:
    """Ask after a known name only if `name` is a slip for it. Otherwise just say what there is."""
    names = list(dict.fromkeys(known))
    if meant := slips_for(name, names):
        return "Did you mean " + " or ".join(f"'{each}'" for each in meant[:_MOST_NAMED]) + "?"
    if 0 < len(names) <= most_listed:
        return f"Choose from: {', '.join(names)}."
    words = set(_words(name))
    longer = sorted((each for each in names if words < set(_words(each))), key=len)
    if not (words and longer):
        return ""
    more = f" and {len(longer) - _MOST_NAMED} more" if len(longer) > _MOST_NAMED else ""
    return f"Names with {quoted(name)} in them: {', '.join(longer[:_MOST_NAMED])}{more}."


def slips_for(name: str, known: Sequence[str]) -> list[str]:
    """The known names that differ from `name` only in letter case, spacing or slips in a word.

    Another number, prefix or word is another meaning, however alike the two look.
    """
    typed, initials = _words(name), name.lstrip(" _")[:2].casefold()
    rivals = {each: _words(each) for each in known if each[:1].casefold() in initials}
    if respaced := [each for each, words in rivals.items() if _is_respaced(typed, words)]:
        return respaced
    as_long = (each for each, words in rivals.items() if len(words) == len(typed))
    return [each for each in as_long if all(map(_is_slip, typed, rivals[each]))]


@lru_cache(maxsize=1 << 16)
def _words(name: str) -> tuple[str, ...]:
    """Words, numbers and signs. A letter alone keeps its case, since `d` is not `D`."""
    return tuple(word.casefold() if len(word) > 1 else word for word in _WORD.findall(name[:200]))


def _is_respaced(typed: Sequence[str], meant: Sequence[str]) -> bool:
    if "".join(typed) != "".join(meant):
        return False
    return [w for w in typed if not w.isalpha()] == [w for w in meant if not w.isalpha()]


def _is_slip(typed: str, meant: str) -> bool:
    """Short words are held to more, since `mid` is not `min`, nor `cosh` `cos`."""
    if typed == meant:
        return True
    longest = max(len(typed), len(meant))
    is_numeral = not (typed + meant).isalpha() or not (typed + meant).strip("ivx")
    if is_numeral or longest < 3 or abs(len(typed) - len(meant)) > 2:
        return False
    start, wrong, right = _difference(typed, meant)
    if len(wrong) == 2 and wrong == right[::-1]:
        return True
    # The first letters carry the meaning: weight and height, symmetric and asymmetric.
    if longest < 4 or not start:
        return False
    if len(wrong + right) == 1:
        return longest > 4 or typed[-1] == meant[-1]
    if len(wrong) == len(right) == 1:
        return longest > 5 or wrong + right in _KEYBOARD or right + wrong in _KEYBOARD
    return longest > 8 and len(start) > 2 and _are_two_slips(wrong, right)


def _difference(first: str, second: str) -> tuple[str, str, str]:
    """The start that two words share, and what lies between that and the end that they share."""
    start = _shared_start(first, second)
    first, second = first.removeprefix(start), second.removeprefix(start)
    end = _shared_start(first[::-1], second[::-1])[::-1]
    return start, first.removesuffix(end), second.removesuffix(end)


def _shared_start(first: str, second: str) -> str:
    alike = takewhile(lambda pair: pair[0] == pair[1], zip(first, second, strict=False))
    return "".join(letter for letter, _ in alike)


def _are_two_slips(wrong: str, right: str) -> bool:
    """Whether the two are alike but for a letter at each end."""
    cores = ({text, text[1:], text[:-1], text[1:-1]} for text in (wrong, right))
    return bool(set.intersection(*cores))


def quoted(text: object) -> str:
    """Users' text for a message, shortened if it would swamp it."""
    shown = str(text)
    return f"'{shown if len(shown) <= 60 else shown[:57] + '...'}'"
