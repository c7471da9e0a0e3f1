"""The routes of the open design: what it starts from, its form, its results and its files.

Every number goes to the page as text, rounded as in the reports.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Literal

from fastapi import APIRouter, Response

from clausebook.calculation import Calculation, check_design
from clausebook.evaluate.no_value import NoValue
from clausebook.evaluate.verdicts import Check, Verdict
from clausebook.paths import bundled
from clausebook.read.design import Design, read_design
from clausebook.read.document import source_from
from clausebook.read.rules import Kind
from clausebook.resolve.library import Library
from clausebook.resolve.model import Model
from clausebook.result import Result

from ..audit.record import record_text
from ..office import Office
from ..present import confirmations, notices
from ..present.figures import LEFT_OUT, check_cell, sides, typeset, unit_text
from ..present.form import Field, choice_title, fields, groups
from ..present.members import checks_by_member
from ..present.sketch import drawing, thumbnail
from ..present.yaml_text import design_data, yaml_text
from ..report import report_of
from ..report.checks import bar
from ..rulesets import load_system, under_each
from ..sizing.members import Member
from .editing.additions import ruleset_titles
from .requests import About, Data, ReportChoice, Upload

# What hardly changes from one design to the next, and so is folded away.
_STANDING = (confirmations.HEADING, notices.NOT_COVERED, "Settings")
_NEVER_OVERRIDDEN = (Kind.CHECK, Kind.ADVICE, Kind.INPUT)


def design_routes(router: APIRouter, office: Office) -> None:
    @router.get("/catalogue")
    def catalogue() -> Data:
        examples = sorted(bundled("examples").glob("*.yaml"))
        library = office.library()
        return {
            "systems": _systems(library),
            "language": library.settings.written.get("language", "en"),
            "rulesets": ruleset_titles(library),
            "examples": [design_data(read_design(path)) for path in examples],
        }

    @router.get("/picture/{system}")
    def picture(system: str) -> str | None:
        """The system's sketch, drawn for its starter, if it has both."""
        if not (design := _starters().get(system)):
            return None
        return thumbnail(Calculation.for_design(design, office.library()).attempt(design))

    @router.post("/start")
    def start(about: About) -> Data:
        """The design for another system, with the inputs and overrides that the two share."""
        design, calculation = about.read(), load_system(office.library(), about.name)
        suitable = calculation.siblings() if calculation.model.ruleset else ()
        alike = (each for each in suitable if each.ruleset and each.ruleset.id == design.ruleset)
        model = next(alike, calculation.model)
        # A certificate, or an approval's figure, was given for the other system's members.
        shared = model.inputs.keys() - {n for i in model.inputs for n in Member(model, i).lapses}
        moved = replace(
            design,
            system=about.name,
            ruleset=model.ruleset.id if model.ruleset else None,
            inputs={name: text for name, text in design.inputs.items() if name in shared},
            overrides={name: o for name, o in design.overrides.items() if name in model.rules},
            details={k: v for k, v in design.details.items() if k not in ("title", "certificate")},
        )
        return design_data(moved)

    @router.post("/view")
    def view(about: About) -> Data:
        """The form, and the result if the design has no problem."""
        design = about.read()
        calculation = Calculation.for_design(design, office.library())
        result = calculation.attempt(design)
        model = result.model
        others = list(calculation.siblings()) if result.given.elsewhere else []
        overridable = (n for n, rule in model.rules.items() if rule.kind not in _NEVER_OVERRIDDEN)
        return _form(result) | {
            "titles": _titles(*others, model),
            "overridable": [name for name in overridable if name in model.needed],
            "drawing": drawing(result),
            "result": None if result.given.problems else _result(result),
        }

    @router.post("/compare")
    def compare(about: About) -> Data:
        return _comparison_view(_attempts(about.read(), office.library()))

    @router.post("/open")
    def open_design(upload: Upload) -> Data:
        return design_data(read_design(source_from(upload.filename, upload.content)))

    @router.post("/download/{kind}")
    def download(
        kind: Literal["design", "record", "report", "word", "comparison"],
        about: About,
        choice: ReportChoice,
    ) -> Response:
        design = about.read()
        if kind == "design":
            return Response(yaml_text(design_data(design)), media_type="application/yaml")
        library = office.library()
        if kind == "comparison":
            results = _answered(_attempts(design, library))
            return choice.download(partial(report_of, results), ".pdf", office)
        result = check_design(design, library)
        if kind == "record":
            return Response(record_text(result), media_type="application/json")
        suffix = ".docx" if kind == "word" else ".pdf"
        return choice.download(partial(report_of, [result]), suffix, office)


