"""The entry of a rule in the book, or of a table that holds several."""

import itertools
from collections.abc import Iterator
from dataclasses import asdict, replace

from clausebook.read.inputs import has_patterns
from clausebook.read.rules import Input, Kind, Provenance, Rule
from clausebook.read.units import NO_UNIT, Unit
from clausebook.resolve.model import Model
from clausebook.resolve.types import TRUTH

from ..audit.examples import Example, examples_of
from ..language import decimals, labelled, listed, tr
from ..present.figures import MOST_DIGITS, figure
from ..report import maths
from ..report.maths import Node
from .content import Case, ColumnEntry, Entry, Line, Remark, Run
from .notation import Notation, as_text, in_quotes, own_symbol, symbol_of, with_powers, with_unit
from .outline import Outline, Written, as_written, names_in
from .tables import departure, is_doubtful, with_table


def rule_entry(outline: Outline, group: list[Rule]) -> Entry:
    """The entry of one rule, or of the columns of a table."""
    rule = group[0]
    written = as_written(rule)
    has_columns = "columns" in written.get("table", ())
    scopes = outline.wiring.scopes(rule.origin)
    notation = Notation(outline, scopes, names_in(rule), None if has_columns else rule)
    shared = _shared_by([each.provenance for each in group])
    entry = Entry(
        number=outline.links[rule.origin].number,
        kind="requirement" if rule.kind == Kind.REQUIRE else str(rule.kind),
        name=rule.name,
        title=with_unit(tr(rule.title), outline.unit_of(rule)),
        seal=outline.seal(rule.origin),
        clause=_clause(tr(shared.clause)),
        source=tr(shared.source),
        basis=shared.basis or "",
        lines=list(_lines(outline, rule, notation)),
        choices=_described_choices(_allowed_by(outline, rule)),
        terms=notation.terms(),
        remarks=[*_said_in(shared), *([] if has_columns else _remarks(outline, rule))],
        used_by=outline.used_by(group),
    )
    if rule.table and has_columns:
        entry = _with_columns(outline, entry, group, shared)
    if rule.table:
        entry = with_table(outline, entry, group, notation, "across" in written["table"])
    return entry


def _shared_by(all_said: list[Provenance]) -> Provenance:
    """What every column of a table says alike."""
    first, *others = map(asdict, all_said)
    return Provenance(**{k: v for k, v in first.items() if all(o[k] == v for o in others)})


def _said_in(provenance: Provenance) -> Iterator[Remark]:
    if provenance.stand_in:
        yield Remark(labelled(tr("Stand-in"), tr(provenance.stand_in)), warns=True)
    if provenance.note:
        yield Remark(labelled(tr("Note"), tr(provenance.note)))


def _lines(outline: Outline, rule: Rule, notation: Notation) -> Iterator[Line]:
    symbol = own_symbol(rule)
    is_a_condition = outline.wiring.model.types.get(outline.wiring.first_copy(rule).name) == TRUTH
    if rule.advice:
        yield Line.in_words("", tr(rule.advice))
    elif rule.input:
        yield from _input_lines(outline, rule, notation)
    elif rule.formula and rule.kind.is_value and is_a_condition:
        yield notation.line("Holds when", rule.formula.tree)
    elif rule.formula:
        yield notation.line("", rule.formula.tree, symbol if rule.kind.is_value else None)
    for condition in rule.when:
        yield notation.line("Only when", condition.tree)


def _clause(cited: str) -> str:
    """The clause as cited. A bare number could be taken for one of the book's own."""
    return tr("Clause {number}", number=cited) if cited[:1].isdigit() else cited


