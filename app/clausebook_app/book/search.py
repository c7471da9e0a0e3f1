"""Find pages by any of their words. Case, accents and a slip of the keys make no difference."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from clausebook.read.rules import Rule

from ..present.yaml_text import read_beside
from .handbook import Handbook, Page
from .notation import as_text
from .outline import clauses_of

_WORD = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+")
_GREEK = re.compile("[α-ω]")
_MOST_WORDS = 12
_EXCERPT = 180
_WEIGHTS = read_beside(__file__, "search.yaml")


@dataclass(frozen=True, eq=False)
class Passage:
    """A piece of a page's text. `label` says which: its title, a note, a row of its table.

    It has a `name` if it is about only one of the rules that the page stands for.
    """

    page: Page
    label: str
    text: str
    name: str = ""

    @cached_property
    def words(self) -> list[str]:
        return words_of(self.text)


def search(handbook: Handbook, query: str) -> list[Passage]:
    """The pages that hold every word, best first, each as its passage that matches best."""
    index, asked = _index(handbook), words_of(query)[:_MOST_WORDS]
    found: dict[Page, dict[Passage, dict[str, float]]] = defaultdict(lambda: defaultdict(dict))
    for word in asked:
        for known, likeness in _like(word, index).items():
            for passage in index[known]:
                hits = found[passage.page][passage]
                hits[word] = max(hits.get(word, 0), likeness * _WEIGHTS[passage.label])
    ranks = {}
    for page, passages in found.items():
        by_word = [max(hits.get(word, 0) for hits in passages.values()) for word in asked]
        if all(by_word):
            scores = {p: sum(hits.values()) * _fit(p, asked) for p, hits in passages.items()}
            best = max(scores, key=scores.__getitem__)
            ranks[best] = (sum(by_word) + scores[best]) * _prominence(page)
    return sorted(ranks, key=ranks.__getitem__, reverse=True)


@lru_cache(maxsize=1)
def _index(handbook: Handbook) -> dict[str, list[Passage]]:
    """The passages by each of their words. It is kept, since it takes a third of a second."""
    index = defaultdict(list)
    for page in handbook.pages.values():
        for passage in _passages_of(handbook, page):
            for word in dict.fromkeys(passage.words):
                index[word].append(passage)
    return index


def _like(word: str, words: Collection[str]) -> dict[str, float]:
    """Those of the book's `words` that `word` may stand for, and how nearly."""
    alike = {known: score for known in words if (score := _likeness(word, known))}
    if alike or not word.isalpha():
        return alike
    return dict.fromkeys(difflib.get_close_matches(word, words, cutoff=0.8), 0.5)


def words_of(text: str) -> list[str]:
    """The words of a text, without case or accents. γ is `gamma`, and 0,74 is 0.74."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    spelt = _GREEK.sub(lambda found: f" {_spelt(found[0])} ", bare)
    return [word.replace(",", ".") for word in _WORD.findall(spelt)]


def _spelt(greek: str) -> str:
    return unicodedata.name(greek).split()[-1].lower().replace("lamda", "lambda")


def _likeness(word: str, known: str) -> float:
    if word == known:
        return 1
    if not word.isalpha():
        # 6.3 finds 6.3.1, and 1.5 finds 1.50, but 2 does not find 25.
        is_padded = "." in word and known.rstrip("0") == word
        return 0.7 if is_padded or known.startswith(f"{word}.") else 0
    if len(word) > 3 and known in (word.removesuffix("s"), f"{word}s"):
        return 0.9
    if len(word) > 1 and known.startswith(word):
        return 0.6
    return 0.3 if len(word) > 3 and word in known else 0


def _prominence(page: Page) -> float:
    """A factor on a page's score: a standard's rule is likeliest to be sought, a part least."""
    if not page.rules:
        return 0.6
    return 1.2 if page.file.edition else 1


def _fit(passage: Passage, asked: list[str]) -> float:
    """A factor on a passage's score: more for a phrase, and the more of it the words make up."""
    is_phrase = f" {' '.join(asked)} " in f" {' '.join(passage.words)} "
    return (1 + is_phrase) * (1 + min(len(asked) / len(passage.words), 1))


def excerpt(text: str, query: str) -> str:
    """As much of a passage's text as is worth showing."""
    if len(text) <= _EXCERPT:
        return text
    pieces, asked = text.split(), words_of(query)[:_MOST_WORDS]
    is_hit = [any(_likeness(a, word) for word in words_of(p) for a in asked) for p in pieces]
    start = max(is_hit.index(True) - 6, 0) if any(is_hit) else 0
    rest = " ".join(pieces[start:])
    cut = rest if len(rest) <= _EXCERPT else f"{rest[:_EXCERPT].rpartition(' ')[0]} …"
    return f"… {cut}" if start else cut


def _passages_of(handbook: Handbook, page: Page) -> Iterator[Passage]:
    names = handbook.names_on(page)
    yield from (Passage(page, label, text) for label, text in _texts_of_page(page))
    for rule in page.rules:
        # A column's words lead to that column. Which part's copy is shown is left open.
        column = next((name for name in names if names[name] is rule.origin), "")
        for label, text in _texts_of_rule(rule, bool(page.entry.columns)):
            yield Passage(page, label, text, column if page.entry.columns else "")
    for name in names if page.rules else ():
        yield Passage(page, "Name", name, name)
        yield Passage(page, "Member", handbook.model.rules[name].member or "", name)


def _texts_of_page(page: Page) -> Iterator[tuple[str, str]]:
    entry = page.entry
    yield "Title", entry.title
    yield "Name", entry.name
    yield "Chapter", page.chapter.title
    yield from (("Clause", clause) for clause in [entry.clause, *clauses_of(page.rules)])
    yield from (("Choice", ": ".join(choice)) for choice in entry.choices)
    remarks = [*entry.remarks, *(each for column in entry.columns for each in column.remarks)]
    yield from (("Note", footnote.text) for footnote in entry.footnotes)
    # A remark with links only leads to another page.
    yield from (("Note", remark.text) for remark in remarks if not remark.links)
    for grid in entry.grids:
        yield "Heading", " · ".join(cell.text for cell in grid.header if cell.text)
        yield from (("Row", " · ".join(cell.text for cell in row)) for row in grid.rows)


def _texts_of_rule(rule: Rule, is_column: bool) -> Iterator[tuple[str, str]]:
    yield "Column" if is_column else "Title", rule.title
    if rule.symbol:
        yield from (("Symbol", each) for each in (rule.symbol, rule.symbol.replace("_", "")))
    if rule.formula:
        yield "Formula" if rule.formula.names else "Value", as_text(rule.formula.tree)
    if rule.input:
        yield "Choice", ", ".join(rule.input.choices)
    yield "Note", rule.advice or ""
    yield "Source", rule.provenance.source or ""
    yield "Basis", rule.provenance.basis or ""
