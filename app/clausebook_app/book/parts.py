"""Parts: the entry of each in its own file, and their table at the head of the sheet they work."""

from collections.abc import Iterator

from clausebook.read.rules import Heading, Part, Rule

from ..language import labelled, tr
from .content import Binding, Entry, Remark, SheetUse
from .entries import replaces
from .notation import Notation, in_words, own_symbol, symbol_text
from .outline import Outline, names_in


def part_entry(outline: Outline, part: Part) -> Entry:
    notation = _notation(outline, part)
    bindings = [*_condition(part, notation)]
    bindings += [_binding(outline, part, name, notation) for name in part.bindings]
    return Entry(
        number=outline.links[part.origin].number,
        kind="part",
        name=part.name,
        title=outline.title(part),
        seal=outline.seal(part.origin),
        lines=[binding.line for binding in bindings],
        terms=[] if part.same_as else notation.terms(),
        remarks=[*_of_part(outline, part), *(r for binding in bindings for r in binding.remarks)],
        used_by=outline.used_by([part]),
    )


def uses(outline: Outline, sheet: Heading) -> list[SheetUse]:
    """Each part that works `sheet`. A part inside another sheet is listed once, as written."""
    names: dict[Part, list[str]] = {}
    for placed in (each.entry for each in outline.wiring.parts_working(sheet)):
        names.setdefault(outline.wiring.written_parts[placed.origin], []).append(placed.name)
    found = []
    for part in (part for part in names if part.origin in outline.links):
        notation = _notation(outline, part)
        shown = (name for name in part.bindings if _belongs(outline, part, name, sheet))
        bindings = [_binding(outline, part, name, notation) for name in shown]
        bindings += _condition(part, notation)
        called, *others = names[part]
        if others:
            outer = ", ".join(name.removesuffix(f".{part.name}") for name in names[part])
            called = tr("{name}, within {parts}", name=part.name, parts=outer)
        found.append(SheetUse(outline.links[part.origin], called, bindings))
    return found


def _notation(outline: Outline, part: Part) -> Notation:
    inputs = filter(None, (_input(outline, part, name) for name in part.bindings))
    scopes = outline.wiring.scopes(part.origin)
    return Notation(outline, scopes, names_in(part), beside=map(symbol_text, inputs))


def _input(outline: Outline, part: Part, name: str) -> Rule | None:
    """The sheet's own rule that `part` binds, even where something has replaced it."""
    wiring = outline.wiring
    placed = wiring.bound(wiring.part_copies[part.origin][0].entry, name)
    return wiring.written(wiring.assembly.originals[placed.entry.name].entry) if placed else None


def _belongs(outline: Outline, part: Part, name: str, sheet: Heading) -> bool:
    """Whether an input is the sheet's own, or of a file that comes with it."""
    rule, named = _input(outline, part, name), outline.wiring.modules(part)
    file = rule and rule.origin.file
    return file is sheet or (sheet in named and file not in named)


def _binding(outline: Outline, part: Part, name: str, notation: Notation) -> Binding:
    rule, formula = _input(outline, part, name), part.bindings[name]
    label, symbol = (rule.title, own_symbol(rule)) if rule else (name, in_words(name))
    line = notation.line(label, formula.tree, symbol)
    return Binding(line, notation.terms(formula.tree), list(_overruled(outline, part, name)))


def _condition(part: Part, notation: Notation) -> Iterator[Binding]:
    if part.when:
        tree = part.when.tree
        yield Binding(notation.line("Only when", tree), notation.terms(tree), [])


def _overruled(outline: Outline, part: Part, name: str) -> Iterator[Remark]:
    for copy in outline.wiring.part_copies[part.origin]:
        placed = outline.wiring.bound(copy.entry, name)
        if placed and placed.entry.origin is not part.origin:
            links = outline.links_to([placed.entry.origin])
            yield Remark(tr("{name} is instead set by", name=placed.entry.name), links, warns=True)


def _of_part(outline: Outline, part: Part) -> Iterator[Remark]:
    if part.same_as:
        terms = _notation(outline, part).terms()
        yield Remark(tr("Another name for"), [term.meaning for term in terms])
    printed = [each for each in outline.wiring.modules(part) if each in outline.chapters]
    if printed:
        yield Remark(tr("Worked in chapter"), [outline.chapters[each] for each in printed])
    if note := part.origin.written.get("note"):
        yield Remark(labelled(tr("Note"), tr(" ".join(note.split()))))
    for old in outline.wiring.parts_replaced_by(part):
        was = "worked by {files}" if old.modules else "another name for a part"
        yield replaces(old, tr(was, files=", ".join(old.modules)))