def _remarks(outline: Outline, rule: Rule) -> Iterator[Remark]:
    yield from _how_given(outline, rule)
    yield from _replacements(outline, rule)
    if message := rule.origin.written.get("message"):
        case = "If not met" if rule.kind == Kind.REQUIRE else "If not covered"
        lead = tr("{case}, a result says", case=tr(case))
        yield Remark(labelled(lead, tr(" ".join(message.split()))), minor=True)
    if rule.output:
        yield Remark(tr("Listed in every result under “{heading}”.", heading=tr(rule.output)))
    if not rule.rated:
        yield Remark(tr("It is met or not, and has no utilisation."))
    if rule.digits:
        text = "Shown to {count} significant digits, and carried on unrounded."
        yield Remark(tr(text, count=rule.digits))
    if rule.formerly:
        yield Remark(tr("Also called {name}.", name=rule.formerly), minor=True)
    yield from (_example(each, outline.wiring.model) for each in examples_of(rule))
    copies = outline.wiring.copies[rule.origin]
    needed = any(each.bound_in or each.entry.name in outline.wiring.model.needed for each in copies)
    if not needed:
        yield Remark(tr("No check or result of this system rests on it."))


def _replacements(outline: Outline, rule: Rule) -> Iterator[Remark]:
    """Where one part's copy of this rule gave way, and which table it adds rows to."""
    wiring = outline.wiring
    for name, earlier in wiring.assembly.replaced.items():
        if any(wiring.written(old) is rule for old in earlier):
            text = tr("As {name}, it is replaced by", name=name)
            yield Remark(text, outline.in_force([name]), warns=True)
    if rule.adds_rows:
        tables = (wiring.origin(each.entry) for each in wiring.copies[rule.origin])
        yield Remark(tr("These rows are added to"), outline.links_to(tables))
        return
    names = [each.entry.name for each in wiring.copies[rule.origin]]
    if rule.table and len(names) > 1:
        added = {origin for name in names for origin in wiring.model.origins_of(name)}
        if links := outline.links_to(each for each in added if each.written.get("adds_rows")):
            yield Remark(tr("In some parts, rows are added by"), links)
    replaced = itertools.chain(*(wiring.assembly.replaced.get(name, ()) for name in names))
    for old in dict.fromkeys(map(wiring.written, replaced)):
        yield replaces(old, _as_it_was(old))


def replaces(old: Written, was: str) -> Remark:
    text = "Replaces “{title}” of {file}, which was {was}."
    return Remark(tr(text, title=tr(old.title) or old.name, file=old.origin.file.label, was=was))


def _as_it_was(old: Rule) -> str:
    if old.formula and not old.input:
        return as_text(old.formula.tree)
    if old.formula:
        return tr("an input with the default {formula}", formula=as_text(old.formula.tree))
    return in_quotes(tr(old.advice)) if old.advice else tr("a table" if old.table else "an input")


def _example(example: Example, model: Model) -> Remark:
    def shown(value: str) -> str:
        """A choice such as 66.2 only looks like a figure."""
        is_choice = any(value in getattr(kind, "choices", ()) for kind in model.types.values())
        return with_powers(tr(value) if is_choice else decimals(tr(value)))

    given = listed(f"{name} = {shown(value)}" for name, value in example.given.items())
    said = shown(example.expect)
    if example.tolerance:
        said = tr("{value} within {tolerance}", value=said, tolerance=decimals(example.tolerance))
    if given:
        said = tr("{inputs} gives {value}", inputs=given, value=said)
    source = tr(" ".join(example.source.split()))
    return Remark(labelled(tr("Example"), f"{said}. {source}".strip()), minor=True)


def _with_columns(outline: Outline, entry: Entry, group: list[Rule], shared: Provenance) -> Entry:
    """Each column is a rule with its own version. What holds for them all is said once."""
    assert group[0].table is not None
    columns = []
    for rule in group:
        remarks = list(_remarks(outline, rule))
        if own := departure(rule.provenance, shared):
            remarks.insert(0, Remark(own, warns=is_doubtful(rule.provenance)))
        title, seal = with_unit(tr(rule.title), outline.unit_of(rule)), outline.seal(rule.origin)
        columns.append(ColumnEntry(rule.name, symbol_of(rule), title, seal, remarks))
    common = [r for r in columns[0].remarks if all(r in each.remarks for each in columns)]
    return replace(
        entry,
        name=group[0].table.name,
        title=outline.title(group[0]),
        seal=None,
        columns=[replace(c, remarks=[r for r in c.remarks if r not in common]) for c in columns],
        remarks=entry.remarks + common,
    )


