"""The whole book: a chapter for each rule file, and the lists that stand before and after them."""

import ast
from collections.abc import Iterable, Iterator, Mapping

from clausebook.calculation import Calculation
from clausebook.evaluate.evaluation import fingerprint_of
from clausebook.read.operations import FUNCTIONS
from clausebook.read.rules import Heading, Kind, Part, Rule, RuleFile
from clausebook.read.tree import Marker, NoValueReason, Tree, children, descendants, function_name
from clausebook.resolve.changes import changes_behind
from clausebook.resolve.model import Model

from ..language import all_of, date_text, labelled, plural, tr
from ..present.notices import describe_changes
from ..present.sentences import full_title
from ..present.yaml_text import read_beside
from ..report import blocks
from ..report.assembly import footer, translation_remark
from ..report.blocks import Block
from .content import Book, Chapter, Entry, Remark
from .entries import rule_entry
from .outline import Outline, Written, formulas_in, is_retired, is_standard
from .parts import part_entry, uses

_MOST_NAMED = 8
_WORDING = read_beside(__file__, "wording.yaml")


def book_of(calculation: Calculation) -> Book:
    """The book of a system under a ruleset. It holds no date, nor where the files lie."""
    return book_from(Outline(calculation))


def book_from(outline: Outline) -> Book:
    model, name = outline.wiring.model, tr("Rule book")
    warnings = list(_unsealed(outline))
    not_covered = list(_not_covered(outline))
    files = (tr("System"), model.system), (tr("Ruleset"), model.ruleset)
    details = [[what, f"{tr(file.title)} ({file.label})"] for what, file in files if file]
    asides = [*_lint_warnings(outline)]
    if replaced := outline.in_force(model.own_replacements):
        asides.append(Remark(tr("Rules replaced by your own:"), replaced, warns=True))
    asides += _notes(outline)
    return Book(
        title=tr(model.system.title),
        subtitle=labelled(name, tr(model.ruleset.title)) if model.ruleset else name,
        footer=footer(fingerprint_of(model), bool(warnings)),
        details=[*details, [tr("Fingerprint"), fingerprint_of(model)]],
        remarks=[*warnings, *asides, *map(Remark, [tr(_WORDING["aid"]), *translation_remark()])],
        key=_key_to(outline),
        not_covered=not_covered,
        blocks=list(_blocks(outline, bool(not_covered))),
    )


def _blocks(outline: Outline, has_gaps: bool) -> Iterator[Block]:
    yield from (blocks.heading("How to read this book"), {"type": "key"})
    chapters = []
    standards: list[Block] = []
    others: list[Block] = []
    for title, files in outline.divisions.items():
        chapters += (own := [_chapter(outline, file) for file in files])
        into = standards if is_standard(files[0].heading) else others
        into += [blocks.heading(title), *({"type": "chapter", "chapter": each} for each in own)]
    yield from standards
    if checked := list(_checked(outline)):
        yield from (blocks.heading("What is checked"), *checked)
    if has_gaps:
        yield from (blocks.heading("What is not covered"), {"type": "not-covered"})
    yield from others
    yield from (blocks.heading("Rule files"), _files(outline))
    yield from (blocks.heading("Index of names"), _index(chapters))


def _chapter(outline: Outline, file: RuleFile) -> Chapter:
    heading = file.heading
    return Chapter(
        number=outline.chapters[heading].number,
        title=tr(heading.title),
        file=heading.label,
        seal=outline.seal(file.origin),
        source=_said(heading, "source"),
        remarks=list(_about(outline, file)),
        uses=uses(outline, heading),
        entries=[_entry(outline, group) for group in outline.groups[heading]],
    )


def _entry(outline: Outline, group: list[Written]) -> Entry:
    if isinstance(group[0], Part):
        return part_entry(outline, group[0])
    return rule_entry(outline, [each for each in group if isinstance(each, Rule)])


def _said(file: Heading, key: str) -> str:
    return tr(" ".join(file.document.get(key, "").split()))


