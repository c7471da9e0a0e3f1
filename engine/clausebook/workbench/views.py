"""What the page shows, as data. Every number arrives as text, rounded as in the reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, replace

from ..calculation import Calculation
from ..evaluate.absent import Absent
from ..evaluate.verdicts import Check
from ..present import notices
from ..present.figures import check_ratio, typeset, unit_text
from ..present.form import Field, fields
from ..present.reach import against
from ..present.sketch import sketches
from ..read.design import Design
from ..report.single import bar
from ..resolve.library import Library
from ..result import Result
from .requests import Data


def fresh_design(design: Design, system: str, library: Library) -> Data:
    """`design` for another system, with the inputs and overrides that the two share."""
    calculation = Calculation.for_system(library, system)
    suitable = [model for model in calculation.siblings() if calculation.model.ruleset]
    model = next(
        (m for m in suitable if m.ruleset and m.ruleset.id == design.ruleset), calculation.model
    )
    inputs = {name: text for name, text in design.inputs.items() if name in model.inputs}
    overrides = {name: each for name, each in design.overrides.items() if name in model.rules}
    details = {key: text for key, text in design.details.items() if key != "title"}
    ruleset = model.ruleset.id if model.ruleset else None
    return replace(
        design, system=system, ruleset=ruleset, inputs=inputs, overrides=overrides, details=details
    ).to_dict()


def design_view(design: Design, library: Library) -> Data:
    """The form, and the result if the design has no problem."""
    result = Calculation.for_design(design, library).attempt(design)
    problems, model = result.given.problems, result.model
    touched = result.trace.behind(model.demanded + model.loose_ends)
    applying = {name for step in touched for name in (step.rule.name, *step.asks_after)}
    applying |= {problem.subject for problem in problems}
    return {
        "fields": [_field(field, field.name in applying, result) for field in fields(model)],
        "rules": {
            name: rule.full_title for name, rule in model.rules.items() if name in model.needed
        },
        "errors": [problem.to_dict() for problem in problems],
        "result": None if problems else _result(result),
    }


def comparison_view(results: Sequence[Result]) -> Data:
    checks = notices.compared_checks(results)
    return {
        "rulesets": [
            {
                "title": (r.model.ruleset or r.model.system).title,
                "verdict": r.verdict,
                "left_out": len(r.left_out),
            }
            for r in results
        ],
        "checks": [
            {"title": title, "cells": [_outcome(r.checks.get(name)) for r in results]}
            for name, title in checks.items()
        ],
        "remarks": notices.merged(
            results, [notices.warnings(r) | notices.limits(r) | notices.remarks(r) for r in results]
        ),
    }


def _field(field: Field, applies: bool, result: Result) -> Data:
    value, rule = result.quantity(field.name), result.model.rules[field.name]
    return asdict(field) | {
        "applies": applies,
        "own": rule.origin.file is result.model.system,
        "sizable": bool(rule.input and (rule.input.order_by or rule.input.maximum is not None)),
        "unit_shown": unit_text(field.unit),
        "choices": list(field.choices.items()),
        "value": None if isinstance(value, Absent) else typeset(value),
    }


def _result(result: Result) -> Data:
    return {
        "verdict": result.verdict,
        "headline": notices.headline(result, titled=True),
        "governing": result.governing,
        "checks": [bar(c) | _outcome(c) for c in result.checks.values() if c.is_shown],
        "outputs": {
            title: [
                {
                    "name": rule.name,
                    "title": rule.full_title,
                    "text": typeset(result.quantity(rule.name)),
                }
                for rule in (step.rule for step in steps)
            ]
            for title, steps in result.outputs.items()
        },
        "warnings": notices.warnings(result) | notices.limits(result),
        "remarks": notices.remarks(result),
        "sketches": sketches(result),
        "fingerprint": result.fingerprint,
    }


def _outcome(check: Check | None) -> Data:
    if check is None or not check.is_shown:
        return {
            "verdict": "not-applicable",
            "text": "",
            "against": "" if not check or check.covered else "left out",
        }
    return {
        "verdict": check.verdict,
        "text": check_ratio(check),
        "against": unit_text(against(check, " / ")),
    }
