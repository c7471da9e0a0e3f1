"""A schedule's own words for our choices, and what a person has matched them to."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from clausebook.columns.cells import Cells, cell_text
from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.evaluate.given import read_value
from clausebook.read.document import place_of
from clausebook.read.rules import Input, Rule, folded
from clausebook.read.settings import Settings
from clausebook.resolve.model import Model

from ..sizing.members import Member
from .cell_text import word_text
from .sheet import BrokenCell

_TERM = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]{2,}")
_WORD = re.compile(r"[\w.]{3,}|[^\W\d_]{2,}")
_MOST_LIKELY, _MOST_UNMATCHED, _LONGEST = 12, 50, 200


@dataclass(frozen=True)
class ValueMatch:
    """A `value` of an input is to be read as this `choice`, or is not matched if that is empty.

    It holds only in its `scope`. One without a scope holds for every row of one schedule.
    """

    input: str
    value: str
    choice: str
    scope: str = ""


@dataclass(frozen=True)
class OwnValue:
    """A text in so many `rows` of a column that is none of our choices, and what it was read as."""

    model: Model
    name: str
    text: str
    rows: int
    choice: str = ""

    def is_of(self, match: ValueMatch) -> bool:
        """Whether the match is of this value, in whatever scope."""
        return match.input == self.name and _key(match.value) == _key(self.text)

    @cached_property
    def likely(self) -> list[str]:
        """The choices with a spelling that shares the most numbers with it, and then words."""
        numbers, words = _terms(self.text[:100])
        scores: dict[str, tuple[int, int]] = {}
        for choice, its_numbers, its_words in _spellings(self.model.rules[self.name]):
            if not numbers or numbers.keys() & its_numbers:
                begun = sum(any(each.startswith(word) for each in its_words) for word in words)
                score = (numbers & its_numbers).total(), begun
                scores[choice] = max(score, scores.get(choice, score))
        best = max([(0, 1), *scores.values()])
        return [choice for choice, score in scores.items() if score == best][:_MOST_LIKELY]


def scope_of(model: Model) -> str:
    """The system and ruleset, as the settings name them. Under others a word may mean more."""
    return "/".join(each.id for each in (model.system, model.ruleset) if each)


def remembered(settings: Settings) -> Iterator[ValueMatch]:
    for scope, inputs in settings.written.get("values", {}).items():
        for name, values in inputs.items():
            seen: dict[str, str] = {}
            for value, choice in values.items():
                if seen.setdefault(folded(value), choice) != choice:
                    cause = f"{quoted(value)} is matched twice, to different choices."
                    raise refusal(cause, place_of(choice), "Remove one of the two.")
                yield ValueMatch(name, value, choice, scope)


class MatchedColumns(dict[str, list[Any]]):
    """Copies of a schedule's columns of choices, by input, with ours in the place of its own."""

    def match(
        self, name: str, model: Model, rows: Sequence[int], matches: Iterable[ValueMatch]
    ) -> Iterator[tuple[OwnValue, list[int]]]:
        """Change these rows, and give each value with its rows. Of two matches the later holds."""
        scopes, column = ("", scope_of(model)), self[name]
        meant = {_key(m.value): m.choice for m in matches if m.input == name and m.scope in scopes}
        for text, at in _rows_by_text(column, rows if meant else ()).items():
            if text and (choice := _choice(model, name, meant.get(_key(text), ""))):
                if not (ours := _choice(model, name, text)):
                    self._put(name, at, choice)
                    yield OwnValue(model, name, text, len(at), choice), at
                elif ours != choice:
                    cause = f"{quoted(text)} already means {ours}, but is matched to {choice}."
                    self._put(name, at, BrokenCell(text, f"{cause} Remove that match."))

    def refuse_contrary(self, value: OwnValue, rows: list[int], base: Mapping[str, Any]) -> None:
        """A match gives one input. Where a word of the value denies another, it is a fault."""
        for other, said in _also_named(value):
            texts = _rows_by_text(self[other], rows) if other in self else {"": rows}
            formula = value.model.rules[other].formula
            default = getattr(formula and formula.tree, "value", "")
            for text, at in texts.items():
                given = _choice(value.model, other, text or base.get(other) or default)
                # A choice of several words is a kind of each of them.
                if not any(f"-{each}-" in f"-{given}-" for each in said):
                    says = f"{quoted(value.text)} says {' or '.join(said)}"
                    cause = f"{says}, but '{other}' is {given or 'not given'}."
                    mend = "Give that in a column of its own, or change the design."
                    self._put(value.name, at, BrokenCell(value.text, f"{cause} {mend}"))

    def _put(self, name: str, rows: Iterable[int], cell: str | BrokenCell) -> None:
        for row in rows:
            self[name][row] = cell


