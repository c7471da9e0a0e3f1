"""The form of one rule, whichever kind it is, and the draft that it leads to."""

from pathlib import Path

from pydantic import Field

from clausebook.errors import refusal
from clausebook.read.meaning import digest
from clausebook.read.rules import Heading

from ..requests import About, Data
from .cells import one_line
from .filled_form import Citation, FilledForm, FormBody, review
from .formula_form import INTERCHANGEABLE, FormulaForm, slot_of
from .impact import in_force_for
from .own_files import Draft, OwnFiles, changed_on_disk
from .table_form import TableForm, uncited
from .targets import REMARKS, EditTarget, Workspace


class RuleRequest(About):
    """A request about the form of the rule `name`, as saved or as the unsaved `base` has it.

    `added_by` is the file whose added rows are meant, in place of the table that they join.
    """

    added_by: str | None = None
    base: Draft | None = None
    in_ruleset: bool = False


class RuleEdit(RuleRequest):
    """A form as it was filled in. `seen` keeps a later change to the rule from being undone."""

    seen: str
    body: FormBody | None = None
    citation: Citation = Citation()
    remarks: dict[str, str] = Field(default_factory=dict)
    withdraws: bool = False


class RuleForm:
    """What the editor shows of one rule, and the draft that filling it in leads to."""

    def __init__(self, files: OwnFiles, request: RuleRequest) -> None:
        self._added_by, self._base = request.added_by, request.base
        self._workspace = Workspace(files, request.read(), request.base)
        self._rule = self._workspace.model.rules[self._workspace.model.find(request.name)]

    def shown(self) -> Data:
        workspace, rule, target = self._workspace, self._rule, self._target()
        if self._base and target.file is not self._base:
            raise refusal("The rule is no longer in this file.")
        form, entry = self._form(target), target.entry
        grid = form.grid if isinstance(form, TableForm) else None
        ruleset = None if self._added_by else workspace.own_ruleset_for(rule)
        additions = [] if self._added_by else workspace.own_additions(rule)
        in_use = workspace.model.ruleset
        return {
            "name": rule.name,
            "title": one_line(entry.get("title", rule.title)),
            "member": rule.member,
            "written_in": target.written_in.title,
            "file": None if target.is_copy else Path(target.file.path).name,
            "own_ruleset": ruleset and ruleset.title,
            "suits_a_ruleset": not (rule.parts or (in_use and workspace.is_own(in_use))),
            "cited": target.cited,
            "when": entry.get("when"),
            "remarks": _remarks(target),
            "old_note": entry.get("note") if "note" in _lapsing(target) else None,
            "old_message": entry.get("message") if "message" in _lapsing(target) else None,
            "additions": {each.file.label: each.file.title for each in additions},
            "way_back": self._way_back(target),
            "seen": digest(entry),
            "also_for": self._other_members(),
            "rows_read": grid.rows_of(workspace.rows_read(rule)) if grid else [],
            **(form.shown() if form else {"body": None}),
        }

    def reach(self) -> Data:
        """Where a change would apply, and where if it went into the office's ruleset.

        Systems are named only if some are not reached, and an edition only if there are others.
        """
        workspace, rule, library = self._workspace, self._rule, self._workspace.library
        systems, rulesets = in_force_for(rule.origin, library)
        is_every_system = {each.id for each in systems} == set(library.ids("system"))
        file, own_ruleset = rule.origin.file, workspace.own_ruleset_for(rule)
        has_editions = len(library.editions.get(file.id, ())) > 1
        confined = workspace.confined_to(rule, own_ruleset) if own_ruleset else []
        return {
            "rulesets": _titles(rulesets),
            "systems": [] if is_every_system else _titles(systems),
            "edition": file.edition if has_editions else None,
            "ruleset_systems": _titles(confined),
        }

    def drafted(self, edit: RuleEdit) -> Data:
        standing = self._target()
        if edit.seen != digest(standing.entry):
            raise changed_on_disk("This rule")
        if edit.withdraws:
            if not self._way_back(standing):
                raise refusal("There is no earlier rule to go back to.")
            return review(self._workspace, standing.without_entry(), FilledForm({}))
        target = self._target(edit.in_ruleset)
        form, shown = self._form(target), {}
        if form is None or edit.body is None:
            raise refusal("This rule has no form.", mend="Change it in the YAML view.")
        citation = edit.citation.written(_stand_in(target))
        is_cited = bool(one_line(edit.citation.source))
        if isinstance(form, TableForm):
            filled = form.filled(edit.body.rows, citation, is_cited)
        else:
            filled, shown = form.filled(edit.body, citation, is_cited), form.typeset(edit.body)
        if filled.needs_source:
            filled.state(_lapsing(target))
        for key, was in _remarks(target).items():
            if (text := one_line(edit.remarks.get(key, was))) != was:
                filled.state({key: text})
        shown["is_changed"] = filled.entry != target.entry or bool(edit.base)
        draft, gives = target.with_entry(filled.entry), "" if self._added_by else self._rule.name
        return shown | review(self._workspace, draft, filled, target.key, gives)

    def as_yaml(self, in_ruleset: bool) -> Draft:
        """The rule unchanged. Any of it may be edited there, so a copy claims no source."""
        target = self._target(in_ruleset)
        filled = FilledForm(dict(target.entry))
        if target.is_copy and target.section == "rules":
            if "table" in target.entry:
                filled.entry["table"] = uncited(target.entry["table"])
            filled.state(Citation().written(_stand_in(target)))
        return target.with_entry(filled.entry)

    def _target(self, in_ruleset: bool = False) -> EditTarget:
        if not self._added_by:
            return self._workspace.target(self._rule, in_ruleset)
        for origin in self._workspace.own_additions(self._rule):
            if origin.file.label == self._added_by:
                return self._workspace.in_place(origin)
        raise refusal(f"'{self._added_by}' adds no rows to this table.")

    def _form(self, target: EditTarget) -> TableForm | FormulaForm | None:
        if "table" in target.entry:
            return TableForm(target, self._rule, self._workspace.model)
        slot = slot_of(target.entry)
        return FormulaForm(target.entry, slot, self._rule, self._workspace.model) if slot else None

    def _other_members(self) -> list[str]:
        """The other parts that use the rule's module, and so would change with it."""
        own, rules = self._rule, self._workspace.model.rules.values()
        twins = (each for each in rules if each.origin is own.origin and each.parts != own.parts)
        titles = (each.member or each.name.rpartition(".")[0].replace("_", " ") for each in twins)
        return [title for title in dict.fromkeys(titles) if title and title != own.member]

    def _way_back(self, target: EditTarget) -> str | None:
        """What taking the entry out would lead back to."""
        if target.is_copy or self._base:
            return None
        if self._added_by:
            return "rows"
        earlier = self._workspace.model.replaced.get(self._rule.name, [])
        if not (earlier or "replaces" in target.entry):
            return None
        replaces_own = any(self._workspace.is_own(each.origin.file) for each in earlier)
        return "own" if replaces_own else "bundled"


def _titles(files: list[Heading]) -> list[str]:
    return list(dict.fromkeys(file.title for file in files))


def _lapsing(target: EditTarget) -> dict[str, str]:
    """A blank for each remark on another file's value or formula, which may not fit the user's."""
    holds = {
        "note": not target.entry.keys().isdisjoint(INTERCHANGEABLE),
        "message": "message" in target.entry and "table" not in target.entry,
    }
    return {key: "" for key in holds if target.is_copy and holds[key]}


def _remarks(target: EditTarget) -> dict[str, str]:
    """A note may always be added, and a message to a requirement. The rest are only changed."""
    said = {key: one_line(target.entry[key]) for key in REMARKS if key in target.entry}
    blank = {"note": "", "message": ""} if "require" in target.entry else {"note": ""}
    return blank | said | _lapsing(target)


def _stand_in(target: EditTarget) -> str:
    return f"Our own change to {target.written_in.label}" if target.is_copy else "Our own change"
