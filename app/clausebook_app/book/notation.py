"""A formula as it was written, in symbols: every case of it, and what each symbol means."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from clausebook.read.cases import NO_CASE
from clausebook.read.rules import Origin, Rule
from clausebook.read.tree import Marker, NoValueReason, Number, Root, Tree, with_children, write
from clausebook.resolve.assembly import Scope

from ..language import decimals, labelled, tr
from ..present.figures import unit_text
from ..present.sentences import full_title
from ..present.working import as_words, name_in_words
from ..report import maths
from ..report.folding import narrowed, with_flat_powers
from ..report.maths import Node
from .content import Case, Line, Link, Run, Term
from .outline import Outline, Written, names_of, shown_unit

_NUMBER_AND_UNIT = re.compile(r"(?<![\w.])([\d.,]+ )([A-Za-z]\S*)")
_ASKING = {"given": ("is given", "is not given"), "applies": ("applies", "does not apply")}
_LINE = 27  # The room for a formula, in ems.


class PlainNotation:
    """Formulas set with their names in words, which needs no knowledge of their rules."""

    def symbol(self, name: str) -> Node:
        return in_words(name)

    def line(self, label: str, tree: Tree, lead: Node | None = None) -> Line:
        """A formula as a line of the book, with `a if x else b` laid out as cases."""
        if isinstance(tree, Root):
            return Line(tr("Solved from"), [], [Case(self.run(tree), [])])
        cases = []
        while isinstance(tree, ast.IfExp):
            cases.append(self._case(tree.body, [["word", f"{tr('if')} "], *self.run(tree.test)]))
            tree = tree.orelse
        cases.append(self._case(tree, [["word", tr("otherwise")]] if cases else []))
        return Line(tr(label), [lead, maths.EQUALS] if lead else [], cases)

    def _case(self, value: Tree, condition: Run) -> Case:
        """The reason for an absent value follows the condition, so that the values stay narrow."""
        if condition and isinstance(value, Marker) and _reason(value):
            return Case([_lack(value)], [*condition, f": {_reason(value)}"])
        return Case(self.run(value), condition)

    def run(self, tree: Tree) -> Run:
        if isinstance(tree, Marker):
            return [_absence(tree)]
        clauses: list[list[Node]] = [[]]
        for piece in self._pieces(tree):
            clauses[-1].append(piece)
            if piece in (maths.spaced(tr("and")), maths.spaced(tr("or"))):
                clauses.append([])
        return [chunk for clause in clauses for chunk in maths.broken(clause)]

    def _pieces(self, tree: Tree) -> list[Node]:
        """What reads better as a phrase is put into the tree as if it were a name."""
        phrases: dict[str, Node] = {}

        def plain(node: Tree) -> Tree:
            if (phrase := self._phrase(node)) is None:
                return with_children(node, plain)
            phrases[key := f"#{len(phrases)}"] = phrase
            return ast.Name(key, ast.Load())

        pieces = maths.pieces(plain(tree), lambda name: phrases.get(name) or self.symbol(name))
        return [*map(with_flat_powers, narrowed(pieces, _LINE))]

    def _phrase(self, node: Tree) -> Node | None:
        match node:
            case ast.Call(ast.Name(function), [subject]) if function in _ASKING:
                return self._asked(subject, tr(_ASKING[function][0]))
            case ast.UnaryOp(ast.Not(), ast.Call(ast.Name(asks), [subject])) if asks in _ASKING:
                return self._asked(subject, tr(_ASKING[asks][1]))
            case ast.UnaryOp(op=ast.Not(), operand=ast.Name() as name):
                # Without brackets, a name in words would not show where the `not` ends.
                return ["row", ["word", f"{tr('not')} "], ["fence", "(", self.symbol(name.id), ")"]]
            case ast.Constant(value=word):
                return ["word", in_quotes(tr(str(word)))]
            case Marker() as absent:
                return ["word", _absence(absent)]
        return None

    def _asked(self, subject: Tree, words: str) -> Node:
        """`given(x)`, `applies(x)` or their negation, as its subject and then the words."""
        if isinstance(subject, ast.Name):
            return ["row", ["row", self.symbol(subject.id)], ["word", f" {words}"]]
        return ["row", ["fence", "(", ["row", *self._pieces(subject)], ")"], ["word", f" {words}"]]


class Notation(PlainNotation):
    """The symbols of one entry. No two of its names look alike, nor any like its own `subject`.

    `beside` are further symbols on the page, such as those of the inputs that a part sets.
    """

    def __init__(
        self,
        outline: Outline,
        scopes: Sequence[Scope] = (),
        names: Iterable[str] = (),
        subject: Rule | None = None,
        beside: Iterable[str | None] = (),
    ) -> None:
        self._outline, self._subject = outline, subject
        self._meanings: dict[str, dict[Origin, list[tuple[Written, Scope]]]] = {}
        written = {}
        for name in names:
            meanings = self._meanings[name] = defaultdict(list)
            for scope in scopes:
                if entry := outline.wiring.meant(name, scope):
                    meanings[outline.wiring.origin(entry)].append((entry, scope))
            rules = (e for found in meanings.values() for e, _ in found if isinstance(e, Rule))
            written[name] = next(filter(None, map(symbol_text, rules)), None)
        if subject:
            written[subject.name] = symbol_text(subject)
        self._symbols = _told_apart(written, subject.name if subject else "", list(beside))

    def symbol(self, name: str) -> Node:
        return self._symbols.get(name) or in_words(name)

    def terms(self, tree: Tree | None = None) -> list[Term]:
        """The meaning of each symbol, or of those in `tree`. It may differ from part to part."""
        names = dict.fromkeys(names_of(tree)) if tree else self._meanings
        return [term for name in names for term in self._terms_for(name)]

    def _terms_for(self, name: str) -> Iterator[Term]:
        meanings = self._meanings[name]
        for place, (origin, found) in enumerate(meanings.items()):
            if self._subject and origin is self._subject.origin:
                continue
            title = self._title(name, [entry for entry, _ in found])
            if len(meanings) > 1:
                parts = ", ".join(dict.fromkeys(_where(*each) for each in found))
                title = tr("{title}, in {parts}", title=title, parts=parts)
            link = Link(self._outline.links[origin].number, title)
            yield Term(None if place else self.symbol(name), link)

    def _title(self, name: str, entries: list[Written]) -> str:
        """The title and unit, and the part where the name reaches into one."""
        entry = entries[0]
        if not isinstance(entry, Rule):
            return self._outline.title(entry)
        title, part = tr(entry.title), name.rpartition(".")[0]
        if part and entry.parts:
            is_one = all(isinstance(e, Rule) and e.member == entry.member for e in entries)
            by_name = tr("{title}, from {part}", title=title, part=name_in_words(part))
            title = full_title(entry) if is_one and entry.parts[-1].title else by_name
        return with_unit(title, shown_unit(self._outline.wiring.model, entry))


def as_text(tree: Tree) -> str:
    """A formula in its rules' names, for a sentence."""

    def leaf(node: Tree) -> str | None:
        if isinstance(node, Number):
            return f"{decimals(node.digits)} {unit_text(node.quantity.unit.text)}".strip()
        return _absence(node) if isinstance(node, Marker) else None

    return write(tree, leaf)