def unmatched(model: Model, name: str, cells: Cells) -> list[OwnValue]:
    """The commonest texts that could not be read, but for those that are spoilt."""
    if not cells.typed:
        return []
    typed = [cells.typed.texts[at] for at in cells.typed.index[list(cells.faults)].tolist()]
    texts = Counter({t: len(at) for t, at in _rows_by_text(typed, range(len(typed))).items() if t})
    return [OwnValue(model, name, *each) for each in texts.most_common(_MOST_UNMATCHED)]


def _key(text: str) -> str:
    """As with our own choices, letter case and spacing make no difference."""
    return folded(text) if len(text) <= _LONGEST else text


def _rows_by_text(column: Sequence[Any], rows: Iterable[int]) -> dict[str, list[int]]:
    """Under the first spelling of each. Cells that the spreadsheet has spoilt are left out."""
    by_cell, first = defaultdict(list), dict[str, str]()
    by_text: dict[str, list[int]] = defaultdict(list)
    for row in rows:
        by_cell[cell_text(column[row]), column[row]].append(row)  # To a dict, True is 1.
    for (_, cell), at in by_cell.items():
        with suppress(ClausebookError):
            text = word_text(cell)
            by_text[first.setdefault(_key(text), text)] += at
    return by_text


def _also_named(value: OwnValue) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The other inputs of its group, each with the choices that some words of the value name."""
    model, text = value.model, value.text[:100].casefold()
    group = model.rules[value.name].group
    own, words = Member(model, value.name).described_by, re.findall(r"[^\s,;()]+", text)
    runs = (" ".join(words[at : at + count]) for count in (1, 2, 3) for at in range(len(words)))
    phrases = {*runs, *_WORD.findall(text), *_TERM.findall(text.replace("/", ""))} - {"yes", "no"}
    for name, rule in model.inputs.items():
        if name in own or rule.group != group or not (rule.input and rule.input.choices):
            continue
        read = {
            p: rule.input.ambiguous.get(folded(p)) or (_choice(model, name, p) or "",)
            for p in phrases
        }
        read = {phrase: said for phrase, said in read.items() if all(said)}
        # "Half gehard" is not "gehard".
        whole = (p for p in sorted(read) if not any(p in longer for longer in read.keys() - {p}))
        yield from ((name, read[phrase]) for phrase in whole)


def _choice(model: Model, name: str, text: str) -> str | None:
    try:
        return str(read_value(model, name, text)) if text else None
    except ClausebookError:
        return None


def _terms(text: str) -> tuple[Counter[str], list[str]]:
    """Its numbers and its words."""
    terms = _TERM.findall(text.casefold().replace(",", "."))
    words = [term for term in terms if term.isalpha()]
    return Counter(term for term in terms if term not in words), words


@lru_cache(maxsize=8)  # A catalogue has thousands, and each unknown value is tried against all.
def _spellings(rule: Rule) -> list[tuple[str, Counter[str], list[str]]]:
    allowed = rule.input or Input()
    texts = [(choice, f"{choice} {about}") for choice, about in allowed.choices.items()]
    texts += [(choice, alias) for alias, choice in allowed.aliases.items()]
    texts += [(choice, alias) for alias, meant in allowed.ambiguous.items() for choice in meant]
    return [(str(choice), *_terms(text)) for choice, text in texts]
