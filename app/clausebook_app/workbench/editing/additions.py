"""The forms that add something of the office's own: a product, or a ruleset."""

import datetime

from clausebook.errors import ClausebookError, quoted, refusal
from clausebook.read.inputs import read_choice
from clausebook.read.rules import Rule, folded
from clausebook.resolve.library import Library
from clausebook.resolve.lookups import OTHERWISE

from ..requests import About, Data
from .cells import one_line
from .filled_form import Citation, FilledForm, review
from .grid import TableGrid, split
from .own_files import Draft
from .splice import file_text
from .table_form import TableForm, catalogue_of
from .targets import EditTarget, Workspace, as_id


class NewRuleset(About):
    """A ruleset that starts as another. With no `short_name`, one is made from the title."""

    title: str
    based_on: str
    short_name: str = ""


class NewProduct(About):
    """A row for the catalogue from which `input` takes its choices: a name, and then the cells."""

    input: str
    row: list[str]
    citation: Citation = Citation()


def ruleset_titles(library: Library) -> dict[str, str]:
    return {name: library.editions[name][-1].title for name in library.ids("ruleset")}


def drafted_ruleset(workspace: Workspace, new: NewRuleset) -> Data:
    library, title = workspace.library, one_line(new.title)
    base = library.find(new.based_on, datetime.date.today(), "ruleset")
    file_id = as_id(new.short_name or title)
    heading = {"format": "1", "kind": "ruleset", "id": file_id, "title": title}
    filled = FilledForm(heading | {"include": [str(base.id)]})
    if not title:
        filled.faults["title"] = "Give the ruleset a title."
    elif title.casefold() in map(str.casefold, ruleset_titles(library).values()):
        filled.faults["title"] = "Another ruleset has this title."
    elif not file_id:
        filled.faults["short_name"] = "Give a short name with letters from a to z, or digits."
    elif not workspace.files.is_free(file_id, library):
        filled.faults["short_name"] = f"{quoted(file_id)} is in use. Choose another."
    draft = Draft(path=f"{file_id}.yaml", text=file_text(filled.entry), stamp=None)
    return {"short_name": file_id} | review(workspace, draft, filled)


def _catalogues(workspace: Workspace) -> dict[str, Rule]:
    """The first column of each catalogue, by its input."""
    rules = reversed(list(workspace.model.rules.values()))
    return {name: rule for rule in rules if (name := catalogue_of(rule, workspace.model))}


def catalogues_shown(workspace: Workspace) -> list[Data]:
    found, shown = _catalogues(workspace), []
    for name, rule in workspace.model.inputs.items():
        if name in found and rule.input:
            form = TableForm(_catalogue(workspace, found[name]), found[name], workspace.model)
            shown.append(
                {
                    "input": name,
                    "title": rule.full_title,
                    "columns": [column.to_dict() for column in form.columns],
                    "example": max(form.grid.rows, key=lambda row: len(set(row))),
                    "excludes": rule.input.excludes,
                }
            )
    return shown


def drafted_product(workspace: Workspace, product: NewProduct) -> Data:
    if not (rule := _catalogues(workspace).get(product.input)) or not product.row:
        raise refusal(f"There is no catalogue for {quoted(product.input)} here.")
    target = _additions(workspace, rule)
    form = TableForm(target, rule, workspace.model)
    citation = product.citation.written("Our own product")
    filled = form.filled([*form.grid.rows, product.row], citation, is_cited=True)
    # The page's fields are those of the one row.
    new = f"{len(form.grid.rows)}:"
    filled.fields = {p: n.removeprefix(new) for p, n in filled.fields.items() if n.startswith(new)}
    filled.faults = {name.removeprefix(new): fault for name, fault in filled.faults.items()}
    with filled.reading("0"):
        _refuse_name(one_line(product.row[0]), workspace.model.inputs[product.input])
    return review(workspace, target.with_entry(filled.entry), filled, target.key)


def _catalogue(workspace: Workspace, rule: Rule) -> EditTarget:
    """The table as first written, which has every column whatever has replaced them since."""
    tables = [each for each in [*workspace.model.replaced.get(rule.name, []), rule] if each.table]
    return workspace.in_place(min(tables, key=lambda each: each.replaces).origin)


def _additions(workspace: Workspace, rule: Rule) -> EditTarget:
    """The office's own catalogue, or its rows for a bundled one, which may be none as yet."""
    catalogue = _catalogue(workspace, rule)
    if workspace.is_own(catalogue.written_in) and rule.origin.file is catalogue.written_in:
        return catalogue
    table = catalogue.entry["table"]
    for origin in workspace.own_additions(rule):
        rows = workspace.in_place(origin)
        is_alike = TableGrid(rows.entry["table"]).headings == TableGrid(table).headings
        if is_alike and origin.file.extends == catalogue.written_in.label:
            return rows
    kept = ("title", "unit")
    entry = {key: catalogue.entry[key] for key in kept if key in catalogue.entry}
    shape = {"by": table["by"]}
    if "columns" in table:
        columns = table["columns"].items()
        shape["columns"] = {name: {k: c[k] for k in kept if k in c} for name, c in columns}
    entry |= {"title": "Our products", "adds_rows": "true", "table": shape | {"rows": {}}}
    file = workspace.new_extension(catalogue.written_in, "additions", "Our additions to")
    return EditTarget(file, catalogue.key, entry, catalogue.written_in, is_copy=True)


def _refuse_name(name: str, chosen_by: Rule) -> None:
    assert chosen_by.input is not None
    if not name:
        raise refusal("Give the product a name.")
    if len(split(name)) > 1 or folded(name) == OTHERWISE:
        raise refusal(f"A name cannot be '{OTHERWISE}', or hold a comma followed by a space.")
    try:
        taken = read_choice(name, chosen_by.input)
    except ClausebookError:
        return
    raise refusal(f"That name already stands for {quoted(taken)}.", mend="Choose another.")