def _about(outline: Outline, file: RuleFile) -> Iterator[Remark]:
    heading, wiring = file.heading, outline.wiring
    start = tr("from {date}", date=date_text(heading.valid_from)) if heading.valid_from else ""
    end = tr("until {date}", date=date_text(heading.valid_to)) if heading.valid_to else ""
    in_force = f"{start} {end}".strip()
    is_dated = heading.edition not in (None, "undated")
    edition = [tr("Edition {edition}.", edition=heading.edition)] if is_dated else []
    if said := edition + ([tr("In force {dates}.", dates=in_force)] if in_force else []):
        yield Remark(" ".join(said))
    if wiring.library.is_taken_early(heading, wiring.includes.date):
        text = "It was not yet in force on the day asked for, but no earlier edition is bundled."
        yield Remark(tr(text), warns=True)
    included = (each.heading for each in wiring.includes.gather([heading]))
    others = [outline.chapters[h] for h in included if h in outline.chapters and h is not heading]
    if others and wiring.parts_working(heading):
        yield Remark(tr("Its parts also hold the rules of chapter"), others)
    if note := _said(heading, "note"):
        yield Remark(labelled(tr("Note"), note))
    if heading.extends:
        yield Remark(tr("This file joins {file} wherever that is used.", file=heading.extends))
    if wiring.stands_alone(heading) and wiring.parts_working(heading):
        yield Remark(tr("These rules are in force on their own, as well as in the parts below."))
    for name, earlier in wiring.assembly.replaced.items():
        gone = [old for old in map(wiring.written, earlier) if old.origin not in outline.links]
        if any(old.origin.file is heading for old in gone):
            yield Remark(tr("Its rule {name} is replaced by", name=name), outline.in_force([name]))


def _notes(outline: Outline) -> Iterator[Remark]:
    """The note of a system or ruleset that only gathers other files, and so has no chapter."""
    for heading in filter(None, [outline.wiring.model.system, outline.wiring.model.ruleset]):
        if heading not in outline.chapters and (note := _said(heading, "note")):
            yield Remark(labelled(tr(heading.title), note))


def _unsealed(outline: Outline) -> Iterator[Remark]:
    library, files = outline.wiring.library, outline.wiring.includes.files.values()
    rules = [origin for origin in outline.links if library.version(origin) is None]
    headings = [file for file in files if library.version(file.origin) is None]
    counts = [plural(len(rules), "1 rule", "{count} rules")] if rules else []
    counts += [plural(len(headings), "1 file heading", "{count} file headings")] if headings else []
    if said := all_of(counts):
        links = outline.links_to(rules)
        few = links if len(links) <= _MOST_NAMED else []
        yield Remark(tr("Unsealed, and marked so in this book: {counts}.", counts=said), few, True)
    changes = changes_behind(library, (file.heading for file in files))
    # The book cannot mark what it no longer holds.
    gone = [each for each in changes if each.aside or each.kind == "removed"]
    for line in describe_changes(gone):
        yield Remark(tr("Unsealed: {change}.", change=line), warns=True)


def _lint_warnings(outline: Outline) -> Iterator[Remark]:
    """What lint would say. A mistake in units leaves a rule undetermined, though it looks sound."""
    model = outline.wiring.model
    for problem in (*model.unit_mistakes, *model.warnings):
        is_fatal = problem in model.unit_mistakes
        effect = " " + tr("Until it is mended, the rule is undetermined.") if is_fatal else ""
        yield Remark(problem.cause + effect, outline.links_at(problem.place), warns=True)


def _checked(outline: Outline) -> Iterator[Block]:
    """The tables of checks and of requirements. One that is never made says so."""
    model = outline.wiring.model
    never = {name: tr(_WORDING["never_made"][why]) for name, why in _always_waived(model).items()}

    def row(rule: Rule) -> list[dict[str, str]]:
        number = outline.links[rule.origin].number
        title = {"to": number, "title": full_title(rule), "never": never.get(rule.name, "")}
        return [{"number": number}, title, {"name": rule.name}]

    for kind, names in (("Check", model.checks), ("Requirement", model.requirements)):
        if rows := [row(model.rules[name]) for name in names]:
            yield blocks.table(["Rule", kind, "Name in a result"], rows, [12, 106, 58])


def _not_covered(outline: Outline) -> Iterator[Remark]:
    model = outline.wiring.model
    yield from (Remark(tr(text)) for text in model.not_covered)
    lacking = filter(_may_be_not_covered, (model.rules[name] for name in model.needed))
    if links := outline.links_to(rule.origin for rule in lacking):
        yield Remark(tr(_WORDING["may_be_left_out"]), links)