def in_words(name: str) -> Node:
    return ["word", name_in_words(name)]


def in_quotes(text: str) -> str:
    return tr("“{text}”", text=text)


def own_symbol(rule: Rule) -> Node:
    return symbol_of(rule) or in_words(rule.name)


def symbol_of(rule: Rule) -> Node | None:
    text = symbol_text(rule)
    return maths.symbol(text) if text else None


def symbol_text(rule: Rule) -> str | None:
    return maths.symbol_text(rule.name, rule.symbol)


def with_powers(text: str) -> str:
    """Text with the powers raised in each unit that follows a number: `C1` is a word."""
    return _NUMBER_AND_UNIT.sub(lambda found: found[1] + unit_text(found[2]), str(text))


def with_unit(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title


def _told_apart(
    written: dict[str, str | None], subject: str, beside: list[str | None]
) -> dict[str, Node]:
    """Each name's symbol. One that two share takes their part's name, or gives way to words."""
    parts = {name: "" if name == subject else as_words(name.rpartition(".")[0]) for name in written}
    symbols = {}
    for name, symbol in written.items():
        rivals = [parts[other] for other in written if other != name and written[other] == symbol]
        rivals += [""] * beside.count(symbol)
        is_clear = name == subject or parts[name] not in rivals
        part = parts[name] if rivals else ""
        symbols[name] = maths.symbol(symbol, part) if symbol and is_clear else in_words(name)
    return symbols


def _absence(node: Marker) -> str:
    return labelled(_lack(node), _reason(node)) if _reason(node) else _lack(node)


def _lack(node: Marker) -> str:
    is_required = node.reason is NoValueReason.REQUIRED
    return tr("must be given" if is_required else node.reason.replace("-", " "))


def _reason(node: Marker) -> str:
    return "" if node.detail == NO_CASE else tr(node.detail)


def _where(meant: Written, scope: Scope) -> str:
    """The outermost part in which a name has this meaning."""
    prefixes = [each for each in scope.prefixes if each and meant.name.startswith(each)]
    return (prefixes or scope.prefixes)[0].removesuffix(".") or tr("the system itself")