def _form(result: Result) -> Data:
    """A field is `wanted` if a check is left out for the lack of it."""
    problems, model = result.given.problems, result.model
    touched = result.trace.behind(model.demanded + model.loose_ends)
    applying = {name for step in touched for name in (step.rule.name, *step.asks_after)}
    lacks = (result.trace[each.name].value for each in result.left_out)
    sources = [model.rules[lack.rule] for lack in lacks if isinstance(lack, NoValue)]
    marks = {
        "applies": applying | {problem.subject for problem in problems},
        "assumed": {step.rule.name for step in result.assumed},
        "wanted": {n for r in sources for n in ([r.name] if r.input else r.asks_after())},
    }
    return {
        "fields": [
            _field(field, result) | {mark: field.name in names for mark, names in marks.items()}
            for field in fields(model)
        ],
        "groups": [vars(group) for group in groups(model)],
        "errors": [problem.to_dict() for problem in problems],
    }


def _attempts(design: Design, library: Library) -> list[Result]:
    designs = under_each(design, library).values()
    return [Calculation.for_design(each, library).attempt(each) for each in designs]


def _answered(tried: Sequence[Result]) -> list[Result]:
    """Those that have all their inputs. The first is the design's own, which must have."""
    tried[0].given.problems.raise_any()
    return [result for result in tried if not result.given.problems]


def _comparison_view(tried: Sequence[Result]) -> Data:
    results = _answered(tried)
    told = [notices.warnings(r) | notices.limits(r) | notices.remarks(r) for r in results]
    return {
        "titles": _titles(*(result.model for result in reversed(tried))),
        "forms": [
            _form(r) | {"id": r.design.ruleset, "title": title}
            for r, title in zip(tried, notices.ruleset_titles(tried), strict=True)
        ],
        "rulesets": [
            {"title": title, "verdict": r.verdict, "left_out": len(r.left_out)}
            | {"headline": notices.headline(r)}
            for r, title in zip(results, notices.ruleset_titles(results), strict=True)
        ],
        "checks": [
            {"title": title, "cells": [_outcome(r.checks.get(name)) for r in results]}
            for name, title in notices.compared_checks(results).items()
        ],
        **_remarks_and_caveats(notices.merged(results, told)),
    }


def _titles(*models: Model) -> dict[str, str]:
    return {name: rule.full_title for model in models for name, rule in model.rules.items()}


def _field(field: Field, result: Result) -> Data:
    value = result.quantity(field.name)
    return vars(field) | {
        "follows": result.model.rules[field.name].asks_after(),
        "unit_shown": unit_text(field.unit),
        "range": unit_text(field.range),
        "choices": [(name, choice_title(name, text)) for name, text in field.choices.items()],
        "value": None if isinstance(value, NoValue) else typeset(value),
    }


def _result(result: Result) -> Data:
    count, *confirmed = confirmations.lines(result) or [""]
    own = {confirmations.HEADING: confirmed, notices.ASSUMED: []}  # The form's fields list these.
    return {
        "verdict": result.verdict,
        "headline": notices.headline(result),
        "governing": result.governing,
        "checks": [
            bar(c) | _outcome(c) for c in result.checks.values() if c.is_shown and c.covered
        ],
        "members": list(checks_by_member(result).items()),
        "outputs": {
            title: [
                {"name": r.name, "title": r.full_title, "text": typeset(result.quantity(r.name))}
                for r in (step.rule for step in steps)
            ]
            for title, steps in result.outputs.items()
        },
        "warnings": notices.warnings(result),
        "confirmations": count,
        "decisive": {notices.DECISIVE: notices.decisive(result)},
        "left_out": notices.left_out(result, typed=True),
        **_remarks_and_caveats(notices.remarks(result) | own),
        "fingerprint": result.fingerprint,
    }


def _remarks_and_caveats(sections: dict[str, list[str]]) -> Data:
    return {
        "remarks": {key: items for key, items in sections.items() if key not in _STANDING},
        "caveats": {key: items for key, items in sections.items() if key in _STANDING},
    }


def _outcome(check: Check | None) -> Data:
    verdict, ratio, figures = check_cell(check)
    if verdict == LEFT_OUT:
        verdict, figures = Verdict.NOT_APPLICABLE, "left out"
    elif check and verdict == Verdict.NOT_APPLICABLE and check.demand and not check.limit:
        figures = f"{sides(check)[0]} {unit_text(check.demand.unit)}, no limit"
    return {"verdict": verdict, "text": ratio, "against": figures}


def _systems(library: Library) -> list[Data]:
    """The office's own systems, and then the others in the order of their starters."""
    starters, systems = _starters(), []
    order = {name: rank for rank, name in enumerate(starters)}
    for name in sorted(library.ids("system"), key=lambda name: order.get(name, len(order))):
        heading = library.editions[name][-1]
        is_own = heading.folder != library.bundled_folder
        example = design_data(starters[name]) if name in starters and not is_own else None
        systems.append({"id": name, "title": heading.title, "own": is_own, "example": example})
    return sorted(systems, key=lambda system: not system["own"])


def _starters() -> dict[str, Design]:
    """The example that each bundled system starts from."""
    folder = bundled("examples")
    lines = (folder / "starters.txt").read_text(encoding="utf-8").splitlines()
    designs = (read_design(folder / line) for line in lines if not line.startswith("#"))
    return {design.system: design for design in designs}