def _files(outline: Outline) -> Block:
    """All the files that were read. One that only gathers others has no chapter."""
    files, chapters = outline.wiring.includes.files, outline.chapters
    others = (file for file in files if file not in chapters and not is_retired(file))
    rows = []
    for file in [*chapters, *others]:
        number = {"number": chapters[file].number} if file in chapters else ""
        seal = {"seal": outline.seal(files[file].origin)}
        rows.append([number, tr(file.title), file.label, seal])
    header = ["Chapter", "Title", "File", "Version of its heading"]
    return blocks.table(header, rows, [15, 77, 48, 36])


def _index(chapters: list[Chapter]) -> Block:
    """Each name as written, with the number of each entry that defines one."""
    numbers: dict[str, list[str]] = {}
    for entry in (entry for chapter in chapters for entry in chapter.entries):
        for name in [column.name for column in entry.columns] or [entry.name]:
            numbers.setdefault(name, []).append(entry.number)
    return {"type": "index", "names": sorted(numbers.items(), key=lambda it: it[0].casefold())}


def _key_to(outline: Outline) -> list[list[str]]:
    """How to read the book, as far as it uses the words."""
    printed = (entry for groups in outline.groups.values() for group in groups for entry in group)
    used = {word for entry in printed for word in _words_for(entry)}
    needed = {word: meaning for word, meaning in _WORDING["key_if_used"].items() if word in used}
    return [[tr(word), tr(meaning)] for word, meaning in (_WORDING["key"] | needed).items()]


def _words_for(entry: Written) -> Iterator[str | None]:
    for formula in formulas_in(entry):
        yield "Cases" if isinstance(formula.tree, ast.IfExp) else None
        yield from (function_name(n) for n in descendants(formula.tree) if isinstance(n, ast.Call))
        yield from (reason.replace("-", " ") for reason in _absences_in(formula.tree))
    if isinstance(entry, Part):
        yield "Part"
        return
    yield {Kind.INPUT: "Input", Kind.REQUIRE: "Requirement"}.get(entry.kind)
    yield entry.provenance.basis
    yield "Assumed" if entry.input and entry.input.assumed else None
    for row in entry.table.rows if entry.table else ():
        yield row.provenance.basis
        yield row.cell.replace("-", " ") if isinstance(row.cell, NoValueReason) else None


def _absences_in(tree: Tree) -> list[NoValueReason]:
    return [node.reason for node in descendants(tree) if isinstance(node, Marker)]


def _always_waived(model: Model) -> dict[str, NoValueReason]:
    """The rules that no design can give a value, short of an override. It may miss some."""
    found: dict[str, NoValueReason] = {}
    for name in model.order:
        rule = model.rules[name]
        if rule.table:
            absence = _if_all(row.cell for row in rule.table.rows)
        elif rule.formula and rule.kind != Kind.INPUT:
            absence = _absence_of(rule.formula.tree, found)
        else:
            absence = None
        if absence and absence.skips_check:
            found[name] = absence
    return found


def _may_be_not_covered(rule: Rule) -> bool:
    """Whether the rule itself says so, in any cell or case."""
    if rule.table:
        return any(row.cell is NoValueReason.NOT_COVERED for row in rule.table.rows)
    return bool(rule.formula and NoValueReason.NOT_COVERED in _absences_in(rule.formula.tree))


def _absence_of(node: Tree, known: Mapping[str, NoValueReason]) -> NoValueReason | None:
    if isinstance(node, ast.Name):
        return known.get(node.id)
    if isinstance(node, Marker):
        return node.reason if node.reason.skips_check else None
    inner = [_absence_of(child, known) for child in children(node)]
    match node:
        case ast.IfExp():
            return inner[0] or _if_all(inner[1:])
        case ast.BoolOp():
            return inner[0]
        case ast.Call() if FUNCTIONS[function_name(node)].among:
            return _if_all(inner)
        case ast.Call() if function_name(node) in ("given", "applies"):
            return None
    return next((each for each in NoValueReason if each in inner), None)


def _if_all(values: Iterable[object]) -> NoValueReason | None:
    """The reason that they all lack a value, if they have one in common."""
    reasons = {each if isinstance(each, NoValueReason) else None for each in values}
    return reasons.pop() if len(reasons) == 1 else None