def _input_lines(outline: Outline, rule: Rule, notation: Notation) -> Iterator[Line]:
    allowed, symbol = _allowed_by(outline, rule), own_symbol(rule)
    if bounds := _range(allowed, symbol, rule.unit or NO_UNIT):
        yield Line(tr("Range"), [], [Case(bounds, [])])
    elif symbol_of(rule):
        yield Line.of_symbol(symbol)
    if allowed.choices and not _described_choices(allowed):
        yield Line.in_words("Choices", ", ".join(map(_choice, allowed.choices)))
    if rule.formula:
        yield notation.line("Assumed" if allowed.assumed else "Default", rule.formula.tree, symbol)


def _allowed_by(outline: Outline, rule: Rule) -> Input:
    """What an input allows, with the choices that it takes from a table."""
    in_model = outline.wiring.model.rules.get(outline.wiring.first_copy(rule).name)
    if rule.input and in_model and in_model.input:
        return replace(rule.input, choices=in_model.input.choices)
    return rule.input or Input()


def _range(allowed: Input, symbol: Node, unit: Unit) -> Run:
    def bound(si: float) -> Node:
        return maths.quantity(figure(unit.from_si(si), MOST_DIGITS), unit.text)

    pieces = [symbol]
    for low, sign in ((allowed.minimum, "≤"), (allowed.above, "<")):
        if low is not None:
            pieces[:0] = [bound(low), ["sign", sign]]
    if allowed.maximum is not None:
        pieces += [["sign", "≤"], bound(allowed.maximum)]
    if allowed.whole:
        return [*maths.broken(pieces), f", {tr('a whole number')}"]
    return [*maths.broken(pieces)] if len(pieces) > 1 else []


def _described_choices(allowed: Input) -> list[list[str]]:
    """Each choice with its description, or nothing if none has one."""
    described = any(allowed.choices.values())
    return [[str(word), tr(text)] for word, text in allowed.choices.items() if described]


def _choice(word: str) -> str:
    """As it is typed in a design, with its translation if it has one."""
    return word if tr(word) == word else f"{word} ({tr(word)})"


def _how_given(outline: Outline, rule: Rule) -> Iterator[Remark]:
    copies = outline.wiring.copies[rule.origin]
    unbound = [each.entry.name for each in copies if not each.bound_in]
    if binders := outline.links_to(each.entry.origin for each in copies if each.bound_in):
        yield Remark(tr("Set by"), binders)
    if not rule.input:
        return
    if unbound and unbound != [rule.name]:
        yield Remark(tr("The design gives it as {names}.", names=", ".join(unbound)))
    scope = copies[0].scope
    for text, names in (
        ("Not to be given with", rule.input.excludes),
        ("In sizing, the choices are ranked by", filter(None, [rule.input.order_by])),
    ):
        meant = filter(None, (outline.wiring.meant(name, scope) for name in names))
        if links := outline.links_to(map(outline.wiring.origin, meant)):
            yield Remark(tr(text), links)
    yield from _spellings(rule.input)


def _spellings(allowed: Input) -> Iterator[Remark]:
    """The aliases of an input's choices, without the patterns that spell hundreds."""
    by_choice: dict[str, list[str]] = {}
    for alias, choice in allowed.aliases.items():
        if not has_patterns(Input(aliases={alias: choice})):
            by_choice.setdefault(choice, []).append(alias)
    read = (tr("{typed} as {choice}", typed=", ".join(v), choice=k) for k, v in by_choice.items())
    if by_choice:
        yield Remark(tr("Also read: {spellings}.", spellings="; ".join(read)), minor=True)
    if has_patterns(allowed):
        yield Remark(tr("Other spellings are read too, and a result says how."), minor=True)
